//! Fragment density maps and shading rate attachments, in both kinds of pass.

mod density_map;
mod density_offsets;
mod density_view;
mod dynamic;
mod rate_texel;
mod rate_view;
mod shading_rate;

use super::prelude::*;

pub struct Rates;

impl Subject for Rates {
    const TITLE: &str = "Density maps and shading rate attachments";
    const SETS: &[Rules] = &[
        density_map::DensityFlags::RULES,
        density_map::DensityMap::RULES,
        density_map::DensityLayout::RULES,
        density_offsets::Offsets::RULES,
        density_offsets::OffsetsOnMap::RULES,
        density_view::LayeredDensity::RULES,
        density_view::DensityView::RULES,
        rate_texel::RateTexel::RULES,
        rate_view::RateView::RULES,
        rate_view::RateViewSize::RULES,
        shading_rate::RateAttachments::RULES,
        shading_rate::RateReference::RULES,
        shading_rate::RateLayout::RULES,
    ];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, findings: &mut Findings) {
        density_map::DensityFlags::check(pass, device, findings);
        if let Some(map) = pass.used_density_map() {
            density_map::DensityMap::check((pass, map), device, findings);
            density_map::DensityLayout::check((map.layout_path(), map.layout), device, findings);
        }
        if pass.subpasses.iter().any(|it| it.shading_rate_texel.is_some()) {
            shading_rate::check(pass, device, findings);
        }
    }

    #[inline]
    fn rendering_described(rendering: &Rendering, device: &DeviceState, findings: &mut Findings) {
        if rendering.flags.contains(newer::RENDERING_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE) {
            density_view::LayeredDensity::check(rendering, device, findings);
        }
        if let Some(map) = &rendering.density_map {
            density_view::check(rendering, map, device, findings);
        }
        if let Some(rate) = &rendering.shading_rate {
            rate_view::check(rendering, rate, device, findings);
        }
    }

    #[inline]
    fn pass_ending(
        end: &PassEnd,
        recording: &Recording,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        if let Some(offsets) = end.density_offsets.filter(|it| it.count != 0) {
            density_offsets::check(offsets, recording, device, findings);
        }
    }
}
