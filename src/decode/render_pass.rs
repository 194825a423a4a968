//! Both generations of a render pass's create info.

use ash::vk;

use super::subpass::{self, plain_reference};
use super::{Chain, Decoder, Place};
use crate::model::{
    Attachment, AttachmentIndex, Dependency, InputAspects, Multiview, Reference, RenderPass, Roles,
    Scope, Seat, StencilLayouts, Subpass, SubpassIndex, TileShading, path,
};
use crate::registry::{Field as F, Form, newer, widen_accesses, widen_stages};

/// Decodes each element of an array, given its index.
#[inline(always)]
fn each<T, U>(elements: &[T], mut decode: impl FnMut(u32, &T) -> U) -> Vec<U> {
    elements.iter().enumerate().map(|(index, element)| decode(index as u32, element)).collect()
}

/// # Safety
/// The module's contract.
pub unsafe fn v1(d: &mut Decoder, info: *const vk::RenderPassCreateInfo) -> Option<RenderPass> {
    // SAFETY: the module's contract.
    unsafe {
        let info = d.required(d.call(), F::pCreateInfo, info)?;
        let (at, chain) = d.open(path!(pCreateInfo), info);
        let attachments = d.array(
            at,
            (F::attachmentCount, info.attachment_count),
            (F::pAttachments, info.p_attachments),
        );
        let subpasses = d.nonempty_array(
            at,
            (F::subpassCount, info.subpass_count),
            (F::pSubpasses, info.p_subpasses),
        );
        let dependencies = d.array(
            at,
            (F::dependencyCount, info.dependency_count),
            (F::pDependencies, info.p_dependencies),
        );
        let mut pass = RenderPass {
            form: Form::V1,
            flags: d.value(at, F::flags, info.flags),
            attachment_count: info.attachment_count,
            attachments: each(attachments, |index, given| {
                attachment(d, Place::of(given, path!(at.path, pAttachments[index])), index, given)
            }),
            subpass_count: info.subpass_count,
            subpasses: each_subpass(subpasses, |given, into| subpass::v1(d, given, into)),
            dependency_count: info.dependency_count,
            dependencies: each(dependencies, |index, given| {
                let at = Place::of(given, path!(at.path, pDependencies[index]));
                dependency(d, at, index, given, None)
            }),
            ..RenderPass::default()
        };
        multiview(d, at, &chain, &mut pass);
        pass.input_aspects = input_aspects(d, at, &chain);
        Some(finish(d, at, &chain, pass))
    }
}

/// # Safety
/// The module's contract.
pub unsafe fn v2(d: &mut Decoder, info: *const vk::RenderPassCreateInfo2) -> Option<RenderPass> {
    // SAFETY: the module's contract.
    unsafe {
        let info = d.required(d.call(), F::pCreateInfo, info)?;
        let (at, chain) = d.open(path!(pCreateInfo), info);
        let attachments = d.array(
            at,
            (F::attachmentCount, info.attachment_count),
            (F::pAttachments, info.p_attachments),
        );
        let subpasses = d.nonempty_array(
            at,
            (F::subpassCount, info.subpass_count),
            (F::pSubpasses, info.p_subpasses),
        );
        let dependencies = d.array(
            at,
            (F::dependencyCount, info.dependency_count),
            (F::pDependencies, info.p_dependencies),
        );
        let correlation_masks = d.array(
            at,
            (F::correlatedViewMaskCount, info.correlated_view_mask_count),
            (F::pCorrelatedViewMasks, info.p_correlated_view_masks),
        );
        if let Some((feedback, at)) = chain.find::<vk::RenderPassCreationFeedbackCreateInfoEXT>(at)
        {
            d.pointer(at, F::pRenderPassFeedback, feedback.p_render_pass_feedback);
        }
        let pass = RenderPass {
            form: Form::V2,
            flags: d.value(at, F::flags, info.flags),
            attachment_count: info.attachment_count,
            attachments: each(attachments, |index, given| attachment2(d, index, given)),
            subpass_count: info.subpass_count,
            subpasses: each_subpass(subpasses, |given, into| subpass::v2(d, given, into)),
            dependency_count: info.dependency_count,
            dependencies: each(dependencies, |index, given| dependency2(d, index, given)),
            correlation_masks: correlation_masks.to_vec(),
            disallows_merging: subpass::disallows_merging(&chain),
            ..RenderPass::default()
        };
        Some(finish(d, at, &chain, pass))
    }
}

