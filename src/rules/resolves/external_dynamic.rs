//! Android's resolve to an external format, in a dynamic pass. It converts one sample to another
//! format, so most rules of ordinary resolves do not hold for it, though their texts omit that.

use super::external::{COLOR_NOTE, NO_COLOR_NOTE, needs_color};
use super::{EXTERNAL_MODE, dynamic, ends, external_views, mode_path};
use crate::finding::Draft;
use crate::rules::prelude::*;

#[inline(never)]
pub fn check_attachment(
    attachment: &RenderingAttachment,
    device: &DeviceState,
    findings: &mut Findings,
) {
    Request::check(attachment, device, findings);
    if is_allowed(attachment, device) {
        Views::check(attachment, device, findings);
        if needs_color(device) == Some(true) {
            dynamic::ResolveTarget::check(attachment, device, findings);
        }
    }
}

#[inline(never)]
pub fn check_rest_of_pass(rendering: &Rendering, device: &DeviceState, findings: &mut Findings) {
    let first = rendering.colors().iter().find(|it| it.resolve_mode == EXTERNAL_MODE);
    if let Some(attachment) = first.filter(|it| is_allowed(it, device)) {
        RestOfPass::check((rendering, attachment), device, findings);
    }
}

fn is_allowed(attachment: &RenderingAttachment, device: &DeviceState) -> bool {
    attachment.slot.is_color() && device.has(Feature::externalFormatResolve)
}

rules!(
    Request,
    &RenderingAttachment,
    Rule {
        ids: One("VkRenderingAttachmentInfo-externalFormatResolve-09323"),
        summary: "An attachment is resolved to an external format, but the feature is off",
        help: "enable the externalFormatResolve feature of VK_ANDROID_external_format_resolve",
        check: |attachment, device, out| {
            // Without the extension, the mode itself is the finding.
            if device.admits(EXTERNAL_MODE) && !device.has(Feature::externalFormatResolve) {
                out.report("a resolve to an external format needs externalFormatResolve")
                    .field(mode_path(attachment.slot), EXTERNAL_MODE);
            }
        },
    },
    Rule {
        ids: One("VkRenderingInfo-pDepthAttachment-09318"),
        summary: "Depth is resolved to an external format",
        help: "use one of the device's supportedDepthResolveModes, or VK_RESOLVE_MODE_NONE",
        check: |attachment, _, out| is_not(Slot::Depth, attachment, out),
    },
    Rule {
        ids: One("VkRenderingInfo-pStencilAttachment-09319"),
        summary: "Stencil is resolved to an external format",
        help: "use one of the device's supportedStencilResolveModes, or VK_RESOLVE_MODE_NONE",
        check: |attachment, _, out| is_not(Slot::Stencil, attachment, out),
    },
);

