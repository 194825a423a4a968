use crate::support::*;

type Change = fn(Target) -> Target;

fn created(ending: &str) -> Case {
    Case::v2(&format!("VkFramebufferCreateInfo-{ending}")).setup(for_rates)
}

/// Colors 0 and 1 resolve to 3 and 4, depth 2 resolves to 5, and 6 is an input.
fn full() -> Pass {
    let mut pass = Pass::with_depth_resolve([SAMPLE_ZERO; 2]);
    pass.attachments.push(attachment(COLOR));
    pass.subpasses[0].inputs = vec![input(6, Aspect::COLOR)];
    pass
}

/// The same mistake in a view and in a promise. Every target has `layers`, and so has the framebuffer.
fn both(
    [of_view, of_promise]: [&str; 2],
    pass: Pass,
    layers: u32,
    index: usize,
    [broken, twin]: [Change; 2],
) {
    for (id, is_imageless) in
        [(of_view, false), (of_promise, true)].into_iter().filter(|it| !it.0.is_empty())
    {
        created(id).run(|gpu| {
            let mut scene = Scene::of(pass.clone());
            if layers > 1 {
                scene.framebuffer.layers = layers;
                scene.targets.iter_mut().for_each(|it| *it = it.layers(layers));
            }
            scene.targets[index] = gpu.pick(broken, twin)(scene.targets[index]);
            gpu.build(&if is_imageless { scene.imageless() } else { scene });
        });
    }
}

#[test]
fn a_view_does_not_suit_its_attachment() {
    let rows: [(_, _, Change); 13] = [
        (["pAttachments-00877", "flags-03201"], 1, |it| it.without_usage(Usage::COLOR_ATTACHMENT)),
        (["pAttachments-00877", "flags-03201"], 4, |it| it.without_usage(Usage::COLOR_ATTACHMENT)),
        (["pAttachments-02633", "flags-03202"], 2, |it| {
            it.without_usage(Usage::DEPTH_STENCIL_ATTACHMENT)
        }),
        (["pAttachments-02634", "flags-03203"], 5, |it| {
            it.without_usage(Usage::DEPTH_STENCIL_ATTACHMENT)
        }),
        (["pAttachments-00879", "flags-03204"], 6, |it| it.without_usage(Usage::INPUT_ATTACHMENT)),
        (["pAttachments-00880", "flags-03205"], 3, |_| Target::new(Format::R8G8B8A8_SRGB)),
        (["pAttachments-00881", ""], 1, |it| it.samples(Samples::TYPE_2)),
        (["flags-04533", "flags-04541"], 5, |it| it.size(639, 700)),
        (["flags-04534", "flags-04542"], 6, |it| it.size(700, 479)),
        (["pAttachments-00883", ""], 3, |it| it.mips(2)),
        (["pAttachments-00884", ""], 3, |it| it.swizzled()),
        (["flags-04113", ""], 3, |it| it.volume(4, vk::ImageViewType::TYPE_3D)),
        (["pAttachments-00891", ""], 5, |it| it.volume(4, vk::ImageViewType::TYPE_2D)),
    ];
    for (ids, index, change) in rows {
        both(ids, full(), 1, index, [change, |it| it.size(641, 481)]);
    }
    let slices: Change = |it| it.layers(4).volume(4, vk::ImageViewType::TYPE_2D_ARRAY);
    both(["flags-04535", "renderPass-04546"], full(), 4, 3, [|it| it.layers(3), slices]);
    both(
        ["renderPass-04536", "renderPass-03198"],
        full().with_view_mask(0b101),
        1,
        3,
        [|it| it.layers(2), |it| it],
    );
    // A 3D view is not also short of layers.
    let volume: Change = |it| it.layers(1).volume(4, vk::ImageViewType::TYPE_3D);
    both(["flags-04113", ""], full(), 4, 3, [volume, slices]);
}

#[test]
fn the_commonest_mistakes_are_explained() {
    Case::one("VkFramebufferCreateInfo-pAttachments-00880")
        .says("only in sRGB encoding")
        .says("swapchain")
        .run(|gpu| {
            let scene = Scene::of(Pass::forward());
            let mut images: Vec<_> = scene.targets.iter().map(|it| gpu.create_target(it)).collect();
            images[0] = gpu.swapchain(gpu.pick(Format::R8G8B8A8_SRGB, COLOR)).images[1];
            gpu.build_on(&scene, images);
        });
    Case::one("VkFramebufferCreateInfo-pAttachments-00879").says("the view's own usage").run(
        |gpu| {
            let mut scene = Scene::of(Pass::deferred());
            let usage = gpu.pick(Usage::SAMPLED, Usage::INPUT_ATTACHMENT) | Usage::COLOR_ATTACHMENT;
            chain(
                &mut scene.targets[2].view.p_next,
                vk::ImageViewUsageCreateInfo::default().usage(usage),
            );
            gpu.build(&scene);
        },
    );
    Case::one("VkFramebufferCreateInfo-pAttachments-00879")
        .says("to the swapchain's imageUsage")
        .run(|gpu| {
            let scene = Scene::of(Pass::deferred());
            let mut images: Vec<_> = scene.targets.iter().map(|it| gpu.create_target(it)).collect();
            images[gpu.pick(1, 0)] = gpu.swapchain(COLOR).images[0];
            gpu.build_on(&scene, images);
        });
}

