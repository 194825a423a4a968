// Written by tools/registry-gen from the Vulkan registry, header version 360. Do not edit.

use super::*;

named_enum! { ValueType:
    VkFormat
    VkImageLayout
    VkAttachmentLoadOp
    VkAttachmentStoreOp
    VkPipelineBindPoint
    VkSubpassContents
    VkImageType
    VkImageViewType
    VkImageTiling
    VkComponentSwizzle
    VkStencilOp
    VkFilter
    VkSamplerMipmapMode
    VkSamplerAddressMode
    VkSamplerCreateFlags
    VkImageViewCreateFlags
    VkDynamicState
    VkCommandBufferLevel
    VkRenderPassCreateFlags
    VkAttachmentDescriptionFlags
    VkSubpassDescriptionFlags
    VkSampleCountFlags
    VkImageAspectFlags
    VkPipelineStageFlags
    VkPipelineStageFlags2
    VkAccessFlags
    VkAccessFlags2
    VkDependencyFlags
    VkResolveModeFlags
    VkFramebufferCreateFlags
    VkImageCreateFlags
    VkImageUsageFlags
    VkRenderingFlags
    VkSurfaceTransformFlagsKHR
    VkFormatFeatureFlags2
    VkQueueFlags
    VkCommandBufferUsageFlags
    VkShaderStageFlags
    VkPipelineCreateFlags2
    VkMemoryHeapFlags
    VkSwapchainCreateFlagsKHR
    VkColorComponentFlags
    VkPipelineColorBlendStateCreateFlags
    VkProvokingVertexModeEXT
    VkPipelineDepthStencilStateCreateFlags
    VkShaderCreateFlagsEXT
    VkTileShadingRenderPassFlagsQCOM
    VkRenderingAttachmentFlagsKHR
    VkAccessFlags3KHR
    VkImageCreateFlags2KHR
    VkImageUsageFlags2KHR
}

enumerated!(VkFormat, vk::Format, Kind::Enumeration { core_below: 185 });
enumerated!(VkImageLayout, vk::ImageLayout, Kind::Enumeration { core_below: 9 });
enumerated!(VkAttachmentLoadOp, vk::AttachmentLoadOp, Kind::Enumeration { core_below: 3 });
enumerated!(VkAttachmentStoreOp, vk::AttachmentStoreOp, Kind::Enumeration { core_below: 2 });
enumerated!(VkPipelineBindPoint, vk::PipelineBindPoint, Kind::Enumeration { core_below: 2 });
enumerated!(VkSubpassContents, vk::SubpassContents, Kind::Enumeration { core_below: 2 });
enumerated!(VkImageType, vk::ImageType, Kind::Enumeration { core_below: 3 });
enumerated!(VkImageViewType, vk::ImageViewType, Kind::Enumeration { core_below: 7 });
enumerated!(VkImageTiling, vk::ImageTiling, Kind::Enumeration { core_below: 2 });
enumerated!(VkComponentSwizzle, vk::ComponentSwizzle, Kind::Enumeration { core_below: 7 });
enumerated!(VkStencilOp, vk::StencilOp, Kind::Enumeration { core_below: 8 });
enumerated!(VkFilter, vk::Filter, Kind::Enumeration { core_below: 2 });
enumerated!(VkSamplerMipmapMode, vk::SamplerMipmapMode, Kind::Enumeration { core_below: 2 });
enumerated!(VkSamplerAddressMode, vk::SamplerAddressMode, Kind::Enumeration { core_below: 4 });
enumerated!(VkSamplerCreateFlags, vk::SamplerCreateFlags, Kind::Flags);
enumerated!(VkImageViewCreateFlags, vk::ImageViewCreateFlags, Kind::Flags);
enumerated!(VkDynamicState, vk::DynamicState, Kind::Enumeration { core_below: 9 });
enumerated!(VkCommandBufferLevel, vk::CommandBufferLevel, Kind::Enumeration { core_below: 2 });
enumerated!(VkRenderPassCreateFlags, vk::RenderPassCreateFlags, Kind::Flags);
enumerated!(VkAttachmentDescriptionFlags, vk::AttachmentDescriptionFlags, Kind::Flags);
enumerated!(VkSubpassDescriptionFlags, vk::SubpassDescriptionFlags, Kind::Flags);
enumerated!(VkSampleCountFlags, vk::SampleCountFlags, Kind::Flags);
enumerated!(VkImageAspectFlags, vk::ImageAspectFlags, Kind::Flags);
enumerated!(VkPipelineStageFlags, vk::PipelineStageFlags, Kind::Flags);
enumerated!(VkPipelineStageFlags2, vk::PipelineStageFlags2, Kind::Flags);
enumerated!(VkAccessFlags, vk::AccessFlags, Kind::Flags);
enumerated!(VkAccessFlags2, vk::AccessFlags2, Kind::Flags);
enumerated!(VkDependencyFlags, vk::DependencyFlags, Kind::Flags);
enumerated!(VkResolveModeFlags, vk::ResolveModeFlags, Kind::Flags);
enumerated!(VkFramebufferCreateFlags, vk::FramebufferCreateFlags, Kind::Flags);
enumerated!(VkImageCreateFlags, vk::ImageCreateFlags, Kind::Flags);
enumerated!(VkImageUsageFlags, vk::ImageUsageFlags, Kind::Flags);
enumerated!(VkRenderingFlags, vk::RenderingFlags, Kind::Flags);
enumerated!(VkSurfaceTransformFlagsKHR, vk::SurfaceTransformFlagsKHR, Kind::Flags);
enumerated!(VkFormatFeatureFlags2, vk::FormatFeatureFlags2, Kind::Flags);
enumerated!(VkQueueFlags, vk::QueueFlags, Kind::Flags);
enumerated!(VkCommandBufferUsageFlags, vk::CommandBufferUsageFlags, Kind::Flags);
enumerated!(VkShaderStageFlags, vk::ShaderStageFlags, Kind::Flags);
enumerated!(VkPipelineCreateFlags2, vk::PipelineCreateFlags2KHR, Kind::Flags);
enumerated!(VkMemoryHeapFlags, vk::MemoryHeapFlags, Kind::Flags);
enumerated!(VkSwapchainCreateFlagsKHR, vk::SwapchainCreateFlagsKHR, Kind::Flags);
enumerated!(VkColorComponentFlags, vk::ColorComponentFlags, Kind::Flags);
enumerated!(VkPipelineColorBlendStateCreateFlags, vk::PipelineColorBlendStateCreateFlags, Kind::Flags);
enumerated!(VkProvokingVertexModeEXT, vk::ProvokingVertexModeEXT, Kind::Enumeration { core_below: 2 });
enumerated!(VkPipelineDepthStencilStateCreateFlags, vk::PipelineDepthStencilStateCreateFlags, Kind::Flags);
enumerated!(VkShaderCreateFlagsEXT, vk::ShaderCreateFlagsEXT, Kind::Flags);
enumerated!(VkTileShadingRenderPassFlagsQCOM, newer::TileShadingRenderPassFlagsQCOM, Kind::Flags);
enumerated!(VkRenderingAttachmentFlagsKHR, newer::RenderingAttachmentFlagsKHR, Kind::Flags);
enumerated!(VkAccessFlags3KHR, newer::AccessFlags3KHR, Kind::Flags);
enumerated!(VkImageCreateFlags2KHR, newer::ImageCreateFlags2KHR, Kind::Flags);
enumerated!(VkImageUsageFlags2KHR, newer::ImageUsageFlags2KHR, Kind::Flags);

