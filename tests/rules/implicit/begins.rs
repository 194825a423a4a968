use Command::*;

use super::*;

#[test]
fn a_pass_object() {
    let valid = |gpu: &Gpu| gpu.build(&Scene::of(Pass::forward())).begin;
    for ending in HEAD {
        rows! { Api::V1, |gpu| valid(gpu), |it| gpu.primary().begin_pass(&it);
            format!("VkRenderPassBeginInfo-{ending}") => spoil_head(&mut it, ending);
        }
    }
    let locations = vk::RenderPassSampleLocationsBeginInfoEXT::default();
    let mut mislabelled = vk::SampleLocationsInfoEXT::default();
    spoil_head(&mut mislabelled, HEAD[0]);
    rows! { Api::V2, |gpu| valid(gpu), |it| gpu.primary().begin_pass(&it).end_pass().finish();
        "VkRenderPassBeginInfo-renderPass-parameter" => it.render_pass = vk::RenderPass::from_raw(0xbad);
        "VkRenderPassBeginInfo-framebuffer-parameter" => it.framebuffer = vk::Framebuffer::null();
        "VkRenderPassSampleLocationsBeginInfoEXT-pAttachmentInitialSampleLocations-parameter" => added(&mut it.p_next, locations).attachment_initial_sample_locations_count = 1;
        "VkRenderPassSampleLocationsBeginInfoEXT-pPostSubpassSampleLocations-parameter" => added(&mut it.p_next, locations).post_subpass_sample_locations_count = 1;
        "VkAttachmentSampleLocationsEXT-sampleLocationsInfo-parameter"
            => added(&mut it.p_next, locations.attachment_initial_sample_locations(leak_slice([vk::AttachmentSampleLocationsEXT::default().sample_locations_info(mislabelled)])));
        "VkSubpassSampleLocationsEXT-sampleLocationsInfo-parameter"
            => added(&mut it.p_next, locations.post_subpass_sample_locations(leak_slice([vk::SubpassSampleLocationsEXT::default().sample_locations_info(mislabelled)])));
    }
}

#[test]
fn what_divides_the_area() {
    let stripes = || {
        vk::RenderPassStripeBeginInfoARM::default()
            .stripe_infos(leak_slice([vk::RenderPassStripeInfoARM::default().stripe_area(AREA)]))
    };
    let counters = newer::RenderPassPerformanceCountersByRegionBeginInfoARM {
        counter_address_count: 1,
        p_counter_addresses: leak(0),
        counter_index_count: 1,
        p_counter_indices: leak(0),
        ..Default::default()
    };
    let counted = |ending| format!("VkRenderPassPerformanceCountersByRegionBeginInfoARM-{ending}");
    for api in [Api::V1, Api::Dynamic] {
        rows! { api, |gpu| Opening::default(), |it| gpu.primary().open(it);
            "VkDeviceGroupRenderPassBeginInfo-pDeviceRenderAreas-parameter"
                => added(&mut it.p_next, vk::DeviceGroupRenderPassBeginInfo::default().device_mask(1)).device_render_area_count = 1;
            "VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM-pPerViewRenderAreas-parameter"
                => added(&mut it.p_next, vk::MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM::default()).per_view_render_area_count = 1;
            "VkRenderPassStripeBeginInfoARM-stripeInfoCount-arraylength" => added(&mut it.p_next, stripes()).stripe_info_count = 0;
            "VkRenderPassStripeBeginInfoARM-pStripeInfos-parameter" => odd(&mut added(&mut it.p_next, stripes()).p_stripe_infos);
            "VkRenderPassStripeInfoARM-sType-sType" => spoil_head(at(added(&mut it.p_next, stripes()).p_stripe_infos, 0), HEAD[0]);
            "VkRenderPassStripeInfoARM-pNext-pNext" => spoil_head(at(added(&mut it.p_next, stripes()).p_stripe_infos, 0), HEAD[1]);
            counted("counterAddressCount-arraylength") => added(&mut it.p_next, counters).counter_address_count = 0;
            counted("counterIndexCount-arraylength") => added(&mut it.p_next, counters).counter_index_count = 0;
            counted("pCounterAddresses-parameter") => odd(&mut added(&mut it.p_next, counters).p_counter_addresses);
            counted("pCounterIndices-parameter") => odd(&mut added(&mut it.p_next, counters).p_counter_indices);
        }
    }
}

