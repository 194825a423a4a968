//! Memory for create infos to point to.

use std::ffi::c_void;

use ash::vk;

pub fn leak<T>(value: T) -> *mut T {
    Box::into_raw(Box::new(value))
}

/// An empty array is a null pointer.
pub fn leak_all<T>(values: impl IntoIterator<Item = T>) -> *const T {
    let values: Vec<T> = values.into_iter().collect();
    if values.is_empty() { std::ptr::null() } else { values.leak().as_ptr() }
}

pub fn leak_slice<T>(values: impl IntoIterator<Item = T>) -> &'static [T] {
    values.into_iter().collect::<Vec<T>>().leak()
}

/// A `p_next` member of either constness.
pub trait Link {
    fn replace(&mut self, next: *mut c_void) -> *mut c_void;
}

impl Link for *const c_void {
    fn replace(&mut self, next: *mut c_void) -> *mut c_void {
        std::mem::replace(self, next).cast_mut()
    }
}

impl Link for *mut c_void {
    fn replace(&mut self, next: *mut c_void) -> *mut c_void {
        std::mem::replace(self, next)
    }
}

/// Puts `structure` at the head of the chain that `p_next` starts.
pub fn chain<T: vk::TaggedStructure>(p_next: &mut impl Link, structure: T) -> *mut T {
    let head = leak(structure);
    unsafe { (*head.cast::<vk::BaseOutStructure>()).p_next = p_next.replace(head.cast()).cast() };
    head
}

pub fn is_chained<T: vk::TaggedStructure>(p_next: *const c_void) -> bool {
    let first = unsafe { p_next.cast::<vk::BaseInStructure>().as_ref() };
    std::iter::successors(first, |node| unsafe { node.p_next.as_ref() })
        .any(|node| node.s_type == T::STRUCTURE_TYPE)
}

/// An aligned address that is never mapped: to read it is to crash.
pub fn wild<T>() -> *const T {
    std::ptr::without_provenance(0x7000_dead_0000_0000)
}
