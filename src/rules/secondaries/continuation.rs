//! A secondary is executed inside a pass if, and only if, it was recorded to continue that pass.

use crate::rules::incompatibility;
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
            if stands_alone && primary.pass.current().is_some() {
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
            let is_outside =
                matches!(primary.pass.position, Position::Outside | Position::Suspended);
            if is_outside && secondary.usage.contains(CONTINUE) {
                out.report(format!("{} continues a pass, but none is open", secondary.buffer))
                    .field(path!(pCommandBuffers[index]), &secondary.buffer);
            }
        },
    },
);

const CONTENTS_HELP: &str = "begin the subpass with VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS";

// Only for a pass that does not take secondaries.
rules!(
    Contents,
    CurrentPass,
    Rule {
        ids: One("vkCmdExecuteCommands-contents-09680"),
        summary: "Secondaries are executed in a first subpass that was begun for inline commands",
        help: CONTENTS_HELP,
        check: |pass, _, out| {
            if let CurrentPass::Object { begin, subpass: 0, .. } = pass {
                out.report("the pass was begun with VK_SUBPASS_CONTENTS_INLINE")
                    .object(&begin.pass);
            }
        },
    },
    Rule {
        ids: One("vkCmdExecuteCommands-None-09681"),
        summary: "Secondaries are executed in a later subpass that was begun for inline commands",
        help: CONTENTS_HELP,
        check: |pass, _, out| {
            if let CurrentPass::Object { begin, subpass: subpass @ 1.., .. } = pass {
                out.report(format!("subpass {subpass} was begun with VK_SUBPASS_CONTENTS_INLINE"))
                    .object(&begin.pass);
            }
        },
    },
    Rule {
        ids: One("vkCmdExecuteCommands-flags-06024"),
        summary: "Secondaries are executed in a dynamic pass that was not begun for them",
        help: "begin it with VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT",
        check: |pass, _, out| {
            if let CurrentPass::Dynamic(rendering) = pass {
                out.report("the pass was not begun for secondaries")
                    .note(format!("its flags are {}", rendering.flags.show()));
            }
        },
    },
);

rules!(
    InObject,
    (Execution, CurrentPass, &Inheritance),
    Rule {
        ids: One("vkCmdExecuteCommands-pBeginInfo-06020"),
        summary: "A secondary inherits a pass that is not compatible with the current one",
        help: "record it for this pass; only layouts and load and store operations may differ",
        check: |(it, pass, inherited), _, out| {
            let Some((current, _)) = pass.subpass() else { return };
            match &inherited.pass {
                Lookup::Found(own) if !own.is_compatible_with(current) => {
                    let finding = it.report(
                        "was recorded for a pass that is not compatible with this one",
                        out,
                    );
                    incompatibility::explain(
                        finding,
                        ("the inherited pass", own),
                        ("the current pass", current),
                    );
                }
                Lookup::Null => {
                    it.report(
                        &format!("was recorded for dynamic rendering, and not for {current}"),
                        out,
                    )
                    .object(current);
                }
                _ => {}
            }
        },
    },
    Rule {
        ids: One("vkCmdExecuteCommands-pCommandBuffers-06019"),
        summary: "A secondary inherits another subpass than the current one",
        help: "record it with the index of the subpass that it runs in",
        check: |(it, pass, inherited), _, out| {
            if let Some((current, subpass)) =
                pass.subpass().filter(|(_, it)| it.index != inherited.subpass)
                && inherited.pass.get().is_some_and(|own| own.is_compatible_with(current))
            {
                let problem = format!(
                    "was recorded for subpass {}, but this is subpass {}",
                    inherited.subpass, subpass.index
                );
                it.report(&problem, out).object(current);
            }
        },
    },
    Rule {
        ids: One("vkCmdExecuteCommands-pCommandBuffers-00099"),
        summary: "A secondary inherits another framebuffer than the current one",
        help: "record it for this framebuffer, or with a null one to run it on any",
        check: |(it, pass, inherited), _, out| {
            if let CurrentPass::Object { begin, .. } = pass
                && let Some((own, current)) =
                    inherited.framebuffer.get().zip(begin.framebuffer.get())
                && own.serial != current.serial
            {
                it.report(&format!("was recorded for {own}, but this is {current}"), out)
                    .object(own)
                    .object(current);
            }
        },
    },
);
