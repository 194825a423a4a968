//! A pass object's view masks and correlation masks, taken together.

use super::has_sound_masks;
use crate::rules::prelude::*;

const CHAINED: Path = path!(pCreateInfo.pNext(vk::RenderPassMultiviewCreateInfo));

rules!(
    Masks,
    &RenderPass,
    Rule {
        ids: V1("VkRenderPassCreateInfo-pNext-01928"),
        summary: "There are more or fewer view masks than subpasses",
        help: "give one view mask for each subpass, or none",
        check: |pass, _, out| {
            let given = pass.multiview.as_ref().map_or(0, |it| it.subpass_count);
            if given != 0 && given != pass.subpass_count {
                out.report("the number of view masks is not the number of subpasses")
                    .field(path!(CHAINED, subpassCount), given)
                    .field(path!(pCreateInfo.subpassCount), pass.subpass_count);
            }
        },
    },
    Rule {
        ids: V1("VkRenderPassCreateInfo-pNext-01929"),
        summary: "There are more or fewer view offsets than dependencies",
        help: "give one view offset for each dependency, or none",
        check: |pass, _, out| {
            let given = pass.multiview.as_ref().map_or(0, |it| it.dependency_count);
            if given != 0 && given != pass.dependency_count {
                out.report("the number of view offsets is not the number of dependencies")
                    .field(path!(CHAINED, dependencyCount), given)
                    .field(path!(pCreateInfo.dependencyCount), pass.dependency_count);
            }
        },
    },
    Rule {
        ids: Forms("VkRenderPassCreateInfo-pNext-02513", "VkRenderPassCreateInfo2-viewMask-03058"),
        summary: "Some subpasses use multiview, and others do not",
        help: "give every subpass a view mask, if only 0x1, or give none of them one",
        check: |pass, _, out| {
            let first =
                |has_views| pass.subpasses.iter().find(|it| (it.view_mask != 0) == has_views);
            if let (Some(with), Some(without)) = (first(true), first(false)) {
                out.report(format!(
                    "subpass {} uses multiview, but subpass {} does not",
                    with.index, without.index
                ))
                .field(pass.view_mask_path(without.index), Hex(without.view_mask))
                .field(pass.view_mask_path(with.index), Hex(with.view_mask));
            }
        },
    },
    Rule {
        ids: Forms("VkRenderPassCreateInfo-pNext-02515", "VkRenderPassCreateInfo2-viewMask-03057"),
        summary: "Views are correlated in a pass that does not use multiview",
        help: "give the subpasses view masks, or give no correlation masks",
        check: |pass, _, out| {
            if !pass.correlation_masks.is_empty() && pass.all_views == 0 && has_sound_masks(pass) {
                let count_path = match pass.form {
                    Form::V1 => path!(CHAINED, correlationMaskCount),
                    Form::V2 => path!(pCreateInfo.correlatedViewMaskCount),
                };
                out.report("views are correlated, but every view mask is zero")
                    .field(count_path, pass.correlation_masks.len());
            }
        },
    },
    Rule {
        ids: Forms(
            "VkRenderPassMultiviewCreateInfo-pCorrelationMasks-00841",
            "VkRenderPassCreateInfo2-pCorrelatedViewMasks-03056",
        ),
        summary: "A view is in more than one correlation mask",
        help: "merge the masks that share a view",
        check: |pass, _, out| {
            let masks = &pass.correlation_masks;
            // For each view, the first mask that has it.
            let mut holders = [None; u32::BITS as usize];
            for (index, mask) in masks.iter().enumerate() {
                let views = || crate::registry::set_bits((*mask).into());
                if let Some(earlier) = views().find_map(|view| holders[view]) {
                    out.report(format!("correlation masks {earlier} and {index} share a view"))
                        .field(pass.correlation_mask_path(index), Hex(*mask))
                        .field(pass.correlation_mask_path(earlier), Hex(masks[earlier]));
                }
                views().for_each(|view| holders[view] = holders[view].or(Some(index)));
            }
        },
    },
);
