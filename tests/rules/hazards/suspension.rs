//! Dynamic passes whose parts are in different command buffers.

use vk::RenderingFlags as Flags;

use super::*;

fn overwritten() -> Case {
    let case = Case::dynamic("SYNC-HAZARD-WRITE-AFTER-WRITE").with_hazards();
    case.extension(Extension::VK_KHR_load_store_op_none)
}

fn part<'a>(commands: Commands<'a>, rendering: &Rendering, flags: Flags) -> Commands<'a> {
    commands.begin_rendering(&rendering.clone().with_flags(flags))
}

#[test]
fn an_empty_command_buffer_may_stand_between_the_parts() {
    Case::valid(&[Api::Dynamic]).with_hazards().run(|gpu| {
        let rendering = rendering_on(&general(gpu), KEPT);
        let [first, last] = [Flags::SUSPENDING, Flags::RESUMING]
            .map(|flags| part(gpu.primary(), &rendering, flags).end_rendering().finish());
        gpu.submit(&[first, gpu.primary().finish(), last]);
    });
}

#[test]
fn a_secondary_may_resume_what_an_earlier_primary_suspended() {
    Case::valid(&[Api::Dynamic]).with_hazards().run(|gpu| {
        let rendering = rendering_on(&general(gpu), KEPT);
        let first = part(gpu.primary(), &rendering, Flags::SUSPENDING).end_rendering().finish();
        let last = part(gpu.secondary(None), &rendering, Flags::RESUMING).end_rendering().finish();
        gpu.submit(&[first, gpu.primary().execute(&[last]).finish()]);
    });
}

#[test]
fn a_command_buffer_may_end_one_pass_and_suspend_the_next() {
    for (is_painted, is_secondary) in [(false, false), (true, false), (false, true)] {
        overwritten().says("before the vkCmdBeginRendering, record").run(|gpu| {
            let image = general(gpu);
            let earlier = rendering_on(&image, (LoadOp::LOAD, StoreOp::NONE));
            let later = rendering_on(&image, (LoadOp::NONE_KHR, StoreOp::STORE));
            let first =
                part(gpu.primary(), &earlier, Flags::SUSPENDING).paint(AREA).end_rendering();
            let second = part(gpu.primary(), &earlier, Flags::RESUMING).end_rendering();
            if !gpu.is_broken {
                second.barrier(&full());
            }
            part(second, &later, Flags::SUSPENDING).end_rendering();
            let last = if is_secondary { gpu.secondary(None) } else { gpu.primary() };
            part(last, &later, Flags::RESUMING);
            if is_painted {
                last.paint(AREA);
            }
            last.end_rendering().finish();
            match is_secondary {
                true => gpu.submit(&[first.finish(), second.execute(&[last]).finish()]),
                false => gpu.submit(&[first.finish(), second.finish(), last]),
            }
        });
    }
}

#[test]
fn a_later_part_draws_over_what_the_first_failed_to_load() {
    let case = Case::dynamic("PASSLINT-contents-lost").with_hazards();
    case.says("read by the LOAD_OP_LOAD of color attachment 0 in a dynamic pass").run(|gpu| {
        let image = general(gpu);
        let rendering = rendering_on(&image, (LoadOp::LOAD, StoreOp::STORE));
        let old = gpu.pick(Layout::UNDEFINED, GENERAL);
        let first = gpu.primary().clear_image(&image, GENERAL).move_image(&image, [old, GENERAL]);
        part(first, &rendering, Flags::SUSPENDING).end_rendering();
        let last = part(gpu.primary(), &rendering, Flags::RESUMING).paint(area(0, 0, 8, 8));
        gpu.submit(&[first.finish(), last.end_rendering().finish()]);
    });
}
