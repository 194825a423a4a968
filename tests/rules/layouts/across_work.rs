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
    let resets: [fn(Commands); 2] = [
        |it| _ = it.finish(),
        |it| unsafe { it.gpu.device.reset_command_buffer(it.handle, Default::default()) }.unwrap(),
    ];
    for reset in resets {
        wrong().run(|gpu| {
            let image = color_image(gpu);
            let commands = gpu.primary().transition(to(&image, TARGET));
            if gpu.is_broken {
                reset(commands);
                commands.start(&Default::default());
            }
            use_in(commands, image, TARGET).submit();
        });
    }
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
fn a_barrier_that_was_stopped_is_not_taken_to_have_happened() {
    let id = "VkImageMemoryBarrier-oldLayout-01197";
    let case = Case::by_api(&[(Api::V1, id), (Api::Dynamic, &id.replacen('-', "2-", 1))]);
    case.setup(|it| it.refuses = true).run(|gpu| {
        let mut top = Target::new(COLOR).mips(2);
        top.view.subresource_range.level_count = 1;
        let image = gpu.create_target(&top);
        let commands = gpu.primary().transition(to(&image, TARGET));
        if gpu.is_broken {
            commands.transition(image.transition(Layout::GENERAL, SAMPLED));
        }
        use_in(commands, image, TARGET).submit();
    });
}
