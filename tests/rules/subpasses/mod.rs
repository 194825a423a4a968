use vk::FormatFeatureFlags2 as Features;

use crate::support::*;

fn forms(v1: &str, v2: &str) -> Case {
    Case::forms(&format!("VkSubpassDescription-{v1}"), &format!("VkSubpassDescription2-{v2}"))
}

/// Its subpass 0 has every ordinary role: input 5, colors 0 and 1, resolves 3 and 4, and depth 2.
fn full() -> Pass {
    let mut pass = Pass::multisampled();
    pass.attachments.push(attachment(Format::R32_SFLOAT));
    pass.subpasses[0].inputs = vec![input(5, Aspect::COLOR)];
    pass
}

fn spoil(base: fn() -> Pass, mistake: impl Fn(&mut Pass)) -> impl Fn(&Gpu) {
    move |gpu| _ = gpu.create_pass(&gpu.spoil(base(), &mistake))
}

#[test]
fn an_index_out_of_range_is_one_finding() {
    let mistakes: [fn(&mut Subpass); 5] = [
        |it| it.inputs[0].attachment = 6,
        |it| it.colors[1].attachment = 6,
        |it| it.resolves[1].attachment = 6,
        |it| it.depth = Some(depth(UNUSED - 1)),
        |it| it.preserved = vec![6],
    ];
    for mistake in mistakes {
        Case::forms(
            "VkRenderPassCreateInfo-attachment-00834",
            "VkRenderPassCreateInfo2-attachment-03051",
        )
        .run(spoil(full, move |it| mistake(&mut it.subpasses[0])));
    }
    Case::v2("VkRenderPassCreateInfo2-pSubpasses-06473")
        .run(spoil(|| Pass::with_depth_resolve([SAMPLE_ZERO; 2]), |it| it.attachments.truncate(5)));
    Case::forms(
        "VkRenderPassCreateInfo-fragmentDensityMapAttachment-06471",
        "VkRenderPassCreateInfo2-fragmentDensityMapAttachment-06472",
    )
    .setup(for_rates)
    .run(spoil(Pass::with_density_map, |it| it.attachments.truncate(3)));
    Case::v2("PASSLINT-shading-rate-attachment-out-of-range")
        .setup(for_rates)
        .run(spoil(Pass::with_shading_rate, |it| it.attachments.truncate(3)));
}

#[test]
fn unused_in_every_reference_is_valid() {
    Case::valid(OBJECT_APIS).setup(for_rates).run(|gpu| {
        let (mut pass, unused) = (Pass::deferred(), reference(UNUSED, Layout::UNDEFINED));
        let last = &mut pass.subpasses[1];
        last.inputs.push(unused);
        last.colors.push(unused);
        (last.resolves, last.depth) = (vec![unused; 2], Some(unused));
        last.set_shading_rate(unused, size(0, 0));
        last.resolve_depth(Some(unused), [SAMPLE_ZERO; 2]);
        pass.set_density_map(UNUSED, Layout::UNDEFINED);
        gpu.begin(&Scene::of(pass)).next_subpass().end_pass().submit();
    });
}

#[test]
fn a_format_does_not_suit_its_role() {
    let without = |format, features| {
        move |it: &mut Setup| {
            _ = it.profile.remove_format_features(format, it.pick(features, Features::empty()))
        }
    };
    let rendered = Features::COLOR_ATTACHMENT;
    let color = || forms("pColorAttachments-02648", "pColorAttachments-02898");
    for (case, format, features) in [
        (forms("pInputAttachments-02647", "pInputAttachments-02897"), Format::R32_SFLOAT, rendered),
        (
            forms("pResolveAttachments-02649", "pResolveAttachments-09343").and(color()),
            HDR,
            rendered,
        ),
        (
            forms("pDepthStencilAttachment-02650", "pDepthStencilAttachment-02900"),
            DEPTH_STENCIL,
            Features::DEPTH_STENCIL_ATTACHMENT,
        ),
    ] {
        case.setup(without(format, features)).run(|gpu| _ = gpu.create_pass(&full()));
    }
    color().setup(without(HDR, rendered)).run(|gpu| _ = gpu.create_pass(&Pass::forward()));
}

