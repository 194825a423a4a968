//! What a view must be like to be an attachment, however it is handed to a pass.

mod dynamic;
pub(super) mod layout_usage;
mod members;
mod promises;
mod rate_members;
pub(super) mod shape;

use members::{Member, Offer};
use shape::Listed;

use super::prelude::*;

pub struct Views;

impl Subject for Views {
    const TITLE: &str = "Image views as attachments";
    const SETS: &[Rules] = &[
        shape::InFramebuffer::RULES,
        shape::AtBegin::RULES,
        members::OfViews::RULES,
        members::OfPromises::RULES,
        rate_members::OfViews::RULES,
        rate_members::OfPromises::RULES,
        promises::Promises::RULES,
        layout_usage::LayoutUsage::RULES,
        dynamic::Rendered::RULES,
        dynamic::Resolved::RULES,
        dynamic::Color::RULES,
        dynamic::ColorResolve::RULES,
        dynamic::Depth::RULES,
        dynamic::DepthResolve::RULES,
        dynamic::Stencil::RULES,
        dynamic::StencilResolve::RULES,
    ];

    #[inline]
    fn framebuffer_created(
        framebuffer: &Framebuffer,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        // With a wrong count, there is no telling which view was meant for which attachment.
        let count = framebuffer.views.len().max(framebuffer.promised.len());
        let pass = framebuffer.pass.get().filter(|it| it.attachments.len() == count);
        let member = |index: usize, offer| {
            Some(Member { framebuffer, pass: pass?, attachment: &pass?.attachments[index], offer })
        };
        for (index, view) in framebuffer.views.iter().enumerate() {
            let Some(view) = view.get() else { continue };
            shape::InFramebuffer::check(
                Listed { index, view, is_at_begin: false },
                device,
                findings,
            );
            let Some(member) = member(index, Offer::View(view)) else { continue };
            members::OfViews::check(member, device, findings);
            if rate_members::concern(member) {
                rate_members::OfViews::check(member, device, findings);
            }
        }
        for (index, promise) in framebuffer.promised.iter().enumerate() {
            let Some(member) = member(index, Offer::Promise(promise)) else { continue };
            members::OfPromises::check(member, device, findings);
            rate_members::OfPromises::check(member, device, findings);
        }
    }

    #[inline]
    fn paired(pairing: Pairing, device: &DeviceState, findings: &mut Findings) {
        // An incompatible pass is one finding, and not one for each attachment.
        if pairing.framebuffer.pass.get().is_some_and(|own| !own.is_compatible_with(pairing.pass)) {
            return;
        }
        layout_usage::check(pairing, device, findings);
        for (attachment, view) in pairing.attached() {
            let index = attachment.index as usize;
            if let Some(promise) = pairing.framebuffer.promised.get(index) {
                shape::AtBegin::check(Listed { index, view, is_at_begin: true }, device, findings);
                let kept = promises::Kept { pairing, attachment, promise, view };
                promises::Promises::check(kept, device, findings);
            }
        }
    }

    #[inline]
    fn rendering_described(rendering: &Rendering, device: &DeviceState, findings: &mut Findings) {
        dynamic::check(rendering, device, findings);
    }
}
