//! The way through a pass object: its subpasses, their steps, and its end.

use super::book::History;
use super::course::OpenPass;
use super::drawn::Drawn;
use super::timeline::{Position, Row};
use crate::model::sync::{
    Action, Actor, ActorId, Operation, PassId, Place, Plan, Site, Step, Within,
};
use crate::model::traffic::Traffic;
use crate::model::{PassBegin, RenderPass, Shared};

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

    #[inline(never)]
    pub(super) fn run_steps(&mut self, steps: &[Step], traffic: Option<&Traffic>) {
        let footprints = std::mem::take(&mut self.footprints);
        for step in steps {
            if let Some(it) = footprints.get(step.attachment as usize) {
                self.render(it, step, traffic);
            }
        }
        self.footprints = footprints;
    }

    /// The plan of the open pass and the subpass that it has reached, if its steps are followed.
    #[inline(always)]
    fn followed<'a>(&self, begin: &'a PassBegin) -> Option<(&'a Plan, usize)> {
        let open = self.books.course.pass.as_ref().filter(|_| self.books.wants.contents())?;
        Some((begin.pass.get()?.plan()?, open.subpass as usize))
    }

    #[inline]
    pub fn next_subpass(&mut self, begin: &PassBegin, subpass: u32, traffic: Option<&Traffic>) {
        let Some((plan, reached)) = self.followed(begin) else { return self.step_to(subpass) };
        self.run_steps(&plan.subpasses[reached].closing, traffic);
        self.step_to(subpass);
        self.run_steps(&plan.subpasses[subpass as usize].opening, traffic);
    }

    pub(super) fn step_to(&mut self, subpass: u32) {
        self.close_subpass();
        let course = &mut self.books.course;
        course.now.count += 1;
        if let Some(pass) = &mut course.pass {
            (pass.subpass, pass.subpass_start) = (subpass, course.now.count);
            pass.begin = self.books.actors.add_in_subpass(pass.begin, subpass);
        }
        self.drawn = Drawn::default();
    }

    /// What the barriers within the subpass have done for its accesses can be chained to.
    #[inline(always)]
    fn close_subpass(&mut self) {
        if !self.books.course.inner.rows().is_empty() {
            self.fold_inner_barriers();
        }
    }

    #[inline(never)]
    fn fold_inner_barriers(&mut self) {
        let course = &mut self.books.course;
        for &position in &self.in_pass {
            let traces = self.targets.at(position).pieces.iter_mut().flat_map(|it| &mut *it.traces);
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
        if let Some((plan, reached)) = self.followed(begin) {
            let last = plan.subpasses.len() - 1;
            // The final transitions happen even if it is ended too soon.
            (reached..last).for_each(|it| self.next_subpass(begin, it as u32 + 1, traffic));
            self.run_steps(&plan.subpasses[last].closing, traffic);
            self.close_subpass();
            self.run_steps(&plan.final_transitions, traffic);
        }
        if self.books.wants.hazards {
            self.leave_pass();
        }
        self.books.course.pass = None;
    }

    /// Turns the pass's dependencies into rows, and its accesses into ordinary ones.
    fn leave_pass(&mut self) {
        let course = &mut self.books.course;
        let Some(open) = course.pass else { return };
        let Some(plan) = course.objects.latest().and_then(|it| it.plan()) else {
            return self.order_everything();
        };
        let position = Position { count: open.start - 1, ..course.now };
        let through = plan.chains_through.iter();
        self.rows.extend(through.map(|it| Row { position, dependency: *it, flushes: false }));
        if !course.lengthened.is_empty() {
            self.rows.append(&mut course.lengthened);
        }
        course.timeline.add(&self.rows);
        self.rows.clear();
        for &target in &self.in_pass {
            for trace in self.targets.at(target).pieces.iter_mut().flat_map(|it| &mut *it.traces) {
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
