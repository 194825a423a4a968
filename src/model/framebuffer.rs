//! A framebuffer, with views or imageless.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use ash::vk;

use super::aliasing::Overlaps;
use super::outline::Outline;
use super::{Described, Image, ImageView, Lookup, Path, RenderPass, Shared, path};

/// `VkFramebufferAttachmentImageInfo`: what an imageless framebuffer promises of a view.
pub struct PromisedImage {
    pub index: u32,
    /// A chained 64-bit mask replaces the member.
    pub flags: vk::ImageCreateFlags,
    pub usage: vk::ImageUsageFlags,
    pub extent: vk::Extent2D,
    pub layer_count: u32,
    pub view_formats: Box<[vk::Format]>,
}

impl PromisedImage {
    pub fn path(&self) -> Path {
        path!(
            pCreateInfo.pNext(vk::FramebufferAttachmentsCreateInfo).pAttachmentImageInfos
                [self.index]
        )
    }
}

/// A view of all of a target, with what a begin would otherwise have to fetch from the view.
pub struct WholeImage {
    pub image: Shared<Image>,
    pub outline: Outline,
    pub extent: vk::Extent2D,
}

impl WholeImage {
    /// Empty unless a framebuffer of so many `layers` renders all of each view's image.
    #[inline(never)]
    pub fn of_all(views: &[Lookup<ImageView>], layers: u32) -> Vec<Self> {
        let mut all = Vec::with_capacity(views.len());
        for view in views {
            let Some((view, outline)) = view.get().and_then(|it| Some((it, it.whole_in(layers)?)))
            else {
                return Vec::new();
            };
            all.push(Self { image: view.image.clone(), outline: *outline, extent: view.extent });
        }
        all
    }
}

pub struct Framebuffer {
    /// Every array was read.
    pub is_whole: bool,
    pub flags: vk::FramebufferCreateFlags,
    pub pass: Lookup<RenderPass>,
    pub attachment_count: u32,
    /// Empty when it is imageless, and when `pAttachments` is no pointer.
    pub views: Vec<Lookup<ImageView>>,
    /// `pAttachments` is needed, and is no pointer.
    pub lacks_views: bool,
    /// `attachmentImageInfoCount`, when it is imageless and has that structure chained.
    pub promised_count: Option<u32>,
    pub promised: Vec<PromisedImage>,
    /// Those of a framebuffer that is not imageless. They must be valid, but bind nothing.
    pub idle_promises: Vec<PromisedImage>,
    pub extent: vk::Extent2D,
    pub layers: u32,
    /// Derived: which of `views` share memory.
    pub overlaps: Overlaps,
    /// Derived: one for each of `views`, if all are such and lie apart. Otherwise none.
    pub whole_images: Vec<WholeImage>,
    pub clean_pairings: CleanPairings,
    /// How many images and views had been retired when all of its own were last seen alive.
    pub alive_at: AtomicU64,
}

impl Described for Framebuffer {
    type Handle = vk::Framebuffer;
    const TYPE_NAME: &'static str = "VkFramebuffer";
}

impl Framebuffer {
    #[inline]
    pub fn view_path(index: usize) -> Path {
        path!(pCreateInfo.pAttachments[index])
    }

    #[inline]
    pub fn is_imageless(&self) -> bool {
        self.flags.contains(vk::FramebufferCreateFlags::IMAGELESS)
    }
}

/// The latest pairings of a framebuffer that gave no finding, so that they are not checked again.
#[derive(Default)]
pub struct CleanPairings([AtomicU64; 8]);

impl CleanPairings {
    /// `fingerprint` is never zero.
    #[inline]
    pub fn contains(&self, fingerprint: u64) -> bool {
        self.0.iter().any(|slot| slot.load(Relaxed) == fingerprint)
    }

    /// Threads that race here can only lose an entry, which costs one more check.
    pub fn add(&self, fingerprint: u64) {
        self.0.iter().fold(fingerprint, |newer, slot| slot.swap(newer, Relaxed));
    }
}
