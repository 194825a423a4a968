//! The test driver, through both loaders, bare and under Khronos' layer.

use std::ffi::{CStr, c_void};
use std::sync::Mutex;
use std::{ptr, slice};

use ash::prelude::VkResult;
use ash::vk;
use test_driver::setup::{self, KHRONOS_LAYER, Loader};
use test_driver::{Driver, Profile};

const FORMAT: vk::Format = vk::Format::B8G8R8A8_UNORM;
const EXTENT: vk::Extent2D = vk::Extent2D { width: 64, height: 32 };

struct Gpu {
    entry: ash::Entry,
    instance: ash::Instance,
    physical: vk::PhysicalDevice,
    device: ash::Device,
    queue: vk::Queue,
    driver: Driver,
}

type Messages = Mutex<Vec<String>>;

unsafe extern "system" fn collect(
    _: vk::DebugUtilsMessageSeverityFlagsEXT,
    _: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT,
    messages: *mut c_void,
) -> vk::Bool32 {
    // SAFETY: the layer passes valid data, and the list outlives the instance.
    unsafe {
        let text = CStr::from_ptr((*data).p_message).to_string_lossy().into_owned();
        (*messages.cast::<Messages>()).lock().unwrap().push(text);
    }
    vk::FALSE
}

/// Runs `test` on a new device, and returns what `layers` had to say.
fn run(
    loader: Loader,
    layers: &[&CStr],
    profile: &Profile,
    test: impl Fn(&Gpu) -> VkResult<()>,
) -> Vec<String> {
    use vk::DebugUtilsMessageSeverityFlagsEXT as Severity;
    setup::use_test_driver();
    let messages = Messages::default();
    let entry = loader.entry();
    let driver = Driver::for_next_instance(profile.clone());
    let application = vk::ApplicationInfo::default().api_version(profile.api_version);
    let layers: Vec<_> = layers.iter().map(|name| name.as_ptr()).collect();
    let extensions =
        [c"VK_EXT_debug_utils", c"VK_KHR_surface", c"VK_EXT_headless_surface"].map(CStr::as_ptr);
    let info = vk::InstanceCreateInfo::default()
        .application_info(&application)
        .enabled_layer_names(&layers)
        .enabled_extension_names(&extensions);
    let messenger = vk::DebugUtilsMessengerCreateInfoEXT::default()
        .message_severity(Severity::ERROR | Severity::WARNING)
        .message_type(vk::DebugUtilsMessageTypeFlagsEXT::VALIDATION)
        .pfn_user_callback(Some(collect))
        .user_data(ptr::from_ref(&messages).cast_mut().cast());
    // SAFETY: valid use of Vulkan.
    unsafe {
        let instance = entry.create_instance(&info, None).unwrap();
        let debug = ash::ext::debug_utils::Instance::new(&entry, &instance);
        let messenger = debug.create_debug_utils_messenger(&messenger, None).unwrap();
        let physical = instance.enumerate_physical_devices().unwrap()[0];
        let device = create_device(&instance, physical, &[c"VK_KHR_swapchain"]);
        let queue = device.get_device_queue(0, 0);
        let gpu = Gpu { entry, instance, physical, device, queue, driver };
        test(&gpu).unwrap();
        gpu.device.destroy_device(None);
        debug.destroy_debug_utils_messenger(messenger, None);
        gpu.instance.destroy_instance(None);
    }
    messages.into_inner().unwrap()
}

fn create_device(
    instance: &ash::Instance,
    gpu: vk::PhysicalDevice,
    names: &[&CStr],
) -> ash::Device {
    let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
    let names: Vec<_> = names.iter().map(|name| name.as_ptr()).collect();
    let mut vulkan12 = vk::PhysicalDeviceVulkan12Features::default().timeline_semaphore(true);
    let info = vk::DeviceCreateInfo::default()
        .queue_create_infos(&queues)
        .enabled_extension_names(&names)
        .push_next(&mut vulkan12);
    // SAFETY: valid use of Vulkan.
    unsafe { instance.create_device(gpu, &info, None) }.unwrap()
}

fn on_both_loaders(profile: Profile, test: impl Fn(&Gpu) -> VkResult<()>) {
    for loader in Loader::ALL {
        run(loader, &[], &profile, &test);
    }
}

fn logging() -> Profile {
    Profile { log_calls: true, ..Profile::default() }
}

