use super::*;

#[test]
fn a_write_after_a_read_needs_only_order() {
    hazard("WRITE-AFTER-READ").says("TRANSFER_BIT to srcStageMask\n").run(|gpu| {
        let (image, waited) = (general(gpu), gpu.pick(Stage::VERTEX_SHADER, Stage::TRANSFER));
        gpu.primary()
            .download(&image, GENERAL, AREA)
            .barrier(&between([waited, Stage::TRANSFER], [Access::NONE; 2]))
            .clear_image(&image, GENERAL);
    });
}

#[test]
fn regions_that_are_apart_do_not_conflict() {
    hazard("READ-AFTER-WRITE").says("record a pipeline barrier").run(|gpu| {
        let (image, left) = (general(gpu), gpu.pick(99, 100));
        gpu.primary().upload(&image, GENERAL, area(0, 0, 100, 50)).download(
            &image,
            GENERAL,
            area(left, 0, 10, 50),
        );
    });
}

#[test]
fn barriers_chain_only_through_a_common_stage() {
    hazard("READ-AFTER-WRITE").run(|gpu| {
        let (image, second) = (general(gpu), gpu.pick(Stage::VERTEX_SHADER, OUTPUT));
        gpu.primary()
            .clear_image(&image, GENERAL)
            .barrier(&between(
                [Stage::TRANSFER, Stage::FRAGMENT_SHADER],
                [Access::TRANSFER_WRITE, Access::NONE],
            ))
            .submit();
        gpu.primary()
            .barrier(&between([second, Stage::COMPUTE_SHADER], [Access::NONE, Access::SHADER_READ]))
            .compute_on(Reach::Read, image.view, GENERAL)
            .submit();
    });
}

#[test]
fn two_dispatches_may_each_write_their_own_texels_but_not_read_the_others() {
    hazard("READ-AFTER-WRITE").says("\"image_0_0\" (set 0, binding 0)").run(|gpu| {
        let (image, commands) = (general(gpu), gpu.primary());
        commands.compute_on(Reach::Write, image.view, GENERAL);
        commands.compute_on(gpu.pick(Reach::Read, Reach::Write), image.view, GENERAL);
    });
}

#[test]
fn a_global_barrier_serves_the_transitions_of_its_command_in_the_first_generation() {
    hazard("WRITE-AFTER-WRITE").run(|gpu| unsafe {
        const CLEARED: Layout = Layout::TRANSFER_DST_OPTIMAL;
        let (image, commands) = (general(gpu), gpu.primary());
        let moved = [first_generation(&image.transition(GENERAL, CLEARED))];
        let memory = [vk::MemoryBarrier::default()
            .src_access_mask(REWRITTEN[0])
            .dst_access_mask(gpu.pick(Access::TRANSFER_READ, REWRITTEN[1]))];
        let ([src, dst], flags) = (TRANSFER, Default::default());
        commands.clear_image(&image, GENERAL);
        gpu.device.cmd_pipeline_barrier(commands.handle, src, dst, flags, &memory, &[], &moved);
        commands.clear_image(&image, CLEARED);
    });
}

#[test]
fn an_event_takes_in_only_what_came_before_it_was_set() {
    hazard("WRITE-AFTER-WRITE").run(|gpu| unsafe {
        let (image, commands, device) = (general(gpu), gpu.primary(), &gpu.device);
        let event = device.create_event(&Default::default(), None).unwrap();
        let steps: [&dyn Fn(); 2] = [&|| _ = commands.clear_image(&image, GENERAL), &|| {
            device.cmd_set_event(commands.handle, event, Stage::TRANSFER)
        }];
        gpu.pick([1, 0], [0, 1]).into_iter().for_each(|it| steps[it]());
        commands.execute(&[gpu.secondary(None).finish()]);
        let memory = [vk::MemoryBarrier::default()
            .src_access_mask(REWRITTEN[0])
            .dst_access_mask(REWRITTEN[1])];
        device.cmd_wait_events(
            commands.handle,
            &[event],
            TRANSFER[0],
            TRANSFER[1],
            &memory,
            &[],
            &[],
        );
        commands.clear_image(&image, GENERAL);
    });
}

#[test]
fn secondaries_are_checked_where_they_are_executed() {
    hazard("WRITE-AFTER-WRITE").says("--> vkCmdExecuteCommands").says("pCommandBuffers[1]").run(
        |gpu| {
            let image = general(gpu);
            let barrier = between(TRANSFER, gpu.pick([Access::NONE; 2], REWRITTEN));
            let first = gpu.secondary(None).clear_image(&image, GENERAL).barrier(&barrier).finish();
            gpu.primary()
                .execute(&[first, gpu.secondary(None).clear_image(&image, GENERAL).finish()]);
        },
    );
}

#[test]
fn an_image_that_is_no_target_is_not_followed() {
    hazard("WRITE-AFTER-WRITE").run(|gpu| {
        let attachment =
            gpu.pick(Usage::empty(), Usage::COLOR_ATTACHMENT | Usage::INPUT_ATTACHMENT);
        let image = ready(gpu, Target::new(COLOR).without_usage(attachment), GENERAL);
        gpu.primary().clear_image(&image, GENERAL).clear_image(&image, GENERAL);
    });
}

