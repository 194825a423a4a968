//! Dependencies between views.

use super::has_sound_masks;
use crate::rules::prelude::*;

#[inline]
fn is_view_local(dependency: &Dependency) -> bool {
    dependency.flags.contains(vk::DependencyFlags::VIEW_LOCAL)
}

rules!(
    #[inline]
    ViewDependencies,
    (&RenderPass, &Dependency),
    Rule {
        ids: Forms("VkRenderPassCreateInfo-pNext-01930", "VkSubpassDependency2-viewOffset-02530"),
        summary: "A self-dependency has a view offset",
        help: "set the view offset to 0",
        check: |(pass, dependency), _, out| {
            if let Some(subpass) =
                dependency.self_dependency().filter(|_| dependency.view_offset != 0)
            {
                out.report(format!(
                    "the dependency of subpass {subpass} on itself has a view offset"
                ))
                .field(pass.view_offset_path(dependency.index), dependency.view_offset)
                .field(dependency.subpass_path(End::Source), dependency.source)
                .field(dependency.subpass_path(End::Destination), dependency.destination);
            }
        },
    },
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-pNext-02512",
            "VkSubpassDependency2-dependencyFlags-03092"
        ),
        summary: "A dependency that is not view-local has a view offset",
        help: "add VK_DEPENDENCY_VIEW_LOCAL_BIT, or set the view offset to 0",
        check: |(pass, dependency), _, out| {
            if dependency.view_offset != 0 && !is_view_local(dependency) {
                out.report(format!(
                    "dependency {} has a view offset, but is not view-local",
                    dependency.index
                ))
                .field(pass.view_offset_path(dependency.index), dependency.view_offset)
                .field(path!(dependency.path(), dependencyFlags), dependency.flags);
            }
        },
    },
    Rule {
        ids: Forms("VkRenderPassCreateInfo-pNext-02514", "VkRenderPassCreateInfo2-viewMask-03059"),
        summary: "A dependency is view-local in a pass that does not use multiview",
        help: "remove VK_DEPENDENCY_VIEW_LOCAL_BIT, or give the subpasses view masks",
        check: |(pass, dependency), _, out| {
            let states_masks = pass.form == Form::V2 || pass.multiview.is_some();
            if is_view_local(dependency)
                && pass.all_views == 0
                && states_masks
                && has_sound_masks(pass)
            {
                out.report(format!(
                    "dependency {} is view-local, but every view mask is zero",
                    dependency.index
                ))
                .field(path!(dependency.path(), dependencyFlags), dependency.flags);
            }
        },
    },
    Rule {
        ids: Forms(
            "VkSubpassDependency-srcSubpass-00872",
            "VkRenderPassCreateInfo2-pDependencies-03060"
        ),
        summary: "The self-dependency of a subpass with several views is not view-local",
        help: "add VK_DEPENDENCY_VIEW_LOCAL_BIT",
        check: |(pass, dependency), _, out| {
            let Some(subpass) = dependency.self_dependency().and_then(|it| pass.subpass(it)) else {
                return;
            };
            if subpass.view_mask.count_ones() > 1 && !is_view_local(dependency) {
                out.report(format!(
                    "subpass {} has several views, but its self-dependency is not view-local",
                    subpass.index
                ))
                .field(path!(dependency.path(), dependencyFlags), dependency.flags)
                .field(pass.view_mask_path(subpass.index), Hex(subpass.view_mask));
            }
        },
    },
);
