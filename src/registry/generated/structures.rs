// Written by tools/registry-gen from the Vulkan registry, header version 360. Do not edit.

use super::*;

named_enum! { Structure:
    VkRenderPassCreateInfo
    VkRenderPassCreateInfo2
    VkRenderPassMultiviewCreateInfo
    VkRenderPassFragmentDensityMapCreateInfoEXT
    VkRenderPassInputAttachmentAspectCreateInfo
    VkInputAttachmentAspectReference
    VkAttachmentDescription
    VkAttachmentDescription2
    VkAttachmentDescriptionStencilLayout
    VkSubpassDescription
    VkSubpassDescription2
    VkSubpassDescriptionDepthStencilResolve
    VkFragmentShadingRateAttachmentInfoKHR
    VkMultisampledRenderToSingleSampledInfoEXT
    VkAttachmentReference
    VkAttachmentReference2
    VkAttachmentReferenceStencilLayout
    VkSubpassDependency
    VkSubpassDependency2
    VkRenderPassCreationControlEXT
    VkRenderPassCreationFeedbackCreateInfoEXT
    VkRenderPassSubpassFeedbackCreateInfoEXT
    VkRenderPassTileShadingCreateInfoQCOM
    VkTileMemorySizeInfoQCOM
    VkFramebufferCreateInfo
    VkFramebufferAttachmentsCreateInfo
    VkFramebufferAttachmentImageInfo
    VkRenderPassBeginInfo
    VkDeviceGroupRenderPassBeginInfo
    VkRenderPassSampleLocationsBeginInfoEXT
    VkAttachmentSampleLocationsEXT
    VkSubpassSampleLocationsEXT
    VkRenderPassTransformBeginInfoQCOM
    VkRenderPassAttachmentBeginInfo
    VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM
    VkSubpassBeginInfo
    VkSubpassEndInfo
    VkRenderPassFragmentDensityMapOffsetEndInfoEXT
    VkPerTileBeginInfoQCOM
    VkPerTileEndInfoQCOM
    VkRenderingInfo
    VkRenderingAttachmentInfo
    VkRenderingAttachmentFlagsInfoKHR
    VkAttachmentFeedbackLoopInfoEXT
    VkRenderingFragmentShadingRateAttachmentInfoKHR
    VkRenderingFragmentDensityMapAttachmentInfoEXT
    VkRenderingAreaInfo
    VkRenderPassStripeBeginInfoARM
    VkRenderPassStripeInfoARM
    VkRenderPassPerformanceCountersByRegionBeginInfoARM
    VkBeginCustomResolveInfoEXT
    VkRenderingEndInfoKHR
    VkTilePropertiesQCOM
    VkMultiviewPerViewAttributesInfoNVX
}

pub static STRUCTURES: [StructureFacts; Structure::COUNT] = [
    // VkRenderPassCreateInfo
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::sType, Unique), (Field::flags, Parameter), (Field::pAttachments, Parameter), (Field::subpassCount, ArrayLength), (Field::pSubpasses, Parameter), (Field::pDependencies, Parameter)], chain: &[
        link(1000218002, &[By(VK_EXT_fragment_density_map)]), // VkRenderPassFragmentDensityMapCreateInfoEXT
        link(1000117001, &[Core(1), By(VK_KHR_maintenance2)]), // VkRenderPassInputAttachmentAspectCreateInfo
        link(1000053000, &[Core(1), By(VK_KHR_multiview)]), // VkRenderPassMultiviewCreateInfo
        link(1000309002, &[By(VK_QCOM_tile_shading)]), // VkRenderPassTileShadingCreateInfoQCOM
        link(1000547004, &[By(VK_QCOM_tile_memory_heap)]), // VkTileMemorySizeInfoQCOM
    ] },
    // VkRenderPassCreateInfo2
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::sType, Unique), (Field::flags, Parameter), (Field::pAttachments, Parameter), (Field::subpassCount, ArrayLength), (Field::pSubpasses, Parameter), (Field::pDependencies, Parameter), (Field::pCorrelatedViewMasks, Parameter)], chain: &[
        link(1000458001, &[By(VK_EXT_subpass_merge_feedback)]), // VkRenderPassCreationControlEXT
        link(1000458002, &[By(VK_EXT_subpass_merge_feedback)]), // VkRenderPassCreationFeedbackCreateInfoEXT
        link(1000218002, &[By(VK_EXT_fragment_density_map)]), // VkRenderPassFragmentDensityMapCreateInfoEXT
        link(1000309002, &[By(VK_QCOM_tile_shading)]), // VkRenderPassTileShadingCreateInfoQCOM
        link(1000547004, &[By(VK_QCOM_tile_memory_heap)]), // VkTileMemorySizeInfoQCOM
    ] },
    // VkRenderPassMultiviewCreateInfo
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::pViewMasks, Parameter), (Field::pViewOffsets, Parameter), (Field::pCorrelationMasks, Parameter)], chain: &[
    ] },
    // VkRenderPassFragmentDensityMapCreateInfoEXT
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::fragmentDensityMapAttachment, Parameter)], chain: &[
    ] },
    // VkRenderPassInputAttachmentAspectCreateInfo
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::aspectReferenceCount, ArrayLength), (Field::pAspectReferences, Parameter)], chain: &[
    ] },
    // VkInputAttachmentAspectReference
    StructureFacts { is_chained: false, implicit: &[(Field::aspectMask, Parameter), (Field::aspectMask, RequiredBits)], chain: &[
    ] },
    // VkAttachmentDescription
    StructureFacts { is_chained: false, implicit: &[(Field::flags, Parameter), (Field::format, Parameter), (Field::samples, Parameter), (Field::loadOp, Parameter), (Field::storeOp, Parameter), (Field::stencilLoadOp, Parameter), (Field::stencilStoreOp, Parameter), (Field::initialLayout, Parameter), (Field::finalLayout, Parameter)], chain: &[
    ] },
    // VkAttachmentDescription2
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::sType, Unique), (Field::flags, Parameter), (Field::format, Parameter), (Field::samples, Parameter), (Field::loadOp, Parameter), (Field::storeOp, Parameter), (Field::stencilLoadOp, Parameter), (Field::stencilStoreOp, Parameter), (Field::initialLayout, Parameter), (Field::finalLayout, Parameter)], chain: &[
        link(1000241002, &[Core(2), By(VK_KHR_separate_depth_stencil_layouts)]), // VkAttachmentDescriptionStencilLayout
        link(1000129005, &[By(VK_ANDROID_external_memory_android_hardware_buffer)]), // VkExternalFormatANDROID
        link(1000452005, &[By(VK_OHOS_external_memory)]), // VkExternalFormatOHOS
    ] },
    // VkAttachmentDescriptionStencilLayout
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::stencilInitialLayout, Parameter), (Field::stencilFinalLayout, Parameter)], chain: &[
    ] },
    // VkSubpassDescription
    StructureFacts { is_chained: false, implicit: &[(Field::flags, Parameter), (Field::pipelineBindPoint, Parameter), (Field::pInputAttachments, Parameter), (Field::pColorAttachments, Parameter), (Field::pResolveAttachments, Parameter), (Field::pDepthStencilAttachment, Parameter), (Field::pPreserveAttachments, Parameter)], chain: &[
    ] },
    // VkSubpassDescription2
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::sType, Unique), (Field::flags, Parameter), (Field::pipelineBindPoint, Parameter), (Field::pInputAttachments, Parameter), (Field::pColorAttachments, Parameter), (Field::pResolveAttachments, Parameter), (Field::pDepthStencilAttachment, Parameter), (Field::pPreserveAttachments, Parameter)], chain: &[
        link(1000226000, &[By(VK_KHR_fragment_shading_rate)]), // VkFragmentShadingRateAttachmentInfoKHR
        link(1000376002, &[By(VK_EXT_multisampled_render_to_single_sampled)]), // VkMultisampledRenderToSingleSampledInfoEXT
        link(1000458001, &[By(VK_EXT_subpass_merge_feedback)]), // VkRenderPassCreationControlEXT
        link(1000458003, &[By(VK_EXT_subpass_merge_feedback)]), // VkRenderPassSubpassFeedbackCreateInfoEXT
        link(1000199001, &[Core(2), By(VK_KHR_depth_stencil_resolve)]), // VkSubpassDescriptionDepthStencilResolve
    ] },
    // VkSubpassDescriptionDepthStencilResolve
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::pDepthStencilResolveAttachment, Parameter)], chain: &[
    ] },
    // VkFragmentShadingRateAttachmentInfoKHR
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::pFragmentShadingRateAttachment, Parameter)], chain: &[
    ] },
    // VkMultisampledRenderToSingleSampledInfoEXT
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::rasterizationSamples, Parameter)], chain: &[
    ] },
    // VkAttachmentReference
    StructureFacts { is_chained: false, implicit: &[(Field::layout, Parameter)], chain: &[
    ] },
    // VkAttachmentReference2
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::sType, Unique), (Field::layout, Parameter)], chain: &[
        link(1000241001, &[Core(2), By(VK_KHR_separate_depth_stencil_layouts)]), // VkAttachmentReferenceStencilLayout
    ] },
    // VkAttachmentReferenceStencilLayout
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::stencilLayout, Parameter)], chain: &[
    ] },
    // VkSubpassDependency
    StructureFacts { is_chained: false, implicit: &[(Field::srcStageMask, Parameter), (Field::dstStageMask, Parameter), (Field::srcAccessMask, Parameter), (Field::dstAccessMask, Parameter), (Field::dependencyFlags, Parameter)], chain: &[
    ] },
    // VkSubpassDependency2
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::sType, Unique), (Field::srcStageMask, Parameter), (Field::dstStageMask, Parameter), (Field::srcAccessMask, Parameter), (Field::dstAccessMask, Parameter), (Field::dependencyFlags, Parameter)], chain: &[
        link(1000314000, &[Core(3), By(VK_KHR_synchronization2)]), // VkMemoryBarrier2
        link(1000574002, &[By(VK_KHR_maintenance8)]), // VkMemoryBarrierAccessFlags3KHR
    ] },
    // VkRenderPassCreationControlEXT
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType)], chain: &[
    ] },
    // VkRenderPassCreationFeedbackCreateInfoEXT
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::pRenderPassFeedback, Parameter)], chain: &[
    ] },
    // VkRenderPassSubpassFeedbackCreateInfoEXT
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::pSubpassFeedback, Parameter)], chain: &[
    ] },
    // VkRenderPassTileShadingCreateInfoQCOM
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::flags, Parameter)], chain: &[
    ] },
    // VkTileMemorySizeInfoQCOM
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType)], chain: &[
    ] },
    // VkFramebufferCreateInfo
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::sType, Unique), (Field::flags, Parameter), (Field::renderPass, Parameter), (Field::renderPass, CommonParent)], chain: &[
        link(1000108001, &[Core(2), By(VK_KHR_imageless_framebuffer)]), // VkFramebufferAttachmentsCreateInfo
    ] },
    // VkFramebufferAttachmentsCreateInfo
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::pAttachmentImageInfos, Parameter)], chain: &[
    ] },
    // VkFramebufferAttachmentImageInfo
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::sType, Unique), (Field::flags, Parameter), (Field::usage, Parameter), (Field::usage, RequiredBits), (Field::pViewFormats, Parameter)], chain: &[
        link(1000668001, &[By(VK_KHR_extended_flags)]), // VkImageCreateFlags2CreateInfoKHR
        link(1000668002, &[By(VK_KHR_extended_flags)]), // VkImageUsageFlags2CreateInfoKHR
    ] },
    // VkRenderPassBeginInfo
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::sType, Unique), (Field::renderPass, Parameter), (Field::framebuffer, Parameter), (Field::renderPass, CommonParent)], chain: &[
        link(1000060003, &[Core(1), By(VK_KHR_device_group)]), // VkDeviceGroupRenderPassBeginInfo
        link(1000510001, &[By(VK_QCOM_multiview_per_view_render_areas)]), // VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM
        link(1000108003, &[Core(2), By(VK_KHR_imageless_framebuffer)]), // VkRenderPassAttachmentBeginInfo
        link(1000605004, &[By(VK_ARM_performance_counters_by_region)]), // VkRenderPassPerformanceCountersByRegionBeginInfoARM
        link(1000143001, &[By(VK_EXT_sample_locations)]), // VkRenderPassSampleLocationsBeginInfoEXT
        link(1000424002, &[By(VK_ARM_render_pass_striped)]), // VkRenderPassStripeBeginInfoARM
        link(1000282001, &[By(VK_QCOM_render_pass_transform)]), // VkRenderPassTransformBeginInfoQCOM
    ] },
    // VkDeviceGroupRenderPassBeginInfo
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::pDeviceRenderAreas, Parameter)], chain: &[
    ] },
    // VkRenderPassSampleLocationsBeginInfoEXT
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::pAttachmentInitialSampleLocations, Parameter), (Field::pPostSubpassSampleLocations, Parameter)], chain: &[
    ] },
    // VkAttachmentSampleLocationsEXT
    StructureFacts { is_chained: false, implicit: &[(Field::sampleLocationsInfo, Parameter)], chain: &[
    ] },
    // VkSubpassSampleLocationsEXT
    StructureFacts { is_chained: false, implicit: &[(Field::sampleLocationsInfo, Parameter)], chain: &[
    ] },
    // VkRenderPassTransformBeginInfoQCOM
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType)], chain: &[
    ] },
    // VkRenderPassAttachmentBeginInfo
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::pAttachments, Parameter)], chain: &[
    ] },
    // VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::pPerViewRenderAreas, Parameter)], chain: &[
    ] },
    // VkSubpassBeginInfo
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::contents, Parameter)], chain: &[
    ] },
    // VkSubpassEndInfo
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::sType, Unique)], chain: &[
        link(1000425002, &[By(VK_EXT_fragment_density_map_offset), By(VK_QCOM_fragment_density_map_offset)]), // VkRenderPassFragmentDensityMapOffsetEndInfoEXT
    ] },
    // VkRenderPassFragmentDensityMapOffsetEndInfoEXT
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::pFragmentDensityOffsets, Parameter)], chain: &[
    ] },
    // VkPerTileBeginInfoQCOM
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain)], chain: &[
    ] },
    // VkPerTileEndInfoQCOM
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain)], chain: &[
    ] },
    // VkRenderingInfo
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::sType, Unique), (Field::flags, Parameter), (Field::pColorAttachments, Parameter), (Field::pDepthAttachment, Parameter), (Field::pStencilAttachment, Parameter)], chain: &[
        link(1000060003, &[Core(1), By(VK_KHR_device_group)]), // VkDeviceGroupRenderPassBeginInfo
        link(1000376002, &[By(VK_EXT_multisampled_render_to_single_sampled)]), // VkMultisampledRenderToSingleSampledInfoEXT
        link(1000044009, &[By(VK_NVX_multiview_per_view_attributes)]), // VkMultiviewPerViewAttributesInfoNVX
        link(1000510001, &[By(VK_QCOM_multiview_per_view_render_areas)]), // VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM
        link(1000605004, &[By(VK_ARM_performance_counters_by_region)]), // VkRenderPassPerformanceCountersByRegionBeginInfoARM
        link(1000424002, &[By(VK_ARM_render_pass_striped)]), // VkRenderPassStripeBeginInfoARM
        link(1000309002, &[By(VK_QCOM_tile_shading)]), // VkRenderPassTileShadingCreateInfoQCOM
        link(1000044007, &[By(VK_EXT_fragment_density_map)]), // VkRenderingFragmentDensityMapAttachmentInfoEXT
        link(1000044006, &[By(VK_KHR_fragment_shading_rate)]), // VkRenderingFragmentShadingRateAttachmentInfoKHR
        link(1000547004, &[By(VK_QCOM_tile_memory_heap)]), // VkTileMemorySizeInfoQCOM
    ] },
    // VkRenderingAttachmentInfo
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::sType, Unique), (Field::imageView, Parameter), (Field::imageLayout, Parameter), (Field::resolveMode, Parameter), (Field::resolveImageView, Parameter), (Field::resolveImageLayout, Parameter), (Field::loadOp, Parameter), (Field::storeOp, Parameter), (Field::clearValue, Parameter), (Field::imageView, CommonParent)], chain: &[
        link(1000527001, &[By(VK_KHR_unified_image_layouts)]), // VkAttachmentFeedbackLoopInfoEXT
        link(1000630002, &[By(VK_KHR_maintenance10)]), // VkRenderingAttachmentFlagsInfoKHR
    ] },
    // VkRenderingAttachmentFlagsInfoKHR
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::flags, Parameter)], chain: &[
    ] },
    // VkAttachmentFeedbackLoopInfoEXT
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType)], chain: &[
    ] },
    // VkRenderingFragmentShadingRateAttachmentInfoKHR
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::imageView, Parameter), (Field::imageLayout, Parameter)], chain: &[
    ] },
    // VkRenderingFragmentDensityMapAttachmentInfoEXT
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::imageView, Parameter), (Field::imageLayout, Parameter)], chain: &[
    ] },
    // VkRenderingAreaInfo
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain)], chain: &[
    ] },
    // VkRenderPassStripeBeginInfoARM
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::stripeInfoCount, ArrayLength), (Field::pStripeInfos, Parameter)], chain: &[
    ] },
    // VkRenderPassStripeInfoARM
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain)], chain: &[
    ] },
    // VkRenderPassPerformanceCountersByRegionBeginInfoARM
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType), (Field::counterAddressCount, ArrayLength), (Field::pCounterAddresses, Parameter), (Field::counterIndexCount, ArrayLength), (Field::pCounterIndices, Parameter)], chain: &[
    ] },
    // VkBeginCustomResolveInfoEXT
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType)], chain: &[
    ] },
    // VkRenderingEndInfoKHR
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain), (Field::sType, Unique)], chain: &[
        link(1000425002, &[By(VK_EXT_fragment_density_map_offset), By(VK_QCOM_fragment_density_map_offset)]), // VkRenderPassFragmentDensityMapOffsetEndInfoEXT
    ] },
    // VkTilePropertiesQCOM
    StructureFacts { is_chained: false, implicit: &[(Field::sType, StructureType), (Field::pNext, Chain)], chain: &[
    ] },
    // VkMultiviewPerViewAttributesInfoNVX
    StructureFacts { is_chained: true, implicit: &[(Field::sType, StructureType)], chain: &[
    ] },
];

