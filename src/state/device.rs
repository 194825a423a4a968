//! Everything that lives on one device.

use std::ops::Deref;
use std::sync::{Arc, Weak};

use ash::vk::{self, Handle};
use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use super::buffers::Buffers;
use super::external_formats::ExternalFormats;
use super::study::Ledger;
use super::work::{Clock, Work};
use super::{AnyObjects, Objects};
use crate::model::pipeline::Pipeline;
use crate::model::{
    Capabilities, CommandBuffer, Described, Framebuffer, Image, ImageView, Memory, RenderPass,
    Shared,
};

pub struct Swapchain {
    /// What each of its images is like.
    pub image: Image,
    /// Those that the application has asked for, by index.
    pub images: Mutex<Vec<Shared<Image>>>,
    /// Its one image stays acquired, and has a layout of its own for presenting.
    pub is_shared: bool,
    /// By index. An image that is absent has never been acquired.
    pub turns: Mutex<FxHashMap<u32, Turn>>,
}

/// Whose turn it is with a swapchain's image.
#[derive(Default)]
pub struct Turn {
    pub is_acquired: bool,
    /// What its latest present came after.
    pub presented: Clock,
}

impl Described for Swapchain {
    type Handle = vk::SwapchainKHR;
    const TYPE_NAME: &'static str = "VkSwapchainKHR";
}

pub struct DeviceState {
    capabilities: Capabilities,
    pub passes: Objects<RenderPass>,
    pub framebuffers: Objects<Framebuffer>,
    pub images: Objects<Image>,
    pub views: Objects<ImageView>,
    pub memories: Objects<Memory>,
    pub swapchains: Objects<Swapchain>,
    pub pipelines: Objects<Pipeline>,
    pub command_buffers: Objects<CommandBuffer>,
    pub buffers: Buffers,
    pub external_formats: ExternalFormats,
    /// Never held while a command buffer's recording is locked anew, or the driver is called.
    pub work: Mutex<Work>,
    /// Empty unless advice is wanted.
    pub ledger: Mutex<Ledger>,
}

/// Read only to explain a handle that its device does not know.
static DEVICES: Mutex<Vec<Weak<DeviceState>>> = Mutex::new(Vec::new());

impl DeviceState {
    pub fn new(capabilities: Capabilities) -> Arc<Self> {
        let device = Arc::new(Self {
            capabilities,
            passes: Objects::default(),
            framebuffers: Objects::default(),
            images: Objects::default(),
            views: Objects::default(),
            memories: Objects::default(),
            swapchains: Objects::default(),
            pipelines: Objects::default(),
            command_buffers: Objects::default(),
            buffers: Buffers::default(),
            external_formats: ExternalFormats::default(),
            work: Mutex::default(),
            ledger: Mutex::default(),
        });
        DEVICES.lock().push(Arc::downgrade(&device));
        device
    }

    pub fn remove_image(&self, handle: vk::Image) {
        if let Some(image) = self.images.remove(handle).filter(|it| it.grid.is_some()) {
            self.work.lock().layouts.forget(image.serial);
            self.ledger.lock().close(image.serial);
        }
    }

    /// `None` for a kind that no finding names.
    pub fn objects_of(&self, object_type: vk::ObjectType) -> Option<&dyn AnyObjects> {
        Some(match object_type {
            vk::ObjectType::RENDER_PASS => &self.passes,
            vk::ObjectType::FRAMEBUFFER => &self.framebuffers,
            vk::ObjectType::BUFFER => &self.buffers.live,
            vk::ObjectType::IMAGE => &self.images,
            vk::ObjectType::IMAGE_VIEW => &self.views,
            vk::ObjectType::DEVICE_MEMORY => &self.memories,
            vk::ObjectType::SWAPCHAIN_KHR => &self.swapchains,
            vk::ObjectType::PIPELINE => &self.pipelines,
            vk::ObjectType::COMMAND_BUFFER => &self.command_buffers,
            _ => return None,
        })
    }

    /// Whether a handle that is missing here is alive on some other device.
    #[cold]
    pub fn is_foreign<H: Handle>(&self, handle: H) -> bool {
        let raw = handle.as_raw();
        let devices: Vec<_> = DEVICES.lock().iter().filter_map(Weak::upgrade).collect();
        let mut others = devices.iter().filter(|other| !std::ptr::eq(Arc::as_ptr(other), self));
        others.any(|other| other.objects_of(H::TYPE).is_some_and(|objects| objects.contains(raw)))
    }
}

impl Drop for DeviceState {
    fn drop(&mut self) {
        DEVICES.lock().retain(|device| device.strong_count() > 0);
    }
}

impl Deref for DeviceState {
    type Target = Capabilities;

    #[inline]
    fn deref(&self) -> &Capabilities {
        &self.capabilities
    }
}
