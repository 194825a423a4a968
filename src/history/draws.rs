//! What draws and clears do to the attachments of the open pass.

use ash::vk::ImageAspectFlags as Aspect;

use super::book::History;
use super::course::{Ordered, Vantage};
use super::drawn::{COLOR_SHIFT, Drawn, slot_of};
use super::footprint::Footprint;
use crate::model::sync::{Action, Actor, ActorId, Effect, Kind, Order, Part, Place, Site};
use crate::model::{PassBegin, Rendering, Role, Slot, ViewPlace};
use crate::registry::set_bits;

/// The attachments of the open pass.
#[derive(Clone, Copy)]
pub enum Attachments<'a> {
    Object(&'a PassBegin, u32),
    Dynamic(&'a Rendering),
    /// In a secondary, which leaves its draws to the primary that knows the views.
    Inherited,
}

impl Attachments<'_> {
    /// The position of its footprint, and its name.
    #[inline]
    fn in_slot(self, slot: Slot) -> Option<(usize, Place)> {
        match self {
            Self::Object(begin, subpass) => {
                let subpass =
                    begin.pass.get().filter(|it| it.plan().is_some())?.subpass(subpass)?;
                let reference = subpass.in_slot(slot)?;
                let (index, is_stencil) = (reference.attachment.0, slot == Slot::Stencil);
                Some((index as usize, Place::Attachment { index, is_stencil }))
            }
            Self::Dynamic(rendering) => {
                let position = rendering.attachments.iter().position(|it| it.slot == slot)?;
                Some((position, Place::Dynamic(ViewPlace::Rendered(slot))))
            }
            Self::Inherited => None,
        }
    }
}

impl History {
    /// `site` is asked for only if this does something that the subpass has not done yet.
    #[inline]
    pub fn draw(&mut self, drawn: Drawn, attachments: Attachments, site: impl FnOnce() -> Site) {
        let new = self.drawn.add(drawn);
        if self.wants.contents() && new != Drawn::default() {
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
        let colors = match attachments {
            Attachments::Object(begin, subpass) => begin
                .pass
                .get()
                .and_then(|it| it.subpass(subpass))
                .map_or(0, |it| it.of(Role::Color).len()),
            Attachments::Dynamic(rendering) => rendering.colors().len(),
            Attachments::Inherited => 0,
        };
        let slots = set_bits(new.read | new.written | new.combined | new.possibly_written);
        let footprints = std::mem::take(&mut self.footprints);
        for bit in slots.take_while(|bit| *bit < colors + COLOR_SHIFT as usize) {
            let (slot, has) = (slot_of(bit), |mask: u64| mask >> bit & 1 != 0);
            let Some((position, place)) = attachments.in_slot(slot) else { continue };
            let Some(Some(view)) = footprints.get(position) else { continue };
            let by = draw.with(Part::draw(place));
            let kinds = match slot.aspect() {
                Aspect::COLOR => [(new.read, Kind::COLOR_READ), (new.written, Kind::COLOR_WRITE)],
                _ => [(new.read, Kind::LATE_READ), (new.written, Kind::LATE_WRITE)],
            };
            let kinds = kinds.map(|(mask, kind)| has(mask).then_some(kind));
            let write = if has(new.replaced) { Effect::Replace } else { Effect::Draw };
            let effects = [(new.combined, Effect::Combine), (new.possibly_written, write)];
            let effects = effects.map(|(mask, effect)| has(mask).then_some(effect));
            self.draw_on(view, slot.aspect(), by, kinds, effects);
        }
        self.footprints = footprints;
    }

    #[inline(always)]
    fn draw_on(
        &mut self,
        it: &Footprint,
        aspect: Aspect,
        by: ActorId,
        [read, write]: [Option<Kind>; 2],
        effects: [Option<Effect>; 2],
    ) {
        let wants = self.wants;
        self.for_each_under(it, aspect, |books, at, piece| {
            // Where nothing needs a check, the write stands for the read too.
            let is_needless = |read: &Kind| {
                let is_settled = |it| books.is_settled(piece, by, &Order::Plain(it), Vantage::Here);
                !it.outline.has_slices && write.is_some_and(is_settled) && is_settled(*read)
            };
            for kind in [read.filter(|it| !is_needless(it)), write].into_iter().flatten() {
                let (order, texels) = (&Order::Plain(kind), &it.outline.texels);
                books.order(wants, at, piece, Ordered { by, order, texels });
                books.write_down(at, piece, by, None);
            }
            for effect in effects.into_iter().flatten() {
                let effect = effect.on_part(it.is_filled);
                books.affect(at, piece, effect, by, None);
                books.write_down(at, piece, by, Some(effect));
            }
        });
    }
}
