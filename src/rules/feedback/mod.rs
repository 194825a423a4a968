//! Attachments that are read while they are rendered to.

use vk::{ImageAspectFlags as Aspect, ImageUsageFlags as Usage};

use super::prelude::*;
use super::views::layout_usage::{READ, RENDERED};
use super::views::shape::explain_usage;

pub const INPUT_FEEDBACK: newer::RenderingAttachmentFlagsKHR =
    newer::RENDERING_ATTACHMENT_INPUT_ATTACHMENT_FEEDBACK_BIT_KHR;
pub const CONCURRENT: vk::RenderingFlags =
    newer::RENDERING_LOCAL_READ_CONCURRENT_ACCESS_CONTROL_BIT_KHR;

pub struct Feedback;

impl Subject for Feedback {
    const TITLE: &str = "Feedback loops";
    const SETS: &[Rules] =
        &[Loop::RULES, InputFeedback::RULES, Control::RULES, DynamicState::RULES];

    #[inline]
    fn rendering_described(rendering: &Rendering, device: &DeviceState, findings: &mut Findings) {
        for it in &rendering.attachments {
            if it.feedback_loop
                || it.layout == vk::ImageLayout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT
            {
                Loop::check(it, device, findings);
            }
            if it.flags.contains(INPUT_FEEDBACK) {
                InputFeedback::check((rendering, it), device, findings);
            }
        }
    }

    #[inline]
    fn rendering_beginning(
        rendering: &Rendering,
        _: &Recording,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        Control::check(rendering, device, findings);
    }
}

pub fn loop_enabled(aspects: Aspect, device: &DeviceState, findings: &mut Findings) {
    DynamicState::check(aspects, device, findings);
}

rules!(
    Loop,
    &RenderingAttachment,
    Rule {
        ids: One("VkRenderingAttachmentInfo-imageView-10780"),
        summary: "A view is in a feedback loop, without the usages for that",
        help: "give the image the feedback loop usage, an attachment usage, and a usage for reading",
        check: |it, _, out| {
            let Some(view) = it.view.get() else { return };
            let needed = [Usage::ATTACHMENT_FEEDBACK_LOOP_EXT, READ, RENDERED];
            if let Some(lacking) = needed.into_iter().find(|usage| !view.usage.intersects(*usage)) {
                let names = lacking.show().replace(" | ", " or ");
                let finding =
                    out.report(format!("{} is in a feedback loop, but lacks {names}", it.slot));
                explain_usage(finding.field(path!(it.path(), imageView), view), view, lacking);
            }
        },
    },
    Rule {
        ids: One("VkAttachmentFeedbackLoopInfoEXT-unifiedImageLayouts-10782"),
        summary: "A feedback loop is switched on without a layout, and without the feature for that",
        help: "enable unifiedImageLayouts, or use VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT",
        check: |it, device, out| {
            if it.feedback_loop && !device.has(Feature::unifiedImageLayouts) {
                let at = path!(
                    it.path(),
                    pNext(newer::AttachmentFeedbackLoopInfoEXT).feedbackLoopEnable
                );
                out.report("this switch needs the unifiedImageLayouts feature").field(at, true);
            }
        },
    },
);

rules!(
    InputFeedback,
    (&Rendering, &RenderingAttachment),
    Rule {
        ids: One("VkRenderingAttachmentFlagsInfoKHR-flags-11755"),
        summary: "An attachment is marked for input feedback, but local read is off",
        help: "enable the dynamicRenderingLocalRead feature, or drop the flag",
        check: |(_, it), device, out| {
            if !device.has(Feature::dynamicRenderingLocalRead) {
                out.report(format!(
                    "input feedback on {} needs dynamicRenderingLocalRead",
                    it.slot
                ))
                .field(it.slot.flags_path(), it.flags);
            }
        },
    },
    Rule {
        ids: One("VkRenderingAttachmentInfo-pNext-11754"),
        summary: "An attachment is marked for input feedback, but can't be an input",
        help: "create the image with VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT",
        check: |(_, it), _, out| {
            let view = it
                .view
                .get()
                .filter(|view| !(view.usage | view.image.usage).contains(Usage::INPUT_ATTACHMENT));
            if let Some(view) = view {
                out.report(format!(
                    "{} has input feedback, but lacks the usage of an input",
                    it.slot
                ))
                .field(path!(it.path(), imageView), view)
                .field(it.slot.flags_path(), it.flags);
            }
        },
    },
    Rule {
        ids: ByCommand(&[(
            Command::vkCmdBeginRendering,
            "vkCmdBeginRendering-pRenderingInfo-11751"
        )]),
        summary: "An attachment is marked for input feedback, but its pass does not heed such marks",
        help: "add VK_RENDERING_LOCAL_READ_CONCURRENT_ACCESS_CONTROL_BIT_KHR to the pass's flags",
        check: |(rendering, it), _, out| {
            if !rendering.flags.contains(CONCURRENT) {
                out.report(format!(
                    "{} has input feedback, which the pass does not announce",
                    it.slot
                ))
                .field(path!(pRenderingInfo.flags), rendering.flags)
                .field(it.slot.flags_path(), it.flags);
            }
        },
    },
);

rules!(
    #[inline]
    Control,
    &Rendering,
    Rule {
        ids: One("vkCmdBeginRendering-pRenderingInfo-11750"),
        summary: "A dynamic pass announces marks for input feedback, without the feature",
        help: "enable the maintenance10 feature, or drop the flag",
        check: |rendering, device, out| {
            if rendering.flags.contains(CONCURRENT) && !device.has(Feature::maintenance10) {
                out.report(format!("{} needs the maintenance10 feature", CONCURRENT.show()))
                    .field(path!(pRenderingInfo.flags), rendering.flags);
            }
        },
    },
);

rules!(
    DynamicState,
    Aspect,
    Rule {
        ids: One(
            "vkCmdSetAttachmentFeedbackLoopEnableEXT-attachmentFeedbackLoopDynamicState-08862"
        ),
        summary: "Feedback loops are set as dynamic state, without the feature",
        help: "enable the attachmentFeedbackLoopDynamicState feature",
        check: |_, device, out| {
            if !device.has(Feature::attachmentFeedbackLoopDynamicState) {
                out.report("this command needs the attachmentFeedbackLoopDynamicState feature");
            }
        },
    },
    Rule {
        ids: One("vkCmdSetAttachmentFeedbackLoopEnableEXT-aspectMask-08863"),
        summary: "A feedback loop is switched on for an aspect that no attachment has",
        help: "name only color, depth and stencil",
        check: |aspects, _, out| {
            if !(Aspect::COLOR | Aspect::DEPTH | Aspect::STENCIL).contains(aspects) {
                out.report("only color, depth and stencil can feed back")
                    .field(path!(aspectMask), aspects);
            }
        },
    },
    Rule {
        ids: One("vkCmdSetAttachmentFeedbackLoopEnableEXT-attachmentFeedbackLoopLayout-08864"),
        summary: "A feedback loop is switched on, without the feature for its layout",
        help: "enable the attachmentFeedbackLoopLayout feature",
        check: |aspects, device, out| {
            if !aspects.is_empty() && !device.has(Feature::attachmentFeedbackLoopLayout) {
                out.report("a feedback loop needs the attachmentFeedbackLoopLayout feature")
                    .field(path!(aspectMask), aspects);
            }
        },
    },
);
