//! The output of `tools/registry-gen`, and the shorthand that it is written in. This file alone
//! is not generated.

use ash::vk;

use super::Enabler::{Extension as By, Version as Core};
use super::Extension::*;
use super::Implicit::*;
use super::*;

macro_rules! name_at {
    ($position:expr; $($name:ident)*) => {{
        const NAMES: &[&str] = &[$(stringify!($name)),*];
        static BOUNDS: [u32; NAMES.len() + 1] = names::bounds(NAMES);
        names::get(prose!(NAMES), &BOUNDS, $position)
    }};
}

/// Structures by their sType, in its order.
macro_rules! structure_types {
    ($($s_type:literal $name:ident)*) => {
        pub static STRUCTURE_TYPES: [i32; [$($s_type),*].len()] = [$($s_type),*];

        /// That of the structure at `position` in `STRUCTURE_TYPES`.
        pub fn structure_name_at(position: usize) -> &'static str {
            name_at!(position; $($name)*)
        }
    };
}

macro_rules! value_names {
    ($($name:ident)*) => {
        pub fn value_name_at(position: usize) -> &'static str {
            name_at!(position; $($name)*)
        }
    };
}

/// An enum whose variants are spelled as Vulkan spells them.
macro_rules! named_enum {
    ($name:ident: $($variant:ident)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[allow(non_camel_case_types)]
        #[repr(u16)]
        pub enum $name { $($variant),* }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),*];
            pub const COUNT: usize = Self::ALL.len();
            /// Only for constants. At run time these pointers would have to be relocated.
            #[allow(dead_code, reason = "few constants depend on names")]
            pub(in crate::registry) const NAMES: &[&str] = &[$(stringify!($variant)),*];

            pub fn name(self) -> &'static str {
                name_at!(self as usize; $($variant)*)
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str(self.name())
            }
        }
    };
}

macro_rules! enumerated {
    ($name:ident, $type:ty, $kind:expr) => {
        impl Enumerated for $type {
            const TYPE: ValueType = ValueType::$name;
            const KIND: Kind = $kind;

            #[inline]
            #[allow(clippy::unnecessary_cast, reason = "the raw type differs from use to use")]
            fn number(self) -> u64 {
                self.as_raw() as u64
            }
        }
    };
}

macro_rules! checked {
    ($name:ident, $type:ty) => {
        impl Checked for $type {
            const STRUCTURE: Structure = Structure::$name;
        }
    };
}

macro_rules! flags_type {
    ($name:ident, $bits:ty) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[repr(transparent)]
        pub struct $name($bits);
        ash::vk_bitflags_wrapped!($name, $bits);
    };
}

macro_rules! tagged_structure {
    ($name:ident = $tag:literal; $($member:ident: $type:ty,)*) => {
        #[derive(Clone, Copy)]
        #[repr(C)]
        pub struct $name {
            pub s_type: vk::StructureType,
            pub p_next: *const std::ffi::c_void,
            $(pub $member: $type,)*
        }

        impl Default for $name {
            fn default() -> Self {
                Self {
                    s_type: vk::StructureType::from_raw($tag),
                    p_next: std::ptr::null(),
                    $($member: Default::default(),)*
                }
            }
        }

        // SAFETY: it is `repr(C)`, and starts with sType and pNext.
        unsafe impl vk::TaggedStructure for $name {
            const STRUCTURE_TYPE: vk::StructureType = vk::StructureType::from_raw($tag);
        }
        // SAFETY: as with ash's structures, its pointers are followed only by unsafe code.
        unsafe impl Send for $name {}
        // SAFETY: as above.
        unsafe impl Sync for $name {}
    };
}

const fn value(number: u64, name: u16, enablers: u16) -> Value {
    Value { number, name, enablers }
}

const fn link(tag: i32, enabled_by: &'static [Enabler]) -> ChainLink {
    ChainLink { s_type: vk::StructureType::from_raw(tag), enabled_by }
}

const fn switch(
    feature: Feature,
    tag: i32,
    index: usize,
    enabled_by: &'static [Enabler],
) -> FeatureSwitch {
    FeatureSwitch { feature, s_type: vk::StructureType::from_raw(tag), index, enabled_by }
}

const fn format(
    number: i32,
    block_bytes: u8,
    numeric: Numeric,
    color_bits: [u8; 4],
    depth_bits: u8,
    stencil_bits: u8,
    planes: u8,
) -> FormatFacts {
    let format = vk::Format::from_raw(number);
    FormatFacts {
        format,
        block_bytes,
        numeric,
        color_bits,
        depth_bits,
        stencil_bits,
        planes,
        ..FormatFacts::UNDEFINED
    }
}

const fn stage(bit: u64, queues: u32, parts: u64) -> StageFacts {
    StageFacts {
        stage: vk::PipelineStageFlags2::from_raw(bit),
        queues: vk::QueueFlags::from_raw(queues),
        parts: vk::PipelineStageFlags2::from_raw(parts),
    }
}

const fn access(bit: u64, stages: u64, parts: u64) -> AccessFacts {
    AccessFacts {
        access: vk::AccessFlags2::from_raw(bit),
        stages: vk::PipelineStageFlags2::from_raw(stages),
        parts: vk::AccessFlags2::from_raw(parts),
    }
}

#[rustfmt::skip]
pub mod commands;
#[rustfmt::skip]
#[allow(unused_imports)]
pub mod extensions;
#[rustfmt::skip]
pub mod features;
#[rustfmt::skip]
#[allow(unused_imports)]
pub mod fields;
#[rustfmt::skip]
pub mod formats;
/// Structures, flags and values that are newer than ash.
#[rustfmt::skip]
pub mod newer;
#[rustfmt::skip]
pub mod promises;
#[rustfmt::skip]
pub mod structures;
#[rustfmt::skip]
pub mod sync;
#[rustfmt::skip]
pub mod values;