fn create_pass(device: &ash::Device, final_layout: vk::ImageLayout) -> VkResult<vk::RenderPass> {
    let attachments = [vk::AttachmentDescription::default()
        .format(FORMAT)
        .samples(vk::SampleCountFlags::TYPE_1)
        .load_op(vk::AttachmentLoadOp::DONT_CARE)
        .final_layout(final_layout)];
    let colors = [vk::AttachmentReference::default().layout(vk::ImageLayout::GENERAL)];
    let subpasses = [vk::SubpassDescription::default().color_attachments(&colors)];
    let info = vk::RenderPassCreateInfo::default().attachments(&attachments).subpasses(&subpasses);
    // SAFETY: the pointers are valid, and this driver survives any value.
    unsafe { device.create_render_pass(&info, None) }
}

/// Renders to `image` and waits for it.
fn render(Gpu { device, queue, .. }: &Gpu, image: vk::Image) -> VkResult<()> {
    let range = vk::ImageSubresourceRange::default()
        .aspect_mask(vk::ImageAspectFlags::COLOR)
        .level_count(1)
        .layer_count(1);
    let view = vk::ImageViewCreateInfo::default()
        .image(image)
        .view_type(vk::ImageViewType::TYPE_2D)
        .format(FORMAT)
        .subresource_range(range);
    let pass = create_pass(device, vk::ImageLayout::PRESENT_SRC_KHR)?;
    // SAFETY: valid use of Vulkan.
    unsafe {
        let view = device.create_image_view(&view, None)?;
        let framebuffer = vk::FramebufferCreateInfo::default()
            .render_pass(pass)
            .attachments(slice::from_ref(&view))
            .width(EXTENT.width)
            .height(EXTENT.height)
            .layers(1);
        let framebuffer = device.create_framebuffer(&framebuffer, None)?;
        let pool = device.create_command_pool(&Default::default(), None)?;
        let one =
            vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(1);
        let buffers = device.allocate_command_buffers(&one)?;
        let begin = vk::RenderPassBeginInfo::default()
            .render_pass(pass)
            .framebuffer(framebuffer)
            .render_area(EXTENT.into());
        device.begin_command_buffer(buffers[0], &Default::default())?;
        device.cmd_begin_render_pass(buffers[0], &begin, vk::SubpassContents::INLINE);
        device.cmd_end_render_pass(buffers[0]);
        device.end_command_buffer(buffers[0])?;
        let submit = vk::SubmitInfo::default().command_buffers(&buffers);
        device.queue_submit(*queue, &[submit], vk::Fence::null())?;
        device.queue_wait_idle(*queue)?;
        device.destroy_command_pool(pool, None);
        device.destroy_framebuffer(framebuffer, None);
        device.destroy_image_view(view, None);
        device.destroy_render_pass(pass, None);
    }
    Ok(())
}

fn present_a_frame(gpu: &Gpu) -> VkResult<()> {
    let Gpu { entry, instance, device, queue, .. } = gpu;
    let swapchains = ash::khr::swapchain::Device::new(instance, device);
    // SAFETY: valid use of Vulkan.
    unsafe {
        let surface = ash::ext::headless_surface::Instance::new(entry, instance)
            .create_headless_surface(&Default::default(), None)?;
        let info = vk::SwapchainCreateInfoKHR::default()
            .surface(surface)
            .min_image_count(3)
            .image_format(FORMAT)
            .image_extent(EXTENT)
            .image_array_layers(1)
            .image_usage(vk::ImageUsageFlags::COLOR_ATTACHMENT)
            .pre_transform(vk::SurfaceTransformFlagsKHR::IDENTITY)
            .composite_alpha(vk::CompositeAlphaFlagsKHR::OPAQUE)
            .present_mode(vk::PresentModeKHR::FIFO);
        let swapchain = [swapchains.create_swapchain(&info, None)?];
        let images = swapchains.get_swapchain_images(swapchain[0])?;
        assert_eq!(images.len(), 3);
        let fence = device.create_fence(&Default::default(), None)?;
        let index =
            [swapchains.acquire_next_image(swapchain[0], 1, vk::Semaphore::null(), fence)?.0];
        device.wait_for_fences(&[fence], true, u64::MAX)?;
        render(gpu, images[index[0] as usize])?;
        let present = vk::PresentInfoKHR::default().swapchains(&swapchain).image_indices(&index);
        swapchains.queue_present(*queue, &present)?;
        device.device_wait_idle()?;
        device.destroy_fence(fence, None);
        swapchains.destroy_swapchain(swapchain[0], None);
        ash::khr::surface::Instance::new(entry, instance).destroy_surface(surface, None);
    }
    Ok(())
}

