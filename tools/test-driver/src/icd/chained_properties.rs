//! The default answers to structures chained on `VkPhysicalDeviceProperties2`.
//!
//! A property that two structures hold is written once here, so they agree. Members that are not
//! named keep what the caller put there.

use std::ffi::c_void;

use ash::vk::{self, TaggedStructure};

use super::pointers::{Link, c_text, enumerate, fill};
use crate::Profile;
use crate::limits::{MANY_DESCRIPTORS, USUAL_SAMPLE_COUNTS};

type Vulkan11<'a> = vk::PhysicalDeviceVulkan11Properties<'a>;
type Vulkan12<'a> = vk::PhysicalDeviceVulkan12Properties<'a>;
type Vulkan13<'a> = vk::PhysicalDeviceVulkan13Properties<'a>;

/// `VkPhysicalDeviceVulkan14Properties`, which is newer than ash.
#[repr(C)]
struct Vulkan14 {
    s_type: vk::StructureType,
    p_next: *mut c_void,
    line_sub_pixel_precision_bits: u32,
    max_vertex_attrib_divisor: u32,
    supports_non_zero_first_instance: vk::Bool32,
    max_push_descriptors: u32,
    dynamic_rendering_local_read_depth_stencil_attachments: vk::Bool32,
    dynamic_rendering_local_read_multisampled_attachments: vk::Bool32,
    maintenance5_properties: [vk::Bool32; 6],
    block_texel_view_compatible_multiple_layers: vk::Bool32,
    max_combined_image_sampler_descriptor_count: u32,
    fragment_shading_rate_clamp_combiner_inputs: vk::Bool32,
    default_robustness: [i32; 4],
    copy_src_layout_count: u32,
    p_copy_src_layouts: *mut vk::ImageLayout,
    copy_dst_layout_count: u32,
    p_copy_dst_layouts: *mut vk::ImageLayout,
    optimal_tiling_layout_uuid: [u8; vk::UUID_SIZE],
    identical_memory_type_requirements: vk::Bool32,
}

// SAFETY: the layout is that of the structure with this sType.
unsafe impl TaggedStructure for Vulkan14 {
    const STRUCTURE_TYPE: vk::StructureType = vk::StructureType::from_raw(56);
}

const HOST_COPY_LAYOUTS: [vk::ImageLayout; 8] = [
    vk::ImageLayout::GENERAL,
    vk::ImageLayout::COLOR_ATTACHMENT_OPTIMAL,
    vk::ImageLayout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
    vk::ImageLayout::DEPTH_STENCIL_READ_ONLY_OPTIMAL,
    vk::ImageLayout::SHADER_READ_ONLY_OPTIMAL,
    vk::ImageLayout::TRANSFER_SRC_OPTIMAL,
    vk::ImageLayout::TRANSFER_DST_OPTIMAL,
    vk::ImageLayout::PRESENT_SRC_KHR,
];

fn square(side: u32) -> vk::Extent2D {
    vk::Extent2D { width: side, height: side }
}

pub unsafe fn fill_defaults(link: &mut Link, profile: &Profile) {
    fill_vulkan11(link, profile);
    fill_vulkan12(link, profile);
    fill_vulkan13(link);
    fill_vulkan14(link);
    fill_attachment_extensions(link);
    fill_draw_extensions(link);

    macro_rules! list_host_copy_layouts {
        ($($structure:ty),+) => {$(
            if let Some(out) = link.as_mut::<$structure>() {
                // SAFETY: each array is null, or has room for its count.
                let _ = unsafe {[
                    enumerate(&HOST_COPY_LAYOUTS, &mut out.copy_src_layout_count, out.p_copy_src_layouts),
                    enumerate(&HOST_COPY_LAYOUTS, &mut out.copy_dst_layout_count, out.p_copy_dst_layouts),
                ]};
            }
        )+};
    }
    list_host_copy_layouts!(Vulkan14, vk::PhysicalDeviceHostImageCopyPropertiesEXT);
}

