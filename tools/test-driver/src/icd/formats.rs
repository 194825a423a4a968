//! What each format can do.

use ash::vk::{self, FormatFeatureFlags2 as Feature};

use super::pointers::{chain, fill};
use super::tables::FORMATS;
use super::{Command, Dispatchable, Unread, commands};
use crate::FormatFeatures;
use crate::limits::USUAL_SAMPLE_COUNTS;

commands! {
    format_properties: vkGetPhysicalDeviceFormatProperties;
    format_properties2: vkGetPhysicalDeviceFormatProperties2 vkGetPhysicalDeviceFormatProperties2KHR;
    image_properties: vkGetPhysicalDeviceImageFormatProperties;
    image_properties2:
        vkGetPhysicalDeviceImageFormatProperties2 vkGetPhysicalDeviceImageFormatProperties2KHR;
    sparse_properties: vkGetPhysicalDeviceSparseImageFormatProperties;
    sparse_properties2:
        vkGetPhysicalDeviceSparseImageFormatProperties2
        vkGetPhysicalDeviceSparseImageFormatProperties2KHR;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Color,
    Integer,
    DepthStencil,
    Compressed,
    Ycbcr,
}

fn facts(format: vk::Format) -> Option<(Kind, u64)> {
    let row = FORMATS.binary_search_by_key(&format.as_raw(), |row| row.0).ok()?;
    Some((FORMATS[row].1, FORMATS[row].2))
}

fn kind(format: vk::Format) -> Option<Kind> {
    facts(format).map(|(kind, _)| kind)
}

/// An unknown or external format counts as 32 bits.
pub fn bits_per_texel(format: vk::Format) -> u64 {
    facts(format).map_or(32, |(_, bits)| bits)
}

pub fn legacy_flags(features: Feature) -> vk::FormatFeatureFlags {
    vk::FormatFeatureFlags::from_raw(features.as_raw() as u32 & 0x7FFF_FFFF)
}

impl FormatFeatures {
    /// What a desktop GPU would say of `format`. Linear tiling is for color formats only.
    pub fn usual(format: vk::Format) -> Self {
        let Some(kind) = kind(format) else { return Self::default() };
        let any = Feature::SAMPLED_IMAGE
            | Feature::TRANSFER_SRC
            | Feature::TRANSFER_DST
            | Feature::HOST_IMAGE_TRANSFER_EXT;
        let blit = Feature::BLIT_SRC | Feature::BLIT_DST;
        let target = Feature::COLOR_ATTACHMENT | Feature::STORAGE_IMAGE | blit;
        let filter = Feature::SAMPLED_IMAGE_FILTER_LINEAR;
        let of_kind = match kind {
            Kind::Color => target | filter | Feature::COLOR_ATTACHMENT_BLEND,
            Kind::Integer => target,
            Kind::DepthStencil => {
                Feature::DEPTH_STENCIL_ATTACHMENT | Feature::SAMPLED_IMAGE_DEPTH_COMPARISON | blit
            }
            Kind::Compressed => Feature::BLIT_SRC | filter,
            Kind::Ycbcr => Feature::MIDPOINT_CHROMA_SAMPLES | Feature::DISJOINT | filter,
        };
        let special = match format {
            vk::Format::R8_UINT => Feature::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR,
            vk::Format::R8G8_UNORM => Feature::FRAGMENT_DENSITY_MAP_EXT,
            _ => Feature::empty(),
        };
        let optimal = any | of_kind | special;
        let linear = match kind {
            Kind::Color | Kind::Integer => optimal | Feature::LINEAR_COLOR_ATTACHMENT_NV,
            _ => Feature::empty(),
        };
        Self { linear, optimal }
    }
}

fn buffer_features(format: vk::Format) -> Feature {
    match kind(format) {
        Some(Kind::Color | Kind::Integer) => {
            Feature::VERTEX_BUFFER | Feature::UNIFORM_TEXEL_BUFFER | Feature::STORAGE_TEXEL_BUFFER
        }
        _ => Feature::empty(),
    }
}

extern "system" fn format_properties<C: Command>(
    gpu: &Dispatchable,
    format: vk::Format,
    out: &mut vk::FormatProperties,
) {
    let features = gpu.enter::<C>().features_of(format);
    *out = vk::FormatProperties {
        linear_tiling_features: legacy_flags(features.linear),
        optimal_tiling_features: legacy_flags(features.optimal),
        buffer_features: legacy_flags(buffer_features(format)),
    };
}

