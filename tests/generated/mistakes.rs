//! One change to a valid plan. Most make it invalid, and the layers have to agree on which.

use fastrand::Rng;

use crate::plan::{COLORS, DEPTHS, Part, Plan, aspects_of, one_of};
use crate::support::*;

/// Images can be brought to all but the first two.
pub const LAYOUTS: [Layout; 18] = [
    Layout::UNDEFINED,
    Layout::PREINITIALIZED,
    Layout::GENERAL,
    Layout::TRANSFER_SRC_OPTIMAL,
    Layout::TRANSFER_DST_OPTIMAL,
    Layout::SHADER_READ_ONLY_OPTIMAL,
    Layout::ATTACHMENT_OPTIMAL,
    Layout::READ_ONLY_OPTIMAL,
    Layout::PRESENT_SRC_KHR,
    Layout::COLOR_ATTACHMENT_OPTIMAL,
    Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
    Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL,
    Layout::DEPTH_ATTACHMENT_OPTIMAL,
    Layout::DEPTH_READ_ONLY_OPTIMAL,
    Layout::STENCIL_ATTACHMENT_OPTIMAL,
    Layout::STENCIL_READ_ONLY_OPTIMAL,
    Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
    Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
];
const SAMPLES: [Samples; 3] = [Samples::TYPE_1, Samples::TYPE_2, Samples::TYPE_4];

fn any<'a, T>(random: &mut Rng, items: impl IntoIterator<Item = &'a mut T>) -> Option<&'a mut T> {
    let mut items: Vec<_> = items.into_iter().collect();
    (!items.is_empty()).then(|| items.swap_remove(random.usize(..items.len())))
}

fn any_format(random: &mut Rng) -> Format {
    one_of(random, &[COLORS, DEPTHS].concat())
}

fn any_stage(random: &mut Rng) -> Stage {
    Stage::from_raw(1 << random.u32(..17))
}

fn any_access(random: &mut Rng) -> Access {
    Access::from_raw(1 << random.u32(..17))
}

fn any_dependency_flags(random: &mut Rng) -> vk::DependencyFlags {
    vk::DependencyFlags::from_raw(random.u32(..4))
}

fn nudged(random: &mut Rng, area: vk::Rect2D) -> vk::Rect2D {
    let vk::Rect2D { mut offset, mut extent } = area;
    match random.u8(..6) {
        0 => offset.x = one_of(random, &[-1, offset.x + 1]),
        1 => offset.y = one_of(random, &[-1, offset.y + 1]),
        2 => extent.width = one_of(random, &[0, extent.width + 1]),
        3 => extent.height = one_of(random, &[0, extent.height + 1]),
        4 => extent.width = one_of(random, &[EXTENT.width, 1 << 20]),
        _ => extent.height = one_of(random, &[EXTENT.height, 1 << 20]),
    }
    vk::Rect2D { offset, extent }
}

/// `None` if the pass has no such part.
pub fn change_pass(random: &mut Rng, pass: &mut Pass) -> Option<()> {
    let (attachments, subpasses) = (pass.attachments.len() as u32, pass.subpasses.len() as u32);
    let any_index = |random: &mut Rng, count: u32| random.u32(..count + 2).wrapping_sub(1);
    match random.u8(..10) {
        0..3 => {
            let it = any(random, &mut pass.attachments)?;
            match random.u8(..6) {
                0 => it.format = any_format(random),
                1 => it.samples = one_of(random, &SAMPLES),
                2 => it.load_op = LoadOp::from_raw(random.i32(0..3)),
                3 => it.stencil_load_op = LoadOp::from_raw(random.i32(0..3)),
                4 => it.initial_layout = one_of(random, &LAYOUTS),
                _ => it.final_layout = one_of(random, &LAYOUTS),
            }
        }
        3..7 => {
            let Subpass { inputs, colors, resolves, depth, .. } = any(random, &mut pass.subpasses)?;
            let it = any(random, inputs.iter_mut().chain(colors).chain(resolves).chain(depth))?;
            match random.u8(..5) {
                0..2 => it.layout = one_of(random, &LAYOUTS),
                2..4 => it.attachment = any_index(random, attachments),
                _ => it.aspect_mask = Aspect::from_raw(random.u32(..16)),
            }
        }
        7 => {
            let it = any(random, &mut pass.subpasses)?;
            match random.bool() {
                true => it.view_mask = one_of(random, &[0, 1, 0b111, 1 << 31]),
                false => it.preserved.push(any_index(random, attachments)),
            }
        }
        _ => {
            let it = any(random, &mut pass.dependencies)?;
            match random.u8(..9) {
                0 => it.src_subpass = any_index(random, subpasses),
                1 => it.dst_subpass = any_index(random, subpasses),
                2 => it.src_stage_mask = any_stage(random),
                3 => it.dst_stage_mask = any_stage(random),
                4 => it.src_access_mask = any_access(random),
                5 => it.dst_access_mask = any_access(random),
                6 => it.dependency_flags = any_dependency_flags(random),
                7 => it.view_offset = 1,
                _ => pass.correlation_masks = vec![0b01, random.u32(1..4)],
            }
        }
    }
    Some(())
}