pub static VALUES: [&[Value]; ValueType::COUNT] = [
    &[ // VkFormat
        value(0, 0, 0), // VK_FORMAT_UNDEFINED
        value(1, 1, 0), // VK_FORMAT_R4G4_UNORM_PACK8
        value(2, 2, 0), // VK_FORMAT_R4G4B4A4_UNORM_PACK16
        value(3, 3, 0), // VK_FORMAT_B4G4R4A4_UNORM_PACK16
        value(4, 4, 0), // VK_FORMAT_R5G6B5_UNORM_PACK16
        value(5, 5, 0), // VK_FORMAT_B5G6R5_UNORM_PACK16
        value(6, 6, 0), // VK_FORMAT_R5G5B5A1_UNORM_PACK16
        value(7, 7, 0), // VK_FORMAT_B5G5R5A1_UNORM_PACK16
        value(8, 8, 0), // VK_FORMAT_A1R5G5B5_UNORM_PACK16
        value(9, 9, 0), // VK_FORMAT_R8_UNORM
        value(10, 10, 0), // VK_FORMAT_R8_SNORM
        value(11, 11, 0), // VK_FORMAT_R8_USCALED
        value(12, 12, 0), // VK_FORMAT_R8_SSCALED
        value(13, 13, 0), // VK_FORMAT_R8_UINT
        value(14, 14, 0), // VK_FORMAT_R8_SINT
        value(15, 15, 0), // VK_FORMAT_R8_SRGB
        value(16, 16, 0), // VK_FORMAT_R8G8_UNORM
        value(17, 17, 0), // VK_FORMAT_R8G8_SNORM
        value(18, 18, 0), // VK_FORMAT_R8G8_USCALED
        value(19, 19, 0), // VK_FORMAT_R8G8_SSCALED
        value(20, 20, 0), // VK_FORMAT_R8G8_UINT
        value(21, 21, 0), // VK_FORMAT_R8G8_SINT
        value(22, 22, 0), // VK_FORMAT_R8G8_SRGB
        value(23, 23, 0), // VK_FORMAT_R8G8B8_UNORM
        value(24, 24, 0), // VK_FORMAT_R8G8B8_SNORM
        value(25, 25, 0), // VK_FORMAT_R8G8B8_USCALED
        value(26, 26, 0), // VK_FORMAT_R8G8B8_SSCALED
        value(27, 27, 0), // VK_FORMAT_R8G8B8_UINT
        value(28, 28, 0), // VK_FORMAT_R8G8B8_SINT
        value(29, 29, 0), // VK_FORMAT_R8G8B8_SRGB
        value(30, 30, 0), // VK_FORMAT_B8G8R8_UNORM
        value(31, 31, 0), // VK_FORMAT_B8G8R8_SNORM
        value(32, 32, 0), // VK_FORMAT_B8G8R8_USCALED
        value(33, 33, 0), // VK_FORMAT_B8G8R8_SSCALED
        value(34, 34, 0), // VK_FORMAT_B8G8R8_UINT
        value(35, 35, 0), // VK_FORMAT_B8G8R8_SINT
        value(36, 36, 0), // VK_FORMAT_B8G8R8_SRGB
        value(37, 37, 0), // VK_FORMAT_R8G8B8A8_UNORM
        value(38, 38, 0), // VK_FORMAT_R8G8B8A8_SNORM
        value(39, 39, 0), // VK_FORMAT_R8G8B8A8_USCALED
        value(40, 40, 0), // VK_FORMAT_R8G8B8A8_SSCALED
        value(41, 41, 0), // VK_FORMAT_R8G8B8A8_UINT
        value(42, 42, 0), // VK_FORMAT_R8G8B8A8_SINT
        value(43, 43, 0), // VK_FORMAT_R8G8B8A8_SRGB
        value(44, 44, 0), // VK_FORMAT_B8G8R8A8_UNORM
        value(45, 45, 0), // VK_FORMAT_B8G8R8A8_SNORM
        value(46, 46, 0), // VK_FORMAT_B8G8R8A8_USCALED
        value(47, 47, 0), // VK_FORMAT_B8G8R8A8_SSCALED
        value(48, 48, 0), // VK_FORMAT_B8G8R8A8_UINT
        value(49, 49, 0), // VK_FORMAT_B8G8R8A8_SINT
        value(50, 50, 0), // VK_FORMAT_B8G8R8A8_SRGB
        value(51, 51, 0), // VK_FORMAT_A8B8G8R8_UNORM_PACK32
        value(52, 52, 0), // VK_FORMAT_A8B8G8R8_SNORM_PACK32
        value(53, 53, 0), // VK_FORMAT_A8B8G8R8_USCALED_PACK32
        value(54, 54, 0), // VK_FORMAT_A8B8G8R8_SSCALED_PACK32
        value(55, 55, 0), // VK_FORMAT_A8B8G8R8_UINT_PACK32
        value(56, 56, 0), // VK_FORMAT_A8B8G8R8_SINT_PACK32
        value(57, 57, 0), // VK_FORMAT_A8B8G8R8_SRGB_PACK32
        value(58, 58, 0), // VK_FORMAT_A2R10G10B10_UNORM_PACK32
        value(59, 59, 0), // VK_FORMAT_A2R10G10B10_SNORM_PACK32
        value(60, 60, 0), // VK_FORMAT_A2R10G10B10_USCALED_PACK32
        value(61, 61, 0), // VK_FORMAT_A2R10G10B10_SSCALED_PACK32
        value(62, 62, 0), // VK_FORMAT_A2R10G10B10_UINT_PACK32
        value(63, 63, 0), // VK_FORMAT_A2R10G10B10_SINT_PACK32
        value(64, 64, 0), // VK_FORMAT_A2B10G10R10_UNORM_PACK32
        value(65, 65, 0), // VK_FORMAT_A2B10G10R10_SNORM_PACK32
        value(66, 66, 0), // VK_FORMAT_A2B10G10R10_USCALED_PACK32
        value(67, 67, 0), // VK_FORMAT_A2B10G10R10_SSCALED_PACK32
        value(68, 68, 0), // VK_FORMAT_A2B10G10R10_UINT_PACK32
        value(69, 69, 0), // VK_FORMAT_A2B10G10R10_SINT_PACK32
        value(70, 70, 0), // VK_FORMAT_R16_UNORM
        value(71, 71, 0), // VK_FORMAT_R16_SNORM
        value(72, 72, 0), // VK_FORMAT_R16_USCALED
        value(73, 73, 0), // VK_FORMAT_R16_SSCALED
        value(74, 74, 0), // VK_FORMAT_R16_UINT
        value(75, 75, 0), // VK_FORMAT_R16_SINT
        value(76, 76, 0), // VK_FORMAT_R16_SFLOAT
        value(77, 77, 0), // VK_FORMAT_R16G16_UNORM
        value(78, 78, 0), // VK_FORMAT_R16G16_SNORM
        value(79, 79, 0), // VK_FORMAT_R16G16_USCALED
        value(80, 80, 0), // VK_FORMAT_R16G16_SSCALED
        value(81, 81, 0), // VK_FORMAT_R16G16_UINT
        value(82, 82, 0), // VK_FORMAT_R16G16_SINT
        value(83, 83, 0), // VK_FORMAT_R16G16_SFLOAT
        value(84, 84, 0), // VK_FORMAT_R16G16B16_UNORM
        value(85, 85, 0), // VK_FORMAT_R16G16B16_SNORM
        value(86, 86, 0), // VK_FORMAT_R16G16B16_USCALED
        value(87, 87, 0), // VK_FORMAT_R16G16B16_SSCALED
        value(88, 88, 0), // VK_FORMAT_R16G16B16_UINT
        value(89, 89, 0), // VK_FORMAT_R16G16B16_SINT
        value(90, 90, 0), // VK_FORMAT_R16G16B16_SFLOAT
        value(91, 91, 0), // VK_FORMAT_R16G16B16A16_UNORM
        value(92, 92, 0), // VK_FORMAT_R16G16B16A16_SNORM
        value(93, 93, 0), // VK_FORMAT_R16G16B16A16_USCALED
        value(94, 94, 0), // VK_FORMAT_R16G16B16A16_SSCALED
        value(95, 95, 0), // VK_FORMAT_R16G16B16A16_UINT
        value(96, 96, 0), // VK_FORMAT_R16G16B16A16_SINT
        value(97, 97, 0), // VK_FORMAT_R16G16B16A16_SFLOAT
        value(98, 98, 0), // VK_FORMAT_R32_UINT
        value(99, 99, 0), // VK_FORMAT_R32_SINT
        value(100, 100, 0), // VK_FORMAT_R32_SFLOAT
        value(101, 101, 0), // VK_FORMAT_R32G32_UINT
        value(102, 102, 0), // VK_FORMAT_R32G32_SINT
        value(103, 103, 0), // VK_FORMAT_R32G32_SFLOAT
        value(104, 104, 0), // VK_FORMAT_R32G32B32_UINT
        value(105, 105, 0), // VK_FORMAT_R32G32B32_SINT
        value(106, 106, 0), // VK_FORMAT_R32G32B32_SFLOAT
        value(107, 107, 0), // VK_FORMAT_R32G32B32A32_UINT
        value(108, 108, 0), // VK_FORMAT_R32G32B32A32_SINT
        value(109, 109, 0), // VK_FORMAT_R32G32B32A32_SFLOAT
        value(110, 110, 0), // VK_FORMAT_R64_UINT
        value(111, 111, 0), // VK_FORMAT_R64_SINT
        value(112, 112, 0), // VK_FORMAT_R64_SFLOAT
        value(113, 113, 0), // VK_FORMAT_R64G64_UINT
        value(114, 114, 0), // VK_FORMAT_R64G64_SINT
        value(115, 115, 0), // VK_FORMAT_R64G64_SFLOAT
        value(116, 116, 0), // VK_FORMAT_R64G64B64_UINT
        value(117, 117, 0), // VK_FORMAT_R64G64B64_SINT
        value(118, 118, 0), // VK_FORMAT_R64G64B64_SFLOAT
        value(119, 119, 0), // VK_FORMAT_R64G64B64A64_UINT
        value(120, 120, 0), // VK_FORMAT_R64G64B64A64_SINT
        value(121, 121, 0), // VK_FORMAT_R64G64B64A64_SFLOAT
        value(122, 122, 0), // VK_FORMAT_B10G11R11_UFLOAT_PACK32
        value(123, 123, 0), // VK_FORMAT_E5B9G9R9_UFLOAT_PACK32
        value(124, 124, 0), // VK_FORMAT_D16_UNORM
        value(125, 125, 0), // VK_FORMAT_X8_D24_UNORM_PACK32
        value(126, 126, 0), // VK_FORMAT_D32_SFLOAT
        value(127, 127, 0), // VK_FORMAT_S8_UINT
        value(128, 128, 0), // VK_FORMAT_D16_UNORM_S8_UINT
        value(129, 129, 0), // VK_FORMAT_D24_UNORM_S8_UINT
        value(130, 130, 0), // VK_FORMAT_D32_SFLOAT_S8_UINT
        value(131, 131, 0), // VK_FORMAT_BC1_RGB_UNORM_BLOCK
        value(132, 132, 0), // VK_FORMAT_BC1_RGB_SRGB_BLOCK
        value(133, 133, 0), // VK_FORMAT_BC1_RGBA_UNORM_BLOCK
        value(134, 134, 0), // VK_FORMAT_BC1_RGBA_SRGB_BLOCK
        value(135, 135, 0), // VK_FORMAT_BC2_UNORM_BLOCK
        value(136, 136, 0), // VK_FORMAT_BC2_SRGB_BLOCK
        value(137, 137, 0), // VK_FORMAT_BC3_UNORM_BLOCK
        value(138, 138, 0), // VK_FORMAT_BC3_SRGB_BLOCK
        value(139, 139, 0), // VK_FORMAT_BC4_UNORM_BLOCK
        value(140, 140, 0), // VK_FORMAT_BC4_SNORM_BLOCK
        value(141, 141, 0), // VK_FORMAT_BC5_UNORM_BLOCK
        value(142, 142, 0), // VK_FORMAT_BC5_SNORM_BLOCK
        value(143, 143, 0), // VK_FORMAT_BC6H_UFLOAT_BLOCK
        value(144, 144, 0), // VK_FORMAT_BC6H_SFLOAT_BLOCK
        value(145, 145, 0), // VK_FORMAT_BC7_UNORM_BLOCK
        value(146, 146, 0), // VK_FORMAT_BC7_SRGB_BLOCK
        value(147, 147, 0), // VK_FORMAT_ETC2_R8G8B8_UNORM_BLOCK
        value(148, 148, 0), // VK_FORMAT_ETC2_R8G8B8_SRGB_BLOCK
        value(149, 149, 0), // VK_FORMAT_ETC2_R8G8B8A1_UNORM_BLOCK
        value(150, 150, 0), // VK_FORMAT_ETC2_R8G8B8A1_SRGB_BLOCK
        value(151, 151, 0), // VK_FORMAT_ETC2_R8G8B8A8_UNORM_BLOCK
        value(152, 152, 0), // VK_FORMAT_ETC2_R8G8B8A8_SRGB_BLOCK
        value(153, 153, 0), // VK_FORMAT_EAC_R11_UNORM_BLOCK
        value(154, 154, 0), // VK_FORMAT_EAC_R11_SNORM_BLOCK
        value(155, 155, 0), // VK_FORMAT_EAC_R11G11_UNORM_BLOCK
        value(156, 156, 0), // VK_FORMAT_EAC_R11G11_SNORM_BLOCK
        value(157, 157, 0), // VK_FORMAT_ASTC_4x4_UNORM_BLOCK
        value(158, 158, 0), // VK_FORMAT_ASTC_4x4_SRGB_BLOCK
        value(159, 159, 0), // VK_FORMAT_ASTC_5x4_UNORM_BLOCK
        value(160, 160, 0), // VK_FORMAT_ASTC_5x4_SRGB_BLOCK
        value(161, 161, 0), // VK_FORMAT_ASTC_5x5_UNORM_BLOCK
        value(162, 162, 0), // VK_FORMAT_ASTC_5x5_SRGB_BLOCK
        value(163, 163, 0), // VK_FORMAT_ASTC_6x5_UNORM_BLOCK
        value(164, 164, 0), // VK_FORMAT_ASTC_6x5_SRGB_BLOCK
        value(165, 165, 0), // VK_FORMAT_ASTC_6x6_UNORM_BLOCK
        value(166, 166, 0), // VK_FORMAT_ASTC_6x6_SRGB_BLOCK
        value(167, 167, 0), // VK_FORMAT_ASTC_8x5_UNORM_BLOCK
        value(168, 168, 0), // VK_FORMAT_ASTC_8x5_SRGB_BLOCK
        value(169, 169, 0), // VK_FORMAT_ASTC_8x6_UNORM_BLOCK
        value(170, 170, 0), // VK_FORMAT_ASTC_8x6_SRGB_BLOCK
        value(171, 171, 0), // VK_FORMAT_ASTC_8x8_UNORM_BLOCK
        value(172, 172, 0), // VK_FORMAT_ASTC_8x8_SRGB_BLOCK
        value(173, 173, 0), // VK_FORMAT_ASTC_10x5_UNORM_BLOCK
        value(174, 174, 0), // VK_FORMAT_ASTC_10x5_SRGB_BLOCK
        value(175, 175, 0), // VK_FORMAT_ASTC_10x6_UNORM_BLOCK
        value(176, 176, 0), // VK_FORMAT_ASTC_10x6_SRGB_BLOCK
        value(177, 177, 0), // VK_FORMAT_ASTC_10x8_UNORM_BLOCK
        value(178, 178, 0), // VK_FORMAT_ASTC_10x8_SRGB_BLOCK
        value(179, 179, 0), // VK_FORMAT_ASTC_10x10_UNORM_BLOCK
        value(180, 180, 0), // VK_FORMAT_ASTC_10x10_SRGB_BLOCK
        value(181, 181, 0), // VK_FORMAT_ASTC_12x10_UNORM_BLOCK
        value(182, 182, 0), // VK_FORMAT_ASTC_12x10_SRGB_BLOCK
        value(183, 183, 0), // VK_FORMAT_ASTC_12x12_UNORM_BLOCK
        value(184, 184, 0), // VK_FORMAT_ASTC_12x12_SRGB_BLOCK
        value(1000054000, 185, 1), // VK_FORMAT_PVRTC1_2BPP_UNORM_BLOCK_IMG
        value(1000054001, 186, 1), // VK_FORMAT_PVRTC1_4BPP_UNORM_BLOCK_IMG
        value(1000054002, 187, 1), // VK_FORMAT_PVRTC2_2BPP_UNORM_BLOCK_IMG
        value(1000054003, 188, 1), // VK_FORMAT_PVRTC2_4BPP_UNORM_BLOCK_IMG
        value(1000054004, 189, 1), // VK_FORMAT_PVRTC1_2BPP_SRGB_BLOCK_IMG
        value(1000054005, 190, 1), // VK_FORMAT_PVRTC1_4BPP_SRGB_BLOCK_IMG
        value(1000054006, 191, 1), // VK_FORMAT_PVRTC2_2BPP_SRGB_BLOCK_IMG
        value(1000054007, 192, 1), // VK_FORMAT_PVRTC2_4BPP_SRGB_BLOCK_IMG
        value(1000066000, 193, 2), // VK_FORMAT_ASTC_4x4_SFLOAT_BLOCK
        value(1000066001, 194, 2), // VK_FORMAT_ASTC_5x4_SFLOAT_BLOCK
        value(1000066002, 195, 2), // VK_FORMAT_ASTC_5x5_SFLOAT_BLOCK
        value(1000066003, 196, 2), // VK_FORMAT_ASTC_6x5_SFLOAT_BLOCK
        value(1000066004, 197, 2), // VK_FORMAT_ASTC_6x6_SFLOAT_BLOCK
        value(1000066005, 198, 2), // VK_FORMAT_ASTC_8x5_SFLOAT_BLOCK
        value(1000066006, 199, 2), // VK_FORMAT_ASTC_8x6_SFLOAT_BLOCK
        value(1000066007, 200, 2), // VK_FORMAT_ASTC_8x8_SFLOAT_BLOCK
        value(1000066008, 201, 2), // VK_FORMAT_ASTC_10x5_SFLOAT_BLOCK
        value(1000066009, 202, 2), // VK_FORMAT_ASTC_10x6_SFLOAT_BLOCK
        value(1000066010, 203, 2), // VK_FORMAT_ASTC_10x8_SFLOAT_BLOCK
        value(1000066011, 204, 2), // VK_FORMAT_ASTC_10x10_SFLOAT_BLOCK
        value(1000066012, 205, 2), // VK_FORMAT_ASTC_12x10_SFLOAT_BLOCK
        value(1000066013, 206, 2), // VK_FORMAT_ASTC_12x12_SFLOAT_BLOCK
        value(1000156000, 207, 3), // VK_FORMAT_G8B8G8R8_422_UNORM
        value(1000156001, 208, 3), // VK_FORMAT_B8G8R8G8_422_UNORM
        value(1000156002, 209, 3), // VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM
        value(1000156003, 210, 3), // VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
        value(1000156004, 211, 3), // VK_FORMAT_G8_B8_R8_3PLANE_422_UNORM
        value(1000156005, 212, 3), // VK_FORMAT_G8_B8R8_2PLANE_422_UNORM
        value(1000156006, 213, 3), // VK_FORMAT_G8_B8_R8_3PLANE_444_UNORM
        value(1000156007, 214, 3), // VK_FORMAT_R10X6_UNORM_PACK16
        value(1000156008, 215, 3), // VK_FORMAT_R10X6G10X6_UNORM_2PACK16
        value(1000156009, 216, 3), // VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16
        value(1000156010, 217, 3), // VK_FORMAT_G10X6B10X6G10X6R10X6_422_UNORM_4PACK16
        value(1000156011, 218, 3), // VK_FORMAT_B10X6G10X6R10X6G10X6_422_UNORM_4PACK16
        value(1000156012, 219, 3), // VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16
        value(1000156013, 220, 3), // VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16
        value(1000156014, 221, 3), // VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16
        value(1000156015, 222, 3), // VK_FORMAT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16
        value(1000156016, 223, 3), // VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16
        value(1000156017, 224, 3), // VK_FORMAT_R12X4_UNORM_PACK16
        value(1000156018, 225, 3), // VK_FORMAT_R12X4G12X4_UNORM_2PACK16
        value(1000156019, 226, 3), // VK_FORMAT_R12X4G12X4B12X4A12X4_UNORM_4PACK16
        value(1000156020, 227, 3), // VK_FORMAT_G12X4B12X4G12X4R12X4_422_UNORM_4PACK16
        value(1000156021, 228, 3), // VK_FORMAT_B12X4G12X4R12X4G12X4_422_UNORM_4PACK16
        value(1000156022, 229, 3), // VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16
        value(1000156023, 230, 3), // VK_FORMAT_G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16
        value(1000156024, 231, 3), // VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16
        value(1000156025, 232, 3), // VK_FORMAT_G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16
        value(1000156026, 233, 3), // VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16
        value(1000156027, 234, 3), // VK_FORMAT_G16B16G16R16_422_UNORM
        value(1000156028, 235, 3), // VK_FORMAT_B16G16R16G16_422_UNORM
        value(1000156029, 236, 3), // VK_FORMAT_G16_B16_R16_3PLANE_420_UNORM
        value(1000156030, 237, 3), // VK_FORMAT_G16_B16R16_2PLANE_420_UNORM
        value(1000156031, 238, 3), // VK_FORMAT_G16_B16_R16_3PLANE_422_UNORM
        value(1000156032, 239, 3), // VK_FORMAT_G16_B16R16_2PLANE_422_UNORM
        value(1000156033, 240, 3), // VK_FORMAT_G16_B16_R16_3PLANE_444_UNORM
        value(1000288000, 241, 4), // VK_FORMAT_ASTC_3x3x3_UNORM_BLOCK_EXT
        value(1000288001, 242, 4), // VK_FORMAT_ASTC_3x3x3_SRGB_BLOCK_EXT
        value(1000288002, 243, 4), // VK_FORMAT_ASTC_3x3x3_SFLOAT_BLOCK_EXT
        value(1000288003, 244, 4), // VK_FORMAT_ASTC_4x3x3_UNORM_BLOCK_EXT
        value(1000288004, 245, 4), // VK_FORMAT_ASTC_4x3x3_SRGB_BLOCK_EXT
        value(1000288005, 246, 4), // VK_FORMAT_ASTC_4x3x3_SFLOAT_BLOCK_EXT
        value(1000288006, 247, 4), // VK_FORMAT_ASTC_4x4x3_UNORM_BLOCK_EXT
        value(1000288007, 248, 4), // VK_FORMAT_ASTC_4x4x3_SRGB_BLOCK_EXT
        value(1000288008, 249, 4), // VK_FORMAT_ASTC_4x4x3_SFLOAT_BLOCK_EXT
        value(1000288009, 250, 4), // VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT
        value(1000288010, 251, 4), // VK_FORMAT_ASTC_4x4x4_SRGB_BLOCK_EXT
        value(1000288011, 252, 4), // VK_FORMAT_ASTC_4x4x4_SFLOAT_BLOCK_EXT
        value(1000288012, 253, 4), // VK_FORMAT_ASTC_5x4x4_UNORM_BLOCK_EXT
        value(1000288013, 254, 4), // VK_FORMAT_ASTC_5x4x4_SRGB_BLOCK_EXT
        value(1000288014, 255, 4), // VK_FORMAT_ASTC_5x4x4_SFLOAT_BLOCK_EXT
        value(1000288015, 256, 4), // VK_FORMAT_ASTC_5x5x4_UNORM_BLOCK_EXT
        value(1000288016, 257, 4), // VK_FORMAT_ASTC_5x5x4_SRGB_BLOCK_EXT
        value(1000288017, 258, 4), // VK_FORMAT_ASTC_5x5x4_SFLOAT_BLOCK_EXT
        value(1000288018, 259, 4), // VK_FORMAT_ASTC_5x5x5_UNORM_BLOCK_EXT
        value(1000288019, 260, 4), // VK_FORMAT_ASTC_5x5x5_SRGB_BLOCK_EXT
        value(1000288020, 261, 4), // VK_FORMAT_ASTC_5x5x5_SFLOAT_BLOCK_EXT
        value(1000288021, 262, 4), // VK_FORMAT_ASTC_6x5x5_UNORM_BLOCK_EXT
        value(1000288022, 263, 4), // VK_FORMAT_ASTC_6x5x5_SRGB_BLOCK_EXT
        value(1000288023, 264, 4), // VK_FORMAT_ASTC_6x5x5_SFLOAT_BLOCK_EXT
        value(1000288024, 265, 4), // VK_FORMAT_ASTC_6x6x5_UNORM_BLOCK_EXT
        value(1000288025, 266, 4), // VK_FORMAT_ASTC_6x6x5_SRGB_BLOCK_EXT
        value(1000288026, 267, 4), // VK_FORMAT_ASTC_6x6x5_SFLOAT_BLOCK_EXT
        value(1000288027, 268, 4), // VK_FORMAT_ASTC_6x6x6_UNORM_BLOCK_EXT
        value(1000288028, 269, 4), // VK_FORMAT_ASTC_6x6x6_SRGB_BLOCK_EXT
        value(1000288029, 270, 4), // VK_FORMAT_ASTC_6x6x6_SFLOAT_BLOCK_EXT
        value(1000330000, 271, 5), // VK_FORMAT_G8_B8R8_2PLANE_444_UNORM
        value(1000330001, 272, 5), // VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16
        value(1000330002, 273, 5), // VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16
        value(1000330003, 274, 5), // VK_FORMAT_G16_B16R16_2PLANE_444_UNORM
        value(1000340000, 275, 6), // VK_FORMAT_A4R4G4B4_UNORM_PACK16
        value(1000340001, 276, 6), // VK_FORMAT_A4B4G4R4_UNORM_PACK16
        value(1000460000, 277, 7), // VK_FORMAT_R8_BOOL_ARM
        value(1000460001, 278, 7), // VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM
        value(1000460002, 279, 7), // VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM
        value(1000460003, 280, 7), // VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM
        value(1000464000, 281, 8), // VK_FORMAT_R16G16_SFIXED5_NV
        value(1000470000, 282, 9), // VK_FORMAT_A1B5G5R5_UNORM_PACK16
        value(1000470001, 283, 9), // VK_FORMAT_A8_UNORM
        value(1000609000, 284, 10), // VK_FORMAT_R10X6_UINT_PACK16_ARM
        value(1000609001, 285, 10), // VK_FORMAT_R10X6G10X6_UINT_2PACK16_ARM
        value(1000609002, 286, 10), // VK_FORMAT_R10X6G10X6B10X6A10X6_UINT_4PACK16_ARM
        value(1000609003, 287, 10), // VK_FORMAT_R12X4_UINT_PACK16_ARM
        value(1000609004, 288, 10), // VK_FORMAT_R12X4G12X4_UINT_2PACK16_ARM
        value(1000609005, 289, 10), // VK_FORMAT_R12X4G12X4B12X4A12X4_UINT_4PACK16_ARM
        value(1000609006, 290, 10), // VK_FORMAT_R14X2_UINT_PACK16_ARM
        value(1000609007, 291, 10), // VK_FORMAT_R14X2G14X2_UINT_2PACK16_ARM
        value(1000609008, 292, 10), // VK_FORMAT_R14X2G14X2B14X2A14X2_UINT_4PACK16_ARM
        value(1000609009, 293, 10), // VK_FORMAT_R14X2_UNORM_PACK16_ARM
        value(1000609010, 294, 10), // VK_FORMAT_R14X2G14X2_UNORM_2PACK16_ARM
        value(1000609011, 295, 10), // VK_FORMAT_R14X2G14X2B14X2A14X2_UNORM_4PACK16_ARM
        value(1000609012, 296, 10), // VK_FORMAT_G14X2_B14X2R14X2_2PLANE_420_UNORM_3PACK16_ARM
        value(1000609013, 297, 10), // VK_FORMAT_G14X2_B14X2R14X2_2PLANE_422_UNORM_3PACK16_ARM
    ],
    &[ // VkImageLayout
        value(0, 298, 0), // VK_IMAGE_LAYOUT_UNDEFINED
        value(1, 299, 0), // VK_IMAGE_LAYOUT_GENERAL
        value(2, 300, 0), // VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL
        value(3, 301, 0), // VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL
        value(4, 302, 0), // VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL
        value(5, 303, 0), // VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL
        value(6, 304, 0), // VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL
        value(7, 305, 0), // VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
        value(8, 306, 0), // VK_IMAGE_LAYOUT_PREINITIALIZED
        value(1000001002, 307, 11), // VK_IMAGE_LAYOUT_PRESENT_SRC_KHR
        value(1000024000, 308, 12), // VK_IMAGE_LAYOUT_VIDEO_DECODE_DST_KHR
        value(1000024001, 309, 12), // VK_IMAGE_LAYOUT_VIDEO_DECODE_SRC_KHR
        value(1000024002, 310, 12), // VK_IMAGE_LAYOUT_VIDEO_DECODE_DPB_KHR
        value(1000111000, 311, 13), // VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
        value(1000117000, 312, 14), // VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL
        value(1000117001, 313, 14), // VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL
        value(1000164003, 314, 15), // VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR
        value(1000218000, 315, 16), // VK_IMAGE_LAYOUT_FRAGMENT_DENSITY_MAP_OPTIMAL_EXT
        value(1000232000, 316, 17), // VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ
        value(1000241000, 317, 18), // VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL
        value(1000241001, 318, 18), // VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL
        value(1000241002, 319, 18), // VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL
        value(1000241003, 320, 18), // VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL
        value(1000299000, 321, 19), // VK_IMAGE_LAYOUT_VIDEO_ENCODE_DST_KHR
        value(1000299001, 322, 19), // VK_IMAGE_LAYOUT_VIDEO_ENCODE_SRC_KHR
        value(1000299002, 323, 19), // VK_IMAGE_LAYOUT_VIDEO_ENCODE_DPB_KHR
        value(1000314000, 324, 20), // VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL
        value(1000314001, 325, 20), // VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL
        value(1000339000, 326, 21), // VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT
        value(1000460000, 327, 7), // VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM
        value(1000553000, 328, 22), // VK_IMAGE_LAYOUT_VIDEO_ENCODE_QUANTIZATION_MAP_KHR
        value(1000620000, 329, 23), // VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT
    ],
    &[ // VkAttachmentLoadOp
        value(0, 330, 0), // VK_ATTACHMENT_LOAD_OP_LOAD
        value(1, 331, 0), // VK_ATTACHMENT_LOAD_OP_CLEAR
        value(2, 332, 0), // VK_ATTACHMENT_LOAD_OP_DONT_CARE
        value(1000400000, 333, 24), // VK_ATTACHMENT_LOAD_OP_NONE
    ],
    &[ // VkAttachmentStoreOp
        value(0, 334, 0), // VK_ATTACHMENT_STORE_OP_STORE
        value(1, 335, 0), // VK_ATTACHMENT_STORE_OP_DONT_CARE
        value(1000301000, 336, 25), // VK_ATTACHMENT_STORE_OP_NONE
    ],
    &[ // VkPipelineBindPoint
        value(0, 337, 0), // VK_PIPELINE_BIND_POINT_GRAPHICS
        value(1, 338, 0), // VK_PIPELINE_BIND_POINT_COMPUTE
        value(1000134000, 339, 26), // VK_PIPELINE_BIND_POINT_EXECUTION_GRAPH_AMDX
        value(1000165000, 340, 27), // VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR
        value(1000369003, 341, 28), // VK_PIPELINE_BIND_POINT_SUBPASS_SHADING_HUAWEI
        value(1000507000, 342, 29), // VK_PIPELINE_BIND_POINT_DATA_GRAPH_ARM
    ],
    &[ // VkSubpassContents
        value(0, 343, 0), // VK_SUBPASS_CONTENTS_INLINE
        value(1, 344, 0), // VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS
        value(1000451000, 345, 30), // VK_SUBPASS_CONTENTS_INLINE_AND_SECONDARY_COMMAND_BUFFERS_KHR
    ],
    &[ // VkImageType
        value(0, 346, 0), // VK_IMAGE_TYPE_1D
        value(1, 347, 0), // VK_IMAGE_TYPE_2D
        value(2, 348, 0), // VK_IMAGE_TYPE_3D
    ],
    &[ // VkImageViewType
        value(0, 349, 0), // VK_IMAGE_VIEW_TYPE_1D
        value(1, 350, 0), // VK_IMAGE_VIEW_TYPE_2D
        value(2, 351, 0), // VK_IMAGE_VIEW_TYPE_3D
        value(3, 352, 0), // VK_IMAGE_VIEW_TYPE_CUBE
        value(4, 353, 0), // VK_IMAGE_VIEW_TYPE_1D_ARRAY
        value(5, 354, 0), // VK_IMAGE_VIEW_TYPE_2D_ARRAY
        value(6, 355, 0), // VK_IMAGE_VIEW_TYPE_CUBE_ARRAY
    ],
    &[ // VkImageTiling
        value(0, 356, 0), // VK_IMAGE_TILING_OPTIMAL
        value(1, 357, 0), // VK_IMAGE_TILING_LINEAR
        value(1000158000, 358, 31), // VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT
    ],
    &[ // VkComponentSwizzle
        value(0, 359, 0), // VK_COMPONENT_SWIZZLE_IDENTITY
        value(1, 360, 0), // VK_COMPONENT_SWIZZLE_ZERO
        value(2, 361, 0), // VK_COMPONENT_SWIZZLE_ONE
        value(3, 362, 0), // VK_COMPONENT_SWIZZLE_R
        value(4, 363, 0), // VK_COMPONENT_SWIZZLE_G
        value(5, 364, 0), // VK_COMPONENT_SWIZZLE_B
        value(6, 365, 0), // VK_COMPONENT_SWIZZLE_A
    ],
    &[ // VkStencilOp
        value(0, 366, 0), // VK_STENCIL_OP_KEEP
        value(1, 367, 0), // VK_STENCIL_OP_ZERO
        value(2, 368, 0), // VK_STENCIL_OP_REPLACE
        value(3, 369, 0), // VK_STENCIL_OP_INCREMENT_AND_CLAMP
        value(4, 370, 0), // VK_STENCIL_OP_DECREMENT_AND_CLAMP
        value(5, 371, 0), // VK_STENCIL_OP_INVERT
        value(6, 372, 0), // VK_STENCIL_OP_INCREMENT_AND_WRAP
        value(7, 373, 0), // VK_STENCIL_OP_DECREMENT_AND_WRAP
    ],
    &[ // VkFilter
        value(0, 374, 0), // VK_FILTER_NEAREST
        value(1, 375, 0), // VK_FILTER_LINEAR
        value(1000015000, 376, 32), // VK_FILTER_CUBIC_EXT
    ],
    &[ // VkSamplerMipmapMode
        value(0, 377, 0), // VK_SAMPLER_MIPMAP_MODE_NEAREST
        value(1, 378, 0), // VK_SAMPLER_MIPMAP_MODE_LINEAR
    ],
    &[ // VkSamplerAddressMode
        value(0, 379, 0), // VK_SAMPLER_ADDRESS_MODE_REPEAT
        value(1, 380, 0), // VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT
        value(2, 381, 0), // VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE
        value(3, 382, 0), // VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER
        value(4, 383, 33), // VK_SAMPLER_ADDRESS_MODE_MIRROR_CLAMP_TO_EDGE
    ],
    &[ // VkSamplerCreateFlags
        value(1, 384, 16), // VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT
        value(2, 385, 16), // VK_SAMPLER_CREATE_SUBSAMPLED_COARSE_RECONSTRUCTION_BIT_EXT
        value(4, 386, 34), // VK_SAMPLER_CREATE_NON_SEAMLESS_CUBE_MAP_BIT_EXT
        value(8, 387, 35), // VK_SAMPLER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT
        value(16, 388, 36), // VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM
    ],
    &[ // VkImageViewCreateFlags
        value(1, 389, 16), // VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DYNAMIC_BIT_EXT
        value(2, 390, 37), // VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DEFERRED_BIT_EXT
        value(4, 391, 35), // VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT
    ],
    &[ // VkDynamicState
        value(0, 392, 0), // VK_DYNAMIC_STATE_VIEWPORT
        value(1, 393, 0), // VK_DYNAMIC_STATE_SCISSOR
        value(2, 394, 0), // VK_DYNAMIC_STATE_LINE_WIDTH
        value(3, 395, 0), // VK_DYNAMIC_STATE_DEPTH_BIAS
        value(4, 396, 0), // VK_DYNAMIC_STATE_BLEND_CONSTANTS
        value(5, 397, 0), // VK_DYNAMIC_STATE_DEPTH_BOUNDS
        value(6, 398, 0), // VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK
        value(7, 399, 0), // VK_DYNAMIC_STATE_STENCIL_WRITE_MASK
        value(8, 400, 0), // VK_DYNAMIC_STATE_STENCIL_REFERENCE
        value(1000087000, 401, 38), // VK_DYNAMIC_STATE_VIEWPORT_W_SCALING_NV
        value(1000099000, 402, 39), // VK_DYNAMIC_STATE_DISCARD_RECTANGLE_EXT
        value(1000099001, 403, 39), // VK_DYNAMIC_STATE_DISCARD_RECTANGLE_ENABLE_EXT
        value(1000099002, 404, 39), // VK_DYNAMIC_STATE_DISCARD_RECTANGLE_MODE_EXT
        value(1000143000, 405, 40), // VK_DYNAMIC_STATE_SAMPLE_LOCATIONS_EXT
        value(1000164004, 406, 41), // VK_DYNAMIC_STATE_VIEWPORT_SHADING_RATE_PALETTE_NV
        value(1000164006, 407, 41), // VK_DYNAMIC_STATE_VIEWPORT_COARSE_SAMPLE_ORDER_NV
        value(1000205000, 408, 42), // VK_DYNAMIC_STATE_EXCLUSIVE_SCISSOR_ENABLE_NV
        value(1000205001, 409, 42), // VK_DYNAMIC_STATE_EXCLUSIVE_SCISSOR_NV
        value(1000226000, 410, 43), // VK_DYNAMIC_STATE_FRAGMENT_SHADING_RATE_KHR
        value(1000259000, 411, 44), // VK_DYNAMIC_STATE_LINE_STIPPLE
        value(1000267000, 412, 45), // VK_DYNAMIC_STATE_CULL_MODE
        value(1000267001, 413, 45), // VK_DYNAMIC_STATE_FRONT_FACE
        value(1000267002, 414, 45), // VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY
        value(1000267003, 415, 45), // VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT
        value(1000267004, 416, 45), // VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT
        value(1000267005, 417, 45), // VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE
        value(1000267006, 418, 45), // VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE
        value(1000267007, 419, 45), // VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE
        value(1000267008, 420, 45), // VK_DYNAMIC_STATE_DEPTH_COMPARE_OP
        value(1000267009, 421, 45), // VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE
        value(1000267010, 422, 45), // VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE
        value(1000267011, 423, 45), // VK_DYNAMIC_STATE_STENCIL_OP
        value(1000347000, 424, 46), // VK_DYNAMIC_STATE_RAY_TRACING_PIPELINE_STACK_SIZE_KHR
        value(1000352000, 425, 47), // VK_DYNAMIC_STATE_VERTEX_INPUT_EXT
        value(1000377000, 426, 48), // VK_DYNAMIC_STATE_PATCH_CONTROL_POINTS_EXT
        value(1000377001, 427, 49), // VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE
        value(1000377002, 428, 49), // VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE
        value(1000377003, 429, 48), // VK_DYNAMIC_STATE_LOGIC_OP_EXT
        value(1000377004, 430, 49), // VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE
        value(1000381000, 431, 50), // VK_DYNAMIC_STATE_COLOR_WRITE_ENABLE_EXT
        value(1000455002, 432, 51), // VK_DYNAMIC_STATE_TESSELLATION_DOMAIN_ORIGIN_EXT
        value(1000455003, 433, 51), // VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT
        value(1000455004, 434, 51), // VK_DYNAMIC_STATE_POLYGON_MODE_EXT
        value(1000455005, 435, 51), // VK_DYNAMIC_STATE_RASTERIZATION_SAMPLES_EXT
        value(1000455006, 436, 51), // VK_DYNAMIC_STATE_SAMPLE_MASK_EXT
        value(1000455007, 437, 51), // VK_DYNAMIC_STATE_ALPHA_TO_COVERAGE_ENABLE_EXT
        value(1000455008, 438, 51), // VK_DYNAMIC_STATE_ALPHA_TO_ONE_ENABLE_EXT
        value(1000455009, 439, 51), // VK_DYNAMIC_STATE_LOGIC_OP_ENABLE_EXT
        value(1000455010, 440, 51), // VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT
        value(1000455011, 441, 51), // VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT
        value(1000455012, 442, 51), // VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT
        value(1000455013, 443, 51), // VK_DYNAMIC_STATE_RASTERIZATION_STREAM_EXT
        value(1000455014, 444, 51), // VK_DYNAMIC_STATE_CONSERVATIVE_RASTERIZATION_MODE_EXT
        value(1000455015, 445, 51), // VK_DYNAMIC_STATE_EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT
        value(1000455016, 446, 51), // VK_DYNAMIC_STATE_DEPTH_CLIP_ENABLE_EXT
        value(1000455017, 447, 51), // VK_DYNAMIC_STATE_SAMPLE_LOCATIONS_ENABLE_EXT
        value(1000455018, 448, 51), // VK_DYNAMIC_STATE_COLOR_BLEND_ADVANCED_EXT
        value(1000455019, 449, 51), // VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT
        value(1000455020, 450, 51), // VK_DYNAMIC_STATE_LINE_RASTERIZATION_MODE_EXT
        value(1000455021, 451, 51), // VK_DYNAMIC_STATE_LINE_STIPPLE_ENABLE_EXT
        value(1000455022, 452, 51), // VK_DYNAMIC_STATE_DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT
        value(1000455023, 453, 51), // VK_DYNAMIC_STATE_VIEWPORT_W_SCALING_ENABLE_NV
        value(1000455024, 454, 51), // VK_DYNAMIC_STATE_VIEWPORT_SWIZZLE_NV
        value(1000455025, 455, 51), // VK_DYNAMIC_STATE_COVERAGE_TO_COLOR_ENABLE_NV
        value(1000455026, 456, 51), // VK_DYNAMIC_STATE_COVERAGE_TO_COLOR_LOCATION_NV
        value(1000455027, 457, 51), // VK_DYNAMIC_STATE_COVERAGE_MODULATION_MODE_NV
        value(1000455028, 458, 51), // VK_DYNAMIC_STATE_COVERAGE_MODULATION_TABLE_ENABLE_NV
        value(1000455029, 459, 51), // VK_DYNAMIC_STATE_COVERAGE_MODULATION_TABLE_NV
        value(1000455030, 460, 51), // VK_DYNAMIC_STATE_SHADING_RATE_IMAGE_ENABLE_NV
        value(1000455031, 461, 51), // VK_DYNAMIC_STATE_REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV
        value(1000455032, 462, 51), // VK_DYNAMIC_STATE_COVERAGE_REDUCTION_MODE_NV
        value(1000524000, 463, 52), // VK_DYNAMIC_STATE_ATTACHMENT_FEEDBACK_LOOP_ENABLE_EXT
        value(1000582000, 464, 53), // VK_DYNAMIC_STATE_DEPTH_CLAMP_RANGE_EXT
    ],
    &[ // VkCommandBufferLevel
        value(0, 465, 0), // VK_COMMAND_BUFFER_LEVEL_PRIMARY
        value(1, 466, 0), // VK_COMMAND_BUFFER_LEVEL_SECONDARY
    ],
    &[ // VkRenderPassCreateFlags
        value(2, 467, 54), // VK_RENDER_PASS_CREATE_TRANSFORM_BIT_QCOM
        value(4, 468, 55), // VK_RENDER_PASS_CREATE_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE
    ],
    &[ // VkAttachmentDescriptionFlags
        value(1, 469, 0), // VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT
        value(2, 470, 56), // VK_ATTACHMENT_DESCRIPTION_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR
        value(4, 471, 56), // VK_ATTACHMENT_DESCRIPTION_RESOLVE_ENABLE_TRANSFER_FUNCTION_BIT_KHR
    ],
    &[ // VkSubpassDescriptionFlags
        value(1, 472, 57), // VK_SUBPASS_DESCRIPTION_PER_VIEW_ATTRIBUTES_BIT_NVX
        value(2, 473, 57), // VK_SUBPASS_DESCRIPTION_PER_VIEW_POSITION_X_ONLY_BIT_NVX
        value(4, 474, 58), // VK_SUBPASS_DESCRIPTION_FRAGMENT_REGION_BIT_EXT
        value(8, 475, 58), // VK_SUBPASS_DESCRIPTION_CUSTOM_RESOLVE_BIT_EXT
        value(16, 476, 59), // VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_COLOR_ACCESS_BIT_EXT
        value(32, 477, 59), // VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_BIT_EXT
        value(64, 478, 59), // VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_BIT_EXT
        value(128, 479, 60), // VK_SUBPASS_DESCRIPTION_ENABLE_LEGACY_DITHERING_BIT_EXT
        value(256, 480, 61), // VK_SUBPASS_DESCRIPTION_TILE_SHADING_APRON_BIT_QCOM
    ],
    &[ // VkSampleCountFlags
        value(1, 481, 0), // VK_SAMPLE_COUNT_1_BIT
        value(2, 482, 0), // VK_SAMPLE_COUNT_2_BIT
        value(4, 483, 0), // VK_SAMPLE_COUNT_4_BIT
        value(8, 484, 0), // VK_SAMPLE_COUNT_8_BIT
        value(16, 485, 0), // VK_SAMPLE_COUNT_16_BIT
        value(32, 486, 0), // VK_SAMPLE_COUNT_32_BIT
        value(64, 487, 0), // VK_SAMPLE_COUNT_64_BIT
    ],
    &[ // VkImageAspectFlags
        value(0, 488, 62), // VK_IMAGE_ASPECT_NONE
        value(1, 489, 0), // VK_IMAGE_ASPECT_COLOR_BIT
        value(2, 490, 0), // VK_IMAGE_ASPECT_DEPTH_BIT
        value(4, 491, 0), // VK_IMAGE_ASPECT_STENCIL_BIT
        value(8, 492, 0), // VK_IMAGE_ASPECT_METADATA_BIT
        value(16, 493, 3), // VK_IMAGE_ASPECT_PLANE_0_BIT
        value(32, 494, 3), // VK_IMAGE_ASPECT_PLANE_1_BIT
        value(64, 495, 3), // VK_IMAGE_ASPECT_PLANE_2_BIT
        value(128, 496, 31), // VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT
        value(256, 497, 31), // VK_IMAGE_ASPECT_MEMORY_PLANE_1_BIT_EXT
        value(512, 498, 31), // VK_IMAGE_ASPECT_MEMORY_PLANE_2_BIT_EXT
        value(1024, 499, 31), // VK_IMAGE_ASPECT_MEMORY_PLANE_3_BIT_EXT
    ],
    &[ // VkPipelineStageFlags
        value(0, 500, 20), // VK_PIPELINE_STAGE_NONE
        value(1, 501, 0), // VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT
        value(2, 502, 0), // VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT
        value(4, 503, 0), // VK_PIPELINE_STAGE_VERTEX_INPUT_BIT
        value(8, 504, 0), // VK_PIPELINE_STAGE_VERTEX_SHADER_BIT
        value(16, 505, 0), // VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT
        value(32, 506, 0), // VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT
        value(64, 507, 0), // VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT
        value(128, 508, 0), // VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT
        value(256, 509, 0), // VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT
        value(512, 510, 0), // VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT
        value(1024, 511, 0), // VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT
        value(2048, 512, 0), // VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT
        value(4096, 513, 0), // VK_PIPELINE_STAGE_TRANSFER_BIT
        value(8192, 514, 0), // VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT
        value(16384, 515, 0), // VK_PIPELINE_STAGE_HOST_BIT
        value(32768, 516, 0), // VK_PIPELINE_STAGE_ALL_GRAPHICS_BIT
        value(65536, 517, 0), // VK_PIPELINE_STAGE_ALL_COMMANDS_BIT
        value(131072, 518, 63), // VK_PIPELINE_STAGE_COMMAND_PREPROCESS_BIT_EXT
        value(262144, 519, 64), // VK_PIPELINE_STAGE_CONDITIONAL_RENDERING_BIT_EXT
        value(524288, 520, 65), // VK_PIPELINE_STAGE_TASK_SHADER_BIT_EXT
        value(1048576, 521, 65), // VK_PIPELINE_STAGE_MESH_SHADER_BIT_EXT
        value(2097152, 522, 27), // VK_PIPELINE_STAGE_RAY_TRACING_SHADER_BIT_KHR
        value(4194304, 523, 15), // VK_PIPELINE_STAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
        value(8388608, 524, 16), // VK_PIPELINE_STAGE_FRAGMENT_DENSITY_PROCESS_BIT_EXT
        value(16777216, 525, 66), // VK_PIPELINE_STAGE_TRANSFORM_FEEDBACK_BIT_EXT
        value(33554432, 526, 67), // VK_PIPELINE_STAGE_ACCELERATION_STRUCTURE_BUILD_BIT_KHR
    ],
    &[ // VkPipelineStageFlags2
        value(0, 527, 0), // VK_PIPELINE_STAGE_2_NONE
        value(1, 528, 0), // VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT
        value(2, 529, 0), // VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT
        value(4, 530, 0), // VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT
        value(8, 531, 0), // VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT
        value(16, 532, 0), // VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT
        value(32, 533, 0), // VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT
        value(64, 534, 0), // VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT
        value(128, 535, 0), // VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT
        value(256, 536, 0), // VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT
        value(512, 537, 0), // VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT
        value(1024, 538, 0), // VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT
        value(2048, 539, 0), // VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT
        value(4096, 540, 0), // VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT
        value(8192, 541, 0), // VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT
        value(16384, 542, 0), // VK_PIPELINE_STAGE_2_HOST_BIT
        value(32768, 543, 0), // VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT
        value(65536, 544, 0), // VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT
        value(131072, 545, 68), // VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT
        value(262144, 546, 68), // VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT
        value(524288, 547, 68), // VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT
        value(1048576, 548, 68), // VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT
        value(2097152, 549, 68), // VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR
        value(4194304, 550, 68), // VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
        value(8388608, 551, 68), // VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT
        value(16777216, 552, 68), // VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT
        value(33554432, 553, 68), // VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR
        value(67108864, 554, 12), // VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR
        value(134217728, 555, 19), // VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR
        value(268435456, 556, 69), // VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR
        value(536870912, 557, 8), // VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV
        value(1073741824, 558, 70), // VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT
        value(4294967296, 559, 0), // VK_PIPELINE_STAGE_2_COPY_BIT
        value(8589934592, 560, 0), // VK_PIPELINE_STAGE_2_RESOLVE_BIT
        value(17179869184, 561, 0), // VK_PIPELINE_STAGE_2_BLIT_BIT
        value(34359738368, 562, 0), // VK_PIPELINE_STAGE_2_CLEAR_BIT
        value(68719476736, 563, 0), // VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT
        value(137438953472, 564, 0), // VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT
        value(274877906944, 565, 0), // VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT
        value(549755813888, 566, 28), // VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI
        value(1099511627776, 567, 71), // VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI
        value(2199023255552, 568, 72), // VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI
        value(4398046511104, 569, 29), // VK_PIPELINE_STAGE_2_DATA_GRAPH_BIT_ARM
        value(17592186044416, 570, 73), // VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV
        value(35184372088832, 571, 74), // VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT
        value(70368744177664, 572, 75), // VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR
    ],
    &[ // VkAccessFlags
        value(0, 573, 20), // VK_ACCESS_NONE
        value(1, 574, 0), // VK_ACCESS_INDIRECT_COMMAND_READ_BIT
        value(2, 575, 0), // VK_ACCESS_INDEX_READ_BIT
        value(4, 576, 0), // VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT
        value(8, 577, 0), // VK_ACCESS_UNIFORM_READ_BIT
        value(16, 578, 0), // VK_ACCESS_INPUT_ATTACHMENT_READ_BIT
        value(32, 579, 0), // VK_ACCESS_SHADER_READ_BIT
        value(64, 580, 0), // VK_ACCESS_SHADER_WRITE_BIT
        value(128, 581, 0), // VK_ACCESS_COLOR_ATTACHMENT_READ_BIT
        value(256, 582, 0), // VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT
        value(512, 583, 0), // VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT
        value(1024, 584, 0), // VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT
        value(2048, 585, 0), // VK_ACCESS_TRANSFER_READ_BIT
        value(4096, 586, 0), // VK_ACCESS_TRANSFER_WRITE_BIT
        value(8192, 587, 0), // VK_ACCESS_HOST_READ_BIT
        value(16384, 588, 0), // VK_ACCESS_HOST_WRITE_BIT
        value(32768, 589, 0), // VK_ACCESS_MEMORY_READ_BIT
        value(65536, 590, 0), // VK_ACCESS_MEMORY_WRITE_BIT
        value(131072, 591, 63), // VK_ACCESS_COMMAND_PREPROCESS_READ_BIT_EXT
        value(262144, 592, 63), // VK_ACCESS_COMMAND_PREPROCESS_WRITE_BIT_EXT
        value(524288, 593, 76), // VK_ACCESS_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT
        value(1048576, 594, 64), // VK_ACCESS_CONDITIONAL_RENDERING_READ_BIT_EXT
        value(2097152, 595, 67), // VK_ACCESS_ACCELERATION_STRUCTURE_READ_BIT_KHR
        value(4194304, 596, 67), // VK_ACCESS_ACCELERATION_STRUCTURE_WRITE_BIT_KHR
        value(8388608, 597, 15), // VK_ACCESS_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR
        value(16777216, 598, 16), // VK_ACCESS_FRAGMENT_DENSITY_MAP_READ_BIT_EXT
        value(33554432, 599, 66), // VK_ACCESS_TRANSFORM_FEEDBACK_WRITE_BIT_EXT
        value(67108864, 600, 66), // VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT
        value(134217728, 601, 66), // VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT
    ],
    &[ // VkAccessFlags2
        value(0, 602, 0), // VK_ACCESS_2_NONE
        value(1, 603, 0), // VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT
        value(2, 604, 0), // VK_ACCESS_2_INDEX_READ_BIT
        value(4, 605, 0), // VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT
        value(8, 606, 0), // VK_ACCESS_2_UNIFORM_READ_BIT
        value(16, 607, 0), // VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT
        value(32, 608, 0), // VK_ACCESS_2_SHADER_READ_BIT
        value(64, 609, 0), // VK_ACCESS_2_SHADER_WRITE_BIT
        value(128, 610, 0), // VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT
        value(256, 611, 0), // VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT
        value(512, 612, 0), // VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT
        value(1024, 613, 0), // VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT
        value(2048, 614, 0), // VK_ACCESS_2_TRANSFER_READ_BIT
        value(4096, 615, 0), // VK_ACCESS_2_TRANSFER_WRITE_BIT
        value(8192, 616, 0), // VK_ACCESS_2_HOST_READ_BIT
        value(16384, 617, 0), // VK_ACCESS_2_HOST_WRITE_BIT
        value(32768, 618, 0), // VK_ACCESS_2_MEMORY_READ_BIT
        value(65536, 619, 0), // VK_ACCESS_2_MEMORY_WRITE_BIT
        value(131072, 620, 68), // VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_EXT
        value(262144, 621, 68), // VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_EXT
        value(524288, 622, 68), // VK_ACCESS_2_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT
        value(1048576, 623, 68), // VK_ACCESS_2_CONDITIONAL_RENDERING_READ_BIT_EXT
        value(2097152, 624, 68), // VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR
        value(4194304, 625, 68), // VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR
        value(8388608, 626, 68), // VK_ACCESS_2_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR
        value(16777216, 627, 68), // VK_ACCESS_2_FRAGMENT_DENSITY_MAP_READ_BIT_EXT
        value(33554432, 628, 68), // VK_ACCESS_2_TRANSFORM_FEEDBACK_WRITE_BIT_EXT
        value(67108864, 629, 68), // VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT
        value(134217728, 630, 68), // VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT
        value(4294967296, 631, 0), // VK_ACCESS_2_SHADER_SAMPLED_READ_BIT
        value(8589934592, 632, 0), // VK_ACCESS_2_SHADER_STORAGE_READ_BIT
        value(17179869184, 633, 0), // VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT
        value(34359738368, 634, 12), // VK_ACCESS_2_VIDEO_DECODE_READ_BIT_KHR
        value(68719476736, 635, 12), // VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR
        value(137438953472, 636, 19), // VK_ACCESS_2_VIDEO_ENCODE_READ_BIT_KHR
        value(274877906944, 637, 19), // VK_ACCESS_2_VIDEO_ENCODE_WRITE_BIT_KHR
        value(549755813888, 638, 71), // VK_ACCESS_2_INVOCATION_MASK_READ_BIT_HUAWEI
        value(1099511627776, 639, 69), // VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR
        value(2199023255552, 640, 35), // VK_ACCESS_2_DESCRIPTOR_BUFFER_READ_BIT_EXT
        value(4398046511104, 641, 8), // VK_ACCESS_2_OPTICAL_FLOW_READ_BIT_NV
        value(8796093022208, 642, 8), // VK_ACCESS_2_OPTICAL_FLOW_WRITE_BIT_NV
        value(17592186044416, 643, 70), // VK_ACCESS_2_MICROMAP_READ_BIT_EXT
        value(35184372088832, 644, 70), // VK_ACCESS_2_MICROMAP_WRITE_BIT_EXT
        value(140737488355328, 645, 29), // VK_ACCESS_2_DATA_GRAPH_READ_BIT_ARM
        value(281474976710656, 646, 29), // VK_ACCESS_2_DATA_GRAPH_WRITE_BIT_ARM
        value(2251799813685248, 647, 61), // VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM
        value(4503599627370496, 648, 61), // VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM
        value(36028797018963968, 649, 74), // VK_ACCESS_2_MEMORY_DECOMPRESSION_READ_BIT_EXT
        value(72057594037927936, 650, 74), // VK_ACCESS_2_MEMORY_DECOMPRESSION_WRITE_BIT_EXT
        value(144115188075855872, 651, 77), // VK_ACCESS_2_SAMPLER_HEAP_READ_BIT_EXT
        value(288230376151711744, 652, 77), // VK_ACCESS_2_RESOURCE_HEAP_READ_BIT_EXT
    ],
    &[ // VkDependencyFlags
        value(1, 653, 0), // VK_DEPENDENCY_BY_REGION_BIT
        value(2, 654, 78), // VK_DEPENDENCY_VIEW_LOCAL_BIT
        value(4, 655, 79), // VK_DEPENDENCY_DEVICE_GROUP_BIT
        value(8, 656, 21), // VK_DEPENDENCY_FEEDBACK_LOOP_BIT_EXT
        value(32, 657, 80), // VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR
        value(64, 658, 81), // VK_DEPENDENCY_ASYMMETRIC_EVENT_BIT_KHR
    ],
    &[ // VkResolveModeFlags
        value(0, 659, 0), // VK_RESOLVE_MODE_NONE
        value(1, 660, 0), // VK_RESOLVE_MODE_SAMPLE_ZERO_BIT
        value(2, 661, 0), // VK_RESOLVE_MODE_AVERAGE_BIT
        value(4, 662, 0), // VK_RESOLVE_MODE_MIN_BIT
        value(8, 663, 0), // VK_RESOLVE_MODE_MAX_BIT
        value(16, 664, 82), // VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID
        value(32, 665, 83), // VK_RESOLVE_MODE_CUSTOM_BIT_EXT
    ],
    &[ // VkFramebufferCreateFlags
        value(1, 666, 84), // VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT
    ],
    &[ // VkImageCreateFlags
        value(1, 667, 0), // VK_IMAGE_CREATE_SPARSE_BINDING_BIT
        value(2, 668, 0), // VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT
        value(4, 669, 0), // VK_IMAGE_CREATE_SPARSE_ALIASED_BIT
        value(8, 670, 0), // VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT
        value(16, 671, 0), // VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT
        value(32, 672, 85), // VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT
        value(64, 673, 79), // VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT
        value(128, 674, 14), // VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT
        value(256, 675, 14), // VK_IMAGE_CREATE_EXTENDED_USAGE_BIT
        value(512, 676, 3), // VK_IMAGE_CREATE_DISJOINT_BIT
        value(1024, 677, 86), // VK_IMAGE_CREATE_ALIAS_BIT
        value(2048, 678, 87), // VK_IMAGE_CREATE_PROTECTED_BIT
        value(4096, 679, 40), // VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT
        value(8192, 680, 88), // VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV
        value(16384, 681, 16), // VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT
        value(32768, 682, 89), // VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT
        value(65536, 683, 90), // VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT
        value(131072, 684, 91), // VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT
        value(262144, 685, 92), // VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT
        value(1048576, 686, 93), // VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR
        value(4194304, 687, 94), // VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR
    ],
    &[ // VkImageUsageFlags
        value(1, 688, 0), // VK_IMAGE_USAGE_TRANSFER_SRC_BIT
        value(2, 689, 0), // VK_IMAGE_USAGE_TRANSFER_DST_BIT
        value(4, 690, 0), // VK_IMAGE_USAGE_SAMPLED_BIT
        value(8, 691, 0), // VK_IMAGE_USAGE_STORAGE_BIT
        value(16, 692, 0), // VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
        value(32, 693, 0), // VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
        value(64, 694, 0), // VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT
        value(128, 695, 0), // VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
        value(256, 696, 15), // VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
        value(512, 697, 16), // VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT
        value(1024, 698, 12), // VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR
        value(2048, 699, 12), // VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR
        value(4096, 700, 12), // VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR
        value(8192, 701, 19), // VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR
        value(16384, 702, 19), // VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR
        value(32768, 703, 19), // VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR
        value(262144, 704, 71), // VK_IMAGE_USAGE_INVOCATION_MASK_BIT_HUAWEI
        value(524288, 705, 21), // VK_IMAGE_USAGE_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT
        value(1048576, 706, 36), // VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM
        value(2097152, 707, 36), // VK_IMAGE_USAGE_SAMPLE_BLOCK_MATCH_BIT_QCOM
        value(4194304, 708, 95), // VK_IMAGE_USAGE_HOST_TRANSFER_BIT
        value(8388608, 709, 7), // VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM
        value(33554432, 710, 22), // VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR
        value(67108864, 711, 22), // VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR
        value(134217728, 712, 96), // VK_IMAGE_USAGE_TILE_MEMORY_BIT_QCOM
    ],
    &[ // VkRenderingFlags
        value(1, 713, 0), // VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT
        value(2, 714, 0), // VK_RENDERING_SUSPENDING_BIT
        value(4, 715, 0), // VK_RENDERING_RESUMING_BIT
        value(8, 716, 60), // VK_RENDERING_ENABLE_LEGACY_DITHERING_BIT_EXT
        value(16, 717, 30), // VK_RENDERING_CONTENTS_INLINE_BIT_KHR
        value(32, 718, 55), // VK_RENDERING_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE
        value(64, 719, 83), // VK_RENDERING_FRAGMENT_REGION_BIT_EXT
        value(128, 720, 83), // VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT
        value(256, 721, 56), // VK_RENDERING_LOCAL_READ_CONCURRENT_ACCESS_CONTROL_BIT_KHR
    ],
    &[ // VkSurfaceTransformFlagsKHR
        value(1, 722, 0), // VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR
        value(2, 723, 0), // VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR
        value(4, 724, 0), // VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR
        value(8, 725, 0), // VK_SURFACE_TRANSFORM_ROTATE_270_BIT_KHR
        value(16, 726, 0), // VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_BIT_KHR
        value(32, 727, 0), // VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_90_BIT_KHR
        value(64, 728, 0), // VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_180_BIT_KHR
        value(128, 729, 0), // VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_270_BIT_KHR
        value(256, 730, 0), // VK_SURFACE_TRANSFORM_INHERIT_BIT_KHR
    ],
    &[ // VkFormatFeatureFlags2
        value(1, 731, 0), // VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT
        value(2, 732, 0), // VK_FORMAT_FEATURE_2_STORAGE_IMAGE_BIT
        value(4, 733, 0), // VK_FORMAT_FEATURE_2_STORAGE_IMAGE_ATOMIC_BIT
        value(8, 734, 0), // VK_FORMAT_FEATURE_2_UNIFORM_TEXEL_BUFFER_BIT
        value(16, 735, 0), // VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_BIT
        value(32, 736, 0), // VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_ATOMIC_BIT
        value(64, 737, 0), // VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT
        value(128, 738, 0), // VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT
        value(256, 739, 0), // VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BLEND_BIT
        value(512, 740, 0), // VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT
        value(1024, 741, 0), // VK_FORMAT_FEATURE_2_BLIT_SRC_BIT
        value(2048, 742, 0), // VK_FORMAT_FEATURE_2_BLIT_DST_BIT
        value(4096, 743, 0), // VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT
        value(8192, 744, 97), // VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_CUBIC_BIT
        value(16384, 745, 0), // VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT
        value(32768, 746, 0), // VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT
        value(65536, 747, 0), // VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_MINMAX_BIT
        value(131072, 748, 0), // VK_FORMAT_FEATURE_2_MIDPOINT_CHROMA_SAMPLES_BIT
        value(262144, 749, 0), // VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER_BIT
        value(524288, 750, 0), // VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_SEPARATE_RECONSTRUCTION_FILTER_BIT
        value(1048576, 751, 0), // VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_BIT
        value(2097152, 752, 0), // VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_FORCEABLE_BIT
        value(4194304, 753, 0), // VK_FORMAT_FEATURE_2_DISJOINT_BIT
        value(8388608, 754, 0), // VK_FORMAT_FEATURE_2_COSITED_CHROMA_SAMPLES_BIT
        value(16777216, 755, 16), // VK_FORMAT_FEATURE_2_FRAGMENT_DENSITY_MAP_BIT_EXT
        value(33554432, 756, 12), // VK_FORMAT_FEATURE_2_VIDEO_DECODE_OUTPUT_BIT_KHR
        value(67108864, 757, 12), // VK_FORMAT_FEATURE_2_VIDEO_DECODE_DPB_BIT_KHR
        value(134217728, 758, 19), // VK_FORMAT_FEATURE_2_VIDEO_ENCODE_INPUT_BIT_KHR
        value(268435456, 759, 19), // VK_FORMAT_FEATURE_2_VIDEO_ENCODE_DPB_BIT_KHR
        value(536870912, 760, 98), // VK_FORMAT_FEATURE_2_ACCELERATION_STRUCTURE_VERTEX_BUFFER_BIT_KHR
        value(1073741824, 761, 43), // VK_FORMAT_FEATURE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
        value(2147483648, 762, 0), // VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT
        value(4294967296, 763, 0), // VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT
        value(8589934592, 764, 0), // VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT
        value(17179869184, 765, 36), // VK_FORMAT_FEATURE_2_WEIGHT_IMAGE_BIT_QCOM
        value(34359738368, 766, 36), // VK_FORMAT_FEATURE_2_WEIGHT_SAMPLED_IMAGE_BIT_QCOM
        value(68719476736, 767, 36), // VK_FORMAT_FEATURE_2_BLOCK_MATCHING_BIT_QCOM
        value(137438953472, 768, 36), // VK_FORMAT_FEATURE_2_BOX_FILTER_SAMPLED_BIT_QCOM
        value(274877906944, 769, 99), // VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV
        value(549755813888, 770, 7), // VK_FORMAT_FEATURE_2_TENSOR_SHADER_BIT_ARM
        value(1099511627776, 771, 8), // VK_FORMAT_FEATURE_2_OPTICAL_FLOW_IMAGE_BIT_NV
        value(2199023255552, 772, 8), // VK_FORMAT_FEATURE_2_OPTICAL_FLOW_VECTOR_BIT_NV
        value(4398046511104, 773, 8), // VK_FORMAT_FEATURE_2_OPTICAL_FLOW_COST_BIT_NV
        value(8796093022208, 774, 7), // VK_FORMAT_FEATURE_2_TENSOR_IMAGE_ALIASING_BIT_ARM
        value(17592186044416, 775, 100), // VK_FORMAT_FEATURE_2_BLOCK_MATCHING_SXD_BIT_QCOM
        value(35184372088832, 776, 101), // VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_2D_BIT_IMG
        value(70368744177664, 777, 95), // VK_FORMAT_FEATURE_2_HOST_IMAGE_TRANSFER_BIT
        value(281474976710656, 778, 29), // VK_FORMAT_FEATURE_2_TENSOR_DATA_GRAPH_BIT_ARM
        value(562949953421312, 779, 22), // VK_FORMAT_FEATURE_2_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR
        value(1125899906842624, 780, 22), // VK_FORMAT_FEATURE_2_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR
        value(2251799813685248, 781, 102), // VK_FORMAT_FEATURE_2_ACCELERATION_STRUCTURE_RADIUS_BUFFER_BIT_NV
        value(4503599627370496, 782, 56), // VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_COMPUTE_QUEUE_BIT_KHR
        value(9007199254740992, 783, 56), // VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_TRANSFER_QUEUE_BIT_KHR
        value(18014398509481984, 784, 56), // VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_COMPUTE_QUEUE_BIT_KHR
        value(36028797018963968, 785, 56), // VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_TRANSFER_QUEUE_BIT_KHR
        value(72057594037927936, 786, 103), // VK_FORMAT_FEATURE_2_DATA_GRAPH_OPTICAL_FLOW_IMAGE_BIT_ARM
        value(144115188075855872, 787, 103), // VK_FORMAT_FEATURE_2_DATA_GRAPH_OPTICAL_FLOW_VECTOR_BIT_ARM
        value(288230376151711744, 788, 103), // VK_FORMAT_FEATURE_2_DATA_GRAPH_OPTICAL_FLOW_COST_BIT_ARM
        value(576460752303423488, 789, 75), // VK_FORMAT_FEATURE_2_COPY_IMAGE_INDIRECT_DST_BIT_KHR
    ],
    &[ // VkQueueFlags
        value(1, 790, 0), // VK_QUEUE_GRAPHICS_BIT
        value(2, 791, 0), // VK_QUEUE_COMPUTE_BIT
        value(4, 792, 0), // VK_QUEUE_TRANSFER_BIT
        value(8, 793, 0), // VK_QUEUE_SPARSE_BINDING_BIT
        value(16, 794, 87), // VK_QUEUE_PROTECTED_BIT
        value(32, 795, 12), // VK_QUEUE_VIDEO_DECODE_BIT_KHR
        value(64, 796, 19), // VK_QUEUE_VIDEO_ENCODE_BIT_KHR
        value(256, 797, 8), // VK_QUEUE_OPTICAL_FLOW_BIT_NV
        value(1024, 798, 29), // VK_QUEUE_DATA_GRAPH_BIT_ARM
    ],
    &[ // VkCommandBufferUsageFlags
        value(1, 799, 0), // VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT
        value(2, 800, 0), // VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT
        value(4, 801, 0), // VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT
    ],
    &[ // VkShaderStageFlags
        value(1, 802, 0), // VK_SHADER_STAGE_VERTEX_BIT
        value(2, 803, 0), // VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT
        value(4, 804, 0), // VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT
        value(8, 805, 0), // VK_SHADER_STAGE_GEOMETRY_BIT
        value(16, 806, 0), // VK_SHADER_STAGE_FRAGMENT_BIT
        value(31, 807, 0), // VK_SHADER_STAGE_ALL_GRAPHICS
        value(32, 808, 0), // VK_SHADER_STAGE_COMPUTE_BIT
        value(64, 809, 65), // VK_SHADER_STAGE_TASK_BIT_EXT
        value(128, 810, 65), // VK_SHADER_STAGE_MESH_BIT_EXT
        value(256, 811, 27), // VK_SHADER_STAGE_RAYGEN_BIT_KHR
        value(512, 812, 27), // VK_SHADER_STAGE_ANY_HIT_BIT_KHR
        value(1024, 813, 27), // VK_SHADER_STAGE_CLOSEST_HIT_BIT_KHR
        value(2048, 814, 27), // VK_SHADER_STAGE_MISS_BIT_KHR
        value(4096, 815, 27), // VK_SHADER_STAGE_INTERSECTION_BIT_KHR
        value(8192, 816, 27), // VK_SHADER_STAGE_CALLABLE_BIT_KHR
        value(16384, 817, 28), // VK_SHADER_STAGE_SUBPASS_SHADING_BIT_HUAWEI
        value(524288, 818, 72), // VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI
        value(2147483647, 819, 0), // VK_SHADER_STAGE_ALL
    ],
    &[ // VkPipelineCreateFlags2
        value(1, 820, 0), // VK_PIPELINE_CREATE_2_DISABLE_OPTIMIZATION_BIT
        value(2, 821, 0), // VK_PIPELINE_CREATE_2_ALLOW_DERIVATIVES_BIT
        value(4, 822, 0), // VK_PIPELINE_CREATE_2_DERIVATIVE_BIT
        value(8, 823, 0), // VK_PIPELINE_CREATE_2_VIEW_INDEX_FROM_DEVICE_INDEX_BIT
        value(16, 824, 0), // VK_PIPELINE_CREATE_2_DISPATCH_BASE_BIT
        value(32, 825, 104), // VK_PIPELINE_CREATE_2_DEFER_COMPILE_BIT_NV
        value(64, 826, 104), // VK_PIPELINE_CREATE_2_CAPTURE_STATISTICS_BIT_KHR
        value(128, 827, 104), // VK_PIPELINE_CREATE_2_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR
        value(256, 828, 0), // VK_PIPELINE_CREATE_2_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT
        value(512, 829, 0), // VK_PIPELINE_CREATE_2_EARLY_RETURN_ON_FAILURE_BIT
        value(1024, 830, 104), // VK_PIPELINE_CREATE_2_LINK_TIME_OPTIMIZATION_BIT_EXT
        value(2048, 831, 104), // VK_PIPELINE_CREATE_2_LIBRARY_BIT_KHR
        value(4096, 832, 105), // VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_TRIANGLES_BIT_KHR
        value(8192, 833, 104), // VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_AABBS_BIT_KHR
        value(16384, 834, 104), // VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_ANY_HIT_SHADERS_BIT_KHR
        value(32768, 835, 104), // VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_CLOSEST_HIT_SHADERS_BIT_KHR
        value(65536, 836, 104), // VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_MISS_SHADERS_BIT_KHR
        value(131072, 837, 104), // VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_INTERSECTION_SHADERS_BIT_KHR
        value(262144, 838, 104), // VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_NV
        value(524288, 839, 104), // VK_PIPELINE_CREATE_2_RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR
        value(1048576, 840, 104), // VK_PIPELINE_CREATE_2_RAY_TRACING_ALLOW_MOTION_BIT_NV
        value(2097152, 841, 104), // VK_PIPELINE_CREATE_2_RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
        value(4194304, 842, 104), // VK_PIPELINE_CREATE_2_RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT
        value(8388608, 843, 104), // VK_PIPELINE_CREATE_2_RETAIN_LINK_TIME_OPTIMIZATION_INFO_BIT_EXT
        value(16777216, 844, 106), // VK_PIPELINE_CREATE_2_RAY_TRACING_OPACITY_MICROMAP_BIT_KHR
        value(33554432, 845, 104), // VK_PIPELINE_CREATE_2_COLOR_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT
        value(67108864, 846, 104), // VK_PIPELINE_CREATE_2_DEPTH_STENCIL_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT
        value(134217728, 847, 0), // VK_PIPELINE_CREATE_2_NO_PROTECTED_ACCESS_BIT
        value(268435456, 848, 104), // VK_PIPELINE_CREATE_2_RAY_TRACING_DISPLACEMENT_MICROMAP_BIT_NV
        value(536870912, 849, 104), // VK_PIPELINE_CREATE_2_DESCRIPTOR_BUFFER_BIT_EXT
        value(1073741824, 850, 0), // VK_PIPELINE_CREATE_2_PROTECTED_ACCESS_ONLY_BIT
        value(2147483648, 851, 107), // VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR
        value(4294967296, 852, 26), // VK_PIPELINE_CREATE_2_EXECUTION_GRAPH_BIT_AMDX
        value(8589934592, 853, 102), // VK_PIPELINE_CREATE_2_RAY_TRACING_ALLOW_SPHERES_AND_LINEAR_SWEPT_SPHERES_BIT_NV
        value(17179869184, 854, 60), // VK_PIPELINE_CREATE_2_ENABLE_LEGACY_DITHERING_BIT_EXT
        value(68719476736, 855, 77), // VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT
        value(137438953472, 856, 108), // VK_PIPELINE_CREATE_2_DISALLOW_OPACITY_MICROMAP_BIT_ARM
        value(274877906944, 857, 109), // VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT
        value(549755813888, 858, 110), // VK_PIPELINE_CREATE_2_INSTRUMENT_SHADERS_BIT_ARM
        value(1099511627776, 859, 55), // VK_PIPELINE_CREATE_2_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE
        value(2199023255552, 860, 111), // VK_PIPELINE_CREATE_2_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR
        value(8796093022208, 861, 112), // VK_PIPELINE_CREATE_2_64_BIT_INDEXING_BIT_EXT
    ],
    &[ // VkMemoryHeapFlags
        value(1, 862, 0), // VK_MEMORY_HEAP_DEVICE_LOCAL_BIT
        value(2, 863, 113), // VK_MEMORY_HEAP_MULTI_INSTANCE_BIT
        value(8, 864, 96), // VK_MEMORY_HEAP_TILE_MEMORY_BIT_QCOM
    ],
    &[ // VkSwapchainCreateFlagsKHR
        value(1, 865, 114), // VK_SWAPCHAIN_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT_KHR
        value(2, 866, 11), // VK_SWAPCHAIN_CREATE_PROTECTED_BIT_KHR
        value(4, 867, 115), // VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR
        value(8, 868, 116), // VK_SWAPCHAIN_CREATE_DEFERRED_MEMORY_ALLOCATION_BIT_KHR
        value(64, 869, 117), // VK_SWAPCHAIN_CREATE_PRESENT_ID_2_BIT_KHR
        value(128, 870, 118), // VK_SWAPCHAIN_CREATE_PRESENT_WAIT_2_BIT_KHR
        value(256, 871, 119), // VK_SWAPCHAIN_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT
        value(512, 872, 120), // VK_SWAPCHAIN_CREATE_PRESENT_TIMING_BIT_EXT
    ],
    &[ // VkColorComponentFlags
        value(1, 873, 0), // VK_COLOR_COMPONENT_R_BIT
        value(2, 874, 0), // VK_COLOR_COMPONENT_G_BIT
        value(4, 875, 0), // VK_COLOR_COMPONENT_B_BIT
        value(8, 876, 0), // VK_COLOR_COMPONENT_A_BIT
    ],
    &[ // VkPipelineColorBlendStateCreateFlags
        value(1, 877, 59), // VK_PIPELINE_COLOR_BLEND_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_BIT_EXT
    ],
    &[ // VkProvokingVertexModeEXT
        value(0, 878, 0), // VK_PROVOKING_VERTEX_MODE_FIRST_VERTEX_EXT
        value(1, 879, 0), // VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT
    ],
    &[ // VkPipelineDepthStencilStateCreateFlags
        value(1, 880, 59), // VK_PIPELINE_DEPTH_STENCIL_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_BIT_EXT
        value(2, 881, 59), // VK_PIPELINE_DEPTH_STENCIL_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_BIT_EXT
    ],
    &[ // VkShaderCreateFlagsEXT
        value(1, 882, 0), // VK_SHADER_CREATE_LINK_STAGE_BIT_EXT
        value(2, 883, 121), // VK_SHADER_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT_EXT
        value(4, 884, 121), // VK_SHADER_CREATE_REQUIRE_FULL_SUBGROUPS_BIT_EXT
        value(8, 885, 121), // VK_SHADER_CREATE_NO_TASK_SHADER_BIT_EXT
        value(16, 886, 121), // VK_SHADER_CREATE_DISPATCH_BASE_BIT_EXT
        value(32, 887, 121), // VK_SHADER_CREATE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_EXT
        value(64, 888, 121), // VK_SHADER_CREATE_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT
        value(128, 889, 109), // VK_SHADER_CREATE_INDIRECT_BINDABLE_BIT_EXT
        value(1024, 890, 77), // VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT
        value(2048, 891, 110), // VK_SHADER_CREATE_INSTRUMENT_SHADER_BIT_ARM
        value(4096, 892, 111), // VK_SHADER_CREATE_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_EXT
        value(32768, 893, 112), // VK_SHADER_CREATE_64_BIT_INDEXING_BIT_EXT
        value(262144, 894, 94), // VK_SHADER_CREATE_INDEPENDENT_SETS_BIT_KHR
    ],
    &[ // VkTileShadingRenderPassFlagsQCOM
        value(1, 895, 0), // VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM
        value(2, 896, 0), // VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM
    ],
    &[ // VkRenderingAttachmentFlagsKHR
        value(1, 897, 56), // VK_RENDERING_ATTACHMENT_INPUT_ATTACHMENT_FEEDBACK_BIT_KHR
        value(2, 898, 56), // VK_RENDERING_ATTACHMENT_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR
        value(4, 899, 56), // VK_RENDERING_ATTACHMENT_RESOLVE_ENABLE_TRANSFER_FUNCTION_BIT_KHR
    ],
    &[ // VkAccessFlags3KHR
        value(0, 900, 0), // VK_ACCESS_3_NONE_KHR
    ],
    &[ // VkImageCreateFlags2KHR
        value(1, 901, 0), // VK_IMAGE_CREATE_2_SPARSE_BINDING_BIT_KHR
        value(2, 902, 0), // VK_IMAGE_CREATE_2_SPARSE_RESIDENCY_BIT_KHR
        value(4, 903, 0), // VK_IMAGE_CREATE_2_SPARSE_ALIASED_BIT_KHR
        value(8, 904, 0), // VK_IMAGE_CREATE_2_MUTABLE_FORMAT_BIT_KHR
        value(16, 905, 0), // VK_IMAGE_CREATE_2_CUBE_COMPATIBLE_BIT_KHR
        value(32, 906, 122), // VK_IMAGE_CREATE_2_2D_ARRAY_COMPATIBLE_BIT_KHR
        value(64, 907, 122), // VK_IMAGE_CREATE_2_SPLIT_INSTANCE_BIND_REGIONS_BIT_KHR
        value(128, 908, 122), // VK_IMAGE_CREATE_2_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT_KHR
        value(256, 909, 122), // VK_IMAGE_CREATE_2_EXTENDED_USAGE_BIT_KHR
        value(512, 910, 122), // VK_IMAGE_CREATE_2_DISJOINT_BIT_KHR
        value(1024, 911, 122), // VK_IMAGE_CREATE_2_ALIAS_BIT_KHR
        value(2048, 912, 122), // VK_IMAGE_CREATE_2_PROTECTED_BIT_KHR
        value(4096, 913, 122), // VK_IMAGE_CREATE_2_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT
        value(8192, 914, 122), // VK_IMAGE_CREATE_2_CORNER_SAMPLED_BIT_NV
        value(16384, 915, 122), // VK_IMAGE_CREATE_2_SUBSAMPLED_BIT_EXT
        value(32768, 916, 122), // VK_IMAGE_CREATE_2_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT
        value(65536, 917, 122), // VK_IMAGE_CREATE_2_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT
        value(131072, 918, 122), // VK_IMAGE_CREATE_2_2D_VIEW_COMPATIBLE_BIT_EXT
        value(262144, 919, 122), // VK_IMAGE_CREATE_2_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT
        value(1048576, 920, 122), // VK_IMAGE_CREATE_2_VIDEO_PROFILE_INDEPENDENT_BIT_KHR
        value(4194304, 921, 94), // VK_IMAGE_CREATE_2_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR
    ],
    &[ // VkImageUsageFlags2KHR
        value(1, 922, 0), // VK_IMAGE_USAGE_2_TRANSFER_SRC_BIT_KHR
        value(2, 923, 0), // VK_IMAGE_USAGE_2_TRANSFER_DST_BIT_KHR
        value(4, 924, 0), // VK_IMAGE_USAGE_2_SAMPLED_BIT_KHR
        value(8, 925, 0), // VK_IMAGE_USAGE_2_STORAGE_BIT_KHR
        value(16, 926, 0), // VK_IMAGE_USAGE_2_COLOR_ATTACHMENT_BIT_KHR
        value(32, 927, 0), // VK_IMAGE_USAGE_2_DEPTH_STENCIL_ATTACHMENT_BIT_KHR
        value(64, 928, 0), // VK_IMAGE_USAGE_2_TRANSIENT_ATTACHMENT_BIT_KHR
        value(128, 929, 0), // VK_IMAGE_USAGE_2_INPUT_ATTACHMENT_BIT_KHR
        value(256, 930, 122), // VK_IMAGE_USAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
        value(512, 931, 122), // VK_IMAGE_USAGE_2_FRAGMENT_DENSITY_MAP_BIT_EXT
        value(1024, 932, 122), // VK_IMAGE_USAGE_2_VIDEO_DECODE_DST_BIT_KHR
        value(2048, 933, 122), // VK_IMAGE_USAGE_2_VIDEO_DECODE_SRC_BIT_KHR
        value(4096, 934, 122), // VK_IMAGE_USAGE_2_VIDEO_DECODE_DPB_BIT_KHR
        value(8192, 935, 122), // VK_IMAGE_USAGE_2_VIDEO_ENCODE_DST_BIT_KHR
        value(16384, 936, 122), // VK_IMAGE_USAGE_2_VIDEO_ENCODE_SRC_BIT_KHR
        value(32768, 937, 122), // VK_IMAGE_USAGE_2_VIDEO_ENCODE_DPB_BIT_KHR
        value(262144, 938, 122), // VK_IMAGE_USAGE_2_INVOCATION_MASK_BIT_HUAWEI
        value(524288, 939, 122), // VK_IMAGE_USAGE_2_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT
        value(1048576, 940, 122), // VK_IMAGE_USAGE_2_SAMPLE_WEIGHT_BIT_QCOM
        value(2097152, 941, 122), // VK_IMAGE_USAGE_2_SAMPLE_BLOCK_MATCH_BIT_QCOM
        value(4194304, 942, 122), // VK_IMAGE_USAGE_2_HOST_TRANSFER_BIT_KHR
        value(8388608, 943, 122), // VK_IMAGE_USAGE_2_TENSOR_ALIASING_BIT_ARM
        value(33554432, 944, 122), // VK_IMAGE_USAGE_2_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR
        value(67108864, 945, 122), // VK_IMAGE_USAGE_2_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR
        value(134217728, 946, 122), // VK_IMAGE_USAGE_2_TILE_MEMORY_BIT_QCOM
    ],
];

