//! The creation and destruction of graphics pipelines.

use ash::vk;

use crate::decode::{self, Decoder};
use crate::layer::call::{DeviceCall, Down};
use crate::rules;

hooks! {
    vkCreateGraphicsPipelines as vk::PFN_vkCreateGraphicsPipelines:
        fn(
            device: vk::Device,
            cache: vk::PipelineCache,
            count: u32,
            infos: *const vk::GraphicsPipelineCreateInfo,
            allocator: *const vk::AllocationCallbacks,
            created: *mut vk::Pipeline,
        ) -> vk::Result => create(count, infos);
}

unsafe fn create(
    call: DeviceCall<impl Down<vk::Result>>,
    count: u32,
    infos: *const vk::GraphicsPipelineCreateInfo,
) -> vk::Result {
    call.checked(
        |device, faults| {
            // SAFETY: Vulkan's contract.
            let pipelines = unsafe {
                decode::pipeline::create_infos(&mut Decoder::new(device, faults), count, infos)
            };
            pipelines
                .iter()
                .for_each(|pipeline| rules::pipelines::created(pipeline, device, faults));
        },
        |_, (), _| {},
    )
}
