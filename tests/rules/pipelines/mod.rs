mod libraries;
mod state;

use vk::{
    DynamicState as Dynamic, GraphicsPipelineLibraryFlagsEXT as Part, ShaderStageFlags as Stages,
};

use crate::support::*;

fn id(ending: &str) -> String {
    format!("VkGraphicsPipelineCreateInfo-{ending}")
}

fn kinds(object: &str, dynamic: &str) -> Case {
    Case::kinds(&id(&format!("renderPass-{object}")), &id(&format!("renderPass-{dynamic}")))
}

fn spoil(mistake: impl Fn(&mut Pipeline)) -> impl Fn(&Gpu) {
    move |gpu| _ = gpu.create_pipeline(&gpu.spoil(gpu.pipeline(), &mistake))
}

#[test]
fn a_format_that_renders_only_in_linear_tiling_may_be_declared() {
    use vk::FormatFeatureFlags2 as Features;
    Case::dynamic(&id("renderPass-06582"))
        .enable(Feature::linearColorAttachment)
        .setup(|it| {
            let linear = it.pick(Features::empty(), Features::LINEAR_COLOR_ATTACHMENT_NV);
            it.profile.set_format_features(HDR, linear, Features::SAMPLED_IMAGE);
        })
        .run(|gpu| {
            let mut pipeline = gpu.pipeline();
            pipeline.colors[1] = HDR;
            gpu.create_pipeline(&pipeline);
        });
}

#[test]
fn the_pass_or_subpass_is_not_there() {
    Case::one(&id("renderPass-06603"))
        .run(spoil(|it| it.info.render_pass = vk::RenderPass::from_raw(0xbad)));
    Case::one(&id("pNext-12427")).run(spoil(|it| _ = chain(&mut it.info.p_next, it.rendering)));
    Case::one(&id("renderPass-06046")).run(spoil(|it| it.info.subpass = 1));
    Case::dynamic(&id("dynamicRendering-06576"))
        .enable_for_twin(Feature::dynamicRendering)
        .run(spoil(|_| ()));
}

#[test]
fn state_does_not_suit_the_attachments() {
    kinds("09028", "09033").run(spoil(|it| it.depth_stencil = None));
    kinds("09030", "09037").run(spoil(|it| it.blends = None));
    kinds("07609", "06055").run(spoil(|it| it.blends = Some(vec![false])));
    for twin in [None, Some(vec![false; 2])] {
        Case::dynamic(&id("renderPass-06055")).run(|gpu| {
            let (colors, blends) =
                (vec![Format::UNDEFINED; 2], gpu.pick(Some(vec![false]), twin.clone()));
            gpu.create_pipeline(&Pipeline { colors, blends, ..Pipeline::default() });
        });
    }
    kinds("06041", "06062")
        .setup(|it| {
            _ = it.profile.remove_format_features(
                it.pick(HDR, COLOR),
                vk::FormatFeatureFlags2::COLOR_ATTACHMENT_BLEND,
            )
        })
        .run(|gpu| {
            _ = gpu.create_pipeline(&Pipeline { blends: Some(vec![false, true]), ..gpu.pipeline() })
        });
    Case::one(&id("multisampledRenderToSingleSampled-06853")).run(|gpu| {
        let dynamic = gpu.pick(vec![], vec![Dynamic::RASTERIZATION_SAMPLES_EXT]);
        gpu.create_pipeline(&Pipeline { dynamic, ..gpu.pipeline_for(&Pass::multisampled(), 0) });
    });
}

#[test]
fn mixed_samples_let_a_pipeline_have_more_than_its_colors() {
    Case::one(&id("multisampledRenderToSingleSampled-06853"))
        .setup(|it| {
            _ = (!it.is_broken).then(|| it.extension(Extension::VK_NV_framebuffer_mixed_samples))
        })
        .run(|gpu| {
            let mut pipeline = gpu.pipeline_for(&Pass::deferred(), 1);
            pipeline.multisample.rasterization_samples = Samples::TYPE_4;
            gpu.create_pipeline(&pipeline);
        });
}

