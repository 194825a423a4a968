//! One load, store, resolve or transition of an attachment, in either kind of pass.

use std::sync::Arc;

use ash::vk::{AttachmentStoreOp as Store, ImageAspectFlags as Aspect};

use super::book::{At, Books, History};
use super::course::{Ordered, Vantage};
use super::footprint::Footprint;
use super::piece::Piece;
use crate::model::sync::{ActorId, Operation, Step, Texels};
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
                books.operate(at, piece, it, steps, None);
            },
        );
    }

    #[inline(never)]
    fn render_singly(&mut self, it: Footprint, step: &Step, traffic: Option<&Traffic>) {
        for step in step.and_successor() {
            let planes = match traffic {
                Some(_) => &[Aspect::COLOR, Aspect::DEPTH, Aspect::STENCIL][..],
                None => &[step.aspects],
            };
            for &aspect in planes {
                let plane = traffic.and_then(|it| it.plane_of(step.part, aspect));
                let plane = plane.cloned().map(Arc::new);
                self.for_each_under(it, step.aspects & aspect, |books, at, piece| {
                    books.operate(at, piece, it, [step; 2], plane.as_ref());
                });
            }
        }
    }

    #[cold]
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
        it: Footprint,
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
        if let Some(access) = access_of(first, it, begin)
            && self.wants.hazards
            && !self.is_settled(piece, access.by, access.order, first.leaves.as_ref())
        {
            self.check(at, piece, access, vantage_of(first));
        }
        if let Some(access) = access_of(last, it, begin) {
            self.leave_trace(piece, access);
        }
        self.take_effect(at, piece, (first, begin), it, plane);
        if !std::ptr::eq(first, last) {
            self.take_effect(at, piece, (last, begin), it, plane);
        }
    }

    #[inline(always)]
    fn take_effect(
        &mut self,
        at: At,
        piece: &mut Piece,
        (step, begin): (&Step, ActorId),
        it: Footprint,
        plane: Option<&Arc<Plane>>,
    ) {
        let effect = step.effect.map(|own| own.on_part(it.is_filled || step.is_transition()));
        if let Some(effect) = effect {
            self.affect(at, piece, effect, begin.with(step.part), plane);
        }
        self.write_down(at, piece, begin.with(step.part), effect);
    }
}

/// A transition is of whole subresources, whatever the pass renders.
#[inline(always)]
fn access_of<'a>(step: &'a Step, it: Footprint<'a>, begin: ActorId) -> Option<Ordered<'a>> {
    let texels = if step.is_transition() { &Texels::ALL } else { &it.outline.texels };
    Some(Ordered { by: begin.with(step.part), order: step.order.as_ref()?, texels })
}

pub(super) fn vantage_of(step: &Step) -> Vantage {
    match step.leaves {
        Some(stay) => Vantage::Leaving(stay),
        None if step.is_transition() => Vantage::BeforePass,
        None => Vantage::Here,
    }
}
