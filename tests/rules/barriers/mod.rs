mod events;

use vk::DependencyFlags as Flags;

use crate::support::*;

const READABLE: Layout = Layout::GENERAL;

fn case(ending: &str) -> Case {
    Case::twins(&format!("vkCmdPipelineBarrier-{ending}"))
}

fn dynamic(ending: &str) -> Case {
    case(ending).enable(Feature::dynamicRenderingLocalRead)
}

/// Subpass 0 reads its color 1 and the resolve 4, and has a self-dependency that holds anything.
fn feeding_back(view_mask: u32) -> Pass {
    let mut pass = Pass::multisampled().with_view_mask(view_mask);
    let subpass = &mut pass.subpasses[0];
    subpass.inputs = [1, 4].map(|it| input(it, Aspect::COLOR).layout(READABLE)).into();
    (subpass.colors[1].layout, subpass.resolves[1].layout) = (READABLE, READABLE);
    let own =
        dependency(0, 0).src_stage_mask(Stage::ALL_GRAPHICS).dst_stage_mask(Stage::ALL_GRAPHICS);
    pass.dependencies =
        vec![own.dependency_flags(if view_mask == 0 { Flags::empty() } else { Flags::VIEW_LOCAL })];
    pass
}

fn in_object(gpu: &Gpu, pass: Pass, change: impl FnOnce(&mut Barrier, &[Image])) {
    let (built, mut barrier) = (gpu.build(&Scene::of(pass)), Barrier::by_region());
    change(&mut barrier, &built.images);
    gpu.primary().begin_pass(&built.begin).barrier(&barrier);
}

fn stays(image: &Image) -> Vec<ImageBarrier> {
    vec![image.transition(READABLE, READABLE)]
}

#[test]
fn inside_a_pass_object() {
    type Change = fn(&mut Barrier, &[Image]);
    let rows: [(_, Change); 10] = [
        (case("bufferMemoryBarrierCount-01178"), |it, _| it.buffers = 1),
        (case("image-04073"), |it, images| {
            it.images =
                vec![images[0].transition(Layout::ATTACHMENT_OPTIMAL, Layout::ATTACHMENT_OPTIMAL)]
        }),
        (case("image-09373"), |it, images| it.images = stays(&images[4])),
        (case("None-07890"), |it, _| it.stages[1] |= Stage::VERTEX_SHADER),
        (case("dependencyFlags-07891"), |it, _| it.flags = Flags::empty()),
        (case("None-07892"), |it, _| it.stages[0] |= Stage::COMPUTE_SHADER),
        (case("oldLayout-01181"), |it, _| {
            it.images[0].new_layout = Layout::SHADER_READ_ONLY_OPTIMAL
        }),
        (case("srcQueueFamilyIndex-01182"), |it, _| it.images[0].dst_queue_family_index = 1),
        (case("None-07889").says("lacks VK_ACCESS"), |it, _| it.accesses[1] |= Access::SHADER_READ),
        (Case::v1("vkCmdPipelineBarrier-oldLayout-10758"), |it, images| {
            it.images = vec![images[1].transition(Layout::UNDEFINED, Layout::UNDEFINED)]
        }),
    ];
    for (case, mistake) in rows {
        case.run(|gpu| {
            in_object(gpu, feeding_back(0), |it, images| {
                it.images = stays(&images[1]);
                gpu.spoil(it, |it| mistake(it, images));
            });
        });
    }
}

#[test]
fn a_secondary_without_a_framebuffer_is_checked_when_it_is_executed() {
    for (ending, wrong) in [("image-04073", None), ("image-09373", Some(4))] {
        case(ending).says("--> vkCmdExecuteCommands").run(|gpu| {
            let built = gpu.build(&Scene::of(feeding_back(0)));
            let stranger = gpu.create_target(&Target::new(COLOR));
            let image = gpu.pick(wrong, Some(1)).map_or(stranger, |it| built.images[it]);
            let inherited = vk::CommandBufferInheritanceInfo::default().render_pass(built.pass);
            let barrier = Barrier { images: stays(&image), ..Barrier::by_region() };
            let secondary = gpu.secondary(Some(inherited)).barrier(&barrier).finish();
            gpu.assert_silent();
            gpu.primary().begin_pass_for(&built.begin, SECONDARIES).execute(&[secondary]);
        });
    }
}

