use super::*;

const TESTED: Layout = Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
const EARLY: Stage = Stage::EARLY_FRAGMENT_TESTS;
const LATE: Stage = Stage::LATE_FRAGMENT_TESTS;
const DEPTH_WRITTEN: Access = Access::DEPTH_STENCIL_ATTACHMENT_WRITE;

fn sample(commands: Commands, image: &Image, layout: Layout) {
    let (gpu, pass) = (commands.gpu, single(HDR, KEPT, [Layout::UNDEFINED, RENDERED, RENDERED]));
    let begun = commands.begin_on(&pass, gpu.create_target(&Target::new(HDR)));
    begun.draw_on(gpu.pipeline_for(&pass, 0), Reach::Sample, image.view, layout);
}

#[test]
fn a_dependency_that_forgets_depth_shows_in_the_create_info() {
    hazard("WRITE-AFTER-WRITE")
        .says("--> vkCreateRenderPass")
        .says("add VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT to dstStageMask, and VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT to dstAccessMask")
        .run(|gpu| {
            let mut pass = Pass::forward();
            for (it, layout) in pass.attachments.iter_mut().zip([RENDERED, RENDERED, TESTED]) {
                *it = it.load_op(LoadOp::CLEAR).final_layout(layout);
            }
            let (stage, access) = gpu.pick((OUTPUT, WRITTEN), (OUTPUT | EARLY, WRITTEN | DEPTH_WRITTEN));
            pass.dependencies = vec![link([EXTERNAL, 0], [OUTPUT, stage], [Access::NONE, access])];
            gpu.create_pass(&pass);
        });
}

#[test]
fn a_dependency_that_forgets_the_clear_of_stencil_shows_in_the_create_info() {
    hazard("WRITE-AFTER-WRITE").says("--> vkCreateRenderPass").run(|gpu| {
        let mut pass = single(DEPTH, (LoadOp::LOAD, StoreOp::STORE), [GENERAL, TESTED, TESTED]);
        pass.attachments[0].format = DEPTH_STENCIL;
        pass.attachments[0].stencil_load_op = gpu.pick(LoadOp::CLEAR, LoadOp::LOAD);
        let accesses = [DEPTH_WRITTEN, Access::DEPTH_STENCIL_ATTACHMENT_READ];
        pass.dependencies = vec![link([EXTERNAL, 0], [LATE, EARLY], accesses)];
        gpu.create_pass(&pass);
    });
}

#[test]
fn unlinked_subpasses_that_resolve_to_one_image_show_in_the_create_info() {
    let case = Case::v1("SYNC-HAZARD-WRITE-RACING-WRITE").with_hazards();
    case.also("PASSLINT-subpasses-unordered").run(|gpu| {
        let mut pass = single(COLOR, KEPT, [RENDERED; 3]);
        pass.attachments.extend([pass.attachments[0].samples(Samples::TYPE_4); 2]);
        let resolving = |it| Subpass {
            colors: vec![color(it)],
            resolves: vec![color(0)],
            ..Subpass::default()
        };
        pass.subpasses = vec![Subpass::default(), resolving(1), resolving(2)];
        pass.dependencies = vec![link([gpu.pick(0, 1), 2], [OUTPUT; 2], [WRITTEN; 2])];
        gpu.create_pass(&pass);
    });
}

#[test]
fn frames_in_flight_share_a_depth_image() {
    hazard("WRITE-AFTER-WRITE")
        .says("--> vkQueueSubmit")
        .says("add VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT to srcStageMask, and VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT to srcAccessMask")
        .run(|gpu| {
            let mut pass = single(DEPTH, KEPT, [Layout::UNDEFINED, TESTED, TESTED]);
            let (stage, access) = gpu.pick((EARLY, Access::NONE), (LATE, DEPTH_WRITTEN));
            pass.dependencies = vec![link([EXTERNAL, 0], [stage, EARLY], [access, DEPTH_WRITTEN])];
            let (image, fence) = (gpu.create_target(&Target::new(DEPTH)), gpu.fence());
            let frame = gpu.primary().run_pass(&pass, image).finish();
            gpu.submit_batch(Batch { fence, ..Batch::default() }, &[frame]);
            gpu.wait(fence);
            gpu.submit(&[frame]);
            gpu.assert_silent();
            gpu.submit(&[frame]);
        });
}

