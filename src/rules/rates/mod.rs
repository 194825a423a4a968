//! Fragment density maps and shading rate attachments, in both kinds of pass.

mod density_map;
mod shading_rate;

use super::prelude::*;

pub struct Rates;

impl Subject for Rates {
    const TITLE: &str = "Density maps and shading rate attachments";
    const SETS: &[&[Rule]] = &[
        density_map::DensityFlags::RULES,
        density_map::DensityMap::RULES,
        shading_rate::RateAttachments::RULES,
        shading_rate::RateReference::RULES,
    ];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, faults: &mut Faults) {
        density_map::DensityFlags::check(pass, device, faults);
        if let Some(reference) = pass.used_density_map() {
            density_map::DensityMap::check((pass, reference), device, faults);
        }
        for subpass in pass.subpasses.iter().filter(|it| it.shading_rate_texel.is_some()) {
            if let Some(reference) = subpass.used(Role::ShadingRate) {
                shading_rate::RateReference::check((pass, reference), device, faults);
            }
        }
        if pass.attachments.iter().any(|it| it.roles.has(Role::ShadingRate)) {
            shading_rate::RateAttachments::check(pass, device, faults);
        }
    }
}
