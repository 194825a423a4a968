//! Fences and semaphores: what each one's signal says about submitted work.

use std::collections::VecDeque;

use super::clock::Clock;

/// More signals than this are merged, which only makes a wait count for more.
const MOST_SIGNALS: usize = 256;

#[derive(Default)]
pub struct Signal {
    /// It can be waited for or signalled where the layer does not see.
    pub is_shared: bool,
    /// The value that is reached, or that submitted work will reach. `None` unless it is a timeline.
    promised: Option<u64>,
    /// The signals to come, by value. A fence or a binary semaphore has at most one.
    pending: VecDeque<(u64, Clock)>,
}

impl Signal {
    pub fn new(is_shared: bool, initial_value: Option<u64>) -> Self {
        // A wait for the initial value needs no signal.
        let pending = initial_value.map(|value| (value, Clock::default())).into_iter().collect();
        Self { is_shared, promised: initial_value, pending }
    }

    pub fn promise(&mut self, value: u64, clock: Clock) {
        let Some(promised) = &mut self.promised else {
            self.pending.clear();
            return self.pending.push_back((0, clock));
        };
        *promised = value.max(*promised);
        let at = self.pending.partition_point(|(earlier, _)| *earlier <= value);
        self.pending.insert(at, (value, clock));
        if self.pending.len() > MOST_SIGNALS
            && let Some((_, oldest)) = self.pending.pop_front()
        {
            self.pending[0].1.join(&oldest);
        }
    }

    /// Whether a wait for `value` needs a signal that has not been submitted.
    pub fn falls_short_of(&self, value: u64) -> bool {
        self.promised.is_some_and(|promised| promised < value)
    }

    /// The work that is done once `value` is reached.
    pub fn implies(&self, value: u64) -> Clock {
        let value = if self.promised.is_some() { value } else { 0 };
        let mut clock = Clock::default();
        clock.is_open = self.is_shared || self.falls_short_of(value);
        // The first signal that is high enough is the one that ends the wait.
        let count = self.pending.partition_point(|(earlier, _)| *earlier < value) + 1;
        self.pending.iter().take(count).for_each(|(_, signal)| clock.join(signal));
        clock
    }

    /// The host has seen `value`. Gives the work that this shows to be done.
    pub fn observe(&mut self, value: u64) -> Clock {
        let clock = self.implies(value);
        if let Some(promised) = &mut self.promised {
            *promised = value.max(*promised);
            self.pending.drain(..self.pending.partition_point(|(earlier, _)| *earlier <= value));
            // A wait for a value that is reached needs no later signal.
            self.pending.push_front((value, Clock::default()));
        }
        clock
    }
}
