//! View masks, view offsets and correlation masks.

mod dependencies;
mod masks;

use super::prelude::*;

pub struct Multiview;

impl Subject for Multiview {
    const TITLE: &str = "Multiview";
    const SETS: &[&[Rule]] = &[masks::Masks::RULES, dependencies::ViewDependencies::RULES];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, faults: &mut Faults) {
        masks::Masks::check(pass, device, faults);
        for dependency in &pass.dependencies {
            dependencies::ViewDependencies::check((pass, dependency), device, faults);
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
