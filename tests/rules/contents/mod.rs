mod secondaries;
mod waste;

use crate::hazards::{GENERAL, RENDERED, SAMPLED, full, link, ready, single};
use crate::support::*;

const UNDEFINED: Layout = Layout::UNDEFINED;

fn lost() -> Case {
    Case::everywhere("PASSLINT-contents-lost").with_hazards().says("warning[")
}

/// What is done in a pass.
#[derive(Clone, Copy, PartialEq)]
enum Work {
    Nothing,
    Draw,
    Blend,
    Clear,
    /// A draw with a pipeline that the layer does not know.
    Unknown,
    UnknownThenBlend,
}

/// A pass of the run's own kind on one attachment in the general layout, and a barrier after it.
fn render<'a>(
    commands: Commands<'a>,
    image: &Image,
    ops: (LoadOp, StoreOp),
    work: Work,
) -> Commands<'a> {
    let (gpu, format) = (commands.gpu, image.view_info.format);
    let pass = single(format, ops, [GENERAL; 3]);
    let mut pipeline = gpu.pipeline_for(&pass, 0);
    if gpu.api == Api::Dynamic {
        let own = image.attachment().image_layout(GENERAL).load_op(ops.0).store_op(ops.1);
        let (colors, depth) = if format == DEPTH { (vec![], Some(own)) } else { (vec![own], None) };
        pipeline.info.render_pass = vk::RenderPass::null();
        pipeline.colors = vec![format; colors.len()];
        pipeline.rendering = vk::PipelineRenderingCreateInfo::default()
            .depth_attachment_format(if depth.is_some() { DEPTH } else { Format::UNDEFINED });
        commands.begin_rendering(&Rendering { colors, depth, ..Rendering::default() });
    } else {
        commands.begin_on(&pass, *image);
    }
    perform(commands, pipeline, work).close().barrier(&full())
}

