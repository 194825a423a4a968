//! What a recording leaves for earlier work to decide.

use std::sync::Arc;

use ash::vk;

use super::course::Probe;
use crate::model::subresources::Span;
use crate::model::sync::{ActorId, Effect};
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

/// What a hazard would say of an access, from its own recording.
#[derive(Clone, Copy)]
pub struct Circumstances {
    pub position: u64,
    pub begin: Option<ActorId>,
    pub barrier: Option<ActorId>,
    pub is_resumed: bool,
}

#[derive(Default)]
pub struct Questions {
    pub entries: Vec<Entry>,
    pub probes: Vec<(Probe, Circumstances)>,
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
            Question::Order(at) => self.probes[*at].0.by,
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
        for (probe, Circumstances { begin, barrier, .. }) in &mut self.probes {
            visit(&mut probe.by);
            begin.iter_mut().chain(barrier).for_each(&mut *visit);
        }
    }
}
