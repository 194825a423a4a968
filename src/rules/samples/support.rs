//! Each format has only some sample counts.

use super::target::{Cite, Target, samples_in_words};
use crate::finding::Draft;
use crate::rules::prelude::*;

rules!(
    OfFormat,
    &Attachment,
    Rule {
        ids: Twins("VkAttachmentDescription-samples-08745"),
        summary: "An attachment has a sample count that the device lacks for its format",
        help: HELP,
        check: |attachment, device, out| {
            let target = Target::Described(attachment);
            if let Some(finding) = format_has(attachment.samples, target.format(), device, out) {
                finding.samples_of(target).format_of(target);
            }
        },
    },
);

// A dynamic pass has no description of its attachments, so this is all that sees their counts.
rules!(
    #[inline]
    OfImage,
    &Image,
    Rule {
        ids: One("VkImageCreateInfo-samples-02258"),
        summary: "An image for attachments has a sample count that the device lacks for its format",
        help: HELP,
        check: |image, device, out| {
            use vk::ImageUsageFlags as Usage;
            // With extended usage, it may be a view's format that is rendered to.
            if image.samples != vk::SampleCountFlags::TYPE_1
                && image.usage.intersects(Usage::COLOR_ATTACHMENT | Usage::DEPTH_STENCIL_ATTACHMENT)
                && !image.flags.contains(vk::ImageCreateFlags::EXTENDED_USAGE)
                && let Some(finding) = format_has(image.samples, image.format, device, out)
            {
                finding
                    .field(path!(pCreateInfo.samples), image.samples)
                    .field(path!(pCreateInfo.format), image.format);
            }
        },
    },
);

pub const HELP: &str = "choose a count from the sampleCounts that \
    vkGetPhysicalDeviceImageFormatProperties gives for the format";

/// Gives the finding, if there is one, for the caller to add its fields to.
#[inline]
pub fn format_has<'a>(
    samples: vk::SampleCountFlags,
    format: vk::Format,
    device: &DeviceState,
    out: &'a mut Out,
) -> Option<&'a mut Draft> {
    let supported = device.sample_counts(format).filter(|it| !it.contains(samples))?;
    let message = format!("the device can't give {} {}", format.show(), samples_in_words(samples));
    Some(out.report(message).note(format!("the format supports {}", supported.show())))
}
