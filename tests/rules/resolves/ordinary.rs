use vk::ResolveModeFlags as Mode;

use crate::samples::widen;
use crate::support::*;

const SRGB: Format = Format::R8G8B8A8_SRGB;

fn of_depth(ending: &str) -> String {
    format!("VkSubpassDescriptionDepthStencilResolve-{ending}")
}

fn dynamic(ending: &str) -> Case {
    Case::dynamic(&format!("VkRenderingAttachmentInfo-{ending}"))
}

#[test]
fn color_resolves_of_a_subpass() {
    let rows: [(_, _, fn(&mut Pass)); 4] = [
        ("00849", "pResolveAttachments-03067", |it| it.attachments[4].samples = Samples::TYPE_4),
        ("00847", "externalFormatResolve-09335", |it| {
            it.subpasses[0].colors[1].attachment = UNUSED
        }),
        ("00850", "externalFormatResolve-09339", |it| it.attachments[4].format = COLOR),
        ("00848", "externalFormatResolve-09338", |it| {
            it.attachments.iter_mut().for_each(|it| it.samples = Samples::TYPE_1);
            it.subpasses[0].resolves[0].attachment = UNUSED;
        }),
    ];
    for (v1, v2, mistake) in rows {
        Case::forms(
            &format!("VkSubpassDescription-pResolveAttachments-{v1}"),
            &format!("VkSubpassDescription2-{v2}"),
        )
        .run(|gpu| _ = gpu.create_pass(&gpu.spoil(Pass::multisampled(), mistake)));
    }
}

#[test]
fn the_depth_resolve_of_a_subpass() {
    let rows: [(_, fn(&mut Pass)); 6] = [
        ("03177", |it| it.subpasses[0].depth = None),
        ("03179", |it| {
            (it.attachments[2].samples, it.subpasses[0].colors, it.subpasses[0].resolves) =
                (Samples::TYPE_1, vec![], vec![])
        }),
        ("03180", |it| it.attachments[5].samples = Samples::TYPE_4),
        ("02651", |it| it.attachments[5].format = COLOR),
        ("03181", |it| it.attachments[5].format = Format::D32_SFLOAT_S8_UINT),
        ("03182", |it| it.attachments[2].format = Format::X8_D24_UNORM_PACK32),
    ];
    for (number, mistake) in rows {
        Case::v2(&of_depth(&format!("pDepthStencilResolveAttachment-{number}"))).run(|gpu| {
            _ = gpu.create_pass(&gpu.spoil(Pass::with_depth_resolve([SAMPLE_ZERO; 2]), mistake))
        });
    }
}

/// Single-sampled depth that is rendered at four samples.
fn implied(modes: Option<[Mode; 2]>) -> Pass {
    let mut pass = Pass::forward();
    widen(&mut pass.subpasses[0].p_next, Samples::TYPE_4);
    modes.inspect(|modes| pass.subpasses[0].resolve_depth(None, *modes));
    pass
}