fn fill_vulkan11(link: &mut Link, profile: &Profile) {
    const OPERATIONS: vk::SubgroupFeatureFlags = vk::SubgroupFeatureFlags::from_raw(0xFF);
    fill!(link as Vulkan11 => {
        subgroup_size: 32,
        subgroup_supported_stages: vk::ShaderStageFlags::ALL,
        subgroup_supported_operations: OPERATIONS,
    });
    fill!(link as vk::PhysicalDeviceSubgroupProperties => {
        subgroup_size: 32,
        supported_stages: vk::ShaderStageFlags::ALL,
        supported_operations: OPERATIONS,
    });
    fill!(link as Vulkan11 | vk::PhysicalDeviceMultiviewProperties => {
        max_multiview_view_count: profile.max_multiview_view_count,
        max_multiview_instance_index: (1 << 27) - 1,
    });
    fill!(link as Vulkan11 | vk::PhysicalDeviceMaintenance3Properties => {
        max_per_set_descriptors: MANY_DESCRIPTORS,
        max_memory_allocation_size: 1 << 40,
    });
}

fn fill_vulkan12(link: &mut Link, profile: &Profile) {
    fill!(link as Vulkan12 => {
        framebuffer_integer_color_sample_counts: profile.limits.framebuffer_color_sample_counts,
    });
    fill!(link as Vulkan12 | vk::PhysicalDeviceDriverProperties => {
        driver_name: c_text("passlint test driver"),
        driver_info: c_text("does no work"),
    });
    fill!(link as Vulkan12 | vk::PhysicalDeviceDepthStencilResolveProperties => {
        supported_depth_resolve_modes: profile.supported_depth_resolve_modes,
        supported_stencil_resolve_modes: profile.supported_stencil_resolve_modes,
        independent_resolve_none: profile.independent_resolve_none.into(),
        independent_resolve: profile.independent_resolve.into(),
    });
    fill!(link as Vulkan12 | vk::PhysicalDeviceTimelineSemaphoreProperties => {
        max_timeline_semaphore_value_difference: u64::MAX,
    });
    fill!(link as Vulkan12 | vk::PhysicalDeviceDescriptorIndexingProperties => {
        max_update_after_bind_descriptors_in_all_pools: MANY_DESCRIPTORS,
        max_per_stage_descriptor_update_after_bind_samplers: MANY_DESCRIPTORS,
        max_per_stage_descriptor_update_after_bind_uniform_buffers: MANY_DESCRIPTORS,
        max_per_stage_descriptor_update_after_bind_storage_buffers: MANY_DESCRIPTORS,
        max_per_stage_descriptor_update_after_bind_sampled_images: MANY_DESCRIPTORS,
        max_per_stage_descriptor_update_after_bind_storage_images: MANY_DESCRIPTORS,
        max_per_stage_descriptor_update_after_bind_input_attachments: MANY_DESCRIPTORS,
        max_per_stage_update_after_bind_resources: MANY_DESCRIPTORS,
        max_descriptor_set_update_after_bind_samplers: MANY_DESCRIPTORS,
        max_descriptor_set_update_after_bind_uniform_buffers: MANY_DESCRIPTORS,
        max_descriptor_set_update_after_bind_uniform_buffers_dynamic: 16,
        max_descriptor_set_update_after_bind_storage_buffers: MANY_DESCRIPTORS,
        max_descriptor_set_update_after_bind_storage_buffers_dynamic: 16,
        max_descriptor_set_update_after_bind_sampled_images: MANY_DESCRIPTORS,
        max_descriptor_set_update_after_bind_storage_images: MANY_DESCRIPTORS,
        max_descriptor_set_update_after_bind_input_attachments: MANY_DESCRIPTORS,
    });
}

