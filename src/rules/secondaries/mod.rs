//! Secondary command buffers: what they inherit, and where they are executed.

mod continuation;

use super::prelude::*;

pub struct Secondaries;

impl Subject for Secondaries {
    const TITLE: &str = "Secondary command buffers";
    const SETS: &[&[Rule]] = &[continuation::Continuation::RULES];

    #[inline]
    fn secondary_executed(execution: Execution, device: &DeviceState, faults: &mut Faults) {
        continuation::Continuation::check(execution, device, faults);
    }
}
