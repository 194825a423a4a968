//! What semaphores carry from queue to queue: a few entries for each queue that came before.

use std::ops::{Deref, Range};

use smallvec::SmallVec;

pub trait OfQueue: Copy {
    fn queue(&self) -> u16;
    /// Whether it says all that `other` does. It is asked only within a queue.
    fn outdoes(&self, other: &Self) -> bool;
}

/// In the order of their queues, so that no entry is ever compared with those of another.
pub struct ByQueue<T, const INLINE: usize>(SmallVec<[T; INLINE]>);

// The derived one would copy entry by entry.
impl<T: Copy, const INLINE: usize> Clone for ByQueue<T, INLINE> {
    fn clone(&self) -> Self {
        Self(SmallVec::from_slice(self))
    }
}

impl<T, const INLINE: usize> Default for ByQueue<T, INLINE> {
    fn default() -> Self {
        Self(SmallVec::new())
    }
}

impl<T, const INLINE: usize> Deref for ByQueue<T, INLINE> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T: OfQueue, const INLINE: usize> ByQueue<T, INLINE> {
    #[inline]
    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Their queues must stay as they are.
    #[inline]
    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut T> {
        self.0.iter_mut()
    }

    pub fn of(&self, queue: u16) -> &[T] {
        &self[self.range_of(queue)]
    }

    fn range_of(&self, queue: u16) -> Range<usize> {
        let start = self.partition_point(|it| it.queue() < queue);
        start..start + self[start..].iter().take_while(|it| it.queue() == queue).count()
    }

    /// Also drops the entries of its queue that have come to be outdone.
    pub fn add(&mut self, new: T) {
        let range = self.range_of(new.queue());
        let own = &mut self.0[range.clone()];
        if own.iter().any(|it| it.outdoes(&new)) {
            return;
        }
        let mut kept = 0;
        for at in 0..own.len() {
            let mut others = own[..kept].iter().chain(&own[at + 1..]);
            if !new.outdoes(&own[at]) && !others.any(|it| it.outdoes(&own[at])) {
                own[kept] = own[at];
                kept += 1;
            }
        }
        // Mostly it takes the place of one, and the other queues' entries need not move.
        match own.get_mut(kept) {
            Some(free) => {
                *free = new;
                self.0.drain(range.start + kept + 1..range.end);
            }
            None => self.0.insert(range.end, new),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    impl OfQueue for (u16, u8) {
        fn queue(&self) -> u16 {
            self.0
        }

        fn outdoes(&self, other: &Self) -> bool {
            self.1 & other.1 == other.1
        }
    }

    #[test]
    fn only_what_no_other_entry_of_its_queue_outdoes_is_kept() {
        let mut all = ByQueue::<(u16, u8), 2>::default();
        for entry in [(2, 1), (0, 1), (1, 1), (1, 2), (1, 4), (1, 8), (1, 2)] {
            all.add(entry);
        }
        assert_eq!(*all, [(0, 1), (1, 1), (1, 2), (1, 4), (1, 8), (2, 1)]);
        all.add((1, 3));
        assert_eq!(*all, [(0, 1), (1, 4), (1, 8), (1, 3), (2, 1)]);

        all.iter_mut().for_each(|it| it.1 |= 12);
        all.add((1, 16));
        assert_eq!(*all, [(0, 13), (1, 15), (1, 16), (2, 13)]);
        assert_eq!((all.of(1), all.of(3)), (&all[1..3], &[][..]));
    }
}
