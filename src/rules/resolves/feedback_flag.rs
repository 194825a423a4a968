//! The flag for input feedback, which shares its mask with those for a resolve's transfer function.

use super::flags_path;
use crate::rules::prelude::*;

rules!(
    OfAttachment,
    &RenderingAttachment,
    Rule {
        ids: One("VkRenderingAttachmentFlagsInfoKHR-flags-11755"),
        summary: "An attachment is marked for input feedback, but local read is off",
        help: "enable the dynamicRenderingLocalRead feature, or drop the flag",
        check: |attachment, device, out| {
            let feedback = newer::RENDERING_ATTACHMENT_INPUT_ATTACHMENT_FEEDBACK_BIT_KHR;
            if attachment.flags.contains(feedback)
                && !device.has(Feature::dynamicRenderingLocalRead)
            {
                let slot = attachment.slot;
                out.report(format!("input feedback on {slot} needs dynamicRenderingLocalRead"))
                    .field(flags_path(slot), attachment.flags);
            }
        },
    },
);
