//! Images, views and samplers, as far as they are made for passes.

mod images;
mod samplers;
mod stencil;
mod transient;
mod views;

use super::prelude::*;
use crate::finding::Draft;

pub struct Targets;

impl Subject for Targets {
    const TITLE: &str = "Images, views and samplers made for passes";
    const SETS: &[Rules] = &[
        transient::Transient::RULES,
        images::Sizes::RULES,
        images::Shapes::RULES,
        stencil::StencilUsage::RULES,
        views::Usable::RULES,
        views::ForRates::RULES,
        samplers::Subsampled::RULES,
    ];
}

pub fn image_created(request: &ImageRequest, device: &DeviceState, findings: &mut Findings) {
    if request.image.usage.contains(vk::ImageUsageFlags::TRANSIENT_ATTACHMENT) {
        transient::Transient::check(request, device, findings);
    }
    images::Sizes::check(request, device, findings);
    images::Shapes::check(request, device, findings);
    super::samples::image_created(&request.image, device, findings);
    if let Some(usage) = request.image.stencil_usage {
        stencil::StencilUsage::check((request, usage), device, findings);
    }
}

pub fn view_created(request: &ViewRequest, device: &DeviceState, findings: &mut Findings) {
    views::Usable::check(request, device, findings);
    views::ForRates::check(request, device, findings);
}

pub fn sampler_created(
    info: &vk::SamplerCreateInfo,
    device: &DeviceState,
    findings: &mut Findings,
) {
    if info.flags.contains(vk::SamplerCreateFlags::SUBSAMPLED_EXT) {
        samplers::Subsampled::check(info, device, findings);
    }
}

/// The masks of an image, each under the field that gives it.
trait CitesMasks {
    fn flags_of(&mut self, request: &ImageRequest) -> &mut Self;
    fn usage_of(&mut self, request: &ImageRequest) -> &mut Self;
}

impl CitesMasks for Draft {
    fn flags_of(&mut self, request: &ImageRequest) -> &mut Self {
        self.field(request.flags_at, request.image.flags)
    }

    fn usage_of(&mut self, request: &ImageRequest) -> &mut Self {
        self.field(request.usage_at, request.image.usage)
    }
}

/// `needed` is a feature, and the flag that asks for it.
fn has_feature_for(
    (feature, flag): (Feature, impl Show),
    (at, flags): (Path, impl Show),
    device: &DeviceState,
    out: &mut Out,
) {
    if !device.has(feature) {
        out.report(format!("{} needs the {feature} feature", flag.show())).field(at, flags);
    }
}
