//! How much a pass renders: its area, whole and for each device, and its layers.

mod device_group;
mod render_area;

use render_area::{Counts, DeviceInFramebuffer, DeviceInViews, InFramebuffer, InViews, RenderArea};

use super::prelude::*;

pub struct Areas;

impl Subject for Areas {
    const TITLE: &str = "Render areas and device groups";
    const SETS: &[&[Rule]] = &[
        device_group::Group::RULES,
        device_group::DeviceArea::RULES,
        device_group::NewMask::RULES,
        RenderArea::RULES,
        InFramebuffer::RULES,
        DeviceInFramebuffer::RULES,
        InViews::RULES,
        DeviceInViews::RULES,
        Counts::RULES,
    ];

    #[inline]
    fn pass_beginning(
        begin: &PassBegin,
        recording: &Recording,
        device: &DeviceState,
        faults: &mut Faults,
    ) {
        let regions = &begin.regions;
        device_group::check(regions, recording, device, faults);
        // Under a transform, the area is given before the rotation, and has a rule of its own.
        let framebuffer = begin.framebuffer.get().filter(|_| begin.transform.is_none());
        if regions.has_one_area() {
            let area = (path!(pRenderPassBegin.renderArea), regions.render_area);
            RenderArea::check(area, device, faults);
            if let Some(framebuffer) = framebuffer {
                InFramebuffer::check((area, framebuffer), device, faults);
            }
        } else if let Some(framebuffer) = framebuffer {
            for (index, area) in regions.device_areas().iter().enumerate() {
                let area = (regions.device_area_path(index), *area);
                DeviceInFramebuffer::check((area, framebuffer), device, faults);
            }
        }
    }

    #[inline]
    fn rendering_described(rendering: &Rendering, device: &DeviceState, faults: &mut Faults) {
        let regions = &rendering.regions;
        Counts::check(rendering, device, faults);
        if regions.has_one_area() {
            let area = (path!(pRenderingInfo.renderArea), regions.render_area);
            RenderArea::check(area, device, faults);
            InViews::check((area, rendering), device, faults);
        }
        for (index, area) in regions.device_areas().iter().enumerate() {
            let area = (regions.device_area_path(index), *area);
            DeviceInViews::check((area, rendering), device, faults);
        }
    }

    #[inline]
    fn rendering_beginning(
        rendering: &Rendering,
        recording: &Recording,
        device: &DeviceState,
        faults: &mut Faults,
    ) {
        device_group::check(&rendering.regions, recording, device, faults);
    }
}

pub fn device_mask_set(
    mask: u32,
    recording: &Recording,
    device: &DeviceState,
    faults: &mut Faults,
) {
    device_group::NewMask::check((mask, recording), device, faults);
}
