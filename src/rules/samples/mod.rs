//! The sample counts of attachments that are rendered to together.

mod agreement;

use super::prelude::*;

pub struct Samples;

impl Subject for Samples {
    const TITLE: &str = "Sample counts";
    const SETS: &[&[Rule]] = &[agreement::InSubpass::RULES];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, faults: &mut Faults) {
        for subpass in &pass.subpasses {
            agreement::InSubpass::check((pass, subpass), device, faults);
        }
    }
}
