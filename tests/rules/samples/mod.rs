use crate::support::*;

const WIDENED: vk::ImageCreateFlags =
    vk::ImageCreateFlags::MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_EXT;

/// Begins a pass whose two colors and depth have these counts.
fn begin(gpu: &Gpu, counts: [u32; 3]) {
    let [first, second, depth] = counts.map(Samples::from_raw);
    if gpu.api == Api::Dynamic {
        let colors = [(COLOR, first), (HDR, second)]
            .map(|(format, it)| gpu.attachment(Target::new(format).samples(it)))
            .into();
        let depth = Some(gpu.attachment(Target::new(DEPTH_STENCIL).samples(depth)));
        gpu.begin_rendering(&Rendering { colors, depth, stencil: depth, ..Rendering::default() });
        return;
    }
    let mut pass = Pass::forward();
    pass.attachments
        .iter_mut()
        .zip([first, second, depth])
        .for_each(|(it, samples)| it.samples = samples);
    gpu.create_pass(&pass);
}

#[test]
fn counts_disagree() {
    Case::by_api(&[
        (Api::V1, "VkSubpassDescription-pColorAttachments-09430"),
        (Api::V2, "VkSubpassDescription2-multisampledRenderToSingleSampled-06869"),
        (Api::Dynamic, "VkRenderingInfo-imageView-09429"),
    ])
    .run(|gpu| begin(gpu, [4, gpu.pick(2, 4), 4]));
    Case::by_api(&[
        (Api::V1, "VkSubpassDescription-pDepthStencilAttachment-01418"),
        (Api::V2, "VkSubpassDescription2-multisampledRenderToSingleSampled-06872"),
        (Api::Dynamic, "VkRenderingInfo-multisampledRenderToSingleSampled-06857"),
    ])
    .setup(|it| {
        _ = it.extension(
            it.pick(Extension::VK_KHR_swapchain, Extension::VK_NV_framebuffer_mixed_samples),
        )
    })
    .run(|gpu| begin(gpu, [1, 1, 4]));
    Case::forms("VkSubpassDescription-None-09431", "VkSubpassDescription2-None-09456")
        .extension(Extension::VK_AMD_mixed_attachment_samples)
        .run(|gpu| begin(gpu, [4, 4, gpu.pick(2, 4)]));
    Case::twins("VkAttachmentDescription-samples-08745")
        .setup(hdr_lacks_four_samples)
        .run(|gpu| begin(gpu, [4; 3]));
    Case::one("VkImageCreateInfo-samples-02258")
        .setup(hdr_lacks_four_samples)
        .run(|gpu| _ = gpu.create_target(&Target::new(HDR).samples(Samples::TYPE_4)));
}

#[test]
fn the_count_of_an_image_that_is_never_rendered_to_is_not_judged() {
    Case::one("VkImageCreateInfo-samples-02258")
        .setup(|it| _ = it.profile.set_sample_counts(HDR, Samples::TYPE_1))
        .run(|gpu| {
            let target = Target::new(HDR).samples(Samples::TYPE_4);
            gpu.create_target(
                &target.without_usage(gpu.pick(Usage::empty(), Usage::COLOR_ATTACHMENT)),
            );
        });
}

#[test]
fn depth_with_fewer_samples_is_one_finding() {
    Case::forms(
        "VkSubpassDescription-pDepthStencilAttachment-01418",
        "VkSubpassDescription2-multisampledRenderToSingleSampled-06872",
    )
    .run(|gpu| begin(gpu, [4, 4, gpu.pick(2, 4)]));
}

#[test]
fn depth_without_stencil_has_the_count_of_the_colors() {
    Case::dynamic("VkRenderingInfo-multisampledRenderToSingleSampled-06857").run(|gpu| {
        let depth =
            gpu.attachment(Target::new(DEPTH).samples(gpu.pick(Samples::TYPE_4, Samples::TYPE_1)));
        gpu.begin_rendering(&Rendering { depth: Some(depth), stencil: None, ..gpu.rendering() });
    });
}

fn hdr_lacks_four_samples(setup: &mut Setup) {
    setup
        .profile
        .set_sample_counts(HDR, Samples::TYPE_1 | setup.pick(Samples::TYPE_2, Samples::TYPE_4));
}

pub fn widen(p_next: &mut *const std::ffi::c_void, samples: Samples) {
    chain(
        p_next,
        vk::MultisampledRenderToSingleSampledInfoEXT::default()
            .multisampled_render_to_single_sampled_enable(true)
            .rasterization_samples(samples),
    );
}

