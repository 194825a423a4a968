//! Render areas, whole and for each device, in both kinds of pass.

mod device_group;

use super::prelude::*;

pub struct Areas;

impl Subject for Areas {
    const TITLE: &str = "Render areas and device groups";
    const SETS: &[&[Rule]] = &[device_group::Group::RULES, device_group::DeviceArea::RULES];

    #[inline]
    fn pass_beginning(
        begin: &PassBegin,
        recording: &Recording,
        device: &DeviceState,
        faults: &mut Faults,
    ) {
        device_group::check(&begin.regions, recording, device, faults);
    }

    #[inline]
    fn rendering_beginning(
        rendering: &Rendering,
        recording: &Recording,
        device: &DeviceState,
        faults: &mut Faults,
    ) {
        device_group::check(&rendering.regions, recording, device, faults);
    }
}
