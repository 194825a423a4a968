//! Memory, and the images and buffers that need it.

use ash::vk::{self, Handle as _};

use super::device::Device;
use super::formats::{bits_per_texel, legacy_flags};
use super::pointers::{chain, fill};
use super::{BAD_ARGUMENT, Command, Handle, Unread, commands};
use crate::limits::MAP_ALIGNMENT;

commands! {
    allocate: vkAllocateMemory;
    free: vkFreeMemory;
    map: vkMapMemory;
    map2: vkMapMemory2 vkMapMemory2KHR;
    commitment: vkGetDeviceMemoryCommitment;
    create_image: vkCreateImage;
    create_buffer: vkCreateBuffer;
    destroy: vkDestroyImage vkDestroyBuffer;
    requirements: vkGetImageMemoryRequirements vkGetBufferMemoryRequirements;
    requirements2:
        vkGetImageMemoryRequirements2 vkGetImageMemoryRequirements2KHR
        vkGetBufferMemoryRequirements2 vkGetBufferMemoryRequirements2KHR;
    planned_image_requirements:
        vkGetDeviceImageMemoryRequirements vkGetDeviceImageMemoryRequirementsKHR;
    planned_buffer_requirements:
        vkGetDeviceBufferMemoryRequirements vkGetDeviceBufferMemoryRequirementsKHR;
    sparse_requirements: vkGetImageSparseMemoryRequirements;
    sparse_requirements2: vkGetImageSparseMemoryRequirements2 vkGetImageSparseMemoryRequirements2KHR;
    subresource_layout: vkGetImageSubresourceLayout;
    buffer_address: vkGetBufferDeviceAddress vkGetBufferDeviceAddressKHR vkGetBufferDeviceAddressEXT;
    hardware_buffer_properties: vkGetAndroidHardwareBufferPropertiesANDROID;
}

const ALIGNMENT: vk::DeviceSize = 256;
const MAX_MAPPED_SIZE: vk::DeviceSize = 1 << 30;

pub struct Allocation {
    size: vk::DeviceSize,
    /// Empty until it is first mapped.
    bytes: Vec<u8>,
}

extern "system" fn allocate<C: Command>(
    device: &Device,
    info: Option<&vk::MemoryAllocateInfo>,
    _allocator: Unread,
    out: Option<&mut Handle>,
) -> vk::Result {
    device.base.create::<C, _>(info, out, |info, handle| {
        let allocation = Allocation { size: info.allocation_size, bytes: Vec::new() };
        device.allocations.lock().insert(handle, allocation);
    })
}

extern "system" fn free<C: Command>(device: &Device, memory: Handle) {
    device.forget::<C, _>(&device.allocations, memory);
}

extern "system" fn map<C: Command>(
    device: &Device,
    memory: Handle,
    offset: vk::DeviceSize,
    _size: vk::DeviceSize,
    _flags: vk::MemoryMapFlags,
    out: &mut *mut u8,
) -> vk::Result {
    device.base.attempt::<C>(|| {
        let mut allocations = device.allocations.lock();
        let Allocation { size, bytes } = allocations
            .get_mut(&memory)
            .filter(|allocation| offset < allocation.size && allocation.size <= MAX_MAPPED_SIZE)
            .ok_or(vk::Result::ERROR_MEMORY_MAP_FAILED)?;
        if bytes.is_empty() {
            *bytes = vec![0; *size as usize + MAP_ALIGNMENT];
        }
        let start = bytes.as_mut_ptr();
        *out = start.wrapping_add(start.align_offset(MAP_ALIGNMENT) + offset as usize);
        Ok(())
    })
}

extern "system" fn map2<C: Command>(
    device: &Device,
    info: &vk::MemoryMapInfoKHR,
    out: &mut *mut u8,
) -> vk::Result {
    map::<C>(device, info.memory.as_raw(), info.offset, info.size, info.flags, out)
}

extern "system" fn commitment<C: Command>(device: &Device, _: Handle, out: &mut vk::DeviceSize) {
    device.base.enter::<C>();
    *out = 0;
}

/// The texels of all levels, layers and samples, packed tightly.
fn image_size(info: &vk::ImageCreateInfo) -> vk::DeviceSize {
    let vk::Extent3D { width, height, depth } = info.extent;
    let level_bits = |level: u32| {
        let sides = [width, height, depth].map(|side| side >> level);
        let factors = sides.into_iter().chain([info.array_layers, info.samples.as_raw()]);
        factors.fold(bits_per_texel(info.format), |bits, n| bits.saturating_mul(n.max(1).into()))
    };
    (0..info.mip_levels.clamp(1, u32::BITS))
        .map(level_bits)
        .fold(0, u64::saturating_add)
        .div_ceil(8)
}

