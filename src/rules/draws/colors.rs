//! Dynamic state for each color attachment: that it is set for all of them, and suits their formats.

use vk::DynamicState as Dynamic;

use super::{Draw, each};
use crate::model::dynamic_state::{Assigned, States};
use crate::registry::set_bits;
use crate::rules::limits::{SHARED_EXPONENT_HELP, suits_advanced_blend};
use crate::rules::prelude::*;

#[derive(Clone, Copy)]
pub struct Colors<'a> {
    draw: Draw<'a>,
    dynamic: States,
    assigned: &'a Assigned,
    /// A bit for each color attachment that is in use.
    active: u32,
    /// Those of them that are known to blend.
    blended: u32,
}

pub fn check(draw: Draw, dynamic: States, device: &DeviceState, findings: &mut Findings) {
    let assigned = &draw.recording.draw.assigned;
    let used = draw.pass.color_indices().filter(|it| draw.attached(Slot::Color(*it)).is_some());
    let mut active = used.fold(0, |all, index| all | 1 << index);
    // With dynamicRenderingUnusedAttachments, a pipeline may pass some over.
    if let Some(pipeline) = draw.pipeline.filter(|it| it.pass.is_null()) {
        active &= pipeline.output.as_ref().map_or(0, |it| it.with_format);
    }
    let mut blended = active & draw.switches.colors.blends.on;
    if dynamic.contains(States::BLEND_ENABLE) {
        blended &= assigned.blend_enables;
    }
    let it = &Colors { draw, dynamic, assigned, active, blended };
    Feedback::check(it, device, findings);
    if active != 0 {
        Assignments::check(it, device, findings);
        Values::check(it, device, findings);
    }
}

/// One piece of dynamic state, in the layer's terms and in the application's.
#[derive(Clone, Copy)]
struct Setting(States, Dynamic, &'static str);

const BLEND_ENABLE: Setting =
    Setting(States::BLEND_ENABLE, Dynamic::COLOR_BLEND_ENABLE_EXT, "vkCmdSetColorBlendEnableEXT");
const WRITE_MASK: Setting =
    Setting(States::WRITE_MASK, Dynamic::COLOR_WRITE_MASK_EXT, "vkCmdSetColorWriteMaskEXT");
const EQUATION: Setting = Setting(
    States::BLEND_EQUATION,
    Dynamic::COLOR_BLEND_EQUATION_EXT,
    "vkCmdSetColorBlendEquationEXT",
);
const ADVANCED: Setting = Setting(
    States::BLEND_ADVANCED,
    Dynamic::COLOR_BLEND_ADVANCED_EXT,
    "vkCmdSetColorBlendAdvancedEXT",
);
const EITHER_EQUATION: Setting = Setting(States::EQUATIONS, EQUATION.1, EQUATION.2);
const FEEDBACK_LOOP: Setting = Setting(
    States::FEEDBACK_LOOP,
    Dynamic::ATTACHMENT_FEEDBACK_LOOP_ENABLE_EXT,
    "vkCmdSetAttachmentFeedbackLoopEnableEXT",
);

impl Colors<'_> {
    #[cold]
    #[inline(never)]
    fn report_unset(&self, Setting(states, name, _): Setting, message: String, out: &mut Out) {
        let finding = self.draw.report(name, message, out);
        if self.assigned.overwritten.intersects(states) {
            finding.note("it was set, but then a pipeline was bound in which it is static");
        } else if self.draw.pass.view_mask() != 0 && !self.draw.pass.is_dynamic() {
            finding.note("with multiview, what was set before this subpass began is undefined");
        }
    }
}

fn indices(colors: u32) -> impl Iterator<Item = u32> {
    set_bits(colors.into()).map(position)
}

const CALL_HELP: &str = "call it before the draw, and again after vkCmdExecuteCommands or the bind \
    of a pipeline in which that state is static";
const COVER_HELP: &str = "set it for every color attachment of the pass, not only for the first";
const EQUATION_HELP: &str = "set an equation for each attachment that blends, or turn blending off";

rules!(
    Feedback,
    &Colors,
    Rule {
        ids: each("None-08877"),
        summary: "A draw leaves feedback loops to a command that was not given",
        help: CALL_HELP,
        check: |it, device, out| {
            // Without the feature, shader objects do not have this state.
            if device.has(Feature::attachmentFeedbackLoopDynamicState) {
                is_set(FEEDBACK_LOOP, it, device, out);
            }
        },
    },
);

rule_table! { Assignments: &Colors;
    each("None-07627") => is_set(BLEND_ENABLE),
        "A draw leaves blending to a command that was not given", CALL_HELP;
    each("None-07629") => is_set(WRITE_MASK),
        "A draw leaves the write masks to a command that was not given", CALL_HELP;
    each("firstAttachment-07476") => covers_all(BLEND_ENABLE, |it| it.blend_enables),
        "Dynamic blending is not set for every color attachment", COVER_HELP;
    each("firstAttachment-07478") => covers_all(WRITE_MASK, |it| it.write_masks),
        "The dynamic write mask is not set for every color attachment", COVER_HELP;
    each("attachmentCount-07750") => enables_all(),
        "Dynamic write enables are given for fewer colors than the pass has", COVER_HELP;
    each("None-10862") => has_equations(EQUATION, |it| it.equations),
        "An attachment blends, but its dynamic equation is not set", EQUATION_HELP;
    each("rasterizerDiscardEnable-10863") => has_equations(ADVANCED, |it| it.advanced_equations),
        "An attachment blends, but its dynamic advanced equation is not set", EQUATION_HELP;
    each("None-10864") => has_equations(EITHER_EQUATION, |it| it.equations | it.advanced_equations),
        "An attachment blends, but neither kind of dynamic equation is set", EQUATION_HELP;
}

