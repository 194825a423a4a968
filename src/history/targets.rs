//! The targets that a history has touched, each cut into pieces.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::piece::Piece;
use crate::lists::push_with;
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

    /// Keeps its memory for another image.
    fn pass_to(&mut self, image: &Shared<Image>) {
        self.image = image.clone();
        let whole = image.grid.map(|it| it.whole());
        if self.pieces.last().map(|it| it.span.end) != whole.map(|it| it.end) {
            self.pieces.truncate(1);
            self.pieces.iter_mut().zip(whole).for_each(|(it, all)| it.span = all);
        }
    }

    #[inline(always)]
    fn reset(&mut self) {
        self.pieces.iter_mut().for_each(Piece::reset);
        (self.pass_start, self.on_tile, self.needs_memory) = (None, None, false);
    }
}

/// A recording mostly touches what the last one did, in the same order. It then finds each target
/// in its place, with no search.
#[derive(Default)]
pub struct Targets {
    /// Only the first `live_count` have been touched. The rest are spares from the last recording.
    all: Vec<Target>,
    live_count: usize,
    positions: FxHashMap<Address, usize>,
    /// The position last looked up. An image is often touched again at once, and those that were
    /// first touched together, as the attachments of a pass are, come together again.
    latest: usize,
}

impl Targets {
    pub fn clear(&mut self) {
        for spare in self.all.drain(self.live_count..) {
            self.positions.remove(&Address::of(&spare.image));
        }
        self.live_count = 0;
    }

    #[inline(always)]
    pub fn live(&self) -> &[Target] {
        &self.all[..self.live_count]
    }

    pub fn live_mut(&mut self) -> &mut [Target] {
        &mut self.all[..self.live_count]
    }

    #[inline(always)]
    pub fn at(&mut self, position: usize) -> &mut Target {
        &mut self.all[position]
    }

    #[inline(always)]
    fn is_at(&self, position: usize, image: &Shared<Image>) -> bool {
        self.all.get(position).is_some_and(|it| Address::of(&it.image) == Address::of(image))
    }

    /// Its position, be it live or a spare.
    #[inline(always)]
    fn search(&self, image: &Shared<Image>) -> Option<usize> {
        let guesses = [self.latest + 1, self.latest];
        let guess = guesses.into_iter().find(|it| self.is_at(*it, image));
        guess.or_else(|| self.positions.get(&Address::of(image)).copied())
    }

    /// Only for a history that is never cleared, and so has no spares.
    #[inline(always)]
    pub fn find(&mut self, image: &Shared<Image>) -> Option<usize> {
        self.latest = self.search(image)?;
        Some(self.latest)
    }

    /// Adds the image if it has not been touched.
    #[inline(always)]
    pub fn position(&mut self, image: &Shared<Image>) -> usize {
        let next = self.latest + 1;
        self.latest = match next < self.live_count && self.is_at(next, image) {
            true => next,
            false => self.find_or_add(image),
        };
        self.latest
    }

    #[inline(never)]
    fn find_or_add(&mut self, image: &Shared<Image>) -> usize {
        let position = self.live_count;
        let known =
            Some(position).filter(|it| self.is_at(*it, image)).or_else(|| self.search(image));
        match known {
            Some(live) if live < position => return live,
            Some(spare) if spare == position => {}
            _ => self.make_next(image, known),
        }
        self.all[position].reset();
        self.live_count += 1;
        position
    }

    /// Puts the image right after the live targets. `spare` is where it is among the others.
    #[cold]
    #[inline(never)]
    fn make_next(&mut self, image: &Shared<Image>, spare: Option<usize>) {
        let position = self.live_count;
        match (spare, self.all.get_mut(position)) {
            (Some(spare), _) => {
                self.all.swap(position, spare);
                self.positions.insert(Address::of(&self.all[spare].image), spare);
            }
            (None, Some(other)) => {
                self.positions.remove(&Address::of(&other.image));
                other.pass_to(image);
            }
            (None, None) => push_with(&mut self.all, || Target::new(image)),
        }
        self.positions.insert(Address::of(image), position);
    }

    /// Only for a history that is never cleared, and so has no spares.
    pub fn remove(&mut self, image: &Shared<Image>) -> Option<Target> {
        let position = self.positions.remove(&Address::of(image))?;
        let target = self.all.swap_remove(position);
        self.live_count -= 1;
        if let Some(moved) = self.all.get(position) {
            self.positions.insert(Address::of(&moved.image), position);
        }
        Some(target)
    }
}
