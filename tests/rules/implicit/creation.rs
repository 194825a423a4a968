use super::*;

/// Subpass 1 has every array.
fn full() -> Pass {
    let mut pass = Pass::deferred();
    let last = &mut pass.subpasses[1];
    (last.resolves, last.depth, last.preserved) =
        (vec![color(UNUSED)], Some(depth(UNUSED)), vec![4]);
    pass
}

/// The members that both generations have under the same names.
macro_rules! both_generations {
    ($api:expr, $two:literal, $info:ident, $create:ident) => {
        let id = |owner: &str, member: &str| format!("Vk{owner}{}-{member}-parameter", $two);
        rows! { $api, |gpu| full().$info(), |it| gpu.$create(&it);
            id("RenderPassCreateInfo", "flags") => junk(&mut it.flags);
            id("RenderPassCreateInfo", "pAttachments") => it.p_attachments = std::ptr::null();
            id("RenderPassCreateInfo", "pSubpasses") => it.p_subpasses = std::ptr::null();
            id("RenderPassCreateInfo", "pDependencies") => odd(&mut it.p_dependencies);
            concat!("VkRenderPassCreateInfo", $two, "-subpassCount-arraylength") => it.subpass_count = 0;
            id("AttachmentDescription", "flags") => junk(&mut at(it.p_attachments, 1).flags);
            id("AttachmentDescription", "format") => junk(&mut at(it.p_attachments, 1).format);
            id("AttachmentDescription", "samples") => at(it.p_attachments, 1).samples = Samples::empty();
            id("AttachmentDescription", "loadOp") => junk(&mut at(it.p_attachments, 1).load_op);
            id("AttachmentDescription", "storeOp") => junk(&mut at(it.p_attachments, 1).store_op);
            id("AttachmentDescription", "stencilLoadOp") => junk(&mut at(it.p_attachments, 1).stencil_load_op);
            id("AttachmentDescription", "stencilStoreOp") => junk(&mut at(it.p_attachments, 1).stencil_store_op);
            id("AttachmentDescription", "initialLayout") => junk(&mut at(it.p_attachments, 1).initial_layout);
            id("AttachmentDescription", "finalLayout") => junk(&mut at(it.p_attachments, 1).final_layout);
            id("SubpassDescription", "flags") => junk(&mut at(it.p_subpasses, 1).flags);
            id("SubpassDescription", "pipelineBindPoint") => junk(&mut at(it.p_subpasses, 1).pipeline_bind_point);
            id("SubpassDescription", "pInputAttachments") => odd(&mut at(it.p_subpasses, 1).p_input_attachments);
            id("SubpassDescription", "pColorAttachments") => odd(&mut at(it.p_subpasses, 1).p_color_attachments);
            id("SubpassDescription", "pResolveAttachments") => odd(&mut at(it.p_subpasses, 1).p_resolve_attachments);
            id("SubpassDescription", "pDepthStencilAttachment") => odd(&mut at(it.p_subpasses, 1).p_depth_stencil_attachment);
            id("SubpassDescription", "pPreserveAttachments") => odd(&mut at(it.p_subpasses, 1).p_preserve_attachments);
            id("AttachmentReference", "layout") => junk(&mut at(at(it.p_subpasses, 1).p_input_attachments, 2).layout);
            id("SubpassDependency", "srcStageMask") => junk(&mut at(it.p_dependencies, 1).src_stage_mask);
            id("SubpassDependency", "dstStageMask") => junk(&mut at(it.p_dependencies, 1).dst_stage_mask);
            id("SubpassDependency", "srcAccessMask") => junk(&mut at(it.p_dependencies, 1).src_access_mask);
            id("SubpassDependency", "dstAccessMask") => junk(&mut at(it.p_dependencies, 1).dst_access_mask);
            id("SubpassDependency", "dependencyFlags") => junk(&mut at(it.p_dependencies, 1).dependency_flags);
            "VkRenderPassFragmentDensityMapCreateInfoEXT-fragmentDensityMapAttachment-parameter" => {
                let map = &mut added(&mut it.p_next, vk::RenderPassFragmentDensityMapCreateInfoEXT::default()).fragment_density_map_attachment;
                map.attachment = UNUSED;
                junk(&mut map.layout)
            };
        }
        for ending in HEAD {
            rows! { $api, |gpu| full().$info(), |it| gpu.$create(&it);
                format!("VkRenderPassCreateInfo{}-{ending}", $two) => spoil_head(&mut it, ending);
            }
        }
    };
}

#[test]
fn the_first_generation() {
    both_generations!(Api::V1, "", v1, create_v1);
    let (multiview, aspects) = (
        vk::RenderPassMultiviewCreateInfo::default(),
        vk::RenderPassInputAttachmentAspectCreateInfo::default(),
    );
    rows! { Api::V1, |gpu| full().v1(), |it| gpu.create_v1(&it);
        "VkRenderPassMultiviewCreateInfo-pViewMasks-parameter" => added(&mut it.p_next, multiview).subpass_count = 2;
        "VkRenderPassMultiviewCreateInfo-pViewOffsets-parameter" => added(&mut it.p_next, multiview).dependency_count = 3;
        "VkRenderPassMultiviewCreateInfo-pCorrelationMasks-parameter" => added(&mut it.p_next, multiview).correlation_mask_count = 1;
        "VkRenderPassInputAttachmentAspectCreateInfo-aspectReferenceCount-arraylength" => added(&mut it.p_next, aspects);
        "VkRenderPassInputAttachmentAspectCreateInfo-pAspectReferences-parameter" => added(&mut it.p_next, aspects).aspect_reference_count = 1;
        "VkRenderPassCreateInfo-sType-unique" => (0..2).for_each(|_| _ = chain(&mut it.p_next, multiview));
    }
}

