use crate::support::*;

/// The one that the test driver reports, which is resolved to from `COLOR`.
const FORMAT: u64 = 1;

fn case(api: Api, id: &str, needs_color: bool) -> Case {
    let properties = vk::PhysicalDeviceExternalFormatResolvePropertiesANDROID::default();
    Case::by_api(&[(api, id)])
        .enable(Feature::externalFormatResolve)
        .extension(Extension::VK_ANDROID_external_memory_android_hardware_buffer)
        .setup(for_rates)
        .properties(properties.null_color_attachment_with_external_format_resolve(!needs_color))
}

fn ask_for_formats(gpu: &Gpu) {
    let ask: vk::PFN_vkGetAndroidHardwareBufferPropertiesANDROID =
        gpu.function("vkGetAndroidHardwareBufferPropertiesANDROID");
    assert_eq!(
        unsafe { ask(gpu.device.handle(), leak(0u64).cast(), &mut Default::default()) },
        vk::Result::SUCCESS
    );
}

pub fn target(external_format: u64) -> Target {
    let mut target = Target::new(Format::UNDEFINED);
    chain(
        &mut target.image.p_next,
        vk::ExternalFormatANDROID::default().external_format(external_format),
    );
    target
}

/// Color 0 is resolved to attachment 1.
pub fn pass(has_color: bool) -> Pass {
    let mut external = attachment(Format::UNDEFINED);
    chain(&mut external.p_next, vk::ExternalFormatANDROID::default().external_format(FORMAT));
    let subpass = Subpass {
        colors: vec![color(if has_color { 0 } else { UNUSED })],
        resolves: vec![color(1)],
        ..Subpass::default()
    };
    Pass {
        attachments: vec![attachment(COLOR), external],
        subpasses: vec![subpass],
        ..Pass::default()
    }
}

pub fn rendering(gpu: &Gpu, has_color: bool) -> Rendering {
    let color =
        if has_color { gpu.attachment(Target::new(COLOR)) } else { RenderingAttachment::default() };
    let color = color
        .resolve_mode(vk::ResolveModeFlags::EXTERNAL_FORMAT_DOWNSAMPLE_ANDROID)
        .resolve_image_layout(Layout::GENERAL);
    Rendering {
        colors: vec![color.resolve_image_view(gpu.create_target(&target(FORMAT)).view)],
        ..Rendering::default()
    }
}

#[test]
fn in_a_subpass() {
    let rows: [(_, _, fn(&mut Pass)); 9] = [
        ("VkAttachmentDescription2-format-09334", true, |it| {
            it.attachments[1].p_next = std::ptr::null()
        }),
        ("VkSubpassDescription2-nullColorAttachmentWithExternalFormatResolve-09336", true, |it| {
            *it = pass(false)
        }),
        ("VkSubpassDescription2-nullColorAttachmentWithExternalFormatResolve-09337", false, |it| {
            *it = pass(true)
        }),
        ("VkSubpassDescription2-externalFormatResolve-09344", true, |it| {
            it.subpasses[0].colors.push(color(UNUSED));
            it.subpasses[0].resolves.push(color(UNUSED));
        }),
        ("VkSubpassDescription2-externalFormatResolve-09345", true, |it| {
            it.attachments[0].samples = Samples::TYPE_4
        }),
        ("VkSubpassDescription2-externalFormatResolve-09346", true, |it| {
            it.subpasses[0].view_mask = 1
        }),
        ("VkSubpassDescription2-externalFormatResolve-09347", true, |it| {
            it.attachments.push(attachment(RATE));
            it.subpasses[0].set_shading_rate(reference(2, Layout::GENERAL), RATE_TEXEL);
        }),
        ("VkSubpassDescription2-externalFormatResolve-09348", false, |it| {
            it.subpasses[0].inputs = vec![input(1, Aspect::PLANE_1)]
        }),
        ("VkRenderPassCreateInfo2-pResolveAttachments-09331", true, |it| {
            it.attachments.push(Pass::with_density_map().attachments[3]);
            it.set_density_map(2, Layout::GENERAL);
        }),
    ];
    for (id, has_color, mistake) in rows {
        case(Api::V2, id, has_color)
            .run(|gpu| _ = gpu.create_pass(&gpu.spoil(pass(has_color), mistake)));
    }
    case(Api::V2, "VkSubpassDescription2-externalFormatResolve-09348", false).run(|gpu| {
        let mut pass = pass(false);
        pass.subpasses[0].inputs = vec![input(1, gpu.pick(Aspect::PLANE_0, Aspect::COLOR))];
        gpu.create_pass(&pass);
    });
}

#[test]
fn an_external_format_needs_the_feature() {
    case(Api::V2, "VkAttachmentDescription2-format-09332", true)
        .enable_for_twin(Feature::externalFormatResolve)
        .says("enable externalFormatResolve")
        .run(|gpu| {
            let mut pass = pass(true);
            pass.subpasses[0].resolves.clear();
            gpu.create_pass(&pass);
        });
}

#[test]
fn the_feature_lifts_no_rule_of_the_first_generation() {
    case(Api::V1, "VkSubpassDescription-pResolveAttachments-00850", true).run(|gpu| {
        gpu.create_pass(&gpu.spoil(Pass::multisampled(), |it| it.attachments[4].format = COLOR));
    });
}

