//! A pipeline against the pass object that it is created for.

use vk::GraphicsPipelineLibraryFlagsEXT as Part;

use super::shared::{self, BLEND_HELP, COUNT_HELP, GEOMETRY, STATE_HELP, TESSELLATION, VIEW_HELP};
use crate::model::pipeline::Pipeline;
use crate::rules::limits::suits_no_attachments;
use crate::rules::prelude::*;

rules!(
    #[inline]
    PassObject,
    &Pipeline,
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06603"),
        summary: "A pipeline is created for a pass that does not exist",
        help: "create the pipeline while its pass is alive; the pass may be destroyed afterwards",
        check: |pipeline, _, out| pass_exists(false, pipeline, out),
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-flags-06643"),
        summary: "A pipeline library is created for a pass that does not exist",
        help: "create the library while its pass is alive; the pass may be destroyed afterwards",
        check: |pipeline, _, out| pass_exists(true, pipeline, out),
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-pNext-12427"),
        summary: "A pipeline is created both for a pass object and for dynamic rendering",
        help: "take VkPipelineRenderingCreateInfo out of the chain, or set renderPass to VK_NULL_HANDLE",
        check: |pipeline, _, out| {
            if pipeline.has_rendering_info {
                out.report(
                    "a VkPipelineRenderingCreateInfo is chained, but the pipeline has a pass",
                )
                .field(path!(pipeline.path, renderPass), &pipeline.pass);
            }
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06046"),
        summary: "A pipeline is created for a subpass that its pass does not have",
        help: "use an index below the pass's subpassCount",
        check: |pipeline, _, out| {
            if let Some(pass) =
                pipeline.pass.get().filter(|it| pipeline.subpass >= it.subpass_count)
            {
                out.report(format!("the pass has no subpass {}", pipeline.subpass))
                    .field(path!(pipeline.path, subpass), pipeline.subpass)
                    .field(path!(pipeline.path, renderPass), pass)
                    .note(format!("its subpassCount is {}", pass.subpass_count));
            }
        },
    },
);

