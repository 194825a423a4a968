//! Instances, which own every dispatchable object made from them until they are destroyed.

use std::cell::RefCell;
use std::ptr;
use std::sync::Arc;

use ash::vk::{self, Handle as _};
use parking_lot::Mutex;

use super::device::Device;
use super::objects::create;
use super::pointers::{c_text, enumerate_with};
use super::{BAD_ARGUMENT, Command, Dispatchable, Unread, commands};
use crate::control::Control;

commands! {
    enumerate_version: vkEnumerateInstanceVersion;
    enumerate_extensions: vkEnumerateInstanceExtensionProperties;
    create_instance: vkCreateInstance;
    destroy_instance: vkDestroyInstance;
    enumerate_physical_devices: vkEnumeratePhysicalDevices;
    enumerate_groups: vkEnumeratePhysicalDeviceGroups vkEnumeratePhysicalDeviceGroupsKHR;
    create_device: vkCreateDevice;
    create: vkCreateHeadlessSurfaceEXT vkCreateDebugUtilsMessengerEXT;
    log_only: vkDestroySurfaceKHR vkDestroyDebugUtilsMessengerEXT vkSubmitDebugUtilsMessageEXT;
}

const EXTENSIONS: &[&str] = &[
    "VK_EXT_debug_utils",
    "VK_EXT_headless_surface",
    "VK_EXT_surface_maintenance1",
    "VK_EXT_swapchain_colorspace",
    "VK_KHR_device_group_creation",
    "VK_KHR_external_fence_capabilities",
    "VK_KHR_external_memory_capabilities",
    "VK_KHR_external_semaphore_capabilities",
    "VK_KHR_get_physical_device_properties2",
    "VK_KHR_get_surface_capabilities2",
    "VK_KHR_surface",
];

#[repr(C)]
struct Instance {
    base: Dispatchable,
    physical_devices: Vec<PhysicalDevice>,
}

#[repr(C)]
struct PhysicalDevice {
    base: Dispatchable,
    /// Destroyed ones too, so that a test can use their handles.
    devices: Mutex<Vec<Arc<Device>>>,
}

impl PhysicalDevice {
    fn handle(&self) -> vk::PhysicalDevice {
        vk::PhysicalDevice::from_raw(ptr::from_ref(self) as u64)
    }
}

thread_local! {
    static NEXT_CONTROL: RefCell<Option<Arc<Control>>> = const { RefCell::new(None) };
}

#[unsafe(no_mangle)]
extern "C" fn test_driver_prepare_next_instance(control: &Arc<Control>) {
    NEXT_CONTROL.set(Some(Arc::clone(control)));
}

#[expect(clippy::extra_unused_type_parameters, reason = "there is no instance to log to yet")]
extern "system" fn enumerate_version<C>(version: &mut u32) -> vk::Result {
    *version = vk::make_api_version(0, 1, 4, 0);
    vk::Result::SUCCESS
}

#[expect(clippy::extra_unused_type_parameters, reason = "there is no instance to log to yet")]
unsafe extern "system" fn enumerate_extensions<C>(
    _layer: Unread,
    count: &mut u32,
    out: *mut vk::ExtensionProperties,
) -> vk::Result {
    // SAFETY: the caller has room for `count` elements.
    unsafe { list_extensions(EXTENSIONS, count, out) }
}

pub unsafe fn list_extensions(
    names: &[impl AsRef<str>],
    count: &mut u32,
    out: *mut vk::ExtensionProperties,
) -> vk::Result {
    // SAFETY: the caller has room for `count` elements.
    unsafe {
        enumerate_with(names, count, out, |name, out| {
            *out =
                vk::ExtensionProperties { extension_name: c_text(name.as_ref()), spec_version: 1 }
        })
    }
}

extern "system" fn create_instance<C: Command>(
    _info: Unread,
    _allocator: Unread,
    out: &mut *mut Instance,
) -> vk::Result {
    let control = NEXT_CONTROL.take().unwrap_or_default();
    if let Err(result) = control.attempt(C::NAME) {
        return result;
    }
    let physical_devices = (0..control.profile.physical_device_count)
        .map(|_| PhysicalDevice { base: Dispatchable::new(&control), devices: Mutex::default() })
        .collect();
    *out =
        Box::into_raw(Box::new(Instance { base: Dispatchable::new(&control), physical_devices }));
    vk::Result::SUCCESS
}

extern "system" fn destroy_instance<C: Command>(instance: Option<Box<Instance>>) {
    if let Some(instance) = instance {
        instance.base.enter::<C>();
    }
}

extern "system" fn log_only<C: Command>(instance: &Instance) {
    instance.base.enter::<C>();
}

unsafe extern "system" fn enumerate_physical_devices<C: Command>(
    instance: &Instance,
    count: &mut u32,
    out: *mut vk::PhysicalDevice,
) -> vk::Result {
    instance.base.enter::<C>();
    // SAFETY: the caller has room for `count` elements.
    unsafe {
        enumerate_with(&instance.physical_devices, count, out, |gpu, out| *out = gpu.handle())
    }
}

unsafe extern "system" fn enumerate_groups<C: Command>(
    instance: &Instance,
    count: &mut u32,
    out: *mut vk::PhysicalDeviceGroupProperties,
) -> vk::Result {
    instance.base.enter::<C>();
    // SAFETY: the caller has room for `count` elements.
    unsafe {
        enumerate_with(&[&instance.physical_devices], count, out, |members, group| {
            group.physical_device_count = members.len().min(vk::MAX_DEVICE_GROUP_SIZE) as u32;
            group.subset_allocation = vk::TRUE;
            for (out, member) in group.physical_devices.iter_mut().zip(*members) {
                *out = member.handle();
            }
        })
    }
}

unsafe extern "system" fn create_device<C: Command>(
    physical_device: &PhysicalDevice,
    info: Option<&vk::DeviceCreateInfo>,
    _allocator: Unread,
    out: Option<&mut *const Device>,
) -> vk::Result {
    physical_device.base.attempt::<C>(|| {
        let (info, out) = info.zip(out).ok_or(BAD_ARGUMENT)?;
        // SAFETY: the loader has read the same create info.
        let device = unsafe { Device::new(&physical_device.base.control, info) };
        *out = Arc::as_ptr(&device);
        physical_device.devices.lock().push(device);
        Ok(())
    })
}
