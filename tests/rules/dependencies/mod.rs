use vk::DependencyFlags as Flags;

use crate::support::*;

fn forms(v1: &str, v2: &str) -> Case {
    Case::forms(&format!("VkSubpassDependency-{v1}"), &format!("VkSubpassDependency2-{v2}"))
}

fn of_pass(v1: &str, v2: &str) -> Case {
    Case::forms(&format!("VkRenderPassCreateInfo-{v1}"), &format!("VkRenderPassCreateInfo2-{v2}"))
}

fn with(dependency: Dependency) -> Pass {
    let mut pass = Pass::deferred();
    pass.dependencies.push(dependency);
    pass
}

fn either(broken: Dependency, twin: Dependency) -> impl Fn(&Gpu) {
    move |gpu| _ = gpu.create_pass(&with(gpu.pick(broken, twin)))
}

/// It waits for `stages` outside the pass, or holds them back there.
fn external(side: &str, stages: Stage) -> Dependency {
    match side {
        "src" => dependency(EXTERNAL, 1).src_stage_mask(stages).src_access_mask(Access::NONE),
        _ => dependency(1, EXTERNAL).dst_stage_mask(stages).dst_access_mask(Access::NONE),
    }
}

#[test]
fn ends_that_can_not_be() {
    of_pass("pDependencies-06866", "srcSubpass-02526")
        .run(either(dependency(2, EXTERNAL), dependency(1, EXTERNAL)));
    of_pass("pDependencies-06866", "srcSubpass-02526")
        .run(either(dependency(2, 1), dependency(1, 1)));
    of_pass("pDependencies-06867", "dstSubpass-02527")
        .run(either(dependency(0, 2), dependency(0, 1)));
    forms("srcSubpass-00864", "srcSubpass-03084").run(either(dependency(1, 0), dependency(0, 0)));
    forms("srcSubpass-00865", "srcSubpass-03085")
        .run(either(dependency(EXTERNAL, EXTERNAL), dependency(EXTERNAL, 1)));
}

#[test]
fn a_subpass_does_not_run_the_stage() {
    let (before, after) =
        (external("src", Stage::COMPUTE_SHADER), external("dst", Stage::TRANSFER));
    of_pass("pDependencies-00837", "pDependencies-03054")
        .run(either(before.src_subpass(0), before));
    of_pass("pDependencies-00838", "pDependencies-03055")
        .run(either(after.src_subpass(0).dst_subpass(1), after));
}

#[test]
fn subpass_shading_runs_no_graphics_stage() {
    for own in [Stage::ALL_GRAPHICS, Stage::TOP_OF_PIPE, Stage::BOTTOM_OF_PIPE] {
        of_pass("pDependencies-00837", "pDependencies-03054")
            .extension(Extension::VK_HUAWEI_subpass_shading)
            .run(|gpu| {
                let bind_point = vk::PipelineBindPoint::SUBPASS_SHADING_HUAWEI;
                let shading = Subpass { bind_point, ..Subpass::default() };
                let after = external("src", gpu.pick(Stage::VERTEX_SHADER, own));
                gpu.create_pass(&Pass {
                    subpasses: vec![shading, Subpass::default()],
                    dependencies: vec![after.src_subpass(0)],
                    ..Pass::default()
                });
            });
    }
}

#[test]
fn a_stage_lacks_its_feature() {
    use Feature::*;
    for (number, stage, feature) in [
        ("04090", Stage::GEOMETRY_SHADER, geometryShader),
        ("04091", Stage::TESSELLATION_EVALUATION_SHADER, tessellationShader),
        ("04092", Stage::CONDITIONAL_RENDERING_EXT, conditionalRendering),
        ("04093", Stage::FRAGMENT_DENSITY_PROCESS_EXT, fragmentDensityMap),
        ("04094", Stage::TRANSFORM_FEEDBACK_EXT, transformFeedback),
        ("04095", Stage::MESH_SHADER_EXT, meshShader),
        ("04096", Stage::TASK_SHADER_EXT, taskShader),
        ("07318", Stage::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR, attachmentFragmentShadingRate),
        ("07949", Stage::RAY_TRACING_SHADER_KHR, rayTracingPipeline),
        ("10754", Stage::ACCELERATION_STRUCTURE_BUILD_KHR, accelerationStructure),
        ("03937", Stage::NONE, synchronization2),
    ] {
        for side in ["src", "dst"] {
            Case::twins(&format!("VkSubpassDependency-{side}StageMask-{number}"))
                .enable_for_twin(feature)
                .run(|gpu| _ = gpu.create_pass(&with(external(side, stage))));
        }
    }
}

