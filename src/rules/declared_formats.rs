//! The formats of a dynamic pass, as a pipeline or a secondary declares them ahead.

use vk::FormatFeatureFlags2 as Features;

use super::limits::color_count_fits;
use super::prelude::*;

/// The structure that holds them, and the formats.
type Declared<'a> = (Path, &'a RenderingFormats);

const VALUE_HELP: &str = "initialize it; VK_FORMAT_UNDEFINED stands for no attachment";
const FEATURE_HELP: &str = "choose a format by vkGetPhysicalDeviceFormatProperties";
const ASPECT_HELP: &str = "use VK_FORMAT_UNDEFINED for an aspect that the format lacks";
const SAME_HELP: &str = "give both the format of the one image, or one of them VK_FORMAT_UNDEFINED";

rule_table! { #[inline] OfPipeline: Declared;
    One("VkGraphicsPipelineCreateInfo-renderPass-06580") => colors(exists),
        "A pipeline's color format does not exist or is not enabled", VALUE_HELP;
    One("VkGraphicsPipelineCreateInfo-renderPass-06583") => exists(Slot::Depth),
        "A pipeline's depth format does not exist or is not enabled", VALUE_HELP;
    One("VkGraphicsPipelineCreateInfo-renderPass-06584") => exists(Slot::Stencil),
        "A pipeline's stencil format does not exist or is not enabled", VALUE_HELP;
    One("VkGraphicsPipelineCreateInfo-renderPass-06582") => colors(is_renderable),
        "A pipeline's color format can't be rendered to", FEATURE_HELP;
    One("VkGraphicsPipelineCreateInfo-renderPass-06585") => is_renderable(Slot::Depth),
        "A pipeline's depth format can't be rendered to", FEATURE_HELP;
    One("VkGraphicsPipelineCreateInfo-renderPass-06586") => is_renderable(Slot::Stencil),
        "A pipeline's stencil format can't be rendered to", FEATURE_HELP;
    One("VkGraphicsPipelineCreateInfo-renderPass-06587") => has_aspect(Slot::Depth),
        "A pipeline's depth format has no depth", ASPECT_HELP;
    One("VkGraphicsPipelineCreateInfo-renderPass-06588") => has_aspect(Slot::Stencil),
        "A pipeline's stencil format has no stencil", ASPECT_HELP;
    One("VkGraphicsPipelineCreateInfo-renderPass-06589") => are_one_format(),
        "A pipeline's depth and stencil formats differ", SAME_HELP;
}

rule_table! { OfSecondary: Declared;
    One("VkCommandBufferInheritanceRenderingInfo-pColorAttachmentFormats-06492") => colors(is_renderable),
        "An inherited color format can't be rendered to", FEATURE_HELP;
    One("VkCommandBufferInheritanceRenderingInfo-depthAttachmentFormat-06007") => is_renderable(Slot::Depth),
        "The inherited depth format can't be rendered to", FEATURE_HELP;
    One("VkCommandBufferInheritanceRenderingInfo-stencilAttachmentFormat-06199") => is_renderable(Slot::Stencil),
        "The inherited stencil format can't be rendered to", FEATURE_HELP;
    One("VkCommandBufferInheritanceRenderingInfo-depthAttachmentFormat-06540") => has_aspect(Slot::Depth),
        "The inherited depth format has no depth", ASPECT_HELP;
    One("VkCommandBufferInheritanceRenderingInfo-stencilAttachmentFormat-06541") => has_aspect(Slot::Stencil),
        "The inherited stencil format has no stencil", ASPECT_HELP;
    One("VkCommandBufferInheritanceRenderingInfo-depthAttachmentFormat-06200") => are_one_format(),
        "The inherited depth and stencil formats differ", SAME_HELP;
}

