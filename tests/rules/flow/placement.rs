use Command::*;
use passlint::internal::registry::Side;

use crate::support::*;

fn all(is_wanted: impl Fn(Command) -> bool, ending: &str) -> Case {
    Case::each(Command::ALL.iter().copied().filter(|it| is_wanted(*it)), ending)
        .setup(for_any_command)
}

fn is_wholly_checked(command: Command) -> bool {
    !command.facts().queues.is_empty()
}

fn command(gpu: &Gpu) -> Command {
    gpu.command.unwrap()
}

/// Gives the command under test, and forgets the mistake's findings from before it.
fn give_alone(commands: Commands) {
    let gpu = commands.gpu;
    if gpu.is_broken {
        gpu.take_findings();
    }
    commands.give(command(gpu));
}

#[test]
fn outside_a_pass() {
    all(|it| it.facts().pass == Side::Inside, "renderpass").run(|gpu| {
        let commands = gpu.primary();
        if gpu.is_broken { commands } else { commands.prepare_for(command(gpu)) }
            .give(command(gpu));
    });
}

#[test]
fn inside_a_pass() {
    let run = |gpu: &Gpu| {
        let commands = gpu.primary().open(Opening::default());
        if gpu.is_broken { commands } else { commands.close() }.give(command(gpu));
    };
    all(|it| it.facts().pass == Side::Outside, "renderpass").run(run);
    Case::each([vkCmdDispatch, vkCmdDispatchIndirect, vkCmdDispatchBase], "None-10672").run(run);
}

#[test]
fn the_tables_place_the_commands_of_extensions() {
    for command in [vkCmdDrawMeshTasksNV, vkCmdDrawIndirect2KHR, vkCmdBeginTransformFeedbackEXT] {
        assert!(command.facts().pass == Side::Inside, "{command}");
    }
    for command in [vkCmdTraceRaysKHR, vkCmdDispatchIndirect2KHR, vkCmdBeginVideoCodingKHR] {
        assert!(command.facts().pass == Side::Outside, "{command}");
    }
}

#[test]
fn while_a_pass_is_suspended() {
    all(|it| it.facts().acts, "suspended").run(|gpu| {
        let flags = gpu.pick(vk::RenderingFlags::SUSPENDING, Default::default());
        let commands = gpu
            .begin_rendering(&gpu.rendering().with_flags(flags))
            .end_rendering()
            .give(vkCmdSetDepthTestEnable);
        if gpu.is_broken { commands } else { commands.prepare_for(command(gpu)) }
            .give(command(gpu));
    });
}

#[test]
fn a_suspended_pass_is_not_open() {
    all(|it| it.facts().pass == Side::Inside && !it.facts().acts, "renderpass").run(|gpu| {
        let flags = gpu.pick(vk::RenderingFlags::SUSPENDING, Default::default());
        let commands = gpu.begin_rendering(&gpu.rendering().with_flags(flags)).end_rendering();
        if gpu.is_broken { commands } else { commands.prepare_for(command(gpu)) }
            .give(command(gpu));
    });
}

#[test]
fn no_pass_is_open_in_a_command_buffer_that_has_ended() {
    let begins = [vkCmdBeginRenderPass, vkCmdBeginRenderPass2, vkCmdBeginRendering];
    Case::each(begins, "commandBuffer-recording").run(|gpu| {
        let commands = gpu.primary();
        if gpu.is_broken {
            commands.open(Opening::default()).finish();
        }
        give_alone(commands);
    });
}

#[test]
fn the_command_buffer_can_not_take_it() {
    const TRANSFER_ONLY: u32 = 2;
    all(is_wholly_checked, "commandBuffer-recording").run(|gpu| {
        let commands = gpu.primary();
        if gpu.is_broken { commands.finish() } else { commands.prepare_for(command(gpu)) }
            .give(command(gpu));
    });
    all(is_wholly_checked, "commandBuffer-cmdpool").run(|gpu| {
        let commands =
            gpu.allocate_commands(vk::CommandBufferLevel::PRIMARY, gpu.pick(TRANSFER_ONLY, 0));
        give_alone(commands.start(&Default::default()).prepare_for(command(gpu)));
    });
    all(|it| it.facts().primary_only, "bufferlevel").run(|gpu| {
        give_alone(gpu.pick(gpu.secondary(None), gpu.primary()).prepare_for(command(gpu)))
    });
    all(is_wholly_checked, "videocoding").run(|gpu| {
        let commands = gpu.primary().give(vkCmdBeginVideoCodingKHR);
        let commands = if gpu.is_broken { commands } else { commands.give(vkCmdEndVideoCodingKHR) };
        give_alone(commands.prepare_for(command(gpu)));
    });
    all(is_wholly_checked, "commandBuffer-parameter").run(|gpu| {
        let commands = gpu.primary().prepare_for(command(gpu));
        gpu.spoil(commands, |it| it.handle = vk::CommandBuffer::null()).give(command(gpu));
    });
    Case::v1("PASSLINT-unknown-handle").run(|gpu| {
        _ = gpu.spoil(gpu.primary(), |it| it.handle = vk::CommandBuffer::null()).give(vkCmdDispatch)
    });
}

#[test]
fn inline_where_only_secondaries_go() {
    let run = |gpu: &Gpu| {
        _ = gpu
            .primary()
            .open(Opening { contents: gpu.pick(SECONDARIES, INLINE), ..Opening::default() })
            .draw()
    };
    Case::each(draws(), "flags-10582").on(Api::Dynamic).run(run);
    Case::one("PASSLINT-inline-in-secondary-subpass").run(run);
    Case::one("PASSLINT-inline-in-secondary-subpass").says("subpass 1").run(|gpu| {
        gpu.begin(&Scene::of(Pass::deferred()))
            .draw()
            .next_subpass_for(gpu.pick(SECONDARIES, INLINE))
            .give(vkCmdClearAttachments);
    });
}

#[test]
fn after_a_reset() {
    Case::v1("vkCmdBeginRenderPass-commandBuffer-recording").says("has not been begun").run(
        |gpu| {
            let (commands, other) = (gpu.primary(), gpu.primary());
            let reset = gpu.pick(commands, other).handle;
            unsafe { gpu.device.reset_command_buffer(reset, Default::default()) }.unwrap();
            commands.open(Opening::default());
        },
    );
}

#[test]
fn after_it_is_freed() {
    Case::twins("vkCmdBeginRenderPass-commandBuffer-parameter").run(|gpu| {
        let (commands, other) = (gpu.primary(), gpu.primary());
        let freed = gpu.pick(commands, other);
        unsafe { gpu.device.free_command_buffers(freed.pool, &[freed.handle]) };
        commands.open(Opening::default());
    });
}
