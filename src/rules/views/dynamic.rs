//! The views of a dynamic pass, and the layouts that it states for them.

use vk::{ImageLayout as Layout, ImageUsageFlags as Usage};

use super::members::{LAYER_HELP, USAGE_HELP};
use super::shape::{
    FLAT_HELP, Handed, MIP_HELP, SWIZZLE_HELP, has_no_swizzle, has_one_mip, has_usage, is_flat,
};
use crate::rules::prelude::*;

#[derive(Clone, Copy)]
pub struct Given<'a> {
    rendering: &'a Rendering,
    slot: &'a Slot,
    is_resolve: bool,
    view: &'a Shared<ImageView>,
    layout: Layout,
    layouts: Layouts,
}

impl Handed for Given<'_> {
    #[inline]
    fn view(&self) -> &Shared<ImageView> {
        self.view
    }

    #[inline(always)]
    fn path(&self) -> Path {
        self.place().view_path()
    }
}

impl Given<'_> {
    #[inline(always)]
    fn place(&self) -> ViewPlace {
        if self.is_resolve {
            ViewPlace::Resolved(*self.slot)
        } else {
            ViewPlace::Rendered(*self.slot)
        }
    }
}

#[inline]
pub fn check(rendering: &Rendering, device: &DeviceState, findings: &mut Findings) {
    for attachment in &rendering.attachments {
        let slot = &attachment.slot;
        let given = |is_resolve, view, layout| Given {
            rendering,
            slot,
            is_resolve,
            view,
            layout,
            layouts: Layouts::one(layout),
        };
        if let Some(view) = attachment.view.get() {
            let it = given(false, view, attachment.layout);
            Rendered::check(it, device, findings);
            match slot {
                Slot::Color(_) => Color::check(it, device, findings),
                Slot::Depth => Depth::check(it, device, findings),
                Slot::Stencil => Stencil::check(it, device, findings),
            }
        }
        if let Some(view) = attachment.resolve_view.get() {
            let it = given(true, view, attachment.resolve_layout);
            Resolved::check(it, device, findings);
            match slot {
                Slot::Color(_) => ColorResolve::check(it, device, findings),
                Slot::Depth => DepthResolve::check(it, device, findings),
                Slot::Stencil => StencilResolve::check(it, device, findings),
            }
        }
    }
}

const ANY_HELP: &str = "state the layout that the image has during the pass, such as \
    VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL; a dynamic pass makes no transition, so use barriers";
const COLOR_HELP: &str = "use VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL";
const DEPTH_HELP: &str = "use VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL";
const ASPECT_HELP: &str =
    "leave this attachment null, or give it a view whose format has the aspect";

const NOT_RENDERED_IN: Layouts = Layouts::FRESH
    .or(Layouts::SAMPLED)
    .or(Layouts::of(&[Layout::TRANSFER_SRC_OPTIMAL, Layout::TRANSFER_DST_OPTIMAL]));
const RATE: Layouts = Layouts::one(Layout::FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR);
const DENSITY: Layouts = Layouts::one(Layout::FRAGMENT_DENSITY_MAP_OPTIMAL_EXT);
const SEPARATE_READ_ONLY: Layouts =
    Layouts::of(&[Layout::DEPTH_READ_ONLY_OPTIMAL, Layout::STENCIL_READ_ONLY_OPTIMAL]);
const DEPTH_USAGE: Usage = Usage::DEPTH_STENCIL_ATTACHMENT;

rule_table! { #[inline] Rendered: Given;
    One("VkRenderingAttachmentInfo-imageView-06135") => avoids(NOT_RENDERED_IN),
        "An attachment is in a layout that can't be rendered to", ANY_HELP;
    One("VkRenderingAttachmentInfo-imageView-06138") => avoids_rate_layout(true),
        "An attachment is in NVIDIA's layout for shading rate images", ANY_HELP;
    One("VkRenderingAttachmentInfo-imageView-06143") => avoids_rate_layout(false),
        "An attachment is in the layout for shading rates", ANY_HELP;
    One("VkRenderingAttachmentInfo-imageView-06140") => avoids(DENSITY),
        "An attachment is in the layout for density maps", ANY_HELP;
    One("VkRenderingAttachmentInfo-imageView-06145") => avoids(Layouts::PRESENT),
        "An attachment is in the layout for presenting", ANY_HELP;
    One("VkRenderingAttachmentInfo-imageView-12470") => is_flat(),
        "A dynamic pass renders to a 3D view", FLAT_HELP;
    One("VkRenderingAttachmentInfo-imageView-12486") => has_one_mip(),
        "A dynamic pass renders to a view of several mip levels", MIP_HELP;
}

