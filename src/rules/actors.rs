//! The words for who did what to a target, which all rules on the history share.

use super::prelude::*;
use crate::finding::Draft;
use crate::model::shaders::Shader;
use crate::model::sync::{
    Action, Actor, Operation, PassId, Place, ShaderOwnerId, ShaderVariable, Within,
};

/// The kind of call at which the history found a conflict.
#[derive(Clone, Copy)]
pub enum Occasion<'a> {
    Recording,
    /// This call submits or executes the command buffer.
    Listed(Listed<'a>),
    /// An earlier call submitted it, and this one has let it run.
    Released(Listed<'a>, Site),
    Present {
        position: usize,
        index: u32,
    },
}

/// The subresource that a conflict is about.
#[derive(Clone, Copy)]
pub struct Found<'a> {
    pub image: &'a Shared<Image>,
    pub subresource: u32,
    pub occasion: Occasion<'a>,
}

impl std::fmt::Display for Found<'_> {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let part = self.image.grid.map(|it| it.describe(self.subresource)).unwrap_or_default();
        write!(out, "{}{part}", self.image)
    }
}

impl Found<'_> {
    pub fn is_stencil(&self) -> bool {
        self.image.grid.is_some_and(|it| it.is_stencil(self.subresource))
    }

    /// Adds the field of this call that brings the work, where the call is not itself that work.
    pub fn cite_call(&self, finding: &mut Draft) {
        match self.occasion {
            Occasion::Recording => {}
            Occasion::Listed(it) => _ = finding.field(it.at, &it.recording.buffer),
            Occasion::Released(it, site) => {
                let buffer = &it.recording.buffer;
                finding
                    .object(buffer)
                    .at(site, format!("{buffer} has waited for this since its {}", site.command));
            }
            Occasion::Present { position, index } => {
                finding.field(path!(pPresentInfo.pImageIndices[position]), index);
            }
        }
    }
}

impl Draft {
    /// A note about an earlier call, with its call site.
    pub fn at(&mut self, site: Site, note: String) -> &mut Self {
        self.related.push((note, site.stack.stack()));
        self
    }

    pub fn at_creation(&mut self, pass: &Shared<RenderPass>, note: String) -> &mut Self {
        self.related.push((note, pass.followed.created_at.stack()));
        self.object(pass)
    }
}

impl PassId {
    /// The handle may stand for another pass by now.
    pub fn live(self, device: &DeviceState) -> Option<Shared<RenderPass>> {
        device.passes.get(self.handle).filter(|it| it.serial == self.serial)
    }

    pub fn name(self, device: &DeviceState) -> ObjectName {
        self.live(device).map_or(ObjectName::of::<RenderPass>(self.handle), |it| it.name())
    }
}

impl Place {
    fn is_stencil(self) -> bool {
        matches!(self, Self::Attachment { is_stencil: true, .. })
    }
}

impl std::fmt::Display for Place {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Attachment { index, is_stencil: true } => {
                write!(out, "the stencil of attachment {index}")
            }
            Self::Attachment { index, .. } => write!(out, "attachment {index}"),
            Self::Dynamic(place) => place.fmt(out),
        }
    }
}

impl ShaderVariable {
    #[inline]
    pub fn of(access: &ShaderAccess) -> Self {
        let owner = match access.owner {
            ShaderOwner::Pipeline(pipeline) => ShaderOwnerId::Pipeline(pipeline.handle),
            ShaderOwner::Object(shader) => ShaderOwnerId::Object(shader.handle),
        };
        Self { set: access.variable.set, binding: access.variable.binding, owner }
    }

    /// It lacks the name once its pipeline or shader is gone.
    pub fn phrase(self, device: &DeviceState) -> String {
        let name_in = |shader: &Shader| {
            let mut variables = shader.interface.as_ref()?.images.iter();
            variables.find(|it| (it.set, it.binding) == (self.set, self.binding))?.name.clone()
        };
        let name = match self.owner {
            ShaderOwnerId::Pipeline(it) => {
                device.pipelines.get(it).and_then(|it| it.shaders.iter().find_map(name_in))
            }
            ShaderOwnerId::Object(it) => device.shaders.get(it).and_then(|it| name_in(&it)),
        };
        crate::shader::variable_name(name.as_deref(), self.set, self.binding)
    }
}

impl Actor {
    /// Such as `the store operation of attachment 1 in VkRenderPass "scene"`.
    pub fn phrase(&self, device: &DeviceState) -> String {
        let command = self.site.command;
        let what = match self.action {
            Action::Creation => command.to_string(),
            Action::Acquire(_) => format!("the display's read, until the signal of this {command}"),
            Action::Present | Action::Transfer(_) => command.to_string(),
            Action::Barrier if self.barrier().is_some() => {
                format!("the layout transition of a {command}")
            }
            Action::Barrier => command.to_string(),
            Action::Draw(place) => format!("{command} on {place}"),
            Action::Shader(variable) => format!("{command} through {}", variable.phrase(device)),
            Action::Pass(operation, place) => match operation {
                Operation::Begin => format!("{place}"),
                // Which field gives a stencil its layouts depends on what is chained.
                Operation::InitialTransition if place.is_stencil() => {
                    format!("the transition of {place} from its initial layout")
                }
                Operation::FinalTransition if place.is_stencil() => {
                    format!("the transition of {place} to its final layout")
                }
                Operation::InitialTransition => {
                    format!("the transition of {place} from its initialLayout")
                }
                Operation::InnerTransition => format!("the transition of {place}"),
                Operation::FinalTransition => {
                    format!("the transition of {place} to its finalLayout")
                }
                Operation::Load(op) => format!("the {} of {place}", short(&op.show())),
                Operation::Store(op) => format!("the {} of {place}", short(&op.show())),
                Operation::Resolve(End::Source) => format!("the resolve of {place}"),
                Operation::Resolve(End::Destination) => format!("the resolve to {place}"),
                Operation::ReadRates => format!("the read of {place}"),
                Operation::Neglect => format!("the lack of {place}"),
            },
        };
        let Within::Subpass(id, subpass) = self.within else {
            return if self.within == Within::DynamicPass {
                format!("{what} in a dynamic pass")
            } else {
                what
            };
        };
        let is_of_pass =
            matches!(self.operation(), Some(Operation::FinalTransition | Operation::Begin));
        match (id.handle == vk::RenderPass::null(), is_of_pass) {
            (true, true) => what,
            (true, false) => format!("{what} in subpass {subpass}"),
            _ if is_of_pass || id.live(device).is_some_and(|it| it.subpass_count == 1) => {
                format!("{what} in {}", id.name(device))
            }
            _ => format!("{what} in subpass {subpass} of {}", id.name(device)),
        }
    }
}

/// `VK_ATTACHMENT_LOAD_OP_CLEAR` as `LOAD_OP_CLEAR`.
fn short(name: &str) -> &str {
    name.trim_start_matches("VK_ATTACHMENT_")
}
