//! Where a command may be recorded, by the registry's facts about it.

use crate::registry::Side;
use crate::rules::prelude::*;
use crate::state::Phase;

/// The commands of the Render Pass chapter, whose every implicit rule is checked.
#[inline]
fn is_wholly_checked(command: Command) -> bool {
    !command.facts().queues.is_empty()
}

/// A begin has a rule of its own, since only its flags tell whether it resumes.
fn has_suspension_rule(command: Command) -> bool {
    command.facts().acts && command != Command::vkCmdBeginRendering
}

/// Whether `Placement` has nothing to look into. With a constant `command`, this is a few loads.
#[inline(always)]
pub fn is_ordinary(command: Command, recording: &Recording) -> bool {
    let (facts, buffer) = (command.facts(), &recording.buffer);
    let is_on_its_side = match recording.pass.position {
        Position::Outside => facts.pass != Side::Inside,
        Position::InObject { .. } | Position::InDynamic | Position::InInherited => {
            facts.pass != Side::Outside && !is_dispatch(command)
        }
        Position::Suspended | Position::Unknown => false,
    };
    is_on_its_side
        && recording.phase == Phase::Recording
        && !(recording.activity.is_video_coding || recording.activity.is_per_tile)
        && (!facts.primary_only || buffer.is_primary())
        && lacking_queue(command, buffer).is_none()
}

/// What the buffer's queue family can do, if that is not enough.
#[inline(always)]
fn lacking_queue(command: Command, buffer: &CommandBuffer) -> Option<vk::QueueFlags> {
    let needed = command.facts().queues;
    buffer.queue_flags.filter(|it| !needed.is_empty() && !it.intersects(needed))
}