#[test]
fn another_mip_or_layer_of_an_attachments_image() {
    for (mip, layer) in [(1, 0), (0, 1)] {
        case("image-09373").run(|gpu| {
            let mut scene = Scene::of(feeding_back(0));
            (scene.targets[4].image.mip_levels, scene.targets[4].image.array_layers) = (2, 2);
            let built = gpu.build(&scene);
            let mut images = stays(&built.images[4]);
            let range = &mut images[0].subresource_range;
            (range.base_mip_level, range.base_array_layer) = gpu.pick((0, 0), (mip, layer));
            gpu.primary()
                .begin_pass(&built.begin)
                .barrier(&Barrier { images, ..Barrier::by_region() });
        });
    }
}

#[test]
fn views() {
    case("None-07893").and(case("None-07889")).run(|gpu| {
        in_object(gpu, feeding_back(0b11), |it, _| {
            it.flags |= gpu.pick(Flags::empty(), Flags::VIEW_LOCAL)
        })
    });
    case("dependencyFlags-01186").run(|gpu| {
        _ = gpu
            .primary()
            .barrier(&gpu.spoil(Barrier::by_region(), |it| it.flags = Flags::VIEW_LOCAL))
    });
}

#[test]
fn a_single_view_needs_no_view_local_barrier() {
    Case::dynamic("vkCmdPipelineBarrier2-None-07893")
        .enable(Feature::dynamicRenderingLocalRead)
        .run(|gpu| {
            let opening = Opening { view_mask: gpu.pick(0b11, 0b10), ..Opening::default() };
            gpu.primary().open(opening).barrier(&Barrier::by_region());
        });
}

#[test]
fn a_begin_that_could_not_be_read_may_have_had_views() {
    let case = Case::dynamic("vkCmdBeginRendering-pRenderingInfo-parameter");
    case.enable(Feature::dynamicRenderingLocalRead).run(|gpu| {
        let info = address(Rendering::default().whole().view_mask(0b11));
        let flags = Flags::BY_REGION | Flags::VIEW_LOCAL;
        gpu.primary()
            .give_with(Command::vkCmdBeginRendering, &[gpu.pick(0, info)])
            .barrier(&Barrier { flags, ..Barrier::by_region() });
    });
}

#[test]
fn one_self_dependency_must_hold_the_whole_barrier() {
    let whole = dependency(0, 0);
    let (writes, reads) =
        (whole.dst_access_mask(Access::NONE), whole.src_access_mask(Access::NONE));
    let (before, after) = (
        whole.src_stage_mask(Stage::FRAGMENT_SHADER),
        whole.dst_stage_mask(Stage::LATE_FRAGMENT_TESTS),
    );
    let anything = whole.src_access_mask(Access::MEMORY_WRITE).dst_access_mask(Access::MEMORY_READ);
    for (phrase, broken, twin) in [
        ("has no dependency on itself", vec![], vec![whole]),
        ("pDependencies[1] lacks", vec![writes, reads], vec![writes, whole]),
        ("in srcStageMask", vec![before.src_access_mask(Access::MEMORY_WRITE)], vec![anything]),
        (
            "in dstStageMask",
            vec![after.dst_access_mask(Access::MEMORY_READ)],
            vec![anything.dst_stage_mask(Stage::EARLY_FRAGMENT_TESTS)],
        ),
    ] {
        case("None-07889").says(phrase).run(|gpu| {
            in_object(
                gpu,
                Pass { dependencies: gpu.pick(broken.clone(), twin.clone()), ..Pass::forward() },
                |_, _| (),
            )
        });
    }
}