rules!(
    Views,
    &RenderingAttachment,
    Rule {
        ids: One("VkRenderingAttachmentInfo-resolveMode-09324"),
        summary: "A resolve to an external format has no view to resolve to",
        help: "give a view of the image that has the external format",
        check: |it, _, out| {
            if it.resolve_view.is_null() {
                report(it, "has no resolve view", target_path(it), &it.resolve_view, out);
            }
        },
    },
    Rule {
        ids: One("VkRenderingAttachmentInfo-nullColorAttachmentWithExternalFormatResolve-09325"),
        summary: "An external format's resolve view is multisampled where there is no color view",
        help: ends::TARGET_HELP,
        check: |it, device, out| {
            if needs_color(device) == Some(false) {
                dynamic::resolve_view_has_one_sample(it, out);
            }
        },
    },
    Rule {
        ids: One("VkRenderingAttachmentInfo-resolveMode-09326"),
        summary: "A resolve to an external format has a resolve view without one",
        help: "create the image with a VkExternalFormatANDROID, or use an ordinary resolve mode",
        check: |it, _, out| {
            if let Some(view) = it.resolve_view.get().filter(|it| it.image.external_format == 0) {
                let problem = format!("its resolve view is {}", view.format.show());
                report(it, &problem, target_path(it), view, out);
            }
        },
    },
    Rule {
        ids: One("VkRenderingAttachmentInfo-resolveMode-09327"),
        summary: "A resolve to an external format has a resolve view of several layers",
        help: "resolve to a view with layerCount 1",
        check: |it, _, out| {
            if let Some(view) = it.resolve_view.get().filter(|it| it.layer_count != 1) {
                let problem = format!("its resolve view has {} layers", view.layer_count);
                report(it, &problem, target_path(it), view, out);
            }
        },
    },
    Rule {
        ids: One("VkRenderingAttachmentInfo-resolveMode-09328"),
        summary: "A resolve to an external format has a color view where the device takes none",
        help: "make imageView VK_NULL_HANDLE",
        check: |it, device, out| {
            if needs_color(device) == Some(false) && !it.view.is_null() {
                report(it, "has a view", color_path(it), &it.view, out).note(NO_COLOR_NOTE);
            }
        },
    },
    Rule {
        ids: One("VkRenderingAttachmentInfo-resolveMode-09329"),
        summary: "A resolve to an external format lacks the color view that the device needs",
        help: external_views::COLOR_HELP,
        check: |it, device, out| {
            if needs_color(device) == Some(true) && it.view.is_null() {
                report(it, "has no view", color_path(it), &it.view, out).note(COLOR_NOTE);
            }
        },
    },
    Rule {
        ids: One("VkRenderingAttachmentInfo-resolveMode-09330"),
        summary: "A color view is not in the format that its resolve to an external format needs",
        help: external_views::COLOR_HELP,
        check: |it, device, out| {
            if let (Some(color), Some(target)) = (it.view.get(), it.resolve_view.get()) {
                let (color, target) = ((color_path(it), color), (target_path(it), target));
                external_views::color_suits(color, target, device, out);
            }
        },
    },
);

rules!(
    RestOfPass,
    (&Rendering, &RenderingAttachment),
    Rule {
        ids: One("VkRenderingInfo-colorAttachmentCount-09320"),
        summary: "A dynamic pass that resolves to an external format has several color attachments",
        help: "render the other colors in another pass",
        check: |(rendering, it), _, out| {
            if rendering.color_count != 1 {
                let at = path!(pRenderingInfo.colorAttachmentCount);
                report(it, "is not the only color", at, rendering.color_count, out);
            }
        },
    },
    Rule {
        ids: One("VkRenderingInfo-resolveMode-09321"),
        summary: "A dynamic pass that resolves to an external format has a density map",
        help: "leave the density map out of this pass",
        check: |(rendering, it), _, out| {
            lacks(&rendering.density_map, "the pass has a density map", it, out);
        },
    },
    Rule {
        ids: One("VkRenderingInfo-resolveMode-09322"),
        summary: "A dynamic pass that resolves to an external format has a shading rate attachment",
        help: "leave the shading rate attachment out of this pass",
        check: |(rendering, it), _, out| {
            lacks(&rendering.shading_rate, "the pass has a shading rate attachment", it, out);
        },
    },
);

fn color_path(attachment: &RenderingAttachment) -> Path {
    path!(attachment.path(), imageView)
}

fn target_path(attachment: &RenderingAttachment) -> Path {
    path!(attachment.path(), resolveImageView)
}

fn is_not(slot: Slot, attachment: &RenderingAttachment, out: &mut Out) {
    if attachment.slot == slot {
        out.report(format!("{slot} is resolved to an external format, which only a color can be"))
            .field(mode_path(slot), EXTERNAL_MODE);
    }
}

fn lacks(
    rates: &Option<RateAttachment>,
    problem: &str,
    attachment: &RenderingAttachment,
    out: &mut Out,
) {
    if let Some(rates) = rates {
        report(attachment, problem, path!(rates.path, imageView), &rates.view, out);
    }
}

#[cold]
#[inline(never)]
fn report<'a>(
    attachment: &RenderingAttachment,
    problem: &str,
    at: Path,
    value: impl Show,
    out: &'a mut Out,
) -> &'a mut Draft {
    let slot = attachment.slot;
    out.report(format!("{slot} is resolved to an external format, but {problem}"))
        .field(at, value)
        .field(mode_path(slot), EXTERNAL_MODE)
}
