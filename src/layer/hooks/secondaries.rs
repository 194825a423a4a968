//! The execution of secondary command buffers.

use std::mem::take;

use ash::vk;

use crate::decode::{Decoder, Place};
use crate::fault::Faults;
use crate::layer::call::{BufferCall, Down};
use crate::layer::device::Device;
use crate::layer::pools::with_recording;
use crate::model::{Path, path};
use crate::registry::Field;
use crate::rules::suspension::Sequence;
use crate::rules::{self, Execution, Listed};
use crate::state::Recording;

hooks! {
    vkCmdExecuteCommands as vk::PFN_vkCmdExecuteCommands:
        fn(buffer: vk::CommandBuffer, count: u32, secondaries: *const vk::CommandBuffer) => execute(count, secondaries);
}

unsafe fn execute(
    call: BufferCall<impl Down<()>>,
    count: u32,
    secondaries: *const vk::CommandBuffer,
) {
    let buffer = call.command_buffer();
    call.record(
        |device, primary, faults| {
            let (count, array) =
                ((Field::commandBufferCount, count), (Field::pCommandBuffers, secondaries));
            // SAFETY: Vulkan's contract.
            let handles = unsafe {
                Decoder::new(device, faults).array(Place::unchecked(Path::CALL), count, array)
            };
            check(handles, device, primary, faults);
            handles
        },
        |_, primary, handles| {
            let own_handle = primary.buffer.handle;
            for handle in handles.iter().filter(|handle| **handle != own_handle) {
                if with_recording(*handle, |secondary| primary.execute(secondary)).is_none() {
                    primary.layouts.lose_track();
                    primary.suspension.is_unknown = true;
                }
            }
            // What was bound before is undefined after secondaries.
            primary.draw.forget_bindings();
            buffer.inspect(|buffer| buffer.bound.reset());
        },
    );
}

fn check(
    handles: &[vk::CommandBuffer],
    device: &Device,
    primary: &mut Recording,
    faults: &mut Faults,
) {
    let mut earlier = take(&mut primary.executed_layouts);
    let mut sequence = Sequence::after(primary);
    rules::secondaries_executed(primary, device, faults);
    for (index, handle) in
        (0..).zip(handles).filter(|(_, handle)| **handle != primary.buffer.handle)
    {
        let was_read = with_recording(*handle, |secondary| {
            rules::secondary_executed(Execution { primary, index, secondary }, device, faults);
            let listed = Listed { at: path!(pCommandBuffers[index]), recording: secondary };
            rules::layouts::executed(listed, &earlier, primary, device, faults);
            earlier.append_changes(&secondary.layouts);
            sequence.add(listed, device, faults);
        });
        if was_read.is_none() {
            earlier.lose_track();
            sequence.lose_track();
        }
    }
    sequence.finish(device, faults);
    earlier.clear();
    primary.executed_layouts = earlier;
}
