//! Suspended passes across the command buffers of one batch or one `vkCmdExecuteCommands`.

use Command::{vkCmdExecuteCommands, vkQueueSubmit, vkQueueSubmit2};

use super::sameness::Sameness;
use crate::rules::prelude::*;
use crate::state::suspension::{Intruders, Part};

/// A command buffer in the call, for a message.
#[derive(Clone)]
pub struct Mention(Path, Shared<CommandBuffer>);

impl From<Listed<'_>> for Mention {
    fn from(listed: Listed) -> Self {
        Self(listed.at, listed.recording.buffer.clone())
    }
}

/// Follows the command buffers in turn.
#[derive(Default)]
pub struct Sequence {
    /// The pass that is suspended, and its command buffer if that is one of the sequence.
    open: Option<(Part, Option<Mention>)>,
    action: Option<(Command, Mention)>,
    pass: Option<(Command, Mention)>,
    is_unknown: bool,
}

impl Sequence {
    pub fn after(primary: &Recording) -> Self {
        Self {
            open: primary.suspension.suspended().cloned().map(|part| (part, None)),
            ..Self::default()
        }
    }

    /// What comes next is a command buffer that can't be read.
    pub fn lose_track(&mut self) {
        self.is_unknown = true;
    }

    #[inline]
    pub fn add(&mut self, listed: Listed, device: &DeviceState, findings: &mut Findings) {
        let next = &listed.recording.suspension;
        self.is_unknown |= next.is_unknown;
        let takes_part =
            self.open.is_some() || next.resumed().is_some() || next.suspended().is_some();
        if !self.is_unknown && (takes_part || next.mixes_sample_locations) {
            self.join(listed, device, findings);
        }
    }

    #[inline(never)]
    fn join(&mut self, listed: Listed, device: &DeviceState, findings: &mut Findings) {
        let next = &listed.recording.suspension;
        if self.open.is_some() {
            let Intruders { action, pass } = next.lead;
            self.action = self.action.take().or(action.map(|it| (it, listed.into())));
            self.pass = self.pass.take().or(pass.map(|it| (it, listed.into())));
        }
        let earlier = self.open.as_ref().and_then(|(part, _)| part.sample_locations);
        let later = next.resumed().and_then(|part| part.sample_locations);
        if next.mixes_sample_locations || earlier.zip(later).is_some_and(|(a, b)| a != b) {
            Breaks::check((Break::SampleLocations, &listed.into()), device, findings);
        }
        // What comes before a secondary is for the submit to say.
        let is_stray = next.has_stray_resume || (next.resumed().is_some() && self.open.is_none());
        if is_stray && findings.command != vkCmdExecuteCommands {
            Breaks::check((Break::NothingToResume, &listed.into()), device, findings);
        }
        if let Some(resumed) = next.resumed()
            && let Some((suspended, _)) = self.open.take()
        {
            Sameness::check((&suspended.outline, &resumed.outline, Some(listed)), device, findings);
            self.report_intruders(device, findings);
        }
        if let Some(part) = next.suspended_after(earlier) {
            self.finish(device, findings);
            self.open = Some((part, Some(listed.into())));
        }
    }

    fn report_intruders(&mut self, device: &DeviceState, findings: &mut Findings) {
        if let Some((command, buffer)) = self.action.take() {
            Breaks::check((Break::Action(command), &buffer), device, findings);
        }
        if let Some((command, buffer)) = self.pass.take() {
            Breaks::check((Break::Pass(command), &buffer), device, findings);
        }
    }

    #[inline]
    pub fn finish(&mut self, device: &DeviceState, findings: &mut Findings) {
        match self.open.take() {
            _ if self.is_unknown => {}
            // The primary may yet resume it.
            Some(_) if findings.command == vkCmdExecuteCommands => {
                self.report_intruders(device, findings)
            }
            Some((_, Some(buffer))) => {
                Breaks::check((Break::NeverResumed, &buffer), device, findings)
            }
            _ => {}
        }
        (self.action, self.pass) = (None, None);
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Break {
    NothingToResume,
    NeverResumed,
    Action(Command),
    Pass(Command),
    SampleLocations,
}

const BATCH_HELP: &str = "submit all parts of a pass in one batch, in order";
const BETWEEN_HELP: &str = "move the work before the pass's first part, or after its last";

rules!(
    Breaks,
    (Break, &Mention),
    Rule {
        ids: Forms("VkSubmitInfo-pCommandBuffers-06193", "VkSubmitInfo2-commandBuffer-06192"),
        summary: "A pass is resumed, but none was suspended before it in the batch",
        help: BATCH_HELP,
        check: |(it, buffer), _, out| {
            if it == Break::NothingToResume {
                report(buffer, "resumes a pass, but none is suspended", out);
            }
        },
    },
    Rule {
        ids: Forms("VkSubmitInfo-pCommandBuffers-06014", "VkSubmitInfo2-commandBuffer-06010"),
        summary: "A pass is suspended, and not resumed in the same batch",
        help: BATCH_HELP,
        check: |(it, buffer), _, out| {
            if it == Break::NeverResumed {
                report(buffer, "suspends a pass that the batch does not resume", out);
            }
        },
    },
    Rule {
        ids: ByCommand(&[
            (vkQueueSubmit, "VkSubmitInfo-pCommandBuffers-06015"),
            (vkQueueSubmit2, "VkSubmitInfo2-commandBuffer-06011"),
            (vkCmdExecuteCommands, "vkCmdExecuteCommands-pCommandBuffers-06021"),
        ]),
        summary: "An action or a barrier comes between the parts of a suspended pass",
        help: BETWEEN_HELP,
        check: |(it, buffer), _, out| {
            if let Break::Action(command) = it {
                report(buffer, &format!("has a {command} while a pass is suspended"), out);
            }
        },
    },
    Rule {
        ids: ByCommand(&[
            (vkQueueSubmit, "VkSubmitInfo-pCommandBuffers-06016"),
            (vkQueueSubmit2, "VkSubmitInfo2-commandBuffer-06012"),
            (vkCmdExecuteCommands, "vkCmdExecuteCommands-pCommandBuffers-06022"),
        ]),
        summary: "Another pass comes between the parts of a suspended pass",
        help: BETWEEN_HELP,
        check: |(it, buffer), _, out| {
            if let Break::Pass(command) = it {
                report(
                    buffer,
                    &format!("begins a pass with {command} while another is suspended"),
                    out,
                );
            }
        },
    },
    Rule {
        ids: ByCommand(&[
            (vkQueueSubmit, "VkSubmitInfo-variableSampleLocations-06017"),
            (vkQueueSubmit2, "VkSubmitInfo2-variableSampleLocations-06013"),
            (vkCmdExecuteCommands, "vkCmdExecuteCommands-variableSampleLocations-06023"),
        ]),
        summary: "The parts of a suspended pass bind pipelines with different sample locations",
        help: "use one set of sample locations throughout; the device lacks variableSampleLocations",
        check: |(it, buffer), _, out| {
            if it == Break::SampleLocations {
                report(buffer, "resumes a pass with other sample locations", out);
            }
        },
    },
);

fn report(Mention(at, buffer): &Mention, problem: &str, out: &mut Out) {
    out.report(format!("{buffer} {problem}")).field(*at, buffer);
}