/// Renders at `samples` to a first color that has that many, and to `second`.
fn widened(gpu: &Gpu, samples: Samples, second: Target, is_imageless: bool) {
    let first = match samples {
        Samples::TYPE_1 => Target::new(COLOR).with_flags(WIDENED),
        _ => Target::new(COLOR).samples(samples),
    };
    let targets = vec![first, second];
    if gpu.api == Api::Dynamic {
        let colors =
            targets.iter().map(|it| gpu.attachment(*it).store_op(StoreOp::DONT_CARE)).collect();
        let mut rendering = Rendering { colors, ..Rendering::default() };
        widen(&mut rendering.info.p_next, samples);
        gpu.begin_rendering(&rendering);
        return;
    }
    let attachments =
        targets.iter().map(|it| attachment(it.image.format).samples(it.image.samples)).collect();
    let mut subpass = Subpass { colors: vec![color(0), color(1)], ..Subpass::default() };
    widen(&mut subpass.p_next, samples);
    let scene = Scene {
        targets,
        ..Scene::of(Pass { attachments, subpasses: vec![subpass], ..Pass::default() })
    };
    gpu.begin(&if is_imageless { scene.imageless() } else { scene });
}

#[test]
fn multisampled_rendering_to_single_sampled() {
    let case = |object, dynamic| {
        Case::by_api(&[(Api::V2, object), (Api::Dynamic, dynamic)])
            .enable(Feature::multisampledRenderToSingleSampled)
    };
    let (good, four, one) = (
        Target::new(HDR).with_flags(WIDENED),
        Samples::TYPE_4,
        "VkMultisampledRenderToSingleSampledInfoEXT-rasterizationSamples-06878",
    );
    case(one, one).run(|gpu| widened(gpu, gpu.pick(Samples::TYPE_1, four), good, false));
    case("VkSubpassDescription2-pNext-06870", "VkRenderingInfo-imageView-06858").run(|gpu| {
        widened(gpu, four, Target::new(HDR).samples(gpu.pick(Samples::TYPE_2, four)), false)
    });
    for is_imageless in [false, true] {
        case("VkFramebufferCreateInfo-samples-06881", "VkRenderingInfo-imageView-06859")
            .run(|gpu| widened(gpu, four, gpu.pick(Target::new(HDR), good), is_imageless));
    }
    for (id, is_imageless) in [
        ("VkFramebufferCreateInfo-samples-07009", false),
        ("VkRenderPassAttachmentBeginInfo-pAttachments-07010", true),
    ] {
        case(id, "VkMultisampledRenderToSingleSampledInfoEXT-pNext-06880")
            .setup(hdr_lacks_four_samples)
            .run(|gpu| widened(gpu, four, good, is_imageless));
    }
}

#[test]
fn an_image_that_several_subpasses_widen_is_one_finding() {
    Case::v2("VkFramebufferCreateInfo-samples-06881")
        .enable(Feature::multisampledRenderToSingleSampled)
        .run(|gpu| {
            let mut subpass = Subpass { colors: vec![color(0)], ..Subpass::default() };
            widen(&mut subpass.p_next, Samples::TYPE_4);
            let mut scene = Scene::of(Pass {
                attachments: vec![attachment(COLOR)],
                subpasses: vec![subpass; 2],
                dependencies: vec![dependency(0, 1)],
                ..Pass::default()
            });
            scene.targets[0].image.flags = gpu.pick(Default::default(), WIDENED);
            gpu.build(&scene);
        });
}

#[test]
fn a_view_given_at_begin_may_have_one_sample_only_if_it_is_widened() {
    for (is_widened, broken, twin) in [(false, 1, 4), (true, 2, 1)] {
        Case::v2("VkRenderPassBeginInfo-framebuffer-09047")
            .enable(Feature::multisampledRenderToSingleSampled)
            .run(|gpu| {
                let mut subpass = Subpass { colors: vec![color(0)], ..Subpass::default() };
                if is_widened {
                    widen(&mut subpass.p_next, Samples::TYPE_4);
                }
                let attachments = vec![attachment(COLOR).samples(Samples::TYPE_4)];
                let mut scene =
                    Scene::of(Pass { attachments, subpasses: vec![subpass], ..Pass::default() });
                let samples = Samples::from_raw(gpu.pick(broken, twin));
                let flags = if samples == Samples::TYPE_1 { WIDENED } else { Default::default() };
                scene.targets[0] = scene.targets[0].samples(samples).with_flags(flags);
                gpu.begin(&scene.imageless());
            });
    }
}
