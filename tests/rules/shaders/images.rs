use Command::{vkCmdDispatch, vkCmdDispatchBase, vkCmdDispatchIndirect};

use super::*;

/// Runs a shader with `images`, all at one binding that has `view`, under the command of the case.
fn run(gpu: &Gpu, images: &[ImageUse], view: vk::ImageView) {
    let (set, layout) = gpu.set_of(Reach::Sample, view, Layout::GENERAL);
    let (command, code) = (gpu.command.unwrap_or(vkCmdDispatch), Code::using(images));
    let (commands, point, pipeline) = if command.is_draw() {
        let mut pipeline = Pipeline { fragment: code, ..gpu.pipeline() };
        pipeline.info.layout = layout;
        (gpu.primary().open(Opening::default()), GRAPHICS, gpu.create_pipeline(&pipeline))
    } else {
        (gpu.primary(), BindPoint::COMPUTE, gpu.compute_pipeline(layout, &code))
    };
    commands.bind_at(point, pipeline).bind_sets(point, layout, 0, &[set]).give(command);
}

fn sampled(scalar: Scalar) -> ImageUse {
    Reach::Sample.at(0, 0).of(scalar)
}

#[test]
fn a_variable_has_the_numeric_type_of_its_view() {
    use Scalar::*;
    Case::each(
        draws().chain([vkCmdDispatch, vkCmdDispatchIndirect, vkCmdDispatchBase]),
        "format-07753",
    )
    .run(|gpu| run(gpu, &[sampled(gpu.pick(Float, Unsigned))], fresh_view(gpu, Format::R32_UINT)));
    let case = || Case::v1("vkCmdDispatch-format-07753");
    case().run(|gpu| {
        run(gpu, &[sampled(gpu.pick(Unsigned, Signed))], fresh_view(gpu, Format::R32_SINT))
    });
    case().run(|gpu| {
        let image = gpu.create_target(&Target::new(DEPTH_STENCIL));
        run(
            gpu,
            &[sampled(Float)],
            aspect_of(gpu, &image, gpu.pick(Aspect::STENCIL, Aspect::DEPTH)),
        );
    });
}

#[test]
fn a_shader_may_state_the_sign_or_pick_among_aliases() {
    Case::valid(&[Api::V1]).run(|gpu| {
        let view = fresh_view(gpu, Format::R32_SINT);
        run(gpu, &[ImageUse { extends_sign: true, ..sampled(Scalar::Unsigned) }], view);
        run(gpu, &[sampled(Scalar::Float), sampled(Scalar::Signed)], view);
    });
}

#[test]
fn a_format_that_is_newer_than_the_layer_may_have_any_numeric_type() {
    Case::valid(&[Api::V1])
        .setup(|it| _ = it.extensions.insert("VK_EXT_future_formats".into()))
        .run(|gpu| {
            let mut target = Target::new(COLOR).with_flags(vk::ImageCreateFlags::MUTABLE_FORMAT);
            target.view.format = Format::from_raw(1_000_999_000);
            run(gpu, &[sampled(Scalar::Unsigned)], gpu.create_target(&target).view);
        });
}

#[test]
fn a_variable_is_multisampled_if_its_image_is() {
    for (ending, samples) in [("08725", Samples::TYPE_4), ("08726", Samples::TYPE_1)] {
        Case::v1(&format!("RuntimeSpirv-samples-{ending}")).run(|gpu| {
            let is_multisampled = (samples != Samples::TYPE_1) != gpu.is_broken;
            let view = gpu.create_target(&Target::new(HDR).samples(samples)).view;
            run(gpu, &[ImageUse { is_multisampled, ..sampled(Scalar::Float) }], view);
        });
    }
    // Rendering to single-sampled images excuses only an input attachment.
    Case::v1("RuntimeSpirv-samples-08726").enable(Feature::multisampledRenderToSingleSampled).run(
        |gpu| {
            let image = ImageUse { is_multisampled: gpu.is_broken, ..sampled(Scalar::Float) };
            run(gpu, &[image], fresh_view(gpu, HDR));
        },
    );
}

#[test]
fn a_shader_object_has_the_numeric_type_of_its_view() {
    Case::v1("vkCmdDispatch-format-07753").setup(for_dynamic_state).run(|gpu| {
        let code = Code::using([sampled(gpu.pick(Scalar::Float, Scalar::Unsigned))]);
        let shader = gpu.shader_object(ShaderStage::COMPUTE, &code, &[&set_layout_for(&code)]);
        let (commands, view) = (gpu.primary(), fresh_view(gpu, Format::R32_UINT));
        let bind: vk::PFN_vkCmdBindShadersEXT = gpu.function("vkCmdBindShadersEXT");
        unsafe { bind(commands.handle, 1, &ShaderStage::COMPUTE, &shader) };
        let (set, layout) = gpu.set_of(Reach::Sample, view, Layout::GENERAL);
        commands.bind_sets(BindPoint::COMPUTE, layout, 0, &[set]).dispatch();
    });
}
