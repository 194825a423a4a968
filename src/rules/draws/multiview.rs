//! A draw in a pass that renders several views.

use super::{Draw, each};
use crate::model::dynamic_state::States;
use crate::rules::entry::Undecidable;
use crate::rules::prelude::*;

// Only for a pass with a view mask.
rules!(
    WithViews,
    Draw,
    Rule {
        ids: each("None-10772"),
        summary: "A draw uses shader objects in a pass with multiview",
        help: "bind a pipeline that was made with the pass's view mask",
        check: |draw, _, out| {
            // In a pass object, shader objects are wrong already.
            if draw.pipeline.is_none() && draw.pass.is_dynamic() {
                out.report("shader objects are bound, but the pass renders several views")
                    .note(format!("its viewMask is {:#b}", draw.pass.view_mask()));
            }
        },
    },
    Rule {
        ids: each("multiviewPerViewViewports-12262"),
        summary: "A draw has fewer dynamic viewports than its view mask reaches",
        help: "give vkCmdSetViewportWithCount a viewport for each view, up to the highest",
        check: |draw, _, out| {
            let count = draw.recording.draw.assigned.viewport_count;
            each_view_has(vk::DynamicState::VIEWPORT_WITH_COUNT, ("viewport", count), draw, out);
        },
    },
    Rule {
        ids: each("multiviewPerViewViewports-12263"),
        summary: "A draw has fewer dynamic scissors than its view mask reaches",
        help: "give vkCmdSetScissorWithCount a scissor for each view, up to the highest",
        check: |draw, _, out| {
            let count = draw.recording.draw.assigned.scissor_count;
            each_view_has(vk::DynamicState::SCISSOR_WITH_COUNT, ("scissor", count), draw, out);
        },
    },
);

/// The count is known only with the `multiviewPerViewViewports` feature.
#[inline]
fn each_view_has(
    state: vk::DynamicState,
    (noun, count): (&str, Option<u32>),
    draw: Draw,
    out: &mut Out,
) {
    let mask = draw.pass.view_mask();
    if let Some(count) = count.filter(|it| *it < layers_reached(mask))
        && draw.pipeline.is_some()
        && draw.dynamic_states().contains(States::of(state))
    {
        let view = layers_reached(mask) - 1;
        draw.report(state, format!("view {view} has no {noun}: the {noun}Count is {count}"), out)
            .note(format!("the view mask is {mask:#x}"));
    }
}

const INSTANCE_ID: &str = "maxMultiviewInstanceIndex-02688";

#[derive(Clone, Copy)]
pub struct Instances {
    pub first: u32,
    pub count: u32,
}

impl Instances {
    /// Every device allows indices below 2^27, so nearly all draws need not ask theirs.
    #[inline(always)]
    pub fn suit_any_device(self) -> bool {
        (self.first | self.count) >> 26 == 0
    }
}

/// Whether its instances are among its parameters.
fn names_instances(command: Command) -> bool {
    use Command::*;
    matches!(
        command,
        vkCmdDraw
            | vkCmdDrawIndexed
            | vkCmdDrawMultiEXT
            | vkCmdDrawMultiIndexedEXT
            | vkCmdDrawIndirectByteCountEXT
            | vkCmdDrawIndirectByteCount2EXT
    )
}

pub fn undecidable() -> Undecidable {
    Undecidable {
        ids: Each(|it| it.is_draw() && !names_instances(it), INSTANCE_ID).all(),
        reason: "These draws have no instances, or take them from memory that the device may write \
            until it runs them.",
    }
}

pub fn instances_drawn(
    it: Instances,
    recording: &Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    if let Some(pass) = recording.pass.current().filter(|it| it.view_mask() != 0) {
        ManyInstances::check((it, pass), device, findings);
    }
}

rules!(
    ManyInstances,
    (Instances, CurrentPass),
    Rule {
        ids: Each(names_instances, INSTANCE_ID),
        summary: "A draw reaches a higher instance index than multiview allows",
        help: "keep firstInstance + instanceCount - 1 within maxMultiviewInstanceIndex",
        check: |(Instances { first, count }, pass), device, out| {
            let Some(limits) = &device.properties.multiview else { return };
            let limit = limits.max_multiview_instance_index;
            let last = count.checked_sub(1).map(|rest| u64::from(first) + u64::from(rest));
            if let Some(last) = last.filter(|it| *it > limit.into()) {
                out.report(format!("with multiview, the device has no instance {last}"))
                    .note(format!("firstInstance is {first}, and instanceCount is {count}"))
                    .note(format!("maxMultiviewInstanceIndex is {limit}"))
                    .note(format!("the view mask is {:#x}", pass.view_mask()));
            }
        },
    },
);
