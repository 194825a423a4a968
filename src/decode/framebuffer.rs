//! A framebuffer's create info.

use std::sync::atomic::AtomicU64;

use ash::vk;

use super::image::{chained_flags, chained_usage};
use super::{Decoder, Place, is_plausible};
use crate::model::aliasing::Overlaps;
use crate::model::{
    CleanPairings, Framebuffer, ImageView, Lookup, PromisedImage, WholeImage, path,
};
use crate::registry::Field as F;

/// # Safety
/// The module's contract.
pub unsafe fn create_info(
    d: &mut Decoder,
    info: *const vk::FramebufferCreateInfo,
) -> Option<Framebuffer> {
    // SAFETY: the module's contract.
    unsafe {
        let info = d.required(d.call(), F::pCreateInfo, info)?;
        let (at, chain) = d.open(path!(pCreateInfo), info);
        let flags = d.value(at, F::flags, info.flags);
        let pass = d.handle(at, F::renderPass, d.device.passes.find(info.render_pass));
        let is_imageless = flags.contains(vk::FramebufferCreateFlags::IMAGELESS);
        // A bad pointer or handle here has a numbered rule, and is left to it.
        let lacks_views =
            !is_imageless && info.attachment_count != 0 && !is_plausible(info.p_attachments);
        let views = if is_imageless || lacks_views { Vec::new() } else { views(d, at, info) };
        let promises = chain.find::<vk::FramebufferAttachmentsCreateInfo>(at);
        let described = promises.map(|(given, at)| promised(d, at, given)).unwrap_or_default();
        let (promises, promised, idle_promises) = match is_imageless {
            true => (promises, described, Vec::new()),
            false => (None, Vec::new(), described),
        };
        let overlaps = Overlaps::among(&views);
        let apart = if overlaps.pairs().is_empty() { &views[..] } else { &[] };
        let whole_images = WholeImage::of_all(apart, info.layers);
        Some(Framebuffer {
            is_whole: d.is_whole && !lacks_views,
            lacks_views,
            flags,
            pass,
            attachment_count: info.attachment_count,
            overlaps,
            whole_images,
            views,
            promised_count: promises.map(|(given, _)| given.attachment_image_info_count),
            promised,
            idle_promises,
            extent: vk::Extent2D { width: info.width, height: info.height },
            layers: info.layers,
            clean_pairings: CleanPairings::default(),
            alive_at: AtomicU64::new(0),
        })
    }
}

unsafe fn views(
    d: &mut Decoder,
    at: Place,
    info: &vk::FramebufferCreateInfo,
) -> Vec<Lookup<ImageView>> {
    let count = (F::attachmentCount, info.attachment_count);
    // SAFETY: the module's contract.
    let handles = unsafe { d.array(at, count, (F::pAttachments, info.p_attachments)) };
    handles.iter().map(|handle| d.device.views.find(*handle)).collect()
}

#[inline(never)]
unsafe fn promised(
    d: &mut Decoder,
    at: Place,
    given: &vk::FramebufferAttachmentsCreateInfo,
) -> Vec<PromisedImage> {
    let count = (F::attachmentImageInfoCount, given.attachment_image_info_count);
    // SAFETY: the module's contract.
    unsafe {
        let images = d.array(at, count, (F::pAttachmentImageInfos, given.p_attachment_image_infos));
        (0..).zip(images).map(|(index, image)| promised_image(d, at, index, image)).collect()
    }
}

unsafe fn promised_image(
    d: &mut Decoder,
    head: Place,
    index: u32,
    given: &vk::FramebufferAttachmentImageInfo,
) -> PromisedImage {
    // SAFETY: the module's contract.
    let (at, chain) = unsafe { d.open(path!(head.path, pAttachmentImageInfos[index]), given) };
    let count = (F::viewFormatCount, given.view_format_count);
    // SAFETY: the module's contract.
    let view_formats = unsafe { d.array(at, count, (F::pViewFormats, given.p_view_formats)) };
    for (index, format) in view_formats.iter().enumerate() {
        d.value_at(at, F::pViewFormats, path!(at.path, pViewFormats[index]), *format);
    }
    PromisedImage {
        index,
        flags: chained_flags(&chain).unwrap_or_else(|| d.value(at, F::flags, given.flags)),
        usage: chained_usage(&chain).unwrap_or_else(|| d.some_bits(at, F::usage, given.usage)),
        extent: vk::Extent2D { width: given.width, height: given.height },
        layer_count: given.layer_count,
        view_formats: view_formats.into(),
    }
}
