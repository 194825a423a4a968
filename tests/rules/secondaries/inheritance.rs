use vk::FormatFeatureFlags2 as Features;

use super::{Inherited, continuing};
use crate::support::*;

#[test]
fn a_pass_object() {
    let rows: [(_, Mistake<vk::CommandBufferInheritanceInfo>); 4] = [
        ("06000", |gpu, it| unsafe { gpu.device.destroy_render_pass(it.render_pass, None) }),
        ("06001", |_, it| it.subpass = 1),
        ("00055", |gpu, it| it.framebuffer = gpu.build(&Scene::of(Pass::deferred())).framebuffer),
        ("00055", |gpu, it| unsafe { gpu.device.destroy_framebuffer(it.framebuffer, None) }),
    ];
    for (number, mistake) in rows {
        Case::one(&format!("VkCommandBufferBeginInfo-flags-{number}")).run(|gpu| {
            let framebuffer = gpu.build(&Scene::of(Pass::forward())).framebuffer;
            continuing(gpu, |it| {
                it.info = gpu.spoil(it.info.framebuffer(framebuffer), |it| mistake(gpu, it))
            });
        });
    }
}

#[test]
fn no_pass_at_all() {
    Case::dynamic("VkCommandBufferBeginInfo-flags-09240")
        .enable_for_twin(Feature::dynamicRendering)
        .run(|gpu| _ = continuing(gpu, |_| ()));
    Case::dynamic("VkCommandBufferBeginInfo-flags-06002")
        .run(|gpu| _ = gpu.secondary(gpu.pick(Some(Default::default()), None)));
}

#[test]
fn a_primary_ignores_its_inheritance() {
    Case::valid(&[Api::V1]).run(|gpu| {
        let info = vk::CommandBufferBeginInfo { p_inheritance_info: wild(), ..Default::default() };
        gpu.allocate_commands(vk::CommandBufferLevel::PRIMARY, 0)
            .start(&info.flags(vk::CommandBufferUsageFlags::RENDER_PASS_CONTINUE))
            .submit();
    });
}

#[test]
fn a_dynamic_pass() {
    const LACKING: Format = Format::D16_UNORM_S8_UINT;
    fn formats(it: &mut Inherited, depth: Format, stencil: Format) {
        it.rendering =
            it.rendering.depth_attachment_format(depth).stencil_attachment_format(stencil);
    }
    let rows: [(_, fn(&mut Inherited)); 10] = [
        ("colorAttachmentCount-06004", |it| it.rendering.rasterization_samples = Samples::empty()),
        ("variableMultisampleRate-06005", |it| {
            (it.colors, it.rendering.rasterization_samples) = (vec![], Samples::from_raw(3))
        }),
        ("pColorAttachmentFormats-06492", |it| it.colors[1] = DEPTH),
        ("depthAttachmentFormat-06540", |it| formats(it, STENCIL, STENCIL)),
        ("stencilAttachmentFormat-06541", |it| formats(it, DEPTH, DEPTH)),
        ("depthAttachmentFormat-06007", |it| formats(it, LACKING, Format::UNDEFINED)),
        ("stencilAttachmentFormat-06199", |it| formats(it, Format::UNDEFINED, LACKING)),
        ("depthAttachmentFormat-06200", |it| formats(it, DEPTH, STENCIL)),
        ("viewMask-06009", |it| it.rendering.view_mask = 1 << 8),
        ("multiview-06008", |it| it.rendering.view_mask = 1),
    ];
    for (ending, mistake) in rows {
        Case::dynamic(&format!("VkCommandBufferInheritanceRenderingInfo-{ending}"))
            .setup(move |it| {
                it.profile.remove_format_features(LACKING, Features::DEPTH_STENCIL_ATTACHMENT);
                it.features.retain(|feature| !ending.starts_with(feature.name()));
            })
            .run(|gpu| _ = continuing(gpu, |it| _ = gpu.spoil(it, |it| mistake(it))));
    }
}

#[test]
fn a_format_that_renders_only_in_linear_tiling_needs_the_feature_to_be_inherited() {
    Case::dynamic("VkCommandBufferInheritanceRenderingInfo-pColorAttachmentFormats-06492")
        .enable_for_twin(Feature::linearColorAttachment)
        .setup(|it| {
            let linear = Features::LINEAR_COLOR_ATTACHMENT_NV;
            it.profile.set_format_features(HDR, linear, Features::SAMPLED_IMAGE);
        })
        .run(|gpu| {
            // A pipeline may declare it either way.
            gpu.create_pipeline(&gpu.pipeline());
            continuing(gpu, |_| ());
        });
}
