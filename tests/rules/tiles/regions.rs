use vk::SurfaceTransformFlagsKHR as Turn;

use crate::support::*;

#[test]
fn a_rotated_pass() {
    let (able, turned) = (vk::RenderPassCreateFlags::TRANSFORM_QCOM, area(0, 0, 480, 640));
    for (id, broken) in [
        (
            "VkRenderPassTransformBeginInfoQCOM-transform-02871",
            (able, Turn::HORIZONTAL_MIRROR, AREA),
        ),
        (
            "VkRenderPassTransformBeginInfoQCOM-flags-02872",
            (Default::default(), Turn::ROTATE_180, AREA),
        ),
        ("VkRenderPassBeginInfo-pNext-02869", (able, Turn::IDENTITY, area(0, 1, 640, 480))),
        ("VkRenderPassBeginInfo-pNext-02870", (able, Turn::ROTATE_270, AREA)),
    ] {
        Case::one(id).extension(Extension::VK_QCOM_render_pass_transform).run(|gpu| {
            let (flags, turn, area) = gpu.pick(broken, (able, Turn::ROTATE_90, turned));
            let mut begin =
                gpu.build(&Scene::of(Pass { flags, ..Pass::forward() })).begin.render_area(area);
            chain(
                &mut begin.p_next,
                vk::RenderPassTransformBeginInfoQCOM::default().transform(turn),
            );
            gpu.primary().begin_pass(&begin);
        });
    }
}

#[test]
fn stripes() {
    let own = |ending| Case::everywhere(&format!("VkRenderPassStripe{ending}"));
    let (left, right) = (area(0, 0, 320, 470), area(320, 0, 310, 470));
    for (case, broken) in [
        (
            own("BeginInfoARM-stripeInfoCount-09450"),
            (0..9).map(|it| area(it * 96, 0, 96, 480)).collect(),
        ),
        (own("BeginInfoARM-stripeArea-09451"), vec![area(0, 0, 352, 470), right]),
        (
            Case::kinds("VkRenderPassBeginInfo-pNext-09539", "VkRenderingInfo-pNext-09535"),
            vec![area(0, 0, 288, 470), right],
        ),
        (own("InfoARM-stripeArea-09452"), vec![left, right, area(641, 0, 32, 32)]),
        (own("InfoARM-stripeArea-09453"), vec![left, area(320, 0, 311, 470)]),
        (own("InfoARM-stripeArea-09454"), vec![left, right, area(0, 481, 32, 32)]),
        (own("InfoARM-stripeArea-09455"), vec![left, area(320, 0, 310, 471)]),
    ] {
        case.extension(Extension::VK_ARM_render_pass_striped).run(|gpu| {
            let mut opening = Opening { area: area(0, 0, 630, 470), ..Opening::default() };
            let stripes = gpu
                .pick(broken.clone(), vec![left, right])
                .into_iter()
                .map(|it| vk::RenderPassStripeInfoARM::default().stripe_area(it));
            chain(
                &mut opening.p_next,
                vk::RenderPassStripeBeginInfoARM::default().stripe_infos(leak_slice(stripes)),
            );
            gpu.primary().open(opening);
        });
    }
}

#[test]
fn a_pass_may_have_as_many_stripes_as_the_limit() {
    Case::everywhere("VkRenderPassStripeBeginInfoARM-stripeInfoCount-09450")
        .extension(Extension::VK_ARM_render_pass_striped)
        .run(|gpu| {
            let count = gpu.pick(9, 8);
            let mut opening = Opening { area: area(0, 0, count * 64, 480), ..Opening::default() };
            let stripe = |it| {
                vk::RenderPassStripeInfoARM::default().stripe_area(area(it as i32 * 64, 0, 64, 480))
            };
            let stripes = leak_slice((0..count).map(stripe));
            chain(
                &mut opening.p_next,
                vk::RenderPassStripeBeginInfoARM::default().stripe_infos(stripes),
            );
            gpu.primary().open(opening);
        });
}

#[test]
fn counters_by_region() {
    // Each of 5 by 4 regions has 3 counters of 4 bytes.
    check_counters([1, 1], 5 * 4 * 12);
    // Aligned, a region takes 16 bytes, and a row 128.
    check_counters([16, 64], 4 * 128);
}