/// A subpass is large, so each is decoded where it will stay.
#[inline(always)]
fn each_subpass<T>(given: &[T], mut decode: impl FnMut(&T, &mut Subpass)) -> Vec<Subpass> {
    let mut subpasses = each(given, |index, _| Subpass { index, ..Subpass::default() });
    given.iter().zip(&mut subpasses).for_each(|(given, into)| decode(given, into));
    subpasses
}

/// Adds what both generations may chain, and what is derived.
#[inline(always)]
fn finish(d: &mut Decoder, at: Place, chain: &Chain, mut pass: RenderPass) -> RenderPass {
    pass.density_map = density_map(d, at, chain);
    pass.tile_shading = tile_shading(d, at, chain);
    pass.tile_memory_size = chain.get::<newer::TileMemorySizeInfoQCOM>().map(|it| it.size);
    pass.is_whole = d.is_whole;
    pass.derive();
    pass
}

#[inline]
pub(super) fn tile_shading(d: &mut Decoder, head: Place, chain: &Chain) -> Option<TileShading> {
    let (given, at) = chain.find::<newer::RenderPassTileShadingCreateInfoQCOM>(head)?;
    Some(TileShading { flags: d.value(at, F::flags, given.flags), apron: given.tile_apron_size })
}

fn density_map(d: &mut Decoder, head: Place, chain: &Chain) -> Option<Reference> {
    let (given, at) = chain.find::<vk::RenderPassFragmentDensityMapCreateInfoEXT>(head)?;
    let vk::AttachmentReference { attachment, layout } = given.fragment_density_map_attachment;
    let reference = plain_reference(Seat::DENSITY_MAP, AttachmentIndex(attachment), layout);
    d.value_at(at, F::fragmentDensityMapAttachment, reference.layout_path(), layout);
    Some(reference)
}

unsafe fn multiview(d: &mut Decoder, head: Place, chain: &Chain, pass: &mut RenderPass) {
    let Some((given, at)) = chain.find::<vk::RenderPassMultiviewCreateInfo>(head) else { return };
    // SAFETY: the module's contract.
    let (view_masks, view_offsets, correlation_masks) = unsafe {
        (
            d.array(
                at,
                (F::subpassCount, given.subpass_count),
                (F::pViewMasks, given.p_view_masks),
            ),
            d.array(
                at,
                (F::dependencyCount, given.dependency_count),
                (F::pViewOffsets, given.p_view_offsets),
            ),
            d.array(
                at,
                (F::correlationMaskCount, given.correlation_mask_count),
                (F::pCorrelationMasks, given.p_correlation_masks),
            ),
        )
    };
    pass.correlation_masks = correlation_masks.to_vec();
    pass.multiview = Some(Box::new(Multiview {
        subpass_count: given.subpass_count,
        view_masks: view_masks.to_vec(),
        dependency_count: given.dependency_count,
        view_offsets: view_offsets.to_vec(),
    }));
}

unsafe fn input_aspects(d: &mut Decoder, head: Place, chain: &Chain) -> Vec<InputAspects> {
    let Some((given, at)) = chain.find::<vk::RenderPassInputAttachmentAspectCreateInfo>(head)
    else {
        return Vec::new();
    };
    let count = (F::aspectReferenceCount, given.aspect_reference_count);
    // SAFETY: the module's contract.
    let given =
        unsafe { d.nonempty_array(at, count, (F::pAspectReferences, given.p_aspect_references)) };
    each(given, |index, given| {
        let at = Place::of(given, path!(at.path, pAspectReferences[index]));
        let aspects = d.some_bits(at, F::aspectMask, given.aspect_mask);
        InputAspects { index, subpass: given.subpass, input: given.input_attachment_index, aspects }
    })
}

