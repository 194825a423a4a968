//! Layouts that speak of depth alone or of stencil alone must suit the attachment's format.

use crate::rules::prelude::*;

rules!(
    #[inline]
    DepthStencilReference,
    (&Reference, &Attachment),
    Rule {
        ids: V2("VkRenderPassCreateInfo2-attachment-06244"),
        summary: "A depth and stencil attachment is given a layout for depth, and none for stencil",
        help: "chain a VkAttachmentReferenceStencilLayout, or use a combined depth and stencil layout",
        check: |(reference, attachment), _, out| {
            let format = attachment.format_facts();
            let lacks_stencil =
                Layouts::DEPTH.has(reference.layout) && reference.stencil_layout.is_none();
            if lacks_stencil && format.has_depth() && format.has_stencil() {
                report(
                    "has stencil, but the layout speaks only of depth",
                    reference,
                    attachment,
                    out,
                );
            }
        },
    },
    Rule {
        ids: V2("VkRenderPassCreateInfo2-attachment-06245"),
        summary: "An attachment that has more than stencil is given a layout for stencil alone",
        help: "use a depth or combined layout; one for stencil goes in VkAttachmentReferenceStencilLayout",
        check: |(reference, attachment), _, out| {
            let format = attachment.format_facts();
            if Layouts::STENCIL.has(reference.layout) && (format.has_depth() || format.is_color()) {
                report(
                    "has more than stencil, but the layout speaks only of stencil",
                    reference,
                    attachment,
                    out,
                );
            }
        },
    },
    Rule {
        ids: V2("VkRenderPassCreateInfo2-attachment-06246"),
        summary: "An attachment that has only stencil is given a layout for depth",
        help: "use VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL or VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL",
        check: |(reference, attachment), _, out| {
            let format = attachment.format_facts();
            if Layouts::DEPTH.has(reference.layout) && format.has_stencil() && !format.has_depth() {
                report(
                    "has no depth, but the layout speaks only of depth",
                    reference,
                    attachment,
                    out,
                );
            }
        },
    },
);

fn report(finding: &str, reference: &Reference, attachment: &Attachment, out: &mut Out) {
    out.report(format!("attachment {} {finding}", attachment.index))
        .field(reference.layout_path(), reference.layout)
        .field(path!(attachment.path(), format), attachment.format);
}
