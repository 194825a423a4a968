use Command::*;
use vk::RenderingFlags as Flags;

use crate::secondaries::continuing;
use crate::support::*;

fn numbered(rows: &[(Command, &str)]) -> Case {
    let ids: Vec<_> = rows.iter().map(|(command, ending)| format!("{command}-{ending}")).collect();
    Case::by_command(
        &rows.iter().zip(&ids).map(|((command, _), id)| (*command, &**id)).collect::<Vec<_>>(),
    )
    .setup(for_any_command)
}

#[test]
fn too_many_or_too_few_steps() {
    let (forward, deferred) = (Pass::forward, Pass::deferred);
    Case::forms("vkCmdNextSubpass-None-00909", "vkCmdNextSubpass2-None-03102").run(|gpu| {
        _ = gpu
            .begin(&Scene::of(gpu.pick(forward(), deferred())))
            .next_subpass()
            .end_pass()
            .finish()
    });
    Case::forms("vkCmdEndRenderPass-None-00910", "vkCmdEndRenderPass2-None-03103")
        .run(|gpu| _ = gpu.begin(&Scene::of(gpu.pick(deferred(), forward()))).end_pass().finish());
    Case::everywhere("vkEndCommandBuffer-commandBuffer-00060").run(|gpu| {
        let commands = gpu.primary().open(Opening::default());
        if gpu.is_broken { commands } else { commands.close() }.finish();
    });
}

#[test]
fn the_end_is_of_the_other_kind() {
    for (case, other) in [
        (
            numbered(&[(vkCmdEndRenderPass, "None-06170"), (vkCmdEndRenderPass2, "None-06171")]),
            vkCmdEndRendering,
        ),
        (
            numbered(&[(vkCmdEndRendering, "None-06161"), (vkCmdEndRendering2KHR, "None-10610")]),
            vkCmdEndRenderPass,
        ),
    ] {
        case.run(|gpu| {
            _ = gpu
                .primary()
                .prepare_for(gpu.pick(other, gpu.command.unwrap()))
                .give(gpu.command.unwrap())
                .finish()
        });
    }
}

#[test]
fn only_the_command_buffer_that_began_the_pass_may() {
    numbered(&[
        (vkCmdEndRendering, "commandBuffer-06162"),
        (vkCmdEndRendering2KHR, "commandBuffer-10611"),
        (vkCmdBeginCustomResolveEXT, "commandBuffer-11517"),
        (vkCmdSetRenderingAttachmentLocations, "commandBuffer-09511"),
        (vkCmdSetRenderingInputAttachmentIndices, "commandBuffer-09518"),
    ])
    .run(|gpu| {
        _ = gpu
            .pick(continuing(gpu, |_| ()), gpu.secondary(None).prepare_for(gpu.command.unwrap()))
            .give(gpu.command.unwrap())
    });
}

#[test]
fn a_pass_object_will_not_do_for_a_dynamic_pass() {
    numbered(&[
        (vkCmdBeginCustomResolveEXT, "commandBuffer-11517"),
        (vkCmdSetRenderingAttachmentLocations, "commandBuffer-09511"),
        (vkCmdSetRenderingInputAttachmentIndices, "commandBuffer-09518"),
    ])
    .says("the current pass is a pass object")
    .run(|gpu| {
        let command = gpu.command.unwrap();
        gpu.primary().prepare_for(gpu.pick(vkCmdEndRenderPass, command)).give(command);
    });
}

#[test]
fn per_tile_execution_lacks_its_feature_as_it_begins() {
    numbered(&[(vkCmdBeginPerTileExecutionQCOM, "None-10665")])
        .enable_for_twin(Feature::tileShadingPerTileDraw)
        .run(|gpu| {
            let command = gpu.command.unwrap();
            gpu.primary().prepare_for(command).give(command);
        });
}

#[test]
fn something_is_left_active() {
    let left_active = |begin, end| {
        move |gpu: &Gpu| {
            let command = gpu.command.unwrap();
            let commands = gpu.primary().prepare_for(command).give(begin);
            if gpu.is_broken { commands } else { commands.give(end) }.give(command);
        }
    };
    numbered(&[
        (vkCmdNextSubpass, "None-02349"),
        (vkCmdNextSubpass2, "None-02350"),
        (vkCmdEndRenderPass, "None-02351"),
        (vkCmdEndRenderPass2, "None-02352"),
        (vkCmdEndRendering, "None-06781"),
        (vkCmdEndRendering2KHR, "None-10612"),
    ])
    .run(left_active(vkCmdBeginTransformFeedbackEXT, vkCmdEndTransformFeedbackEXT));
    numbered(&[
        (vkCmdEndRenderPass, "None-07004"),
        (vkCmdEndRenderPass2, "None-07005"),
        (vkCmdEndRendering, "None-06999"),
        (vkCmdEndRendering2KHR, "None-10613"),
    ])
    .run(left_active(vkCmdBeginQuery, vkCmdEndQuery));
}

#[test]
fn a_query_may_span_a_whole_pass_but_not_two_subpasses() {
    Case::forms("vkCmdEndRenderPass-None-07004", "vkCmdEndRenderPass2-None-07005").run(|gpu| {
        let (begin, commands) = (gpu.build(&Scene::of(Pass::deferred())).begin, gpu.primary());
        match gpu.is_broken {
            true => commands.begin_pass(&begin).give(vkCmdBeginQuery).next_subpass().end_pass(),
            false => commands
                .give(vkCmdBeginQuery)
                .begin_pass(&begin)
                .next_subpass()
                .end_pass()
                .give(vkCmdEndQuery),
        };
    });
}

#[test]
fn a_dynamic_pass_may_not_begin() {
    let begin = |ending| Case::dynamic(&format!("vkCmdBeginRendering-{ending}"));
    begin("dynamicRendering-06446")
        .enable_for_twin(Feature::dynamicRendering)
        .run(|gpu| _ = gpu.begin_rendering(&gpu.rendering()));
    begin("commandBuffer-06068").enable_for_twin(Feature::nestedCommandBuffer).run(|gpu| {
        _ = gpu.secondary(None).open(Opening { contents: SECONDARIES, ..Opening::default() })
    });
    begin("commandBuffer-10914").run(|gpu| {
        _ = gpu.pick(continuing(gpu, |_| ()), gpu.secondary(None)).open(Opening::default())
    });
    Case::dynamic("VkRenderingInfo-flags-10012").enable_for_twin(Feature::maintenance7).run(
        |gpu| {
            _ = gpu
                .begin_rendering(&gpu.rendering().with_flags(
                    Flags::CONTENTS_INLINE_EXT | Flags::CONTENTS_SECONDARY_COMMAND_BUFFERS,
                ))
                .draw()
        },
    );
}

#[test]
fn a_custom_resolve_may_not_begin() {
    let custom = newer::RENDERING_CUSTOM_RESOLVE_BIT_EXT;
    for (number, broken) in [
        ("11518", (custom, 2)),
        ("11519", (Flags::empty(), 1)),
        ("11520", (custom | Flags::SUSPENDING, 1)),
    ] {
        Case::each([vkCmdBeginCustomResolveEXT], &format!("None-{number}"))
            .setup(for_any_command)
            .run(|gpu| {
                let (flags, times) = gpu.pick(broken, (custom, 1));
                let commands = gpu.begin_rendering(&gpu.rendering().with_flags(flags));
                (0..times).for_each(|_| _ = commands.give(vkCmdBeginCustomResolveEXT));
            });
    }
}