fn change_target(random: &mut Rng, it: &mut Target) {
    let usages = [
        Usage::COLOR_ATTACHMENT,
        Usage::DEPTH_STENCIL_ATTACHMENT,
        Usage::INPUT_ATTACHMENT,
        Usage::SAMPLED,
        Usage::TRANSFER_SRC,
    ];
    *it = match random.u8(..8) {
        0 => it.size(random.u32(90..700), EXTENT.height),
        1 => it.size(EXTENT.width, random.u32(90..500)),
        2 => it.layers(random.u32(1..5)),
        3 => it.samples(one_of(random, &SAMPLES)),
        4 => it.without_usage(one_of(random, &usages)),
        5 => it.mips(2),
        6 => it.swizzled(),
        _ => {
            Target::new(any_format(random)).samples(it.image.samples).layers(it.image.array_layers)
        }
    };
}

fn change_part(random: &mut Rng, it: &mut Part) -> Option<()> {
    match random.u8(..12) {
        0 => it.takes_secondaries ^= true,
        1 => it.inherited_subpass = random.u32(..4),
        2 => it.pipeline_subpass = random.u32(..4),
        3 => it.pipeline_samples = one_of(random, &SAMPLES),
        4 => it.extra_blends = 1,
        5 => {
            let commands = [
                Command::vkCmdNextSubpass,
                Command::vkCmdEndRenderPass,
                Command::vkCmdEndRendering,
            ];
            it.other = Some(one_of(random, &commands));
        }
        6..9 => {
            let (cleared, rect) = it.clear.as_mut()?;
            match random.u8(..5) {
                0 => cleared.aspect_mask = Aspect::from_raw(random.u32(1..9)),
                1 => cleared.color_attachment = random.u32(..5),
                2 => rect.rect = nudged(random, rect.rect),
                3 => rect.base_array_layer = random.u32(..3),
                _ => rect.layer_count = random.u32(..4),
            }
        }
        _ => {
            let barrier = it.barrier.get_or_insert_with(Barrier::by_region);
            match random.u8(..4) {
                0 => barrier.flags = any_dependency_flags(random),
                1 => {
                    (barrier.stages[0], barrier.accesses[0]) = (any_stage(random), Access::empty())
                }
                2 => {
                    (barrier.stages[1], barrier.accesses[1]) = (any_stage(random), Access::empty())
                }
                _ => barrier.accesses[1] = Access::SHADER_READ,
            }
        }
    }
    Some(())
}

fn try_change(random: &mut Rng, plan: &mut Plan) -> Option<()> {
    let count = plan.layouts.len();
    match random.u8(..20) {
        0..7 => {
            change_pass(random, &mut plan.scene.pass)?;
            plan.declared = plan.scene.pass.clone();
        }
        7..9 => change_pass(random, &mut plan.declared)?,
        9..12 => {
            let target = any(random, &mut plan.scene.targets)?;
            change_target(random, target);
        }
        12..16 => {
            let part = any(random, &mut plan.parts)?;
            change_part(random, part)?;
        }
        16 => plan.area = nudged(random, plan.area),
        17 => {
            let index = random.usize(..count.max(1));
            let is_color = aspects_of(plan.scene.targets.get(index)?.view.format) == Aspect::COLOR;
            plan.layouts[index] =
                one_of(random, if is_color { &LAYOUTS[2..10] } else { &LAYOUTS[10..] });
        }
        _ => match random.u8(..8) {
            0 => plan.scene.framebuffer.width = one_of(random, &[0, 641, 1 << 20]),
            1 => plan.scene.framebuffer.height = one_of(random, &[0, 481, 1 << 20]),
            2 => plan.scene.framebuffer.layers = one_of(random, &[0, 2, 4, 1 << 20]),
            3 => plan.clear_values = random.usize(..=count),
            4 => {
                plan.resolve_modes[random.usize(..2)] =
                    Some(vk::ResolveModeFlags::from_raw(1 << random.u32(..4)))
            }
            5 if count > 1 => plan.alias = Some([0, random.usize(1..count)]),
            6 if plan.parts.len() > 1 => drop(plan.parts.pop()),
            _ => plan.is_ended = false,
        },
    }
    Some(())
}

pub fn change_one_thing(random: &mut Rng, plan: &mut Plan) {
    while try_change(random, plan).is_none() {}
}
