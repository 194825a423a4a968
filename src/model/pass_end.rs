//! The end of a pass, of either kind.

use ash::vk;

use super::Path;

/// `VkRenderPassFragmentDensityMapOffsetEndInfoEXT`.
#[derive(Clone, Copy)]
pub struct DensityOffsets<'a> {
    /// The chained structure.
    pub path: Path,
    pub count: u32,
    /// Empty when the array could not be read.
    pub offsets: &'a [vk::Offset2D],
}

/// What an end command is given. It is not kept past the call, so it borrows.
#[derive(Default)]
pub struct PassEnd<'a> {
    pub density_offsets: Option<DensityOffsets<'a>>,
}