#[test]
fn a_linear_image_has_a_format_that_can_not_be_linear() {
    for (v1, v2, index) in [("06496", "06499", 5), ("06497", "06500", 1), ("06498", "06501", 4)] {
        forms(&format!("linearColorAttachment-{v1}"), &format!("linearColorAttachment-{v2}"))
            .enable(Feature::linearColorAttachment)
            .setup(move |it| {
                _ = it.profile.remove_format_features(
                    full().attachments[index].format,
                    Features::LINEAR_COLOR_ATTACHMENT_NV,
                )
            })
            .run(|gpu| {
                _ = gpu.begin(&gpu.spoil(Scene::of(full()), |it| {
                    it.targets[index].image.tiling = vk::ImageTiling::LINEAR
                }))
            });
    }
}

#[test]
fn more_than_the_device_allows() {
    Case::twins("VkSubpassDescription-inputAttachmentCount-12293")
        .setup(|it| it.profile.limits.max_per_stage_descriptor_input_attachments = it.pick(2, 3))
        .run(|gpu| _ = gpu.create_pass(&Pass::deferred()));
    Case::twins("VkSubpassDescription-colorAttachmentCount-00845")
        .setup(|it| it.profile.limits.max_color_attachments = it.pick(2, 3))
        .run(|gpu| _ = gpu.create_pass(&Pass::deferred()));
    forms("pipelineBindPoint-04952", "pipelineBindPoint-04953")
        .run(spoil(full, |it| it.subpasses[0].bind_point = vk::PipelineBindPoint::COMPUTE));
}

#[test]
fn the_device_can_not_render() {
    let scene = || Scene::of(Pass::forward());
    Case::forms("vkCreateRenderPass-device-10000", "vkCreateRenderPass2-device-10001")
        .also("vkCreateFramebuffer-device-10002")
        .setup(|it| {
            it.profile.queue_families = it.profile.queue_families[it.pick(1..3, 0..3)].to_vec()
        })
        .run(|gpu| _ = gpu.build(&scene()));
    Case::one("vkCreateFramebuffer-device-queuecount")
        .setup(|it| it.queue_families = Some(it.pick(vec![], vec![0])))
        .run(|gpu| _ = gpu.build(&scene()));
}

#[test]
fn what_is_preserved() {
    Case::forms("VkSubpassDescription-attachment-00853", "VkSubpassDescription2-attachment-03073")
        .run(|gpu| {
            let mut pass = Pass::deferred();
            pass.subpasses[1].preserved = vec![gpu.pick(UNUSED, 4)];
            gpu.create_pass(&pass);
        });
    forms("pPreserveAttachments-00854", "pPreserveAttachments-03074").run(|gpu| {
        let mut pass = Pass::deferred();
        pass.subpasses[1].preserved = vec![gpu.pick(2, 4)];
        gpu.create_pass(&pass);
    });
    // Subpass 1 does not have it, and subpass 2 can't hand it to itself.
    for source in [1, 2] {
        Case::forms("VkRenderPassCreateInfo-None-10915", "VkRenderPassCreateInfo2-None-10916").run(
            |gpu| {
                let mut pass = Pass::deferred();
                pass.subpasses.push(Subpass { preserved: vec![4], ..Subpass::default() });
                pass.dependencies.push(dependency(gpu.pick(source, 0), 2));
                gpu.create_pass(&pass);
            },
        );
    }
}

