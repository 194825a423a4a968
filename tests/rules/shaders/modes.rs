use super::*;
use crate::resolves::external;

const EARLY: Extra = Extra::Mode(ExecutionMode::EarlyFragmentTests);

fn having(extras: &[Extra]) -> Code {
    Code { extras: extras.into(), ..Code::default() }
}

/// The twin's shader lacks it.
fn spoiled(gpu: &Gpu, extra: Extra) -> Code {
    gpu.pick(having(&[extra]), Code::default())
}

fn for_tile_images(setup: &mut Setup) {
    setup
        .enable(Feature::shaderTileImageDepthReadAccess)
        .enable(Feature::shaderTileImageStencilReadAccess);
}

fn for_external_formats(setup: &mut Setup) {
    setup
        .enable(Feature::externalFormatResolve)
        .extension(Extension::VK_ANDROID_external_memory_android_hardware_buffer)
        .properties(vk::PhysicalDeviceExternalFormatResolvePropertiesANDROID::default());
}

/// For `external::rendering`.
fn with_external_format() -> Pipeline {
    let (colors, blends) = (vec![COLOR], Some(vec![false]));
    let mut pipeline =
        Pipeline { colors, blends, rendering: Default::default(), ..Pipeline::default() };
    chain(&mut pipeline.info.p_next, vk::ExternalFormatANDROID::default().external_format(1));
    pipeline
}

fn shading_samples(mut pipeline: Pipeline, fraction: f32) -> Pipeline {
    pipeline.multisample =
        pipeline.multisample.sample_shading_enable(true).min_sample_shading(fraction);
    pipeline
}

#[test]
fn multiview_picks_the_layer() {
    let layered = || having(&[Extra::BuiltIn(BuiltIn::Layer)]);
    created(OBJECT_APIS, "renderPass-06050").run(|gpu| {
        let pass = Pass::forward().with_view_mask(gpu.pick(0b11, 0));
        gpu.create_pipeline(&Pipeline { vertex: layered(), ..gpu.pipeline_for(&pass, 0) });
    });
    for is_linked in [false, true] {
        created(&[Api::Dynamic], "renderPass-06059").setup(for_libraries).run(|gpu| {
            let mut pipeline = Pipeline { vertex: layered(), ..Pipeline::default() };
            pipeline.rendering.view_mask = gpu.pick(0b11, 0);
            _ = if is_linked { link(gpu, &pipeline) } else { gpu.create_pipeline(&pipeline) };
        });
    }
    // A fragment shader's counts once it meets the stages before it.
    created(&[Api::Dynamic], "renderPass-06059")
        .setup(for_libraries)
        .says("with its libraries")
        .run(|gpu| {
            let mut pipeline = Pipeline { fragment: layered(), ..Pipeline::default() };
            pipeline.rendering.view_mask = gpu.pick(0b11, 0);
            link(gpu, &pipeline);
        });
}

#[test]
fn an_external_format_rules_out_rates_and_depth() {
    let rate = |gpu: &Gpu| spoiled(gpu, Extra::BuiltIn(BuiltIn::PrimitiveShadingRateKHR));
    let case = |api, ending| created(&[api], ending).setup(for_external_formats);
    case(Api::V2, "externalFormatResolve-09317").run(|gpu| {
        _ = gpu.create_pipeline(&Pipeline {
            vertex: rate(gpu),
            ..gpu.pipeline_for(&external::pass(true), 0)
        })
    });
    case(Api::Dynamic, "externalFormatResolve-09308").run(|gpu| {
        _ = gpu.create_pipeline(&Pipeline { vertex: rate(gpu), ..with_external_format() })
    });
    case(Api::Dynamic, "externalFormatResolve-09308")
        .setup(for_libraries)
        .run(|gpu| _ = link(gpu, &Pipeline { vertex: rate(gpu), ..with_external_format() }));
    for mode in [ExecutionMode::DepthReplacing, ExecutionMode::StencilRefReplacingEXT] {
        case(Api::Dynamic, "externalFormatResolve-09310").run(|gpu| {
            _ = gpu.create_pipeline(&Pipeline {
                fragment: spoiled(gpu, Extra::Mode(mode)),
                ..with_external_format()
            })
        });
    }
    drawn("colorAttachmentCount-09372")
        .setup(for_external_formats)
        .enable(Feature::shaderObject)
        .run(|gpu| {
            let code = spoiled(gpu, Extra::Mode(ExecutionMode::DepthReplacing));
            bind_objects(gpu.begin_rendering(&external::rendering(gpu, true)), &code).draw();
        });
}

