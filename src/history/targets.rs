//! The targets that a history has touched, each cut into pieces.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::lists::grow_sparingly;
use super::piece::Piece;
use crate::model::subresources::Span;
use crate::model::traffic::Plane;
use crate::model::{Address, Image, Shared};

pub struct Target {
    pub image: Shared<Image>,
    /// In order, and together the whole image. They are never joined again, so that a recording
    /// which cuts them as the last one did allocates nothing.
    pub pieces: Vec<Piece>,
    /// The position at which the latest pass that touched it began.
    pub pass_start: Option<u64>,
    /// While advice is wanted: its latest use that stayed in tile memory, and whether any did not.
    pub on_tile: Option<Arc<Plane>>,
    pub needs_memory: bool,
}

impl Target {
    fn new(image: &Shared<Image>) -> Self {
        let pieces = image.grid.map(|it| Piece::new(it.whole())).into_iter().collect();
        Self { image: image.clone(), pieces, pass_start: None, on_tile: None, needs_memory: false }
    }

    /// The positions of the pieces that make up `span`.
    #[inline(always)]
    pub fn cut(&mut self, span: Span) -> Range<usize> {
        match &self.pieces[..] {
            [only] if only.span == span => 0..1,
            _ => self.cut_among_several(span),
        }
    }

    #[inline(never)]
    fn cut_among_several(&mut self, span: Span) -> Range<usize> {
        match &self.pieces[..] {
            // As depth and stencil often are.
            [first, _] if first.span == span => 0..1,
            [_, second] if second.span == span => 1..2,
            [first, second] if (first.span.start, second.span.end) == (span.start, span.end) => {
                0..2
            }
            _ => self.cut_at(span.start)..self.cut_at(span.end),
        }
    }

    fn cut_at(&mut self, number: u32) -> usize {
        let at = self.pieces.partition_point(|it| it.span.end <= number);
        let Some(piece) = self.pieces.get_mut(at).filter(|it| it.span.start < number) else {
            return at;
        };
        let mut rest = piece.clone();
        (piece.span.end, rest.span.start) = (number, number);
        grow_sparingly(&mut self.pieces);
        self.pieces.insert(at + 1, rest);
        at + 1
    }
}

#[derive(Default)]
pub struct Targets {
    positions: FxHashMap<Address, usize>,
    /// Only the first `positions.len()` count. The rest are kept for their memory.
    all: Vec<Target>,
    /// The position last looked up. An image is often touched again at once, and those that were
    /// first touched together, as the attachments of a pass are, come together again.
    latest: usize,
}

impl Targets {
    pub fn clear(&mut self) {
        self.all.truncate(self.positions.len());
        self.positions.clear();
    }

    #[inline(always)]
    pub fn live(&self) -> &[Target] {
        &self.all[..self.positions.len()]
    }

    pub fn live_mut(&mut self) -> &mut [Target] {
        &mut self.all[..self.positions.len()]
    }

    #[inline(always)]
    pub fn at(&mut self, position: usize) -> &mut Target {
        &mut self.all[position]
    }

    #[inline(always)]
    fn is_at(&self, position: usize, image: &Shared<Image>) -> bool {
        position < self.positions.len()
            && self.all.get(position).is_some_and(|it| Address::of(&it.image) == Address::of(image))
    }

    #[inline(always)]
    pub fn find(&mut self, image: &Shared<Image>) -> Option<usize> {
        if self.is_at(self.latest + 1, image) {
            self.latest += 1;
        } else if !self.is_at(self.latest, image) {
            self.latest = *self.positions.get(&Address::of(image))?;
        }
        Some(self.latest)
    }

    #[inline(always)]
    pub fn position(&mut self, image: &Shared<Image>) -> usize {
        if self.is_at(self.latest + 1, image) {
            self.latest += 1;
            return self.latest;
        }
        self.find_or_add(image)
    }

    #[inline(never)]
    fn find_or_add(&mut self, image: &Shared<Image>) -> usize {
        self.find(image).unwrap_or_else(|| self.add(image))
    }

    #[inline]
    pub fn add(&mut self, image: &Shared<Image>) -> usize {
        let position = self.positions.len();
        self.positions.insert(Address::of(image), position);
        match self.all.get_mut(position) {
            Some(spare) => {
                // A recording mostly touches what the last one did, in the same order.
                if Address::of(&spare.image) != Address::of(image) {
                    spare.image = image.clone();
                    let whole = image.grid.map(|it| it.whole());
                    if spare.pieces.last().map(|it| it.span.end) != whole.map(|it| it.end) {
                        spare.pieces.truncate(1);
                        spare.pieces.iter_mut().zip(whole).for_each(|(it, all)| it.span = all);
                    }
                }
                spare.pieces.iter_mut().for_each(Piece::reset);
                (spare.pass_start, spare.on_tile, spare.needs_memory) = (None, None, false);
            }
            None => self.all.push(Target::new(image)),
        }
        self.latest = position;
        position
    }

    /// Only for a history that is never cleared, and so has no spares.
    pub fn remove(&mut self, image: &Shared<Image>) -> Option<Target> {
        let position = self.positions.remove(&Address::of(image))?;
        let target = self.all.swap_remove(position);
        if let Some(moved) = self.all.get(position) {
            self.positions.insert(Address::of(&moved.image), position);
        }
        Some(target)
    }
}
