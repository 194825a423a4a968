//! Dynamic passes that are suspended and resumed.

mod sameness;
mod sequence;

pub use sequence::Sequence;

use super::prelude::*;
use crate::state::suspension::Outline;

pub struct Suspension;

impl Subject for Suspension {
    const TITLE: &str = "Suspended passes";
    const SETS: &[Rules] = &[sameness::Sameness::RULES, sequence::Breaks::RULES];

    #[inline]
    fn rendering_beginning(
        rendering: &Rendering,
        recording: &Recording,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        if let Some(suspended) = recording.suspension.suspended()
            && rendering.flags.contains(vk::RenderingFlags::RESUMING)
            && rendering.is_whole
        {
            sameness::Sameness::check(
                (&suspended.outline, &Outline::of(rendering), None),
                device,
                findings,
            );
        }
    }
}
