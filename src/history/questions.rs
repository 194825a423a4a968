//! What a recording leaves for earlier work to decide.

use std::sync::Arc;

use ash::vk;

use super::actors::Renumbering;
use super::course::{Probe, Vantage};
use crate::model::subresources::Span;
use crate::model::sync::{ActorId, Effect, Kind, Need, Texels};
use crate::model::traffic::Plane;

#[derive(Clone, Copy)]
pub enum Question {
    Layout(vk::ImageLayout, ActorId),
    /// A position in `Questions::probes`. Those are large, and few beside the others.
    Order(usize),
    /// With a position in `Questions::planes`, while advice is wanted.
    Contents(Effect, ActorId, Option<u32>),
    /// What followed has made the answer moot.
    Withdrawn(ActorId),
}

pub struct Entry {
    pub target: usize,
    pub span: Span,
    pub question: Question,
}

/// A `Probe` that is kept for earlier work. Its fields stand alone here, to share their padding.
pub struct OpenProbe {
    pub by: ActorId,
    pub kind: Option<Kind>,
    pub is_write: bool,
    pub texels: Texels,
    pub need: Need,
    pub follows_read: bool,
    /// Its pass began in earlier work.
    pub is_resumed: bool,
    /// This and the next two are what a hazard would say of it, from its own recording.
    pub position: u64,
    pub begin: Option<ActorId>,
    pub barrier: Option<ActorId>,
}

impl OpenProbe {
    /// As earlier work meets it, in which `ids` are those of its actors.
    #[inline(always)]
    pub fn probe(&self, ids: Renumbering) -> Probe {
        let Self { kind, is_write, texels, need, follows_read, .. } = *self;
        let from = if self.is_resumed { Vantage::Resumed } else { Vantage::Here };
        Probe { by: ids.of(self.by), kind, is_write, texels, need, from, follows_read }
    }
}

#[derive(Default)]
pub struct Questions {
    pub entries: Vec<Entry>,
    pub probes: Vec<OpenProbe>,
    /// Apart from the entries, so that those are dropped at no cost.
    pub planes: Vec<Arc<Plane>>,
}

impl Questions {
    pub fn clear(&mut self) {
        self.entries.clear();
        self.probes.clear();
        self.planes.clear();
    }

    #[cold]
    #[inline(never)]
    pub fn add_plane(&mut self, plane: &Arc<Plane>) -> u32 {
        self.planes.push(plane.clone());
        self.planes.len() as u32 - 1
    }

    /// Withdraws the discards of just `span` of `target` with which the first `count` entries end.
    #[inline]
    pub fn withdraw_discards(&mut self, count: usize, target: usize, span: Span) {
        for entry in self.entries[..count].iter_mut().rev() {
            match entry.question {
                Question::Contents(Effect::Discard, by, _)
                    if entry.target == target && entry.span == span =>
                {
                    entry.question = Question::Withdrawn(by);
                }
                _ => return,
            }
        }
    }

    pub fn asker(&self, entry: &Entry) -> ActorId {
        match &entry.question {
            Question::Layout(_, by) | Question::Contents(_, by, _) | Question::Withdrawn(by) => *by,
            Question::Order(at) => self.probes[*at].by,
        }
    }

    pub fn for_each_actor(&mut self, visit: &mut dyn FnMut(&mut ActorId)) {
        for entry in &mut self.entries {
            match &mut entry.question {
                Question::Layout(_, by)
                | Question::Contents(_, by, _)
                | Question::Withdrawn(by) => visit(by),
                Question::Order(_) => {}
            }
        }
        for OpenProbe { by, begin, barrier, .. } in &mut self.probes {
            visit(by);
            begin.iter_mut().chain(barrier).for_each(&mut *visit);
        }
    }
}