#[test]
fn stages_in_multiview() {
    for (case, stage, feature) in [
        (
            kinds("06047", "06057"),
            Stages::TESSELLATION_CONTROL,
            Feature::multiviewTessellationShader,
        ),
        (kinds("06048", "06058"), Stages::GEOMETRY, Feature::multiviewGeometryShader),
    ] {
        case.enable_for_twin(feature).run(|gpu| {
            let mut pipeline = if gpu.api == Api::Dynamic {
                gpu.pipeline()
            } else {
                gpu.pipeline_for(&Pass::forward().with_view_mask(0b10), 0)
            };
            pipeline.rendering.view_mask = 0b10;
            pipeline.stages.push(stage);
            gpu.create_pipeline(&pipeline);
        });
    }
}

#[test]
fn a_subpass_that_reads_whole_regions() {
    for (ending, broken) in [
        ("rasterizationSamples-04899", (Samples::TYPE_4, false)),
        ("sampleShadingEnable-04900", (Samples::TYPE_1, true)),
    ] {
        Case::one(&id(ending)).enable(Feature::customResolve).run(|gpu| {
            let ((samples, shades_samples), mut pass) =
                (gpu.pick(broken, (Samples::TYPE_1, false)), Pass::deferred());
            pass.attachments[1..].iter_mut().for_each(|it| it.samples = samples);
            pass.subpasses[1].flags = newer::SUBPASS_DESCRIPTION_FRAGMENT_REGION_BIT_EXT;
            let mut pipeline = gpu.pipeline_for(&pass, 1);
            pipeline.multisample.sample_shading_enable = shades_samples.into();
            gpu.create_pipeline(&pipeline);
        });
    }
}

#[test]
fn any_other_subpass_may_shade_samples() {
    Case::one(&id("sampleShadingEnable-04900")).enable(Feature::customResolve).run(|gpu| {
        let mut pass = Pass::deferred();
        pass.subpasses[gpu.pick(1, 0)].flags = newer::SUBPASS_DESCRIPTION_FRAGMENT_REGION_BIT_EXT;
        let mut pipeline = gpu.pipeline_for(&pass, 1);
        pipeline.multisample.sample_shading_enable = vk::TRUE;
        gpu.create_pipeline(&pipeline);
    });
}

#[test]
fn formats_for_dynamic_rendering() {
    const JUNK: Format = Format::from_raw(777);
    const LACKING: Format = Format::D16_UNORM_S8_UINT;
    const NONE: Format = Format::UNDEFINED;
    // With the id of the same mistake in the formats of a custom resolve, where that has one.
    for (number, of_resolve, [color, depth, stencil]) in [
        ("06580", None, [JUNK, NONE, NONE]),
        ("06582", Some("pColorAttachmentFormats-11510"), [DEPTH, NONE, NONE]),
        ("06583", None, [HDR, JUNK, NONE]),
        ("06584", None, [HDR, NONE, JUNK]),
        ("06585", Some("depthAttachmentFormat-11509"), [HDR, LACKING, NONE]),
        ("06586", Some("stencilAttachmentFormat-11512"), [HDR, NONE, LACKING]),
        ("06587", Some("depthAttachmentFormat-11508"), [HDR, STENCIL, STENCIL]),
        ("06588", Some("stencilAttachmentFormat-11511"), [HDR, DEPTH, DEPTH]),
        ("06589", Some("depthAttachmentFormat-11513"), [HDR, DEPTH, STENCIL]),
    ] {
        let case = |id: &str| {
            let feature = vk::FormatFeatureFlags2::DEPTH_STENCIL_ATTACHMENT;
            Case::dynamic(id)
                .setup(move |it| _ = it.profile.remove_format_features(LACKING, feature))
        };
        case(&id(&format!("renderPass-{number}"))).run(spoil(move |it| {
            it.colors[1] = color;
            it.rendering =
                it.rendering.depth_attachment_format(depth).stencil_attachment_format(stencil);
        }));
        if let Some(ending) = of_resolve {
            case(&format!("VkCustomResolveCreateInfoEXT-{ending}"))
                .enable(Feature::customResolve)
                .run(|gpu| {
                    let [color, depth, stencil] =
                        gpu.pick([color, depth, stencil], [HDR, DEPTH, NONE]);
                    gpu.create_pipeline(&gpu.pipeline().resolving(
                        false,
                        &[COLOR, color],
                        [depth, stencil],
                    ));
                });
        }
    }
    Case::dynamic("VkCustomResolveCreateInfoEXT-depthAttachmentFormat-11508")
        .enable(Feature::customResolve)
        .run(|gpu| {
            let depth_attachment_format = gpu.pick(STENCIL, DEPTH);
            let resolve =
                newer::CustomResolveCreateInfoEXT { depth_attachment_format, ..Default::default() };
            crate::secondaries::continuing(gpu, |it| _ = chain(&mut it.p_next, resolve));
        });
    Case::dynamic(&id("renderPass-06579")).run(spoil(|it| {
        _ = chain(
            &mut it.info.p_next,
            vk::PipelineRenderingCreateInfo { color_attachment_count: 2, ..it.rendering },
        )
    }));
    Case::dynamic(&id("renderPass-06578")).run(spoil(|it| it.rendering.view_mask = 1 << 8));
    Case::dynamic(&id("multiview-06577"))
        .disable(Feature::multiview)
        .run(spoil(|it| it.rendering.view_mask = 1));
    Case::dynamic("VkPipelineRenderingCreateInfo-colorAttachmentCount-09533")
        .also("VkCustomResolveCreateInfoEXT-colorAttachmentCount-11507")
        .enable(Feature::customResolve)
        .run(|gpu| {
            let colors = vec![NONE; gpu.pick(9, 8)];
            let pipeline = Pipeline::default().resolving(false, &colors, [NONE; 2]);
            gpu.create_pipeline(&Pipeline { colors, blends: None, ..pipeline });
        });
}

