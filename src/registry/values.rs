//! Enumerations and flags: each value's name, and what enables it.

use super::generated::values::{ENABLERS, VALUES, value_name_at};
use super::{Enabler, ValueType, set_bits};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Every number below `core_below` is a value of Vulkan 1.0.
    Enumeration {
        core_below: u64,
    },
    Flags,
}

/// A Vulkan enumeration or flags type that the tables describe.
pub trait Enumerated: Copy {
    const TYPE: ValueType;
    const KIND: Kind;

    fn number(self) -> u64;
}

/// It has positions in other tables, since each process would have to relocate pointers.
pub struct Value {
    pub number: u64,
    pub(super) name: u16,
    pub(super) enablers: u16,
}

impl Value {
    pub fn name(&self) -> &'static str {
        value_name_at(self.name.into())
    }

    /// Any one of these will do. Empty for a value that is always there.
    pub fn enabled_by(&self) -> &'static [Enabler] {
        ENABLERS[usize::from(self.enablers)]
    }
}

impl ValueType {
    pub fn values(self) -> &'static [Value] {
        VALUES[self as usize]
    }

    pub fn find(self, number: u64) -> Option<&'static Value> {
        let values = self.values();
        values.binary_search_by_key(&number, |value| value.number).ok().map(|at| &values[at])
    }

    /// `number` as a C programmer would write it.
    pub fn spell(self, kind: Kind, number: u64) -> String {
        match (self.find(number), kind) {
            (Some(value), _) => value.name().to_owned(),
            (None, Kind::Enumeration { .. }) => (number as i64).to_string(),
            (None, Kind::Flags) if number == 0 => "0".to_owned(),
            (None, Kind::Flags) => {
                let known = set_bits(number).filter_map(|bit| self.find(1 << bit));
                let known: Vec<&Value> = known.collect();
                let unknown = known.iter().fold(number, |rest, value| rest & !value.number);
                let names = known.iter().map(|value| value.name().to_owned());
                let rest = (unknown != 0).then(|| format!("{unknown:#x}"));
                names.chain(rest).collect::<Vec<_>>().join(" | ")
            }
        }
    }
}
