mod binds;
mod colors;
mod multiview;
mod resolves;
mod samples;

use Command::*;
use vk::DynamicState as Dynamic;

use crate::pipelines::library;
use crate::secondaries::continuing;
use crate::support::*;

fn each(api: Api, ending: &str) -> Case {
    Case::each(draws(), ending).on(api)
}

/// With `vkCmdDraw` alone, in every kind of pass.
fn plain(ending: &str) -> Case {
    Case::everywhere(&format!("vkCmdDraw-{ending}")).setup(for_dynamic_state)
}

/// With shader objects, which only a dynamic pass takes.
fn with_objects(ending: &str) -> Case {
    Case::dynamic(&format!("vkCmdDraw-{ending}")).setup(for_dynamic_state)
}

fn open(gpu: &Gpu) -> Commands<'_> {
    gpu.primary().open(Opening::default())
}

/// Begins the one subpass of `scene`, or its dynamic equal, and gives a pipeline for it.
fn begin_scene<'a>(gpu: &'a Gpu, scene: &Scene) -> (Commands<'a>, Pipeline) {
    if gpu.api != Api::Dynamic {
        return (gpu.begin(scene), gpu.pipeline_for(&scene.pass, 0));
    }
    let subpass = &scene.pass.subpasses[0];
    let target = |it: &Reference| scene.targets.get(it.attachment as usize).copied();
    let given = |it: &Reference| target(it).map(|it| gpu.attachment(it)).unwrap_or_default();
    let depth = subpass.depth.as_ref().map(given);
    let colors = subpass.colors.iter().map(given).collect();
    let pipeline = Pipeline {
        colors: subpass
            .colors
            .iter()
            .map(|it| target(it).map(|it| it.view.format).unwrap_or_default())
            .collect(),
        blends: Some(vec![false; subpass.colors.len()]),
        ..Pipeline::default()
    };
    let rendering = Rendering { colors, depth, stencil: depth, ..Rendering::default() };
    (gpu.begin_rendering(&rendering), pipeline)
}

/// One subpass without attachments.
fn bare_pass() -> Pass {
    Pass { subpasses: vec![Subpass::default()], ..Pass::default() }
}

fn unused(number: &str) -> String {
    format!("dynamicRenderingUnusedAttachments-{number}")
}

#[test]
fn a_pipeline_for_another_pass() {
    each(Api::V2, "renderPass-02684")
        .says("VK_FORMAT_R8G8B8A8_UNORM in the pipeline's pass")
        .says("\"blur\"")
        .run(|gpu| {
            let pipeline = gpu.pipeline_for(
                &gpu.spoil(Pass::forward(), |it| it.attachments[1].format = COLOR),
                0,
            );
            gpu.set_name(pipeline.info.render_pass, "blur");
            gpu.primary().open(Opening::default()).bind(&pipeline).draw();
        });
    Case::kinds("vkCmdDraw-renderPass-02684", "vkCmdDraw-renderPass-06198").run(|gpu| {
        let other = if gpu.api == Api::Dynamic {
            gpu.pipeline_for(&Pass::forward(), 0)
        } else {
            Pipeline::default()
        };
        // To bind it is no mistake.
        gpu.primary()
            .open(Opening::default())
            .bind(&other)
            .bind(&gpu.pipeline())
            .draw()
            .bind(&gpu.pick(other, gpu.pipeline()))
            .draw();
    });
    each(Api::Dynamic, "renderPass-06198").run(|gpu| {
        _ = gpu
            .primary()
            .bind(&gpu.pick(gpu.pipeline_for(&Pass::forward(), 0), gpu.pipeline()))
            .open(Opening::default())
            .draw()
    });
    each(Api::V1, "subpass-02685").run(|gpu| {
        let [first, second] =
            [0, 1].map(|it| gpu.create_pipeline(&gpu.pipeline_for(&Pass::deferred(), it)));
        gpu.begin(&Scene::of(Pass::deferred()))
            .bind_handle(first)
            .draw()
            .next_subpass()
            .bind_handle(gpu.pick(first, second))
            .draw();
    });
}

