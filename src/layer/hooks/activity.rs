//! Conditions, transform feedback, video coding, and other state that a pass must respect.

use std::ffi::c_void;

use ash::vk;

use crate::decode::Decoder;
use crate::layer::call::{BufferCall, Down};
use crate::model::dynamic_state::States;
use crate::registry::Field;
use crate::rules;
use crate::state::Position;
use crate::state::activity::{Activity, ConditionStart};

type Buffer = vk::CommandBuffer;
/// Newer than ash.
type TransformFeedback2 = unsafe extern "system" fn(Buffer, u32, u32, *const c_void);
type WithInfo = unsafe extern "system" fn(Buffer, *const c_void);

hooks! {
    vkCmdBeginConditionalRenderingEXT | vkCmdBeginConditionalRendering2EXT as WithInfo:
        fn(buffer: Buffer, info: *const c_void) => begin_condition();
    vkCmdEndConditionalRenderingEXT as vk::PFN_vkCmdEndConditionalRenderingEXT:
        fn(buffer: Buffer) => end_condition();
    vkCmdBeginTransformFeedbackEXT as vk::PFN_vkCmdBeginTransformFeedbackEXT:
        fn(buffer: Buffer, first: u32, count: u32, counters: *const vk::Buffer, offsets: *const vk::DeviceSize)
        => begin_transform_feedback();
    vkCmdEndTransformFeedbackEXT as vk::PFN_vkCmdEndTransformFeedbackEXT:
        fn(buffer: Buffer, first: u32, count: u32, counters: *const vk::Buffer, offsets: *const vk::DeviceSize)
        => change(|it| it.has_transform_feedback = false);
    vkCmdBeginTransformFeedback2EXT as TransformFeedback2:
        fn(buffer: Buffer, first: u32, count: u32, counters: *const c_void) => begin_transform_feedback();
    vkCmdEndTransformFeedback2EXT as TransformFeedback2:
        fn(buffer: Buffer, first: u32, count: u32, counters: *const c_void) => change(|it| it.has_transform_feedback = false);
    vkCmdBeginVideoCodingKHR as vk::PFN_vkCmdBeginVideoCodingKHR:
        fn(buffer: Buffer, info: *const vk::VideoBeginCodingInfoKHR) => change(|it| it.is_video_coding = true);
    vkCmdEndVideoCodingKHR as vk::PFN_vkCmdEndVideoCodingKHR:
        fn(buffer: Buffer, info: *const vk::VideoEndCodingInfoKHR) => change(|it| it.is_video_coding = false);
    vkCmdSetDeviceMask | vkCmdSetDeviceMaskKHR as vk::PFN_vkCmdSetDeviceMask:
        fn(buffer: Buffer, mask: u32) => set_device_mask(mask);
    vkCmdSetAttachmentFeedbackLoopEnableEXT as vk::PFN_vkCmdSetAttachmentFeedbackLoopEnableEXT:
        fn(buffer: Buffer, aspects: vk::ImageAspectFlags) => enable_feedback_loop(aspects);
}

fn change(call: BufferCall<impl Down<()>>, change: impl FnOnce(&mut Activity)) {
    call.placed(|_, recording| change(&mut recording.activity));
}

fn begin_condition(call: BufferCall<impl Down<()>>) {
    call.placed(|_, recording| {
        recording.activity.condition = match recording.pass.position {
            Position::Outside => Some(ConditionStart::OutsidePass),
            Position::Suspended | Position::Unknown => None,
            _ => Some(ConditionStart::ThisSubpass),
        };
    });
}

fn end_condition(call: BufferCall<impl Down<()>>) {
    call.record(
        |device, recording, findings| rules::queries::condition_ending(recording, device, findings),
        |_, recording, ()| recording.activity.condition = None,
    );
}

fn begin_transform_feedback(call: BufferCall<impl Down<()>>) {
    call.record(
        |device, recording, findings| {
            rules::queries::capture_beginning(recording, device, findings)
        },
        |_, recording, ()| recording.activity.has_transform_feedback = true,
    );
}

fn set_device_mask(call: BufferCall<impl Down<()>>, mask: u32) {
    call.record(
        |device, recording, findings| {
            rules::areas::device_mask_set(mask, recording, device, findings)
        },
        |_, _, ()| (),
    );
}

fn enable_feedback_loop(call: BufferCall<impl Down<()>>, aspects: vk::ImageAspectFlags) {
    call.record(
        |device, _, findings| {
            let d = &mut Decoder::new(device, findings);
            d.value(d.call(), Field::aspectMask, aspects);
            rules::feedback::loop_enabled(aspects, device, findings);
            device.ask_elsewhere_once(
                || aspects,
                findings,
                |device, findings| {
                    rules::feedback::loop_enabled(aspects, device, findings);
                },
            );
        },
        |_, recording, ()| {
            recording.draw.switches.get_or_insert_default().feedback_loops = Some(aspects);
            recording.draw.assigned.set(States::FEEDBACK_LOOP, 0, 0);
        },
    );
}
