use super::*;

/// Another view of the same image.
fn part(gpu: &Gpu, mut image: Image, change: impl FnOnce(&mut vk::ImageSubresourceRange)) -> Image {
    change(&mut image.view_info.subresource_range);
    Image { view: gpu.create_view(&image.view_info), ..image }
}

#[test]
fn the_message_names_what_left_the_layout() {
    wrong().says("left in that layout by vkCmdPipelineBarrier").run(|gpu| {
        let image = color_image(gpu);
        use_in(
            gpu.primary().transition(to(&image, gpu.pick(SAMPLED, Layout::ATTACHMENT_OPTIMAL))),
            image,
            TARGET,
        );
    });
    wrong().says("by VkRenderPass \"earlier\"").run(|gpu| {
        let image = color_image(gpu);
        use_in(
            pass_over(gpu.primary(), image, [Layout::UNDEFINED, gpu.pick(SAMPLED, TARGET)]),
            image,
            TARGET,
        );
    });
}

#[test]
fn equal_layouts_in_a_barrier_change_nothing() {
    wrong().run(|gpu| {
        let (image, [before, same]) =
            (color_image(gpu), gpu.pick([SAMPLED, TARGET], [TARGET, Layout::UNDEFINED]));
        use_in(
            gpu.primary().transition(to(&image, before)).transition(image.transition(same, same)),
            image,
            TARGET,
        );
    });
}

#[test]
fn mips_and_layers_are_apart() {
    wrong().says("(mip level 1, layer 2)").run(|gpu| {
        let whole = gpu.create_target(&Target::new(COLOR).mips(3).layers(5));
        let middle = |mip, layer| {
            part(gpu, whole, |it| {
                *it = it.base_mip_level(mip).level_count(1).base_array_layer(layer).layer_count(2)
            })
        };
        let mut all = to(&whole, TARGET);
        (all.subresource_range.level_count, all.subresource_range.layer_count) =
            (vk::REMAINING_MIP_LEVELS, vk::REMAINING_ARRAY_LAYERS);
        let commands = gpu
            .primary()
            .transition(all)
            .transition(to(&middle(2, 1), SAMPLED))
            .transition(to(&middle(1, gpu.pick(2, 3)), SAMPLED));
        use_in(commands, middle(1, 1), TARGET).submit();
    });
}

#[test]
fn each_layer_is_judged_by_the_last_work_that_moved_it() {
    wrong().says("layer 1").run(|gpu| {
        let both = gpu.create_target(&Target::new(COLOR).layers(2));
        let layer = |index| part(gpu, both, |it| *it = it.base_array_layer(index).layer_count(1));
        gpu.primary()
            .transition(to(&layer(0), SAMPLED))
            .transition(to(&layer(1), gpu.pick(SAMPLED, TARGET)))
            .submit();
        gpu.submit(&[
            gpu.primary().transition(to(&layer(0), TARGET)).finish(),
            use_in(gpu.primary(), both, TARGET).finish(),
        ]);
    });
}

#[test]
fn slices_are_apart_only_with_maintenance9() {
    wrong().enable_for_twin(Feature::maintenance9).run(|gpu| {
        let first =
            gpu.create_target(&Target::new(COLOR).volume(4, vk::ImageViewType::TYPE_2D_ARRAY));
        let mut all = to(&first, TARGET);
        all.subresource_range.layer_count = vk::REMAINING_ARRAY_LAYERS;
        let commands = pass_over(
            gpu.primary().transition(all),
            part(gpu, first, |it| it.base_array_layer = 2),
            [TARGET, SAMPLED],
        );
        use_in(commands, first, TARGET).submit();
    });
}

#[test]
fn a_pass_object_moves_both_aspects_through_a_view_of_one() {
    Case::dynamic("vkCmdBeginRendering-pRenderingInfo-09590").says("(stencil)").run(|gpu| {
        let both = gpu.create_target(&Target::new(DEPTH_STENCIL));
        let (depth, written) = (
            part(gpu, both, |it| it.aspect_mask = Aspect::DEPTH),
            Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
        );
        let commands = gpu.primary().transition(to(&both, written));
        match gpu.is_broken {
            true => pass_over(commands, depth, [written, Layout::GENERAL]),
            false => commands.transition(to(&depth, Layout::GENERAL)),
        };
        commands.begin_rendering(&Rendering {
            stencil: Some(both.attachment()),
            ..Rendering::default()
        });
    });
}

