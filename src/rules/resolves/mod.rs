//! Resolves of every sort, in both kinds of pass.

mod custom;

use super::prelude::*;

pub struct Resolves;

impl Subject for Resolves {
    const TITLE: &str = "Resolves";
    const SETS: &[&[Rule]] =
        &[custom::CustomResolveSubpass::RULES, custom::AfterCustomResolve::RULES];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, faults: &mut Faults) {
        for subpass in pass.subpasses.iter().filter(|it| custom::resolves_in_shader(it)) {
            custom::CustomResolveSubpass::check(subpass, device, faults);
        }
        for dependency in &pass.dependencies {
            custom::AfterCustomResolve::check((pass, dependency), device, faults);
        }
    }
}
