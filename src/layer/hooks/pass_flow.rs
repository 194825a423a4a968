//! The steps through a pass, and its end.

use ash::vk;

use crate::layer::call::{BufferCall, Down};

hooks! {
    vkCmdNextSubpass as vk::PFN_vkCmdNextSubpass:
        fn(buffer: vk::CommandBuffer, contents: vk::SubpassContents) => next_subpass(contents);
    vkCmdNextSubpass2 | vkCmdNextSubpass2KHR as vk::PFN_vkCmdNextSubpass2:
        fn(buffer: vk::CommandBuffer, begin: *const vk::SubpassBeginInfo, end: *const vk::SubpassEndInfo)
        => next_subpass2(begin);
    vkCmdEndRenderPass as vk::PFN_vkCmdEndRenderPass: fn(buffer: vk::CommandBuffer) => end();
    vkCmdEndRenderPass2 | vkCmdEndRenderPass2KHR as vk::PFN_vkCmdEndRenderPass2:
        fn(buffer: vk::CommandBuffer, info: *const vk::SubpassEndInfo) => end();
    vkCmdEndRendering | vkCmdEndRenderingKHR as vk::PFN_vkCmdEndRendering:
        fn(buffer: vk::CommandBuffer) => end();
}

fn next_subpass(call: BufferCall<impl Down<()>>, contents: vk::SubpassContents) {
    call.placed(|_, recording| recording.next_subpass(contents));
}

unsafe fn next_subpass2(call: BufferCall<impl Down<()>>, begin: *const vk::SubpassBeginInfo) {
    call.record(
        // SAFETY: Vulkan's contract.
        |device, _, faults| unsafe {
            crate::decode::pass_begin::subpass_begin(
                &mut crate::decode::Decoder::new(device, faults),
                begin,
            )
        },
        |_, recording, contents| recording.next_subpass(contents),
    );
}

fn end(call: BufferCall<impl Down<()>>) {
    call.placed(|_, recording| recording.end_pass());
}
