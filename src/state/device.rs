//! Everything that lives on one device.

use std::ops::Deref;
use std::sync::{Arc, Weak};

use ash::vk::{self, Handle};
use parking_lot::Mutex;

use super::buffers::Buffers;
use super::descriptors::DescriptorState;
use super::external_formats::ExternalFormats;
use super::work::Work;
use super::{AnyObjects, Objects, Swapchain};
use crate::devices::Description;
use crate::model::pipeline::Pipeline;
use crate::model::shaders::{Shader, ShaderModule};
use crate::model::{
    Capabilities, CommandBuffer, Enabled, Framebuffer, Hardware, Image, ImageView, Memory,
    QueryPool, RenderPass, Wants,
};

pub struct DeviceState {
    capabilities: Capabilities,
    pub wants: Wants,
    /// The devices that it is checked against too.
    pub named: Arc<[Description]>,
    pub passes: Objects<RenderPass>,
    pub framebuffers: Objects<Framebuffer>,
    pub images: Objects<Image>,
    pub views: Objects<ImageView>,
    pub memories: Objects<Memory>,
    pub query_pools: Objects<QueryPool>,
    pub swapchains: Objects<Swapchain>,
    pub pipelines: Objects<Pipeline>,
    pub shader_modules: Objects<ShaderModule>,
    pub shaders: Objects<Shader>,
    pub descriptors: DescriptorState,
    pub command_buffers: Objects<CommandBuffer>,
    pub buffers: Buffers,
    pub external_formats: ExternalFormats,
    /// Taken before the lock of any recording, and never held while the driver is called.
    pub work: Mutex<Work>,
}

/// Read only to explain a handle that its device does not know.
static DEVICES: Mutex<Vec<Weak<DeviceState>>> = Mutex::new(Vec::new());

impl DeviceState {
    pub fn new(capabilities: Capabilities, wants: Wants, named: Arc<[Description]>) -> Arc<Self> {
        let device = Arc::new(Self::empty(capabilities, wants, named));
        DEVICES.lock().push(Arc::downgrade(&device));
        device
    }

    /// A device that can do other things, for rules to be asked about. It has this one's passes,
    /// framebuffers, images, views and pipelines, and no work.
    pub fn stand_in(&self, enabled: Enabled, hardware: Hardware) -> Self {
        let capabilities =
            Capabilities::new(enabled, hardware, self.queue_count, self.physical_device_count);
        let mut other = Self::empty(capabilities, Wants::default(), Arc::default());
        other.passes = self.passes.share();
        other.framebuffers = self.framebuffers.share();
        other.images = self.images.share();
        other.views = self.views.share();
        other.pipelines = self.pipelines.share();
        other
    }

    fn empty(capabilities: Capabilities, wants: Wants, named: Arc<[Description]>) -> Self {
        Self {
            capabilities,
            wants,
            named,
            passes: Objects::default(),
            framebuffers: Objects::default(),
            images: Objects::default(),
            views: Objects::default(),
            memories: Objects::default(),
            query_pools: Objects::default(),
            swapchains: Objects::default(),
            pipelines: Objects::default(),
            shader_modules: Objects::default(),
            shaders: Objects::default(),
            descriptors: DescriptorState::default(),
            command_buffers: Objects::default(),
            buffers: Buffers::default(),
            external_formats: ExternalFormats::default(),
            work: Mutex::new(Work::new(wants)),
        }
    }

    pub fn remove_image(&self, handle: vk::Image) {
        if let Some(image) = self.images.remove(handle).filter(|it| it.grid.is_some()) {
            self.work.lock().forget_image(&image);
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
            vk::ObjectType::QUERY_POOL => &self.query_pools,
            vk::ObjectType::SWAPCHAIN_KHR => &self.swapchains,
            vk::ObjectType::PIPELINE => &self.pipelines,
            vk::ObjectType::SHADER_EXT => &self.shaders,
            vk::ObjectType::COMMAND_BUFFER => &self.command_buffers,
            _ => return None,
        })
    }

    /// Whether a handle that is missing here is alive on some other device.
    #[cold]
    #[inline(never)]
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
