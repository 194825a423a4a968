use super::*;
use crate::samples::widen;

const SAMPLES: Dynamic = Dynamic::RASTERIZATION_SAMPLES_EXT;

#[test]
fn a_dynamic_count_is_that_of_the_attachments() {
    let count = |gpu: &Gpu| gpu.pick(Samples::TYPE_4, Samples::TYPE_1);
    each(Api::V1, "None-08644").says("color attachment 0 has VK_SAMPLE_COUNT_1_BIT").run(|gpu| {
        open(gpu).bind(&gpu.pipeline().with_dynamic(&[SAMPLES])).set_samples(count(gpu)).draw();
    });
    let with_shaders = |commands: Commands| {
        let gpu = commands.gpu;
        commands
            .bind_objects(gpu.idle_fragment_shader())
            .set_idle_colors()
            .set_samples(count(gpu))
            .draw();
    };
    with_objects("None-08644").run(|gpu| with_shaders(open(gpu)));
    with_objects("None-08644").run(|gpu| with_shaders(continuing(gpu, |_| ())));
    with_objects("None-08644")
        .setup(|it| {
            _ = (!it.is_broken).then(|| it.extension(Extension::VK_NV_framebuffer_mixed_samples))
        })
        .run(|gpu| {
            _ = open(gpu).bind_objects(vk::ShaderEXT::null()).set_samples(Samples::TYPE_4).draw()
        });
}

#[test]
fn a_dynamic_count_without_attachments() {
    let draw = |gpu: &Gpu| {
        let (commands, pipeline) = begin_scene(gpu, &Scene::of(bare_pass()));
        let samples = gpu.pick(Samples::TYPE_16, Samples::TYPE_4);
        commands.bind(&pipeline.with_dynamic(&[SAMPLES])).set_samples(samples).draw();
    };
    each(Api::V2, "rasterizationSamples-07471").run(draw);
    plain("rasterizationSamples-07471").run(draw);
    Case::one("vkCmdDraw-rasterizationSamples-07471")
        .enable_for_twin(Feature::variableMultisampleRate)
        .run(|gpu| {
            let (commands, pipeline) = begin_scene(gpu, &Scene::of(bare_pass()));
            commands.bind(&pipeline.with_dynamic(&[SAMPLES])).set_samples(Samples::TYPE_2);
            commands.set_samples(Samples::TYPE_1).draw().set_samples(Samples::TYPE_4).draw();
        });
}

#[test]
fn the_counts_without_attachments_do_not_limit_a_pass_that_has_some() {
    plain("rasterizationSamples-07471")
        .setup(|it| it.profile.limits.framebuffer_no_attachments_sample_counts = Samples::TYPE_1)
        .run(|gpu| {
            let (commands, pipeline) =
                begin_scene(gpu, &Scene::of(gpu.pick(bare_pass(), Pass::multisampled())));
            commands.bind(&pipeline.with_dynamic(&[SAMPLES])).set_samples(Samples::TYPE_4).draw();
        });
}

#[test]
fn single_sampled_views_are_rendered_at_the_promised_count() {
    let feature = Feature::multisampledRenderToSingleSampled;
    fn begin(gpu: &Gpu) -> (Commands<'_>, Pipeline) {
        let flags = vk::ImageCreateFlags::MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_EXT;
        let mut scene = Scene::of(Pass::forward());
        scene.pass.subpasses[0].depth = None;
        scene.targets.iter_mut().for_each(|it| *it = it.with_flags(flags));
        if gpu.api != Api::Dynamic {
            widen(&mut scene.pass.subpasses[0].p_next, Samples::TYPE_4);
            return begin_scene(gpu, &scene);
        }
        let colors = scene.targets[..2]
            .iter()
            .map(|it| gpu.attachment(*it).store_op(StoreOp::DONT_CARE))
            .collect();
        let mut rendering = Rendering { colors, ..Rendering::default() };
        widen(&mut rendering.info.p_next, Samples::TYPE_4);
        (gpu.begin_rendering(&rendering), Pipeline::default())
    }
    let count = |gpu: &Gpu| gpu.pick(Samples::TYPE_1, Samples::TYPE_4);
    let draw_static = |gpu: &Gpu| {
        let (commands, mut pipeline) = begin(gpu);
        pipeline.multisample.rasterization_samples = count(gpu);
        commands.bind(&pipeline).draw();
    };
    each(Api::Dynamic, "pNext-07935").enable(feature).run(draw_static);
    Case::v2("VkGraphicsPipelineCreateInfo-renderPass-06854").enable(feature).run(draw_static);
    for case in [each(Api::V2, "None-09211"), with_objects("None-09211")] {
        case.enable(feature).run(|gpu| {
            let (commands, pipeline) = begin(gpu);
            commands.bind(&pipeline.with_dynamic(&[SAMPLES])).set_samples(count(gpu)).draw();
        });
    }
}

#[test]
fn custom_locations_need_a_depth_image_that_was_made_for_them() {
    fn begin(gpu: &Gpu) -> (Commands<'_>, Pipeline) {
        let mut scene = Scene::of(Pass::forward());
        let flag = vk::ImageCreateFlags::SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_EXT;
        scene.targets[2].image.flags = gpu.pick(Default::default(), flag);
        let (commands, mut pipeline) = begin_scene(gpu, &scene);
        let state = vk::PipelineSampleLocationsStateCreateInfoEXT::default();
        chain(&mut pipeline.multisample.p_next, state.sample_locations_enable(true));
        (commands, pipeline)
    }
    for case in [each(Api::V1, "sampleLocationsEnable-02689"), plain("sampleLocationsEnable-02689")]
    {
        case.extension(Extension::VK_EXT_sample_locations).run(|gpu| {
            let (commands, pipeline) = begin(gpu);
            commands.bind(&pipeline).draw();
        });
    }
    each(Api::Dynamic, "sampleLocationsEnable-07484")
        .extension(Extension::VK_EXT_sample_locations)
        .run(|gpu| {
            let (commands, pipeline) = begin(gpu);
            commands.bind(&pipeline.with_dynamic(&[Dynamic::SAMPLE_LOCATIONS_ENABLE_EXT]));
            commands.give_with(vkCmdSetSampleLocationsEnableEXT, &[0]).draw();
            gpu.assert_silent();
            commands.give_with(vkCmdSetSampleLocationsEnableEXT, &[1]).draw();
        });
}

#[test]
fn a_dynamic_count_in_a_dynamic_pass_whose_views_are_null() {
    plain("rasterizationSamples-07471").on(Api::Dynamic).run(|gpu| {
        let rendering = Rendering { colors: vec![Default::default()], ..Rendering::default() };
        let pipeline = Pipeline {
            colors: vec![Format::UNDEFINED],
            blends: Some(vec![false]),
            ..Pipeline::default()
        };
        let samples = gpu.pick(Samples::TYPE_16, Samples::TYPE_4);
        let commands = gpu.begin_rendering(&rendering);
        commands.bind(&pipeline.with_dynamic(&[SAMPLES])).set_samples(samples).draw();
    });
}
