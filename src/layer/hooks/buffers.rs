//! Buffers and their device addresses, which only counters by region need.

use ash::vk;

use super::{Callbacks, keep};
use crate::decode::{quiet, quiet_array};
use crate::layer::call::{DeviceCall, Down, Outcome};
use crate::model::{Allocator, Object};
use crate::registry::Extension;
use crate::state::DeviceState;
use crate::state::buffers::Buffer;

hooks! {
    vkCreateBuffer as vk::PFN_vkCreateBuffer:
        fn(device: vk::Device, info: *const vk::BufferCreateInfo, allocator: Callbacks, created: *mut vk::Buffer)
        -> vk::Result => create(info, created);
    vkDestroyBuffer as vk::PFN_vkDestroyBuffer:
        fn(device: vk::Device, buffer: vk::Buffer, allocator: Callbacks) => destroy(buffer);
    vkBindBufferMemory as vk::PFN_vkBindBufferMemory:
        fn(device: vk::Device, buffer: vk::Buffer, memory: vk::DeviceMemory, offset: vk::DeviceSize)
        -> vk::Result => bind_memory(buffer, memory);
    vkBindBufferMemory2 | vkBindBufferMemory2KHR as vk::PFN_vkBindBufferMemory2:
        fn(device: vk::Device, count: u32, infos: *const vk::BindBufferMemoryInfo) -> vk::Result => bind_memory2(count, infos);
    vkGetBufferDeviceAddress | vkGetBufferDeviceAddressKHR | vkGetBufferDeviceAddressEXT as vk::PFN_vkGetBufferDeviceAddress:
        fn(device: vk::Device, info: *const vk::BufferDeviceAddressInfo) -> vk::DeviceAddress => address(info);
}

/// Where this is false, `vkGetDeviceProcAddr` leaves these hooks out. They can still be reached
/// through `vkGetInstanceProcAddr`, which knows no device.
pub fn are_needed(device: &DeviceState) -> bool {
    device.has_extension(Extension::VK_ARM_performance_counters_by_region)
}

fn follow<R: Outcome>(call: DeviceCall<impl Down<R>>, after: impl FnOnce(&DeviceState, R)) -> R {
    call.observed(|device, result| {
        if are_needed(device) {
            after(device, result);
        }
    })
}

unsafe fn create(
    call: DeviceCall<impl Down<vk::Result>>,
    info: *const vk::BufferCreateInfo,
    created: *mut vk::Buffer,
) -> vk::Result {
    // SAFETY: Vulkan's contract.
    follow(call, |device, _| unsafe {
        let model = quiet(info)
            .map(|it| Object::pending(Allocator::Default, Buffer::new(it.size, it.flags)));
        keep(&device.buffers.live, created, model);
    })
}

fn destroy(call: DeviceCall<impl Down<()>>, buffer: vk::Buffer) {
    call.before(|device| device.buffers.remove(buffer));
}

fn bind_memory(
    call: DeviceCall<impl Down<vk::Result>>,
    buffer: vk::Buffer,
    memory: vk::DeviceMemory,
) -> vk::Result {
    follow(call, |device, _| device.buffers.bind(buffer, device.memories.find(memory)))
}

unsafe fn bind_memory2(
    call: DeviceCall<impl Down<vk::Result>>,
    count: u32,
    infos: *const vk::BindBufferMemoryInfo,
) -> vk::Result {
    follow(call, |device, _| {
        // SAFETY: Vulkan's contract.
        for info in unsafe { quiet_array(count, infos) } {
            device.buffers.bind(info.buffer, device.memories.find(info.memory));
        }
    })
}

unsafe fn address(
    call: DeviceCall<impl Down<vk::DeviceAddress>>,
    info: *const vk::BufferDeviceAddressInfo,
) -> vk::DeviceAddress {
    follow(call, |device, address| {
        // SAFETY: Vulkan's contract.
        if let Some(info) = unsafe { quiet(info) } {
            device.buffers.note_address(info.buffer, address);
        }
    })
}