#[test]
fn a_dynamic_pass() {
    let (other, gone) = (Gpu::new(&Setup::default(), Api::V1), vk::ImageView::from_raw(0xbad));
    let view = |gpu: &Gpu, format| gpu.create_target(&Target::new(format)).view;
    let bad_layout = Layout::from_raw(-5);
    let member = |name| format!("VkRenderingAttachmentInfo-{name}-parameter");
    rows! { Api::Dynamic, |gpu| gpu.resolving(|it| it), |it| gpu.begin_rendering(&it);
        "VkRenderingInfo-flags-parameter" => junk(&mut it.info.flags);
        member("imageView") => it.colors[1].image_view = gone;
        member("imageLayout") => junk(&mut it.colors[1].image_layout);
        member("resolveMode") => it.colors[1].resolve_mode |= SAMPLE_ZERO;
        member("resolveImageView") => it.colors[1].resolve_image_view = gone;
        member("resolveImageLayout") => junk(&mut it.colors[1].resolve_image_layout);
        member("loadOp") => junk(&mut it.colors[1].load_op);
        member("storeOp") => junk(&mut it.colors[1].store_op);
        "VkRenderingAttachmentInfo-commonparent" => it.colors[1].image_view = view(&other, HDR);
        "VkRenderingAttachmentFlagsInfoKHR-flags-parameter" => junk(&mut added(&mut it.colors[1].p_next, newer::RenderingAttachmentFlagsInfoKHR::default()).flags);
        "VkRenderingFragmentDensityMapAttachmentInfoEXT-imageView-parameter" => it.add_density_map(gone, Layout::GENERAL);
        "VkRenderingFragmentDensityMapAttachmentInfoEXT-imageLayout-parameter" => it.add_density_map(view(gpu, DENSITY), bad_layout);
        "VkRenderingFragmentShadingRateAttachmentInfoKHR-imageView-parameter" => it.add_shading_rate(gone, Layout::GENERAL, RATE_TEXEL);
        "VkRenderingFragmentShadingRateAttachmentInfoKHR-imageLayout-parameter" => it.add_shading_rate(view(gpu, RATE), bad_layout, RATE_TEXEL);
    }
    for ending in HEAD {
        rows! { Api::Dynamic, |gpu| gpu.rendering(), |it| gpu.begin_rendering(&it);
            format!("VkRenderingInfo-{ending}") => spoil_head(&mut it.info, ending);
            format!("VkRenderingAttachmentInfo-{ending}") => spoil_head(&mut it.colors[1], ending);
        }
    }
    rows! { Api::Dynamic, |gpu| gpu.rendering().whole(), |it| gpu.primary().give_with(vkCmdBeginRendering, &[address(it)]);
        "VkRenderingInfo-pColorAttachments-parameter" => it.p_color_attachments = std::ptr::null();
        "VkRenderingInfo-pDepthAttachment-parameter" => odd(&mut it.p_depth_attachment);
        "VkRenderingInfo-pStencilAttachment-parameter" => odd(&mut it.p_stencil_attachment);
    }
}

/// The structure is argument `position` of `command`.
fn heads<T: vk::TaggedStructure + Default>(
    name: &str,
    endings: usize,
    command: Command,
    position: usize,
) {
    for ending in &HEAD[..endings] {
        case(Api::V2, &format!("Vk{name}-{ending}")).run(|gpu| {
            let mut arguments = gpu.stock_arguments(command);
            arguments.resize(2, 0);
            arguments[position] = address(gpu.spoil(T::default(), |it| spoil_head(it, ending)));
            gpu.primary().prepare_for(command).give_with(command, &arguments);
        });
    }
}

#[test]
fn steps_and_ends() {
    heads::<vk::SubpassBeginInfo>("SubpassBeginInfo", 2, vkCmdNextSubpass2, 0);
    heads::<vk::SubpassEndInfo>("SubpassEndInfo", 3, vkCmdNextSubpass2, 1);
    heads::<newer::RenderingEndInfoKHR>("RenderingEndInfoKHR", 3, vkCmdEndRendering2KHR, 0);
    heads::<newer::BeginCustomResolveInfoEXT>(
        "BeginCustomResolveInfoEXT",
        1,
        vkCmdBeginCustomResolveEXT,
        0,
    );
    heads::<newer::PerTileBeginInfoQCOM>(
        "PerTileBeginInfoQCOM",
        2,
        vkCmdBeginPerTileExecutionQCOM,
        0,
    );
    heads::<newer::PerTileEndInfoQCOM>("PerTileEndInfoQCOM", 2, vkCmdEndPerTileExecutionQCOM, 0);
    rows! { Api::V2, |gpu| Opening::default(), |it| gpu.primary().open(it).draw();
        "VkSubpassBeginInfo-contents-parameter" => junk(&mut it.contents);
    }
    let shifted = |gpu: &Gpu| {
        let mut scene = Scene::of(Pass::with_density_map());
        scene
            .targets
            .iter_mut()
            .for_each(|it| it.image.flags = vk::ImageCreateFlags::FRAGMENT_DENSITY_MAP_OFFSET_QCOM);
        gpu.build(&scene).begin
    };
    rows! { Api::V2, |gpu| vk::SubpassEndInfo::default(), |it| gpu.primary().begin_pass(&shifted(gpu)).give_with(vkCmdEndRenderPass2, &[address(it)]);
        "VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pFragmentDensityOffsets-parameter"
            => added(&mut it.p_next, vk::SubpassFragmentDensityMapOffsetEndInfoQCOM::default()).fragment_density_offset_count = 1;
    }
}
