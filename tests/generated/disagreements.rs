//! Where Khronos' layer differs, and why passlint stays as it is. Each was settled by the
//! specification's text.

use crate::plan::Plan;
use crate::support::*;

/// A reason, and the endings of the ids that it explains.
type List = &'static [(&'static str, &'static [&'static str])];

pub const ONLY_OURS: List = &[
    ("It checks no memory aliasing", &["03050", "02532", "02533", "09044", "09045", "09046"]),
    ("It does not follow dependencies", &["03049", "subpasses-unordered", "10915", "10916"]),
    ("It does not compare preserved attachments", &["renderPass-02684", "pBeginInfo-06020"]),
    ("It misses these in some secondaries", &["06886", "pRects-00016", "pRects-06937"]),
    ("It misses these for some resolve attachments", &["00877", "01758", "03096"]),
    ("It misses these in rare passes", &["02519", "02528", "02898", "04536", "07885"]),
    ("It misses these for some formats", &["pColorAttachments-02648", "aspectMask-07884"]),
    (
        "A secondary's draws are in the pass that it inherits, and it leaves their state unchecked",
        &["07627", "07629", "07476", "07478", "07750", "10862", "10864", "04727", "08644", "10772"],
    ),
    ("Linked parts must have one subpass, and it does not compare them", &["06684", "06623"]),
    (
        "It misses these in a part that is created as it links the others",
        &["09028", "06046", "06853", "07609", "09035"],
    ),
    (
        "It heeds a pipeline's own rasterizerDiscardEnable where that is dynamic",
        &["renderPass-06041"],
    ),
    ("It misses this with shader objects", &["flags-10582"]),
    ("Colors that differ break two rules, and this is the narrower", &["09429", "09430", "06869"]),
];

const ONLY_KHRONOS: List = &[
    ("These follow from colors that differ", &["06857", "06872", "01418", "00848", "09338"]),
    ("It does not count a resolve as a first use", &["00836", "02522", "loadOp-00846"]),
    ("It reads the load operation of an absent aspect", &["02511", "02523", "01566", "01567"]),
    ("It tells a generic layout from the one that it stands for", &["02519", "02528"]),
    ("It reads layerCount under a view mask", &["layerCount-07817", "pRects-06937"]),
    ("It reads the resolve of an attachment that has no view", &["09476", "09593"]),
    (
        "It reads pColorBlendState, which without a color attachment need be no pointer",
        &["06055", "07609"],
    ),
    ("It gives the first generation ids of the second", &["06244", "06245", "06246"]),
    (
        "It gives this id to a command in a subpass for secondaries, though the buffer is recording",
        &["FeedbackLoopEnableEXT-commandBuffer-recording"],
    ),
    ("It reads a dynamic sample count that is no longer in force", &["07471"]),
    ("It wants equal flags and stages, where a wider dependency is enough", &["None-07889"]),
];

type Condition = fn(&Plan, &Heard) -> bool;

/// As `ONLY_KHRONOS`, for ids that the layers must agree on in all other cases.
const ONLY_KHRONOS_WHERE: &[(List, Condition)] = &[
    (
        &[("It tells a generic layout from the one that it stands for", &["00900", "03100"])],
        |_, it| {
            let generic =
                ["VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL", "VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL"];
            generic.iter().any(|layout| it.text.contains(layout))
        },
    ),
    (&[("A draw that discards its primitives writes no depth", &["06886"])], |plan, _| {
        plan.parts.iter().any(|it| it.drawing.discards && it.writes_depth)
    }),
    (
        &[(
            "A pipeline for a subpass without colors has no blend state, and so undoes none that was set",
            &["07476", "07478"],
        )],
        |plan, _| {
            let subpasses = &plan.scene.pass.subpasses;
            subpasses.iter().any(|it| it.colors.iter().all(|it| it.attachment == UNUSED))
        },
    ),
];

/// What it reports of state that is ignored, even in valid plans.
pub const WRONGLY_KHRONOS: List = &[
    ("A pipeline's own blendEnable is ignored where that is dynamic", &["06041", "06062"]),
    ("A pipeline's own rasterizationSamples is ignored where that is dynamic", &["07471"]),
    (
        "A pipeline that discards has no fragment output state, and it reads zeros there",
        &["06179", "08910", "08914", "08917", "08963", "08964", "08965", "07285", "07286", "07287"],
    ),
    (
        "It reads the parts that a discarding library makes needless",
        &["06625", "06626", "06853", "09035"],
    ),
];

/// The ids of a row are for one mistake, of which each layer may report another.
const ALIKE: List = &[
    (
        "A dynamic sample count in a dynamic pass breaks a general rule and narrower ones",
        &["None-08644", "07285", "07286", "07287"],
    ),
    (
        "Where linked parts name two subpasses, it holds the output against the other part's",
        &["06684", "06623", "07609", "06853", "renderPass-06041"],
    ),
];

pub fn is_same_mistake(left: &str, right: &str) -> bool {
    left == right || ALIKE.chunks(1).any(|row| is_listed(row, left) && is_listed(row, right))
}

pub fn is_only_khronos(heard: &Heard, plan: &Plan) -> bool {
    is_listed(ONLY_KHRONOS, &heard.id)
        || ONLY_KHRONOS_WHERE
            .iter()
            .any(|(list, holds)| is_listed(list, &heard.id) && holds(plan, heard))
}

pub fn is_listed(list: List, id: &str) -> bool {
    list.iter().flat_map(|(_, endings)| *endings).any(|ending| id.ends_with(ending))
}
