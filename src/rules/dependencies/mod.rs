//! Subpass dependencies: their ends, stages, accesses and flags.

mod ends;

use super::prelude::*;

pub struct Dependencies;

impl Subject for Dependencies {
    const TITLE: &str = "Subpass dependencies";
    const SETS: &[&[Rule]] = &[ends::Ends::RULES];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, faults: &mut Faults) {
        for dependency in &pass.dependencies {
            ends::Ends::check((pass, dependency), device, faults);
        }
    }
}
