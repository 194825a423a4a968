//! The three images that are rendered to.

use std::ffi::CStr;

use ash::vk::{self, ImageUsageFlags as Usage};

use crate::Result;
use crate::gpu::Gpu;
use crate::mistake::Mistake;
use crate::picture::{BACKGROUND, SIZE};

pub const COLOR_FORMAT: vk::Format = vk::Format::R8G8B8A8_UNORM;
pub const DEPTH_FORMAT: vk::Format = vk::Format::D16_UNORM;
pub const COLOR_CLEAR: vk::ClearValue =
    vk::ClearValue { color: vk::ClearColorValue { float32: BACKGROUND } };
pub const DEPTH_CLEAR: vk::ClearValue =
    vk::ClearValue { depth_stencil: vk::ClearDepthStencilValue { depth: 1.0, stencil: 0 } };

#[derive(Clone, Copy)]
pub struct Targets {
    pub output: Target,
    pub albedo: Target,
    pub depth: Target,
}

#[derive(Clone, Copy)]
pub struct Target {
    pub image: vk::Image,
    pub view: vk::ImageView,
    pub range: vk::ImageSubresourceRange,
}

/// An image that has no memory yet.
struct Unbound {
    image: vk::Image,
    format: vk::Format,
    name: &'static CStr,
}

impl Targets {
    pub fn new(gpu: &Gpu, mistake: Option<Mistake>) -> Result<Self> {
        let output_format =
            Mistake::SrgbView.pick(mistake, vk::Format::R8G8B8A8_SRGB, COLOR_FORMAT);
        let output_usage = Usage::TRANSFER_SRC
            | Mistake::MissingColorUsage.pick(mistake, Usage::SAMPLED, Usage::COLOR_ATTACHMENT);
        let albedo_usage = Usage::COLOR_ATTACHMENT
            | Usage::SAMPLED
            | Mistake::MissingInputUsage.pick(mistake, Usage::empty(), Usage::INPUT_ATTACHMENT);
        let output = Unbound::new(gpu, c"output", output_format, output_usage)?;
        let albedo = Unbound::new(gpu, c"albedo", COLOR_FORMAT, albedo_usage)?;
        let depth = Unbound::new(gpu, c"depth", DEPTH_FORMAT, Usage::DEPTH_STENCIL_ATTACHMENT)?;

        // One allocation holds all three, one after the other.
        // SAFETY: the images belong to this device.
        let needs = [&output, &albedo, &depth]
            .map(|unbound| unsafe { gpu.device.get_image_memory_requirements(unbound.image) });
        let albedo_offset = needs[0].size.next_multiple_of(needs[1].alignment);
        let depth_offset = (albedo_offset + needs[1].size).next_multiple_of(needs[2].alignment);
        let all = vk::MemoryRequirements::default()
            .size(depth_offset + needs[2].size)
            .memory_type_bits(needs.iter().fold(!0, |types, need| types & need.memory_type_bits));
        let memory = gpu.allocate(all, vk::MemoryPropertyFlags::DEVICE_LOCAL, c"render targets")?;

        // Each of these mistakes leaves out the size of the image before.
        let depth_offset = Mistake::DynamicAliasedMemory.pick(mistake, albedo_offset, depth_offset);
        let albedo_offset = Mistake::AliasedMemory.pick(mistake, 0, albedo_offset);
        Ok(Self {
            output: output.bind(gpu, memory, 0)?,
            albedo: albedo.bind(gpu, memory, albedo_offset)?,
            depth: depth.bind(gpu, memory, depth_offset)?,
        })
    }
}

impl Unbound {
    fn new(gpu: &Gpu, name: &'static CStr, format: vk::Format, usage: Usage) -> Result<Self> {
        let info = vk::ImageCreateInfo::default()
            .image_type(vk::ImageType::TYPE_2D)
            .format(format)
            .extent(SIZE.into())
            .mip_levels(1)
            .array_layers(1)
            .samples(vk::SampleCountFlags::TYPE_1)
            .usage(usage);
        // SAFETY: every device supports these formats for these uses.
        let image = unsafe { gpu.device.create_image(&info, None) }?;
        Ok(Self { image: gpu.own(image, name, ash::Device::destroy_image)?, format, name })
    }

    fn bind(self, gpu: &Gpu, memory: vk::DeviceMemory, offset: vk::DeviceSize) -> Result<Target> {
        let Self { image, format, name } = self;
        let aspect = match format {
            DEPTH_FORMAT => vk::ImageAspectFlags::DEPTH,
            _ => vk::ImageAspectFlags::COLOR,
        };
        let range =
            vk::ImageSubresourceRange::default().aspect_mask(aspect).level_count(1).layer_count(1);
        let info = vk::ImageViewCreateInfo::default()
            .image(image)
            .view_type(vk::ImageViewType::TYPE_2D)
            .format(format)
            .subresource_range(range);
        // SAFETY: the image fits in the memory at this offset.
        let view = unsafe {
            gpu.device.bind_image_memory(image, memory, offset)?;
            gpu.device.create_image_view(&info, None)?
        };
        Ok(Target { image, view: gpu.own(view, name, ash::Device::destroy_image_view)?, range })
    }
}
