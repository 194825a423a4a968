//! One load, store, resolve or transition of an attachment, in either kind of pass.

use std::sync::Arc;

use ash::vk::{AttachmentStoreOp as Store, ImageAspectFlags as Aspect};

use super::book::History;
use super::course::Vantage;
use super::footprint::Footprint;
use crate::model::sync::{Access, ActorId, Operation, Order, Step, Texels};
use crate::model::traffic::{Plane, Traffic};

impl History {
    /// One operation on an attachment.
    #[inline(always)]
    pub(super) fn render(
        &mut self,
        it: &Footprint,
        step: &Step,
        by: ActorId,
        traffic: Option<&Traffic>,
    ) {
        let (texels, effect) = match step.order {
            Some(Order::Transition(_)) => (Texels::ALL, step.effect),
            _ => (it.texels, step.effect.map(|own| own.on_part(it.is_filled, &it.texels))),
        };
        let access = &Access { texels, ..Access::new(by, None, effect) };
        match traffic {
            None => self.render_plane(it, step.aspects, step, access, None),
            Some(traffic) => self.render_planes(it, step, access, traffic),
        }
    }

    #[inline(never)]
    fn render_planes(&mut self, it: &Footprint, step: &Step, access: &Access, traffic: &Traffic) {
        for aspect in [Aspect::COLOR, Aspect::DEPTH, Aspect::STENCIL] {
            let plane = traffic.plane_of(access.by.part, aspect).cloned().map(Arc::new);
            self.render_plane(it, step.aspects & aspect, step, access, plane.as_ref());
        }
    }

    #[inline(always)]
    fn render_plane(
        &mut self,
        it: &Footprint,
        aspects: Aspect,
        step: &Step,
        access: &Access,
        plane: Option<&Arc<Plane>>,
    ) {
        // A store operation of NONE writes only what the pass has written.
        let is_none = step.operation == Operation::Store(Store::NONE);
        let start = self.books.course.pass.as_ref().filter(|_| is_none).map(|it| it.start);
        let (wants, is_superseded) = (self.wants, step.is_superseded && it.texels == Texels::ALL);
        self.for_each_under(
            it,
            aspects,
            #[inline(always)]
            |books, at, piece| {
                if is_none && piece.rendered_at < start {
                    return;
                }
                if let Some(order) = &step.order {
                    if wants.hazards {
                        books.check_order(at, piece, access, order, vantage_of(step));
                    }
                    if wants.hazards && !is_superseded {
                        books.leave_trace(piece, access, order);
                    } else {
                        books.note_rendering(piece, order.kind());
                        piece.forget_accesses();
                    }
                }
                if let Some(effect) = access.effect {
                    books.affect(at, piece, effect, access.by, plane);
                }
                books.write_down(at, piece, access.by, access.effect);
            },
        );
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

#[inline(always)]
pub(super) fn vantage_of(step: &Step) -> Vantage {
    match (&step.order, step.leaves) {
        (Some(Order::Transition(_)), Some(stay)) => Vantage::Leaving(stay),
        (Some(Order::Transition(_)), None) => Vantage::BeforePass,
        _ => Vantage::Here,
    }
}