fn in_dynamic(gpu: &Gpu, layout: Layout, change: impl FnOnce(&mut Barrier, &Image)) {
    let image = gpu.create_target(&Target::new(COLOR));
    let mut barrier = Barrier {
        accesses: [Access::COLOR_ATTACHMENT_WRITE, Access::COLOR_ATTACHMENT_READ],
        ..Barrier::by_region()
    };
    change(&mut barrier, &image);
    let colors = vec![Default::default(), image.attachment().image_layout(layout)];
    gpu.begin_rendering(&Rendering { colors, ..Rendering::default() }).barrier(&barrier);
}

#[test]
fn inside_a_dynamic_pass() {
    let tile_images = |ending| {
        case(ending)
            .enable(Feature::shaderTileImageDepthReadAccess)
            .enable_for_twin(Feature::dynamicRenderingLocalRead)
    };
    case("None-09553")
        .enable_for_twin(Feature::shaderTileImageColorReadAccess)
        .run(|gpu| in_dynamic(gpu, READABLE, |_, _| ()));
    tile_images("None-09554")
        .run(|gpu| in_dynamic(gpu, READABLE, |it, image| it.images = stays(image)));
    tile_images("None-09586").run(|gpu| {
        in_dynamic(gpu, READABLE, |it, _| it.accesses[1] = Access::INPUT_ATTACHMENT_READ)
    });
    dynamic("srcStageMask-09556").run(|gpu| {
        in_dynamic(gpu, READABLE, |it, _| {
            it.stages[0] |= gpu.pick(Stage::VERTEX_SHADER, Stage::FRAGMENT_SHADER)
        })
    });
    dynamic("image-09555").run(|gpu| {
        let layout = gpu.pick(Layout::ATTACHMENT_OPTIMAL, Layout::RENDERING_LOCAL_READ_KHR);
        in_dynamic(gpu, layout, |it, image| it.images = vec![image.transition(layout, layout)]);
    });
    Case::v1("vkCmdPipelineBarrier-oldLayout-10759")
        .enable(Feature::dynamicRenderingLocalRead)
        .run(|gpu| {
            in_dynamic(gpu, gpu.pick(Layout::RENDERING_LOCAL_READ_KHR, READABLE), |it, image| {
                it.images = stays(image)
            })
        });
}

#[test]
fn a_secondary_may_state_a_layout_that_only_the_running_pass_has() {
    Case::valid(OBJECT_APIS).enable(Feature::attachmentFeedbackLoopLayout).run(|gpu| {
        let built = gpu.build(&Scene::of(feeding_back(0)));
        let mut compatible = feeding_back(0);
        let subpass = &mut compatible.subpasses[0];
        let other = Layout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT;
        (subpass.colors[1].layout, subpass.inputs[0].layout) = (other, other);
        let inherited = vk::CommandBufferInheritanceInfo::default()
            .render_pass(gpu.create_pass(&compatible))
            .framebuffer(built.begin.framebuffer);
        let barrier = Barrier { images: stays(&built.images[1]), ..Barrier::by_region() };
        let secondary = gpu.secondary(Some(inherited)).barrier(&barrier).finish();
        gpu.primary().begin_pass_for(&built.begin, SECONDARIES).execute(&[secondary]);
    });
}

#[test]
fn a_barrier_on_stencil_alone_states_the_stencils_layout() {
    Case::v1("vkCmdPipelineBarrier-oldLayout-10758").run(|gpu| {
        let own = Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL;
        let inputs = vec![input(0, Aspect::STENCIL).layout(own)];
        let pass = Pass {
            attachments: vec![attachment(DEPTH_STENCIL)],
            subpasses: vec![Subpass {
                depth: Some(reference(0, own)),
                inputs,
                ..Subpass::default()
            }],
            ..feeding_back(0)
        };
        in_object(gpu, pass, |it, images| {
            let layout =
                gpu.pick(Layout::STENCIL_ATTACHMENT_OPTIMAL, Layout::STENCIL_READ_ONLY_OPTIMAL);
            it.images = vec![images[0].transition(layout, layout)];
            it.images[0].subresource_range.aspect_mask = Aspect::STENCIL;
        });
    });
}

