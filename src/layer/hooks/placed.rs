//! Commands of which only the place matters: inside a pass, outside one, or between its parts.

use std::ffi::c_void;

use ash::vk::{self, DeviceSize as Size, Image, ImageLayout as Layout};

use crate::layer::call::{BufferCall, Down};

type Buffer = vk::CommandBuffer;
/// Any command that takes one structure, which is not read.
type WithInfo = unsafe extern "system" fn(Buffer, *const c_void);

hooks! {
    vkCmdSetEvent | vkCmdResetEvent as vk::PFN_vkCmdSetEvent:
        fn(buffer: Buffer, event: vk::Event, stages: vk::PipelineStageFlags) => place();
    vkCmdSetEvent2 | vkCmdSetEvent2KHR as vk::PFN_vkCmdSetEvent2:
        fn(buffer: Buffer, event: vk::Event, info: *const vk::DependencyInfo) => place();
    vkCmdResetEvent2 | vkCmdResetEvent2KHR as vk::PFN_vkCmdResetEvent2:
        fn(buffer: Buffer, event: vk::Event, stages: vk::PipelineStageFlags2) => place();
    vkCmdResetQueryPool as vk::PFN_vkCmdResetQueryPool:
        fn(buffer: Buffer, pool: vk::QueryPool, first: u32, count: u32) => place();
    vkCmdCopyQueryPoolResults as vk::PFN_vkCmdCopyQueryPoolResults:
        fn(buffer: Buffer, pool: vk::QueryPool, first: u32, count: u32, to: vk::Buffer, offset: Size, stride: Size, flags: vk::QueryResultFlags) => place();
    vkCmdWriteTimestamp as vk::PFN_vkCmdWriteTimestamp:
        fn(buffer: Buffer, stage: vk::PipelineStageFlags, pool: vk::QueryPool, index: u32) => place();
    vkCmdWriteTimestamp2 | vkCmdWriteTimestamp2KHR as vk::PFN_vkCmdWriteTimestamp2:
        fn(buffer: Buffer, stage: vk::PipelineStageFlags2, pool: vk::QueryPool, index: u32) => place();
    vkCmdClearColorImage as vk::PFN_vkCmdClearColorImage:
        fn(buffer: Buffer, image: Image, layout: Layout, value: *const vk::ClearColorValue, count: u32, ranges: *const vk::ImageSubresourceRange) => place();
    vkCmdClearDepthStencilImage as vk::PFN_vkCmdClearDepthStencilImage:
        fn(buffer: Buffer, image: Image, layout: Layout, value: *const vk::ClearDepthStencilValue, count: u32, ranges: *const vk::ImageSubresourceRange) => place();
    vkCmdFillBuffer as vk::PFN_vkCmdFillBuffer:
        fn(buffer: Buffer, to: vk::Buffer, offset: Size, size: Size, data: u32) => place();
    vkCmdUpdateBuffer as vk::PFN_vkCmdUpdateBuffer:
        fn(buffer: Buffer, to: vk::Buffer, offset: Size, size: Size, data: *const c_void) => place();
    vkCmdCopyBuffer as vk::PFN_vkCmdCopyBuffer:
        fn(buffer: Buffer, from: vk::Buffer, to: vk::Buffer, count: u32, regions: *const vk::BufferCopy) => place();
    vkCmdCopyImage as vk::PFN_vkCmdCopyImage:
        fn(buffer: Buffer, from: Image, from_layout: Layout, to: Image, to_layout: Layout, count: u32, regions: *const vk::ImageCopy) => place();
    vkCmdCopyBufferToImage as vk::PFN_vkCmdCopyBufferToImage:
        fn(buffer: Buffer, from: vk::Buffer, to: Image, layout: Layout, count: u32, regions: *const vk::BufferImageCopy) => place();
    vkCmdCopyImageToBuffer as vk::PFN_vkCmdCopyImageToBuffer:
        fn(buffer: Buffer, from: Image, layout: Layout, to: vk::Buffer, count: u32, regions: *const vk::BufferImageCopy) => place();
    vkCmdBlitImage as vk::PFN_vkCmdBlitImage:
        fn(buffer: Buffer, from: Image, from_layout: Layout, to: Image, to_layout: Layout, count: u32, regions: *const vk::ImageBlit, filter: vk::Filter) => place();

    vkCmdCopyBuffer2 | vkCmdCopyBuffer2KHR | vkCmdCopyImage2 | vkCmdCopyImage2KHR
        | vkCmdCopyBufferToImage2 | vkCmdCopyBufferToImage2KHR | vkCmdCopyImageToBuffer2 | vkCmdCopyImageToBuffer2KHR
        | vkCmdBlitImage2 | vkCmdBlitImage2KHR as WithInfo:
        fn(buffer: Buffer, info: *const c_void) => place();
    vkCmdDispatch as vk::PFN_vkCmdDispatch: fn(buffer: Buffer, x: u32, y: u32, z: u32) => place();
    vkCmdDispatchIndirect as vk::PFN_vkCmdDispatchIndirect: fn(buffer: Buffer, source: vk::Buffer, offset: Size) => place();
    vkCmdDispatchBase | vkCmdDispatchBaseKHR as vk::PFN_vkCmdDispatchBase:
        fn(buffer: Buffer, base_x: u32, base_y: u32, base_z: u32, x: u32, y: u32, z: u32) => place();
}

#[inline]
fn place(call: BufferCall<impl Down<()>>) {
    call.placed(|_, _| ());
}
