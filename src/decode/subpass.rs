//! Both generations of a subpass and its references.

use ash::vk;

use super::{Chain, Decoder, Place};
use crate::model::{AttachmentIndex, Reference, ResolveModes, Role, Seat, SingleSampled, Subpass};
use crate::registry::Field as F;

pub fn plain_reference(
    seat: Seat,
    attachment: AttachmentIndex,
    layout: vk::ImageLayout,
) -> Reference {
    Reference {
        seat,
        attachment,
        layout,
        stencil_layout: None,
        aspects: vk::ImageAspectFlags::empty(),
    }
}

trait GivenReference {
    unsafe fn decode(&self, d: &mut Decoder, seat: Seat) -> Reference;
}

impl GivenReference for vk::AttachmentReference {
    #[inline(always)]
    unsafe fn decode(&self, d: &mut Decoder, seat: Seat) -> Reference {
        let layout = d.value(Place::of(self, seat.path()), F::layout, self.layout);
        plain_reference(seat, AttachmentIndex(self.attachment), layout)
    }
}

impl GivenReference for vk::AttachmentReference2<'_> {
    #[inline(always)]
    unsafe fn decode(&self, d: &mut Decoder, seat: Seat) -> Reference {
        // SAFETY: the module's contract.
        let (at, chain) = unsafe { d.open(seat.path(), self) };
        let layout = d.value(at, F::layout, self.layout);
        let stencil = chain.find::<vk::AttachmentReferenceStencilLayout>(at);
        Reference {
            seat,
            attachment: AttachmentIndex(self.attachment),
            layout,
            stencil_layout: stencil
                .map(|(it, at)| d.value(at, F::stencilLayout, it.stencil_layout)),
            aspects: if seat.role == Role::Input { self.aspect_mask } else { Default::default() },
        }
    }
}

impl GivenReference for u32 {
    #[inline(always)]
    unsafe fn decode(&self, _: &mut Decoder, seat: Seat) -> Reference {
        plain_reference(seat, AttachmentIndex(*self), vk::ImageLayout::UNDEFINED)
    }
}

#[inline(always)]
unsafe fn add<'p, R: GivenReference + 'p>(
    d: &mut Decoder,
    subpass: &mut Subpass,
    role: Role,
    given: impl IntoIterator<Item = &'p R>,
) {
    for (slot, given) in (0..).zip(given) {
        // SAFETY: the module's contract.
        let reference = unsafe { given.decode(d, Seat { subpass: subpass.index, role, slot }) };
        subpass.references.push(reference);
    }
    subpass.close_role(role);
}

/// The two generations have these members under the same names, but no type in common.
macro_rules! decode_common {
    ($d:ident, $at:ident, $given:ident, $subpass:ident) => {{
        $subpass.flags = $d.value($at, F::flags, $given.flags);
        $subpass.bind_point = $d.value($at, F::pipelineBindPoint, $given.pipeline_bind_point);
        let input_count = (F::inputAttachmentCount, $given.input_attachment_count);
        let inputs = $d.array($at, input_count, (F::pInputAttachments, $given.p_input_attachments));
        add($d, $subpass, Role::Input, inputs);
        let color_count = (F::colorAttachmentCount, $given.color_attachment_count);
        let colors = $d.array($at, color_count, (F::pColorAttachments, $given.p_color_attachments));
        add($d, $subpass, Role::Color, colors);
        if !$given.p_resolve_attachments.is_null() && !colors.is_empty() {
            let resolves = (F::pResolveAttachments, $given.p_resolve_attachments);
            let resolves = $d.array($at, color_count, resolves);
            add($d, $subpass, Role::Resolve, resolves);
        }
        let depth = $d.optional($at, F::pDepthStencilAttachment, $given.p_depth_stencil_attachment);
        add($d, $subpass, Role::DepthStencil, depth);
        let preserve_count = (F::preserveAttachmentCount, $given.preserve_attachment_count);
        let preserved = (F::pPreserveAttachments, $given.p_preserve_attachments);
        $d.array($at, preserve_count, preserved)
    }};
}

/// `subpass` has its index, and nothing else yet.
pub unsafe fn v1(d: &mut Decoder, given: &vk::SubpassDescription, subpass: &mut Subpass) {
    let at = Place::of(given, subpass.path());
    // SAFETY: the module's contract.
    unsafe {
        let preserved = decode_common!(d, at, given, subpass);
        add(d, subpass, Role::Preserve, preserved);
    }
}

/// As `v1`.
pub unsafe fn v2(d: &mut Decoder, given: &vk::SubpassDescription2, subpass: &mut Subpass) {
    // SAFETY: the module's contract.
    unsafe {
        let (at, chain) = d.open(subpass.path(), given);
        let preserved = decode_common!(d, at, given, subpass);
        subpass.view_mask = given.view_mask;
        if !chain.is_empty() {
            add_chained(d, at.spilled(), &chain, subpass);
        }
        add(d, subpass, Role::Preserve, preserved);
    }
}

#[inline(never)]
unsafe fn add_chained(d: &mut Decoder, head: Place, chain: &Chain, subpass: &mut Subpass) {
    if let Some((given, at)) = chain.find::<vk::SubpassDescriptionDepthStencilResolve>(head) {
        let (depth, stencil) = (given.depth_resolve_mode, given.stencil_resolve_mode);
        subpass.resolve_modes = Some(ResolveModes { depth, stencil });
        let pointer = given.p_depth_stencil_resolve_attachment;
        // SAFETY: the module's contract.
        unsafe {
            let reference = d.optional(at, F::pDepthStencilResolveAttachment, pointer);
            add(d, subpass, Role::DepthStencilResolve, reference);
        }
    }
    if let Some((given, at)) = chain.find::<vk::FragmentShadingRateAttachmentInfoKHR>(head) {
        subpass.shading_rate_texel = Some(given.shading_rate_attachment_texel_size);
        let pointer = given.p_fragment_shading_rate_attachment;
        // SAFETY: the module's contract.
        unsafe {
            let reference = d.optional(at, F::pFragmentShadingRateAttachment, pointer);
            add(d, subpass, Role::ShadingRate, reference);
        }
    }
    if let Some((given, at)) = chain.find::<vk::RenderPassSubpassFeedbackCreateInfoEXT>(head) {
        d.pointer(at, F::pSubpassFeedback, given.p_subpass_feedback);
    }
    subpass.single_sampled = single_sampled(d, head, chain);
    subpass.disallows_merging = disallows_merging(chain);
}

#[inline]
pub fn single_sampled(d: &mut Decoder, head: Place, chain: &Chain) -> Option<SingleSampled> {
    let (given, at) = chain.find::<vk::MultisampledRenderToSingleSampledInfoEXT>(head)?;
    Some(SingleSampled {
        is_enabled: given.multisampled_render_to_single_sampled_enable != vk::FALSE,
        samples: d.one_bit(at, F::rasterizationSamples, given.rasterization_samples),
    })
}

pub fn disallows_merging(chain: &Chain) -> bool {
    chain
        .get::<vk::RenderPassCreationControlEXT>()
        .is_some_and(|it| it.disallow_merging != vk::FALSE)
}
