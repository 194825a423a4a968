//! The ways to name a rule.

use passlint::internal::report::{IdPattern, message_number, nearest_id};

const ID: &str = "VUID-VkRenderPassCreateInfo-attachment-00834";
const OTHER: &str = "VUID-VkAttachmentDescription-finalLayout-00843";

#[test]
fn hashes_are_those_that_khronos_layer_reports() {
    for (id, hash) in [
        (OTHER, 0xe5d3_919f),
        (ID, 0xfca4_78c2),
        ("VUID-VkSubpassDescription-pipelineBindPoint-04952", 0xfbd6_aeaf),
    ] {
        assert_eq!(message_number(id).cast_unsigned(), hash, "{id}");
    }
}

#[test]
fn each_form_matches_its_rule_only() {
    let lower = ID.to_lowercase();
    for form in [ID, &lower, "0xfca478c2", "0XFCA478C2", "4238637250", "-56330046", "00834", "834"]
    {
        assert!(IdPattern::new(form).matches(ID), "{form}");
        assert!(!IdPattern::new(form).matches(OTHER), "{form}");
    }
    for form in ["", "34", "0x", "100834", "VUID-VkRenderPassCreateInfo"] {
        assert!(!IdPattern::new(form).matches(ID), "{form}");
    }
}

#[test]
fn a_near_miss_gets_a_suggestion_and_a_far_one_none() {
    let nearest = |text| nearest_id(text, [OTHER, ID]);
    assert_eq!(nearest("VUID-VkRenderPassCreateInfo-atachment-00834"), Some(ID));
    assert_eq!(nearest("attachment-00834"), Some(ID));
    assert_eq!(nearest("00835"), Some(ID));
    assert_eq!(nearest("77777"), None);
    assert_eq!(nearest("0xfca478c3"), None);
    assert_eq!(nearest("banana"), None);
}
