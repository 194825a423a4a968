use crate::support::*;

#[test]
fn framebuffer_view_has_several_mips() {
    Case::one("VkFramebufferCreateInfo-pAttachments-00883").says("pAttachments[1]").run(|gpu| {
        let mut scene = Scene::of(Pass::forward());
        scene.targets[1].image.mip_levels = 3;
        scene.targets[1].view.subresource_range.level_count = gpu.pick(vk::REMAINING_MIP_LEVELS, 1);
        gpu.build(&scene);
    });
}
