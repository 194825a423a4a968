use vk::RenderingFlags as Flags;

use crate::support::*;

const FIRST: Flags = Flags::SUSPENDING;
const LAST: Flags = Flags::RESUMING;
const MIDDLE: Flags = Flags::from_raw(FIRST.as_raw() | LAST.as_raw());

fn submitted(v1: &str, v2: &str) -> Case {
    Case::forms(&format!("VkSubmitInfo-{v1}"), &format!("VkSubmitInfo2-{v2}"))
}

/// It has no attachments, so that no layout is in the way.
fn part(commands: Commands<'_>, flags: Flags) -> Commands<'_> {
    commands.begin_rendering(&Rendering::default().with_flags(flags)).end_rendering()
}

fn submit_parts(gpu: &Gpu, parts: &[Flags]) {
    gpu.submit(&parts.iter().map(|it| part(gpu.primary(), *it).finish()).collect::<Vec<_>>());
}

#[test]
fn a_part_is_missing() {
    let (stray, open) = (
        || submitted("pCommandBuffers-06193", "commandBuffer-06192"),
        || submitted("pCommandBuffers-06014", "commandBuffer-06010"),
    );
    stray().run(|gpu| submit_parts(gpu, &[FIRST, MIDDLE, LAST][gpu.pick(1, 0)..]));
    open().run(|gpu| submit_parts(gpu, &[FIRST, MIDDLE, gpu.pick(Flags::empty(), LAST)]));
    stray().run(|gpu| {
        let second = part(part(gpu.primary(), gpu.pick(LAST, MIDDLE)), LAST);
        gpu.submit(&[part(gpu.primary(), FIRST).finish(), second.finish()]);
    });
    // A secondary's parts count as its primary's.
    open().run(|gpu| {
        let [first, last] = [FIRST, gpu.pick(MIDDLE, LAST)]
            .map(|it| gpu.primary().execute(&[part(gpu.secondary(None), it).finish()]).finish());
        gpu.submit(&[first, last]);
    });
}

#[test]
fn something_comes_between_the_parts() {
    type Intruder = fn(Commands) -> Commands;
    let intruders: [(_, _, Intruder); 2] = [
        (submitted("pCommandBuffers-06015", "commandBuffer-06011"), "06021", |it| {
            it.give(Command::vkCmdCopyBuffer)
        }),
        (submitted("pCommandBuffers-06016", "commandBuffer-06012"), "06022", |it| {
            part(it, Flags::empty())
        }),
    ];
    for (case, at_execute, intrude) in intruders {
        let order = |gpu: &Gpu| gpu.pick([0, 1, 2], [0, 2, 1]);
        case.run(|gpu| {
            let buffers =
                [part(gpu.primary(), FIRST), intrude(gpu.primary()), part(gpu.primary(), LAST)]
                    .map(Commands::finish);
            gpu.submit(&order(gpu).map(|it| buffers[it]));
        });
        Case::dynamic(&format!("vkCmdExecuteCommands-pCommandBuffers-{at_execute}")).run(|gpu| {
            let buffers = [
                part(gpu.secondary(None), FIRST),
                intrude(gpu.secondary(None)),
                part(gpu.secondary(None), LAST),
            ]
            .map(Commands::finish);
            gpu.primary().execute(&order(gpu).map(|it| buffers[it])).submit();
        });
    }
}

#[test]
fn a_resume_differs() {
    let case = || Case::everywhere("PASSLINT-resumed-pass-differs").on(Api::Dynamic);
    case().says("pColorAttachments[1].storeOp was VK_ATTACHMENT_STORE_OP_STORE").run(|gpu| {
        let rendering = gpu.rendering();
        let commands = gpu.begin_rendering(&rendering.clone().with_flags(FIRST)).end_rendering();
        let resumed = rendering.with_flags(LAST | Flags::CONTENTS_SECONDARY_COMMAND_BUFFERS);
        commands
            .begin_rendering(&gpu.spoil(resumed, |it| it.colors[1].store_op = StoreOp::DONT_CARE));
    });
    fn resume(commands: Commands<'_>) -> Commands<'_> {
        let last = Rendering::default().with_flags(LAST);
        let last = commands.gpu.spoil(last, |it| it.info.layer_count = 2);
        commands.begin_rendering(&last).end_rendering().finish()
    }
    case().says("layerCount is 2, and was 1").run(|gpu| {
        gpu.submit(&[part(gpu.primary(), FIRST).finish(), resume(gpu.primary())]);
    });
    case().says("vkCmdExecuteCommands").run(|gpu| {
        part(gpu.primary(), FIRST).execute(&[resume(gpu.secondary(None))]);
    });
}

#[test]
fn a_resume_clears_to_other_values() {
    // For each of a color, depth and stencil, a word that it uses and one that it does not.
    for (slot, used, unused, phrase) in [
        (0, 1, 3, "pColorAttachments[0].clearValue = [0.0, 1.0, 0.0, 0.0]"),
        (2, 0, 1, "pDepthAttachment->clearValue = 1.0"),
        (3, 1, 0, "pStencilAttachment->clearValue was 0"),
    ] {
        Case::dynamic("PASSLINT-resumed-pass-differs").says(phrase).run(|gpu| {
            let mut first = gpu.rendering();
            first.colors[0] = gpu.attachment(Target::new(Format::R16G16_SFLOAT));
            first.all().nth(slot).unwrap().load_op = LoadOp::CLEAR;
            let mut last = first.clone().with_flags(LAST);
            let mut float32 = [0.0; 4];
            float32[gpu.pick(used, unused)] = 1.0;
            last.all().nth(slot).unwrap().clear_value.color = vk::ClearColorValue { float32 };
            // One that is not cleared may hold anything.
            last.colors[1].clear_value.color = vk::ClearColorValue { float32 };
            gpu.begin_rendering(&first.with_flags(FIRST)).end_rendering().begin_rendering(&last);
        });
    }
}

#[test]
fn the_clear_values_of_an_integer_format_are_shown_as_integers() {
    Case::dynamic("PASSLINT-resumed-pass-differs").says("clearValue = [7, 0, 0, 0]").run(|gpu| {
        let (commands, color) = (gpu.primary(), gpu.attachment(Target::new(Format::R32_UINT)));
        for (flags, value) in [(FIRST, 1), (LAST, gpu.pick(7, 1))] {
            let value = vk::ClearValue { color: vk::ClearColorValue { uint32: [value, 0, 0, 0] } };
            let colors = vec![color.load_op(LoadOp::CLEAR).clear_value(value)];
            let part = Rendering { colors, ..Rendering::default() }.with_flags(flags);
            commands.begin_rendering(&part).end_rendering();
        }
    });
}

#[test]
fn the_parts_have_different_sample_locations() {
    fn with_locations(commands: Commands<'_>, flags: Flags, x: f32) -> Commands<'_> {
        let info = vk::SampleLocationsInfoEXT::default()
            .sample_locations(leak_slice([vk::SampleLocationEXT { x, y: 0.5 }]));
        let mut pipeline = Pipeline::default();
        let state =
            vk::PipelineSampleLocationsStateCreateInfoEXT::default().sample_locations_enable(true);
        chain(&mut pipeline.multisample.p_next, state.sample_locations_info(info));
        commands
            .begin_rendering(&Rendering::default().with_flags(flags))
            .bind(&pipeline)
            .end_rendering()
    }
    fn parts<'a>(gpu: &'a Gpu, new: impl Fn() -> Commands<'a>) -> [Commands<'a>; 3] {
        [
            with_locations(new(), FIRST, 0.5),
            part(new(), MIDDLE),
            with_locations(new(), LAST, gpu.pick(0.25, 0.5)),
        ]
        .map(Commands::finish)
    }
    let fixed = |case: Case| {
        case.extension(Extension::VK_EXT_sample_locations)
            .properties(vk::PhysicalDeviceSampleLocationsPropertiesEXT::default())
    };
    let at_submit =
        || fixed(submitted("variableSampleLocations-06017", "variableSampleLocations-06013"));
    at_submit().run(|gpu| gpu.submit(&parts(gpu, || gpu.primary())));
    at_submit().run(|gpu| {
        with_locations(with_locations(gpu.primary(), FIRST, 0.5), LAST, gpu.pick(0.25, 0.5))
            .submit()
    });
    fixed(Case::dynamic("vkCmdExecuteCommands-variableSampleLocations-06023"))
        .run(|gpu| gpu.primary().execute(&parts(gpu, || gpu.secondary(None))).submit());
}

#[test]
fn a_begin_that_could_not_be_read_may_be_the_missing_part() {
    Case::dynamic("vkCmdBeginRendering-pRenderingInfo-parameter").run(|gpu| {
        let last = gpu.primary();
        let resume = Rendering::default().with_flags(LAST).whole();
        let info = gpu.pick(std::ptr::null(), &raw const resume);
        unsafe { (gpu.device.fp_v1_3().cmd_begin_rendering)(last.handle, info) };
        gpu.submit(&[part(gpu.primary(), FIRST).finish(), last.end_rendering().finish()]);
    });
}

#[test]
fn a_resume_has_another_layout_or_texel_for_its_shading_rate() {
    let own = Layout::FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR;
    for (layout, texel, phrase) in
        [(Layout::GENERAL, 16, "imageLayout"), (own, 8, "shadingRateAttachmentTexelSize")]
    {
        Case::dynamic("PASSLINT-resumed-pass-differs").setup(for_rates).says(phrase).run(|gpu| {
            let (commands, view) = (gpu.primary(), gpu.create_target(&Target::new(RATE)).view);
            for (flags, (layout, texel)) in
                [(FIRST, (own, 16)), (LAST, gpu.pick((layout, texel), (own, 16)))]
            {
                let mut part = Rendering::default().with_flags(flags);
                part.add_shading_rate(view, layout, size(texel, texel));
                commands.begin_rendering(&part).end_rendering();
            }
        });
    }
}

#[test]
fn a_command_buffer_that_can_not_be_read_may_have_the_missing_part() {
    submitted("pCommandBuffers-06014", "commandBuffer-06010").run(|gpu| {
        let other = gpu.pick(gpu.primary().finish(), gpu.primary());
        gpu.submit(&[part(gpu.primary(), FIRST).finish(), other]);
    });
    submitted("pCommandBuffers-06193", "commandBuffer-06192").run(|gpu| {
        let other = gpu.pick(gpu.primary().finish(), gpu.primary());
        gpu.submit(&[other, part(gpu.primary(), LAST).finish()]);
    });
}