#[test]
fn early_tests_are_not_in_rasterization_order() {
    created(&[Api::Dynamic], "flags-06591").enable(Feature::dynamicRenderingLocalRead).run(|gpu| {
        let flags = vk::PipelineDepthStencilStateCreateFlags::RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_EXT;
        let depth_stencil = Some(vk::PipelineDepthStencilStateCreateInfo::default().flags(flags));
        gpu.create_pipeline(&Pipeline { fragment: spoiled(gpu, EARLY), depth_stencil, ..Pipeline::default() });
    });
}

#[test]
fn tile_images_need_a_dynamic_pass_and_whole_pixels() {
    let read = Extra::TileRead(Aspect::DEPTH);
    created(OBJECT_APIS, "renderPass-08710").setup(for_tile_images).run(|gpu| {
        _ = gpu.create_pipeline(&Pipeline { fragment: spoiled(gpu, read), ..gpu.pipeline() })
    });
    Case::dynamic("RuntimeSpirv-minSampleShading-08732").setup(for_tile_images).run(|gpu| {
        let pipeline = Pipeline { fragment: having(&[read]), ..Pipeline::default() };
        gpu.create_pipeline(&shading_samples(pipeline, gpu.pick(0.5, 1.0)));
    });
}

#[test]
fn early_tests_write_nothing_that_is_read_from_the_tile() {
    for (aspect, [at_creation, at_draw], state) in [
        (Aspect::DEPTH, ["pStages-08711", "pDynamicStates-08715"], Dynamic::DEPTH_WRITE_ENABLE),
        (Aspect::STENCIL, ["pStages-08712", "pDynamicStates-08716"], Dynamic::STENCIL_WRITE_MASK),
    ] {
        let pipeline = |writes: bool| {
            let back = vk::StencilOpState::default().write_mask(writes.into());
            let state = vk::PipelineDepthStencilStateCreateInfo::default()
                .depth_write_enable(writes)
                .back(back);
            Pipeline {
                fragment: having(&[EARLY, Extra::TileRead(aspect)]),
                depth_stencil: Some(state),
                ..Pipeline::default()
            }
        };
        created(&[Api::Dynamic], at_creation)
            .setup(for_tile_images)
            .run(|gpu| _ = gpu.create_pipeline(&pipeline(gpu.is_broken)));
        drawn(at_draw).setup(for_tile_images).run(|gpu| {
            let commands = gpu
                .primary()
                .open(Opening::default())
                .bind(&Pipeline { dynamic: vec![state], ..pipeline(true) });
            let (value, faces) =
                (gpu.pick(1, 0), vk::StencilFaceFlags::FRONT_AND_BACK.as_raw() as usize);
            match aspect {
                Aspect::DEPTH => commands.give_with(Command::vkCmdSetDepthWriteEnable, &[value]),
                _ => commands.give_with(Command::vkCmdSetStencilWriteMask, &[faces, value]),
            }
            .draw();
        });
    }
}

#[test]
fn the_formats_have_the_samples_that_are_shaded() {
    created(&[Api::Dynamic], "renderPass-08744").run(|gpu| {
        let mut pipeline = shading_samples(Pipeline::default(), 1.0);
        pipeline.multisample.rasterization_samples = gpu.pick(Samples::TYPE_64, Samples::TYPE_4);
        gpu.create_pipeline(&pipeline);
    });
}

#[test]
fn fragment_regions_rule_out_sample_shading() {
    let capability = Extra::Capability(Capability::SampleRateShading);
    Case::one("RuntimeSpirv-SampleRateShading-06378").enable(Feature::customResolve).run(|gpu| {
        let mut pass = Pass::forward();
        pass.subpasses[0].flags = newer::SUBPASS_DESCRIPTION_FRAGMENT_REGION_BIT_EXT;
        gpu.create_pipeline(&Pipeline {
            fragment: spoiled(gpu, capability),
            ..gpu.pipeline_for(&pass, 0)
        });
    });
    let draw = |gpu: &Gpu, pipeline| {
        let rendering = gpu.rendering().with_flags(newer::RENDERING_FRAGMENT_REGION_BIT_EXT);
        gpu.begin_rendering(&rendering).bind(&pipeline).draw();
    };
    drawn("flags-11521")
        .enable(Feature::customResolve)
        .run(|gpu| draw(gpu, shading_samples(Pipeline::default(), gpu.pick(0.25, 0.0))));
    Case::dynamic("vkCmdDraw-flags-11521").enable(Feature::customResolve).run(|gpu| {
        let extras = [capability, Extra::BuiltIn(BuiltIn::SampleId)];
        draw(gpu, Pipeline { fragment: having(&extras[..gpu.pick(2, 1)]), ..Pipeline::default() });
    });
}
