use crate::support::*;

#[test]
fn a_density_map() {
    let rows: [(_, fn(&mut Pass)); 4] = [
        ("02548", |it| it.subpasses[0].inputs = vec![input(3, Aspect::COLOR)]),
        ("02549", |it| it.set_density_map(3, Layout::SHADER_READ_ONLY_OPTIMAL)),
        ("02550", |it| it.attachments[3].load_op = LoadOp::CLEAR),
        ("02551", |it| it.attachments[3].store_op = StoreOp::STORE),
    ];
    for (number, mistake) in rows {
        Case::one(&format!(
            "VkRenderPassFragmentDensityMapCreateInfoEXT-fragmentDensityMapAttachment-{number}"
        ))
        .setup(for_rates)
        .run(|gpu| _ = gpu.create_pass(&gpu.spoil(Pass::with_density_map(), mistake)));
    }
    Case::forms(
        "VkRenderPassCreateInfo-fragmentDensityMapLayered-10828",
        "VkRenderPassCreateInfo2-fragmentDensityMapLayered-10829",
    )
    .enable_for_twin(Feature::fragmentDensityMapLayered)
    .run(|gpu| {
        _ = gpu.create_pass(&Pass {
            flags: newer::RENDER_PASS_CREATE_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE,
            ..Pass::forward()
        })
    });
}

#[test]
fn a_shading_rate_attachment() {
    let rows: [(_, fn(&mut Pass)); 5] = [
        ("VkRenderPassCreateInfo2-pAttachments-04585", |it| {
            it.subpasses[0].inputs = vec![input(3, Aspect::COLOR).layout(Layout::GENERAL)]
        }),
        ("VkRenderPassCreateInfo2-pAttachments-09387", |it| {
            it.attachments[3].load_op = LoadOp::CLEAR
        }),
        ("VkRenderPassCreateInfo2-pAttachments-04586", |it| it.attachments[3].format = COLOR),
        ("VkRenderPassCreateInfo2-flags-04521", |it| {
            it.flags = vk::RenderPassCreateFlags::TRANSFORM_QCOM
        }),
        ("VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-04524", |it| {
            it.subpasses[0].set_shading_rate(color(3), RATE_TEXEL)
        }),
    ];
    for (id, mistake) in rows {
        Case::v2(id)
            .setup(for_rates)
            .extension(Extension::VK_QCOM_render_pass_transform)
            .run(|gpu| _ = gpu.create_pass(&gpu.spoil(Pass::with_shading_rate(), mistake)));
    }
}

#[test]
fn the_texel_size_in_both_kinds_of_pass() {
    for (object, dynamic, broken, twin) in [
        ("04525", "06149", size(24, 16), size(32, 16)),
        ("04526", "06150", size(64, 32), size(32, 32)),
        ("04527", "06151", size(4, 8), size(8, 8)),
        ("04528", "06152", size(16, 24), size(16, 32)),
        ("04529", "06153", size(32, 64), size(32, 32)),
        ("04530", "06154", size(8, 4), size(8, 8)),
        ("04531", "06155", size(32, 8), size(16, 8)),
        ("04532", "06156", size(8, 32), size(8, 16)),
    ] {
        Case::v2(&format!(
            "VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-{object}"
        ))
        .setup(for_rates)
        .run(|gpu| {
            let mut pass = Pass::with_shading_rate();
            pass.subpasses[0]
                .set_shading_rate(reference(3, Layout::GENERAL), gpu.pick(broken, twin));
            gpu.create_pass(&pass);
        });
        Case::dynamic(&format!(
            "VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-{dynamic}"
        ))
        .setup(for_rates)
        .run(|gpu| {
            let mut rendering = gpu.rendering();
            rendering.add_shading_rate(
                gpu.create_target(&Target::new(RATE)).view,
                Layout::GENERAL,
                gpu.pick(broken, twin),
            );
            gpu.begin_rendering(&rendering);
        });
    }
}