#[test]
fn a_density_map_does_not_suit_its_framebuffer() {
    let (pass, small): (_, Change) = (Pass::with_density_map, |it| it.size(20, 15));
    both(["pAttachments-02555", "flags-03196"], pass(), 1, 3, [|it| it.size(19, 15), small]);
    both(["pAttachments-02556", "flags-03197"], pass(), 1, 3, [|it| it.size(20, 14), small]);
    both(
        ["pAttachments-02552", ""],
        pass(),
        1,
        3,
        [|it| it.with_flags(vk::ImageCreateFlags::SUBSAMPLED_EXT), small],
    );
    both(["renderPass-02746", ""], pass(), 1, 3, [|it| it.layers(2), small]);
    both(
        ["renderPass-02746", ""],
        pass().with_view_mask(0b100),
        1,
        3,
        [|it| it.layers(2), |it| it.layers(1)],
    );
    created("renderPass-02553").disable(Feature::fragmentDensityMapNonSubsampledImages).run(
        |gpu| {
            let mut scene = Scene::of(pass());
            scene.targets[..gpu.pick(2, 3)]
                .iter_mut()
                .for_each(|it| it.image.flags = vk::ImageCreateFlags::SUBSAMPLED_EXT);
            gpu.build(&scene);
        },
    );
}

#[test]
fn robust_access_allows_a_shading_rate_smaller_than_its_framebuffer() {
    created("flags-04539")
        .enable_for_twin(Feature::maintenance7)
        .properties(newer::PhysicalDeviceMaintenance7PropertiesKHR {
            robust_fragment_shading_rate_attachment_access: vk::TRUE,
            ..Default::default()
        })
        .run(|gpu| {
            let mut scene = Scene::of(Pass::with_shading_rate());
            scene.targets[3] = scene.targets[3].size(39, 60);
            gpu.build(&scene);
        });
}

#[test]
fn a_shading_rate_does_not_suit_its_framebuffer() {
    let (pass, small): (_, Change) = (Pass::with_shading_rate, |it| it.size(40, 60).layers(1));
    both(["flags-04539", "flags-04543"], pass(), 1, 3, [|it| it.size(39, 60), small]);
    both(["flags-04540", "flags-04544"], pass(), 1, 3, [|it| it.size(40, 59), small]);
    both(
        ["flags-04548", "flags-04549"],
        pass(),
        1,
        3,
        [|it| it.without_usage(Usage::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR), small],
    );
    both(["flags-04538", "flags-04545"], pass(), 3, 3, [|it| it.layers(2), small]);
    both(
        ["flags-04537", "flags-04587"],
        pass().with_view_mask(0b100),
        1,
        3,
        [|it| it.layers(2), |it| it],
    );
}

#[test]
fn a_view_given_at_begin_breaks_the_promise() {
    fn listing(mut target: Target, formats: &[Format]) -> Target {
        target.image.p_next = std::ptr::null();
        chain(
            &mut target.image.p_next,
            vk::ImageFormatListCreateInfo::default().view_formats(leak_slice(formats.to_vec())),
        );
        target
    }
    let rows: [(_, Change); 12] = [
        ("BeginInfo-framebuffer-03209", |it| it.with_flags(vk::ImageCreateFlags::MUTABLE_FORMAT)),
        ("BeginInfo-framebuffer-04627", |it| it.with_usage(Usage::STORAGE)),
        ("BeginInfo-framebuffer-03211", |it| it.size(641, 480)),
        ("BeginInfo-framebuffer-03212", |it| it.size(640, 481)),
        ("BeginInfo-framebuffer-03213", |it| it.layers(2)),
        ("BeginInfo-framebuffer-03214", |it| listing(it, &[HDR, COLOR])),
        ("BeginInfo-framebuffer-03215", |it| listing(it, &[COLOR])),
        ("BeginInfo-framebuffer-03216", |it| Target { view: it.view.format(COLOR), ..it }),
        ("BeginInfo-framebuffer-09047", |it| it.samples(Samples::TYPE_2)),
        ("AttachmentBeginInfo-pAttachments-03218", |it| it.mips(2)),
        ("AttachmentBeginInfo-pAttachments-03219", |it| it.swizzled()),
        ("AttachmentBeginInfo-pAttachments-04114", |it| Target {
            view: it.view.view_type(vk::ImageViewType::TYPE_3D),
            ..it
        }),
    ];
    for (id, change) in rows {
        Case::one(&format!("VkRenderPass{id}")).run(|gpu| {
            // A first begin that is clean must not hide the second.
            let mut scene = Scene::of(Pass::forward()).imageless();
            let mut built = gpu.build(&scene);
            gpu.primary().begin_pass(&built.begin);
            scene = gpu.spoil(scene, |it| it.targets[1] = change(it.targets[1]));
            built.begin.p_next = gpu.build(&scene).begin.p_next;
            gpu.primary().begin_pass(&built.begin);
        });
    }
}
