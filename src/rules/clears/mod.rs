//! `vkCmdClearAttachments`.

mod attachments;
mod protection;
mod rects;

use super::prelude::*;
use crate::state::touches::Slots;

pub struct Clears;

impl Subject for Clears {
    const TITLE: &str = "Clears inside a pass";
    const SETS: &[Rules] = &[
        attachments::Cleared::RULES,
        rects::Shape::RULES,
        rects::Reach::RULES,
        protection::Protection::RULES,
    ];

    #[inline]
    fn secondary_executed(execution: Execution, device: &DeviceState, findings: &mut Findings) {
        if let Some(pass) = execution.primary.pass.current() {
            rects::Reach::check((rects::Clear::Executed(execution), pass), device, findings);
            if protection::can_fault(device) {
                let Execution { index, secondary: recording, .. } = execution;
                let (at, slots) = (path!(pCommandBuffers[index]), recording.clears.slots);
                protection::Protection::check(
                    (Listed { at, recording }, slots, pass),
                    device,
                    findings,
                );
            }
        }
    }
}

pub fn recorded(
    attachments: &[vk::ClearAttachment],
    rects: &[vk::ClearRect],
    recording: &Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let Some(pass) = recording.pass.current() else { return };
    for (index, given) in attachments.iter().enumerate() {
        attachments::Cleared::check(
            attachments::Entry { index, given, pass, recording },
            device,
            findings,
        );
    }
    if protection::can_fault(device) {
        let slots =
            attachments.iter().fold(Slots::default(), |all, it| all | Slots::cleared_by(it));
        let listed = Listed { at: path!(commandBuffer), recording };
        protection::Protection::check((listed, slots, pass), device, findings);
    }
    for (index, rect) in rects.iter().enumerate() {
        rects::Shape::check((index, rect, pass), device, findings);
        rects::Reach::check((rects::Clear::Recorded(index, rect), pass), device, findings);
    }
}
