use crate::support::*;

#[test]
fn mask_names_a_device_that_is_not_there() {
    Case::everywhere("VkDeviceGroupRenderPassBeginInfo-deviceMask-00905")
        .setup(|setup| setup.profile.physical_device_count = 2)
        .run(|gpu| {
            let mut opening = Opening::default();
            let group = vk::DeviceGroupRenderPassBeginInfo::default();
            chain(&mut opening.p_next, group.device_mask(gpu.pick(0b110, 0b10)));
            gpu.primary().open(opening).close().finish();
        });
}
