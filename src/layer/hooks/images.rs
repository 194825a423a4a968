//! Images, their memory and views, and swapchains.

use std::mem::transmute;

use ash::vk;
use parking_lot::Mutex;

use super::passes::keep;
use crate::decode::image::{self as decode, quiet, quiet_array};
use crate::layer::Function;
use crate::layer::call::{DeviceCall, Down};
use crate::layer::device::Device;
use crate::model::{Allocator, Binding, Described, Object};
use crate::registry::EntryPoint;
use crate::state::{DeviceState, Objects, Swapchain};

type Callbacks<'a> = *const vk::AllocationCallbacks<'a>;

hooks! {
    vkAllocateMemory as vk::PFN_vkAllocateMemory:
        fn(device: vk::Device, info: *const vk::MemoryAllocateInfo, allocator: Callbacks, created: *mut vk::DeviceMemory)
        -> vk::Result => create(|device| &device.memories, |device| decode::memory(device, info), created);
    vkFreeMemory as vk::PFN_vkFreeMemory:
        fn(device: vk::Device, memory: vk::DeviceMemory, allocator: Callbacks) => destroy(|device| &device.memories, memory);
    vkCreateImage as vk::PFN_vkCreateImage:
        fn(device: vk::Device, info: *const vk::ImageCreateInfo, allocator: Callbacks, created: *mut vk::Image)
        -> vk::Result => create(|device| &device.images, |_| decode::image(info).map(|(image, _)| image), created);
    vkDestroyImage as vk::PFN_vkDestroyImage:
        fn(device: vk::Device, image: vk::Image, allocator: Callbacks) => destroy(|device| &device.images, image);
    vkBindImageMemory as vk::PFN_vkBindImageMemory:
        fn(device: vk::Device, image: vk::Image, memory: vk::DeviceMemory, offset: vk::DeviceSize)
        -> vk::Result => bind_memory(image, memory, offset);
    vkBindImageMemory2 | vkBindImageMemory2KHR as vk::PFN_vkBindImageMemory2:
        fn(device: vk::Device, count: u32, infos: *const vk::BindImageMemoryInfo) -> vk::Result => bind_memory2(count, infos);
    vkCreateImageView as vk::PFN_vkCreateImageView:
        fn(device: vk::Device, info: *const vk::ImageViewCreateInfo, allocator: Callbacks, created: *mut vk::ImageView)
        -> vk::Result => create(|device| &device.views, |device| decode::view(device, info), created);
    vkDestroyImageView as vk::PFN_vkDestroyImageView:
        fn(device: vk::Device, view: vk::ImageView, allocator: Callbacks) => destroy(|device| &device.views, view);
    vkCreateSwapchainKHR as vk::PFN_vkCreateSwapchainKHR:
        fn(device: vk::Device, info: *const vk::SwapchainCreateInfoKHR, allocator: Callbacks, created: *mut vk::SwapchainKHR)
        -> vk::Result => create_swapchains(1, info, created);
    vkCreateSharedSwapchainsKHR as vk::PFN_vkCreateSharedSwapchainsKHR:
        fn(device: vk::Device, count: u32, infos: *const vk::SwapchainCreateInfoKHR, allocator: Callbacks, created: *mut vk::SwapchainKHR)
        -> vk::Result => create_swapchains(count, infos, created);
    vkDestroySwapchainKHR as vk::PFN_vkDestroySwapchainKHR:
        fn(device: vk::Device, swapchain: vk::SwapchainKHR, allocator: Callbacks) => destroy_swapchain(swapchain);
    vkGetSwapchainImagesKHR as vk::PFN_vkGetSwapchainImagesKHR:
        fn(device: vk::Device, swapchain: vk::SwapchainKHR, count: *mut u32, images: *mut vk::Image)
        -> vk::Result => swapchain_images(swapchain, count, images);
}

