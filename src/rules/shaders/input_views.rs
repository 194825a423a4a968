//! The descriptor of an input attachment, against the view that the pass has there.

use super::attached::{AttachedView, Meeting};
use super::inputs::slots_behind;
use crate::rules::draws::each;
use crate::rules::feedback::{CONCURRENT, INPUT_FEEDBACK};
use crate::rules::prelude::*;

/// The first thing, other than aspects, in which two views are known to differ.
fn difference(given: &ImageView, attached: &ImageView) -> Option<&'static str> {
    if given.image.serial != attached.image.serial {
        (!given.residence.meets(&attached.residence)).then_some("image")
    } else if given.format != attached.format {
        Some("format")
    } else if given.base_mip != attached.base_mip {
        Some("mip level")
    } else {
        (given.base_layer != attached.base_layer).then_some("first layer")
    }
}

const VIEW_HELP: &str = "write the attachment's view to the descriptor, and write it again whenever the attachments are made anew";

rules!(
    Views,
    (Meeting, Option<u32>),
    Rule {
        ids: each("None-07469"),
        summary: "An input attachment's descriptor has another view than the framebuffer",
        help: VIEW_HELP,
        check: |(it, index), device, out| {
            if let Some(((_, subpass), index)) = it.pass.subpass().zip(index)
                && let Some(input) = subpass.of(Role::Input).get(index as usize)
                && let Some(view) = it.pass.views().get(input.attachment.0 as usize)
                && let Some(view) = view.get()
                && let Some(what) = difference(it.view, view)
            {
                let attachment = input.attachment.0;
                it.report(format!("has another {what} than input attachment {index}"), device, out)
                    .note(format!("that input is attachment {attachment} of the pass, {view}"))
                    .object(view);
            }
        },
    },
    Rule {
        ids: each("pDepthInputAttachmentIndex-09595"),
        summary: "An input attachment's descriptor has another view than the dynamic pass",
        help: VIEW_HELP,
        check: |(it, index), device, out| {
            let CurrentPass::Dynamic(rendering) = it.pass else { return };
            let mut unlike = None;
            for given in
                slots_behind(index, it.pass, it.mapping).filter_map(|it| rendering.used(it))
            {
                let attached = AttachedView::in_slot(it.pass, given.slot);
                let found = attached.and_then(|own| Some((own, difference(it.view, own.view)?)));
                let Some(found) = found else { return };
                unlike.get_or_insert(found);
            }
            if let Some((attached, what)) = unlike {
                let what = format!("has another {what} than {}, which it reads", attached.slot);
                attached.explain(it.report(what, device, out));
            }
        },
    },
    Rule {
        ids: each("dynamicRenderingLocalRead-11797"),
        summary: "A draw reads as an input what it writes, but the attachment is not marked for that",
        help: "give the attachment VK_RENDERING_ATTACHMENT_INPUT_ATTACHMENT_FEEDBACK_BIT_KHR",
        check: |(it, _), device, out| {
            if let CurrentPass::Dynamic(rendering) = it.pass
                && rendering.flags.contains(CONCURRENT)
                && device.has(Feature::dynamicRenderingLocalRead)
                && let Some(attached) = AttachedView::seen_through(it.pass, it.view)
                && it.touch.writes.has(attached.slot)
                && rendering
                    .given(attached.slot)
                    .is_some_and(|it| !it.flags.contains(INPUT_FEEDBACK))
            {
                let what = format!("reads {} as an input while the draw writes it", attached.slot);
                it.report(what, device, out).note(format!("the pass has {}", CONCURRENT.show()));
            }
        },
    },
);
