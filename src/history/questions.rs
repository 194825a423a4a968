//! What a recording leaves for earlier work to decide.

use ash::vk;

use super::contents::Deed;
use super::course::{Probe, Vantage};
use crate::lists::push_with;
use crate::model::subresources::Span;
use crate::model::sync::{ActorId, Need, Side, Texels};

pub enum Question {
    Layout(vk::ImageLayout, ActorId),
    /// A position in `Questions::probes`. Those are large, and few beside the others.
    Order(usize),
    Contents(Deed),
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
}

impl Questions {
    pub fn clear(&mut self) {
        self.entries.clear();
        self.probes.clear();
    }

    #[inline(always)]
    pub fn add_blank_probe(&mut self) -> &mut (Probe, Circumstances) {
        const PROBE: Probe = Probe {
            by: ActorId::FIRST,
            kind: None,
            is_write: false,
            texels: Texels::ALL,
            need: Need::of_first(Side::NONE),
            from: Vantage::Here,
            follows_read: false,
        };
        const CIRCUMSTANCES: Circumstances =
            Circumstances { position: 0, begin: None, barrier: None, is_resumed: false };
        let position = self.probes.len();
        push_with(&mut self.probes, || (PROBE, CIRCUMSTANCES));
        &mut self.probes[position]
    }

    pub fn asker(&self, entry: &Entry) -> ActorId {
        match &entry.question {
            Question::Layout(_, by) | Question::Contents(Deed { by, .. }) => *by,
            Question::Order(at) => self.probes[*at].0.by,
        }
    }

    pub fn for_each_actor(&mut self, visit: &mut dyn FnMut(&mut ActorId)) {
        for entry in &mut self.entries {
            match &mut entry.question {
                Question::Layout(_, by) | Question::Contents(Deed { by, .. }) => visit(by),
                Question::Order(_) => {}
            }
        }
        for (probe, Circumstances { begin, barrier, .. }) in &mut self.probes {
            visit(&mut probe.by);
            begin.iter_mut().chain(barrier).for_each(&mut *visit);
        }
    }
}
