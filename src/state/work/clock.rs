//! How far along each queue something is.

use smallvec::SmallVec;

use crate::model::WorkPoint;

/// For each queue, the latest batch that comes before.
#[derive(Clone, Default)]
pub struct Clock {
    ticks: SmallVec<[u64; 4]>,
    /// It also comes after some work that can't be named.
    pub is_open: bool,
}

impl Clock {
    pub const UNKNOWN: Self = Self { ticks: SmallVec::new_const(), is_open: true };

    pub fn tick(&self, queue: u16) -> u64 {
        self.ticks.get(usize::from(queue)).copied().unwrap_or(0)
    }

    pub fn covers(&self, point: WorkPoint) -> bool {
        self.tick(point.queue()) >= point.tick()
    }

    pub fn reach(&mut self, point: WorkPoint) {
        let queue = usize::from(point.queue());
        if self.ticks.len() <= queue {
            self.ticks.resize(queue + 1, 0);
        }
        self.ticks[queue] = self.ticks[queue].max(point.tick());
    }

    #[inline(never)]
    pub fn join(&mut self, other: &Self) {
        self.ticks.resize(self.ticks.len().max(other.ticks.len()), 0);
        self.ticks.iter_mut().zip(&other.ticks).for_each(|(own, tick)| *own = (*own).max(*tick));
        self.is_open |= other.is_open;
    }
}
