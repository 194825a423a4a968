//! Secondary command buffers: what they inherit, and where they are executed.

mod continuation;
mod dynamic;
mod inheritance;

use super::declared_formats::OfSecondary;
use super::prelude::*;
use crate::state::Phase;

pub struct Secondaries;

impl Subject for Secondaries {
    const TITLE: &str = "Secondary command buffers";
    const SETS: &[&[Rule]] = &[
        inheritance::Inherited::RULES,
        inheritance::ForRendering::RULES,
        OfSecondary::RULES,
        continuation::Contents::RULES,
        continuation::Continuation::RULES,
        continuation::InObject::RULES,
        dynamic::Kind::RULES,
        dynamic::InDynamic::RULES,
    ];

    #[inline]
    fn recording_begun(begin: &RecordingBegin, device: &DeviceState, faults: &mut Faults) {
        let Some(inherited) = &begin.inheritance else { return };
        inheritance::Inherited::check(inherited, device, faults);
        if let Some(rendering) = &inherited.rendering {
            inheritance::ForRendering::check(rendering, device, faults);
            OfSecondary::check((inheritance::RENDERING, &rendering.formats), device, faults);
        }
    }

    #[inline]
    fn secondaries_executed(primary: &Recording, device: &DeviceState, faults: &mut Faults) {
        if let Some(pass) = primary.current_pass().filter(|it| !it.takes().secondaries) {
            continuation::Contents::check(pass, device, faults);
        }
    }

    #[inline]
    fn secondary_executed(execution: Execution, device: &DeviceState, faults: &mut Faults) {
        continuation::Continuation::check(execution, device, faults);
        let secondary = execution.secondary;
        let inherited =
            secondary.inheritance.as_deref().filter(|_| secondary.phase == Phase::Executable);
        match execution.primary.current_pass().zip(inherited) {
            Some((pass, inherited)) if pass.is_dynamic() => {
                dynamic::check(execution, pass, inherited, device, faults)
            }
            Some((pass, inherited)) => {
                continuation::InObject::check((execution, pass, inherited), device, faults)
            }
            None => {}
        }
    }
}

impl Execution<'_> {
    fn report<'o>(self, problem: &str, out: &'o mut Out) -> &'o mut crate::fault::Fault {
        let buffer = &self.secondary.buffer;
        out.report(format!("{buffer} {problem}")).field(path!(pCommandBuffers[self.index]), buffer)
    }
}
