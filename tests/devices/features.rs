//! Features, extensions and versions, each of which is said once.

use crate::stage::*;

fn begin_dynamic_passes(gpu: &Gpu) {
    for layers in [1, 2] {
        gpu.begin_rendering(&gpu.rendering_of(|it| it.layers(layers))).end_rendering();
    }
}

#[test]
fn a_missing_feature_is_said_once_at_its_first_use() {
    let gpu = against(&[File::device("Old", 1), File::device("New", 3), File::floor("VP_OLD", 2)]);
    gpu.create_pass(&Pass::forward());
    gpu.assert_silent();
    begin_dynamic_passes(&gpu);
    let message = "]: Old does not have, and VP_OLD does not promise, the dynamicRendering feature";
    assert_warned(&gpu, "06446", &[message, "its first use"]);
    gpu.create_pipeline(&Pipeline::default());
    gpu.assert_silent();
}

#[test]
fn the_first_use_may_be_a_pipeline() {
    let gpu = against(&[File::device("Old", 1)]);
    gpu.create_pipeline(&Pipeline::default());
    begin_dynamic_passes(&gpu);
    assert_warned(&gpu, "06576", &["the dynamicRendering feature"]);
}

#[test]
fn an_extension_does_for_the_version_that_took_it_in() {
    let old = File::device("Old", 1)
        .extension("VK_KHR_dynamic_rendering")
        .feature("dynamicRendering", true);
    let gpu = against(&[old, File::floor("VP_OLD", 1).extension("VK_KHR_dynamic_rendering")]);
    begin_dynamic_passes(&gpu);
    gpu.assert_silent();
}

fn pass_that_loads_nothing() -> Pass {
    let mut pass = pass_of(COLOR, Samples::TYPE_1);
    pass.attachments[0].load_op = LoadOp::NONE_KHR;
    pass
}

#[test]
fn a_value_needs_its_extension_under_any_name() {
    let earlier_name = File::device("Renamed", 3).extension("VK_EXT_load_store_op_none");
    let gpu = against(&[File::device("Plain", 3), earlier_name, File::device("New", 4)]);
    gpu.create_pass(&pass_that_loads_nothing());
    gpu.create_pass(&pass_that_loads_nothing());
    let message = "]: Plain does not have VK_KHR_load_store_op_none or Vulkan 1.4";
    assert_warned(&gpu, "loadOp-parameter", &[message]);
}

#[test]
fn a_version_does_for_an_extension_that_it_took_in() {
    let gpu = against_with(&[File::floor("VP_NEW", 4)], |setup| {
        setup.version(2).extension(Extension::VK_EXT_load_store_op_none);
    });
    gpu.create_pass(&pass_that_loads_nothing());
    gpu.assert_silent();
}

#[test]
fn what_a_missing_extension_hid_is_found_in_the_same_call() {
    let old = File::device("Old", 1).property("supportedDepthResolveModes", 1).samples(&[1, 2]);
    let gpu = against(&[old]);
    gpu.create_pass(&Pass::with_depth_resolve([SAMPLE_ZERO; 2]));
    let texts = Vec::from_iter(gpu.take_findings().into_iter().map(|it| it.text));
    let count = |words: &str| texts.iter().filter(|it| it.contains(words)).count();
    assert_eq!(
        count("Old does not have VK_KHR_depth_stencil_resolve or Vulkan 1.2"),
        1,
        "{texts:#?}"
    );
    assert_eq!(count("Old does not have 4× multisampling"), texts.len() - 1, "{texts:#?}");
    assert!(texts.len() > 1);
}

#[test]
fn what_is_enabled_and_not_used_is_not_said() {
    let gpu = against_with(&[File::device("Plain", 1)], |setup| {
        setup.enable(Feature::meshShader).enable(Feature::fragmentDensityMap);
    });
    gpu.begin(&Scene::of(Pass::forward())).end_pass().finish();
    gpu.assert_silent();
}

#[test]
fn a_secondary_for_a_dynamic_pass_is_a_use() {
    let gpu = against(&[File::device("Old", 1)]);
    let mut rendering =
        vk::CommandBufferInheritanceRenderingInfo::default().rasterization_samples(Samples::TYPE_1);
    let inherited = vk::CommandBufferInheritanceInfo::default().push_next(&mut rendering);
    gpu.secondary(Some(inherited));
    assert_warned(&gpu, "", &["vkBeginCommandBuffer", "Old does not have", "ynamic"]);
}

#[test]
fn a_barrier_within_a_dynamic_pass_needs_local_read_there_too() {
    let gpu = against_with(&[File::device("Plain", 3)], |setup| {
        setup.enable(Feature::dynamicRenderingLocalRead);
    });
    let commands = gpu.begin_rendering(&gpu.rendering());
    gpu.assert_silent();
    commands.barrier(&Barrier::by_region()).barrier(&Barrier::by_region());
    assert_warned(&gpu, "09553", &["Plain does not have the dynamicRenderingLocalRead feature"]);
}

#[test]
fn a_secondary_in_a_secondary_needs_nesting_there_too() {
    let gpu = against_with(&[File::device("Plain", 3)], |setup| {
        setup.enable(Feature::nestedCommandBuffer);
    });
    gpu.primary().execute(&[gpu.secondary(None).finish()]);
    gpu.assert_silent();
    gpu.secondary(None).execute(&[gpu.secondary(None).finish()]);
    assert_warned(&gpu, "09375", &["Plain does not have the nestedCommandBuffer feature"]);
}
