//! Commands that do what a load operation or a resolve attachment would do for less.

use super::*;
use crate::model::traffic::{Berth, encloses};

/// A clear of all of a plane, before anything else in its pass.
#[derive(Clone, Copy)]
pub struct EarlyClear<'a> {
    /// Its place in `pAttachments`.
    index: usize,
    aspects: vk::ImageAspectFlags,
    plane: &'a Plane,
}

pub fn early_clears<'a>(
    attachments: &[vk::ClearAttachment],
    rects: &[vk::ClearRect],
    recording: &'a Recording,
    device: &DeviceState,
) -> Vec<EarlyClear<'a>> {
    // A clear may be conditional, which a load operation can't be.
    let is_certain = !device.has(Feature::conditionalRendering)
        && recording.pass.mapping.locations.is_none()
        && !device.has_unseen_commands();
    let latest =
        recording.latest_pass.as_ref().filter(|it| it.progress == Progress::Begun && is_certain);
    let (Some(traffic), Some(pass)) =
        (latest.and_then(|it| it.traffic.as_ref()), recording.pass.current())
    else {
        return Vec::new();
    };
    let is_whole = |it: &vk::ClearRect| {
        let has_layers = pass.view_mask() != 0 || Some(it.layer_count) == pass.layers();
        encloses(it.rect, traffic.area) && has_layers
    };
    if !rects.iter().any(is_whole) {
        return Vec::new();
    }
    let is_cleared_by = |plane: &Plane, given: &vk::ClearAttachment| {
        let is_color = plane.region.aspects == vk::ImageAspectFlags::COLOR;
        let (role, slot) =
            if is_color { (Role::Color, given.color_attachment) } else { (Role::DepthStencil, 0) };
        let is_named = match (plane.berth, pass.subpass()) {
            (Berth::Attachment(index), Some((pass, subpass))) => {
                let reference = subpass.of(role).get(slot as usize);
                reference.is_some_and(|it| it.attachment.0 == index)
                    && subpass.view_mask == pass.all_views
            }
            (Berth::Dynamic(ViewPlace::Rendered(place)), _) => {
                !is_color || place == Slot::Color(slot)
            }
            _ => false,
        };
        is_named && plane.may_clear && given.aspect_mask.contains(plane.region.aspects)
    };
    let clears = attachments.iter().enumerate().flat_map(|(index, given)| {
        let planes = traffic.planes.iter().filter(move |it| is_cleared_by(it, given));
        planes.map(move |plane| EarlyClear { index, aspects: given.aspect_mask, plane })
    });
    clears.collect()
}

const CLEAR_HELP: &str = "use VK_ATTACHMENT_LOAD_OP_CLEAR, and drop this clear";

fn report_clear<'a>(clear: EarlyClear, message: String, out: &'a mut Out) -> &'a mut Draft {
    let EarlyClear { index, aspects, plane } = clear;
    out.report(message).load_of(plane).field(path!(pAttachments[index].aspectMask), aspects)
}

rules!(
    EarlyClears,
    EarlyClear,
    Rule {
        ids: One("PASSLINT-load-then-clear"),
        severity: Performance,
        summary: "An attachment is loaded, and then cleared whole before any draw",
        help: CLEAR_HELP,
        check: |clear @ EarlyClear { plane, .. }, _, out| {
            if plane.is_loaded() {
                let message = format!("{plane} is loaded, and then cleared whole before any draw");
                report_clear(clear, message, out).saves(plane.bytes);
            }
        },
    },
    Rule {
        ids: One("PASSLINT-clear-could-be-load-op"),
        severity: Performance,
        summary: "vkCmdClearAttachments clears a whole attachment before any draw",
        help: CLEAR_HELP,
        check: |clear @ EarlyClear { plane, .. }, _, out| {
            if plane.starts_afresh() {
                let message = format!("{plane} is cleared whole by a command, before any draw");
                report_clear(clear, message, out).saves_of(Resource::TileWrites, plane.bytes);
            }
        },
    },
);

/// The first region of a `vkCmdResolveImage` of either generation.
#[derive(Clone, Copy)]
pub struct Resolve {
    pub source: vk::Image,
    pub region: vk::ImageResolve,
}

rules!(
    LateResolves,
    (Resolve, &Traffic),
    Rule {
        ids: One("PASSLINT-resolve-after-pass"),
        severity: Performance,
        summary: "vkCmdResolveImage resolves what the pass just before it stored",
        help: "make the destination a resolve attachment of the pass, and give the source VK_ATTACHMENT_STORE_OP_DONT_CARE unless more work reads it",
        check: |(Resolve { source, region }, traffic), _, out| {
            let (from, size) = (region.src_offset, region.extent);
            let area = vk::Rect2D {
                offset: vk::Offset2D { x: from.x, y: from.y },
                extent: vk::Extent2D { width: size.width, height: size.height },
            };
            let layers = region.src_subresource;
            let is_source = |it: &&Plane| {
                it.image().handle == source
                    && it.is_stored()
                    && layers.aspect_mask.contains(it.region.aspects)
                    && layers.base_array_layer == it.region.layers.start
            };
            // A resolve attachment gets the render area, in the same place.
            let is_alike = area == traffic.area && from == region.dst_offset;
            if let Some(plane) = traffic.planes.iter().find(is_source).filter(|_| is_alike) {
                out.report(format!(
                    "{plane} of {} is stored, and then resolved here",
                    plane.pass.phrase
                ))
                .store_of(plane)
                .pass_of(plane)
                .saves(plane.bytes.saturating_mul(2));
            }
        },
    },
);
