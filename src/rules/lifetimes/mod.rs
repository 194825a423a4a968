//! The destruction of passes and framebuffers.

mod allocators;

use super::prelude::*;
use crate::registry::Field;
use crate::state::Objects;

pub struct Lifetimes;

impl Subject for Lifetimes {
    const TITLE: &str = "Destruction";
    const SETS: &[Rules] = &[allocators::Allocators::RULES, InUse::RULES];
}

#[inline]
pub fn destroyed<T: Described>(
    objects: &Objects<T>,
    object: &Shared<T>,
    field: Field,
    allocator: Allocator,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let at = Path::CALL.member(field);
    if object.allocator != allocator {
        allocators::Allocators::check((at, &object.name(), allocator), device, findings);
    }
    // Of several with one handle, the one that is destroyed may not be the one that is in use.
    if let Some(point) = object.last_use().filter(|_| !objects.is_repeated(object.handle)) {
        InUse::check((at, &|| object.name(), point), device, findings);
    }
}

rules!(
    InUse,
    (Path, &dyn Fn() -> ObjectName, WorkPoint),
    Rule {
        ids: ByCommand(&[
            (Command::vkDestroyRenderPass, "vkDestroyRenderPass-renderPass-00873"),
            (Command::vkDestroyFramebuffer, "vkDestroyFramebuffer-framebuffer-00892"),
        ]),
        summary: "A pass or framebuffer is destroyed while submitted work may still use it",
        help: "wait for that submit's fence first, or for the device to be idle",
        check: |(at, name, point), device, out| {
            if !device.work.lock().is_complete(point) {
                out.report(format!(
                    "{} was submitted, and nothing has waited for that work",
                    name()
                ))
                .field(at, name());
            }
        },
    },
);
