//! What a hazard's finding calls the two accesses, and which change it suggests.

mod accesses;
mod barriers;
mod dependencies;

use crate::support::*;

const GENERAL: Layout = Layout::GENERAL;
const OUTPUT: Stage = Stage::COLOR_ATTACHMENT_OUTPUT;
const WRITTEN: Access = Access::COLOR_ATTACHMENT_WRITE;

fn hazard(generations: fn(&str) -> Case, kind: &str) -> Case {
    generations(&format!("SYNC-HAZARD-{kind}")).with_hazards()
}

fn link([from, to]: [u32; 2], stages: [Stage; 2], accesses: [Access; 2]) -> Dependency {
    Dependency::default()
        .src_subpass(from)
        .dst_subpass(to)
        .src_stage_mask(stages[0])
        .dst_stage_mask(stages[1])
        .src_access_mask(accesses[0])
        .dst_access_mask(accesses[1])
}

fn writing(index: u32) -> Subpass {
    Subpass { colors: vec![reference(index, GENERAL)], ..Subpass::default() }
}

/// A command buffer whose last command clears `image`, in the general layout.
fn clearing<'a>(gpu: &'a Gpu, image: &Image) -> Commands<'a> {
    gpu.primary().move_image(image, [Layout::UNDEFINED, GENERAL]).clear_image(image, GENERAL)
}