#[test]
fn an_outgoing_dependency_ends_at_the_bottom_of_the_pipe() {
    hazard("READ-AFTER-WRITE").says("VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT to dstStageMask").run(
        |gpu| {
            let mut pass = single(COLOR, KEPT, [Layout::UNDEFINED, RENDERED, SAMPLED]);
            let stage = gpu.pick(Stage::BOTTOM_OF_PIPE, Stage::FRAGMENT_SHADER);
            pass.dependencies =
                vec![link([0, EXTERNAL], [OUTPUT, stage], [WRITTEN, Access::MEMORY_READ])];
            let image = gpu.create_target(&Target::new(COLOR));
            sample(gpu.primary().run_pass(&pass, image), &image, SAMPLED);
        },
    );
}

#[test]
fn a_store_writes_read_only_depth() {
    const READ_ONLY: Layout = Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL;
    hazard("READ-AFTER-WRITE").says("VK_ATTACHMENT_STORE_OP_NONE").run(|gpu| {
        let pass =
            single(DEPTH, (LoadOp::LOAD, gpu.pick(StoreOp::STORE, StoreOp::NONE)), [READ_ONLY; 3]);
        let image = ready(gpu, Target::new(DEPTH), READ_ONLY);
        sample(gpu.primary().run_pass(&pass, image), &image, READ_ONLY);
    });
}

#[test]
fn a_barrier_allows_writes_and_the_pass_loads() {
    hazard("READ-AFTER-WRITE").says("COLOR_ATTACHMENT_READ_BIT to dstAccessMask").run(|gpu| {
        let image = ready(gpu, Target::new(COLOR), SAMPLED);
        let allowed = gpu.pick(WRITTEN, WRITTEN | Access::COLOR_ATTACHMENT_READ);
        let moved = image.transition(SAMPLED, RENDERED);
        gpu.primary()
            .image_barrier(moved, [Stage::TOP_OF_PIPE, OUTPUT], [Access::NONE, allowed])
            .render_to(&image, LoadOp::LOAD);
    });
}

#[test]
fn two_passes_with_nothing_between_them() {
    let run = |load| {
        move |gpu: &Gpu| {
            let (image, commands) = (ready(gpu, Target::new(COLOR), RENDERED), gpu.primary());
            let render = |load| match gpu.api {
                Api::Dynamic => commands.render_to(&image, load),
                _ => {
                    commands.run_pass(&single(COLOR, (load, StoreOp::STORE), [RENDERED; 3]), image)
                }
            };
            render(LoadOp::CLEAR);
            if !gpu.is_broken {
                commands.barrier(&full());
            }
            render(load);
        }
    };
    Case::everywhere("PASSLINT-passes-unordered")
        .with_hazards()
        .says("warning[")
        .run(run(LoadOp::LOAD));
    Case::everywhere("SYNC-HAZARD-WRITE-AFTER-WRITE").with_hazards().run(run(LoadOp::CLEAR));
}

#[test]
fn a_barrier_on_another_image_is_nothing_between_two_passes() {
    Case::dynamic("PASSLINT-passes-unordered").with_hazards().run(|gpu| {
        let [image, other] = [(); 2].map(|()| ready(gpu, Target::new(COLOR), RENDERED));
        gpu.primary()
            .render_to(&image, LoadOp::CLEAR)
            .barrier_of(&barriers([gpu.pick(other, image).discard().old_layout(RENDERED)]))
            .render_to(&image, LoadOp::LOAD);
    });
}

#[test]
fn passes_on_different_slices_of_a_volume_are_apart() {
    Case::dynamic("SYNC-HAZARD-WRITE-AFTER-WRITE").with_hazards().run(|gpu| {
        let first = ready(gpu, Target::new(COLOR).volume(2, vk::ImageViewType::TYPE_2D), RENDERED);
        let mut info = first.view_info;
        info.subresource_range.base_array_layer = gpu.pick(0, 1);
        let second = Image { view: gpu.create_view(&info), ..first };
        gpu.primary().render_to(&first, LoadOp::CLEAR).render_to(&second, LoadOp::CLEAR);
    });
}

#[test]
fn a_pass_that_is_not_followed_may_order_what_is_before_it_and_no_more() {
    hazard("READ-AFTER-WRITE").run(|gpu| {
        let mut pass = single(HDR, KEPT, [Layout::UNDEFINED, RENDERED, RENDERED]);
        pass.subpasses[0].view_mask = 0b11;
        pass.subpasses.push(Subpass { view_mask: 0b01, ..Subpass::default() });
        pass.dependencies = [[EXTERNAL, 0], [0, EXTERNAL]]
            .map(|it| link(it, full().stages, full().accesses))
            .into();
        let image = ready(gpu, Target::new(COLOR), GENERAL);
        let commands = gpu.primary().clear_image(&image, GENERAL);
        commands.run_pass(&pass, gpu.create_target(&Target::new(HDR).layers(2)));
        if gpu.is_broken {
            commands.clear_image(&image, GENERAL);
        }
        commands.download(&image, GENERAL, AREA);
    });
}