#[test]
fn a_transfer_names_the_slices_of_a_volume_by_depth() {
    for has_maintenance9 in [false, true] {
        let case = hazard("WRITE-AFTER-WRITE");
        if has_maintenance9 { case.enable(Feature::maintenance9) } else { case }.run(|gpu| {
            let mut volume =
                gpu.create_target(&Target::new(COLOR).volume(4, vk::ImageViewType::TYPE_3D));
            volume.view_info.subresource_range.layer_count = vk::REMAINING_ARRAY_LAYERS;
            let commands = gpu.primary().move_image(&volume, [Layout::UNDEFINED, GENERAL]);
            let layers = vk::ImageSubresourceLayers::default().aspect_mask(Aspect::COLOR);
            for (z, depth) in [(1, 2), (0, 1), (gpu.pick(2, 3), 1)] {
                let region = vk::BufferImageCopy::default()
                    .image_subresource(layers.layer_count(1))
                    .image_offset(vk::Offset3D { x: 0, y: 0, z })
                    .image_extent(vk::Extent3D { depth, ..EXTENT.into() });
                let (own, source) = (commands.handle, vk::Buffer::null());
                unsafe {
                    gpu.device.cmd_copy_buffer_to_image(
                        own,
                        source,
                        volume.handle,
                        GENERAL,
                        &[region],
                    )
                };
            }
        });
    }
}

#[test]
fn sixteen_partial_writes_are_remembered() {
    // How many columns are written, and which is then read.
    for (broken, twin) in [((16, 1), (17, 1)), ((40, 25), (40, 24)), ((40, 39), (40, 40))] {
        hazard("READ-AFTER-WRITE").run(|gpu| {
            let (image, column) = (general(gpu), |left| area(left, 0, 1, 1));
            let (count, read) = gpu.pick(broken, twin);
            let commands = gpu.primary();
            (0..count).for_each(|it| _ = commands.upload(&image, GENERAL, column(it)));
            commands.download(&image, GENERAL, column(read));
        });
    }
}

#[test]
fn a_read_of_another_region_answers_for_no_write_of_earlier_work() {
    hazard("WRITE-AFTER-WRITE").run(|gpu| {
        let (image, strip) = (general(gpu), |left| area(left, 0, 10, 50));
        gpu.primary().upload(&image, GENERAL, strip(0)).submit();
        let commands = gpu.primary().download(&image, GENERAL, strip(100));
        commands.upload(&image, GENERAL, strip(gpu.pick(9, 10))).submit();
    });
}

#[test]
fn many_like_reads_push_no_write_out_of_the_history() {
    hazard("READ-AFTER-WRITE").run(|gpu| {
        let (image, strip) = (general(gpu), |left| area(left, 0, 10, 50));
        let commands = gpu.primary().upload(&image, GENERAL, strip(0));
        commands.upload(&image, GENERAL, strip(10));
        (0..100).for_each(|_| _ = commands.download(&image, GENERAL, strip(100)));
        commands.download(&image, GENERAL, strip(gpu.pick(19, 20)));
    });
}

#[test]
fn a_write_of_another_region_answers_for_no_write_of_earlier_work() {
    hazard("WRITE-AFTER-WRITE").run(|gpu| {
        let (image, strip) = (general(gpu), |left| area(left, 0, 10, 50));
        gpu.primary().upload(&image, GENERAL, strip(0)).submit();
        let commands = gpu.primary().upload(&image, GENERAL, strip(100));
        commands.upload(&image, GENERAL, strip(gpu.pick(9, 10))).submit();
    });
}

#[test]
fn like_reads_of_one_write_are_one_finding() {
    hazard("READ-AFTER-WRITE").findings(1).run(|gpu| {
        let image = general(gpu);
        let commands = gpu.primary().clear_image(&image, GENERAL);
        if !gpu.is_broken {
            commands.barrier(&full());
        }
        (0..2).for_each(|_| _ = commands.compute_on(Reach::Read, image.view, GENERAL));
    });
}

#[test]
fn a_write_after_a_possible_read_needs_only_order() {
    hazard("WRITE-AFTER-WRITE").run(|gpu| {
        let (image, shader) = (general(gpu), Stage::COMPUTE_SHADER);
        let shown = between([Stage::TRANSFER, shader], [REWRITTEN[0], Access::SHADER_READ]);
        let commands = gpu.primary().clear_image(&image, GENERAL).barrier(&shown);
        if !gpu.is_broken {
            commands.maybe_sample(&image);
        }
        commands.barrier(&between([shader, Stage::TRANSFER], [Access::NONE; 2]));
        commands.clear_image(&image, GENERAL);
    });
}

#[test]
fn a_load_answers_for_no_write_of_its_pass() {
    Case::dynamic("SYNC-HAZARD-WRITE-AFTER-READ").with_hazards().run(|gpu| {
        let (image, waited) = (general(gpu), gpu.pick(Stage::VERTEX_SHADER, Stage::TRANSFER));
        gpu.primary()
            .download(&image, GENERAL, AREA)
            .barrier(&between([waited, OUTPUT], [Access::NONE; 2]))
            .begin_rendering(&rendering_on(&image, (LoadOp::LOAD, StoreOp::STORE)))
            .paint(AREA);
    });
}

#[test]
fn an_attachment_that_a_clear_names_twice_is_written() {
    Case::dynamic("SYNC-HAZARD-WRITE-AFTER-READ").with_hazards().run(|gpu| {
        let image = general(gpu);
        let commands = gpu.primary().download(&image, GENERAL, AREA);
        commands.begin_rendering(&rendering_on(&image, (LoadOp::LOAD, StoreOp::STORE)));
        let cleared = [vk::ClearAttachment::default().aspect_mask(Aspect::COLOR); 2];
        let rects = [vk::ClearRect::default().rect(AREA).layer_count(1)];
        if gpu.is_broken {
            unsafe { gpu.device.cmd_clear_attachments(commands.handle, &cleared, &rects) };
        }
    });
}
