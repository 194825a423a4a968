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
    const SETS: &[&[Rule]] = &[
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
    fn pass_created(pass: &RenderPass, device: &DeviceState, faults: &mut Faults) {
        limits::Queues::check((), device, faults);
        for subpass in &pass.subpasses {
            limits::Limits::check(subpass, device, faults);
            repeats::check(pass, subpass, device, faults);
            subpass.references.iter().for_each(|it| check_reference(pass, it, device, faults));
        }
        if let Some(map) = &pass.density_map {
            indices::Indices::check((pass, map), device, faults);
        }
        for given in &pass.input_aspects {
            inputs::ChainedAspects::check((pass, given), device, faults);
            inputs::AspectMask::check((given.path(), given.aspects), device, faults);
        }
        inputs::InputAspectsInFormat::check(pass, device, faults);
        preserved::Preserved::check(pass, device, faults);
    }

    #[inline]
    fn framebuffer_created(_: &Framebuffer, device: &DeviceState, faults: &mut Faults) {
        limits::Queues::check((), device, faults);
    }

    #[inline]
    fn paired(pairing: Pairing, device: &DeviceState, faults: &mut Faults) {
        if device.has(Feature::linearColorAttachment) {
            formats::LinearImages::check(pairing, device, faults);
        }
    }
}

#[inline]
fn check_reference(
    pass: &RenderPass,
    reference: &Reference,
    device: &DeviceState,
    faults: &mut Faults,
) {
    match pass.attachment(reference.attachment) {
        Some(attachment) => formats::RoleFormats::check((reference, attachment), device, faults),
        None => indices::Indices::check((pass, reference), device, faults),
    }
    match reference.seat.role {
        Role::Preserve => preserved::PreservedIndex::check(reference, device, faults),
        Role::Input if reference.attachment.used().is_some() => {
            inputs::UsedInput::check((pass, reference), device, faults);
            if pass.form == Form::V2 {
                inputs::AspectMask::check((reference.path(), reference.aspects), device, faults);
            }
        }
        _ => {}
    }
}
