//! The sample counts of attachments that are rendered to together.

mod agreement;
mod single_sampled;
pub mod support;
pub(super) mod target;

use super::prelude::*;

pub struct Samples;

impl Subject for Samples {
    const TITLE: &str = "Sample counts";
    const SETS: &[Rules] = &[
        support::OfFormat::RULES,
        support::OfImage::RULES,
        agreement::InSubpass::RULES,
        agreement::InRendering::RULES,
        single_sampled::Request::RULES,
        single_sampled::InSubpass::RULES,
        single_sampled::InRendering::RULES,
        single_sampled::InFramebuffer::RULES,
        single_sampled::AtImagelessBegin::RULES,
    ];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, findings: &mut Findings) {
        let mut is_multisampled = false;
        for attachment in pass.attachments.iter().filter(|it| it.samples != target::ONE_SAMPLE) {
            is_multisampled = true;
            support::OfFormat::check(attachment, device, findings);
        }
        for subpass in &pass.subpasses {
            if is_multisampled {
                agreement::InSubpass::check((pass, subpass), device, findings);
            }
            if let Some(request) = subpass.single_sampled {
                single_sampled::Request::check((subpass.path(), request), device, findings);
            }
            if let Some(samples) = subpass.single_sampled_at() {
                single_sampled::InSubpass::check((pass, subpass, samples), device, findings);
            }
        }
    }

    #[inline]
    fn framebuffer_created(
        framebuffer: &Framebuffer,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        if let Some(pass) = framebuffer.pass.get().filter(|it| single_sampled::is_used_by(it)) {
            single_sampled::InFramebuffer::check((pass, framebuffer), device, findings);
        }
    }

    #[inline]
    fn paired(pairing: Pairing, device: &DeviceState, findings: &mut Findings) {
        if pairing.framebuffer.is_imageless() {
            single_sampled::AtImagelessBegin::check(pairing, device, findings);
        }
    }

    #[inline]
    fn rendering_described(rendering: &Rendering, device: &DeviceState, findings: &mut Findings) {
        let views = rendering.attachments.iter().filter_map(|it| it.view.get());
        let counts = views.fold(0, |all, view| all | view.samples.as_raw());
        if counts.count_ones() > 1 {
            agreement::InRendering::check(rendering, device, findings);
        }
        if let Some(request) = rendering.single_sampled {
            single_sampled::Request::check((path!(pRenderingInfo), request), device, findings);
            single_sampled::InRendering::check((rendering, request), device, findings);
        }
    }
}

pub fn image_created(image: &Image, device: &DeviceState, findings: &mut Findings) {
    support::OfImage::check(image, device, findings);
}
