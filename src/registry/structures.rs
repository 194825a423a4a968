//! Structures: their names, what may be chained on them, and their implicit rules.

use ash::vk;

use super::generated::structures::{STRUCTURE_TYPES, STRUCTURES, structure_name_at};
use super::{Command, Enabler, Field, Structure};

/// A structure whose implicit rules the layer checks.
pub trait Checked {
    const STRUCTURE: Structure;
}

/// A kind of rule that follows from a declaration in the registry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Implicit {
    StructureType,
    Chain,
    Unique,
    Parameter,
    RequiredBits,
    ArrayLength,
    Parent,
    CommonParent,
}

pub struct ChainLink {
    pub s_type: vk::StructureType,
    pub enabled_by: &'static [Enabler],
}

pub struct StructureFacts {
    /// It is only ever reached through pNext.
    pub is_chained: bool,
    pub implicit: &'static [(Field, Implicit)],
    pub chain: &'static [ChainLink],
}

impl Structure {
    pub fn facts(self) -> &'static StructureFacts {
        &STRUCTURES[self as usize]
    }
}

impl Field {
    pub fn is_pointer(self) -> bool {
        self.name().strip_prefix('p').is_some_and(|rest| rest.starts_with(char::is_uppercase))
    }
}

pub fn structure_name(s_type: vk::StructureType) -> Option<&'static str> {
    STRUCTURE_TYPES.binary_search(&s_type.as_raw()).ok().map(structure_name_at)
}

/// What an implicit rule's id is named after.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owner {
    Command(Command),
    Structure(Structure),
}

impl Owner {
    pub fn name(self) -> &'static str {
        match self {
            Self::Command(command) => command.name(),
            Self::Structure(structure) => structure.name(),
        }
    }

    pub fn implicit_rules(self) -> &'static [(Field, Implicit)] {
        match self {
            Self::Command(command) => command.facts().implicit,
            Self::Structure(structure) => structure.facts().implicit,
        }
    }

    /// The id of such a rule on `field`, if there is one.
    pub fn implicit_id(self, field: Field, rule: Implicit) -> Option<String> {
        let is_about_all = rule == Implicit::CommonParent;
        self.implicit_rules().iter().find(|it| it.1 == rule && (is_about_all || it.0 == field))?;
        let owner = self.name();
        let suffix = match rule {
            Implicit::CommonParent => return Some(format!("VUID-{owner}-commonparent")),
            Implicit::StructureType => "sType",
            Implicit::Chain => "pNext",
            Implicit::Unique => "unique",
            Implicit::Parameter => "parameter",
            Implicit::RequiredBits => "requiredbitmask",
            Implicit::ArrayLength => "arraylength",
            Implicit::Parent => "parent",
        };
        Some(format!("VUID-{owner}-{field}-{suffix}"))
    }
}
