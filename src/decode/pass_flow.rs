//! Next-subpass and end commands, and those that change the stage of a pass.

use ash::vk::{self, TaggedStructure};

use super::{Chain, Decoder, Place};
use crate::model::{DensityOffsets, PassEnd, Path};
use crate::registry::{Checked, Field as F, newer};

/// # Safety
/// The module's contract.
#[inline(always)]
pub unsafe fn subpass_end<'p>(d: &mut Decoder, info: *const vk::SubpassEndInfo<'p>) -> PassEnd<'p> {
    // SAFETY: the module's contract.
    unsafe { end_info(d, F::pSubpassEndInfo, info) }
}

/// # Safety
/// The module's contract.
#[inline]
pub unsafe fn rendering_end<'p>(
    d: &mut Decoder,
    info: *const newer::RenderingEndInfoKHR,
) -> PassEnd<'p> {
    if info.is_null() {
        return PassEnd::default();
    }
    // SAFETY: the module's contract.
    unsafe { end_info(d, F::pRenderingEndInfo, info) }
}

/// Checks the structure that the call's parameter `field` must point to, and opens its chain.
///
/// # Safety
/// The module's contract.
#[inline(always)]
pub unsafe fn parameter<'p, T: TaggedStructure + Checked + 'p>(
    d: &mut Decoder,
    field: F,
    info: *const T,
) -> Option<(Place, Chain<'p>)> {
    // SAFETY: the module's contract.
    unsafe {
        let info = d.required(d.call(), field, info)?;
        Some(d.open(Path::CALL.member(field), info))
    }
}

#[inline(always)]
unsafe fn end_info<'p, T: TaggedStructure + Checked + 'p>(
    d: &mut Decoder,
    field: F,
    info: *const T,
) -> PassEnd<'p> {
    // SAFETY: the module's contract.
    let opened = unsafe { parameter(d, field, info) };
    let chained = opened
        .and_then(|(at, chain)| chain.find::<vk::SubpassFragmentDensityMapOffsetEndInfoQCOM>(at));
    let density_offsets = chained.map(|(given, at)| {
        let count = given.fragment_density_offset_count;
        let array = (F::pFragmentDensityOffsets, given.p_fragment_density_offsets);
        // SAFETY: the module's contract.
        let offsets = unsafe { d.array(at, (F::fragmentDensityOffsetCount, count), array) };
        DensityOffsets { path: at.path, count, offsets }
    });
    PassEnd { density_offsets }
}
