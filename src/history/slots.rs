//! From the slots that a draw reaches to the attachments of the open pass.

use crate::model::sync::Place;
use crate::model::{Rendering, Role, Slot, Subpass, ViewPlace};

#[derive(Clone, Copy)]
pub enum Attachments<'a> {
    Object(&'a Subpass),
    Dynamic(&'a Rendering),
    /// In a pass that is not followed, and in a secondary, which leaves its draws to the primary.
    Unknown,
}

impl Attachments<'_> {
    #[inline]
    pub(super) fn colors(self) -> usize {
        match self {
            Self::Object(subpass) => subpass.of(Role::Color).len(),
            Self::Dynamic(rendering) => rendering.colors().len(),
            Self::Unknown => 0,
        }
    }

    /// The position of its footprint, and its name.
    #[inline(always)]
    pub(super) fn in_slot(self, slot: Slot) -> Option<(usize, Place)> {
        match self {
            Self::Object(subpass) => {
                let (index, is_stencil) =
                    (subpass.in_slot(slot)?.attachment.0, slot == Slot::Stencil);
                Some((index as usize, Place::Attachment { index, is_stencil }))
            }
            Self::Dynamic(rendering) => {
                let position = rendering.attachments.iter().position(|it| it.slot == slot)?;
                Some((position, Place::Dynamic(ViewPlace::Rendered(slot))))
            }
            Self::Unknown => None,
        }
    }
}
