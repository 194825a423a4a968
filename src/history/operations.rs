//! One load, store, resolve or transition of an attachment, in either kind of pass.

use std::sync::Arc;

use ash::vk::{AttachmentStoreOp as Store, ImageAspectFlags as Aspect};

use super::book::{At, Books, History};
use super::course::{Ordered, Vantage};
use super::footprint::Footprint;
use super::piece::Piece;
use crate::model::sync::{ActorId, Effect, Operation, Step, Texels};
use crate::model::traffic::{Plane, Traffic};

impl History {
    /// One step on an attachment, and the one that supersedes it.
    #[inline(always)]
    pub(super) fn render(&mut self, it: Footprint, step: &Step, traffic: Option<&Traffic>) {
        if traffic.is_some() || !it.outline.texels.is_all() {
            return self.render_singly(it, step, traffic);
        }
        let steps = [step, step.superseded_by.as_deref().unwrap_or(step)];
        self.for_each_under(
            it,
            step.aspects,
            #[inline(always)]
            |books, at, piece| {
                books.operate(at, piece, (&Texels::ALL, it.is_filled), steps, None);
            },
        );
    }

    #[inline(never)]
    fn render_singly(&mut self, it: Footprint, step: &Step, traffic: Option<&Traffic>) {
        for step in step.and_successor() {
            // A transition is of whole subresources, whatever the pass renders.
            let texels = if step.is_transition() { &Texels::ALL } else { &it.outline.texels };
            let planes = match traffic {
                Some(_) => &[Aspect::COLOR, Aspect::DEPTH, Aspect::STENCIL][..],
                None => &[step.aspects],
            };
            for &aspect in planes {
                let plane = traffic.and_then(|it| it.plane_of(step.part, aspect));
                let plane = plane.cloned().map(Arc::new);
                self.for_each_under(it, step.aspects & aspect, |books, at, piece| {
                    books.operate(at, piece, (texels, it.is_filled), [step; 2], plane.as_ref());
                });
            }
        }
    }

    #[cold]
    #[inline(never)]
    pub(super) fn note_traffic(&mut self, traffic: &Traffic) {
        for plane in traffic.planes.iter().filter(|it| it.image().grid.is_some()) {
            let position = self.targets.position(plane.image());
            let target = self.targets.at(position);
            match plane.starts_afresh() && plane.store == Some(Store::DONT_CARE) {
                true => target.on_tile = Some(Arc::new(plane.clone())),
                false => target.needs_memory = true,
            }
        }
    }
}

impl Books {
    /// `first` and `last` are one step, or two whose order was checked with their pass.
    #[inline(always)]
    fn operate(
        &mut self,
        at: At,
        piece: &mut Piece,
        (texels, is_filled): (&Texels, bool),
        [first, last]: [&Step; 2],
        plane: Option<&Arc<Plane>>,
    ) {
        let Some(pass) = &self.course.pass else { return };
        let begin = pass.begin;
        // A store operation of NONE writes only what the pass has written.
        if first.operation == Operation::Store(Store::NONE) && piece.rendered_at < Some(pass.start)
        {
            return;
        }
        if let Some(order) = first.order.as_deref()
            && !self.is_settled(piece, begin.with(first.part), order, first.leaves.as_ref())
            && self.wants.hazards
        {
            self.check(
                at,
                piece,
                Ordered { by: begin.with(first.part), order, texels },
                vantage_of(first),
            );
        }
        if let Some(order) = last.order.as_deref() {
            self.leave_trace(piece, Ordered { by: begin.with(last.part), order, texels });
        }
        if !std::ptr::eq(first, last) {
            self.take_effect(at, piece, (first, begin), is_filled, plane);
        }
        self.take_effect(at, piece, (last, begin), is_filled, plane);
    }

    #[inline(always)]
    fn take_effect(
        &mut self,
        at: At,
        piece: &mut Piece,
        (step, begin): (&Step, ActorId),
        is_filled: bool,
        plane: Option<&Arc<Plane>>,
    ) {
        let effect = if is_filled || step.is_transition() {
            step.effect
        } else {
            step.effect.map(Effect::on_part)
        };
        if let Some(effect) = effect {
            self.affect(at, piece, effect, begin.with(step.part), plane);
        }
        self.write_down(at, piece, begin.with(step.part), effect);
    }
}

pub(super) fn vantage_of(step: &Step) -> Vantage {
    match step.leaves {
        Some(stay) => Vantage::Leaving(stay),
        None if step.is_transition() => Vantage::BeforePass,
        None => Vantage::Here,
    }
}
