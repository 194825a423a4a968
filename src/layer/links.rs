//! The loader's side of the layer interface, which ash does not declare.

use std::ffi::c_void;

use ash::vk::{self, Handle};

use crate::decode::{Chain, is_plausible};

pub const INTERFACE_VERSION: u32 = 2;
pub const NEGOTIATE_STRUCTURE_TYPE: u32 = 1;
const LAYER_LINK_INFO: u32 = 0;

#[repr(C)]
pub struct Negotiation {
    pub s_type: u32,
    pub p_next: *mut c_void,
    pub version: u32,
    pub get_instance_proc_addr: Option<vk::PFN_vkGetInstanceProcAddr>,
    pub get_device_proc_addr: Option<vk::PFN_vkGetDeviceProcAddr>,
    pub get_physical_device_proc_addr: *const c_void,
}

#[repr(C)]
#[derive(Clone, Copy)]
pub struct Link {
    next: *const Link,
    pub get_instance_proc_addr: vk::PFN_vkGetInstanceProcAddr,
    /// In an instance's link this slot has another function, which the layer does not use.
    pub get_device_proc_addr: Option<vk::PFN_vkGetDeviceProcAddr>,
}

#[repr(C)]
struct LayerCreateInfo {
    s_type: vk::StructureType,
    p_next: *const c_void,
    function: u32,
    link: *const Link,
}

/// Takes this layer's link out of a create info's chain, and leaves the next layer its own.
///
/// # Safety
/// `first` is the pNext of a create info that the loader passed to this layer.
pub unsafe fn take_link(first: *const c_void, s_type: vk::StructureType) -> Option<Link> {
    // The nodes are written to, so they are reached by pointer and not through `Chain`'s references.
    // SAFETY: the caller's promise.
    let length = unsafe { Chain::unchecked(first) }.nodes().count();
    let mut node = first.cast::<LayerCreateInfo>().cast_mut();
    for _ in 0..length {
        // SAFETY: each of these nodes has a header. One of this type is the loader's own, with
        // these members, and the interface has each layer advance its link.
        unsafe {
            if (*node).s_type == s_type && (*node).function == LAYER_LINK_INFO {
                let link = *(*node).link.as_ref()?;
                (*node).link = link.next;
                return Some(link);
            }
            node = (*node).p_next.cast_mut().cast();
        }
    }
    None
}

/// The first word of a dispatchable object. An instance shares it with its physical devices, and
/// a device with its queues and command buffers. Zero for a null handle.
///
/// # Safety
/// `handle` is null or points to mapped memory.
#[inline]
pub unsafe fn dispatch_key(handle: impl Handle) -> usize {
    let object = handle.as_raw() as usize as *const usize;
    // SAFETY: the caller's promise.
    if is_plausible(object) { unsafe { object.read() } } else { 0 }
}
