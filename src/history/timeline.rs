//! The dependencies of one recording or queue, kept so that none has to visit a target.
//!
//! Each is a row that takes in the accesses up to its position, and whose second side grows as
//! later dependencies chain to it. A row that a later one outdoes is dropped, so there are only as
//! many as there are distinct masks.

use std::cell::Cell;

use super::by_queue::{ByQueue, OfQueue};
use crate::model::sync::{Dependency, Need, Side, Standing};

/// A place among the dependencies of one queue. In a recording, the queue is zero.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Position {
    pub queue: u16,
    pub count: u64,
}

impl Position {
    #[inline(always)]
    pub fn takes_in(self, earlier: Self) -> bool {
        self.queue == earlier.queue && self.count >= earlier.count
    }
}

/// The accesses that a signal takes in: those up to a position that stand before a first side.
pub type Scopes = ByQueue<(Position, Side), 4>;

impl OfQueue for (Position, Side) {
    fn queue(&self) -> u16 {
        self.0.queue
    }

    fn outdoes(&self, other: &Self) -> bool {
        self.0.takes_in(other.0) && self.1.contains(&other.1)
    }
}

/// How an access stood at one position.
#[derive(Clone, Copy)]
pub struct Anchor {
    pub position: Position,
    pub standing: Standing,
}

#[derive(Clone, Copy)]
pub struct Row {
    /// Of the latest access that it takes in, which a semaphore may bring from another queue.
    pub position: Position,
    pub dependency: Dependency,
    /// It is a semaphore, which makes available whatever it orders.
    pub flushes: bool,
}

impl OfQueue for Row {
    fn queue(&self) -> u16 {
        self.position.queue
    }

    #[inline]
    fn outdoes(&self, other: &Self) -> bool {
        self.position.takes_in(other.position)
            && self.flushes >= other.flushes
            && self.dependency.contains(&other.dependency)
    }
}

impl Row {
    #[inline(always)]
    fn carry(&self, anchor: &Anchor, now: &mut Standing) {
        if self.position.takes_in(anchor.position) {
            now.gain(&anchor.standing, &self.dependency);
            if self.flushes && self.dependency.first.chains_to(&anchor.standing.ordered) {
                now.available |= self.dependency.second;
            }
        }
    }

    #[inline(always)]
    fn chain_to(&mut self, later: &[Row]) {
        let before = self.dependency.second;
        for it in later.iter().filter(|it| it.dependency.first.chains_to(&before)) {
            // An event takes in only what came before it was set.
            if self.position.queue != it.position.queue || it.position.takes_in(self.position) {
                self.dependency.second |= it.dependency.second;
            }
        }
    }
}

#[derive(Clone, Default)]
pub struct Timeline {
    /// Those of recorded commands.
    rows: Vec<Row>,
    /// Those of a queue's waits for semaphores.
    awaited: ByQueue<Row, 0>,
    /// The latest question to `need_before` with its answer, since a pass asks it for each attachment.
    answered: Cell<Option<[Need; 2]>>,
}

impl Timeline {
    pub fn clear(&mut self) {
        self.rows.clear();
        self.awaited.clear();
        self.answered.set(None);
    }

    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    pub fn awaited(&self) -> &[Row] {
        &self.awaited
    }

    pub fn dependencies(&self) -> impl Iterator<Item = Dependency> {
        self.rows.iter().map(|it| it.dependency)
    }

    /// `need`, of the accesses that come before all rows.
    #[inline]
    pub fn need_before(&self, need: Need) -> Need {
        match self.answered.get() {
            Some([asked, answer]) if asked == need => answer,
            _ => {
                let answer = need.before(self.dependencies());
                self.answered.set(Some([need, answer]));
                answer
            }
        }
    }

    #[inline]
    pub fn standing(&self, anchor: &Anchor) -> Standing {
        let mut now = anchor.standing;
        self.carry(anchor, &mut now);
        now
    }

    /// Adds to `now` what the rows since `anchor` do for its access.
    #[inline]
    pub fn carry(&self, anchor: &Anchor, now: &mut Standing) {
        self.rows.iter().for_each(|it| it.carry(anchor, now));
        if !self.awaited.is_empty() {
            self.awaited.of(anchor.position.queue).iter().for_each(|it| it.carry(anchor, now));
        }
    }

    /// Adds rows that chain to those before them, and not to each other.
    pub fn add(&mut self, later: &[Row]) {
        self.rows.iter_mut().for_each(|it| it.chain_to(later));
        self.awaited.iter_mut().for_each(|it| it.chain_to(later));
        later.iter().for_each(|it| self.insert(*it));
    }

    /// Adds the rows of a wait for `scopes` that holds back `second`. They chain to none.
    pub fn wait(&mut self, scopes: &Scopes, second: Side) {
        for &(position, first) in scopes.iter() {
            let dependency = Dependency { first, second };
            self.awaited.add(Row { position, dependency, flushes: true });
        }
    }

    fn insert(&mut self, row: Row) {
        self.answered.set(None);
        if !self.rows.iter().any(|it| it.outdoes(&row)) {
            self.rows.retain(|it| !row.outdoes(it));
            self.rows.push(row);
        }
        // Rows grow alike as they age, and a new one outdoes few of those.
        if self.rows.len() == self.rows.capacity() {
            self.sweep();
        }
    }

    #[inline(never)]
    fn sweep(&mut self) {
        let mut at = 0;
        while let Some(row) = self.rows.get(at).copied() {
            match self.rows.iter().enumerate().any(|(other, it)| other != at && it.outdoes(&row)) {
                true => _ = self.rows.swap_remove(at),
                false => at += 1,
            }
        }
        // With this much room, sweeps cost each row a constant share.
        self.rows.reserve(self.rows.len().max(4));
    }
}
