//! The two moments at which a shader meets its pass: the creation of a pipeline, and a draw.

use vk::GraphicsPipelineLibraryFlagsEXT as Part;

use crate::finding::Draft;
use crate::model::pipeline::{Pipeline, Switches};
use crate::rules::draws::Draw;
use crate::rules::prelude::*;
use crate::shader::{Interface, Mark};

pub const SHADER_AND_OUTPUT: Part =
    Part::from_raw(Part::FRAGMENT_SHADER.as_raw() | Part::FRAGMENT_OUTPUT_INTERFACE.as_raw());

#[derive(Clone, Copy)]
pub struct Creation<'a> {
    /// With the parts of its libraries.
    pub pipeline: &'a Pipeline,
    pub libraries: &'a [Shared<Pipeline>],
}

impl<'a> Creation<'a> {
    /// Whether all of `parts` come together here for the first time. A rule on them is checked then.
    pub fn joins(self, parts: Part) -> bool {
        self.pipeline.parts.contains(parts)
            && !self.libraries.iter().any(|it| it.parts.contains(parts))
    }

    pub fn subpass(self) -> Option<(&'a Shared<RenderPass>, &'a Subpass)> {
        let pass = self.pipeline.pass.get()?;
        Some((pass, pass.subpass(self.pipeline.subpass)?))
    }

    /// Reports with the value of a field, which may have come from a library.
    #[cold]
    #[inline(never)]
    pub fn report<'o>(
        self,
        message: impl Into<String>,
        (path, value): (Path, impl Show),
        out: &'o mut Out,
    ) -> &'o mut Draft {
        let finding = out.report(message);
        if self.libraries.is_empty() {
            return finding.field(path, value);
        }
        for library in self.libraries {
            finding.object(library);
        }
        finding.note(format!("with its libraries, {path} is {}", value.show()))
    }

    pub fn subpass_field(self) -> (Path, u32) {
        (path!(self.pipeline.path, subpass), self.pipeline.subpass)
    }

    pub fn pass_field(self) -> (Path, &'a Lookup<RenderPass>) {
        (path!(self.pipeline.path, renderPass), &self.pipeline.pass)
    }
}

/// A pipeline that is created, and the interface of its fragment shader.
#[derive(Clone, Copy)]
pub struct Fragment<'a> {
    pub creation: Creation<'a>,
    pub interface: &'a Interface,
}

/// A fragment shader by itself, and the create info that gives it.
pub type Declaration<'a> = (Path, &'a Interface);

#[cold]
#[inline(never)]
pub fn report_declared<'o>(path: Path, message: String, out: &'o mut Out) -> &'o mut Draft {
    out.report(message).note(format!("it is in the fragment shader of {path}"))
}

/// A draw that is certain to rasterize, and the interface of its fragment shader.
pub struct Shading<'a> {
    pub draw: &'a Draw<'a>,
    pub interface: &'a Interface,
    pub owner: ShaderOwner<'a>,
}

impl<'a> Shading<'a> {
    #[inline]
    pub fn of(draw: &'a Draw<'a>) -> Option<Self> {
        if draw.switches.discards != Some(false) {
            return None;
        }
        let (owner, shader) = match draw.pipeline {
            Some(pipeline) => (ShaderOwner::Pipeline(pipeline), pipeline.fragment_shader()?),
            None => {
                let bindings = draw.recording.draw.bindings.as_ref()?;
                let object = bindings.shader_objects(vk::ShaderStageFlags::FRAGMENT).next()?.1?;
                (ShaderOwner::Object(object), &***object)
            }
        };
        Some(Self { draw, interface: shader.interface.as_deref()?, owner })
    }

    #[inline]
    pub fn has(&self, mark: Mark) -> bool {
        self.interface.marks.has(mark)
    }

    /// Whether a pipeline is bound that leaves a switch to the command buffer.
    #[inline]
    pub fn leaves_open<T>(&self, switch: impl FnOnce(&Switches) -> Option<T>) -> bool {
        self.draw.pipeline.is_some_and(|it| switch(&it.switches).is_none())
    }

    #[cold]
    #[inline(never)]
    pub fn report<'o>(&self, message: impl Into<String>, out: &'o mut Out) -> &'o mut Draft {
        let owner = self.owner.name();
        out.report(message).note(format!("the fragment shader is that of {owner}")).object(owner)
    }
}
