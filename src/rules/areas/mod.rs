//! How much a pass renders: its area, whole and for each device, and its layers.

mod device_group;
mod render_area;

use render_area::{Counts, DeviceInFramebuffer, DeviceInViews, InFramebuffer, InViews, RenderArea};

use super::prelude::*;

pub struct Areas;

impl Subject for Areas {
    const TITLE: &str = "Render areas and device groups";
    const SETS: &[Rules] = &[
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
        findings: &mut Findings,
    ) {
        let regions = &begin.regions;
        device_group::check(regions, recording, device, findings);
        // Under a transform, the area is given before the rotation, and has a rule of its own.
        let framebuffer = begin.framebuffer.get().filter(|_| begin.transform.is_none());
        if regions.has_one_area() {
            let area = (path!(pRenderPassBegin.renderArea), regions.render_area);
            RenderArea::check(area, device, findings);
            if let Some(framebuffer) = framebuffer {
                InFramebuffer::check((area, framebuffer), device, findings);
            }
        } else if let Some(framebuffer) = framebuffer {
            for (index, area) in regions.device_areas().iter().enumerate() {
                let area = (regions.device_area_path(index), *area);
                DeviceInFramebuffer::check((area, framebuffer), device, findings);
            }
        }
    }

    #[inline]
    fn rendering_described(rendering: &Rendering, device: &DeviceState, findings: &mut Findings) {
        let regions = &rendering.regions;
        Counts::check(rendering, device, findings);
        if regions.has_one_area() {
            let area = (path!(pRenderingInfo.renderArea), regions.render_area);
            RenderArea::check(area, device, findings);
            InViews::check((area, rendering), device, findings);
        }
        for (index, area) in regions.device_areas().iter().enumerate() {
            let area = (regions.device_area_path(index), *area);
            DeviceInViews::check((area, rendering), device, findings);
        }
    }

    #[inline]
    fn rendering_beginning(
        rendering: &Rendering,
        recording: &Recording,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        device_group::check(&rendering.regions, recording, device, findings);
    }
}

pub fn device_mask_set(
    mask: u32,
    recording: &Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    device_group::NewMask::check((mask, recording), device, findings);
}
