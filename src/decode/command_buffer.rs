//! `VkCommandBufferBeginInfo`, with what a secondary inherits.

use ash::vk;

use super::render_pass::tile_shading;
use super::{Chain, Decoder, Place, mapping};
use crate::model::{
    CommandBuffer, Inheritance, InheritedRendering, MixedSamples, RecordingBegin, RenderingFormats,
    path,
};
use crate::registry::{Field as F, newer};
use crate::state::Caches;

/// # Safety
/// The module's contract.
pub unsafe fn begin_info(
    d: &mut Decoder,
    caches: &mut Caches,
    buffer: &CommandBuffer,
    info: *const vk::CommandBufferBeginInfo,
) -> RecordingBegin {
    let at = Place::unchecked(path!(pBeginInfo));
    // SAFETY: the module's contract.
    unsafe {
        let info = d.required(d.call(), F::pBeginInfo, info).copied().unwrap_or_default();
        let group = d.chain(at, info.p_next).get::<vk::DeviceGroupCommandBufferBeginInfo>();
        // A primary ignores the flag, and the pointer too.
        let continues_pass = !buffer.is_primary()
            && info.flags.contains(vk::CommandBufferUsageFlags::RENDER_PASS_CONTINUE);
        let given =
            continues_pass.then(|| d.required(at, F::pInheritanceInfo, info.p_inheritance_info));
        RecordingBegin {
            usage: info.flags,
            device_mask: group.map_or(d.device.all_devices_mask(), |it| it.device_mask),
            continues_pass,
            inheritance: given.flatten().map(|given| inheritance(d, caches, given)),
        }
    }
}

#[inline(never)]
unsafe fn inheritance(
    d: &mut Decoder,
    caches: &mut Caches,
    given: &vk::CommandBufferInheritanceInfo,
) -> Inheritance {
    let at = Place::unchecked(path!(pBeginInfo.pInheritanceInfo));
    // SAFETY: the module's contract.
    let chain = unsafe { d.chain(at, given.p_next) };
    let mut inheritance = Inheritance {
        pass: caches.passes.find(&d.device.passes, given.render_pass),
        tile_shading: tile_shading(d, at, &chain),
        ..Inheritance::default()
    };
    if inheritance.pass.is_null() {
        // SAFETY: the module's contract.
        unsafe {
            inheritance.rendering = rendering(d, at, &chain);
            inheritance.mixed_samples = mixed_samples(d, at, &chain);
            inheritance.resolve_formats = resolve_formats(d, at, &chain);
            inheritance.mapping = mapping::chained(d, at, &chain);
        }
        let custom_resolve = chain.get::<newer::CustomResolveCreateInfoEXT>();
        inheritance.is_custom_resolve =
            custom_resolve.is_some_and(|it| it.custom_resolve != vk::FALSE);
    } else {
        inheritance.subpass = given.subpass;
        inheritance.framebuffer =
            caches.framebuffers.find(&d.device.framebuffers, given.framebuffer);
    }
    inheritance
}

unsafe fn rendering(d: &mut Decoder, head: Place, chain: &Chain) -> Option<InheritedRendering> {
    let (given, at) = chain.find_unchecked::<vk::CommandBufferInheritanceRenderingInfo>(head)?;
    let count = (F::colorAttachmentCount, given.color_attachment_count);
    // SAFETY: the module's contract.
    let colors = unsafe {
        d.array(at, count, (F::pColorAttachmentFormats, given.p_color_attachment_formats))
    };
    let formats = RenderingFormats {
        view_mask: given.view_mask,
        color_count: given.color_attachment_count,
        colors: colors.into(),
        depth: given.depth_attachment_format,
        stencil: given.stencil_attachment_format,
    };
    Some(InheritedRendering { flags: given.flags, formats, samples: given.rasterization_samples })
}

/// Those of a chained `VkCustomResolveCreateInfoEXT`.
///
/// # Safety
/// The module's contract.
pub unsafe fn resolve_formats(
    d: &mut Decoder,
    head: Place,
    chain: &Chain,
) -> Option<RenderingFormats> {
    let (given, at) = chain.find_unchecked::<newer::CustomResolveCreateInfoEXT>(head)?;
    let color_count = given.color_attachment_count;
    let pointer = (F::pColorAttachmentFormats, given.p_color_attachment_formats);
    // SAFETY: the module's contract.
    let colors = unsafe { d.array(at, (F::colorAttachmentCount, color_count), pointer) }.into();
    let (depth, stencil) = (given.depth_attachment_format, given.stencil_attachment_format);
    Some(RenderingFormats { view_mask: 0, color_count, colors, depth, stencil })
}

unsafe fn mixed_samples(d: &mut Decoder, head: Place, chain: &Chain) -> Option<MixedSamples> {
    let (given, at) = chain.find_unchecked::<vk::AttachmentSampleCountInfoAMD>(head)?;
    let count = (F::colorAttachmentCount, given.color_attachment_count);
    // SAFETY: the module's contract.
    let colors = unsafe {
        d.array(at, count, (F::pColorAttachmentSamples, given.p_color_attachment_samples))
    };
    Some(MixedSamples {
        colors: colors.into(),
        depth_stencil: given.depth_stencil_attachment_samples,
    })
}
