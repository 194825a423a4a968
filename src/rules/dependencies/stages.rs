//! Stages that exist only with a feature.

use Feature::*;
use vk::PipelineStageFlags2 as Stage;

use crate::rules::prelude::*;

const HELP: &str = "remove the stage, or enable the feature";
const EMPTY_HELP: &str = "use VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT to wait for nothing and \
    VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT to hold back nothing, or enable synchronization2";
const TESSELLATION: Stage = Stage::from_raw(
    Stage::TESSELLATION_CONTROL_SHADER.as_raw() | Stage::TESSELLATION_EVALUATION_SHADER.as_raw(),
);

/// Declares the same rules for one of the two masks.
macro_rules! stage_rules {
    ($set:ident, $mask:literal) => {
        rule_table! { #[inline] $set: (&Dependency, End);
            Twins(concat!($mask, "04090")) => needs(Stage::GEOMETRY_SHADER, &[geometryShader]),
                "A dependency names the geometry stage, without its feature", HELP;
            Twins(concat!($mask, "04091")) => needs(TESSELLATION, &[tessellationShader]),
                "A dependency names a tessellation stage, without its feature", HELP;
            Twins(concat!($mask, "04092")) => needs(Stage::CONDITIONAL_RENDERING_EXT, &[conditionalRendering]),
                "A dependency names conditional rendering, without its feature", HELP;
            Twins(concat!($mask, "04093")) => needs(Stage::FRAGMENT_DENSITY_PROCESS_EXT, &[fragmentDensityMap]),
                "A dependency names the density map's stage, without its feature", HELP;
            Twins(concat!($mask, "04094")) => needs(Stage::TRANSFORM_FEEDBACK_EXT, &[transformFeedback]),
                "A dependency names transform feedback, without its feature", HELP;
            Twins(concat!($mask, "04095")) => needs(Stage::MESH_SHADER_EXT, &[meshShader]),
                "A dependency names the mesh stage, without its feature", HELP;
            Twins(concat!($mask, "04096")) => needs(Stage::TASK_SHADER_EXT, &[taskShader]),
                "A dependency names the task stage, without its feature", HELP;
            Twins(concat!($mask, "07318")) => needs(Stage::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR, &[attachmentFragmentShadingRate, shadingRateImage]),
                "A dependency names the shading rate's stage, without a feature for it", HELP;
            Twins(concat!($mask, "10754")) => needs(Stage::ACCELERATION_STRUCTURE_BUILD_KHR, &[accelerationStructure]),
                "A dependency names acceleration structure builds, without their feature", HELP;
            Twins(concat!($mask, "07949")) => needs_ray_tracing(),
                "A dependency names the ray tracing stage, without its feature", HELP;
            Twins(concat!($mask, "03937")) => has_a_stage(),
                "A dependency has an empty stage mask, without synchronization2", EMPTY_HELP;
        }
    };
}
stage_rules!(SourceStages, "VkSubpassDependency-srcStageMask-");
stage_rules!(DestinationStages, "VkSubpassDependency-dstStageMask-");

type Side<'a> = (&'a Dependency, End);

#[inline(always)]
fn needs(stages: Stage, features: &[Feature], side: Side, device: &DeviceState, out: &mut Out) {
    let named = side.0.scope(side.1).stages & stages;
    if !named.is_empty() && !features.iter().any(|feature| device.has(*feature)) {
        report(named, features[0], side, out);
    }
}

#[cold]
#[inline(never)]
fn report(named: Stage, feature: Feature, (dependency, end): Side, out: &mut Out) {
    out.report(format!("{} needs the {feature} feature", dependency.show_stages(named)))
        .field(dependency.stages_path(end), dependency.show_stages(dependency.scope(end).stages));
}

#[inline(always)]
fn needs_ray_tracing(side: Side, device: &DeviceState, out: &mut Out) {
    if !device.has_extension(Extension::VK_NV_ray_tracing) {
        needs(Stage::RAY_TRACING_SHADER_KHR, &[rayTracingPipeline], side, device, out);
    }
}

pub fn is_wrongly_empty((dependency, end): Side, device: &DeviceState) -> bool {
    dependency.scope(end).stages.is_empty()
        && !dependency.has_barrier
        && !device.has(synchronization2)
}

#[inline(always)]
fn has_a_stage(side: Side, device: &DeviceState, out: &mut Out) {
    if is_wrongly_empty(side, device) {
        out.report("an empty stage mask needs the synchronization2 feature")
            .field(side.0.stages_path(side.1), 0);
    }
}
