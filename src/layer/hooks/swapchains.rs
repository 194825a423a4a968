//! Swapchains, and the turns that the application and the display take with their images.

use ash::vk;
use parking_lot::Mutex;

use super::images::followed;
use super::submits::catch_up;
use super::{Callbacks, keep};
use crate::decode::{Chain, image as decode, quiet, quiet_array};
use crate::finding::Findings;
use crate::history::SemaphoreUse;
use crate::layer::call::{DeviceCall, Down, QueueCall};
use crate::layer::device::Device;
use crate::model::{Allocator, Object, Shared};
use crate::report::frame::Ending;
use crate::rules;
use crate::state::Swapchain;
use crate::state::work::SignalId;

hooks! {
    vkCreateSwapchainKHR as vk::PFN_vkCreateSwapchainKHR:
        fn(device: vk::Device, info: *const vk::SwapchainCreateInfoKHR, allocator: Callbacks, created: *mut vk::SwapchainKHR)
        -> vk::Result => create(1, info, created);
    vkCreateSharedSwapchainsKHR as vk::PFN_vkCreateSharedSwapchainsKHR:
        fn(device: vk::Device, count: u32, infos: *const vk::SwapchainCreateInfoKHR, allocator: Callbacks, created: *mut vk::SwapchainKHR)
        -> vk::Result => create(count, infos, created);
    vkDestroySwapchainKHR as vk::PFN_vkDestroySwapchainKHR:
        fn(device: vk::Device, swapchain: vk::SwapchainKHR, allocator: Callbacks) => destroy(swapchain);
    vkGetSwapchainImagesKHR as vk::PFN_vkGetSwapchainImagesKHR:
        fn(device: vk::Device, swapchain: vk::SwapchainKHR, count: *mut u32, images: *mut vk::Image)
        -> vk::Result => list_images(swapchain, count, images);
    vkAcquireNextImageKHR as vk::PFN_vkAcquireNextImageKHR:
        fn(device: vk::Device, swapchain: vk::SwapchainKHR, timeout: u64, semaphore: vk::Semaphore, fence: vk::Fence, index: *mut u32)
        -> vk::Result => acquire(vk::AcquireNextImageInfoKHR { swapchain, semaphore, fence, ..Default::default() }, index);
    vkAcquireNextImage2KHR as vk::PFN_vkAcquireNextImage2KHR:
        fn(device: vk::Device, info: *const vk::AcquireNextImageInfoKHR, index: *mut u32)
        -> vk::Result => acquire(quiet(info).copied().unwrap_or_default(), index);
    vkReleaseSwapchainImagesKHR | vkReleaseSwapchainImagesEXT as vk::PFN_vkReleaseSwapchainImagesEXT:
        fn(device: vk::Device, info: *const vk::ReleaseSwapchainImagesInfoEXT) -> vk::Result
        => release(quiet(info).copied().unwrap_or_default());
    vkQueuePresentKHR as vk::PFN_vkQueuePresentKHR:
        fn(queue: vk::Queue, info: *const vk::PresentInfoKHR) -> vk::Result => present(quiet(info).copied().unwrap_or_default());
}

unsafe fn create(
    call: DeviceCall<impl Down<vk::Result>>,
    count: u32,
    infos: *const vk::SwapchainCreateInfoKHR,
    created: *mut vk::SwapchainKHR,
) -> vk::Result {
    const SHARED: [vk::PresentModeKHR; 2] =
        [vk::PresentModeKHR::SHARED_DEMAND_REFRESH, vk::PresentModeKHR::SHARED_CONTINUOUS_REFRESH];
    let command = call.command;
    // SAFETY: Vulkan's contract: there is a place in `created` for each create info.
    call.observed(|device, _| unsafe {
        for (index, info) in quiet_array(count, infos).iter().enumerate() {
            let swapchain = Swapchain {
                image: followed(device, decode::swapchain_image(info, device.site(command))),
                images: Mutex::default(),
                is_shared: SHARED.contains(&info.present_mode),
                turns: Mutex::default(),
            };
            keep(
                &device.swapchains,
                created.add(index),
                Some(Object::pending(Allocator::Default, swapchain)),
            );
        }
    })
}

