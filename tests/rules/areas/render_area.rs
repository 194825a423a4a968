use crate::support::*;

fn kinds(object: &str, dynamic: &str) -> Case {
    Case::kinds(&format!("VkRenderPassBeginInfo-{object}"), &format!("VkRenderingInfo-{dynamic}"))
}

#[test]
fn the_area_is_empty_or_outside() {
    for (case, broken) in [
        (kinds("None-08996", "None-08994"), area(0, 0, 0, 9)),
        (kinds("None-08997", "None-08995"), area(0, 0, 9, 0)),
        (kinds("pNext-02850", "pNext-06077"), area(-1, 0, 9, 9)),
        (kinds("pNext-02851", "pNext-06078"), area(0, -1, 9, 9)),
        (kinds("pNext-02852", "pNext-06079").says("ends at 641"), area(1, 0, 640, 480)),
        (kinds("pNext-02853", "pNext-06080").says("ends at 481"), area(0, 1, 640, 480)),
    ] {
        case.run(|gpu| {
            _ = gpu.primary().open(Opening {
                area: gpu.pick(broken, area(1, 2, 639, 478)),
                ..Opening::default()
            })
        });
    }
}

#[test]
fn the_view_counts_and_not_its_image() {
    Case::dynamic("VkRenderingInfo-pNext-06079")
        .also("VkRenderingInfo-pNext-06080")
        .says("at mip level 1")
        .run(|gpu| {
            let mut rendering = gpu.rendering_of(|mut it| {
                (it.image.mip_levels, it.view.subresource_range.base_mip_level) = (2, 1);
                it
            });
            rendering.info.render_area = gpu.pick(AREA, area(0, 0, 320, 240));
            gpu.begin_rendering(&rendering);
        });
}

#[test]
fn a_dynamic_pass_exceeds_the_device() {
    type Change = fn(&mut Rendering, u32);
    let rows: [(_, Change, _, _); 5] = [
        ("pNext-07815", |it, width| it.info.render_area = area(1, 0, width, 9), 4096, 4095),
        ("pNext-07816", |it, height| it.info.render_area = area(0, 1, 9, height), u32::MAX, 2047),
        ("layerCount-07817", |it, layers| it.info.layer_count = layers, 257, 256),
        ("viewMask-06069", |it, mask| it.info = it.info.layer_count(0).view_mask(mask), 0, 0b11),
        (
            "colorAttachmentCount-06106",
            |it, count| it.colors = vec![Default::default(); count as usize],
            9,
            8,
        ),
    ];
    for (id, change, broken, twin) in rows {
        Case::dynamic(&format!("VkRenderingInfo-{id}")).run(|gpu| {
            let mut rendering = Rendering::default();
            change(&mut rendering, gpu.pick(broken, twin));
            gpu.begin_rendering(&rendering);
        });
    }
}

#[test]
fn a_view_mask_replaces_the_layer_count() {
    for layers in [0, u32::MAX] {
        Case::valid(&[Api::Dynamic]).run(|gpu| {
            let mut rendering = gpu.rendering_of(|it| it.layers(2));
            rendering.info = rendering.info.view_mask(0b11).layer_count(layers);
            gpu.begin_rendering(&rendering);
        });
    }
}
