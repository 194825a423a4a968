//! The creation and destruction of pass objects and framebuffers, and questions about passes.

use ash::vk;

use super::{Callbacks, keep};
use crate::decode::{self, Decoder};
use crate::finding::Findings;
use crate::layer::call::{DeviceCall, Down, Outcome};
use crate::layer::device::Device;
use crate::model::{Described, Object, RenderPass, Rendering, path};
use crate::registry::Field;
use crate::report::PassCounts;
use crate::rules;
use crate::state::{Cache, DeviceState, Objects};

hooks! {
    vkCreateRenderPass as vk::PFN_vkCreateRenderPass:
        fn(device: vk::Device, info: *const vk::RenderPassCreateInfo, allocator: Callbacks, created: *mut vk::RenderPass)
        -> vk::Result => create_pass(|d| decode::render_pass::v1(d, info), allocator, created);
    vkCreateRenderPass2 | vkCreateRenderPass2KHR as vk::PFN_vkCreateRenderPass2:
        fn(device: vk::Device, info: *const vk::RenderPassCreateInfo2, allocator: Callbacks, created: *mut vk::RenderPass)
        -> vk::Result => create_pass(|d| decode::render_pass::v2(d, info), allocator, created);
    vkDestroyRenderPass as vk::PFN_vkDestroyRenderPass:
        fn(device: vk::Device, pass: vk::RenderPass, allocator: Callbacks)
        => destroy(|device| &device.passes, Field::renderPass, pass, allocator);
    vkCreateFramebuffer as vk::PFN_vkCreateFramebuffer:
        fn(device: vk::Device, info: *const vk::FramebufferCreateInfo, allocator: Callbacks, created: *mut vk::Framebuffer)
        -> vk::Result => create_framebuffer(info, allocator, created);
    vkDestroyFramebuffer as vk::PFN_vkDestroyFramebuffer:
        fn(device: vk::Device, framebuffer: vk::Framebuffer, allocator: Callbacks)
        => destroy(|device| &device.framebuffers, Field::framebuffer, framebuffer, allocator);
    vkGetRenderAreaGranularity as vk::PFN_vkGetRenderAreaGranularity:
        fn(device: vk::Device, pass: vk::RenderPass, granularity: *mut vk::Extent2D)
        => pass_granularity(pass, granularity);
    vkGetRenderingAreaGranularity | vkGetRenderingAreaGranularityKHR as vk::PFN_vkGetRenderingAreaGranularityKHR:
        fn(device: vk::Device, info: *const vk::RenderingAreaInfoKHR, granularity: *mut vk::Extent2D)
        => rendering_granularity(info, granularity);
    vkGetDynamicRenderingTilePropertiesQCOM as vk::PFN_vkGetDynamicRenderingTilePropertiesQCOM:
        fn(device: vk::Device, info: *const vk::RenderingInfo, properties: *mut vk::TilePropertiesQCOM)
        -> vk::Result => tile_properties(info, properties);
}

unsafe fn create_pass(
    call: DeviceCall<impl Down<vk::Result>>,
    decode: impl Fn(&mut Decoder) -> Option<RenderPass>,
    allocator: Callbacks,
    created: *mut vk::RenderPass,
) -> vk::Result {
    let check = |device: &Device, findings: &mut Findings| {
        device.instance.delivery.count(PassCounts { created: 1, begun: 0 });
        let d = &mut Decoder::new(device, findings);
        let pass = decode(d);
        // SAFETY: Vulkan's contract.
        let allocator = unsafe { d.allocator(allocator) };
        d.pointer(d.call(), Field::pRenderPass, created);
        let (mut pass, site) = (pass?, device.site(findings.command));
        pass.followed.created_at = site.stack;
        let pass = Object::pending(allocator, pass);
        rules::pass_created(&pass, device, findings);
        if device.wants.hazards && !findings.has_errors() {
            rules::follow::pass_created(&pass, site, device, findings);
            if !pass.can_be_planned() {
                device
                    .instance
                    .delivery
                    .unchecked("hazards and contents in some passes", &RenderPass::why_unplanned());
            }
        }
        device.ask_elsewhere(findings, |device, findings| {
            decode(&mut Decoder::new(device, findings));
            rules::pass_created(&pass, device, findings);
        });
        if let Some(page) = &device.page {
            page.passes.link_to_pass(&pass, &device.instance.delivery, findings);
        }
        pass.is_whole.then_some(pass)
    };
    call.checked(check, |device, model, result| {
        if result.is_success() {
            // SAFETY: Vulkan's contract.
            unsafe { keep(&device.passes, created, model) };
        }
    })
}

