use super::*;

#[test]
fn earlier_work_decides_at_submit() {
    wrong().says("vkQueueSubmit").says("no transition since it was created").run(|gpu| {
        let image = color_image(gpu);
        let (first, second) = (
            gpu.primary().transition(to(&image, TARGET)).finish(),
            use_in(gpu.primary(), image, TARGET).finish(),
        );
        assert_eq!(gpu.take_findings(), []);
        gpu.submit(&gpu.pick([second, first], [first, second]));
    });
    wrong().run(|gpu| {
        let image = color_image(gpu);
        gpu.primary().transition(to(&image, TARGET)).submit();
        let frame = use_in(gpu.primary(), image, TARGET)
            .transition(image.transition(TARGET, gpu.pick(SAMPLED, TARGET)))
            .finish();
        gpu.submit(&[frame]);
        assert_eq!(gpu.take_findings(), []);
        gpu.submit(&[frame]);
    });
}

#[test]
fn a_recording_that_was_reset_leaves_nothing() {
    wrong().run(|gpu| {
        let image = color_image(gpu);
        let commands = gpu.primary().transition(to(&image, TARGET));
        use_in(gpu.spoil(commands, |it| _ = it.finish().start(&Default::default())), image, TARGET)
            .submit();
    });
}

#[test]
fn events_and_the_host_make_transitions_too() {
    let ways: [fn(Commands, ImageBarrier); 3] = [
        |it, barrier| unsafe {
            it.gpu.device.cmd_wait_events(
                it.handle,
                &[],
                Stage::HOST,
                Stage::HOST,
                &[],
                &[],
                &[first_generation(&barrier)],
            )
        },
        |it, barrier| unsafe {
            it.gpu.device.cmd_wait_events2(
                it.handle,
                &[vk::Event::null()],
                &[vk::DependencyInfo::default().image_memory_barriers(&[barrier])],
            )
        },
        |it, barrier| {
            let info = vk::HostImageLayoutTransitionInfoEXT::default()
                .image(barrier.image)
                .new_layout(barrier.new_layout);
            let transition: vk::PFN_vkTransitionImageLayoutEXT =
                it.gpu.function("vkTransitionImageLayout");
            unsafe {
                transition(
                    it.gpu.device.handle(),
                    1,
                    &info.subresource_range(barrier.subresource_range),
                )
            }
            .result()
            .unwrap();
        },
    ];
    for way in ways {
        wrong().says("was left in that layout by vk").run(|gpu| {
            let (image, commands) = (color_image(gpu), gpu.primary());
            way(commands, to(&image, gpu.pick(SAMPLED, TARGET)));
            use_in(commands, image, TARGET).submit();
        });
    }
}

#[test]
fn through_secondaries() {
    wrong().run(|gpu| {
        let image = color_image(gpu);
        let secondary =
            gpu.secondary(None).transition(to(&image, gpu.pick(SAMPLED, TARGET))).finish();
        use_in(gpu.primary().execute(&[secondary]), image, TARGET);
    });
    for place in 0..3 {
        Case::dynamic("vkCmdBeginRendering-pRenderingInfo-09592").run(|gpu| {
            let (image, [earlier, primary, sibling]) =
                (color_image(gpu), [gpu.primary(), gpu.primary(), gpu.secondary(None)]);
            [earlier, primary, sibling][place].transition(to(&image, gpu.pick(SAMPLED, TARGET)));
            earlier.submit();
            primary
                .execute(&[sibling.finish(), use_in(gpu.secondary(None), image, TARGET).finish()])
                .submit();
        });
    }
}

#[test]
fn another_queue_counts_too() {
    wrong().run(|gpu| {
        let (image, link) = (color_image(gpu), Some((gpu.semaphore(vk::SemaphoreType::BINARY), 0)));
        let moved = gpu.primary().transition(to(&image, gpu.pick(SAMPLED, TARGET))).finish();
        gpu.submit_batch(Batch { queue: 1, signal: link, ..Batch::default() }, &[moved]);
        gpu.submit_batch(
            Batch { wait: link, ..Batch::default() },
            &[use_in(gpu.primary(), image, TARGET).finish()],
        );
    });
}

