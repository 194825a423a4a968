//! A barrier inside a dynamic pass.

use vk::{AccessFlags2 as Access, ImageLayout as Layout};

use super::{Recorded, cite, reaches};
use crate::registry::FRAMEBUFFER_SPACE_STAGES;
use crate::rules::prelude::*;

const LOCAL_READ_HELP: &str =
    "end the pass before the barrier, or enable dynamicRenderingLocalRead";

pub fn allows_barriers(device: &DeviceState) -> bool {
    use Feature::*;
    let features = [
        dynamicRenderingLocalRead,
        shaderTileImageColorReadAccess,
        shaderTileImageDepthReadAccess,
        shaderTileImageStencilReadAccess,
    ];
    features.into_iter().any(|feature| device.has(feature))
}

rules!(
    Allowed,
    (),
    Rule {
        ids: Twins("vkCmdPipelineBarrier-None-09553"),
        summary: "A barrier is recorded inside a dynamic pass, without a feature that allows one",
        help: LOCAL_READ_HELP,
        check: |(), _, out| {
            out.report("a dynamic pass is open, and no enabled feature allows a barrier in one");
        },
    },
);

rules!(
    InDynamic,
    Recorded,
    Rule {
        ids: Twins("vkCmdPipelineBarrier-None-09554"),
        summary: "Without local read, a barrier inside a dynamic pass is about a buffer or an image",
        help: LOCAL_READ_HELP,
        check: |it, device, out| {
            let is_narrow =
                |it: &&Barrier| matches!(it.kind, BarrierKind::Buffer | BarrierKind::Image(_));
            if !device.has(Feature::dynamicRenderingLocalRead)
                && let Some(barrier) = it.barriers.iter().find(is_narrow)
            {
                out.report(format!(
                    "tile images allow only memory barriers, and not {}",
                    barrier.path()
                ));
            }
        },
    },
    Rule {
        ids: Twins("vkCmdPipelineBarrier-None-09586"),
        summary: "Without local read, a barrier inside a dynamic pass has an access that is no attachment's",
        help: LOCAL_READ_HELP,
        check: |it, device, out| {
            let allowed = Access::COLOR_ATTACHMENT_READ
                | Access::COLOR_ATTACHMENT_WRITE
                | Access::DEPTH_STENCIL_ATTACHMENT_READ
                | Access::DEPTH_STENCIL_ATTACHMENT_WRITE;
            for (barrier, end) in
                it.sides().filter(|_| !device.has(Feature::dynamicRenderingLocalRead))
            {
                if !allowed.contains(barrier.scope(end).accesses) {
                    cite(
                        out.report("tile images allow only accesses to attachments"),
                        barrier.accesses_field(end),
                    );
                }
            }
        },
    },
    Rule {
        ids: Twins("vkCmdPipelineBarrier-srcStageMask-09556"),
        summary: "A barrier inside a dynamic pass names a stage outside framebuffer space",
        help: "keep to the fragment shader, the fragment tests and color output, or end the pass first",
        check: |it, _, out| {
            for (barrier, end) in it.sides() {
                if !FRAMEBUFFER_SPACE_STAGES.contains(barrier.scope(end).stages) {
                    cite(
                        out.report("a dynamic pass allows only fragment stages"),
                        barrier.stages_field(end),
                    );
                }
            }
        },
    },
);

fn uses<'a>(
    rendering: &'a Rendering,
    image: &'a ImageBarrier,
) -> impl Iterator<Item = &'a RenderingAttachment> {
    rendering.attachments.iter().filter(|it| {
        image.range.aspect_mask.contains(it.slot.aspect())
            && it.view.get().is_some_and(|view| reaches(image, view))
    })
}

rules!(
    OnImage,
    (&Rendering, &Barrier, &ImageBarrier),
    Rule {
        ids: Twins("vkCmdPipelineBarrier-image-09555"),
        summary: "A barrier inside a dynamic pass is about an attachment that can't be read in its layout",
        help: "render to it in VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ or VK_IMAGE_LAYOUT_GENERAL",
        check: |(rendering, barrier, image), _, out| {
            let readable = [
                Layout::RENDERING_LOCAL_READ_KHR,
                Layout::GENERAL,
                Layout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT,
            ];
            if let Some(it) = uses(rendering, image).find(|it| !readable.contains(&it.layout)) {
                out.report(format!("this image is {}, in {}", it.slot, it.layout.show()))
                    .field(path!(barrier.path(), image), &image.image);
            }
        },
    },
    Rule {
        ids: V1("vkCmdPipelineBarrier-oldLayout-10759"),
        summary: "A barrier inside a dynamic pass states another layout than the pass",
        help: "give oldLayout and newLayout the attachment's imageLayout",
        check: |(rendering, barrier, image), _, out| {
            let old = image.layouts[0];
            if barrier.form == Form::V1
                && let Some(first) = uses(rendering, image).next()
                && !uses(rendering, image)
                    .any(|it| layout::are_alike(old, it.layout, it.slot.aspect()))
            {
                out.report(format!("this image is {}, in {}", first.slot, first.layout.show()))
                    .field(path!(barrier.path(), oldLayout), old)
                    .field(path!(barrier.path(), image), &image.image);
            }
        },
    },
);
