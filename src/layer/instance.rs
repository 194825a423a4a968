//! An instance: the next layer's functions, and its debug callbacks.

use std::ffi::CString;
use std::mem::transmute_copy;
use std::sync::Arc;

use ash::vk::{self, Handle};

use super::Function;
use super::delivery::Delivery;
use super::handle_map::HandleMap;
use super::links::dispatch_key;
use super::panics::guarded;
use crate::model::Enabled;
use crate::registry::{EntryPoint, Extension};

pub static INSTANCES: HandleMap<Instance, 16> = HandleMap::new();

pub struct Instance {
    pub handle: vk::Instance,
    pub enabled: Enabled,
    pub next: Next,
    pub delivery: Delivery,
}

impl Instance {
    /// # Safety
    /// `handle` is null, an instance or a physical device.
    pub unsafe fn of(handle: impl Handle) -> Option<Arc<Self>> {
        // SAFETY: the caller's promise.
        INSTANCES.share(unsafe { dispatch_key(handle) })
    }
}

/// Device commands of an instance extension, which a device's own lookup may not give.
const DEBUG_UTILS: [EntryPoint; 3] = [
    EntryPoint::vkSetDebugUtilsObjectNameEXT,
    EntryPoint::vkCmdBeginDebugUtilsLabelEXT,
    EntryPoint::vkCmdEndDebugUtilsLabelEXT,
];

/// The next layer's functions. All are fetched inside `vkCreateInstance`: later, older loaders
/// answer with this layer's own hooks.
pub struct Next {
    pub get_instance_proc_addr: vk::PFN_vkGetInstanceProcAddr,
    pub destroy_instance: Option<vk::PFN_vkDestroyInstance>,
    create_messenger: Option<vk::PFN_vkCreateDebugUtilsMessengerEXT>,
    destroy_messenger: Option<vk::PFN_vkDestroyDebugUtilsMessengerEXT>,
    create_report_callback: Option<vk::PFN_vkCreateDebugReportCallbackEXT>,
    destroy_report_callback: Option<vk::PFN_vkDestroyDebugReportCallbackEXT>,
    pub device_extensions: Option<vk::PFN_vkEnumerateDeviceExtensionProperties>,
    pub tools: Option<vk::PFN_vkGetPhysicalDeviceToolProperties>,
    pub tools_ext: Option<vk::PFN_vkGetPhysicalDeviceToolProperties>,
    pub properties: Option<vk::PFN_vkGetPhysicalDeviceProperties>,
    pub properties2: Option<vk::PFN_vkGetPhysicalDeviceProperties2>,
    pub memory_properties: Option<vk::PFN_vkGetPhysicalDeviceMemoryProperties>,
    pub queue_families: Option<vk::PFN_vkGetPhysicalDeviceQueueFamilyProperties>,
    pub format_properties: Option<vk::PFN_vkGetPhysicalDeviceFormatProperties>,
    pub format_properties2: Option<vk::PFN_vkGetPhysicalDeviceFormatProperties2>,
    pub image_format_properties: Option<vk::PFN_vkGetPhysicalDeviceImageFormatProperties>,
    pub performance_counters:
        Option<vk::PFN_vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR>,
    pub debug_utils: [(EntryPoint, Option<Function>); 3],
}

/// # Safety
/// `F` is the type of the function `name`, and `handle` is null or an instance.
pub unsafe fn fetch<F>(
    lookup: vk::PFN_vkGetInstanceProcAddr,
    handle: vk::Instance,
    name: &str,
) -> Option<F> {
    const { assert!(size_of::<F>() == size_of::<Function>()) };
    let name = terminated(name)?;
    // SAFETY: the caller's promise.
    unsafe { lookup(handle, name.as_ptr()).map(|function| transmute_copy(&function)) }
}

/// C literals would lie among the texts of findings, on pages that a valid program never reads.
#[inline(never)]
pub fn terminated(name: &str) -> Option<CString> {
    CString::new(name).ok()
}