#[test]
fn one_attachment_twice_in_a_subpass() {
    forms("layout-02519", "layout-02528").run(|gpu| {
        let mut pass = Pass::forward();
        pass.subpasses[0].inputs = vec![input(1, Aspect::COLOR).layout(Layout::GENERAL)];
        pass.subpasses[0].colors[1].layout =
            gpu.pick(Layout::COLOR_ATTACHMENT_OPTIMAL, Layout::GENERAL);
        gpu.create_pass(&pass);
    });
    // Only the aspect that is read counts.
    Case::v2("VkSubpassDescription2-layout-02528").run(|gpu| {
        let mut pass = Pass::forward();
        pass.subpasses[0].inputs = vec![
            input(2, gpu.pick(Aspect::STENCIL, Aspect::DEPTH))
                .layout(Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL),
        ];
        pass.subpasses[0].depth =
            Some(reference(2, Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL));
        gpu.create_pass(&pass);
    });
    Case::v2("VkSubpassDescription2-layout-02528").says("stencilLayout").run(|gpu| {
        let (mut pass, mut tested) = (Pass::forward(), reference(2, Layout::GENERAL));
        pass.subpasses[0].inputs = vec![tested.aspect_mask(Aspect::STENCIL)];
        let layout = gpu.pick(Layout::STENCIL_READ_ONLY_OPTIMAL, Layout::GENERAL);
        chain(
            &mut tested.p_next,
            vk::AttachmentReferenceStencilLayout::default().stencil_layout(layout),
        );
        pass.subpasses[0].depth = Some(tested);
        gpu.create_pass(&pass);
    });
    forms("pDepthStencilAttachment-04438", "pDepthStencilAttachment-04440")
        .and(forms("pDepthStencilAttachment-02650", "pDepthStencilAttachment-02900"))
        .run(spoil(Pass::forward, |it| {
            it.subpasses[0].colors[1].layout = Layout::GENERAL;
            it.subpasses[0].depth = Some(reference(1, Layout::GENERAL));
        }));
}

/// Input 2 of subpass 1 is read through `aspects`, as each generation says that.
fn read_through(gpu: &Gpu, (subpass, input_attachment_index): (u32, u32), aspect_mask: Aspect) {
    let mut pass = Pass::deferred();
    pass.subpasses[1].inputs[2].aspect_mask = aspect_mask;
    if gpu.api == Api::V1 {
        let references = leak_slice([vk::InputAttachmentAspectReference {
            subpass,
            input_attachment_index,
            aspect_mask,
        }]);
        chain(
            &mut pass.p_next,
            vk::RenderPassInputAttachmentAspectCreateInfo::default().aspect_references(references),
        );
    }
    gpu.create_pass(&pass);
}

#[test]
fn input_aspects() {
    let chained = |v1, v2| {
        Case::forms(
            &format!("VkInputAttachmentAspectReference-aspectMask-{v1}"),
            &format!("VkSubpassDescription2-attachment-{v2}"),
        )
    };
    for (case, aspects) in [
        (
            Case::forms(
                "VkRenderPassCreateInfo-pNext-01963",
                "VkRenderPassCreateInfo2-attachment-02525",
            ),
            Aspect::DEPTH,
        ),
        (chained("01964", "02801"), Aspect::METADATA),
        (chained("02250", "04563"), Aspect::MEMORY_PLANE_2_EXT),
        (chained("parameter", "02799"), Aspect::from_raw(1 << 30)),
        (chained("requiredbitmask", "02800"), Aspect::empty()),
    ] {
        case.extension(Extension::VK_EXT_image_drm_format_modifier)
            .run(|gpu| read_through(gpu, (1, 2), gpu.pick(aspects, Aspect::COLOR)));
    }
    for absent in [Aspect::STENCIL, Aspect::PLANE_0, Aspect::PLANE_1, Aspect::PLANE_2] {
        Case::forms(
            "VkRenderPassCreateInfo-pNext-01963",
            "VkRenderPassCreateInfo2-attachment-02525",
        )
        .run(|gpu| read_through(gpu, (1, 2), gpu.pick(absent, Aspect::COLOR)));
    }
    Case::v1("VkRenderPassCreateInfo-pNext-01926")
        .run(|gpu| read_through(gpu, (gpu.pick(2, 1), 2), Aspect::COLOR));
    Case::v1("VkRenderPassCreateInfo-pNext-01927")
        .run(|gpu| read_through(gpu, (1, gpu.pick(3, 2)), Aspect::COLOR));
}

#[test]
fn an_input_in_a_pass_that_can_be_rotated() {
    Case::v1("VkSubpassDescription-pInputAttachments-02868")
        .extension(Extension::VK_QCOM_render_pass_transform)
        .run(spoil(full, |it| it.flags = vk::RenderPassCreateFlags::TRANSFORM_QCOM));
}
