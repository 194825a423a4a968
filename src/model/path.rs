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

const LONGEST: usize = 6;

/// The steps are kept last first and shifted along, so that no index is computed: the optimizer
/// then builds a path only in the branch that reports it.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Path([Option<Step>; LONGEST]);

impl Path {
    pub const CALL: Self = Self([None; LONGEST]);

    #[inline(always)]
    pub const fn then(self, step: Step) -> Self {
        let [a, b, c, d, e, dropped] = self.0;
        debug_assert!(dropped.is_none(), "the path is too long");
        Self([Some(step), a, b, c, d, e])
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
        self.0.into_iter().rev().flatten()
    }

    /// This path, and each shorter one that it passes through.
    pub fn prefixes(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |Self([last, b, c, d, e, f])| match (*last)? {
            Step::Element(field, _) => Some(Self([Some(Step::Member(field)), *b, *c, *d, *e, *f])),
            _ => Some(Self([*b, *c, *d, *e, *f, None])),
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
