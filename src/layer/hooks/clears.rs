//! `vkCmdClearAttachments`.

use ash::vk;

use crate::decode::{Decoder, Place};
use crate::layer::call::{BufferCall, Down};
use crate::model::Path;
use crate::registry::Field as F;
use crate::rules;
use crate::state::Position;
use crate::state::touches::Slots;

hooks! {
    vkCmdClearAttachments as vk::PFN_vkCmdClearAttachments:
        fn(buffer: vk::CommandBuffer, count: u32, attachments: *const vk::ClearAttachment, rect_count: u32, rects: *const vk::ClearRect)
        => clear((count, attachments), (rect_count, rects));
}

unsafe fn clear(
    call: BufferCall<impl Down<()>>,
    (count, attachments): (u32, *const vk::ClearAttachment),
    (rect_count, rects): (u32, *const vk::ClearRect),
) {
    call.record(
        |device, recording, findings| {
            let (d, at) = (&mut Decoder::new(device, findings), Place::unchecked(Path::CALL));
            // SAFETY: Vulkan's contract.
            let (attachments, rects) = unsafe {
                (
                    d.array(at, (F::attachmentCount, count), (F::pAttachments, attachments)),
                    d.array(at, (F::rectCount, rect_count), (F::pRects, rects)),
                )
            };
            rules::flow::recorded_inline(recording, device, findings);
            rules::clears::recorded(attachments, rects, recording, device, findings);
            if device.wants.advice && findings.is_empty() {
                rules::advice::cleared(attachments, rects, recording, device, findings);
            }
            rules::follow::cleared(attachments, rects, recording, device, findings);
            recording.draw.touches.add_clears(attachments);
            (attachments, rects)
        },
        |_, recording, (attachments, rects)| {
            if recording.pass.position == Position::InInherited {
                // A secondary that knows its framebuffer has had its layers checked.
                let knows_layers = recording.pass.current().is_some_and(|it| it.layers().is_some());
                rects.iter().for_each(|rect| recording.clears.add(rect, knows_layers));
                if recording.pass.current().is_some_and(|it| it.views().is_empty()) {
                    attachments
                        .iter()
                        .for_each(|it| recording.clears.slots |= Slots::cleared_by(it));
                }
            }
        },
    );
}
