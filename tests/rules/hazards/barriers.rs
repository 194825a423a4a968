//! What barriers and events take in, and which of them a finding offers to widen.

use super::*;

const SHADING: Stage = Stage::FRAGMENT_SHADER;

fn unmoved(image: &Image) -> ImageBarrier {
    image.transition(GENERAL, GENERAL)
}

fn set_event(commands: Commands) -> vk::Event {
    let device = &commands.gpu.device;
    let event = unsafe { device.create_event(&Default::default(), None) }.unwrap();
    unsafe { device.cmd_set_event(commands.handle, event, Stage::TRANSFER) };
    event
}

#[test]
fn a_command_with_no_barrier_in_it_still_orders_its_stages() {
    Case::v1("SYNC-HAZARD-WRITE-AFTER-READ").with_hazards().run(|gpu| unsafe {
        let (image, waited) = (general(gpu), gpu.pick(SHADING, Stage::TRANSFER));
        let (commands, flags) = (gpu.primary().download(&image, GENERAL, AREA), Default::default());
        gpu.device.cmd_pipeline_barrier(commands.handle, waited, TRANSFER[1], flags, &[], &[], &[]);
        commands.clear_image(&image, GENERAL);
    });
}

#[test]
fn global_barriers_that_repeat_an_access_serve_a_transition() {
    Case::v1("SYNC-HAZARD-WRITE-AFTER-WRITE").with_hazards().run(|gpu| unsafe {
        let image = general(gpu);
        let moved = [first_generation(&image.transition(GENERAL, SAMPLED))];
        let written = gpu.pick(Access::NONE, Access::TRANSFER_WRITE);
        let memory = [vk::MemoryBarrier::default().src_access_mask(written); 2];
        let commands = gpu.primary().clear_image(&image, GENERAL);
        let ([src, dst], flags) = (TRANSFER, Default::default());
        gpu.device.cmd_pipeline_barrier(commands.handle, src, dst, flags, &memory, &[], &moved);
    });
}

#[test]
fn a_barrier_on_an_image_takes_in_only_the_writes_that_it_names() {
    hazard("READ-AFTER-WRITE").says("TRANSFER_WRITE_BIT to srcAccessMask").run(|gpu| {
        let (image, written) = (general(gpu), gpu.pick(Access::NONE, READ_BACK[0]));
        gpu.primary()
            .clear_image(&image, GENERAL)
            .image_barrier(unmoved(&image), TRANSFER, [written, READ_BACK[1]])
            .download(&image, GENERAL, AREA);
    });
}

#[test]
fn each_barrier_on_an_image_shows_its_write_to_more() {
    for is_apart in [false, true] {
        hazard("READ-AFTER-WRITE").run(|gpu| {
            let (image, read) = (general(gpu), gpu.pick(Access::NONE, READ_BACK[1]));
            let sampled = [READ_BACK[0], Access::SHADER_READ];
            gpu.primary()
                .clear_image(&image, GENERAL)
                .split_if(is_apart)
                .image_barrier(unmoved(&image), [TRANSFER[0], SHADING], sampled)
                .image_barrier(unmoved(&image), TRANSFER, [READ_BACK[0], read])
                .download(&image, GENERAL, AREA)
                .submit();
        });
    }
}

#[test]
fn a_barrier_on_an_image_chains_to_a_global_one_for_a_write_of_earlier_work() {
    hazard("READ-AFTER-WRITE").run(|gpu| {
        let (image, second) = (general(gpu), gpu.pick(Stage::VERTEX_SHADER, SHADING));
        gpu.primary().clear_image(&image, GENERAL).submit();
        gpu.primary()
            .barrier(&between([TRANSFER[0], SHADING], [READ_BACK[0], Access::NONE]))
            .image_barrier(unmoved(&image), [second, TRANSFER[1]], [Access::NONE, READ_BACK[1]])
            .download(&image, GENERAL, AREA)
            .submit();
    });
}

#[test]
fn the_barriers_of_one_command_do_not_chain() {
    Case::v2("SYNC-HAZARD-READ-AFTER-WRITE").with_hazards().run(|gpu| {
        let image = general(gpu);
        let first = unmoved(&image)
            .src_stage_mask(widen(Stage::TRANSFER))
            .src_access_mask(vk::AccessFlags2::TRANSFER_WRITE)
            .dst_stage_mask(widen(SHADING));
        let second = between([SHADING, TRANSFER[1]], [Access::NONE, READ_BACK[1]]);
        let commands = gpu.primary().clear_image(&image, GENERAL);
        commands.barrier(&Barrier { images: vec![first], ..second.clone() });
        if !gpu.is_broken {
            commands.barrier(&second);
        }
        commands.download(&image, GENERAL, AREA);
    });
}

#[test]
fn a_barrier_after_both_accesses_is_not_offered() {
    hazard("READ-AFTER-WRITE").says("record a pipeline barrier").run(|gpu| {
        let (image, commands) = (general(gpu), gpu.primary());
        gpu.primary().clear_image(&image, GENERAL).submit();
        if !gpu.is_broken {
            commands.barrier(&full());
        }
        commands.download(&image, GENERAL, AREA).barrier(&full()).submit();
    });
}

#[test]
fn each_event_of_a_wait_takes_in_what_came_before_it() {
    Case::v2("SYNC-HAZARD-WRITE-AFTER-WRITE").with_hazards().run(|gpu| {
        let (image, commands) = (general(gpu), gpu.primary());
        let early = [(); 2].map(|()| set_event(commands));
        let late = set_event(commands.clear_image(&image, GENERAL));
        let (stage, access) = (widen(Stage::TRANSFER), vk::AccessFlags2::TRANSFER_WRITE);
        let memory = vk::MemoryBarrier2::default().src_stage_mask(stage).dst_stage_mask(stage);
        let memory = [memory.src_access_mask(access).dst_access_mask(access)];
        let infos = [vk::DependencyInfo::default().memory_barriers(&memory); 2];
        let events = gpu.pick(early, [early[0], late]);
        unsafe { gpu.device.cmd_wait_events2(commands.handle, &events, &infos) };
        commands.clear_image(&image, GENERAL);
    });
}

#[test]
fn a_transition_in_a_wait_misses_only_what_came_after_the_event() {
    hazard("WRITE-AFTER-READ").says("first: vkCmdCopyImageToBuffer").run(|gpu| {
        let (image, strip) = (general(gpu), |left| area(left, 0, 10, 50));
        let commands = gpu.primary().upload(&image, GENERAL, strip(0));
        let early = set_event(commands);
        let late = set_event(commands.download(&image, GENERAL, strip(100)));
        let moved = image
            .transition(GENERAL, SAMPLED)
            .src_stage_mask(widen(Stage::TRANSFER))
            .src_access_mask(vk::AccessFlags2::TRANSFER_WRITE);
        let (event, images) = (Some(gpu.pick(early, late)), vec![moved]);
        commands.barrier(&Barrier { event, images, ..between(TRANSFER, [Access::NONE; 2]) });
    });
}

#[test]
fn an_event_keeps_its_place_in_the_secondary_that_sets_it() {
    hazard("WRITE-AFTER-WRITE").run(|gpu| {
        let (image, secondary) = (general(gpu), gpu.secondary(None));
        let early = set_event(secondary);
        let late = set_event(secondary.clear_image(&image, GENERAL));
        let wait = Barrier { event: Some(gpu.pick(early, late)), ..between(TRANSFER, REWRITTEN) };
        gpu.primary().execute(&[secondary.finish()]).barrier(&wait).clear_image(&image, GENERAL);
    });
}