#[test]
fn a_wait_ahead_of_its_signal_is_checked_when_the_signal_comes() {
    for is_by_host in [false, true] {
        wrong().says("has waited for this").run(|gpu| {
            let (image, timeline) = (color_image(gpu), gpu.semaphore(vk::SemaphoreType::TIMELINE));
            let link = Some((timeline, 1));
            gpu.submit_batch(
                Batch { wait: link, ..Batch::default() },
                &[use_in(gpu.primary(), image, TARGET).finish()],
            );
            let moved = gpu.primary().transition(to(&image, gpu.pick(SAMPLED, TARGET))).finish();
            gpu.assert_silent();
            gpu.submit_batch(
                Batch { queue: 1, signal: link.filter(|_| !is_by_host), ..Batch::default() },
                &[moved],
            );
            if is_by_host {
                gpu.assert_silent();
                let info = vk::SemaphoreSignalInfo::default().semaphore(timeline).value(1);
                unsafe { gpu.device.signal_semaphore(&info) }.unwrap();
            }
        });
    }
}

fn imported() -> Target {
    let mut target = Target::new(COLOR);
    let kind = vk::ExternalMemoryHandleTypeFlags::OPAQUE_FD;
    chain(
        &mut target.image.p_next,
        vk::ExternalMemoryImageCreateInfo::default().handle_types(kind),
    );
    target
}

#[test]
fn an_imported_image_is_known_from_its_acquire_to_its_release() {
    wrong().run(|gpu| {
        let (image, outside) = (gpu.create_target(&imported()), vk::QUEUE_FAMILY_EXTERNAL);
        let same = image.transition(SAMPLED, SAMPLED);
        gpu.primary().transition(same.src_queue_family_index(outside)).submit();
        if !gpu.is_broken {
            gpu.primary().transition(same.dst_queue_family_index(outside)).submit();
        }
        unsafe { gpu.device.device_wait_idle() }.unwrap();
        use_in(gpu.primary(), image, TARGET).submit();
    });
}

#[test]
fn a_clear_teaches_the_layout_of_an_imported_image_until_another_api_can_have_had_it() {
    wrong().says("by the word of an earlier vkCmdClearColorImage").run(|gpu| {
        let image = gpu.create_target(&imported());
        gpu.primary().clear_image(&image, Layout::GENERAL).submit();
        if !gpu.is_broken {
            unsafe { gpu.device.device_wait_idle() }.unwrap();
        }
        use_in(gpu.primary(), image, TARGET).submit();
    });
}

#[test]
fn the_framebuffer_is_picked_by_the_number_of_the_frame() {
    Case::one("PASSLINT-image-not-acquired").run(|gpu| {
        let swapchain = gpu.swapchain(COLOR);
        let index = swapchain.acquire(vk::Fence::null()) as usize;
        let image = swapchain.images[gpu.pick(index + 1, index) % 3];
        pass_over(gpu.primary(), image, [Layout::UNDEFINED, Layout::PRESENT_SRC_KHR]).submit();
    });
}

#[test]
fn all_images_of_a_swapchain_are_moved_at_the_start() {
    Case::one("PASSLINT-image-not-acquired").says("layout only after vkAcquire").run(|gpu| {
        let swapchain = gpu.swapchain(COLOR);
        let index = if gpu.is_broken { 0 } else { swapchain.acquire(vk::Fence::null()) };
        let image = &swapchain.images[index as usize];
        gpu.primary().transition(to(image, Layout::PRESENT_SRC_KHR)).submit();
    });
}

#[test]
fn a_screenshot_is_taken_after_the_present() {
    Case::one("PASSLINT-image-not-acquired").says("vkCmdCopyImageToBuffer").run(|gpu| {
        let (swapchain, presented) = (gpu.swapchain(COLOR), Layout::PRESENT_SRC_KHR);
        let index = swapchain.acquire(vk::Fence::null());
        let image = &swapchain.images[index as usize];
        gpu.primary().transition(to(image, presented)).submit();
        if gpu.is_broken {
            swapchain.present(gpu, index);
        }
        gpu.primary().download(image, presented, AREA).submit();
    });
}

