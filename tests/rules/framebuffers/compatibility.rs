use crate::support::*;

const INCOMPATIBLE: &str = "VkRenderPassBeginInfo-renderPass-00904";

#[test]
fn a_faulty_pairing_is_not_remembered_as_clean() {
    Case::one(INCOMPATIBLE).findings(2).run(|gpu| {
        let built = gpu.build(&Scene::of(Pass::deferred()));
        let other = gpu.spoil(Pass::deferred(), |it| {
            it.dependencies[1].dst_stage_mask |= Stage::EARLY_FRAGMENT_TESTS
        });
        let begin = built.begin.render_pass(gpu.create_pass(&other));
        gpu.primary().begin_pass(&begin);
        gpu.primary().begin_pass(&begin);
    });
}

#[test]
fn passes_that_differ_only_in_a_dependency() {
    Case::one(INCOMPATIBLE).says("VK_PIPELINE_STAGE").run(|gpu| {
        let built = gpu.build(&Scene::of(Pass::deferred()));
        let mut other = Pass::deferred();
        other.attachments[1].store_op = StoreOp::DONT_CARE;
        if gpu.is_broken {
            other.dependencies[1].dst_stage_mask |= Stage::EARLY_FRAGMENT_TESTS;
        }
        gpu.primary().begin_pass(&built.begin.render_pass(gpu.create_pass(&other)));
    });
}

#[test]
fn differences_past_the_eighth_are_counted() {
    for (count, ending) in
        [(8, "pDependencies[7]"), (9, "and 1 more difference\n"), (11, "and 3 more differences")]
    {
        Case::one(INCOMPATIBLE).says(ending).run(|gpu| {
            let pass = |flags| {
                let dependencies = vec![dependency(0, 1).dependency_flags(flags); count];
                Pass { dependencies, ..Pass::deferred() }
            };
            let by_region = vk::DependencyFlags::BY_REGION;
            let other = gpu.create_pass(&pass(gpu.pick(vk::DependencyFlags::empty(), by_region)));
            let built = gpu.build(&Scene::of(pass(by_region)));
            gpu.primary().begin_pass(&built.begin.render_pass(other));
        });
    }
}

#[test]
fn passes_that_differ_only_in_a_correlation_mask() {
    Case::one(INCOMPATIBLE).says("correlation mask 0").run(|gpu| {
        let pass =
            |mask| Pass { correlation_masks: vec![mask], ..Pass::forward().with_view_mask(0b111) };
        let other = gpu.create_pass(&pass(gpu.pick(0b110, 0b011)));
        gpu.primary().begin_pass(&gpu.build(&Scene::of(pass(0b011))).begin.render_pass(other));
    });
}

#[test]
fn resolves_count_only_with_several_subpasses() {
    Case::one(INCOMPATIBLE).says("VK_ATTACHMENT_UNUSED").run(|gpu| {
        let mut pass = gpu.spoil(Pass::multisampled(), |it| it.subpasses.push(Subpass::default()));
        let built = gpu.build(&Scene::of(pass.clone()));
        pass.subpasses[0].resolves[1].attachment = UNUSED;
        gpu.primary().begin_pass(&built.begin.render_pass(gpu.create_pass(&pass)));
    });
}

#[test]
fn a_description_outlives_its_handle() {
    Case::one(INCOMPATIBLE).also("vkCmdDraw-renderPass-02684").run(|gpu| {
        let (built, pipeline) = (gpu.build(&Scene::of(Pass::forward())), gpu.pipeline());
        let handle = gpu.create_pipeline(&pipeline);
        for pass in [built.pass, pipeline.info.render_pass] {
            unsafe { gpu.device.destroy_render_pass(pass, None) };
        }
        let later =
            gpu.create_pass(&gpu.spoil(Pass::forward(), |it| it.attachments[1].format = COLOR));
        gpu.primary().begin_pass(&built.begin.render_pass(later)).bind_handle(handle).draw();
    });
}
