//! The ways in which an image can be accessed: a stage and an access type together.

use std::ops::{BitAnd, BitOr, BitOrAssign};

use ash::vk::{self, AccessFlags2 as Type, PipelineStageFlags2 as Stage};

use crate::registry::set_bits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kind(u8);

const FIXED: [(Stage, Type); 16] = [
    (Stage::COLOR_ATTACHMENT_OUTPUT, Type::COLOR_ATTACHMENT_READ),
    (Stage::COLOR_ATTACHMENT_OUTPUT, Type::COLOR_ATTACHMENT_WRITE),
    (Stage::EARLY_FRAGMENT_TESTS, Type::DEPTH_STENCIL_ATTACHMENT_READ),
    (Stage::EARLY_FRAGMENT_TESTS, Type::DEPTH_STENCIL_ATTACHMENT_WRITE),
    (Stage::LATE_FRAGMENT_TESTS, Type::DEPTH_STENCIL_ATTACHMENT_READ),
    (Stage::LATE_FRAGMENT_TESTS, Type::DEPTH_STENCIL_ATTACHMENT_WRITE),
    (Stage::FRAGMENT_SHADER, Type::INPUT_ATTACHMENT_READ),
    (Stage::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR, Type::FRAGMENT_SHADING_RATE_ATTACHMENT_READ_KHR),
    (Stage::FRAGMENT_DENSITY_PROCESS_EXT, Type::FRAGMENT_DENSITY_MAP_READ_EXT),
    (Stage::COPY, Type::TRANSFER_READ),
    (Stage::COPY, Type::TRANSFER_WRITE),
    (Stage::BLIT, Type::TRANSFER_READ),
    (Stage::BLIT, Type::TRANSFER_WRITE),
    (Stage::RESOLVE, Type::TRANSFER_READ),
    (Stage::RESOLVE, Type::TRANSFER_WRITE),
    (Stage::CLEAR, Type::TRANSFER_WRITE),
];
/// After `FIXED`, each of these stages has a kind for each of `SHADER_TYPES`.
const SHADER_STAGES: [(vk::ShaderStageFlags, Stage); 9] = [
    (vk::ShaderStageFlags::FRAGMENT, Stage::FRAGMENT_SHADER),
    (vk::ShaderStageFlags::COMPUTE, Stage::COMPUTE_SHADER),
    (vk::ShaderStageFlags::VERTEX, Stage::VERTEX_SHADER),
    (vk::ShaderStageFlags::TESSELLATION_CONTROL, Stage::TESSELLATION_CONTROL_SHADER),
    (vk::ShaderStageFlags::TESSELLATION_EVALUATION, Stage::TESSELLATION_EVALUATION_SHADER),
    (vk::ShaderStageFlags::GEOMETRY, Stage::GEOMETRY_SHADER),
    (vk::ShaderStageFlags::TASK_EXT, Stage::TASK_SHADER_EXT),
    (vk::ShaderStageFlags::MESH_EXT, Stage::MESH_SHADER_EXT),
    (RAY_STAGES, Stage::RAY_TRACING_SHADER_KHR),
];
const RAY_STAGES: vk::ShaderStageFlags = vk::ShaderStageFlags::from_raw(0x3f00);
const SHADER_TYPES: [Type; 3] =
    [Type::SHADER_SAMPLED_READ, Type::SHADER_STORAGE_READ, Type::SHADER_STORAGE_WRITE];
const COUNT: usize = FIXED.len() + SHADER_STAGES.len() * SHADER_TYPES.len();

static ALL: [(Stage, Type); COUNT] = {
    let mut all = [(Stage::NONE, Type::NONE); COUNT];
    let mut at = 0;
    while at < COUNT {
        all[at] = match at.checked_sub(FIXED.len()) {
            None => FIXED[at],
            Some(at) => (SHADER_STAGES[at / 3].1, SHADER_TYPES[at % 3]),
        };
        at += 1;
    }
    all
};

const WRITES: Type = Type::from_raw(
    Type::COLOR_ATTACHMENT_WRITE.as_raw()
        | Type::DEPTH_STENCIL_ATTACHMENT_WRITE.as_raw()
        | Type::TRANSFER_WRITE.as_raw()
        | Type::SHADER_STORAGE_WRITE.as_raw(),
);

