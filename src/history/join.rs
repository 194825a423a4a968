//! Joins a summary to what comes before it: a secondary to its primary, or a primary to its queue.

use super::actors::Renumbering;
use super::book::{Books, History, MOST_BARRIERS_NAMED};
use super::conflict::Problem;
use super::course::{Course, OpenPass};
use super::piece::{Layout, Piece, Relay};
use super::questions::{Entry, OpenProbe, Question};
use super::timeline::{Anchor, Position, Row};
use crate::lists::push_with;
use crate::model::WorkPoint;

/// Where a summary's positions and actors come to lie.
#[derive(Clone, Copy)]
struct Shift {
    start: Position,
    ids: Renumbering,
}

impl Shift {
    fn position(self, it: Position) -> Position {
        Position { count: self.start.count + it.count, ..self.start }
    }

    fn anchor(self, it: Anchor) -> Anchor {
        Anchor { position: self.position(it.position), ..it }
    }
}

impl History {
    pub fn execute(&mut self, secondary: &Self) {
        self.sweep_actors(&mut []);
        self.join(secondary, None);
    }

    /// Takes in all of `later`, as if its commands had been recorded here.
    pub(super) fn join(&mut self, later: &Self, batch: Option<WorkPoint>) {
        if later.is_lost {
            return self.lose_track();
        }
        self.add_unseen(later.books.unseen);
        self.books.journal.iter_mut().for_each(|it| it.extend_from_slice(later.journal()));
        // A secondary does not know which pass it is in.
        let within = self.books.open_pass();
        let ids = self.books.actors.append(&later.books.actors, within);
        let shift = Shift { start: self.books.course.now, ids };
        let mut positions = std::mem::take(&mut self.joined);
        positions.clear();
        let images = later.targets.live().iter().map(|it| &it.image);
        positions.extend(images.map(|it| (!it.is_stale()).then(|| self.touch(it))));
        let is_open = |it: &&Entry| !matches!(it.question, Question::Withdrawn(_));
        for entry in later.books.questions.entries.iter().filter(is_open) {
            if let Some(position) = positions[entry.target] {
                self.answer(&later.books, entry, position, ids);
            }
        }
        for (target, position) in later.targets.live().iter().zip(&positions) {
            let Some(position) = *position else { continue };
            for theirs in target.pieces.iter().filter(|it| it.is_touched()) {
                self.for_each_piece_at(
                    position,
                    theirs.span,
                    #[inline(always)]
                    |books, _, piece| {
                        books.take_over(piece, theirs, shift, batch);
                    },
                );
            }
            if self.books.wants.advice {
                let own = self.targets.at(position);
                own.needs_memory |= target.needs_memory;
                own.on_tile = target.on_tile.clone().or(own.on_tile.take());
            }
        }
        self.joined = positions;
        if batch.is_none() {
            self.events.extend(later.events.iter().map(|(it, at)| (*it, shift.start.count + at)));
        }
        self.join_course(&later.books.course, shift);
    }

    #[inline(always)]
    fn answer(&mut self, later: &Books, entry: &Entry, position: usize, ids: Renumbering) {
        self.for_each_piece_at(position, entry.span, |books, at, piece| match &entry.question {
            Question::Layout(stated, by) => books.state_layout(at, piece, *stated, ids.of(*by)),
            Question::Contents(effect, by, plane) => {
                let plane = plane.map(|it| &later.questions.planes[it as usize]);
                books.affect(at, piece, *effect, ids.of(*by), plane)
            }
            Question::Withdrawn(_) => {}
            Question::Order(_) if piece.traces.is_empty() && piece.is_overwritten => {}
            Question::Order(index) => {
                let open = &later.questions.probes[*index];
                let counts = (books.conflicts.len(), books.questions.probes.len());
                books.probe(at, piece, &open.probe(ids));
                if counts != (books.conflicts.len(), books.questions.probes.len()) {
                    books.add_circumstances(counts, open, &later.course, ids);
                }
            }
        });
    }

