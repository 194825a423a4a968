//! The random programs of `tests/hazards` go far wider. These are the mistakes that people make.

mod barriers;
mod chains;
mod commands;
mod errors;
mod layouts;
mod losses;
mod passes;
mod queues;
mod reuse;
mod sharing;
mod suspension;
mod wording;

use crate::support::*;

pub const RENDERED: Layout = Layout::COLOR_ATTACHMENT_OPTIMAL;
pub const SAMPLED: Layout = Layout::SHADER_READ_ONLY_OPTIMAL;
pub const GENERAL: Layout = Layout::GENERAL;
const OUTPUT: Stage = Stage::COLOR_ATTACHMENT_OUTPUT;
const WRITTEN: Access = Access::COLOR_ATTACHMENT_WRITE;
const KEPT: (LoadOp, StoreOp) = (LoadOp::CLEAR, StoreOp::STORE);
const TRANSFER: [Stage; 2] = [Stage::TRANSFER; 2];
const REWRITTEN: [Access; 2] = [Access::TRANSFER_WRITE; 2];
const READ_BACK: [Access; 2] = [Access::TRANSFER_WRITE, Access::TRANSFER_READ];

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

fn general(gpu: &Gpu) -> Image {
    ready(gpu, Target::new(COLOR).with_usage(Usage::STORAGE), GENERAL)
}

/// A dynamic pass on one color attachment in the general layout.
fn rendering_on(image: &Image, (load, store): (LoadOp, StoreOp)) -> Rendering {
    let colors = vec![image.attachment().image_layout(GENERAL).load_op(load).store_op(store)];
    Rendering { colors, ..Rendering::default() }
}

/// A set and its pipeline layout, for a binding that a shader may leave alone.
fn partially_bound(
    gpu: &Gpu,
    reach: Reach,
    image: &Image,
) -> (vk::DescriptorSet, vk::PipelineLayout) {
    let binding_flags = vk::DescriptorBindingFlags::PARTIALLY_BOUND;
    let layout = SetLayout { binding_flags, ..SetLayout::of([(reach, 1)]) };
    let (set, _) = gpu.allocate_set(&layout);
    gpu.write_set(set, image_write(reach, &[image.view], GENERAL));
    (set, gpu.pipeline_layout(&[&layout]))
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

    /// Clears `rect` of the first color attachment.
    fn paint(self, rect: vk::Rect2D) -> Self {
        let cleared = [vk::ClearAttachment::default().aspect_mask(Aspect::COLOR)];
        let rects = [vk::ClearRect::default().rect(rect).layer_count(1)];
        unsafe { self.gpu.device.cmd_clear_attachments(self.handle, &cleared, &rects) };
        self
    }

    fn maybe_sample(self, image: &Image) -> Self {
        let (set, layout) = partially_bound(self.gpu, Reach::Sample, image);
        let pipeline = self.gpu.compute_pipeline(layout, &Code::using([Reach::Sample.at(0, 0)]));
        self.bind_at(BindPoint::COMPUTE, pipeline)
            .bind_sets(BindPoint::COMPUTE, layout, 0, &[set])
            .dispatch()
    }

    /// With `is_apart`, submits this and goes on in another command buffer.
    fn split_if(self, is_apart: bool) -> Self {
        if !is_apart {
            return self;
        }
        self.submit();
        self.gpu.primary()
    }

    fn render_to(self, image: &Image, load: LoadOp) -> Self {
        let colors = vec![image.attachment().load_op(load)];
        self.begin_rendering(&Rendering { colors, ..Rendering::default() }).end_rendering()
    }
}