/// Everything that `parts` do not have is a wild pointer.
pub fn library(gpu: &Gpu, pipeline: &Pipeline, parts: Part) -> vk::Pipeline {
    let mut pipeline = pipeline.clone();
    if !parts.contains(Part::FRAGMENT_OUTPUT_INTERFACE) && pipeline.info.render_pass.is_null() {
        chain(
            &mut pipeline.info.p_next,
            vk::PipelineRenderingCreateInfo {
                color_attachment_count: 2,
                p_color_attachment_formats: wild(),
                ..Default::default()
            },
        );
    }
    let info = gpu.with_fragment_code(pipeline.whole(), &pipeline.fragment);
    let mut info = info.flags(vk::PipelineCreateFlags::LIBRARY_KHR);
    chain(&mut info.p_next, vk::GraphicsPipelineLibraryCreateInfoEXT::default().flags(parts));
    if !parts.contains(Part::PRE_RASTERIZATION_SHADERS) {
        info.p_rasterization_state = wild();
    }
    if !parts.intersects(Part::PRE_RASTERIZATION_SHADERS | Part::FRAGMENT_SHADER) {
        info.p_stages = wild();
    }
    if !parts.contains(Part::FRAGMENT_SHADER) {
        info.p_depth_stencil_state = wild();
    }
    if !parts.contains(Part::FRAGMENT_OUTPUT_INTERFACE) {
        info.p_color_blend_state = wild();
    }
    gpu.create_whole_pipeline(info)
}

#[test]
fn ignored_state_is_not_read() {
    Case::valid(ALL_APIS).run(|gpu| {
        let discarding = Pipeline { discards: true, colors: vec![DEPTH], ..gpu.pipeline() }.whole();
        let (p_multisample_state, p_depth_stencil_state, p_color_blend_state) =
            (wild(), wild(), wild());
        let pipeline = gpu.create_whole_pipeline(vk::GraphicsPipelineCreateInfo {
            p_multisample_state,
            p_depth_stencil_state,
            p_color_blend_state,
            ..discarding
        });
        gpu.primary().open(Opening::default()).bind_handle(pipeline).draw();

        let bare = Pass {
            subpasses: vec![Subpass {
                colors: vec![color(UNUSED)],
                depth: Some(depth(UNUSED)),
                ..Subpass::default()
            }],
            ..Pass::default()
        };
        let empty =
            Pipeline { colors: vec![], rendering: Default::default(), ..Pipeline::default() };
        let info = if gpu.api == Api::Dynamic { empty } else { gpu.pipeline_for(&bare, 0) }.whole();
        gpu.create_whole_pipeline(vk::GraphicsPipelineCreateInfo {
            p_depth_stencil_state,
            p_color_blend_state,
            ..info
        });

        let dynamic = vec![
            Dynamic::COLOR_BLEND_ENABLE_EXT,
            Dynamic::COLOR_BLEND_EQUATION_EXT,
            Dynamic::COLOR_WRITE_MASK_EXT,
        ];
        let blend = vk::PipelineColorBlendStateCreateInfo {
            attachment_count: 7,
            p_attachments: wild(),
            ..Default::default()
        };
        gpu.create_whole_pipeline(
            Pipeline { dynamic, ..gpu.pipeline() }.whole().color_blend_state(&blend),
        );
    });
}