#[test]
fn shader_objects_in_a_pass_object() {
    each(Api::V2, "None-08876").run(|gpu| {
        let shaders =
            [1, address(vk::ShaderStageFlags::VERTEX), address(vk::ShaderEXT::from_raw(7))];
        let commands = gpu
            .primary()
            .open(Opening::default())
            .bind(&gpu.pipeline())
            .draw()
            .give_with(vkCmdBindShadersEXT, &shaders);
        if gpu.is_broken { commands } else { commands.bind(&gpu.pipeline()) }.draw();
    });
}

#[test]
fn shader_objects_render_one_view() {
    each(Api::Dynamic, "None-10772").says("0b11").run(|gpu| {
        let shaders =
            [1, address(vk::ShaderStageFlags::VERTEX), address(vk::ShaderEXT::from_raw(7))];
        let opening = Opening { view_mask: gpu.pick(0b11, 0), ..Opening::default() };
        gpu.primary().open(opening).give_with(vkCmdBindShadersEXT, &shaders).draw();
    });
}

#[test]
fn formats_in_a_dynamic_pass() {
    const NONE: Format = Format::UNDEFINED;
    const OTHER: Format = Format::D32_SFLOAT_S8_UINT;
    let with = |[color, depth, stencil]: [Format; 3]| {
        let mut pipeline = Pipeline { colors: vec![COLOR, color], ..Pipeline::default() };
        pipeline.rendering =
            pipeline.rendering.depth_attachment_format(depth).stencil_attachment_format(stencil);
        pipeline
    };
    for (slot, [unlike, though_used, surplus], lacking, other) in [
        (1, ["08910", "08911", "08912"], [NONE, DEPTH_STENCIL, DEPTH_STENCIL], [COLOR, NONE, NONE]),
        (2, ["08914", "08915", "08913"], [HDR, NONE, DEPTH_STENCIL], [NONE, OTHER, NONE]),
        (3, ["08917", "08918", "08916"], [HDR, DEPTH_STENCIL, NONE], [NONE, NONE, OTHER]),
    ] {
        let feature = Feature::dynamicRenderingUnusedAttachments;
        let draw = |gpu: &Gpu, formats| {
            _ = gpu.primary().open(Opening::default()).bind(&with(formats)).draw()
        };
        each(Api::Dynamic, &unused(unlike)).enable_for_twin(feature).run(|gpu| draw(gpu, lacking));
        each(Api::Dynamic, &unused(though_used))
            .enable(feature)
            .run(|gpu| draw(gpu, gpu.pick(other, lacking)));
        each(Api::Dynamic, &unused(surplus)).run(|gpu| {
            let mut rendering = gpu.rendering();
            rendering.all().nth(slot).unwrap().image_view = vk::ImageView::null();
            gpu.begin_rendering(&rendering)
                .bind(&gpu.pick(Pipeline::default(), with(lacking)))
                .draw();
        });
    }
}

#[test]
fn a_null_pointer_is_no_attachment_with_a_null_view() {
    Case::valid(&[Api::Dynamic]).run(|gpu| {
        let rendering = Rendering { depth: None, stencil: None, ..gpu.rendering() };
        gpu.begin_rendering(&rendering).bind(&Pipeline::default()).draw();

        let without_depth = continuing(gpu, |it| {
            it.rendering.depth_attachment_format = Format::UNDEFINED;
            it.rendering.stencil_attachment_format = Format::UNDEFINED;
        });
        let secondaries = [without_depth, continuing(gpu, |_| ())]
            .map(|it| it.bind(&Pipeline::default()).draw().finish());
        let flags = vk::RenderingFlags::CONTENTS_SECONDARY_COMMAND_BUFFERS;
        gpu.begin_rendering(&rendering.with_flags(flags)).execute(&secondaries);
    });
}