#[test]
fn a_combined_layout_is_its_two_halves() {
    Case::v2("vkCmdBeginRenderPass2-initialLayout-03100").says("stencilInitialLayout").run(|gpu| {
        let image = gpu.create_target(&Target::new(DEPTH_STENCIL));
        let mut pass = Pass {
            attachments: vec![
                attachment(DEPTH_STENCIL).initial_layout(Layout::DEPTH_READ_ONLY_OPTIMAL),
            ],
            subpasses: vec![Subpass::default()],
            ..Pass::default()
        };
        let stencil = vk::AttachmentDescriptionStencilLayout::default()
            .stencil_final_layout(Layout::STENCIL_READ_ONLY_OPTIMAL);
        chain(
            &mut pass.attachments[0].p_next,
            stencil.stencil_initial_layout(Layout::STENCIL_ATTACHMENT_OPTIMAL),
        );
        pass.attachments[0].final_layout = Layout::DEPTH_ATTACHMENT_OPTIMAL;
        let before = gpu.pick(
            Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL,
            Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
        );
        let commands = gpu
            .primary()
            .transition(to(&image, before))
            .begin_pass(&gpu.build_on(&Scene::of(pass), vec![image]).begin)
            .end_pass();
        pass_over(commands, image, [Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL; 2])
            .submit();
    });
}

#[test]
fn a_wrong_layout_of_stencil_names_the_field_that_gave_it() {
    const GENERAL: Layout = Layout::GENERAL;
    for (format, is_chained, field) in [
        (Format::S8_UINT, false, ".initialLayout"),
        (DEPTH_STENCIL, false, ".initialLayout"),
        (DEPTH_STENCIL, true, ".stencilInitialLayout"),
    ] {
        Case::v2("vkCmdBeginRenderPass2-initialLayout-03100").says(field).run(|gpu| {
            let image = gpu.create_target(&Target::new(format));
            let mut described = attachment(format).initial_layout(GENERAL);
            if is_chained {
                let own = vk::AttachmentDescriptionStencilLayout::default();
                let own = own.stencil_initial_layout(GENERAL).stencil_final_layout(GENERAL);
                chain(&mut described.p_next, own);
            }
            let pass = Pass {
                attachments: vec![described],
                subpasses: vec![Subpass::default()],
                ..Pass::default()
            };
            let stencil = part(gpu, image, |it| it.aspect_mask = Aspect::STENCIL);
            gpu.primary()
                .transition(to(&image, GENERAL))
                .transition(to(&stencil, gpu.pick(Layout::STENCIL_READ_ONLY_OPTIMAL, GENERAL)))
                .begin_pass(&gpu.build_on(&Scene::of(pass), vec![image]).begin);
        });
    }
}

#[test]
fn each_place_in_a_dynamic_pass_has_its_id() {
    let ids = [
        &["pRenderingInfo-09592"][..],
        &["pRenderingInfo-09593"],
        &["pRenderingInfo-09588", "pRenderingInfo-09590"],
        &["pRenderingInfo-09589", "pRenderingInfo-09591"],
        &["imageView-12276"],
        &["imageView-12277"],
    ];
    for (forgotten, ids) in ids.into_iter().enumerate() {
        ids.iter()
            .map(|it| Case::dynamic(&format!("vkCmdBeginRendering-{it}")))
            .reduce(Case::and)
            .unwrap()
            .setup(for_rates)
            .run(|gpu| {
                let shapes = [
                    (COLOR, 4),
                    (COLOR, 1),
                    (DEPTH_STENCIL, 4),
                    (DEPTH_STENCIL, 1),
                    (DENSITY, 1),
                    (RATE, 1),
                ];
                let images = shapes.map(|(format, samples)| {
                    gpu.create_target(&Target::new(format).samples(Samples::from_raw(samples)))
                });
                let resolved = |at: usize, mode| {
                    images[at]
                        .attachment()
                        .image_layout(Layout::GENERAL)
                        .resolve_mode(mode)
                        .resolve_image_view(images[at + 1].view)
                        .resolve_image_layout(Layout::GENERAL)
                };
                let depth = Some(resolved(2, SAMPLE_ZERO));
                let mut rendering = Rendering {
                    colors: vec![resolved(0, vk::ResolveModeFlags::AVERAGE)],
                    depth,
                    stencil: depth,
                    ..Rendering::default()
                };
                rendering.add_density_map(images[4].view, Layout::GENERAL);
                rendering.add_shading_rate(images[5].view, Layout::GENERAL, RATE_TEXEL);
                let ready = gpu.spoil(images.to_vec(), |it| _ = it.remove(forgotten));
                ready
                    .iter()
                    .fold(gpu.primary(), |commands, it| {
                        commands.transition(to(it, Layout::GENERAL))
                    })
                    .begin_rendering(&rendering)
                    .end_rendering()
                    .submit();
            });
    }
}

