//! A small application under the layer, on the test driver, that makes mistakes on request.

use std::ffi::{CStr, c_void};

use ash::prelude::VkResult;
use ash::{ext, vk};
use test_driver::setup::{Loader, PASSLINT_LAYER};
use test_driver::{Driver, Profile};

/// What [`App::broken_pass`] breaks.
pub const MISSING_ATTACHMENT: &str = "VUID-VkRenderPassCreateInfo-attachment-00834";
/// What [`App::begin_pass`] breaks with a mask of zero.
pub const NO_DEVICE: &str = "VUID-VkDeviceGroupRenderPassBeginInfo-deviceMask-00906";
pub const STOPPED: VkResult<()> = Err(vk::Result::ERROR_VALIDATION_FAILED_EXT);

pub struct App {
    pub entry: ash::Entry,
    pub instance: ash::Instance,
    pub device: ash::Device,
    pub driver: Driver,
}

/// A command buffer that is recording, and a valid pass to begin in it.
pub struct Recording {
    pub commands: vk::CommandBuffer,
    pub pass: vk::RenderPass,
    framebuffer: vk::Framebuffer,
}

impl App {
    pub fn new() -> App {
        App::with(Loader::System, &())
    }

    /// `chain` is the first structure of the instance's pNext chain, or `()`.
    pub fn with<T>(loader: Loader, chain: &T) -> App {
        crate::child::use_test_driver();
        let entry = loader.entry();
        let driver = Driver::for_next_instance(Profile { log_calls: true, ..Profile::default() });
        let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_3);
        let layers = [PASSLINT_LAYER.as_ptr()];
        let extensions = [ext::debug_utils::NAME.as_ptr(), ext::debug_report::NAME.as_ptr()];
        let mut info = vk::InstanceCreateInfo::default()
            .application_info(&application)
            .enabled_layer_names(&layers)
            .enabled_extension_names(&extensions);
        if size_of::<T>() != 0 {
            info.p_next = std::ptr::from_ref(chain).cast::<c_void>();
        }
        let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
        let device_info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
        // SAFETY: the create infos outlive the calls.
        unsafe {
            let instance = entry.create_instance(&info, None).unwrap();
            let physical = instance.enumerate_physical_devices().unwrap()[0];
            let device = instance.create_device(physical, &device_info, None).unwrap();
            App { entry, instance, device, driver }
        }
    }

    pub fn broken_pass(&self) -> VkResult<()> {
        self.broken_pass_at(0, 1)
    }

    pub fn broken_passes(&self, count: usize) {
        (0..count).for_each(|_| self.broken_pass().unwrap());
    }

    /// In each of `subpasses`, the color reference at `slot` names an attachment that is missing.
    pub fn broken_pass_at(&self, slot: usize, subpasses: usize) -> VkResult<()> {
        let layout = vk::ImageLayout::COLOR_ATTACHMENT_OPTIMAL;
        let mut colors =
            vec![vk::AttachmentReference { attachment: vk::ATTACHMENT_UNUSED, layout }; slot];
        colors.push(vk::AttachmentReference { attachment: 7, layout });
        let subpasses =
            vec![vk::SubpassDescription::default().color_attachments(&colors); subpasses];
        let info = vk::RenderPassCreateInfo::default().subpasses(&subpasses);
        // SAFETY: the test driver does not read the create info.
        unsafe {
            let pass = self.device.create_render_pass(&info, None)?;
            self.device.destroy_render_pass(pass, None);
        }
        Ok(())
    }

    pub fn record(&self) -> Recording {
        let subpasses = [vk::SubpassDescription::default()];
        let pass_info = vk::RenderPassCreateInfo::default().subpasses(&subpasses);
        let size = vk::FramebufferCreateInfo::default().width(8).height(8).layers(1);
        let one = vk::CommandBufferAllocateInfo::default().command_buffer_count(1);
        let device = &self.device;
        // SAFETY: these calls are valid, and the test driver needs nothing destroyed.
        unsafe {
            let pass = device.create_render_pass(&pass_info, None).unwrap();
            let framebuffer = device.create_framebuffer(&size.render_pass(pass), None).unwrap();
            let pool = device.create_command_pool(&Default::default(), None).unwrap();
            let commands = device.allocate_command_buffers(&one.command_pool(pool)).unwrap()[0];
            device.begin_command_buffer(commands, &Default::default()).unwrap();
            Recording { commands, pass, framebuffer }
        }
    }

    pub fn begin_pass(&self, recording: &Recording, device_mask: u32) {
        let mut group = vk::DeviceGroupRenderPassBeginInfo::default().device_mask(device_mask);
        let info = vk::RenderPassBeginInfo::default()
            .render_pass(recording.pass)
            .framebuffer(recording.framebuffer)
            .render_area(vk::Extent2D { width: 8, height: 8 }.into())
            .push_next(&mut group);
        let inline = vk::SubpassContents::INLINE;
        // SAFETY: the test driver does not read a command's arguments.
        unsafe { self.device.cmd_begin_render_pass(recording.commands, &info, inline) };
    }

    /// Creates one valid pass, and begins it `count` times.
    pub fn valid_passes(&self, count: usize) {
        let recording = self.record();
        for _ in 0..count {
            self.begin_pass(&recording, 1);
            // SAFETY: the pass was just begun.
            unsafe { self.device.cmd_end_render_pass(recording.commands) };
        }
        // SAFETY: the command buffer is recording, outside a pass.
        unsafe { self.device.end_command_buffer(recording.commands) }.unwrap();
    }

    pub fn reached_driver(&self, command: &str) -> usize {
        self.driver.calls().iter().filter(|&&call| call == command).count()
    }
}

impl Drop for App {
    fn drop(&mut self) {
        // SAFETY: nothing uses either afterwards.
        unsafe {
            self.device.destroy_device(None);
            self.instance.destroy_instance(None);
        }
    }
}

/// A setting for `VK_EXT_layer_settings`.
pub fn setting<'a, T>(
    key: &'a CStr,
    ty: vk::LayerSettingTypeEXT,
    values: &'a [T],
) -> vk::LayerSettingEXT<'a> {
    vk::LayerSettingEXT {
        value_count: values.len() as u32,
        p_values: values.as_ptr().cast(),
        ..vk::LayerSettingEXT::default().layer_name(PASSLINT_LAYER).setting_name(key).ty(ty)
    }
}
