//! The pass that is begun against the one that its framebuffer was made for.

use crate::rules::incompatibility;
use crate::rules::prelude::*;

rules!(
    #[inline]
    Compatibility,
    Pairing,
    Rule {
        ids: One("VkRenderPassBeginInfo-renderPass-00904"),
        summary: "A pass is begun on a framebuffer that was made for an incompatible pass",
        help: "create a framebuffer for this pass; only layouts and load and store operations may differ",
        check: |Pairing { pass, framebuffer, .. }, _, out| {
            if let Some(own) = framebuffer.pass.get().filter(|own| !own.is_compatible_with(pass)) {
                let finding = out
                    .report(
                        "the framebuffer was made for a pass that is not compatible with this one",
                    )
                    .field(path!(pRenderPassBegin.renderPass), pass)
                    .field(path!(pRenderPassBegin.framebuffer), framebuffer);
                incompatibility::explain(
                    finding,
                    ("the begun pass", pass),
                    ("the framebuffer's pass", own),
                );
            }
        },
    },
);
