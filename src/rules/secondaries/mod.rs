//! Secondary command buffers: what they inherit, and where they are executed.

mod continuation;
mod custom_resolve;
mod dynamic;
mod inheritance;
mod life;
mod nesting;

use super::declared_formats::OfSecondary;
use super::prelude::*;
use crate::state::Phase;

pub struct Secondaries;

impl Subject for Secondaries {
    const TITLE: &str = "Secondary command buffers";
    const SETS: &[Rules] = &[
        inheritance::Inherited::RULES,
        inheritance::ForRendering::RULES,
        OfSecondary::RULES,
        life::Executable::RULES,
        life::Exclusive::RULES,
        nesting::Host::RULES,
        nesting::Nested::RULES,
        custom_resolve::Stage::RULES,
        custom_resolve::Resolves::RULES,
        continuation::Contents::RULES,
        continuation::Continuation::RULES,
        continuation::InObject::RULES,
        dynamic::Kind::RULES,
        dynamic::InDynamic::RULES,
    ];

    #[inline]
    fn recording_begun(begin: &RecordingBegin, device: &DeviceState, findings: &mut Findings) {
        let Some(inherited) = &begin.inheritance else { return };
        inheritance::Inherited::check(inherited, device, findings);
        if let Some(rendering) = &inherited.rendering {
            inheritance::ForRendering::check(rendering, device, findings);
            OfSecondary::check((inheritance::RENDERING, &rendering.formats), device, findings);
        }
    }

    #[inline]
    fn secondaries_executed(primary: &Recording, device: &DeviceState, findings: &mut Findings) {
        if !primary.buffer.is_primary() {
            nesting::Host::check(primary, device, findings);
        }
        if let Some(pass) = primary.pass.current().filter(|it| !it.takes().secondaries) {
            continuation::Contents::check(pass, device, findings);
        }
    }

    #[inline]
    fn secondary_executed(execution: Execution, device: &DeviceState, findings: &mut Findings) {
        life::Executable::check(execution, device, findings);
        continuation::Continuation::check(execution, device, findings);
        let secondary = execution.secondary;
        if secondary.is_exclusive() && !secondary.buffer.is_primary() {
            life::Exclusive::check(execution, device, findings);
        }
        if !execution.primary.buffer.is_primary() && device.has(Feature::nestedCommandBuffer) {
            nesting::Nested::check(execution, device, findings);
        }
        let inherited =
            secondary.pass.inheritance.as_deref().filter(|_| secondary.phase == Phase::Executable);
        match execution.primary.pass.current().zip(inherited) {
            Some((pass, inherited)) if pass.is_dynamic() => {
                dynamic::check(execution, pass, inherited, device, findings);
                custom_resolve::check(execution, pass, inherited, device, findings);
            }
            Some((pass, inherited)) => {
                continuation::InObject::check((execution, pass, inherited), device, findings)
            }
            None => {}
        }
    }
}

impl Execution<'_> {
    fn report<'o>(self, problem: &str, out: &'o mut Out) -> &'o mut crate::finding::Draft {
        let buffer = &self.secondary.buffer;
        out.report(format!("{buffer} {problem}")).field(path!(pCommandBuffers[self.index]), buffer)
    }
}
