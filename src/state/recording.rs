//! One command buffer's recording, and its place in a pass.

use std::mem::swap;

use ash::vk;

use super::activity::Activity;
use super::clears::DeferredClears;
use super::draw::DrawState;
use super::{Cache, Labels};
use crate::model::pipeline::Pipeline;
use crate::model::{
    CommandBuffer, Framebuffer, ImageView, Inheritance, Mapping, PassBegin, RecordingBegin,
    RenderPass, Rendering, Shared, Subpass,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Initial,
    Recording,
    Executable,
}

/// Where the next command stands in relation to a pass.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    Outside,
    /// After the end of a dynamic pass that is yet to be resumed.
    Suspended,
    InObject {
        subpass: u32,
        contents: vk::SubpassContents,
    },
    InDynamic,
    /// In a secondary that continues a pass.
    InInherited,
    /// A begin could not be read. Nothing is known until the next end.
    Unknown,
}

/// The pass that commands are being recorded into.
#[derive(Clone, Copy)]
pub enum CurrentPass<'a> {
    Object { begin: &'a PassBegin, subpass: u32, contents: vk::SubpassContents },
    Dynamic(&'a Rendering),
    Inherited(&'a Inheritance),
}

impl<'a> CurrentPass<'a> {
    /// The pass object and its subpass, begun here or inherited, if both are known.
    #[inline]
    pub fn subpass(self) -> Option<(&'a Shared<RenderPass>, &'a Subpass)> {
        let (pass, index) = match self {
            Self::Object { begin, subpass, .. } => (begin.pass.get()?, subpass),
            Self::Inherited(inheritance) => (inheritance.pass.get()?, inheritance.subpass),
            Self::Dynamic(_) => return None,
        };
        Some((pass, pass.subpass(index)?))
    }

    /// It is dynamic rendering, begun here or inherited.
    #[inline]
    pub fn is_dynamic(self) -> bool {
        match self {
            Self::Object { .. } => false,
            Self::Dynamic(_) => true,
            Self::Inherited(inheritance) => inheritance.pass.is_null(),
        }
    }

    /// Zero without multiview, and when it is not known.
    #[inline]
    pub fn view_mask(self) -> u32 {
        match self {
            Self::Dynamic(rendering) => rendering.view_mask,
            Self::Inherited(Inheritance { rendering: Some(inherited), .. }) => {
                inherited.formats.view_mask
            }
            _ => self.subpass().map_or(0, |(_, subpass)| subpass.view_mask),
        }
    }
}

#[derive(Default)]
pub struct Caches {
    pub passes: Cache<RenderPass>,
    pub framebuffers: Cache<Framebuffer>,
    pub views: Cache<ImageView>,
    pub pipelines: Cache<Pipeline>,
}

/// A begin of each kind, boxed so that two sets can be swapped cheaply.
#[derive(Default)]
pub struct Begins {
    pub object: Box<PassBegin>,
    pub dynamic: Box<Rendering>,
}

pub struct Recording {
    pub buffer: Shared<CommandBuffer>,
    pub phase: Phase,
    pub usage: vk::CommandBufferUsageFlags,
    /// The device mask that it was begun with.
    pub device_mask: u32,
    pub position: Position,
    /// The latest pass of each kind. The one that `position` names is the current pass.
    pub latest: Begins,
    /// Where a begin is decoded to and checked, before it becomes the latest.
    pub incoming: Begins,
    /// Kept after the recording ends, for `vkCmdExecuteCommands`.
    pub inheritance: Option<Box<Inheritance>>,
    /// Of the current dynamic pass.
    pub mapping: Mapping,
    /// The current dynamic pass has reached its custom resolve.
    pub is_custom_resolve: bool,
    /// What the first suspended part of the current dynamic pass ended with.
    pub(super) density_offsets: Vec<vk::Offset2D>,
    /// The passes begun since the counts were last handed to the report.
    pub uncounted_begins: u64,
    pub caches: Caches,
    pub labels: Labels,
    pub activity: Activity,
    pub draw: DrawState,
    pub clears: DeferredClears,
}

impl Recording {
    pub fn new(buffer: Shared<CommandBuffer>) -> Self {
        Self {
            buffer,
            phase: Phase::Initial,
            usage: vk::CommandBufferUsageFlags::empty(),
            device_mask: 0,
            position: Position::Outside,
            latest: Begins::default(),
            incoming: Begins::default(),
            inheritance: None,
            mapping: Mapping::default(),
            is_custom_resolve: false,
            density_offsets: Vec::new(),
            uncounted_begins: 0,
            caches: Caches::default(),
            labels: Labels::default(),
            activity: Activity::default(),
            draw: DrawState::default(),
            clears: DeferredClears::default(),
        }
    }

    #[inline]
    pub fn current_pass(&self) -> Option<CurrentPass<'_>> {
        match self.position {
            Position::Outside | Position::Suspended | Position::Unknown => None,
            Position::InObject { subpass, contents } => {
                Some(CurrentPass::Object { begin: &self.latest.object, subpass, contents })
            }
            Position::InDynamic => Some(CurrentPass::Dynamic(&self.latest.dynamic)),
            Position::InInherited => self.inheritance.as_deref().map(CurrentPass::Inherited),
        }
    }

    /// Forgets what was recorded, and keeps the memory that held it.
    pub fn reset(&mut self) {
        self.phase = Phase::Initial;
        self.position = Position::Outside;
        self.mapping = Mapping::default();
        self.is_custom_resolve = false;
        self.density_offsets.clear();
        self.labels.clear();
        self.activity.reset();
        self.draw.reset();
        self.clears.reset();
    }

    pub fn begin(&mut self, begin: RecordingBegin) {
        self.reset();
        self.phase = Phase::Recording;
        self.usage = begin.usage;
        self.device_mask = begin.device_mask;
        let Some(inheritance) = begin.inheritance else {
            self.inheritance = None;
            if begin.continues_pass {
                self.position = Position::Unknown;
            }
            return;
        };
        self.position = Position::InInherited;
        self.mapping = inheritance.mapping.clone();
        self.is_custom_resolve = inheritance.is_custom_resolve;
        **self.inheritance.get_or_insert_default() = inheritance;
    }

    /// Begins a recording whose begin info could not be had.
    pub fn begin_unknown(&mut self, device_mask: u32) {
        let usage = vk::CommandBufferUsageFlags::empty();
        self.begin(RecordingBegin { usage, device_mask, continues_pass: true, inheritance: None });
    }

    pub fn end(&mut self) {
        self.phase = Phase::Executable;
    }

    /// Every recorded command comes through here first.
    #[inline]
    pub fn note(&mut self, _command: crate::registry::Command) {}

    /// Makes the incoming pass object current.
    #[inline]
    pub fn begin_pass(&mut self) {
        swap(&mut self.latest.object, &mut self.incoming.object);
        self.position = Position::InObject { subpass: 0, contents: self.latest.object.contents };
        self.uncounted_begins += 1;
    }

    /// Makes the incoming dynamic pass current.
    #[inline]
    pub fn begin_rendering(&mut self) {
        swap(&mut self.latest.dynamic, &mut self.incoming.dynamic);
        self.position = Position::InDynamic;
        self.mapping.locations = None;
        self.mapping.inputs = None;
        self.is_custom_resolve = false;
        self.uncounted_begins += 1;
    }

    /// A step past the last subpass stays in it, so that the end is not a second finding.
    #[inline]
    pub fn next_subpass(&mut self, contents: vk::SubpassContents) {
        if let Position::InObject { subpass, .. } = self.position {
            let count = self.latest.object.pass.get().map_or(u32::MAX, |pass| pass.subpass_count);
            let subpass = subpass.saturating_add(1).min(count.saturating_sub(1));
            self.position = Position::InObject { subpass, contents };
        }
    }

    /// Ends the pass that was begun in this command buffer, of whichever kind it is.
    #[inline]
    pub fn end_pass(&mut self) {
        let suspends = self.latest.dynamic.flags.contains(vk::RenderingFlags::SUSPENDING);
        self.position = match self.position {
            Position::InDynamic if suspends => Position::Suspended,
            Position::InDynamic | Position::InObject { .. } | Position::Unknown => {
                Position::Outside
            }
            unchanged => unchanged,
        };
    }

    /// Takes over what `secondary` does.
    pub fn execute(&mut self, _secondary: &Self) {
        self.density_offsets.clear();
    }
}
