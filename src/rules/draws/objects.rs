//! A draw inside a pass object.

use super::each;
use crate::model::pipeline::Pipeline;
use crate::rules::incompatibility;
use crate::rules::prelude::*;

rules!(
    #[inline]
    WithPipeline,
    (&Shared<Pipeline>, &Shared<RenderPass>, &Subpass),
    Rule {
        ids: each("renderPass-02684"),
        summary: "A draw uses a pipeline that was made for an incompatible pass",
        help: "create a pipeline for this pass; only layouts and load and store operations may differ",
        check: |(pipeline, pass, _), _, out| match &pipeline.pass {
            Lookup::Found(own) if !own.is_compatible_with(pass) => {
                let finding = out.report(format!(
                    "{pipeline} was made for a pass that is not compatible with this one"
                ));
                incompatibility::explain(
                    finding.object(pipeline),
                    ("the pipeline's pass", own),
                    ("the current pass", pass),
                );
            }
            Lookup::Null if !pipeline.parts.is_empty() => {
                out.report(format!(
                    "{pipeline} was made for dynamic rendering, but {pass} is a pass object"
                ))
                .object(pipeline)
                .object(pass)
                .help("create a pipeline with this pass as its renderPass");
            }
            _ => {}
        },
    },
    Rule {
        ids: each("subpass-02685"),
        summary: "A draw uses a pipeline that was made for another subpass",
        help: "create a pipeline for this subpass, and bind it after vkCmdNextSubpass",
        check: |(pipeline, pass, subpass), _, out| {
            // The subpasses of unlike passes can't be compared.
            if pipeline.subpass != subpass.index
                && pipeline.pass.get().is_some_and(|own| own.is_compatible_with(pass))
            {
                let (own, current) = (pipeline.subpass, subpass.index);
                out.report(format!(
                    "{pipeline} was made for subpass {own}, but this is subpass {current}"
                ))
                .note(format!("the current pass is {pass}"))
                .object(pipeline)
                .object(pass);
            }
        },
    },
);

rules!(
    WithShaders,
    &Recording,
    Rule {
        ids: each("None-08876"),
        summary: "A draw uses shader objects inside a pass object",
        help: "begin the pass with vkCmdBeginRendering, or bind a pipeline",
        check: |recording, _, out| {
            out.report("shader objects are bound, but the pass is not dynamic")
                .note(format!("they are bound to {}", recording.draw.shader_stages().show()));
        },
    },
);
