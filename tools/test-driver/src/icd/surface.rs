//! What a physical device says of any surface.

use ash::vk;

use super::pointers::{enumerate, enumerate_with};
use super::swapchain::IMAGE_COUNT;
use super::{Command, Dispatchable, Handle, Unread, commands};

commands! {
    support: vkGetPhysicalDeviceSurfaceSupportKHR;
    capabilities: vkGetPhysicalDeviceSurfaceCapabilitiesKHR;
    capabilities2: vkGetPhysicalDeviceSurfaceCapabilities2KHR;
    formats: vkGetPhysicalDeviceSurfaceFormatsKHR;
    formats2: vkGetPhysicalDeviceSurfaceFormats2KHR;
    present_modes: vkGetPhysicalDeviceSurfacePresentModesKHR;
}

const FORMATS: [vk::Format; 4] = [
    vk::Format::B8G8R8A8_UNORM,
    vk::Format::B8G8R8A8_SRGB,
    vk::Format::R8G8B8A8_UNORM,
    vk::Format::R8G8B8A8_SRGB,
];
const PRESENT_MODES: [vk::PresentModeKHR; 5] = [
    vk::PresentModeKHR::FIFO,
    vk::PresentModeKHR::MAILBOX,
    vk::PresentModeKHR::IMMEDIATE,
    vk::PresentModeKHR::SHARED_DEMAND_REFRESH,
    vk::PresentModeKHR::SHARED_CONTINUOUS_REFRESH,
];

extern "system" fn support<C: Command>(
    gpu: &Dispatchable,
    _family: u32,
    _surface: Handle,
    out: &mut vk::Bool32,
) -> vk::Result {
    gpu.enter::<C>();
    *out = vk::TRUE;
    vk::Result::SUCCESS
}

extern "system" fn capabilities<C: Command>(
    gpu: &Dispatchable,
    _surface: Handle,
    out: &mut vk::SurfaceCapabilitiesKHR,
) -> vk::Result {
    use vk::ImageUsageFlags as Usage;
    let square = |side| vk::Extent2D { width: side, height: side };
    *out = vk::SurfaceCapabilitiesKHR {
        min_image_count: 1,
        max_image_count: IMAGE_COUNT,
        // This value lets the swapchain choose its size.
        current_extent: square(u32::MAX),
        min_image_extent: square(1),
        max_image_extent: square(gpu.enter::<C>().limits.max_image_dimension2_d),
        max_image_array_layers: 2,
        supported_transforms: vk::SurfaceTransformFlagsKHR::IDENTITY,
        current_transform: vk::SurfaceTransformFlagsKHR::IDENTITY,
        supported_composite_alpha: vk::CompositeAlphaFlagsKHR::OPAQUE,
        supported_usage_flags: Usage::COLOR_ATTACHMENT
            | Usage::INPUT_ATTACHMENT
            | Usage::SAMPLED
            | Usage::STORAGE
            | Usage::TRANSFER_SRC
            | Usage::TRANSFER_DST,
    };
    vk::Result::SUCCESS
}

extern "system" fn capabilities2<C: Command>(
    gpu: &Dispatchable,
    _info: Unread,
    out: &mut vk::SurfaceCapabilities2KHR,
) -> vk::Result {
    capabilities::<C>(gpu, 0, &mut out.surface_capabilities)
}

fn surface_formats<C: Command>(gpu: &Dispatchable) -> [vk::SurfaceFormatKHR; 4] {
    gpu.enter::<C>();
    let color_space = vk::ColorSpaceKHR::SRGB_NONLINEAR;
    FORMATS.map(|format| vk::SurfaceFormatKHR { format, color_space })
}

unsafe extern "system" fn formats<C: Command>(
    gpu: &Dispatchable,
    _surface: Handle,
    count: &mut u32,
    out: *mut vk::SurfaceFormatKHR,
) -> vk::Result {
    // SAFETY: the caller has room for `count` elements.
    unsafe { enumerate(&surface_formats::<C>(gpu), count, out) }
}

unsafe extern "system" fn formats2<C: Command>(
    gpu: &Dispatchable,
    _info: Unread,
    count: &mut u32,
    out: *mut vk::SurfaceFormat2KHR,
) -> vk::Result {
    let formats = surface_formats::<C>(gpu);
    // SAFETY: the caller has room for `count` elements.
    unsafe { enumerate_with(&formats, count, out, |format, out| out.surface_format = *format) }
}

unsafe extern "system" fn present_modes<C: Command>(
    gpu: &Dispatchable,
    _surface: Handle,
    count: &mut u32,
    out: *mut vk::PresentModeKHR,
) -> vk::Result {
    gpu.enter::<C>();
    // SAFETY: the caller has room for `count` elements.
    unsafe { enumerate(&PRESENT_MODES, count, out) }
}