unsafe fn create_framebuffer(
    call: DeviceCall<impl Down<vk::Result>>,
    info: *const vk::FramebufferCreateInfo,
    allocator: Callbacks,
    created: *mut vk::Framebuffer,
) -> vk::Result {
    let check = |device: &Device, findings: &mut Findings| {
        let d = &mut Decoder::new(device, findings);
        // SAFETY: Vulkan's contract.
        let (framebuffer, allocator) =
            unsafe { (decode::framebuffer::create_info(d, info), d.allocator(allocator)) };
        d.pointer(d.call(), Field::pFramebuffer, created);
        let framebuffer = Object::pending(allocator, framebuffer?);
        rules::framebuffer_created(&framebuffer, device, findings);
        device.ask_elsewhere(findings, |device, findings| {
            // SAFETY: Vulkan's contract.
            unsafe { decode::framebuffer::create_info(&mut Decoder::new(device, findings), info) };
            rules::framebuffer_created(&framebuffer, device, findings);
        });
        if let (Some(page), Some(pass), false) =
            (&device.page, framebuffer.pass.get(), findings.is_empty())
        {
            page.passes.link_to_pass(pass, &device.instance.delivery, findings);
        }
        framebuffer.is_whole.then_some(framebuffer)
    };
    call.checked(check, |device, model, result| {
        if result.is_success() {
            // SAFETY: Vulkan's contract.
            unsafe { keep(&device.framebuffers, created, model) };
        }
    })
}

unsafe fn destroy<T: Described>(
    call: DeviceCall<impl Down<()>>,
    objects: fn(&DeviceState) -> &Objects<T>,
    field: Field,
    handle: T::Handle,
    allocator: Callbacks,
) {
    let check = |device: &Device, findings: &mut Findings| {
        let d = &mut Decoder::new(device, findings);
        let found = objects(device).find(handle);
        d.optional_handle(d.call(), field, &found);
        // SAFETY: Vulkan's contract.
        let allocator = unsafe { d.allocator(allocator) };
        if let Some(object) = found.get() {
            rules::lifetimes::destroyed(
                objects(device),
                object,
                field,
                allocator,
                device,
                findings,
            );
        }
    };
    call.prepared(check, |device, ()| drop(objects(device).remove(handle)));
}

fn pass_granularity(
    call: DeviceCall<impl Down<()>>,
    pass: vk::RenderPass,
    granularity: *mut vk::Extent2D,
) {
    call.only_checked(|device, findings| {
        let d = &mut Decoder::new(device, findings);
        d.handle(d.call(), Field::renderPass, device.passes.find(pass));
        d.pointer(d.call(), Field::pGranularity, granularity);
    });
}

unsafe fn rendering_granularity(
    call: DeviceCall<impl Down<()>>,
    info: *const vk::RenderingAreaInfoKHR,
    granularity: *mut vk::Extent2D,
) {
    // SAFETY: Vulkan's contract.
    call.only_checked(|device, findings| unsafe {
        let d = &mut Decoder::new(device, findings);
        if let Some(info) = d.required(d.call(), Field::pRenderingAreaInfo, info) {
            d.open(path!(pRenderingAreaInfo), info);
        }
        d.pointer(d.call(), Field::pGranularity, granularity);
    });
}

unsafe fn tile_properties(
    call: DeviceCall<impl Down<vk::Result>>,
    info: *const vk::RenderingInfo,
    properties: *mut vk::TilePropertiesQCOM,
) -> vk::Result {
    // SAFETY: Vulkan's contract.
    call.only_checked(|device, findings| unsafe {
        let d = &mut Decoder::new(device, findings);
        if let Some(properties) = d.required(d.call(), Field::pProperties, properties) {
            d.open(path!(pProperties), properties);
        }
        let mut rendering = Rendering::default();
        if decode::rendering::rendering_info(d, &mut Cache::default(), info, &mut rendering)
            .is_some()
        {
            rules::rendering_described(&rendering, device, findings);
        }
    })
}