#[test]
fn a_barrier_on_stencil_states_the_layout_that_is_chained_for_it() {
    Case::v1("vkCmdPipelineBarrier-oldLayout-10758").run(|gpu| {
        let (mut own, of_stencil) = (reference(0, READABLE), Layout::STENCIL_READ_ONLY_OPTIMAL);
        let chained = vk::AttachmentReferenceStencilLayout::default().stencil_layout(of_stencil);
        chain(&mut own.p_next, chained);
        let inputs = vec![own.aspect_mask(Aspect::STENCIL)];
        let scene = Scene::of(Pass {
            attachments: vec![attachment(DEPTH_STENCIL)],
            subpasses: vec![Subpass { depth: Some(own), inputs, ..Subpass::default() }],
            ..feeding_back(0)
        });
        // The rule is of the first generation, and the chained layout of the second.
        let image = gpu.create_target(&scene.targets[0]);
        let (framebuffer, begin) = scene.infos(gpu.create_v2(&scene.pass.v2()), &[image]);
        let layout = gpu.pick(READABLE, of_stencil);
        let mut images = vec![image.transition(layout, layout)];
        images[0].subresource_range.aspect_mask = Aspect::STENCIL;
        gpu.primary()
            .begin_pass(&begin.framebuffer(gpu.create_framebuffer(&framebuffer)))
            .barrier(&Barrier { images, ..Barrier::by_region() });
    });
}

#[test]
fn a_barrier_on_two_resolves_in_one_image_is_one_finding() {
    for first_source in [0, UNUSED] {
        case("image-09373").run(|gpu| {
            let mut pass = feeding_back(0);
            (pass.attachments[0].format, pass.attachments[3].format) = (HDR, HDR);
            pass.subpasses[0].colors[0].attachment = first_source;
            pass.subpasses[0].resolves[0].layout = READABLE;
            let scene = Scene::of(pass);
            let both = gpu.create_target(&scene.targets[4].layers(2));
            let layer = |index| {
                let mut info = both.view_info;
                info.subresource_range =
                    info.subresource_range.base_array_layer(index).layer_count(1);
                Image { view: gpu.create_view(&info), ..both }
            };
            let sources = scene.targets[..3].iter().map(|it| gpu.create_target(it));
            let built = gpu.build_on(&scene, sources.chain([0, 1].map(layer)).collect());
            // A resolve without a source is a finding of its own.
            assert_eq!(gpu.take_findings().is_empty(), first_source != UNUSED);
            let images = stays(gpu.pick(&both, &built.images[1]));
            gpu.primary()
                .begin_pass(&built.begin)
                .barrier(&Barrier { images, ..Barrier::by_region() });
        });
    }
}

#[test]
fn tile_images_allow_each_access_to_an_attachment() {
    for (stage, accesses) in [
        (
            Stage::COLOR_ATTACHMENT_OUTPUT,
            [Access::COLOR_ATTACHMENT_WRITE, Access::COLOR_ATTACHMENT_READ],
        ),
        (
            Stage::LATE_FRAGMENT_TESTS,
            [Access::DEPTH_STENCIL_ATTACHMENT_WRITE, Access::DEPTH_STENCIL_ATTACHMENT_READ],
        ),
    ] {
        case("None-09586").enable(Feature::shaderTileImageDepthReadAccess).run(|gpu| {
            in_dynamic(gpu, READABLE, |it, _| {
                (it.stages, it.accesses) = ([stage; 2], accesses);
                it.accesses[1] |= gpu.pick(Access::MEMORY_READ, Access::NONE);
            })
        });
    }
}
