//! Reads and writes the caller's arrays and pNext chains.

use std::ffi::{c_char, c_void};
use std::{iter, ptr, slice};

use ash::vk::{self, TaggedStructure};

use super::BAD_ARGUMENT;
use crate::profile::HEADER_SIZE;

/// A longer array is taken for a wild count, and is not touched.
const MAX_COUNT: u32 = 65_536;
/// Ends the walk along a chain that loops.
const MAX_CHAIN: usize = 1024;

/// The caller's array; empty if the pointer is null or the count is wild.
pub unsafe fn array<'a, T>(first: *const T, count: u32) -> &'a [T] {
    if first.is_null() || count > MAX_COUNT {
        return &[];
    }
    // SAFETY: the caller vouches for `count` elements.
    unsafe { slice::from_raw_parts(first, count as usize) }
}

pub unsafe fn output_array<'a, T>(first: *mut T, count: u32) -> Result<&'a mut [T], vk::Result> {
    if first.is_null() || count > MAX_COUNT {
        return Err(BAD_ARGUMENT);
    }
    // SAFETY: the caller vouches for room for `count` elements.
    Ok(unsafe { slice::from_raw_parts_mut(first, count as usize) })
}

/// Vulkan's two-call enumeration; `write` fills one element of the output.
pub unsafe fn enumerate_with<Item, Out>(
    items: &[Item],
    count: &mut u32,
    out: *mut Out,
    write: impl Fn(&Item, &mut Out),
) -> vk::Result {
    let available = items.len() as u32;
    *count = if out.is_null() { available } else { available.min(*count) };
    // SAFETY: the caller has room for the count that it gave, and this one is no greater.
    if let Ok(out) = unsafe { output_array(out, *count) } {
        iter::zip(items, out).for_each(|(item, out)| write(item, out));
    }
    if *count < available { vk::Result::INCOMPLETE } else { vk::Result::SUCCESS }
}

pub unsafe fn enumerate<T: Copy>(items: &[T], count: &mut u32, out: *mut T) -> vk::Result {
    // SAFETY: the same contract.
    unsafe { enumerate_with(items, count, out, |item, out| *out = *item) }
}

/// A fixed-size C string, cut short if need be.
pub fn c_text<const N: usize>(text: &str) -> [c_char; N] {
    let mut out = [0; N];
    iter::zip(&mut out[..N - 1], text.bytes()).for_each(|(out, byte)| *out = byte as c_char);
    out
}

/// One structure of a pNext chain.
pub struct Link(*mut vk::BaseOutStructure<'static>);

/// The caller vouches that the chain is valid for as long as its links are used, and writable if
/// it writes through them.
pub unsafe fn chain(first: *const c_void) -> impl Iterator<Item = Link> {
    let link =
        |pointer: *mut vk::BaseOutStructure<'static>| (!pointer.is_null()).then_some(Link(pointer));
    // SAFETY: each link starts with sType and pNext.
    let next = move |current: &Link| link(unsafe { (*current.0).p_next });
    iter::successors(link(first.cast_mut().cast()), next).take(MAX_CHAIN)
}

pub unsafe fn find_in_chain<'a, T: TaggedStructure>(first: *const c_void) -> Option<&'a T> {
    // SAFETY: the caller vouches for the chain, and the sType says what the structure is.
    unsafe {
        chain(first).find(|link| link.s_type() == T::STRUCTURE_TYPE).map(|link| &*link.0.cast())
    }
}

impl Link {
    pub fn s_type(&self) -> vk::StructureType {
        // SAFETY: see `chain`.
        unsafe { (*self.0).s_type }
    }

    pub fn as_mut<T: TaggedStructure>(&mut self) -> Option<&mut T> {
        // SAFETY: see `chain`; the sType says what the structure is.
        (self.s_type() == T::STRUCTURE_TYPE).then(|| unsafe { &mut *self.0.cast() })
    }

    /// Overwrites what follows sType and pNext, which must be no smaller than `members`.
    pub unsafe fn write_members<T: Copy>(&mut self, members: &[T]) {
        // SAFETY: the caller vouches for the size.
        unsafe {
            let first = self.0.byte_add(HEADER_SIZE).cast();
            ptr::copy_nonoverlapping(members.as_ptr(), first, members.len());
        }
    }
}

/// Sets the listed fields of a [`Link`], if it is one of the listed structures.
macro_rules! fill {
    ($link:ident as $($structure:ty)|+ => $fields:tt) => {
        $(if let Some(out) = $link.as_mut::<$structure>() {
            fill!(@assign out $fields);
        })+
    };
    (@assign $out:ident { $($field:ident: $value:expr),+ $(,)? }) => {
        $($out.$field = $value;)+
    };
}
pub(super) use fill;
