//! The step to the next subpass, and the end of a pass.

use Command::*;

use crate::rules::limits::contents_are_enabled;
use crate::rules::prelude::*;

/// The pass object that was begun in this command buffer, and how many subpasses are to come.
#[inline]
fn remaining(pass: CurrentPass<'_>) -> Option<(&Shared<RenderPass>, u32, u32)> {
    let CurrentPass::Object { begin, subpass, .. } = pass else { return None };
    let pass = begin.pass.get()?;
    Some((pass, subpass, pass.subpass_count.saturating_sub(subpass + 1)))
}

#[inline]
fn ends_object(out: &Out) -> bool {
    matches!(out.command(), vkCmdEndRenderPass | vkCmdEndRenderPass2)
}

rules!(
    #[inline]
    Step,
    (CurrentPass, vk::SubpassContents),
    Rule {
        ids: Forms("vkCmdNextSubpass-None-00909", "vkCmdNextSubpass2-None-03102"),
        summary: "A pass is stepped past its last subpass",
        help: "step once between each two subpasses, and then end the pass",
        check: |(pass, _), _, out| {
            if let Some((pass, subpass, 0)) = remaining(pass) {
                out.report(format!("subpass {subpass} is the last of {pass}")).object(pass);
            } else if pass.is_dynamic() {
                out.report("a dynamic pass has no subpasses");
            }
        },
    },
    Rule {
        ids: V2("VkSubpassBeginInfo-contents-09382"),
        summary: "A subpass mixes its own commands with secondaries, without a feature for that",
        help: "enable the maintenance7 or nestedCommandBuffer feature",
        check: |(_, contents), device, out| contents_are_enabled(contents, device, out),
    },
);

rules!(
    #[inline]
    Leaving,
    &Recording,
    Rule {
        ids: ByCommand(&[
            (vkCmdNextSubpass, "vkCmdNextSubpass-None-02349"),
            (vkCmdNextSubpass2, "vkCmdNextSubpass2-None-02350"),
            (vkCmdEndRenderPass, "vkCmdEndRenderPass-None-02351"),
            (vkCmdEndRenderPass2, "vkCmdEndRenderPass2-None-02352"),
            (vkCmdEndRendering, "vkCmdEndRendering-None-06781"),
            (vkCmdEndRendering2KHR, "vkCmdEndRendering2KHR-None-10612"),
        ]),
        summary: "A subpass or pass is left while transform feedback is active",
        help: "call vkCmdEndTransformFeedbackEXT first",
        check: |recording, _, out| {
            if recording.activity.has_transform_feedback {
                out.report("transform feedback has begun, and not ended");
            }
        },
    },
);

rules!(
    #[inline]
    Ending,
    (CurrentPass, &Recording),
    Rule {
        ids: Forms("vkCmdEndRenderPass-None-00910", "vkCmdEndRenderPass2-None-03103"),
        summary: "A pass is ended before its last subpass",
        help: "step through every subpass, even one that draws nothing",
        check: |(pass, _), _, out| {
            if let Some((pass, subpass, 1..)) = remaining(pass).filter(|_| ends_object(out)) {
                out.report(format!(
                    "this is subpass {subpass}, but {pass} has {} subpasses",
                    pass.subpass_count
                ))
                .object(pass);
            }
        },
    },
    Rule {
        ids: Forms("vkCmdEndRenderPass-None-06170", "vkCmdEndRenderPass2-None-06171"),
        summary: "A dynamic pass is ended as a pass object",
        help: "call vkCmdEndRendering",
        check: |(pass, _), _, out| {
            if pass.is_dynamic() && ends_object(out) {
                out.report("the pass was begun with vkCmdBeginRendering");
            }
        },
    },
    Rule {
        ids: Forms("vkCmdEndRendering-None-06161", "vkCmdEndRendering2KHR-None-10610"),
        summary: "A pass object is ended as a dynamic pass",
        help: "call vkCmdEndRenderPass",
        check: |(pass, _), _, out| {
            if !pass.is_dynamic() && !ends_object(out) {
                out.report("the pass was not begun with vkCmdBeginRendering");
            }
        },
    },
    Rule {
        ids: Forms(
            "vkCmdEndRendering-commandBuffer-06162",
            "vkCmdEndRendering2KHR-commandBuffer-10611"
        ),
        summary: "A dynamic pass is ended by a secondary that only continues it",
        help: "end it in the command buffer that began it",
        check: |(pass, recording), _, out| {
            if matches!(pass, CurrentPass::Inherited(_)) && !ends_object(out) {
                out.report("this command buffer did not begin the pass")
                    .field(path!(commandBuffer), &recording.buffer);
            }
        },
    },
    Rule {
        ids: ByCommand(&[
            (vkCmdEndRenderPass, "vkCmdEndRenderPass-None-07004"),
            (vkCmdEndRenderPass2, "vkCmdEndRenderPass2-None-07005"),
            (vkCmdEndRendering, "vkCmdEndRendering-None-06999"),
            (vkCmdEndRendering2KHR, "vkCmdEndRendering2KHR-None-10613"),
        ]),
        summary: "A query that was begun in a subpass is not ended in it",
        help: "end the query in its subpass, or begin it before the pass and end it after",
        check: |(_, recording), device, out| {
            if let Some(query) = recording.activity.unended_query() {
                let pool = device.query_pools.get(query.pool).map(|it| it.name());
                let pool = pool.unwrap_or(ObjectName::of::<QueryPool>(query.pool));
                out.report(format!("query {} of {pool} outlasts its subpass", query.index))
                    .object(pool);
            }
        },
    },
);

rules!(
    #[inline]
    Unended,
    &Recording,
    Rule {
        ids: One("vkEndCommandBuffer-commandBuffer-00060"),
        summary: "A primary command buffer is ended with a pass open",
        help: "end the pass first; a dynamic pass can be suspended, and resumed in the next",
        check: |recording, _, out| {
            let is_recording = recording.phase == crate::state::Phase::Recording;
            if let Some(pass) =
                recording.pass.current().filter(|_| is_recording && recording.buffer.is_primary())
            {
                let finding = out
                    .report("a pass is still open")
                    .field(path!(commandBuffer), &recording.buffer);
                if let Some((pass, _)) = pass.subpass() {
                    finding.note(format!("it is {pass}")).object(pass);
                }
            }
        },
    },
);