extern "system" fn create_image<C: Command>(
    device: &Device,
    info: Option<&vk::ImageCreateInfo>,
    _allocator: Unread,
    out: Option<&mut Handle>,
) -> vk::Result {
    device.base.create::<C, _>(info, out, |info, handle| {
        device.sizes.lock().insert(handle, image_size(info));
    })
}

extern "system" fn create_buffer<C: Command>(
    device: &Device,
    info: Option<&vk::BufferCreateInfo>,
    _allocator: Unread,
    out: Option<&mut Handle>,
) -> vk::Result {
    device.base.create::<C, _>(info, out, |info, handle| {
        device.sizes.lock().insert(handle, info.size);
    })
}

extern "system" fn destroy<C: Command>(device: &Device, resource: Handle) {
    device.forget::<C, _>(&device.sizes, resource);
}

fn size_of_resource(device: &Device, resource: Handle) -> vk::DeviceSize {
    device.sizes.lock().get(&resource).copied().unwrap_or(ALIGNMENT)
}

fn requirements_for<C: Command>(device: &Device, size: vk::DeviceSize) -> vk::MemoryRequirements {
    vk::MemoryRequirements {
        size: size.div_ceil(ALIGNMENT).saturating_mul(ALIGNMENT),
        alignment: ALIGNMENT,
        memory_type_bits: device.base.enter::<C>().all_memory_types(),
    }
}

extern "system" fn requirements<C: Command>(
    device: &Device,
    resource: Handle,
    out: &mut vk::MemoryRequirements,
) {
    *out = requirements_for::<C>(device, size_of_resource(device, resource));
}

/// The info structure for a buffer is laid out like the one for an image.
extern "system" fn requirements2<C: Command>(
    device: &Device,
    info: &vk::ImageMemoryRequirementsInfo2,
    out: &mut vk::MemoryRequirements2,
) {
    requirements::<C>(device, info.image.as_raw(), &mut out.memory_requirements);
}

unsafe extern "system" fn planned_image_requirements<C: Command>(
    device: &Device,
    info: &vk::DeviceImageMemoryRequirements,
    out: &mut vk::MemoryRequirements2,
) {
    // SAFETY: the pointer is null or valid.
    let size = unsafe { info.p_create_info.as_ref() }.map_or(0, image_size);
    out.memory_requirements = requirements_for::<C>(device, size);
}

unsafe extern "system" fn planned_buffer_requirements<C: Command>(
    device: &Device,
    info: &vk::DeviceBufferMemoryRequirements,
    out: &mut vk::MemoryRequirements2,
) {
    // SAFETY: the pointer is null or valid.
    let size = unsafe { info.p_create_info.as_ref() }.map_or(0, |buffer| buffer.size);
    out.memory_requirements = requirements_for::<C>(device, size);
}

extern "system" fn sparse_requirements<C: Command>(device: &Device, _: Handle, count: &mut u32) {
    device.base.enter::<C>();
    *count = 0;
}

extern "system" fn sparse_requirements2<C: Command>(device: &Device, _: Unread, count: &mut u32) {
    sparse_requirements::<C>(device, 0, count);
}

/// Gives each subresource the whole image: nothing is ever stored in it.
extern "system" fn subresource_layout<C: Command>(
    device: &Device,
    image: Handle,
    _subresource: Unread,
    out: &mut vk::SubresourceLayout,
) {
    device.base.enter::<C>();
    *out = vk::SubresourceLayout::default().size(size_of_resource(device, image));
}

extern "system" fn buffer_address<C: Command>(
    device: &Device,
    info: &vk::BufferDeviceAddressInfo,
) -> vk::DeviceAddress {
    device.base.enter::<C>();
    // Handles are 16 apart, so buffers of up to 4 GiB don't overlap.
    (info.buffer.as_raw() << 28) | (1 << 63)
}

unsafe extern "system" fn hardware_buffer_properties<C: Command>(
    device: &Device,
    _buffer: Unread,
    out: Option<&mut vk::AndroidHardwareBufferPropertiesANDROID>,
) -> vk::Result {
    let profile = &device.base.control.profile;
    let buffer = profile.hardware_buffer;
    device.base.attempt::<C>(|| {
        let out = out.ok_or(BAD_ARGUMENT)?;
        out.allocation_size = 1 << 26;
        out.memory_type_bits = profile.all_memory_types();
        // SAFETY: the caller chains structures for the driver to fill.
        for mut link in unsafe { chain(out.p_next) } {
            fill!(link as vk::AndroidHardwareBufferFormatPropertiesANDROID => {
                format: buffer.format,
                external_format: buffer.external_format,
                format_features: legacy_flags(buffer.format_features),
            });
            fill!(link as vk::AndroidHardwareBufferFormatProperties2ANDROID => {
                format: buffer.format,
                external_format: buffer.external_format,
                format_features: buffer.format_features,
            });
            fill!(link as vk::AndroidHardwareBufferFormatResolvePropertiesANDROID => {
                color_attachment_format: buffer.color_attachment_format,
            });
        }
        Ok(())
    })
}
