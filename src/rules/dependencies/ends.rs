//! The subpasses that a dependency joins, and the stages that they have.

use vk::PipelineStageFlags2 as Stage;

use crate::registry::graphics_stages;
use crate::rules::prelude::*;

const INDEX_HELP: &str = "use an index below subpassCount, or VK_SUBPASS_EXTERNAL";
const STAGE_HELP: &str =
    "remove the stage, or make this end VK_SUBPASS_EXTERNAL if the work is outside the pass";

rules!(
    #[inline]
    Ends,
    (&RenderPass, &Dependency),
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-pDependencies-06866",
            "VkRenderPassCreateInfo2-srcSubpass-02526"
        ),
        summary: "A dependency comes from a subpass that the pass does not have",
        help: INDEX_HELP,
        check: |subject, _, out| exists(End::Source, subject, out),
    },
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-pDependencies-06867",
            "VkRenderPassCreateInfo2-dstSubpass-02527"
        ),
        summary: "A dependency leads to a subpass that the pass does not have",
        help: INDEX_HELP,
        check: |subject, _, out| exists(End::Destination, subject, out),
    },
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-pDependencies-00837",
            "VkRenderPassCreateInfo2-pDependencies-03054"
        ),
        summary: "A dependency waits for a stage that its source subpass can't run",
        help: STAGE_HELP,
        check: |subject, _, out| runs_stages(End::Source, subject, out),
    },
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-pDependencies-00838",
            "VkRenderPassCreateInfo2-pDependencies-03055"
        ),
        summary: "A dependency holds back a stage that its destination subpass can't run",
        help: STAGE_HELP,
        check: |subject, _, out| runs_stages(End::Destination, subject, out),
    },
);

#[inline]
fn exists(end: End, (pass, dependency): (&RenderPass, &Dependency), out: &mut Out) {
    if let Some(index) = dependency.subpass(end).internal().filter(|it| *it >= pass.subpass_count) {
        out.report(format!(
            "dependency {} names subpass {index}, which does not exist",
            dependency.index
        ))
        .field(dependency.subpass_path(end), dependency.subpass(end))
        .field(path!(pCreateInfo.subpassCount), pass.subpass_count);
    }
}

#[inline(always)]
fn runs_stages(end: End, (pass, dependency): (&RenderPass, &Dependency), out: &mut Out) {
    let Some(subpass) = pass.subpass(dependency.subpass(end).0) else { return };
    let own_stages = match subpass.bind_point {
        vk::PipelineBindPoint::GRAPHICS => graphics_stages(),
        vk::PipelineBindPoint::SUBPASS_SHADING_HUAWEI => {
            Stage::SUBPASS_SHADER_HUAWEI
                | Stage::ALL_GRAPHICS
                | Stage::TOP_OF_PIPE
                | Stage::BOTTOM_OF_PIPE
        }
        _ => return,
    };
    let stages = dependency.scope(end).stages;
    let foreign = stages & !(own_stages | Stage::ALL_COMMANDS);
    if !foreign.is_empty() {
        out.report(format!(
            "subpass {} never runs {}",
            subpass.index,
            dependency.show_stages(foreign)
        ))
        .field(dependency.stages_path(end), dependency.show_stages(stages))
        .field(dependency.subpass_path(end), dependency.subpass(end))
        .field(path!(subpass.path(), pipelineBindPoint), subpass.bind_point);
    }
}
