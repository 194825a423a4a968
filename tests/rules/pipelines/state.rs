use vk::{
    PipelineColorBlendStateCreateFlags as BlendFlags,
    PipelineDepthStencilStateCreateFlags as DepthFlags, SubpassDescriptionFlags as SubpassFlags,
};

use super::*;

type BlendState = vk::PipelineColorBlendStateCreateInfo<'static>;

/// For `pass`, or for a dynamic pass with the formats and view mask of its first subpass.
fn pipeline_for(gpu: &Gpu, pass: &Pass) -> Pipeline {
    if gpu.api != Api::Dynamic {
        return gpu.pipeline_for(pass, 0);
    }
    let mut pipeline = Pipeline::default();
    pipeline.colors[1] = pass.attachments[1].format;
    pipeline.rendering.view_mask = pass.subpasses[0].view_mask;
    pipeline
}

fn create_with(gpu: &Gpu, pipeline: &Pipeline, change: impl FnOnce(&mut BlendState)) {
    let info = gpu.with_shaders(pipeline.whole());
    let mut state = unsafe { *info.p_color_blend_state };
    change(&mut state);
    gpu.create_whole_pipeline(info.color_blend_state(&state));
}

#[test]
fn state_for_each_color() {
    Case::everywhere(&id("None-09043")).says("pAttachments[1].colorWriteMask").run(|gpu| {
        let mut pass = Pass::forward();
        pass.attachments[1].format = Format::E5B9G9R9_UFLOAT_PACK32;
        let mut pipeline = pipeline_for(gpu, &pass);
        pipeline.blend.color_write_mask = vk::ColorComponentFlags::RGBA;
        gpu.create_pipeline(&pipeline);
        pipeline.blend.color_write_mask = vk::ColorComponentFlags::G;
        gpu.create_pipeline(
            &pipeline.with_dynamic(gpu.pick(&[], &[Dynamic::COLOR_WRITE_MASK_EXT])),
        );
    });
    Case::everywhere("VkPipelineColorWriteCreateInfoEXT-attachmentCount-07608")
        .enable(Feature::colorWriteEnable)
        .run(|gpu| {
            let enables = leak_slice(vec![vk::TRUE; gpu.pick(1, 2)]);
            let enables =
                vk::PipelineColorWriteCreateInfoEXT::default().color_write_enables(enables);
            create_with(gpu, &gpu.pipeline(), |it| _ = chain(&mut it.p_next, enables));
        });
    let limits = vk::PhysicalDeviceBlendOperationAdvancedPropertiesEXT::default();
    Case::everywhere("VkPipelineColorBlendAttachmentState-colorBlendOp-01410")
        .extension(Extension::VK_EXT_blend_operation_advanced)
        .setup(move |it| {
            _ = it.properties(limits.advanced_blend_max_color_attachments(it.pick(1, 2)))
        })
        .run(|gpu| {
            let mut pipeline = Pipeline { blends: Some(vec![false, true]), ..gpu.pipeline() };
            pipeline.blend = pipeline
                .blend
                .color_blend_op(vk::BlendOp::MULTIPLY_EXT)
                .alpha_blend_op(vk::BlendOp::MULTIPLY_EXT);
            gpu.create_pipeline(
                &pipeline.clone().with_dynamic(&[Dynamic::COLOR_BLEND_EQUATION_EXT]),
            );
            gpu.create_pipeline(&pipeline);
        });
}

#[test]
fn a_sample_count_without_attachments() {
    Case::one(&id("subpass-00758")).run(|gpu| {
        let subpass = Subpass { colors: vec![color(UNUSED)], ..Subpass::default() };
        let mut pipeline =
            gpu.pipeline_for(&Pass { subpasses: vec![subpass], ..Pass::default() }, 0);
        pipeline.multisample.rasterization_samples = gpu.pick(Samples::TYPE_16, Samples::TYPE_4);
        gpu.create_pipeline(&pipeline);
    });
}

