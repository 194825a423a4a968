use super::*;
use crate::mappings::set_locations;
use crate::secondaries::continuing;

const ASPECTS: [Aspect; 3] = [Aspect::COLOR, Aspect::DEPTH, Aspect::STENCIL];
const BOTH: vk::SubpassContents = vk::SubpassContents::INLINE_AND_SECONDARY_COMMAND_BUFFERS_EXT;

/// A pipeline that writes this aspect, or with `NONE` nothing.
fn writing(gpu: &Gpu, aspect: Aspect) -> Pipeline {
    let face = vk::StencilOpState::default().pass_op(vk::StencilOp::REPLACE).write_mask(1);
    let state = vk::PipelineDepthStencilStateCreateInfo::default()
        .depth_test_enable(true)
        .depth_compare_op(vk::CompareOp::LESS)
        .depth_write_enable(aspect == Aspect::DEPTH)
        .stencil_test_enable(aspect == Aspect::STENCIL);
    let pipeline = Pipeline { depth_stencil: Some(state.front(face).back(face)), ..gpu.pipeline() };
    if aspect == Aspect::COLOR { pipeline.writing_colors() } else { pipeline }
}

impl Forward<'_> {
    /// Draws with `pipeline`, which also samples color 1, depth or stencil.
    fn sample<'c>(
        &self,
        commands: Commands<'c>,
        aspect: Aspect,
        pipeline: Pipeline,
    ) -> Commands<'c> {
        let image = &self.images[if aspect == Aspect::COLOR { 1 } else { 2 }];
        let scalar = if aspect == Aspect::STENCIL { Scalar::Unsigned } else { Scalar::Float };
        draw_with(
            commands,
            pipeline,
            Reach::Sample.at(0, 0).of(scalar),
            aspect_of(self.gpu, image, aspect),
        )
    }

    fn only_sample<'c>(&self, commands: Commands<'c>) -> Commands<'c> {
        self.sample(commands, Aspect::COLOR, self.gpu.pipeline())
    }
}

