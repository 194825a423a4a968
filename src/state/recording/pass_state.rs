//! A recording's place in a pass.

use std::mem::swap;

use ash::vk;

use crate::history::Attachments;
use crate::model::{Inheritance, Mapping, PassBegin, Rendering, Subpass};
use crate::state::CurrentPass;
use crate::state::on_demand::{OnDemand, blank_by_default};

/// Where the next command stands in relation to a pass.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Position {
    #[default]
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

blank_by_default!(PassBegin, Rendering);

/// A begin of each kind, boxed so that two sets can be swapped cheaply.
#[derive(Default)]
pub struct Begins {
    pub object: OnDemand<PassBegin>,
    pub dynamic: OnDemand<Rendering>,
}

#[derive(Default)]
pub struct PassState {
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
}

impl PassState {
    #[inline]
    pub fn current(&self) -> Option<CurrentPass<'_>> {
        match self.position {
            Position::Outside | Position::Suspended | Position::Unknown => None,
            Position::InObject { subpass, contents } => {
                Some(CurrentPass::Object { begin: &self.latest.object, subpass, contents })
            }
            Position::InDynamic => Some(CurrentPass::Dynamic(&self.latest.dynamic)),
            Position::InInherited => self.inheritance.as_deref().map(CurrentPass::Inherited),
        }
    }

    /// Those of the current pass.
    #[inline]
    pub fn attachments(&self) -> Option<Attachments<'_>> {
        Some(match self.current()? {
            CurrentPass::Object { begin, subpass, .. } => {
                let followed = begin.pass.get().filter(|it| it.plan().is_some());
                followed
                    .and_then(|it| it.subpass(subpass))
                    .map_or(Attachments::Unknown, Attachments::Object)
            }
            CurrentPass::Dynamic(rendering) => Attachments::Dynamic(rendering),
            CurrentPass::Inherited(_) => Attachments::Unknown,
        })
    }

    /// The current one, if its pass object was begun here.
    #[inline(always)]
    pub fn own_subpass(&self) -> Option<&Subpass> {
        let Position::InObject { subpass, .. } = self.position else { return None };
        self.latest.object.pass.get()?.subpass(subpass)
    }

    /// Whether that subpass has a view mask. Most passes tell without a look at it.
    #[inline(always)]
    pub fn has_views(&self) -> bool {
        self.latest.object.pass.get().is_some_and(|it| it.all_views != 0)
            && self.own_subpass().is_some_and(|it| it.view_mask != 0)
    }

    #[inline]
    pub fn is_outside(&self) -> bool {
        matches!(self.position, Position::Outside | Position::Suspended)
    }

    pub(super) fn reset(&mut self) {
        self.position = Position::Outside;
        self.mapping = Mapping::default();
        self.is_custom_resolve = false;
        self.density_offsets.clear();
    }

    pub(super) fn inherit(&mut self, inheritance: Inheritance) {
        self.position = Position::InInherited;
        self.mapping = inheritance.mapping.clone();
        self.is_custom_resolve = inheritance.is_custom_resolve;
        **self.inheritance.get_or_insert_default() = inheritance;
    }

    #[inline(always)]
    pub(super) fn begin_object(&mut self) {
        swap(&mut self.latest.object, &mut self.incoming.object);
        self.position = Position::InObject { subpass: 0, contents: self.latest.object.contents };
        self.start_afresh();
    }

    #[inline(always)]
    pub(super) fn begin_dynamic(&mut self) {
        swap(&mut self.latest.dynamic, &mut self.incoming.dynamic);
        self.position = Position::InDynamic;
        self.start_afresh();
    }

    /// What commands set within one pass does not reach the next, of either kind.
    #[inline(always)]
    fn start_afresh(&mut self) {
        (self.mapping.locations, self.mapping.inputs) = (None, None);
        self.is_custom_resolve = false;
    }
}
