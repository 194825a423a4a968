//! Whether an access is in order after the earlier ones to its subresources.

use super::book::{At, Books, MOST_BARRIERS_NAMED, READ_BY_SHADERS};
use super::conflict::{Hazard, Party, Problem, Route, Wait};
use super::course::{OpenPass, Ordered, Probe, Vantage};
use super::lists::push_with;
use super::piece::{Piece, Trace};
use super::questions::{Circumstances, Question};
use super::timeline::{Need, Position, Scopes, Standing};
use crate::model::Wants;
use crate::model::sync::{Action, ActorId, Kind, Order, Side, Texels};

impl Books {
    #[inline(always)]
    pub fn order(&mut self, wants: Wants, at: At, piece: &mut Piece, access: Ordered) {
        if wants.hazards {
            self.check_order(at, piece, access, Vantage::Here);
            self.leave_trace(piece, access);
        } else {
            self.note_rendering(piece, access.order.kind());
        }
    }

    #[inline(always)]
    pub fn check_order(&mut self, at: At, piece: &Piece, access: Ordered, from: Vantage) {
        if !self.is_settled(piece, access.by, access.order, from) {
            self.check_unsettled(at, piece, access, from);
        }
    }

    #[inline(never)]
    fn check_unsettled(&mut self, at: At, piece: &Piece, access: Ordered, from: Vantage) {
        let is_resumed = self.course.pass.as_ref().is_some_and(|it| it.is_resumed);
        let from = if is_resumed { Vantage::Resumed } else { from };
        self.probe(at, piece, &Probe::of(access, from));
    }

    /// Whether an access of the open pass can skip its check. Most can: they follow one write of
    /// all of the piece in their own subpass, and need no chain of dependencies to be in order.
    #[inline(always)]
    pub fn is_settled(&self, piece: &Piece, by: ActorId, order: &Order, from: Vantage) -> bool {
        let ([last], Some(pass)) = (&piece.traces[..], &self.course.pass) else {
            return piece.traces.is_empty() && piece.is_overwritten;
        };
        let (home, start) = match from {
            Vantage::Leaving(stay) => (stay.last, pass.start),
            _ => (pass.subpass, pass.subpass_start),
        };
        let is_at_home = last.anchor.position.count >= start && last.subpass == Some(home);
        if !(is_at_home && last.is_write && last.texels == Texels::ALL) {
            return false;
        }
        let need =
            || if by.is_store() { Need::of(order).without_visibility() } else { Need::of(order) };
        let is_in_rasterization_order =
            [last.kind, order.kind()].iter().all(|it| it.is_some_and(Kind::is_of_attachment));
        is_in_rasterization_order || need().is_met(&last.anchor.standing, true)
    }

    #[inline(always)]
    pub fn note_rendering(&self, piece: &mut Piece, kind: Option<Kind>) {
        if kind.is_some_and(|it| it.is_of_attachment() && it.is_write()) {
            piece.rendered_at = Some(self.course.now.count);
        }
    }

    #[inline(always)]
    pub fn leave_trace(&self, piece: &mut Piece, Ordered { by, order, texels }: Ordered) {
        let (pass, kind) = (self.course.pass.as_ref(), order.kind());
        let is_unwritten = |it: &OpenPass| !it.is_resumed && piece.rendered_at < Some(it.start);
        let is_idle = by.is_store() && pass.is_some_and(is_unwritten);
        let is_write = kind.is_none_or(Kind::is_write);
        self.note_rendering(piece, kind);
        piece.remember((is_write, texels), self.course.subpass_start(), || Trace {
            by,
            kind,
            is_write,
            is_read: false,
            is_idle,
            is_resumed: pass.is_some_and(|it| it.is_resumed),
            texels: *texels,
            anchor: self.course.anchor(Standing::of(order)),
            relays: Default::default(),
            subpass: pass.map(|it| it.subpass),
            batch: None,
        });
    }

