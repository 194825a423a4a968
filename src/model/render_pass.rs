//! A render pass object. Both generations of its create info become this one model.

use std::ops::RangeInclusive;
use std::sync::OnceLock;

use ash::vk;
use smallvec::SmallVec;

use super::sync::Followed;
use super::{
    AttachmentIndex, Dependency, Described, Path, Reference, Role, Roles, Subpass, SubpassIndex,
    path,
};
use crate::registry::{Form, FormatFacts, newer};

/// `VkAttachmentDescriptionStencilLayout`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct StencilLayouts {
    pub initial: vk::ImageLayout,
    pub last: vk::ImageLayout,
}

#[derive(Clone, PartialEq)]
pub struct Attachment {
    pub index: u32,
    pub flags: vk::AttachmentDescriptionFlags,
    pub format: vk::Format,
    pub samples: vk::SampleCountFlags,
    pub load_op: vk::AttachmentLoadOp,
    pub store_op: vk::AttachmentStoreOp,
    pub stencil_load_op: vk::AttachmentLoadOp,
    pub stencil_store_op: vk::AttachmentStoreOp,
    pub initial_layout: vk::ImageLayout,
    pub final_layout: vk::ImageLayout,
    pub stencil_layouts: Option<StencilLayouts>,
    /// Present when Android's or OpenHarmony's structure is chained.
    pub external_format: Option<u64>,
    /// Derived: everything that it is referred to as.
    pub roles: Roles,
    /// Derived: the first and last subpass that uses it. To preserve it is no use.
    pub used_in: Option<RangeInclusive<u32>>,
    /// Derived: its position among the references of the first subpass that uses it. If that has
    /// several, the last counts, so this is an input only if they all are.
    pub first_reference: usize,
    /// Derived: the view masks of the subpasses that use it, together.
    pub views: u32,
    /// Derived: the largest width and height of a texel, where it gives the shading rate.
    pub largest_rate_texel: vk::Extent2D,
}

impl Attachment {
    pub fn path(&self) -> Path {
        path!(pCreateInfo.pAttachments[self.index])
    }

    pub fn stencil_layouts_path(&self) -> Path {
        path!(self.path(), pNext(vk::AttachmentDescriptionStencilLayout))
    }

    /// The field that gives the initial layout of its stencil aspect.
    pub fn initial_stencil_path(&self) -> Path {
        match self.stencil_layouts {
            Some(_) => path!(self.stencil_layouts_path(), stencilInitialLayout),
            None => path!(self.path(), initialLayout),
        }
    }

    #[inline]
    pub fn format_facts(&self) -> &'static FormatFacts {
        FormatFacts::of(self.format)
    }

    #[inline]
    pub fn first_use(&self) -> Option<u32> {
        self.used_in.as_ref().map(|subpasses| *subpasses.start())
    }

    /// Whether an aspect that its format has is to be cleared.
    #[inline]
    pub fn asks_for_clear(&self) -> bool {
        let (facts, clear) = (self.format_facts(), vk::AttachmentLoadOp::CLEAR);
        (self.load_op == clear && !facts.is_stencil_only())
            || (self.stencil_load_op == clear && facts.has_stencil())
    }

    /// The layouts in which its stencil aspect enters and leaves the pass.
    #[inline]
    pub fn layouts_of_stencil(&self) -> StencilLayouts {
        let shared = StencilLayouts { initial: self.initial_layout, last: self.final_layout };
        self.stencil_layouts.unwrap_or(shared)
    }

    /// `loadOp`, unless it is ignored: the format has stencil alone, or no subpass uses it.
    #[inline]
    pub fn effective_load_op(&self) -> Option<vk::AttachmentLoadOp> {
        let applies = self.used_in.is_some() && !self.format_facts().is_stencil_only();
        applies.then_some(self.load_op)
    }

    /// `stencilLoadOp`, unless it is ignored: the format has no stencil, or no subpass uses it.
    #[inline]
    pub fn effective_stencil_load_op(&self) -> Option<vk::AttachmentLoadOp> {
        let applies = self.used_in.is_some() && self.format_facts().has_stencil();
        applies.then_some(self.stencil_load_op)
    }
}

/// The arrays of a v1 pass's `VkRenderPassMultiviewCreateInfo`, as given. Where their lengths are
/// right, they are also copied to the subpasses and dependencies.
#[derive(Clone, PartialEq)]
pub struct Multiview {
    pub subpass_count: u32,
    pub view_masks: Vec<u32>,
    pub dependency_count: u32,
    pub view_offsets: Vec<i32>,
}

