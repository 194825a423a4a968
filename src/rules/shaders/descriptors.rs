//! The view and layout that are written to a descriptor.

use vk::{
    DescriptorType as Type, ImageAspectFlags as Aspect, ImageLayout as Layout,
    ImageUsageFlags as Usage,
};

use crate::finding::Draft;
use crate::model::descriptors::ImageWrite;
use crate::registry::Field;
use crate::rules::prelude::*;
use crate::rules::views::shape::explain_usage;

pub const DEPTH_STENCIL: Aspect =
    Aspect::from_raw(Aspect::DEPTH.as_raw() | Aspect::STENCIL.as_raw());
const OF_DEPTH_STENCIL: Layouts = Layouts::COMBINED.or(Layouts::MIXED).or(Layouts::SEPARATE);
/// No descriptor for reading may have these. Newer layouts are given the benefit of the doubt.
const UNREADABLE: Layouts =
    Layouts::FRESH.or(Layouts::COLOR).or(Layouts::PRESENT).or(Layouts::of(&[
        Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
        Layout::DEPTH_ATTACHMENT_OPTIMAL,
        Layout::STENCIL_ATTACHMENT_OPTIMAL,
        Layout::ATTACHMENT_OPTIMAL,
        Layout::TRANSFER_SRC_OPTIMAL,
        Layout::TRANSFER_DST_OPTIMAL,
        Layout::FRAGMENT_DENSITY_MAP_OPTIMAL_EXT,
        Layout::FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR,
    ]));
const UNSAMPLED: Layouts = UNREADABLE.or(Layouts::LOCAL_READ);

const LAYOUT_HELP: &str = "give the layout that the image will have when the shader runs, such as \
    VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL";
const USAGE_HELP: &str = "add that usage to the image";

rule_table! { #[inline] Writes: &ImageWrite;
    One("VkDescriptorImageInfo-imageView-01976") => has_one_aspect(),
        "A descriptor's view has both depth and stencil",
        "make a second view of the image, with only the aspect that the shader reads";
    One("VkDescriptorImageInfo-imageLayout-09425") => suits_layout(DEPTH_STENCIL, Layouts::COLOR),
        "A descriptor has a view of depth or stencil, in the layout for colors", LAYOUT_HELP;
    One("VkDescriptorImageInfo-imageLayout-09426") => suits_layout(Aspect::COLOR, OF_DEPTH_STENCIL),
        "A descriptor has a view of color, in a layout for depth or stencil", LAYOUT_HELP;
    One("VkWriteDescriptorSet-descriptorType-04149") => is_readable(Type::SAMPLED_IMAGE, UNSAMPLED),
        "A sampled image's descriptor has a layout that can't be sampled", LAYOUT_HELP;
    One("VkWriteDescriptorSet-descriptorType-04150") => is_readable(Type::COMBINED_IMAGE_SAMPLER, UNSAMPLED),
        "A combined image sampler's descriptor has a layout that can't be sampled", LAYOUT_HELP;
    One("VkWriteDescriptorSet-descriptorType-04151") => is_readable(Type::INPUT_ATTACHMENT, UNREADABLE),
        "An input attachment's descriptor has a layout that can't be read", LAYOUT_HELP;
    One("VkWriteDescriptorSet-descriptorType-00337") => has_usage(&[Type::SAMPLED_IMAGE, Type::COMBINED_IMAGE_SAMPLER], Usage::SAMPLED),
        "A descriptor for sampling has a view without the sampled usage", USAGE_HELP;
    One("VkWriteDescriptorSet-descriptorType-00338") => has_usage(&[Type::INPUT_ATTACHMENT], Usage::INPUT_ATTACHMENT),
        "An input attachment's descriptor has a view without that usage", USAGE_HELP;
    One("VkWriteDescriptorSet-descriptorType-00336") => is_not_swizzled(),
        "A descriptor of a storage image or an input attachment has a swizzled view",
        "make a view with VK_COMPONENT_SWIZZLE_IDENTITY, and swizzle in the shader";
    One("VkWriteDescriptorSet-descriptorType-07683") => has_view(),
        "A descriptor that can't be null has no view", "give it a view; nullDescriptor does not cover this type";
    One("VkWriteDescriptorSet-descriptorType-06450") => has_no_min_lod(),
        "An input attachment's descriptor has a view with a smallest level of detail",
        "make a view without VkImageViewMinLodCreateInfoEXT";
}

/// Inlined, so that no rule has to set up its `Out` in memory for a valid write.
#[inline(always)]
fn report<'o>(it: &ImageWrite, message: String, first: Field, out: &'o mut Out) -> &'o mut Draft {
    describe(out.report(message), it, first)
}

