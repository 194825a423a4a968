//! The views that a pass object resolves to an external format with.

use super::external::{has_external_format, needs_color, resolve_of};
use crate::rules::prelude::*;

pub const COLOR_HELP: &str = "render to a view in the colorAttachmentFormat that \
    vkGetAndroidHardwareBufferPropertiesANDROID gives for the hardware buffer";
const FORMAT_HELP: &str = "create the pass with the externalFormat of the image's hardware buffer";

type Views<'a> = &'a [Lookup<ImageView>];

rules!(
    InFramebuffer,
    (&Shared<RenderPass>, Views),
    Rule {
        ids: One("VkFramebufferCreateInfo-nullColorAttachmentWithExternalFormatResolve-09349"),
        summary: "A framebuffer's color view is not in the format that its external resolve needs",
        help: COLOR_HELP,
        check: |(pass, views), device, out| colors_suit(pass, views, view_path, device, out),
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-pAttachments-09350"),
        summary: "A framebuffer's view has another external format than its attachment",
        help: FORMAT_HELP,
        check: |(pass, views), _, out| external_formats_agree(pass, views, view_path, out),
    },
);

rules!(
    #[inline]
    Promises,
    (&Shared<RenderPass>, &[PromisedImage]),
    Rule {
        ids: One("VkFramebufferAttachmentImageInfo-viewFormatCount-09536"),
        summary: "A framebuffer lists VK_FORMAT_UNDEFINED as a view format",
        help: "list the formats of the image's VkImageFormatListCreateInfo",
        check: |(pass, promises), _, out| {
            let mut gaps = promises.iter().filter_map(|promise| {
                let at = promise.view_formats.iter().position(|it| *it == vk::Format::UNDEFINED)?;
                Some((promise, at))
            });
            let Some(first) = gaps.next() else { return };
            if !pass.is_whole || pass.subpasses.iter().any(|it| resolve_of(pass, it).is_some()) {
                return;
            }
            for (promise, at) in [first].into_iter().chain(gaps) {
                out.report(format!("attachment {} is promised with no format", promise.index))
                    .field(path!(promise.path(), pViewFormats[at]), vk::Format::UNDEFINED)
                    .note(format!("{pass} does not resolve to an external format"))
                    .object(pass);
            }
        },
    },
);

rules!(
    AtImagelessBegin,
    (&Shared<RenderPass>, Views),
    Rule {
        ids: One("VkRenderPassBeginInfo-framebuffer-09353"),
        summary: "A color view given at begin is not in the format that its external resolve needs",
        help: COLOR_HELP,
        check: |(pass, views), device, out| {
            colors_suit(pass, views, PassBegin::given_view_path, device, out);
        },
    },
    Rule {
        ids: One("VkRenderPassBeginInfo-framebuffer-09354"),
        summary: "A view given at begin has another external format than its attachment",
        help: FORMAT_HELP,
        check: |(pass, views), _, out| {
            external_formats_agree(pass, views, PassBegin::given_view_path, out);
        },
    },
);

fn view_path(index: usize) -> Path {
    Framebuffer::view_path(index)
}

fn colors_suit(
    pass: &RenderPass,
    views: Views,
    view_path: fn(usize) -> Path,
    device: &DeviceState,
    out: &mut Out,
) {
    let view = |reference: &Reference| {
        let index = reference.attachment.0 as usize;
        Some((view_path(index), views.get(index)?.get()?))
    };
    for resolve in pass.subpasses.iter().filter_map(|subpass| resolve_of(pass, subpass)) {
        if let (Some(color), Some(target)) = (resolve.from.and_then(view), view(resolve.to)) {
            color_suits(color, target, device, out);
        }
    }
}

/// Each view comes with the field that gives it.
pub fn color_suits(
    (color_path, color): (Path, &Shared<ImageView>),
    (target_path, target): (Path, &Shared<ImageView>),
    device: &DeviceState,
    out: &mut Out,
) {
    let needed = device.external_formats.color_format(target.image.external_format);
    if needs_color(device) == Some(true)
        && let Some(needed) = needed.filter(|it| *it != color.format)
    {
        out.report(format!(
            "{color} is {}, but the external format that it is resolved to takes {}",
            color.format.show(),
            needed.show()
        ))
        .field(color_path, color)
        .field(target_path, target);
    }
}

/// Where only one of the two lacks a `VkFormat`, it is their formats that differ.
fn external_formats_agree(
    pass: &Shared<RenderPass>,
    views: Views,
    view_path: fn(usize) -> Path,
    out: &mut Out,
) {
    for (index, (attachment, view)) in pass.attachments.iter().zip(views).enumerate() {
        let Some(view) = view.get() else { continue };
        let (given, described) = (view.image.external_format, attachment.external_format);
        if [view.format, attachment.format] == [vk::Format::UNDEFINED; 2]
            && has_external_format(attachment)
            && let Some(described) = described.filter(|it| *it != given)
        {
            out.report(format!("{view} has another external format than attachment {index}"))
                .field(view_path(index), view)
                .note(format!("{} was created with externalFormat {given:#x}", view.image))
                .note(format!("{pass} gives the attachment externalFormat {described:#x}"))
                .object(pass);
        }
    }
}
