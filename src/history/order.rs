//! Whether an access is in order after the earlier ones to its subresources.

use super::book::{At, Books, MOST_BARRIERS_NAMED, READ_BY_SHADERS};
use super::conflict::{Hazard, Party, Problem, Route, Wait};
use super::course::{OpenPass, Ordered, Probe, Vantage};
use super::piece::Piece;
use super::questions::{OpenProbe, Question};
use super::timeline::{Anchor, Position, Scopes};
use super::traces::Trace;
use crate::lists::push_with;
use crate::model::sync::{Action, ActorId, Kind, Need, Order, Side, Standing, Stay};

impl Books {
    /// Checks a command's access against the earlier ones, and keeps it for later ones.
    #[inline(never)]
    pub fn order(&mut self, at: At, piece: &mut Piece, access: &Ordered) {
        if self.wants.hazards && !self.is_settled(piece, access.by, access.order, None) {
            self.check(at, piece, *access, Vantage::Here);
        }
        self.leave_trace(piece, *access);
    }

    #[inline(always)]
    pub fn check(&mut self, at: At, piece: &Piece, access: Ordered, from: Vantage) {
        let is_resumed = self.course.pass.as_ref().is_some_and(|it| it.is_resumed);
        let from = if is_resumed { Vantage::Resumed } else { from };
        self.probe(at, piece, &Probe::of(access, from));
    }

    /// Whether an access can skip its check. Most of a pass's can: they follow one write of all of
    /// the piece in their own subpass, or the one that a transition `leaves`, and need no chain of
    /// dependencies to be in order.
    #[inline(always)]
    pub fn is_settled(
        &self,
        piece: &Piece,
        by: ActorId,
        order: &Order,
        leaves: Option<&Stay>,
    ) -> bool {
        let ([last], Some(pass)) = (&piece.traces[..], &self.course.pass) else {
            return piece.traces.is_empty() && piece.is_overwritten;
        };
        let Anchor { position, standing } = &last.anchor;
        let is_at_home = match leaves {
            Some(stay) => position.count >= pass.start && last.subpass == Some(stay.last),
            None => position.count >= pass.subpass_start,
        };
        let is_in_order = || {
            order.is_of_attachment() && last.kind.is_some_and(Kind::is_of_attachment)
                || order.need.is_met(standing, true)
                || by.is_store() && order.need.without_visibility().is_met(standing, true)
        };
        is_at_home && last.is_write && last.texels.is_all() && is_in_order()
    }

    #[inline(always)]
    pub fn leave_trace(&self, piece: &mut Piece, Ordered { by, order, texels }: Ordered) {
        let (course, rendered_at) = (&self.course, piece.rendered_at);
        if order.is_write && order.is_of_attachment() {
            piece.rendered_at = Some(course.now.count);
        }
        if !self.wants.hazards {
            return;
        }
        let is_unwritten = |it: &OpenPass| !it.is_resumed && rendered_at < Some(it.start);
        let pass = course.pass.as_ref();
        piece.remember(
            order.is_write && texels.is_all(),
            course.subpass_start(),
            #[inline(always)]
            |it| {
                (it.by, it.kind, it.is_write, it.is_read) = (by, order.kind, order.is_write, false);
                it.is_idle = by.is_store() && pass.is_some_and(is_unwritten);
                it.is_resumed = pass.is_some_and(|it| it.is_resumed);
                it.texels = *texels;
                it.anchor.position = course.now;
                it.anchor.standing = order.standing;
                (it.subpass, it.batch) = (pass.map(|it| it.subpass), None);
            },
        );
    }

    /// Checks `probe` against the piece's accesses, and leaves the rest to earlier work.
    #[inline(never)]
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
        if !piece.traces.is_empty()
            && let Some(hazard) = self.hazard_in(piece, probe)
        {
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

    #[inline(never)]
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
            // A present looks from a queue of its own.
            let are_transitions = trace.is_write
                && trace.kind.or(probe.kind).is_none()
                && trace.anchor.position.queue == course.now.queue;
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

    #[inline(always)]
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
        let position = self.questions.probes.len();
        self.ask(at, piece, || Question::Order(position));
        let course = &self.course;
        push_with(&mut self.questions.probes, || OpenProbe {
            by: probe.by,
            kind: probe.kind,
            is_write: probe.is_write,
            texels: probe.texels,
            need,
            follows_read,
            is_resumed,
            position: course.now.count,
            begin: course.pass.as_ref().map(|it| it.begin),
            barrier: piece.barrier.as_ref().map(|(_, by)| *by),
        });
    }

    /// `need`, of the accesses of earlier work.
    #[inline]
    pub fn need_on_entry(&self, piece: &Piece, need: Need) -> Need {
        let timeline = &self.course.timeline;
        let mut on_entry = timeline.need_before(need);
        for relay in
            piece.relays.iter().filter(|it| need.is_met(&timeline.standing(&it.anchor), true))
        {
            on_entry.memory |= relay.need.memory;
        }
        on_entry
    }

    #[cold]
    #[inline(never)]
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
        let [earlier, later] = [trace.by, probe.by].map(|it| *self.actors.action(it));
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
