use crate::support::*;

#[test]
fn per_layer_density_without_the_feature() {
    Case::forms(
        "VkRenderPassCreateInfo-fragmentDensityMapLayered-10828",
        "VkRenderPassCreateInfo2-fragmentDensityMapLayered-10829",
    )
    .enable_for_twin(Feature::fragmentDensityMapLayered)
    .run(|gpu| {
        let flags = newer::RENDER_PASS_CREATE_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE;
        gpu.create_pass(&Pass { flags, ..Pass::forward() });
    });
}
