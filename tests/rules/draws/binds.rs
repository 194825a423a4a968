use super::*;

#[test]
fn a_subpass_without_attachments_keeps_its_sample_count() {
    let with_count = |gpu: &Gpu, pass: &Pass, subpass, samples| {
        let mut pipeline = gpu.pipeline_for(pass, subpass);
        pipeline.multisample.rasterization_samples = samples;
        pipeline
    };
    Case::one("vkCmdBindPipeline-pipeline-00781")
        .enable_for_twin(Feature::variableMultisampleRate)
        .run(|gpu| {
            let mut pass = bare_pass();
            pass.subpasses.push(Subpass::default());
            let [one, four] = [Samples::TYPE_1, Samples::TYPE_4];
            let commands = gpu.primary().bind(&with_count(gpu, &pass, 0, four));
            commands.begin_pass(&gpu.build(&Scene::of(pass.clone())).begin);
            commands.bind(&with_count(gpu, &pass, 0, one)).next_subpass();
            commands.bind(&with_count(gpu, &pass, 1, four)).bind(&with_count(gpu, &pass, 1, four));
            gpu.assert_silent();
            commands.bind(&with_count(gpu, &pass, 1, one));
        });
}

#[test]
fn a_pass_keeps_its_provoking_vertex() {
    let last = |gpu: &Gpu| {
        let mut rasterization = unsafe { *gpu.pipeline().whole().p_rasterization_state };
        let state = vk::PipelineRasterizationProvokingVertexStateCreateInfoEXT::default();
        chain(
            &mut rasterization.p_next,
            state.provoking_vertex_mode(vk::ProvokingVertexModeEXT::LAST_VERTEX),
        );
        gpu.create_whole_pipeline(
            gpu.with_shaders(gpu.pipeline().whole()).rasterization_state(&rasterization),
        )
    };
    let case = || {
        Case::everywhere("vkCmdBindPipeline-pipelineBindPoint-04881")
            .extension(Extension::VK_EXT_provoking_vertex)
    };
    let abilities = vk::PhysicalDeviceProvokingVertexPropertiesEXT::default();
    case()
        .setup(move |it| {
            _ = it.properties(abilities.provoking_vertex_mode_per_pipeline(!it.is_broken))
        })
        .run(|gpu| {
            _ = open(gpu).bind(&gpu.pipeline()).bind(&gpu.pipeline()).bind_handle(last(gpu))
        });
    // The pipeline that is bound at the begin counts, and those before it do not.
    case().properties(abilities).run(|gpu| {
        let commands = gpu.primary().bind_handle(last(gpu)).bind(&gpu.pipeline());
        if !gpu.is_broken {
            commands.bind_handle(last(gpu));
        }
        commands.open(Opening::default()).bind_handle(last(gpu));
    });
}

fn locations(x: f32) -> vk::SampleLocationsInfoEXT<'static> {
    vk::SampleLocationsInfoEXT::default()
        .sample_locations_per_pixel(Samples::TYPE_1)
        .sample_location_grid_size(size(1, 1))
        .sample_locations(leak_slice([vk::SampleLocationEXT { x, y: 0.5 }]))
}

fn with_locations(gpu: &Gpu, x: f32) -> Pipeline {
    let mut pipeline = gpu.pipeline_for(&Pass::deferred(), 1);
    let state =
        vk::PipelineSampleLocationsStateCreateInfoEXT::default().sample_locations_enable(true);
    chain(&mut pipeline.multisample.p_next, state.sample_locations_info(locations(x)));
    pipeline
}

#[test]
fn the_sample_locations_of_a_pipeline_for_dynamic_rendering_are_its_own() {
    Case::one("vkCmdBindPipeline-variableSampleLocations-01525")
        .extension(Extension::VK_EXT_sample_locations)
        .properties(vk::PhysicalDeviceSampleLocationsPropertiesEXT::default())
        .run(|gpu| {
            let mut pipeline = with_locations(gpu, 0.5);
            if !gpu.is_broken {
                (pipeline.info.render_pass, pipeline.info.subpass) = (vk::RenderPass::null(), 0);
                pipeline.colors = vec![COLOR];
            }
            let begin = gpu.build(&Scene::of(Pass::deferred())).begin;
            gpu.primary().begin_pass(&begin).next_subpass().bind(&pipeline);
        });
}

#[test]
fn fixed_sample_locations_are_those_of_the_begin() {
    type Give = fn(Commands, f32);
    let give: [(_, Give); 2] = [
        ("vkCmdSetSampleLocationsEXT-variableSampleLocations-01530", |commands, x| {
            commands.give_with(vkCmdSetSampleLocationsEXT, &[address(locations(x))]);
        }),
        ("vkCmdBindPipeline-variableSampleLocations-01525", |commands, x| {
            commands.bind(&with_locations(commands.gpu, x));
        }),
    ];
    for (id, give) in give {
        for (phrase, subpass, x) in
            [("no sample locations", 0, 0.5), ("other sample locations", 1, 0.25)]
        {
            Case::one(id)
                .extension(Extension::VK_EXT_sample_locations)
                .properties(vk::PhysicalDeviceSampleLocationsPropertiesEXT::default())
                .says(phrase)
                .run(|gpu| {
                    let (subpass_index, x) = gpu.pick((subpass, x), (1, 0.5));
                    let given = vk::SubpassSampleLocationsEXT {
                        subpass_index,
                        sample_locations_info: locations(x),
                        ..Default::default()
                    };
                    let mut begin = gpu.build(&Scene::of(Pass::deferred())).begin;
                    let info = vk::RenderPassSampleLocationsBeginInfoEXT::default();
                    chain(
                        &mut begin.p_next,
                        info.post_subpass_sample_locations(leak_slice([given])),
                    );
                    let commands = gpu.primary();
                    // No pass is there to differ from.
                    give(commands, 0.75);
                    give(commands.begin_pass(&begin).next_subpass(), 0.5);
                });
        }
        Case::one(id)
            .extension(Extension::VK_EXT_sample_locations)
            .setup(|it| {
                let abilities = vk::PhysicalDeviceSampleLocationsPropertiesEXT::default();
                it.properties(abilities.variable_sample_locations(it.pick(false, true)));
            })
            .run(|gpu| {
                let begin = gpu.build(&Scene::of(Pass::deferred())).begin;
                give(gpu.primary().begin_pass(&begin).next_subpass(), 0.5);
            });
    }
}