checked!(VkRenderPassCreateInfo, vk::RenderPassCreateInfo<'_>);
checked!(VkRenderPassCreateInfo2, vk::RenderPassCreateInfo2<'_>);
checked!(VkRenderPassMultiviewCreateInfo, vk::RenderPassMultiviewCreateInfo<'_>);
checked!(VkRenderPassFragmentDensityMapCreateInfoEXT, vk::RenderPassFragmentDensityMapCreateInfoEXT<'_>);
checked!(VkRenderPassInputAttachmentAspectCreateInfo, vk::RenderPassInputAttachmentAspectCreateInfo<'_>);
checked!(VkInputAttachmentAspectReference, vk::InputAttachmentAspectReference);
checked!(VkAttachmentDescription, vk::AttachmentDescription);
checked!(VkAttachmentDescription2, vk::AttachmentDescription2<'_>);
checked!(VkAttachmentDescriptionStencilLayout, vk::AttachmentDescriptionStencilLayout<'_>);
checked!(VkSubpassDescription, vk::SubpassDescription<'_>);
checked!(VkSubpassDescription2, vk::SubpassDescription2<'_>);
checked!(VkSubpassDescriptionDepthStencilResolve, vk::SubpassDescriptionDepthStencilResolve<'_>);
checked!(VkFragmentShadingRateAttachmentInfoKHR, vk::FragmentShadingRateAttachmentInfoKHR<'_>);
checked!(VkMultisampledRenderToSingleSampledInfoEXT, vk::MultisampledRenderToSingleSampledInfoEXT<'_>);
checked!(VkAttachmentReference, vk::AttachmentReference);
checked!(VkAttachmentReference2, vk::AttachmentReference2<'_>);
checked!(VkAttachmentReferenceStencilLayout, vk::AttachmentReferenceStencilLayout<'_>);
checked!(VkSubpassDependency, vk::SubpassDependency);
checked!(VkSubpassDependency2, vk::SubpassDependency2<'_>);
checked!(VkRenderPassCreationControlEXT, vk::RenderPassCreationControlEXT<'_>);
checked!(VkRenderPassCreationFeedbackCreateInfoEXT, vk::RenderPassCreationFeedbackCreateInfoEXT<'_>);
checked!(VkRenderPassSubpassFeedbackCreateInfoEXT, vk::RenderPassSubpassFeedbackCreateInfoEXT<'_>);
checked!(VkRenderPassTileShadingCreateInfoQCOM, newer::RenderPassTileShadingCreateInfoQCOM);
checked!(VkTileMemorySizeInfoQCOM, newer::TileMemorySizeInfoQCOM);
checked!(VkFramebufferCreateInfo, vk::FramebufferCreateInfo<'_>);
checked!(VkFramebufferAttachmentsCreateInfo, vk::FramebufferAttachmentsCreateInfo<'_>);
checked!(VkFramebufferAttachmentImageInfo, vk::FramebufferAttachmentImageInfo<'_>);
checked!(VkRenderPassBeginInfo, vk::RenderPassBeginInfo<'_>);
checked!(VkDeviceGroupRenderPassBeginInfo, vk::DeviceGroupRenderPassBeginInfo<'_>);
checked!(VkRenderPassSampleLocationsBeginInfoEXT, vk::RenderPassSampleLocationsBeginInfoEXT<'_>);
checked!(VkAttachmentSampleLocationsEXT, vk::AttachmentSampleLocationsEXT<'_>);
checked!(VkSubpassSampleLocationsEXT, vk::SubpassSampleLocationsEXT<'_>);
checked!(VkRenderPassTransformBeginInfoQCOM, vk::RenderPassTransformBeginInfoQCOM<'_>);
checked!(VkRenderPassAttachmentBeginInfo, vk::RenderPassAttachmentBeginInfo<'_>);
checked!(VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM, vk::MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM<'_>);
checked!(VkSubpassBeginInfo, vk::SubpassBeginInfo<'_>);
checked!(VkSubpassEndInfo, vk::SubpassEndInfo<'_>);
checked!(VkRenderPassFragmentDensityMapOffsetEndInfoEXT, vk::SubpassFragmentDensityMapOffsetEndInfoQCOM<'_>);
checked!(VkPerTileBeginInfoQCOM, newer::PerTileBeginInfoQCOM);
checked!(VkPerTileEndInfoQCOM, newer::PerTileEndInfoQCOM);
checked!(VkRenderingInfo, vk::RenderingInfo<'_>);
checked!(VkRenderingAttachmentInfo, vk::RenderingAttachmentInfo<'_>);
checked!(VkRenderingAttachmentFlagsInfoKHR, newer::RenderingAttachmentFlagsInfoKHR);
checked!(VkAttachmentFeedbackLoopInfoEXT, newer::AttachmentFeedbackLoopInfoEXT);
checked!(VkRenderingFragmentShadingRateAttachmentInfoKHR, vk::RenderingFragmentShadingRateAttachmentInfoKHR<'_>);
checked!(VkRenderingFragmentDensityMapAttachmentInfoEXT, vk::RenderingFragmentDensityMapAttachmentInfoEXT<'_>);
checked!(VkRenderingAreaInfo, vk::RenderingAreaInfoKHR<'_>);
checked!(VkRenderPassStripeBeginInfoARM, vk::RenderPassStripeBeginInfoARM<'_>);
checked!(VkRenderPassStripeInfoARM, vk::RenderPassStripeInfoARM<'_>);
checked!(VkRenderPassPerformanceCountersByRegionBeginInfoARM, newer::RenderPassPerformanceCountersByRegionBeginInfoARM);
checked!(VkBeginCustomResolveInfoEXT, newer::BeginCustomResolveInfoEXT);
checked!(VkRenderingEndInfoKHR, newer::RenderingEndInfoKHR);
checked!(VkTilePropertiesQCOM, vk::TilePropertiesQCOM<'_>);
checked!(VkMultiviewPerViewAttributesInfoNVX, vk::MultiviewPerViewAttributesInfoNVX<'_>);

structure_types! {
    0 VkApplicationInfo
    1 VkInstanceCreateInfo
    2 VkDeviceQueueCreateInfo
    3 VkDeviceCreateInfo
    4 VkSubmitInfo
    5 VkMemoryAllocateInfo
    6 VkMappedMemoryRange
    7 VkBindSparseInfo
    8 VkFenceCreateInfo
    9 VkSemaphoreCreateInfo
    10 VkEventCreateInfo
    11 VkQueryPoolCreateInfo
    12 VkBufferCreateInfo
    13 VkBufferViewCreateInfo
    14 VkImageCreateInfo
    15 VkImageViewCreateInfo
    16 VkShaderModuleCreateInfo
    17 VkPipelineCacheCreateInfo
    18 VkPipelineShaderStageCreateInfo
    19 VkPipelineVertexInputStateCreateInfo
    20 VkPipelineInputAssemblyStateCreateInfo
    21 VkPipelineTessellationStateCreateInfo
    22 VkPipelineViewportStateCreateInfo
    23 VkPipelineRasterizationStateCreateInfo
    24 VkPipelineMultisampleStateCreateInfo
    25 VkPipelineDepthStencilStateCreateInfo
    26 VkPipelineColorBlendStateCreateInfo
    27 VkPipelineDynamicStateCreateInfo
    28 VkGraphicsPipelineCreateInfo
    29 VkComputePipelineCreateInfo
    30 VkPipelineLayoutCreateInfo
    31 VkSamplerCreateInfo
    32 VkDescriptorSetLayoutCreateInfo
    33 VkDescriptorPoolCreateInfo
    34 VkDescriptorSetAllocateInfo
    35 VkWriteDescriptorSet
    36 VkCopyDescriptorSet
    37 VkFramebufferCreateInfo
    38 VkRenderPassCreateInfo
    39 VkCommandPoolCreateInfo
    40 VkCommandBufferAllocateInfo
    41 VkCommandBufferInheritanceInfo
    42 VkCommandBufferBeginInfo
    43 VkRenderPassBeginInfo
    44 VkBufferMemoryBarrier
    45 VkImageMemoryBarrier
    46 VkMemoryBarrier
    49 VkPhysicalDeviceVulkan11Features
    50 VkPhysicalDeviceVulkan11Properties
    51 VkPhysicalDeviceVulkan12Features
    52 VkPhysicalDeviceVulkan12Properties
    53 VkPhysicalDeviceVulkan13Features
    54 VkPhysicalDeviceVulkan13Properties
    55 VkPhysicalDeviceVulkan14Features
    56 VkPhysicalDeviceVulkan14Properties
    1000001000 VkSwapchainCreateInfoKHR
    1000001001 VkPresentInfoKHR
    1000002000 VkDisplayModeCreateInfoKHR
    1000002001 VkDisplaySurfaceCreateInfoKHR
    1000003000 VkDisplayPresentInfoKHR
    1000004000 VkXlibSurfaceCreateInfoKHR
    1000005000 VkXcbSurfaceCreateInfoKHR
    1000006000 VkWaylandSurfaceCreateInfoKHR
    1000008000 VkAndroidSurfaceCreateInfoKHR
    1000009000 VkWin32SurfaceCreateInfoKHR
    1000011000 VkDebugReportCallbackCreateInfoEXT
    1000018000 VkPipelineRasterizationStateRasterizationOrderAMD
    1000022000 VkDebugMarkerObjectNameInfoEXT
    1000022001 VkDebugMarkerObjectTagInfoEXT
    1000022002 VkDebugMarkerMarkerInfoEXT
    1000023000 VkVideoProfileInfoKHR
    1000023001 VkVideoCapabilitiesKHR
    1000023002 VkVideoPictureResourceInfoKHR
    1000023003 VkVideoSessionMemoryRequirementsKHR
    1000023004 VkBindVideoSessionMemoryInfoKHR
    1000023005 VkVideoSessionCreateInfoKHR
    1000023006 VkVideoSessionParametersCreateInfoKHR
    1000023007 VkVideoSessionParametersUpdateInfoKHR
    1000023008 VkVideoBeginCodingInfoKHR
    1000023009 VkVideoEndCodingInfoKHR
    1000023010 VkVideoCodingControlInfoKHR
    1000023011 VkVideoReferenceSlotInfoKHR
    1000023012 VkQueueFamilyVideoPropertiesKHR
    1000023013 VkVideoProfileListInfoKHR
    1000023014 VkPhysicalDeviceVideoFormatInfoKHR
    1000023015 VkVideoFormatPropertiesKHR
    1000023016 VkQueueFamilyQueryResultStatusPropertiesKHR
    1000024000 VkVideoDecodeInfoKHR
    1000024001 VkVideoDecodeCapabilitiesKHR
    1000024002 VkVideoDecodeUsageInfoKHR
    1000026000 VkDedicatedAllocationImageCreateInfoNV
    1000026001 VkDedicatedAllocationBufferCreateInfoNV
    1000026002 VkDedicatedAllocationMemoryAllocateInfoNV
    1000028000 VkPhysicalDeviceTransformFeedbackFeaturesEXT
    1000028001 VkPhysicalDeviceTransformFeedbackPropertiesEXT
    1000028002 VkPipelineRasterizationStateStreamCreateInfoEXT
    1000029000 VkCuModuleCreateInfoNVX
    1000029001 VkCuFunctionCreateInfoNVX
    1000029002 VkCuLaunchInfoNVX
    1000029004 VkCuModuleTexturingModeCreateInfoNVX
    1000030000 VkImageViewHandleInfoNVX
    1000030001 VkImageViewAddressPropertiesNVX
    1000038000 VkVideoEncodeH264CapabilitiesKHR
    1000038001 VkVideoEncodeH264SessionParametersCreateInfoKHR
    1000038002 VkVideoEncodeH264SessionParametersAddInfoKHR
    1000038003 VkVideoEncodeH264PictureInfoKHR
    1000038004 VkVideoEncodeH264DpbSlotInfoKHR
    1000038005 VkVideoEncodeH264NaluSliceInfoKHR
    1000038006 VkVideoEncodeH264GopRemainingFrameInfoKHR
    1000038007 VkVideoEncodeH264ProfileInfoKHR
    1000038008 VkVideoEncodeH264RateControlInfoKHR
    1000038009 VkVideoEncodeH264RateControlLayerInfoKHR
    1000038010 VkVideoEncodeH264SessionCreateInfoKHR
    1000038011 VkVideoEncodeH264QualityLevelPropertiesKHR
    1000038012 VkVideoEncodeH264SessionParametersGetInfoKHR
    1000038013 VkVideoEncodeH264SessionParametersFeedbackInfoKHR
    1000039000 VkVideoEncodeH265CapabilitiesKHR
    1000039001 VkVideoEncodeH265SessionParametersCreateInfoKHR
    1000039002 VkVideoEncodeH265SessionParametersAddInfoKHR
    1000039003 VkVideoEncodeH265PictureInfoKHR
    1000039004 VkVideoEncodeH265DpbSlotInfoKHR
    1000039005 VkVideoEncodeH265NaluSliceSegmentInfoKHR
    1000039006 VkVideoEncodeH265GopRemainingFrameInfoKHR
    1000039007 VkVideoEncodeH265ProfileInfoKHR
    1000039009 VkVideoEncodeH265RateControlInfoKHR
    1000039010 VkVideoEncodeH265RateControlLayerInfoKHR
    1000039011 VkVideoEncodeH265SessionCreateInfoKHR
    1000039012 VkVideoEncodeH265QualityLevelPropertiesKHR
    1000039013 VkVideoEncodeH265SessionParametersGetInfoKHR
    1000039014 VkVideoEncodeH265SessionParametersFeedbackInfoKHR
    1000040000 VkVideoDecodeH264CapabilitiesKHR
    1000040001 VkVideoDecodeH264PictureInfoKHR
    1000040003 VkVideoDecodeH264ProfileInfoKHR
    1000040004 VkVideoDecodeH264SessionParametersCreateInfoKHR
    1000040005 VkVideoDecodeH264SessionParametersAddInfoKHR
    1000040006 VkVideoDecodeH264DpbSlotInfoKHR
    1000041000 VkTextureLODGatherFormatPropertiesAMD
    1000044000 VkRenderingInfo
    1000044001 VkRenderingAttachmentInfo
    1000044002 VkPipelineRenderingCreateInfo
    1000044003 VkPhysicalDeviceDynamicRenderingFeatures
    1000044004 VkCommandBufferInheritanceRenderingInfo
    1000044006 VkRenderingFragmentShadingRateAttachmentInfoKHR
    1000044007 VkRenderingFragmentDensityMapAttachmentInfoEXT
    1000044008 VkAttachmentSampleCountInfoAMD
    1000044009 VkMultiviewPerViewAttributesInfoNVX
    1000049000 VkStreamDescriptorSurfaceCreateInfoGGP
    1000050000 VkPhysicalDeviceCornerSampledImageFeaturesNV
    1000053000 VkRenderPassMultiviewCreateInfo
    1000053001 VkPhysicalDeviceMultiviewFeatures
    1000053002 VkPhysicalDeviceMultiviewProperties
    1000056000 VkExternalMemoryImageCreateInfoNV
    1000056001 VkExportMemoryAllocateInfoNV
    1000057000 VkImportMemoryWin32HandleInfoNV
    1000057001 VkExportMemoryWin32HandleInfoNV
    1000058000 VkWin32KeyedMutexAcquireReleaseInfoNV
    1000059000 VkPhysicalDeviceFeatures2
    1000059001 VkPhysicalDeviceProperties2
    1000059002 VkFormatProperties2
    1000059003 VkImageFormatProperties2
    1000059004 VkPhysicalDeviceImageFormatInfo2
    1000059005 VkQueueFamilyProperties2
    1000059006 VkPhysicalDeviceMemoryProperties2
    1000059007 VkSparseImageFormatProperties2
    1000059008 VkPhysicalDeviceSparseImageFormatInfo2
    1000060000 VkMemoryAllocateFlagsInfo
    1000060003 VkDeviceGroupRenderPassBeginInfo
    1000060004 VkDeviceGroupCommandBufferBeginInfo
    1000060005 VkDeviceGroupSubmitInfo
    1000060006 VkDeviceGroupBindSparseInfo
    1000060007 VkDeviceGroupPresentCapabilitiesKHR
    1000060008 VkImageSwapchainCreateInfoKHR
    1000060009 VkBindImageMemorySwapchainInfoKHR
    1000060010 VkAcquireNextImageInfoKHR
    1000060011 VkDeviceGroupPresentInfoKHR
    1000060012 VkDeviceGroupSwapchainCreateInfoKHR
    1000060013 VkBindBufferMemoryDeviceGroupInfo
    1000060014 VkBindImageMemoryDeviceGroupInfo
    1000061000 VkValidationFlagsEXT
    1000062000 VkViSurfaceCreateInfoNN
    1000063000 VkPhysicalDeviceShaderDrawParametersFeatures
    1000066000 VkPhysicalDeviceTextureCompressionASTCHDRFeatures
    1000067000 VkImageViewASTCDecodeModeEXT
    1000067001 VkPhysicalDeviceASTCDecodeFeaturesEXT
    1000068000 VkPipelineRobustnessCreateInfo
    1000068001 VkPhysicalDevicePipelineRobustnessFeatures
    1000068002 VkPhysicalDevicePipelineRobustnessProperties
    1000070000 VkPhysicalDeviceGroupProperties
    1000070001 VkDeviceGroupDeviceCreateInfo
    1000071000 VkPhysicalDeviceExternalImageFormatInfo
    1000071001 VkExternalImageFormatProperties
    1000071002 VkPhysicalDeviceExternalBufferInfo
    1000071003 VkExternalBufferProperties
    1000071004 VkPhysicalDeviceIDProperties
    1000072000 VkExternalMemoryBufferCreateInfo
    1000072001 VkExternalMemoryImageCreateInfo
    1000072002 VkExportMemoryAllocateInfo
    1000073000 VkImportMemoryWin32HandleInfoKHR
    1000073001 VkExportMemoryWin32HandleInfoKHR
    1000073002 VkMemoryWin32HandlePropertiesKHR
    1000073003 VkMemoryGetWin32HandleInfoKHR
    1000074000 VkImportMemoryFdInfoKHR
    1000074001 VkMemoryFdPropertiesKHR
    1000074002 VkMemoryGetFdInfoKHR
    1000075000 VkWin32KeyedMutexAcquireReleaseInfoKHR
    1000076000 VkPhysicalDeviceExternalSemaphoreInfo
    1000076001 VkExternalSemaphoreProperties
    1000077000 VkExportSemaphoreCreateInfo
    1000078000 VkImportSemaphoreWin32HandleInfoKHR
    1000078001 VkExportSemaphoreWin32HandleInfoKHR
    1000078002 VkD3D12FenceSubmitInfoKHR
    1000078003 VkSemaphoreGetWin32HandleInfoKHR
    1000079000 VkImportSemaphoreFdInfoKHR
    1000079001 VkSemaphoreGetFdInfoKHR
    1000080000 VkPhysicalDevicePushDescriptorProperties
    1000081000 VkCommandBufferInheritanceConditionalRenderingInfoEXT
    1000081001 VkPhysicalDeviceConditionalRenderingFeaturesEXT
    1000081002 VkConditionalRenderingBeginInfoEXT
    1000082000 VkPhysicalDeviceShaderFloat16Int8Features
    1000083000 VkPhysicalDevice16BitStorageFeatures
    1000084000 VkPresentRegionsKHR
    1000085000 VkDescriptorUpdateTemplateCreateInfo
    1000087000 VkPipelineViewportWScalingStateCreateInfoNV
    1000090000 VkSurfaceCapabilities2EXT
    1000091000 VkDisplayPowerInfoEXT
    1000091001 VkDeviceEventInfoEXT
    1000091002 VkDisplayEventInfoEXT
    1000091003 VkSwapchainCounterCreateInfoEXT
    1000092000 VkPresentTimesInfoGOOGLE
    1000094000 VkPhysicalDeviceSubgroupProperties
    1000097000 VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX
    1000098000 VkPipelineViewportSwizzleStateCreateInfoNV
    1000099000 VkPhysicalDeviceDiscardRectanglePropertiesEXT
    1000099001 VkPipelineDiscardRectangleStateCreateInfoEXT
    1000101000 VkPhysicalDeviceConservativeRasterizationPropertiesEXT
    1000101001 VkPipelineRasterizationConservativeStateCreateInfoEXT
    1000102000 VkPhysicalDeviceDepthClipEnableFeaturesEXT
    1000102001 VkPipelineRasterizationDepthClipStateCreateInfoEXT
    1000105000 VkHdrMetadataEXT
    1000108000 VkPhysicalDeviceImagelessFramebufferFeatures
    1000108001 VkFramebufferAttachmentsCreateInfo
    1000108002 VkFramebufferAttachmentImageInfo
    1000108003 VkRenderPassAttachmentBeginInfo
    1000109000 VkAttachmentDescription2
    1000109001 VkAttachmentReference2
    1000109002 VkSubpassDescription2
    1000109003 VkSubpassDependency2
    1000109004 VkRenderPassCreateInfo2
    1000109005 VkSubpassBeginInfo
    1000109006 VkSubpassEndInfo
    1000110000 VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG
    1000111000 VkSharedPresentSurfaceCapabilitiesKHR
    1000112000 VkPhysicalDeviceExternalFenceInfo
    1000112001 VkExternalFenceProperties
    1000113000 VkExportFenceCreateInfo
    1000114000 VkImportFenceWin32HandleInfoKHR
    1000114001 VkExportFenceWin32HandleInfoKHR
    1000114002 VkFenceGetWin32HandleInfoKHR
    1000115000 VkImportFenceFdInfoKHR
    1000115001 VkFenceGetFdInfoKHR
    1000116000 VkPhysicalDevicePerformanceQueryFeaturesKHR
    1000116001 VkPhysicalDevicePerformanceQueryPropertiesKHR
    1000116002 VkQueryPoolPerformanceCreateInfoKHR
    1000116003 VkPerformanceQuerySubmitInfoKHR
    1000116004 VkAcquireProfilingLockInfoKHR
    1000116005 VkPerformanceCounterKHR
    1000116006 VkPerformanceCounterDescriptionKHR
    1000117000 VkPhysicalDevicePointClippingProperties
    1000117001 VkRenderPassInputAttachmentAspectCreateInfo
    1000117002 VkImageViewUsageCreateInfo
    1000117003 VkPipelineTessellationDomainOriginStateCreateInfo
    1000119000 VkPhysicalDeviceSurfaceInfo2KHR
    1000119001 VkSurfaceCapabilities2KHR
    1000119002 VkSurfaceFormat2KHR
    1000120000 VkPhysicalDeviceVariablePointersFeatures
    1000121000 VkDisplayProperties2KHR
    1000121001 VkDisplayPlaneProperties2KHR
    1000121002 VkDisplayModeProperties2KHR
    1000121003 VkDisplayPlaneInfo2KHR
    1000121004 VkDisplayPlaneCapabilities2KHR
    1000122000 VkIOSSurfaceCreateInfoMVK
    1000123000 VkMacOSSurfaceCreateInfoMVK
    1000127000 VkMemoryDedicatedRequirements
    1000127001 VkMemoryDedicatedAllocateInfo
    1000128000 VkDebugUtilsObjectNameInfoEXT
    1000128001 VkDebugUtilsObjectTagInfoEXT
    1000128002 VkDebugUtilsLabelEXT
    1000128003 VkDebugUtilsMessengerCallbackDataEXT
    1000128004 VkDebugUtilsMessengerCreateInfoEXT
    1000129000 VkAndroidHardwareBufferUsageANDROID
    1000129001 VkAndroidHardwareBufferPropertiesANDROID
    1000129002 VkAndroidHardwareBufferFormatPropertiesANDROID
    1000129003 VkImportAndroidHardwareBufferInfoANDROID
    1000129004 VkMemoryGetAndroidHardwareBufferInfoANDROID
    1000129005 VkExternalFormatANDROID
    1000129006 VkAndroidHardwareBufferFormatProperties2ANDROID
    1000130000 VkPhysicalDeviceSamplerFilterMinmaxProperties
    1000130001 VkSamplerReductionModeCreateInfo
    1000133000 VkPhysicalDeviceGpaFeaturesAMD
    1000133001 VkPhysicalDeviceGpaPropertiesAMD
    1000133002 VkGpaSampleBeginInfoAMD
    1000133003 VkGpaSessionCreateInfoAMD
    1000133004 VkGpaDeviceClockModeInfoAMD
    1000133005 VkPhysicalDeviceGpaProperties2AMD
    1000133006 VkGpaDeviceGetClockInfoAMD
    1000134000 VkPhysicalDeviceShaderEnqueueFeaturesAMDX
    1000134001 VkPhysicalDeviceShaderEnqueuePropertiesAMDX
    1000134002 VkExecutionGraphPipelineScratchSizeAMDX
    1000134003 VkExecutionGraphPipelineCreateInfoAMDX
    1000134004 VkPipelineShaderStageNodeCreateInfoAMDX
    1000135000 VkTexelBufferDescriptorInfoEXT
    1000135001 VkImageDescriptorInfoEXT
    1000135002 VkResourceDescriptorInfoEXT
    1000135003 VkBindHeapInfoEXT
    1000135004 VkPushDataInfoEXT
    1000135005 VkDescriptorSetAndBindingMappingEXT
    1000135006 VkShaderDescriptorSetAndBindingMappingInfoEXT
    1000135007 VkOpaqueCaptureDataCreateInfoEXT
    1000135008 VkPhysicalDeviceDescriptorHeapPropertiesEXT
    1000135009 VkPhysicalDeviceDescriptorHeapFeaturesEXT
    1000135010 VkCommandBufferInheritanceDescriptorHeapInfoEXT
    1000135011 VkSamplerCustomBorderColorIndexCreateInfoEXT
    1000135012 VkIndirectCommandsLayoutPushDataTokenNV
    1000135013 VkSubsampledImageFormatPropertiesEXT
    1000135014 VkPhysicalDeviceDescriptorHeapTensorPropertiesARM
    1000138000 VkPhysicalDeviceInlineUniformBlockFeatures
    1000138001 VkPhysicalDeviceInlineUniformBlockProperties
    1000138002 VkWriteDescriptorSetInlineUniformBlock
    1000138003 VkDescriptorPoolInlineUniformBlockCreateInfo
    1000141000 VkPhysicalDeviceShaderBfloat16FeaturesKHR
    1000143000 VkSampleLocationsInfoEXT
    1000143001 VkRenderPassSampleLocationsBeginInfoEXT
    1000143002 VkPipelineSampleLocationsStateCreateInfoEXT
    1000143003 VkPhysicalDeviceSampleLocationsPropertiesEXT
    1000143004 VkMultisamplePropertiesEXT
    1000145000 VkProtectedSubmitInfo
    1000145001 VkPhysicalDeviceProtectedMemoryFeatures
    1000145002 VkPhysicalDeviceProtectedMemoryProperties
    1000145003 VkDeviceQueueInfo2
    1000146000 VkBufferMemoryRequirementsInfo2
    1000146001 VkImageMemoryRequirementsInfo2
    1000146002 VkImageSparseMemoryRequirementsInfo2
    1000146003 VkMemoryRequirements2
    1000146004 VkSparseImageMemoryRequirements2
    1000147000 VkImageFormatListCreateInfo
    1000148000 VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT
    1000148001 VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT
    1000148002 VkPipelineColorBlendAdvancedStateCreateInfoEXT
    1000149000 VkPipelineCoverageToColorStateCreateInfoNV
    1000150000 VkAccelerationStructureBuildGeometryInfoKHR
    1000150002 VkAccelerationStructureDeviceAddressInfoKHR
    1000150003 VkAccelerationStructureGeometryAabbsDataKHR
    1000150004 VkAccelerationStructureGeometryInstancesDataKHR
    1000150005 VkAccelerationStructureGeometryTrianglesDataKHR
    1000150006 VkAccelerationStructureGeometryKHR
    1000150007 VkWriteDescriptorSetAccelerationStructureKHR
    1000150009 VkAccelerationStructureVersionInfoKHR
    1000150010 VkCopyAccelerationStructureInfoKHR
    1000150011 VkCopyAccelerationStructureToMemoryInfoKHR
    1000150012 VkCopyMemoryToAccelerationStructureInfoKHR
    1000150013 VkPhysicalDeviceAccelerationStructureFeaturesKHR
    1000150014 VkPhysicalDeviceAccelerationStructurePropertiesKHR
    1000150015 VkRayTracingPipelineCreateInfoKHR
    1000150016 VkRayTracingShaderGroupCreateInfoKHR
    1000150017 VkAccelerationStructureCreateInfoKHR
    1000150018 VkRayTracingPipelineInterfaceCreateInfoKHR
    1000150020 VkAccelerationStructureBuildSizesInfoKHR
    1000152000 VkPipelineCoverageModulationStateCreateInfoNV
    1000154000 VkPhysicalDeviceShaderSMBuiltinsFeaturesNV
    1000154001 VkPhysicalDeviceShaderSMBuiltinsPropertiesNV
    1000156000 VkSamplerYcbcrConversionCreateInfo
    1000156001 VkSamplerYcbcrConversionInfo
    1000156002 VkBindImagePlaneMemoryInfo
    1000156003 VkImagePlaneMemoryRequirementsInfo
    1000156004 VkPhysicalDeviceSamplerYcbcrConversionFeatures
    1000156005 VkSamplerYcbcrConversionImageFormatProperties
    1000157000 VkBindBufferMemoryInfo
    1000157001 VkBindImageMemoryInfo
    1000158000 VkDrmFormatModifierPropertiesListEXT
    1000158002 VkPhysicalDeviceImageDrmFormatModifierInfoEXT
    1000158003 VkImageDrmFormatModifierListCreateInfoEXT
    1000158004 VkImageDrmFormatModifierExplicitCreateInfoEXT
    1000158005 VkImageDrmFormatModifierPropertiesEXT
    1000158006 VkDrmFormatModifierPropertiesList2EXT
    1000160000 VkValidationCacheCreateInfoEXT
    1000160001 VkShaderModuleValidationCacheCreateInfoEXT
    1000161000 VkDescriptorSetLayoutBindingFlagsCreateInfo
    1000161001 VkPhysicalDeviceDescriptorIndexingFeatures
    1000161002 VkPhysicalDeviceDescriptorIndexingProperties
    1000161003 VkDescriptorSetVariableDescriptorCountAllocateInfo
    1000161004 VkDescriptorSetVariableDescriptorCountLayoutSupport
    1000163000 VkPhysicalDevicePortabilitySubsetFeaturesKHR
    1000163001 VkPhysicalDevicePortabilitySubsetPropertiesKHR
    1000164000 VkPipelineViewportShadingRateImageStateCreateInfoNV
    1000164001 VkPhysicalDeviceShadingRateImageFeaturesNV
    1000164002 VkPhysicalDeviceShadingRateImagePropertiesNV
    1000164005 VkPipelineViewportCoarseSampleOrderStateCreateInfoNV
    1000165000 VkRayTracingPipelineCreateInfoNV
    1000165001 VkAccelerationStructureCreateInfoNV
    1000165003 VkGeometryNV
    1000165004 VkGeometryTrianglesNV
    1000165005 VkGeometryAABBNV
    1000165006 VkBindAccelerationStructureMemoryInfoNV
    1000165007 VkWriteDescriptorSetAccelerationStructureNV
    1000165008 VkAccelerationStructureMemoryRequirementsInfoNV
    1000165009 VkPhysicalDeviceRayTracingPropertiesNV
    1000165011 VkRayTracingShaderGroupCreateInfoNV
    1000165012 VkAccelerationStructureInfoNV
    1000166000 VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV
    1000166001 VkPipelineRepresentativeFragmentTestStateCreateInfoNV
    1000168000 VkPhysicalDeviceMaintenance3Properties
    1000168001 VkDescriptorSetLayoutSupport
    1000170000 VkPhysicalDeviceImageViewImageFormatInfoEXT
    1000170001 VkFilterCubicImageViewImageFormatPropertiesEXT
    1000172000 VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM
    1000173000 VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM
    1000174000 VkDeviceQueueGlobalPriorityCreateInfo
    1000175000 VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures
    1000177000 VkPhysicalDevice8BitStorageFeatures
    1000178000 VkImportMemoryHostPointerInfoEXT
    1000178001 VkMemoryHostPointerPropertiesEXT
    1000178002 VkPhysicalDeviceExternalMemoryHostPropertiesEXT
    1000180000 VkPhysicalDeviceShaderAtomicInt64Features
    1000181000 VkPhysicalDeviceShaderClockFeaturesKHR
    1000183000 VkPipelineCompilerControlCreateInfoAMD
    1000184000 VkCalibratedTimestampInfoKHR
    1000185000 VkPhysicalDeviceShaderCorePropertiesAMD
    1000187000 VkVideoDecodeH265CapabilitiesKHR
    1000187001 VkVideoDecodeH265SessionParametersCreateInfoKHR
    1000187002 VkVideoDecodeH265SessionParametersAddInfoKHR
    1000187003 VkVideoDecodeH265ProfileInfoKHR
    1000187004 VkVideoDecodeH265PictureInfoKHR
    1000187005 VkVideoDecodeH265DpbSlotInfoKHR
    1000189000 VkDeviceMemoryOverallocationCreateInfoAMD
    1000190000 VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT
    1000190001 VkPipelineVertexInputDivisorStateCreateInfo
    1000190002 VkPhysicalDeviceVertexAttributeDivisorFeatures
    1000191000 VkPresentFrameTokenGGP
    1000192000 VkPipelineCreationFeedbackCreateInfo
    1000196000 VkPhysicalDeviceDriverProperties
    1000197000 VkPhysicalDeviceFloatControlsProperties
    1000199000 VkPhysicalDeviceDepthStencilResolveProperties
    1000199001 VkSubpassDescriptionDepthStencilResolve
    1000201000 VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR
    1000202000 VkPhysicalDeviceMeshShaderFeaturesNV
    1000202001 VkPhysicalDeviceMeshShaderPropertiesNV
    1000203000 VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR
    1000204000 VkPhysicalDeviceShaderImageFootprintFeaturesNV
    1000205000 VkPipelineViewportExclusiveScissorStateCreateInfoNV
    1000205002 VkPhysicalDeviceExclusiveScissorFeaturesNV
    1000206000 VkCheckpointDataNV
    1000206001 VkQueueFamilyCheckpointPropertiesNV
    1000207000 VkPhysicalDeviceTimelineSemaphoreFeatures
    1000207001 VkPhysicalDeviceTimelineSemaphoreProperties
    1000207002 VkSemaphoreTypeCreateInfo
    1000207003 VkTimelineSemaphoreSubmitInfo
    1000207004 VkSemaphoreWaitInfo
    1000207005 VkSemaphoreSignalInfo
    1000208000 VkPhysicalDevicePresentTimingFeaturesEXT
    1000208001 VkSwapchainTimingPropertiesEXT
    1000208002 VkSwapchainTimeDomainPropertiesEXT
    1000208003 VkPresentTimingsInfoEXT
    1000208004 VkPresentTimingInfoEXT
    1000208005 VkPastPresentationTimingInfoEXT
    1000208006 VkPastPresentationTimingPropertiesEXT
    1000208007 VkPastPresentationTimingEXT
    1000208008 VkPresentTimingSurfaceCapabilitiesEXT
    1000208009 VkSwapchainCalibratedTimestampInfoEXT
    1000209000 VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL
    1000210000 VkQueryPoolPerformanceQueryCreateInfoINTEL
    1000210001 VkInitializePerformanceApiInfoINTEL
    1000210002 VkPerformanceMarkerInfoINTEL
    1000210003 VkPerformanceStreamMarkerInfoINTEL
    1000210004 VkPerformanceOverrideInfoINTEL
    1000210005 VkPerformanceConfigurationAcquireInfoINTEL
    1000211000 VkPhysicalDeviceVulkanMemoryModelFeatures
    1000212000 VkPhysicalDevicePCIBusInfoPropertiesEXT
    1000213000 VkDisplayNativeHdrSurfaceCapabilitiesAMD
    1000213001 VkSwapchainDisplayNativeHdrCreateInfoAMD
    1000214000 VkImagePipeSurfaceCreateInfoFUCHSIA
    1000215000 VkPhysicalDeviceShaderTerminateInvocationFeatures
    1000217000 VkMetalSurfaceCreateInfoEXT
    1000218000 VkPhysicalDeviceFragmentDensityMapFeaturesEXT
    1000218001 VkPhysicalDeviceFragmentDensityMapPropertiesEXT
    1000218002 VkRenderPassFragmentDensityMapCreateInfoEXT
    1000221000 VkPhysicalDeviceScalarBlockLayoutFeatures
    1000225000 VkPhysicalDeviceSubgroupSizeControlProperties
    1000225001 VkPipelineShaderStageRequiredSubgroupSizeCreateInfo
    1000225002 VkPhysicalDeviceSubgroupSizeControlFeatures
    1000226000 VkFragmentShadingRateAttachmentInfoKHR
    1000226001 VkPipelineFragmentShadingRateStateCreateInfoKHR
    1000226002 VkPhysicalDeviceFragmentShadingRatePropertiesKHR
    1000226003 VkPhysicalDeviceFragmentShadingRateFeaturesKHR
    1000226004 VkPhysicalDeviceFragmentShadingRateKHR
    1000227000 VkPhysicalDeviceShaderCoreProperties2AMD
    1000229000 VkPhysicalDeviceCoherentMemoryFeaturesAMD
    1000231000 VkPhysicalDeviceShaderConstantDataFeaturesKHR
    1000232000 VkPhysicalDeviceDynamicRenderingLocalReadFeatures
    1000232001 VkRenderingAttachmentLocationInfo
    1000232002 VkRenderingInputAttachmentIndexInfo
    1000233000 VkPhysicalDeviceShaderAbortFeaturesKHR
    1000233001 VkDeviceFaultShaderAbortMessageInfoKHR
    1000233002 VkPhysicalDeviceShaderAbortPropertiesKHR
    1000234000 VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT
    1000235000 VkPhysicalDeviceShaderQuadControlFeaturesKHR
    1000237000 VkPhysicalDeviceMemoryBudgetPropertiesEXT
    1000238000 VkPhysicalDeviceMemoryPriorityFeaturesEXT
    1000238001 VkMemoryPriorityAllocateInfoEXT
    1000239000 VkSurfaceProtectedCapabilitiesKHR
    1000240000 VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV
    1000241000 VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures
    1000241001 VkAttachmentReferenceStencilLayout
    1000241002 VkAttachmentDescriptionStencilLayout
    1000244000 VkPhysicalDeviceBufferDeviceAddressFeaturesEXT
    1000244001 VkBufferDeviceAddressInfo
    1000244002 VkBufferDeviceAddressCreateInfoEXT
    1000245000 VkPhysicalDeviceToolProperties
    1000246000 VkImageStencilUsageCreateInfo
    1000247000 VkValidationFeaturesEXT
    1000248000 VkPhysicalDevicePresentWaitFeaturesKHR
    1000249000 VkPhysicalDeviceCooperativeMatrixFeaturesNV
    1000249001 VkCooperativeMatrixPropertiesNV
    1000249002 VkPhysicalDeviceCooperativeMatrixPropertiesNV
    1000250000 VkPhysicalDeviceCoverageReductionModeFeaturesNV
    1000250001 VkPipelineCoverageReductionStateCreateInfoNV
    1000250002 VkFramebufferMixedSamplesCombinationNV
    1000251000 VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT
    1000252000 VkPhysicalDeviceYcbcrImageArraysFeaturesEXT
    1000253000 VkPhysicalDeviceUniformBufferStandardLayoutFeatures
    1000254000 VkPhysicalDeviceProvokingVertexFeaturesEXT
    1000254001 VkPipelineRasterizationProvokingVertexStateCreateInfoEXT
    1000254002 VkPhysicalDeviceProvokingVertexPropertiesEXT
    1000255000 VkSurfaceFullScreenExclusiveInfoEXT
    1000255001 VkSurfaceFullScreenExclusiveWin32InfoEXT
    1000255002 VkSurfaceCapabilitiesFullScreenExclusiveEXT
    1000256000 VkHeadlessSurfaceCreateInfoEXT
    1000257000 VkPhysicalDeviceBufferDeviceAddressFeatures
    1000257002 VkBufferOpaqueCaptureAddressCreateInfo
    1000257003 VkMemoryOpaqueCaptureAddressAllocateInfo
    1000257004 VkDeviceMemoryOpaqueCaptureAddressInfo
    1000259000 VkPhysicalDeviceLineRasterizationFeatures
    1000259001 VkPipelineRasterizationLineStateCreateInfo
    1000259002 VkPhysicalDeviceLineRasterizationProperties
    1000260000 VkPhysicalDeviceShaderAtomicFloatFeaturesEXT
    1000261000 VkPhysicalDeviceHostQueryResetFeatures
    1000265000 VkPhysicalDeviceIndexTypeUint8Features
    1000267000 VkPhysicalDeviceExtendedDynamicStateFeaturesEXT
    1000269000 VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR
    1000269001 VkPipelineInfoKHR
    1000269002 VkPipelineExecutablePropertiesKHR
    1000269003 VkPipelineExecutableInfoKHR
    1000269004 VkPipelineExecutableStatisticKHR
    1000269005 VkPipelineExecutableInternalRepresentationKHR
    1000270000 VkPhysicalDeviceHostImageCopyFeatures
    1000270001 VkPhysicalDeviceHostImageCopyProperties
    1000270002 VkMemoryToImageCopy
    1000270003 VkImageToMemoryCopy
    1000270004 VkCopyImageToMemoryInfo
    1000270005 VkCopyMemoryToImageInfo
    1000270006 VkHostImageLayoutTransitionInfo
    1000270007 VkCopyImageToImageInfo
    1000270008 VkSubresourceHostMemcpySize
    1000270009 VkHostImageCopyDevicePerformanceQuery
    1000271000 VkMemoryMapInfo
    1000271001 VkMemoryUnmapInfo
    1000272000 VkPhysicalDeviceMapMemoryPlacedFeaturesEXT
    1000272001 VkPhysicalDeviceMapMemoryPlacedPropertiesEXT
    1000272002 VkMemoryMapPlacedInfoEXT
    1000273000 VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT
    1000274000 VkSurfacePresentModeKHR
    1000274001 VkSurfacePresentScalingCapabilitiesKHR
    1000274002 VkSurfacePresentModeCompatibilityKHR
    1000275000 VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR
    1000275001 VkSwapchainPresentFenceInfoKHR
    1000275002 VkSwapchainPresentModesCreateInfoKHR
    1000275003 VkSwapchainPresentModeInfoKHR
    1000275004 VkSwapchainPresentScalingCreateInfoKHR
    1000275005 VkReleaseSwapchainImagesInfoKHR
    1000276000 VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures
    1000277000 VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV
    1000277001 VkGraphicsShaderGroupCreateInfoNV
    1000277002 VkGraphicsPipelineShaderGroupsCreateInfoNV
    1000277003 VkIndirectCommandsLayoutTokenNV
    1000277004 VkIndirectCommandsLayoutCreateInfoNV
    1000277005 VkGeneratedCommandsInfoNV
    1000277006 VkGeneratedCommandsMemoryRequirementsInfoNV
    1000277007 VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV
    1000278000 VkPhysicalDeviceInheritedViewportScissorFeaturesNV
    1000278001 VkCommandBufferInheritanceViewportScissorInfoNV
    1000280000 VkPhysicalDeviceShaderIntegerDotProductFeatures
    1000280001 VkPhysicalDeviceShaderIntegerDotProductProperties
    1000281000 VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT
    1000281001 VkPhysicalDeviceTexelBufferAlignmentProperties
    1000282000 VkCommandBufferInheritanceRenderPassTransformInfoQCOM
    1000282001 VkRenderPassTransformBeginInfoQCOM
    1000283000 VkPhysicalDeviceDepthBiasControlFeaturesEXT
    1000283001 VkDepthBiasInfoEXT
    1000283002 VkDepthBiasRepresentationInfoEXT
    1000284000 VkPhysicalDeviceDeviceMemoryReportFeaturesEXT
    1000284001 VkDeviceDeviceMemoryReportCreateInfoEXT
    1000284002 VkDeviceMemoryReportCallbackDataEXT
    1000286000 VkPhysicalDeviceRobustness2FeaturesKHR
    1000286001 VkPhysicalDeviceRobustness2PropertiesKHR
    1000287000 VkSamplerCustomBorderColorCreateInfoEXT
    1000287001 VkPhysicalDeviceCustomBorderColorPropertiesEXT
    1000287002 VkPhysicalDeviceCustomBorderColorFeaturesEXT
    1000288000 VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT
    1000290000 VkPipelineLibraryCreateInfoKHR
    1000292000 VkPhysicalDevicePresentBarrierFeaturesNV
    1000292001 VkSurfaceCapabilitiesPresentBarrierNV
    1000292002 VkSwapchainPresentBarrierCreateInfoNV
    1000294000 VkPresentIdKHR
    1000294001 VkPhysicalDevicePresentIdFeaturesKHR
    1000295000 VkPhysicalDevicePrivateDataFeatures
    1000295001 VkDevicePrivateDataCreateInfo
    1000295002 VkPrivateDataSlotCreateInfo
    1000297000 VkPhysicalDevicePipelineCreationCacheControlFeatures
    1000299000 VkVideoEncodeInfoKHR
    1000299001 VkVideoEncodeRateControlInfoKHR
    1000299002 VkVideoEncodeRateControlLayerInfoKHR
    1000299003 VkVideoEncodeCapabilitiesKHR
    1000299004 VkVideoEncodeUsageInfoKHR
    1000299005 VkQueryPoolVideoEncodeFeedbackCreateInfoKHR
    1000299006 VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR
    1000299007 VkVideoEncodeQualityLevelPropertiesKHR
    1000299008 VkVideoEncodeQualityLevelInfoKHR
    1000299009 VkVideoEncodeSessionParametersGetInfoKHR
    1000299010 VkVideoEncodeSessionParametersFeedbackInfoKHR
    1000300000 VkPhysicalDeviceDiagnosticsConfigFeaturesNV
    1000300001 VkDeviceDiagnosticsConfigCreateInfoNV
    1000302000 VkPerfHintInfoQCOM
    1000302001 VkPhysicalDeviceQueuePerfHintFeaturesQCOM
    1000302002 VkPhysicalDeviceQueuePerfHintPropertiesQCOM
    1000303000 VkPhysicalDeviceImageProcessing3FeaturesQCOM
    1000304000 VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM
    1000304001 VkPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM
    1000305000 VkPhysicalDeviceShaderSplitBarrierFeaturesEXT
    1000305001 VkPhysicalDeviceShaderSplitBarrierPropertiesEXT
    1000307000 VkCudaModuleCreateInfoNV
    1000307001 VkCudaFunctionCreateInfoNV
    1000307002 VkCudaLaunchInfoNV
    1000307003 VkPhysicalDeviceCudaKernelLaunchFeaturesNV
    1000307004 VkPhysicalDeviceCudaKernelLaunchPropertiesNV
    1000309000 VkPhysicalDeviceTileShadingFeaturesQCOM
    1000309001 VkPhysicalDeviceTileShadingPropertiesQCOM
    1000309002 VkRenderPassTileShadingCreateInfoQCOM
    1000309003 VkPerTileBeginInfoQCOM
    1000309004 VkPerTileEndInfoQCOM
    1000309005 VkDispatchTileInfoQCOM
    1000310000 VkQueryLowLatencySupportNV
    1000311000 VkExportMetalObjectCreateInfoEXT
    1000311001 VkExportMetalObjectsInfoEXT
    1000311002 VkExportMetalDeviceInfoEXT
    1000311003 VkExportMetalCommandQueueInfoEXT
    1000311004 VkExportMetalBufferInfoEXT
    1000311005 VkImportMetalBufferInfoEXT
    1000311006 VkExportMetalTextureInfoEXT
    1000311007 VkImportMetalTextureInfoEXT
    1000311008 VkExportMetalIOSurfaceInfoEXT
    1000311009 VkImportMetalIOSurfaceInfoEXT
    1000311010 VkExportMetalSharedEventInfoEXT
    1000311011 VkImportMetalSharedEventInfoEXT
    1000314000 VkMemoryBarrier2
    1000314001 VkBufferMemoryBarrier2
    1000314002 VkImageMemoryBarrier2
    1000314003 VkDependencyInfo
    1000314004 VkSubmitInfo2
    1000314005 VkSemaphoreSubmitInfo
    1000314006 VkCommandBufferSubmitInfo
    1000314007 VkPhysicalDeviceSynchronization2Features
    1000314008 VkQueueFamilyCheckpointProperties2NV
    1000314009 VkCheckpointData2NV
    1000316000 VkPhysicalDeviceDescriptorBufferPropertiesEXT
    1000316001 VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT
    1000316002 VkPhysicalDeviceDescriptorBufferFeaturesEXT
    1000316003 VkDescriptorAddressInfoEXT
    1000316004 VkDescriptorGetInfoEXT
    1000316005 VkBufferCaptureDescriptorDataInfoEXT
    1000316006 VkImageCaptureDescriptorDataInfoEXT
    1000316007 VkImageViewCaptureDescriptorDataInfoEXT
    1000316008 VkSamplerCaptureDescriptorDataInfoEXT
    1000316009 VkAccelerationStructureCaptureDescriptorDataInfoEXT
    1000316010 VkOpaqueCaptureDescriptorDataCreateInfoEXT
    1000316011 VkDescriptorBufferBindingInfoEXT
    1000316012 VkDescriptorBufferBindingPushDescriptorBufferHandleEXT
    1000318000 VkDeviceMemoryCopyKHR
    1000318001 VkCopyDeviceMemoryInfoKHR
    1000318002 VkDeviceMemoryImageCopyKHR
    1000318003 VkCopyDeviceMemoryImageInfoKHR
    1000318004 VkMemoryRangeBarriersInfoKHR
    1000318005 VkMemoryRangeBarrierKHR
    1000318006 VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR
    1000318007 VkBindIndexBuffer3InfoKHR
    1000318008 VkBindVertexBuffer3InfoKHR
    1000318009 VkDrawIndirect2InfoKHR
    1000318010 VkDrawIndirectCount2InfoKHR
    1000318011 VkDispatchIndirect2InfoKHR
    1000318012 VkConditionalRenderingBeginInfo2EXT
    1000318013 VkBindTransformFeedbackBuffer2InfoEXT
    1000318014 VkMemoryMarkerInfoAMD
    1000318015 VkAccelerationStructureCreateInfo2KHR
    1000320000 VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT
    1000320001 VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT
    1000320002 VkGraphicsPipelineLibraryCreateInfoEXT
    1000321000 VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD
    1000322000 VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR
    1000323000 VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR
    1000325000 VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures
    1000326000 VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV
    1000326001 VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV
    1000326002 VkPipelineFragmentShadingRateEnumStateCreateInfoNV
    1000327000 VkAccelerationStructureGeometryMotionTrianglesDataNV
    1000327001 VkPhysicalDeviceRayTracingMotionBlurFeaturesNV
    1000327002 VkAccelerationStructureMotionInfoNV
    1000328000 VkPhysicalDeviceMeshShaderFeaturesEXT
    1000328001 VkPhysicalDeviceMeshShaderPropertiesEXT
    1000330000 VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT
    1000332000 VkPhysicalDeviceFragmentDensityMap2FeaturesEXT
    1000332001 VkPhysicalDeviceFragmentDensityMap2PropertiesEXT
    1000333000 VkCopyCommandTransformInfoQCOM
    1000335000 VkPhysicalDeviceImageRobustnessFeatures
    1000336000 VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR
    1000337000 VkCopyBufferInfo2
    1000337001 VkCopyImageInfo2
    1000337002 VkCopyBufferToImageInfo2
    1000337003 VkCopyImageToBufferInfo2
    1000337004 VkBlitImageInfo2
    1000337005 VkResolveImageInfo2
    1000337006 VkBufferCopy2
    1000337007 VkImageCopy2
    1000337008 VkImageBlit2
    1000337009 VkBufferImageCopy2
    1000337010 VkImageResolve2
    1000338000 VkPhysicalDeviceImageCompressionControlFeaturesEXT
    1000338001 VkImageCompressionControlEXT
    1000338002 VkSubresourceLayout2
    1000338003 VkImageSubresource2
    1000338004 VkImageCompressionPropertiesEXT
    1000339000 VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT
    1000340000 VkPhysicalDevice4444FormatsFeaturesEXT
    1000341000 VkPhysicalDeviceFaultFeaturesEXT
    1000341001 VkDeviceFaultCountsEXT
    1000341002 VkDeviceFaultInfoEXT
    1000342000 VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT
    1000344000 VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT
    1000346000 VkDirectFBSurfaceCreateInfoEXT
    1000347000 VkPhysicalDeviceRayTracingPipelineFeaturesKHR
    1000347001 VkPhysicalDeviceRayTracingPipelinePropertiesKHR
    1000348013 VkPhysicalDeviceRayQueryFeaturesKHR
    1000351000 VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT
    1000351002 VkMutableDescriptorTypeCreateInfoEXT
    1000352000 VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT
    1000352001 VkVertexInputBindingDescription2EXT
    1000352002 VkVertexInputAttributeDescription2EXT
    1000353000 VkPhysicalDeviceDrmPropertiesEXT
    1000354000 VkPhysicalDeviceAddressBindingReportFeaturesEXT
    1000354001 VkDeviceAddressBindingCallbackDataEXT
    1000355000 VkPhysicalDeviceDepthClipControlFeaturesEXT
    1000355001 VkPipelineViewportDepthClipControlCreateInfoEXT
    1000356000 VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT
    1000360000 VkFormatProperties3
    1000361000 VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR
    1000364000 VkImportMemoryZirconHandleInfoFUCHSIA
    1000364001 VkMemoryZirconHandlePropertiesFUCHSIA
    1000364002 VkMemoryGetZirconHandleInfoFUCHSIA
    1000365000 VkImportSemaphoreZirconHandleInfoFUCHSIA
    1000365001 VkSemaphoreGetZirconHandleInfoFUCHSIA
    1000366000 VkBufferCollectionCreateInfoFUCHSIA
    1000366001 VkImportMemoryBufferCollectionFUCHSIA
    1000366002 VkBufferCollectionImageCreateInfoFUCHSIA
    1000366003 VkBufferCollectionPropertiesFUCHSIA
    1000366004 VkBufferConstraintsInfoFUCHSIA
    1000366005 VkBufferCollectionBufferCreateInfoFUCHSIA
    1000366006 VkImageConstraintsInfoFUCHSIA
    1000366007 VkImageFormatConstraintsInfoFUCHSIA
    1000366008 VkSysmemColorSpaceFUCHSIA
    1000366009 VkBufferCollectionConstraintsInfoFUCHSIA
    1000369000 VkSubpassShadingPipelineCreateInfoHUAWEI
    1000369001 VkPhysicalDeviceSubpassShadingFeaturesHUAWEI
    1000369002 VkPhysicalDeviceSubpassShadingPropertiesHUAWEI
    1000370000 VkPhysicalDeviceInvocationMaskFeaturesHUAWEI
    1000371000 VkMemoryGetRemoteAddressInfoNV
    1000371001 VkPhysicalDeviceExternalMemoryRDMAFeaturesNV
    1000372000 VkPipelinePropertiesIdentifierEXT
    1000372001 VkPhysicalDevicePipelinePropertiesFeaturesEXT
    1000375000 VkPhysicalDeviceFrameBoundaryFeaturesEXT
    1000375001 VkFrameBoundaryEXT
    1000376000 VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT
    1000376001 VkSubpassResolvePerformanceQueryEXT
    1000376002 VkMultisampledRenderToSingleSampledInfoEXT
    1000377000 VkPhysicalDeviceExtendedDynamicState2FeaturesEXT
    1000378000 VkScreenSurfaceCreateInfoQNX
    1000381000 VkPhysicalDeviceColorWriteEnableFeaturesEXT
    1000381001 VkPipelineColorWriteCreateInfoEXT
    1000382000 VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT
    1000386000 VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR
    1000387000 VkPhysicalDeviceShaderUntypedPointersFeaturesKHR
    1000388000 VkPhysicalDeviceGlobalPriorityQueryFeatures
    1000388001 VkQueueFamilyGlobalPriorityProperties
    1000390000 VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE
    1000390001 VkVideoEncodeRgbConversionCapabilitiesVALVE
    1000390002 VkVideoEncodeProfileRgbConversionInfoVALVE
    1000390003 VkVideoEncodeSessionRgbConversionCreateInfoVALVE
    1000391000 VkPhysicalDeviceImageViewMinLodFeaturesEXT
    1000391001 VkImageViewMinLodCreateInfoEXT
    1000392000 VkPhysicalDeviceMultiDrawFeaturesEXT
    1000392001 VkPhysicalDeviceMultiDrawPropertiesEXT
    1000393000 VkPhysicalDeviceImage2DViewOf3DFeaturesEXT
    1000395000 VkPhysicalDeviceShaderTileImageFeaturesEXT
    1000395001 VkPhysicalDeviceShaderTileImagePropertiesEXT
    1000396000 VkMicromapBuildInfoEXT
    1000396001 VkMicromapVersionInfoEXT
    1000396002 VkCopyMicromapInfoEXT
    1000396003 VkCopyMicromapToMemoryInfoEXT
    1000396004 VkCopyMemoryToMicromapInfoEXT
    1000396005 VkPhysicalDeviceOpacityMicromapFeaturesEXT
    1000396006 VkPhysicalDeviceOpacityMicromapPropertiesEXT
    1000396007 VkMicromapCreateInfoEXT
    1000396008 VkMicromapBuildSizesInfoEXT
    1000396009 VkAccelerationStructureTrianglesOpacityMicromapEXT
    1000397000 VkPhysicalDeviceDisplacementMicromapFeaturesNV
    1000397001 VkPhysicalDeviceDisplacementMicromapPropertiesNV
    1000397002 VkAccelerationStructureTrianglesDisplacementMicromapNV
    1000404000 VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI
    1000404001 VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI
    1000404002 VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI
    1000411000 VkPhysicalDeviceBorderColorSwizzleFeaturesEXT
    1000411001 VkSamplerBorderColorComponentMappingCreateInfoEXT
    1000412000 VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT
    1000413000 VkPhysicalDeviceMaintenance4Features
    1000413001 VkPhysicalDeviceMaintenance4Properties
    1000413002 VkDeviceBufferMemoryRequirements
    1000413003 VkDeviceImageMemoryRequirements
    1000415000 VkPhysicalDeviceShaderCorePropertiesARM
    1000416000 VkPhysicalDeviceShaderSubgroupRotateFeatures
    1000417000 VkDeviceQueueShaderCoreControlCreateInfoARM
    1000417001 VkPhysicalDeviceSchedulingControlsFeaturesARM
    1000417002 VkPhysicalDeviceSchedulingControlsPropertiesARM
    1000417003 VkDispatchParametersARM
    1000417004 VkPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM
    1000418000 VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT
    1000418001 VkImageViewSlicedCreateInfoEXT
    1000420000 VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE
    1000420001 VkDescriptorSetBindingReferenceVALVE
    1000420002 VkDescriptorSetLayoutHostMappingInfoVALVE
    1000421000 VkPhysicalDeviceDepthClampZeroOneFeaturesKHR
    1000422000 VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT
    1000424000 VkPhysicalDeviceRenderPassStripedFeaturesARM
    1000424001 VkPhysicalDeviceRenderPassStripedPropertiesARM
    1000424002 VkRenderPassStripeBeginInfoARM
    1000424003 VkRenderPassStripeInfoARM
    1000424004 VkRenderPassStripeSubmitInfoARM
    1000425000 VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT
    1000425001 VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT
    1000425002 VkRenderPassFragmentDensityMapOffsetEndInfoEXT
    1000426000 VkPhysicalDeviceCopyMemoryIndirectFeaturesNV
    1000426001 VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR
    1000427000 VkPhysicalDeviceMemoryDecompressionFeaturesEXT
    1000427001 VkPhysicalDeviceMemoryDecompressionPropertiesEXT
    1000428000 VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV
    1000428001 VkComputePipelineIndirectBufferInfoNV
    1000428002 VkPipelineIndirectDeviceAddressInfoNV
    1000429008 VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV
    1000429009 VkAccelerationStructureGeometryLinearSweptSpheresDataNV
    1000429010 VkAccelerationStructureGeometrySpheresDataNV
    1000430000 VkPhysicalDeviceLinearColorAttachmentFeaturesNV
    1000434000 VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR
    1000437000 VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT
    1000440000 VkPhysicalDeviceImageProcessingFeaturesQCOM
    1000440001 VkPhysicalDeviceImageProcessingPropertiesQCOM
    1000440002 VkImageViewSampleWeightCreateInfoQCOM
    1000451000 VkPhysicalDeviceNestedCommandBufferFeaturesEXT
    1000451001 VkPhysicalDeviceNestedCommandBufferPropertiesEXT
    1000452000 VkNativeBufferUsageOHOS
    1000452001 VkNativeBufferPropertiesOHOS
    1000452002 VkNativeBufferFormatPropertiesOHOS
    1000452003 VkImportNativeBufferInfoOHOS
    1000452004 VkMemoryGetNativeBufferInfoOHOS
    1000452005 VkExternalFormatOHOS
    1000453000 VkExternalMemoryAcquireUnmodifiedEXT
    1000455000 VkPhysicalDeviceExtendedDynamicState3FeaturesEXT
    1000455001 VkPhysicalDeviceExtendedDynamicState3PropertiesEXT
    1000458000 VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT
    1000458001 VkRenderPassCreationControlEXT
    1000458002 VkRenderPassCreationFeedbackCreateInfoEXT
    1000458003 VkRenderPassSubpassFeedbackCreateInfoEXT
    1000459000 VkDirectDriverLoadingInfoLUNARG
    1000459001 VkDirectDriverLoadingListLUNARG
    1000460000 VkTensorCreateInfoARM
    1000460001 VkTensorViewCreateInfoARM
    1000460002 VkBindTensorMemoryInfoARM
    1000460003 VkWriteDescriptorSetTensorARM
    1000460004 VkPhysicalDeviceTensorPropertiesARM
    1000460005 VkTensorFormatPropertiesARM
    1000460006 VkTensorDescriptionARM
    1000460007 VkTensorMemoryRequirementsInfoARM
    1000460008 VkTensorMemoryBarrierARM
    1000460009 VkPhysicalDeviceTensorFeaturesARM
    1000460010 VkDeviceTensorMemoryRequirementsARM
    1000460011 VkCopyTensorInfoARM
    1000460012 VkTensorCopyARM
    1000460013 VkTensorDependencyInfoARM
    1000460014 VkMemoryDedicatedAllocateInfoTensorARM
    1000460015 VkPhysicalDeviceExternalTensorInfoARM
    1000460016 VkExternalTensorPropertiesARM
    1000460017 VkExternalMemoryTensorCreateInfoARM
    1000460018 VkPhysicalDeviceDescriptorBufferTensorFeaturesARM
    1000460019 VkPhysicalDeviceDescriptorBufferTensorPropertiesARM
    1000460020 VkDescriptorGetTensorInfoARM
    1000460021 VkTensorCaptureDescriptorDataInfoARM
    1000460022 VkTensorViewCaptureDescriptorDataInfoARM
    1000460023 VkFrameBoundaryTensorsARM
    1000462000 VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT
    1000462001 VkPhysicalDeviceShaderModuleIdentifierPropertiesEXT
    1000462002 VkPipelineShaderStageModuleIdentifierCreateInfoEXT
    1000462003 VkShaderModuleIdentifierEXT
    1000464000 VkPhysicalDeviceOpticalFlowFeaturesNV
    1000464001 VkPhysicalDeviceOpticalFlowPropertiesNV
    1000464002 VkOpticalFlowImageFormatInfoNV
    1000464003 VkOpticalFlowImageFormatPropertiesNV
    1000464004 VkOpticalFlowSessionCreateInfoNV
    1000464005 VkOpticalFlowExecuteInfoNV
    1000464010 VkOpticalFlowSessionCreatePrivateDataInfoNV
    1000465000 VkPhysicalDeviceLegacyDitheringFeaturesEXT
    1000466000 VkPhysicalDevicePipelineProtectedAccessFeatures
    1000468000 VkPhysicalDeviceExternalFormatResolveFeaturesANDROID
    1000468001 VkPhysicalDeviceExternalFormatResolvePropertiesANDROID
    1000468002 VkAndroidHardwareBufferFormatResolvePropertiesANDROID
    1000470000 VkPhysicalDeviceMaintenance5Features
    1000470001 VkPhysicalDeviceMaintenance5Properties
    1000470003 VkRenderingAreaInfo
    1000470004 VkDeviceImageSubresourceInfo
    1000470005 VkPipelineCreateFlags2CreateInfo
    1000470006 VkBufferUsageFlags2CreateInfo
    1000476000 VkPhysicalDeviceAntiLagFeaturesAMD
    1000476001 VkAntiLagDataAMD
    1000476002 VkAntiLagPresentationInfoAMD
    1000478000 VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX
    1000478001 VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX
    1000479000 VkSurfaceCapabilitiesPresentId2KHR
    1000479001 VkPresentId2KHR
    1000479002 VkPhysicalDevicePresentId2FeaturesKHR
    1000480000 VkSurfaceCapabilitiesPresentWait2KHR
    1000480001 VkPhysicalDevicePresentWait2FeaturesKHR
    1000480002 VkPresentWait2InfoKHR
    1000481000 VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR
    1000482000 VkPhysicalDeviceShaderObjectFeaturesEXT
    1000482001 VkPhysicalDeviceShaderObjectPropertiesEXT
    1000482002 VkShaderCreateInfoEXT
    1000483000 VkPhysicalDevicePipelineBinaryFeaturesKHR
    1000483001 VkPipelineBinaryCreateInfoKHR
    1000483002 VkPipelineBinaryInfoKHR
    1000483003 VkPipelineBinaryKeyKHR
    1000483004 VkPhysicalDevicePipelineBinaryPropertiesKHR
    1000483005 VkReleaseCapturedPipelineDataInfoKHR
    1000483006 VkPipelineBinaryDataInfoKHR
    1000483007 VkPipelineCreateInfoKHR
    1000483008 VkDevicePipelineBinaryInternalCacheControlKHR
    1000483009 VkPipelineBinaryHandlesInfoKHR
    1000484000 VkPhysicalDeviceTilePropertiesFeaturesQCOM
    1000484001 VkTilePropertiesQCOM
    1000485000 VkPhysicalDeviceAmigoProfilingFeaturesSEC
    1000485001 VkAmigoProfilingSubmitInfoSEC
    1000488000 VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM
    1000490000 VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV
    1000490001 VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV
    1000491000 VkPhysicalDeviceCooperativeVectorFeaturesNV
    1000491001 VkPhysicalDeviceCooperativeVectorPropertiesNV
    1000491002 VkCooperativeVectorPropertiesNV
    1000491004 VkConvertCooperativeVectorMatrixInfoNV
    1000492000 VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV
    1000492001 VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV
    1000495000 VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT
    1000495001 VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT
    1000496000 VkLayerSettingsCreateInfoEXT
    1000497000 VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM
    1000497001 VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM
    1000498000 VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT
    1000499000 VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT
    1000504000 VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR
    1000505000 VkLatencySleepModeInfoNV
    1000505001 VkLatencySleepInfoNV
    1000505002 VkSetLatencyMarkerInfoNV
    1000505003 VkGetLatencyMarkerInfoNV
    1000505004 VkLatencyTimingsFrameReportNV
    1000505005 VkLatencySubmissionPresentIdNV
    1000505006 VkOutOfBandQueueTypeInfoNV
    1000505007 VkSwapchainLatencyCreateInfoNV
    1000505008 VkLatencySurfaceCapabilitiesNV
    1000506000 VkPhysicalDeviceCooperativeMatrixFeaturesKHR
    1000506001 VkCooperativeMatrixPropertiesKHR
    1000506002 VkPhysicalDeviceCooperativeMatrixPropertiesKHR
    1000507000 VkDataGraphPipelineCreateInfoARM
    1000507001 VkDataGraphPipelineSessionCreateInfoARM
    1000507002 VkDataGraphPipelineResourceInfoARM
    1000507003 VkDataGraphPipelineConstantARM
    1000507004 VkDataGraphPipelineSessionMemoryRequirementsInfoARM
    1000507005 VkBindDataGraphPipelineSessionMemoryInfoARM
    1000507006 VkPhysicalDeviceDataGraphFeaturesARM
    1000507007 VkDataGraphPipelineShaderModuleCreateInfoARM
    1000507008 VkDataGraphPipelinePropertyQueryResultARM
    1000507009 VkDataGraphPipelineInfoARM
    1000507010 VkDataGraphPipelineCompilerControlCreateInfoARM
    1000507011 VkDataGraphPipelineSessionBindPointRequirementsInfoARM
    1000507012 VkDataGraphPipelineSessionBindPointRequirementARM
    1000507013 VkDataGraphPipelineIdentifierCreateInfoARM
    1000507014 VkDataGraphPipelineDispatchInfoARM
    1000507015 VkDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM
    1000507016 VkDataGraphProcessingEngineCreateInfoARM
    1000507017 VkQueueFamilyDataGraphProcessingEnginePropertiesARM
    1000507018 VkQueueFamilyDataGraphPropertiesARM
    1000507019 VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM
    1000508000 VkQueueFamilyDataGraphTOSAPropertiesARM
    1000510000 VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM
    1000510001 VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM
    1000511000 VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR
    1000512000 VkVideoDecodeAV1CapabilitiesKHR
    1000512001 VkVideoDecodeAV1PictureInfoKHR
    1000512003 VkVideoDecodeAV1ProfileInfoKHR
    1000512004 VkVideoDecodeAV1SessionParametersCreateInfoKHR
    1000512005 VkVideoDecodeAV1DpbSlotInfoKHR
    1000513000 VkVideoEncodeAV1CapabilitiesKHR
    1000513001 VkVideoEncodeAV1SessionParametersCreateInfoKHR
    1000513002 VkVideoEncodeAV1PictureInfoKHR
    1000513003 VkVideoEncodeAV1DpbSlotInfoKHR
    1000513004 VkPhysicalDeviceVideoEncodeAV1FeaturesKHR
    1000513005 VkVideoEncodeAV1ProfileInfoKHR
    1000513006 VkVideoEncodeAV1RateControlInfoKHR
    1000513007 VkVideoEncodeAV1RateControlLayerInfoKHR
    1000513008 VkVideoEncodeAV1QualityLevelPropertiesKHR
    1000513009 VkVideoEncodeAV1SessionCreateInfoKHR
    1000513010 VkVideoEncodeAV1GopRemainingFrameInfoKHR
    1000514000 VkPhysicalDeviceVideoDecodeVP9FeaturesKHR
    1000514001 VkVideoDecodeVP9CapabilitiesKHR
    1000514002 VkVideoDecodeVP9PictureInfoKHR
    1000514003 VkVideoDecodeVP9ProfileInfoKHR
    1000515000 VkPhysicalDeviceVideoMaintenance1FeaturesKHR
    1000515001 VkVideoInlineQueryInfoKHR
    1000516000 VkPhysicalDevicePerStageDescriptorSetFeaturesNV
    1000518000 VkPhysicalDeviceImageProcessing2FeaturesQCOM
    1000518001 VkPhysicalDeviceImageProcessing2PropertiesQCOM
    1000518002 VkSamplerBlockMatchWindowCreateInfoQCOM
    1000519000 VkSamplerCubicWeightsCreateInfoQCOM
    1000519001 VkPhysicalDeviceCubicWeightsFeaturesQCOM
    1000519002 VkBlitImageCubicWeightsInfoQCOM
    1000520000 VkPhysicalDeviceYcbcrDegammaFeaturesQCOM
    1000520001 VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM
    1000521000 VkPhysicalDeviceCubicClampFeaturesQCOM
    1000524000 VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT
    1000525000 VkPhysicalDeviceVertexAttributeDivisorProperties
    1000527000 VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR
    1000527001 VkAttachmentFeedbackLoopInfoEXT
    1000528000 VkPhysicalDeviceShaderFloatControls2Features
    1000529000 VkScreenBufferPropertiesQNX
    1000529001 VkScreenBufferFormatPropertiesQNX
    1000529002 VkImportScreenBufferInfoQNX
    1000529003 VkExternalFormatQNX
    1000529004 VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX
    1000530000 VkPhysicalDeviceLayeredDriverPropertiesMSFT
    1000544000 VkPhysicalDeviceShaderExpectAssumeFeatures
    1000545000 VkPhysicalDeviceMaintenance6Features
    1000545001 VkPhysicalDeviceMaintenance6Properties
    1000545002 VkBindMemoryStatus
    1000545003 VkBindDescriptorSetsInfo
    1000545004 VkPushConstantsInfo
    1000545005 VkPushDescriptorSetInfo
    1000545006 VkPushDescriptorSetWithTemplateInfo
    1000545007 VkSetDescriptorBufferOffsetsInfoEXT
    1000545008 VkBindDescriptorBufferEmbeddedSamplersInfoEXT
    1000546000 VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV
    1000547000 VkPhysicalDeviceTileMemoryHeapFeaturesQCOM
    1000547001 VkPhysicalDeviceTileMemoryHeapPropertiesQCOM
    1000547002 VkTileMemoryRequirementsQCOM
    1000547003 VkTileMemoryBindInfoQCOM
    1000547004 VkTileMemorySizeInfoQCOM
    1000549000 VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR
    1000549002 VkCopyMemoryIndirectInfoKHR
    1000549003 VkCopyMemoryToImageIndirectInfoKHR
    1000550002 VkDecompressMemoryInfoEXT
    1000551000 VkDisplaySurfaceStereoCreateInfoNV
    1000551001 VkDisplayModeStereoPropertiesNV
    1000552000 VkVideoEncodeIntraRefreshCapabilitiesKHR
    1000552001 VkVideoEncodeSessionIntraRefreshCreateInfoKHR
    1000552002 VkVideoEncodeIntraRefreshInfoKHR
    1000552003 VkVideoReferenceIntraRefreshInfoKHR
    1000552004 VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR
    1000553000 VkVideoEncodeQuantizationMapCapabilitiesKHR
    1000553001 VkVideoFormatQuantizationMapPropertiesKHR
    1000553002 VkVideoEncodeQuantizationMapInfoKHR
    1000553003 VkVideoEncodeH264QuantizationMapCapabilitiesKHR
    1000553004 VkVideoEncodeH265QuantizationMapCapabilitiesKHR
    1000553005 VkVideoEncodeQuantizationMapSessionParametersCreateInfoKHR
    1000553006 VkVideoFormatH265QuantizationMapPropertiesKHR
    1000553007 VkVideoEncodeAV1QuantizationMapCapabilitiesKHR
    1000553008 VkVideoFormatAV1QuantizationMapPropertiesKHR
    1000553009 VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR
    1000555000 VkPhysicalDeviceRawAccessChainsFeaturesNV
    1000556000 VkExternalComputeQueueDeviceCreateInfoNV
    1000556001 VkExternalComputeQueueCreateInfoNV
    1000556002 VkExternalComputeQueueDataParamsNV
    1000556003 VkPhysicalDeviceExternalComputeQueuePropertiesNV
    1000558000 VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR
    1000559000 VkPhysicalDeviceCommandBufferInheritanceFeaturesNV
    1000562000 VkPhysicalDeviceMaintenance7FeaturesKHR
    1000562001 VkPhysicalDeviceMaintenance7PropertiesKHR
    1000562002 VkPhysicalDeviceLayeredApiPropertiesListKHR
    1000562003 VkPhysicalDeviceLayeredApiPropertiesKHR
    1000562004 VkPhysicalDeviceLayeredApiVulkanPropertiesKHR
    1000563000 VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV
    1000564000 VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT
    1000565000 VkTensorExplicitTilingFormatPropertiesARM
    1000565001 VkTensorRollingBackingCreateInfoARM
    1000567000 VkPhysicalDeviceShaderFloat8FeaturesEXT
    1000568000 VkPhysicalDeviceRayTracingValidationFeaturesNV
    1000569000 VkPhysicalDeviceClusterAccelerationStructureFeaturesNV
    1000569001 VkPhysicalDeviceClusterAccelerationStructurePropertiesNV
    1000569002 VkClusterAccelerationStructureClustersBottomLevelInputNV
    1000569003 VkClusterAccelerationStructureTriangleClusterInputNV
    1000569004 VkClusterAccelerationStructureMoveObjectsInputNV
    1000569005 VkClusterAccelerationStructureInputInfoNV
    1000569006 VkClusterAccelerationStructureCommandsInfoNV
    1000569007 VkRayTracingPipelineClusterAccelerationStructureCreateInfoNV
    1000570000 VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV
    1000570001 VkPhysicalDevicePartitionedAccelerationStructurePropertiesNV
    1000570002 VkWriteDescriptorSetPartitionedAccelerationStructureNV
    1000570003 VkPartitionedAccelerationStructureInstancesInputNV
    1000570004 VkBuildPartitionedAccelerationStructureInfoNV
    1000570005 VkPartitionedAccelerationStructureFlagsNV
    1000572000 VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT
    1000572001 VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT
    1000572002 VkGeneratedCommandsMemoryRequirementsInfoEXT
    1000572003 VkIndirectExecutionSetCreateInfoEXT
    1000572004 VkGeneratedCommandsInfoEXT
    1000572006 VkIndirectCommandsLayoutCreateInfoEXT
    1000572007 VkIndirectCommandsLayoutTokenEXT
    1000572008 VkWriteIndirectExecutionSetPipelineEXT
    1000572009 VkWriteIndirectExecutionSetShaderEXT
    1000572010 VkIndirectExecutionSetPipelineInfoEXT
    1000572011 VkIndirectExecutionSetShaderInfoEXT
    1000572012 VkIndirectExecutionSetShaderLayoutInfoEXT
    1000572013 VkGeneratedCommandsPipelineInfoEXT
    1000572014 VkGeneratedCommandsShaderInfoEXT
    1000573000 VkPhysicalDeviceFaultFeaturesKHR
    1000573001 VkPhysicalDeviceFaultPropertiesKHR
    1000573002 VkDeviceFaultInfoKHR
    1000573003 VkDeviceFaultDebugInfoKHR
    1000574000 VkPhysicalDeviceMaintenance8FeaturesKHR
    1000574002 VkMemoryBarrierAccessFlags3KHR
    1000575000 VkPhysicalDeviceImageAlignmentControlFeaturesMESA
    1000575001 VkPhysicalDeviceImageAlignmentControlPropertiesMESA
    1000575002 VkImageAlignmentControlCreateInfoMESA
    1000579000 VkPhysicalDeviceShaderFmaFeaturesKHR
    1000580000 VkPushConstantBankInfoNV
    1000580001 VkPhysicalDevicePushConstantBankFeaturesNV
    1000580002 VkPhysicalDevicePushConstantBankPropertiesNV
    1000581000 VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT
    1000581001 VkPhysicalDeviceRayTracingInvocationReorderPropertiesEXT
    1000582000 VkPhysicalDeviceDepthClampControlFeaturesEXT
    1000582001 VkPipelineViewportDepthClampControlCreateInfoEXT
    1000584000 VkPhysicalDeviceMaintenance9FeaturesKHR
    1000584001 VkPhysicalDeviceMaintenance9PropertiesKHR
    1000584002 VkQueueFamilyOwnershipTransferPropertiesKHR
    1000586000 VkPhysicalDeviceVideoMaintenance2FeaturesKHR
    1000586001 VkVideoDecodeH264InlineSessionParametersInfoKHR
    1000586002 VkVideoDecodeH265InlineSessionParametersInfoKHR
    1000586003 VkVideoDecodeAV1InlineSessionParametersInfoKHR
    1000590000 VkPhysicalDeviceHdrVividFeaturesHUAWEI
    1000590001 VkHdrVividDynamicMetadataHUAWEI
    1000593000 VkPhysicalDeviceCooperativeMatrix2FeaturesNV
    1000593001 VkCooperativeMatrixFlexibleDimensionsPropertiesNV
    1000593002 VkPhysicalDeviceCooperativeMatrix2PropertiesNV
    1000596000 VkPhysicalDevicePipelineOpacityMicromapFeaturesARM
    1000598000 VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR
    1000598001 VkVideoEncodeFeedback2CapabilitiesKHR
    1000598002 VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR
    1000602000 VkImportMemoryMetalHandleInfoEXT
    1000602001 VkMemoryMetalHandlePropertiesEXT
    1000602002 VkMemoryGetMetalHandleInfoEXT
    1000605000 VkPhysicalDevicePerformanceCountersByRegionFeaturesARM
    1000605001 VkPhysicalDevicePerformanceCountersByRegionPropertiesARM
    1000605002 VkPerformanceCounterARM
    1000605003 VkPerformanceCounterDescriptionARM
    1000605004 VkRenderPassPerformanceCountersByRegionBeginInfoARM
    1000607000 VkPhysicalDeviceShaderInstrumentationFeaturesARM
    1000607001 VkPhysicalDeviceShaderInstrumentationPropertiesARM
    1000607002 VkShaderInstrumentationCreateInfoARM
    1000607003 VkShaderInstrumentationMetricDescriptionARM
    1000608000 VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT
    1000609000 VkPhysicalDeviceFormatPackFeaturesARM
    1000611000 VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE
    1000611001 VkPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE
    1000611002 VkPipelineFragmentDensityMapLayeredCreateInfoVALVE
    1000613000 VkSetPresentConfigNV
    1000613001 VkPhysicalDevicePresentMeteringFeaturesNV
    1000616000 VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT
    1000616001 VkSwapchainFlagsSurfaceCapabilitiesEXT
    1000619003 VkRenderingEndInfoKHR
    1000620000 VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT
    1000623000 VkPhysicalDeviceOpacityMicromapFeaturesKHR
    1000623001 VkPhysicalDeviceOpacityMicromapPropertiesKHR
    1000623002 VkAccelerationStructureGeometryMicromapDataKHR
    1000623003 VkAccelerationStructureTrianglesOpacityMicromapKHR
    1000627000 VkPhysicalDeviceShader64BitIndexingFeaturesEXT
    1000628000 VkPhysicalDeviceCustomResolveFeaturesEXT
    1000628001 VkBeginCustomResolveInfoEXT
    1000628002 VkCustomResolveCreateInfoEXT
    1000629000 VkPhysicalDeviceDataGraphModelFeaturesQCOM
    1000629001 VkDataGraphPipelineBuiltinModelCreateInfoQCOM
    1000630000 VkPhysicalDeviceMaintenance10FeaturesKHR
    1000630001 VkPhysicalDeviceMaintenance10PropertiesKHR
    1000630002 VkRenderingAttachmentFlagsInfoKHR
    1000630004 VkResolveImageModeInfoKHR
    1000631000 VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM
    1000631001 VkQueueFamilyDataGraphOpticalFlowPropertiesARM
    1000631002 VkDataGraphPipelineOpticalFlowCreateInfoARM
    1000631003 VkDataGraphOpticalFlowImageFormatInfoARM
    1000631004 VkDataGraphOpticalFlowImageFormatPropertiesARM
    1000631005 VkDataGraphPipelineOpticalFlowDispatchInfoARM
    1000631006 VkDataGraphPipelineResourceInfoImageLayoutARM
    1000631007 VkDataGraphPipelineSingleNodeCreateInfoARM
    1000631008 VkDataGraphPipelineSingleNodeConnectionARM
    1000635000 VkPhysicalDeviceShaderLongVectorFeaturesEXT
    1000635001 VkPhysicalDeviceShaderLongVectorPropertiesEXT
    1000637000 VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC
    1000642000 VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT
    1000645000 VkComputeOccupancyPriorityParametersNV
    1000645001 VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV
    1000657000 VkPhysicalDeviceMaintenance11FeaturesKHR
    1000657001 VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR
    1000659000 VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT
    1000659001 VkPhysicalDeviceCooperativeMatrixInfo2EXT
    1000659002 VkCooperativeMatrixProperties2EXT
    1000662000 VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT
    1000664000 VkUbmSurfaceCreateInfoSEC
    1000668000 VkFormatProperties4KHR
    1000668001 VkImageCreateFlags2CreateInfoKHR
    1000668002 VkImageUsageFlags2CreateInfoKHR
    1000668003 VkImageViewUsage2CreateInfoKHR
    1000668004 VkPhysicalDeviceExtendedFlagsFeaturesKHR
    1000668005 VkImageStencilUsage2CreateInfoKHR
    1000668006 VkSharedPresentSurfaceCapabilities2KHR
    1000672000 VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT
    1000673000 VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE
    1000674000 VkPhysicalDeviceThrottleHintFeaturesSEC
    1000674001 VkThrottleHintSubmitInfoSEC
    1000676000 VkDataGraphPipelineNeuralStatisticsCreateInfoARM
    1000676001 VkDataGraphPipelineSessionNeuralStatisticsCreateInfoARM
    1000676002 VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM
    1000678000 VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT
    1000685000 VkSurfaceCreateInfoOHOS
    1000687000 VkPhysicalDeviceImageTilingControlFeaturesEXT
    1000687001 VkImageTilingControlCreateInfoEXT
    1000689000 VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV
}
