//! The begin, the subpasses and the end of a pass object.

use ash::vk::{AttachmentDescriptionFlags as Flags, ImageAspectFlags as Aspect, ImageLayout};

use super::attachments::{Attached, Canvas};
use super::book::History;
use super::course::OpenPass;
use super::drawn::Drawn;
use super::footprint::Footprint;
use super::piece::Layout;
use super::timeline::{Position, Row};
use crate::model::outline::Outline;
use crate::model::sync::{
    Action, Actor, ActorId, Dependency, Operation, Part, PassId, Place, Plan, Site, Step, Within,
};
use crate::model::traffic::Traffic;
use crate::model::{Attachment, ImageView, Lookup, PassBegin, RenderPass, Shared, StencilLayouts};

const ALL_ASPECTS: Aspect =
    Aspect::from_raw(Aspect::COLOR.as_raw() | Aspect::DEPTH.as_raw() | Aspect::STENCIL.as_raw());

impl History {
    #[inline(always)]
    pub(super) fn open(&mut self, site: Site, within: Within) -> ActorId {
        self.sweep_actors(&mut []);
        let course = &mut self.books.course;
        course.now.count += 1;
        let (start, is_object) = (course.now.count, within != Within::DynamicPass);
        let place = Place::Attachment { index: 0, is_stencil: false };
        let action = Action::Pass(Operation::Begin, place);
        let begin = self.books.actors.add(Actor { site, action, within });
        course.pass = Some(OpenPass {
            begin,
            is_object,
            subpass: 0,
            start,
            subpass_start: start,
            is_resumed: false,
        });
        course.suspended = None;
        course.inner.clear();
        self.in_pass.clear();
        self.footprints.clear();
        self.drawn = Drawn::default();
        begin
    }

    #[inline(always)]
    pub(super) fn open_object(&mut self, site: Site, pass: &Shared<RenderPass>) -> ActorId {
        self.books.course.objects.begin(pass);
        self.open(site, Within::Subpass(PassId { handle: pass.handle, serial: pass.serial }, 0))
    }

    /// No transition can be recorded inside a pass, so its final layouts are set at its begin.
    #[inline]
    pub fn begin_pass(&mut self, site: Site, begin: &PassBegin, traffic: Option<&Traffic>) {
        let (Some(pass), Some(framebuffer)) = (begin.pass.get(), begin.framebuffer.get()) else {
            return self.lose_track();
        };
        let by = self.open_object(site, pass);
        let canvas = Canvas::new(&begin.regions, pass.all_views, framebuffer.layers);
        let may_overlap = framebuffer.is_imageless() || !framebuffer.overlaps.pairs().is_empty();
        for (attachment, view) in pass.attachments.iter().zip(begin.views()) {
            self.is_lost |= matches!(view, Lookup::Opaque(_));
            let is_alias = may_overlap && attachment.flags.contains(Flags::MAY_ALIAS);
            let (mut room, mut footprint) = (None, None);
            if let Some(it) = canvas.attach(view) {
                if is_alias || !it.has_all_layers() {
                    self.forget_unrendered(&canvas, it.view, is_alias);
                }
                footprint = self.footprint(it, &mut room).filter(|_| !is_alias);
            }
            if let Some(it) = footprint {
                self.pass_layouts(it, attachment, by);
            }
            if self.books.wants.contents() {
                self.footprints.push(footprint);
            }
        }
        if self.books.wants.contents() && pass.plan().is_none() {
            self.forget_all_but_layouts(pass.attachments.len());
        }
        traffic.into_iter().for_each(|it| self.note_traffic(it));
        if self.books.wants.contents() {
            self.run_steps(begin, traffic, |it, subpass| &it.subpasses[subpass].opening);
        }
    }

    #[inline(always)]
    fn pass_layouts(&mut self, it: Footprint, attachment: &Attachment, begin: ActorId) {
        // Both aspects of a depth and stencil image take part, whichever the view has.
        let layouts = [attachment.initial_layout, attachment.final_layout];
        match &attachment.stencil_layouts {
            None => self.set_layouts(it, (attachment, ALL_ASPECTS), layouts, begin),
            Some(stencil) => {
                self.set_layouts_apart(it.target, it.outline, attachment, stencil, begin)
            }
        }
    }

    #[inline(never)]
    fn set_layouts_apart(
        &mut self,
        target: usize,
        outline: &Outline,
        attachment: &Attachment,
        stencil: &StencilLayouts,
        begin: ActorId,
    ) {
        let it = Footprint { target, outline, is_filled: false };
        for (aspects, layouts) in [
            (ALL_ASPECTS & !Aspect::STENCIL, [attachment.initial_layout, attachment.final_layout]),
            (Aspect::STENCIL, [stencil.initial, stencil.last]),
        ] {
            self.set_layouts(it, (attachment, aspects), layouts, begin);
        }
    }

    #[inline(always)]
    fn set_layouts(
        &mut self,
        it: Footprint,
        (attachment, aspects): (&Attachment, Aspect),
        [initial, last]: [ImageLayout; 2],
        begin: ActorId,
    ) {
        let (index, is_stencil) = (attachment.index, aspects == Aspect::STENCIL);
        let by =
            |operation| begin.with(Part::of(operation, Place::Attachment { index, is_stencil }));
        self.for_each_under(it, aspects, |books, at, piece| {
            if initial != ImageLayout::UNDEFINED {
                books.state_layout(at, piece, initial, by(Operation::Begin));
            }
            piece.layout = Layout::Left(last, by(Operation::FinalTransition));
        });
    }

