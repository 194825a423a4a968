//! View masks, view offsets, correlation masks, and a render area for each view.

mod areas;
mod dependencies;
mod masks;
mod support;

use super::prelude::*;

pub struct Multiview;

impl Subject for Multiview {
    const TITLE: &str = "Multiview";
    const SETS: &[Rules] = &[
        masks::Masks::RULES,
        dependencies::ViewDependencies::RULES,
        support::FirstMask::RULES,
        support::EachMask::RULES,
        support::PerViewAttributes::RULES,
        areas::ViewAreas::RULES,
        areas::ViewArea::RULES,
    ];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, findings: &mut Findings) {
        if pass.all_views != 0 || pass.multiview.is_some() || !pass.correlation_masks.is_empty() {
            masks::Masks::check(pass, device, findings);
            support::check_pass(pass, device, findings);
        }
        for dependency in &pass.dependencies {
            dependencies::ViewDependencies::check((pass, dependency), device, findings);
        }
        if device.has_extension(Extension::VK_NVX_multiview_per_view_attributes) {
            for subpass in &pass.subpasses {
                support::PerViewAttributes::check(subpass, device, findings);
            }
        }
    }

    #[inline]
    fn pass_beginning(
        begin: &PassBegin,
        _: &Recording,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        if let Some(given) = &begin.regions.per_view {
            let views = begin.pass.get().map_or(0, |pass| pass.all_views);
            areas::check(&begin.regions, given, views, device, findings);
        }
    }

    #[inline]
    fn rendering_described(rendering: &Rendering, device: &DeviceState, findings: &mut Findings) {
        if rendering.view_mask != 0 {
            let mask = (path!(pRenderingInfo.viewMask), rendering.view_mask);
            support::FirstMask::check(mask, device, findings);
            support::EachMask::check(mask, device, findings);
        }
        if let Some(given) = &rendering.regions.per_view {
            areas::check(&rendering.regions, given, rendering.view_mask, device, findings);
        }
    }
}

/// Whether the subpasses have the view masks that the application meant: in v1 they come from a
/// chained array, which may be of the wrong length.
fn has_sound_masks(pass: &RenderPass) -> bool {
    let fits =
        |given: &crate::model::Multiview| [0, pass.subpass_count].contains(&given.subpass_count);
    pass.is_whole && !pass.subpasses.is_empty() && pass.multiview.as_deref().is_none_or(fits)
}
