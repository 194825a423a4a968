//! Query pools, queries and timestamps.

use ash::vk;

use super::{Callbacks, create_quietly, destroy};
use crate::decode;
use crate::finding::Findings;
use crate::layer::call::{BufferCall, Down};
use crate::layer::device::Device;
use crate::rules;
use crate::state::Recording;
use crate::state::activity::Query;

type Buffer = vk::CommandBuffer;

hooks! {
    vkCreateQueryPool as vk::PFN_vkCreateQueryPool:
        fn(device: vk::Device, info: *const vk::QueryPoolCreateInfo, allocator: Callbacks, created: *mut vk::QueryPool)
        -> vk::Result => create_quietly(|device| &device.query_pools, |device| decode::queries::pool(device, info), created);
    vkDestroyQueryPool as vk::PFN_vkDestroyQueryPool:
        fn(device: vk::Device, pool: vk::QueryPool, allocator: Callbacks) => destroy(|device| &device.query_pools, pool);
    vkCmdBeginQuery as vk::PFN_vkCmdBeginQuery:
        fn(buffer: Buffer, pool: vk::QueryPool, index: u32, flags: vk::QueryControlFlags)
        => begin(Query { pool, index, stream: 0 });
    vkCmdBeginQueryIndexedEXT as vk::PFN_vkCmdBeginQueryIndexedEXT:
        fn(buffer: Buffer, pool: vk::QueryPool, index: u32, flags: vk::QueryControlFlags, stream: u32)
        => begin(Query { pool, index, stream });
    vkCmdEndQuery as vk::PFN_vkCmdEndQuery:
        fn(buffer: Buffer, pool: vk::QueryPool, index: u32) => end(Query { pool, index, stream: 0 });
    vkCmdEndQueryIndexedEXT as vk::PFN_vkCmdEndQueryIndexedEXT:
        fn(buffer: Buffer, pool: vk::QueryPool, index: u32, stream: u32) => end(Query { pool, index, stream });
    vkCmdWriteTimestamp as vk::PFN_vkCmdWriteTimestamp:
        fn(buffer: Buffer, stage: vk::PipelineStageFlags, pool: vk::QueryPool, index: u32)
        => stamp(Query { pool, index, stream: 0 });
    vkCmdWriteTimestamp2 | vkCmdWriteTimestamp2KHR as vk::PFN_vkCmdWriteTimestamp2:
        fn(buffer: Buffer, stage: vk::PipelineStageFlags2, pool: vk::QueryPool, index: u32)
        => stamp(Query { pool, index, stream: 0 });
}

fn check(query: Query) -> impl FnOnce(&Device, &mut Recording, &mut Findings) {
    move |device, recording, findings| {
        if !recording.pass.is_outside() {
            recording.caches.query_pools.meet(&device.query_pools, query.pool);
            rules::queries::used(query, recording, device, findings);
        }
    }
}

fn begin(call: BufferCall<impl Down<()>>, query: Query) {
    call.record(check(query), |_, recording, ()| {
        if !recording.pass.is_outside() {
            recording.activity.begin_query(query);
        }
    });
}

fn end(call: BufferCall<impl Down<()>>, query: Query) {
    call.record(check(query), |_, recording, ()| recording.activity.end_query(query));
}

fn stamp(call: BufferCall<impl Down<()>>, query: Query) {
    call.record(check(query), |_, _, ()| ());
}