/// Writes the colors, or in the twin depth.
fn write(commands: Commands<'_>) -> Commands<'_> {
    commands.bind(&writing(commands.gpu, commands.gpu.pick(Aspect::COLOR, Aspect::DEPTH))).draw()
}

#[test]
fn a_draw_samples_what_it_writes() {
    for (at, ending) in ["None-12338", "None-12339", "None-12340"].into_iter().enumerate() {
        Case::each(draws(), ending).says("\"image_0_0\" (set 0, binding 0) reads").run(|gpu| {
            let (forward, written) = (Forward::new(gpu, LoadOp::LOAD), gpu.pick(at, (at + 1) % 3));
            forward.sample(forward.begin(INLINE), ASPECTS[at], writing(gpu, ASPECTS[written]));
        });
    }
}

#[test]
fn a_pipeline_that_does_not_suit_the_pass_makes_no_loop() {
    Case::dynamic("vkCmdDraw-viewMask-06178").run(|gpu| {
        let forward = Forward::new(gpu, LoadOp::LOAD);
        let mut pipeline = gpu.pick(writing(gpu, Aspect::COLOR), gpu.pipeline());
        pipeline.rendering.view_mask = gpu.pick(1, 0);
        forward.sample(forward.begin(INLINE), Aspect::COLOR, pipeline);
    });
}

#[test]
fn the_locations_of_a_dynamic_pass_do_not_reach_a_later_pass_object() {
    Case::one("vkCmdDraw-None-12338").enable(Feature::dynamicRenderingLocalRead).run(|gpu| {
        let forward = Forward::new(gpu, LoadOp::LOAD);
        let built = gpu.build_on(&Scene::of(forward.pass.clone()), forward.images.clone());
        let commands = set_locations(gpu.begin_rendering(&gpu.rendering()), &[UNUSED; 2]);
        write(forward.only_sample(commands.end_rendering().begin_pass(&built.begin)));
    });
}

#[test]
fn a_draw_samples_the_mip_that_it_renders_to() {
    // The twins sample another level, and a view of both levels, of which it need not read each.
    for twin in [(1, 1), (0, 2)] {
        Case::everywhere("vkCmdDraw-None-12338").run(|gpu| {
            let forward = Forward::of(gpu, LoadOp::CLEAR, |mut it| {
                it.image.mip_levels = 2;
                it
            });
            let levels = gpu.pick((0, 1), twin);
            let view =
                view_of(gpu, &forward.images[1], |it| (it.base_mip_level, it.level_count) = levels);
            draw_with(
                forward.begin(INLINE),
                writing(gpu, Aspect::COLOR),
                Reach::Sample.at(0, 0),
                view,
            );
        });
    }
}

#[test]
fn a_draw_writes_what_an_earlier_one_sampled() {
    Case::everywhere("vkCmdDraw-None-12338").says("earlier in the subpass").run(|gpu| {
        let forward = Forward::new(gpu, LoadOp::LOAD);
        write(write(forward.only_sample(forward.begin(INLINE))));
    });
    Case::valid(ALL_APIS).run(|gpu| {
        let forward = Forward::new(gpu, LoadOp::LOAD);
        let commands = forward.only_sample(forward.begin(INLINE)).close();
        commands.open(Opening::default()).bind(&writing(gpu, Aspect::COLOR)).draw();
    });
    // The id is that of the draw that writes.
    Case::everywhere("vkCmdDrawIndexed-None-12338").run(|gpu| {
        let forward = Forward::new(gpu, LoadOp::LOAD);
        let pipeline = writing(gpu, gpu.pick(Aspect::COLOR, Aspect::DEPTH));
        forward.only_sample(forward.begin(INLINE)).bind(&pipeline).give(Command::vkCmdDrawIndexed);
    });
}

#[test]
fn reads_of_many_other_targets_do_not_hide_that_of_an_attachment() {
    Case::dynamic("vkCmdDraw-None-12338").run(|gpu| {
        let forward = Forward::new(gpu, LoadOp::LOAD);
        let (commands, other) = (forward.begin(INLINE), gpu.create_target(&Target::new(HDR)));
        for _ in 0..300 {
            draw_with(
                commands,
                gpu.pipeline(),
                Reach::Sample.at(0, 0),
                view_of(gpu, &other, |_| ()),
            );
        }
        write(forward.only_sample(commands));
    });
}

#[test]
fn a_draw_samples_what_was_written() {
    for (at, ending) in ["None-10795", "None-10796", "None-10797"].into_iter().enumerate() {
        drawn(ending).says("an earlier command").run(|gpu| {
            let (forward, written) = (Forward::new(gpu, LoadOp::LOAD), gpu.pick(at, (at + 1) % 3));
            let commands = forward.begin(INLINE).bind(&writing(gpu, ASPECTS[written])).draw();
            forward.sample(commands, ASPECTS[at], writing(gpu, Aspect::NONE));
        });
    }
    let case = || Case::everywhere("vkCmdDraw-None-10795");
    case().says("VK_ATTACHMENT_LOAD_OP_CLEAR").run(|gpu| {
        let forward = Forward::new(gpu, gpu.pick(LoadOp::CLEAR, LoadOp::LOAD));
        forward.only_sample(forward.begin(INLINE));
    });
    case().run(|gpu| {
        let forward = Forward::new(gpu, LoadOp::LOAD);
        let commands = forward.begin(INLINE);
        let clear = vk::ClearAttachment::default()
            .aspect_mask(Aspect::COLOR)
            .color_attachment(gpu.pick(1, 0));
        let rect = vk::ClearRect::default().rect(AREA).layer_count(1);
        unsafe { gpu.device.cmd_clear_attachments(commands.handle, &[clear], &[rect]) };
        forward.only_sample(commands);
    });
}

#[test]
fn stencil_has_a_load_operation_of_its_own() {
    Case::one("vkCmdDraw-None-10797").says("VK_ATTACHMENT_LOAD_OP_CLEAR").run(|gpu| {
        let mut forward = Forward::new(gpu, gpu.pick(LoadOp::LOAD, LoadOp::CLEAR));
        forward.pass.attachments[2].stencil_load_op = gpu.pick(LoadOp::CLEAR, LoadOp::LOAD);
        forward.sample(forward.begin(INLINE), Aspect::STENCIL, gpu.pipeline());
    });
}

#[test]
fn depth_that_an_earlier_subpass_wrote_may_be_sampled() {
    Case::one("vkCmdDraw-None-10796").run(|gpu| {
        let mut forward = Forward::new(gpu, LoadOp::CLEAR);
        forward.pass.subpasses.push(forward.pass.subpasses[0].clone());
        forward.pass.dependencies.push(dependency(0, 1));
        let commands = forward.begin(INLINE);
        let commands = if gpu.is_broken { commands } else { commands.next_subpass() };
        forward.sample(commands, Aspect::DEPTH, gpu.pipeline_for(&forward.pass, gpu.pick(0, 1)));
    });
}

#[test]
fn a_feedback_loop_allows_it() {
    let case = || {
        Case::everywhere("vkCmdDraw-None-12338")
            .enable(Feature::attachmentFeedbackLoopLayout)
            .enable(Feature::attachmentFeedbackLoopDynamicState)
    };
    case().run(|gpu| {
        use vk::PipelineCreateFlags as Flags;
        let (forward, mut pipeline) =
            (Forward::new(gpu, LoadOp::CLEAR), writing(gpu, Aspect::COLOR));
        pipeline.info.flags = gpu.pick(
            Flags::DEPTH_STENCIL_ATTACHMENT_FEEDBACK_LOOP_EXT,
            Flags::COLOR_ATTACHMENT_FEEDBACK_LOOP_EXT,
        );
        forward.sample(forward.begin(INLINE), Aspect::COLOR, pipeline);
    });
    case().run(|gpu| {
        let (forward, mut pipeline) =
            (Forward::new(gpu, LoadOp::CLEAR), writing(gpu, Aspect::COLOR));
        pipeline.dynamic = vec![Dynamic::ATTACHMENT_FEEDBACK_LOOP_ENABLE_EXT];
        let aspects = gpu.pick(Aspect::DEPTH, Aspect::COLOR).as_raw() as usize;
        let commands = forward
            .begin(INLINE)
            .give_with(Command::vkCmdSetAttachmentFeedbackLoopEnableEXT, &[aspects]);
        forward.sample(commands, Aspect::COLOR, pipeline);
    });
}

#[test]
fn depth_and_stencil_have_a_feedback_loop_flag_of_their_own() {
    use vk::PipelineCreateFlags as Flags;
    for (aspect, ending) in [(Aspect::DEPTH, "12339"), (Aspect::STENCIL, "12340")] {
        Case::everywhere(&format!("vkCmdDraw-None-{ending}"))
            .enable(Feature::attachmentFeedbackLoopLayout)
            .run(|gpu| {
                let (forward, mut pipeline) =
                    (Forward::new(gpu, LoadOp::LOAD), writing(gpu, aspect));
                pipeline.info.flags = gpu.pick(
                    Flags::COLOR_ATTACHMENT_FEEDBACK_LOOP_EXT,
                    Flags::DEPTH_STENCIL_ATTACHMENT_FEEDBACK_LOOP_EXT,
                );
                forward.sample(forward.begin(INLINE), aspect, pipeline);
            });
    }
}

#[test]
fn a_feedback_loop_that_was_never_set_may_be_on_only_with_the_feature() {
    // Without a fragment shader, nothing demands that it be set.
    Case::dynamic("vkCmdDraw-None-10795")
        .setup(for_dynamic_state)
        .enable_for_twin(Feature::attachmentFeedbackLoopDynamicState)
        .run(|gpu| {
            let (forward, code) =
                (Forward::new(gpu, LoadOp::CLEAR), Code::using([Reach::Sample.at(0, 0)]));
            let vertex = gpu.shader_object(ShaderStage::VERTEX, &code, &[&set_layout_for(&code)]);
            let (set, layout) = gpu.set_of(Reach::Sample, forward.images[1].view, Layout::GENERAL);
            forward
                .begin(INLINE)
                .bind_objects(vk::ShaderEXT::null())
                .give_with(
                    Command::vkCmdBindShadersEXT,
                    &[1, address(ShaderStage::VERTEX), address(vertex)],
                )
                .bind_sets(GRAPHICS, layout, 0, &[set])
                .draw();
        });
}

#[test]
fn an_element_that_is_picked_at_run_time_is_no_loop() {
    Case::dynamic("vkCmdDraw-None-12338").run(|gpu| {
        let forward = Forward::new(gpu, LoadOp::LOAD);
        let mut pipeline = writing(gpu, Aspect::COLOR);
        pipeline.fragment.images = vec![Reach::Sample.at(0, 0).indexed(2, gpu.pick(Some(1), None))];
        let views = [fresh_view(gpu, HDR), forward.images[1].view];
        draw_on_set(
            forward.begin(INLINE),
            pipeline,
            image_write(Reach::Sample, &views, Layout::GENERAL),
        );
    });
}

fn draw_on_set(commands: Commands, mut pipeline: Pipeline, write: vk::WriteDescriptorSet) {
    let (gpu, bindings) = (commands.gpu, vec![(write.descriptor_type, write.descriptor_count)]);
    let set_layout = SetLayout { bindings, ..SetLayout::default() };
    let (set, _) = gpu.allocate_set(&set_layout);
    gpu.write_set(set, write);
    pipeline.info.layout = gpu.pipeline_layout(&[&set_layout]);
    commands.bind(&pipeline).bind_sets(GRAPHICS, pipeline.info.layout, 0, &[set]).draw();
}

#[test]
fn a_block_match_reads_what_was_written() {
    drawn("None-09003").extension(Extension::VK_QCOM_image_processing).run(|gpu| {
        let forward = Forward::new(gpu, gpu.pick(LoadOp::CLEAR, LoadOp::LOAD));
        let pipeline =
            Pipeline { fragment: Code::using([Reach::Sample.at(0, 0)]), ..Pipeline::default() };
        let write = image_write(Reach::Sample, &[forward.images[1].view], Layout::GENERAL);
        draw_on_set(
            forward.begin(INLINE),
            pipeline,
            write.descriptor_type(vk::DescriptorType::BLOCK_MATCH_IMAGE_QCOM),
        );
    });
}

#[test]
fn an_attachment_is_no_storage_image() {
    for case in [Case::each(draws(), "None-06537"), Case::dynamic("vkCmdDraw-None-06537")] {
        case.run(|gpu| {
            let forward = Forward::of(gpu, LoadOp::LOAD, |it| it.with_usage(Usage::STORAGE));
            let view = gpu.pick(forward.images[1].view, fresh_view(gpu, HDR));
            draw_with(forward.begin(INLINE), gpu.pipeline(), Reach::Write.at(0, 0), view);
        });
    }
}

#[test]
fn a_draw_loads_what_it_writes_from_a_storage_image() {
    Case::everywhere("vkCmdDraw-None-12338").run(|gpu| {
        let forward = Forward::of(gpu, LoadOp::LOAD, |it| it.with_usage(Usage::STORAGE));
        let pipeline = writing(gpu, gpu.pick(Aspect::COLOR, Aspect::DEPTH));
        draw_with(forward.begin(INLINE), pipeline, Reach::Read.at(0, 0), forward.images[1].view);
    });
}

#[test]
fn a_storage_image_that_is_read_and_written_is_one_finding() {
    // The texel that is read is written back.
    let mut words = Code::using([Reach::Read.at(0, 0)]).spirv(ShaderStage::FRAGMENT).to_vec();
    let read = words.iter().position(|it| *it == 5 << 16 | spirv::Op::ImageRead as u32).unwrap();
    let [texel, image, place] = [2, 3, 4].map(|at| words[read + at]);
    words.splice(read + 5..read + 5, [4 << 16 | spirv::Op::ImageWrite as u32, image, place, texel]);
    Case::dynamic("vkCmdDraw-None-06537").run(|gpu| {
        let forward = Forward::of(gpu, LoadOp::CLEAR, |it| it.with_usage(Usage::STORAGE));
        let view = gpu.pick(forward.images[1].view, fresh_view(gpu, HDR));
        let (set, layout) = gpu.set_of(Reach::Read, view, Layout::GENERAL);
        let module = vk::ShaderModuleCreateInfo::default().code(&words);
        let module = unsafe { gpu.device.create_shader_module(&module, None) }.unwrap();
        let [vertex, fragment] = [ShaderStage::VERTEX, ShaderStage::FRAGMENT]
            .map(|it| gpu.shader_stage(it, &Code::default()));
        let stages = [vertex, fragment.module(module)];
        let info = gpu.with_shaders(gpu.pipeline().whole()).layout(layout).stages(&stages);
        forward
            .begin(INLINE)
            .bind_handle(gpu.create_whole_pipeline(info))
            .bind_sets(GRAPHICS, layout, 0, &[set])
            .draw();
    });
}

#[test]
fn secondaries_meet_each_other_and_their_primary() {
    let case = |ending| Case::everywhere(&format!("vkCmdExecuteCommands-{ending}"));
    for (ending, reads_first, is_one_call) in [
        ("commandBuffer-06533", false, false),
        ("commandBuffer-06534", true, false),
        ("pCommandBuffers-06535", false, true),
        ("pCommandBuffers-06536", true, true),
    ] {
        case(ending).run(|gpu| {
            let forward = Forward::new(gpu, LoadOp::LOAD);
            let reader = forward.only_sample(continuing(gpu, |_| ())).finish();
            let writer = write(continuing(gpu, |_| ())).finish();
            let both = if reads_first { [reader, writer] } else { [writer, reader] };
            let commands = forward.begin(SECONDARIES);
            both.chunks(if is_one_call { 2 } else { 1 }).for_each(|it| _ = commands.execute(it));
        });
    }
    case("commandBuffer-06533").enable(Feature::nestedCommandBuffer).run(|gpu| {
        let forward = Forward::new(gpu, LoadOp::LOAD);
        write(forward.begin(BOTH))
            .execute(&[forward.only_sample(continuing(gpu, |_| ())).finish()]);
    });
}

#[test]
fn a_loop_within_a_secondary_is_found_where_it_is_executed() {
    Case::everywhere("vkCmdDraw-None-12338").says("pCommandBuffers[0]").run(|gpu| {
        let forward = Forward::new(gpu, LoadOp::LOAD);
        let pipeline = writing(gpu, gpu.pick(Aspect::COLOR, Aspect::DEPTH));
        let secondary = forward.sample(continuing(gpu, |_| ()), Aspect::COLOR, pipeline).finish();
        gpu.assert_silent();
        forward.begin(SECONDARIES).execute(&[secondary]);
    });
    // A later draw of the secondary writes it.
    Case::everywhere("vkCmdDraw-None-12338").says("pCommandBuffers[0]").run(|gpu| {
        let forward = Forward::new(gpu, LoadOp::LOAD);
        let secondary = write(forward.only_sample(continuing(gpu, |_| ()))).finish();
        forward.begin(SECONDARIES).execute(&[secondary]);
    });
}
