//! A view whose usage or flags give it a part in passes.

use vk::{FormatFeatureFlags2 as Able, ImageUsageFlags as Usage, ImageViewCreateFlags as Flags};

use super::has_feature_for;
use crate::finding::Draft;
use crate::rules::prelude::*;

const RATE: Usage = Usage::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR;
const AS_COLOR: Able =
    Able::from_raw(Able::COLOR_ATTACHMENT.as_raw() | Able::LINEAR_COLOR_ATTACHMENT_NV.as_raw());
const FORMAT_HELP: &str = "choose a format and tiling that vkGetPhysicalDeviceFormatProperties allows for \
    this; if no pass has the view, chain a VkImageViewUsageCreateInfo without the bit";

rule_table! { #[inline] Usable: &ViewRequest;
    One("VkImageViewCreateInfo-usage-08931") => can_be(Usage::COLOR_ATTACHMENT, AS_COLOR, "a color attachment"),
        "A view has color attachment usage, but its format can't be rendered to", FORMAT_HELP;
    One("VkImageViewCreateInfo-usage-02277")
        => can_be(Usage::DEPTH_STENCIL_ATTACHMENT, Able::DEPTH_STENCIL_ATTACHMENT, "a depth and stencil attachment"),
        "A view has depth and stencil attachment usage, but its format can't be rendered to", FORMAT_HELP;
    One("VkImageViewCreateInfo-usage-08932") => can_be_input(),
        "A view has input attachment usage, but its format can't be an attachment", FORMAT_HELP;
    One("VkImageViewCreateInfo-usage-04550") => can_be_rates(),
        "A view has shading rate usage, but its format can't hold shading rates", FORMAT_HELP;
}

fn cite_usage(finding: &mut Draft, it: &ViewRequest) {
    let image = &it.view.image;
    match it.usage_at {
        Some(at) => finding.field(at, it.view.usage).object(image),
        None => finding
            .field(path!(pCreateInfo.image), image)
            .note(format!("the view inherits its usage from the image: {}", it.view.usage.show())),
    };
}

fn can_be(
    usage: Usage,
    needed: Able,
    role: &str,
    it: &ViewRequest,
    device: &DeviceState,
    out: &mut Out,
) {
    let view = &it.view;
    if view.usage.contains(usage)
        && view.format_features(device).is_some_and(|it| !it.intersects(needed))
    {
        let (format, tiling) = (view.format.show(), view.image.tiling.show());
        let finding = out.report(format!("on this device, {format} can't be {role} with {tiling}"));
        cite_usage(finding.field(path!(pCreateInfo.format), view.format), it);
    }
}

fn can_be_input(it: &ViewRequest, device: &DeviceState, out: &mut Out) {
    // With one of these usages, its own rule says the same.
    if !it.view.usage.intersects(Usage::COLOR_ATTACHMENT | Usage::DEPTH_STENCIL_ATTACHMENT) {
        let needed = AS_COLOR | Able::DEPTH_STENCIL_ATTACHMENT;
        can_be(Usage::INPUT_ATTACHMENT, needed, "an input attachment", it, device, out);
    }
}

fn can_be_rates(it: &ViewRequest, device: &DeviceState, out: &mut Out) {
    if device.has(Feature::attachmentFragmentShadingRate) {
        let needed = Able::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR;
        can_be(RATE, needed, "a shading rate attachment", it, device, out);
    }
}

const DYNAMIC: Flags = Flags::FRAGMENT_DENSITY_MAP_DYNAMIC_EXT;
const DEFERRED: Flags = Flags::FRAGMENT_DENSITY_MAP_DEFERRED_EXT;
const FEATURE_HELP: &str = "enable the feature, or drop the flag";

