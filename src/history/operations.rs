//! One load, store, resolve or transition of an attachment, in either kind of pass.

use std::sync::Arc;

use ash::vk::{AttachmentStoreOp as Store, ImageAspectFlags as Aspect};

use super::book::History;
use super::course::{Ordered, Vantage};
use super::footprint::Footprint;
use crate::model::sync::{ActorId, Effect, Operation, Order, Step, Texels};
use crate::model::traffic::{Plane, Traffic};

impl History {
    /// `run` is one operation on an attachment, or two of which the second supersedes the first.
    #[inline(always)]
    pub(super) fn render(
        &mut self,
        it: &Footprint,
        run: &[Step],
        begin: ActorId,
        traffic: Option<&Traffic>,
    ) {
        match run {
            [first, ..] if traffic.is_none() && !it.outline.has_slices => {
                self.render_plane(it, first.aspects, run, begin, None);
            }
            _ => self.render_singly(it, run, begin, traffic),
        }
    }

    #[inline(never)]
    fn render_singly(
        &mut self,
        it: &Footprint,
        run: &[Step],
        begin: ActorId,
        traffic: Option<&Traffic>,
    ) {
        for step in run {
            let planes = match traffic {
                Some(_) => &[Aspect::COLOR, Aspect::DEPTH, Aspect::STENCIL][..],
                None => &[step.aspects],
            };
            for &aspect in planes {
                let plane = traffic.and_then(|it| it.plane_of(step.part, aspect));
                let (alone, plane) = (std::slice::from_ref(step), plane.cloned().map(Arc::new));
                self.render_plane(it, step.aspects & aspect, alone, begin, plane.as_ref());
            }
        }
    }

    #[inline(always)]
    fn render_plane(
        &mut self,
        it: &Footprint,
        aspects: Aspect,
        run: &[Step],
        begin: ActorId,
        plane: Option<&Arc<Plane>>,
    ) {
        let (Some(first), Some(last), wants) = (run.first(), run.last(), self.wants) else {
            return;
        };
        self.for_each_under(
            it,
            aspects,
            #[inline(always)]
            |books, at, piece| {
                // A store operation of NONE writes only what the pass has written.
                if first.operation == Operation::Store(Store::NONE)
                    && piece.rendered_at < books.course.pass.as_ref().map(|it| it.start)
                {
                    return;
                }
                // The order of the two was checked when their pass was created.
                if let Some(access) = access_of(first, it, begin).filter(|_| wants.hazards) {
                    books.check_order(at, piece, access, vantage_of(first));
                }
                match access_of(last, it, begin) {
                    Some(access) if wants.hazards => books.leave_trace(piece, access),
                    Some(access) => books.note_rendering(piece, access.order.kind()),
                    None => {}
                }
                for step in run {
                    let (by, effect) = (begin.with(step.part), effect_of(step, it));
                    if let Some(effect) = effect {
                        books.affect(at, piece, effect, by, plane);
                    }
                    books.write_down(at, piece, by, effect);
                }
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

/// A transition is of whole subresources, whatever the pass renders.
#[inline(always)]
fn access_of<'a>(step: &'a Step, it: &'a Footprint, begin: ActorId) -> Option<Ordered<'a>> {
    let order = step.order.as_ref()?;
    let texels = if order.kind().is_some() { &it.outline.texels } else { &Texels::ALL };
    Some(Ordered { by: begin.with(step.part), order, texels })
}

#[inline(always)]
fn effect_of(step: &Step, it: &Footprint) -> Option<Effect> {
    let is_whole = it.is_filled || matches!(step.order, Some(Order::Transition(_)));
    step.effect.map(|own| own.on_part(is_whole))
}

#[inline(always)]
pub(super) fn vantage_of(step: &Step) -> Vantage {
    match (&step.order, step.leaves) {
        (Some(Order::Transition(_)), Some(stay)) => Vantage::Leaving(stay),
        (Some(Order::Transition(_)), None) => Vantage::BeforePass,
        _ => Vantage::Here,
    }
}
