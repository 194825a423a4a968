//! Enumerations, flags and handles.

use super::{Decoder, Place};
use crate::finding::Draft;
use crate::model::{Described, Lookup, Path};
use crate::registry::{Enabler, Enumerated, Field, Implicit, Kind, ValueType, set_bits};

pub(super) fn enable_help(enablers: &[Enabler]) -> String {
    let names: Vec<String> = enablers.iter().map(Enabler::to_string).collect();
    format!("enable {}", names.join(" or "))
}

/// A value whose type is known only at run time, which keeps the failure paths to one copy.
#[derive(Clone, Copy)]
struct Given {
    value_type: ValueType,
    kind: Kind,
    number: u64,
}

impl Given {
    #[inline]
    fn of<T: Enumerated>(value: T) -> Self {
        Self { value_type: T::TYPE, kind: T::KIND, number: value.number() }
    }

    fn spell(self) -> String {
        self.value_type.spell(self.kind, self.number)
    }
}

impl Decoder<'_> {
    /// Checks that an enumerant, or each of a set of flags, exists and is enabled.
    #[inline(always)]
    pub fn value<T: Enumerated>(&mut self, at: Place, field: Field, value: T) -> T {
        self.value_at(at, field, at.path.member(field), value)
    }

    /// As `value`, for one that lies deeper within `field`.
    #[inline(always)]
    pub fn value_at<T: Enumerated>(&mut self, at: Place, field: Field, path: Path, value: T) -> T {
        if !self.device.admits(value) {
            self.bad_value(Place { path, ..at }.spilled(), field, Given::of(value));
        }
        value
    }

    /// Flags of which exactly one must be set.
    #[inline(always)]
    pub fn one_bit<T: Enumerated>(&mut self, at: Place, field: Field, value: T) -> T {
        if value.number().is_power_of_two() {
            return self.value(at, field, value);
        }
        let need = "takes exactly one bit";
        self.bad_bits(at.spilled(), field, Implicit::Parameter, Given::of(value), need);
        value
    }

    /// Flags of which at least one must be set.
    #[inline]
    pub fn some_bits<T: Enumerated>(&mut self, at: Place, field: Field, value: T) -> T {
        if value.number() == 0 {
            let need = "needs at least one bit";
            self.bad_bits(at, field, Implicit::RequiredBits, Given::of(value), need);
        }
        self.value(at, field, value)
    }

    #[cold]
    #[inline(never)]
    fn bad_bits(&mut self, at: Place, field: Field, rule: Implicit, given: Given, need: &str) {
        let (path, message) = (at.path.member(field), format!("{field} {need}"));
        let example = given.value_type.values().iter().find(|value| value.number != 0);
        let help =
            format!("set it to a value such as {}", example.map_or("", |value| value.name()));
        self.findings.add(Draft::new(at.id(field, rule), message, help)).field(path, given.spell());
        self.findings.mark_broken(path);
    }

    #[cold]
    #[inline(never)]
    fn bad_value(&mut self, at: Place, field: Field, given: Given) {
        let (id, path) = (at.id(field, Implicit::Parameter), at.path);
        let numbers: Vec<u64> = match given.kind {
            Kind::Flags => set_bits(given.number).map(|bit| 1 << bit).collect(),
            Kind::Enumeration { .. } => vec![given.number],
        };
        let values: Option<Vec<_>> = numbers.iter().map(|it| given.value_type.find(*it)).collect();
        if values.is_none() {
            self.findings.mark_broken(path);
        }
        let enabled = &self.device.enabled;
        if enabled.is_beyond_tables() {
            return;
        }
        let finding = match values {
            Some(mut values) => {
                values.retain(|value| !enabled.has_any(value.enabled_by()));
                let names: Vec<&str> = values.iter().map(|value| value.name()).collect();
                let mut helps: Vec<_> =
                    values.iter().map(|it| enable_help(it.enabled_by())).collect();
                helps.dedup();
                let message = format!("what {} belongs to is not enabled", names.join(" and "));
                Draft::new(id, message, helps.join(", and "))
            }
            None => {
                let message = format!("this is no {} value", given.value_type);
                Draft::new(id, message, "look for a member that was left uninitialized")
            }
        };
        self.findings.add(finding).field(path, given.spell());
    }

    /// Checks a handle that may be null.
    #[inline(always)]
    pub fn optional_handle<T: Described>(&mut self, at: Place, field: Field, found: &Lookup<T>) {
        if matches!(found, Lookup::Missing(_)) {
            self.bad_handle(at.spilled(), field, at.path.member(field), found);
        }
    }

    /// Checks a handle that must be that of a live object.
    #[inline]
    pub fn handle<T: Described>(&mut self, at: Place, field: Field, found: Lookup<T>) -> Lookup<T> {
        if matches!(found, Lookup::Missing(_) | Lookup::Null) {
            self.bad_handle(at, field, at.path.member(field), &found);
        }
        found
    }

    /// Reports a handle at `path`, within `field`, that is null or missing.
    #[cold]
    #[inline(never)]
    pub fn bad_handle<T: Described>(
        &mut self,
        at: Place,
        field: Field,
        path: Path,
        found: &Lookup<T>,
    ) {
        let type_name = T::TYPE_NAME;
        let parameter = at.id(field, Implicit::Parameter);
        let finding = if found.is_null() {
            let message = format!("{field} is null, but a {type_name} is needed");
            Draft::new(parameter, message, "check that its creation succeeded")
        } else if self.device.is_foreign(found.handle()) {
            let id = at.id(field, Implicit::Parent).or(at.id(field, Implicit::CommonParent));
            let message = format!("this {type_name} belongs to another device");
            Draft::new(id.or(parameter), message, "use one that was created on this device")
        } else {
            let message = format!("this {type_name} was destroyed, or never created");
            Draft::new(
                parameter,
                message,
                "use a live one; look for a handle kept past its destruction",
            )
        };
        self.findings.add(finding).field(path, found);
    }
}