#[test]
fn a_write_after_a_possible_read_needs_only_an_execution_dependency() {
    Case::dynamic("SYNC-HAZARD-WRITE-AFTER-WRITE").with_hazards().run(|gpu| {
        let (image, shading) = (ready(gpu, Target::new(COLOR), RENDERED), Stage::COMPUTE_SHADER);
        let moved = image.transition(RENDERED, GENERAL);
        let commands = gpu.primary().render_to(&image, LoadOp::CLEAR);
        commands.image_barrier(moved, [OUTPUT, shading], [WRITTEN, Access::SHADER_READ]);
        if !gpu.is_broken {
            let bindings = SetLayout::of([(Reach::Sample, 2)]);
            let (set, layout) = (gpu.allocate_set(&bindings).0, gpu.pipeline_layout(&[&bindings]));
            gpu.write_set(set, image_write(Reach::Sample, &[image.view; 2], GENERAL));
            let code = Code::using([Reach::Sample.at(0, 0).indexed(2, None)]);
            commands.bind_at(BindPoint::COMPUTE, gpu.compute_pipeline(layout, &code));
            commands.bind_sets(BindPoint::COMPUTE, layout, 0, &[set]).dispatch();
        }
        commands.barrier(&between([shading, Stage::TRANSFER], [Access::NONE; 2]));
        commands.clear_image(&image, GENERAL);
    });
}

#[test]
fn the_setting_leaves_hazards_out() {
    let case = Case::dynamic("SYNC-HAZARD-WRITE-AFTER-WRITE");
    case.setup(|it| it.settings.push((c"hazards", it.pick(c"true", c"false")))).run(|gpu| {
        let image = ready(gpu, Target::new(COLOR), RENDERED);
        gpu.primary().render_to(&image, LoadOp::CLEAR).render_to(&image, LoadOp::CLEAR).submit();
    });
}