#[test]
fn in_a_framebuffer() {
    let begin = |gpu: &Gpu, color, external, is_imageless| {
        ask_for_formats(gpu);
        let mut pass = pass(true);
        pass.attachments[0].format = color;
        let mut scene = Scene::of(pass);
        scene.targets[1] = target(external);
        gpu.begin(&if is_imageless { scene.imageless() } else { scene });
    };
    for (color, external, is_imageless) in [
        (
            "VkFramebufferCreateInfo-nullColorAttachmentWithExternalFormatResolve-09349",
            "VkFramebufferCreateInfo-pAttachments-09350",
            false,
        ),
        (
            "VkRenderPassBeginInfo-framebuffer-09353",
            "VkRenderPassBeginInfo-framebuffer-09354",
            true,
        ),
    ] {
        case(Api::V2, color, true)
            .run(|gpu| begin(gpu, gpu.pick(HDR, COLOR), FORMAT, is_imageless));
        case(Api::V2, external, true)
            .run(|gpu| begin(gpu, COLOR, gpu.pick(2, FORMAT), is_imageless));
    }
    Case::one("VkFramebufferAttachmentImageInfo-viewFormatCount-09536").run(|gpu| {
        let mut scene = Scene::of(Pass::forward()).imageless();
        scene.promises[1] =
            scene.promises[1].view_formats(leak_slice([HDR, gpu.pick(Format::UNDEFINED, COLOR)]));
        gpu.build(&scene);
    });
}

#[test]
fn in_a_dynamic_pass() {
    fn view(gpu: &Gpu, target: Target) -> vk::ImageView {
        gpu.create_target(&target).view
    }
    fn depth(gpu: &Gpu) -> Option<RenderingAttachment> {
        Some(
            gpu.attachment(Target::new(DEPTH_STENCIL))
                .resolve_mode(vk::ResolveModeFlags::EXTERNAL_FORMAT_DOWNSAMPLE_ANDROID),
        )
    }
    let rows: [(_, _, Mistake<Rendering>); 12] = [
        ("Info-pDepthAttachment-09318", true, |gpu, it| it.depth = depth(gpu)),
        ("Info-pStencilAttachment-09319", true, |gpu, it| it.stencil = depth(gpu)),
        ("Info-colorAttachmentCount-09320", true, |_, it| it.colors.push(Default::default())),
        ("Info-resolveMode-09321", true, |gpu, it| {
            it.add_density_map(view(gpu, Target::new(DENSITY)), Layout::GENERAL)
        }),
        ("Info-resolveMode-09322", true, |gpu, it| {
            it.add_shading_rate(view(gpu, Target::new(RATE)), Layout::GENERAL, RATE_TEXEL)
        }),
        ("AttachmentInfo-resolveMode-09324", true, |_, it| {
            it.colors[0].resolve_image_view = vk::ImageView::null()
        }),
        ("AttachmentInfo-nullColorAttachmentWithExternalFormatResolve-09325", false, |gpu, it| {
            it.colors[0].resolve_image_view = view(gpu, target(FORMAT).samples(Samples::TYPE_2))
        }),
        ("AttachmentInfo-resolveMode-09326", true, |gpu, it| {
            it.colors[0].resolve_image_view = view(gpu, Target::new(COLOR))
        }),
        ("AttachmentInfo-resolveMode-09327", true, |gpu, it| {
            it.colors[0].resolve_image_view = view(gpu, target(FORMAT).layers(2))
        }),
        ("AttachmentInfo-resolveMode-09328", false, |gpu, it| *it = rendering(gpu, true)),
        ("AttachmentInfo-resolveMode-09329", true, |gpu, it| *it = rendering(gpu, false)),
        ("AttachmentInfo-resolveMode-09330", true, |gpu, it| {
            it.colors[0].image_view = view(gpu, Target::new(HDR))
        }),
    ];
    for (id, has_color, mistake) in rows {
        case(Api::Dynamic, &format!("VkRendering{id}"), has_color).run(|gpu| {
            ask_for_formats(gpu);
            gpu.begin_rendering(&gpu.spoil(rendering(gpu, has_color), |it| mistake(gpu, it)));
        });
    }
    case(Api::Dynamic, "VkRenderingAttachmentInfo-externalFormatResolve-09323", true)
        .enable_for_twin(Feature::externalFormatResolve)
        .run(|gpu| _ = gpu.begin_rendering(&rendering(gpu, true)));
}

#[test]
fn with_tile_shading() {
    let tiled = |api, id| case(api, id, true).enable(Feature::tileShading);
    let create = |gpu: &Gpu| {
        _ = gpu.create_pass(&gpu.spoil(gpu.pick(pass(true), Pass::multisampled()), |it| {
            tile_shading(&mut it.p_next, 0)
        }))
    };
    tiled(Api::V2, "VkRenderPassCreateInfo2-pResolveAttachments-10650").run(create);
    tiled(Api::V1, "VkRenderPassCreateInfo-pResolveAttachments-10647")
        .also("VkAttachmentDescription-format-06698")
        .run(create);
    tiled(Api::Dynamic, "VkRenderingInfo-resolveMode-10644").run(|gpu| {
        _ = gpu.begin_rendering(
            &gpu.spoil(rendering(gpu, true), |it| tile_shading(&mut it.info.p_next, 0)),
        )
    });
}

#[test]
fn a_clear_of_one_plane() {
    case(Api::Dynamic, "vkCmdClearAttachments-aspectMask-09298", true).run(|gpu| {
        let aspect_mask = gpu.pick(Aspect::PLANE_1, Aspect::COLOR);
        crate::clears::clear(
            gpu.begin_rendering(&rendering(gpu, true)),
            (aspect_mask, 0),
            crate::clears::WHOLE,
        );
    });
}
