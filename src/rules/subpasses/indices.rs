//! Every reference leads to an attachment that exists.

use crate::rules::prelude::*;

const HELP: &str = "use an index below attachmentCount, or VK_ATTACHMENT_UNUSED";

rules!(
    Indices,
    (&RenderPass, &Reference),
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-attachment-00834",
            "VkRenderPassCreateInfo2-attachment-03051"
        ),
        summary: "A subpass refers to an attachment that the pass does not have",
        help: HELP,
        check: |subject, _, out| {
            use Role::*;
            in_range(Roles::of(&[Input, Color, Resolve, DepthStencil, Preserve]), subject, out);
        },
    },
    Rule {
        ids: V2("VkRenderPassCreateInfo2-pSubpasses-06473"),
        summary: "A depth/stencil resolve refers to an attachment that the pass does not have",
        help: HELP,
        check: |subject, _, out| in_range(Roles::of(&[Role::DepthStencilResolve]), subject, out),
    },
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-fragmentDensityMapAttachment-06471",
            "VkRenderPassCreateInfo2-fragmentDensityMapAttachment-06472",
        ),
        summary: "The density map is an attachment that the pass does not have",
        help: HELP,
        check: |subject, _, out| in_range(Roles::of(&[Role::DensityMap]), subject, out),
    },
    Rule {
        ids: V2("PASSLINT-shading-rate-attachment-out-of-range"),
        summary: "A shading rate attachment is one that the pass does not have",
        help: HELP,
        check: |subject, _, out| in_range(Roles::of(&[Role::ShadingRate]), subject, out),
    },
);

#[inline]
fn in_range(roles: Roles, (pass, reference): (&RenderPass, &Reference), out: &mut Out) {
    let Some(index) = reference.attachment.used() else { return };
    if index >= pass.attachment_count && roles.has(reference.seat.role) {
        out.report(format!(
            "there is no attachment {index} to be the {} attachment",
            reference.seat.role.noun()
        ))
        .field(reference.index_path(), reference.attachment)
        .field(path!(pCreateInfo.attachmentCount), pass.attachment_count);
    }
}
