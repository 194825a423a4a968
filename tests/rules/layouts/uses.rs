use Command::*;

use super::*;

const GENERAL: Layout = Layout::GENERAL;

fn in_general(gpu: &Gpu, format: Format) -> Image {
    let image = gpu.create_target(&Target::new(format));
    gpu.primary().transition(to(&image, GENERAL)).submit();
    image
}

#[test]
fn a_barrier_states_the_old_layout() {
    let case = || Case::twins("VkImageMemoryBarrier-oldLayout-01197");
    case().says("as the final layout of its attachment 0").run(|gpu| {
        let image = color_image(gpu);
        let commands = pass_over(gpu.primary(), image, [Layout::UNDEFINED, SAMPLED]);
        commands.transition(image.transition(gpu.pick(TARGET, SAMPLED), GENERAL));
    });
    case().says("its vkCmdPipelineBarrier").run(|gpu| {
        let image = in_general(gpu, COLOR);
        gpu.primary().transition(image.transition(gpu.pick(TARGET, GENERAL), SAMPLED)).submit();
    });
    Case::v1("VkImageMemoryBarrier-oldLayout-01197")
        .enable_for_twin(Feature::synchronization2)
        .setup(|it| {
            if it.is_broken {
                it.version(2);
            }
        })
        .run(|gpu| {
            gpu.primary().transition(in_general(gpu, COLOR).transition(TARGET, TARGET)).submit()
        });
}

#[test]
fn a_transfer_states_the_layout_of_each_end() {
    let rows = [
        ([vkCmdCopyImage, vkCmdCopyImage2], "src", "00128"),
        ([vkCmdCopyImage, vkCmdCopyImage2], "dst", "00133"),
        ([vkCmdBlitImage, vkCmdBlitImage2], "src", "00221"),
        ([vkCmdBlitImage, vkCmdBlitImage2], "dst", "00226"),
        ([vkCmdResolveImage, vkCmdResolveImage2], "src", "00260"),
        ([vkCmdResolveImage, vkCmdResolveImage2], "dst", "00262"),
        ([vkCmdCopyImageToBuffer, vkCmdCopyImageToBuffer2], "src", "00189"),
        ([vkCmdCopyBufferToImage, vkCmdCopyBufferToImage2], "dst", "00180"),
    ];
    for ([first, second], end, number) in rows {
        let ending = format!("{end}ImageLayout-{number}");
        let structure = first.name().replace("vkCmd", "Vk");
        let holder = first.name().replace("vkCmd", "p");
        let cases = [
            Case::v1(&format!("{first}-{ending}")).says(&format!("has {end}ImageLayout =")),
            Case::v2(&format!("{structure}Info2-{ending}"))
                .says(&format!("has {holder}Info->{end}ImageLayout =")),
        ];
        for case in cases {
            case.run(|gpu| {
                let wrong =
                    [("src", Layout::TRANSFER_SRC_OPTIMAL), ("dst", Layout::TRANSFER_DST_OPTIMAL)];
                let ends = wrong.map(|(own, wrong)| {
                    (
                        in_general(gpu, COLOR),
                        if own == end { gpu.pick(wrong, GENERAL) } else { GENERAL },
                    )
                });
                gpu.primary()
                    .transfer(if gpu.api == Api::V1 { first } else { second }, ends, AREA)
                    .submit();
            });
        }
    }
    for (id, format) in [
        ("vkCmdClearColorImage-imageLayout-00004", COLOR),
        ("vkCmdClearDepthStencilImage-imageLayout-00011", DEPTH),
    ] {
        Case::v1(id).run(|gpu| {
            let image = gpu.create_target(&Target::new(format));
            gpu.primary()
                .transition(to(&image, GENERAL))
                .clear_image(&image, gpu.pick(Layout::TRANSFER_DST_OPTIMAL, GENERAL));
        });
    }
}

