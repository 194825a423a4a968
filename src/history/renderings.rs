//! The begin and the end of a dynamic pass, and of its suspended parts.

use ash::vk::{
    AttachmentLoadOp as Load, AttachmentStoreOp as Store, ImageAspectFlags as Aspect, ImageLayout,
    RenderingFlags as Flags,
};

use super::attachments::Canvas;
use super::book::History;
use super::footprint::Footprint;
use crate::model::outline::Outline;
use crate::model::sync::{
    Access, ActorId, Effect, Kind, Operation, Order, Part, Place, Site, Step, Within,
};
use crate::model::traffic::Traffic;
use crate::model::{End, ImageView, Lookup, Rendering, ViewPlace};
use crate::registry::newer;

impl History {
    #[inline]
    pub fn begin_rendering(
        &mut self,
        site: Site,
        rendering: &Rendering,
        traffic: Option<&Traffic>,
    ) {
        let room = &mut None;
        // The part that began the pass has done all else, and no transition can come between.
        if rendering.flags.contains(Flags::RESUMING) {
            self.resume(site);
            self.footprints.clear();
            for it in &rendering.attachments {
                let footprint = self.rendered(rendering, &it.view, room);
                self.footprints.push(footprint);
            }
            return;
        }
        let begin = self.open(site, Within::DynamicPass);
        traffic.into_iter().for_each(|it| self.note_traffic(it));
        let by = |operation, place| begin.with(Part::of(operation, Place::Dynamic(place)));
        for it in &rendering.attachments {
            let (slot, aspect) = (it.slot, it.slot.aspect());
            let (footprint, own) =
                (self.rendered(rendering, &it.view, room), ViewPlace::Rendered(slot));
            if self.books.wants.contents() {
                self.footprints.push(footprint);
            }
            // With neither operation, only a draw would access it.
            let is_accessed = it.load_op != Load::NONE_KHR || it.store_op != Store::NONE;
            if let Some(view) = footprint.filter(|_| is_accessed) {
                self.state(view, aspect, it.layout, by(Operation::Begin, own));
                if self.books.wants.contents() {
                    self.operation(view, Operation::Load(it.load_op), own, traffic);
                }
            }
            if let Some(view) = self.rendered(rendering, &it.resolve_view, room) {
                let by = by(Operation::Begin, ViewPlace::Resolved(slot));
                self.state(view, aspect, it.resolve_layout, by);
            }
        }
        let rates = [
            (&rendering.density_map, ViewPlace::DensityMap, Kind::DENSITY_READ),
            (&rendering.shading_rate, ViewPlace::ShadingRate, Kind::RATE_READ),
        ];
        for (it, place, kind) in rates {
            if let Some(it) = it
                && let Some(view) = self.rendered(rendering, &it.view, room)
            {
                self.read_rates(view, it.layout, kind, by(Operation::ReadRates, place));
            }
        }
    }

    #[inline(always)]
    fn rendered<'a>(
        &mut self,
        rendering: &'a Rendering,
        view: &'a Lookup<ImageView>,
        room: &'a mut Option<Outline>,
    ) -> Option<Footprint<'a>> {
        let canvas = Canvas::new(&rendering.regions, rendering.view_mask, rendering.layer_count);
        self.footprint(canvas.attach(view)?, room)
    }

    #[cold]
    #[inline(never)]
    fn read_rates(&mut self, it: Footprint, layout: ImageLayout, kind: Kind, by: ActorId) {
        let read = Access::new(by, Some(Order::of(kind)), Some(Effect::Glance));
        let access = Access { stated: Some(layout), texels: it.outline.texels, ..read };
        self.for_each_under(it, Aspect::COLOR, |books, at, piece| {
            books.access(at, piece, &access);
            books.write_down(at, piece, by, access.effect);
        });
    }

    fn resume(&mut self, site: Site) {
        match self.books.course.suspended.take() {
            Some(pass) => self.books.course.pass = Some(pass),
            None => {
                self.open(site, Within::DynamicPass);
                self.books.course.pass.iter_mut().for_each(|it| it.is_resumed = true);
            }
        }
    }

    #[inline(always)]
    fn state(&mut self, it: Footprint, aspect: Aspect, layout: ImageLayout, by: ActorId) {
        self.for_each_under(it, aspect, |books, at, piece| {
            books.state_layout(at, piece, layout, by)
        });
    }

    #[inline(never)]
    fn operation(
        &mut self,
        it: Footprint,
        operation: Operation,
        place: ViewPlace,
        traffic: Option<&Traffic>,
    ) {
        let (ViewPlace::Rendered(slot) | ViewPlace::Resolved(slot)) = place else { return };
        let mut step = Step::of(0, slot.aspect(), operation);
        step.part = Part::of(operation, Place::Dynamic(place));
        self.render(it, &step, traffic);
    }

    /// For a load operation that has written, perhaps in earlier work.
    #[cold]
    #[inline(never)]
    fn note_rendered(&mut self, it: Footprint, aspect: Aspect) {
        self.for_each_under(it, aspect, |books, _, piece| {
            piece.rendered_at = Some(books.course.now.count);
        });
    }

    #[inline]
    pub fn end_rendering(&mut self, rendering: &Rendering, traffic: Option<&Traffic>) {
        if rendering.flags.contains(Flags::SUSPENDING) {
            self.books.course.suspended = self.books.course.pass.take();
            return;
        }
        if self.books.wants.contents() {
            self.resolve_and_store(rendering, traffic);
        }
        self.books.course.pass = None;
    }

    fn resolve_and_store(&mut self, rendering: &Rendering, traffic: Option<&Traffic>) {
        let (footprints, room) = (std::mem::take(&mut self.footprints), &mut None);
        for (position, it) in rendering.attachments.iter().enumerate() {
            let (view, own) = (footprints.get(position), ViewPlace::Rendered(it.slot));
            if let Some(resolved) = self.rendered(rendering, &it.resolve_view, room) {
                if let Some(source) =
                    view.filter(|_| it.resolve_mode != newer::RESOLVE_MODE_CUSTOM_BIT_EXT)
                {
                    self.operation(source, Operation::Resolve(End::Source), own, None);
                }
                let place = ViewPlace::Resolved(it.slot);
                self.operation(resolved, Operation::Resolve(End::Destination), place, None);
            }
            let Some(view) = view else { continue };
            if it.store_op == Store::NONE && matches!(it.load_op, Load::CLEAR | Load::DONT_CARE) {
                self.note_rendered(view, it.slot.aspect());
            }
            self.operation(view, Operation::Store(it.store_op), own, traffic);
        }
        self.footprints = footprints;
    }
}
