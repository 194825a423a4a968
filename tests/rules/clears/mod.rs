mod protection;

use crate::resolves::external;
use crate::secondaries::{continuing, open_for_secondaries};
use crate::support::*;

pub const WHOLE: vk::ClearRect = vk::ClearRect { rect: AREA, base_array_layer: 0, layer_count: 1 };
const SECOND: (Aspect, u32) = (Aspect::COLOR, 1);

pub fn clear(
    commands: Commands<'_>,
    (aspect_mask, color_attachment): (Aspect, u32),
    rect: vk::ClearRect,
) -> Commands<'_> {
    let attachment = vk::ClearAttachment { aspect_mask, color_attachment, ..Default::default() };
    unsafe { commands.gpu.device.cmd_clear_attachments(commands.handle, &[attachment], &[rect]) };
    commands
}

fn id(ending: &str) -> String {
    format!("vkCmdClearAttachments-{ending}")
}

#[test]
fn what_is_cleared() {
    for (id, broken) in [
        ("VkClearAttachment-aspectMask-00019", (Aspect::COLOR | Aspect::STENCIL, 1)),
        ("VkClearAttachment-aspectMask-00020", (Aspect::METADATA, 1)),
        ("VkClearAttachment-aspectMask-02246", (Aspect::MEMORY_PLANE_3_EXT, 1)),
        ("vkCmdClearAttachments-aspectMask-07271", (Aspect::COLOR, 2)),
    ] {
        Case::everywhere(id).run(|gpu| {
            _ = clear(
                gpu.primary().open(Opening::default()),
                gpu.pick(broken, (Aspect::DEPTH | Aspect::STENCIL, 2)),
                WHOLE,
            )
        });
    }
    for (ending, index, format, cleared) in [
        ("aspectMask-07884", 2, STENCIL, (Aspect::DEPTH, 0)),
        ("aspectMask-07885", 2, DEPTH, (Aspect::STENCIL, 0)),
        ("None-09679", 1, Format::R64G64B64A64_UINT, SECOND),
    ] {
        Case::one(&id(ending)).run(|gpu| {
            _ = clear(
                gpu.begin(&Scene::of(
                    gpu.spoil(Pass::forward(), |it| it.attachments[index].format = format),
                )),
                cleared,
                WHOLE,
            )
        });
    }
    Case::dynamic(&id("colorAttachment-09503")).enable(Feature::dynamicRenderingLocalRead).run(
        |gpu| {
            let commands = crate::mappings::set_locations(
                gpu.primary().open(Opening::default()),
                gpu.pick(&[1, UNUSED], &[UNUSED, 0]),
            );
            clear(commands, SECOND, WHOLE);
        },
    );
}

#[test]
fn where_it_is_cleared() {
    let inner = area(8, 4, 100, 50);
    let good = WHOLE.rect(inner);
    for (ending, view_mask, broken) in [
        ("rect-02682", 0, good.rect(area(8, 4, 0, 1))),
        ("rect-02683", 0, good.rect(area(8, 4, 1, 0))),
        ("layerCount-01934", 0, good.layer_count(0)),
        ("baseArrayLayer-00018", 0b11, good.layer_count(2)),
        ("baseArrayLayer-00018", 0b11, good.base_array_layer(1)),
        ("pRects-06937", 0, good.base_array_layer(1)),
        ("pRects-00016", 0, good.rect(area(7, 4, 1, 1))),
        ("pRects-00016", 0, good.rect(area(8, 4, 100, 51))),
    ] {
        Case::everywhere(&id(ending)).run(|gpu| {
            _ = clear(
                gpu.primary().open(Opening { area: inner, view_mask, ..Opening::default() }),
                SECOND,
                gpu.pick(broken, good),
            )
        });
    }
}

#[test]
fn a_secondary_is_checked_when_it_is_executed() {
    for (ending, broken) in [
        ("pRects-00016", WHOLE.rect(area(0, 1, 640, 480))),
        ("pRects-00016", WHOLE.rect(area(-1, 0, 9, 9))),
        ("pRects-06937", WHOLE.layer_count(2)),
    ] {
        Case::everywhere(&id(ending)).says("vkCmdExecuteCommands").run(|gpu| {
            let secondary = clear(
                clear(continuing(gpu, |_| ()), SECOND, WHOLE),
                SECOND,
                gpu.pick(broken, WHOLE),
            )
            .finish();
            assert_eq!(gpu.take_findings(), []);
            open_for_secondaries(gpu).execute(&[secondary]);
        });
    }
}

#[test]
fn a_plane_in_a_subpass_that_resolves_to_an_external_format() {
    let case = Case::v2(&id("aspectMask-09298"))
        .enable(Feature::externalFormatResolve)
        .extension(Extension::VK_ANDROID_external_memory_android_hardware_buffer)
        .properties(vk::PhysicalDeviceExternalFormatResolvePropertiesANDROID::default());
    case.run(|gpu| {
        let mut scene = Scene::of(external::pass(true));
        scene.targets[1] = external::target(1);
        clear(gpu.begin(&scene), (gpu.pick(Aspect::PLANE_0, Aspect::COLOR), 0), WHOLE);
    });
}