fn check_counters([region_alignment, row_stride_alignment]: [u32; 2], needed: u64) {
    let limits = newer::PhysicalDevicePerformanceCountersByRegionPropertiesARM {
        max_per_region_performance_counters: 3,
        performance_counter_region_size: size(128, 128),
        row_stride_alignment,
        region_alignment,
        ..Default::default()
    };
    for (ending, broken) in [
        ("counterAddressCount-11815", (2, 3, needed, true)),
        ("counterIndexCount-11818", (1, 4, needed, true)),
        ("pCounterAddresses-11817", (1, 3, needed - 1, true)),
        ("pCounterAddresses-11816", (1, 3, needed, false)),
    ] {
        Case::everywhere(&format!("VkRenderPassPerformanceCountersByRegionBeginInfoARM-{ending}"))
            .extension(Extension::VK_ARM_performance_counters_by_region)
            .properties(limits)
            .run(|gpu| unsafe {
                let (counter_address_count, counter_index_count, bytes, has_memory) =
                    gpu.pick(broken, (1, 3, needed, true));
                let buffer = gpu
                    .device
                    .create_buffer(&vk::BufferCreateInfo::default().size(bytes), None)
                    .unwrap();
                let memory = gpu.allocate(needed, 0);
                gpu.device.bind_buffer_memory(buffer, memory, 0).unwrap();
                let address = gpu.device.get_buffer_device_address(
                    &vk::BufferDeviceAddressInfo::default().buffer(buffer),
                );
                if !has_memory {
                    gpu.device.free_memory(memory, None);
                }
                let counters = newer::RenderPassPerformanceCountersByRegionBeginInfoARM {
                    counter_address_count,
                    p_counter_addresses: leak_all([address, 0]),
                    counter_index_count,
                    p_counter_indices: leak_all(0..4),
                    ..Default::default()
                };
                gpu.primary().open(Opening { p_next: leak(counters).cast(), ..Opening::default() });
            });
    }
}

/// Begins a pass that has one counter, in one region, and writes it to each of `addresses`.
fn count_into(gpu: &Gpu, view_mask: u32, addresses: &[vk::DeviceAddress]) {
    let counters = newer::RenderPassPerformanceCountersByRegionBeginInfoARM {
        counter_address_count: addresses.len() as u32,
        p_counter_addresses: addresses.as_ptr(),
        counter_index_count: 1,
        p_counter_indices: leak_all(0..1),
        ..Default::default()
    };
    gpu.primary().open(Opening { p_next: leak(counters).cast(), view_mask, ..Opening::default() });
}

fn one_counter(ending: &str) -> Case {
    Case::everywhere(&format!("VkRenderPassPerformanceCountersByRegionBeginInfoARM-{ending}"))
        .extension(Extension::VK_ARM_performance_counters_by_region)
        .properties(newer::PhysicalDevicePerformanceCountersByRegionPropertiesARM {
            max_per_region_performance_counters: 1,
            performance_counter_region_size: EXTENT,
            row_stride_alignment: 1,
            region_alignment: 1,
            ..Default::default()
        })
}

#[test]
fn counters_under_multiview_may_leave_the_last_view_out() {
    for (broken, twin) in [(1, 2), (4, 3)] {
        one_counter("counterAddressCount-11815")
            .run(|gpu| count_into(gpu, 0b101, &[0; 4][..gpu.pick(broken, twin)]));
    }
}

#[test]
fn counters_go_to_a_buffer_that_was_destroyed() {
    one_counter("pCounterAddresses-11817").says("in no buffer").run(|gpu| unsafe {
        let info = vk::BufferCreateInfo::default().size(4);
        let buffer = gpu.device.create_buffer(&info, None).unwrap();
        let bind = vk::BindBufferMemoryInfo::default().buffer(buffer).memory(gpu.allocate(4, 0));
        gpu.device.bind_buffer_memory2(&[bind]).unwrap();
        let info = vk::BufferDeviceAddressInfo::default().buffer(buffer);
        let address = gpu.device.get_buffer_device_address(&info);
        gpu.device.destroy_buffer(gpu.pick(buffer, vk::Buffer::null()), None);
        count_into(gpu, 0, &[address]);
    });
}
