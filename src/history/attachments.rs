//! From the views of a pass to the pieces that it renders.

use std::ops::Range;

use ash::vk::{Extent2D, ImageAspectFlags as Aspect};

use super::book::{At, Books, History};
use super::cuts::cut;
use super::footprint::Footprint;
use super::piece::Piece;
use super::targets::Target;
use crate::model::outline::Outline;
use crate::model::subresources::Span;
use crate::model::traffic::encloses;
use crate::model::{ImageView, Lookup, Regions, Shared};

/// What all attachments of a pass have in common.
#[derive(Clone, Copy)]
pub struct Canvas<'a> {
    regions: &'a Regions,
    view_mask: u32,
    layers: u32,
}

impl<'a> Canvas<'a> {
    #[inline(always)]
    pub fn new(regions: &'a Regions, view_mask: u32, layers: u32) -> Self {
        Self { regions, view_mask, layers }
    }

    /// How many layers are rendered, from the first.
    #[inline(always)]
    pub fn leading_layers(self) -> u32 {
        if self.view_mask == 0 { self.layers } else { self.view_mask.trailing_ones() }
    }

    /// `extent` is that of the view.
    #[inline(always)]
    pub fn footprint(self, target: usize, outline: &Outline, extent: Extent2D) -> Footprint<'_> {
        let area = self.regions.effective_render_area();
        let is_filled =
            outline.texels.is_all() && area.is_some_and(|it| encloses(it, extent.into()));
        Footprint { target, outline, is_filled }
    }

    /// `None` unless the view's image is followed.
    #[inline(always)]
    pub fn attach(self, view: &'a Lookup<ImageView>) -> Option<Attached<'a>> {
        Some(Attached { view: view.get().filter(|it| it.outline.is_some())?, canvas: self })
    }
}

#[derive(Clone, Copy)]
pub struct Attached<'a> {
    pub view: &'a Shared<ImageView>,
    pub canvas: Canvas<'a>,
}

impl Attached<'_> {
    /// The layers that are certainly rendered. With gaps in a view mask, the first run.
    #[inline]
    pub fn layers(&self) -> Range<u32> {
        let (Canvas { view_mask, layers, .. }, view) = (self.canvas, self.view);
        let skipped = if view_mask == 0 { 0 } else { view_mask.trailing_zeros() };
        let count = if view_mask == 0 { layers } else { (view_mask >> skipped).trailing_ones() };
        let at = |offset: u32| view.base_layer.saturating_add(offset.min(view.layer_count));
        at(skipped)..at(skipped + count)
    }

    #[inline(always)]
    pub fn has_all_layers(&self) -> bool {
        self.view.layer_count <= self.canvas.leading_layers()
    }

    #[inline(never)]
    pub fn spans_in(&self, aspects: Aspect, layers: Range<u32>, visit: &mut dyn FnMut(Span)) {
        let mip = self.view.base_mip;
        if let Some(grid) = self.view.image.grid {
            grid.spans(aspects, mip..mip.saturating_add(1), layers, visit);
        }
    }
}

impl History {
    /// `None` if no subresource is rendered. `room` is for an outline that is not the view's own.
    #[inline(always)]
    pub(super) fn footprint<'a>(
        &mut self,
        it: Attached<'a>,
        room: &'a mut Option<Outline>,
    ) -> Option<Footprint<'a>> {
        let view = it.view;
        let outline = match it.has_all_layers() {
            true => view.outline.as_ref()?,
            false => room.insert(view.image.outline(view.base_mip, it.layers())?),
        };
        Some(it.canvas.footprint(self.touch(&view.image), outline, view.extent))
    }

    /// Calls `visit` for each piece of `aspects`.
    #[inline(always)]
    pub(super) fn for_each_under(
        &mut self,
        it: Footprint,
        aspects: Aspect,
        mut visit: impl FnMut(&mut Books, At, &mut Piece),
    ) {
        let Target { image, pieces: all, .. } = self.targets.at(it.target);
        let (mut pieces, mut second) = (&mut all[..], None);
        if !it.outline.is_whole_in(aspects) {
            let Some((span, rest)) = it.outline.spans_of(aspects) else { return };
            (pieces, second) = (cut(all, span), rest);
        }
        loop {
            for piece in pieces {
                visit(&mut self.books, At { image, target: it.target }, piece);
            }
            let Some(span) = second.take() else { return };
            pieces = cut(all, span);
        }
    }
}