/// A v1 pass's `VkInputAttachmentAspectReference`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct InputAspects {
    pub index: u32,
    pub subpass: u32,
    pub input: u32,
    pub aspects: vk::ImageAspectFlags,
}

impl InputAspects {
    pub fn path(&self) -> Path {
        path!(
            pCreateInfo.pNext(vk::RenderPassInputAttachmentAspectCreateInfo).pAspectReferences
                [self.index]
        )
    }
}

/// `VkRenderPassTileShadingCreateInfoQCOM`.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct TileShading {
    pub flags: newer::TileShadingRenderPassFlagsQCOM,
    pub apron: vk::Extent2D,
}

impl TileShading {
    pub fn is_enabled(&self) -> bool {
        self.flags.contains(newer::TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM)
    }
}

/// Equal for compatible passes. It has 128 bits, so that no table of passes is needed beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CompatibilityKey(pub(super) u128);

/// The counts are as given. An array that could not be read is empty, whatever its count.
#[derive(Clone, Default, PartialEq)]
pub struct RenderPass {
    pub form: Form,
    /// Every array was read.
    pub is_whole: bool,
    /// Derived: it is whole, and no index is out of range. Unless so, nothing follows from what
    /// is absent, such as an earlier use or a dependency.
    pub is_coherent: bool,
    pub flags: vk::RenderPassCreateFlags,
    pub attachment_count: u32,
    pub attachments: Vec<Attachment>,
    pub subpass_count: u32,
    pub subpasses: Vec<Subpass>,
    pub dependency_count: u32,
    pub dependencies: Vec<Dependency>,
    pub correlation_masks: Vec<u32>,
    pub multiview: Option<Box<Multiview>>,
    pub input_aspects: Vec<InputAspects>,
    /// As chained, so its attachment may be unused.
    pub density_map: Option<Reference>,
    pub tile_shading: Option<TileShading>,
    pub tile_memory_size: Option<u64>,
    pub disallows_merging: bool,
    /// Derived: every subpass's view mask together. Zero without multiview.
    pub all_views: u32,
    /// Derived: one more than the highest index of an attachment that is cleared.
    pub clear_values_needed: u32,
    /// Derived: the stages of every dependency together, for the source and the destination.
    pub all_stages: [vk::PipelineStageFlags2; 2],
    /// Derived: each attachment's initial and final layout, side by side for a begin to read. It is
    /// empty with multiview, and where a stencil aspect has layouts of its own.
    pub outer_layouts: SmallVec<[[vk::ImageLayout; 2]; 6]>,
    pub compatibility_key: OnceLock<CompatibilityKey>,
    pub followed: Followed,
}

impl Described for RenderPass {
    type Handle = vk::RenderPass;
    const TYPE_NAME: &'static str = "VkRenderPass";

    fn is_same_as(&self, other: &Self) -> bool {
        // Having been asked for or not must make no difference.
        self.key() == other.key() && self == other
    }
}

impl RenderPass {
    /// The format behind `subpass`'s color reference `index`, if that is in use.
    #[inline]
    pub fn color_format(&self, subpass: &Subpass, index: u32) -> Option<vk::Format> {
        Some(self.attachment(subpass.of(Role::Color).get(index as usize)?.attachment)?.format)
    }

    /// `None` for `VK_ATTACHMENT_UNUSED`, and for an index out of range.
    #[inline]
    pub fn attachment(&self, index: AttachmentIndex) -> Option<&Attachment> {
        self.attachments.get(index.0 as usize)
    }

    #[inline]
    pub fn subpass(&self, index: u32) -> Option<&Subpass> {
        self.subpasses.get(index as usize)
    }

    /// Every subpass's references, in order. The density map is not among them.
    #[inline]
    pub fn references(&self) -> impl Iterator<Item = &Reference> {
        self.subpasses.iter().flat_map(|subpass| &subpass.references)
    }