fn perform(commands: Commands<'_>, mut pipeline: Pipeline, work: Work) -> Commands<'_> {
    let gpu = commands.gpu;
    let compare = if work == Work::Blend { vk::CompareOp::LESS } else { vk::CompareOp::ALWAYS };
    let tests = vk::PipelineDepthStencilStateCreateInfo::default().depth_test_enable(true);
    pipeline.depth_stencil = Some(tests.depth_write_enable(true).depth_compare_op(compare));
    pipeline.blends.iter_mut().for_each(|it| it.fill(work == Work::Blend));
    pipeline.blend.dst_color_blend_factor = vk::BlendFactor::ONE_MINUS_SRC_ALPHA;
    match work {
        Work::Nothing => {}
        Work::Draw | Work::Blend => _ = commands.bind(&pipeline.writing_colors()).draw(),
        Work::Clear => unsafe {
            let color = vk::ClearAttachment::default().aspect_mask(Aspect::COLOR);
            let rect = vk::ClearRect::default().rect(AREA).layer_count(1);
            gpu.device.cmd_clear_attachments(commands.handle, &[color], &[rect]);
        },
        Work::Unknown => _ = commands.bind_handle(vk::Pipeline::from_raw(0x5eed)).draw(),
        Work::UnknownThenBlend => {
            perform(commands, pipeline.clone(), Work::Unknown);
            perform(commands, pipeline, Work::Blend);
        }
    }
    commands
}

fn general(gpu: &Gpu, format: Format) -> Image {
    ready(gpu, Target::new(format), GENERAL)
}

#[test]
fn a_shadow_map_is_not_stored() {
    lost()
        .says("storeOp = VK_ATTACHMENT_STORE_OP_DONT_CARE")
        .says("what is lost came from vkCmdDraw")
        .run(|gpu| {
            let (image, store) =
                (general(gpu, DEPTH), gpu.pick(StoreOp::DONT_CARE, StoreOp::STORE));
            render(gpu.primary(), &image, (LoadOp::CLEAR, store), Work::Blend).submit();
            gpu.primary().compute_on(Reach::Sample, image.view, GENERAL).submit();
        });
}

#[test]
fn a_blend_or_test_comes_before_anything_is_drawn() {
    for format in [COLOR, DEPTH] {
        lost().says("loadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE").run(|gpu| {
            let load = gpu.pick(LoadOp::DONT_CARE, LoadOp::LOAD);
            render(gpu.primary(), &general(gpu, format), (load, StoreOp::STORE), Work::Blend)
                .submit();
        });
    }
}

#[test]
fn a_draw_may_have_covered_the_pixels() {
    for draw in [Work::Draw, Work::Unknown] {
        lost().run(|gpu| {
            let (image, work) = (general(gpu, COLOR), gpu.pick(Work::Nothing, draw));
            render(gpu.primary(), &image, (LoadOp::DONT_CARE, StoreOp::STORE), work)
                .download(&image, GENERAL, AREA)
                .submit();
        });
    }
}

#[test]
fn a_store_of_none_does_not_bring_contents_back() {
    lost().run(|gpu| {
        let (image, load) = (general(gpu, COLOR), gpu.pick(LoadOp::DONT_CARE, LoadOp::LOAD));
        render(gpu.primary(), &image, (load, StoreOp::NONE), Work::Nothing)
            .compute_on(Reach::Sample, image.view, GENERAL)
            .submit();
    });
    for (writing, idle) in [(Work::Draw, Work::Nothing), (Work::UnknownThenBlend, Work::Unknown)] {
        lost().says("storeOp = VK_ATTACHMENT_STORE_OP_NONE").run(|gpu| {
            let (image, work) = (general(gpu, COLOR), gpu.pick(writing, idle));
            render(gpu.primary(), &image, (LoadOp::LOAD, StoreOp::NONE), work)
                .download(&image, GENERAL, AREA)
                .submit();
        });
    }
}

#[test]
fn a_store_of_none_gives_up_what_a_suspended_part_has_cleared() {
    use vk::RenderingFlags as Flags;
    let case = Case::dynamic("PASSLINT-contents-lost").with_hazards();
    case.says("storeOp = VK_ATTACHMENT_STORE_OP_NONE").run(|gpu| {
        let (image, load) = (general(gpu, COLOR), gpu.pick(LoadOp::CLEAR, LoadOp::LOAD));
        let own = image.attachment().image_layout(GENERAL).load_op(load).store_op(StoreOp::NONE);
        let [first, second] = [Flags::SUSPENDING, Flags::RESUMING].map(|flags| {
            let rendering = Rendering { colors: vec![own], ..Rendering::default() };
            gpu.begin_rendering(&rendering.with_flags(flags)).end_rendering()
        });
        second.barrier(&full()).download(&image, GENERAL, AREA);
        gpu.submit(&[first.finish(), second.finish()]);
    });
}

#[test]
fn a_stencil_test_reads_after_one_that_always_passes() {
    use vk::CompareOp as Op;
    Case::one("PASSLINT-contents-lost").with_hazards().says("(stencil)").says("stencilLoadOp").run(
        |gpu| {
            let commands = gpu.primary().open(Opening::default());
            for (compare, write_mask) in [(Op::ALWAYS, 0), (gpu.pick(Op::EQUAL, Op::ALWAYS), 1)] {
                let back = vk::StencilOpState::default().compare_op(compare).compare_mask(1);
                // With one face that writes, it is not certain that the draw does.
                let front = back.pass_op(vk::StencilOp::REPLACE).write_mask(write_mask);
                let tests =
                    vk::PipelineDepthStencilStateCreateInfo::default().front(front).back(back);
                let depth_stencil = Some(tests.stencil_test_enable(true));
                commands.bind(&Pipeline { depth_stencil, ..gpu.pipeline() }).draw();
            }
            commands.close().submit();
        },
    );
}

#[test]
fn an_overlay_loads_through_a_barrier_from_undefined() {
    let twins = [
        (GENERAL, Work::Draw, false),
        (UNDEFINED, Work::Clear, false),
        (UNDEFINED, Work::Draw, true),
    ];
    for twin in twins {
        lost().says("oldLayout = VK_IMAGE_LAYOUT_UNDEFINED").says("is loaded and drawn over").run(
            |gpu| {
                let ((old, work, is_used_up), image) =
                    (gpu.pick((UNDEFINED, Work::Draw, false), twin), general(gpu, COLOR));
                let commands =
                    render(gpu.primary(), &image, (LoadOp::CLEAR, StoreOp::STORE), Work::Draw);
                if is_used_up {
                    commands.download(&image, GENERAL, AREA);
                }
                render(
                    commands.move_image(&image, [old, GENERAL]),
                    &image,
                    (LoadOp::LOAD, StoreOp::STORE),
                    work,
                );
            },
        );
    }
}

#[test]
fn an_overlay_loads_what_an_earlier_submit_did_not_store() {
    lost().says("is loaded and drawn over").run(|gpu| {
        let (image, store) = (general(gpu, COLOR), gpu.pick(StoreOp::DONT_CARE, StoreOp::STORE));
        render(gpu.primary(), &image, (LoadOp::CLEAR, store), Work::Draw).submit();
        render(gpu.primary(), &image, (LoadOp::LOAD, StoreOp::STORE), Work::Draw).submit();
    });
}

#[test]
fn an_initial_layout_of_undefined_gives_them_up() {
    Case::one("PASSLINT-contents-lost")
        .with_hazards()
        .says("initialLayout = VK_IMAGE_LAYOUT_UNDEFINED")
        .run(|gpu| {
            let image = ready(gpu, Target::new(COLOR), RENDERED);
            let mut pass = single(
                COLOR,
                (LoadOp::DONT_CARE, StoreOp::STORE),
                [gpu.pick(UNDEFINED, RENDERED), RENDERED, SAMPLED],
            );
            pass.subpasses[0].colors.clear();
            gpu.primary()
                .run_pass(&pass, image)
                .barrier(&full())
                .compute_on(Reach::Sample, image.view, SAMPLED)
                .submit();
        });
}

#[test]
fn a_stencil_is_given_up_by_the_field_that_has_its_layout() {
    for (is_chained, field) in [(false, "initialLayout"), (true, "stencilInitialLayout")] {
        let case = Case::v2("PASSLINT-contents-lost").with_hazards();
        case.says(&format!("{field} = VK_IMAGE_LAYOUT_UNDEFINED"))
            .says(&format!("give {field} "))
            .run(|gpu| {
                let mut image = ready(gpu, Target::new(DEPTH_STENCIL), GENERAL);
                let initial = gpu.pick(UNDEFINED, GENERAL);
                let mut pass = single(
                    DEPTH_STENCIL,
                    (LoadOp::DONT_CARE, StoreOp::STORE),
                    [initial, GENERAL, GENERAL],
                );
                pass.subpasses[0] = Subpass::default();
                if is_chained {
                    let own = vk::AttachmentDescriptionStencilLayout::default();
                    let own = own.stencil_initial_layout(initial).stencil_final_layout(GENERAL);
                    chain(&mut pass.attachments[0].p_next, own);
                    pass.attachments[0].initial_layout = GENERAL;
                }
                let commands = gpu.primary().run_pass(&pass, image).barrier(&full());
                image.view_info.subresource_range.aspect_mask = Aspect::STENCIL;
                commands.download(&image, GENERAL, AREA).submit();
            });
    }
}

#[test]
fn what_is_written_anew_makes_up_for_no_other_loss() {
    for is_same_image in [false, true] {
        Case::v2("PASSLINT-contents-lost").with_hazards().run(|gpu| {
            let [mut kept, other] =
                [(); 2].map(|()| ready(gpu, Target::new(COLOR).layers(2), GENERAL));
            kept.view_info.subresource_range.layer_count = 1;
            let mut rewritten = if is_same_image { kept } else { other };
            let range = &mut rewritten.view_info.subresource_range;
            (range.base_array_layer, range.layer_count) = (is_same_image.into(), 1);
            // After this one, the two losses are the last that the recording leaves open.
            gpu.primary()
                .move_image(&rewritten, [GENERAL, SAMPLED])
                .move_image(&kept, [gpu.pick(UNDEFINED, GENERAL), GENERAL])
                .move_image(&rewritten, [UNDEFINED, GENERAL])
                .clear_image(&rewritten, GENERAL)
                .download(&kept, GENERAL, AREA)
                .submit();
        });
    }
}

#[test]
fn a_subpass_fails_to_preserve() {
    Case::one("PASSLINT-contents-lost")
        .with_hazards()
        .says("pSubpasses[1].pPreserveAttachments")
        .run(|gpu| {
            let mut pass = single(COLOR, (LoadOp::CLEAR, StoreOp::STORE), [GENERAL; 3]);
            let inputs = vec![input(0, Aspect::COLOR).layout(GENERAL)];
            pass.subpasses
                .push(Subpass { preserved: gpu.pick(vec![], vec![0]), ..Subpass::default() });
            pass.subpasses.push(Subpass { inputs, ..Subpass::default() });
            pass.dependencies = [0, 1]
                .map(|from| link([from, from + 1], [Stage::ALL_GRAPHICS; 2], full().accesses))
                .into();
            let image = general(gpu, COLOR);
            let last = gpu.primary().begin_on(&pass, image).next_subpass().next_subpass();
            last.draw_on(gpu.pipeline_for(&pass, 2), Reach::Input(0), image.view, GENERAL);
        });
}

#[test]
fn a_resolve_reads_its_source() {
    Case::dynamic("PASSLINT-contents-lost").with_hazards().says("is resolved").run(|gpu| {
        let source = ready(gpu, Target::new(COLOR).samples(Samples::TYPE_4), RENDERED).attachment();
        let resolved = source
            .load_op(gpu.pick(LoadOp::DONT_CARE, LoadOp::CLEAR))
            .resolve_mode(vk::ResolveModeFlags::AVERAGE)
            .resolve_image_view(ready(gpu, Target::new(COLOR), RENDERED).view)
            .resolve_image_layout(RENDERED);
        gpu.begin_rendering(&Rendering { colors: vec![resolved], ..Rendering::default() })
            .end_rendering()
            .submit();
    });
}

#[test]
fn a_present_reads() {
    Case::one("PASSLINT-contents-lost").with_hazards().says("is presented").run(|gpu| {
        let (swapchain, fence) = (gpu.swapchain(COLOR), gpu.fence());
        let index = swapchain.acquire(fence);
        gpu.wait(fence);
        let ops = (LoadOp::CLEAR, gpu.pick(StoreOp::DONT_CARE, StoreOp::STORE));
        let pass = single(COLOR, ops, [UNDEFINED, RENDERED, Layout::PRESENT_SRC_KHR]);
        gpu.primary().run_pass(&pass, swapchain.images[index as usize]).submit();
        unsafe { gpu.device.device_wait_idle() }.unwrap();
        swapchain.present(gpu, index);
    });
}

#[test]
fn a_load_of_what_was_never_written_is_only_waste_if_it_is_drawn_over() {
    Case::everywhere("PASSLINT-contents-never-written").with_hazards().run(|gpu| {
        let (image, work) =
            (gpu.create_target(&Target::new(COLOR)), gpu.pick(Work::Blend, Work::Draw));
        let commands = gpu.primary().move_image(&image, [UNDEFINED, GENERAL]);
        render(commands, &image, (LoadOp::LOAD, StoreOp::STORE), work).submit();
    });
}

#[test]
fn a_shader_that_may_have_written_it_keeps_the_layer_silent() {
    Case::one("PASSLINT-contents-never-written").with_hazards().run(|gpu| {
        let image = gpu.create_target(
            &Target::new(COLOR).with_usage(gpu.pick(Usage::empty(), Usage::STORAGE)),
        );
        let unknown =
            gpu.primary().bind_at(BindPoint::COMPUTE, vk::Pipeline::from_raw(0x5eed)).dispatch();
        unknown.move_image(&image, [UNDEFINED, GENERAL]).download(&image, GENERAL, AREA).submit();
    });
}

#[test]
fn what_the_host_can_write_is_not_followed() {
    let mut plain = Target::new(COLOR);
    plain.image.usage = Usage::COLOR_ATTACHMENT;
    let linear = Target { image: plain.image.tiling(vk::ImageTiling::LINEAR), ..plain };
    for open in [linear, plain.with_usage(Usage::HOST_TRANSFER_EXT)] {
        // This command may write any image with a usage other than as an attachment.
        for unseen in [None, Some(Command::vkCmdCopyMemoryToImageIndirectNV)] {
            let case = Case::everywhere("PASSLINT-contents-never-written").with_hazards();
            case.extension(Extension::VK_NV_copy_memory_indirect).run(|gpu| {
                let (image, commands) = (gpu.create_target(&gpu.pick(plain, open)), gpu.primary());
                unseen.into_iter().for_each(|it| _ = commands.give(it));
                commands.move_image(&image, [UNDEFINED, GENERAL]);
                render(commands, &image, (LoadOp::LOAD, StoreOp::STORE), Work::Blend).submit();
            });
        }
    }
}

#[test]
fn a_pass_whose_subpasses_render_different_views_may_have_written_it() {
    Case::one("PASSLINT-contents-never-written").with_hazards().run(|gpu| {
        let image = gpu.create_target(&Target::new(COLOR).layers(2));
        let commands = gpu.primary().move_image(&image, [UNDEFINED, GENERAL]);
        if !gpu.is_broken {
            let mut pass = single(COLOR, (LoadOp::CLEAR, StoreOp::STORE), [GENERAL; 3]);
            pass.subpasses[0].view_mask = 0b11;
            pass.subpasses.push(Subpass { view_mask: 0b01, ..Subpass::default() });
            commands.run_pass(&pass, image);
        }
        commands.barrier(&full()).download(&image, GENERAL, AREA).submit();
    });
}

#[test]
fn a_pass_that_is_ended_too_soon_is_not_blamed_for_a_clear_that_it_skips() {
    let case = Case::forms("vkCmdEndRenderPass-None-00910", "vkCmdEndRenderPass2-None-03103");
    case.with_hazards().run(|gpu| {
        let mut pass = single(COLOR, (LoadOp::CLEAR, StoreOp::STORE), [GENERAL; 3]);
        pass.subpasses.insert(0, Subpass::default());
        let image = gpu.create_target(&Target::new(COLOR));
        let begun = gpu.primary().move_image(&image, [UNDEFINED, GENERAL]).begin_on(&pass, image);
        if !gpu.is_broken {
            begun.next_subpass();
        }
        begun.end_pass().barrier(&full()).download(&image, GENERAL, AREA).submit();
    });
}
