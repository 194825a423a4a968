//! A graphics pipeline, as far as it meets a pass.

use ash::vk;
use smallvec::SmallVec;

use super::{Described, Lookup, Mapping, Path, RenderPass, RenderingFormats};

/// State that a pipeline or a command may set. Each is `None` until something does.
#[derive(Clone, Copy, Default)]
pub struct Switches {
    pub discards: Option<bool>,
    pub samples: Option<vk::SampleCountFlags>,
    pub tests_depth: Option<bool>,
    pub writes_depth: Option<bool>,
    pub tests_stencil: Option<bool>,
    /// For front and back faces: some operation is not `KEEP`.
    pub changes_stencil: [Option<bool>; 2],
    pub stencil_write_masks: [Option<u32>; 2],
}

impl Switches {
    /// What these leave open comes from `others`.
    #[inline]
    pub fn or(self, others: &Self) -> Self {
        Self {
            discards: self.discards.or(others.discards),
            samples: self.samples.or(others.samples),
            tests_depth: self.tests_depth.or(others.tests_depth),
            writes_depth: self.writes_depth.or(others.writes_depth),
            tests_stencil: self.tests_stencil.or(others.tests_stencil),
            changes_stencil: [0, 1]
                .map(|face| self.changes_stencil[face].or(others.changes_stencil[face])),
            stencil_write_masks: [0, 1]
                .map(|face| self.stencil_write_masks[face].or(others.stencil_write_masks[face])),
        }
    }

    /// Whether a draw is known to write depth. Without the test, nothing is written.
    #[inline]
    pub fn changes_depth(&self) -> bool {
        self.discards != Some(true)
            && self.tests_depth == Some(true)
            && self.writes_depth == Some(true)
    }

    /// As `changes_depth`.
    #[inline]
    pub fn changes_stencil(&self) -> bool {
        self.discards != Some(true)
            && self.tests_stencil == Some(true)
            && self.stencil_write_masks.iter().all(|mask| mask.is_some_and(|it| it != 0))
            && self.changes_stencil.contains(&Some(true))
    }
}

/// What a pointer to state turned out to be.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Pointer {
    /// It is ignored, or is allowed to be null.
    #[default]
    NotNeeded,
    Missing,
    Given,
}

/// The fragment output interface.
#[derive(Clone, Default)]
pub struct Output {
    /// Only for dynamic rendering.
    pub formats: RenderingFormats,
    /// `pColorAttachmentFormats` is needed, and is no pointer.
    pub lacks_formats: bool,
    pub blend_state: Pointer,
    /// `attachmentCount`, unless it is ignored.
    pub blend_count: Option<u32>,
    /// The attachments whose `blendEnable` is set and counts.
    pub blended: SmallVec<[u32; 8]>,
    pub has_mixed_samples: bool,
    /// A fingerprint of its own sample locations.
    pub sample_locations: Option<u64>,
}

/// Until it is linked, it holds only what its own create info gives.
#[derive(Default)]
pub struct Pipeline {
    /// Its create info.
    pub path: Path,
    /// The parts that it has and that are not ignored, other than vertex input.
    pub parts: vk::GraphicsPipelineLibraryFlagsEXT,
    pub flags: vk::PipelineCreateFlags2KHR,
    pub pass: Lookup<RenderPass>,
    pub subpass: u32,
    /// Only for dynamic rendering.
    pub view_mask: u32,
    pub stages: vk::ShaderStageFlags,
    /// Those that are not dynamic.
    pub switches: Switches,
    pub shades_samples: bool,
    pub depth_stencil_state: Pointer,
    pub output: Option<Output>,
    pub mapping: Mapping,
}

impl Described for Pipeline {
    type Handle = vk::Pipeline;
    const TYPE_NAME: &'static str = "VkPipeline";
}

impl Pipeline {
    #[inline]
    pub fn has(&self, part: vk::GraphicsPipelineLibraryFlagsEXT) -> bool {
        self.parts.intersects(part)
    }

    /// Takes in the parts of `library`.
    pub fn link(&mut self, library: &Self) {
        if self.parts.is_empty() {
            (self.pass, self.subpass) = (library.pass.clone(), library.subpass);
        }
        self.parts |= library.parts;
        self.flags |= library.flags;
        self.view_mask |= library.view_mask;
        self.switches = self.switches.or(&library.switches);
        self.output = self.output.take().or(library.output.clone());
        self.mapping.locations =
            self.mapping.locations.take().or(library.mapping.locations.clone());
        self.mapping.inputs = self.mapping.inputs.take().or(library.mapping.inputs.clone());
        if self.switches.discards == Some(true) {
            self.parts &= vk::GraphicsPipelineLibraryFlagsEXT::PRE_RASTERIZATION_SHADERS;
            self.output = None;
        }
    }
}