rule_table! { Resolved: Given;
    One("VkRenderingAttachmentInfo-imageView-06136") => avoids(NOT_RENDERED_IN.and_also(Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL)),
        "A resolve view is in a layout that can't be resolved to", ANY_HELP;
    One("VkRenderingAttachmentInfo-imageView-06137") => avoids(SEPARATE_READ_ONLY),
        "A resolve view is in a layout for reading depth or stencil", ANY_HELP;
    One("VkRenderingAttachmentInfo-imageView-06142") => avoids(Layouts::one(Layout::READ_ONLY_OPTIMAL)),
        "A resolve view is in the generic read-only layout", ANY_HELP;
    One("VkRenderingAttachmentInfo-imageView-06139") => avoids_rate_layout(true),
        "A resolve view is in NVIDIA's layout for shading rate images", ANY_HELP;
    One("VkRenderingAttachmentInfo-imageView-06144") => avoids_rate_layout(false),
        "A resolve view is in the layout for shading rates", ANY_HELP;
    One("VkRenderingAttachmentInfo-imageView-06141") => avoids(DENSITY),
        "A resolve view is in the layout for density maps", ANY_HELP;
    One("VkRenderingAttachmentInfo-imageView-06146") => avoids(Layouts::PRESENT),
        "A resolve view is in the layout for presenting", ANY_HELP;
    One("VkRenderingAttachmentInfo-resolveImageView-12471") => is_flat(),
        "A dynamic pass resolves to a 3D view", FLAT_HELP;
    One("VkRenderingAttachmentInfo-resolveImageView-12487") => has_one_mip(),
        "A dynamic pass resolves to a view of several mip levels", MIP_HELP;
}

rule_table! { #[inline] Color: Given;
    One("VkRenderingInfo-colorAttachmentCount-06087") => has_usage(Usage::COLOR_ATTACHMENT),
        "A color view lacks the color attachment usage", USAGE_HELP;
    One("VkRenderingInfo-colorAttachmentCount-09479") => has_no_swizzle(),
        "A color view swizzles its components", SWIZZLE_HELP;
    One("VkRenderingInfo-viewMask-10859") => has_layers(),
        "A color view or its resolve has fewer layers than the pass", LAYER_HELP;
    One("VkRenderingInfo-viewMask-12403") => has_views(),
        "A color view or its resolve has too few layers for the view mask", LAYER_HELP;
    One("VkRenderingInfo-colorAttachmentCount-06090") => avoids(Layouts::COMBINED),
        "A color view is in a depth/stencil layout", COLOR_HELP;
    One("VkRenderingInfo-colorAttachmentCount-06096") => avoids(Layouts::MIXED),
        "A color view is in a half read-only depth/stencil layout", COLOR_HELP;
    One("VkRenderingInfo-colorAttachmentCount-06100") => avoids(Layouts::SEPARATE),
        "A color view is in a layout for depth or for stencil", COLOR_HELP;
}

rule_table! { ColorResolve: Given;
    One("VkRenderingInfo-colorAttachmentCount-09476") => has_usage(Usage::COLOR_ATTACHMENT),
        "A color's resolve view lacks the color attachment usage", USAGE_HELP;
    One("VkRenderingInfo-colorAttachmentCount-09480") => has_no_swizzle(),
        "A color's resolve view swizzles its components", SWIZZLE_HELP;
    One("VkRenderingInfo-viewMask-10859") => has_layers(),
        "A color view or its resolve has fewer layers than the pass", LAYER_HELP;
    One("VkRenderingInfo-viewMask-12403") => has_views(),
        "A color view or its resolve has too few layers for the view mask", LAYER_HELP;
    One("VkRenderingInfo-colorAttachmentCount-06091") => avoids(Layouts::COMBINED),
        "A color's resolve view is in a depth/stencil layout", COLOR_HELP;
    One("VkRenderingInfo-colorAttachmentCount-06097") => avoids(Layouts::MIXED),
        "A color's resolve view is in a half read-only depth/stencil layout", COLOR_HELP;
    One("VkRenderingInfo-colorAttachmentCount-06101") => avoids(Layouts::SEPARATE),
        "A color's resolve view is in a layout for depth or for stencil", COLOR_HELP;
}