unsafe extern "system" fn format_properties2<C: Command>(
    gpu: &Dispatchable,
    format: vk::Format,
    out: &mut vk::FormatProperties2,
) {
    format_properties::<C>(gpu, format, &mut out.format_properties);
    let features = gpu.control.profile.features_of(format);
    // SAFETY: the caller chains structures for the driver to fill.
    for mut link in unsafe { chain(out.p_next) } {
        fill!(link as vk::FormatProperties3 => {
            linear_tiling_features: features.linear,
            optimal_tiling_features: features.optimal,
            buffer_features: buffer_features(format),
        });
    }
}

/// Allows any usage of a format that has some feature, so that a test can make the image that a
/// rule objects to.
extern "system" fn image_properties<C: Command>(
    gpu: &Dispatchable,
    format: vk::Format,
    image_type: vk::ImageType,
    tiling: vk::ImageTiling,
    usage: vk::ImageUsageFlags,
    flags: vk::ImageCreateFlags,
    out: &mut vk::ImageFormatProperties,
) -> vk::Result {
    let profile = gpu.enter::<C>();
    let (limits, features) = (&profile.limits, profile.features_of(format));
    let is_optimal = tiling == vk::ImageTiling::OPTIMAL;
    *out = vk::ImageFormatProperties::default();
    if (if is_optimal { features.optimal } else { features.linear }).is_empty() {
        return vk::Result::ERROR_FORMAT_NOT_SUPPORTED;
    }
    let ([width, height, depth], max_array_layers) = match image_type {
        vk::ImageType::TYPE_1D => {
            ([limits.max_image_dimension1_d, 1, 1], limits.max_image_array_layers)
        }
        vk::ImageType::TYPE_3D => ([limits.max_image_dimension3_d; 3], 1),
        _ => {
            let side = limits.max_image_dimension2_d;
            ([side, side, 1], limits.max_image_array_layers)
        }
    };
    let can_multisample = is_optimal
        && image_type == vk::ImageType::TYPE_2D
        && !flags.contains(vk::ImageCreateFlags::CUBE_COMPATIBLE)
        && !matches!(kind(format), Some(Kind::Compressed | Kind::Ycbcr));
    let usual = if can_multisample { USUAL_SAMPLE_COUNTS } else { vk::SampleCountFlags::TYPE_1 };
    *out = vk::ImageFormatProperties {
        max_extent: vk::Extent3D { width, height, depth },
        max_mip_levels: u32::BITS - width.leading_zeros(),
        max_array_layers,
        sample_counts: profile.format_sample_counts.get(&format).copied().unwrap_or(usual),
        max_resource_size: 1 << 40,
    };
    if usage == vk::ImageUsageFlags::INPUT_ATTACHMENT {
        out.sample_counts |= profile.input_only_sample_counts;
    }
    vk::Result::SUCCESS
}

unsafe extern "system" fn image_properties2<C: Command>(
    gpu: &Dispatchable,
    info: &vk::PhysicalDeviceImageFormatInfo2,
    out: &mut vk::ImageFormatProperties2,
) -> vk::Result {
    // SAFETY: the caller chains structures for the driver to fill.
    for mut link in unsafe { chain(out.p_next) } {
        fill!(link as vk::ExternalImageFormatProperties => {
            external_memory_properties: vk::ExternalMemoryProperties {
                external_memory_features: vk::ExternalMemoryFeatureFlags::EXPORTABLE
                    | vk::ExternalMemoryFeatureFlags::IMPORTABLE,
                export_from_imported_handle_types: vk::ExternalMemoryHandleTypeFlags::empty(),
                compatible_handle_types: vk::ExternalMemoryHandleTypeFlags::from_raw(0x7FFF),
            },
        });
    }
    let out = &mut out.image_format_properties;
    image_properties::<C>(gpu, info.format, info.ty, info.tiling, info.usage, info.flags, out)
}

extern "system" fn sparse_properties<C: Command>(
    gpu: &Dispatchable,
    _: vk::Format,
    _: vk::ImageType,
    _: vk::SampleCountFlags,
    _: vk::ImageUsageFlags,
    _: vk::ImageTiling,
    count: &mut u32,
) {
    sparse_properties2::<C>(gpu, std::ptr::null(), count);
}

extern "system" fn sparse_properties2<C: Command>(gpu: &Dispatchable, _: Unread, count: &mut u32) {
    gpu.enter::<C>();
    *count = 0;
}
