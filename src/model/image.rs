//! Images, their memory, and views of them.

use std::ops::Range;
use std::sync::OnceLock;

use ash::vk;

use super::outline::Outline;
use super::subresources::Grid;
use super::{Capabilities, Described, Object, Path, Serial, Shared, Site};
use crate::registry::{Extension, Feature, FormatFacts};

pub const MEMORY_PLANES: vk::ImageAspectFlags = vk::ImageAspectFlags::from_raw(
    vk::ImageAspectFlags::MEMORY_PLANE_0_EXT.as_raw()
        | vk::ImageAspectFlags::MEMORY_PLANE_1_EXT.as_raw()
        | vk::ImageAspectFlags::MEMORY_PLANE_2_EXT.as_raw()
        | vk::ImageAspectFlags::MEMORY_PLANE_3_EXT.as_raw(),
);

pub struct Memory {
    pub heap_flags: vk::MemoryHeapFlags,
    /// It came from outside, so what else lives in it is not known.
    pub is_imported: bool,
}

impl Described for Memory {
    type Handle = vk::DeviceMemory;
    const TYPE_NAME: &'static str = "VkDeviceMemory";
}

#[derive(Clone)]
pub struct Binding {
    pub memory: Shared<Memory>,
    pub bytes: Range<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Application,
    Swapchain,
    /// It is exported or imported, so another API can reach it.
    External,
    /// The application made it, to bind it to a swapchain's memory.
    SwapchainAlias,
}

#[derive(Clone)]
pub struct Image {
    pub origin: Origin,
    pub flags: vk::ImageCreateFlags,
    pub image_type: vk::ImageType,
    pub format: vk::Format,
    /// Android's or OpenHarmony's; zero for none.
    pub external_format: u64,
    pub extent: vk::Extent3D,
    pub mip_levels: u32,
    pub array_layers: u32,
    pub samples: vk::SampleCountFlags,
    pub tiling: vk::ImageTiling,
    pub usage: vk::ImageUsageFlags,
    pub stencil_usage: Option<vk::ImageUsageFlags>,
    pub view_formats: Box<[vk::Format]>,
    pub initial_layout: vk::ImageLayout,
    /// No queue family owns it.
    pub is_concurrent: bool,
    pub created_at: Site,
    /// Never set for sparse, disjoint and swapchain images.
    pub binding: OnceLock<Binding>,
    /// `None` unless it is a target that can be followed.
    pub grid: Option<Grid>,
}

/// An image that is asked for, with the fields that give what a chained structure can override.
pub struct ImageRequest {
    pub image: Image,
    pub flags_at: Path,
    pub usage_at: Path,
    pub stencil_usage_at: Path,
    /// Its stencil usage is from a `VkImageStencilUsage2CreateInfoKHR`.
    pub has_wide_stencil_usage: bool,
}

impl Described for Image {
    type Handle = vk::Image;
    const TYPE_NAME: &'static str = "VkImage";
}

impl Image {
    /// `None` if the image is not followed, or has none of these layers.
    #[inline(never)]
    pub fn outline(&self, mip: u32, layers: Range<u32>) -> Option<Outline> {
        Outline::of(self.grid?, mip, self.mip_extent(mip), layers)
    }

    /// Fills in `grid`, once the rest is decoded.
    pub fn with_grid(self, device: &Capabilities) -> Self {
        let facts = FormatFacts::of(self.format);
        let is_volume = self.image_type == vk::ImageType::TYPE_3D;
        let has_slices = is_volume
            && self.flags.contains(vk::ImageCreateFlags::TYPE_2D_ARRAY_COMPATIBLE)
            && device.has(Feature::maintenance9);
        let layers = if has_slices { self.extent.depth } else { self.array_layers };
        let grid = Grid::new(facts.aspects(), self.mip_levels, layers, is_volume && !has_slices);
        let is_followed =
            self.is_target() && facts.is_known() && self.why_unfollowed(device).is_none();
        Self { grid: grid.filter(|_| is_followed), ..self }
    }

    /// A pass can have it as an attachment, or the display shows it.
    pub fn is_target(&self) -> bool {
        use vk::ImageUsageFlags as Usage;
        let attachment = Usage::COLOR_ATTACHMENT
            | Usage::DEPTH_STENCIL_ATTACHMENT
            | Usage::INPUT_ATTACHMENT
            | Usage::FRAGMENT_DENSITY_MAP_EXT
            | Usage::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR;
        self.origin == Origin::Swapchain || self.all_usage().intersects(attachment)
    }

