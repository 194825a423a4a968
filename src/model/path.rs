//! The way from a call's parameters to one of its fields.

use std::fmt;

use ash::vk;

use crate::registry::{Field, structure_name};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Step {
    Member(Field),
    Element(Field, u32),
    Chained(vk::StructureType),
}

/// A packed step has its kind above these bits, and is never zero. Each known sType fits in them.
const PAYLOAD_BITS: u32 = 30;
const FIELD_BITS: u32 = 10;
/// Far above the longest array that is read.
const LARGEST_INDEX: u32 = (1 << (PAYLOAD_BITS - FIELD_BITS)) - 1;
const _: () = assert!(Field::COUNT <= 1 << FIELD_BITS);

impl Step {
    #[inline(always)]
    const fn packed(self) -> u32 {
        match self {
            Self::Member(field) => 1 << PAYLOAD_BITS | field as u32,
            Self::Element(field, index) => {
                let index = if index < LARGEST_INDEX { index } else { LARGEST_INDEX };
                2 << PAYLOAD_BITS | index << FIELD_BITS | field as u32
            }
            Self::Chained(s_type) => 3 << PAYLOAD_BITS | s_type.as_raw() as u32,
        }
    }

    fn unpacked(bits: u32) -> Option<Self> {
        let payload = bits % (1 << PAYLOAD_BITS);
        let field = || Field::ALL[payload as usize % (1 << FIELD_BITS)];
        match bits >> PAYLOAD_BITS {
            0 => None,
            1 => Some(Self::Member(field())),
            2 => Some(Self::Element(field(), payload >> FIELD_BITS)),
            _ => Some(Self::Chained(vk::StructureType::from_raw(payload as i32))),
        }
    }
}

/// Up to six packed steps, the last in the lowest bits. As three words a path stays in registers,
/// and the optimizer builds it only in the branch that reports it.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Path(u64, u64, u64);

impl Path {
    pub const CALL: Self = Self(0, 0, 0);

    #[inline(always)]
    pub const fn then(self, step: Step) -> Self {
        let Self(low, middle, high) = self;
        debug_assert!(high >> 32 == 0, "the path is too long");
        Self(low << 32 | step.packed() as u64, middle << 32 | low >> 32, high << 32 | middle >> 32)
    }

    /// A copy to hand to a cold function. Handed itself, a path would be in memory from the start.
    #[inline(always)]
    pub const fn spilled(self) -> Self {
        Self(self.0, self.1, self.2)
    }

    fn split_last(self) -> Option<(Self, Step)> {
        let Self(low, middle, high) = self;
        let rest = Self(low >> 32 | middle << 32, middle >> 32 | high << 32, high >> 32);
        Some((rest, Step::unpacked(low as u32)?))
    }

    #[inline(always)]
    pub const fn member(self, field: Field) -> Self {
        self.then(Step::Member(field))
    }

    #[inline(always)]
    pub const fn element(self, field: Field, index: u32) -> Self {
        self.then(Step::Element(field, index))
    }

    pub fn steps(&self) -> impl Iterator<Item = Step> {
        let halves = |word: u64| [(word >> 32) as u32, word as u32];
        [self.2, self.1, self.0].into_iter().flat_map(halves).filter_map(Step::unpacked)
    }

    /// This path, and each shorter one that it passes through.
    pub fn prefixes(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |path| match path.split_last()? {
            (rest, Step::Element(field, _)) => Some(rest.member(field)),
            (rest, _) => Some(rest),
        })
    }
}

impl fmt::Display for Path {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for step in self.steps() {
            formatter.write_str(separator)?;
            match step {
                Step::Member(field) => write!(formatter, "{field}")?,
                Step::Element(field, index) => write!(formatter, "{field}[{index}]")?,
                Step::Chained(s_type) => match structure_name(s_type) {
                    Some(name) => write!(formatter, "pNext<{name}>")?,
                    None => write!(formatter, "pNext<{}>", s_type.as_raw())?,
                },
            }
            separator =
                if matches!(step, Step::Member(field) if field.is_pointer()) { "->" } else { "." };
        }
        Ok(())
    }
}

/// A path, written much as in C: `path!(pCreateInfo.pAttachments[index].loadOp)`.
///
/// `pNext(vk::SomeInfo)` steps into a chained structure, and `path!(base, offset.x)` goes on from
/// the path `base`.
macro_rules! field_path {
    (@ $path:expr;) => { $path };
    (@ $path:expr; pNext($type:ty) $(. $($rest:tt)+)?) => {
        $crate::model::path!(@ $path.then($crate::model::Step::Chained(
            <$type as ash::vk::TaggedStructure>::STRUCTURE_TYPE
        )); $($($rest)+)?)
    };
    (@ $path:expr; $field:ident[$index:expr] $(. $($rest:tt)+)?) => {
        $crate::model::path!(@ $path.element($crate::registry::Field::$field, $crate::model::position($index)); $($($rest)+)?)
    };
    (@ $path:expr; $field:ident $(. $($rest:tt)+)?) => {
        $crate::model::path!(@ $path.member($crate::registry::Field::$field); $($($rest)+)?)
    };
    ($base:expr, $($steps:tt)+) => { $crate::model::path!(@ $base; $($steps)+) };
    ($($steps:tt)+) => { $crate::model::path!(@ $crate::model::Path::CALL; $($steps)+) };
}
pub(crate) use field_path as path;

/// An array index of either width. Decoding keeps every array far below `u32::MAX`.
#[inline(always)]
pub fn position(index: impl TryInto<u32>) -> u32 {
    index.try_into().unwrap_or(u32::MAX)
}
