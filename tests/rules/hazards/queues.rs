use super::*;

const PRESENTED: Layout = Layout::PRESENT_SRC_KHR;

fn at(semaphore: vk::Semaphore, stages: Stage) -> Batch {
    Batch { wait: Some((semaphore, 0)), wait_stages: Some(stages), ..Batch::default() }
}

#[test]
fn queues_need_a_semaphore() {
    for (kind, writes) in [
        ("READ-RACING-WRITE", [true, false]),
        ("WRITE-RACING-WRITE", [true; 2]),
        ("WRITE-RACING-READ", [false, true]),
    ] {
        hazard(kind).says("signal a semaphore").run(|gpu| {
            let (image, link) = (ready(gpu, Target::new(COLOR), GENERAL), Some((binary(gpu), 0)));
            gpu.submit_batch(
                Batch { signal: link, ..Batch::default() },
                &[touch(gpu, &image, writes[0])],
            );
            gpu.submit_batch(
                Batch { queue: 1, wait: gpu.pick(None, link), ..Batch::default() },
                &[touch(gpu, &image, writes[1])],
            );
        });
    }
}

#[test]
fn a_wait_ahead_of_its_signal_is_checked_once_the_order_is_known() {
    hazard("READ-AFTER-WRITE").says("to the stages of that wait").says("has waited for this").run(
        |gpu| {
            let image = ready(gpu, Target::new(COLOR), GENERAL);
            let link = Some((gpu.semaphore(vk::SemaphoreType::TIMELINE), 1));
            let wait_stages = Some(gpu.pick(Stage::FRAGMENT_SHADER, Stage::TRANSFER));
            gpu.submit_batch(
                Batch { wait: link, wait_stages, ..Batch::default() },
                &[touch(gpu, &image, false)],
            );
            gpu.assert_silent();
            gpu.submit_batch(
                Batch { queue: 1, signal: link, ..Batch::default() },
                &[touch(gpu, &image, true)],
            );
        },
    );
}

#[test]
fn a_signal_takes_in_only_its_stages() {
    Case::v2("SYNC-HAZARD-READ-AFTER-WRITE")
        .with_hazards()
        .says("whose signal leaves the first access out")
        .run(|gpu| {
            let (image, link) = (ready(gpu, Target::new(COLOR), GENERAL), Some((binary(gpu), 0)));
            let signal_stages = Some(gpu.pick(OUTPUT, Stage::TRANSFER));
            gpu.submit_batch(
                Batch { signal: link, signal_stages, ..Batch::default() },
                &[touch(gpu, &image, true)],
            );
            gpu.submit_batch(
                Batch { queue: 1, wait: link, ..Batch::default() },
                &[touch(gpu, &image, false)],
            );
        });
}

#[test]
fn a_signal_takes_in_all_that_an_earlier_fence_does() {
    Case::v2("SYNC-HAZARD-READ-AFTER-WRITE").with_hazards().run(|gpu| {
        let (image, link) = (general(gpu), Some((binary(gpu), 0)));
        let fence = gpu.pick(vk::Fence::null(), gpu.fence());
        gpu.submit_batch(Batch { fence, ..Batch::default() }, &[touch(gpu, &image, true)]);
        gpu.submit_batch(
            Batch { signal: link, signal_stages: Some(OUTPUT), ..Batch::default() },
            &[],
        );
        let batch = Batch { queue: 1, wait: link, ..Batch::default() };
        gpu.submit_batch(batch, &[touch(gpu, &image, false)]);
    });
}

#[test]
fn a_semaphore_that_fits_at_neither_end_is_no_link() {
    Case::v2("SYNC-HAZARD-READ-RACING-WRITE").with_hazards().says("signal a semaphore").run(
        |gpu| {
            let (image, link, stages) =
                (general(gpu), binary(gpu), gpu.pick(OUTPUT, Stage::TRANSFER));
            let first =
                Batch { signal: Some((link, 0)), signal_stages: Some(stages), ..Batch::default() };
            gpu.submit_batch(first, &[touch(gpu, &image, true)]);
            gpu.submit_batch(Batch { queue: 1, ..at(link, stages) }, &[touch(gpu, &image, false)]);
        },
    );
}

