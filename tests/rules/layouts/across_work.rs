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
fn another_queue_counts_once_it_is_known_to_be_done() {
    wrong().run(|gpu| {
        let (image, fence) = (color_image(gpu), gpu.fence());
        gpu.submit_batch(
            Batch { queue: 1, fence, ..Batch::default() },
            &[gpu.primary().transition(to(&image, SAMPLED)).finish()],
        );
        gpu.spoil(fence, |it| gpu.wait(*it));
        use_in(gpu.primary(), image, TARGET).submit();
    });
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
    let mut external = Target::new(COLOR);
    chain(
        &mut external.image.p_next,
        vk::ExternalMemoryImageCreateInfo::default()
            .handle_types(vk::ExternalMemoryHandleTypeFlags::OPAQUE_FD),
    );
    wrong().run(run(external));
    wrong().run(run(Target::new(COLOR).with_flags(vk::ImageCreateFlags::ALIAS)));
    wrong()
        .setup(|it| it.extensions.extend(it.pick(None, Some("VK_EXT_from_the_future".to_owned()))))
        .run(run(Target::new(COLOR)));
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