    fn join_course(&mut self, later: &Course, shift: Shift) {
        let course = &mut self.books.course;
        let rows = later.timeline.rows().iter();
        self.rows.extend(rows.map(|it| Row { position: shift.position(it.position), ..*it }));
        match course.pass {
            Some(_) => course.inner.add(&self.rows),
            None => course.timeline.add(&self.rows),
        }
        self.rows.clear();
        if course.pass.is_none() && later.now.count != Course::START {
            let latest = later.barriers.iter().rev().take(MOST_BARRIERS_NAMED).rev();
            course
                .barriers
                .extend(latest.map(|(count, by)| (shift.start.count + count, shift.ids.of(*by))));
            course.suspended = later.suspended.map(|it| match course.suspended {
                Some(own) if it.is_resumed => own,
                _ => {
                    let start = shift.start.count + it.start;
                    OpenPass { begin: shift.ids.of(it.begin), start, subpass_start: start, ..it }
                }
            });
        }
        course.now.count = shift.start.count + later.now.count + 1;
    }
}

impl Books {
    /// Tells the conflicts and probes from `counts` on what their own recording knows of them.
    #[cold]
    #[inline(never)]
    fn add_circumstances(
        &mut self,
        counts: (usize, usize),
        known: &OpenProbe,
        theirs: &Course,
        ids: Renumbering,
    ) {
        let [begin, barrier] = [known.begin, known.barrier].map(|it| Some(ids.of(it?)));
        let actor = |id| self.actors.get(id);
        for conflict in &mut self.conflicts[counts.0..] {
            let Problem::Hazard(hazard) = &mut conflict.problem else { continue };
            let before = theirs.barriers.iter().take_while(|(count, _)| *count < known.position);
            hazard.between.extend(before.map(|(_, by)| ids.of(*by)).chain(barrier).map(actor));
            hazard.between.drain(..hazard.between.len().saturating_sub(MOST_BARRIERS_NAMED));
            hazard.begin = pass_begin(known, begin.map(actor), hazard.begin);
        }
        for own in &mut self.questions.probes[counts.1..] {
            own.begin = pass_begin(known, begin, own.begin);
            own.barrier = barrier.or(own.barrier);
        }
    }

    #[inline(always)]
    fn take_over(
        &mut self,
        piece: &mut Piece,
        theirs: &Piece,
        shift: Shift,
        batch: Option<WorkPoint>,
    ) {
        let layout = match theirs.layout {
            Layout::Inherited => None,
            Layout::Unknown => Some(Layout::Unknown),
            Layout::Left(layout, by) => Some(Layout::Left(layout, shift.ids.of(by))),
            Layout::Stated(layout, by) => {
                theirs.has_own_layout.then(|| Layout::Stated(layout, shift.ids.of(by)))
            }
        };
        if let Some(layout) = layout {
            (piece.layout, piece.has_own_layout) = (layout, true);
        }
        piece.is_owned = theirs.is_owned.or(piece.is_owned);
        if !matches!(theirs.layout, Layout::Inherited) {
            piece.batch = batch;
        }
        if theirs.knows_contents {
            piece.contents.take_after(&theirs.contents, shift.ids);
            piece.knows_contents = true;
        }
        if theirs.is_overwritten {
            piece.forget_accesses();
        }
        for relay in &theirs.relays {
            self.carry_writes(piece, Relay { anchor: shift.anchor(relay.anchor), ..*relay }, None);
        }
        let pass = self.course.pass.as_ref();
        for trace in theirs.traces.iter() {
            let suspended = self.course.suspended.as_ref().filter(|_| trace.is_resumed);
            let start = suspended.map_or(self.course.subpass_start(), |it| it.start);
            piece.remember(
                trace.is_write && trace.texels.is_all(),
                start,
                #[inline(always)]
                |it| {
                    (it.by, it.kind, it.is_write) =
                        (shift.ids.of(trace.by), trace.kind, trace.is_write);
                    (it.is_read, it.is_idle, it.is_resumed) =
                        (trace.is_read, trace.is_idle, trace.is_resumed);
                    it.texels = trace.texels;
                    it.anchor.position = shift.position(trace.anchor.position);
                    it.anchor.standing = trace.anchor.standing;
                    (it.subpass, it.batch) = (pass.map(|it| it.subpass), batch);
                    for relay in &trace.relays {
                        push_with(&mut it.relays, || shift.anchor(*relay));
                    }
                },
            );
        }
        if let Some((at, by)) = &theirs.barrier {
            piece.barrier = Some((shift.position(*at), shift.ids.of(*by)));
        }
    }
}

/// A barrier can't stand before a resumed part, so the begin of the first part is preferred.
fn pass_begin<A>(known: &OpenProbe, theirs: Option<A>, own: Option<A>) -> Option<A> {
    if known.is_resumed { own.or(theirs) } else { theirs.or(own) }
}