pub static ENABLERS: [&[Enabler]; 123] = [
    &[],
    &[By(VK_IMG_format_pvrtc)],
    &[Core(3), By(VK_EXT_texture_compression_astc_hdr)],
    &[Core(1), By(VK_KHR_sampler_ycbcr_conversion)],
    &[By(VK_EXT_texture_compression_astc_3d)],
    &[Core(3), By(VK_EXT_ycbcr_2plane_444_formats)],
    &[Core(3), By(VK_EXT_4444_formats)],
    &[By(VK_ARM_tensors)],
    &[By(VK_NV_optical_flow)],
    &[Core(4), By(VK_KHR_maintenance5)],
    &[By(VK_ARM_format_pack)],
    &[By(VK_KHR_swapchain)],
    &[By(VK_KHR_video_decode_queue)],
    &[By(VK_KHR_shared_presentable_image)],
    &[Core(1), By(VK_KHR_maintenance2)],
    &[By(VK_KHR_fragment_shading_rate), By(VK_NV_shading_rate_image)],
    &[By(VK_EXT_fragment_density_map)],
    &[Core(4), By(VK_KHR_dynamic_rendering_local_read)],
    &[Core(2), By(VK_KHR_separate_depth_stencil_layouts)],
    &[By(VK_KHR_video_encode_queue)],
    &[Core(3), By(VK_KHR_synchronization2)],
    &[By(VK_EXT_attachment_feedback_loop_layout)],
    &[By(VK_KHR_video_encode_quantization_map)],
    &[By(VK_EXT_zero_initialize_device_memory)],
    &[Core(4), By(VK_EXT_load_store_op_none), By(VK_KHR_load_store_op_none)],
    &[Core(3), By(VK_EXT_load_store_op_none), By(VK_KHR_dynamic_rendering), By(VK_KHR_load_store_op_none), By(VK_QCOM_render_pass_store_ops)],
    &[By(VK_AMDX_shader_enqueue)],
    &[By(VK_KHR_ray_tracing_pipeline), By(VK_NV_ray_tracing)],
    &[By(VK_HUAWEI_subpass_shading)],
    &[By(VK_ARM_data_graph)],
    &[By(VK_EXT_nested_command_buffer), By(VK_KHR_maintenance7)],
    &[By(VK_EXT_image_drm_format_modifier)],
    &[By(VK_EXT_filter_cubic), By(VK_IMG_filter_cubic)],
    &[Core(2), By(VK_KHR_sampler_mirror_clamp_to_edge)],
    &[By(VK_EXT_non_seamless_cube_map)],
    &[By(VK_EXT_descriptor_buffer)],
    &[By(VK_QCOM_image_processing)],
    &[By(VK_EXT_fragment_density_map2)],
    &[By(VK_NV_clip_space_w_scaling)],
    &[By(VK_EXT_discard_rectangles)],
    &[By(VK_EXT_sample_locations)],
    &[By(VK_NV_shading_rate_image)],
    &[By(VK_NV_scissor_exclusive)],
    &[By(VK_KHR_fragment_shading_rate)],
    &[Core(4), By(VK_EXT_line_rasterization), By(VK_KHR_line_rasterization)],
    &[Core(3), By(VK_EXT_extended_dynamic_state)],
    &[By(VK_KHR_ray_tracing_pipeline)],
    &[By(VK_EXT_vertex_input_dynamic_state)],
    &[By(VK_EXT_extended_dynamic_state2)],
    &[Core(3), By(VK_EXT_extended_dynamic_state2)],
    &[By(VK_EXT_color_write_enable)],
    &[By(VK_EXT_extended_dynamic_state3)],
    &[By(VK_EXT_attachment_feedback_loop_dynamic_state)],
    &[By(VK_EXT_depth_clamp_control)],
    &[By(VK_QCOM_render_pass_transform)],
    &[By(VK_VALVE_fragment_density_map_layered)],
    &[By(VK_KHR_maintenance10)],
    &[By(VK_NVX_multiview_per_view_attributes)],
    &[By(VK_EXT_custom_resolve), By(VK_QCOM_render_pass_shader_resolve)],
    &[By(VK_ARM_rasterization_order_attachment_access), By(VK_EXT_rasterization_order_attachment_access)],
    &[By(VK_EXT_legacy_dithering)],
    &[By(VK_QCOM_tile_shading)],
    &[Core(3), By(VK_KHR_maintenance4)],
    &[By(VK_EXT_device_generated_commands), By(VK_NV_device_generated_commands)],
    &[By(VK_EXT_conditional_rendering)],
    &[By(VK_EXT_mesh_shader), By(VK_NV_mesh_shader)],
    &[By(VK_EXT_transform_feedback)],
    &[By(VK_KHR_acceleration_structure), By(VK_NV_ray_tracing)],
    &[By(VK_KHR_synchronization2)],
    &[By(VK_KHR_ray_tracing_maintenance1)],
    &[By(VK_EXT_opacity_micromap)],
    &[By(VK_HUAWEI_invocation_mask)],
    &[By(VK_HUAWEI_cluster_culling_shader)],
    &[By(VK_NV_cooperative_vector)],
    &[By(VK_EXT_memory_decompression)],
    &[By(VK_KHR_copy_memory_indirect)],
    &[By(VK_EXT_blend_operation_advanced)],
    &[By(VK_EXT_descriptor_heap)],
    &[Core(1), By(VK_KHR_multiview)],
    &[Core(1), By(VK_KHR_device_group)],
    &[By(VK_KHR_maintenance8)],
    &[By(VK_KHR_maintenance9)],
    &[By(VK_ANDROID_external_format_resolve)],
    &[By(VK_EXT_custom_resolve)],
    &[Core(2), By(VK_KHR_imageless_framebuffer)],
    &[Core(1), By(VK_KHR_maintenance1)],
    &[Core(1), By(VK_KHR_bind_memory2)],
    &[Core(1)],
    &[By(VK_NV_corner_sampled_image)],
    &[By(VK_EXT_fragment_density_map_offset), By(VK_QCOM_fragment_density_map_offset)],
    &[By(VK_EXT_descriptor_buffer), By(VK_EXT_descriptor_heap)],
    &[By(VK_EXT_image_2d_view_of_3d)],
    &[By(VK_EXT_multisampled_render_to_single_sampled)],
    &[By(VK_KHR_video_maintenance1)],
    &[By(VK_KHR_maintenance11)],
    &[Core(4), By(VK_EXT_host_image_copy)],
    &[By(VK_QCOM_tile_memory_heap)],
    &[Core(3), By(VK_KHR_format_feature_flags2)],
    &[By(VK_KHR_acceleration_structure)],
    &[By(VK_NV_linear_color_attachment)],
    &[By(VK_QCOM_image_processing3)],
    &[By(VK_IMG_filter_linear_2d)],
    &[By(VK_NV_ray_tracing_linear_swept_spheres)],
    &[By(VK_ARM_data_graph_optical_flow)],
    &[By(VK_KHR_extended_flags), By(VK_KHR_maintenance5)],
    &[By(VK_KHR_extended_flags), By(VK_KHR_maintenance5), By(VK_KHR_ray_tracing_pipeline)],
    &[By(VK_EXT_opacity_micromap), By(VK_KHR_extended_flags), By(VK_KHR_opacity_micromap)],
    &[By(VK_KHR_pipeline_binary)],
    &[By(VK_ARM_pipeline_opacity_micromap), By(VK_KHR_extended_flags), By(VK_KHR_maintenance5)],
    &[By(VK_EXT_device_generated_commands)],
    &[By(VK_ARM_shader_instrumentation), By(VK_KHR_maintenance5)],
    &[By(VK_KHR_opacity_micromap)],
    &[By(VK_EXT_shader_64bit_indexing)],
    &[Core(1), By(VK_KHR_device_group_creation)],
    &[By(VK_KHR_device_group), By(VK_KHR_swapchain)],
    &[By(VK_KHR_swapchain_mutable_format)],
    &[By(VK_EXT_swapchain_maintenance1), By(VK_KHR_swapchain_maintenance1)],
    &[By(VK_KHR_present_id2)],
    &[By(VK_KHR_present_wait2)],
    &[By(VK_EXT_multisampled_render_to_swapchain)],
    &[By(VK_EXT_present_timing)],
    &[By(VK_EXT_shader_object)],
    &[By(VK_KHR_extended_flags)],
];

