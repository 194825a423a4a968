//! No two attachments of a dynamic pass may share memory.

use smallvec::SmallVec;

use super::alias::explain_overlap;
use crate::model::aliasing::{FEW_VIEWS, for_each_overlap};
use crate::rules::prelude::*;

rules!(
    #[inline]
    DynamicAliases,
    &Rendering,
    Rule {
        ids: One("VkRenderingInfo-None-09044"),
        summary: "Two attachments of a dynamic pass share memory",
        help: "give each attachment its own memory, or its own mip level or layers of one image",
        check: |rendering, _, out| {
            if !may_overlap(rendering) {
                return;
            }
            let mut views: SmallVec<[_; 20]> = SmallVec::new();
            rendering.for_each_view(|place, view| {
                // Depth and stencil are one view by rule, and so are their resolves.
                if rendering.depth_partner(place).is_none_or(|depth| depth.serial != view.serial) {
                    views.push((place, view));
                }
            });
            for_each_overlap(&views, |&(first, first_view), &(second, second_view)| {
                if has_own_rule(first, second, first_view.serial == second_view.serial) {
                    return;
                }
                let finding = out.report(format!("{first} and {second} share memory"));
                finding.field(second.view_path(), second_view).field(first.view_path(), first_view);
                explain_overlap(
                    finding,
                    [first, second].map(|it| it.to_string()),
                    [first_view, second_view],
                );
            });
        },
    },
);

/// Most passes have a few attachments that lie apart, and nothing else.
#[inline]
fn may_overlap(rendering: &Rendering) -> bool {
    let all = &rendering.attachments[..];
    let meets_earlier = |(at, it): (usize, &RenderingAttachment)| {
        let meets = |view: &Shared<ImageView>| {
            all[..at]
                .iter()
                .filter_map(|it| it.view.get())
                .any(|other| other.residence.meets(&view.residence))
        };
        !it.resolve_view.is_null() || it.view.get().is_some_and(meets)
    };
    rendering.density_map.is_some()
        || rendering.shading_rate.is_some()
        || all.len() > FEW_VIEWS
        || all.iter().enumerate().any(meets_earlier)
}

fn has_own_rule(first: ViewPlace, second: ViewPlace, is_one_view: bool) -> bool {
    match (first, second) {
        (ViewPlace::Rendered(Slot::Depth), ViewPlace::Rendered(Slot::Stencil))
        | (ViewPlace::Resolved(Slot::Depth), ViewPlace::Resolved(Slot::Stencil)) => true,
        (_, ViewPlace::DensityMap | ViewPlace::ShadingRate) => is_one_view,
        _ => false,
    }
}
