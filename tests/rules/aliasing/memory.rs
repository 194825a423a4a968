use super::*;

const UNMARKED: &str = "VkRenderPassCreateInfo2-attachment-03050";

fn written_unmarked() -> Case {
    Case::forms("vkCmdBeginRenderPass-framebuffer-02532", "vkCmdBeginRenderPass2-framebuffer-02533")
        .and(Case::v2(UNMARKED))
}

fn rendered_together() -> Case {
    Case::by_api(&[
        (Api::V1, "vkCmdBeginRenderPass-framebuffer-09045"),
        (Api::V2, "vkCmdBeginRenderPass2-framebuffer-09046"),
        (Api::Dynamic, "VkRenderingInfo-None-09044"),
    ])
}

fn write_then_read() -> Pass {
    pass_of(vec![writing(2), reading(1)], &[(0, 1)])
}

/// Renders to both images at once, in a pass of either kind.
fn render_to(gpu: &Gpu, pair: [Image; 2]) {
    let small = area(0, 0, 64, 32);
    if gpu.api == Api::Dynamic {
        let colors = vec![Default::default(), pair[0].attachment(), pair[1].attachment()];
        let mut rendering = Rendering { colors, ..Rendering::default() };
        rendering.info.render_area = small;
        gpu.begin_rendering(&rendering);
        return;
    }
    let both = Subpass { colors: vec![color(1), color(2)], ..Subpass::default() };
    let mut scene = Scene::of(marked(pass_of(vec![writing(0), both], &[])));
    scene.framebuffer = scene.framebuffer.width(small.extent.width).height(small.extent.height);
    let images = vec![gpu.create_target(&Target::new(COLOR)), pair[0], pair[1]];
    gpu.primary().begin_pass(&gpu.build_on(&scene, images).begin);
}

fn size_of_image(gpu: &Gpu, target: &Target) -> u64 {
    unsafe { gpu.device.get_image_memory_requirements(gpu.create_target(target).handle) }.size
}

fn bound_at(gpu: &Gpu, target: Target, memory: vk::DeviceMemory, offsets: [u64; 2]) -> [Image; 2] {
    offsets.map(|offset| gpu.create_target(&Target { memory: Some((memory, offset)), ..target }))
}

fn view_of(gpu: &Gpu, image: Image, mip: u32, layers: std::ops::Range<u32>) -> Image {
    let mut view_info = image.view_info;
    let range = view_info.subresource_range.base_mip_level(mip).base_array_layer(layers.start);
    view_info.subresource_range = range.layer_count(layers.len() as u32);
    Image { view: gpu.create_view(&view_info), view_info, ..image }
}

fn mipped_array() -> Target {
    let mut target = Target::new(COLOR).layers(4);
    target.image.mip_levels = 3;
    target
}

#[test]
fn both_aliases_must_be_marked() {
    for unmarked in [1, 2] {
        let phrase = format!("but attachment {unmarked} is not marked");
        written_unmarked().says(&phrase).says("writes attachment 2").run(|gpu| {
            let mut pass = marked(write_then_read());
            pass.attachments[unmarked].flags = gpu.pick(Default::default(), MAY_ALIAS);
            begin_on(gpu, pass, one_view(gpu));
        });
    }
}

#[test]
fn aliases_that_are_only_read_need_marks_in_the_second_generation() {
    let body = |gpu: &Gpu| {
        let pass = pass_of(vec![reading(1), reading(2)], &[]);
        begin_on(gpu, gpu.pick(pass.clone(), marked(pass)), one_view(gpu));
    };
    Case::v2(UNMARKED).says("neither is marked").run(body);
    Case::valid(&[Api::V1]).run(|gpu| {
        begin_on(gpu, pass_of(vec![reading(1), reading(2)], &[]), one_view(gpu));
    });
}

#[test]
fn an_attachment_that_no_subpass_names_is_no_alias() {
    Case::v2(UNMARKED).also("VkRenderPassCreateInfo2-None-10916").run(|gpu| {
        let subpass = Subpass { preserved: gpu.pick(vec![2], vec![]), ..writing(1) };
        begin_on(gpu, pass_of(vec![subpass], &[]), one_view(gpu));
    });
}

