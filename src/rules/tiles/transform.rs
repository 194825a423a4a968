//! A pass that the driver rotates to suit the display.

use vk::SurfaceTransformFlagsKHR as Turn;

use crate::rules::prelude::*;

const TRANSFORM: Path =
    path!(pRenderPassBegin.pNext(vk::RenderPassTransformBeginInfoQCOM).transform);

/// What `extent` becomes, or `None` for a transform that is no rotation.
fn rotated(extent: vk::Extent2D, transform: Turn) -> Option<vk::Extent2D> {
    match transform {
        Turn::IDENTITY | Turn::ROTATE_180 => Some(extent),
        Turn::ROTATE_90 | Turn::ROTATE_270 => {
            Some(vk::Extent2D { width: extent.height, height: extent.width })
        }
        _ => None,
    }
}

rules!(
    Transform,
    (&PassBegin, Turn),
    Rule {
        ids: One("VkRenderPassTransformBeginInfoQCOM-transform-02871"),
        summary: "A pass's transform is not a rotation",
        help: "use the identity, or one rotation by 90, 180 or 270 degrees",
        check: |(begin, transform), _, out| {
            if rotated(begin.regions.render_area.extent, transform).is_none() {
                out.report("a pass can only be rotated").field(TRANSFORM, transform);
            }
        },
    },
    Rule {
        ids: One("VkRenderPassTransformBeginInfoQCOM-flags-02872"),
        summary: "A pass is given a transform, but was not created for one",
        help: "create the pass with VK_RENDER_PASS_CREATE_TRANSFORM_BIT_QCOM",
        check: |(begin, transform), _, out| {
            let Some(pass) = begin.pass.get() else { return };
            if !pass.flags.contains(vk::RenderPassCreateFlags::TRANSFORM_QCOM) {
                out.report("the pass was not created to be transformed")
                    .field(path!(pRenderPassBegin.renderPass), pass)
                    .field(TRANSFORM, transform);
            }
        },
    },
    Rule {
        ids: One("VkRenderPassBeginInfo-pNext-02869"),
        summary: "A pass with a transform has a render area that does not start at the origin",
        help: "render the whole framebuffer, and narrow the drawing with a scissor",
        check: |(begin, transform), _, out| {
            let Some(area) = begin.regions.effective_render_area() else { return };
            if area.offset != vk::Offset2D::default() {
                out.report("under a transform, the render area starts at (0, 0)")
                    .field(path!(pRenderPassBegin.renderArea.offset), area.offset)
                    .field(TRANSFORM, transform);
            }
        },
    },
    Rule {
        ids: One("VkRenderPassBeginInfo-pNext-02870"),
        summary: "A pass with a transform has a render area that, rotated, is not the whole framebuffer",
        help: "give the framebuffer's size, with width and height swapped for 90 and 270 degrees",
        check: |(begin, transform), _, out| {
            let Some(area) = begin.regions.effective_render_area() else { return };
            let Some(framebuffer) = begin.framebuffer.get() else { return };
            if let Some(extent) =
                rotated(area.extent, transform).filter(|it| *it != framebuffer.extent)
            {
                out.report(format!(
                    "the transformed area is {}, and not the framebuffer's size",
                    extent.show()
                ))
                .field(path!(pRenderPassBegin.renderArea.extent), area.extent)
                .field(TRANSFORM, transform)
                .note(format!("{framebuffer} is {}", framebuffer.extent.show()))
                .object(framebuffer);
            }
        },
    },
);