#[test]
fn no_stage_makes_the_access() {
    let good = dependency(0, 1);
    let depth = good.src_access_mask(Access::DEPTH_STENCIL_ATTACHMENT_WRITE);
    forms("srcAccessMask-00868", "srcAccessMask-03088")
        .says("add from VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT | VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT")
        .run(either(depth, depth.src_stage_mask(Stage::ALL_GRAPHICS)));
    let copied = good.src_subpass(EXTERNAL).src_access_mask(Access::TRANSFER_WRITE);
    forms("srcAccessMask-00868", "srcAccessMask-03088")
        .says("add from VK_PIPELINE_STAGE_TRANSFER_BIT, or remove")
        .run(either(copied, copied.src_stage_mask(Stage::TRANSFER)));
    let late = good.dst_stage_mask(Stage::BOTTOM_OF_PIPE);
    forms("dstAccessMask-00869", "dstAccessMask-03089")
        .run(either(late, late.dst_access_mask(Access::MEMORY_READ)));
}

#[test]
fn self_dependencies() {
    let own = dependency(1, 1);
    let early = own.dst_stage_mask(Stage::VERTEX_SHADER | Stage::FRAGMENT_SHADER);
    forms("srcSubpass-06809", "srcSubpass-06810").run(either(early, early.src_subpass(0)));
    let global = own.dependency_flags(Flags::empty());
    forms("srcSubpass-02243", "srcSubpass-02245").run(either(
        global,
        global.src_stage_mask(Stage::VERTEX_SHADER).src_access_mask(Access::NONE),
    ));
}

#[test]
fn flags_that_do_not_fit() {
    for (case, (source, destination)) in [
        (forms("dependencyFlags-02520", "dependencyFlags-03090"), (EXTERNAL, 1)),
        (forms("dependencyFlags-02521", "dependencyFlags-03091"), (0, EXTERNAL)),
    ] {
        case.run(|gpu| {
            let it = gpu.pick(dependency(source, destination), dependency(0, 1));
            gpu.create_pass(&with(it.dependency_flags(Flags::VIEW_LOCAL)).with_view_mask(0b11));
        });
    }
    let transfer = newer::DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR;
    forms("dependencyFlags-10203", "dependencyFlags-10204")
        .extension(Extension::VK_KHR_maintenance8)
        .run(either(dependency(0, 1).dependency_flags(transfer), dependency(0, 1)));
}

#[test]
fn a_chained_barrier_replaces_the_masks_in_compatibility_too() {
    Case::valid(&[Api::V2]).run(|gpu| {
        let [first, second] = [0xdead_beef_u32, 0].map(|junk| {
            let mut it = dependency(0, 1)
                .src_stage_mask(Stage::from_raw(junk))
                .dst_access_mask(Access::from_raw(junk));
            let stages = vk::PipelineStageFlags2::ALL_GRAPHICS;
            chain(
                &mut it.p_next,
                vk::MemoryBarrier2::default().src_stage_mask(stages).dst_stage_mask(stages),
            );
            with(it)
        });
        gpu.primary()
            .begin_pass(&gpu.build(&Scene::of(first)).begin.render_pass(gpu.create_pass(&second)));
    });
}

#[test]
fn the_queue_lacks_a_stage() {
    const GRAPHICS_ONLY: u32 = 3;
    for (side, v1, v2) in [("src", "06451", "06453"), ("dst", "06452", "06454")] {
        Case::forms(
            &format!("vkCmdBeginRenderPass-{side}StageMask-{v1}"),
            &format!("vkCmdBeginRenderPass2-{side}StageMask-{v2}"),
        )
        .run(|gpu| {
            let built = gpu
                .build(&Scene::of(with(external(side, Stage::COMPUTE_SHADER | Stage::TRANSFER))));
            let commands =
                gpu.allocate_commands(vk::CommandBufferLevel::PRIMARY, gpu.pick(GRAPHICS_ONLY, 0));
            commands.start(&Default::default()).begin_pass(&built.begin);
        });
    }
}