rule_table! { #[inline] ForRates: &ViewRequest;
    One("VkImageViewCreateInfo-image-02086") => is_flat(),
        "A view of a shading rate image is not 2D", "use VK_IMAGE_VIEW_TYPE_2D or VK_IMAGE_VIEW_TYPE_2D_ARRAY";
    One("VkImageViewCreateInfo-attachmentFragmentShadingRate-12386") => has_rate_feature(),
        "A view has shading rate usage, without the feature",
        "enable the attachmentFragmentShadingRate feature, or drop the usage";
    One("VkImageViewCreateInfo-usage-04551") => has_one_rate_layer(),
        "A view for shading rates has several layers, on a device that takes one",
        "give it one layer, which then serves every layer of the pass";
    One("VkImageViewCreateInfo-flags-02572") => may_have(DYNAMIC, Feature::fragmentDensityMapDynamic),
        "A view is a dynamic density map, without the feature", FEATURE_HELP;
    One("VkImageViewCreateInfo-flags-03567") => may_have(DEFERRED, Feature::fragmentDensityMapDeferred),
        "A view is a deferred density map, without the feature", FEATURE_HELP;
    One("VkImageViewCreateInfo-flags-03568") => is_read_once(),
        "A view is both a dynamic and a deferred density map",
        "keep the dynamic flag to have the device read it, or the deferred one to have the host read it";
    One("VkImageViewCreateInfo-image-03569") => has_few_subsampled_layers(),
        "A view of a subsampled texture has more layers than the device samples",
        "give it fewer layers, or drop the image's sampled usage";
}

fn is_flat(it: &ViewRequest, _: &DeviceState, out: &mut Out) {
    use vk::ImageViewType as Type;
    let view = &it.view;
    // An image that is not 2D has been reported, and can have no such view.
    if view.image.usage.contains(RATE)
        && view.image.image_type == vk::ImageType::TYPE_2D
        && !matches!(view.view_type, Type::TYPE_2D | Type::TYPE_2D_ARRAY)
    {
        out.report(format!("{} has shading rate usage, so its views must be 2D", view.image))
            .field(path!(pCreateInfo.viewType), view.view_type)
            .field(path!(pCreateInfo.image), &view.image);
    }
}

fn has_rate_feature(it: &ViewRequest, device: &DeviceState, out: &mut Out) {
    // That extension's shading rate images have the same bit.
    if it.view.usage.contains(RATE)
        && !device.has(Feature::attachmentFragmentShadingRate)
        && !device.has_extension(Extension::VK_NV_shading_rate_image)
    {
        let problem = "shading rate usage needs the attachmentFragmentShadingRate feature";
        cite_usage(out.report(problem), it);
    }
}

const LAYER_COUNT: Path = path!(pCreateInfo.subresourceRange.layerCount);

fn has_one_rate_layer(it: &ViewRequest, device: &DeviceState, out: &mut Out) {
    let (limits, count) = (device.properties.shading_rate.as_ref(), it.view.layer_count);
    if it.view.usage.contains(RATE)
        && count > 1
        && device.has(Feature::attachmentFragmentShadingRate)
        && limits.is_some_and(|it| it.layered_shading_rate_attachments == vk::FALSE)
    {
        let finding = out
            .report("on this device, a view with shading rate usage must have one layer")
            .field(LAYER_COUNT, count)
            .note("layeredShadingRateAttachments is VK_FALSE");
        cite_usage(finding, it);
    }
}

fn may_have(flag: Flags, feature: Feature, it: &ViewRequest, device: &DeviceState, out: &mut Out) {
    if it.flags.contains(flag) {
        has_feature_for((feature, flag), (path!(pCreateInfo.flags), it.flags), device, out);
    }
}

fn is_read_once(it: &ViewRequest, _: &DeviceState, out: &mut Out) {
    if it.flags.contains(DYNAMIC | DEFERRED) {
        out.report("a density map can't be both dynamic and deferred")
            .field(path!(pCreateInfo.flags), it.flags);
    }
}

fn has_few_subsampled_layers(it: &ViewRequest, device: &DeviceState, out: &mut Out) {
    let Some(limits) = &device.properties.subsampling else { return };
    let (image, limit) = (&it.view.image, limits.max_subsampled_array_layers);
    if image.flags.contains(vk::ImageCreateFlags::SUBSAMPLED_EXT)
        && image.usage.contains(Usage::SAMPLED)
        && it.view.layer_count > limit
    {
        out.report(format!("{image} is subsampled and sampled, and this view has too many layers"))
            .field(LAYER_COUNT, it.view.layer_count)
            .field(path!(pCreateInfo.image), image)
            .note(format!("maxSubsampledArrayLayers is {limit}"));
    }
}