rule_table! { #[inline] Depth: Given;
    One("VkRenderingInfo-pDepthAttachment-06547") => has_aspect("depth", FormatFacts::has_depth),
        "The depth view has a format without depth", ASPECT_HELP;
    One("VkRenderingInfo-pDepthAttachment-06088") => has_usage(DEPTH_USAGE),
        "The depth view lacks the depth/stencil usage", USAGE_HELP;
    One("VkRenderingInfo-pDepthAttachment-09481") => has_no_swizzle(),
        "The depth view swizzles its components", SWIZZLE_HELP;
    One("VkRenderingInfo-viewMask-10860") => has_layers(),
        "The depth view or its resolve has fewer layers than the pass", LAYER_HELP;
    One("VkRenderingInfo-viewMask-12404") => has_views(),
        "The depth view or its resolve has too few layers for the view mask", LAYER_HELP;
    One("VkRenderingInfo-pDepthAttachment-06092") => avoids(Layouts::COLOR),
        "The depth view is in the color layout", DEPTH_HELP;
    One("VkRenderingInfo-pDepthAttachment-07732") => avoids(Layouts::STENCIL),
        "The depth view is in a layout for stencil", DEPTH_HELP;
}

rule_table! { DepthResolve: Given;
    One("VkRenderingInfo-pDepthAttachment-09477") => has_usage(DEPTH_USAGE),
        "Depth's resolve view lacks the depth/stencil usage", USAGE_HELP;
    One("VkRenderingInfo-pDepthAttachment-09482") => has_no_swizzle(),
        "Depth's resolve view swizzles its components", SWIZZLE_HELP;
    One("VkRenderingInfo-viewMask-10860") => has_layers(),
        "The depth view or its resolve has fewer layers than the pass", LAYER_HELP;
    One("VkRenderingInfo-viewMask-12404") => has_views(),
        "The depth view or its resolve has too few layers for the view mask", LAYER_HELP;
    One("VkRenderingInfo-pDepthAttachment-06093") => avoids(Layouts::COLOR),
        "Depth's resolve view is in the color layout", DEPTH_HELP;
    One("VkRenderingInfo-pDepthAttachment-06098") => avoids(Layouts::one(Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL)),
        "Depth's resolve view is in a layout in which depth is read-only", DEPTH_HELP;
    One("VkRenderingInfo-pDepthAttachment-07733") => avoids(Layouts::STENCIL),
        "Depth's resolve view is in a layout for stencil", DEPTH_HELP;
}

rule_table! { Stencil: Given;
    One("VkRenderingInfo-pStencilAttachment-06548") => has_aspect("stencil", FormatFacts::has_stencil),
        "The stencil view has a format without stencil", ASPECT_HELP;
    One("VkRenderingInfo-pStencilAttachment-06089") => has_usage(DEPTH_USAGE),
        "The stencil view lacks the depth/stencil usage", USAGE_HELP;
    One("VkRenderingInfo-pStencilAttachment-09483") => has_no_swizzle(),
        "The stencil view swizzles its components", SWIZZLE_HELP;
    One("VkRenderingInfo-viewMask-10861") => has_layers(),
        "The stencil view or its resolve has fewer layers than the pass", LAYER_HELP;
    One("VkRenderingInfo-viewMask-12405") => has_views(),
        "The stencil view or its resolve has too few layers for the view mask", LAYER_HELP;
    One("VkRenderingInfo-pStencilAttachment-06094") => avoids(Layouts::COLOR),
        "The stencil view is in the color layout", DEPTH_HELP;
    One("VkRenderingInfo-pStencilAttachment-07734") => avoids(Layouts::DEPTH),
        "The stencil view is in a layout for depth", DEPTH_HELP;
    One("VkRenderingInfo-pDepthAttachment-06085") => is_the_depth_view(),
        "Depth and stencil are different views", "give both one view of a depth/stencil image";
}