#[test]
fn the_shape_of_a_dynamic_pass() {
    let rows: [(_, fn(&mut Pipeline)); 2] = [
        ("viewMask-06178", |it| it.rendering.view_mask = 1),
        ("colorAttachmentCount-06179", |it| {
            (it.colors, it.blends) = (vec![COLOR], Some(vec![false]))
        }),
    ];
    for (ending, mistake) in rows {
        each(Api::Dynamic, ending).run(|gpu| {
            _ = gpu
                .primary()
                .open(Opening::default())
                .bind(&gpu.spoil(Pipeline::default(), mistake))
                .draw()
        });
        Case::each([vkCmdDraw], ending).on(Api::Dynamic).run(|gpu| {
            _ = continuing(gpu, |_| ()).bind(&gpu.spoil(Pipeline::default(), mistake)).draw()
        });
    }
    let flags = [
        vk::PipelineCreateFlags::RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_KHR,
        vk::PipelineCreateFlags::RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_EXT,
    ];
    for (ending, given) in [("imageView-06183", flags[1]), ("imageView-06184", flags[0])] {
        each(Api::Dynamic, ending).setup(for_rates).run(|gpu| {
            let (mut rendering, mut pipeline) = (gpu.rendering(), Pipeline::default());
            rendering.add_shading_rate(
                gpu.create_target(&Target::new(RATE)).view,
                Layout::GENERAL,
                RATE_TEXEL,
            );
            rendering
                .add_density_map(gpu.create_target(&Target::new(DENSITY)).view, Layout::GENERAL);
            pipeline.info.flags = gpu.pick(given, flags[0] | flags[1]);
            gpu.begin_rendering(&rendering).bind(&pipeline).draw();
        });
    }
    let samples = ["07285", "07286", "07287"]
        .map(|it| each(Api::Dynamic, &format!("multisampledRenderToSingleSampled-{it}")));
    samples.into_iter().reduce(Case::and).unwrap().run(|gpu| {
        let pipeline = Pipeline {
            dynamic: gpu.pick(vec![], vec![Dynamic::RASTERIZATION_SAMPLES_EXT]),
            ..Pipeline::default()
        };
        gpu.begin_rendering(&gpu.resolving(|it| it))
            .give_with(vkCmdSetRasterizationSamplesEXT, &[4])
            .bind(&pipeline)
            .draw();
    });
}

#[test]
fn a_linked_pipeline_has_the_state_of_its_libraries() {
    Case::kinds("vkCmdDraw-renderPass-02684", &format!("vkCmdDraw-{}", unused("08910"))).run(
        |gpu| {
            let mut pipeline = gpu.spoil(Pipeline::default(), |it| it.colors[1] = COLOR);
            if gpu.api != Api::Dynamic {
                pipeline = gpu.pipeline_for(
                    &gpu.spoil(Pass::forward(), |it| it.attachments[1].format = COLOR),
                    0,
                );
            }
            let mut info = vk::GraphicsPipelineCreateInfo {
                p_color_blend_state: wild(),
                ..Default::default()
            };
            chain(
                &mut info.p_next,
                vk::PipelineLibraryCreateInfoKHR::default()
                    .libraries(leak_slice(ALL_PARTS.map(|it| library(gpu, &pipeline, it)))),
            );
            gpu.primary()
                .open(Opening::default())
                .bind_handle(gpu.create_whole_pipeline(info))
                .draw();
        },
    );
}

#[test]
fn a_pipeline_with_no_known_part_for_a_pass_is_not_taken_for_a_dynamic_one() {
    Case::valid(OBJECT_APIS).setup(for_libraries).run(|gpu| {
        let input = gpu.create_pipeline(&gpu.pipeline().part(ALL_PARTS[0]));
        for library in [input, vk::Pipeline::from_raw(0xbad)] {
            open(gpu)
                .bind_handle(gpu.create_whole_pipeline(linked(&[library], Default::default())))
                .draw();
        }
    });
}

fn open_in(gpu: &Gpu, layout: Layout, contents: vk::SubpassContents) -> Commands<'_> {
    if gpu.api == Api::Dynamic {
        let mut rendering = gpu
            .rendering()
            .with_flags(vk::RenderingFlags::from_raw((contents == SECONDARIES).into()));
        rendering.all().skip(2).for_each(|it| it.image_layout = layout);
        return gpu.begin_rendering(&rendering);
    }
    let mut pass = Pass::forward();
    pass.subpasses[0].depth = Some(reference(2, layout));
    gpu.primary().begin_pass_for(&gpu.build(&Scene::of(pass)).begin, contents)
}

