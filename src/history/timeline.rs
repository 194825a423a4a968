//! The dependencies of one recording or queue, kept so that none has to visit a target.
//!
//! Each is a row that takes in the accesses up to its position, and whose second side grows as
//! later dependencies chain to it. A row that a later one outdoes is dropped, so there are only as
//! many as there are distinct masks.

use ash::vk::PipelineStageFlags2 as Stage;
use smallvec::SmallVec;

use crate::model::sync::{Dependency, Kind, Kinds, Order, Side};

/// What is known to come after one access.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Standing {
    pub ordered: Side,
    /// What comes after its write is available, with the kinds that it is visible to.
    pub available: Side,
    /// Its own kind, by which a dependency makes it available.
    pub own: Kinds,
}

impl Standing {
    #[inline(always)]
    pub fn of(order: &Order) -> Self {
        match order {
            Order::Plain(kind) => Self {
                ordered: Side { chain: kind.stage(), ..Side::NONE },
                available: Side::NONE,
                own: Kinds::one(*kind),
            },
            Order::Transition(dependency) => Self::after(dependency.second),
        }
    }

    #[inline(always)]
    pub fn after(second: Side) -> Self {
        Self { ordered: second, available: second, own: Kinds::NONE }
    }

    /// Adds what `dependency` does for an access that stood at `before`.
    #[inline(always)]
    pub fn gain(&mut self, before: &Self, Dependency { first, second }: &Dependency) {
        if first.chains_to(&before.ordered) {
            self.ordered |= *second;
        }
        if first.kinds.meets(before.own) || first.chains_to(&before.available) {
            self.available |= *second;
        }
    }

    /// What is left of it for commands outside the subpass that it holds in.
    #[inline]
    pub fn beyond_subpass(mut self) -> Self {
        for side in [&mut self.ordered, &mut self.available] {
            (side.later, side.kinds) = (Stage::NONE, Kinds::NONE);
        }
        self
    }

    #[inline]
    pub fn add(&mut self, other: Self) {
        self.ordered |= other.ordered;
        self.available |= other.available;
        self.own |= other.own;
    }
}

/// What an access asks of earlier ones. Any one bit of it is enough.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Need {
    /// Of a read.
    pub order: Side,
    /// Of a write: this, or to be visible to `kind`.
    pub memory: Side,
    pub kind: Kinds,
}

impl Need {
    #[inline(always)]
    pub fn of(order: &Order) -> Self {
        match order {
            Order::Plain(kind) => Self::of_kind(*kind),
            Order::Transition(dependency) => Self::of_first(dependency.first),
        }
    }

    #[inline(always)]
    pub fn of_kind(kind: Kind) -> Self {
        let order = Side { later: kind.stage(), ..Side::NONE };
        Self { order, memory: Side::NONE, kind: Kinds::serving(kind) }
    }

    #[inline(always)]
    pub fn of_first(first: Side) -> Self {
        Self { order: first, memory: first, kind: Kinds::NONE }
    }

    #[inline(always)]
    pub fn is_met(&self, standing: &Standing, is_write: bool) -> bool {
        if !is_write {
            return self.order.chains_to(&standing.ordered);
        }
        self.kind.meets(standing.available.kinds)
            || self.memory.kinds.meets(standing.own)
            || self.memory.chains_to(&standing.available)
    }

    /// Either is enough.
    #[inline]
    pub fn or(mut self, other: Self) -> Self {
        self.order |= other.order;
        self.memory |= other.memory;
        self.kind |= other.kind;
        self
    }

    /// A write has then only to be available before it.
    #[inline]
    pub fn without_visibility(mut self) -> Self {
        self.memory |= self.order.without_kinds();
        self
    }

    /// The same need, of accesses that come before `dependencies`.
    #[inline]
    pub fn before(self, dependencies: impl Iterator<Item = Dependency>) -> Self {
        let mut need = self;
        for Dependency { first, second } in dependencies {
            if self.order.chains_to(&second) {
                need.order |= first;
            }
            if self.kind.meets(second.kinds) || self.memory.chains_to(&second) {
                need.memory |= first;
            }
        }
        need
    }
}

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
pub type Scopes = SmallVec<[(Position, Side); 4]>;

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

impl Row {
    #[inline]
    fn outdoes(&self, other: &Self) -> bool {
        self.position.takes_in(other.position)
            && self.flushes >= other.flushes
            && self.dependency.contains(&other.dependency)
    }
}

#[derive(Clone, Default)]
pub struct Timeline {
    rows: Vec<Row>,
}

impl Timeline {
    pub fn clear(&mut self) {
        self.rows.clear();
    }

    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    pub fn dependencies(&self) -> impl Iterator<Item = Dependency> {
        self.rows.iter().map(|it| it.dependency)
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
        for row in self.rows.iter().filter(|it| it.position.takes_in(anchor.position)) {
            now.gain(&anchor.standing, &row.dependency);
            if row.flushes && row.dependency.first.chains_to(&anchor.standing.ordered) {
                now.available |= row.dependency.second;
            }
        }
    }

    /// Adds rows that chain to those before them, and not to each other.
    pub fn add(&mut self, later: &[Row]) {
        for row in &mut self.rows {
            let before = row.dependency.second;
            for it in later.iter().filter(|it| it.dependency.first.chains_to(&before)) {
                // An event takes in only what came before it was set.
                if row.position.queue != it.position.queue || it.position.takes_in(row.position) {
                    row.dependency.second |= it.dependency.second;
                }
            }
        }
        later.iter().for_each(|it| self.insert(*it));
    }

    /// Adds a row that chains to none.
    pub fn insert(&mut self, row: Row) {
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