fn render_offscreen(gpu: &Gpu) -> VkResult<()> {
    let device = &gpu.device;
    let info = vk::ImageCreateInfo::default()
        .image_type(vk::ImageType::TYPE_2D)
        .format(FORMAT)
        .extent(EXTENT.into())
        .mip_levels(2)
        .array_layers(1)
        .samples(vk::SampleCountFlags::TYPE_1)
        .usage(vk::ImageUsageFlags::COLOR_ATTACHMENT);
    // SAFETY: valid use of Vulkan.
    unsafe {
        let image = device.create_image(&info, None)?;
        let size = device.get_image_memory_requirements(image).size;
        assert_eq!(size, (64 * 32 + 32 * 16) * 4);
        let memory = device
            .allocate_memory(&vk::MemoryAllocateInfo::default().allocation_size(size), None)?;
        device.bind_image_memory(image, memory, 0)?;
        let bytes = device.map_memory(memory, 0, size, Default::default())?;
        bytes.cast::<u8>().write_bytes(1, size as usize);
        render(gpu, image)?;
        device.destroy_image(image, None);
        device.free_memory(memory, None);
    }
    Ok(())
}

#[test]
fn khronos_layer_is_silent_on_valid_frames() {
    for loader in Loader::ALL {
        let frames = |gpu: &Gpu| present_a_frame(gpu).and(render_offscreen(gpu));
        assert_eq!(run(loader, &[KHRONOS_LAYER], &Profile::default(), frames), [""; 0]);
    }
}

#[test]
fn khronos_layer_reports_a_mistake() {
    for loader in Loader::ALL {
        let messages = run(loader, &[KHRONOS_LAYER], &Profile::default(), |gpu| {
            let pass = create_pass(&gpu.device, vk::ImageLayout::UNDEFINED)?;
            // SAFETY: the pass is unused.
            unsafe { gpu.device.destroy_render_pass(pass, None) };
            Ok(())
        });
        assert!(matches!(&messages[..], [only] if only.contains("finalLayout")), "{messages:?}");
    }
}

#[test]
fn calls_are_logged_by_name() {
    on_both_loaders(logging(), |gpu| {
        present_a_frame(gpu)?;
        let mut calls = gpu.driver.calls();
        assert!(calls.contains(&"vkQueuePresentKHR"));
        calls.retain(|name| name.starts_with("vkCmd"));
        assert_eq!(calls, ["vkCmdBeginRenderPass", "vkCmdEndRenderPass"]);
        Ok(())
    });
}

#[test]
fn unknown_commands_work_on_a_freed_command_buffer() {
    // SAFETY: this driver ignores a command's arguments, and keeps freed command buffers.
    on_both_loaders(logging(), |Gpu { instance, device, driver, .. }| unsafe {
        let one = vk::CommandBufferAllocateInfo::default().command_buffer_count(1);
        let buffers = device.allocate_command_buffers(&one)?;
        device.free_command_buffers(vk::CommandPool::null(), &buffers);
        let command =
            instance.get_device_proc_addr(device.handle(), c"vkCmdFromTheFuture".as_ptr());
        let command: unsafe extern "system" fn(vk::CommandBuffer, usize) =
            std::mem::transmute(command.unwrap());
        driver.clear_calls();
        command(buffers[0], 0xBAD);
        assert_eq!(driver.calls(), ["vkCmdFromTheFuture"]);
        Ok(())
    });
}

#[test]
fn aliases_need_their_extension() {
    // SAFETY: valid use of Vulkan.
    on_both_loaders(Profile::default(), |gpu| unsafe {
        let enabled = create_device(&gpu.instance, gpu.physical, &[c"VK_KHR_create_renderpass2"]);
        let has = |device: &ash::Device, name: &CStr| {
            gpu.instance.get_device_proc_addr(device.handle(), name.as_ptr()).is_some()
        };
        assert!(has(&enabled, c"vkCreateRenderPass2KHR"));
        assert!(!has(&gpu.device, c"vkCreateRenderPass2KHR"));
        assert!(!has(&enabled, c"vkCmdBeginRenderingKHR"));
        enabled.destroy_device(None);
        Ok(())
    });
}

