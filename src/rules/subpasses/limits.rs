//! What a device, and each subpass on it, can have at all.

use crate::registry::Field;
use crate::rules::prelude::*;

rules!(
    #[inline]
    Queues,
    (),
    Rule {
        ids: ByCommand(&[
            (Command::vkCreateRenderPass, "vkCreateRenderPass-device-10000"),
            (Command::vkCreateRenderPass2, "vkCreateRenderPass2-device-10001"),
            (Command::vkCreateFramebuffer, "vkCreateFramebuffer-device-10002"),
        ]),
        summary: "A pass or framebuffer is created on a device that can't render",
        help: "choose a physical device with a queue family that has VK_QUEUE_GRAPHICS_BIT",
        check: |(), device, out| {
            if !device.queue_families.iter().any(|it| it.contains(vk::QueueFlags::GRAPHICS)) {
                out.report("no queue family of this device can do graphics");
            }
        },
    },
    Rule {
        ids: ByCommand(&[(Command::vkCreateFramebuffer, "vkCreateFramebuffer-device-queuecount")]),
        summary: "A framebuffer is created on a device without queues",
        help: "ask for a graphics queue when the device is created",
        check: |(), device, out| {
            if device.queue_count == 0 && out.command() == Command::vkCreateFramebuffer {
                out.report("the device was created with no queue");
            }
        },
    },
);

rules!(
    #[inline]
    Limits,
    &Subpass,
    Rule {
        ids: Twins("VkSubpassDescription-inputAttachmentCount-12293"),
        summary: "A subpass has more inputs than the device allows",
        help: "read fewer attachments at once, or sample the rest in a later pass",
        check: |subpass, device, out| {
            let limit = device.limits.max_per_stage_descriptor_input_attachments;
            let limit = ("maxPerStageDescriptorInputAttachments", limit);
            at_most(limit, subpass, Role::Input, Field::inputAttachmentCount, out);
        },
    },
    Rule {
        ids: Twins("VkSubpassDescription-colorAttachmentCount-00845"),
        summary: "A subpass has more color attachments than the device allows",
        help: "pack the outputs into fewer attachments, or split the subpass",
        check: |subpass, device, out| {
            let limit = ("maxColorAttachments", device.limits.max_color_attachments);
            at_most(limit, subpass, Role::Color, Field::colorAttachmentCount, out);
        },
    },
    Rule {
        ids: Forms(
            "VkSubpassDescription-pipelineBindPoint-04952",
            "VkSubpassDescription2-pipelineBindPoint-04953"
        ),
        summary: "A subpass is for a kind of pipeline that no subpass can run",
        help: "use VK_PIPELINE_BIND_POINT_GRAPHICS",
        check: |subpass, _, out| {
            use vk::PipelineBindPoint as Point;
            if ![Point::GRAPHICS, Point::SUBPASS_SHADING_HUAWEI].contains(&subpass.bind_point) {
                out.report(format!("subpass {} can't run this kind of pipeline", subpass.index))
                    .field(path!(subpass.path(), pipelineBindPoint), subpass.bind_point);
            }
        },
    },
);

#[inline(always)]
fn at_most((name, limit): (&str, u32), subpass: &Subpass, role: Role, field: Field, out: &mut Out) {
    if subpass.references.len() > limit as usize && subpass.of(role).len() > limit as usize {
        out.report(format!("subpass {} has too many {} attachments", subpass.index, role.noun()))
            .field(subpass.path().member(field), subpass.of(role).len())
            .note(format!("{name} is {limit}"));
    }
}