    /// Checks `probe` against the piece's accesses, and leaves the rest to earlier work.
    #[inline]
    pub fn probe(&mut self, at: At, piece: &Piece, probe: &Probe) {
        if !probe.is_write && self.is_answered(piece, probe) {
            return;
        }
        let mut lenient = None;
        // After a read, a write needs no visibility. It may have followed one that left no trace.
        if self.unseen.has_possible_reads
            && probe.is_write
            && at.image.all_usage().intersects(READ_BY_SHADERS)
        {
            lenient = Some(Probe { need: probe.need.without_visibility(), ..*probe });
        }
        let probe = lenient.as_ref().unwrap_or(probe);
        if let Some(hazard) = self.hazard_in(piece, probe) {
            self.report(at, piece.span.start, Problem::Hazard(hazard));
        }
        if !piece.is_overwritten {
            self.leave_open(at, piece, probe);
        }
    }

    /// Whether an earlier read like `probe` has been checked against the same writes.
    #[inline]
    fn is_answered(&self, piece: &Piece, probe: &Probe) -> bool {
        let course = &self.course;
        let answers = |read: &Trace| {
            let is_alike = read.kind == probe.kind
                && probe.kind.is_some_and(Kind::is_of_shader)
                && read.anchor.position.queue == course.now.queue;
            let of_attachment = |kind: Option<Kind>| kind.is_some_and(Kind::is_of_attachment);
            let has_fetched =
                read.by.is_load() || of_attachment(probe.kind) && of_attachment(read.kind);
            is_alike || (has_fetched && course.keeps_in_order(probe, read))
        };
        piece.traces.iter().rev().take_while(|it| !it.is_write).any(answers)
    }

    #[inline]
    pub fn hazard_in(&self, piece: &Piece, probe: &Probe) -> Option<Box<Hazard>> {
        let course = &self.course;
        let conflicts = |trace: &&Trace| {
            let is_moot = match (trace.is_write, probe.is_write) {
                (true, true) => {
                    // Two shaders may each write texels of their own.
                    let is_shader = |kind: Option<Kind>| kind.is_some_and(Kind::is_of_shader);
                    let are_apart = is_shader(trace.kind) && is_shader(probe.kind);
                    trace.is_read || probe.follows_read || are_apart
                }
                (is_earlier_write, is_write) => !is_earlier_write && !is_write,
            };
            let are_transitions = trace.is_write
                && trace.kind.or(probe.kind).is_none()
                && trace.anchor.position.queue == course.now.queue
                && self.actors.row(probe.by).action != Action::Present;
            !(is_moot
                || are_transitions
                || course.keeps_in_order(probe, trace)
                || course.is_in_order(probe, trace))
        };
        let met = || piece.traces.iter().filter(|it| it.texels.meets(&probe.texels));
        let latest = met().rfind(conflicts)?;
        // What puts a write in order mostly serves the reads that follow it too.
        let trace = met().filter(|it| it.is_write).rfind(conflicts).unwrap_or(latest);
        Some(self.hazard(piece, trace, probe))
    }

    #[inline(never)]
    fn leave_open(&mut self, at: At, piece: &Piece, probe: &Probe) {
        let course = &self.course;
        if piece.traces.iter().any(|it| it.is_write && it.texels.covers(&probe.texels)) {
            return;
        }
        let follows_read = probe.follows_read
            || piece.traces.iter().any(|it| !it.is_write && it.texels.meets(&probe.texels));
        let need = self.need_on_entry(piece, course.need_before_pass(probe));
        let is_resumed = (probe.from == Vantage::Resumed || course.pass.is_some())
            && course.pass.as_ref().or(course.suspended.as_ref()).is_none_or(|it| it.is_resumed);
        let from = if is_resumed { Vantage::Resumed } else { Vantage::Here };
        let circumstances = Circumstances {
            position: course.now.count,
            begin: course.pass.map(|it| it.begin),
            is_resumed,
            barrier: piece.barrier.map(|(_, by)| by),
        };
        let position = self.questions.probes.len();
        self.ask(at, piece, || Question::Order(position));
        push_with(&mut self.questions.probes, || {
            (Probe { need, from, follows_read, ..*probe }, circumstances)
        });
    }

