//! What a subpass refers to: indices, formats, inputs and preserved attachments.

mod formats;
mod indices;
mod inputs;
mod limits;
mod preserved;
mod repeats;

use super::prelude::*;

pub struct Subpasses;

impl Subject for Subpasses {
    const TITLE: &str = "Subpasses and their references";
    const SETS: &[Rules] = &[
        formats::RoleFormats::RULES,
        formats::LinearImages::RULES,
        indices::Indices::RULES,
        inputs::ChainedAspects::RULES,
        inputs::InputAspectsInFormat::RULES,
        inputs::AspectMask::RULES,
        inputs::UsedInput::RULES,
        limits::Queues::RULES,
        limits::Limits::RULES,
        preserved::PreservedIndex::RULES,
        preserved::Preserved::RULES,
        repeats::Repeats::RULES,
    ];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, findings: &mut Findings) {
        limits::Queues::check((), device, findings);
        for subpass in &pass.subpasses {
            limits::Limits::check(subpass, device, findings);
            repeats::check(pass, subpass, device, findings);
            subpass.references.iter().for_each(|it| check_reference(pass, it, device, findings));
        }
        if let Some(map) = &pass.density_map {
            indices::Indices::check((pass, map), device, findings);
        }
        for given in &pass.input_aspects {
            inputs::ChainedAspects::check((pass, given), device, findings);
            inputs::AspectMask::check((given.path(), given.aspects), device, findings);
        }
        inputs::InputAspectsInFormat::check(pass, device, findings);
        preserved::Preserved::check(pass, device, findings);
    }

    #[inline]
    fn framebuffer_created(_: &Framebuffer, device: &DeviceState, findings: &mut Findings) {
        limits::Queues::check((), device, findings);
    }

    #[inline]
    fn paired(pairing: Pairing, device: &DeviceState, findings: &mut Findings) {
        if device.has(Feature::linearColorAttachment) {
            formats::LinearImages::check(pairing, device, findings);
        }
    }
}

#[inline]
fn check_reference(
    pass: &RenderPass,
    reference: &Reference,
    device: &DeviceState,
    findings: &mut Findings,
) {
    match pass.attachment(reference.attachment) {
        Some(attachment) => formats::RoleFormats::check((reference, attachment), device, findings),
        None => indices::Indices::check((pass, reference), device, findings),
    }
    match reference.seat.role {
        Role::Preserve => preserved::PreservedIndex::check(reference, device, findings),
        Role::Input if reference.attachment.used().is_some() => {
            inputs::UsedInput::check((pass, reference), device, findings);
            if pass.form == Form::V2 {
                inputs::AspectMask::check((reference.path(), reference.aspects), device, findings);
            }
        }
        _ => {}
    }
}
