//! Attachment descriptions, and the layouts that each use of an attachment may have.

mod first_use;
mod separate_layouts;

use super::prelude::*;

pub struct Attachments;

impl Subject for Attachments {
    const TITLE: &str = "Attachment descriptions and layouts";
    const SETS: &[&[Rule]] =
        &[first_use::FirstUse::RULES, separate_layouts::DepthStencilReference::RULES];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, faults: &mut Faults) {
        for attachment in &pass.attachments {
            if let Some(reference) = pass.first_reference(attachment) {
                first_use::FirstUse::check((reference, attachment), device, faults);
            }
        }
        for subpass in &pass.subpasses {
            for described in pass.described(subpass.of(Role::DepthStencil)) {
                separate_layouts::DepthStencilReference::check(described, device, faults);
            }
        }
    }
}
