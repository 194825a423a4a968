//! Commands that change the stage of a pass: custom resolve, per-tile execution and mappings.

use Command::*;

use crate::rules::prelude::*;

rules!(
    InOwnDynamicPass,
    &Recording,
    Rule {
        ids: ByCommand(&[
            (vkCmdBeginCustomResolveEXT, "vkCmdBeginCustomResolveEXT-commandBuffer-11517"),
            (
                vkCmdSetRenderingAttachmentLocations,
                "vkCmdSetRenderingAttachmentLocations-commandBuffer-09511"
            ),
            (
                vkCmdSetRenderingInputAttachmentIndices,
                "vkCmdSetRenderingInputAttachmentIndices-commandBuffer-09518"
            ),
        ]),
        summary: "A command needs a dynamic pass that its own command buffer began",
        help: "record it after vkCmdBeginRendering, in the same command buffer",
        check: |recording, _, out| {
            let problem = match recording.pass.current() {
                Some(CurrentPass::Object { .. }) => "the current pass is a pass object",
                Some(CurrentPass::Inherited(_)) => "this command buffer only continues the pass",
                _ => return,
            };
            out.report(problem).field(path!(commandBuffer), &recording.buffer);
        },
    },
);

rules!(
    CustomResolve,
    (&Rendering, &Recording),
    Rule {
        ids: One("vkCmdBeginCustomResolveEXT-None-11518"),
        summary: "A pass begins its custom resolve twice",
        help: "begin it once, after the last ordinary draw",
        check: |(_, recording), _, out| {
            if recording.pass.is_custom_resolve {
                out.report("the custom resolve has already begun");
            }
        },
    },
    Rule {
        ids: One("vkCmdBeginCustomResolveEXT-None-11519"),
        summary: "A custom resolve is begun in a pass that did not announce one",
        help: "begin the pass with VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT",
        check: |(rendering, _), _, out| {
            if !rendering.flags.contains(newer::RENDERING_CUSTOM_RESOLVE_BIT_EXT) {
                out.report("the pass has no custom resolve")
                    .note(format!("its flags are {}", rendering.flags.show()));
            }
        },
    },
    Rule {
        ids: One("vkCmdBeginCustomResolveEXT-None-11520"),
        summary: "A custom resolve is begun in a part of a pass that is to be suspended",
        help: "begin it in the last part of the pass",
        check: |(rendering, _), _, out| {
            if rendering.flags.contains(vk::RenderingFlags::SUSPENDING) {
                out.report("the pass was begun with VK_RENDERING_SUSPENDING_BIT");
            }
        },
    },
);

rules!(
    PerTile,
    (CurrentPass, &Recording),
    Rule {
        ids: ByCommand(&[
            (vkCmdBeginPerTileExecutionQCOM, "vkCmdBeginPerTileExecutionQCOM-None-10664"),
            (vkCmdEndPerTileExecutionQCOM, "vkCmdEndPerTileExecutionQCOM-None-10667"),
        ]),
        summary: "Per-tile execution is switched in a pass without tile shading",
        help: "give the pass VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM",
        check: |(pass, _), _, out| {
            if pass.has_tile_shading() == Some(false) {
                out.report("the pass does not have tile shading");
            }
        },
    },
    Rule {
        ids: One("vkCmdBeginPerTileExecutionQCOM-None-10665"),
        summary: "Per-tile execution is begun, without a feature for it",
        help: "enable tileShadingPerTileDraw or tileShadingPerTileDispatch",
        check: |_, device, out| {
            let has_feature = device.has(Feature::tileShadingPerTileDraw)
                || device.has(Feature::tileShadingPerTileDispatch);
            if out.command() == vkCmdBeginPerTileExecutionQCOM && !has_feature {
                out.report(
                    "this command needs tileShadingPerTileDraw or tileShadingPerTileDispatch",
                );
            }
        },
    },
    Rule {
        ids: One("vkCmdEndPerTileExecutionQCOM-None-10666"),
        summary: "Per-tile execution is ended, but was not begun",
        help: "pair it with a vkCmdBeginPerTileExecutionQCOM in the same pass",
        check: |(_, recording), _, out| {
            if out.command() == vkCmdEndPerTileExecutionQCOM && !recording.activity.is_per_tile {
                out.report("per-tile execution has not begun");
            }
        },
    },
);
