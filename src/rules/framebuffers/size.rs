//! A framebuffer's own size.

use crate::rules::limits::at_most;
use crate::rules::prelude::*;
use crate::rules::rectangles::framebuffer_limit;

const LAYERS: Path = path!(pCreateInfo.layers);

const EMPTY_HELP: &str =
    "make it at least 1; a minimized window has a size of zero, so wait until it is back";

rules!(
    #[inline]
    Size,
    &Framebuffer,
    Rule {
        ids: One("VkFramebufferCreateInfo-width-00885"),
        summary: "A framebuffer has no width",
        help: EMPTY_HELP,
        check: |framebuffer, _, out| not_empty(Axis::X, framebuffer, out),
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-height-00887"),
        summary: "A framebuffer has no height",
        help: EMPTY_HELP,
        check: |framebuffer, _, out| not_empty(Axis::Y, framebuffer, out),
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-width-00886"),
        summary: "A framebuffer is wider than the device allows",
        help: "keep it within maxFramebufferWidth",
        check: |framebuffer, device, out| within_limit(Axis::X, framebuffer, device, out),
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-height-00888"),
        summary: "A framebuffer is taller than the device allows",
        help: "keep it within maxFramebufferHeight",
        check: |framebuffer, device, out| within_limit(Axis::Y, framebuffer, device, out),
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-layers-00889"),
        summary: "A framebuffer has no layers",
        help: "set layers to 1, or to the number of layers to render",
        check: |framebuffer, _, out| {
            if framebuffer.layers == 0 {
                out.report("the framebuffer has no layers").field(LAYERS, 0);
            }
        },
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-layers-00890"),
        summary: "A framebuffer has more layers than the device allows",
        help: "keep it within maxFramebufferLayers",
        check: |framebuffer, device, out| {
            let limit = ("maxFramebufferLayers", device.limits.max_framebuffer_layers);
            at_most((LAYERS, framebuffer.layers), limit, out);
        },
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-renderPass-10830"),
        summary: "A framebuffer has more layers than can each have a density",
        help: "render fewer layers at once",
        check: |framebuffer, device, out| {
            let flag = newer::RENDER_PASS_CREATE_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE;
            if let Some(limits) = &device.properties.density_layers
                && framebuffer.pass.get().is_some_and(|pass| pass.flags.contains(flag))
            {
                let limit = ("maxFragmentDensityMapLayers", limits.max_fragment_density_map_layers);
                at_most((LAYERS, framebuffer.layers), limit, out);
            }
        },
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-renderPass-02531"),
        summary: "A framebuffer for a multiview pass has several layers",
        help: "set layers to 1; the view masks choose the layers",
        check: |framebuffer, _, out| {
            let pass = framebuffer.pass.get().filter(|it| it.all_views != 0);
            if let Some(pass) = pass.filter(|_| framebuffer.layers > 1) {
                out.report("the pass uses multiview, but the framebuffer is layered")
                    .field(LAYERS, framebuffer.layers)
                    .field(path!(pCreateInfo.renderPass), pass);
            }
        },
    },
);

#[inline]
fn not_empty(axis: Axis, framebuffer: &Framebuffer, out: &mut Out) {
    if axis.size(framebuffer.extent) == 0 {
        out.report(format!("the framebuffer has no {}", axis.size_name()))
            .field(axis.size_path(path!(pCreateInfo)), 0);
    }
}

#[inline(always)]
fn within_limit(axis: Axis, framebuffer: &Framebuffer, device: &DeviceState, out: &mut Out) {
    let (size, (name, limit)) = (axis.size(framebuffer.extent), framebuffer_limit(axis, device));
    if size > limit {
        out.report(format!("the framebuffer's {} is above the device's limit", axis.size_name()))
            .field(axis.size_path(path!(pCreateInfo)), size)
            .note(format!("{name} is {limit}"));
    }
}