fn fill_vulkan13(link: &mut Link) {
    fill!(link as Vulkan13 => { max_inline_uniform_total_size: 4096 });
    fill!(link as Vulkan13 | vk::PhysicalDeviceSubgroupSizeControlProperties => {
        min_subgroup_size: 32,
        max_subgroup_size: 32,
        max_compute_workgroup_subgroups: 32,
    });
    fill!(link as Vulkan13 | vk::PhysicalDeviceInlineUniformBlockProperties => {
        max_inline_uniform_block_size: 256,
        max_per_stage_descriptor_inline_uniform_blocks: 16,
        max_per_stage_descriptor_update_after_bind_inline_uniform_blocks: 16,
        max_descriptor_set_inline_uniform_blocks: 16,
        max_descriptor_set_update_after_bind_inline_uniform_blocks: 16,
    });
    fill!(link as Vulkan13 | vk::PhysicalDeviceTexelBufferAlignmentProperties => {
        storage_texel_buffer_offset_alignment_bytes: 16,
        uniform_texel_buffer_offset_alignment_bytes: 16,
    });
    fill!(link as Vulkan13 | vk::PhysicalDeviceMaintenance4Properties => {
        max_buffer_size: 1 << 32,
    });
}

fn fill_vulkan14(link: &mut Link) {
    fill!(link as Vulkan14 => {
        dynamic_rendering_local_read_depth_stencil_attachments: vk::TRUE,
        dynamic_rendering_local_read_multisampled_attachments: vk::TRUE,
    });
    fill!(link as Vulkan14 | vk::PhysicalDeviceLineRasterizationPropertiesKHR => {
        line_sub_pixel_precision_bits: 8,
    });
    fill!(link as Vulkan14 | vk::PhysicalDeviceVertexAttributeDivisorPropertiesKHR => {
        max_vertex_attrib_divisor: u32::MAX,
        supports_non_zero_first_instance: vk::TRUE,
    });
    fill!(link as Vulkan14 | vk::PhysicalDevicePushDescriptorPropertiesKHR => {
        max_push_descriptors: 32,
    });
    fill!(link as Vulkan14 | vk::PhysicalDeviceMaintenance6PropertiesKHR => {
        block_texel_view_compatible_multiple_layers: vk::TRUE,
        max_combined_image_sampler_descriptor_count: 3,
    });
}

fn fill_attachment_extensions(link: &mut Link) {
    fill!(link as vk::PhysicalDeviceFragmentShadingRatePropertiesKHR => {
        min_fragment_shading_rate_attachment_texel_size: square(8),
        max_fragment_shading_rate_attachment_texel_size: square(32),
        max_fragment_shading_rate_attachment_texel_size_aspect_ratio: 2,
        layered_shading_rate_attachments: vk::TRUE,
        fragment_shading_rate_non_trivial_combiner_ops: vk::TRUE,
        max_fragment_size: square(2),
        max_fragment_size_aspect_ratio: 2,
        max_fragment_shading_rate_coverage_samples: 16,
        max_fragment_shading_rate_rasterization_samples: vk::SampleCountFlags::TYPE_4,
    });
    fill!(link as vk::PhysicalDeviceFragmentDensityMapPropertiesEXT => {
        min_fragment_density_texel_size: square(8),
        max_fragment_density_texel_size: square(32),
        fragment_density_invocations: vk::TRUE,
    });
    fill!(link as vk::PhysicalDeviceFragmentDensityMap2PropertiesEXT => {
        subsampled_loads: vk::TRUE,
        max_subsampled_array_layers: 8,
        max_descriptor_set_subsampled_samplers: 8,
    });
    fill!(link as vk::PhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM => {
        fragment_density_offset_granularity: square(8),
    });
    fill!(link as vk::PhysicalDeviceRenderPassStripedPropertiesARM => {
        render_pass_stripe_granularity: square(32),
        max_render_pass_stripes: 8,
    });
    fill!(link as vk::PhysicalDeviceSampleLocationsPropertiesEXT => {
        sample_location_sample_counts: USUAL_SAMPLE_COUNTS,
        max_sample_location_grid_size: square(1),
        sample_location_coordinate_range: [0.0, 0.9375],
        sample_location_sub_pixel_bits: 4,
        variable_sample_locations: vk::TRUE,
    });
}

fn fill_draw_extensions(link: &mut Link) {
    fill!(link as vk::PhysicalDeviceNestedCommandBufferPropertiesEXT => {
        max_command_buffer_nesting_level: 8,
    });
    fill!(link as vk::PhysicalDeviceMultiDrawPropertiesEXT => { max_multi_draw_count: 1024 });
}
