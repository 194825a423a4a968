//! Pipeline stages and accesses, always in their 64-bit form, which holds the 32-bit one.

use ash::vk;
use ash::vk::{AccessFlags2 as Access, PipelineStageFlags2 as Stage};

use super::{ACCESSES, Enumerated, MESH_STAGE_ORDER, PRIMITIVE_STAGE_ORDER, STAGES, set_bits};

pub struct StageFacts {
    pub stage: Stage,
    /// A queue needs one of these. Empty when any queue will do.
    pub queues: vk::QueueFlags,
    /// The stages that it is shorthand for.
    pub parts: Stage,
}

pub struct AccessFacts {
    pub access: Access,
    /// The stages that can make it. Empty when any can.
    pub stages: Stage,
    /// The accesses that it is shorthand for.
    pub parts: Access,
}

pub const FRAMEBUFFER_SPACE_STAGES: Stage = Stage::from_raw(
    Stage::FRAGMENT_SHADER.as_raw()
        | Stage::EARLY_FRAGMENT_TESTS.as_raw()
        | Stage::LATE_FRAGMENT_TESTS.as_raw()
        | Stage::COLOR_ATTACHMENT_OUTPUT.as_raw(),
);

#[inline]
pub fn widen_stages(stages: vk::PipelineStageFlags) -> Stage {
    Stage::from_raw(stages.as_raw().into())
}

#[inline]
pub fn widen_accesses(accesses: vk::AccessFlags) -> Access {
    Access::from_raw(accesses.as_raw().into())
}

/// What each of the 64 bits stands for, and for an access, the stages that can make it.
struct ByBit {
    stage_parts: [u64; 64],
    access_parts: [u64; 64],
    access_stages: [u64; 64],
}

static BY_BIT: ByBit = {
    let mut by_bit = ByBit { stage_parts: [0; 64], access_parts: [0; 64], access_stages: [0; 64] };
    // Both tables open with NONE, which has no bit.
    let mut row = 1;
    while row < STAGES.len() {
        let bit = STAGES[row].stage.as_raw().trailing_zeros() as usize;
        by_bit.stage_parts[bit] = STAGES[row].parts.as_raw();
        row += 1;
    }
    row = 1;
    while row < ACCESSES.len() {
        let bit = ACCESSES[row].access.as_raw().trailing_zeros() as usize;
        by_bit.access_parts[bit] = ACCESSES[row].parts.as_raw();
        by_bit.access_stages[bit] = ACCESSES[row].stages.as_raw();
        row += 1;
    }
    by_bit
};

fn with_parts(mask: u64, parts: &[u64; 64]) -> u64 {
    set_bits(mask).fold(mask, |all, bit| all | parts[bit])
}

/// `stages` and every stage that they are shorthand for.
pub fn expand_stages(stages: Stage) -> Stage {
    if stages.contains(Stage::ALL_COMMANDS) {
        return Stage::from_raw(u64::MAX);
    }
    // Twice, since ALL_GRAPHICS stands for VERTEX_INPUT, which is shorthand itself.
    let once = with_parts(stages.as_raw(), &BY_BIT.stage_parts);
    Stage::from_raw(with_parts(once & !stages.as_raw(), &BY_BIT.stage_parts) | once)
}

/// `accesses` and every access that they are shorthand for, but for MEMORY_READ and MEMORY_WRITE.
pub fn expand_accesses(accesses: Access) -> Access {
    Access::from_raw(with_parts(accesses.as_raw(), &BY_BIT.access_parts))
}

/// Those of `accesses` that none of `stages` can make.
pub fn unsupported_accesses(accesses: Access, stages: Stage) -> Access {
    let stages = expand_stages(stages).as_raw();
    let is_unsupported =
        |bit: &usize| BY_BIT.access_stages[*bit] != 0 && BY_BIT.access_stages[*bit] & stages == 0;
    let bits = set_bits(accesses.as_raw()).filter(is_unsupported);
    Access::from_raw(bits.fold(0, |all, bit| all | 1 << bit))
}

