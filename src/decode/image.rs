//! Images, swapchains, memory and views. Their implicit rules are outside the layer's subject, so
//! these read quietly, and give `None` for what they can't make sense of.

use std::sync::OnceLock;

use ash::vk;

use super::{Chain, quiet, quiet_array};
use crate::model::aliasing::Residence;
use crate::model::sync::Site;
use crate::model::{Image, ImageRequest, ImageView, Memory, Origin, ViewRequest, path};
use crate::registry::{FormatFacts, newer, structure_name};
use crate::state::DeviceState;

pub(super) fn external_format(chain: &Chain) -> Option<u64> {
    let android = chain.get::<vk::ExternalFormatANDROID>().map(|it| it.external_format);
    android.or(chain.get::<newer::ExternalFormatOHOS>().map(|it| it.external_format))
}

// The 64-bit masks hold the 32-bit ones, and no rule reads their upper half.
fn narrow_usage(usage: newer::ImageUsageFlags2KHR) -> vk::ImageUsageFlags {
    vk::ImageUsageFlags::from_raw(usage.as_raw() as u32)
}

pub(super) fn chained_usage(chain: &Chain) -> Option<vk::ImageUsageFlags> {
    chain.get::<newer::ImageUsageFlags2CreateInfoKHR>().map(|it| narrow_usage(it.usage))
}

pub(super) fn chained_flags(chain: &Chain) -> Option<vk::ImageCreateFlags> {
    let flags = chain.get::<newer::ImageCreateFlags2CreateInfoKHR>()?.flags;
    Some(vk::ImageCreateFlags::from_raw(flags.as_raw() as u32))
}

unsafe fn view_formats(chain: &Chain) -> Box<[vk::Format]> {
    let Some(list) = chain.get::<vk::ImageFormatListCreateInfo>() else { return Box::default() };
    // SAFETY: the module's contract.
    unsafe { quiet_array(list.view_format_count, list.p_view_formats) }.into()
}

/// # Safety
/// The module's contract.
pub unsafe fn image(info: *const vk::ImageCreateInfo, created_at: Site) -> Option<ImageRequest> {
    // SAFETY: the module's contract.
    let info = unsafe { quiet(info) }?;
    // SAFETY: the module's contract.
    let chain = unsafe { Chain::unchecked(info.p_next) };
    let swapchain = chain.get::<vk::ImageSwapchainCreateInfoKHR>().map(|it| it.swapchain);
    let swapchain = swapchain.unwrap_or_default();
    let shared = chain.get::<vk::ExternalMemoryImageCreateInfo>();
    let is_external = shared.is_some_and(|it| !it.handle_types.is_empty())
        || chain.has(vk::StructureType::EXTERNAL_MEMORY_IMAGE_CREATE_INFO_NV)
        || chain.has(vk::StructureType::IMPORT_METAL_TEXTURE_INFO_EXT)
        || chain.nodes().any(|node| structure_name(node.s_type).is_none());
    let stencil_usage = chain.get::<vk::ImageStencilUsageCreateInfo>().map(|it| it.stencil_usage);
    let stencil_usage2 = chain.get::<newer::ImageStencilUsage2CreateInfoKHR>();
    let (flags, usage) = (chained_flags(&chain), chained_usage(&chain));
    let image = Image {
        origin: match (swapchain != vk::SwapchainKHR::null(), is_external) {
            (true, _) => Origin::SwapchainAlias,
            (false, true) => Origin::External,
            (false, false) => Origin::Application,
        },
        flags: flags.unwrap_or(info.flags),
        image_type: info.image_type,
        format: info.format,
        external_format: external_format(&chain).unwrap_or(0),
        extent: info.extent,
        mip_levels: info.mip_levels,
        array_layers: info.array_layers,
        samples: info.samples,
        tiling: info.tiling,
        usage: usage.unwrap_or(info.usage),
        stencil_usage: stencil_usage2.map(|it| narrow_usage(it.stencil_usage)).or(stencil_usage),
        // SAFETY: the module's contract.
        view_formats: unsafe { view_formats(&chain) },
        initial_layout: info.initial_layout,
        is_concurrent: info.sharing_mode == vk::SharingMode::CONCURRENT,
        created_at,
        grid: None,
        binding: OnceLock::new(),
    };
    Some(ImageRequest {
        image,
        flags_at: match flags {
            Some(_) => path!(pCreateInfo.pNext(newer::ImageCreateFlags2CreateInfoKHR).flags),
            None => path!(pCreateInfo.flags),
        },
        usage_at: match usage {
            Some(_) => path!(pCreateInfo.pNext(newer::ImageUsageFlags2CreateInfoKHR).usage),
            None => path!(pCreateInfo.usage),
        },
        stencil_usage_at: match stencil_usage2 {
            Some(_) => {
                path!(pCreateInfo.pNext(newer::ImageStencilUsage2CreateInfoKHR).stencilUsage)
            }
            None => path!(pCreateInfo.pNext(vk::ImageStencilUsageCreateInfo).stencilUsage),
        },
        has_wide_stencil_usage: stencil_usage2.is_some(),
    })
}

