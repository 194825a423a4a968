//! A pipeline against the pass object that it is created for.

use crate::model::pipeline::Pipeline;
use crate::rules::prelude::*;

rules!(
    PassObject,
    &Pipeline,
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06603"),
        summary: "A pipeline is created for a pass that does not exist",
        help: "create the pipeline while its pass is alive; the pass may be destroyed afterwards",
        check: |pipeline, _, out| {
            if matches!(pipeline.pass, Lookup::Missing(_)) {
                out.report("this pass was destroyed, or never created on this device")
                    .field(path!(pipeline.path, renderPass), &pipeline.pass);
            }
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06046"),
        summary: "A pipeline is created for a subpass that its pass does not have",
        help: "use an index below the pass's subpassCount",
        check: |pipeline, _, out| {
            if let Some(pass) =
                pipeline.pass.get().filter(|it| pipeline.subpass >= it.subpass_count)
            {
                out.report(format!("the pass has no subpass {}", pipeline.subpass))
                    .field(path!(pipeline.path, subpass), pipeline.subpass)
                    .field(path!(pipeline.path, renderPass), pass)
                    .note(format!("its subpassCount is {}", pass.subpass_count));
            }
        },
    },
);
