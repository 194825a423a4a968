//! The accesses of one copy, blit, resolve or clear.

use super::report;
use crate::model::sync::{Access, Action, Actor, Effect, Kind, Order, Site, Texels};
use crate::rules::actors::Occasion;
use crate::rules::prelude::*;

/// An image, and the layout that the command says it is in.
type Stated = (vk::Image, vk::ImageLayout);

pub struct Transfer<'a> {
    recording: &'a mut Recording,
    device: &'a DeviceState,
    site: Site,
}

impl Transfer<'_> {
    /// `list` names each access.
    #[inline]
    pub fn follow(
        list: impl FnOnce(&mut Transfer),
        recording: &mut Recording,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        // Inside a pass it is a finding, and does nothing that can be told.
        if recording.pass.is_outside() {
            let site = recording.sites.next(findings.command);
            list(&mut Transfer { recording, device, site });
            report(&mut recording.history, Occasion::Recording, device, findings);
        }
    }

    pub fn clear(&mut self, image: Stated, range: &vk::ImageSubresourceRange) {
        self.access(End::Destination, Kind::CLEAR, image, range, None);
    }

    pub fn extent(
        &mut self,
        end: End,
        kind: Kind,
        image: Stated,
        layers: vk::ImageSubresourceLayers,
        offset: vk::Offset3D,
        extent: vk::Extent3D,
    ) {
        self.corners(end, kind, image, layers, [offset, Texels::far_corner(offset, extent)]);
    }

    pub fn corners(
        &mut self,
        end: End,
        kind: Kind,
        image: Stated,
        layers: vk::ImageSubresourceLayers,
        corners: [vk::Offset3D; 2],
    ) {
        let range = vk::ImageSubresourceRange {
            aspect_mask: layers.aspect_mask,
            base_mip_level: layers.mip_level,
            level_count: 1,
            base_array_layer: layers.base_array_layer,
            layer_count: layers.layer_count,
        };
        self.access(end, kind, image, &range, Some(corners));
    }

    fn access(
        &mut self,
        end: End,
        kind: Kind,
        (handle, layout): Stated,
        range: &vk::ImageSubresourceRange,
        corners: Option<[vk::Offset3D; 2]>,
    ) {
        let Recording { caches, history, .. } = &mut *self.recording;
        caches.images.meet(&self.device.images, handle);
        let Some((image, grid)) = caches.images.peek(handle).and_then(|it| Some((it, it.grid?)))
        else {
            return;
        };
        let size = image.mip_extent(range.base_mip_level);
        let mut texels = corners.map_or(Texels::ALL, |it| Texels::between(it, size));
        let mut range = *range;
        // Where the slices of a volume are subresources, a transfer still names them by depth.
        if image.image_type == vk::ImageType::TYPE_3D && !grid.is_solid() {
            let slices = texels.take_slices();
            (range.base_array_layer, range.layer_count) = (slices.start, slices.len() as u32);
        }
        let effect = match end {
            End::Source => Effect::Read,
            End::Destination if texels.is_all() => Effect::Replace,
            End::Destination => Effect::Draw,
        };
        let by = history.admit(Actor::alone(self.site, Action::Transfer(end)));
        let access = Access {
            by,
            order: Some(Order::of(kind)),
            texels,
            stated: Some(layout),
            effect: Some(effect),
        };
        grid.spans_of(&range, |span| history.access(image, span, &access));
    }
}