#[test]
fn the_second_generation() {
    both_generations!(Api::V2, "2", v2, create_v2);
    for ending in HEAD {
        rows! { Api::V2, |gpu| full().v2(), |it| gpu.create_v2(&it);
            format!("VkAttachmentDescription2-{ending}") => spoil_head(at(it.p_attachments, 1), ending);
            format!("VkSubpassDescription2-{ending}") => spoil_head(at(it.p_subpasses, 1), ending);
            format!("VkSubpassDependency2-{ending}") => spoil_head(at(it.p_dependencies, 1), ending);
            format!("VkAttachmentReference2-{ending}") => spoil_head(at(at(it.p_subpasses, 1).p_input_attachments, 2), ending);
        }
    }
    let stencil =
        vk::AttachmentDescriptionStencilLayout::default().stencil_final_layout(Layout::GENERAL);
    rows! { Api::V2, |gpu| full().v2(), |it| gpu.create_v2(&it);
        "VkRenderPassCreateInfo2-pCorrelatedViewMasks-parameter" => (it.correlated_view_mask_count, it.p_correlated_view_masks) = (1, std::ptr::null());
        "VkRenderPassCreationFeedbackCreateInfoEXT-pRenderPassFeedback-parameter" => added(&mut it.p_next, vk::RenderPassCreationFeedbackCreateInfoEXT::default());
    }
    rows! { Api::V2, |gpu| full(), |it| gpu.create_pass(&it);
        "VkAttachmentDescriptionStencilLayout-stencilInitialLayout-parameter" => junk(&mut added(&mut it.attachments[4].p_next, stencil).stencil_initial_layout);
        "VkAttachmentDescriptionStencilLayout-stencilFinalLayout-parameter" => junk(&mut added(&mut it.attachments[4].p_next, stencil).stencil_final_layout);
        "VkAttachmentReferenceStencilLayout-stencilLayout-parameter"
            => junk(&mut added(&mut it.subpasses[0].depth.as_mut().unwrap().p_next, vk::AttachmentReferenceStencilLayout::default()).stencil_layout);
        "VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-parameter"
            => odd(&mut added(&mut it.subpasses[1].p_next, vk::SubpassDescriptionDepthStencilResolve::default()).p_depth_stencil_resolve_attachment);
        "VkFragmentShadingRateAttachmentInfoKHR-pFragmentShadingRateAttachment-parameter"
            => odd(&mut added(&mut it.subpasses[1].p_next, vk::FragmentShadingRateAttachmentInfoKHR::default()).p_fragment_shading_rate_attachment);
        "VkMultisampledRenderToSingleSampledInfoEXT-rasterizationSamples-parameter" => added(&mut it.subpasses[1].p_next, vk::MultisampledRenderToSingleSampledInfoEXT::default());
        "VkRenderPassSubpassFeedbackCreateInfoEXT-pSubpassFeedback-parameter" => added(&mut it.subpasses[1].p_next, vk::RenderPassSubpassFeedbackCreateInfoEXT::default());
    }
}

#[test]
fn a_framebuffer() {
    let other = Gpu::new(&Setup::default(), Api::V1);
    let imageless = |gpu: &Gpu| {
        let scene = Scene::of(Pass::forward()).imageless();
        let mut info = vk::FramebufferCreateInfo {
            attachment_count: 3,
            ..scene.framebuffer.render_pass(gpu.create_pass(&scene.pass))
        };
        let promises = added(
            &mut info.p_next,
            vk::FramebufferAttachmentsCreateInfo::default()
                .attachment_image_infos(leak_slice(scene.promises)),
        );
        let second = at(promises.p_attachment_image_infos, 1);
        (info, promises, second)
    };
    rows! { Api::V1, |gpu| imageless(gpu), |it| gpu.create_framebuffer(&it.0);
        "VkFramebufferCreateInfo-flags-parameter" => it.0.flags |= vk::FramebufferCreateFlags::from_raw(1 << 31);
        "VkFramebufferCreateInfo-renderPass-parameter" => it.0.render_pass = vk::RenderPass::null();
        "VkFramebufferCreateInfo-commonparent" => it.0.render_pass = other.create_pass(&Pass::forward());
        "VkFramebufferAttachmentsCreateInfo-pAttachmentImageInfos-parameter" => { let it = &mut it; odd(&mut it.1.p_attachment_image_infos) };
        "VkFramebufferAttachmentImageInfo-flags-parameter" => { let it = &mut it; junk(&mut it.2.flags) };
        "VkFramebufferAttachmentImageInfo-usage-parameter" => { let it = &mut it; junk(&mut it.2.usage) };
        "VkFramebufferAttachmentImageInfo-usage-requiredbitmask" => { let it = &mut it; it.2.usage = Usage::empty() };
        "VkFramebufferAttachmentImageInfo-pViewFormats-parameter" => { let it = &mut it; odd(&mut it.2.p_view_formats) };
    }
    for ending in HEAD {
        rows! { Api::V1, |gpu| imageless(gpu), |it| gpu.create_framebuffer(&it.0);
            format!("VkFramebufferCreateInfo-{ending}") => spoil_head(&mut it.0, ending);
            format!("VkFramebufferAttachmentImageInfo-{ending}") => { let it = &mut it; spoil_head(it.2, ending) };
        }
    }
}
