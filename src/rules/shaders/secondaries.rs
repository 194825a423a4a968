//! Feedback loops that show only where a secondary is executed.

use super::attached::{AttachedView, Meeting};
use super::loops::{self, read_bare};
use crate::rules::prelude::*;
use crate::state::touches::{Slots, Touch};

/// What the secondaries so far of one `vkCmdExecuteCommands` do to the attachments.
#[derive(Default)]
pub struct Executed {
    written: Slots,
    read: Slots,
}

/// Who else accesses the attachment.
#[derive(Clone, Copy, PartialEq)]
enum Other {
    Primary,
    Sibling,
}

#[derive(Clone, Copy)]
pub struct Clash<'a> {
    execution: Execution<'a>,
    attached: AttachedView<'a>,
    /// The secondary's read. Otherwise it writes, and the other reads.
    read: Option<&'a Touch>,
    other: Other,
}

impl Executed {
    pub fn add(&mut self, execution: Execution, device: &DeviceState, findings: &mut Findings) {
        let Execution { primary, secondary, .. } = execution;
        let pass = primary.pass.current().filter(|_| !primary.pass.is_custom_resolve);
        let Some((pass, inherited)) = pass.zip(secondary.pass.current()) else { return };
        let (own, before) = (&secondary.draw.touches, &primary.draw.touches);
        let other = |slot, of_primary: Slots, of_siblings: Slots| {
            let sibling = of_siblings.has(slot).then_some(Other::Sibling);
            sibling.or(of_primary.has(slot).then_some(Other::Primary))
        };

        let first_writes = own.written_bare.without(before.written | self.written);
        if !first_writes.is_empty() {
            let reads = before.views.iter().filter_map(|(view, it)| read_bare(pass, view, it));
            let of_primary = reads.fold(Slots::default(), |all, it| all | Slots::one(it.slot));
            for slot in pass.slots().filter(|it| first_writes.has(*it)) {
                if let Some(other) = other(slot, of_primary, self.read)
                    && let Some(attached) = AttachedView::in_slot(pass, slot)
                {
                    Loops::check(
                        Clash { execution, attached, read: None, other },
                        device,
                        findings,
                    );
                }
            }
        }
        for (view, touch) in &own.views {
            let attached = read_bare(pass, view, touch);
            attached.inspect(|it| self.read |= Slots::one(it.slot));
            let only_read = attached.filter(|it| !own.written.has(it.slot));
            if let Some(attached) = only_read
                && let Some(other) = other(attached.slot, before.written, self.written)
            {
                Loops::check(
                    Clash { execution, attached, read: Some(touch), other },
                    device,
                    findings,
                );
            } else if inherited.views().is_empty() || only_read.is_some() {
                // One that knew its framebuffer has had all checked but the load operations.
                let writes = touch.writes | own.written_bare.without(touch.follows);
                let (touch, mapping) = (&Touch { writes, ..*touch }, &primary.pass.mapping);
                let meeting = Meeting { pass, mapping, view, touch, execution: Some(execution) };
                loops::check(meeting, device, findings);
            }
        }
        self.written |= own.written;
    }
}

const HELP: &str = "end the pass between the two, or read the attachment as an input attachment";

rule_table! { Loops: Clash;
    One("vkCmdExecuteCommands-commandBuffer-06533") => report(true, Other::Primary),
        "A secondary samples an attachment that its primary has written in the subpass", HELP;
    One("vkCmdExecuteCommands-commandBuffer-06534") => report(false, Other::Primary),
        "A secondary writes an attachment that its primary has sampled in the subpass", HELP;
    One("vkCmdExecuteCommands-pCommandBuffers-06535") => report(true, Other::Sibling),
        "A secondary samples an attachment that an earlier one writes", HELP;
    One("vkCmdExecuteCommands-pCommandBuffers-06536") => report(false, Other::Sibling),
        "A secondary writes an attachment that an earlier one samples", HELP;
}

fn report(reads: bool, other: Other, it: Clash, device: &DeviceState, out: &mut Out) {
    if (it.read.is_some(), it.other) != (reads, other) {
        return;
    }
    let (Execution { index, secondary, .. }, slot) = (it.execution, it.attached.slot);
    let who = match other {
        Other::Primary => "an earlier command of the subpass",
        Other::Sibling => "an earlier secondary of this call",
    };
    let finding = out.report(match it.read {
        Some(read) => format!("{} reads {slot}, which {who} writes", read.variable.phrase(device)),
        None => format!("the secondary writes {slot}, which {who} samples"),
    });
    it.attached.explain(finding.field(path!(pCommandBuffers[index]), &secondary.buffer));
}