#[test]
fn ownership_goes_over_by_a_semaphore_and_changes_the_layout_once() {
    hazard("WRITE-RACING-WRITE").run(|gpu| {
        let (image, link) = (ready(gpu, Target::new(COLOR), RENDERED), Some((binary(gpu), 0)));
        let handed =
            image.transition(RENDERED, GENERAL).src_queue_family_index(0).dst_queue_family_index(1);
        let release = gpu.primary().image_barrier(
            handed,
            [OUTPUT, Stage::BOTTOM_OF_PIPE],
            [WRITTEN, Access::NONE],
        );
        gpu.submit_batch(Batch { signal: link, ..Batch::default() }, &[release.finish()]);
        let acquire = gpu
            .allocate_commands(vk::CommandBufferLevel::PRIMARY, 1)
            .start(&Default::default())
            .image_barrier(
                handed,
                [Stage::TOP_OF_PIPE, Stage::TRANSFER],
                [Access::NONE, Access::TRANSFER_READ],
            )
            .download(&image, GENERAL, AREA);
        let wait_stages = Some(Stage::TRANSFER);
        gpu.submit_batch(
            Batch { family: 1, wait: gpu.pick(None, link), wait_stages, ..Batch::default() },
            &[acquire.finish()],
        );
    });
}

#[test]
fn the_swapchain_image_moves_before_the_acquire_is_waited_for() {
    for (stage, name) in [
        (OUTPUT, "COLOR_ATTACHMENT_OUTPUT"),
        (Stage::EARLY_FRAGMENT_TESTS, "EARLY_FRAGMENT_TESTS"),
        (Stage::LATE_FRAGMENT_TESTS, "LATE_FRAGMENT_TESTS"),
        (Stage::FRAGMENT_SHADER, "FRAGMENT_SHADER"),
    ] {
        hazard("WRITE-AFTER-READ")
            .says("the display may still be reading it")
            .says(&format!("add a dependency from subpass VK_SUBPASS_EXTERNAL to 0 with srcStageMask = VK_PIPELINE_STAGE_{name}_BIT"))
            .run(|gpu| {
                let (swapchain, acquired) = (gpu.swapchain(COLOR), binary(gpu));
                let image = swapchain.images[swapchain.acquire_for(acquired) as usize];
                let mut pass = single(COLOR, KEPT, [Layout::UNDEFINED, RENDERED, PRESENTED]);
                let entry = link([EXTERNAL, 0], [stage, OUTPUT], [Access::NONE, WRITTEN]);
                pass.dependencies.extend(gpu.pick(None, Some(entry)));
                let commands = gpu.primary().run_pass(&pass, image).finish();
                gpu.submit_batch(at(acquired, stage), &[commands]);
            });
    }
}

#[test]
fn the_acquires_fence_counts_whatever_else_is_destroyed() {
    hazard("WRITE-AFTER-READ").says("the display may still be reading it").run(|gpu| {
        let (swapchain, fence) = (gpu.swapchain(COLOR), gpu.fence());
        let other = ready(gpu, Target::new(COLOR), GENERAL);
        let image = swapchain.images[swapchain.acquire(fence) as usize];
        unsafe { gpu.device.destroy_image_view(other.view, None) };
        unsafe { gpu.device.destroy_image(other.handle, None) };
        if !gpu.is_broken {
            gpu.wait(fence);
        }
        gpu.primary().move_image(&image, [Layout::UNDEFINED, RENDERED]).submit();
    });
}

#[test]
fn a_wait_for_a_timeline_takes_in_no_later_value() {
    hazard("READ-RACING-WRITE").run(|gpu| {
        let image = ready(gpu, Target::new(COLOR), GENERAL);
        let timeline = gpu.semaphore(vk::SemaphoreType::TIMELINE);
        let signal = |value| Batch { signal: Some((timeline, value)), ..Batch::default() };
        gpu.submit_batch(signal(1), &[]);
        gpu.submit_batch(signal(2), &[touch(gpu, &image, true)]);
        // As many as a semaphore keeps apart.
        (3..=64).for_each(|value| gpu.submit_batch(signal(value), &[]));
        let wait = Some((timeline, gpu.pick(1, 2)));
        gpu.submit_batch(
            Batch { queue: 1, wait, ..Batch::default() },
            &[touch(gpu, &image, false)],
        );
    });
}

#[test]
fn a_present_waits_for_a_signal_that_leaves_the_copy_out() {
    Case::v2("SYNC-HAZARD-PRESENT-AFTER-READ")
        .with_hazards()
        .says("whose signal leaves the first access out")
        .run(|gpu| {
            let (swapchain, fence, done) = (gpu.swapchain(COLOR), gpu.fence(), binary(gpu));
            let index = swapchain.acquire(fence);
            gpu.wait(fence);
            let image = swapchain.images[index as usize];
            let pass = single(COLOR, KEPT, [Layout::UNDEFINED, RENDERED, PRESENTED]);
            gpu.primary().run_pass(&pass, image).submit();
            unsafe { gpu.device.device_wait_idle() }.unwrap();
            let signal_stages = Some(gpu.pick(OUTPUT, Stage::TRANSFER));
            let batch = Batch { signal: Some((done, 0)), signal_stages, ..Batch::default() };
            gpu.submit_batch(batch, &[gpu.primary().download(&image, PRESENTED, AREA).finish()]);
            swapchain.present_after(gpu, index, Some(done));
        });
}

