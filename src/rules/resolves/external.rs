//! Android's resolve to an external format, as a pass object describes it.

use super::ends::SubpassResolve;
use crate::finding::Draft;
use crate::rules::prelude::*;
use crate::rules::samples::target::{Cite, ONE_SAMPLE, Target};

pub const NO_COLOR_NOTE: &str =
    "the device's nullColorAttachmentWithExternalFormatResolve is VK_TRUE";
pub const COLOR_NOTE: &str =
    "the device's nullColorAttachmentWithExternalFormatResolve is VK_FALSE";

/// Whether the device resolves to an external format from a color attachment, or from none.
#[inline]
pub fn needs_color(device: &DeviceState) -> Option<bool> {
    let abilities = device.properties.external_resolve.as_ref()?;
    Some(abilities.null_color_attachment_with_external_format_resolve == vk::FALSE)
}

/// A subpass may have only one such resolve, so the first speaks for all.
#[inline]
pub fn resolve_of<'a>(pass: &'a RenderPass, subpass: &'a Subpass) -> Option<SubpassResolve<'a>> {
    SubpassResolve::of_colors(pass, subpass).find(|it| it.is_external())
}

#[inline]
pub fn check_subpass(
    pass: &RenderPass,
    subpass: &Subpass,
    device: &DeviceState,
    findings: &mut Findings,
) {
    if pass.form == Form::V2
        && device.has(Feature::externalFormatResolve)
        && let Some(resolve) = resolve_of(pass, subpass).filter(|it| has_external_format(it.target))
    {
        InSubpass::check(resolve, device, findings);
    }
}

pub fn has_external_format(attachment: &Attachment) -> bool {
    attachment.external_format.is_some_and(|it| it != 0)
}

rules!(
    WithoutFormat,
    &Attachment,
    Rule {
        ids: V2("VkAttachmentDescription2-format-09332"),
        summary: "An attachment has no format, and external formats are not enabled",
        help: "give it the format of the image that it will be used with",
        check: |attachment, device, out| {
            let is_external = has_external_format(attachment);
            // OpenHarmony chains an external format here too, and has no feature for it.
            let is_harmony =
                is_external && device.has_extension(Extension::VK_OHOS_external_memory);
            if device.has(Feature::externalFormatResolve) || is_harmony {
                return;
            }
            let target = Target::Described(attachment);
            let finding = out.report(format!("{target} has no format")).format_of(target);
            if is_external {
                finding.help("to resolve to an external format, enable externalFormatResolve");
            }
        },
    },
    Rule {
        ids: V2("VkAttachmentDescription2-format-09334"),
        summary: "An attachment has neither a format nor an external format",
        help: "give it a format, or chain a VkExternalFormatANDROID with the externalFormat that \
               vkGetAndroidHardwareBufferPropertiesANDROID gives",
        check: |attachment, device, out| {
            if device.has(Feature::externalFormatResolve) && !has_external_format(attachment) {
                let target = Target::Described(attachment);
                out.report(format!("{target} has neither a format nor an external format"))
                    .format_of(target);
            }
        },
    },
);

rules!(
    InSubpass,
    SubpassResolve,
    Rule {
        ids: One("VkSubpassDescription2-nullColorAttachmentWithExternalFormatResolve-09336"),
        summary: "A resolve to an external format lacks the color attachment that the device needs",
        help: "give it a color attachment in the colorAttachmentFormat of the hardware buffer",
        check: |resolve, device, out| {
            if needs_color(device) == Some(true) && resolve.from.is_none() {
                let color = Seat { role: Role::Color, ..resolve.to.seat };
                let unused = AttachmentIndex(vk::ATTACHMENT_UNUSED);
                let at = path!(color.path(), attachment);
                report(resolve, "has no color attachment", at, unused, out).note(COLOR_NOTE);
            }
        },
    },
    Rule {
        ids: One("VkSubpassDescription2-nullColorAttachmentWithExternalFormatResolve-09337"),
        summary: "A resolve to an external format has a color attachment where the device takes none",
        help: "make the color attachment VK_ATTACHMENT_UNUSED",
        check: |resolve, device, out| {
            if let Some(color) = resolve.from.filter(|_| needs_color(device) == Some(false)) {
                report(
                    resolve,
                    "has a color attachment",
                    color.index_path(),
                    color.attachment,
                    out,
                )
                .note(NO_COLOR_NOTE);
            }
        },
    },
    Rule {
        ids: One("VkSubpassDescription2-externalFormatResolve-09344"),
        summary: "A subpass that resolves to an external format has several color attachments",
        help: "render the other colors in another subpass",
        check: |resolve, _, out| {
            let count = resolve.subpass.of(Role::Color).len();
            if count != 1 {
                let at = path!(resolve.subpass.path(), colorAttachmentCount);
                report(resolve, "has several color attachments", at, count, out);
            }
        },
    },
    Rule {
        ids: One("VkSubpassDescription2-externalFormatResolve-09345"),
        summary: "A multisampled color attachment is resolved to an external format",
        help: "give it VK_SAMPLE_COUNT_1_BIT; this resolve converts, and does not merge samples",
        check: |resolve, _, out| {
            if let Some(color) = resolve.source().filter(|it| it.samples != ONE_SAMPLE) {
                let at = path!(color.path(), samples);
                report(resolve, "its color is multisampled", at, color.samples, out);
            }
        },
    },
    Rule {
        ids: One("VkSubpassDescription2-externalFormatResolve-09346"),
        summary: "A subpass that resolves to an external format uses multiview",
        help: "set viewMask to 0, and render each view in a pass of its own",
        check: |resolve, _, out| {
            let subpass = resolve.subpass;
            if subpass.view_mask != 0 {
                let at = path!(subpass.path(), viewMask);
                report(resolve, "uses multiview", at, Hex(subpass.view_mask), out);
            }
        },
    },
    Rule {
        ids: One("VkSubpassDescription2-externalFormatResolve-09347"),
        summary: "A subpass that resolves to an external format has a shading rate attachment",
        help: "make pFragmentShadingRateAttachment null",
        check: |resolve, _, out| {
            if let Some(rate) = resolve.subpass.used(Role::ShadingRate) {
                let problem = "has a shading rate attachment";
                report(resolve, problem, rate.index_path(), rate.attachment, out);
            }
        },
    },
    Rule {
        ids: One("VkSubpassDescription2-externalFormatResolve-09348"),
        summary: "A subpass reads one plane of what it resolves to an external format",
        help: "read the input with VK_IMAGE_ASPECT_COLOR_BIT",
        check: |resolve, _, out| {
            use vk::ImageAspectFlags as Aspect;
            let ends = [resolve.from, Some(resolve.to)].map(|it| it.map(|it| it.attachment));
            for input in resolve.subpass.of(Role::Input) {
                if input.aspects.intersects(Aspect::PLANE_0 | Aspect::PLANE_1 | Aspect::PLANE_2)
                    && ends.contains(&Some(input.attachment))
                {
                    let at = path!(input.path(), aspectMask);
                    report(resolve, "reads single planes as input", at, input.aspects, out);
                }
            }
        },
    },
);

#[cold]
#[inline(never)]
fn report<'a>(
    resolve: SubpassResolve,
    problem: &str,
    at: Path,
    value: impl Show,
    out: &'a mut Out,
) -> &'a mut Draft {
    let subpass = resolve.subpass.index;
    out.report(format!("subpass {subpass} resolves to an external format, but {problem}"))
        .field(at, value)
        .field(resolve.to.index_path(), resolve.to.attachment)
}
