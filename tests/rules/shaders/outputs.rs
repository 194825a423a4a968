use vk::ColorComponentFlags as Mask;

use super::*;

const UINT: Format = Format::R8G8B8A8_UINT;

/// A pipeline whose color 1 has `format` and is fed by `output`.
fn feeding(gpu: &Gpu, format: Format, output: OutputUse, mask: Mask) -> Pipeline {
    let mut pass = Pass::forward();
    pass.attachments[1].format = format;
    let mut pipeline = match gpu.api {
        Api::Dynamic => Pipeline { colors: vec![COLOR, format], ..Pipeline::default() },
        _ => gpu.pipeline_for(&pass, 0),
    };
    pipeline.blend.color_write_mask = mask;
    pipeline.fragment.other_outputs = vec![output];
    pipeline
}

fn vector(components: u32) -> OutputUse {
    OutputUse { components, ..OutputUse::at(1) }
}

fn typed(scalar: Scalar) -> OutputUse {
    OutputUse { scalar, ..OutputUse::at(1) }
}

fn set_masks(commands: Commands<'_>, mask: Mask) -> Commands<'_> {
    commands.give_with(Command::vkCmdSetColorWriteMaskEXT, &[0, 2, address([mask; 2])])
}

#[test]
fn an_output_has_the_numeric_type_of_its_attachment() {
    use Scalar::*;
    for (format, wrong, right) in
        [(UINT, Float, Unsigned), (Format::R32_SINT, Unsigned, Signed), (HDR, Signed, Float)]
    {
        Case::everywhere("PASSLINT-output-type")
            .says("output \"output_1\" (location 1)")
            .says("color attachment 1")
            .run(|gpu| {
                gpu.create_pipeline(&feeding(
                    gpu,
                    format,
                    typed(gpu.pick(wrong, right)),
                    Mask::RGBA,
                ));
            });
    }
    let case = || Case::dynamic("PASSLINT-output-type");
    case().run(|gpu| {
        _ = gpu.create_pipeline(&feeding(gpu, UINT, typed(Float), gpu.pick(Mask::G, Mask::empty())))
    });
    case()
        .setup(for_libraries)
        .run(|gpu| _ = link(gpu, &feeding(gpu, gpu.pick(UINT, HDR), typed(Float), Mask::RGBA)));
    case().enable(Feature::dynamicRenderingLocalRead).run(|gpu| {
        let mut pipeline = feeding(gpu, UINT, typed(Float), Mask::RGBA);
        let locations = leak_slice(gpu.pick([0, 1], [1, 0]));
        chain(
            &mut pipeline.info.p_next,
            vk::RenderingAttachmentLocationInfoKHR::default().color_attachment_locations(locations),
        );
        gpu.create_pipeline(&pipeline);
    });
}

#[test]
fn an_output_has_what_the_write_mask_wants() {
    let case = || Case::everywhere("PASSLINT-output-unwritten");
    let create = |gpu: &Gpu, format, output, mask| {
        _ = gpu.create_pipeline(&feeding(gpu, format, output, mask))
    };
    case().says("never written").run(|gpu| {
        create(gpu, HDR, OutputUse { is_written: !gpu.is_broken, ..vector(4) }, Mask::RGBA)
    });
    case()
        .says("undefined alpha")
        .run(|gpu| create(gpu, HDR, vector(3), gpu.pick(Mask::RGBA, !Mask::A & Mask::RGBA)));
    case()
        .says("blue and alpha")
        .run(|gpu| create(gpu, gpu.pick(HDR, Format::R16G16_SFLOAT), vector(2), Mask::RGBA));
    // No output for an attachment, and no attachment for an output.
    case().run(|gpu| {
        create(gpu, HDR, OutputUse { location: gpu.pick(1, 2), ..vector(2) }, Mask::RGBA)
    });
    case().run(|gpu| {
        let discards = gpu.pick(false, true);
        gpu.create_pipeline(&Pipeline { discards, ..feeding(gpu, HDR, vector(2), Mask::RGBA) });
    });
    // The type of what is never written does not matter.
    case().run(|gpu| {
        let unwritten = OutputUse { is_written: false, ..typed(Scalar::Float) };
        create(gpu, UINT, gpu.pick(unwritten, typed(Scalar::Unsigned)), Mask::RGBA)
    });
}

#[test]
fn what_was_said_of_a_pipeline_is_not_said_again_at_its_draws() {
    // The masks of an earlier pipeline, which had more colors, change nothing.
    for earlier_masks in [&[][..], &[Mask::RGBA; 3]] {
        Case::everywhere("PASSLINT-output-unwritten").setup(for_dynamic_state).run(|gpu| {
            let commands = gpu.primary().open(Opening::default());
            if !earlier_masks.is_empty() {
                commands.set_masks(0, earlier_masks);
            }
            commands.bind(&feeding(gpu, HDR, vector(gpu.pick(3, 4)), Mask::RGBA)).draw();
        });
    }
}

#[test]
fn what_was_said_of_a_library_is_not_said_again_when_it_is_linked() {
    Case::everywhere("PASSLINT-output-unwritten").setup(for_libraries).run(|gpu| {
        let pipeline = feeding(gpu, HDR, vector(gpu.pick(3, 4)), Mask::RGBA);
        let [input, vertices, fragments, output] = ALL_PARTS;
        let libraries = [input | vertices, fragments | output]
            .map(|it| gpu.create_pipeline(&pipeline.clone().part(it)));
        gpu.create_whole_pipeline(linked(&libraries, Default::default()));
    });
}

#[test]
fn a_dynamic_write_mask_counts_at_the_draw() {
    Case::everywhere("PASSLINT-output-unwritten").setup(for_dynamic_state).run(|gpu| {
        let dynamic = vec![Dynamic::COLOR_WRITE_MASK_EXT];
        let commands =
            gpu.primary().bind(&Pipeline { dynamic, ..feeding(gpu, HDR, vector(2), Mask::RGBA) });
        gpu.assert_silent();
        set_masks(commands.open(Opening::default()), gpu.pick(Mask::B, Mask::G)).draw();
    });
    Case::dynamic("PASSLINT-output-type").setup(for_dynamic_state).run(|gpu| {
        let code = Code {
            other_outputs: vec![typed(gpu.pick(Scalar::Signed, Scalar::Float))],
            ..Code::default()
        };
        set_masks(bind_objects(gpu.primary().open(Opening::default()), &code), Mask::RGBA).draw();
    });
    Case::dynamic("PASSLINT-output-unwritten")
        .setup(for_dynamic_state)
        .enable(Feature::colorWriteEnable)
        .run(|gpu| {
            let dynamic = vec![Dynamic::COLOR_WRITE_MASK_EXT, Dynamic::COLOR_WRITE_ENABLE_EXT];
            let commands = gpu.primary().open(Opening::default()).set_write_enables(2);
            commands.bind(&Pipeline { dynamic, ..feeding(gpu, HDR, vector(2), Mask::RGBA) });
            set_masks(commands, gpu.pick(Mask::B, Mask::G)).draw();
        });
}

#[test]
fn the_locations_of_a_dynamic_pass_do_not_reach_a_later_pass_object() {
    let case = Case::v2("PASSLINT-output-type").setup(for_dynamic_state);
    case.enable(Feature::dynamicRenderingLocalRead).run(|gpu| {
        let colors = [COLOR; 2].map(|it| gpu.create_target(&Target::new(it)).attachment());
        let earlier = Rendering { colors: colors.into(), ..Rendering::default() };
        let commands = gpu.primary().begin_rendering(&earlier);
        crate::mappings::set_locations(commands, &[1, 0]).end_rendering();

        let mut pass = Pass::forward();
        pass.attachments[1].format = UINT;
        let output = typed(gpu.pick(Scalar::Float, Scalar::Unsigned));
        let pipeline =
            feeding(gpu, UINT, output, Mask::RGBA).with_dynamic(&[Dynamic::COLOR_WRITE_MASK_EXT]);
        commands.begin_pass(&gpu.build(&Scene::of(pass)).begin).bind(&pipeline);
        set_masks(commands, Mask::RGBA).draw();
    });
}

#[test]
fn a_custom_resolve_need_not_write_what_only_the_rendered_format_has() {
    const NARROW: Format = Format::R16G16_SFLOAT;
    Case::valid(&[Api::Dynamic]).setup(for_dynamic_state).enable(Feature::customResolve).run(
        |gpu| {
            let mut rendering = gpu
                .resolving(|it| if it.image.format == HDR { Target::new(NARROW) } else { it })
                .with_flags(newer::RENDERING_CUSTOM_RESOLVE_BIT_EXT);
            rendering.all().for_each(|it| it.resolve_mode = newer::RESOLVE_MODE_CUSTOM_BIT_EXT);
            let pipeline = feeding(gpu, HDR, vector(2), Mask::RGBA)
                .with_dynamic(&[Dynamic::COLOR_WRITE_MASK_EXT])
                .resolving(true, &[COLOR, NARROW], [DEPTH_STENCIL; 2]);
            let commands =
                gpu.begin_rendering(&rendering).give(Command::vkCmdBeginCustomResolveEXT);
            set_masks(commands.bind(&pipeline), Mask::RGBA).draw();
        },
    );
}

#[test]
fn outputs_stay_within_the_limits() {
    let limits =
        |gpu: &Gpu| unsafe { gpu.instance.get_physical_device_properties(gpu.physical) }.limits;
    for past in [0, 100] {
        Case::dynamic("RuntimeSpirv-Location-06272").run(|gpu| {
            let limit = limits(gpu).max_fragment_output_attachments;
            let fragment =
                Code { outputs: vec![gpu.pick(limit + past, limit - 1)], ..Code::default() };
            gpu.create_pipeline(&Pipeline { fragment, ..Pipeline::default() });
        });
    }
    Case::dynamic("RuntimeSpirv-Location-06428")
        .setup(|it| it.profile.limits.max_fragment_combined_output_resources = 4)
        .says("2 outputs, 1 storage image and 2 storage buffers")
        .run(|gpu| {
            let mut pipeline = Pipeline::default().writing_colors();
            pipeline.fragment.images = vec![Reach::Write.at(0, 0), Reach::Read.at(0, 1)];
            pipeline.fragment.extras = [2, gpu.pick(3, 2)].map(Extra::BufferWrite).into();
            let mut set = set_layout_for(&pipeline.fragment);
            set.bindings.extend([(vk::DescriptorType::STORAGE_BUFFER, 1); 2]);
            pipeline.info.layout = gpu.pipeline_layout(&[&set]);
            gpu.create_pipeline(&pipeline);
        });
}

#[test]
fn alpha_to_coverage_needs_an_alpha() {
    let code = |gpu: &Gpu| Code {
        other_outputs: vec![OutputUse { location: 0, ..vector(gpu.pick(3, 4)) }],
        ..Code::default()
    };
    let draw = |commands: Commands| {
        _ = commands.give_with(Command::vkCmdSetAlphaToCoverageEnableEXT, &[1]).draw()
    };
    created(ALL_APIS, "alphaToCoverageEnable-08891").run(|gpu| {
        let mut pipeline = Pipeline { fragment: code(gpu), ..gpu.pipeline() };
        pipeline.multisample.alpha_to_coverage_enable = vk::TRUE;
        gpu.create_pipeline(&pipeline);
    });
    drawn("alphaToCoverageEnable-08919").setup(for_dynamic_state).run(|gpu| {
        let dynamic = vec![Dynamic::ALPHA_TO_COVERAGE_ENABLE_EXT];
        let mut pipeline = Pipeline { fragment: code(gpu), dynamic, ..gpu.pipeline() };
        pipeline.multisample.alpha_to_coverage_enable = vk::TRUE;
        draw(gpu.primary().open(Opening::default()).bind(&pipeline));
    });
    drawn("alphaToCoverageEnable-08920")
        .setup(for_dynamic_state)
        .run(|gpu| draw(bind_objects(gpu.primary().open(Opening::default()), &code(gpu))));
}

#[test]
fn a_second_source_limits_the_outputs() {
    Case::each(draws(), "maxFragmentDualSrcAttachments-09239")
        .setup(|it| it.profile.limits.max_fragment_dual_src_attachments = 1)
        .run(|gpu| {
            let mut pipeline =
                Pipeline { blends: Some(vec![true, false]), ..gpu.pipeline() }.writing_colors();
            pipeline.blend.dst_color_blend_factor = vk::BlendFactor::ONE_MINUS_SRC1_COLOR;
            pipeline.fragment.outputs.truncate(gpu.pick(2, 1));
            gpu.primary().open(Opening::default()).bind(&pipeline).draw();
        });
}

#[test]
fn a_second_source_counts_only_where_it_is_blended() {
    use vk::BlendFactor as Factor;
    for twin in [(true, Factor::ONE), (false, Factor::SRC1_COLOR)] {
        Case::dynamic("vkCmdDraw-maxFragmentDualSrcAttachments-09239")
            .setup(|it| it.profile.limits.max_fragment_dual_src_attachments = 1)
            .run(|gpu| {
                let (blends, factor) = gpu.pick((true, Factor::SRC1_COLOR), twin);
                let mut pipeline = Pipeline { blends: Some(vec![blends, false]), ..gpu.pipeline() }
                    .writing_colors();
                pipeline.blend.dst_color_blend_factor = factor;
                gpu.primary().open(Opening::default()).bind(&pipeline).draw();
            });
    }
}

#[test]
fn a_color_that_is_written_has_a_format() {
    let mask = |gpu: &Gpu| gpu.pick(Mask::R, Mask::empty());
    drawn("pColorAttachments-08963").enable(Feature::dynamicRenderingUnusedAttachments).run(
        |gpu| {
            let pipeline = feeding(gpu, Format::UNDEFINED, vector(4), mask(gpu));
            gpu.primary().open(Opening::default()).bind(&pipeline).draw();
        },
    );
    drawn("pColorAttachments-11539")
        .enable(Feature::customResolve)
        .enable(Feature::dynamicRenderingUnusedAttachments)
        .run(|gpu| {
            let mut rendering =
                gpu.resolving(|it| it).with_flags(newer::RENDERING_CUSTOM_RESOLVE_BIT_EXT);
            rendering.all().for_each(|it| it.resolve_mode = newer::RESOLVE_MODE_CUSTOM_BIT_EXT);
            let mut pipeline = feeding(gpu, HDR, vector(4), mask(gpu));
            let resolve = newer::CustomResolveCreateInfoEXT {
                custom_resolve: vk::TRUE,
                color_attachment_count: 2,
                p_color_attachment_formats: leak_all([COLOR, Format::UNDEFINED]),
                ..Default::default()
            };
            chain(&mut pipeline.info.p_next, resolve);
            gpu.begin_rendering(&rendering)
                .give(Command::vkCmdBeginCustomResolveEXT)
                .bind(&pipeline)
                .draw();
        });
}

#[test]
fn a_secondary_needs_no_format_for_a_color_that_is_not_resolved() {
    const RESOLVED: [Format; 2] = [COLOR, Format::UNDEFINED];
    Case::valid(&[Api::Dynamic]).enable(Feature::customResolve).run(|gpu| {
        let resolve = newer::CustomResolveCreateInfoEXT {
            custom_resolve: vk::TRUE,
            color_attachment_count: 2,
            p_color_attachment_formats: leak_all(RESOLVED),
            ..Default::default()
        };
        let secondary = crate::secondaries::continuing(gpu, |it| {
            it.rendering.flags = newer::RENDERING_CUSTOM_RESOLVE_BIT_EXT;
            chain(&mut it.p_next, resolve);
        });
        let pipeline = feeding(gpu, HDR, vector(4), Mask::RGBA);
        secondary.bind(&pipeline.resolving(true, &RESOLVED, [Format::UNDEFINED; 2])).draw();
    });
}