    /// `need`, of the accesses of earlier work.
    pub fn need_on_entry(&self, piece: &Piece, need: Need) -> Need {
        let timeline = &self.course.timeline;
        let mut on_entry = need.before(timeline.dependencies());
        for relay in
            piece.relays.iter().filter(|it| need.is_met(&timeline.standing(&it.anchor), true))
        {
            on_entry.memory |= relay.need.memory;
        }
        on_entry
    }

    #[cold]
    fn hazard(&self, piece: &Piece, trace: &Trace, probe: &Probe) -> Box<Hazard> {
        let (course, position) = (&self.course, trace.anchor.position);
        let latest = course.barriers.iter().rev().take(MOST_BARRIERS_NAMED).rev();
        let between =
            latest.filter(|(count, _)| Position { count: *count, ..course.now }.takes_in(position));
        let own = piece.barrier.filter(|(at, _)| at.takes_in(position));
        let actor = |id| self.actors.get(id);
        Box::new(Hazard {
            earlier: Party { by: actor(trace.by), kind: trace.kind, is_write: trace.is_write },
            later: Party { by: actor(probe.by), kind: probe.kind, is_write: probe.is_write },
            is_store_idle: trace.is_idle,
            route: self.route(trace, probe),
            begin: course.pass.or(course.suspended).map(|it| actor(it.begin)),
            between: between.map(|(_, it)| *it).chain(own.map(|(_, it)| it)).map(actor).collect(),
        })
    }

    fn route(&self, trace: &Trace, probe: &Probe) -> Route {
        let course = &self.course;
        let position = trace.anchor.position;
        if let (Some(home), Some(pass)) = (course.home_of(trace), &course.pass) {
            if home == pass.subpass && probe.kind.is_some() && trace.kind.is_some() {
                return Route::SameSubpass;
            }
            let follows_home = |subpass: u32| {
                let chains =
                    course.plan().map_or(&[][..], |it| &it.subpasses[subpass as usize].chains);
                home == subpass || chains.iter().any(|it| it.source == Some(home))
            };
            let is_linked = follows_home(pass.subpass)
                || matches!(probe.from, Vantage::Leaving(stay) if follows_home(stay.last));
            return Route::Subpasses { is_linked };
        }
        let [earlier, later] = [trace.by, probe.by].map(|it| self.actors.row(it).action);
        let acquired_with = if let Action::Acquire(it) = earlier { Some(it) } else { None };
        let is_present = later == Action::Present;
        if position.queue == course.now.queue && acquired_with.is_none() && !is_present {
            return Route::SameQueue;
        }
        let takes_in = |(wait, scopes): &&(Wait, Scopes)| {
            let is_acquire =
                position.queue == course.now.queue && acquired_with == Some(wait.semaphore);
            let orders = |(at, first): &(Position, Side)| {
                at.takes_in(position) && first.chains_to(&trace.anchor.standing.ordered)
            };
            is_acquire || scopes.iter().any(orders)
        };
        let comes_after = |it: &&(Wait, Scopes)| it.1.iter().any(|(at, _)| at.takes_in(position));
        let would_do = |wait: &Wait| {
            probe.need.is_met(&Standing::after(Side::of_wait(wait.stages)), trace.is_write)
        };
        match (course.waits.iter().rfind(takes_in), course.waits.iter().rfind(comes_after)) {
            (Some((wait, _)), _) => Route::NarrowWait(*wait),
            (_, Some((wait, _))) if is_present || acquired_with.is_some() || would_do(wait) => {
                Route::NarrowSignal(*wait)
            }
            _ if acquired_with.is_some() && trace.batch.is_some() => Route::AwaitedElsewhere,
            _ => Route::Unlinked,
        }
    }
}
