//! The steps through a pass, and its end.

use ash::vk;

use crate::decode::pass_begin::subpass_begin;
use crate::decode::pass_flow::{parameter, rendering_end, subpass_end};
use crate::decode::{Decoder, mapping};
use crate::elsewhere::subjects::Within;
use crate::layer::call::{BufferCall, Down};
use crate::model::{Mapping, PassEnd};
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
    vkCmdBeginCustomResolveEXT as WithInfo<newer::BeginCustomResolveInfoEXT>:
        fn(buffer: vk::CommandBuffer, info: *const newer::BeginCustomResolveInfoEXT) => begin_custom_resolve(info);
    vkCmdBeginPerTileExecutionQCOM as WithInfo<newer::PerTileBeginInfoQCOM>:
        fn(buffer: vk::CommandBuffer, info: *const newer::PerTileBeginInfoQCOM)
        => switch_per_tile(true, |d| _ = parameter(d, Field::pPerTileBeginInfo, info));
    vkCmdEndPerTileExecutionQCOM as WithInfo<newer::PerTileEndInfoQCOM>:
        fn(buffer: vk::CommandBuffer, info: *const newer::PerTileEndInfoQCOM)
        => switch_per_tile(false, |d| _ = parameter(d, Field::pPerTileEndInfo, info));
    vkCmdSetRenderingAttachmentLocations | vkCmdSetRenderingAttachmentLocationsKHR as vk::PFN_vkCmdSetRenderingAttachmentLocationsKHR:
        fn(buffer: vk::CommandBuffer, info: *const vk::RenderingAttachmentLocationInfoKHR)
        => set_mapping(|d| mapping::location_parameter(d, info));
    vkCmdSetRenderingInputAttachmentIndices | vkCmdSetRenderingInputAttachmentIndicesKHR as vk::PFN_vkCmdSetRenderingInputAttachmentIndicesKHR:
        fn(buffer: vk::CommandBuffer, info: *const vk::RenderingInputAttachmentIndexInfoKHR)
        => set_mapping(|d| mapping::input_parameter(d, info));
}

unsafe fn begin_custom_resolve(
    call: BufferCall<impl Down<()>>,
    info: *const newer::BeginCustomResolveInfoEXT,
) {
    call.record(
        |device, recording, findings| {
            if !info.is_null() {
                // SAFETY: Vulkan's contract.
                unsafe {
                    parameter(
                        &mut Decoder::new(device, findings),
                        Field::pBeginCustomResolveInfo,
                        info,
                    )
                };
            }
            rules::flow::custom_resolve_begun(recording, device, findings);
        },
        |_, recording, ()| recording.pass.is_custom_resolve = true,
    );
}

fn switch_per_tile(
    call: BufferCall<impl Down<()>>,
    is_on: bool,
    decode: impl FnOnce(&mut Decoder),
) {
    call.record(
        |device, recording, findings| {
            decode(&mut Decoder::new(device, findings));
            rules::flow::per_tile_switched(recording, device, findings);
        },
        |_, recording, ()| recording.activity.is_per_tile = is_on && !recording.pass.is_outside(),
    );
}

fn set_mapping(call: BufferCall<impl Down<()>>, decode: impl FnOnce(&mut Decoder) -> Mapping) {
    call.record(
        |device, recording, findings| {
            let given = decode(&mut Decoder::new(device, findings));
            rules::flow::in_own_dynamic_pass(recording, device, findings);
            rules::mappings::set(&given, recording, device, findings);
            device.ask_elsewhere_once(
                || (Within(recording), &given),
                findings,
                |device, findings| {
                    rules::mappings::set(&given, recording, device, findings);
                },
            );
            given
        },
        |_, recording, given| {
            let current = &mut recording.pass.mapping;
            current.locations = given.locations.or(current.locations.take());
            current.inputs = given.inputs.or(current.inputs.take());
        },
    );
}

fn next_subpass(
    call: BufferCall<impl Down<()>>,
    decode: impl FnOnce(&mut Decoder) -> vk::SubpassContents,
) {
    call.record(
        |device, recording, findings| {
            let contents = decode(&mut Decoder::new(device, findings));
            rules::flow::stepping(contents, recording, device, findings);
            device.ask_elsewhere_once(
                || contents,
                findings,
                |device, findings| {
                    rules::flow::stepping(contents, recording, device, findings);
                },
            );
            if device.wants.advice {
                rules::advice::subpass_ending(recording, device);
            }
            rules::follow::subpass_begun(recording, device, findings);
            contents
        },
        |_, recording, contents| recording.next_subpass(contents),
    );
}

fn end_pass<'p>(call: BufferCall<impl Down<()>>, decode: impl FnOnce(&mut Decoder) -> PassEnd<'p>) {
    call.record(
        |device, recording, findings| {
            let end = decode(&mut Decoder::new(device, findings));
            rules::pass_ending(&end, recording, device, findings);
            if device.wants.advice {
                rules::advice::pass_ending(recording, device, findings);
            }
            rules::follow::pass_ended(recording, device, findings);
            end
        },
        |_, recording, end| {
            recording.pass.note_density_offsets(&end);
            recording.end_pass();
        },
    );
}
