//! How a dynamic pass's attachments map to a shader's outputs and input attachments.

use smallvec::SmallVec;

pub type Indices = SmallVec<[u32; 8]>;

/// `VkRenderingAttachmentLocationInfo`.
#[derive(Clone, Default, PartialEq)]
pub struct Locations {
    pub count: u32,
    /// `None` for a null pointer.
    pub colors: Option<Indices>,
}

/// `VkRenderingInputAttachmentIndexInfo`. Each member is `None` for a null pointer.
#[derive(Clone, Default, PartialEq)]
pub struct InputIndices {
    pub count: u32,
    pub colors: Option<Indices>,
    pub depth: Option<u32>,
    pub stencil: Option<u32>,
}

/// Each half is `None` until something sets it.
#[derive(Clone, Default)]
pub struct Mapping {
    pub locations: Option<Locations>,
    pub inputs: Option<InputIndices>,
}

impl Mapping {
    /// The output location of color attachment `index`, which by default is its index.
    #[inline]
    pub fn location(&self, index: u32) -> u32 {
        mapped(self.locations.as_ref().and_then(|it| it.colors.as_ref()), index)
    }

    /// The input attachment index of color attachment `index`, which by default is its index.
    #[inline]
    pub fn input(&self, index: u32) -> u32 {
        mapped(self.inputs.as_ref().and_then(|it| it.colors.as_ref()), index)
    }

    #[inline]
    pub fn depth_input(&self) -> Option<u32> {
        self.inputs.as_ref()?.depth
    }

    #[inline]
    pub fn stencil_input(&self) -> Option<u32> {
        self.inputs.as_ref()?.stencil
    }
}

fn mapped(indices: Option<&Indices>, index: u32) -> u32 {
    indices.and_then(|indices| indices.get(index as usize)).copied().unwrap_or(index)
}
