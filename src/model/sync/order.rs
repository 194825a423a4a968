//! How an access stands to those before and after it.

use ash::vk::PipelineStageFlags2 as Stage;

use super::kinds::{Kind, Kinds};
use super::scopes::{Dependency, Side};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Order {
    /// `None` for a transition.
    pub kind: Option<Kind>,
    pub is_write: bool,
    pub need: Need,
    pub standing: Standing,
}

static PLAIN: [Order; Kind::COUNT] = {
    let mut all = [Order::transition(Dependency::FULL); Kind::COUNT];
    let mut number = 0;
    while let Some(kind) = Kind::nth(number) {
        let (stage, none) = (kind.stage(), Side::NONE);
        all[number] = Order {
            kind: Some(kind),
            is_write: kind.is_write(),
            need: Need {
                order: Side { later: stage, ..none },
                memory: none,
                kind: Kinds::serving(kind),
            },
            standing: Standing {
                ordered: Side { chain: stage, ..none },
                available: none,
                own: Kinds::one(kind),
            },
        };
        number += 1;
    }
    all
};

impl Order {
    #[inline(always)]
    pub fn of(kind: Kind) -> &'static Self {
        &PLAIN[kind.number()]
    }

    /// It reads and writes between the two sides of its dependency.
    #[inline(always)]
    pub const fn transition(Dependency { first, second }: Dependency) -> Self {
        let (need, standing) = (Need::of_first(first), Standing::after(second));
        Self { kind: None, is_write: true, need, standing }
    }

    #[inline(always)]
    pub fn is_of_attachment(&self) -> bool {
        self.kind.is_some_and(Kind::is_of_attachment)
    }
}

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
    pub const fn after(second: Side) -> Self {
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
    pub const fn of_first(first: Side) -> Self {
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