fn destroy(call: DeviceCall<impl Down<()>>, swapchain: vk::SwapchainKHR) {
    call.before(|device| {
        let Some(swapchain) = device.swapchains.remove(swapchain) else { return };
        let images = std::mem::take(&mut *swapchain.images.lock());
        images.iter().for_each(|image| device.remove_image(image.handle));
    });
}

unsafe fn list_images(
    call: DeviceCall<impl Down<vk::Result>>,
    swapchain: vk::SwapchainKHR,
    count: *mut u32,
    handles: *mut vk::Image,
) -> vk::Result {
    call.observed(|device, _| {
        let Some(swapchain) = device.swapchains.get(swapchain) else { return };
        // SAFETY: Vulkan's contract; the driver has just written `count` handles, if any.
        let handles = unsafe { quiet_array(quiet(count).map_or(0, |count| *count), handles) };
        let (mut work, mut images) = (device.work.lock(), swapchain.images.lock());
        // The application may ask again, and gets the same images.
        for handle in handles.iter().skip(images.len()) {
            let image = Object::new(*handle, Allocator::Default, swapchain.image.clone());
            device.images.insert(*handle, Some(image.clone()));
            let turn = swapchain.turns.lock().get(&(images.len() as u32)).map(|it| it.is_acquired);
            work.history.hand_back(&image, turn == Some(true), None);
            images.push(image);
        }
    })
}

unsafe fn acquire(
    call: DeviceCall<impl Down<vk::Result>>,
    info: vk::AcquireNextImageInfoKHR,
    index: *mut u32,
) -> vk::Result {
    let command = call.command;
    call.observed(|device, result| {
        if ![vk::Result::SUCCESS, vk::Result::SUBOPTIMAL_KHR].contains(&result) {
            return;
        }
        // SAFETY: Vulkan's contract; the driver has just written to it.
        let found = device.swapchains.get(info.swapchain).zip(unsafe { quiet(index) });
        let mut work = device.work.lock();
        let Some((swapchain, index)) = found else { return work.complete_all() };
        let mut turns = swapchain.turns.lock();
        let turn = turns.entry(*index).or_default();
        turn.is_acquired = true;
        // The image comes back only after all that its last present waited for.
        work.promise(SignalId::Semaphore(info.semaphore), 0, turn.presented.clone());
        work.promise(SignalId::Fence(info.fence), 0, turn.presented.clone());
        if let Some(image) = swapchain.image_at(*index) {
            let is_seen = !swapchain.is_shared && !work.is_shared(SignalId::Fence(info.fence));
            work.history.acquire(
                &image,
                device.site(command),
                info.semaphore,
                is_seen.then_some(info.fence),
            );
        }
    })
}

unsafe fn release(
    call: DeviceCall<impl Down<vk::Result>>,
    info: vk::ReleaseSwapchainImagesInfoEXT,
) -> vk::Result {
    call.before(|device| {
        let Some(swapchain) = device.swapchains.get(info.swapchain) else { return };
        // SAFETY: Vulkan's contract.
        for index in unsafe { quiet_array(info.image_index_count, info.p_image_indices) } {
            set_acquired(device, &swapchain, *index, false);
        }
    })
}

unsafe fn for_each_presented(
    device: &Device,
    info: &vk::PresentInfoKHR,
    mut visit: impl FnMut(usize, &Shared<Swapchain>, u32),
) {
    let count = info.swapchain_count;
    // SAFETY: Vulkan's contract.
    let pairs = unsafe {
        quiet_array(count, info.p_swapchains).iter().zip(quiet_array(count, info.p_image_indices))
    };
    for (position, (swapchain, index)) in pairs.enumerate() {
        if let Some(swapchain) = device.swapchains.get(*swapchain) {
            visit(position, &swapchain, *index);
        }
    }
}