#[test]
fn a_pass_object_says_nothing_of_the_layers_that_it_does_not_render() {
    let run = |gpu: &Gpu, layers, stated| {
        let whole = gpu.create_target(&Target::new(COLOR).layers(2));
        let mut rendered = whole;
        // This is the number of layers that the framebuffer gets. Its view keeps both.
        rendered.view_info.subresource_range.layer_count = layers;
        let commands =
            pass_over(gpu.primary().transition(to(&whole, TARGET)), rendered, [TARGET, SAMPLED]);
        let second = part(gpu, whole, |it| (it.base_array_layer, it.layer_count) = (1, 1));
        use_in(commands, second, stated).submit();
    };
    wrong().run(|gpu| run(gpu, gpu.pick(2, 1), TARGET));
    Case::valid(OBJECT_APIS).run(|gpu| run(gpu, 1, SAMPLED));
}

#[test]
fn only_the_layers_that_are_rendered_need_the_layout() {
    // A view mask, the last or first layer that it renders, and the one beside that.
    for (mask, rendered, spared) in [(0, 1, 2), (0b110, 2, 3), (0b110, 1, 0)] {
        let case = Case::dynamic("vkCmdBeginRendering-pRenderingInfo-09592");
        case.says(&format!("layer {rendered}")).run(|gpu| {
            let whole = gpu.create_target(&Target::new(COLOR).layers(4));
            let layer = gpu.pick(rendered, spared);
            let odd = part(gpu, whole, |it| (it.base_array_layer, it.layer_count) = (layer, 1));
            let info = Rendering::default().info.layer_count(2).view_mask(mask);
            let colors = vec![whole.attachment()];
            gpu.primary()
                .transition(to(&whole, TARGET))
                .transition(to(&odd, SAMPLED))
                .begin_rendering(&Rendering { info, colors, ..Rendering::default() });
        });
    }
}

#[test]
fn attachments_that_may_alias_are_followed_unless_they_do() {
    let case = Case::forms(
        "vkCmdBeginRenderPass-initialLayout-00900",
        "vkCmdBeginRenderPass2-initialLayout-03100",
    );
    case.run(|gpu| {
        let flags = vk::AttachmentDescriptionFlags::MAY_ALIAS;
        let writing = |index| Subpass { colors: vec![color(index)], ..Subpass::default() };
        let scene = Scene::of(Pass {
            attachments: vec![attachment(COLOR).flags(flags).initial_layout(TARGET); 2],
            subpasses: vec![writing(0), writing(1)],
            dependencies: vec![ordering(0, 1)],
            ..Pass::default()
        });
        let [first, other] = [(); 2].map(|()| color_image(gpu));
        let built = gpu.build_on(&scene, vec![first, gpu.pick(other, first)]);
        let commands = gpu.primary().transition(to(&first, TARGET));
        commands.transition(to(&other, SAMPLED)).begin_pass(&built.begin);
    });
}

#[test]
fn a_store_alone_needs_the_layout() {
    let case = Case::dynamic("vkCmdBeginRendering-pRenderingInfo-09592");
    case.extension(Extension::VK_KHR_load_store_op_none).run(|gpu| {
        let (image, store) = (color_image(gpu), gpu.pick(StoreOp::STORE, StoreOp::NONE));
        let colors = vec![image.attachment().load_op(LoadOp::NONE_KHR).store_op(store)];
        let commands = gpu.primary().transition(to(&image, SAMPLED));
        commands.begin_rendering(&Rendering { colors, ..Rendering::default() }).end_rendering();
    });
}