rules!(
    Placement,
    (Command, &Recording),
    Rule {
        ids: Each(is_wholly_checked, "commandBuffer-recording"),
        summary: "A command is given to a command buffer that is not being recorded",
        help: "call vkBeginCommandBuffer first; an end or a reset closes the recording",
        check: |(_, recording), _, out| {
            let state = match recording.phase {
                Phase::Recording => return,
                Phase::Initial => "has not been begun",
                Phase::Executable => "has been ended",
            };
            out.report(format!("the command buffer {state}"))
                .field(path!(commandBuffer), &recording.buffer);
        },
    },
    Rule {
        ids: Each(is_wholly_checked, "commandBuffer-cmdpool"),
        summary: "A command is recorded for a queue family that can't run it",
        help: "allocate the command buffer from a pool of a graphics queue family",
        check: |(command, recording), _, out| {
            let (buffer, needed) = (&recording.buffer, command.facts().queues);
            if let Some(flags) = lacking_queue(command, buffer) {
                out.report(format!("queue family {} can't run this command", buffer.queue_family))
                    .field(path!(commandBuffer), buffer)
                    .note(format!(
                        "the family has {}; the command needs one of {}",
                        flags.show(),
                        needed.show()
                    ));
            }
        },
    },
    Rule {
        ids: Each(|command| command.facts().primary_only, "bufferlevel"),
        summary: "A command for primary command buffers is recorded in a secondary one",
        help: "begin, step through and end a pass object in the primary command buffer",
        check: |(command, recording), _, out| {
            if command.facts().primary_only && !recording.buffer.is_primary() {
                out.report("this is a secondary command buffer")
                    .field(path!(commandBuffer), &recording.buffer);
            }
        },
    },
    Rule {
        ids: Each(|command| command.facts().pass == Side::Inside, "renderpass"),
        summary: "A command that belongs inside a pass is recorded outside one",
        help: "begin a pass first; a secondary needs VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT",
        check: |(command, recording), _, out| {
            let is_outside = || match recording.pass.position {
                Position::Outside => recording.phase == Phase::Recording,
                Position::Suspended => !has_suspension_rule(command),
                _ => false,
            };
            if command.facts().pass == Side::Inside && is_outside() {
                out.report("no pass is open").field(path!(commandBuffer), &recording.buffer);
            }
        },
    },
    Rule {
        ids: Each(|command| command.facts().pass == Side::Outside, "renderpass"),
        summary: "A command that belongs outside a pass is recorded inside one",
        help: "end the pass first, or record the command before the pass begins",
        check: |(command, recording), _, out| {
            let is_placed =
                command.facts().pass == Side::Outside && recording.phase == Phase::Recording;
            let has_own_rule =
                command == Command::vkCmdBeginRendering && recording.pass.inheritance.is_some();
            if is_placed
                && !has_own_rule
                && let Some(pass) = recording.pass.current()
            {
                let finding =
                    out.report("a pass is open").field(path!(commandBuffer), &recording.buffer);
                if let Some((pass, subpass)) = pass.subpass() {
                    finding
                        .note(format!(
                            "the command buffer is in subpass {} of {pass}",
                            subpass.index
                        ))
                        .object(pass);
                }
            }
        },
    },
    Rule {
        ids: Each(has_suspension_rule, "suspended"),
        summary: "A command stands between a suspended pass and its resumption",
        help: "resume and end the pass first, or record the command before the pass begins",
        check: |(command, recording), _, out| {
            let is_between = recording.pass.position == Position::Suspended
                && recording.phase == Phase::Recording;
            if is_between && has_suspension_rule(command) {
                out.report("a pass is suspended, and has not been resumed")
                    .field(path!(commandBuffer), &recording.buffer);
            }
        },
    },
    Rule {
        ids: Each(is_wholly_checked, "videocoding"),
        summary: "A command for passes is recorded while video is being coded",
        help: "call vkCmdEndVideoCodingKHR first",
        check: |(command, recording), _, out| {
            if recording.activity.is_video_coding && is_wholly_checked(command) {
                out.report("video coding has begun, and not ended")
                    .field(path!(commandBuffer), &recording.buffer);
            }
        },
    },
    Rule {
        ids: Each(is_dispatch, "None-10672"),
        summary: "Compute work is dispatched inside a pass",
        help: "end the pass first, or dispatch before it begins",
        check: |(command, recording), _, out| {
            if is_dispatch(command)
                && recording.pass.current().is_some()
                && !recording.activity.is_per_tile
            {
                out.report("a pass is open").field(path!(commandBuffer), &recording.buffer);
            }
        },
    },
    Rule {
        ids: ByCommand(&[
            (Command::vkCmdEndRenderPass, "vkCmdEndRenderPass-None-10653"),
            (Command::vkCmdEndRendering, "vkCmdEndRendering-None-10645"),
            (Command::vkCmdClearAttachments, "vkCmdClearAttachments-None-10616"),
        ]),
        summary: "A pass is ended or cleared during per-tile execution",
        help: "call vkCmdEndPerTileExecutionQCOM first",
        check: |(command, recording), _, out| {
            use Command::{vkCmdClearAttachments, vkCmdEndRenderPass, vkCmdEndRendering};
            if matches!(command, vkCmdEndRenderPass | vkCmdEndRendering | vkCmdClearAttachments)
                && recording.activity.is_per_tile
            {
                out.report("per-tile execution has begun, and not ended")
                    .field(path!(commandBuffer), &recording.buffer);
            }
        },
    },
);

#[inline]
fn is_dispatch(command: Command) -> bool {
    matches!(
        command,
        Command::vkCmdDispatch | Command::vkCmdDispatchIndirect | Command::vkCmdDispatchBase
    )
}

rules!(
    #[inline]
    Inline,
    &Recording,
    Rule {
        ids: Each(Command::is_draw, "flags-10582"),
        summary: "A draw is recorded in a dynamic pass that was begun for secondaries only",
        help: "draw in a secondary, or drop VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT",
        check: |recording, _, out| {
            if let Some(pass @ CurrentPass::Dynamic(rendering)) = recording.pass.current()
                && !pass.takes().inline
            {
                out.report("the pass takes only secondary command buffers")
                    .field(path!(commandBuffer), &recording.buffer)
                    .note(format!("it was begun with {}", rendering.flags.show()));
            }
        },
    },
    Rule {
        ids: One("PASSLINT-inline-in-secondary-subpass"),
        summary: "A draw or clear is recorded in a subpass that was begun for secondaries only",
        help: "record it in a secondary, or begin the subpass with VK_SUBPASS_CONTENTS_INLINE",
        check: |recording, _, out| {
            if let Some(pass @ CurrentPass::Object { begin, subpass, contents }) =
                recording.pass.current()
                && !pass.takes().inline
            {
                out.report(format!("subpass {subpass} takes only secondary command buffers"))
                    .field(path!(commandBuffer), &recording.buffer)
                    .note(format!("it was begun with {}", contents.show()))
                    .object(&begin.pass);
            }
        },
    },
);