#[test]
fn depth_and_stencil_modes() {
    let (none, zero, min) = (Mode::NONE, SAMPLE_ZERO, Mode::MIN);
    for (explicit, of_implied, dynamic, [independent, or_none], broken, twin) in [
        ("pDepthStencilResolveAttachment-03178", "06873", "", [true; 2], [none; 2], [none, zero]),
        (
            "depthResolveMode-03183",
            "06874",
            "pDepthAttachment-06102",
            [true; 2],
            [Mode::MAX, zero],
            [min, zero],
        ),
        (
            "stencilResolveMode-03184",
            "06875",
            "pStencilAttachment-06103",
            [true; 2],
            [zero, Mode::AVERAGE],
            [zero, Mode::MAX],
        ),
        (
            "pDepthStencilResolveAttachment-03185",
            "06876",
            "pDepthAttachment-06104",
            [false; 2],
            [zero, none],
            [min; 2],
        ),
        (
            "pDepthStencilResolveAttachment-03186",
            "06877",
            "pDepthAttachment-06105",
            [false, true],
            [zero, min],
            [none, min],
        ),
    ] {
        let device = move |it: &mut Setup| {
            (it.profile.independent_resolve, it.profile.independent_resolve_none) =
                (independent, or_none);
            it.profile.supported_depth_resolve_modes = zero | min;
            it.enable(Feature::multisampledRenderToSingleSampled);
        };
        Case::v2(&of_depth(explicit))
            .setup(device)
            .run(|gpu| _ = gpu.create_pass(&Pass::with_depth_resolve(gpu.pick(broken, twin))));
        Case::v2(&of_depth(&format!("pNext-{of_implied}")))
            .setup(device)
            .run(|gpu| _ = gpu.create_pass(&implied(Some(gpu.pick(broken, twin)))));
        if !dynamic.is_empty() {
            Case::dynamic(&format!("VkRenderingInfo-{dynamic}")).setup(device).run(|gpu| {
                let mut rendering = gpu.resolving(|it| it);
                rendering
                    .all()
                    .skip(2)
                    .zip(gpu.pick(broken, twin))
                    .for_each(|(it, mode)| it.resolve_mode = mode);
                gpu.begin_rendering(&rendering);
            });
        }
    }
    Case::v2("VkSubpassDescription2-pNext-06871")
        .enable(Feature::multisampledRenderToSingleSampled)
        .run(|gpu| _ = gpu.create_pass(&implied(gpu.pick(None, Some([zero; 2])))));
}

#[test]
fn resolves_of_a_dynamic_pass() {
    let rows: [(_, Mistake<RenderingAttachment>); 5] = [
        ("imageView-06129", |_, it| it.resolve_mode = SAMPLE_ZERO),
        ("imageView-06861", |gpu, it| it.image_view = gpu.create_target(&Target::new(HDR)).view),
        ("imageView-06862", |_, it| it.resolve_image_view = vk::ImageView::null()),
        ("imageView-06864", |gpu, it| {
            it.resolve_image_view =
                gpu.create_target(&Target::new(HDR).samples(Samples::TYPE_4)).view
        }),
        ("imageView-06865", |gpu, it| {
            it.resolve_image_view = gpu.create_target(&Target::new(COLOR)).view
        }),
    ];
    for (id, mistake) in rows {
        dynamic(id).run(|gpu| {
            _ = gpu.begin_rendering(
                &gpu.spoil(gpu.resolving(|it| it), |it| mistake(gpu, it.only(Aspect::COLOR))),
            )
        });
    }
    dynamic("imageView-06130").run(|gpu| {
        _ = gpu.begin_rendering(&resolving(
            gpu,
            Format::R32_UINT,
            gpu.pick(Mode::AVERAGE, SAMPLE_ZERO),
        ))
    });
    Case::dynamic("VkRenderingInfo-pDepthAttachment-06086").run(|gpu| {
        _ = gpu.begin_rendering(&gpu.spoil(gpu.resolving(|it| it), |it| {
            it.stencil.as_mut().unwrap().resolve_image_view =
                gpu.create_target(&Target::new(DEPTH_STENCIL)).view;
        }))
    });
}

#[test]
fn stencil_alone_may_be_resolved() {
    Case::valid(&[Api::Dynamic]).enable(Feature::multisampledRenderToSingleSampled).run(|gpu| {
        let mut rendering = gpu.resolving(|it| it);
        rendering.depth.as_mut().unwrap().resolve_mode = Mode::NONE;
        gpu.begin_rendering(&rendering);
        widen(&mut rendering.info.p_next, Samples::TYPE_4);
        gpu.begin_rendering(&rendering);
    });
}

#[test]
fn the_modes_of_colors_do_not_apply_to_a_depth_view_among_them() {
    Case::dynamic("VkRenderingInfo-colorAttachmentCount-06087")
        .also("VkRenderingInfo-colorAttachmentCount-09476")
        .run(|gpu| {
            let mut rendering = resolving(gpu, gpu.pick(DEPTH, Format::R32_UINT), SAMPLE_ZERO);
            let color = &mut rendering.colors[1];
            (color.image_layout, color.resolve_image_layout) = (Layout::GENERAL, Layout::GENERAL);
            gpu.begin_rendering(&rendering);
        });
}

