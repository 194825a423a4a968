//! Where commands stand: recording, queues, and the way from begin to end.

mod placement;

use super::prelude::*;

pub struct Flow;

impl Subject for Flow {
    const TITLE: &str = "Commands inside and outside a pass";
    const SETS: &[&[Rule]] = &[placement::Placement::RULES];

    #[inline]
    fn command_recorded(
        command: Command,
        recording: &Recording,
        device: &DeviceState,
        faults: &mut Faults,
    ) {
        placement::Placement::check((command, recording), device, faults);
    }
}
