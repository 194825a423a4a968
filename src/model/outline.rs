//! The subresources and texels that a pass renders through one view.

use std::ops::Range;

use ash::vk::{self, ImageAspectFlags as Aspect};

use super::subresources::{Grid, Span};
use super::texels::Texels;

#[derive(Clone, Copy)]
pub struct Outline {
    /// Those of the image.
    aspects: Aspect,
    /// That of its first aspect, and then that of stencil if it has two.
    spans: [Span; 2],
    /// The spans are all of the image.
    is_whole: bool,
    /// The slices of a volume are one subresource, but do not get in each other's way.
    pub texels: Texels,
}

impl Outline {
    /// `size` is that of the mip level. `None` if the image has none of these layers.
    pub fn of(grid: Grid, mip: u32, size: vk::Extent3D, layers: Range<u32>) -> Option<Self> {
        // One mip level of one aspect is always one span.
        let span_of = |aspects| {
            let mut found = None;
            grid.spans(aspects, mip..mip.saturating_add(1), layers.clone(), |it| found = Some(it));
            found
        };
        let spans = match grid.has_two_aspects() {
            true => [span_of(Aspect::DEPTH)?, span_of(Aspect::STENCIL)?],
            false => [span_of(grid.aspects())?; 2],
        };
        let is_whole = spans[0] == grid.first_aspect();
        let texels = if grid.is_solid() { slices(size, layers) } else { Texels::ALL };
        Some(Self { aspects: grid.aspects(), spans, is_whole, texels })
    }

    #[inline(always)]
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    /// Whether it is all of the image in `aspects` alone.
    #[inline(always)]
    pub fn is_whole_in(&self, aspects: Aspect) -> bool {
        self.is_whole && aspects.contains(self.aspects)
    }

    /// The spans of `aspects`, as few as can be.
    #[inline]
    pub fn spans_of(&self, aspects: Aspect) -> Option<(Span, Option<Span>)> {
        let [first, second] = self.spans;
        match aspects & self.aspects {
            it if it.is_empty() => None,
            Aspect::STENCIL => Some((second, None)),
            it if it != Aspect::DEPTH | Aspect::STENCIL => Some((first, None)),
            _ if first.end == second.start => Some((Span { end: second.end, ..first }, None)),
            _ => Some((first, Some(second))),
        }
    }
}

fn slices(size: vk::Extent3D, slices: Range<u32>) -> Texels {
    let start = vk::Offset3D { z: slices.start.cast_signed(), ..Default::default() };
    let end = Texels::far_corner(start, vk::Extent3D { depth: slices.len() as u32, ..size });
    Texels::between([start, end], size)
}
