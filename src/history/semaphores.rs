//! What the signal of a semaphore comes after, on every queue.

use std::collections::VecDeque;

use ash::vk;

use super::course::Course;
use super::timeline::Scopes;
use crate::model::sync::Side;
use crate::model::{Image, Scope, Shared};

/// A wait for an older value is taken for a wait for the oldest of these, which orders more.
const MOST_SIGNALS: usize = 64;

/// A wait or a signal in a batch.
#[derive(Clone, Copy)]
pub struct SemaphoreUse {
    pub semaphore: vk::Semaphore,
    /// Ignored unless it is a timeline.
    pub value: u64,
    pub stages: vk::PipelineStageFlags2,
}

#[derive(Clone, Default)]
pub struct Signal {
    pub scopes: Scopes,
    /// The display's read of this image is among them.
    pub acquired: Option<Shared<Image>>,
}

impl Signal {
    /// It follows the queue's earlier signals, and so takes in all that they do.
    pub fn next_on(course: &mut Course, stages: vk::PipelineStageFlags2) -> Self {
        let first = Side::first(Scope { stages, ..Scope::default() });
        let (scopes, timeline) = (&mut course.signalled, &course.timeline);
        scopes.add((course.now, Side { later: first.chain, ..first }));
        let rows = timeline.rows().iter().chain(timeline.awaited());
        for row in rows.filter(|it| first.chains_to(&it.dependency.second)) {
            scopes.add((row.position, row.dependency.first.without_kinds()));
        }
        course.now.count += 1;
        Self { scopes: scopes.clone(), acquired: None }
    }

    pub fn after_all<'a>(courses: impl Iterator<Item = &'a Course>) -> Self {
        let mut signal = Self::default();
        courses.for_each(|it| signal.scopes.add((it.now, Side::ALL)));
        signal
    }

    pub fn join(&mut self, other: &Self) {
        other.scopes.iter().for_each(|it| self.scopes.add(*it));
    }
}

#[derive(Default)]
pub struct Semaphore {
    /// It can be signalled where the layer does not see.
    pub is_shared: bool,
    is_timeline: bool,
    /// By value. A binary semaphore has at most one.
    signals: VecDeque<(u64, Signal)>,
}

impl Semaphore {
    pub fn new(is_shared: bool, initial_value: Option<u64>) -> Self {
        let signals = initial_value.map(|it| (it, Signal::default())).into_iter().collect();
        Self { is_shared, is_timeline: initial_value.is_some(), signals }
    }

    /// Whether a wait for `value` needs a signal that has not been followed yet.
    pub fn falls_short_of(&self, value: u64) -> bool {
        self.is_timeline && self.signals.back().is_none_or(|(highest, _)| *highest < value)
    }

    pub fn signal(&mut self, value: u64, mut signal: Signal) {
        if !self.is_timeline {
            self.signals.clear();
        }
        let at = self.signals.partition_point(|(earlier, _)| *earlier <= value);
        // Values only rise, so the signals of lower ones have come first.
        if let Some((_, lower)) = at.checked_sub(1).and_then(|it| self.signals.get(it)) {
            signal.join(lower);
        }
        self.signals.insert(at, (value, signal));
        if self.signals.len() > MOST_SIGNALS {
            self.signals.pop_front();
        }
    }

    /// The signal that ends a wait for `value`, unless it may be one that was not seen.
    pub fn wait(&mut self, value: u64) -> Option<Signal> {
        let signal = match self.is_timeline {
            true => self.signals.get(self.signals.partition_point(|(it, _)| *it < value)).cloned(),
            false => self.signals.pop_front(),
        };
        signal.map(|(_, it)| it).filter(|_| !self.is_shared)
    }
}
