//! The random programs of `tests/hazards` go far wider. These are the mistakes that people make.

mod commands;
mod passes;
mod queues;
mod reuse;
mod sharing;

use crate::support::*;

pub const RENDERED: Layout = Layout::COLOR_ATTACHMENT_OPTIMAL;
pub const SAMPLED: Layout = Layout::SHADER_READ_ONLY_OPTIMAL;
pub const GENERAL: Layout = Layout::GENERAL;
const OUTPUT: Stage = Stage::COLOR_ATTACHMENT_OUTPUT;
const WRITTEN: Access = Access::COLOR_ATTACHMENT_WRITE;
const KEPT: (LoadOp, StoreOp) = (LoadOp::CLEAR, StoreOp::STORE);

fn hazard(kind: &str) -> Case {
    Case::one(&format!("SYNC-HAZARD-{kind}")).with_hazards()
}

/// Orders everything before everything.
pub fn full() -> Barrier {
    between(
        [Stage::ALL_COMMANDS; 2],
        [Access::MEMORY_WRITE, Access::MEMORY_READ | Access::MEMORY_WRITE],
    )
}

fn between(stages: [Stage; 2], accesses: [Access; 2]) -> Barrier {
    Barrier { stages, accesses, ..Barrier::default() }
}

pub fn link(ends: [u32; 2], stages: [Stage; 2], accesses: [Access; 2]) -> Dependency {
    dependency(ends[0], ends[1])
        .src_stage_mask(stages[0])
        .dst_stage_mask(stages[1])
        .src_access_mask(accesses[0])
        .dst_access_mask(accesses[1])
        .dependency_flags(Default::default())
}

/// An image that has been cleared and is in `layout`, by work that is complete.
pub fn ready(gpu: &Gpu, target: Target, layout: Layout) -> Image {
    let image = gpu.create_target(&target);
    let general = gpu.primary().move_image(&image, [Layout::UNDEFINED, GENERAL]);
    general.clear_image(&image, GENERAL).move_image(&image, [GENERAL, layout]).submit();
    unsafe { gpu.device.device_wait_idle() }.unwrap();
    image
}

/// One subpass on one attachment, which is in `layouts` before, within and after it.
pub fn single(format: Format, ops: (LoadOp, StoreOp), [first, own, last]: [Layout; 3]) -> Pass {
    let described = attachment(format).load_op(ops.0).store_op(ops.1).initial_layout(first);
    let subpass = match format {
        DEPTH => Subpass { depth: Some(reference(0, own)), ..Subpass::default() },
        _ => Subpass { colors: vec![reference(0, own)], ..Subpass::default() },
    };
    Pass {
        attachments: vec![described.final_layout(last)],
        subpasses: vec![subpass],
        ..Pass::default()
    }
}

fn binary(gpu: &Gpu) -> vk::Semaphore {
    gpu.semaphore(vk::SemaphoreType::BINARY)
}

fn touch<'a>(gpu: &'a Gpu, image: &Image, writes: bool) -> Commands<'a> {
    match writes {
        true => gpu.primary().clear_image(image, GENERAL).finish(),
        false => gpu.primary().download(image, GENERAL, AREA).finish(),
    }
}

impl Commands<'_> {
    pub fn begin_on(self, pass: &Pass, image: Image) -> Self {
        self.begin_pass(&self.gpu.build_on(&Scene::of(pass.clone()), vec![image]).begin)
    }

    pub fn run_pass(self, pass: &Pass, image: Image) -> Self {
        pass.subpasses[1..]
            .iter()
            .fold(self.begin_on(pass, image), |it, _| it.next_subpass())
            .end_pass()
    }

    fn render_to(self, image: &Image, load: LoadOp) -> Self {
        let colors = vec![image.attachment().load_op(load)];
        self.begin_rendering(&Rendering { colors, ..Rendering::default() }).end_rendering()
    }
}
