//! Checks that are the same for a pass object and for dynamic rendering.

use vk::ShaderStageFlags as Stages;

use crate::model::pipeline::{Output, Pipeline, Pointer};
use crate::rules::prelude::*;

pub const BLEND_HELP: &str =
    "set blendEnable to VK_FALSE for that attachment, or use a format that blends";
pub const COUNT_HELP: &str = "give one blend state for each color attachment, used or not";
pub const STATE_HELP: &str = "give the state, even if it only turns everything off";
pub const VIEW_HELP: &str = "enable the feature, or render each view in a pass of its own";

pub const TESSELLATION: (Stages, Feature) = (
    Stages::from_raw(
        Stages::TESSELLATION_CONTROL.as_raw() | Stages::TESSELLATION_EVALUATION.as_raw(),
    ),
    Feature::multiviewTessellationShader,
);
pub const GEOMETRY: (Stages, Feature) = (Stages::GEOMETRY, Feature::multiviewGeometryShader);

pub fn suits_multiview(
    (stages, feature): (Stages, Feature),
    mask: u32,
    pipeline: &Pipeline,
    device: &DeviceState,
    out: &mut Out,
) {
    let present = pipeline.stages & stages;
    if mask != 0 && !present.is_empty() && !device.has(feature) {
        out.report(format!("with multiview, {} needs the {feature} feature", present.show()))
            .field(path!(pipeline.path, pStages), pipeline.stages)
            .note(format!("the view mask is {mask:#x}"));
    }
}

pub fn blends_what_it_can(
    pipeline: &Pipeline,
    format_of: impl Fn(u32) -> Option<vk::Format>,
    device: &DeviceState,
    out: &mut Out,
) {
    let needed = vk::FormatFeatureFlags2::COLOR_ATTACHMENT_BLEND;
    for &index in pipeline.output.iter().flat_map(|it| &it.blended) {
        if let Some(format) = format_of(index).filter(|it| device.format_lacks(*it, needed)) {
            out.report(format!(
                "color attachment {index} is {}, which can't be blended",
                format.show()
            ))
            .field(path!(pipeline.path, pColorBlendState.pAttachments[index].blendEnable), true);
        }
    }
}

pub fn blends_each_color(pipeline: &Pipeline, colors: u32, out: &mut Out) {
    if let Some(count) =
        pipeline.output.as_ref().and_then(|it| it.blend_count).filter(|it| *it != colors)
    {
        let states = counted(count, "blend state", "blend states");
        out.report(format!(
            "the pipeline has {states} for {}",
            counted(colors, "color attachment", "color attachments")
        ))
        .field(path!(pipeline.path, pColorBlendState.attachmentCount), count)
        .object(&pipeline.pass);
    }
}

pub fn has_blend_state(pipeline: &Pipeline, out: &mut Out) {
    if let Some(Output { blend_state: Pointer::Missing, .. }) = pipeline.output {
        out.report("there are color attachments, but no blend state")
            .field(path!(pipeline.path, pColorBlendState), Null)
            .object(&pipeline.pass);
    }
}

pub fn has_depth_state(pipeline: &Pipeline, out: &mut Out) {
    if pipeline.depth_stencil_state == Pointer::Missing {
        out.report("there is a depth/stencil attachment, but no state for it")
            .field(path!(pipeline.path, pDepthStencilState), Null)
            .object(&pipeline.pass);
    }
}