/// What each image of a swapchain is like.
///
/// # Safety
/// The module's contract.
pub unsafe fn swapchain_image(info: &vk::SwapchainCreateInfoKHR, created_at: Site) -> Image {
    use vk::{ImageCreateFlags as To, SwapchainCreateFlagsKHR as From};
    let flags = [
        (From::SPLIT_INSTANCE_BIND_REGIONS, To::SPLIT_INSTANCE_BIND_REGIONS),
        (From::PROTECTED, To::PROTECTED),
        (From::MUTABLE_FORMAT, To::MUTABLE_FORMAT | To::EXTENDED_USAGE),
        (
            newer::SWAPCHAIN_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT,
            To::MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_EXT,
        ),
    ];
    let flags = flags.into_iter().filter(|(from, _)| info.flags.contains(*from));
    // SAFETY: the module's contract.
    let chain = unsafe { Chain::unchecked(info.p_next) };
    Image {
        origin: Origin::Swapchain,
        flags: flags.fold(To::empty(), |all, (_, to)| all | to),
        image_type: vk::ImageType::TYPE_2D,
        format: info.image_format,
        external_format: 0,
        extent: info.image_extent.into(),
        mip_levels: 1,
        array_layers: info.image_array_layers,
        samples: vk::SampleCountFlags::TYPE_1,
        tiling: vk::ImageTiling::OPTIMAL,
        usage: chained_usage(&chain).unwrap_or(info.image_usage),
        stencil_usage: None,
        // SAFETY: the module's contract.
        view_formats: unsafe { view_formats(&chain) },
        initial_layout: vk::ImageLayout::UNDEFINED,
        is_concurrent: info.image_sharing_mode == vk::SharingMode::CONCURRENT,
        created_at,
        grid: None,
        binding: OnceLock::new(),
    }
}

/// # Safety
/// The module's contract.
pub unsafe fn memory(device: &DeviceState, info: *const vk::MemoryAllocateInfo) -> Option<Memory> {
    // SAFETY: the module's contract.
    let info = unsafe { quiet(info) }?;
    let memory_type = device.memory.memory_types.get(info.memory_type_index as usize)?;
    let heap = device.memory.memory_heaps.get(memory_type.heap_index as usize)?;
    // Every platform has its own structure for this, and all are named alike.
    let imports = |s_type| structure_name(s_type).is_none_or(|name| name.starts_with("VkImport"));
    // SAFETY: the module's contract.
    let is_imported = unsafe { Chain::unchecked(info.p_next) }.nodes().any(|it| imports(it.s_type));
    Some(Memory { heap_flags: heap.flags, is_imported })
}

/// # Safety
/// The module's contract.
pub unsafe fn view(
    device: &DeviceState,
    info: *const vk::ImageViewCreateInfo,
) -> Option<ViewRequest> {
    // SAFETY: the module's contract.
    let info = unsafe { quiet(info) }?;
    // SAFETY: the module's contract.
    let chain = unsafe { Chain::unchecked(info.p_next) };
    let image = device.images.get(info.image)?;
    let range = info.subresource_range;
    let extent = image.mip_extent(range.base_mip_level);
    let is_of_slices =
        image.image_type == vk::ImageType::TYPE_3D && info.view_type != vk::ImageViewType::TYPE_3D;
    let layers = if is_of_slices { extent.depth } else { image.array_layers };
    let wide_usage = chain.get::<newer::ImageViewUsage2CreateInfoKHR>().map(|it| {
        (
            narrow_usage(it.usage),
            path!(pCreateInfo.pNext(newer::ImageViewUsage2CreateInfoKHR).usage),
        )
    });
    let plain_usage = chain
        .get::<vk::ImageViewUsageCreateInfo>()
        .map(|it| (it.usage, path!(pCreateInfo.pNext(vk::ImageViewUsageCreateInfo).usage)));
    let (own_usage, usage_at) = wide_usage.or(plain_usage).unzip();
    let (base_layer, base_mip) = (range.base_array_layer, range.base_mip_level);
    let layer_count = count_from(base_layer, range.layer_count, layers);
    let own_layers = base_layer..base_layer.saturating_add(layer_count);
    let view = ImageView {
        is_followed: image.grid.is_some(),
        outline: image.outline(base_mip, own_layers),
        view_type: info.view_type,
        format: info.format,
        format_facts: *FormatFacts::of(info.format),
        has_identity_swizzle: is_identity(info.components),
        has_min_lod: chain
            .get::<vk::ImageViewMinLodCreateInfoEXT>()
            .is_some_and(|it| it.min_lod != 0.0),
        aspects: range.aspect_mask,
        base_mip,
        mip_count: count_from(range.base_mip_level, range.level_count, image.mip_levels),
        base_layer,
        layer_count,
        extent: vk::Extent2D { width: extent.width, height: extent.height },
        usage: own_usage.unwrap_or_else(|| inherited_usage(&image, range.aspect_mask)),
        samples: image.samples,
        residence: Residence::of(&image),
        image,
    };
    Some(ViewRequest { view, flags: info.flags, usage_at })
}

/// `VK_REMAINING_MIP_LEVELS` and `VK_REMAINING_ARRAY_LAYERS` are the same number.
fn count_from(base: u32, count: u32, total: u32) -> u32 {
    if count == vk::REMAINING_MIP_LEVELS { total.saturating_sub(base) } else { count }
}

fn inherited_usage(image: &Image, aspects: vk::ImageAspectFlags) -> vk::ImageUsageFlags {
    match image.stencil_usage {
        Some(stencil) if aspects == vk::ImageAspectFlags::STENCIL => stencil,
        Some(stencil) if aspects.contains(vk::ImageAspectFlags::STENCIL) => stencil & image.usage,
        _ => image.usage,
    }
}

fn is_identity(components: vk::ComponentMapping) -> bool {
    use vk::ComponentSwizzle as Swizzle;
    let vk::ComponentMapping { r, g, b, a } = components;
    [(r, Swizzle::R), (g, Swizzle::G), (b, Swizzle::B), (a, Swizzle::A)]
        .into_iter()
        .all(|(given, own)| given == Swizzle::IDENTITY || given == own)
}