    /// By the specification the layers that are not rendered stay as they are, but drivers differ.
    #[cold]
    fn forget_unrendered(&mut self, canvas: &Canvas, view: &Shared<ImageView>, is_alias: bool) {
        let it = Attached { view, canvas: *canvas };
        let (all, own) = (it.view.layers(), if is_alias { 0..0 } else { it.layers() });
        for layers in [all.start..own.start, own.end.max(all.start)..all.end] {
            it.spans_in(ALL_ASPECTS, layers, &mut |span| {
                self.for_each_piece(&it.view.image, span, |_, _, piece| piece.forget());
            });
        }
    }

    #[cold]
    fn forget_all_but_layouts(&mut self, attachment_count: usize) {
        let footprints = std::mem::take(&mut self.footprints);
        for it in (0..attachment_count).filter_map(|it| footprints.get(it)) {
            self.for_each_under(it, ALL_ASPECTS, |_, _, piece| {
                let layout = piece.layout;
                piece.forget();
                piece.layout = layout;
            });
        }
        self.footprints = footprints;
    }

    #[inline(never)]
    fn run_steps(
        &mut self,
        begin: &PassBegin,
        traffic: Option<&Traffic>,
        steps: fn(&Plan, usize) -> &Vec<Step>,
    ) {
        let (Some(open), Some(plan)) =
            (self.books.course.pass, begin.pass.get().and_then(|it| it.plan()))
        else {
            return;
        };
        let steps = steps(plan, open.subpass as usize);
        if steps.is_empty() {
            return;
        }
        let footprints = std::mem::take(&mut self.footprints);
        for step in steps {
            if let Some(it) = footprints.get(step.attachment as usize) {
                self.render(it, step, traffic);
            }
        }
        self.footprints = footprints;
    }

    #[inline]
    pub fn next_subpass(&mut self, begin: &PassBegin, subpass: u32, traffic: Option<&Traffic>) {
        if !self.books.wants.contents() {
            return self.step_to(subpass);
        }
        self.run_steps(begin, traffic, |it, subpass| &it.subpasses[subpass].closing);
        self.step_to(subpass);
        self.run_steps(begin, traffic, |it, subpass| &it.subpasses[subpass].opening);
    }

    pub(super) fn step_to(&mut self, subpass: u32) {
        self.close_subpass();
        let course = &mut self.books.course;
        course.now.count += 1;
        if let Some(pass) = &mut course.pass {
            (pass.subpass, pass.subpass_start) = (subpass, course.now.count);
            let begin = *self.books.actors.row(pass.begin);
            let within =
                begin.subpass().map_or(begin.within, |(id, _)| Within::Subpass(id, subpass));
            pass.begin = self.books.actors.add(Actor { within, ..begin });
        }
        self.drawn = Drawn::default();
    }

    /// What the barriers within the subpass have done for its accesses can be chained to.
    #[inline]
    fn close_subpass(&mut self) {
        let course = &mut self.books.course;
        if course.inner.rows().is_empty() {
            return;
        }
        for &position in &self.in_pass {
            let traces = self.targets.at(position).pieces.iter_mut().flat_map(|it| &mut it.traces);
            for trace in traces {
                if trace.anchor.position.count >= course.subpass_start() {
                    trace.anchor.standing = course.inner.standing(&trace.anchor);
                } else if let Some(relay) = course.relay_through_inner(trace) {
                    trace.relays.push(relay);
                }
            }
        }
        course.chain_through_inner();
        course.inner.clear();
    }

    #[inline]
    pub fn end_pass(&mut self, begin: &PassBegin, traffic: Option<&Traffic>) {
        if self.books.wants.contents() {
            // The final transitions happen even if it is ended too soon.
            let reached = self.books.course.pass.map_or(0, |it| it.subpass);
            let count = self.books.course.plan().map_or(0, |it| it.subpasses.len() as u32);
            (reached + 1..count).for_each(|it| self.next_subpass(begin, it, traffic));
            self.run_steps(begin, traffic, |it, subpass| &it.subpasses[subpass].closing);
            self.close_subpass();
            self.run_steps(begin, traffic, |it, _| &it.final_transitions);
            self.leave_pass();
        }
        self.books.course.pass = None;
    }

    /// Turns the pass's dependencies into rows, and its accesses into ordinary ones.
    fn leave_pass(&mut self) {
        let course = &mut self.books.course;
        let Some(open) = course.pass.filter(|_| self.books.wants.hazards) else { return };
        let Some(plan) = course.objects.latest().and_then(|it| it.plan()) else {
            return self.order_everything();
        };
        let position = Position { count: open.start - 1, ..course.now };
        let row = |it: &Dependency| Row { position, dependency: *it, flushes: false };
        self.rows.extend(plan.chains_through.iter().map(row));
        self.rows.append(&mut course.lengthened);
        course.timeline.add(&self.rows);
        self.rows.clear();
        for &target in &self.in_pass {
            for trace in self.targets.at(target).pieces.iter_mut().flat_map(|it| &mut it.traces) {
                let Some(home) =
                    trace.subpass.take().filter(|_| trace.anchor.position.count >= open.start)
                else {
                    continue;
                };
                if !trace.by.is_final_transition() {
                    let before = trace.anchor.standing;
                    trace.anchor.standing = before.beyond_subpass();
                    for chain in plan.chains_out.iter().filter(|it| it.source == Some(home)) {
                        trace.anchor.standing.gain(&before, &chain.dependency);
                    }
                }
            }
        }
    }
}
