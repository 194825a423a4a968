use super::*;

/// Views 0 and 2, and a pipeline for them.
fn open_views(gpu: &Gpu) -> (Commands<'_>, Pipeline) {
    let mut pipeline = match gpu.api {
        Api::Dynamic => Pipeline::default(),
        _ => gpu.pipeline_for(&Pass::forward().with_view_mask(0b101), 0),
    };
    pipeline.rendering.view_mask = 0b101;
    (gpu.primary().open(Opening { view_mask: 0b101, ..Opening::default() }), pipeline)
}

#[test]
fn each_view_has_a_viewport_and_a_scissor() {
    let states = [Dynamic::VIEWPORT_WITH_COUNT, Dynamic::SCISSOR_WITH_COUNT];
    for (number, api, broken) in [("12262", Api::V1, [2, 3]), ("12263", Api::Dynamic, [3, 2])] {
        each(api, &format!("multiviewPerViewViewports-{number}"))
            .enable(Feature::multiviewPerViewViewports)
            .says("view 2")
            .run(|gpu| {
                let ((commands, pipeline), [viewports, scissors]) =
                    (open_views(gpu), gpu.pick(broken, [3; 2]));
                commands
                    .bind(&pipeline.with_dynamic(&states))
                    .give_with(
                        vkCmdSetViewportWithCount,
                        &[viewports, address([vk::Viewport::default(); 3])],
                    )
                    .give_with(vkCmdSetScissorWithCount, &[scissors, address([AREA; 3])])
                    .draw();
            });
    }
}

#[test]
fn multiview_limits_the_instance_index() {
    const LIMIT: usize = (1 << 27) - 1;
    // Where `instanceCount` and `firstInstance` stand among the arguments.
    let places = [
        (vkCmdDraw, [1, 3]),
        (vkCmdDrawIndexed, [1, 4]),
        (vkCmdDrawMultiEXT, [2, 3]),
        (vkCmdDrawMultiIndexedEXT, [2, 3]),
        (vkCmdDrawIndirectByteCountEXT, [0, 1]),
        (vkCmdDrawIndirectByteCount2EXT, [0, 1]),
    ];
    for (command, [count_at, first_at]) in places {
        let draw = |commands: Commands, first, count| {
            let mut arguments = [0; 5];
            (arguments[first_at], arguments[count_at]) = (first, count);
            commands.give_with(command, &arguments);
        };
        for broken in [(LIMIT, 2), (u32::MAX as usize, 2), (LIMIT + 1, LIMIT + 1)] {
            Case::each([command], "maxMultiviewInstanceIndex-02688").run(|gpu| {
                draw(open(gpu).bind(&gpu.pipeline()), LIMIT, 2);
                let (commands, pipeline) = open_views(gpu);
                draw(commands.bind(&pipeline).draw(), LIMIT + 1, 0);
                let (first, count) = gpu.pick(broken, (LIMIT - 1, 2));
                draw(commands, first, count);
            });
        }
    }
}