rule_table! { OfCustomResolve: Declared;
    One("VkCustomResolveCreateInfoEXT-colorAttachmentCount-11507") => count_fits(),
        "A custom resolve has more color formats than the device allows", "keep the count within maxColorAttachments";
    One("VkCustomResolveCreateInfoEXT-pColorAttachmentFormats-11510") => colors(is_renderable),
        "A custom resolve's color format can't be rendered to", FEATURE_HELP;
    One("VkCustomResolveCreateInfoEXT-depthAttachmentFormat-11509") => is_renderable(Slot::Depth),
        "A custom resolve's depth format can't be rendered to", FEATURE_HELP;
    One("VkCustomResolveCreateInfoEXT-stencilAttachmentFormat-11512") => is_renderable(Slot::Stencil),
        "A custom resolve's stencil format can't be rendered to", FEATURE_HELP;
    One("VkCustomResolveCreateInfoEXT-depthAttachmentFormat-11508") => has_aspect(Slot::Depth),
        "A custom resolve's depth format has no depth", ASPECT_HELP;
    One("VkCustomResolveCreateInfoEXT-stencilAttachmentFormat-11511") => has_aspect(Slot::Stencil),
        "A custom resolve's stencil format has no stencil", ASPECT_HELP;
    One("VkCustomResolveCreateInfoEXT-depthAttachmentFormat-11513") => are_one_format(),
        "A custom resolve's depth and stencil formats differ", SAME_HELP;
}

fn count_fits((holder, formats): Declared, device: &DeviceState, out: &mut Out) {
    color_count_fits((path!(holder, colorAttachmentCount), formats.color_count), device, out);
}

fn colors(
    check: fn(Slot, Declared, &DeviceState, &mut Out),
    it: Declared,
    device: &DeviceState,
    out: &mut Out,
) {
    (0..position(it.1.colors.len())).for_each(|index| check(Slot::Color(index), it, device, out));
}

fn exists(slot: Slot, (holder, formats): Declared, device: &DeviceState, out: &mut Out) {
    if let Some(format) =
        formats.of(slot).filter(|it| !device.admits(*it) && !device.enabled.is_beyond_tables())
    {
        out.report("this is no format on this device")
            .field(RenderingFormats::path(holder, slot), format);
    }
}

fn lacks_aspect(slot: Slot, format: vk::Format) -> bool {
    let facts = FormatFacts::of(format);
    !slot.is_color() && facts.is_known() && !facts.aspects().contains(slot.aspect())
}

fn is_renderable(slot: Slot, (holder, formats): Declared, device: &DeviceState, out: &mut Out) {
    let of_rendering = Step::Chained(vk::StructureType::PIPELINE_RENDERING_CREATE_INFO);
    let needed = match slot {
        // This structure's rule does not ask that linearColorAttachment be enabled.
        Slot::Color(_) if holder.steps().last() == Some(of_rendering) => {
            Features::COLOR_ATTACHMENT | Features::LINEAR_COLOR_ATTACHMENT_NV
        }
        Slot::Color(_) => device.color_features(),
        _ => Features::DEPTH_STENCIL_ATTACHMENT,
    };
    if let Some(format) =
        formats.of(slot).filter(|it| device.format_lacks(*it, needed) && !lacks_aspect(slot, *it))
    {
        out.report(format!("on this device, {slot} can't have this format"))
            .field(RenderingFormats::path(holder, slot), format);
    }
}

fn has_aspect(slot: Slot, (holder, formats): Declared, _: &DeviceState, out: &mut Out) {
    if let Some(format) = formats.of(slot).filter(|it| lacks_aspect(slot, *it)) {
        out.report(format!("this format lacks the aspect that {slot} is for"))
            .field(RenderingFormats::path(holder, slot), format);
    }
}

fn are_one_format((holder, formats): Declared, _: &DeviceState, out: &mut Out) {
    let (depth, stencil) = (FormatFacts::of(formats.depth), FormatFacts::of(formats.stencil));
    if formats.depth != formats.stencil && depth.has_depth() && stencil.has_stencil() {
        out.report("depth and stencil live in one image, but have two formats")
            .field(RenderingFormats::path(holder, Slot::Stencil), formats.stencil)
            .field(RenderingFormats::path(holder, Slot::Depth), formats.depth);
    }
}
