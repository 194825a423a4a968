//! A framebuffer has a view, or the promise of one, for each attachment.

use crate::rules::prelude::*;

const COUNT: Path = path!(pCreateInfo.attachmentCount);

rules!(
    #[inline]
    Arrays,
    &Framebuffer,
    Rule {
        ids: One("VkFramebufferCreateInfo-attachmentCount-00876"),
        summary: "A framebuffer has more or fewer attachments than its pass",
        help: "give one view for each of the pass's attachments, in the same order",
        check: |framebuffer, _, out| {
            let count = framebuffer.attachment_count;
            if let Some(pass) = framebuffer.pass.get().filter(|it| it.attachment_count != count) {
                let needed = pass.attachment_count;
                out.report(format!(
                    "the pass has {}, and the framebuffer {count}",
                    counted(needed, "attachment", "attachments")
                ))
                .field(COUNT, count)
                .field(path!(pCreateInfo.renderPass), pass);
            }
        },
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-flags-02778"),
        summary: "A framebuffer is given no array of views, or a view that does not exist",
        help: "give a live view for each attachment; after a resize, create the views first",
        check: |framebuffer, device, out| {
            if framebuffer.lacks_views {
                out.report(
                    "pAttachments is null or misaligned, but the framebuffer is not imageless",
                )
                .field(COUNT, framebuffer.attachment_count);
            }
            for (at, view) in absent_views(framebuffer) {
                if !device.is_foreign(view.handle()) {
                    out.report("this view is null, was destroyed, or was never created")
                        .field(at, view);
                }
            }
        },
    },
    Rule {
        ids: One("vkCreateFramebuffer-pCreateInfo-02777"),
        summary: "A framebuffer is given a view of another device",
        help: "use views that were created on this device",
        check: |framebuffer, device, out| {
            for (at, view) in absent_views(framebuffer) {
                if device.is_foreign(view.handle()) {
                    out.report("this view belongs to another device").field(at, view);
                }
            }
        },
    },
);

#[inline]
fn absent_views(framebuffer: &Framebuffer) -> impl Iterator<Item = (Path, &Lookup<ImageView>)> {
    let views = framebuffer.views.iter().enumerate();
    let absent = views.filter(|(_, view)| matches!(view, Lookup::Null | Lookup::Missing(_)));
    absent.map(|(index, view)| (Framebuffer::view_path(index), view))
}

rules!(
    Imageless,
    &Framebuffer,
    Rule {
        ids: One("VkFramebufferCreateInfo-flags-03189"),
        summary: "A framebuffer is imageless, without the feature",
        help: "enable the imagelessFramebuffer feature",
        check: |framebuffer, device, out| {
            if !device.has(Feature::imagelessFramebuffer) {
                out.report("an imageless framebuffer needs the imagelessFramebuffer feature")
                    .field(path!(pCreateInfo.flags), framebuffer.flags);
            }
        },
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-flags-03190"),
        summary: "An imageless framebuffer does not describe its images",
        help: "chain a VkFramebufferAttachmentsCreateInfo",
        check: |framebuffer, _, out| {
            if framebuffer.promised_count.is_none() && framebuffer.is_whole {
                out.report("the framebuffer is imageless, but does not describe its images")
                    .field(path!(pCreateInfo.flags), framebuffer.flags);
            }
        },
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-flags-03191"),
        summary: "An imageless framebuffer describes more or fewer images than it has attachments",
        help: "describe one image for each attachment",
        check: |framebuffer, _, out| {
            let counts = [0, framebuffer.attachment_count];
            if let Some(count) = framebuffer.promised_count.filter(|it| !counts.contains(it)) {
                let chained = path!(pCreateInfo.pNext(vk::FramebufferAttachmentsCreateInfo));
                out.report("the number of images is not the number of attachments")
                    .field(path!(chained, attachmentImageInfoCount), count)
                    .field(COUNT, framebuffer.attachment_count);
            }
        },
    },
);
