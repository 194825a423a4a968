//! Submitted work: its order, and how much of it the application can know to be complete.
//!
//! Where in doubt, work counts as complete. That can hide a finding, but never invents one.

mod backlog;
mod clock;
mod signals;

use ash::vk::{self, Handle};
pub use backlog::{Backlog, Submitted};
pub use clock::Clock;
use rustc_hash::FxHashMap;
use signals::Signal;

use crate::history::Queues;
use crate::model::{Image, Shared, Wants, WorkPoint};

/// A fence or a semaphore.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum SignalId {
    Fence(vk::Fence),
    Semaphore(vk::Semaphore),
}

/// A semaphore, and its value if it is a timeline.
pub type SemaphoreValue = (vk::Semaphore, u64);

struct Queue {
    handle: vk::Queue,
    /// What its latest batch comes after, that batch included.
    clock: Clock,
}

pub struct Work {
    queues: Vec<Queue>,
    completed: Clock,
    signals: FxHashMap<SignalId, Signal>,
    /// Waits that were submitted ahead of their signals.
    early_waits: Vec<SemaphoreValue>,
    pub history: Queues,
    pub backlog: Backlog,
}

impl Work {
    pub fn new(wants: Wants) -> Self {
        Self {
            queues: Vec::new(),
            completed: Clock::default(),
            signals: FxHashMap::default(),
            early_waits: Vec::new(),
            history: Queues::new(wants),
            backlog: Backlog::default(),
        }
    }

    pub fn forget_image(&mut self, image: &Shared<Image>) {
        self.history.forget(image);
    }

    /// The history, and what tells it whether a batch is complete.
    pub fn history(&mut self) -> (&mut Queues, impl Fn(WorkPoint) -> bool) {
        (&mut self.history, |point| self.completed.covers(point))
    }

    /// The batch that comes `offset` batches after the next one on `queue`.
    pub fn point_ahead(&self, queue: u16, offset: usize) -> WorkPoint {
        WorkPoint::after(self.queues[usize::from(queue)].clock.tick(queue) + offset as u64, queue)
    }

    /// The next batch whose place in the order is known. `is_forced` takes any for that.
    pub fn take_ready(&mut self, is_forced: bool) -> Option<Submitted> {
        let (history, completed) = (&self.history, &self.completed);
        let is_ready = |it: &Submitted| !it.waits.iter().any(|wait| history.is_early(wait));
        let is_due = |it: &Submitted| is_forced || completed.covers(it.point);
        self.backlog.take(is_ready).or_else(|| self.backlog.take(is_due))
    }

    /// Whether a wait for `id` may happen where the layer does not see.
    pub fn is_shared(&self, id: SignalId) -> bool {
        self.signals.get(&id).is_some_and(|it| it.is_shared)
    }

    pub fn queue_number(&mut self, handle: vk::Queue) -> u16 {
        let known = self.queues.iter().position(|queue| queue.handle == handle);
        known.unwrap_or_else(|| {
            self.queues.push(Queue { handle, clock: Clock::default() });
            self.queues.len() - 1
        }) as u16
    }

    pub fn is_complete(&self, point: WorkPoint) -> bool {
        self.completed.covers(point)
    }

    /// Whether work runs in the order in which it was submitted, wherever that matters.
    fn is_in_order(&self) -> bool {
        self.early_waits.is_empty()
    }

    fn is_early(&self, (semaphore, value): SemaphoreValue) -> bool {
        self.signals.get(&SignalId::Semaphore(semaphore)).is_some_and(|it| it.falls_short_of(value))
    }

    /// Only a timeline has an initial value.
    pub fn add_signal(&mut self, id: SignalId, is_shared: bool, initial_value: Option<u64>) {
        if let SignalId::Semaphore(semaphore) = id {
            self.history.add_semaphore(semaphore, is_shared, initial_value);
        }
        let mut signal = Signal::new(is_shared, initial_value);
        // Of two with one handle, there is no telling which is meant.
        signal.is_shared |= self.signals.contains_key(&id);
        self.signals.insert(id, signal);
    }

    pub fn share_signal(&mut self, id: SignalId) {
        self.signals.entry(id).or_default().is_shared = true;
        if let SignalId::Semaphore(semaphore) = id {
            self.history.share_semaphore(semaphore);
        }
    }

    pub fn remove_signal(&mut self, id: SignalId) {
        self.signals.remove(&id);
        match id {
            SignalId::Semaphore(semaphore) => self.history.remove_semaphore(semaphore),
            SignalId::Fence(fence) => self.history.observe(fence),
        }
        self.early_waits.retain(|(semaphore, _)| SignalId::Semaphore(*semaphore) != id);
    }

    /// Starts a batch on `queue`, after `waits`.
    #[inline(never)]
    pub fn begin_batch(
        &mut self,
        queue: u16,
        waits: impl Iterator<Item = SemaphoreValue>,
    ) -> WorkPoint {
        for wait @ (semaphore, value) in waits {
            let signal = self.signals.get(&SignalId::Semaphore(semaphore));
            let before = signal.map_or(Clock::UNKNOWN, |it| it.implies(value));
            self.queues[usize::from(queue)].clock.join(&before);
            if self.is_early(wait) {
                self.early_waits.retain(|(other, earlier)| *other != semaphore || *earlier > value);
                self.early_waits.push(wait);
            }
        }
        let clock = &mut self.queues[usize::from(queue)].clock;
        let point = WorkPoint::after(clock.tick(queue), queue);
        clock.reach(point);
        point
    }

    pub fn clock_of(&self, queue: u16) -> Clock {
        self.queues[usize::from(queue)].clock.clone()
    }

    /// `id` will be signalled once the work of `clock` is done.
    #[inline(never)]
    pub fn promise(&mut self, id: SignalId, value: u64, clock: Clock) {
        let is_null = match id {
            SignalId::Fence(fence) => fence.is_null(),
            SignalId::Semaphore(semaphore) => semaphore.is_null(),
        };
        match self.signals.get_mut(&id) {
            _ if is_null => return,
            Some(signal) if !signal.is_shared => signal.promise(value, clock),
            // A wait for it may not be seen.
            Some(signal) => {
                signal.promise(value, clock.clone());
                self.complete(&clock);
            }
            None => self.complete(&clock),
        }
        self.drop_answered_waits();
    }

    /// The host has seen `id` signalled, or at `value`.
    pub fn observe(&mut self, id: SignalId, value: u64) {
        let clock = self.signals.get_mut(&id).map_or(Clock::UNKNOWN, |it| it.observe(value));
        self.complete(&clock);
        self.drop_answered_waits();
        if let SignalId::Fence(fence) = id {
            self.history.observe(fence);
        }
    }

    fn drop_answered_waits(&mut self) {
        let mut waits = std::mem::take(&mut self.early_waits);
        waits.retain(|wait| self.is_early(*wait));
        self.early_waits = waits;
    }

    /// Work that is done, or that the host has no way to tell from being done.
    pub fn complete(&mut self, clock: &Clock) {
        if clock.is_open {
            return self.complete_all();
        }
        self.completed.join(clock);
    }

    #[inline(never)]
    pub fn complete_all(&mut self) {
        // What waits for a signal to come can't be done, and so still comes after unnamed work.
        let is_open = !self.is_in_order();
        for queue in &mut self.queues {
            self.completed.join(&queue.clock);
            queue.clock.is_open &= is_open;
        }
    }

    pub fn complete_queue(&mut self, handle: vk::Queue) {
        let queue = self.queue_number(handle);
        self.complete(&self.clock_of(queue));
    }
}
