//! A driver that fails a creation, or hands out one handle twice.

use std::sync::Mutex;

use crate::support::*;

#[test]
fn a_failed_creation_is_passed_up_and_leaves_no_object() {
    let gpu = Gpu::new(&Setup::default(), Api::V2);
    let (info, mut handle) = (Pass::forward().v2(), vk::RenderPass::from_raw(0x1234));
    gpu.driver.fail_next("vkCreateRenderPass2", vk::Result::ERROR_OUT_OF_HOST_MEMORY);
    let create = gpu.device.fp_v1_2().create_render_pass2;
    let result = unsafe { create(gpu.device.handle(), &info, std::ptr::null(), &mut handle) };
    assert_eq!(result, vk::Result::ERROR_OUT_OF_HOST_MEMORY);
    gpu.assert_silent();

    unsafe { gpu.device.destroy_render_pass(vk::RenderPass::from_raw(0x1234), None) };
    assert_eq!(gpu.take_ids(), ["vkDestroyRenderPass-renderPass-parameter"]);
}

#[test]
fn a_failed_submit_holds_nothing_in_use() {
    let gpu = Gpu::new(&Setup::default(), Api::V1);
    let built = gpu.build(&Scene::of(Pass::forward()));
    let handles = [gpu.primary().begin_pass(&built.begin).end_pass().finish().handle];
    let batch = [vk::SubmitInfo::default().command_buffers(&handles)];
    gpu.driver.fail_next("vkQueueSubmit", vk::Result::ERROR_DEVICE_LOST);
    let result = unsafe { gpu.device.queue_submit(gpu.queue(0), &batch, vk::Fence::null()) };
    assert_eq!(result, Err(vk::Result::ERROR_DEVICE_LOST));
    unsafe { gpu.device.destroy_framebuffer(built.framebuffer, None) };
    gpu.assert_silent();
}

/// Held while a device repeats handles. A second such device would have the same ones.
static REPEATING: Mutex<()> = Mutex::new(());

fn with_repeated_handles(api: Api) -> Gpu {
    let mut setup = Setup::default();
    setup.profile.repeat_handles = true;
    Gpu::new(&setup, api)
}

#[test]
fn a_frame_in_which_all_objects_have_one_handle_is_silent() {
    let _turn = REPEATING.lock();
    for api in ALL_APIS {
        let gpu = with_repeated_handles(*api);
        let (frame, commands) = (Frame::new(&gpu, 3), gpu.fresh_primary());
        assert_eq!(frame.steps[0].built.pass, frame.steps[1].built.pass);
        frame.record(commands, 20);
        commands.run(gpu.queue(0));
        gpu.assert_silent();
    }
}

#[test]
fn a_repeated_handle_lives_until_each_creation_is_destroyed() {
    let _turn = REPEATING.lock();
    let gpu = with_repeated_handles(Api::V2);
    let [pass, _] = [Pass::forward(), Pass::ordered_deferred()].map(|it| gpu.create_pass(&it));
    let destroy = || unsafe { gpu.device.destroy_render_pass(pass, None) };
    destroy();
    destroy();
    gpu.assert_silent();
    destroy();
    assert_eq!(gpu.take_ids(), ["vkDestroyRenderPass-renderPass-parameter"]);
}

#[test]
fn a_semaphore_is_followed_under_the_handle_of_one_that_was_destroyed() {
    let _turn = REPEATING.lock();
    let gpu = with_repeated_handles(Api::V2);
    let destroyed = gpu.semaphore(vk::SemaphoreType::BINARY);
    unsafe { gpu.device.destroy_semaphore(destroyed, None) };
    let semaphore = gpu.semaphore(vk::SemaphoreType::BINARY);
    assert_eq!(semaphore, destroyed);

    let (image, link) = (gpu.create_target(&Target::new(COLOR)), Some((semaphore, 0)));
    let moved = || gpu.primary().move_image(&image, [Layout::UNDEFINED, Layout::GENERAL]).finish();
    gpu.submit_batch(Batch { signal: link, ..Batch::default() }, &[]);
    gpu.submit(&[moved()]);
    gpu.submit_batch(Batch { queue: 1, wait: link, ..Batch::default() }, &[moved()]);
    assert_eq!(gpu.take_ids(), ["SYNC-HAZARD-WRITE-RACING-WRITE"]);
}
