//! The destruction of passes and framebuffers.

mod allocators;

use super::prelude::*;

pub struct Lifetimes;

impl Subject for Lifetimes {
    const TITLE: &str = "Destruction";
    const SETS: &[&[Rule]] = &[allocators::Allocators::RULES];
}

pub fn destroyed<T: Described>(
    objects: &crate::state::Objects<T>,
    object: &Shared<T>,
    field: crate::registry::Field,
    allocator: Allocator,
    device: &DeviceState,
    faults: &mut Faults,
) {
    let _ = objects;
    if object.allocator != allocator {
        allocators::Allocators::check(
            (Path::CALL.member(field), &object.name(), allocator),
            device,
            faults,
        );
    }
}