#[inline]
fn is_set(
    setting @ Setting(state, _, command): Setting,
    it: &Colors,
    _: &DeviceState,
    out: &mut Out,
) {
    if it.dynamic.contains(state) && !it.assigned.states.contains(state) {
        it.report_unset(setting, format!("the draw needs {command}, and none is in force"), out);
    }
}

#[inline]
fn covers_all(
    setting @ Setting(state, _, command): Setting,
    set: fn(&Assigned) -> u32,
    it: &Colors,
    _: &DeviceState,
    out: &mut Out,
) {
    if (it.dynamic & it.assigned.states).contains(state)
        && let Some(slot) = indices(it.active & !set(it.assigned)).next().map(Slot::Color)
    {
        it.report_unset(setting, format!("no {command} in force has a value for {slot}"), out);
    }
}

#[inline]
fn enables_all(it: &Colors, device: &DeviceState, out: &mut Out) {
    let given = it.assigned.write_enable_count;
    if (it.dynamic & it.assigned.states).contains(States::WRITE_ENABLE)
        && device.has(Feature::colorWriteEnable)
        && given < it.active.count_ones()
    {
        let needed = it.active.count_ones();
        let message = format!(
            "vkCmdSetColorWriteEnableEXT had attachmentCount = {given}, but {needed} colors are in use"
        );
        it.draw.report(Dynamic::COLOR_WRITE_ENABLE_EXT, message, out);
    }
}

#[inline]
fn has_equations(
    setting @ Setting(states, _, command): Setting,
    set: fn(&Assigned) -> u32,
    it: &Colors,
    _: &DeviceState,
    out: &mut Out,
) {
    if it.dynamic & States::EQUATIONS == states
        && let Some(slot) = indices(it.blended & !set(it.assigned)).next().map(Slot::Color)
    {
        let message = format!("{slot} blends, but no {command} in force has a value for it");
        it.report_unset(setting, message, out);
    }
}

rules!(
    Values,
    &Colors,
    Rule {
        ids: each("blendEnable-04727"),
        summary: "A command has turned on blending for a format that can't be blended",
        help: "give vkCmdSetColorBlendEnableEXT VK_FALSE for that attachment, or use a format that blends",
        check: |it, device, out| {
            let needed = vk::FormatFeatureFlags2::COLOR_ATTACHMENT_BLEND;
            let blended = if it.dynamic.contains(States::BLEND_ENABLE) { it.blended } else { 0 };
            for color in indices(blended).filter_map(|index| it.draw.attached(Slot::Color(index))) {
                let features = match color.view {
                    Some(view) => view.format_features(device),
                    None => device.format_features(color.format),
                };
                if features.is_some_and(|it| !it.contains(needed)) {
                    let (slot, format) = (color.slot, color.format.show());
                    let message = format!("{slot} is {format}, which can't be blended");
                    color.name_in(it.draw.report(BLEND_ENABLE.1, message, out));
                }
            }
        },
    },
    Rule {
        ids: each("advancedBlendMaxColorAttachments-07480"),
        summary: "A draw blends with a dynamic advanced operation, on more colors than the device allows",
        help: "use an ordinary equation, or a pass with fewer color attachments",
        check: |it, device, out| {
            if it.dynamic.contains(States::BLEND_ADVANCED | States::BLEND_ENABLE)
                && let Some(index) = indices(it.blended & it.assigned.blends_advanced).next()
                && let Some(finding) =
                    suits_advanced_blend(index, it.active.count_ones(), device, out)
            {
                finding.note(format!("{} has set it", ADVANCED.2));
            }
        },
    },
    Rule {
        ids: each("None-09116"),
        summary: "A dynamic write mask has only some components of a format with a shared exponent",
        help: SHARED_EXPONENT_HELP,
        check: |it, _, out| {
            let colors = &it.draw.switches.colors;
            let set =
                if it.dynamic.contains(States::WRITE_MASK) { it.assigned.write_masks } else { 0 };
            let is_whole = colors.masks_each.iter().fold(colors.masks_alpha.on, |all, it| all & it);
            for index in indices(it.active & set & !is_whole) {
                if let Some(color) = it.draw.attached(Slot::Color(index))
                    && colors.splits_shared_exponent(index, Some(color.format))
                {
                    let (format, mask) = (color.format.show(), colors.write_mask(index).show());
                    let message =
                        format!("{} is {format}, but its write mask is {mask}", color.slot);
                    color.name_in(it.draw.report(WRITE_MASK.1, message, out));
                }
            }
        },
    },
);
