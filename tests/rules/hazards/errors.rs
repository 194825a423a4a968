//! What is still said of images beside another error, or once the layer may have missed something.

use super::*;

#[test]
fn a_command_with_an_error_has_its_layouts_checked_but_no_hazards() {
    let case = Case::dynamic("VkRenderingInfo-pNext-06079").with_hazards();
    case.also("vkCmdBeginRendering-pRenderingInfo-09592").run(|gpu| {
        let image = general(gpu);
        let commands = gpu.primary().clear_image(&image, GENERAL);
        let mut rendering = rendering_on(&image, KEPT);
        if gpu.is_broken {
            rendering.info.render_area.offset.x = 1;
            rendering.colors[0].image_layout = RENDERED;
        } else {
            commands.barrier(&full());
        }
        commands.begin_rendering(&rendering);
    });
}

#[test]
fn a_step_past_the_last_subpass_is_not_followed() {
    let case = Case::forms("vkCmdNextSubpass-None-00909", "vkCmdNextSubpass2-None-03102");
    case.with_hazards().run(|gpu| {
        let begun = gpu.primary().begin_on(&single(COLOR, KEPT, [GENERAL; 3]), general(gpu));
        if gpu.is_broken {
            begun.next_subpass();
        }
    });
}

#[test]
fn a_command_newer_than_the_tables_may_have_been_a_barrier() {
    let case = hazard("WRITE-AFTER-WRITE");
    case.setup(|it| _ = it.extensions.insert("VK_TEST_paint".to_owned())).run(|gpu| {
        if !gpu.is_broken {
            gpu.function::<unsafe extern "system" fn()>("vkCmdPaintImageTEST");
        }
        let image = general(gpu);
        gpu.primary().clear_image(&image, GENERAL).clear_image(&image, GENERAL);
    });
}

#[test]
fn no_layout_is_known_after_a_submit_that_failed() {
    Case::twins("VkImageMemoryBarrier-oldLayout-01197").run(|gpu| {
        let image = general(gpu);
        let moved = [gpu.primary().move_image(&image, [GENERAL, SAMPLED]).finish().handle];
        if !gpu.is_broken {
            gpu.driver.fail_next("vkQueueSubmit", vk::Result::ERROR_OUT_OF_HOST_MEMORY);
        }
        let info = vk::SubmitInfo::default().command_buffers(&moved);
        let result = unsafe { gpu.device.queue_submit(gpu.queue(0), &[info], vk::Fence::null()) };
        assert_eq!(result.is_ok(), gpu.is_broken);
        gpu.primary().move_image(&image, [GENERAL, RENDERED]).submit();
    });
}