    /// Why the history of a target can't be known, if it can't.
    pub fn why_unfollowed(&self, device: &Capabilities) -> Option<&'static str> {
        if self.flags.contains(vk::ImageCreateFlags::ALIAS) {
            Some("they were made with VK_IMAGE_CREATE_ALIAS_BIT, and so share a layout with others")
        } else if self.origin == Origin::SwapchainAlias {
            Some("they are bound to a swapchain's memory")
        } else if device.physical_device_count != 1 {
            Some("each device of a group has its own copy of them")
        } else if FormatFacts::of(self.format).planes != 0 || self.external_format != 0 {
            Some("they have several planes, or an external format")
        } else {
            None
        }
    }

    /// Of any aspect.
    #[inline]
    pub fn all_usage(&self) -> vk::ImageUsageFlags {
        self.usage | self.stencil_usage.unwrap_or_default()
    }

    pub fn mip_extent(&self, level: u32) -> vk::Extent3D {
        let shrink = |size: u32| size.checked_shr(level).unwrap_or(0).max(1);
        let vk::Extent3D { width, height, depth } = self.extent;
        vk::Extent3D { width: shrink(width), height: shrink(height), depth: shrink(depth) }
    }
}

/// A view's facts, worked out when it is created.
pub struct ImageView {
    pub image: Shared<Image>,
    pub view_type: vk::ImageViewType,
    pub format: vk::Format,
    pub format_facts: FormatFacts,
    pub has_identity_swizzle: bool,
    /// It was made with a smallest level of detail above zero.
    pub has_min_lod: bool,
    pub aspects: vk::ImageAspectFlags,
    pub base_mip: u32,
    pub mip_count: u32,
    /// Slices, when it is a 2D view of a 3D image.
    pub base_layer: u32,
    pub layer_count: u32,
    /// The size of its first mip level.
    pub extent: vk::Extent2D,
    /// Its own usage where it has one, or else what it inherits from the image.
    pub usage: vk::ImageUsageFlags,
    pub samples: vk::SampleCountFlags,
    pub residence: Residence,
    /// Its image has a `grid`. An update of descriptors then need not look at the image.
    pub is_followed: bool,
    /// What a pass renders that uses all its layers. `None` if its image is not followed.
    pub outline: Option<Outline>,
}

/// A view that is asked for, with what matters only to its creation.
pub struct ViewRequest {
    pub view: ImageView,
    pub flags: vk::ImageViewCreateFlags,
    /// `None` when it inherits its usage.
    pub usage_at: Option<Path>,
}

impl Described for ImageView {
    type Handle = vk::ImageView;
    const TYPE_NAME: &'static str = "VkImageView";
}

impl ImageView {
    /// The most that the view's format features can be. Only the driver knows an image's modifier, and
    /// only the platform the features of an external format or of a buffer collection.
    pub fn format_features(&self, device: &Capabilities) -> Option<vk::FormatFeatureFlags2> {
        if self.image.external_format != 0
            || device.has_extension(Extension::VK_FUCHSIA_buffer_collection)
        {
            return None;
        }
        let features = device.features_by_tiling(self.format)?;
        match self.image.tiling {
            vk::ImageTiling::OPTIMAL => Some(features.optimal),
            vk::ImageTiling::LINEAR => Some(features.linear),
            // The 32-bit list of modifiers can't show a feature that is in the upper half.
            vk::ImageTiling::DRM_FORMAT_MODIFIER_EXT => Some(
                features.modified
                    | features.linear & vk::FormatFeatureFlags2::LINEAR_COLOR_ATTACHMENT_NV,
            ),
            _ => None,
        }
    }

    /// Its outline, if a pass that renders so many `layers` of it has all of the image.
    #[inline(always)]
    pub fn whole_in(&self, layers: u32) -> Option<&Outline> {
        self.outline.as_ref().filter(|it| it.is_whole() && self.layer_count <= layers)
    }

    pub fn mips(&self) -> Range<u32> {
        self.base_mip..self.base_mip.saturating_add(self.mip_count)
    }

    pub fn layers(&self) -> Range<u32> {
        self.base_layer..self.base_layer.saturating_add(self.layer_count)
    }
}

impl Object<ImageView> {
    /// It was destroyed, or its image was.
    #[inline]
    pub fn is_dead(&self) -> bool {
        self.is_destroyed() || self.image.is_destroyed()
    }
}

/// Where an image lives, as far as that is known.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Residence {
    /// Its allocation, or else the image itself, which then meets no other image.
    pub(super) owner: Serial,
    pub(super) start: u64,
    pub(super) end: u64,
}

impl Residence {
    pub fn of(image: &Shared<Image>) -> Self {
        match image.binding.get().filter(|binding| !binding.memory.is_imported) {
            Some(Binding { memory, bytes }) => {
                Self { owner: memory.serial, start: bytes.start, end: bytes.end }
            }
            None => Self { owner: image.serial, start: 0, end: u64::MAX },
        }
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        self.owner == other.owner && self.start < other.end && other.start < self.end
    }
}
