//! The render area lies within what is rendered to.

use crate::rules::limits::{at_most, color_count_fits};
use crate::rules::prelude::*;
use crate::rules::rectangles::{Area, not_empty, starts_inside, within_limit};

const EMPTY_HELP: &str = "skip the pass while there is nothing to render, as in a minimized window";
const STALE_HELP: &str = "take the area from the size of the attachments, and not of the window; \
    after a resize, create them anew and record again";

rules!(
    #[inline(always)]
    RenderArea,
    Area,
    Rule {
        ids: Kinds("VkRenderPassBeginInfo-None-08996", "VkRenderingInfo-None-08994"),
        summary: "The render area has no width",
        help: EMPTY_HELP,
        check: |area, _, out| not_empty(Axis::X, area, out),
    },
    Rule {
        ids: Kinds("VkRenderPassBeginInfo-None-08997", "VkRenderingInfo-None-08995"),
        summary: "The render area has no height",
        help: EMPTY_HELP,
        check: |area, _, out| not_empty(Axis::Y, area, out),
    },
    Rule {
        ids: Kinds("VkRenderPassBeginInfo-pNext-02850", "VkRenderingInfo-pNext-06077"),
        summary: "The render area starts left of the framebuffer",
        help: "clamp the offset to 0",
        check: |area, _, out| starts_inside(Axis::X, area, out),
    },
    Rule {
        ids: Kinds("VkRenderPassBeginInfo-pNext-02851", "VkRenderingInfo-pNext-06078"),
        summary: "The render area starts above the framebuffer",
        help: "clamp the offset to 0",
        check: |area, _, out| starts_inside(Axis::Y, area, out),
    },
);

rule_table! { #[inline] InFramebuffer: (Area, &Shared<Framebuffer>);
    One("VkRenderPassBeginInfo-pNext-02852") => fits_framebuffer(Axis::X),
        "The render area is wider than the framebuffer", STALE_HELP;
    One("VkRenderPassBeginInfo-pNext-02853") => fits_framebuffer(Axis::Y),
        "The render area is taller than the framebuffer", STALE_HELP;
}

rule_table! { DeviceInFramebuffer: (Area, &Shared<Framebuffer>);
    One("VkRenderPassBeginInfo-pNext-02856") => fits_framebuffer(Axis::X),
        "A device's render area is wider than the framebuffer", STALE_HELP;
    One("VkRenderPassBeginInfo-pNext-02857") => fits_framebuffer(Axis::Y),
        "A device's render area is taller than the framebuffer", STALE_HELP;
}

rule_table! { #[inline] InViews: (Area, &Rendering);
    One("VkRenderingInfo-pNext-06079") => fits_views(Axis::X),
        "The render area is wider than an attachment", STALE_HELP;
    One("VkRenderingInfo-pNext-06080") => fits_views(Axis::Y),
        "The render area is taller than an attachment", STALE_HELP;
    One("VkRenderingInfo-pNext-07815") => fits_device(Axis::X),
        "The render area is wider than any framebuffer can be", "keep offset plus width within maxFramebufferWidth";
    One("VkRenderingInfo-pNext-07816") => fits_device(Axis::Y),
        "The render area is taller than any framebuffer can be", "keep offset plus height within maxFramebufferHeight";
}

rule_table! { DeviceInViews: (Area, &Rendering);
    One("VkRenderingInfo-pNext-06083") => fits_views(Axis::X),
        "A device's render area is wider than an attachment", STALE_HELP;
    One("VkRenderingInfo-pNext-06084") => fits_views(Axis::Y),
        "A device's render area is taller than an attachment", STALE_HELP;
}

#[inline(always)]
fn fits_framebuffer(
    axis: Axis,
    ((at, area), framebuffer): (Area, &Shared<Framebuffer>),
    _: &DeviceState,
    out: &mut Out,
) {
    let size = axis.size(framebuffer.extent);
    if axis.end(area) > size.into() {
        let (end, side) = (axis.end(area), axis.size_name());
        out.report(format!("the area ends at {end}, but the framebuffer's {side} is {size}"))
            .field(axis.size_path(path!(at, extent)), axis.size(area.extent))
            .field(axis.start_path(at), axis.start(area))
            .field(path!(pRenderPassBegin.framebuffer), framebuffer)
            .note(format!(
                "the area is {}, and the framebuffer {}",
                area.show(),
                framebuffer.extent.show()
            ));
    }
}

#[inline(always)]
fn fits_device(axis: Axis, (area, _): (Area, &Rendering), device: &DeviceState, out: &mut Out) {
    within_limit(axis, area, device, out);
}

/// One stale area is one finding, however many views it overruns.
#[inline(always)]
fn fits_views(
    axis: Axis,
    ((at, area), rendering): (Area, &Rendering),
    _: &DeviceState,
    out: &mut Out,
) {
    let views = rendering.attachments.iter().filter_map(|it| Some((it.slot, it.view.get()?)));
    let mut small = views.filter(|(_, view)| axis.end(area) > axis.size(view.extent).into());
    let Some((slot, view)) = small.next() else { return };
    let (end, side, size) = (axis.end(area), axis.size_name(), axis.size(view.extent));
    let finding = out.report(format!("the area ends at {end}, but the {side} of {slot} is {size}"));
    finding
        .field(axis.size_path(path!(at, extent)), axis.size(area.extent))
        .field(axis.start_path(at), axis.start(area));
    for (slot, view) in [(slot, view)].into_iter().chain(small) {
        let mip = if view.base_mip == 0 {
            String::new()
        } else {
            format!(", at mip level {}", view.base_mip)
        };
        finding
            .field(path!(slot.path(), imageView), view)
            .note(format!("{slot} is {}{mip}", view.extent.show()));
    }
}

rules!(
    #[inline]
    Counts,
    &Rendering,
    Rule {
        ids: One("VkRenderingInfo-viewMask-06069"),
        summary: "A dynamic pass has neither layers nor views",
        help: "set layerCount to 1",
        check: |rendering, _, out| {
            if rendering.layer_count == 0 && rendering.view_mask == 0 {
                out.report("the pass renders no layer").field(path!(pRenderingInfo.layerCount), 0);
            }
        },
    },
    Rule {
        ids: One("VkRenderingInfo-layerCount-07817"),
        summary: "A dynamic pass has more layers than the device allows",
        help: "keep it within maxFramebufferLayers",
        check: |rendering, device, out| {
            if rendering.view_mask == 0 {
                let limit = ("maxFramebufferLayers", device.limits.max_framebuffer_layers);
                at_most((path!(pRenderingInfo.layerCount), rendering.layer_count), limit, out);
            }
        },
    },
    Rule {
        ids: One("VkRenderingInfo-colorAttachmentCount-06106"),
        summary: "A dynamic pass has more color attachments than the device allows",
        help: "pack the outputs into fewer attachments, or split the pass",
        check: |rendering, device, out| {
            color_count_fits(
                (path!(pRenderingInfo.colorAttachmentCount), rendering.color_count),
                device,
                out,
            );
        },
    },
);
