//! Swapchains on a headless surface.

use std::ptr::NonNull;

use ash::vk::{self, Handle as _};

use super::device::Device;
use super::pointers::{enumerate, output_array};
use super::{BAD_ARGUMENT, Command, Dispatchable, Handle, Unread, commands, unique_handle};

commands! {
    create_swapchain: vkCreateSwapchainKHR;
    destroy_swapchain: vkDestroySwapchainKHR;
    swapchain_images: vkGetSwapchainImagesKHR;
    acquire: vkAcquireNextImageKHR;
    acquire2: vkAcquireNextImage2KHR;
    present: vkQueuePresentKHR;
    group_capabilities: vkGetDeviceGroupPresentCapabilitiesKHR;
    group_present_modes: vkGetDeviceGroupSurfacePresentModesKHR;
}

pub const IMAGE_COUNT: u32 = 3;

/// Hands its images out in turn, whether or not they were presented.
pub struct Swapchain {
    images: [Handle; IMAGE_COUNT as usize],
    next: u32,
}

extern "system" fn create_swapchain<C: Command>(
    device: &Device,
    info: Option<NonNull<()>>,
    _allocator: Unread,
    out: Option<&mut Handle>,
) -> vk::Result {
    device.base.create::<C, _>(info, out, |_, handle| {
        let images = std::array::from_fn(|_| unique_handle());
        device.swapchains.lock().insert(handle, Swapchain { images, next: 0 });
    })
}

extern "system" fn destroy_swapchain<C: Command>(device: &Device, swapchain: Handle) {
    device.forget::<C, _>(&device.swapchains, swapchain);
}

unsafe extern "system" fn swapchain_images<C: Command>(
    device: &Device,
    swapchain: Handle,
    count: Option<&mut u32>,
    out: *mut Handle,
) -> vk::Result {
    device.base.attempt::<C>(|| {
        let images = device.swapchains.lock().get(&swapchain).ok_or(BAD_ARGUMENT)?.images;
        // SAFETY: the caller has room for `count` elements.
        unsafe { enumerate(&images, count.ok_or(BAD_ARGUMENT)?, out) }.result()
    })
}

extern "system" fn acquire<C: Command>(
    device: &Device,
    swapchain: Handle,
    _timeout: u64,
    _semaphore: Handle,
    fence: Handle,
    out: Option<&mut u32>,
) -> vk::Result {
    device.base.attempt::<C>(|| {
        let mut swapchains = device.swapchains.lock();
        let (swapchain, out) = swapchains.get_mut(&swapchain).zip(out).ok_or(BAD_ARGUMENT)?;
        *out = swapchain.next;
        swapchain.next = (swapchain.next + 1) % IMAGE_COUNT;
        device.signals.fences.set(fence, 1);
        Ok(())
    })
}

extern "system" fn acquire2<C: Command>(
    device: &Device,
    info: Option<&vk::AcquireNextImageInfoKHR>,
    out: Option<&mut u32>,
) -> vk::Result {
    let info = info.copied().unwrap_or_default();
    let (semaphore, fence) = (info.semaphore.as_raw(), info.fence.as_raw());
    acquire::<C>(device, info.swapchain.as_raw(), info.timeout, semaphore, fence, out)
}

unsafe extern "system" fn present<C: Command>(
    queue: &Dispatchable,
    info: Option<&vk::PresentInfoKHR>,
) -> vk::Result {
    let result = queue.attempt::<C>(|| info.map(drop).ok_or(BAD_ARGUMENT));
    // SAFETY: the array is null, or has a result for each swapchain.
    if let Some(Ok(results)) = info.map(|i| unsafe { output_array(i.p_results, i.swapchain_count) })
    {
        results.fill(result);
    }
    result
}

extern "system" fn group_capabilities<C: Command>(
    device: &Dispatchable,
    out: &mut vk::DeviceGroupPresentCapabilitiesKHR,
) -> vk::Result {
    let count = device.enter::<C>().physical_device_count as usize;
    out.present_mask = std::array::from_fn(|index| u32::from(index < count) << index);
    out.modes = vk::DeviceGroupPresentModeFlagsKHR::LOCAL;
    vk::Result::SUCCESS
}

extern "system" fn group_present_modes<C: Command>(
    device: &Dispatchable,
    _surface: Handle,
    out: &mut vk::DeviceGroupPresentModeFlagsKHR,
) -> vk::Result {
    device.enter::<C>();
    *out = vk::DeviceGroupPresentModeFlagsKHR::LOCAL;
    vk::Result::SUCCESS
}
