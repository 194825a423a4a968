//! The begin of a render pass object.

use ash::vk::{self, TaggedStructure};

use super::regions::regions;
use super::{Chain, Decoder, Place, is_plausible};
use crate::model::{Described, Lookup, PassBegin, SampleLocationTargets, path};
use crate::registry::{Field as F, Form, Implicit};
use crate::state::Caches;

/// Decodes into `begin`, all but its `contents`. Gives `None` if there is nothing to decode.
///
/// # Safety
/// The module's contract.
#[inline(always)]
pub unsafe fn begin_info(
    d: &mut Decoder,
    caches: &mut Caches,
    info: *const vk::RenderPassBeginInfo,
    begin: &mut PassBegin,
) -> Option<()> {
    // SAFETY: the module's contract.
    unsafe {
        let info = d.required(d.call(), F::pRenderPassBegin, info)?;
        let (at, chain) = d.open(path!(pRenderPassBegin), info);
        caches.passes.find_into(&d.device.passes, info.render_pass, &mut begin.pass);
        caches.framebuffers.find_into(
            &d.device.framebuffers,
            info.framebuffer,
            &mut begin.framebuffer,
        );
        check_object(d, at, F::renderPass, &begin.pass);
        check_object(d, at, F::framebuffer, &begin.framebuffer);
        regions(d, at, &chain, &info.render_area, &mut begin.regions);
        begin.clear_value_count = info.clear_value_count;
        begin.has_clear_values = is_plausible(info.p_clear_values);
        begin.transform = None;
        begin.given_view_count = None;
        begin.sample_locations.attachments.clear();
        begin.sample_locations.subpasses.clear();
        begin.sample_locations.of_subpasses.clear();
        if !chain.is_empty() {
            begin.transform =
                chain.get::<vk::RenderPassTransformBeginInfoQCOM>().map(|it| it.transform);
            given_views(d, caches, at.spilled(), &chain, begin);
            sample_locations(d, at.spilled(), &chain, &mut begin.sample_locations);
        }
        if begin.given_view_count.is_none() && !begin.given_views.is_empty() {
            begin.given_views.clear();
        }
    }
    Some(())
}

/// `VkSubpassBeginInfo`, which says how a subpass is recorded.
///
/// # Safety
/// The module's contract.
#[inline(always)]
pub unsafe fn subpass_begin(
    d: &mut Decoder,
    info: *const vk::SubpassBeginInfo,
) -> vk::SubpassContents {
    // SAFETY: the module's contract.
    let Some(info) = (unsafe { d.required(d.call(), F::pSubpassBeginInfo, info) }) else {
        // With this, neither inline commands nor secondaries give a second finding.
        return vk::SubpassContents::from_raw(-1);
    };
    // SAFETY: the module's contract.
    let (at, _) = unsafe { d.open(path!(pSubpassBeginInfo), info) };
    d.value(at, F::contents, info.contents)
}

#[inline]
fn check_object<T: Described>(d: &mut Decoder, at: Place, field: F, found: &Lookup<T>) {
    if matches!(found, Lookup::Found(_) | Lookup::Opaque(_)) {
        return;
    }
    // The second generation has a numbered rule for an object of another device.
    if d.findings.command.form() == Form::V1 || !d.device.is_foreign(found.handle()) {
        d.bad_handle(at.spilled(), field, at.path.member(field), found);
    }
}

#[inline]
unsafe fn given_views(
    d: &mut Decoder,
    caches: &mut Caches,
    head: Place,
    chain: &Chain,
    begin: &mut PassBegin,
) {
    let Some((given, at)) = chain.find::<vk::RenderPassAttachmentBeginInfo>(head) else { return };
    begin.given_view_count = Some(given.attachment_count);
    let count = (F::attachmentCount, given.attachment_count);
    // SAFETY: the module's contract.
    let handles = unsafe { d.array(at, count, (F::pAttachments, given.p_attachments)) };
    begin.given_views.resize_with(handles.len(), Lookup::default);
    for (index, (handle, view)) in handles.iter().zip(&mut begin.given_views).enumerate() {
        caches.views.find_into(&d.device.views, *handle, view);
        // A view of another device has a numbered rule.
        if matches!(view, Lookup::Null | Lookup::Missing(_)) && !d.device.is_foreign(*handle) {
            d.bad_handle(at, F::pAttachments, PassBegin::given_view_path(index), view);
        }
    }
}

#[inline]
unsafe fn sample_locations(
    d: &mut Decoder,
    head: Place,
    chain: &Chain,
    targets: &mut SampleLocationTargets,
) {
    let Some((given, at)) = chain.find::<vk::RenderPassSampleLocationsBeginInfoEXT>(head) else {
        return;
    };
    // SAFETY: the module's contract.
    let (attachments, subpasses) = unsafe {
        (
            d.array(
                at,
                (
                    F::attachmentInitialSampleLocationsCount,
                    given.attachment_initial_sample_locations_count,
                ),
                (F::pAttachmentInitialSampleLocations, given.p_attachment_initial_sample_locations),
            ),
            d.array(
                at,
                (F::postSubpassSampleLocationsCount, given.post_subpass_sample_locations_count),
                (F::pPostSubpassSampleLocations, given.p_post_subpass_sample_locations),
            ),
        )
    };
    for (index, given) in attachments.iter().enumerate() {
        let at = Place::of(given, path!(at.path, pAttachmentInitialSampleLocations[index]));
        check_locations(d, at, &given.sample_locations_info);
        targets.attachments.push(given.attachment_index);
    }
    for (index, given) in subpasses.iter().enumerate() {
        let at = Place::of(given, path!(at.path, pPostSubpassSampleLocations[index]));
        check_locations(d, at, &given.sample_locations_info);
        targets.subpasses.push(given.subpass_index);
        // SAFETY: the module's contract.
        targets.of_subpasses.push(unsafe { super::sample_locations(&given.sample_locations_info) });
    }
}

/// The embedded structure's own ids are outside the layer's subject, so its holder's id serves.
fn check_locations(d: &mut Decoder, holder: Place, given: &vk::SampleLocationsInfoEXT) {
    let path = path!(holder.path, sampleLocationsInfo);
    let needed = vk::SampleLocationsInfoEXT::STRUCTURE_TYPE;
    if given.s_type != needed {
        d.wrong_tag(
            holder.id(F::sampleLocationsInfo, Implicit::Parameter),
            path,
            given.s_type,
            needed,
        );
    }
    if given.sample_locations_count != 0 {
        d.pointer(Place::unchecked(path), F::pSampleLocations, given.p_sample_locations);
    }
}
