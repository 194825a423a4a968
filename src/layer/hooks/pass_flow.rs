//! The steps through a pass, and its end.

use ash::vk;

use crate::decode::Decoder;
use crate::decode::pass_begin::subpass_begin;
use crate::decode::pass_flow::{rendering_end, subpass_end};
use crate::layer::call::{BufferCall, Down};
use crate::model::PassEnd;
use crate::registry::{Field, newer};
use crate::rules;

/// The type of a command that is newer than ash, and takes one structure.
type WithInfo<T> = unsafe extern "system" fn(vk::CommandBuffer, *const T);

hooks! {
    vkCmdNextSubpass as vk::PFN_vkCmdNextSubpass:
        fn(buffer: vk::CommandBuffer, contents: vk::SubpassContents)
        => next_subpass(|d| d.value(d.call(), Field::contents, contents));
    vkCmdNextSubpass2 | vkCmdNextSubpass2KHR as vk::PFN_vkCmdNextSubpass2:
        fn(buffer: vk::CommandBuffer, begin: *const vk::SubpassBeginInfo, end: *const vk::SubpassEndInfo)
        => next_subpass(|d| {
            subpass_end(d, end);
            subpass_begin(d, begin)
        });
    vkCmdEndRenderPass as vk::PFN_vkCmdEndRenderPass:
        fn(buffer: vk::CommandBuffer) => end_pass(|_| PassEnd::default());
    vkCmdEndRenderPass2 | vkCmdEndRenderPass2KHR as vk::PFN_vkCmdEndRenderPass2:
        fn(buffer: vk::CommandBuffer, info: *const vk::SubpassEndInfo) => end_pass(|d| subpass_end(d, info));
    vkCmdEndRendering | vkCmdEndRenderingKHR as vk::PFN_vkCmdEndRendering:
        fn(buffer: vk::CommandBuffer) => end_pass(|_| PassEnd::default());
    vkCmdEndRendering2KHR | vkCmdEndRendering2EXT as WithInfo<newer::RenderingEndInfoKHR>:
        fn(buffer: vk::CommandBuffer, info: *const newer::RenderingEndInfoKHR) => end_pass(|d| rendering_end(d, info));
}

fn next_subpass(
    call: BufferCall<impl Down<()>>,
    decode: impl FnOnce(&mut Decoder) -> vk::SubpassContents,
) {
    call.record(
        |device, _, faults| decode(&mut Decoder::new(device, faults)),
        |_, recording, contents| recording.next_subpass(contents),
    );
}

fn end_pass<'p>(call: BufferCall<impl Down<()>>, decode: impl FnOnce(&mut Decoder) -> PassEnd<'p>) {
    call.record(
        |device, recording, faults| {
            let end = decode(&mut Decoder::new(device, faults));
            rules::pass_ending(&end, recording, device, faults);
            end
        },
        |_, recording, end| {
            recording.note_density_offsets(&end);
            recording.end_pass();
        },
    );
}