/// The stages of graphics work, with the shorthands and pipe ends that may stand among them.
pub fn graphics_stages() -> Stage {
    const SHORTHANDS: u64 = Stage::TOP_OF_PIPE.as_raw()
        | Stage::BOTTOM_OF_PIPE.as_raw()
        | Stage::PRE_RASTERIZATION_SHADERS.as_raw()
        | Stage::INDEX_INPUT.as_raw()
        | Stage::VERTEX_ATTRIBUTE_INPUT.as_raw()
        | Stage::ALL_GRAPHICS.as_raw();
    let all_graphics = Stage::ALL_GRAPHICS.as_raw().trailing_zeros() as usize;
    Stage::from_raw(BY_BIT.stage_parts[all_graphics] | SHORTHANDS)
}

/// Those of a destination's `stages` that are not in framebuffer space. The bottom of the pipe
/// stands for no stage there.
pub fn beyond_framebuffer_space(stages: Stage) -> Stage {
    stages & !(FRAMEBUFFER_SPACE_STAGES | Stage::BOTTOM_OF_PIPE)
}

/// The stages that can make one of `accesses`.
pub fn stages_making(accesses: Access) -> Stage {
    Stage::from_raw(set_bits(accesses.as_raw()).fold(0, |all, bit| all | BY_BIT.access_stages[bit]))
}

/// The stages that a queue with these abilities does not have.
pub fn stages_absent_from(queue: vk::QueueFlags) -> Stage {
    let absent = STAGES.iter().filter(|it| !it.queues.is_empty() && !it.queues.intersects(queue));
    absent.fold(Stage::NONE, |all, it| all | it.stage)
}

/// Those of `stages` that lie outside the synchronization scope of `scope`. A source's scope takes
/// in the stages that come earlier, and a destination's those that come later.
pub fn stages_outside(scope: Stage, stages: Stage, is_source: bool) -> Stage {
    let (nothing, everything) = match is_source {
        true => (Stage::TOP_OF_PIPE, Stage::BOTTOM_OF_PIPE),
        false => (Stage::BOTTOM_OF_PIPE, Stage::TOP_OF_PIPE),
    };
    if scope.contains(stages) || scope.intersects(everything | Stage::ALL_GRAPHICS) {
        return Stage::NONE;
    }
    let named = expand_stages(scope & !nothing);
    let mut covered = named | nothing;
    for order in [PRIMITIVE_STAGE_ORDER, MESH_STAGE_ORDER] {
        let is_named = |stage: &Stage| named.intersects(*stage);
        let reach = match is_source {
            true => order.iter().rposition(is_named).map(|last| &order[..last]),
            false => order.iter().position(is_named).map(|first| &order[first..]),
        };
        covered = reach.into_iter().flatten().fold(covered, |all, stage| all | *stage);
    }
    // A shorthand is covered when the stages of either kind of pipeline that it stands for are.
    let ordered = PRIMITIVE_STAGE_ORDER.iter().fold(Stage::NONE, |all, stage| all | *stage);
    let is_outside = |stage: &Stage| {
        let whole = if *stage == everything { Stage::ALL_COMMANDS } else { *stage };
        let parts = expand_stages(whole) & ordered & !*stage;
        parts.is_empty() || !covered.contains(parts)
    };
    let bits = set_bits((stages & !covered).as_raw()).map(|bit| Stage::from_raw(1 << bit));
    bits.filter(is_outside).fold(Stage::NONE, |all, stage| all | stage)
}

/// Those of `accesses` that `scope` neither names nor stands for.
pub fn accesses_outside(scope: Access, accesses: Access) -> Access {
    let covered = expand_accesses(scope);
    let is_outside = |bit: &usize| {
        let name = Access::TYPE.find(1 << bit).map_or("", |value| value.name());
        let parts = Access::from_raw(BY_BIT.access_parts[*bit]);
        let is_covered = (scope.contains(Access::MEMORY_READ) && name.contains("_READ"))
            || (scope.contains(Access::MEMORY_WRITE) && name.contains("_WRITE"))
            || (!parts.is_empty() && covered.contains(parts));
        !is_covered
    };
    let bits = set_bits((accesses & !covered).as_raw()).filter(is_outside);
    Access::from_raw(bits.fold(0, |all, bit| all | 1 << bit))
}
