//! When a dynamic pass may be begun.

use vk::RenderingFlags as Flags;

use crate::rules::limits::can_mix_contents;
use crate::rules::prelude::*;

const FLAGS: Path = path!(pRenderingInfo.flags);

rules!(
    #[inline]
    DynamicBegin,
    (&Rendering, &Recording),
    Rule {
        ids: One("vkCmdBeginRendering-dynamicRendering-06446"),
        summary: "A dynamic pass is begun, without the feature",
        help: "enable the dynamicRendering feature when the device is created",
        check: |_, device, out| {
            if !device.has(Feature::dynamicRendering) {
                out.report("this command needs the dynamicRendering feature");
            }
        },
    },
    Rule {
        ids: One("vkCmdBeginRendering-commandBuffer-06068"),
        summary: "A secondary begins a pass for further secondaries, without the feature",
        help: "enable the nestedCommandBuffer feature, or begin the pass in a primary",
        check: |(rendering, recording), device, out| {
            if rendering.flags.contains(Flags::CONTENTS_SECONDARY_COMMAND_BUFFERS)
                && !recording.buffer.is_primary()
                && !device.has(Feature::nestedCommandBuffer)
            {
                out.report("secondaries within a secondary need the nestedCommandBuffer feature")
                    .field(FLAGS, rendering.flags);
            }
        },
    },
    Rule {
        ids: One("vkCmdBeginRendering-commandBuffer-10914"),
        summary: "A secondary that continues one pass begins another",
        help: "begin the command buffer without VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT",
        check: |(_, recording), _, out| {
            if recording.pass.inheritance.is_some() {
                out.report("this command buffer was begun to continue a pass")
                    .field(path!(commandBuffer), &recording.buffer);
            }
        },
    },
    Rule {
        ids: One("VkRenderingInfo-flags-10012"),
        summary: "A dynamic pass mixes its own commands with secondaries, without a feature for that",
        help: "enable the maintenance7 or nestedCommandBuffer feature",
        check: |(rendering, _), device, out| {
            if rendering.flags.contains(Flags::CONTENTS_INLINE_EXT) && !can_mix_contents(device) {
                out.report("these contents need the maintenance7 or nestedCommandBuffer feature")
                    .field(FLAGS, rendering.flags);
            }
        },
    },
    Rule {
        ids: One("vkCmdBeginRendering-suspended"),
        summary: "A pass is begun while another is suspended",
        help: "add VK_RENDERING_RESUMING_BIT, or resume and end the other pass first",
        check: |(rendering, recording), _, out| {
            if recording.pass.position == Position::Suspended
                && !rendering.flags.contains(Flags::RESUMING)
            {
                out.report("a pass is suspended, and this one does not resume it")
                    .field(FLAGS, rendering.flags);
            }
        },
    },
);