#[test]
fn access_in_rasterization_order() {
    const FEATURE: Feature = Feature::rasterizationOrderColorAttachmentAccess;
    let colors = BlendFlags::RASTERIZATION_ORDER_ATTACHMENT_ACCESS_EXT;
    let of_colors = SubpassFlags::RASTERIZATION_ORDER_ATTACHMENT_COLOR_ACCESS_EXT;
    let create = |gpu: &Gpu, subpass, (blend, depth)| {
        let mut pass = Pass::forward();
        pass.subpasses[0].flags = subpass;
        let depth_stencil = Some(vk::PipelineDepthStencilStateCreateInfo::default().flags(depth));
        create_with(gpu, &Pipeline { depth_stencil, ..pipeline_for(gpu, &pass) }, |it| {
            it.flags = blend
        });
    };
    let rows = [
        ("09527", "flags-06482", of_colors, (colors, DepthFlags::empty())),
        (
            "09528",
            "None-09526",
            SubpassFlags::RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_EXT,
            (BlendFlags::empty(), DepthFlags::RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_EXT),
        ),
        (
            "09529",
            "None-09526",
            SubpassFlags::RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_EXT,
            (BlendFlags::empty(), DepthFlags::RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_EXT),
        ),
    ];
    let all = rows.iter().fold(SubpassFlags::empty(), |all, it| all | it.2);
    for (object, dynamic, needed, asked) in rows {
        Case::kinds(&id(&format!("renderPass-{object}")), &id(dynamic))
            .enable(FEATURE)
            .enable_for_twin(Feature::dynamicRenderingLocalRead)
            .run(|gpu| create(gpu, gpu.pick(all & !needed, needed), asked));
    }
    Case::one("VkPipelineColorBlendStateCreateInfo-rasterizationOrderColorAttachmentAccess-06465")
        .enable_for_twin(FEATURE)
        .run(|gpu| create(gpu, of_colors, rows[0].3));
}

#[test]
fn a_mesh_shader_in_multiview() {
    let create = |gpu: &Gpu, mask| {
        let pipeline = pipeline_for(gpu, &Pass::forward().with_view_mask(mask));
        let stages = vec![Stages::MESH_EXT, Stages::FRAGMENT];
        gpu.create_whole_pipeline(Pipeline { stages, ..pipeline }.whole());
    };
    let limits =
        vk::PhysicalDeviceMeshShaderPropertiesEXT::default().max_mesh_multiview_view_count(2);
    let case =
        |object, dynamic| kinds(object, dynamic).enable(Feature::meshShader).properties(limits);
    case("07064", "07720")
        .enable_for_twin(Feature::multiviewMeshShader)
        .run(|gpu| create(gpu, 0b10));
    case("12325", "12326")
        .enable(Feature::multiviewMeshShader)
        .run(|gpu| create(gpu, gpu.pick(0b100, 0b10)));
    Case::valid(ALL_APIS).extension(Extension::VK_NV_mesh_shader).run(|gpu| create(gpu, 0b100));
}

#[test]
fn each_view_has_a_viewport_and_a_scissor() {
    for (object, dynamic, state, counts) in [
        ("07730", "12249", Dynamic::VIEWPORT_WITH_COUNT, [2, 3]),
        ("07731", "12250", Dynamic::SCISSOR_WITH_COUNT, [3, 2]),
    ] {
        Case::kinds(
            &id(&format!("pDynamicStates-{object}")),
            &id(&format!("multiviewPerViewViewports-{dynamic}")),
        )
        .enable(Feature::multiviewPerViewViewports)
        .run(|gpu| {
            let pipeline = pipeline_for(gpu, &Pass::deferred().with_view_mask(0b101));
            let [viewport_count, scissor_count] = counts;
            let viewports = vk::PipelineViewportStateCreateInfo {
                viewport_count,
                scissor_count,
                ..Default::default()
            };
            let discarding = Pipeline { discards: true, ..pipeline.clone() }.whole();
            gpu.create_whole_pipeline(vk::GraphicsPipelineCreateInfo {
                p_viewport_state: wild(),
                ..discarding
            });
            let info = gpu.with_shaders(pipeline.with_dynamic(&[state][gpu.pick(1, 0)..]).whole());
            gpu.create_whole_pipeline(info.viewport_state(&viewports));
        });
    }
}

#[test]
fn a_shader_object_for_a_rate_attachment() {
    use vk::ShaderCreateFlagsEXT as Flags;
    for ([of_stage, of_feature], flag, feature) in [
        (
            ["08486", "08487"],
            Flags::FRAGMENT_SHADING_RATE_ATTACHMENT,
            Feature::attachmentFragmentShadingRate,
        ),
        (["08488", "08489"], Flags::FRAGMENT_DENSITY_MAP_ATTACHMENT, Feature::fragmentDensityMap),
    ] {
        let case = |number| {
            Case::dynamic(&format!("VkShaderCreateInfoEXT-flags-{number}")).setup(for_dynamic_state)
        };
        let create = |gpu: &Gpu, stage| {
            _ = gpu.create_shader(gpu.shader_info(stage, &Code::default(), &[]).flags(flag))
        };
        case(of_stage)
            .enable(feature)
            .run(|gpu| create(gpu, gpu.pick(Stages::VERTEX, Stages::FRAGMENT)));
        case(of_feature).enable_for_twin(feature).run(|gpu| create(gpu, Stages::FRAGMENT));
    }
}
