//! An attachment that is cleared is written by its first use, so that use can't be read-only.

use vk::ImageLayout as Layout;

use crate::rules::prelude::*;

const HELP: &str =
    "give the first use a layout that can be written, or load the attachment instead";

/// No aspect can be written in these.
const READ_ONLY: &[Layout] =
    &[Layout::SHADER_READ_ONLY_OPTIMAL, Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL];
const DEPTH_READ_ONLY: Layout = Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL;
const STENCIL_READ_ONLY: Layout = Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL;

type FirstReference<'a> = (&'a Reference, &'a Attachment);

rules!(
    #[inline]
    FirstUse,
    FirstReference,
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-pAttachments-00836",
            "VkRenderPassCreateInfo2-pAttachments-02522"
        ),
        summary: "An attachment is cleared, but its first use has a read-only layout",
        help: HELP,
        check: |first, _, out| cleared_in(READ_ONLY, first, out),
    },
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-pAttachments-01566",
            "VkRenderPassCreateInfo2-pAttachments-02522"
        ),
        summary: "Depth is cleared, but its first use has a layout in which depth is read-only",
        help: HELP,
        check: |first, _, out| cleared_in(&[DEPTH_READ_ONLY], first, out),
    },
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-pAttachments-02511",
            "VkRenderPassCreateInfo2-pAttachments-02523"
        ),
        summary: "Stencil is cleared, but its first use has a read-only layout",
        help: HELP,
        check: |first, _, out| stencil_cleared_in(READ_ONLY, first, out),
    },
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-pAttachments-01567",
            "VkRenderPassCreateInfo2-pAttachments-02523"
        ),
        summary: "Stencil is cleared, but its first use has a layout in which stencil is read-only",
        help: HELP,
        check: |first, _, out| stencil_cleared_in(&[STENCIL_READ_ONLY], first, out),
    },
    Rule {
        ids: Twins("VkSubpassDescription-loadOp-00846"),
        summary: "An attachment is cleared, but its first use is only as an input",
        help: "load the attachment instead, or write it in an earlier subpass",
        check: |(reference, attachment), _, out| {
            let clear = vk::AttachmentLoadOp::CLEAR;
            if reference.seat.role == Role::Input && attachment.effective_load_op() == Some(clear) {
                let index = attachment.index;
                out.report(format!("attachment {index} is cleared, but is first used as an input"))
                    .field(path!(attachment.path(), loadOp), clear)
                    .field(reference.index_path(), reference.attachment);
            }
        },
    },
);

#[inline(always)]
fn cleared_in(layouts: &[Layout], (reference, attachment): FirstReference, out: &mut Out) {
    let clear = vk::AttachmentLoadOp::CLEAR;
    if layouts.contains(&reference.layout) && attachment.effective_load_op() == Some(clear) {
        out.report(format!(
            "attachment {} is cleared, but its first use is read-only",
            attachment.index
        ))
        .field(path!(attachment.path(), loadOp), clear)
        .field(reference.layout_path(), reference.layout)
        .help(help(reference));
    }
}

#[inline(always)]
fn stencil_cleared_in(layouts: &[Layout], (reference, attachment): FirstReference, out: &mut Out) {
    let clear = vk::AttachmentLoadOp::CLEAR;
    if layouts.contains(&reference.layout_of_stencil())
        && attachment.effective_stencil_load_op() == Some(clear)
    {
        let (layout_path, layout) = reference.stencil_layout_field();
        out.report(format!(
            "attachment {}'s stencil is cleared, but its first use is read-only",
            attachment.index
        ))
        .field(path!(attachment.path(), stencilLoadOp), clear)
        .field(layout_path, layout)
        .help(help(reference));
    }
}

fn help(reference: &Reference) -> String {
    let writable = match reference.seat.role {
        Role::DepthStencil | Role::DepthStencilResolve => Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
        Role::Color | Role::Resolve => Layout::COLOR_ATTACHMENT_OPTIMAL,
        _ => return "load the attachment instead, or write it in an earlier subpass".to_owned(),
    };
    format!(
        "give subpass {} {}, or load the attachment instead",
        reference.seat.subpass,
        writable.show()
    )
}
