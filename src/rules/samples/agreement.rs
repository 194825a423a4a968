//! Attachments that are rendered to together have one sample count.

use crate::rules::prelude::*;

rules!(
    InSubpass,
    (&RenderPass, &Subpass),
    Rule {
        ids: Forms(
            "VkSubpassDescription-pColorAttachments-09430",
            "VkSubpassDescription2-multisampledRenderToSingleSampled-06869"
        ),
        summary: "The color attachments of a subpass differ in their sample counts",
        help: "give them one sample count, or render to them in separate subpasses",
        check: |(pass, subpass), device, out| {
            if pass.form == Form::V2 && device.has(Feature::multisampledRenderToSingleSampled) {
                return;
            }
            let mut colors = pass.described(subpass.of(Role::Color)).map(|(_, it)| it);
            let Some(first) = colors.next() else { return };
            if let Some(other) = colors.find(|it| it.samples != first.samples) {
                out.report(format!(
                    "subpass {} renders to attachments {} and {}, whose sample counts differ",
                    subpass.index, first.index, other.index
                ))
                .field(path!(other.path(), samples), other.samples)
                .field(path!(first.path(), samples), first.samples);
            }
        },
    },
);
