//! Checks that every sort of area shares: render areas, those for each device or view, and clears.

use super::prelude::*;

/// A rectangle, and the field that it is.
pub type Area = (Path, vk::Rect2D);

/// The device's largest framebuffer along `axis`, with the limit's name.
#[inline]
pub fn framebuffer_limit(axis: Axis, device: &DeviceState) -> (&'static str, u32) {
    match axis {
        Axis::X => ("maxFramebufferWidth", device.limits.max_framebuffer_width),
        Axis::Y => ("maxFramebufferHeight", device.limits.max_framebuffer_height),
    }
}

#[inline(always)]
pub fn starts_inside(axis: Axis, (at, area): Area, out: &mut Out) {
    if axis.start(area) < 0 {
        out.report("the area starts outside the framebuffer")
            .field(axis.start_path(at), axis.start(area));
    }
}

#[inline(always)]
pub fn not_empty(axis: Axis, (at, area): Area, out: &mut Out) {
    if axis.size(area.extent) == 0 {
        out.report(format!("the area has no {}", axis.size_name()))
            .field(axis.size_path(path!(at, extent)), 0);
    }
}

#[inline(always)]
pub fn within_limit(axis: Axis, (at, area): Area, device: &DeviceState, out: &mut Out) {
    let (name, limit) = framebuffer_limit(axis, device);
    if axis.end(area) > limit.into() {
        out.report(format!("the area ends at {}, past the largest framebuffer", axis.end(area)))
            .field(axis.size_path(path!(at, extent)), axis.size(area.extent))
            .field(axis.start_path(at), axis.start(area))
            .note(format!("{name} is {limit}"));
    }
}
