use crate::support::*;

#[test]
fn source_out_of_range() {
    Case::forms(
        "VkRenderPassCreateInfo-pDependencies-06866",
        "VkRenderPassCreateInfo2-srcSubpass-02526",
    )
    .run(|gpu| {
        let mut pass = Pass::deferred();
        pass.dependencies[2].src_subpass = gpu.pick(2, 1);
        gpu.create_pass(&pass);
    });
}
