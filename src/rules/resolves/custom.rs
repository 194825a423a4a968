//! Resolves that a shader does.

use crate::rules::prelude::*;

const HELP: &str =
    "make it VK_ATTACHMENT_UNUSED; the shader writes the result as an ordinary attachment";

#[inline]
pub fn resolves_in_shader(subpass: &Subpass) -> bool {
    subpass.flags.contains(newer::SUBPASS_DESCRIPTION_CUSTOM_RESOLVE_BIT_EXT)
}

rules!(
    CustomResolveSubpass,
    &Subpass,
    Rule {
        ids: Forms("VkSubpassDescription-flags-03341", "VkSubpassDescription2-flags-04907"),
        summary: "A subpass that resolves in its shader also has a resolve attachment",
        help: HELP,
        check: |subpass, _, out| has_none(Role::Resolve, subpass, out),
    },
    Rule {
        ids: V2("VkSubpassDescription2-flags-04908"),
        summary: "A subpass that resolves in its shader also has a depth/stencil resolve attachment",
        help: HELP,
        check: |subpass, _, out| has_none(Role::DepthStencilResolve, subpass, out),
    },
);

rules!(
    AfterCustomResolve,
    (&RenderPass, &Dependency),
    Rule {
        ids: Forms("VkSubpassDescription-flags-03343", "VkSubpassDescription2-flags-04909"),
        summary: "A subpass depends on one that resolves in its shader",
        help: "resolve in the last subpass of the chain, or move the later work to another pass",
        check: |(pass, dependency), _, out| {
            let Some(source) =
                pass.subpass(dependency.source.0).filter(|it| resolves_in_shader(it))
            else {
                return;
            };
            if let Some(later) =
                pass.subpass(dependency.destination.0).filter(|it| it.index > source.index)
            {
                out.report(format!(
                    "subpass {} resolves in its shader, but subpass {} depends on it",
                    source.index, later.index
                ))
                .field(dependency.subpass_path(End::Source), dependency.source)
                .field(dependency.subpass_path(End::Destination), dependency.destination)
                .field(path!(source.path(), flags), source.flags);
            }
        },
    },
);

fn has_none(role: Role, subpass: &Subpass, out: &mut Out) {
    for reference in subpass.of(role).iter().filter(|it| it.attachment.used().is_some()) {
        out.report(format!(
            "subpass {} resolves in its shader, but has a {} attachment too",
            subpass.index,
            role.noun()
        ))
        .field(reference.index_path(), reference.attachment)
        .field(path!(subpass.path(), flags), subpass.flags);
    }
}