fn writing(gpu: &Gpu) -> Pipeline {
    let keeps = vk::StencilOpState::default().write_mask(1);
    let state = vk::PipelineDepthStencilStateCreateInfo::default()
        .depth_test_enable(true)
        .depth_write_enable(true)
        .stencil_test_enable(true);
    Pipeline {
        depth_stencil: Some(state.front(keeps).back(keeps.depth_fail_op(vk::StencilOp::ZERO))),
        ..gpu.pipeline()
    }
}

#[test]
fn writes_to_a_read_only_aspect() {
    for (ending, read_only) in [
        ("None-06886", Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL),
        ("None-06887", Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL),
    ] {
        let layout = |gpu: &Gpu| gpu.pick(read_only, Layout::GENERAL);
        each(Api::V2, ending)
            .run(|gpu| _ = open_in(gpu, layout(gpu), INLINE).bind(&writing(gpu)).draw());
        Case::everywhere(&format!("vkCmdDraw-{ending}")).run(|gpu| {
            _ = open_in(gpu, layout(gpu), SECONDARIES)
                .execute(&[continuing(gpu, |_| ()).bind(&writing(gpu)).draw().finish()])
        });
    }
}

#[test]
fn depth_and_stencil_with_layouts_of_their_own() {
    let writable = [Layout::DEPTH_ATTACHMENT_OPTIMAL, Layout::STENCIL_ATTACHMENT_OPTIMAL];
    for (number, broken) in [
        ("06886", [Layout::DEPTH_READ_ONLY_OPTIMAL, writable[1]]),
        ("06887", [writable[0], Layout::STENCIL_READ_ONLY_OPTIMAL]),
    ] {
        Case::v2(&format!("vkCmdDraw-None-{number}")).run(|gpu| {
            let [depth, stencil] = gpu.pick(broken, writable);
            let (mut pass, mut given) = (Pass::forward(), reference(2, depth));
            chain(
                &mut given.p_next,
                vk::AttachmentReferenceStencilLayout::default().stencil_layout(stencil),
            );
            pass.subpasses[0].depth = Some(given);
            gpu.begin(&Scene::of(pass)).bind(&writing(gpu)).draw();
        });
    }
}

#[test]
fn any_dynamic_switch_turns_the_writes_off() {
    const BACK: usize = 2;
    let (depth, stencil) = (
        Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
        Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
    );
    let rows: [(_, _, _, _, &[usize], &[usize]); 7] = [
        ("06886", depth, Dynamic::DEPTH_WRITE_ENABLE, vkCmdSetDepthWriteEnable, &[1], &[0]),
        ("06886", depth, Dynamic::DEPTH_TEST_ENABLE, vkCmdSetDepthTestEnable, &[1], &[0]),
        (
            "06886",
            depth,
            Dynamic::RASTERIZER_DISCARD_ENABLE,
            vkCmdSetRasterizerDiscardEnable,
            &[0],
            &[1],
        ),
        (
            "06887",
            stencil,
            Dynamic::RASTERIZER_DISCARD_ENABLE,
            vkCmdSetRasterizerDiscardEnable,
            &[0],
            &[1],
        ),
        ("06887", stencil, Dynamic::STENCIL_TEST_ENABLE, vkCmdSetStencilTestEnable, &[1], &[0]),
        ("06887", stencil, Dynamic::STENCIL_OP, vkCmdSetStencilOp, &[BACK, 0, 1], &[BACK]),
        (
            "06887",
            stencil,
            Dynamic::STENCIL_WRITE_MASK,
            vkCmdSetStencilWriteMask,
            &[3, 0xff],
            &[3, 0],
        ),
    ];
    for (number, layout, state, command, on, off) in rows {
        let note = match state {
            Dynamic::RASTERIZER_DISCARD_ENABLE => "turns the writes on",
            _ => "with dynamic state, turns the writes on",
        };
        Case::everywhere(&format!("vkCmdDraw-None-{number}")).says(note).run(|gpu| {
            let commands = open_in(gpu, layout, INLINE)
                .bind(&Pipeline { dynamic: vec![state], ..writing(gpu) });
            commands.give_with(command, off).draw().give_with(command, gpu.pick(on, off)).draw();
        });
    }
}

