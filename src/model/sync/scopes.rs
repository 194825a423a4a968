//! What the masks of a barrier, subpass dependency, event or semaphore take in.
//!
//! The top and the bottom of the pipe stand for the start and the end of all work. Every first
//! scope has the start and every second scope has the end, so a transition that waits for nothing
//! still follows a barrier that blocks everything, and precedes one that waits for everything.

use std::ops::BitOrAssign;
use std::sync::LazyLock;

use ash::vk::{AccessFlags2 as Type, PipelineStageFlags2 as Stage};

use super::kinds::{Kind, Kinds};
use crate::model::Scope;
use crate::registry::{
    MESH_STAGE_ORDER, PRIMITIVE_STAGE_ORDER, expand_accesses, expand_stages, set_bits,
};

const EVERY_STAGE: Stage = Stage::from_raw(u64::MAX);

/// One side of a dependency, with shorthands and logically earlier or later stages spelled out.
///
/// A subpass dependency reaches only the commands of its subpass, so there are two sets of stages.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Side {
    /// Second side: stages that some command is held back in, so that later barriers chain to it.
    /// First side: stages of all earlier commands.
    pub chain: Stage,
    /// Second side: stages that every later command is held back in.
    /// First side: stages of one subpass, which only such a second side chains to.
    pub later: Stage,
    /// Second side: what writes are made visible to. First side: writes that are made available.
    pub kinds: Kinds,
}

impl Side {
    pub const NONE: Self = Self { chain: Stage::NONE, later: Stage::NONE, kinds: Kinds::NONE };
    pub const ALL: Self = Self { chain: EVERY_STAGE, later: EVERY_STAGE, kinds: Kinds::ALL };

    #[inline]
    pub fn first(scope: Scope) -> Self {
        let (stages, kinds) = TABLES.spell_out(scope, |it| it.with_earlier);
        Self { chain: stages | Stage::TOP_OF_PIPE, later: Stage::NONE, kinds }
    }

    #[inline]
    pub fn second(scope: Scope) -> Self {
        let (stages, kinds) = TABLES.spell_out(scope, |it| it.with_later);
        let stages = stages | Stage::BOTTOM_OF_PIPE;
        Self { chain: stages, later: stages, kinds }
    }

    /// Whether this first side takes in what comes after the second side `earlier`.
    #[inline(always)]
    pub fn chains_to(&self, earlier: &Self) -> bool {
        self.chain.intersects(earlier.chain) || self.later.intersects(earlier.later)
    }

    #[inline(always)]
    pub fn contains(&self, other: &Self) -> bool {
        self.chain.contains(other.chain)
            && self.later.contains(other.later)
            && self.kinds.contains(other.kinds)
    }

    /// The second side of a wait for a semaphore, which makes writes visible to all that it holds back.
    pub fn of_wait(stages: Stage) -> Self {
        let side = Self::second(Scope { stages, ..Scope::default() });
        Self { kinds: Kinds::ALL.in_stages(side.later), ..side }
    }

    #[inline]
    pub fn without_kinds(self) -> Self {
        Self { kinds: Kinds::NONE, ..self }
    }

    /// This first side of a subpass, as it takes in what was not done in that subpass.
    #[inline]
    pub fn for_outsiders(self) -> Self {
        Self { later: self.chain | self.later, ..Self::NONE }
    }
}

impl BitOrAssign for Side {
    #[inline(always)]
    fn bitor_assign(&mut self, other: Self) {
        self.chain |= other.chain;
        self.later |= other.later;
        self.kinds |= other.kinds;
    }
}

/// A barrier, a subpass dependency, an event or a semaphore, or a chain of them.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Dependency {
    pub first: Side,
    pub second: Side,
}

impl Dependency {
    pub const FULL: Self = Self { first: Side::ALL, second: Side::ALL };

    #[inline]
    pub fn of([source, destination]: [Scope; 2]) -> Self {
        Self { first: Side::first(source), second: Side::second(destination) }
    }

    #[inline(always)]
    pub fn contains(&self, other: &Self) -> bool {
        self.first.contains(&other.first) && self.second.contains(&other.second)
    }

    /// What a barrier on one image or buffer means for all others.
    #[inline]
    pub fn execution_only(self) -> Self {
        Self { first: self.first.without_kinds(), second: self.second.without_kinds() }
    }
}

#[derive(Clone, Copy)]
struct StageBit {
    with_earlier: Stage,
    with_later: Stage,
    kinds: Kinds,
}

struct Tables {
    stages: [StageBit; 64],
    accesses: [Kinds; 64],
}

static TABLES: LazyLock<Tables> = LazyLock::new(|| Tables {
    stages: std::array::from_fn(|bit| stage_bit(Stage::from_raw(1 << bit))),
    accesses: std::array::from_fn(|bit| kinds_of(Type::from_raw(1 << bit))),
});

impl Tables {
    #[inline(always)]
    fn spell_out(&self, scope: Scope, reach: impl Fn(&StageBit) -> Stage) -> (Stage, Kinds) {
        let (mut stages, mut by_stage, mut by_access) = (Stage::NONE, Kinds::NONE, Kinds::NONE);
        for bit in set_bits(scope.stages.as_raw()) {
            stages |= reach(&self.stages[bit]);
            by_stage |= self.stages[bit].kinds;
        }
        for bit in set_bits(scope.accesses.as_raw()) {
            by_access |= self.accesses[bit];
        }
        (stages, by_stage & by_access)
    }
}

fn stage_bit(stage: Stage) -> StageBit {
    const OTHER_ORDERS: [&[Stage]; 3] = [
        &[Stage::DRAW_INDIRECT, Stage::COMPUTE_SHADER],
        &[Stage::DRAW_INDIRECT, Stage::RAY_TRACING_SHADER_KHR],
        &[
            Stage::FRAGMENT_DENSITY_PROCESS_EXT,
            Stage::EARLY_FRAGMENT_TESTS,
            Stage::FRAGMENT_SHADER,
            Stage::LATE_FRAGMENT_TESTS,
            Stage::COLOR_ATTACHMENT_OUTPUT,
        ],
    ];
    let named = expand_stages(stage);
    let kinds = Kinds::ALL.in_stages(named);
    let (mut with_earlier, mut with_later) = match stage {
        Stage::TOP_OF_PIPE => (named, EVERY_STAGE),
        Stage::BOTTOM_OF_PIPE => (EVERY_STAGE, named),
        Stage::ALL_GRAPHICS => (named | Stage::BOTTOM_OF_PIPE, named | Stage::TOP_OF_PIPE),
        _ => (named, named),
    };
    for order in [PRIMITIVE_STAGE_ORDER, MESH_STAGE_ORDER].into_iter().chain(OTHER_ORDERS) {
        let is_unnamed = |it: &&Stage| !named.contains(**it);
        order.iter().rev().skip_while(is_unnamed).for_each(|it| with_earlier |= *it);
        order.iter().skip_while(is_unnamed).for_each(|it| with_later |= *it);
    }
    StageBit { with_earlier, with_later, kinds }
}

fn kinds_of(access: Type) -> Kinds {
    let named = expand_accesses(access);
    let is_meant = |kind: &Kind| match access {
        Type::MEMORY_READ => !kind.is_write(),
        Type::MEMORY_WRITE => kind.is_write(),
        Type::COLOR_ATTACHMENT_READ_NONCOHERENT_EXT => *kind == Kind::COLOR_READ,
        _ => named.contains(kind.access()),
    };
    Kind::all().filter(is_meant).collect()
}