fn clear_attachment(commands: Commands<'_>, aspect: Aspect) -> Commands<'_> {
    let cleared = [vk::ClearAttachment::default().aspect_mask(aspect)];
    let rects = [vk::ClearRect::default().rect(AREA).layer_count(1)];
    unsafe { commands.gpu.device.cmd_clear_attachments(commands.handle, &cleared, &rects) };
    commands
}

#[test]
fn subpasses_need_a_dependency() {
    // In the second generation, it breaks a rule of the create info.
    Case::v1("SYNC-HAZARD-WRITE-RACING-WRITE")
        .with_hazards()
        .also("PASSLINT-subpasses-unordered")
        .says("add a dependency from subpass 0 to 1")
        .run(|gpu| {
            let mut pass = single(COLOR, KEPT, [RENDERED; 3]);
            pass.subpasses.push(pass.subpasses[0].clone());
            pass.dependencies.extend(gpu.pick(None, Some(link([0, 1], [OUTPUT; 2], [WRITTEN; 2]))));
            let begun = gpu.primary().begin_on(&pass, ready(gpu, Target::new(COLOR), RENDERED));
            clear_attachment(clear_attachment(begun, Aspect::COLOR).next_subpass(), Aspect::COLOR);
        });
}

#[test]
fn an_input_is_read_only_if_a_shader_reads_it() {
    hazard("READ-AFTER-WRITE")
        .says("add VK_ACCESS_INPUT_ATTACHMENT_READ_BIT to dstAccessMask")
        .run(|gpu| {
            let mut pass = single(COLOR, KEPT, [GENERAL; 3]);
            let inputs = vec![input(0, Aspect::COLOR).layout(GENERAL)];
            pass.subpasses.push(Subpass { inputs, ..Subpass::default() });
            let read = gpu.pick(Access::SHADER_READ, Access::INPUT_ATTACHMENT_READ);
            pass.dependencies = vec![link(
                [0, 1],
                [OUTPUT, OUTPUT | Stage::FRAGMENT_SHADER],
                [WRITTEN, WRITTEN | read],
            )];
            let image = ready(gpu, Target::new(COLOR), GENERAL);
            gpu.primary().run_pass(&pass, image);
            gpu.assert_silent();
            let begun = clear_attachment(gpu.primary().begin_on(&pass, image), Aspect::COLOR);
            let begun = begun.next_subpass();
            begun.draw_on(gpu.pipeline_for(&pass, 1), Reach::Input(0), image.view, GENERAL);
        });
}

#[test]
fn the_parts_of_a_suspended_pass_are_one_pass() {
    use vk::RenderingFlags as Flags;
    Case::dynamic("SYNC-HAZARD-WRITE-AFTER-WRITE").with_hazards().run(|gpu| {
        let colors =
            vec![ready(gpu, Target::new(COLOR), RENDERED).attachment().load_op(LoadOp::CLEAR)];
        let rendering = Rendering { colors, ..Rendering::default() };
        let part = |flags| {
            let flags = gpu.pick(Flags::empty(), flags);
            gpu.begin_rendering(&rendering.clone().with_flags(flags)).end_rendering().finish()
        };
        gpu.submit(&[part(Flags::SUSPENDING), part(Flags::RESUMING)]);
    });
}

/// A subpass that draws to color, and one that has it as an input.
fn deferred(stages: [Stage; 2], accesses: [Access; 2]) -> Pass {
    let mut pass =
        single(COLOR, (LoadOp::CLEAR, StoreOp::DONT_CARE), [RENDERED, RENDERED, SAMPLED]);
    let inputs = vec![input(0, Aspect::COLOR).layout(SAMPLED)];
    pass.subpasses.push(Subpass { inputs, ..Subpass::default() });
    pass.dependencies = vec![link([0, 1], stages, accesses)];
    pass
}

#[test]
fn the_store_of_an_input_needs_no_access_bit_of_its_own() {
    hazard("WRITE-AFTER-WRITE").says("COLOR_ATTACHMENT_WRITE_BIT to srcAccessMask").run(|gpu| {
        let accesses = [gpu.pick(Access::NONE, WRITTEN), Access::INPUT_ATTACHMENT_READ];
        let pass = deferred([OUTPUT, Stage::FRAGMENT_SHADER], accesses);
        gpu.primary().run_pass(&pass, ready(gpu, Target::new(COLOR), RENDERED));
    });
}

#[test]
fn what_a_draw_may_put_in_order_is_left_to_the_recording() {
    hazard("WRITE-AFTER-WRITE").says("--> vkCmdNextSubpass").run(|gpu| {
        let mut pass = single(DEPTH, KEPT, [TESTED, TESTED, GENERAL]);
        pass.subpasses.push(Subpass { depth: Some(reference(0, GENERAL)), ..Subpass::default() });
        pass.dependencies = vec![link([0, 1], [LATE; 2], [DEPTH_WRITTEN; 2])];
        let begun = gpu.primary().begin_on(&pass, ready(gpu, Target::new(DEPTH), TESTED));
        if !gpu.is_broken {
            clear_attachment(begun, Aspect::DEPTH);
        }
        begun.next_subpass().end_pass();
    });
}

#[test]
fn the_load_is_first_and_the_store_last_in_all_subpasses() {
    hazard("WRITE-AFTER-WRITE").says("--> vkCmdClearAttachments").run(|gpu| {
        let mut pass = single(COLOR, KEPT, [RENDERED; 3]);
        pass.subpasses = vec![pass.subpasses[0].clone(); 3];
        pass.dependencies =
            [[0, 1], [1, 2]].map(|it| link(it, [OUTPUT; 2], [Access::NONE; 2])).into();
        let begun = gpu.primary().begin_on(&pass, ready(gpu, Target::new(COLOR), RENDERED));
        if gpu.is_broken {
            clear_attachment(begun, Aspect::COLOR);
        }
        clear_attachment(begun.next_subpass(), Aspect::COLOR).next_subpass().end_pass();
    });
}

#[test]
fn a_dependency_may_name_the_early_or_the_late_tests() {
    for stage in [EARLY, LATE] {
        hazard("WRITE-AFTER-WRITE").says("to dstAccessMask").run(|gpu| {
            let mut pass = single(DEPTH, KEPT, [TESTED; 3]);
            pass.subpasses.push(pass.subpasses[0].clone());
            let accesses = [DEPTH_WRITTEN, gpu.pick(Access::NONE, DEPTH_WRITTEN)];
            pass.dependencies = vec![link([0, 1], [LATE, stage], accesses)];
            let begun = gpu.primary().begin_on(&pass, ready(gpu, Target::new(DEPTH), TESTED));
            clear_attachment(clear_attachment(begun, Aspect::DEPTH).next_subpass(), Aspect::DEPTH);
        });
    }
}

#[test]
fn a_read_in_the_subpass_that_wrote_makes_nothing_available() {
    hazard("WRITE-AFTER-WRITE").says("to srcAccessMask").run(|gpu| {
        let mut pass =
            single(COLOR, (LoadOp::DONT_CARE, StoreOp::STORE), [GENERAL, RENDERED, RENDERED]);
        pass.subpasses.push(pass.subpasses[0].clone());
        pass.subpasses[0].inputs = vec![input(0, Aspect::COLOR).layout(GENERAL)];
        pass.subpasses[0].colors.clear();
        let accesses = [gpu.pick(Access::NONE, WRITTEN), WRITTEN];
        pass.dependencies = vec![link([0, 1], [OUTPUT; 2], accesses)];
        let image = ready(gpu, Target::new(COLOR).with_usage(Usage::TRANSFER_SRC), GENERAL);
        let begun = gpu.primary().begin_on(&pass, image);
        begun.draw_on(gpu.pipeline_for(&pass, 0), Reach::Input(0), image.view, GENERAL);
        gpu.take_findings();
        begun.next_subpass().end_pass();
    });
}

#[test]
fn a_fragment_may_sample_the_depth_that_its_pass_then_stores() {
    const READ_ONLY: Layout = Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL;
    hazard("READ-AFTER-WRITE").run(|gpu| {
        let ops = (gpu.pick(LoadOp::DONT_CARE, LoadOp::LOAD), StoreOp::STORE);
        let (pass, image) =
            (single(DEPTH, ops, [READ_ONLY; 3]), ready(gpu, Target::new(DEPTH), READ_ONLY));
        let begun = gpu.primary().begin_on(&pass, image);
        begun.draw_on(gpu.pipeline_for(&pass, 0), Reach::Sample, image.view, READ_ONLY).end_pass();
    });
}

#[test]
fn a_pipeline_that_is_known_to_fit_still_samples() {
    hazard("READ-AFTER-WRITE").says("then: vkCmdDraw through").run(|gpu| {
        let (image, pass) =
            (ready(gpu, Target::new(COLOR), GENERAL), single(HDR, KEPT, [GENERAL; 3]));
        let (set, layout) = gpu.set_of(Reach::Sample, image.view, GENERAL);
        let pipelines = [None, Some(Reach::Sample.at(0, 0))].map(|sampled| {
            let mut pipeline = gpu.pipeline_for(&pass, 0);
            pipeline.info.layout = layout;
            pipeline.fragment.images.extend(sampled);
            gpu.create_pipeline(&pipeline)
        });
        let target = ready(gpu, Target::new(HDR), GENERAL);
        let begin = gpu.build_on(&Scene::of(pass), vec![target]).begin;
        let commands = gpu.primary().bind_sets(BindPoint::GRAPHICS, layout, 0, &[set]);
        let draw_both = || {
            commands.begin_pass(&begin);
            pipelines.iter().for_each(|it| _ = commands.bind_handle(*it).draw());
            commands.end_pass()
        };
        draw_both().barrier(&full()).clear_image(&image, GENERAL);
        if !gpu.is_broken {
            commands.barrier(&full());
        }
        draw_both();
    });
}

#[test]
fn what_is_visible_in_one_subpass_stays_so_along_a_chain() {
    hazard("READ-AFTER-WRITE").run(|gpu| {
        let image = ready(gpu, Target::new(COLOR), GENERAL);
        let mut pass = single(HDR, KEPT, [Layout::UNDEFINED, RENDERED, RENDERED]);
        pass.subpasses.push(pass.subpasses[0].clone());
        let (shading, sampled) = (Stage::FRAGMENT_SHADER | OUTPUT, Access::SHADER_READ | WRITTEN);
        pass.dependencies = vec![
            link([EXTERNAL, 0], [Stage::TRANSFER, shading], [Access::TRANSFER_WRITE, sampled]),
            link([0, 1], [OUTPUT, gpu.pick(OUTPUT, shading)], [WRITTEN, WRITTEN]),
        ];
        let commands = gpu.primary().clear_image(&image, GENERAL);
        let second = commands.begin_on(&pass, gpu.create_target(&Target::new(HDR))).next_subpass();
        second.draw_on(gpu.pipeline_for(&pass, 1), Reach::Sample, image.view, GENERAL);
    });
}

#[test]
fn a_resolve_is_read_at_once() {
    let case = Case::dynamic("SYNC-HAZARD-READ-AFTER-WRITE").with_hazards();
    case.says("while a resolve may still be writing it").run(|gpu| {
        let samples = ready(gpu, Target::new(COLOR).samples(Samples::TYPE_4), RENDERED);
        let resolved = ready(gpu, Target::new(COLOR), GENERAL);
        let color = samples
            .attachment()
            .load_op(LoadOp::CLEAR)
            .resolve_mode(vk::ResolveModeFlags::AVERAGE)
            .resolve_image_view(resolved.view)
            .resolve_image_layout(GENERAL);
        let rendering = Rendering { colors: vec![color], ..Rendering::default() };
        let commands = gpu.primary().begin_rendering(&rendering).end_rendering();
        if !gpu.is_broken {
            commands.barrier(&full());
        }
        commands.download(&resolved, GENERAL, AREA);
    });
}

#[test]
fn a_dependency_out_of_a_subpass_does_not_take_in_an_earlier_pass() {
    let case = Case::dynamic("SYNC-HAZARD-WRITE-AFTER-WRITE").with_hazards();
    case.extension(Extension::VK_KHR_load_store_op_none).says("changes layout").run(|gpu| {
        let image = ready(gpu, Target::new(COLOR), RENDERED);
        let mut pass =
            single(COLOR, (LoadOp::NONE_KHR, StoreOp::NONE), [RENDERED, RENDERED, SAMPLED]);
        pass.dependencies = vec![link([0, EXTERNAL], [OUTPUT; 2], [WRITTEN, Access::NONE])];
        let commands = gpu.primary().render_to(&image, LoadOp::CLEAR);
        if !gpu.is_broken {
            commands.barrier(&full());
        }
        commands.run_pass(&pass, image);
    });
}

#[test]
fn a_barrier_is_mended_where_its_generation_has_the_stages() {
    let id = "SYNC-HAZARD-WRITE-AFTER-WRITE";
    for case in [
        Case::v1(id).says("| dstStageMask ="),
        Case::v2(id).says("| pDependencyInfo->pImageMemoryBarriers[0].dstStageMask ="),
    ] {
        case.with_hazards().run(|gpu| {
            let image = ready(gpu, Target::new(COLOR), SAMPLED);
            let (stage, access) =
                gpu.pick((Stage::BOTTOM_OF_PIPE, Access::NONE), (OUTPUT, WRITTEN));
            let moved = image.transition(SAMPLED, RENDERED);
            gpu.primary()
                .image_barrier(moved, [Stage::TOP_OF_PIPE, stage], [Access::NONE, access])
                .run_pass(&single(COLOR, KEPT, [RENDERED; 3]), image);
        });
    }
}

#[test]
fn a_store_of_none_is_not_offered_to_a_pass_that_writes() {
    let gpu = Gpu::new(&Setup::default(), Api::Dynamic);
    let image = ready(&gpu, Target::new(COLOR), GENERAL);
    let colors = vec![image.attachment().image_layout(GENERAL).load_op(LoadOp::CLEAR)];
    let commands = gpu.begin_rendering(&Rendering { colors, ..Rendering::default() });
    commands.end_rendering().download(&image, GENERAL, AREA);
    let [heard] = &gpu.take_findings()[..] else { panic!("there is not one finding") };
    assert_eq!(heard.id, "SYNC-HAZARD-READ-AFTER-WRITE");
    assert!(!heard.text.contains("STORE_OP_NONE"), "{}", heard.text);
}

#[test]
fn a_pass_between_the_parts_of_another_is_no_part_of_it() {
    use vk::RenderingFlags as Flags;
    let case = Case::dynamic("SYNC-HAZARD-WRITE-AFTER-WRITE").with_hazards();
    case.also("VkSubmitInfo2-commandBuffer-06010").run(|gpu| {
        let colors =
            vec![ready(gpu, Target::new(COLOR), RENDERED).attachment().load_op(LoadOp::CLEAR)];
        let rendering = Rendering { colors, ..Rendering::default() };
        let part = |flags| {
            gpu.begin_rendering(&rendering.clone().with_flags(flags)).end_rendering().finish()
        };
        gpu.submit(&[part(Flags::SUSPENDING), part(gpu.pick(Flags::empty(), Flags::RESUMING))]);
    });
}
