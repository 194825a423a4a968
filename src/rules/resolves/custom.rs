//! Resolves that a shader does.

use super::{CUSTOM_MODE, NO_MODE, mode_path};
use crate::rules::prelude::*;

const HELP: &str =
    "make it VK_ATTACHMENT_UNUSED; the shader writes the result as an ordinary attachment";

const RESOLVE_FLAG: vk::RenderingFlags = newer::RENDERING_CUSTOM_RESOLVE_BIT_EXT;
/// Those that the `customResolve` feature brings.
pub const RENDERING_FLAGS: vk::RenderingFlags = vk::RenderingFlags::from_raw(
    RESOLVE_FLAG.as_raw() | newer::RENDERING_FRAGMENT_REGION_BIT_EXT.as_raw(),
);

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

rules!(
    CustomResolveRendering,
    &Rendering,
    Rule {
        ids: One("VkRenderingInfo-flags-11514"),
        summary: "A dynamic pass has a custom resolve flag, but the feature is off",
        help: "enable the customResolve feature of VK_EXT_custom_resolve",
        check: |rendering, device, out| {
            let flags = rendering.flags & RENDERING_FLAGS;
            // Without the extension, the flag itself is the finding.
            if !flags.is_empty() && device.admits(flags) && !device.has(Feature::customResolve) {
                out.report(format!("{} needs the customResolve feature", flags.show()))
                    .field(path!(pRenderingInfo.flags), rendering.flags);
            }
        },
    },
    Rule {
        ids: One("VkRenderingInfo-pColorAttachments-11515"),
        summary: "An attachment has a custom resolve, but its dynamic pass does not announce one",
        help: "add VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT to the flags",
        check: |rendering, _, out| {
            let custom = rendering.attachments.iter().find(|it| it.resolve_mode == CUSTOM_MODE);
            if let Some(it) = custom.filter(|_| !rendering.flags.contains(RESOLVE_FLAG)) {
                out.report(format!("{} has a custom resolve, but the pass has none", it.slot))
                    .field(path!(pRenderingInfo.flags), rendering.flags)
                    .field(mode_path(it.slot), it.resolve_mode);
            }
        },
    },
    Rule {
        ids: One("VkRenderingInfo-flags-11516"),
        summary: "A dynamic pass with a custom resolve also has a built-in one",
        help: "use VK_RESOLVE_MODE_CUSTOM_BIT_EXT or VK_RESOLVE_MODE_NONE throughout the pass",
        check: |rendering, _, out| {
            if !rendering.flags.contains(RESOLVE_FLAG) {
                return;
            }
            for it in &rendering.attachments {
                if ![NO_MODE, CUSTOM_MODE].contains(&it.resolve_mode) {
                    out.report(format!(
                        "{} has a built-in resolve in a custom one's pass",
                        it.slot
                    ))
                    .field(mode_path(it.slot), it.resolve_mode)
                    .field(path!(pRenderingInfo.flags), rendering.flags);
                }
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