/// Names the view and the layout, `first` of them first.
#[cold]
#[inline(never)]
fn describe<'d>(finding: &'d mut Draft, it: &ImageWrite, first: Field) -> &'d mut Draft {
    let view = it.view.map_or("VK_NULL_HANDLE".to_owned(), |view| view.show());
    let mut fields = [(Field::imageView, view), (Field::imageLayout, it.layout.show())];
    fields.sort_by_key(|it| it.0 != first);
    for (field, value) in fields {
        match it.path {
            Some(path) => {
                finding.fields.push((path!(path, pImageInfo[it.index]).member(field), value))
            }
            None => _ = finding.note(format!("in the template's data, {field} is {value}")),
        }
    }
    it.view.map(|view| finding.object(view));
    let element = it.run.element.saturating_add(it.index);
    finding.note(format!("it is written to element {element} of binding {}", it.run.binding))
}

#[inline(always)]
fn has_one_aspect(it: &ImageWrite, _: &DeviceState, out: &mut Out) {
    if it.view.is_some_and(|it| it.aspects.contains(DEPTH_STENCIL)) {
        report(
            it,
            "a shader reads depth or stencil, but this view has both".into(),
            Field::imageView,
            out,
        );
    }
}

#[inline(always)]
fn clashes(aspects: Aspect, layouts: Layouts, it: &ImageWrite) -> bool {
    layouts.has(it.layout) && it.view.is_some_and(|it| it.aspects.intersects(aspects))
}

#[inline(always)]
fn suits_layout(
    aspects: Aspect,
    layouts: Layouts,
    it: &ImageWrite,
    _: &DeviceState,
    out: &mut Out,
) {
    if let Some(view) = it.view.filter(|_| clashes(aspects, layouts, it)) {
        let message = format!("this layout is not for a view of {}", view.aspects.show());
        report(it, message, Field::imageLayout, out);
    }
}

#[inline(always)]
fn is_readable(of_type: Type, wrong: Layouts, it: &ImageWrite, _: &DeviceState, out: &mut Out) {
    if it.descriptor_type == of_type
        && wrong.has(it.layout)
        && it.view.is_some()
        && !clashes(DEPTH_STENCIL, Layouts::COLOR, it)
        && !clashes(Aspect::COLOR, OF_DEPTH_STENCIL, it)
    {
        let verb =
            if of_type == Type::INPUT_ATTACHMENT { "read an input" } else { "sample an image" };
        report(it, format!("no shader can {verb} in this layout"), Field::imageLayout, out);
    }
}

#[inline(always)]
fn has_usage(types: &[Type], usage: Usage, it: &ImageWrite, _: &DeviceState, out: &mut Out) {
    // The usage of a view with both aspects is what they have in common, which would mislead.
    if let Some(view) = it.view.filter(|it| !it.usage.contains(usage))
        && types.contains(&it.descriptor_type)
        && !view.aspects.contains(DEPTH_STENCIL)
    {
        let message = format!("this descriptor needs a view with {}", usage.show());
        explain_usage(report(it, message, Field::imageView, out), view, usage);
    }
}

#[inline(always)]
fn is_not_swizzled(it: &ImageWrite, _: &DeviceState, out: &mut Out) {
    if matches!(it.descriptor_type, Type::STORAGE_IMAGE | Type::INPUT_ATTACHMENT)
        && it.view.is_some_and(|it| !it.has_identity_swizzle)
    {
        report(it, "only a view that is sampled may have a swizzle".into(), Field::imageView, out);
    }
}

#[inline(always)]
fn has_view(it: &ImageWrite, _: &DeviceState, out: &mut Out) {
    const NEVER_NULL: [Type; 3] =
        [Type::INPUT_ATTACHMENT, Type::SAMPLE_WEIGHT_IMAGE_QCOM, Type::BLOCK_MATCH_IMAGE_QCOM];
    if it.view.is_none() && NEVER_NULL.contains(&it.descriptor_type) {
        report(it, "a descriptor of this type needs a view".into(), Field::imageView, out);
    }
}

#[inline(always)]
fn has_no_min_lod(it: &ImageWrite, _: &DeviceState, out: &mut Out) {
    if it.descriptor_type == Type::INPUT_ATTACHMENT && it.view.is_some_and(|it| it.has_min_lod) {
        report(
            it,
            "the view of an input attachment has a minLod above 0".into(),
            Field::imageView,
            out,
        );
    }
}
