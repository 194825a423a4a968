//! Stretches of commands that have a begin and an end: conditional rendering, transform feedback.

use Command::*;

use crate::rules::prelude::*;
use crate::state::activity::ConditionStart;

rules!(
    Condition,
    &Recording,
    Rule {
        ids: One("vkCmdEndConditionalRenderingEXT-None-01986"),
        summary: "Conditional rendering that was begun outside a pass is ended inside one",
        help: "end it after the pass, or begin it inside the subpass",
        check: |recording, _, out| {
            if recording.activity.condition == Some(ConditionStart::OutsidePass)
                && recording.pass.current().is_some()
            {
                out.report("conditional rendering was begun before this pass")
                    .field(path!(commandBuffer), &recording.buffer);
            }
        },
    },
    Rule {
        ids: One("vkCmdEndConditionalRenderingEXT-None-01987"),
        summary: "Conditional rendering outlasts the subpass that began it",
        help: "end it in its subpass, or begin it before the pass and end it after",
        check: |recording, _, out| {
            if recording.activity.condition == Some(ConditionStart::EarlierSubpass) {
                out.report("conditional rendering was begun in a subpass that has ended")
                    .field(path!(commandBuffer), &recording.buffer);
            }
        },
    },
);

fn begins_capture(command: Command) -> bool {
    matches!(command, vkCmdBeginTransformFeedbackEXT | vkCmdBeginTransformFeedback2EXT)
}

rules!(
    Capture,
    CurrentPass,
    Rule {
        ids: Each(begins_capture, "None-02373"),
        summary: "Transform feedback is begun in a pass with multiview",
        help: "capture the vertices in a pass whose view mask is 0",
        check: |pass, _, out| {
            if pass.view_mask() != 0 {
                out.report("transform feedback can't be combined with multiview")
                    .note(format!("the view mask is {:#x}", pass.view_mask()));
            }
        },
    },
);
