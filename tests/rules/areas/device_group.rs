use crate::support::*;

fn pair(id: &str) -> Case {
    Case::everywhere(&format!("VkDeviceGroupRenderPassBeginInfo-{id}")).setup(two_devices)
}

fn two_devices(setup: &mut Setup) {
    setup.profile.physical_device_count = 2;
}

/// The pass's own render area is junk wherever areas replace it.
fn opening(mask: u32, areas: &[vk::Rect2D]) -> Opening {
    let mut opening = Opening {
        area: if areas.is_empty() { AREA } else { area(-1, -1, 0, u32::MAX) },
        ..Opening::default()
    };
    let group = vk::DeviceGroupRenderPassBeginInfo::default().device_mask(mask);
    chain(&mut opening.p_next, group.device_render_areas(leak_slice(areas.to_vec())));
    opening
}

#[test]
fn masks_and_counts() {
    pair("deviceMask-00905").run(|gpu| _ = gpu.primary().open(opening(gpu.pick(0b110, 0b10), &[])));
    pair("deviceMask-00906").run(|gpu| _ = gpu.primary().open(opening(gpu.pick(0, 0b10), &[])));
    pair("deviceRenderAreaCount-00908")
        .run(|gpu| _ = gpu.primary().open(opening(0b10, &[AREA; 2][gpu.pick(1, 0)..])));
    pair("deviceMask-00907").run(|gpu| {
        let mut info = vk::CommandBufferBeginInfo::default();
        chain(&mut info.p_next, vk::DeviceGroupCommandBufferBeginInfo::default().device_mask(0b10));
        gpu.allocate_commands(vk::CommandBufferLevel::PRIMARY, 0)
            .start(&info)
            .open(opening(gpu.pick(0b11, 0b10), &[]));
    });
    Case::everywhere("vkCmdSetDeviceMask-deviceMask-00111").setup(two_devices).run(|gpu| {
        _ = gpu
            .primary()
            .open(opening(0b10, &[]))
            .give_with(Command::vkCmdSetDeviceMask, &[gpu.pick(0b11, 0b10)])
    });
}

#[test]
fn areas() {
    let wide = || {
        Case::kinds("VkRenderPassBeginInfo-pNext-02856", "VkRenderingInfo-pNext-06083")
            .setup(two_devices)
    };
    let tall = || {
        Case::kinds("VkRenderPassBeginInfo-pNext-02857", "VkRenderingInfo-pNext-06084")
            .setup(two_devices)
    };
    for (case, broken) in [
        (pair("offset-06166"), area(-1, 0, 9, 9)),
        (pair("offset-06167"), area(0, -1, 9, 9)),
        (pair("extent-08998"), area(0, 0, 0, 9)),
        (pair("extent-08999"), area(0, 0, 9, 0)),
        (wide(), area(1, 0, 640, 480)),
        (tall(), area(0, 1, 640, 480)),
        (pair("offset-06168").and(wide()), area(2, 0, u32::MAX, 9)),
        (pair("offset-06169").and(tall()), area(0, 1, 9, 2048)),
    ] {
        case.run(|gpu| {
            _ = gpu.primary().open(opening(0b11, &[AREA, gpu.pick(broken, area(1, 2, 639, 478))]))
        });
    }
}

#[test]
fn an_area_is_too_wide_for_a_named_device() {
    let file = tempfile::Builder::new().suffix(".json").tempfile().unwrap();
    let own =
        serde_json::json!({ "vendorID": 7, "deviceName": "Narrow", "maxFramebufferWidth": 4096 });
    let profile = serde_json::json!({
        "capabilities": { "own": { "properties": { "VkPhysicalDeviceProperties": own } } },
        "profiles": { "VP_TEST": { "api-version": "1.4.0", "capabilities": ["own"] } },
    });
    std::fs::write(&file, profile.to_string()).unwrap();
    let path = std::ffi::CString::new(file.path().to_str().unwrap()).unwrap();
    let path = &*Box::leak(path.into_boxed_c_str());
    let case = Case::one("VkDeviceGroupRenderPassBeginInfo-offset-06168").setup(move |it| {
        two_devices(it);
        it.profile.limits.max_framebuffer_width = 8192;
        it.settings.push((c"devices", path));
    });
    case.says("warning[").says("Narrow").run(|gpu| {
        let mut scene = Scene::of(Pass { subpasses: vec![Subpass::default()], ..Pass::default() });
        scene.framebuffer.width = 4097;
        let mut begin = gpu.build(&scene).begin;
        assert_eq!(gpu.take_ids(), ["VkFramebufferCreateInfo-width-00886"]);
        begin.p_next = opening(0b11, &[AREA, area(0, 0, gpu.pick(4097, 4096), 9)]).p_next;
        gpu.primary().begin_pass(&begin);
    });
}
