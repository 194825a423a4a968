// Written by tools/registry-gen from the Vulkan registry, header version 360. Do not edit.

use super::*;

named_enum! { Command:
    vkCreateRenderPass
    vkCreateRenderPass2
    vkDestroyRenderPass
    vkCreateFramebuffer
    vkDestroyFramebuffer
    vkGetRenderAreaGranularity
    vkGetRenderingAreaGranularity
    vkGetDynamicRenderingTilePropertiesQCOM
    vkCmdBeginRenderPass
    vkCmdBeginRenderPass2
    vkCmdNextSubpass
    vkCmdNextSubpass2
    vkCmdEndRenderPass
    vkCmdEndRenderPass2
    vkCmdBeginRendering
    vkCmdEndRendering
    vkCmdEndRendering2KHR
    vkCmdBeginCustomResolveEXT
    vkCmdBeginPerTileExecutionQCOM
    vkCmdEndPerTileExecutionQCOM
    vkCmdSetAttachmentFeedbackLoopEnableEXT
    vkCmdSetEvent
    vkCmdSetEvent2
    vkCmdResetEvent
    vkCmdResetEvent2
    vkCmdWaitEvents
    vkCmdWaitEvents2
    vkCmdPipelineBarrier
    vkCmdPipelineBarrier2
    vkCmdSetRenderingAttachmentLocations
    vkCmdSetRenderingInputAttachmentIndices
    vkCmdResetQueryPool
    vkCmdBeginQuery
    vkCmdEndQuery
    vkCmdCopyQueryPoolResults
    vkCmdWriteTimestamp
    vkCmdWriteTimestamp2
    vkCmdClearColorImage
    vkCmdClearDepthStencilImage
    vkCmdClearAttachments
    vkCmdFillBuffer
    vkCmdUpdateBuffer
    vkCmdCopyBuffer
    vkCmdCopyBuffer2
    vkCmdCopyImage
    vkCmdCopyImage2
    vkCmdCopyBufferToImage
    vkCmdCopyBufferToImage2
    vkCmdCopyImageToBuffer
    vkCmdCopyImageToBuffer2
    vkCmdBlitImage
    vkCmdBlitImage2
    vkCmdResolveImage
    vkCmdResolveImage2
    vkCmdDraw
    vkCmdDrawIndexed
    vkCmdDrawMultiEXT
    vkCmdDrawMultiIndexedEXT
    vkCmdDrawIndirect
    vkCmdDrawIndirectCount
    vkCmdDrawIndexedIndirect
    vkCmdDrawIndexedIndirectCount
    vkCmdDrawIndirectByteCountEXT
    vkCmdDrawMeshTasksEXT
    vkCmdDrawMeshTasksIndirectEXT
    vkCmdDrawMeshTasksIndirectCountEXT
    vkCmdDispatch
    vkCmdDispatchIndirect
    vkCmdDispatchBase
    vkDestroyDevice
    vkSetDebugUtilsObjectNameEXT
    vkCmdBeginDebugUtilsLabelEXT
    vkCmdEndDebugUtilsLabelEXT
    vkAllocateMemory
    vkFreeMemory
    vkCreateImage
    vkDestroyImage
    vkBindImageMemory
    vkBindImageMemory2
    vkGetImageMemoryRequirements
    vkCreateImageView
    vkDestroyImageView
    vkCreateBuffer
    vkDestroyBuffer
    vkBindBufferMemory
    vkBindBufferMemory2
    vkGetBufferDeviceAddress
    vkGetAndroidHardwareBufferPropertiesANDROID
    vkCreateSwapchainKHR
    vkCreateSharedSwapchainsKHR
    vkDestroySwapchainKHR
    vkGetSwapchainImagesKHR
    vkAcquireNextImageKHR
    vkAcquireNextImage2KHR
    vkReleaseSwapchainImagesKHR
    vkQueuePresentKHR
    vkWaitForPresentKHR
    vkWaitForPresent2KHR
    vkTransitionImageLayout
    vkCreateCommandPool
    vkDestroyCommandPool
    vkResetCommandPool
    vkAllocateCommandBuffers
    vkFreeCommandBuffers
    vkBeginCommandBuffer
    vkEndCommandBuffer
    vkResetCommandBuffer
    vkCmdExecuteCommands
    vkCmdSetDeviceMask
    vkQueueSubmit
    vkQueueSubmit2
    vkQueueBindSparse
    vkQueueWaitIdle
    vkDeviceWaitIdle
    vkCreateFence
    vkDestroyFence
    vkWaitForFences
    vkGetFenceStatus
    vkImportFenceFdKHR
    vkCreateSemaphore
    vkDestroySemaphore
    vkWaitSemaphores
    vkSignalSemaphore
    vkGetSemaphoreCounterValue
    vkImportSemaphoreFdKHR
    vkGetEventStatus
    vkGetQueryPoolResults
    vkCreateGraphicsPipelines
    vkDestroyPipeline
    vkCmdBindPipeline
    vkCmdBindShadersEXT
    vkCmdBindPipelineShaderGroupNV
    vkCmdExecuteGeneratedCommandsNV
    vkCmdExecuteGeneratedCommandsEXT
    vkCmdSetDepthTestEnable
    vkCmdSetDepthWriteEnable
    vkCmdSetStencilTestEnable
    vkCmdSetStencilOp
    vkCmdSetStencilWriteMask
    vkCmdSetRasterizerDiscardEnable
    vkCmdSetRasterizationSamplesEXT
    vkCmdBeginQueryIndexedEXT
    vkCmdEndQueryIndexedEXT
    vkCmdBeginTransformFeedbackEXT
    vkCmdEndTransformFeedbackEXT
    vkCmdBeginTransformFeedback2EXT
    vkCmdEndTransformFeedback2EXT
    vkCmdBeginVideoCodingKHR
    vkCmdEndVideoCodingKHR
}

