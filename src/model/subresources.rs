//! An image's subresources, numbered so that those of a view or barrier make few ranges.

use std::ops::Range;

use ash::vk::{self, ImageAspectFlags as Aspect};

/// A range of subresource numbers that is not empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

/// Numbers run through the layers, then the mip levels, then the aspects.
#[derive(Clone, Copy)]
pub struct Grid {
    aspects: Aspect,
    mips: u32,
    layers: u32,
    /// A 3D image whose slices all have one layout.
    is_solid: bool,
}

const MOST_MIPS: u32 = 32;
const MOST_LAYERS: u32 = 1 << 20;

impl Grid {
    /// `None` for sizes that no image has.
    pub fn new(aspects: Aspect, mips: u32, layers: u32, is_solid: bool) -> Option<Self> {
        let is_sound = (1..=MOST_MIPS).contains(&mips) && (1..=MOST_LAYERS).contains(&layers);
        is_sound.then_some(Self { aspects, mips, layers, is_solid })
    }

    #[inline]
    pub fn is_solid(self) -> bool {
        self.is_solid
    }

    /// Calls `visit` for the spans of a range as the application writes it.
    #[inline(always)]
    pub fn spans_of(self, range: &vk::ImageSubresourceRange, visit: impl FnMut(Span)) {
        // The counts that mean "the rest" are as large as can be.
        let mips = range.base_mip_level..range.base_mip_level.saturating_add(range.level_count);
        let layers =
            range.base_array_layer..range.base_array_layer.saturating_add(range.layer_count);
        self.spans(range.aspect_mask, mips, layers, visit);
    }

    #[inline]
    pub fn has_two_aspects(self) -> bool {
        self.aspects == Aspect::DEPTH | Aspect::STENCIL
    }

    #[inline]
    pub fn aspects(self) -> Aspect {
        self.aspects
    }

    #[inline]
    fn per_aspect(self) -> u32 {
        self.mips * self.layers
    }

    pub fn first_aspect(self) -> Span {
        Span { start: 0, end: self.per_aspect() }
    }

    pub fn whole(self) -> Span {
        Span { start: 0, end: self.per_aspect() << u32::from(self.has_two_aspects()) }
    }

    /// Calls `visit` for the spans of these subresources. What the image lacks is left out.
    #[inline(always)]
    pub fn spans(
        self,
        aspects: Aspect,
        mips: Range<u32>,
        layers: Range<u32>,
        mut visit: impl FnMut(Span),
    ) {
        let planes = match self.has_two_aspects() {
            true => {
                u32::from(!aspects.contains(Aspect::DEPTH))
                    ..1 + u32::from(aspects.contains(Aspect::STENCIL))
            }
            false => 0..u32::from(aspects.intersects(self.aspects)),
        };
        let layers =
            if self.is_solid { 0..self.layers } else { layers.start..layers.end.min(self.layers) };
        let mips = mips.start..mips.end.min(self.mips);
        if planes.is_empty() || mips.is_empty() || layers.is_empty() {
            return;
        }
        let size = self.per_aspect();
        // Whole aspects join into one span, and so do whole mip levels.
        let (has_all_layers, has_all_mips) = (layers == (0..self.layers), mips == (0..self.mips));
        let (planes, mips, length) = match (has_all_layers, has_all_mips) {
            (true, true) => {
                (planes.start..planes.start + 1, 0..1, (planes.end - planes.start) * size)
            }
            (true, false) => {
                (planes, mips.start..mips.start + 1, (mips.end - mips.start) * self.layers)
            }
            (false, _) => (planes, mips, layers.end - layers.start),
        };
        for plane in planes {
            for mip in mips.clone() {
                let start = plane * size + mip * self.layers + layers.start;
                visit(Span { start, end: start + length });
            }
        }
    }

    /// The aspects that `span` reaches into, each with the first number that it has there.
    pub fn aspects_in(self, span: Span) -> impl Iterator<Item = (Aspect, u32)> {
        let size = self.per_aspect();
        let first = if self.has_two_aspects() { Aspect::DEPTH } else { self.aspects };
        let both = [
            (span.start < size).then_some((first, span.start)),
            (span.end > size).then_some((Aspect::STENCIL, span.start.max(size))),
        ];
        both.into_iter().flatten()
    }

    pub fn is_stencil(self, number: u32) -> bool {
        self.aspects == Aspect::STENCIL || number >= self.per_aspect()
    }

    /// Names the subresource `number`, as far as the image has others: " (stencil, layer 2)".
    pub fn describe(self, number: u32) -> String {
        let (size, within) = (self.per_aspect(), number % self.per_aspect());
        let parts = [
            self.has_two_aspects()
                .then(|| if number < size { "depth" } else { "stencil" }.to_owned()),
            (self.mips > 1).then(|| format!("mip level {}", within / self.layers)),
            (self.layers > 1).then(|| format!("layer {}", within % self.layers)),
        ];
        let parts: Vec<String> = parts.into_iter().flatten().collect();
        if parts.is_empty() { String::new() } else { format!(" ({})", parts.join(", ")) }
    }
}
