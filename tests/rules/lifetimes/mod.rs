use std::ffi::c_void;

use vk::SemaphoreType as Kind;

use crate::support::*;

fn in_use() -> Case {
    Case::one("vkDestroyRenderPass-renderPass-00873").also("vkDestroyFramebuffer-framebuffer-00892")
}

/// Submits a pass in `batch`, runs `then`, and destroys the pass and its framebuffer.
fn destroy_after(gpu: &Gpu, batch: Batch, then: impl FnOnce()) {
    let built = gpu.build(&Scene::of(Pass::forward()));
    gpu.submit_batch(batch, &[gpu.primary().begin_pass(&built.begin).end_pass().finish()]);
    then();
    unsafe { gpu.device.destroy_framebuffer(built.framebuffer, None) };
    unsafe { gpu.device.destroy_render_pass(built.pass, None) };
}

#[test]
fn a_fence_covers_earlier_work_on_its_queue() {
    in_use().run(|gpu| {
        let [before, after] = [gpu.fence(), gpu.fence()];
        gpu.submit_batch(Batch { fence: before, ..Batch::default() }, &[]);
        destroy_after(gpu, Batch::default(), || {
            gpu.submit_batch(Batch { fence: after, ..Batch::default() }, &[]);
            gpu.wait(gpu.pick(before, after));
        });
    });
}

#[test]
fn a_poll_counts_only_when_it_succeeds() {
    in_use().run(|gpu| {
        let fence = gpu.fence();
        gpu.driver.hold_work(gpu.is_broken);
        destroy_after(gpu, Batch { fence, ..Batch::default() }, || {
            assert_eq!(unsafe { gpu.device.get_fence_status(fence) }, Ok(!gpu.is_broken))
        });
    });
}

#[test]
fn idle_waits() {
    in_use().run(|gpu| {
        destroy_after(gpu, Batch::default(), || {
            unsafe { gpu.device.queue_wait_idle(gpu.queue(gpu.pick(1, 0))) }.unwrap()
        })
    });
    Case::valid(OBJECT_APIS).run(|gpu| {
        destroy_after(gpu, Batch::default(), || unsafe { gpu.device.device_wait_idle() }.unwrap())
    });
}

#[test]
fn a_semaphore_carries_completion_to_another_queue() {
    for kind in [Kind::BINARY, Kind::TIMELINE] {
        in_use().run(|gpu| {
            let (signal, fence) = (Some((gpu.semaphore(kind), 5)), gpu.fence());
            destroy_after(gpu, Batch { signal, ..Batch::default() }, || {
                gpu.submit_batch(
                    Batch { queue: 1, wait: gpu.pick(None, signal), fence, ..Batch::default() },
                    &[],
                );
                gpu.wait(fence);
            });
        });
    }
}

#[test]
fn a_timeline_value_covers_the_work_that_signals_it() {
    in_use().run(|gpu| {
        let timeline = gpu.semaphore(Kind::TIMELINE);
        gpu.submit_batch(Batch { signal: Some((timeline, 3)), ..Batch::default() }, &[]);
        destroy_after(gpu, Batch { signal: Some((timeline, 7)), ..Batch::default() }, || {
            let (semaphores, values) = ([timeline], [gpu.pick(3, 4)]);
            unsafe {
                gpu.device.wait_semaphores(
                    &vk::SemaphoreWaitInfo::default().semaphores(&semaphores).values(&values),
                    0,
                )
            }
            .unwrap();
        });
    });
}

#[test]
fn a_wait_for_a_timelines_initial_value_covers_nothing() {
    in_use().run(|gpu| {
        let timeline = gpu.semaphore(Kind::TIMELINE);
        destroy_after(gpu, Batch { signal: Some((timeline, 1)), ..Batch::default() }, || {
            let (semaphores, values) = ([timeline], [gpu.pick(0, 1)]);
            let info = vk::SemaphoreWaitInfo::default().semaphores(&semaphores).values(&values);
            unsafe { gpu.device.wait_semaphores(&info, 0) }.unwrap();
        });
    });
}

#[test]
fn an_event_that_is_seen_reset_may_show_progress() {
    in_use().run(|gpu| {
        let event = unsafe { gpu.device.create_event(&Default::default(), None) }.unwrap();
        destroy_after(gpu, Batch::default(), || {
            if !gpu.is_broken {
                assert_eq!(unsafe { gpu.device.get_event_status(event) }, Ok(false));
            }
        });
    });
}

#[test]
fn a_wait_that_came_before_its_signal_covers_it_too() {
    Case::valid(OBJECT_APIS).run(|gpu| {
        let (signal, fence) = (Some((gpu.semaphore(Kind::TIMELINE), 1)), gpu.fence());
        gpu.submit_batch(Batch { queue: 1, wait: signal, fence, ..Batch::default() }, &[]);
        destroy_after(gpu, Batch { signal, ..Batch::default() }, || gpu.wait(fence));
    });
}

#[test]
fn an_image_that_comes_back_covers_the_work_before_its_present() {
    in_use().run(|gpu| {
        let swapchain = gpu.swapchain(COLOR);
        for _ in &swapchain.images {
            let fence = gpu.fence();
            let index = swapchain.acquire(fence);
            gpu.wait(fence);
            let image = swapchain.images[index as usize];
            gpu.primary()
                .transition(image.transition(Layout::UNDEFINED, Layout::PRESENT_SRC_KHR))
                .submit();
            unsafe { gpu.device.device_wait_idle() }.unwrap();
            swapchain.present(gpu, index);
        }
        destroy_after(gpu, Batch::default(), || {
            for _ in 0..gpu.pick(3, 4) {
                let fence = gpu.fence();
                let index = swapchain.acquire(fence);
                gpu.wait(fence);
                swapchain.present(gpu, index);
            }
        });
    });
}