unsafe fn present(call: QueueCall<impl Down<vk::Result>>, info: vk::PresentInfoKHR) -> vk::Result {
    const NOT_PRESENTED: [vk::Result; 3] = [
        vk::Result::ERROR_OUT_OF_HOST_MEMORY,
        vk::Result::ERROR_OUT_OF_DEVICE_MEMORY,
        vk::Result::ERROR_VALIDATION_FAILED_EXT,
    ];
    let queue = call.handle;
    // SAFETY: Vulkan's contract.
    unsafe {
        call.surrounded(
            |device, findings| check_present(device, queue, &info, findings),
            |device, ()| note_present(device, queue, &info),
            |device, result| {
                device.end_frame(Ending::Present);
                if NOT_PRESENTED.contains(&result) {
                    for_each_presented(device, &info, |_, swapchain, index| {
                        set_acquired(device, swapchain, index, true);
                    });
                }
            },
        )
    }
}

fn set_acquired(device: &Device, swapchain: &Swapchain, index: u32, is_acquired: bool) {
    swapchain.turns.lock().entry(index).and_modify(|turn| turn.is_acquired = is_acquired);
    if let Some(image) = swapchain.image_at(index) {
        device.work.lock().history.hand_back(&image, is_acquired, None);
    }
}

unsafe fn check_present(
    device: &Device,
    queue: vk::Queue,
    info: &vk::PresentInfoKHR,
    findings: &mut Findings,
) {
    let (site, mut work) = (device.site(findings.command), device.work.lock());
    // SAFETY: Vulkan's contract.
    let waits = unsafe { quiet_array(info.wait_semaphore_count, info.p_wait_semaphores) };
    // What a present waits for has had its signals, though maybe from outside Vulkan.
    if waits.iter().any(|it| work.backlog.signals(*it)) {
        catch_up(device, &mut work, true, findings);
    }
    let queue = work.queue_number(queue);
    let is_known = work.backlog.is_empty() && !device.has_unseen_commands();
    let (queues, is_complete) = work.history();
    let stages = vk::PipelineStageFlags2::ALL_COMMANDS;
    let waits = waits.iter().map(|&semaphore| SemaphoreUse { semaphore, value: 0, stages });
    let waited = queues.wait_to_present(waits, site);
    let present = |position, swapchain: &Shared<Swapchain>, index| {
        let is_untouched = swapchain.image_at(index).is_none() && queues.knows_untouched_images();
        let presented = rules::layouts::Presented { position, swapchain, index, is_untouched };
        let is_acquired = rules::layouts::presented(presented, device, findings);
        let Some(image) = swapchain.image_at(index) else { return };
        if is_acquired && is_known {
            queues.present(&image, site, &is_complete);
            rules::follow::presented(presented, queues, device, findings);
        }
        if let Some(page) = &device.page {
            page.frames.present((queue, site), &image, findings, &device.instance.delivery);
        }
        // Work that is put aside may still have its turn.
        queues.hand_back(&image, swapchain.is_shared || !is_known, Some(&waited));
    };
    // SAFETY: Vulkan's contract.
    unsafe { for_each_presented(device, info, present) };
}

unsafe fn note_present(device: &Device, queue: vk::Queue, info: &vk::PresentInfoKHR) {
    let mut work = device.work.lock();
    let queue = work.queue_number(queue);
    // SAFETY: Vulkan's contract.
    unsafe {
        let waits = quiet_array(info.wait_semaphore_count, info.p_wait_semaphores);
        work.begin_batch(queue, waits.iter().map(|semaphore| (*semaphore, 0)));
        let clock = work.clock_of(queue);
        let fences = Chain::unchecked(info.p_next).get::<vk::SwapchainPresentFenceInfoEXT>();
        for fence in fences.map_or(&[][..], |it| quiet_array(it.swapchain_count, it.p_fences)) {
            work.promise(SignalId::Fence(*fence), 0, clock.clone());
        }
        for_each_presented(device, info, |_, swapchain, index| {
            if let Some(turn) = swapchain.turns.lock().get_mut(&index) {
                turn.is_acquired = swapchain.is_shared;
                turn.presented = clock.clone();
            }
        });
    }
}