impl Kind {
    pub const COLOR_READ: Self = Self(0);
    pub const COLOR_WRITE: Self = Self(1);
    pub const EARLY_READ: Self = Self(2);
    pub const EARLY_WRITE: Self = Self(3);
    pub const LATE_READ: Self = Self(4);
    pub const LATE_WRITE: Self = Self(5);
    pub const INPUT_READ: Self = Self(6);
    pub const RATE_READ: Self = Self(7);
    pub const DENSITY_READ: Self = Self(8);
    /// The read and the write of each transfer.
    pub const COPY: [Self; 2] = [Self(9), Self(10)];
    pub const BLIT: [Self; 2] = [Self(11), Self(12)];
    pub const RESOLVE: [Self; 2] = [Self(13), Self(14)];
    pub const CLEAR: Self = Self(15);
    pub const FRAGMENT_SAMPLE: Self = Self(FIXED.len() as u8);

    pub const COUNT: usize = COUNT;

    pub const fn nth(number: usize) -> Option<Self> {
        if number < COUNT { Some(Self(number as u8)) } else { None }
    }

    #[inline(always)]
    pub const fn number(self) -> usize {
        self.0 as usize
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..COUNT as u8).map(Self)
    }

    /// `access` is a sampled read, a storage read or a storage write.
    pub fn of_shader(stage: vk::ShaderStageFlags, access: Type) -> Option<Self> {
        let stage = SHADER_STAGES.iter().position(|(it, _)| it.intersects(stage))?;
        let access = SHADER_TYPES.iter().position(|it| *it == access)?;
        Some(Self((FIXED.len() + stage * SHADER_TYPES.len() + access) as u8))
    }

    #[inline]
    pub const fn stage(self) -> Stage {
        ALL[self.number()].0
    }

    #[inline]
    pub const fn access(self) -> Type {
        ALL[self.number()].1
    }

    #[inline]
    pub const fn is_write(self) -> bool {
        self.access().intersects(WRITES)
    }

    /// Rasterization order holds among these, within one subpass.
    #[inline]
    pub fn is_of_attachment(self) -> bool {
        self.0 <= Self::LATE_WRITE.0
    }

    #[inline]
    pub fn is_of_shader(self) -> bool {
        self == Self::INPUT_READ || usize::from(self.0) >= FIXED.len()
    }

    /// Its stage and access type, in bits that both generations of barriers have.
    pub fn common_masks(self) -> (Stage, Type) {
        match self.access() {
            it @ (Type::TRANSFER_READ | Type::TRANSFER_WRITE) => (Stage::TRANSFER, it),
            Type::SHADER_STORAGE_WRITE => (self.stage(), Type::SHADER_WRITE),
            Type::SHADER_SAMPLED_READ | Type::SHADER_STORAGE_READ => {
                (self.stage(), Type::SHADER_READ)
            }
            other => (self.stage(), other),
        }
    }
}

/// A set of kinds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Kinds(u64);

impl Kinds {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(u64::MAX);

    #[inline]
    pub const fn one(kind: Kind) -> Self {
        Self(1 << kind.0)
    }

    /// Those that a write may be visible to, for an access of `kind`. Late tests may be done early.
    pub const fn serving(kind: Kind) -> Self {
        let early = match kind {
            Kind::LATE_READ => Kind::EARLY_READ,
            Kind::LATE_WRITE => Kind::EARLY_WRITE,
            other => other,
        };
        Self(Self::one(kind).0 | Self::one(early).0)
    }

    /// Those of them that are in one of `stages`.
    pub fn in_stages(self, stages: Stage) -> Self {
        let all = set_bits(self.0).take_while(|bit| *bit < COUNT).map(|bit| Kind(bit as u8));
        all.filter(|it| stages.contains(it.stage())).collect()
    }

    #[inline]
    pub fn meets(self, others: Self) -> bool {
        self.0 & others.0 != 0
    }

    #[inline]
    pub fn contains(self, others: Self) -> bool {
        self.0 & others.0 == others.0
    }
}

impl FromIterator<Kind> for Kinds {
    fn from_iter<I: IntoIterator<Item = Kind>>(kinds: I) -> Self {
        kinds.into_iter().fold(Self::NONE, |all, kind| all | Self::one(kind))
    }
}

impl BitOr for Kinds {
    type Output = Self;

    #[inline]
    fn bitor(self, others: Self) -> Self {
        Self(self.0 | others.0)
    }
}

impl BitOrAssign for Kinds {
    #[inline]
    fn bitor_assign(&mut self, others: Self) {
        self.0 |= others.0;
    }
}

impl BitAnd for Kinds {
    type Output = Self;

    #[inline]
    fn bitand(self, others: Self) -> Self {
        Self(self.0 & others.0)
    }
}