#[test]
fn a_layout_needs_its_usage() {
    let (colors, depths) = (Usage::COLOR_ATTACHMENT, Usage::DEPTH_STENCIL_ATTACHMENT);
    let (input, density) = (Usage::INPUT_ATTACHMENT, Usage::FRAGMENT_DENSITY_MAP_EXT);
    // Each row has the usage of the twin, and a usage that makes the image a target in both runs.
    let rows = [
        ("oldLayout-01208", TARGET, COLOR, colors, input),
        ("oldLayout-01209", Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL, DEPTH, depths, input),
        ("oldLayout-01210", Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL, DEPTH, depths, input),
        ("oldLayout-01211", SAMPLED, COLOR, input, colors),
        ("oldLayout-01212", Layout::TRANSFER_SRC_OPTIMAL, COLOR, Usage::TRANSFER_SRC, colors),
        ("oldLayout-01213", Layout::TRANSFER_DST_OPTIMAL, COLOR, Usage::TRANSFER_DST, colors),
        (
            "oldLayout-01658",
            Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
            DEPTH_STENCIL,
            depths,
            input,
        ),
        (
            "oldLayout-01659",
            Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
            DEPTH_STENCIL,
            depths,
            input,
        ),
        (
            "srcQueueFamilyIndex-04065",
            Layout::DEPTH_READ_ONLY_OPTIMAL,
            DEPTH,
            Usage::SAMPLED,
            density,
        ),
        ("srcQueueFamilyIndex-04066", Layout::DEPTH_ATTACHMENT_OPTIMAL, DEPTH, depths, input),
        (
            "srcQueueFamilyIndex-04067",
            Layout::STENCIL_READ_ONLY_OPTIMAL,
            STENCIL,
            Usage::SAMPLED,
            density,
        ),
        ("srcQueueFamilyIndex-04068", Layout::STENCIL_ATTACHMENT_OPTIMAL, STENCIL, depths, input),
        ("srcQueueFamilyIndex-03938", Layout::ATTACHMENT_OPTIMAL, COLOR, colors, input),
        ("srcQueueFamilyIndex-03939", Layout::READ_ONLY_OPTIMAL, COLOR, Usage::SAMPLED, colors),
        (
            "oldLayout-02088",
            Layout::FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR,
            RATE,
            Usage::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR,
            colors,
        ),
        (
            "srcQueueFamilyIndex-07006",
            Layout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT,
            COLOR,
            Usage::ATTACHMENT_FEEDBACK_LOOP_EXT,
            colors | input,
        ),
        ("srcQueueFamilyIndex-09550", Layout::RENDERING_LOCAL_READ_KHR, COLOR, input, colors),
        (
            "srcQueueFamilyIndex-09550",
            Layout::RENDERING_LOCAL_READ_KHR,
            COLOR,
            Usage::STORAGE,
            colors,
        ),
    ];
    for (ending, layout, format, needed, base) in rows {
        let case = Case::twins(&format!("VkImageMemoryBarrier-{ending}")).setup(for_rates);
        case.enable(Feature::dynamicRenderingLocalRead)
            .enable(Feature::attachmentFeedbackLoopLayout)
            .run(|gpu| {
                let mut target = Target::new(format).size(80, 60);
                target.image.usage = gpu.pick(base, base | needed);
                gpu.primary().transition(to(&gpu.create_target(&target), layout));
            });
    }
    Case::twins("VkImageMemoryBarrier-oldLayout-01212")
        .says("oldLayout = VK_IMAGE_LAYOUT_TRANSFER_SRC")
        .run(|gpu| {
            let image = gpu.create_target(&Target::new(COLOR).without_usage(Usage::TRANSFER_SRC));
            let old = Layout::TRANSFER_SRC_OPTIMAL;
            gpu.primary().transition(image.transition(old, gpu.pick(GENERAL, old)));
        });
}

#[test]
fn the_local_read_layout_needs_its_feature() {
    let local = Layout::RENDERING_LOCAL_READ_KHR;
    for (number, [old, new]) in [("09551", [local, GENERAL]), ("09552", [GENERAL, local])] {
        Case::twins(&format!("VkImageMemoryBarrier-dynamicRenderingLocalRead-{number}"))
            .enable_for_twin(Feature::dynamicRenderingLocalRead)
            .run(|gpu| _ = gpu.primary().transition(color_image(gpu).transition(old, new)));
    }
}

/// Has the run's command sample `image` as if it were in the layout for that.
fn sample<'a>(commands: Commands<'a>, image: &Image) -> Commands<'a> {
    let (gpu, command) = (commands.gpu, commands.gpu.command.unwrap());
    if command.is_draw() {
        return commands
            .open(Opening::default())
            .draw_on(gpu.pipeline(), Reach::Sample, image.view, SAMPLED)
            .close();
    }
    let (set, layout) = gpu.set_of(Reach::Sample, image.view, SAMPLED);
    let pipeline = gpu.compute_pipeline(layout, &Code::using([Reach::Sample.at(0, 0)]));
    commands
        .bind_at(BindPoint::COMPUTE, pipeline)
        .bind_sets(BindPoint::COMPUTE, layout, 0, &[set])
        .give(command)
}

#[test]
fn a_descriptor_states_a_layout() {
    let commands = || draws().chain([vkCmdDispatch, vkCmdDispatchIndirect, vkCmdDispatchBase]);
    for (ending, is_apart) in [("imageLayout-00344", false), ("None-09600", true)] {
        Case::each(commands(), ending).says("set 0, binding 0").run(|gpu| {
            let image = color_image(gpu);
            let mut commands = gpu.primary().transition(to(&image, gpu.pick(TARGET, SAMPLED)));
            if is_apart {
                commands.submit();
                commands = gpu.primary();
            }
            sample(commands, &image).submit();
        });
    }
}

#[test]
fn an_input_is_in_the_layout_of_its_subpass() {
    Case::one("vkCmdDraw-imageLayout-00344").says("in subpass 1").run(|gpu| {
        let built = gpu.build(&Scene::of(Pass::deferred()));
        let (pipeline, view) = (gpu.pipeline_for(&Pass::deferred(), 1), built.images[1].view);
        gpu.primary().begin_pass(&built.begin).next_subpass().draw_on(
            pipeline,
            Reach::Input(0),
            view,
            gpu.pick(GENERAL, SAMPLED),
        );
    });
}