impl Next {
    pub(super) unsafe fn fetch(
        lookup: vk::PFN_vkGetInstanceProcAddr,
        handle: vk::Instance,
        enabled: &Enabled,
    ) -> Self {
        let (properties2, format_properties2) =
            if enabled.has_extension(Extension::VK_KHR_get_physical_device_properties2) {
                ("vkGetPhysicalDeviceProperties2KHR", "vkGetPhysicalDeviceFormatProperties2KHR")
            } else {
                ("vkGetPhysicalDeviceProperties2", "vkGetPhysicalDeviceFormatProperties2")
            };
        // SAFETY: each name stands beside a member of its type.
        unsafe {
            Self {
                get_instance_proc_addr: lookup,
                destroy_instance: fetch(lookup, handle, "vkDestroyInstance"),
                create_messenger: fetch(lookup, handle, "vkCreateDebugUtilsMessengerEXT"),
                destroy_messenger: fetch(lookup, handle, "vkDestroyDebugUtilsMessengerEXT"),
                create_report_callback: fetch(lookup, handle, "vkCreateDebugReportCallbackEXT"),
                destroy_report_callback: fetch(lookup, handle, "vkDestroyDebugReportCallbackEXT"),
                device_extensions: fetch(lookup, handle, "vkEnumerateDeviceExtensionProperties"),
                tools: fetch(lookup, handle, "vkGetPhysicalDeviceToolProperties"),
                tools_ext: fetch(lookup, handle, "vkGetPhysicalDeviceToolPropertiesEXT"),
                properties: fetch(lookup, handle, "vkGetPhysicalDeviceProperties"),
                properties2: fetch(lookup, handle, properties2),
                memory_properties: fetch(lookup, handle, "vkGetPhysicalDeviceMemoryProperties"),
                queue_families: fetch(lookup, handle, "vkGetPhysicalDeviceQueueFamilyProperties"),
                format_properties: fetch(lookup, handle, "vkGetPhysicalDeviceFormatProperties"),
                format_properties2: fetch(lookup, handle, format_properties2),
                image_format_properties: fetch(
                    lookup,
                    handle,
                    "vkGetPhysicalDeviceImageFormatProperties",
                ),
                performance_counters: fetch(
                    lookup,
                    handle,
                    "vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR",
                ),
                debug_utils: DEBUG_UTILS.map(|it| (it, fetch(lookup, handle, it.name()))),
            }
        }
    }
}

pub unsafe extern "system" fn create_messenger(
    handle: vk::Instance,
    info: *const vk::DebugUtilsMessengerCreateInfoEXT,
    allocator: *const vk::AllocationCallbacks,
    created: *mut vk::DebugUtilsMessengerEXT,
) -> vk::Result {
    // SAFETY: the arguments go down unchanged, and are read only once they were accepted there.
    guarded(|| unsafe {
        let instance = Instance::of(handle)?;
        let result = instance.next.create_messenger?(handle, info, allocator, created);
        if result == vk::Result::SUCCESS {
            instance.delivery.add_messenger(*created, &*info);
        }
        Some(result)
    })
}

pub unsafe extern "system" fn destroy_messenger(
    handle: vk::Instance,
    messenger: vk::DebugUtilsMessengerEXT,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: Vulkan has the caller pass an instance; the arguments go down unchanged.
    let _ = guarded(|| unsafe {
        let instance = Instance::of(handle)?;
        instance.delivery.remove_messenger(messenger);
        instance.next.destroy_messenger?(handle, messenger, allocator);
        None
    });
}

pub unsafe extern "system" fn create_report_callback(
    handle: vk::Instance,
    info: *const vk::DebugReportCallbackCreateInfoEXT,
    allocator: *const vk::AllocationCallbacks,
    created: *mut vk::DebugReportCallbackEXT,
) -> vk::Result {
    // SAFETY: the arguments go down unchanged, and are read only once they were accepted there.
    guarded(|| unsafe {
        let instance = Instance::of(handle)?;
        let result = instance.next.create_report_callback?(handle, info, allocator, created);
        if result == vk::Result::SUCCESS {
            instance.delivery.add_report_callback(*created, &*info);
        }
        Some(result)
    })
}

pub unsafe extern "system" fn destroy_report_callback(
    handle: vk::Instance,
    callback: vk::DebugReportCallbackEXT,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: Vulkan has the caller pass an instance; the arguments go down unchanged.
    let _ = guarded(|| unsafe {
        let instance = Instance::of(handle)?;
        instance.delivery.remove_report_callback(callback);
        instance.next.destroy_report_callback?(handle, callback, allocator);
        None
    });
}
