use crate::support::*;

const INCOMPATIBLE: &str = "VkRenderPassBeginInfo-renderPass-00904";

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
