//! When the history knows a layout, and holds a command to it.

use super::*;

fn wrong_old_layout() -> Case {
    Case::twins("VkImageMemoryBarrier-oldLayout-01197")
}

#[test]
fn only_a_barrier_that_acquires_ownership_has_no_say_in_the_old_layout() {
    let mut concurrent = Target::new(COLOR);
    concurrent.image =
        concurrent.image.sharing_mode(vk::SharingMode::CONCURRENT).queue_family_indices(&[0, 1]);
    for (target, [from, to]) in [
        (Target::new(COLOR), [vk::QUEUE_FAMILY_IGNORED; 2]),
        (Target::new(COLOR), [0, 1]),
        (concurrent, [1, 0]),
    ] {
        wrong_old_layout().run(|gpu| {
            let moved =
                ready(gpu, target, GENERAL).transition(gpu.pick(SAMPLED, GENERAL), RENDERED);
            let moved = moved.src_queue_family_index(from).dst_queue_family_index(to);
            gpu.primary().transition(moved).submit();
        });
    }
}

#[test]
fn a_layout_of_an_imported_image_holds_only_until_the_work_that_states_it_is_complete() {
    let (mut target, kind) =
        (Target::new(COLOR).layers(2), vk::ExternalMemoryHandleTypeFlags::OPAQUE_FD);
    chain(
        &mut target.image.p_next,
        vk::ExternalMemoryImageCreateInfo::default().handle_types(kind),
    );
    // Neither states the layout of the first layer.
    let twins: [fn(Commands, [Image; 2]); 2] = [
        |it, [_, second]| _ = it.clear_image(&second, GENERAL),
        |it, [first, _]| _ = it.move_image(&first, [GENERAL; 2]),
    ];
    let cases = |twin| [wrong_old_layout(), wrong_old_layout().with_hazards()].map(|it| (twin, it));
    for (twin, case) in twins.into_iter().flat_map(cases) {
        case.run(|gpu| {
            let (image, fence, later) = (gpu.create_target(&target), gpu.fence(), gpu.primary());
            let layers = [0, 1].map(|index| {
                let mut part = image;
                let range = &mut part.view_info.subresource_range;
                (range.base_array_layer, range.layer_count) = (index, 1);
                part
            });
            gpu.submit_batch(Batch { fence, ..Batch::default() }, &[touch(gpu, &layers[0], true)]);
            match gpu.is_broken {
                true => {
                    _ = later.move_image(&layers[0], [GENERAL; 2]).clear_image(&layers[0], GENERAL)
                }
                false => twin(later, layers),
            }
            later.submit();
            gpu.wait(fence);
            gpu.primary().move_image(&layers[0], [SAMPLED, RENDERED]).submit();
        });
    }
}

#[test]
fn an_alias_may_have_moved_an_image_that_was_never_listed() {
    Case::one("VkPresentInfoKHR-pImageIndices-01430").run(|gpu| {
        let (swapchain, mut info) = (gpu.unlisted_swapchain(COLOR), Target::new(COLOR).image);
        let link = vk::ImageSwapchainCreateInfoKHR::default().swapchain(swapchain.handle);
        if !gpu.is_broken {
            chain(&mut info.p_next, link);
        }
        unsafe { gpu.device.create_image(&info, None) }.unwrap();
        swapchain.present(gpu, swapchain.acquire(vk::Fence::null()));
    });
}

#[test]
fn a_descriptor_of_depth_is_held_to_the_subpasss_layout_of_depth() {
    const READ_ONLY: Layout = Layout::DEPTH_READ_ONLY_OPTIMAL;
    Case::v2("vkCmdDraw-imageLayout-00344").run(|gpu| {
        let mut own = reference(0, READ_ONLY);
        chain(
            &mut own.p_next,
            vk::AttachmentReferenceStencilLayout::default().stencil_layout(GENERAL),
        );
        let pass = Pass {
            attachments: vec![
                attachment(DEPTH_STENCIL).load_op(LoadOp::LOAD).initial_layout(GENERAL),
            ],
            subpasses: vec![Subpass { depth: Some(own), ..Subpass::default() }],
            ..Pass::default()
        };
        let image = ready(gpu, Target::new(DEPTH_STENCIL), GENERAL);
        let mut depth = image.view_info;
        depth.subresource_range.aspect_mask = Aspect::DEPTH;
        let (view, layout) = (gpu.create_view(&depth), gpu.pick(GENERAL, READ_ONLY));
        let begun = gpu.primary().begin_on(&pass, image);
        begun.draw_on(gpu.pipeline_for(&pass, 0), Reach::Sample, view, layout);
    });
}