fn resolving(gpu: &Gpu, format: Format, mode: Mode) -> Rendering {
    let [source, target] = [Samples::TYPE_4, Samples::TYPE_1]
        .map(|it| gpu.attachment(Target::new(format).samples(it)));
    let color = source
        .resolve_mode(mode)
        .resolve_image_view(target.image_view)
        .resolve_image_layout(target.image_layout);
    Rendering { colors: vec![Default::default(), color], ..Rendering::default() }
}

#[test]
fn implied_resolves_of_a_dynamic_pass() {
    let mistakes: [(_, Mistake<RenderingAttachment>); 2] = [
        ("None-12256", |_, it| it.resolve_mode = Mode::NONE),
        ("imageView-06863", |gpu, it| {
            it.resolve_image_view = gpu.create_target(&Target::new(COLOR)).view
        }),
    ];
    for (id, mistake) in mistakes {
        dynamic(id).enable(Feature::multisampledRenderToSingleSampled).run(|gpu| {
            let color = gpu.attachment(
                Target::new(COLOR)
                    .with_flags(vk::ImageCreateFlags::MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_EXT),
            );
            let color = gpu.spoil(
                color.resolve_mode(Mode::AVERAGE).resolve_image_layout(Layout::GENERAL),
                |it| mistake(gpu, it),
            );
            let mut rendering = Rendering { colors: vec![color], ..Rendering::default() };
            widen(&mut rendering.info.p_next, Samples::TYPE_4);
            gpu.begin_rendering(&rendering);
        });
    }
}

#[test]
fn transfer_function_flags() {
    const SKIP: u32 = 2;
    const BOTH: u32 = 6;
    let control = |it: &mut Setup, has_control: bool| {
        let resolve_srgb_format_supports_transfer_function_control = has_control.into();
        it.properties(newer::PhysicalDeviceMaintenance10PropertiesKHR {
            resolve_srgb_format_supports_transfer_function_control,
            ..Default::default()
        });
    };
    let able = |case: Case| case.enable(Feature::maintenance10).setup(move |it| control(it, true));
    let object = |number| able(Case::twins(&format!("VkAttachmentDescription-flags-{number}")));
    let flagged =
        |number| able(Case::dynamic(&format!("VkRenderingAttachmentFlagsInfoKHR-flags-{number}")));
    let begin = |gpu: &Gpu, flags, format, is_target: bool| {
        if gpu.api == Api::Dynamic {
            let mut rendering =
                resolving(gpu, format, if is_target { Mode::AVERAGE } else { Mode::NONE });
            let flags = newer::RenderingAttachmentFlagsKHR::from_raw(flags);
            chain(
                &mut rendering.colors[1].p_next,
                newer::RenderingAttachmentFlagsInfoKHR { flags, ..Default::default() },
            );
            gpu.begin_rendering(&rendering);
            return;
        }
        let mut pass = Pass::multisampled();
        (pass.attachments[1].format, pass.attachments[4].format) = (format, format);
        pass.attachments[if is_target { 4 } else { 1 }].flags =
            vk::AttachmentDescriptionFlags::from_raw(flags);
        gpu.create_pass(&pass);
    };
    for [both, uncontrolled, linear, misplaced] in [
        ["11773", "11774", "11776", "11777"].map(object),
        [
            flagged("11756"),
            flagged("11757"),
            able(dynamic("pNext-11752")),
            able(dynamic("pNext-11753")),
        ],
    ] {
        both.run(|gpu| begin(gpu, gpu.pick(BOTH, SKIP), SRGB, true));
        uncontrolled
            .setup(move |it| control(it, !it.is_broken))
            .run(|gpu| begin(gpu, SKIP, SRGB, true));
        linear.run(|gpu| begin(gpu, SKIP, gpu.pick(COLOR, SRGB), true));
        misplaced.run(|gpu| begin(gpu, SKIP, SRGB, !gpu.is_broken));
    }
    object("11775").enable_for_twin(Feature::maintenance10).run(|gpu| begin(gpu, SKIP, SRGB, true));
    // Flags that mean nothing are not looked into.
    flagged("parameter").run(|gpu| begin(gpu, gpu.pick(SKIP | 1 << 30, 0), COLOR, false));
}
