//! Attachment descriptions, and the layouts that each use of an attachment may have.

mod descriptions;
mod first_use;
mod references;
mod separate_layouts;

use super::prelude::*;

pub struct Attachments;

impl Subject for Attachments {
    const TITLE: &str = "Attachment descriptions and layouts";
    const SETS: &[Rules] = &[
        descriptions::Descriptions::RULES,
        descriptions::OwnStencilLayouts::RULES,
        first_use::FirstUse::RULES,
        references::AnyReference::RULES,
        references::UsedReference::RULES,
        references::Input::RULES,
        references::Color::RULES,
        references::Resolve::RULES,
        references::DepthStencil::RULES,
        separate_layouts::DepthStencilReference::RULES,
    ];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, findings: &mut Findings) {
        for attachment in &pass.attachments {
            let description = descriptions::Description::of(attachment);
            descriptions::Descriptions::check(description, device, findings);
            if let Some(layouts) = attachment.stencil_layouts {
                descriptions::OwnStencilLayouts::check((attachment, layouts), device, findings);
            }
            if let Some(reference) = pass.first_reference(attachment) {
                first_use::FirstUse::check((reference, attachment), device, findings);
            }
        }
        for subpass in &pass.subpasses {
            subpass.references.iter().for_each(|it| references::check(it, device, findings));
            for described in pass.described(subpass.of(Role::DepthStencil)) {
                separate_layouts::DepthStencilReference::check(described, device, findings);
            }
        }
    }
}
