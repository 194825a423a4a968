//! What draws and clears do to the attachments of the open pass.

use super::book::{At, Books, History};
use super::course::Ordered;
use super::drawn::{COLOR_SHIFT, Drawn, slot_of};
use super::footprint::Footprint;
use super::piece::Piece;
use super::slots::Attachments;
use crate::model::Slot;
use crate::model::sync::{Action, Actor, ActorId, Effect, Kind, Order, Part, Place, Site};
use crate::registry::set_bits;

impl History {
    /// `site` is asked for only if this does something that the subpass has not done yet.
    #[inline]
    pub fn draw(&mut self, drawn: Drawn, attachments: Attachments, site: impl FnOnce() -> Site) {
        let new = self.drawn.add(drawn);
        if self.books.wants.contents() && new != Drawn::default() {
            self.draw_anew(new, attachments, site());
        }
    }

    /// Whether a draw or clear of the open subpass may have read or written `slot`.
    pub fn may_have_touched(&self, slot: Slot) -> bool {
        let bit = match slot {
            Slot::Depth => 0,
            Slot::Stencil => 1,
            Slot::Color(index) => index.saturating_add(COLOR_SHIFT),
        };
        let touched = self.drawn.read | self.drawn.possibly_written;
        self.is_lost || touched.checked_shr(bit).is_none_or(|it| it & 1 != 0)
    }

    /// What the draws of `secondary` do to the pass that it continues.
    pub fn draw_as(&mut self, secondary: &Self, attachments: Attachments) {
        if let Some(site) = secondary.first_draw {
            self.draw(secondary.drawn, attachments, || site);
        }
    }

    #[inline(never)]
    fn draw_anew(&mut self, new: Drawn, attachments: Attachments, site: Site) {
        self.first_draw.get_or_insert(site);
        if self.books.course.pass.is_none() {
            return;
        }
        let first = Place::Attachment { index: 0, is_stencil: false };
        let draw = self.admit(Actor::alone(site, Action::Draw(first)));
        let colors = attachments.colors();
        let slots = set_bits(new.read | new.written | new.combined | new.possibly_written);
        let footprints = std::mem::take(&mut self.footprints);
        for bit in slots.take_while(|bit| *bit < colors + COLOR_SHIFT as usize) {
            let slot = slot_of(bit);
            let Some((position, place)) = attachments.in_slot(slot) else { continue };
            let Some(view) = footprints.get(position) else { continue };
            let by = draw.with(Part::draw(place));
            self.for_each_under(
                view,
                slot.aspect(),
                #[inline(always)]
                |books, at, piece| {
                    books.draw_on(at, piece, view, (&new, bit), by);
                },
            );
        }
        self.footprints = footprints;
    }
}

impl Books {
    /// `bit` is that of the attachment's slot.
    #[inline(always)]
    fn draw_on(
        &mut self,
        at: At,
        piece: &mut Piece,
        it: Footprint,
        (new, bit): (&Drawn, usize),
        by: ActorId,
    ) {
        let (has, texels) = (|mask: u64| mask >> bit & 1 != 0, &it.outline.texels);
        let [read, write] = match slot_of(bit) {
            Slot::Color(_) => [Order::of(Kind::COLOR_READ), Order::of(Kind::COLOR_WRITE)],
            _ => [Order::of(Kind::LATE_READ), Order::of(Kind::LATE_WRITE)],
        };
        // Where neither needs a check, the write stands for the read too.
        let is_settled = |it| self.is_settled(piece, by, it, None);
        let is_needless =
            || has(new.written) && texels.is_all() && is_settled(read) && is_settled(write);
        if has(new.read) && !is_needless() {
            self.order(at, piece, &Ordered { by, order: read, texels });
            self.write_down(at, piece, by, None);
        }
        if has(new.written) {
            self.order(at, piece, &Ordered { by, order: write, texels });
            self.write_down(at, piece, by, None);
        }
        if has(new.combined) {
            self.affect(at, piece, Effect::Combine, by, None);
            self.write_down(at, piece, by, Some(Effect::Combine));
        }
        if has(new.possibly_written) {
            let effect =
                if has(new.replaced) && it.is_filled { Effect::Replace } else { Effect::Draw };
            self.affect(at, piece, effect, by, None);
            self.write_down(at, piece, by, Some(effect));
        }
    }
}