    /// Those of `references` that lead to an attachment, each with it.
    #[inline]
    pub fn described<'a>(
        &'a self,
        references: &'a [Reference],
    ) -> impl Iterator<Item = (&'a Reference, &'a Attachment)> + Clone {
        references.iter().filter_map(|it| Some((it, self.attachment(it.attachment)?)))
    }

    /// The reference through which `attachment` is first used, if that can be told.
    #[inline]
    pub fn first_reference(&self, attachment: &Attachment) -> Option<&Reference> {
        let subpass = self.subpass(attachment.first_use().filter(|_| self.is_coherent)?)?;
        subpass.references.get(attachment.first_reference)
    }

    /// The first resolve attachment that has an external format in place of a `VkFormat`.
    pub fn external_resolve_target(&self) -> Option<&Attachment> {
        self.attachments
            .iter()
            .find(|it| it.roles.has(Role::Resolve) && it.format == vk::Format::UNDEFINED)
    }

    /// The density map's reference, unless it is unused.
    pub fn used_density_map(&self) -> Option<&Reference> {
        self.density_map.as_ref().filter(|reference| reference.attachment.used().is_some())
    }

    pub fn view_mask_path(&self, subpass: u32) -> Path {
        match self.form {
            Form::V1 => {
                path!(pCreateInfo.pNext(vk::RenderPassMultiviewCreateInfo).pViewMasks[subpass])
            }
            Form::V2 => path!(pCreateInfo.pSubpasses[subpass].viewMask),
        }
    }

    pub fn view_offset_path(&self, dependency: u32) -> Path {
        match self.form {
            Form::V1 => {
                path!(pCreateInfo.pNext(vk::RenderPassMultiviewCreateInfo).pViewOffsets[dependency])
            }
            Form::V2 => path!(pCreateInfo.pDependencies[dependency].viewOffset),
        }
    }

    pub fn correlation_mask_path(&self, index: usize) -> Path {
        match self.form {
            Form::V1 => {
                path!(pCreateInfo.pNext(vk::RenderPassMultiviewCreateInfo).pCorrelationMasks[index])
            }
            Form::V2 => path!(pCreateInfo.pCorrelatedViewMasks[index]),
        }
    }

    /// Fills in what is derived, once the rest is decoded.
    pub fn derive(&mut self) {
        self.spread_chained_arrays();
        let is_in_range =
            |end: SubpassIndex| end.internal().is_none_or(|it| it < self.subpass_count);
        self.is_coherent = self.is_whole
            && self
                .dependencies
                .iter()
                .all(|it| is_in_range(it.source) && is_in_range(it.destination));
        for subpass in &self.subpasses {
            self.all_views |= subpass.view_mask;
            for (position, reference) in subpass.references.iter().enumerate() {
                let Some(index) = reference.attachment.used() else { continue };
                let Some(attachment) = self.attachments.get_mut(index as usize) else {
                    self.is_coherent = false;
                    continue;
                };
                attachment.roles.add(reference.seat.role);
                if reference.seat.role == Role::ShadingRate {
                    let texel = subpass.shading_rate_texel.unwrap_or_default();
                    let largest = &mut attachment.largest_rate_texel;
                    largest.width = largest.width.max(texel.width);
                    largest.height = largest.height.max(texel.height);
                }
                if reference.seat.role != Role::Preserve {
                    let first = attachment.first_use().unwrap_or(subpass.index);
                    attachment.used_in = Some(first..=subpass.index);
                    attachment.views |= subpass.view_mask;
                    if first == subpass.index {
                        attachment.first_reference = position;
                    }
                }
            }
        }
        if self.all_views == 0 && self.attachments.iter().all(|it| it.stencil_layouts.is_none()) {
            let layouts = self.attachments.iter().map(|it| [it.initial_layout, it.final_layout]);
            self.outer_layouts.extend(layouts);
        }
        let last_cleared = self.attachments.iter().rfind(|it| it.asks_for_clear());
        self.clear_values_needed = last_cleared.map_or(0, |it| it.index + 1);
        for dependency in &self.dependencies {
            self.all_stages[0] |= dependency.source_scope.stages;
            self.all_stages[1] |= dependency.destination_scope.stages;
        }
        let density_map = self.density_map.map(|reference| reference.attachment.0 as usize);
        if let Some(attachment) = density_map.and_then(|index| self.attachments.get_mut(index)) {
            attachment.roles.add(Role::DensityMap);
        }
    }

    /// Moves what v1 says in chained arrays to where v2 says it.
    fn spread_chained_arrays(&mut self) {
        if let Some(multiview) = &self.multiview {
            if multiview.subpass_count == self.subpass_count {
                for (subpass, mask) in self.subpasses.iter_mut().zip(&multiview.view_masks) {
                    subpass.view_mask = *mask;
                }
            }
            if multiview.dependency_count == self.dependency_count {
                for (dependency, offset) in
                    self.dependencies.iter_mut().zip(&multiview.view_offsets)
                {
                    dependency.view_offset = *offset;
                }
            }
        }
        for given in &self.input_aspects {
            // Inputs come first among a subpass's references.
            let subpass = self.subpasses.get_mut(given.subpass as usize);
            let reference = subpass.and_then(|it| it.references.get_mut(given.input as usize));
            if let Some(input) = reference.filter(|it| it.seat.role == Role::Input) {
                input.aspects = given.aspects;
            }
        }
    }
}
