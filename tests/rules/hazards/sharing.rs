//! Semaphores that something outside Vulkan may signal.

use super::*;

fn exported(gpu: &Gpu, kind: vk::SemaphoreType) -> vk::Semaphore {
    let mut info = vk::SemaphoreCreateInfo::default();
    chain(&mut info.p_next, vk::SemaphoreTypeCreateInfo::default().semaphore_type(kind));
    chain(&mut info.p_next, vk::ExportSemaphoreCreateInfo::default());
    unsafe { gpu.device.create_semaphore(&info, None) }.unwrap()
}

fn imported(gpu: &Gpu, kind: vk::SemaphoreType) -> vk::Semaphore {
    let info = vk::ImportSemaphoreFdInfoKHR::default().semaphore(gpu.semaphore(kind));
    let import: vk::PFN_vkImportSemaphoreFdKHR = gpu.function("vkImportSemaphoreFdKHR");
    unsafe { import(gpu.device.handle(), &info) }.result().unwrap();
    info.semaphore
}

#[test]
fn a_wait_for_a_shared_semaphore_may_come_after_any_work() {
    for shared in [exported, imported] {
        hazard("READ-RACING-WRITE").extension(Extension::VK_KHR_external_semaphore_fd).run(|gpu| {
            let image = ready(gpu, Target::new(COLOR), GENERAL);
            let link = Some((gpu.pick(binary(gpu), shared(gpu, vk::SemaphoreType::BINARY)), 0));
            gpu.submit_batch(Batch { signal: link, ..Batch::default() }, &[]);
            gpu.submit(&[touch(gpu, &image, true)]);
            let batch = Batch { queue: 1, wait: link, ..Batch::default() };
            gpu.submit_batch(batch, &[touch(gpu, &image, false)]);
        });
    }
}

#[test]
fn work_that_waits_for_an_outside_signal_is_checked_once_it_is_seen_done() {
    let case = Case::one("VkImageMemoryBarrier2-oldLayout-01197").on(Api::V2);
    case.with_hazards().run(|gpu| {
        let image = ready(gpu, Target::new(COLOR), GENERAL);
        let (wait, fence) = (Some((exported(gpu, vk::SemaphoreType::TIMELINE), 1)), gpu.fence());
        let moved = gpu.primary().move_image(&image, [gpu.pick(SAMPLED, GENERAL), RENDERED]);
        gpu.submit_batch(Batch { wait, fence, ..Batch::default() }, &[moved.finish()]);
        gpu.assert_silent();
        gpu.wait(fence);
    });
}

#[test]
fn a_present_shows_that_an_outside_signal_has_come() {
    Case::one("VkPresentInfoKHR-pImageIndices-01430").with_hazards().run(|gpu| {
        let (swapchain, fence, done) = (gpu.swapchain(COLOR), gpu.fence(), binary(gpu));
        let index = swapchain.acquire(fence);
        gpu.wait(fence);
        let layouts = [Layout::UNDEFINED, RENDERED, gpu.pick(RENDERED, Layout::PRESENT_SRC_KHR)];
        let image = swapchain.images[index as usize];
        let drawn = gpu.primary().run_pass(&single(COLOR, KEPT, layouts), image);
        let wait = Some((exported(gpu, vk::SemaphoreType::TIMELINE), 1));
        let batch = Batch { wait, signal: Some((done, 0)), ..Batch::default() };
        gpu.submit_batch(batch, &[drawn.finish()]);
        swapchain.present_after(gpu, index, Some(done));
    });
}

/// Takes a swapchain's image into use, in a batch that waits for `acquired` at the color output.
fn move_after(gpu: &Gpu, image: &Image, acquired: vk::Semaphore, source: Stage) {
    let moved = image.transition(Layout::UNDEFINED, RENDERED);
    let commands = gpu.primary().image_barrier(moved, [source, OUTPUT], [Access::NONE, WRITTEN]);
    let batch = Batch { wait: Some((acquired, 0)), wait_stages: Some(OUTPUT), ..Batch::default() };
    gpu.submit_batch(batch, &[commands.finish()]);
}

#[test]
fn an_acquire_with_a_shared_semaphore_counts_as_complete() {
    hazard("WRITE-AFTER-READ").says("the display may still be reading it").run(|gpu| {
        let swapchain = gpu.swapchain(COLOR);
        let acquired = gpu.pick(binary(gpu), exported(gpu, vk::SemaphoreType::BINARY));
        let image = swapchain.images[swapchain.acquire_for(acquired) as usize];
        move_after(gpu, &image, acquired, Stage::TOP_OF_PIPE);
    });
}

#[test]
fn a_wait_for_a_shared_semaphore_does_not_take_in_a_later_acquire() {
    hazard("WRITE-AFTER-READ").says("the display may still be reading it").run(|gpu| {
        let (swapchain, acquired) = (gpu.swapchain(COLOR), binary(gpu));
        let wait = Some((exported(gpu, vk::SemaphoreType::BINARY), 0));
        gpu.primary().submit();
        gpu.submit_batch(Batch { wait, ..Batch::default() }, &[]);
        let image = swapchain.images[swapchain.acquire_for(acquired) as usize];
        move_after(gpu, &image, acquired, gpu.pick(Stage::TOP_OF_PIPE, OUTPUT));
    });
}
