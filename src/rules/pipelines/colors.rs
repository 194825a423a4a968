//! A pipeline's own state for each color attachment, in either kind of pass.

use crate::model::pipeline::{Output, Pipeline};
use crate::rules::limits::{SHARED_EXPONENT_HELP, suits_advanced_blend};
use crate::rules::prelude::*;

fn color_count(pipeline: &Pipeline, output: &Output) -> u32 {
    pipeline
        .own_subpass()
        .map_or(output.formats.color_count, |it| position(it.of(Role::Color).len()))
}

rules!(
    #[inline]
    Colors,
    (&Pipeline, &Output),
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-None-09043"),
        summary: "A pipeline's write mask has only some components of a format with a shared exponent",
        help: SHARED_EXPONENT_HELP,
        check: |(pipeline, output), _, out| {
            let colors = &pipeline.switches.colors;
            for index in 0..color_count(pipeline, output).min(u32::BITS) {
                let format = pipeline.color_format(index);
                if colors.splits_shared_exponent(index, format) {
                    let (slot, format) = (Slot::Color(index), format.unwrap_or_default().show());
                    out.report(format!(
                        "{slot} is {format}, whose components can't be written apart"
                    ))
                    .field(
                        path!(pipeline.path, pColorBlendState.pAttachments[index].colorWriteMask),
                        colors.write_mask(index),
                    );
                }
            }
        },
    },
    Rule {
        ids: One("VkPipelineColorBlendAttachmentState-colorBlendOp-01410"),
        summary: "A pipeline has an advanced blend operation, and more colors than the device then allows",
        help: "use an ordinary operation, or a pass with fewer color attachments",
        check: |(pipeline, output), device, out| {
            if let Some(index) = output.first_advanced
                && let Some(finding) =
                    suits_advanced_blend(index, color_count(pipeline, output), device, out)
            {
                finding.field(
                    path!(pipeline.path, pColorBlendState.pAttachments[index].blendEnable),
                    true,
                );
            }
        },
    },
    Rule {
        ids: One("VkPipelineColorWriteCreateInfoEXT-attachmentCount-07608"),
        summary: "A pipeline has more or fewer write enables than blend states",
        help: "give one write enable for each color attachment, used or not",
        check: |(pipeline, output), _, out| {
            if let Some((own, needed)) = output.write_enable_count.zip(output.blend_count)
                && own != needed
            {
                let state = path!(pipeline.path, pColorBlendState);
                out.report(format!(
                    "the pipeline has {} for {}",
                    counted(own, "write enable", "write enables"),
                    counted(needed, "blend state", "blend states")
                ))
                .field(
                    path!(state, pNext(vk::PipelineColorWriteCreateInfoEXT).attachmentCount),
                    own,
                )
                .field(path!(state, attachmentCount), needed);
            }
        },
    },
);
