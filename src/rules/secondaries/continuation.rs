//! A secondary is executed inside a pass if, and only if, it was recorded to continue one.

use crate::rules::prelude::*;
use crate::state::Phase;

const CONTINUE: vk::CommandBufferUsageFlags = vk::CommandBufferUsageFlags::RENDER_PASS_CONTINUE;

rules!(
    Continuation,
    Execution,
    Rule {
        ids: One("vkCmdExecuteCommands-pCommandBuffers-00096"),
        summary: "A secondary that does not continue a pass is executed inside one",
        help: "begin it with VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT, or execute it outside",
        check: |Execution { primary, index, secondary }, _, out| {
            let stands_alone =
                secondary.phase == Phase::Executable && !secondary.usage.contains(CONTINUE);
            if stands_alone && primary.current_pass().is_some() {
                out.report(format!("{} was not recorded to continue a pass", secondary.buffer))
                    .field(path!(pCommandBuffers[index]), &secondary.buffer)
                    .note(format!("it was begun with the flags {}", secondary.usage.show()));
            }
        },
    },
    Rule {
        ids: One("vkCmdExecuteCommands-pCommandBuffers-00100"),
        summary: "A secondary that continues a pass is executed outside one",
        help: "begin the pass first, with contents that allow secondaries",
        check: |Execution { primary, index, secondary }, _, out| {
            let is_outside = matches!(primary.position, Position::Outside | Position::Suspended);
            if is_outside && secondary.usage.contains(CONTINUE) {
                out.report(format!("{} continues a pass, but none is open", secondary.buffer))
                    .field(path!(pCommandBuffers[index]), &secondary.buffer);
            }
        },
    },
);