#[test]
fn an_image_that_was_never_listed_is_in_no_layout() {
    Case::one("VkPresentInfoKHR-pImageIndices-01430").says("has never given its handle").run(
        |gpu| {
            let swapchain =
                if gpu.is_broken { gpu.unlisted_swapchain(COLOR) } else { gpu.swapchain(COLOR) };
            let index = swapchain.acquire(vk::Fence::null());
            if let Some(image) = swapchain.images.get(index as usize) {
                gpu.primary().transition(to(image, Layout::PRESENT_SRC_KHR)).submit();
            }
            swapchain.present(gpu, index);
        },
    );
}

#[test]
fn work_that_waits_for_later_work_is_silent() {
    Case::valid(ALL_APIS).run(|gpu| {
        let (image, timeline) = (color_image(gpu), gpu.semaphore(vk::SemaphoreType::TIMELINE));
        let waiting = use_in(gpu.primary(), image, TARGET)
            .transition(image.transition(TARGET, Layout::GENERAL))
            .finish();
        gpu.submit_batch(Batch { wait: Some((timeline, 1)), ..Batch::default() }, &[waiting]);
        gpu.submit_batch(
            Batch { queue: 1, signal: Some((timeline, 1)), ..Batch::default() },
            &[gpu.primary().transition(to(&image, TARGET)).finish()],
        );
        unsafe { gpu.device.device_wait_idle() }.unwrap();
        use_in(gpu.primary(), image, Layout::GENERAL).submit();
    });
}

#[test]
fn a_wait_for_an_earlier_batch_of_the_same_submit_keeps_the_order_known() {
    wrong().run(|gpu| {
        let (image, timeline) = (color_image(gpu), gpu.semaphore(vk::SemaphoreType::TIMELINE));
        let [first, second] = [
            gpu.primary().transition(to(&image, gpu.pick(SAMPLED, TARGET))),
            use_in(gpu.primary(), image, TARGET),
        ]
        .map(|it| [vk::CommandBufferSubmitInfo::default().command_buffer(it.finish().handle)]);
        let link = [vk::SemaphoreSubmitInfo::default().semaphore(timeline).value(1)];
        let batches = [
            vk::SubmitInfo2::default().command_buffer_infos(&first).signal_semaphore_infos(&link),
            vk::SubmitInfo2::default().wait_semaphore_infos(&link).command_buffer_infos(&second),
        ];
        unsafe { gpu.device.queue_submit2(gpu.queue(0), &batches, vk::Fence::null()) }.unwrap();
    });
}

#[test]
fn what_can_not_be_known_is_silent() {
    let run = |target: Target| {
        move |gpu: &Gpu| {
            use_in(gpu.primary(), gpu.create_target(&gpu.pick(Target::new(COLOR), target)), TARGET)
                .submit()
        }
    };
    wrong().run(run(imported()));
    wrong().run(run(Target::new(COLOR).with_flags(vk::ImageCreateFlags::ALIAS)));
}

#[test]
fn an_unknown_extension_with_no_command_turns_nothing_off() {
    wrong().setup(|it| _ = it.extensions.insert("VK_EXT_from_the_future".to_owned())).run(|gpu| {
        let image = color_image(gpu);
        let commands = gpu.primary().transition(to(&image, gpu.pick(SAMPLED, TARGET)));
        commands.submit();
        use_in(gpu.primary(), image, TARGET).submit();
    });
}

#[test]
fn present() {
    let case = || Case::one("VkPresentInfoKHR-pImageIndices-01430");
    let frame = |gpu: &Gpu, swapchain: &Swapchain, last| {
        let index = swapchain.acquire(vk::Fence::null());
        pass_over(gpu.primary(), swapchain.images[index as usize], [Layout::UNDEFINED, last])
            .submit();
        swapchain.present(gpu, index);
        index
    };
    case().says("give that attachment the finalLayout").run(|gpu| {
        _ = frame(gpu, &gpu.swapchain(COLOR), gpu.pick(TARGET, Layout::PRESENT_SRC_KHR))
    });
    case().says("is not acquired").run(|gpu| {
        let swapchain = gpu.swapchain(COLOR);
        let indices = [(); 3].map(|()| frame(gpu, &swapchain, Layout::PRESENT_SRC_KHR));
        assert_eq!(swapchain.acquire(vk::Fence::null()), indices[0]);
        swapchain.present(gpu, indices[gpu.pick(1, 0)]);
    });
}