unsafe fn create<T: Described>(
    call: DeviceCall<impl Down<vk::Result>>,
    objects: fn(&DeviceState) -> &Objects<T>,
    decode: impl FnOnce(&DeviceState) -> Option<T>,
    created: *mut T::Handle,
) -> vk::Result {
    call.observed(|device, _| {
        let model = decode(device).map(|model| (model, Allocator::Default));
        // SAFETY: Vulkan's contract.
        unsafe { keep(objects(device), created, model) };
    })
}

fn destroy<T: Described>(
    call: DeviceCall<impl Down<()>>,
    objects: fn(&DeviceState) -> &Objects<T>,
    handle: T::Handle,
) {
    call.before(|device| drop(objects(device).remove(handle)));
}

fn bind_memory(
    call: DeviceCall<impl Down<vk::Result>>,
    image: vk::Image,
    memory: vk::DeviceMemory,
    offset: vk::DeviceSize,
) -> vk::Result {
    call.observed(|device, _| {
        bind(device, image, memory, offset);
    })
}

unsafe fn bind_memory2(
    call: DeviceCall<impl Down<vk::Result>>,
    count: u32,
    infos: *const vk::BindImageMemoryInfo,
) -> vk::Result {
    call.observed(|device, _| {
        // SAFETY: Vulkan's contract.
        for info in unsafe { quiet_array(count, infos) } {
            bind(device, info.image, info.memory, info.memory_offset);
        }
    })
}

fn bind(
    device: &Device,
    image: vk::Image,
    memory: vk::DeviceMemory,
    offset: vk::DeviceSize,
) -> Option<()> {
    // The planes of a disjoint image are bound one by one, and its size may not be asked for.
    let image =
        device.images.get(image).filter(|it| !it.flags.contains(vk::ImageCreateFlags::DISJOINT))?;
    let memory = device.memories.get(memory)?;
    let ask = device.next(EntryPoint::vkGetImageMemoryRequirements)?;
    let mut needs = vk::MemoryRequirements::default();
    // SAFETY: the function was looked up under this name, and the image is alive and bound.
    unsafe {
        transmute::<Function, vk::PFN_vkGetImageMemoryRequirements>(ask)(
            device.handle,
            image.handle,
            &mut needs,
        )
    };
    image.binding.set(Binding { memory, bytes: offset..offset.saturating_add(needs.size) }).ok()
}

unsafe fn create_swapchains(
    call: DeviceCall<impl Down<vk::Result>>,
    count: u32,
    infos: *const vk::SwapchainCreateInfoKHR,
    created: *mut vk::SwapchainKHR,
) -> vk::Result {
    // SAFETY: Vulkan's contract: there is a place in `created` for each create info.
    call.observed(|device, _| unsafe {
        for (index, info) in quiet_array(count, infos).iter().enumerate() {
            let swapchain =
                Swapchain { image: decode::swapchain_image(info), images: Mutex::default() };
            keep(&device.swapchains, created.add(index), Some((swapchain, Allocator::Default)));
        }
    })
}

fn destroy_swapchain(call: DeviceCall<impl Down<()>>, swapchain: vk::SwapchainKHR) {
    call.before(|device| {
        let Some(swapchain) = device.swapchains.remove(swapchain) else { return };
        for image in swapchain.images.lock().drain(..) {
            device.images.remove(image.handle);
        }
    });
}

unsafe fn swapchain_images(
    call: DeviceCall<impl Down<vk::Result>>,
    swapchain: vk::SwapchainKHR,
    count: *mut u32,
    handles: *mut vk::Image,
) -> vk::Result {
    call.observed(|device, _| {
        let Some(swapchain) = device.swapchains.get(swapchain) else { return };
        // SAFETY: Vulkan's contract; the driver has just written `count` handles, if any.
        let handles = unsafe { quiet_array(quiet(count).map_or(0, |count| *count), handles) };
        let mut images = swapchain.images.lock();
        // The application may ask again, and gets the same images.
        for handle in handles.iter().skip(images.len()) {
            let image = Object::new(*handle, Allocator::Default, swapchain.image.clone());
            device.images.insert(*handle, Some(image.clone()));
            images.push(image);
        }
    })
}