value_names! {
    VK_FORMAT_UNDEFINED
    VK_FORMAT_R4G4_UNORM_PACK8
    VK_FORMAT_R4G4B4A4_UNORM_PACK16
    VK_FORMAT_B4G4R4A4_UNORM_PACK16
    VK_FORMAT_R5G6B5_UNORM_PACK16
    VK_FORMAT_B5G6R5_UNORM_PACK16
    VK_FORMAT_R5G5B5A1_UNORM_PACK16
    VK_FORMAT_B5G5R5A1_UNORM_PACK16
    VK_FORMAT_A1R5G5B5_UNORM_PACK16
    VK_FORMAT_R8_UNORM
    VK_FORMAT_R8_SNORM
    VK_FORMAT_R8_USCALED
    VK_FORMAT_R8_SSCALED
    VK_FORMAT_R8_UINT
    VK_FORMAT_R8_SINT
    VK_FORMAT_R8_SRGB
    VK_FORMAT_R8G8_UNORM
    VK_FORMAT_R8G8_SNORM
    VK_FORMAT_R8G8_USCALED
    VK_FORMAT_R8G8_SSCALED
    VK_FORMAT_R8G8_UINT
    VK_FORMAT_R8G8_SINT
    VK_FORMAT_R8G8_SRGB
    VK_FORMAT_R8G8B8_UNORM
    VK_FORMAT_R8G8B8_SNORM
    VK_FORMAT_R8G8B8_USCALED
    VK_FORMAT_R8G8B8_SSCALED
    VK_FORMAT_R8G8B8_UINT
    VK_FORMAT_R8G8B8_SINT
    VK_FORMAT_R8G8B8_SRGB
    VK_FORMAT_B8G8R8_UNORM
    VK_FORMAT_B8G8R8_SNORM
    VK_FORMAT_B8G8R8_USCALED
    VK_FORMAT_B8G8R8_SSCALED
    VK_FORMAT_B8G8R8_UINT
    VK_FORMAT_B8G8R8_SINT
    VK_FORMAT_B8G8R8_SRGB
    VK_FORMAT_R8G8B8A8_UNORM
    VK_FORMAT_R8G8B8A8_SNORM
    VK_FORMAT_R8G8B8A8_USCALED
    VK_FORMAT_R8G8B8A8_SSCALED
    VK_FORMAT_R8G8B8A8_UINT
    VK_FORMAT_R8G8B8A8_SINT
    VK_FORMAT_R8G8B8A8_SRGB
    VK_FORMAT_B8G8R8A8_UNORM
    VK_FORMAT_B8G8R8A8_SNORM
    VK_FORMAT_B8G8R8A8_USCALED
    VK_FORMAT_B8G8R8A8_SSCALED
    VK_FORMAT_B8G8R8A8_UINT
    VK_FORMAT_B8G8R8A8_SINT
    VK_FORMAT_B8G8R8A8_SRGB
    VK_FORMAT_A8B8G8R8_UNORM_PACK32
    VK_FORMAT_A8B8G8R8_SNORM_PACK32
    VK_FORMAT_A8B8G8R8_USCALED_PACK32
    VK_FORMAT_A8B8G8R8_SSCALED_PACK32
    VK_FORMAT_A8B8G8R8_UINT_PACK32
    VK_FORMAT_A8B8G8R8_SINT_PACK32
    VK_FORMAT_A8B8G8R8_SRGB_PACK32
    VK_FORMAT_A2R10G10B10_UNORM_PACK32
    VK_FORMAT_A2R10G10B10_SNORM_PACK32
    VK_FORMAT_A2R10G10B10_USCALED_PACK32
    VK_FORMAT_A2R10G10B10_SSCALED_PACK32
    VK_FORMAT_A2R10G10B10_UINT_PACK32
    VK_FORMAT_A2R10G10B10_SINT_PACK32
    VK_FORMAT_A2B10G10R10_UNORM_PACK32
    VK_FORMAT_A2B10G10R10_SNORM_PACK32
    VK_FORMAT_A2B10G10R10_USCALED_PACK32
    VK_FORMAT_A2B10G10R10_SSCALED_PACK32
    VK_FORMAT_A2B10G10R10_UINT_PACK32
    VK_FORMAT_A2B10G10R10_SINT_PACK32
    VK_FORMAT_R16_UNORM
    VK_FORMAT_R16_SNORM
    VK_FORMAT_R16_USCALED
    VK_FORMAT_R16_SSCALED
    VK_FORMAT_R16_UINT
    VK_FORMAT_R16_SINT
    VK_FORMAT_R16_SFLOAT
    VK_FORMAT_R16G16_UNORM
    VK_FORMAT_R16G16_SNORM
    VK_FORMAT_R16G16_USCALED
    VK_FORMAT_R16G16_SSCALED
    VK_FORMAT_R16G16_UINT
    VK_FORMAT_R16G16_SINT
    VK_FORMAT_R16G16_SFLOAT
    VK_FORMAT_R16G16B16_UNORM
    VK_FORMAT_R16G16B16_SNORM
    VK_FORMAT_R16G16B16_USCALED
    VK_FORMAT_R16G16B16_SSCALED
    VK_FORMAT_R16G16B16_UINT
    VK_FORMAT_R16G16B16_SINT
    VK_FORMAT_R16G16B16_SFLOAT
    VK_FORMAT_R16G16B16A16_UNORM
    VK_FORMAT_R16G16B16A16_SNORM
    VK_FORMAT_R16G16B16A16_USCALED
    VK_FORMAT_R16G16B16A16_SSCALED
    VK_FORMAT_R16G16B16A16_UINT
    VK_FORMAT_R16G16B16A16_SINT
    VK_FORMAT_R16G16B16A16_SFLOAT
    VK_FORMAT_R32_UINT
    VK_FORMAT_R32_SINT
    VK_FORMAT_R32_SFLOAT
    VK_FORMAT_R32G32_UINT
    VK_FORMAT_R32G32_SINT
    VK_FORMAT_R32G32_SFLOAT
    VK_FORMAT_R32G32B32_UINT
    VK_FORMAT_R32G32B32_SINT
    VK_FORMAT_R32G32B32_SFLOAT
    VK_FORMAT_R32G32B32A32_UINT
    VK_FORMAT_R32G32B32A32_SINT
    VK_FORMAT_R32G32B32A32_SFLOAT
    VK_FORMAT_R64_UINT
    VK_FORMAT_R64_SINT
    VK_FORMAT_R64_SFLOAT
    VK_FORMAT_R64G64_UINT
    VK_FORMAT_R64G64_SINT
    VK_FORMAT_R64G64_SFLOAT
    VK_FORMAT_R64G64B64_UINT
    VK_FORMAT_R64G64B64_SINT
    VK_FORMAT_R64G64B64_SFLOAT
    VK_FORMAT_R64G64B64A64_UINT
    VK_FORMAT_R64G64B64A64_SINT
    VK_FORMAT_R64G64B64A64_SFLOAT
    VK_FORMAT_B10G11R11_UFLOAT_PACK32
    VK_FORMAT_E5B9G9R9_UFLOAT_PACK32
    VK_FORMAT_D16_UNORM
    VK_FORMAT_X8_D24_UNORM_PACK32
    VK_FORMAT_D32_SFLOAT
    VK_FORMAT_S8_UINT
    VK_FORMAT_D16_UNORM_S8_UINT
    VK_FORMAT_D24_UNORM_S8_UINT
    VK_FORMAT_D32_SFLOAT_S8_UINT
    VK_FORMAT_BC1_RGB_UNORM_BLOCK
    VK_FORMAT_BC1_RGB_SRGB_BLOCK
    VK_FORMAT_BC1_RGBA_UNORM_BLOCK
    VK_FORMAT_BC1_RGBA_SRGB_BLOCK
    VK_FORMAT_BC2_UNORM_BLOCK
    VK_FORMAT_BC2_SRGB_BLOCK
    VK_FORMAT_BC3_UNORM_BLOCK
    VK_FORMAT_BC3_SRGB_BLOCK
    VK_FORMAT_BC4_UNORM_BLOCK
    VK_FORMAT_BC4_SNORM_BLOCK
    VK_FORMAT_BC5_UNORM_BLOCK
    VK_FORMAT_BC5_SNORM_BLOCK
    VK_FORMAT_BC6H_UFLOAT_BLOCK
    VK_FORMAT_BC6H_SFLOAT_BLOCK
    VK_FORMAT_BC7_UNORM_BLOCK
    VK_FORMAT_BC7_SRGB_BLOCK
    VK_FORMAT_ETC2_R8G8B8_UNORM_BLOCK
    VK_FORMAT_ETC2_R8G8B8_SRGB_BLOCK
    VK_FORMAT_ETC2_R8G8B8A1_UNORM_BLOCK
    VK_FORMAT_ETC2_R8G8B8A1_SRGB_BLOCK
    VK_FORMAT_ETC2_R8G8B8A8_UNORM_BLOCK
    VK_FORMAT_ETC2_R8G8B8A8_SRGB_BLOCK
    VK_FORMAT_EAC_R11_UNORM_BLOCK
    VK_FORMAT_EAC_R11_SNORM_BLOCK
    VK_FORMAT_EAC_R11G11_UNORM_BLOCK
    VK_FORMAT_EAC_R11G11_SNORM_BLOCK
    VK_FORMAT_ASTC_4x4_UNORM_BLOCK
    VK_FORMAT_ASTC_4x4_SRGB_BLOCK
    VK_FORMAT_ASTC_5x4_UNORM_BLOCK
    VK_FORMAT_ASTC_5x4_SRGB_BLOCK
    VK_FORMAT_ASTC_5x5_UNORM_BLOCK
    VK_FORMAT_ASTC_5x5_SRGB_BLOCK
    VK_FORMAT_ASTC_6x5_UNORM_BLOCK
    VK_FORMAT_ASTC_6x5_SRGB_BLOCK
    VK_FORMAT_ASTC_6x6_UNORM_BLOCK
    VK_FORMAT_ASTC_6x6_SRGB_BLOCK
    VK_FORMAT_ASTC_8x5_UNORM_BLOCK
    VK_FORMAT_ASTC_8x5_SRGB_BLOCK
    VK_FORMAT_ASTC_8x6_UNORM_BLOCK
    VK_FORMAT_ASTC_8x6_SRGB_BLOCK
    VK_FORMAT_ASTC_8x8_UNORM_BLOCK
    VK_FORMAT_ASTC_8x8_SRGB_BLOCK
    VK_FORMAT_ASTC_10x5_UNORM_BLOCK
    VK_FORMAT_ASTC_10x5_SRGB_BLOCK
    VK_FORMAT_ASTC_10x6_UNORM_BLOCK
    VK_FORMAT_ASTC_10x6_SRGB_BLOCK
    VK_FORMAT_ASTC_10x8_UNORM_BLOCK
    VK_FORMAT_ASTC_10x8_SRGB_BLOCK
    VK_FORMAT_ASTC_10x10_UNORM_BLOCK
    VK_FORMAT_ASTC_10x10_SRGB_BLOCK
    VK_FORMAT_ASTC_12x10_UNORM_BLOCK
    VK_FORMAT_ASTC_12x10_SRGB_BLOCK
    VK_FORMAT_ASTC_12x12_UNORM_BLOCK
    VK_FORMAT_ASTC_12x12_SRGB_BLOCK
    VK_FORMAT_PVRTC1_2BPP_UNORM_BLOCK_IMG
    VK_FORMAT_PVRTC1_4BPP_UNORM_BLOCK_IMG
    VK_FORMAT_PVRTC2_2BPP_UNORM_BLOCK_IMG
    VK_FORMAT_PVRTC2_4BPP_UNORM_BLOCK_IMG
    VK_FORMAT_PVRTC1_2BPP_SRGB_BLOCK_IMG
    VK_FORMAT_PVRTC1_4BPP_SRGB_BLOCK_IMG
    VK_FORMAT_PVRTC2_2BPP_SRGB_BLOCK_IMG
    VK_FORMAT_PVRTC2_4BPP_SRGB_BLOCK_IMG
    VK_FORMAT_ASTC_4x4_SFLOAT_BLOCK
    VK_FORMAT_ASTC_5x4_SFLOAT_BLOCK
    VK_FORMAT_ASTC_5x5_SFLOAT_BLOCK
    VK_FORMAT_ASTC_6x5_SFLOAT_BLOCK
    VK_FORMAT_ASTC_6x6_SFLOAT_BLOCK
    VK_FORMAT_ASTC_8x5_SFLOAT_BLOCK
    VK_FORMAT_ASTC_8x6_SFLOAT_BLOCK
    VK_FORMAT_ASTC_8x8_SFLOAT_BLOCK
    VK_FORMAT_ASTC_10x5_SFLOAT_BLOCK
    VK_FORMAT_ASTC_10x6_SFLOAT_BLOCK
    VK_FORMAT_ASTC_10x8_SFLOAT_BLOCK
    VK_FORMAT_ASTC_10x10_SFLOAT_BLOCK
    VK_FORMAT_ASTC_12x10_SFLOAT_BLOCK
    VK_FORMAT_ASTC_12x12_SFLOAT_BLOCK
    VK_FORMAT_G8B8G8R8_422_UNORM
    VK_FORMAT_B8G8R8G8_422_UNORM
    VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM
    VK_FORMAT_G8_B8R8_2PLANE_420_UNORM
    VK_FORMAT_G8_B8_R8_3PLANE_422_UNORM
    VK_FORMAT_G8_B8R8_2PLANE_422_UNORM
    VK_FORMAT_G8_B8_R8_3PLANE_444_UNORM
    VK_FORMAT_R10X6_UNORM_PACK16
    VK_FORMAT_R10X6G10X6_UNORM_2PACK16
    VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16
    VK_FORMAT_G10X6B10X6G10X6R10X6_422_UNORM_4PACK16
    VK_FORMAT_B10X6G10X6R10X6G10X6_422_UNORM_4PACK16
    VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16
    VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16
    VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16
    VK_FORMAT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16
    VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16
    VK_FORMAT_R12X4_UNORM_PACK16
    VK_FORMAT_R12X4G12X4_UNORM_2PACK16
    VK_FORMAT_R12X4G12X4B12X4A12X4_UNORM_4PACK16
    VK_FORMAT_G12X4B12X4G12X4R12X4_422_UNORM_4PACK16
    VK_FORMAT_B12X4G12X4R12X4G12X4_422_UNORM_4PACK16
    VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16
    VK_FORMAT_G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16
    VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16
    VK_FORMAT_G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16
    VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16
    VK_FORMAT_G16B16G16R16_422_UNORM
    VK_FORMAT_B16G16R16G16_422_UNORM
    VK_FORMAT_G16_B16_R16_3PLANE_420_UNORM
    VK_FORMAT_G16_B16R16_2PLANE_420_UNORM
    VK_FORMAT_G16_B16_R16_3PLANE_422_UNORM
    VK_FORMAT_G16_B16R16_2PLANE_422_UNORM
    VK_FORMAT_G16_B16_R16_3PLANE_444_UNORM
    VK_FORMAT_ASTC_3x3x3_UNORM_BLOCK_EXT
    VK_FORMAT_ASTC_3x3x3_SRGB_BLOCK_EXT
    VK_FORMAT_ASTC_3x3x3_SFLOAT_BLOCK_EXT
    VK_FORMAT_ASTC_4x3x3_UNORM_BLOCK_EXT
    VK_FORMAT_ASTC_4x3x3_SRGB_BLOCK_EXT
    VK_FORMAT_ASTC_4x3x3_SFLOAT_BLOCK_EXT
    VK_FORMAT_ASTC_4x4x3_UNORM_BLOCK_EXT
    VK_FORMAT_ASTC_4x4x3_SRGB_BLOCK_EXT
    VK_FORMAT_ASTC_4x4x3_SFLOAT_BLOCK_EXT
    VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT
    VK_FORMAT_ASTC_4x4x4_SRGB_BLOCK_EXT
    VK_FORMAT_ASTC_4x4x4_SFLOAT_BLOCK_EXT
    VK_FORMAT_ASTC_5x4x4_UNORM_BLOCK_EXT
    VK_FORMAT_ASTC_5x4x4_SRGB_BLOCK_EXT
    VK_FORMAT_ASTC_5x4x4_SFLOAT_BLOCK_EXT
    VK_FORMAT_ASTC_5x5x4_UNORM_BLOCK_EXT
    VK_FORMAT_ASTC_5x5x4_SRGB_BLOCK_EXT
    VK_FORMAT_ASTC_5x5x4_SFLOAT_BLOCK_EXT
    VK_FORMAT_ASTC_5x5x5_UNORM_BLOCK_EXT
    VK_FORMAT_ASTC_5x5x5_SRGB_BLOCK_EXT
    VK_FORMAT_ASTC_5x5x5_SFLOAT_BLOCK_EXT
    VK_FORMAT_ASTC_6x5x5_UNORM_BLOCK_EXT
    VK_FORMAT_ASTC_6x5x5_SRGB_BLOCK_EXT
    VK_FORMAT_ASTC_6x5x5_SFLOAT_BLOCK_EXT
    VK_FORMAT_ASTC_6x6x5_UNORM_BLOCK_EXT
    VK_FORMAT_ASTC_6x6x5_SRGB_BLOCK_EXT
    VK_FORMAT_ASTC_6x6x5_SFLOAT_BLOCK_EXT
    VK_FORMAT_ASTC_6x6x6_UNORM_BLOCK_EXT
    VK_FORMAT_ASTC_6x6x6_SRGB_BLOCK_EXT
    VK_FORMAT_ASTC_6x6x6_SFLOAT_BLOCK_EXT
    VK_FORMAT_G8_B8R8_2PLANE_444_UNORM
    VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16
    VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16
    VK_FORMAT_G16_B16R16_2PLANE_444_UNORM
    VK_FORMAT_A4R4G4B4_UNORM_PACK16
    VK_FORMAT_A4B4G4R4_UNORM_PACK16
    VK_FORMAT_R8_BOOL_ARM
    VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM
    VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM
    VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM
    VK_FORMAT_R16G16_SFIXED5_NV
    VK_FORMAT_A1B5G5R5_UNORM_PACK16
    VK_FORMAT_A8_UNORM
    VK_FORMAT_R10X6_UINT_PACK16_ARM
    VK_FORMAT_R10X6G10X6_UINT_2PACK16_ARM
    VK_FORMAT_R10X6G10X6B10X6A10X6_UINT_4PACK16_ARM
    VK_FORMAT_R12X4_UINT_PACK16_ARM
    VK_FORMAT_R12X4G12X4_UINT_2PACK16_ARM
    VK_FORMAT_R12X4G12X4B12X4A12X4_UINT_4PACK16_ARM
    VK_FORMAT_R14X2_UINT_PACK16_ARM
    VK_FORMAT_R14X2G14X2_UINT_2PACK16_ARM
    VK_FORMAT_R14X2G14X2B14X2A14X2_UINT_4PACK16_ARM
    VK_FORMAT_R14X2_UNORM_PACK16_ARM
    VK_FORMAT_R14X2G14X2_UNORM_2PACK16_ARM
    VK_FORMAT_R14X2G14X2B14X2A14X2_UNORM_4PACK16_ARM
    VK_FORMAT_G14X2_B14X2R14X2_2PLANE_420_UNORM_3PACK16_ARM
    VK_FORMAT_G14X2_B14X2R14X2_2PLANE_422_UNORM_3PACK16_ARM
    VK_IMAGE_LAYOUT_UNDEFINED
    VK_IMAGE_LAYOUT_GENERAL
    VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL
    VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL
    VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL
    VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL
    VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL
    VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL
    VK_IMAGE_LAYOUT_PREINITIALIZED
    VK_IMAGE_LAYOUT_PRESENT_SRC_KHR
    VK_IMAGE_LAYOUT_VIDEO_DECODE_DST_KHR
    VK_IMAGE_LAYOUT_VIDEO_DECODE_SRC_KHR
    VK_IMAGE_LAYOUT_VIDEO_DECODE_DPB_KHR
    VK_IMAGE_LAYOUT_SHARED_PRESENT_KHR
    VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL
    VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL
    VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR
    VK_IMAGE_LAYOUT_FRAGMENT_DENSITY_MAP_OPTIMAL_EXT
    VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ
    VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL
    VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL
    VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL
    VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL
    VK_IMAGE_LAYOUT_VIDEO_ENCODE_DST_KHR
    VK_IMAGE_LAYOUT_VIDEO_ENCODE_SRC_KHR
    VK_IMAGE_LAYOUT_VIDEO_ENCODE_DPB_KHR
    VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL
    VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL
    VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT
    VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM
    VK_IMAGE_LAYOUT_VIDEO_ENCODE_QUANTIZATION_MAP_KHR
    VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT
    VK_ATTACHMENT_LOAD_OP_LOAD
    VK_ATTACHMENT_LOAD_OP_CLEAR
    VK_ATTACHMENT_LOAD_OP_DONT_CARE
    VK_ATTACHMENT_LOAD_OP_NONE
    VK_ATTACHMENT_STORE_OP_STORE
    VK_ATTACHMENT_STORE_OP_DONT_CARE
    VK_ATTACHMENT_STORE_OP_NONE
    VK_PIPELINE_BIND_POINT_GRAPHICS
    VK_PIPELINE_BIND_POINT_COMPUTE
    VK_PIPELINE_BIND_POINT_EXECUTION_GRAPH_AMDX
    VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR
    VK_PIPELINE_BIND_POINT_SUBPASS_SHADING_HUAWEI
    VK_PIPELINE_BIND_POINT_DATA_GRAPH_ARM
    VK_SUBPASS_CONTENTS_INLINE
    VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS
    VK_SUBPASS_CONTENTS_INLINE_AND_SECONDARY_COMMAND_BUFFERS_KHR
    VK_IMAGE_TYPE_1D
    VK_IMAGE_TYPE_2D
    VK_IMAGE_TYPE_3D
    VK_IMAGE_VIEW_TYPE_1D
    VK_IMAGE_VIEW_TYPE_2D
    VK_IMAGE_VIEW_TYPE_3D
    VK_IMAGE_VIEW_TYPE_CUBE
    VK_IMAGE_VIEW_TYPE_1D_ARRAY
    VK_IMAGE_VIEW_TYPE_2D_ARRAY
    VK_IMAGE_VIEW_TYPE_CUBE_ARRAY
    VK_IMAGE_TILING_OPTIMAL
    VK_IMAGE_TILING_LINEAR
    VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT
    VK_COMPONENT_SWIZZLE_IDENTITY
    VK_COMPONENT_SWIZZLE_ZERO
    VK_COMPONENT_SWIZZLE_ONE
    VK_COMPONENT_SWIZZLE_R
    VK_COMPONENT_SWIZZLE_G
    VK_COMPONENT_SWIZZLE_B
    VK_COMPONENT_SWIZZLE_A
    VK_STENCIL_OP_KEEP
    VK_STENCIL_OP_ZERO
    VK_STENCIL_OP_REPLACE
    VK_STENCIL_OP_INCREMENT_AND_CLAMP
    VK_STENCIL_OP_DECREMENT_AND_CLAMP
    VK_STENCIL_OP_INVERT
    VK_STENCIL_OP_INCREMENT_AND_WRAP
    VK_STENCIL_OP_DECREMENT_AND_WRAP
    VK_FILTER_NEAREST
    VK_FILTER_LINEAR
    VK_FILTER_CUBIC_EXT
    VK_SAMPLER_MIPMAP_MODE_NEAREST
    VK_SAMPLER_MIPMAP_MODE_LINEAR
    VK_SAMPLER_ADDRESS_MODE_REPEAT
    VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT
    VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE
    VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER
    VK_SAMPLER_ADDRESS_MODE_MIRROR_CLAMP_TO_EDGE
    VK_SAMPLER_CREATE_SUBSAMPLED_BIT_EXT
    VK_SAMPLER_CREATE_SUBSAMPLED_COARSE_RECONSTRUCTION_BIT_EXT
    VK_SAMPLER_CREATE_NON_SEAMLESS_CUBE_MAP_BIT_EXT
    VK_SAMPLER_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT
    VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM
    VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DYNAMIC_BIT_EXT
    VK_IMAGE_VIEW_CREATE_FRAGMENT_DENSITY_MAP_DEFERRED_BIT_EXT
    VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT
    VK_DYNAMIC_STATE_VIEWPORT
    VK_DYNAMIC_STATE_SCISSOR
    VK_DYNAMIC_STATE_LINE_WIDTH
    VK_DYNAMIC_STATE_DEPTH_BIAS
    VK_DYNAMIC_STATE_BLEND_CONSTANTS
    VK_DYNAMIC_STATE_DEPTH_BOUNDS
    VK_DYNAMIC_STATE_STENCIL_COMPARE_MASK
    VK_DYNAMIC_STATE_STENCIL_WRITE_MASK
    VK_DYNAMIC_STATE_STENCIL_REFERENCE
    VK_DYNAMIC_STATE_VIEWPORT_W_SCALING_NV
    VK_DYNAMIC_STATE_DISCARD_RECTANGLE_EXT
    VK_DYNAMIC_STATE_DISCARD_RECTANGLE_ENABLE_EXT
    VK_DYNAMIC_STATE_DISCARD_RECTANGLE_MODE_EXT
    VK_DYNAMIC_STATE_SAMPLE_LOCATIONS_EXT
    VK_DYNAMIC_STATE_VIEWPORT_SHADING_RATE_PALETTE_NV
    VK_DYNAMIC_STATE_VIEWPORT_COARSE_SAMPLE_ORDER_NV
    VK_DYNAMIC_STATE_EXCLUSIVE_SCISSOR_ENABLE_NV
    VK_DYNAMIC_STATE_EXCLUSIVE_SCISSOR_NV
    VK_DYNAMIC_STATE_FRAGMENT_SHADING_RATE_KHR
    VK_DYNAMIC_STATE_LINE_STIPPLE
    VK_DYNAMIC_STATE_CULL_MODE
    VK_DYNAMIC_STATE_FRONT_FACE
    VK_DYNAMIC_STATE_PRIMITIVE_TOPOLOGY
    VK_DYNAMIC_STATE_VIEWPORT_WITH_COUNT
    VK_DYNAMIC_STATE_SCISSOR_WITH_COUNT
    VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE
    VK_DYNAMIC_STATE_DEPTH_TEST_ENABLE
    VK_DYNAMIC_STATE_DEPTH_WRITE_ENABLE
    VK_DYNAMIC_STATE_DEPTH_COMPARE_OP
    VK_DYNAMIC_STATE_DEPTH_BOUNDS_TEST_ENABLE
    VK_DYNAMIC_STATE_STENCIL_TEST_ENABLE
    VK_DYNAMIC_STATE_STENCIL_OP
    VK_DYNAMIC_STATE_RAY_TRACING_PIPELINE_STACK_SIZE_KHR
    VK_DYNAMIC_STATE_VERTEX_INPUT_EXT
    VK_DYNAMIC_STATE_PATCH_CONTROL_POINTS_EXT
    VK_DYNAMIC_STATE_RASTERIZER_DISCARD_ENABLE
    VK_DYNAMIC_STATE_DEPTH_BIAS_ENABLE
    VK_DYNAMIC_STATE_LOGIC_OP_EXT
    VK_DYNAMIC_STATE_PRIMITIVE_RESTART_ENABLE
    VK_DYNAMIC_STATE_COLOR_WRITE_ENABLE_EXT
    VK_DYNAMIC_STATE_TESSELLATION_DOMAIN_ORIGIN_EXT
    VK_DYNAMIC_STATE_DEPTH_CLAMP_ENABLE_EXT
    VK_DYNAMIC_STATE_POLYGON_MODE_EXT
    VK_DYNAMIC_STATE_RASTERIZATION_SAMPLES_EXT
    VK_DYNAMIC_STATE_SAMPLE_MASK_EXT
    VK_DYNAMIC_STATE_ALPHA_TO_COVERAGE_ENABLE_EXT
    VK_DYNAMIC_STATE_ALPHA_TO_ONE_ENABLE_EXT
    VK_DYNAMIC_STATE_LOGIC_OP_ENABLE_EXT
    VK_DYNAMIC_STATE_COLOR_BLEND_ENABLE_EXT
    VK_DYNAMIC_STATE_COLOR_BLEND_EQUATION_EXT
    VK_DYNAMIC_STATE_COLOR_WRITE_MASK_EXT
    VK_DYNAMIC_STATE_RASTERIZATION_STREAM_EXT
    VK_DYNAMIC_STATE_CONSERVATIVE_RASTERIZATION_MODE_EXT
    VK_DYNAMIC_STATE_EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT
    VK_DYNAMIC_STATE_DEPTH_CLIP_ENABLE_EXT
    VK_DYNAMIC_STATE_SAMPLE_LOCATIONS_ENABLE_EXT
    VK_DYNAMIC_STATE_COLOR_BLEND_ADVANCED_EXT
    VK_DYNAMIC_STATE_PROVOKING_VERTEX_MODE_EXT
    VK_DYNAMIC_STATE_LINE_RASTERIZATION_MODE_EXT
    VK_DYNAMIC_STATE_LINE_STIPPLE_ENABLE_EXT
    VK_DYNAMIC_STATE_DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT
    VK_DYNAMIC_STATE_VIEWPORT_W_SCALING_ENABLE_NV
    VK_DYNAMIC_STATE_VIEWPORT_SWIZZLE_NV
    VK_DYNAMIC_STATE_COVERAGE_TO_COLOR_ENABLE_NV
    VK_DYNAMIC_STATE_COVERAGE_TO_COLOR_LOCATION_NV
    VK_DYNAMIC_STATE_COVERAGE_MODULATION_MODE_NV
    VK_DYNAMIC_STATE_COVERAGE_MODULATION_TABLE_ENABLE_NV
    VK_DYNAMIC_STATE_COVERAGE_MODULATION_TABLE_NV
    VK_DYNAMIC_STATE_SHADING_RATE_IMAGE_ENABLE_NV
    VK_DYNAMIC_STATE_REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV
    VK_DYNAMIC_STATE_COVERAGE_REDUCTION_MODE_NV
    VK_DYNAMIC_STATE_ATTACHMENT_FEEDBACK_LOOP_ENABLE_EXT
    VK_DYNAMIC_STATE_DEPTH_CLAMP_RANGE_EXT
    VK_COMMAND_BUFFER_LEVEL_PRIMARY
    VK_COMMAND_BUFFER_LEVEL_SECONDARY
    VK_RENDER_PASS_CREATE_TRANSFORM_BIT_QCOM
    VK_RENDER_PASS_CREATE_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE
    VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT
    VK_ATTACHMENT_DESCRIPTION_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR
    VK_ATTACHMENT_DESCRIPTION_RESOLVE_ENABLE_TRANSFER_FUNCTION_BIT_KHR
    VK_SUBPASS_DESCRIPTION_PER_VIEW_ATTRIBUTES_BIT_NVX
    VK_SUBPASS_DESCRIPTION_PER_VIEW_POSITION_X_ONLY_BIT_NVX
    VK_SUBPASS_DESCRIPTION_FRAGMENT_REGION_BIT_EXT
    VK_SUBPASS_DESCRIPTION_CUSTOM_RESOLVE_BIT_EXT
    VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_COLOR_ACCESS_BIT_EXT
    VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_BIT_EXT
    VK_SUBPASS_DESCRIPTION_RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_BIT_EXT
    VK_SUBPASS_DESCRIPTION_ENABLE_LEGACY_DITHERING_BIT_EXT
    VK_SUBPASS_DESCRIPTION_TILE_SHADING_APRON_BIT_QCOM
    VK_SAMPLE_COUNT_1_BIT
    VK_SAMPLE_COUNT_2_BIT
    VK_SAMPLE_COUNT_4_BIT
    VK_SAMPLE_COUNT_8_BIT
    VK_SAMPLE_COUNT_16_BIT
    VK_SAMPLE_COUNT_32_BIT
    VK_SAMPLE_COUNT_64_BIT
    VK_IMAGE_ASPECT_NONE
    VK_IMAGE_ASPECT_COLOR_BIT
    VK_IMAGE_ASPECT_DEPTH_BIT
    VK_IMAGE_ASPECT_STENCIL_BIT
    VK_IMAGE_ASPECT_METADATA_BIT
    VK_IMAGE_ASPECT_PLANE_0_BIT
    VK_IMAGE_ASPECT_PLANE_1_BIT
    VK_IMAGE_ASPECT_PLANE_2_BIT
    VK_IMAGE_ASPECT_MEMORY_PLANE_0_BIT_EXT
    VK_IMAGE_ASPECT_MEMORY_PLANE_1_BIT_EXT
    VK_IMAGE_ASPECT_MEMORY_PLANE_2_BIT_EXT
    VK_IMAGE_ASPECT_MEMORY_PLANE_3_BIT_EXT
    VK_PIPELINE_STAGE_NONE
    VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT
    VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT
    VK_PIPELINE_STAGE_VERTEX_INPUT_BIT
    VK_PIPELINE_STAGE_VERTEX_SHADER_BIT
    VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT
    VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT
    VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT
    VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT
    VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT
    VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT
    VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT
    VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT
    VK_PIPELINE_STAGE_TRANSFER_BIT
    VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT
    VK_PIPELINE_STAGE_HOST_BIT
    VK_PIPELINE_STAGE_ALL_GRAPHICS_BIT
    VK_PIPELINE_STAGE_ALL_COMMANDS_BIT
    VK_PIPELINE_STAGE_COMMAND_PREPROCESS_BIT_EXT
    VK_PIPELINE_STAGE_CONDITIONAL_RENDERING_BIT_EXT
    VK_PIPELINE_STAGE_TASK_SHADER_BIT_EXT
    VK_PIPELINE_STAGE_MESH_SHADER_BIT_EXT
    VK_PIPELINE_STAGE_RAY_TRACING_SHADER_BIT_KHR
    VK_PIPELINE_STAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
    VK_PIPELINE_STAGE_FRAGMENT_DENSITY_PROCESS_BIT_EXT
    VK_PIPELINE_STAGE_TRANSFORM_FEEDBACK_BIT_EXT
    VK_PIPELINE_STAGE_ACCELERATION_STRUCTURE_BUILD_BIT_KHR
    VK_PIPELINE_STAGE_2_NONE
    VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT
    VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT
    VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT
    VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT
    VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT
    VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT
    VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT
    VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT
    VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT
    VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT
    VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT
    VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT
    VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT
    VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT
    VK_PIPELINE_STAGE_2_HOST_BIT
    VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT
    VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT
    VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT
    VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT
    VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT
    VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT
    VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR
    VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
    VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT
    VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT
    VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR
    VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR
    VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR
    VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR
    VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV
    VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT
    VK_PIPELINE_STAGE_2_COPY_BIT
    VK_PIPELINE_STAGE_2_RESOLVE_BIT
    VK_PIPELINE_STAGE_2_BLIT_BIT
    VK_PIPELINE_STAGE_2_CLEAR_BIT
    VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT
    VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT
    VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT
    VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI
    VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI
    VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI
    VK_PIPELINE_STAGE_2_DATA_GRAPH_BIT_ARM
    VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV
    VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT
    VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR
    VK_ACCESS_NONE
    VK_ACCESS_INDIRECT_COMMAND_READ_BIT
    VK_ACCESS_INDEX_READ_BIT
    VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT
    VK_ACCESS_UNIFORM_READ_BIT
    VK_ACCESS_INPUT_ATTACHMENT_READ_BIT
    VK_ACCESS_SHADER_READ_BIT
    VK_ACCESS_SHADER_WRITE_BIT
    VK_ACCESS_COLOR_ATTACHMENT_READ_BIT
    VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT
    VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT
    VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT
    VK_ACCESS_TRANSFER_READ_BIT
    VK_ACCESS_TRANSFER_WRITE_BIT
    VK_ACCESS_HOST_READ_BIT
    VK_ACCESS_HOST_WRITE_BIT
    VK_ACCESS_MEMORY_READ_BIT
    VK_ACCESS_MEMORY_WRITE_BIT
    VK_ACCESS_COMMAND_PREPROCESS_READ_BIT_EXT
    VK_ACCESS_COMMAND_PREPROCESS_WRITE_BIT_EXT
    VK_ACCESS_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT
    VK_ACCESS_CONDITIONAL_RENDERING_READ_BIT_EXT
    VK_ACCESS_ACCELERATION_STRUCTURE_READ_BIT_KHR
    VK_ACCESS_ACCELERATION_STRUCTURE_WRITE_BIT_KHR
    VK_ACCESS_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR
    VK_ACCESS_FRAGMENT_DENSITY_MAP_READ_BIT_EXT
    VK_ACCESS_TRANSFORM_FEEDBACK_WRITE_BIT_EXT
    VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT
    VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT
    VK_ACCESS_2_NONE
    VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT
    VK_ACCESS_2_INDEX_READ_BIT
    VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT
    VK_ACCESS_2_UNIFORM_READ_BIT
    VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT
    VK_ACCESS_2_SHADER_READ_BIT
    VK_ACCESS_2_SHADER_WRITE_BIT
    VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT
    VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT
    VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT
    VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT
    VK_ACCESS_2_TRANSFER_READ_BIT
    VK_ACCESS_2_TRANSFER_WRITE_BIT
    VK_ACCESS_2_HOST_READ_BIT
    VK_ACCESS_2_HOST_WRITE_BIT
    VK_ACCESS_2_MEMORY_READ_BIT
    VK_ACCESS_2_MEMORY_WRITE_BIT
    VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_EXT
    VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_EXT
    VK_ACCESS_2_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT
    VK_ACCESS_2_CONDITIONAL_RENDERING_READ_BIT_EXT
    VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR
    VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR
    VK_ACCESS_2_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR
    VK_ACCESS_2_FRAGMENT_DENSITY_MAP_READ_BIT_EXT
    VK_ACCESS_2_TRANSFORM_FEEDBACK_WRITE_BIT_EXT
    VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT
    VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT
    VK_ACCESS_2_SHADER_SAMPLED_READ_BIT
    VK_ACCESS_2_SHADER_STORAGE_READ_BIT
    VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT
    VK_ACCESS_2_VIDEO_DECODE_READ_BIT_KHR
    VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR
    VK_ACCESS_2_VIDEO_ENCODE_READ_BIT_KHR
    VK_ACCESS_2_VIDEO_ENCODE_WRITE_BIT_KHR
    VK_ACCESS_2_INVOCATION_MASK_READ_BIT_HUAWEI
    VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR
    VK_ACCESS_2_DESCRIPTOR_BUFFER_READ_BIT_EXT
    VK_ACCESS_2_OPTICAL_FLOW_READ_BIT_NV
    VK_ACCESS_2_OPTICAL_FLOW_WRITE_BIT_NV
    VK_ACCESS_2_MICROMAP_READ_BIT_EXT
    VK_ACCESS_2_MICROMAP_WRITE_BIT_EXT
    VK_ACCESS_2_DATA_GRAPH_READ_BIT_ARM
    VK_ACCESS_2_DATA_GRAPH_WRITE_BIT_ARM
    VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM
    VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM
    VK_ACCESS_2_MEMORY_DECOMPRESSION_READ_BIT_EXT
    VK_ACCESS_2_MEMORY_DECOMPRESSION_WRITE_BIT_EXT
    VK_ACCESS_2_SAMPLER_HEAP_READ_BIT_EXT
    VK_ACCESS_2_RESOURCE_HEAP_READ_BIT_EXT
    VK_DEPENDENCY_BY_REGION_BIT
    VK_DEPENDENCY_VIEW_LOCAL_BIT
    VK_DEPENDENCY_DEVICE_GROUP_BIT
    VK_DEPENDENCY_FEEDBACK_LOOP_BIT_EXT
    VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR
    VK_DEPENDENCY_ASYMMETRIC_EVENT_BIT_KHR
    VK_RESOLVE_MODE_NONE
    VK_RESOLVE_MODE_SAMPLE_ZERO_BIT
    VK_RESOLVE_MODE_AVERAGE_BIT
    VK_RESOLVE_MODE_MIN_BIT
    VK_RESOLVE_MODE_MAX_BIT
    VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID
    VK_RESOLVE_MODE_CUSTOM_BIT_EXT
    VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT
    VK_IMAGE_CREATE_SPARSE_BINDING_BIT
    VK_IMAGE_CREATE_SPARSE_RESIDENCY_BIT
    VK_IMAGE_CREATE_SPARSE_ALIASED_BIT
    VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT
    VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT
    VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT
    VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT
    VK_IMAGE_CREATE_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT
    VK_IMAGE_CREATE_EXTENDED_USAGE_BIT
    VK_IMAGE_CREATE_DISJOINT_BIT
    VK_IMAGE_CREATE_ALIAS_BIT
    VK_IMAGE_CREATE_PROTECTED_BIT
    VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT
    VK_IMAGE_CREATE_CORNER_SAMPLED_BIT_NV
    VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT
    VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT
    VK_IMAGE_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_EXT
    VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT
    VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT
    VK_IMAGE_CREATE_VIDEO_PROFILE_INDEPENDENT_BIT_KHR
    VK_IMAGE_CREATE_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR
    VK_IMAGE_USAGE_TRANSFER_SRC_BIT
    VK_IMAGE_USAGE_TRANSFER_DST_BIT
    VK_IMAGE_USAGE_SAMPLED_BIT
    VK_IMAGE_USAGE_STORAGE_BIT
    VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT
    VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT
    VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT
    VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT
    VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
    VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT
    VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR
    VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR
    VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR
    VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR
    VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR
    VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR
    VK_IMAGE_USAGE_INVOCATION_MASK_BIT_HUAWEI
    VK_IMAGE_USAGE_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT
    VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM
    VK_IMAGE_USAGE_SAMPLE_BLOCK_MATCH_BIT_QCOM
    VK_IMAGE_USAGE_HOST_TRANSFER_BIT
    VK_IMAGE_USAGE_TENSOR_ALIASING_BIT_ARM
    VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR
    VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR
    VK_IMAGE_USAGE_TILE_MEMORY_BIT_QCOM
    VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT
    VK_RENDERING_SUSPENDING_BIT
    VK_RENDERING_RESUMING_BIT
    VK_RENDERING_ENABLE_LEGACY_DITHERING_BIT_EXT
    VK_RENDERING_CONTENTS_INLINE_BIT_KHR
    VK_RENDERING_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE
    VK_RENDERING_FRAGMENT_REGION_BIT_EXT
    VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT
    VK_RENDERING_LOCAL_READ_CONCURRENT_ACCESS_CONTROL_BIT_KHR
    VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR
    VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR
    VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR
    VK_SURFACE_TRANSFORM_ROTATE_270_BIT_KHR
    VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_BIT_KHR
    VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_90_BIT_KHR
    VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_180_BIT_KHR
    VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_270_BIT_KHR
    VK_SURFACE_TRANSFORM_INHERIT_BIT_KHR
    VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT
    VK_FORMAT_FEATURE_2_STORAGE_IMAGE_BIT
    VK_FORMAT_FEATURE_2_STORAGE_IMAGE_ATOMIC_BIT
    VK_FORMAT_FEATURE_2_UNIFORM_TEXEL_BUFFER_BIT
    VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_BIT
    VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_ATOMIC_BIT
    VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT
    VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT
    VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BLEND_BIT
    VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT
    VK_FORMAT_FEATURE_2_BLIT_SRC_BIT
    VK_FORMAT_FEATURE_2_BLIT_DST_BIT
    VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT
    VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_CUBIC_BIT
    VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT
    VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT
    VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_MINMAX_BIT
    VK_FORMAT_FEATURE_2_MIDPOINT_CHROMA_SAMPLES_BIT
    VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER_BIT
    VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_SEPARATE_RECONSTRUCTION_FILTER_BIT
    VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_BIT
    VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_FORCEABLE_BIT
    VK_FORMAT_FEATURE_2_DISJOINT_BIT
    VK_FORMAT_FEATURE_2_COSITED_CHROMA_SAMPLES_BIT
    VK_FORMAT_FEATURE_2_FRAGMENT_DENSITY_MAP_BIT_EXT
    VK_FORMAT_FEATURE_2_VIDEO_DECODE_OUTPUT_BIT_KHR
    VK_FORMAT_FEATURE_2_VIDEO_DECODE_DPB_BIT_KHR
    VK_FORMAT_FEATURE_2_VIDEO_ENCODE_INPUT_BIT_KHR
    VK_FORMAT_FEATURE_2_VIDEO_ENCODE_DPB_BIT_KHR
    VK_FORMAT_FEATURE_2_ACCELERATION_STRUCTURE_VERTEX_BUFFER_BIT_KHR
    VK_FORMAT_FEATURE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
    VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT
    VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT
    VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT
    VK_FORMAT_FEATURE_2_WEIGHT_IMAGE_BIT_QCOM
    VK_FORMAT_FEATURE_2_WEIGHT_SAMPLED_IMAGE_BIT_QCOM
    VK_FORMAT_FEATURE_2_BLOCK_MATCHING_BIT_QCOM
    VK_FORMAT_FEATURE_2_BOX_FILTER_SAMPLED_BIT_QCOM
    VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV
    VK_FORMAT_FEATURE_2_TENSOR_SHADER_BIT_ARM
    VK_FORMAT_FEATURE_2_OPTICAL_FLOW_IMAGE_BIT_NV
    VK_FORMAT_FEATURE_2_OPTICAL_FLOW_VECTOR_BIT_NV
    VK_FORMAT_FEATURE_2_OPTICAL_FLOW_COST_BIT_NV
    VK_FORMAT_FEATURE_2_TENSOR_IMAGE_ALIASING_BIT_ARM
    VK_FORMAT_FEATURE_2_BLOCK_MATCHING_SXD_BIT_QCOM
    VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_2D_BIT_IMG
    VK_FORMAT_FEATURE_2_HOST_IMAGE_TRANSFER_BIT
    VK_FORMAT_FEATURE_2_TENSOR_DATA_GRAPH_BIT_ARM
    VK_FORMAT_FEATURE_2_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR
    VK_FORMAT_FEATURE_2_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR
    VK_FORMAT_FEATURE_2_ACCELERATION_STRUCTURE_RADIUS_BUFFER_BIT_NV
    VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_COMPUTE_QUEUE_BIT_KHR
    VK_FORMAT_FEATURE_2_DEPTH_COPY_ON_TRANSFER_QUEUE_BIT_KHR
    VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_COMPUTE_QUEUE_BIT_KHR
    VK_FORMAT_FEATURE_2_STENCIL_COPY_ON_TRANSFER_QUEUE_BIT_KHR
    VK_FORMAT_FEATURE_2_DATA_GRAPH_OPTICAL_FLOW_IMAGE_BIT_ARM
    VK_FORMAT_FEATURE_2_DATA_GRAPH_OPTICAL_FLOW_VECTOR_BIT_ARM
    VK_FORMAT_FEATURE_2_DATA_GRAPH_OPTICAL_FLOW_COST_BIT_ARM
    VK_FORMAT_FEATURE_2_COPY_IMAGE_INDIRECT_DST_BIT_KHR
    VK_QUEUE_GRAPHICS_BIT
    VK_QUEUE_COMPUTE_BIT
    VK_QUEUE_TRANSFER_BIT
    VK_QUEUE_SPARSE_BINDING_BIT
    VK_QUEUE_PROTECTED_BIT
    VK_QUEUE_VIDEO_DECODE_BIT_KHR
    VK_QUEUE_VIDEO_ENCODE_BIT_KHR
    VK_QUEUE_OPTICAL_FLOW_BIT_NV
    VK_QUEUE_DATA_GRAPH_BIT_ARM
    VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT
    VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT
    VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT
    VK_SHADER_STAGE_VERTEX_BIT
    VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT
    VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT
    VK_SHADER_STAGE_GEOMETRY_BIT
    VK_SHADER_STAGE_FRAGMENT_BIT
    VK_SHADER_STAGE_ALL_GRAPHICS
    VK_SHADER_STAGE_COMPUTE_BIT
    VK_SHADER_STAGE_TASK_BIT_EXT
    VK_SHADER_STAGE_MESH_BIT_EXT
    VK_SHADER_STAGE_RAYGEN_BIT_KHR
    VK_SHADER_STAGE_ANY_HIT_BIT_KHR
    VK_SHADER_STAGE_CLOSEST_HIT_BIT_KHR
    VK_SHADER_STAGE_MISS_BIT_KHR
    VK_SHADER_STAGE_INTERSECTION_BIT_KHR
    VK_SHADER_STAGE_CALLABLE_BIT_KHR
    VK_SHADER_STAGE_SUBPASS_SHADING_BIT_HUAWEI
    VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI
    VK_SHADER_STAGE_ALL
    VK_PIPELINE_CREATE_2_DISABLE_OPTIMIZATION_BIT
    VK_PIPELINE_CREATE_2_ALLOW_DERIVATIVES_BIT
    VK_PIPELINE_CREATE_2_DERIVATIVE_BIT
    VK_PIPELINE_CREATE_2_VIEW_INDEX_FROM_DEVICE_INDEX_BIT
    VK_PIPELINE_CREATE_2_DISPATCH_BASE_BIT
    VK_PIPELINE_CREATE_2_DEFER_COMPILE_BIT_NV
    VK_PIPELINE_CREATE_2_CAPTURE_STATISTICS_BIT_KHR
    VK_PIPELINE_CREATE_2_CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR
    VK_PIPELINE_CREATE_2_FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT
    VK_PIPELINE_CREATE_2_EARLY_RETURN_ON_FAILURE_BIT
    VK_PIPELINE_CREATE_2_LINK_TIME_OPTIMIZATION_BIT_EXT
    VK_PIPELINE_CREATE_2_LIBRARY_BIT_KHR
    VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_TRIANGLES_BIT_KHR
    VK_PIPELINE_CREATE_2_RAY_TRACING_SKIP_AABBS_BIT_KHR
    VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_ANY_HIT_SHADERS_BIT_KHR
    VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_CLOSEST_HIT_SHADERS_BIT_KHR
    VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_MISS_SHADERS_BIT_KHR
    VK_PIPELINE_CREATE_2_RAY_TRACING_NO_NULL_INTERSECTION_SHADERS_BIT_KHR
    VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_NV
    VK_PIPELINE_CREATE_2_RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_BIT_KHR
    VK_PIPELINE_CREATE_2_RAY_TRACING_ALLOW_MOTION_BIT_NV
    VK_PIPELINE_CREATE_2_RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
    VK_PIPELINE_CREATE_2_RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT
    VK_PIPELINE_CREATE_2_RETAIN_LINK_TIME_OPTIMIZATION_INFO_BIT_EXT
    VK_PIPELINE_CREATE_2_RAY_TRACING_OPACITY_MICROMAP_BIT_KHR
    VK_PIPELINE_CREATE_2_COLOR_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT
    VK_PIPELINE_CREATE_2_DEPTH_STENCIL_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT
    VK_PIPELINE_CREATE_2_NO_PROTECTED_ACCESS_BIT
    VK_PIPELINE_CREATE_2_RAY_TRACING_DISPLACEMENT_MICROMAP_BIT_NV
    VK_PIPELINE_CREATE_2_DESCRIPTOR_BUFFER_BIT_EXT
    VK_PIPELINE_CREATE_2_PROTECTED_ACCESS_ONLY_BIT
    VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR
    VK_PIPELINE_CREATE_2_EXECUTION_GRAPH_BIT_AMDX
    VK_PIPELINE_CREATE_2_RAY_TRACING_ALLOW_SPHERES_AND_LINEAR_SWEPT_SPHERES_BIT_NV
    VK_PIPELINE_CREATE_2_ENABLE_LEGACY_DITHERING_BIT_EXT
    VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT
    VK_PIPELINE_CREATE_2_DISALLOW_OPACITY_MICROMAP_BIT_ARM
    VK_PIPELINE_CREATE_2_INDIRECT_BINDABLE_BIT_EXT
    VK_PIPELINE_CREATE_2_INSTRUMENT_SHADERS_BIT_ARM
    VK_PIPELINE_CREATE_2_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE
    VK_PIPELINE_CREATE_2_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR
    VK_PIPELINE_CREATE_2_64_BIT_INDEXING_BIT_EXT
    VK_MEMORY_HEAP_DEVICE_LOCAL_BIT
    VK_MEMORY_HEAP_MULTI_INSTANCE_BIT
    VK_MEMORY_HEAP_TILE_MEMORY_BIT_QCOM
    VK_SWAPCHAIN_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT_KHR
    VK_SWAPCHAIN_CREATE_PROTECTED_BIT_KHR
    VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR
    VK_SWAPCHAIN_CREATE_DEFERRED_MEMORY_ALLOCATION_BIT_KHR
    VK_SWAPCHAIN_CREATE_PRESENT_ID_2_BIT_KHR
    VK_SWAPCHAIN_CREATE_PRESENT_WAIT_2_BIT_KHR
    VK_SWAPCHAIN_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT
    VK_SWAPCHAIN_CREATE_PRESENT_TIMING_BIT_EXT
    VK_COLOR_COMPONENT_R_BIT
    VK_COLOR_COMPONENT_G_BIT
    VK_COLOR_COMPONENT_B_BIT
    VK_COLOR_COMPONENT_A_BIT
    VK_PIPELINE_COLOR_BLEND_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_BIT_EXT
    VK_PROVOKING_VERTEX_MODE_FIRST_VERTEX_EXT
    VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT
    VK_PIPELINE_DEPTH_STENCIL_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_BIT_EXT
    VK_PIPELINE_DEPTH_STENCIL_STATE_CREATE_RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_BIT_EXT
    VK_SHADER_CREATE_LINK_STAGE_BIT_EXT
    VK_SHADER_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT_EXT
    VK_SHADER_CREATE_REQUIRE_FULL_SUBGROUPS_BIT_EXT
    VK_SHADER_CREATE_NO_TASK_SHADER_BIT_EXT
    VK_SHADER_CREATE_DISPATCH_BASE_BIT_EXT
    VK_SHADER_CREATE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_EXT
    VK_SHADER_CREATE_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT
    VK_SHADER_CREATE_INDIRECT_BINDABLE_BIT_EXT
    VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT
    VK_SHADER_CREATE_INSTRUMENT_SHADER_BIT_ARM
    VK_SHADER_CREATE_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_EXT
    VK_SHADER_CREATE_64_BIT_INDEXING_BIT_EXT
    VK_SHADER_CREATE_INDEPENDENT_SETS_BIT_KHR
    VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM
    VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM
    VK_RENDERING_ATTACHMENT_INPUT_ATTACHMENT_FEEDBACK_BIT_KHR
    VK_RENDERING_ATTACHMENT_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR
    VK_RENDERING_ATTACHMENT_RESOLVE_ENABLE_TRANSFER_FUNCTION_BIT_KHR
    VK_ACCESS_3_NONE_KHR
    VK_IMAGE_CREATE_2_SPARSE_BINDING_BIT_KHR
    VK_IMAGE_CREATE_2_SPARSE_RESIDENCY_BIT_KHR
    VK_IMAGE_CREATE_2_SPARSE_ALIASED_BIT_KHR
    VK_IMAGE_CREATE_2_MUTABLE_FORMAT_BIT_KHR
    VK_IMAGE_CREATE_2_CUBE_COMPATIBLE_BIT_KHR
    VK_IMAGE_CREATE_2_2D_ARRAY_COMPATIBLE_BIT_KHR
    VK_IMAGE_CREATE_2_SPLIT_INSTANCE_BIND_REGIONS_BIT_KHR
    VK_IMAGE_CREATE_2_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT_KHR
    VK_IMAGE_CREATE_2_EXTENDED_USAGE_BIT_KHR
    VK_IMAGE_CREATE_2_DISJOINT_BIT_KHR
    VK_IMAGE_CREATE_2_ALIAS_BIT_KHR
    VK_IMAGE_CREATE_2_PROTECTED_BIT_KHR
    VK_IMAGE_CREATE_2_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT
    VK_IMAGE_CREATE_2_CORNER_SAMPLED_BIT_NV
    VK_IMAGE_CREATE_2_SUBSAMPLED_BIT_EXT
    VK_IMAGE_CREATE_2_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT
    VK_IMAGE_CREATE_2_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT
    VK_IMAGE_CREATE_2_2D_VIEW_COMPATIBLE_BIT_EXT
    VK_IMAGE_CREATE_2_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT
    VK_IMAGE_CREATE_2_VIDEO_PROFILE_INDEPENDENT_BIT_KHR
    VK_IMAGE_CREATE_2_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR
    VK_IMAGE_USAGE_2_TRANSFER_SRC_BIT_KHR
    VK_IMAGE_USAGE_2_TRANSFER_DST_BIT_KHR
    VK_IMAGE_USAGE_2_SAMPLED_BIT_KHR
    VK_IMAGE_USAGE_2_STORAGE_BIT_KHR
    VK_IMAGE_USAGE_2_COLOR_ATTACHMENT_BIT_KHR
    VK_IMAGE_USAGE_2_DEPTH_STENCIL_ATTACHMENT_BIT_KHR
    VK_IMAGE_USAGE_2_TRANSIENT_ATTACHMENT_BIT_KHR
    VK_IMAGE_USAGE_2_INPUT_ATTACHMENT_BIT_KHR
    VK_IMAGE_USAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR
    VK_IMAGE_USAGE_2_FRAGMENT_DENSITY_MAP_BIT_EXT
    VK_IMAGE_USAGE_2_VIDEO_DECODE_DST_BIT_KHR
    VK_IMAGE_USAGE_2_VIDEO_DECODE_SRC_BIT_KHR
    VK_IMAGE_USAGE_2_VIDEO_DECODE_DPB_BIT_KHR
    VK_IMAGE_USAGE_2_VIDEO_ENCODE_DST_BIT_KHR
    VK_IMAGE_USAGE_2_VIDEO_ENCODE_SRC_BIT_KHR
    VK_IMAGE_USAGE_2_VIDEO_ENCODE_DPB_BIT_KHR
    VK_IMAGE_USAGE_2_INVOCATION_MASK_BIT_HUAWEI
    VK_IMAGE_USAGE_2_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT
    VK_IMAGE_USAGE_2_SAMPLE_WEIGHT_BIT_QCOM
    VK_IMAGE_USAGE_2_SAMPLE_BLOCK_MATCH_BIT_QCOM
    VK_IMAGE_USAGE_2_HOST_TRANSFER_BIT_KHR
    VK_IMAGE_USAGE_2_TENSOR_ALIASING_BIT_ARM
    VK_IMAGE_USAGE_2_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR
    VK_IMAGE_USAGE_2_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR
    VK_IMAGE_USAGE_2_TILE_MEMORY_BIT_QCOM
}