#[test]
fn the_acquire_is_handed_on_by_a_signal_of_too_early_a_stage() {
    Case::v2("SYNC-HAZARD-WRITE-AFTER-READ")
        .with_hazards()
        .says("whose signal leaves the first access out")
        .run(|gpu| {
            let (swapchain, acquired, handed) = (gpu.swapchain(COLOR), binary(gpu), binary(gpu));
            let image = swapchain.images[swapchain.acquire_for(acquired) as usize];
            let stages = gpu.pick(Stage::TRANSFER, OUTPUT);
            let (signal, signal_stages) = (Some((handed, 0)), Some(stages));
            gpu.submit_batch(
                Batch { queue: 1, signal, signal_stages, ..at(acquired, OUTPUT) },
                &[],
            );
            let moved = image.transition(Layout::UNDEFINED, RENDERED);
            let commands = gpu.primary().image_barrier(moved, [OUTPUT; 2], [Access::NONE, WRITTEN]);
            gpu.submit_batch(at(handed, stages), &[commands.finish()]);
        });
}

#[test]
fn the_acquire_may_be_handed_on_through_an_empty_submit() {
    hazard("WRITE-AFTER-READ").says("which the image was acquired with").run(|gpu| {
        let (swapchain, acquired, handed) = (gpu.swapchain(COLOR), binary(gpu), binary(gpu));
        let image = swapchain.images[swapchain.acquire_for(acquired) as usize];
        let first = Batch {
            queue: 1,
            signal: Some((handed, 0)),
            ..gpu.pick(Batch::default(), at(acquired, OUTPUT))
        };
        gpu.submit_batch(first, &[]);
        let moved = gpu.primary().move_image(&image, [Layout::UNDEFINED, RENDERED]).finish();
        gpu.submit_batch(at(handed, OUTPUT), &[moved]);
    });
}

#[test]
fn a_present_waits_for_the_last_access() {
    for (kind, is_read) in [("PRESENT-AFTER-WRITE", false), ("PRESENT-AFTER-READ", true)] {
        hazard(kind).run(|gpu| {
            let (swapchain, fence, done) = (gpu.swapchain(COLOR), gpu.fence(), binary(gpu));
            let index = swapchain.acquire(fence);
            gpu.wait(fence);
            let (image, pass) = (
                swapchain.images[index as usize],
                single(COLOR, KEPT, [Layout::UNDEFINED, RENDERED, PRESENTED]),
            );
            let mut last = gpu.primary().run_pass(&pass, image);
            if is_read {
                last.submit();
                unsafe { gpu.device.device_wait_idle() }.unwrap();
                last = gpu.primary().download(&image, PRESENTED, AREA);
            }
            gpu.submit_batch(
                Batch { signal: Some((done, 0)), ..Batch::default() },
                &[last.finish()],
            );
            swapchain.present_after(gpu, index, gpu.pick(None, Some(done)));
        });
    }
}

#[test]
fn an_image_comes_back_after_all_that_its_present_waited_for() {
    hazard("READ-RACING-WRITE").run(|gpu| {
        let (swapchain, fence, other) = (gpu.swapchain(COLOR), gpu.fence(), general(gpu));
        let index = swapchain.acquire(fence);
        gpu.wait(fence);
        let pass = single(COLOR, KEPT, [Layout::UNDEFINED, RENDERED, PRESENTED]);
        gpu.primary().run_pass(&pass, swapchain.images[index as usize]).submit();
        unsafe { gpu.device.device_wait_idle() }.unwrap();
        let (done, acquired) = (binary(gpu), binary(gpu));
        let batch = Batch { signal: Some((done, 0)), ..Batch::default() };
        gpu.submit_batch(batch, &[touch(gpu, &other, true)]);
        swapchain.present_after(gpu, index, gpu.pick(None, Some(done)));
        (1..swapchain.images.len()).for_each(|_| _ = swapchain.acquire(gpu.fence()));
        assert_eq!(swapchain.acquire_for(acquired), index);
        let batch = Batch { queue: 1, ..at(acquired, Stage::TRANSFER) };
        gpu.submit_batch(batch, &[touch(gpu, &other, false)]);
    });
}