#[test]
fn a_test_needs_a_format_even_where_attachments_may_be_unused() {
    for (ending, state, command, is_depth) in [
        ("pDepthAttachment-08964", Dynamic::DEPTH_TEST_ENABLE, vkCmdSetDepthTestEnable, true),
        (
            "pStencilAttachment-08965",
            Dynamic::STENCIL_TEST_ENABLE,
            vkCmdSetStencilTestEnable,
            false,
        ),
    ] {
        let lacking = || {
            let mut pipeline =
                Pipeline::default().with_dynamic(&[state, Dynamic::RASTERIZER_DISCARD_ENABLE]);
            let it = &mut pipeline.rendering;
            *if is_depth {
                &mut it.depth_attachment_format
            } else {
                &mut it.stencil_attachment_format
            } = Format::UNDEFINED;
            pipeline
        };
        each(Api::Dynamic, ending).enable(Feature::dynamicRenderingUnusedAttachments).run(|gpu| {
            let commands =
                open(gpu).bind(&lacking()).give_with(command, &[1]).set_discard(true).draw();
            commands.set_discard(false).give_with(command, &[gpu.pick(1, 0)]).draw();
        });
    }
}

#[test]
fn a_pipeline_dithers_as_its_pass_does() {
    for (ending, pass_dithers) in [("None-09642", true), ("None-09643", false)] {
        let case = each(Api::Dynamic, ending).enable(Feature::maintenance5);
        case.extension(Extension::VK_EXT_legacy_dithering).run(|gpu| {
            let (mut rendering, mut pipeline) = (gpu.rendering(), Pipeline::default());
            if pass_dithers {
                rendering.info.flags = vk::RenderingFlags::ENABLE_LEGACY_DITHERING_EXT;
            }
            if pass_dithers != gpu.is_broken {
                let flags = newer::PIPELINE_CREATE_2_ENABLE_LEGACY_DITHERING_BIT_EXT;
                chain(
                    &mut pipeline.info.p_next,
                    vk::PipelineCreateFlags2CreateInfoKHR::default().flags(flags),
                );
            }
            gpu.begin_rendering(&rendering).bind(&pipeline).draw();
        });
    }
}

#[test]
fn a_pipeline_that_fitted_one_pass_is_checked_anew_in_a_compatible_one() {
    Case::v2("vkCmdDraw-None-06886").run(|gpu| {
        let pipelines = [gpu.pipeline(), writing(gpu)].map(|it| gpu.create_pipeline(&it));
        let read_only = Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL;
        let commands = gpu.primary();
        for layout in [Layout::GENERAL, gpu.pick(read_only, Layout::GENERAL)] {
            let mut pass = Pass::forward();
            pass.subpasses[0].depth = Some(reference(2, layout));
            commands.begin_pass(&gpu.build(&Scene::of(pass)).begin);
            pipelines.iter().for_each(|it| _ = commands.bind_handle(*it).draw());
            commands.end_pass();
        }
    });
}

#[test]
fn a_pipeline_with_the_handle_of_one_that_fitted_is_checked_anew() {
    Case::v2("vkCmdDraw-None-06886").run(|gpu| {
        let mut pass = Pass::forward();
        let read_only = Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL;
        pass.subpasses[0].depth = Some(reference(2, read_only));
        let (built, commands) = (gpu.build(&Scene::of(pass)), gpu.fresh_primary());
        let pipelines = [(); 2].map(|()| gpu.create_pipeline(&gpu.pipeline()));
        let record = || {
            commands.start(&Default::default()).begin_pass(&built.begin);
            pipelines.iter().for_each(|it| _ = commands.bind_handle(*it).draw());
            commands.end_pass().finish();
        };
        (0..2).for_each(|_| record());

        let successor = gpu.pick(writing(gpu), gpu.pipeline());
        let info = gpu.with_code(successor.whole(), &successor.vertex, &successor.fragment);
        unsafe { gpu.device.destroy_pipeline(pipelines[1], None) };
        gpu.driver.reuse_handle(pipelines[1]);
        assert_eq!(gpu.create_whole_pipeline(info), pipelines[1]);
        record();
    });
}
