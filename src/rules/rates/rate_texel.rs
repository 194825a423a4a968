//! How many pixels one texel of a shading rate attachment stands for, in both kinds of pass.

use crate::rules::prelude::*;

/// A `shadingRateAttachmentTexelSize`, and the field that it is.
type Texel = (Path, vk::Extent2D);

fn power_of_two(axis: Axis, (at, texel): Texel, out: &mut Out) {
    if !axis.size(texel).is_power_of_two() {
        out.report(format!("the texel's {} is not a power of two", axis.size_name()))
            .field(axis.size_path(at), axis.size(texel));
    }
}

fn not_too_large(axis: Axis, (at, texel): Texel, device: &DeviceState, out: &mut Out) {
    let Some(limits) = &device.properties.shading_rate else { return };
    let limit = limits.max_fragment_shading_rate_attachment_texel_size;
    if axis.size(texel) > axis.size(limit) {
        out.report(format!("the texel's {} is above the device's limit", axis.size_name()))
            .field(axis.size_path(at), axis.size(texel))
            .note(format!("maxFragmentShadingRateAttachmentTexelSize is {}", limit.show()));
    }
}

fn not_too_small(axis: Axis, (at, texel): Texel, device: &DeviceState, out: &mut Out) {
    let Some(limits) = &device.properties.shading_rate else { return };
    let limit = limits.min_fragment_shading_rate_attachment_texel_size;
    if axis.size(texel) < axis.size(limit) {
        out.report(format!("the texel's {} is below the device's limit", axis.size_name()))
            .field(axis.size_path(at), axis.size(texel))
            .note(format!("minFragmentShadingRateAttachmentTexelSize is {}", limit.show()));
    }
}

fn not_too_long(axis: Axis, (at, texel): Texel, device: &DeviceState, out: &mut Out) {
    let Some(limits) = &device.properties.shading_rate else { return };
    let limit = limits.max_fragment_shading_rate_attachment_texel_size_aspect_ratio;
    let across = if axis == Axis::X { Axis::Y } else { Axis::X };
    if let Some(ratio) = axis.size(texel).checked_div(across.size(texel)).filter(|it| *it > limit) {
        out.report(format!(
            "the texel's {} is {ratio} times its {}",
            axis.size_name(),
            across.size_name()
        ))
        .field(at, texel)
        .note(format!("maxFragmentShadingRateAttachmentTexelSizeAspectRatio is {limit}"));
    }
}

rules!(
    RateTexel,
    Texel,
    Rule {
        ids: Kinds(
            "VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04525",
            "VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06149"
        ),
        summary: "A shading rate texel's width is not a power of two",
        help: "use a power of two, such as 8 or 16",
        check: |texel, _, out| power_of_two(Axis::X, texel, out),
    },
    Rule {
        ids: Kinds(
            "VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04526",
            "VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06150"
        ),
        summary: "A shading rate texel is wider than the device allows",
        help: "stay within maxFragmentShadingRateAttachmentTexelSize",
        check: |texel, device, out| not_too_large(Axis::X, texel, device, out),
    },
    Rule {
        ids: Kinds(
            "VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04527",
            "VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06151"
        ),
        summary: "A shading rate texel is narrower than the device allows",
        help: "use at least minFragmentShadingRateAttachmentTexelSize",
        check: |texel, device, out| not_too_small(Axis::X, texel, device, out),
    },
    Rule {
        ids: Kinds(
            "VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04528",
            "VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06152"
        ),
        summary: "A shading rate texel's height is not a power of two",
        help: "use a power of two, such as 8 or 16",
        check: |texel, _, out| power_of_two(Axis::Y, texel, out),
    },
    Rule {
        ids: Kinds(
            "VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04529",
            "VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06153"
        ),
        summary: "A shading rate texel is taller than the device allows",
        help: "stay within maxFragmentShadingRateAttachmentTexelSize",
        check: |texel, device, out| not_too_large(Axis::Y, texel, device, out),
    },
    Rule {
        ids: Kinds(
            "VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04530",
            "VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06154"
        ),
        summary: "A shading rate texel is shorter than the device allows",
        help: "use at least minFragmentShadingRateAttachmentTexelSize",
        check: |texel, device, out| not_too_small(Axis::Y, texel, device, out),
    },
    Rule {
        ids: Kinds(
            "VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04531",
            "VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06155"
        ),
        summary: "A shading rate texel is too wide for its height",
        help: "make the texel nearer to a square",
        check: |texel, device, out| not_too_long(Axis::X, texel, device, out),
    },
    Rule {
        ids: Kinds(
            "VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04532",
            "VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-06156"
        ),
        summary: "A shading rate texel is too tall for its width",
        help: "make the texel nearer to a square",
        check: |texel, device, out| not_too_long(Axis::Y, texel, device, out),
    },
);