pub const COMMANDS: [CommandFacts; Command::COUNT] = [
    CommandFacts { pass: Side::Either, acts: false, queues: vk::QueueFlags::from_raw(0), primary_only: false, implicit: &[(Field::device, Parameter), (Field::pCreateInfo, Parameter), (Field::pAllocator, Parameter), (Field::pRenderPass, Parameter)] }, // vkCreateRenderPass
    CommandFacts { pass: Side::Either, acts: false, queues: vk::QueueFlags::from_raw(0), primary_only: false, implicit: &[(Field::device, Parameter), (Field::pCreateInfo, Parameter), (Field::pAllocator, Parameter), (Field::pRenderPass, Parameter)] }, // vkCreateRenderPass2
    CommandFacts { pass: Side::Either, acts: false, queues: vk::QueueFlags::from_raw(0), primary_only: false, implicit: &[(Field::device, Parameter), (Field::renderPass, Parameter), (Field::pAllocator, Parameter), (Field::renderPass, Parent)] }, // vkDestroyRenderPass
    CommandFacts { pass: Side::Either, acts: false, queues: vk::QueueFlags::from_raw(0), primary_only: false, implicit: &[(Field::device, Parameter), (Field::pCreateInfo, Parameter), (Field::pAllocator, Parameter), (Field::pFramebuffer, Parameter)] }, // vkCreateFramebuffer
    CommandFacts { pass: Side::Either, acts: false, queues: vk::QueueFlags::from_raw(0), primary_only: false, implicit: &[(Field::device, Parameter), (Field::framebuffer, Parameter), (Field::pAllocator, Parameter), (Field::framebuffer, Parent)] }, // vkDestroyFramebuffer
    CommandFacts { pass: Side::Either, acts: false, queues: vk::QueueFlags::from_raw(0), primary_only: false, implicit: &[(Field::device, Parameter), (Field::renderPass, Parameter), (Field::pGranularity, Parameter), (Field::renderPass, Parent)] }, // vkGetRenderAreaGranularity
    CommandFacts { pass: Side::Either, acts: false, queues: vk::QueueFlags::from_raw(0), primary_only: false, implicit: &[(Field::device, Parameter), (Field::pRenderingAreaInfo, Parameter), (Field::pGranularity, Parameter)] }, // vkGetRenderingAreaGranularity
    CommandFacts { pass: Side::Either, acts: false, queues: vk::QueueFlags::from_raw(0), primary_only: false, implicit: &[(Field::device, Parameter), (Field::pRenderingInfo, Parameter), (Field::pProperties, Parameter)] }, // vkGetDynamicRenderingTilePropertiesQCOM
    CommandFacts { pass: Side::Outside, acts: true, queues: vk::QueueFlags::from_raw(1), primary_only: true, implicit: &[(Field::commandBuffer, Parameter), (Field::pRenderPassBegin, Parameter), (Field::contents, Parameter)] }, // vkCmdBeginRenderPass
    CommandFacts { pass: Side::Outside, acts: true, queues: vk::QueueFlags::from_raw(1), primary_only: true, implicit: &[(Field::commandBuffer, Parameter), (Field::pRenderPassBegin, Parameter), (Field::pSubpassBeginInfo, Parameter)] }, // vkCmdBeginRenderPass2
    CommandFacts { pass: Side::Inside, acts: true, queues: vk::QueueFlags::from_raw(1), primary_only: true, implicit: &[(Field::commandBuffer, Parameter), (Field::contents, Parameter)] }, // vkCmdNextSubpass
    CommandFacts { pass: Side::Inside, acts: true, queues: vk::QueueFlags::from_raw(1), primary_only: true, implicit: &[(Field::commandBuffer, Parameter), (Field::pSubpassBeginInfo, Parameter), (Field::pSubpassEndInfo, Parameter)] }, // vkCmdNextSubpass2
    CommandFacts { pass: Side::Inside, acts: true, queues: vk::QueueFlags::from_raw(1), primary_only: true, implicit: &[(Field::commandBuffer, Parameter)] }, // vkCmdEndRenderPass
    CommandFacts { pass: Side::Inside, acts: true, queues: vk::QueueFlags::from_raw(1), primary_only: true, implicit: &[(Field::commandBuffer, Parameter), (Field::pSubpassEndInfo, Parameter)] }, // vkCmdEndRenderPass2
    CommandFacts { pass: Side::Outside, acts: true, queues: vk::QueueFlags::from_raw(1), primary_only: false, implicit: &[(Field::commandBuffer, Parameter), (Field::pRenderingInfo, Parameter)] }, // vkCmdBeginRendering
    CommandFacts { pass: Side::Inside, acts: true, queues: vk::QueueFlags::from_raw(1), primary_only: false, implicit: &[(Field::commandBuffer, Parameter)] }, // vkCmdEndRendering
    CommandFacts { pass: Side::Inside, acts: true, queues: vk::QueueFlags::from_raw(1), primary_only: false, implicit: &[(Field::commandBuffer, Parameter), (Field::pRenderingEndInfo, Parameter)] }, // vkCmdEndRendering2KHR
    CommandFacts { pass: Side::Inside, acts: true, queues: vk::QueueFlags::from_raw(1), primary_only: false, implicit: &[(Field::commandBuffer, Parameter), (Field::pBeginCustomResolveInfo, Parameter)] }, // vkCmdBeginCustomResolveEXT
    CommandFacts { pass: Side::Inside, acts: false, queues: vk::QueueFlags::from_raw(3), primary_only: false, implicit: &[(Field::commandBuffer, Parameter), (Field::pPerTileBeginInfo, Parameter)] }, // vkCmdBeginPerTileExecutionQCOM
    CommandFacts { pass: Side::Inside, acts: false, queues: vk::QueueFlags::from_raw(3), primary_only: false, implicit: &[(Field::commandBuffer, Parameter), (Field::pPerTileEndInfo, Parameter)] }, // vkCmdEndPerTileExecutionQCOM
    CommandFacts { pass: Side::Either, acts: false, queues: vk::QueueFlags::from_raw(1), primary_only: false, implicit: &[(Field::commandBuffer, Parameter), (Field::aspectMask, Parameter)] }, // vkCmdSetAttachmentFeedbackLoopEnableEXT
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdSetEvent
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdSetEvent2
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdResetEvent
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdResetEvent2
    CommandFacts { pass: Side::Either, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdWaitEvents
    CommandFacts { pass: Side::Either, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdWaitEvents2
    CommandFacts { pass: Side::Either, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdPipelineBarrier
    CommandFacts { pass: Side::Either, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdPipelineBarrier2
    CommandFacts { pass: Side::Inside, acts: false, ..CommandFacts::UNCHECKED }, // vkCmdSetRenderingAttachmentLocations
    CommandFacts { pass: Side::Inside, acts: false, ..CommandFacts::UNCHECKED }, // vkCmdSetRenderingInputAttachmentIndices
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdResetQueryPool
    CommandFacts { pass: Side::Either, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdBeginQuery
    CommandFacts { pass: Side::Either, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdEndQuery
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdCopyQueryPoolResults
    CommandFacts { pass: Side::Either, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdWriteTimestamp
    CommandFacts { pass: Side::Either, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdWriteTimestamp2
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdClearColorImage
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdClearDepthStencilImage
    CommandFacts { pass: Side::Inside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdClearAttachments
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdFillBuffer
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdUpdateBuffer
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdCopyBuffer
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdCopyBuffer2
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdCopyImage
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdCopyImage2
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdCopyBufferToImage
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdCopyBufferToImage2
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdCopyImageToBuffer
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdCopyImageToBuffer2
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdBlitImage
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdBlitImage2
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdResolveImage
    CommandFacts { pass: Side::Outside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdResolveImage2
    CommandFacts { pass: Side::Inside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDraw
    CommandFacts { pass: Side::Inside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDrawIndexed
    CommandFacts { pass: Side::Inside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDrawMultiEXT
    CommandFacts { pass: Side::Inside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDrawMultiIndexedEXT
    CommandFacts { pass: Side::Inside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDrawIndirect
    CommandFacts { pass: Side::Inside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDrawIndirectCount
    CommandFacts { pass: Side::Inside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDrawIndexedIndirect
    CommandFacts { pass: Side::Inside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDrawIndexedIndirectCount
    CommandFacts { pass: Side::Inside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDrawIndirectByteCountEXT
    CommandFacts { pass: Side::Inside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDrawMeshTasksEXT
    CommandFacts { pass: Side::Inside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDrawMeshTasksIndirectEXT
    CommandFacts { pass: Side::Inside, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDrawMeshTasksIndirectCountEXT
    CommandFacts { pass: Side::Either, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDispatch
    CommandFacts { pass: Side::Either, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDispatchIndirect
    CommandFacts { pass: Side::Either, acts: true, ..CommandFacts::UNCHECKED }, // vkCmdDispatchBase
    CommandFacts::UNCHECKED, // vkDestroyDevice
    CommandFacts::UNCHECKED, // vkSetDebugUtilsObjectNameEXT
    CommandFacts::UNCHECKED, // vkCmdBeginDebugUtilsLabelEXT
    CommandFacts::UNCHECKED, // vkCmdEndDebugUtilsLabelEXT
    CommandFacts::UNCHECKED, // vkAllocateMemory
    CommandFacts::UNCHECKED, // vkFreeMemory
    CommandFacts::UNCHECKED, // vkCreateImage
    CommandFacts::UNCHECKED, // vkDestroyImage
    CommandFacts::UNCHECKED, // vkBindImageMemory
    CommandFacts::UNCHECKED, // vkBindImageMemory2
    CommandFacts::UNCHECKED, // vkGetImageMemoryRequirements
    CommandFacts::UNCHECKED, // vkCreateImageView
    CommandFacts::UNCHECKED, // vkDestroyImageView
    CommandFacts::UNCHECKED, // vkCreateBuffer
    CommandFacts::UNCHECKED, // vkDestroyBuffer
    CommandFacts::UNCHECKED, // vkBindBufferMemory
    CommandFacts::UNCHECKED, // vkBindBufferMemory2
    CommandFacts::UNCHECKED, // vkGetBufferDeviceAddress
    CommandFacts::UNCHECKED, // vkGetAndroidHardwareBufferPropertiesANDROID
    CommandFacts::UNCHECKED, // vkCreateSwapchainKHR
    CommandFacts::UNCHECKED, // vkCreateSharedSwapchainsKHR
    CommandFacts::UNCHECKED, // vkDestroySwapchainKHR
    CommandFacts::UNCHECKED, // vkGetSwapchainImagesKHR
    CommandFacts::UNCHECKED, // vkAcquireNextImageKHR
    CommandFacts::UNCHECKED, // vkAcquireNextImage2KHR
    CommandFacts::UNCHECKED, // vkReleaseSwapchainImagesKHR
    CommandFacts::UNCHECKED, // vkQueuePresentKHR
    CommandFacts::UNCHECKED, // vkWaitForPresentKHR
    CommandFacts::UNCHECKED, // vkWaitForPresent2KHR
    CommandFacts::UNCHECKED, // vkTransitionImageLayout
    CommandFacts::UNCHECKED, // vkCreateCommandPool
    CommandFacts::UNCHECKED, // vkDestroyCommandPool
    CommandFacts::UNCHECKED, // vkResetCommandPool
    CommandFacts::UNCHECKED, // vkAllocateCommandBuffers
    CommandFacts::UNCHECKED, // vkFreeCommandBuffers
    CommandFacts::UNCHECKED, // vkBeginCommandBuffer
    CommandFacts::UNCHECKED, // vkEndCommandBuffer
    CommandFacts::UNCHECKED, // vkResetCommandBuffer
    CommandFacts::UNCHECKED, // vkCmdExecuteCommands
    CommandFacts::UNCHECKED, // vkCmdSetDeviceMask
    CommandFacts::UNCHECKED, // vkQueueSubmit
    CommandFacts::UNCHECKED, // vkQueueSubmit2
    CommandFacts::UNCHECKED, // vkQueueBindSparse
    CommandFacts::UNCHECKED, // vkQueueWaitIdle
    CommandFacts::UNCHECKED, // vkDeviceWaitIdle
    CommandFacts::UNCHECKED, // vkCreateFence
    CommandFacts::UNCHECKED, // vkDestroyFence
    CommandFacts::UNCHECKED, // vkWaitForFences
    CommandFacts::UNCHECKED, // vkGetFenceStatus
    CommandFacts::UNCHECKED, // vkImportFenceFdKHR
    CommandFacts::UNCHECKED, // vkCreateSemaphore
    CommandFacts::UNCHECKED, // vkDestroySemaphore
    CommandFacts::UNCHECKED, // vkWaitSemaphores
    CommandFacts::UNCHECKED, // vkSignalSemaphore
    CommandFacts::UNCHECKED, // vkGetSemaphoreCounterValue
    CommandFacts::UNCHECKED, // vkImportSemaphoreFdKHR
    CommandFacts::UNCHECKED, // vkGetEventStatus
    CommandFacts::UNCHECKED, // vkGetQueryPoolResults
    CommandFacts::UNCHECKED, // vkCreateGraphicsPipelines
    CommandFacts::UNCHECKED, // vkDestroyPipeline
    CommandFacts::UNCHECKED, // vkCmdBindPipeline
    CommandFacts::UNCHECKED, // vkCmdBindShadersEXT
    CommandFacts::UNCHECKED, // vkCmdBindPipelineShaderGroupNV
    CommandFacts::UNCHECKED, // vkCmdExecuteGeneratedCommandsNV
    CommandFacts::UNCHECKED, // vkCmdExecuteGeneratedCommandsEXT
    CommandFacts::UNCHECKED, // vkCmdSetDepthTestEnable
    CommandFacts::UNCHECKED, // vkCmdSetDepthWriteEnable
    CommandFacts::UNCHECKED, // vkCmdSetStencilTestEnable
    CommandFacts::UNCHECKED, // vkCmdSetStencilOp
    CommandFacts::UNCHECKED, // vkCmdSetStencilWriteMask
    CommandFacts::UNCHECKED, // vkCmdSetRasterizerDiscardEnable
    CommandFacts::UNCHECKED, // vkCmdSetRasterizationSamplesEXT
    CommandFacts::UNCHECKED, // vkCmdBeginQueryIndexedEXT
    CommandFacts::UNCHECKED, // vkCmdEndQueryIndexedEXT
    CommandFacts::UNCHECKED, // vkCmdBeginTransformFeedbackEXT
    CommandFacts::UNCHECKED, // vkCmdEndTransformFeedbackEXT
    CommandFacts::UNCHECKED, // vkCmdBeginTransformFeedback2EXT
    CommandFacts::UNCHECKED, // vkCmdEndTransformFeedback2EXT
    CommandFacts::UNCHECKED, // vkCmdBeginVideoCodingKHR
    CommandFacts::UNCHECKED, // vkCmdEndVideoCodingKHR
];

named_enum! { EntryPoint:
    vkAcquireNextImage2KHR
    vkAcquireNextImageKHR
    vkAllocateCommandBuffers
    vkAllocateMemory
    vkBeginCommandBuffer
    vkBindBufferMemory
    vkBindBufferMemory2
    vkBindBufferMemory2KHR
    vkBindImageMemory
    vkBindImageMemory2
    vkBindImageMemory2KHR
    vkCmdBeginCustomResolveEXT
    vkCmdBeginDebugUtilsLabelEXT
    vkCmdBeginPerTileExecutionQCOM
    vkCmdBeginQuery
    vkCmdBeginQueryIndexedEXT
    vkCmdBeginRenderPass
    vkCmdBeginRenderPass2
    vkCmdBeginRenderPass2KHR
    vkCmdBeginRendering
    vkCmdBeginRenderingKHR
    vkCmdBeginTransformFeedback2EXT
    vkCmdBeginTransformFeedbackEXT
    vkCmdBeginVideoCodingKHR
    vkCmdBindPipeline
    vkCmdBindPipelineShaderGroupNV
    vkCmdBindShadersEXT
    vkCmdBlitImage
    vkCmdBlitImage2
    vkCmdBlitImage2KHR
    vkCmdClearAttachments
    vkCmdClearColorImage
    vkCmdClearDepthStencilImage
    vkCmdCopyBuffer
    vkCmdCopyBuffer2
    vkCmdCopyBuffer2KHR
    vkCmdCopyBufferToImage
    vkCmdCopyBufferToImage2
    vkCmdCopyBufferToImage2KHR
    vkCmdCopyImage
    vkCmdCopyImage2
    vkCmdCopyImage2KHR
    vkCmdCopyImageToBuffer
    vkCmdCopyImageToBuffer2
    vkCmdCopyImageToBuffer2KHR
    vkCmdCopyQueryPoolResults
    vkCmdDispatch
    vkCmdDispatchBase
    vkCmdDispatchBaseKHR
    vkCmdDispatchIndirect
    vkCmdDraw
    vkCmdDrawIndexed
    vkCmdDrawIndexedIndirect
    vkCmdDrawIndexedIndirectCount
    vkCmdDrawIndexedIndirectCountAMD
    vkCmdDrawIndexedIndirectCountKHR
    vkCmdDrawIndirect
    vkCmdDrawIndirectByteCountEXT
    vkCmdDrawIndirectCount
    vkCmdDrawIndirectCountAMD
    vkCmdDrawIndirectCountKHR
    vkCmdDrawMeshTasksEXT
    vkCmdDrawMeshTasksIndirectCountEXT
    vkCmdDrawMeshTasksIndirectEXT
    vkCmdDrawMultiEXT
    vkCmdDrawMultiIndexedEXT
    vkCmdEndDebugUtilsLabelEXT
    vkCmdEndPerTileExecutionQCOM
    vkCmdEndQuery
    vkCmdEndQueryIndexedEXT
    vkCmdEndRenderPass
    vkCmdEndRenderPass2
    vkCmdEndRenderPass2KHR
    vkCmdEndRendering
    vkCmdEndRendering2EXT
    vkCmdEndRendering2KHR
    vkCmdEndRenderingKHR
    vkCmdEndTransformFeedback2EXT
    vkCmdEndTransformFeedbackEXT
    vkCmdEndVideoCodingKHR
    vkCmdExecuteCommands
    vkCmdExecuteGeneratedCommandsEXT
    vkCmdExecuteGeneratedCommandsNV
    vkCmdFillBuffer
    vkCmdNextSubpass
    vkCmdNextSubpass2
    vkCmdNextSubpass2KHR
    vkCmdPipelineBarrier
    vkCmdPipelineBarrier2
    vkCmdPipelineBarrier2KHR
    vkCmdResetEvent
    vkCmdResetEvent2
    vkCmdResetEvent2KHR
    vkCmdResetQueryPool
    vkCmdResolveImage
    vkCmdResolveImage2
    vkCmdResolveImage2KHR
    vkCmdSetAttachmentFeedbackLoopEnableEXT
    vkCmdSetDepthTestEnable
    vkCmdSetDepthTestEnableEXT
    vkCmdSetDepthWriteEnable
    vkCmdSetDepthWriteEnableEXT
    vkCmdSetDeviceMask
    vkCmdSetDeviceMaskKHR
    vkCmdSetEvent
    vkCmdSetEvent2
    vkCmdSetEvent2KHR
    vkCmdSetRasterizationSamplesEXT
    vkCmdSetRasterizerDiscardEnable
    vkCmdSetRasterizerDiscardEnableEXT
    vkCmdSetRenderingAttachmentLocations
    vkCmdSetRenderingAttachmentLocationsKHR
    vkCmdSetRenderingInputAttachmentIndices
    vkCmdSetRenderingInputAttachmentIndicesKHR
    vkCmdSetStencilOp
    vkCmdSetStencilOpEXT
    vkCmdSetStencilTestEnable
    vkCmdSetStencilTestEnableEXT
    vkCmdSetStencilWriteMask
    vkCmdUpdateBuffer
    vkCmdWaitEvents
    vkCmdWaitEvents2
    vkCmdWaitEvents2KHR
    vkCmdWriteTimestamp
    vkCmdWriteTimestamp2
    vkCmdWriteTimestamp2KHR
    vkCreateBuffer
    vkCreateCommandPool
    vkCreateFence
    vkCreateFramebuffer
    vkCreateGraphicsPipelines
    vkCreateImage
    vkCreateImageView
    vkCreateRenderPass
    vkCreateRenderPass2
    vkCreateRenderPass2KHR
    vkCreateSemaphore
    vkCreateSharedSwapchainsKHR
    vkCreateSwapchainKHR
    vkDestroyBuffer
    vkDestroyCommandPool
    vkDestroyDevice
    vkDestroyFence
    vkDestroyFramebuffer
    vkDestroyImage
    vkDestroyImageView
    vkDestroyPipeline
    vkDestroyRenderPass
    vkDestroySemaphore
    vkDestroySwapchainKHR
    vkDeviceWaitIdle
    vkEndCommandBuffer
    vkFreeCommandBuffers
    vkFreeMemory
    vkGetAndroidHardwareBufferPropertiesANDROID
    vkGetBufferDeviceAddress
    vkGetBufferDeviceAddressEXT
    vkGetBufferDeviceAddressKHR
    vkGetDynamicRenderingTilePropertiesQCOM
    vkGetEventStatus
    vkGetFenceStatus
    vkGetImageMemoryRequirements
    vkGetQueryPoolResults
    vkGetRenderAreaGranularity
    vkGetRenderingAreaGranularity
    vkGetRenderingAreaGranularityKHR
    vkGetSemaphoreCounterValue
    vkGetSemaphoreCounterValueKHR
    vkGetSwapchainImagesKHR
    vkImportFenceFdKHR
    vkImportSemaphoreFdKHR
    vkQueueBindSparse
    vkQueuePresentKHR
    vkQueueSubmit
    vkQueueSubmit2
    vkQueueSubmit2KHR
    vkQueueWaitIdle
    vkReleaseSwapchainImagesEXT
    vkReleaseSwapchainImagesKHR
    vkResetCommandBuffer
    vkResetCommandPool
    vkSetDebugUtilsObjectNameEXT
    vkSignalSemaphore
    vkSignalSemaphoreKHR
    vkTransitionImageLayout
    vkTransitionImageLayoutEXT
    vkWaitForFences
    vkWaitForPresent2KHR
    vkWaitForPresentKHR
    vkWaitSemaphores
    vkWaitSemaphoresKHR
}

pub const ENTRY_POINTS: [Command; EntryPoint::COUNT] = [
    Command::vkAcquireNextImage2KHR,
    Command::vkAcquireNextImageKHR,
    Command::vkAllocateCommandBuffers,
    Command::vkAllocateMemory,
    Command::vkBeginCommandBuffer,
    Command::vkBindBufferMemory,
    Command::vkBindBufferMemory2,
    Command::vkBindBufferMemory2,
    Command::vkBindImageMemory,
    Command::vkBindImageMemory2,
    Command::vkBindImageMemory2,
    Command::vkCmdBeginCustomResolveEXT,
    Command::vkCmdBeginDebugUtilsLabelEXT,
    Command::vkCmdBeginPerTileExecutionQCOM,
    Command::vkCmdBeginQuery,
    Command::vkCmdBeginQueryIndexedEXT,
    Command::vkCmdBeginRenderPass,
    Command::vkCmdBeginRenderPass2,
    Command::vkCmdBeginRenderPass2,
    Command::vkCmdBeginRendering,
    Command::vkCmdBeginRendering,
    Command::vkCmdBeginTransformFeedback2EXT,
    Command::vkCmdBeginTransformFeedbackEXT,
    Command::vkCmdBeginVideoCodingKHR,
    Command::vkCmdBindPipeline,
    Command::vkCmdBindPipelineShaderGroupNV,
    Command::vkCmdBindShadersEXT,
    Command::vkCmdBlitImage,
    Command::vkCmdBlitImage2,
    Command::vkCmdBlitImage2,
    Command::vkCmdClearAttachments,
    Command::vkCmdClearColorImage,
    Command::vkCmdClearDepthStencilImage,
    Command::vkCmdCopyBuffer,
    Command::vkCmdCopyBuffer2,
    Command::vkCmdCopyBuffer2,
    Command::vkCmdCopyBufferToImage,
    Command::vkCmdCopyBufferToImage2,
    Command::vkCmdCopyBufferToImage2,
    Command::vkCmdCopyImage,
    Command::vkCmdCopyImage2,
    Command::vkCmdCopyImage2,
    Command::vkCmdCopyImageToBuffer,
    Command::vkCmdCopyImageToBuffer2,
    Command::vkCmdCopyImageToBuffer2,
    Command::vkCmdCopyQueryPoolResults,
    Command::vkCmdDispatch,
    Command::vkCmdDispatchBase,
    Command::vkCmdDispatchBase,
    Command::vkCmdDispatchIndirect,
    Command::vkCmdDraw,
    Command::vkCmdDrawIndexed,
    Command::vkCmdDrawIndexedIndirect,
    Command::vkCmdDrawIndexedIndirectCount,
    Command::vkCmdDrawIndexedIndirectCount,
    Command::vkCmdDrawIndexedIndirectCount,
    Command::vkCmdDrawIndirect,
    Command::vkCmdDrawIndirectByteCountEXT,
    Command::vkCmdDrawIndirectCount,
    Command::vkCmdDrawIndirectCount,
    Command::vkCmdDrawIndirectCount,
    Command::vkCmdDrawMeshTasksEXT,
    Command::vkCmdDrawMeshTasksIndirectCountEXT,
    Command::vkCmdDrawMeshTasksIndirectEXT,
    Command::vkCmdDrawMultiEXT,
    Command::vkCmdDrawMultiIndexedEXT,
    Command::vkCmdEndDebugUtilsLabelEXT,
    Command::vkCmdEndPerTileExecutionQCOM,
    Command::vkCmdEndQuery,
    Command::vkCmdEndQueryIndexedEXT,
    Command::vkCmdEndRenderPass,
    Command::vkCmdEndRenderPass2,
    Command::vkCmdEndRenderPass2,
    Command::vkCmdEndRendering,
    Command::vkCmdEndRendering2KHR,
    Command::vkCmdEndRendering2KHR,
    Command::vkCmdEndRendering,
    Command::vkCmdEndTransformFeedback2EXT,
    Command::vkCmdEndTransformFeedbackEXT,
    Command::vkCmdEndVideoCodingKHR,
    Command::vkCmdExecuteCommands,
    Command::vkCmdExecuteGeneratedCommandsEXT,
    Command::vkCmdExecuteGeneratedCommandsNV,
    Command::vkCmdFillBuffer,
    Command::vkCmdNextSubpass,
    Command::vkCmdNextSubpass2,
    Command::vkCmdNextSubpass2,
    Command::vkCmdPipelineBarrier,
    Command::vkCmdPipelineBarrier2,
    Command::vkCmdPipelineBarrier2,
    Command::vkCmdResetEvent,
    Command::vkCmdResetEvent2,
    Command::vkCmdResetEvent2,
    Command::vkCmdResetQueryPool,
    Command::vkCmdResolveImage,
    Command::vkCmdResolveImage2,
    Command::vkCmdResolveImage2,
    Command::vkCmdSetAttachmentFeedbackLoopEnableEXT,
    Command::vkCmdSetDepthTestEnable,
    Command::vkCmdSetDepthTestEnable,
    Command::vkCmdSetDepthWriteEnable,
    Command::vkCmdSetDepthWriteEnable,
    Command::vkCmdSetDeviceMask,
    Command::vkCmdSetDeviceMask,
    Command::vkCmdSetEvent,
    Command::vkCmdSetEvent2,
    Command::vkCmdSetEvent2,
    Command::vkCmdSetRasterizationSamplesEXT,
    Command::vkCmdSetRasterizerDiscardEnable,
    Command::vkCmdSetRasterizerDiscardEnable,
    Command::vkCmdSetRenderingAttachmentLocations,
    Command::vkCmdSetRenderingAttachmentLocations,
    Command::vkCmdSetRenderingInputAttachmentIndices,
    Command::vkCmdSetRenderingInputAttachmentIndices,
    Command::vkCmdSetStencilOp,
    Command::vkCmdSetStencilOp,
    Command::vkCmdSetStencilTestEnable,
    Command::vkCmdSetStencilTestEnable,
    Command::vkCmdSetStencilWriteMask,
    Command::vkCmdUpdateBuffer,
    Command::vkCmdWaitEvents,
    Command::vkCmdWaitEvents2,
    Command::vkCmdWaitEvents2,
    Command::vkCmdWriteTimestamp,
    Command::vkCmdWriteTimestamp2,
    Command::vkCmdWriteTimestamp2,
    Command::vkCreateBuffer,
    Command::vkCreateCommandPool,
    Command::vkCreateFence,
    Command::vkCreateFramebuffer,
    Command::vkCreateGraphicsPipelines,
    Command::vkCreateImage,
    Command::vkCreateImageView,
    Command::vkCreateRenderPass,
    Command::vkCreateRenderPass2,
    Command::vkCreateRenderPass2,
    Command::vkCreateSemaphore,
    Command::vkCreateSharedSwapchainsKHR,
    Command::vkCreateSwapchainKHR,
    Command::vkDestroyBuffer,
    Command::vkDestroyCommandPool,
    Command::vkDestroyDevice,
    Command::vkDestroyFence,
    Command::vkDestroyFramebuffer,
    Command::vkDestroyImage,
    Command::vkDestroyImageView,
    Command::vkDestroyPipeline,
    Command::vkDestroyRenderPass,
    Command::vkDestroySemaphore,
    Command::vkDestroySwapchainKHR,
    Command::vkDeviceWaitIdle,
    Command::vkEndCommandBuffer,
    Command::vkFreeCommandBuffers,
    Command::vkFreeMemory,
    Command::vkGetAndroidHardwareBufferPropertiesANDROID,
    Command::vkGetBufferDeviceAddress,
    Command::vkGetBufferDeviceAddress,
    Command::vkGetBufferDeviceAddress,
    Command::vkGetDynamicRenderingTilePropertiesQCOM,
    Command::vkGetEventStatus,
    Command::vkGetFenceStatus,
    Command::vkGetImageMemoryRequirements,
    Command::vkGetQueryPoolResults,
    Command::vkGetRenderAreaGranularity,
    Command::vkGetRenderingAreaGranularity,
    Command::vkGetRenderingAreaGranularity,
    Command::vkGetSemaphoreCounterValue,
    Command::vkGetSemaphoreCounterValue,
    Command::vkGetSwapchainImagesKHR,
    Command::vkImportFenceFdKHR,
    Command::vkImportSemaphoreFdKHR,
    Command::vkQueueBindSparse,
    Command::vkQueuePresentKHR,
    Command::vkQueueSubmit,
    Command::vkQueueSubmit2,
    Command::vkQueueSubmit2,
    Command::vkQueueWaitIdle,
    Command::vkReleaseSwapchainImagesKHR,
    Command::vkReleaseSwapchainImagesKHR,
    Command::vkResetCommandBuffer,
    Command::vkResetCommandPool,
    Command::vkSetDebugUtilsObjectNameEXT,
    Command::vkSignalSemaphore,
    Command::vkSignalSemaphore,
    Command::vkTransitionImageLayout,
    Command::vkTransitionImageLayout,
    Command::vkWaitForFences,
    Command::vkWaitForPresent2KHR,
    Command::vkWaitForPresentKHR,
    Command::vkWaitSemaphores,
    Command::vkWaitSemaphores,
];