#[test]
fn the_profile_decides_the_answers() {
    type Density<'a> = vk::PhysicalDeviceFragmentDensityMap2PropertiesEXT<'a>;
    let mut profile =
        Profile { max_multiview_view_count: 3, physical_device_count: 2, ..Profile::default() };
    let density = Density::default().max_subsampled_array_layers(5);
    profile.set_properties(density.s_type, density);
    profile.remove_format_features(FORMAT, vk::FormatFeatureFlags2::COLOR_ATTACHMENT);

    // SAFETY: valid use of Vulkan.
    on_both_loaders(profile, |Gpu { instance, physical, .. }| unsafe {
        let mut density = Density::default();
        let mut vulkan11 = vk::PhysicalDeviceVulkan11Properties::default();
        let mut multiview = vk::PhysicalDeviceMultiviewProperties::default();
        let mut all = vk::PhysicalDeviceProperties2::default()
            .push_next(&mut multiview)
            .push_next(&mut density)
            .push_next(&mut vulkan11);
        instance.get_physical_device_properties2(*physical, &mut all);
        assert_eq!(density.max_subsampled_array_layers, 5);
        assert_eq!((vulkan11.max_multiview_view_count, multiview.max_multiview_view_count), (3, 3));

        let mut vulkan13 = vk::PhysicalDeviceVulkan13Features::default();
        let mut all = vk::PhysicalDeviceFeatures2::default().push_next(&mut vulkan13);
        instance.get_physical_device_features2(*physical, &mut all);
        assert_eq!((vulkan13.robust_image_access, vulkan13.maintenance4), (vk::TRUE, vk::TRUE));

        let renders = |format| {
            let properties = instance.get_physical_device_format_properties(*physical, format);
            properties.optimal_tiling_features.contains(vk::FormatFeatureFlags::COLOR_ATTACHMENT)
        };
        let formats = [FORMAT, vk::Format::R8_UINT, vk::Format::D16_UNORM];
        assert_eq!(formats.map(renders), [false, true, false]);

        let mut groups = [vk::PhysicalDeviceGroupProperties::default()];
        instance.enumerate_physical_device_groups(&mut groups)?;
        assert_eq!(groups[0].physical_device_count, 2);
        Ok(())
    });
}

#[test]
fn a_creation_fails_once_on_request_and_on_null_pointers() {
    on_both_loaders(Profile::default(), |Gpu { device, driver, .. }| {
        let error = vk::Result::ERROR_OUT_OF_HOST_MEMORY;
        driver.fail_next("vkCreateRenderPass", error);
        assert_eq!(create_pass(device, vk::ImageLayout::GENERAL), Err(error));
        create_pass(device, vk::ImageLayout::GENERAL)?;
        // SAFETY: this driver checks for null.
        let result = unsafe {
            let create = device.fp_v1_0().create_render_pass;
            create(device.handle(), ptr::null(), ptr::null(), ptr::null_mut())
        };
        assert_eq!(result, vk::Result::ERROR_INITIALIZATION_FAILED);
        Ok(())
    });
}

#[test]
fn handles_repeat_only_on_request() {
    for repeat_handles in [false, true] {
        on_both_loaders(Profile { repeat_handles, ..Profile::default() }, |gpu| {
            let pass = || create_pass(&gpu.device, vk::ImageLayout::GENERAL);
            assert_eq!(pass()? == pass()?, repeat_handles);
            Ok(())
        });
    }
}

#[test]
fn held_work_signals_when_released() {
    // SAFETY: valid use of Vulkan.
    on_both_loaders(Profile::default(), |Gpu { device, queue, driver, .. }| unsafe {
        let mut kind =
            vk::SemaphoreTypeCreateInfo::default().semaphore_type(vk::SemaphoreType::TIMELINE);
        let timeline = vk::SemaphoreCreateInfo::default().push_next(&mut kind);
        let timeline = [device.create_semaphore(&timeline, None)?];
        let fence = device.create_fence(&Default::default(), None)?;
        let progress = || -> VkResult<_> {
            Ok((device.get_fence_status(fence)?, device.get_semaphore_counter_value(timeline[0])?))
        };
        let mut values = vk::TimelineSemaphoreSubmitInfo::default().signal_semaphore_values(&[7]);
        let submit = vk::SubmitInfo::default().signal_semaphores(&timeline).push_next(&mut values);

        driver.hold_work(true);
        device.queue_submit(*queue, &[submit], fence)?;
        assert_eq!(progress()?, (false, 0));
        assert_eq!(device.wait_for_fences(&[fence], true, 1), Err(vk::Result::TIMEOUT));
        driver.hold_work(false);
        assert_eq!(progress()?, (true, 7));
        Ok(())
    });
}

/// The loader aborts when a layer makes a physical-device query that the driver lacks.
#[test]
fn khronos_layer_gets_the_queries_that_extensions_imply() {
    let names = [c"VK_KHR_performance_query", c"VK_EXT_descriptor_heap", c"VK_ARM_data_graph"];
    let mut profile = logging();
    profile.device_extensions.extend(names.map(|name| name.to_string_lossy().into_owned()));
    for loader in Loader::ALL {
        run(loader, &[KHRONOS_LAYER], &profile, |gpu| {
            // SAFETY: the device is unused.
            unsafe { create_device(&gpu.instance, gpu.physical, &names).destroy_device(None) };
            assert!(gpu.driver.calls().contains(&"vkGetPhysicalDeviceDescriptorSizeEXT"));
            Ok(())
        });
    }
}
