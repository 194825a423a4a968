//! What a subpass refers to: indices, inputs and preserved attachments.

mod indices;
mod inputs;
mod preserved;

use super::prelude::*;

pub struct Subpasses;

impl Subject for Subpasses {
    const TITLE: &str = "Subpasses and their references";
    const SETS: &[&[Rule]] = &[
        indices::Indices::RULES,
        inputs::ChainedAspects::RULES,
        inputs::InputAspectsInFormat::RULES,
        preserved::Preserved::RULES,
    ];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, faults: &mut Faults) {
        for reference in pass.references().chain(&pass.density_map) {
            indices::Indices::check((pass, reference), device, faults);
        }
        for aspects in &pass.input_aspects {
            inputs::ChainedAspects::check((pass, aspects), device, faults);
        }
        inputs::InputAspectsInFormat::check(pass, device, faults);
        preserved::Preserved::check(pass, device, faults);
    }
}
