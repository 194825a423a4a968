//! A framebuffer's density map and shading rate attachments.

use vk::{ImageCreateFlags as Flags, ImageUsageFlags as Usage};

use super::members::{Member, USAGE_HELP, has_usage};
use crate::registry::Field;
use crate::rules::prelude::*;

const SIZE_HELP: &str = "size it as the framebuffer divided by the texel size, rounded up";
const LAYER_HELP: &str = "give it one layer for all, or one for each layer that is rendered";
const RATE_USAGE: Usage = Usage::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR;

/// Whether any of these rules can apply.
#[inline]
pub fn concern(it: Member) -> bool {
    it.pass.density_map.is_some() || it.attachment.roles.has(Role::ShadingRate)
}

rule_table! { OfViews: Member;
    One("VkFramebufferCreateInfo-pAttachments-02552") => map_is_not_subsampled(),
        "A framebuffer's density map is itself subsampled",
        "give VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT to the images that are rendered to, and not to the map";
    One("VkFramebufferCreateInfo-renderPass-02553") => others_are_subsampled(),
        "A framebuffer with a density map has an image that is not subsampled",
        "create the image with VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT, or enable fragmentDensityMapNonSubsampledImages";
    One("VkFramebufferCreateInfo-renderPass-02746") => map_has_layers(),
        "A framebuffer's density map has neither one layer nor one for each view", LAYER_HELP;
    One("VkFramebufferCreateInfo-pAttachments-02555") => map_covers(Axis::X),
        "A density map is too narrow for its framebuffer", SIZE_HELP;
    One("VkFramebufferCreateInfo-pAttachments-02556") => map_covers(Axis::Y),
        "A density map is too short for its framebuffer", SIZE_HELP;
    One("VkFramebufferCreateInfo-flags-04548") => has_usage(&[Role::ShadingRate], RATE_USAGE),
        "A shading rate view lacks the usage for that", USAGE_HELP;
    One("VkFramebufferCreateInfo-flags-04537") => rate_has_layers(true),
        "A shading rate view has several layers, but too few for the view masks", LAYER_HELP;
    One("VkFramebufferCreateInfo-flags-04538") => rate_has_layers(false),
        "A shading rate view has several layers, but fewer than its framebuffer", LAYER_HELP;
    One("VkFramebufferCreateInfo-flags-04539") => rate_covers(Axis::X),
        "A shading rate view is too narrow for its framebuffer", SIZE_HELP;
    One("VkFramebufferCreateInfo-flags-04540") => rate_covers(Axis::Y),
        "A shading rate view is too short for its framebuffer", SIZE_HELP;
}

rule_table! { OfPromises: Member;
    One("VkFramebufferCreateInfo-flags-03196") => map_covers(Axis::X),
        "A promised density map is too narrow for its framebuffer", SIZE_HELP;
    One("VkFramebufferCreateInfo-flags-03197") => map_covers(Axis::Y),
        "A promised density map is too short for its framebuffer", SIZE_HELP;
    One("VkFramebufferCreateInfo-flags-04549") => has_usage(&[Role::ShadingRate], RATE_USAGE),
        "A shading rate image is promised without the usage for that", USAGE_HELP;
    One("VkFramebufferCreateInfo-flags-04587") => rate_has_layers(true),
        "A promised shading rate image has several layers, but too few for the view masks", LAYER_HELP;
    One("VkFramebufferCreateInfo-flags-04545") => rate_has_layers(false),
        "A promised shading rate image has several layers, but fewer than its framebuffer", LAYER_HELP;
    One("VkFramebufferCreateInfo-flags-04543") => rate_covers(Axis::X),
        "A promised shading rate image is too narrow for its framebuffer", SIZE_HELP;
    One("VkFramebufferCreateInfo-flags-04544") => rate_covers(Axis::Y),
        "A promised shading rate image is too short for its framebuffer", SIZE_HELP;
}

fn is_map(it: Member) -> bool {
    it.attachment.roles.has(Role::DensityMap)
}

fn is_subsampled(it: Member) -> bool {
    it.view().is_some_and(|view| view.image.flags.contains(Flags::SUBSAMPLED_EXT))
}

fn map_is_not_subsampled(it: Member, _: &DeviceState, out: &mut Out) {
    if is_map(it) && is_subsampled(it) {
        it.report("is the density map, but is subsampled".into(), Field::flags, String::new(), out);
    }
}

fn others_are_subsampled(it: Member, device: &DeviceState, out: &mut Out) {
    if it.pass.used_density_map().is_some()
        && !device.has(Feature::fragmentDensityMapNonSubsampledImages)
        && !is_map(it)
        && !is_subsampled(it)
    {
        let problem = "is not subsampled, but the pass has a density map";
        it.report(problem.into(), Field::flags, String::new(), out);
    }
}

fn map_has_layers(it: Member, _: &DeviceState, out: &mut Out) {
    let Some(layers) = it.layers().filter(|layers| is_map(it) && *layers != 1) else { return };
    let per_layer = newer::RENDER_PASS_CREATE_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE;
    if it.pass.all_views != 0 {
        it.has_layers(layers_reached(it.pass.all_views), out);
    } else if !it.pass.flags.contains(per_layer) {
        let problem = format!("is the density map and has {layers} layers, but there is one view");
        it.report(problem, Field::layerCount, layers.show(), out);
    }
}

fn map_covers(axis: Axis, it: Member, device: &DeviceState, out: &mut Out) {
    if let Some(limits) = device.properties.density_map.as_ref().filter(|_| is_map(it)) {
        covers_by(axis.size(limits.max_fragment_density_texel_size), axis, it, out);
    }
}

fn rate_has_layers(is_multiview: bool, it: Member, _: &DeviceState, out: &mut Out) {
    let views = it.pass.all_views;
    if it.attachment.roles.has(Role::ShadingRate)
        && it.layers() != Some(1)
        && (views != 0) == is_multiview
    {
        it.has_layers(
            if is_multiview { layers_reached(views) } else { it.framebuffer.layers },
            out,
        );
    }
}

fn rate_covers(axis: Axis, it: Member, device: &DeviceState, out: &mut Out) {
    let mip = it.view().map_or(0, |view| view.base_mip);
    if it.attachment.roles.has(Role::ShadingRate) && !device.allows_small_rate_image(mip) {
        covers_by(axis.size(it.attachment.largest_rate_texel), axis, it, out);
    }
}

fn covers_by(texel: u32, axis: Axis, it: Member, out: &mut Out) {
    if texel != 0 {
        it.spans(axis, axis.size(it.framebuffer.extent).div_ceil(texel), out);
    }
}