rule_table! { StencilResolve: Given;
    One("VkRenderingInfo-pStencilAttachment-09478") => has_usage(DEPTH_USAGE),
        "Stencil's resolve view lacks the depth/stencil usage", USAGE_HELP;
    One("VkRenderingInfo-pStencilAttachment-09484") => has_no_swizzle(),
        "Stencil's resolve view swizzles its components", SWIZZLE_HELP;
    One("VkRenderingInfo-viewMask-10861") => has_layers(),
        "The stencil view or its resolve has fewer layers than the pass", LAYER_HELP;
    One("VkRenderingInfo-viewMask-12405") => has_views(),
        "The stencil view or its resolve has too few layers for the view mask", LAYER_HELP;
    One("VkRenderingInfo-pStencilAttachment-06095") => avoids(Layouts::COLOR),
        "Stencil's resolve view is in the color layout", DEPTH_HELP;
    One("VkRenderingInfo-pStencilAttachment-06099") => avoids(Layouts::one(Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL)),
        "Stencil's resolve view is in a layout in which stencil is read-only", DEPTH_HELP;
    One("VkRenderingInfo-pStencilAttachment-07735") => avoids(Layouts::DEPTH),
        "Stencil's resolve view is in a layout for depth", DEPTH_HELP;
}

#[inline(always)]
fn avoids(banned: Layouts, it: Given, _: &DeviceState, out: &mut Out) {
    if it.layouts.meets(banned) {
        report_layout(it.place(), it.layout, out);
    }
}

#[cold]
#[inline(never)]
fn report_layout(place: ViewPlace, layout: Layout, out: &mut Out) {
    out.report(format!("{place} can't be in this layout")).field(place.layout_path(), layout);
}

/// The layout has two names, each with an id. The extension that is enabled picks one.
#[inline(always)]
fn avoids_rate_layout(is_nvidias: bool, it: Given, device: &DeviceState, out: &mut Out) {
    if it.layouts.meets(RATE)
        && device.has_extension(Extension::VK_NV_shading_rate_image) == is_nvidias
    {
        report_layout(it.place(), it.layout, out);
    }
}

#[inline(always)]
fn has_aspect(
    name: &str,
    has: fn(&FormatFacts) -> bool,
    it: Given,
    _: &DeviceState,
    out: &mut Out,
) {
    if !has(&it.view.format_facts) && it.view.format_facts.is_known() {
        it.report(format!("is {}, which has no {name}", it.view.format.show()), out);
    }
}

#[inline(always)]
fn has_layers(it: Given, _: &DeviceState, out: &mut Out) {
    let Rendering { view_mask, layer_count, .. } = *it.rendering;
    let layers = it.view.layer_count;
    if layers < layer_count && view_mask == 0 && it.view.view_type != vk::ImageViewType::TYPE_3D {
        it.report(format_args!("has {layers} of the layers that are rendered"), out)
            .field(path!(pRenderingInfo.layerCount), layer_count);
    }
}

#[inline(always)]
fn has_views(it: Given, _: &DeviceState, out: &mut Out) {
    let mask = it.rendering.view_mask;
    if mask != 0
        && it.view.layer_count < layers_reached(mask)
        && it.view.view_type != vk::ImageViewType::TYPE_3D
    {
        it.report(format_args!("has no layer for view {}", mask.ilog2()), out)
            .field(path!(pRenderingInfo.viewMask), Hex(mask));
    }
}

#[inline(always)]
fn is_the_depth_view(it: Given, _: &DeviceState, out: &mut Out) {
    if let Some(depth) =
        it.rendering.depth_partner(it.place()).filter(|depth| depth.serial != it.view.serial)
    {
        it.report("is the stencil attachment, but not the depth attachment", out)
            .field(path!(pRenderingInfo.pDepthAttachment.imageView), depth);
    }
}
