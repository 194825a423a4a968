//! A graphics pipeline against the pass or the formats that it is created for.

mod colors;
mod dynamic;
mod libraries;
mod multiview;
mod ordering;
mod pass_object;
mod shader_objects;
mod shared;

pub use libraries::linked;
pub use shader_objects::shader_created;

use super::prelude::*;
use super::{declared_formats, mappings};
use crate::model::pipeline::Pipeline;

pub struct Pipelines;

impl Subject for Pipelines {
    const TITLE: &str = "Pipelines at creation";
    const SETS: &[Rules] = &[
        pass_object::PassObject::RULES,
        pass_object::InSubpass::RULES,
        dynamic::ForRendering::RULES,
        dynamic::OutputForRendering::RULES,
        declared_formats::OfPipeline::RULES,
        declared_formats::OfCustomResolve::RULES,
        colors::Colors::RULES,
        multiview::Views::RULES,
        ordering::Ordering::RULES,
        libraries::Links::RULES,
        shader_objects::Flags::RULES,
    ];

    /// A secondary declares the formats of a custom resolve with a pipeline's structure.
    #[inline]
    fn recording_begun(begin: &RecordingBegin, device: &DeviceState, findings: &mut Findings) {
        if let Some(formats) = begin.inheritance.as_ref().and_then(|it| it.resolve_formats.as_ref())
        {
            let holder =
                path!(pBeginInfo.pInheritanceInfo.pNext(newer::CustomResolveCreateInfoEXT));
            declared_formats::OfCustomResolve::check((holder, formats), device, findings);
        }
    }
}

pub fn created(pipeline: &Pipeline, device: &DeviceState, findings: &mut Findings) {
    if pipeline.parts.is_empty() {
        return;
    }
    multiview::Views::check(pipeline, device, findings);
    if !pipeline.depth_stencil_flags.is_empty()
        || pipeline.output.as_ref().is_some_and(|it| !it.blend_flags.is_empty())
    {
        ordering::Ordering::check(pipeline, device, findings);
    }
    if let Some(output) = &pipeline.output {
        colors::Colors::check((pipeline, output), device, findings);
    }
    if !pipeline.pass.is_null() {
        pass_object::PassObject::check(pipeline, device, findings);
        if let Some((pass, subpass)) =
            pipeline.pass.get().and_then(|it| Some((it, it.subpass(pipeline.subpass)?)))
        {
            pass_object::InSubpass::check((pipeline, pass, subpass), device, findings);
        }
        return;
    }
    dynamic::ForRendering::check(pipeline, device, findings);
    mappings::chained(pipeline.path, &pipeline.mapping, device, findings);
    if let Some(output) = &pipeline.output {
        dynamic::OutputForRendering::check((pipeline, output), device, findings);
        declared_formats::OfPipeline::check(
            (pipeline.rendering_path(), &output.formats),
            device,
            findings,
        );
        if let Some(formats) = &output.resolve_formats {
            let holder = path!(pipeline.path, pNext(newer::CustomResolveCreateInfoEXT));
            declared_formats::OfCustomResolve::check((holder, formats), device, findings);
        }
    }
}
