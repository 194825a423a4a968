//! What the catalogue says of rules that it makes from the tables, and where it sends a reader.

use passlint::internal::rules;

use super::*;

#[test]
fn a_pointer_and_a_value_are_explained_apart() {
    let entries = rules::entries();
    for (id, words) in [
        ("VUID-VkRenderPassCreateInfo-pSubpasses-parameter", "is a bad pointer"),
        ("VUID-VkAttachmentDescription-loadOp-parameter", "has a value that does not exist"),
    ] {
        let summary = &entries.iter().find(|it| it.id == id).unwrap().summary;
        assert!(summary.contains(words), "{id}: {summary}");
    }
}

#[test]
fn a_rule_of_spirv_links_to_its_appendix() {
    Case::dynamic("RuntimeSpirv-Location-06272")
        .setup(|it| it.profile.limits.max_fragment_output_attachments = 4)
        .says("/appendices/spirvenv.html#VUID-RuntimeSpirv-Location-06272")
        .run(|gpu| {
            let fragment = Code { outputs: vec![gpu.pick(4, 3)], ..Code::default() };
            gpu.create_pipeline(&Pipeline { fragment, ..Pipeline::default() });
        });
}
