use crate::support::*;

const IN_SHADER: vk::SubpassDescriptionFlags = newer::SUBPASS_DESCRIPTION_CUSTOM_RESOLVE_BIT_EXT;

#[test]
fn a_subpass_resolves_in_its_shader() {
    let create = |gpu: &Gpu, mut pass: Pass, subpass: usize| {
        pass.subpasses[subpass].flags = IN_SHADER;
        gpu.create_pass(&pass);
    };
    Case::forms("VkSubpassDescription-flags-03341", "VkSubpassDescription2-flags-04907")
        .enable(Feature::customResolve)
        .run(|gpu| {
            let mut pass = Pass::multisampled();
            pass.subpasses[0].resolves = vec![color(UNUSED), color(gpu.pick(4, UNUSED))];
            create(gpu, pass, 0);
        });
    Case::v2("VkSubpassDescription2-flags-04908").enable(Feature::customResolve).run(|gpu| {
        let mut pass = gpu.pick(Pass::with_depth_resolve([SAMPLE_ZERO; 2]), Pass::multisampled());
        pass.subpasses[0].resolves.clear();
        create(gpu, pass, 0);
    });
    Case::forms("VkSubpassDescription-flags-03343", "VkSubpassDescription2-flags-04909")
        .enable(Feature::customResolve)
        .run(|gpu| create(gpu, Pass::deferred(), gpu.pick(0, 1)));
    // To depend on itself leaves it the last of its chain.
    Case::valid(OBJECT_APIS).enable(Feature::customResolve).run(|gpu| {
        let mut pass = Pass::deferred();
        pass.dependencies.push(dependency(1, 1));
        create(gpu, pass, 1);
    });
}

#[test]
fn a_dynamic_pass_resolves_in_its_shader() {
    let (flag, custom) =
        (newer::RENDERING_CUSTOM_RESOLVE_BIT_EXT, newer::RESOLVE_MODE_CUSTOM_BIT_EXT);
    let begin = |gpu: &Gpu, flags, mode| {
        let mut rendering = gpu.resolving(|it| it).with_flags(flags);
        rendering.all().for_each(|it| it.resolve_mode = custom);
        rendering.colors[1].resolve_mode = mode;
        gpu.begin_rendering(&rendering);
    };
    let case =
        |ending| Case::dynamic(&format!("VkRenderingInfo-{ending}")).enable(Feature::customResolve);
    case("flags-11514").enable_for_twin(Feature::customResolve).run(|gpu| begin(gpu, flag, custom));
    case("pColorAttachments-11515")
        .run(|gpu| begin(gpu, gpu.pick(Default::default(), flag), custom));
    case("flags-11516").run(|gpu| {
        begin(gpu, flag, gpu.pick(vk::ResolveModeFlags::AVERAGE, vk::ResolveModeFlags::NONE))
    });
}
