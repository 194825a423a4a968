//! A framebuffer's own size.

use crate::rules::prelude::*;
use crate::rules::rectangles::framebuffer_limit;

const EMPTY_HELP: &str =
    "make it at least 1; a minimized window has a size of zero, so wait until it is back";

rules!(
    Size,
    &Framebuffer,
    Rule {
        ids: One("VkFramebufferCreateInfo-width-00885"),
        summary: "A framebuffer has no width",
        help: EMPTY_HELP,
        check: |framebuffer, _, out| not_empty(Axis::X, framebuffer, out),
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-height-00887"),
        summary: "A framebuffer has no height",
        help: EMPTY_HELP,
        check: |framebuffer, _, out| not_empty(Axis::Y, framebuffer, out),
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-width-00886"),
        summary: "A framebuffer is wider than the device allows",
        help: "keep it within maxFramebufferWidth",
        check: |framebuffer, device, out| within_limit(Axis::X, framebuffer, device, out),
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-height-00888"),
        summary: "A framebuffer is taller than the device allows",
        help: "keep it within maxFramebufferHeight",
        check: |framebuffer, device, out| within_limit(Axis::Y, framebuffer, device, out),
    },
);

#[inline]
fn not_empty(axis: Axis, framebuffer: &Framebuffer, out: &mut Out) {
    if axis.size(framebuffer.extent) == 0 {
        out.report(format!("the framebuffer has no {}", axis.size_name()))
            .field(axis.size_path(path!(pCreateInfo)), 0);
    }
}

#[inline]
fn within_limit(axis: Axis, framebuffer: &Framebuffer, device: &DeviceState, out: &mut Out) {
    let (size, (name, limit)) = (axis.size(framebuffer.extent), framebuffer_limit(axis, device));
    if size > limit {
        out.report(format!("the framebuffer's {} is above the device's limit", axis.size_name()))
            .field(axis.size_path(path!(pCreateInfo)), size)
            .note(format!("{name} is {limit}"));
    }
}