#[inline(always)]
fn attachment(
    d: &mut Decoder,
    at: Place,
    index: u32,
    given: &vk::AttachmentDescription,
) -> Attachment {
    Attachment {
        index,
        flags: d.value(at, F::flags, given.flags),
        format: d.value(at, F::format, given.format),
        samples: d.one_bit(at, F::samples, given.samples),
        load_op: d.value(at, F::loadOp, given.load_op),
        store_op: d.value(at, F::storeOp, given.store_op),
        stencil_load_op: d.value(at, F::stencilLoadOp, given.stencil_load_op),
        stencil_store_op: d.value(at, F::stencilStoreOp, given.stencil_store_op),
        initial_layout: d.value(at, F::initialLayout, given.initial_layout),
        final_layout: d.value(at, F::finalLayout, given.final_layout),
        stencil_layouts: None,
        external_format: None,
        roles: Roles::default(),
        used_in: None,
        first_reference: 0,
        views: 0,
        largest_rate_texel: vk::Extent2D::default(),
    }
}

unsafe fn attachment2(
    d: &mut Decoder,
    index: u32,
    given: &vk::AttachmentDescription2,
) -> Attachment {
    // SAFETY: the module's contract.
    let (at, chain) = unsafe { d.open(path!(pCreateInfo.pAttachments[index]), given) };
    let common = vk::AttachmentDescription {
        flags: given.flags,
        format: given.format,
        samples: given.samples,
        load_op: given.load_op,
        store_op: given.store_op,
        stencil_load_op: given.stencil_load_op,
        stencil_store_op: given.stencil_store_op,
        initial_layout: given.initial_layout,
        final_layout: given.final_layout,
    };
    let stencil_layouts =
        chain.find::<vk::AttachmentDescriptionStencilLayout>(at).map(|(given, at)| {
            StencilLayouts {
                initial: d.value(at, F::stencilInitialLayout, given.stencil_initial_layout),
                last: d.value(at, F::stencilFinalLayout, given.stencil_final_layout),
            }
        });
    let external_format = super::image::external_format(&chain);
    Attachment { stencil_layouts, external_format, ..attachment(d, at, index, &common) }
}

/// A barrier's masks replace the dependency's own, which then go unchecked.
#[inline(always)]
fn dependency(
    d: &mut Decoder,
    at: Place,
    index: u32,
    given: &vk::SubpassDependency,
    barrier: Option<(&vk::MemoryBarrier2, Place)>,
) -> Dependency {
    let (source_scope, destination_scope) = match barrier {
        Some((barrier, at)) => (
            Scope {
                stages: d.value(at, F::srcStageMask, barrier.src_stage_mask),
                accesses: d.value(at, F::srcAccessMask, barrier.src_access_mask),
            },
            Scope {
                stages: d.value(at, F::dstStageMask, barrier.dst_stage_mask),
                accesses: d.value(at, F::dstAccessMask, barrier.dst_access_mask),
            },
        ),
        None => (
            Scope {
                stages: widen_stages(d.value(at, F::srcStageMask, given.src_stage_mask)),
                accesses: widen_accesses(d.value(at, F::srcAccessMask, given.src_access_mask)),
            },
            Scope {
                stages: widen_stages(d.value(at, F::dstStageMask, given.dst_stage_mask)),
                accesses: widen_accesses(d.value(at, F::dstAccessMask, given.dst_access_mask)),
            },
        ),
    };
    Dependency {
        index,
        source: SubpassIndex(given.src_subpass),
        destination: SubpassIndex(given.dst_subpass),
        source_scope,
        destination_scope,
        has_barrier: barrier.is_some(),
        further_accesses: Default::default(),
        flags: d.value(at, F::dependencyFlags, given.dependency_flags),
        view_offset: 0,
    }
}

unsafe fn dependency2(d: &mut Decoder, index: u32, given: &vk::SubpassDependency2) -> Dependency {
    let path = path!(pCreateInfo.pDependencies[index]);
    // SAFETY: the module's contract.
    let (at, chain) = unsafe { d.open(path, given) };
    let common = vk::SubpassDependency {
        src_subpass: given.src_subpass,
        dst_subpass: given.dst_subpass,
        src_stage_mask: given.src_stage_mask,
        dst_stage_mask: given.dst_stage_mask,
        src_access_mask: given.src_access_mask,
        dst_access_mask: given.dst_access_mask,
        dependency_flags: given.dependency_flags,
    };
    let further = chain.get::<newer::MemoryBarrierAccessFlags3KHR>();
    Dependency {
        view_offset: given.view_offset,
        further_accesses: further
            .map(|it| [it.src_access_mask3, it.dst_access_mask3])
            .unwrap_or_default(),
        ..dependency(d, at, index, &common, chain.find_unchecked(at))
    }
}
