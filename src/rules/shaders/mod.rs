//! Shaders against the pass that they run in, and against the targets that their descriptors name.

mod attached;
mod colors;
mod descriptors;
mod images;
mod input_views;
mod inputs;
mod loops;
mod modes;
mod occasions;
mod outputs;
mod secondaries;

pub use secondaries::Executed;
use vk::GraphicsPipelineLibraryFlagsEXT as Part;

use super::draws::Draw;
use super::prelude::*;
use crate::model::descriptors::ImageWrite;
use crate::model::pipeline::Pipeline;
use crate::model::shaders::Shader;
pub use loops::drawn as loops_drawn;
use occasions::{Creation, Fragment, Shading};

pub struct Shaders;

impl Subject for Shaders {
    const TITLE: &str = "Shaders and descriptors";
    const SETS: &[Rules] = &[
        inputs::Declared::RULES,
        inputs::Created::RULES,
        inputs::Drawn::RULES,
        input_views::Views::RULES,
        outputs::Declared::RULES,
        outputs::Created::RULES,
        outputs::Drawn::RULES,
        colors::Written::RULES,
        modes::Stages::RULES,
        modes::Created::RULES,
        modes::Drawn::RULES,
        descriptors::Writes::RULES,
        images::Accesses::RULES,
        loops::Loops::RULES,
        secondaries::Loops::RULES,
    ];
}

/// `pipeline` has taken in its `libraries`.
pub fn pipeline_created(
    pipeline: &Pipeline,
    libraries: &[Shared<Pipeline>],
    device: &DeviceState,
    findings: &mut Findings,
) {
    let creation = Creation { pipeline, libraries };
    modes::Stages::check(creation, device, findings);
    let Some(shader) = pipeline.fragment_shader() else { return };
    let Some(interface) = shader.interface.as_deref() else { return };
    let fragment = Fragment { creation, interface };
    if creation.joins(Part::FRAGMENT_SHADER) {
        shader_created(pipeline.path, shader, device, findings);
    }
    inputs::Created::check(fragment, device, findings);
    outputs::Created::check(fragment, device, findings);
    modes::Created::check(fragment, device, findings);
    colors::created(fragment, device, findings);
}

/// A shader object, or a stage of the pipeline at `path`.
pub fn shader_created(path: Path, shader: &Shader, device: &DeviceState, findings: &mut Findings) {
    if let Some(interface) =
        shader.interface.as_deref().filter(|_| shader.stage == vk::ShaderStageFlags::FRAGMENT)
    {
        inputs::Declared::check((path, interface), device, findings);
        outputs::Declared::check((path, interface), device, findings);
    }
}

#[inline(always)]
pub fn descriptor_written(write: &ImageWrite, device: &DeviceState, findings: &mut Findings) {
    descriptors::Writes::check(write, device, findings);
}

/// By a draw, dispatch or trace.
#[inline]
pub fn accessed(access: &ShaderAccess, device: &DeviceState, findings: &mut Findings) {
    if access.is_certain {
        images::Accesses::check(access, device, findings);
    }
}

/// The shaders against the pass. What they reach through descriptors is left to `loops_drawn`.
#[inline]
pub fn drawn(draw: Draw, device: &DeviceState, findings: &mut Findings) {
    // A pipeline that was made for another pass would fail here in many ways.
    if findings.has_errors() {
        return;
    }
    if let Some(shading) = &Shading::of(&draw) {
        inputs::drawn(shading, device, findings);
        outputs::Drawn::check(shading, device, findings);
        modes::Drawn::check(shading, device, findings);
        colors::drawn(shading, device, findings);
    }
}