#[test]
fn the_pass_that_is_begun_decides() {
    // Marks count for compatibility, so the two passes differ in what they write.
    Case::v1("vkCmdBeginRenderPass-framebuffer-02532").run(|gpu| {
        let general = |index| reference(index, Layout::GENERAL).aspect_mask(Aspect::COLOR);
        let subpass = Subpass {
            inputs: vec![general(1), general(2)],
            colors: vec![color(0)],
            ..Subpass::default()
        };
        let mut pass = pass_of(vec![subpass], &[]);
        pass.attachments.iter_mut().for_each(|it| it.format = DEPTH);
        pass.attachments[0].format = COLOR;
        pass.subpasses[0].inputs.pop();
        pass.subpasses[0].depth = Some(reference(2, Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL));
        let [first, shared] = [COLOR, DEPTH].map(|format| gpu.create_target(&Target::new(format)));
        let built = gpu.build_on(&Scene::of(pass.clone()), vec![first, shared, shared]);
        gpu.primary().begin_pass(&built.begin);
        pass.subpasses[0].depth = gpu.pick(Some(depth(2)), pass.subpasses[0].depth);
        gpu.primary().begin_pass(&built.begin.render_pass(gpu.create_pass(&pass)));
    });
}

#[test]
fn an_imageless_framebuffer_is_checked_at_each_begin() {
    written_unmarked().says("pAttachments[2] = VkImageView").run(|gpu| {
        let built = gpu.build(&Scene::of(write_then_read()).imageless());
        gpu.primary().begin_pass(&built.begin);
        let views = [0, 1, gpu.pick(1, 2)].map(|index| built.images[index].view);
        let mut begin = vk::RenderPassBeginInfo { p_next: std::ptr::null(), ..built.begin };
        chain(&mut begin.p_next, vk::RenderPassAttachmentBeginInfo::default().attachments(&views));
        gpu.primary().begin_pass(&begin);
    });
}

#[test]
fn ranges_that_overlap_are_aliases_and_ranges_that_touch_are_not() {
    for order in [[0, 1], [1, 0]] {
        rendered_together().says("bytes 4096..").says("of VkDeviceMemory \"heap\"").run(|gpu| {
            let target = Target::new(COLOR);
            let size = size_of_image(gpu, &target);
            let memory = gpu.allocate(3 * size, 0);
            gpu.set_name(memory, "heap");
            let offsets = [4096, size + gpu.pick(0, 4096)];
            render_to(gpu, bound_at(gpu, target, memory, order.map(|at| offsets[at])));
        });
    }
}

#[test]
fn views_of_one_image_are_aliases_where_their_subresources_meet() {
    rendered_together().says("mip 1, layers 1..3").run(|gpu| {
        let image = gpu.create_target(&mipped_array());
        render_to(gpu, [view_of(gpu, image, 1, 1..3), view_of(gpu, image, 1, gpu.pick(2, 3)..4)]);
    });
    rendered_together().run(|gpu| {
        let image = gpu.create_target(&mipped_array());
        render_to(gpu, [1, gpu.pick(1, 2)].map(|mip| view_of(gpu, image, mip, 1..3)));
    });
}

#[test]
fn images_made_to_alias_are_compared_by_subresource() {
    rendered_together().run(|gpu| {
        let target =
            mipped_array().with_flags(gpu.pick(Default::default(), vk::ImageCreateFlags::ALIAS));
        let memory = gpu.allocate(size_of_image(gpu, &target), 0);
        let [first, second] = bound_at(gpu, target, memory, [0, 0]);
        render_to(gpu, [view_of(gpu, first, 0, 0..1), view_of(gpu, second, 0, 1..2)]);
    });
}

#[test]
fn imported_memory_is_silent() {
    rendered_together().run(|gpu| {
        let target = Target::new(COLOR);
        let mut info =
            vk::MemoryAllocateInfo::default().allocation_size(size_of_image(gpu, &target));
        if !gpu.is_broken {
            chain(&mut info.p_next, vk::ImportMemoryFdInfoKHR::default());
        }
        let memory = unsafe { gpu.device.allocate_memory(&info, None) }.unwrap();
        render_to(gpu, bound_at(gpu, target, memory, [0, 0]));
    });
}

#[test]
fn images_are_bound_in_one_call() {
    rendered_together().run(|gpu| {
        let target = Target::new(COLOR);
        let size = size_of_image(gpu, &target);
        let memory = gpu.allocate(2 * size, 0);
        let binds = [0, gpu.pick(0, size)].map(|offset| {
            let image = unsafe { gpu.device.create_image(&target.image, None) }.unwrap();
            vk::BindImageMemoryInfo::default().image(image).memory(memory).memory_offset(offset)
        });
        unsafe { gpu.device.bind_image_memory2(&binds) }.unwrap();
        let viewed = |it: vk::BindImageMemoryInfo| {
            let view_info = target.view.image(it.image);
            Image { handle: it.image, view: gpu.create_view(&view_info), view_info }
        };
        render_to(gpu, binds.map(viewed));
    });
}

