//! A pipeline that is created for dynamic rendering.

use super::shared::{self, BLEND_HELP, COUNT_HELP, GEOMETRY, STATE_HELP, TESSELLATION, VIEW_HELP};
use crate::model::pipeline::{Output, Pipeline, Pointer};
use crate::rules::limits::{color_count_fits, has_multiview, views_exist};
use crate::rules::prelude::*;

fn mask(pipeline: &Pipeline) -> (Path, u32) {
    (path!(pipeline.rendering_path(), viewMask), pipeline.view_mask)
}

rules!(
    #[inline]
    ForRendering,
    &Pipeline,
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-dynamicRendering-06576"),
        summary: "A pipeline has no pass, and dynamic rendering is off",
        help: "give it a pass, or enable the dynamicRendering feature",
        check: |pipeline, device, out| {
            if !device.has(Feature::dynamicRendering) {
                out.report("a pipeline without a pass needs the dynamicRendering feature")
                    .field(path!(pipeline.path, renderPass), &pipeline.pass);
            }
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-09035"),
        summary: "A fragment shader library for dynamic rendering has no depth/stencil state",
        help: STATE_HELP,
        check: |pipeline, _, out| {
            if pipeline.output.is_none() && pipeline.depth_stencil_state == Pointer::Missing {
                out.report("this library can't know whether its pass has depth or stencil")
                    .field(path!(pipeline.path, pDepthStencilState), Null);
            }
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-multiview-06577"),
        summary: "A pipeline has a view mask, without the multiview feature",
        help: "enable the multiview feature, or set the view mask to 0",
        check: |pipeline, device, out| has_multiview(mask(pipeline), device, out),
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06578"),
        summary: "A pipeline's view mask names a view beyond the device's limit",
        help: "use only the bits below maxMultiviewViewCount",
        check: |pipeline, device, out| views_exist(mask(pipeline), device, out),
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06057"),
        summary: "A pipeline with a view mask tessellates, without the feature",
        help: VIEW_HELP,
        check: |pipeline, device, out| shared::suits_multiview(
            TESSELLATION,
            pipeline.view_mask,
            pipeline,
            device,
            out
        ),
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06058"),
        summary: "A pipeline with a view mask has a geometry shader, without the feature",
        help: VIEW_HELP,
        check: |pipeline, device, out| shared::suits_multiview(
            GEOMETRY,
            pipeline.view_mask,
            pipeline,
            device,
            out
        ),
    },
);

rules!(
    #[inline]
    OutputForRendering,
    (&Pipeline, &Output),
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06579"),
        summary: "A pipeline counts color formats, but does not give them",
        help: "point pColorAttachmentFormats at that many formats",
        check: |(pipeline, output), _, out| {
            if output.lacks_formats {
                out.report("pColorAttachmentFormats is null or misaligned").field(
                    path!(pipeline.rendering_path(), colorAttachmentCount),
                    output.formats.color_count,
                );
            }
        },
    },
    Rule {
        ids: One("VkPipelineRenderingCreateInfo-colorAttachmentCount-09533"),
        summary: "A pipeline has more color formats than the device allows",
        help: "keep the count within maxColorAttachments",
        check: |(pipeline, output), device, out| {
            color_count_fits(
                (
                    path!(pipeline.rendering_path(), colorAttachmentCount),
                    output.formats.color_count,
                ),
                device,
                out,
            );
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-09033"),
        summary: "A pipeline has a depth or stencil format, but no state for it",
        help: STATE_HELP,
        check: |(pipeline, _), _, out| shared::has_depth_state(pipeline, out),
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-09037"),
        summary: "A pipeline has color formats, but no blend state",
        help: STATE_HELP,
        check: |(pipeline, _), _, out| shared::has_blend_state(pipeline, out),
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06055"),
        summary: "A pipeline has more or fewer blend states than color formats",
        help: COUNT_HELP,
        check: |(pipeline, output), _, out| shared::blends_each_color(
            pipeline,
            output.formats.color_count,
            out
        ),
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06062"),
        summary: "A pipeline blends a color format that can't be blended",
        help: BLEND_HELP,
        check: |(pipeline, output), device, out| {
            shared::blends_what_it_can(
                pipeline,
                |index| output.formats.of(Slot::Color(index)),
                device,
                out,
            );
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-09531"),
        summary: "A pipeline has input indices for more or fewer colors than it has formats",
        help: SAME_COUNT_HELP,
        check: |it @ (pipeline, _), _, out| {
            let holder = path!(pipeline.path, pNext(vk::RenderingInputAttachmentIndexInfoKHR));
            counts_each_color(holder, pipeline.mapping.inputs.as_ref().map(|it| it.count), it, out);
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-09532"),
        summary: "A pipeline has locations for more or fewer colors than it has formats",
        help: SAME_COUNT_HELP,
        check: |it @ (pipeline, _), _, out| {
            let holder = path!(pipeline.path, pNext(vk::RenderingAttachmentLocationInfoKHR));
            counts_each_color(
                holder,
                pipeline.mapping.locations.as_ref().map(|it| it.count),
                it,
                out,
            );
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-11504"),
        summary: "A pipeline has more or fewer colors to resolve to than to render to",
        help: SAME_COUNT_HELP,
        check: |it @ (pipeline, output), _, out| {
            let holder = path!(pipeline.path, pNext(newer::CustomResolveCreateInfoEXT));
            counts_each_color(
                holder,
                output.resolve_formats.as_ref().map(|it| it.color_count),
                it,
                out,
            );
        },
    },
);

const SAME_COUNT_HELP: &str = "give an element for each color attachment, used or not";

/// `count` is the `colorAttachmentCount` of the structure at `holder`, if that is chained.
#[inline]
fn counts_each_color(
    holder: Path,
    count: Option<u32>,
    (pipeline, output): (&Pipeline, &Output),
    out: &mut Out,
) {
    let colors = output.formats.color_count;
    if let Some(count) = count.filter(|it| *it != colors) {
        out.report(format!(
            "this structure counts {count}, but the pipeline has {}",
            counted(colors, "color attachment", "color attachments")
        ))
        .field(path!(holder, colorAttachmentCount), count)
        .field(path!(pipeline.rendering_path(), colorAttachmentCount), colors);
    }
}
