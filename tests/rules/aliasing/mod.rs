mod memory;
mod ordering;

use crate::support::*;

const MAY_ALIAS: vk::AttachmentDescriptionFlags = vk::AttachmentDescriptionFlags::MAY_ALIAS;

fn writing(index: u32) -> Subpass {
    Subpass { colors: vec![color(index)], ..Subpass::default() }
}

fn reading(index: u32) -> Subpass {
    Subpass { inputs: vec![input(index, Aspect::COLOR)], ..Subpass::default() }
}

/// Three color attachments that can be loaded.
fn pass_of(subpasses: Vec<Subpass>, joins: &[(u32, u32)]) -> Pass {
    let loaded = attachment(COLOR).initial_layout(Layout::GENERAL).load_op(LoadOp::LOAD);
    let dependencies = joins.iter().map(|(from, to)| dependency(*from, *to)).collect();
    Pass { attachments: vec![loaded; 3], subpasses, dependencies, ..Pass::default() }
}

fn marked(mut pass: Pass) -> Pass {
    pass.attachments.iter_mut().for_each(|it| it.flags = MAY_ALIAS);
    pass
}

/// Begins `pass` with `pair` as attachments 1 and 2.
fn begin_on(gpu: &Gpu, pass: Pass, pair: [Image; 2]) {
    let images = vec![gpu.create_target(&Target::new(COLOR)), pair[0], pair[1]];
    gpu.primary().begin_pass(&gpu.build_on(&Scene::of(pass), images).begin);
}

fn one_view(gpu: &Gpu) -> [Image; 2] {
    [gpu.create_target(&Target::new(COLOR)); 2]
}