rules!(
    #[inline]
    InSubpass,
    (&Pipeline, &Shared<RenderPass>, &Subpass),
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06041"),
        summary: "A pipeline blends a subpass's attachment whose format can't be blended",
        help: BLEND_HELP,
        check: |(pipeline, pass, subpass), device, out| {
            let format_of = |index| pass.color_format(subpass, index);
            shared::blends_what_it_can(pipeline, format_of, device, out);
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-07609"),
        summary: "A pipeline has more or fewer blend states than its subpass has colors",
        help: COUNT_HELP,
        check: |(pipeline, _, subpass), _, out| {
            shared::blends_each_color(pipeline, position(subpass.of(Role::Color).len()), out);
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-09028"),
        summary: "A pipeline has no depth/stencil state, though its subpass has that attachment",
        help: STATE_HELP,
        check: |(pipeline, ..), _, out| shared::has_depth_state(pipeline, out),
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-09030"),
        summary: "A pipeline has no blend state, though its subpass has color attachments",
        help: STATE_HELP,
        check: |(pipeline, ..), _, out| shared::has_blend_state(pipeline, out),
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06047"),
        summary: "A pipeline tessellates in a multiview subpass, without the feature",
        help: VIEW_HELP,
        check: |(pipeline, _, subpass), device, out| {
            shared::suits_multiview(TESSELLATION, subpass.view_mask, pipeline, device, out);
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06048"),
        summary: "A pipeline has a geometry shader in a multiview subpass, without the feature",
        help: VIEW_HELP,
        check: |(pipeline, _, subpass), device, out| {
            shared::suits_multiview(GEOMETRY, subpass.view_mask, pipeline, device, out);
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-multisampledRenderToSingleSampled-06853"),
        summary: "A pipeline has another sample count than its subpass's attachments",
        help: "set rasterizationSamples to the attachments' count; when MSAA is switched, both must follow",
        check: |it @ (pipeline, ..), device, out| {
            if pipeline.output.is_some()
                && !device.mixes_samples()
                && !device.has(Feature::multisampledRenderToSingleSampled)
            {
                samples_agree([Role::Color, Role::DepthStencil], it, out);
            }
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06854"),
        summary: "A pipeline has another sample count than its subpass renders single-sampled attachments at",
        help: "use the rasterizationSamples of the subpass's VkMultisampledRenderToSingleSampledInfoEXT",
        check: |(pipeline, pass, subpass), _, out| {
            if let Some((own, needed)) = pipeline.switches.samples.zip(subpass.single_sampled_at())
                && own != needed
                && pipeline.output.is_some()
            {
                out.report(format!("subpass {} renders at {}", subpass.index, needed.show()))
                    .field(path!(pipeline.path, pMultisampleState.rasterizationSamples), own)
                    .field(path!(pipeline.path, renderPass), pass);
            }
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-subpass-00758"),
        summary: "A pipeline for a subpass without attachments has a sample count that the device lacks",
        help: "set rasterizationSamples to one of framebufferNoAttachmentsSampleCounts",
        check: |(pipeline, pass, subpass), device, out| {
            if let Some(own) = pipeline.switches.samples.filter(|_| pipeline.output.is_some())
                && let Some(finding) =
                    suits_no_attachments(own, || subpass.renders_nothing(), device, out)
            {
                finding
                    .field(path!(pipeline.path, pMultisampleState.rasterizationSamples), own)
                    .field(path!(pipeline.path, renderPass), pass);
            }
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-rasterizationSamples-04899"),
        summary: "A pipeline that reads whole fragment regions has another sample count than its inputs",
        help: "set rasterizationSamples to the inputs' count",
        check: |it @ (pipeline, _, subpass), _, out| {
            if reads_regions(pipeline, subpass) {
                samples_agree([Role::Input], it, out);
            }
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-sampleShadingEnable-04900"),
        summary: "A pipeline that reads whole fragment regions shades each sample",
        help: "set sampleShadingEnable to VK_FALSE",
        check: |(pipeline, pass, subpass), _, out| {
            if reads_regions(pipeline, subpass) && pipeline.shades_samples {
                out.report(format!(
                    "subpass {} reads whole regions, so samples can't be shaded apart",
                    subpass.index
                ))
                .field(path!(pipeline.path, pMultisampleState.sampleShadingEnable), true)
                .field(path!(pipeline.path, renderPass), pass);
            }
        },
    },
);

fn pass_exists(is_library: bool, pipeline: &Pipeline, out: &mut Out) {
    if matches!(pipeline.pass, Lookup::Missing(_)) && pipeline.names_parts == is_library {
        out.report("this pass was destroyed, or never created on this device")
            .field(path!(pipeline.path, renderPass), &pipeline.pass);
    }
}

fn reads_regions(pipeline: &Pipeline, subpass: &Subpass) -> bool {
    pipeline.has(Part::FRAGMENT_SHADER)
        && subpass.flags.contains(newer::SUBPASS_DESCRIPTION_FRAGMENT_REGION_BIT_EXT)
}

fn samples_agree(
    roles: impl IntoIterator<Item = Role>,
    (pipeline, pass, subpass): (&Pipeline, &Shared<RenderPass>, &Subpass),
    out: &mut Out,
) {
    let Some(samples) = pipeline.switches.samples else { return };
    let mut attachments = roles.into_iter().flat_map(|role| pass.described(subpass.of(role)));
    if let Some((_, it)) = attachments.find(|(_, it)| it.samples != samples) {
        out.report(format!(
            "subpass {} uses attachment {} with {}",
            subpass.index,
            it.index,
            it.samples.show()
        ))
        .field(path!(pipeline.path, pMultisampleState.rasterizationSamples), samples)
        .field(path!(pipeline.path, renderPass), pass);
    }
}
