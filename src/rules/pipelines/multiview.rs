//! What multiview asks of a pipeline's mesh shader, viewports and scissors.

use super::shared::{self, VIEW_HELP};
use crate::model::pipeline::Pipeline;
use crate::rules::prelude::*;

/// Each rule has one id for a pipeline with a pass, and one for a pipeline without.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Object,
    Dynamic,
}

#[derive(Clone, Copy)]
enum Counted {
    Viewports,
    Scissors,
}

const MESH_HELP: &str = "use only the bits below maxMeshMultiviewViewCount";
const COUNT_HELP: &str =
    "give one for each view, up to the highest; multiviewPerViewViewports is enabled";

rule_table! { #[inline] Views: &Pipeline;
    One("VkGraphicsPipelineCreateInfo-renderPass-07064") => may_have_mesh(Kind::Object),
        "A pipeline has a mesh shader in a multiview subpass, without the feature", VIEW_HELP;
    One("VkGraphicsPipelineCreateInfo-renderPass-07720") => may_have_mesh(Kind::Dynamic),
        "A pipeline with a view mask has a mesh shader, without the feature", VIEW_HELP;
    One("VkGraphicsPipelineCreateInfo-renderPass-12325") => mesh_has_views(Kind::Object),
        "A pipeline has a mesh shader in a subpass with more views than such shaders can have", MESH_HELP;
    One("VkGraphicsPipelineCreateInfo-renderPass-12326") => mesh_has_views(Kind::Dynamic),
        "A pipeline has a mesh shader, and more views than such shaders can have", MESH_HELP;
    One("VkGraphicsPipelineCreateInfo-pDynamicStates-07730") => each_view_has(Counted::Viewports, Kind::Object),
        "A pipeline has fewer viewports than its pass's view masks reach", COUNT_HELP;
    One("VkGraphicsPipelineCreateInfo-pDynamicStates-07731") => each_view_has(Counted::Scissors, Kind::Object),
        "A pipeline has fewer scissors than its pass's view masks reach", COUNT_HELP;
    One("VkGraphicsPipelineCreateInfo-multiviewPerViewViewports-12249") => each_view_has(Counted::Viewports, Kind::Dynamic),
        "A pipeline has fewer viewports than its view mask reaches", COUNT_HELP;
    One("VkGraphicsPipelineCreateInfo-multiviewPerViewViewports-12250") => each_view_has(Counted::Scissors, Kind::Dynamic),
        "A pipeline has fewer scissors than its view mask reaches", COUNT_HELP;
}

/// The view mask of a pipeline of this kind with a mesh shader, and zero for any other.
#[inline]
fn mesh_mask(kind: Kind, pipeline: &Pipeline, device: &DeviceState) -> u32 {
    // The older extension has the same stage bit, and no such rules.
    if !pipeline.stages.contains(vk::ShaderStageFlags::MESH_EXT)
        || device.has_extension(Extension::VK_NV_mesh_shader)
    {
        return 0;
    }
    match kind {
        Kind::Object => pipeline.own_subpass().map_or(0, |it| it.view_mask),
        Kind::Dynamic => pipeline.view_mask,
    }
}

#[inline]
fn may_have_mesh(kind: Kind, pipeline: &Pipeline, device: &DeviceState, out: &mut Out) {
    let needs = (vk::ShaderStageFlags::MESH_EXT, Feature::multiviewMeshShader);
    shared::suits_multiview(needs, mesh_mask(kind, pipeline, device), pipeline, device, out);
}

#[inline]
fn mesh_has_views(kind: Kind, pipeline: &Pipeline, device: &DeviceState, out: &mut Out) {
    let Some(limits) = &device.properties.mesh_shader else { return };
    let (mask, limit) = (mesh_mask(kind, pipeline, device), limits.max_mesh_multiview_view_count);
    if layers_reached(mask) > limit && device.has(Feature::multiviewMeshShader) {
        out.report(format!("a mesh shader can't render view {}", layers_reached(mask) - 1))
            .field(path!(pipeline.path, pStages), pipeline.stages)
            .note(format!("the view mask is {mask:#x}"))
            .note(format!("maxMeshMultiviewViewCount is {limit}"));
    }
}

#[inline]
fn each_view_has(
    counted: Counted,
    kind: Kind,
    pipeline: &Pipeline,
    _: &DeviceState,
    out: &mut Out,
) {
    let state = path!(pipeline.path, pViewportState);
    let (count, at, noun) = match counted {
        Counted::Viewports => (pipeline.viewport_count, path!(state, viewportCount), "viewport"),
        Counted::Scissors => (pipeline.scissor_count, path!(state, scissorCount), "scissor"),
    };
    let Some(count) = count else { return };
    let (mask, holder) = match (kind, pipeline.pass.get()) {
        (Kind::Object, Some(pass)) => (
            pass.subpasses.iter().fold(0, |all, it| all | it.view_mask),
            "its pass's subpasses render",
        ),
        (Kind::Object, None) => return,
        (Kind::Dynamic, _) => (pipeline.view_mask, "it renders"),
    };
    if layers_reached(mask) > count {
        out.report(format!("view {} has no {noun}", layers_reached(mask) - 1))
            .field(at, count)
            .note(format!("{holder} the views {mask:#x}"))
            .object(&pipeline.pass);
    }
}
