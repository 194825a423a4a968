//! Attachment locations and input attachment indices, wherever they are given.

use ash::vk;

use super::{Chain, Decoder, Place};
use crate::model::{Indices, InputIndices, Locations, Mapping, path};
use crate::registry::Field as F;

unsafe fn indices(
    d: &mut Decoder,
    at: Place,
    count: u32,
    array: (F, *const u32),
) -> Option<Indices> {
    // SAFETY: the module's contract.
    (!array.1.is_null())
        .then(|| unsafe { d.array(at, (F::colorAttachmentCount, count), array) }.into())
}

/// # Safety
/// The module's contract.
pub unsafe fn locations(
    d: &mut Decoder,
    at: Place,
    given: &vk::RenderingAttachmentLocationInfoKHR,
) -> Locations {
    let count = given.color_attachment_count;
    let array = (F::pColorAttachmentLocations, given.p_color_attachment_locations);
    // SAFETY: the module's contract.
    Locations { count, colors: unsafe { indices(d, at, count, array) } }
}

/// # Safety
/// The module's contract.
pub unsafe fn input_indices(
    d: &mut Decoder,
    at: Place,
    given: &vk::RenderingInputAttachmentIndexInfoKHR,
) -> InputIndices {
    let count = given.color_attachment_count;
    let array = (F::pColorAttachmentInputIndices, given.p_color_attachment_input_indices);
    let (depth, stencil) =
        (given.p_depth_input_attachment_index, given.p_stencil_input_attachment_index);
    // SAFETY: the module's contract.
    unsafe {
        InputIndices {
            count,
            colors: indices(d, at, count, array),
            depth: d.optional(at, F::pDepthInputAttachmentIndex, depth).copied(),
            stencil: d.optional(at, F::pStencilInputAttachmentIndex, stencil).copied(),
        }
    }
}

/// # Safety
/// The module's contract.
pub unsafe fn location_parameter(
    d: &mut Decoder,
    info: *const vk::RenderingAttachmentLocationInfoKHR,
) -> Mapping {
    let at = Place::unchecked(path!(pLocationInfo));
    // SAFETY: the module's contract.
    let locations =
        unsafe { d.required(d.call(), F::pLocationInfo, info).map(|it| locations(d, at, it)) };
    Mapping { locations, inputs: None }
}

/// # Safety
/// The module's contract.
pub unsafe fn input_parameter(
    d: &mut Decoder,
    info: *const vk::RenderingInputAttachmentIndexInfoKHR,
) -> Mapping {
    let at = Place::unchecked(path!(pInputAttachmentIndexInfo));
    // SAFETY: the module's contract.
    let inputs = unsafe {
        d.required(d.call(), F::pInputAttachmentIndexInfo, info).map(|it| input_indices(d, at, it))
    };
    Mapping { locations: None, inputs }
}

/// What a secondary chains.
///
/// # Safety
/// The module's contract.
pub unsafe fn chained(d: &mut Decoder, head: Place, chain: &Chain) -> Mapping {
    // SAFETY: the module's contract.
    unsafe {
        Mapping {
            locations: chain.find_unchecked(head).map(|(given, at)| locations(d, at, given)),
            inputs: chain.find_unchecked(head).map(|(given, at)| input_indices(d, at, given)),
        }
    }
}
