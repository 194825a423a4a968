//! The devices that a pass runs on, and the area that each renders.

use crate::rules::prelude::*;
use crate::rules::rectangles::{not_empty, starts_inside, within_limit};

#[inline(always)]
pub fn check(
    regions: &Regions,
    recording: &Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let Some(group) = &regions.device_group else { return };
    Group::check((regions.device_group_path(), group, recording), device, findings);
    for (index, area) in group.areas.iter().enumerate() {
        DeviceArea::check((regions.device_area_path(index), *area), device, findings);
    }
}

rules!(
    Group,
    (Path, &DeviceGroup, &Recording),
    Rule {
        ids: One("VkDeviceGroupRenderPassBeginInfo-deviceMask-00905"),
        summary: "The device mask names a physical device that the device does not have",
        help: "set only the bits of the physical devices that the device was created with",
        check: |(at, group, _), device, out| {
            if group.device_mask & !device.all_devices_mask() != 0 {
                out.report("the mask names a physical device that is not there")
                    .field(path!(at, deviceMask), Hex(group.device_mask))
                    .note(format!(
                        "the mask of all this device's physical devices is {:#x}",
                        device.all_devices_mask()
                    ));
            }
        },
    },
    Rule {
        ids: One("VkDeviceGroupRenderPassBeginInfo-deviceMask-00906"),
        summary: "The device mask is empty",
        help: "set the bit of at least one physical device",
        check: |(at, group, _), _, out| {
            if group.device_mask == 0 {
                out.report("the pass would run on no device").field(path!(at, deviceMask), Hex(0));
            }
        },
    },
    Rule {
        ids: One("VkDeviceGroupRenderPassBeginInfo-deviceMask-00907"),
        summary: "The device mask names a device that the command buffer was not begun for",
        help: "narrow the mask, or widen the one in VkDeviceGroupCommandBufferBeginInfo",
        check: |(at, group, recording), device, out| {
            if group.device_mask & device.all_devices_mask() & !recording.device_mask != 0 {
                out.report("the pass would run on a device that the command buffer does not")
                    .field(path!(at, deviceMask), Hex(group.device_mask))
                    .note(format!(
                        "the command buffer was begun with the mask {:#x}",
                        recording.device_mask
                    ));
            }
        },
    },
    Rule {
        ids: One("VkDeviceGroupRenderPassBeginInfo-deviceRenderAreaCount-00908"),
        summary: "There are more or fewer device render areas than physical devices",
        help: "give one area for each physical device, whether or not it is in the mask, or give none",
        check: |(at, group, _), device, out| {
            if group.area_count != 0 && group.area_count != device.physical_device_count {
                out.report("the number of areas is not the number of physical devices")
                    .field(path!(at, deviceRenderAreaCount), group.area_count)
                    .note(format!("the device was created with {}", device.physical_device_count));
            }
        },
    },
);

rules!(
    DeviceArea,
    (Path, vk::Rect2D),
    Rule {
        ids: One("VkDeviceGroupRenderPassBeginInfo-offset-06166"),
        summary: "A device's render area starts left of the framebuffer",
        help: "clamp the offset to 0",
        check: |area, _, out| starts_inside(Axis::X, area, out),
    },
    Rule {
        ids: One("VkDeviceGroupRenderPassBeginInfo-offset-06167"),
        summary: "A device's render area starts above the framebuffer",
        help: "clamp the offset to 0",
        check: |area, _, out| starts_inside(Axis::Y, area, out),
    },
    Rule {
        ids: One("VkDeviceGroupRenderPassBeginInfo-offset-06168"),
        summary: "A device's render area is wider than any framebuffer can be",
        help: "keep offset plus width within maxFramebufferWidth",
        check: |area, device, out| within_limit(Axis::X, area, device, out),
    },
    Rule {
        ids: One("VkDeviceGroupRenderPassBeginInfo-offset-06169"),
        summary: "A device's render area is taller than any framebuffer can be",
        help: "keep offset plus height within maxFramebufferHeight",
        check: |area, device, out| within_limit(Axis::Y, area, device, out),
    },
    Rule {
        ids: One("VkDeviceGroupRenderPassBeginInfo-extent-08998"),
        summary: "A device's render area has no width",
        help: "give it a width of at least 1; a device that is to do nothing is left out of the mask",
        check: |area, _, out| not_empty(Axis::X, area, out),
    },
    Rule {
        ids: One("VkDeviceGroupRenderPassBeginInfo-extent-08999"),
        summary: "A device's render area has no height",
        help: "give it a height of at least 1; a device that is to do nothing is left out of the mask",
        check: |area, _, out| not_empty(Axis::Y, area, out),
    },
);

rules!(
    NewMask,
    (u32, &Recording),
    Rule {
        ids: One("vkCmdSetDeviceMask-deviceMask-00111"),
        summary: "Inside a pass, the device mask is widened beyond the pass's own",
        help: "begin the pass with every device that it will use",
        check: |(mask, recording), _, out| {
            let regions = recording.pass.current().and_then(CurrentPass::regions);
            let group = regions.and_then(|it| it.device_group.as_ref());
            if let Some(group) = group.filter(|it| mask & !it.device_mask != 0) {
                out.report("the mask names a device that the pass does not run on")
                    .field(path!(deviceMask), Hex(mask))
                    .note(format!("the pass was begun with the mask {:#x}", group.device_mask));
            }
        },
    },
);