#[test]
fn sparse_images_are_silent() {
    Case::valid(ALL_APIS).run(|gpu| {
        let target = Target::new(COLOR).with_flags(vk::ImageCreateFlags::SPARSE_BINDING);
        render_to(gpu, bound_at(gpu, target, gpu.allocate(1 << 24, 0), [0, 0]));
    });
}

#[test]
fn many_attachments_are_searched_as_few_are() {
    written_unmarked().says("attachments 7 and 33 share memory").run(|gpu| {
        let joins: Vec<_> = (0..39).map(|from| (from, from + 1)).collect();
        let mut pass = pass_of((0..40).map(writing).collect(), &joins);
        pass.attachments = vec![attachment(COLOR); 40];
        let mut scene = Scene::of(pass);
        let size = size_of_image(gpu, &scene.targets[0]);
        let memory = gpu.allocate(40 * size, 0);
        for (index, target) in (0..).zip(&mut scene.targets) {
            let place = if index == 33 { gpu.pick(7, 33) } else { index };
            target.memory = Some((memory, (39 - place) * size));
        }
        gpu.begin(&scene);
    });
}

#[test]
fn depth_and_stencil_are_one_attachment_to_a_dynamic_pass() {
    let phrase = "color attachment 1 and the depth attachment share memory";
    Case::dynamic("VkRenderingInfo-None-09044").says(phrase).run(|gpu| {
        let memory = gpu.allocate(1 << 26, 0);
        let at = |format, offset| {
            gpu.attachment(Target { memory: Some((memory, offset)), ..Target::new(format) })
        };
        let both = Some(at(DEPTH_STENCIL, gpu.pick(0, 1 << 25)));
        let colors = vec![at(COLOR, 1 << 24), at(COLOR, 0)];
        gpu.begin_rendering(&Rendering {
            colors,
            depth: both,
            stencil: both,
            ..Rendering::default()
        });
    });
}

#[test]
fn a_resolve_target_may_alias_nothing() {
    let phrase =
        "the resolve target of color attachment 0 and the resolve target of color attachment 1";
    Case::dynamic("VkRenderingInfo-None-09044").says(phrase).run(|gpu| {
        let targets = [0, 1].map(|_| gpu.create_target(&Target::new(COLOR)).view);
        let colors = [0, gpu.pick(0, 1)].map(|index| {
            gpu.attachment(Target::new(COLOR).samples(Samples::TYPE_4))
                .resolve_mode(vk::ResolveModeFlags::AVERAGE)
                .resolve_image_view(targets[index])
                .resolve_image_layout(Layout::COLOR_ATTACHMENT_OPTIMAL)
        });
        gpu.begin_rendering(&Rendering { colors: colors.into(), ..Rendering::default() });
    });
}

#[test]
fn a_density_map_or_shading_rate_may_alias_nothing() {
    for format in [DENSITY, RATE] {
        Case::dynamic("VkRenderingInfo-None-09044").setup(for_rates).run(|gpu| {
            let memory = gpu.allocate(1 << 25, 0);
            let at =
                |format, offset| Target { memory: Some((memory, offset)), ..Target::new(format) };
            let colors = vec![gpu.attachment(at(COLOR, 0))];
            let mut rendering = Rendering { colors, ..Rendering::default() };
            let view = gpu.create_target(&at(format, gpu.pick(0, 1 << 24))).view;
            match format {
                DENSITY => rendering.add_density_map(view, Layout::GENERAL),
                _ => rendering.add_shading_rate(view, Layout::GENERAL, RATE_TEXEL),
            }
            gpu.begin_rendering(&rendering);
        });
    }
}

#[test]
fn two_views_for_depth_and_stencil_are_one_mistake() {
    Case::dynamic("VkRenderingInfo-pDepthAttachment-06085").run(|gpu| {
        let image = gpu.create_target(&Target::new(DEPTH_STENCIL));
        let view = gpu.pick(gpu.create_view(&image.view_info), image.view);
        let [depth, stencil] = [image, Image { view, ..image }].map(|it| Some(it.attachment()));
        gpu.begin_rendering(&Rendering { depth, stencil, ..Rendering::default() });
    });
}

#[test]
fn aliases_are_rendered_together_after_one_was_rendered_alone() {
    for alone in [1, 2] {
        let ids =
            ["vkCmdBeginRenderPass-framebuffer-09045", "vkCmdBeginRenderPass2-framebuffer-09046"];
        Case::forms(ids[0], ids[1]).says("subpass 1 renders to attachments 1").run(|gpu| {
            let colors = vec![color(3 - alone), color(gpu.pick(alone, 0))];
            let subpasses = vec![writing(alone), Subpass { colors, ..Subpass::default() }];
            begin_on(gpu, marked(pass_of(subpasses, &[(0, 1)])), one_view(gpu));
        });
    }
}