#[test]
fn an_exported_fence_may_be_waited_for_elsewhere() {
    in_use().run(|gpu| {
        let mut info = vk::FenceCreateInfo::default();
        chain(
            &mut info.p_next,
            vk::ExportFenceCreateInfo::default()
                .handle_types(vk::ExternalFenceHandleTypeFlags::SYNC_FD),
        );
        let fence = gpu.pick(gpu.fence(), unsafe { gpu.device.create_fence(&info, None) }.unwrap());
        destroy_after(gpu, Batch { fence, ..Batch::default() }, || ());
    });
}

#[test]
fn an_imported_fence_may_be_waited_for_elsewhere() {
    in_use().extension(Extension::VK_KHR_external_fence_fd).run(|gpu| {
        let [fence, other] = [gpu.fence(), gpu.fence()];
        let info = vk::ImportFenceFdInfoKHR::default().fence(gpu.pick(other, fence));
        let import: vk::PFN_vkImportFenceFdKHR = gpu.function("vkImportFenceFdKHR");
        unsafe { import(gpu.device.handle(), &info) }.result().unwrap();
        destroy_after(gpu, Batch { fence, ..Batch::default() }, || ());
    });
}

#[test]
fn a_timelines_value_is_polled() {
    in_use().run(|gpu| {
        let timeline = gpu.semaphore(Kind::TIMELINE);
        gpu.driver.hold_work(gpu.is_broken);
        destroy_after(gpu, Batch { signal: Some((timeline, 2)), ..Batch::default() }, || {
            let value = unsafe { gpu.device.get_semaphore_counter_value(timeline) };
            assert_eq!(value, Ok(gpu.pick(0, 2)));
        });
    });
}

#[test]
fn a_wait_for_any_of_several_timelines_may_cover_anything() {
    in_use().run(|gpu| {
        let timelines = [(); 2].map(|()| gpu.semaphore(Kind::TIMELINE));
        destroy_after(gpu, Batch::default(), || {
            let count = gpu.pick(1, 2);
            let info = vk::SemaphoreWaitInfo::default().flags(vk::SemaphoreWaitFlags::ANY);
            let info = info.semaphores(&timelines[..count]).values(&[0; 2][..count]);
            unsafe { gpu.device.wait_semaphores(&info, 0) }.unwrap();
        });
    });
}

#[test]
fn a_lost_device_holds_nothing_in_use() {
    in_use().run(|gpu| {
        let error = gpu.pick(vk::Result::ERROR_OUT_OF_HOST_MEMORY, vk::Result::ERROR_DEVICE_LOST);
        destroy_after(gpu, Batch::default(), || {
            gpu.driver.fail_next("vkQueueWaitIdle", error);
            assert_eq!(unsafe { gpu.device.queue_wait_idle(gpu.queue(0)) }, Err(error));
        });
    });
}

#[test]
fn a_sparse_bind_carries_completion_too() {
    in_use().run(|gpu| {
        let (link, fence) = ([gpu.semaphore(Kind::BINARY)], gpu.fence());
        destroy_after(gpu, Batch { signal: Some((link[0], 0)), ..Batch::default() }, || {
            let info = vk::BindSparseInfo::default().wait_semaphores(&link[..gpu.pick(0, 1)]);
            unsafe { gpu.device.queue_bind_sparse(gpu.queue(1), &[info], fence) }.unwrap();
            gpu.wait(fence);
        });
    });
}

/// The test driver never calls it.
pub fn allocator() -> vk::AllocationCallbacks<'static> {
    extern "system" fn allocate(
        _: *mut c_void,
        _: usize,
        _: usize,
        _: vk::SystemAllocationScope,
    ) -> *mut c_void {
        std::ptr::null_mut()
    }
    extern "system" fn reallocate(
        _: *mut c_void,
        _: *mut c_void,
        _: usize,
        _: usize,
        _: vk::SystemAllocationScope,
    ) -> *mut c_void {
        std::ptr::null_mut()
    }
    extern "system" fn free(_: *mut c_void, _: *mut c_void) {}
    vk::AllocationCallbacks::default()
        .pfn_allocation(Some(allocate))
        .pfn_reallocation(Some(reallocate))
        .pfn_free(Some(free))
}

#[test]
fn another_allocator() {
    let custom = allocator();
    for (pass_id, framebuffer_id, created, other) in
        [("00874", "00893", Some(&custom), None), ("00875", "00894", None, Some(&custom))]
    {
        Case::v1(&format!("vkDestroyRenderPass-renderPass-{pass_id}"))
            .also(&format!("vkDestroyFramebuffer-framebuffer-{framebuffer_id}"))
            .run(|gpu| unsafe {
                let scene =
                    Scene::of(Pass { subpasses: vec![Subpass::default()], ..Pass::default() });
                let pass = gpu.device.create_render_pass(&scene.pass.v1(), created).unwrap();
                let framebuffer = gpu
                    .device
                    .create_framebuffer(&scene.framebuffer.render_pass(pass), created)
                    .unwrap();
                gpu.device.destroy_framebuffer(framebuffer, gpu.pick(other, created));
                gpu.device.destroy_render_pass(pass, gpu.pick(other, created));
            });
    }
}
