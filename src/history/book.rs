//! The history itself, and what one access does to it.

use std::sync::Arc;

use ash::vk::{self, ImageUsageFlags as Usage};
use rustc_hash::FxHashMap;

use super::actors::Actors;
use super::conflict::{Conflict, Problem};
use super::course::{Course, Ordered};
use super::cuts::cut;
use super::drawn::Drawn;
use super::footprint::Footprints;
use super::line::Line;
use super::piece::Piece;
use super::questions::{Entry, Question, Questions};
use super::targets::Targets;
use super::timeline::Row;
use crate::lists::push_with;
use crate::model::subresources::Span;
use crate::model::sync::{Access, ActorId, Dependency, Effect, Site, Within};
use crate::model::traffic::Plane;
use crate::model::{Image, Origin, Shared, Wants};

/// How many of the barriers between two accesses a hazard comes with.
pub const MOST_BARRIERS_NAMED: usize = 16;

pub const READ_BY_SHADERS: Usage = Usage::from_raw(
    Usage::SAMPLED.as_raw() | Usage::STORAGE.as_raw() | Usage::INPUT_ATTACHMENT.as_raw(),
);

/// What may have been done to targets that the history was not told of.
#[derive(Clone, Copy, Default)]
pub struct Unseen {
    /// The usages by which an image may have been read, and written.
    pub reads: Usage,
    pub writes: Usage,
    /// Some read has happened or not, and so has left no trace.
    pub has_possible_reads: bool,
}

impl Unseen {
    pub const POSSIBLE_READ: Self =
        Self { reads: Usage::empty(), writes: Usage::empty(), has_possible_reads: true };
    /// Shaders that may reach any target.
    pub const SHADERS: Self =
        Self { reads: READ_BY_SHADERS, writes: Usage::STORAGE, ..Self::POSSIBLE_READ };
    /// A command that may do whatever is not done to an attachment.
    pub const COMMAND: Self = {
        let of_attachments = Usage::COLOR_ATTACHMENT.as_raw()
            | Usage::DEPTH_STENCIL_ATTACHMENT.as_raw()
            | Usage::TRANSIENT_ATTACHMENT.as_raw();
        let others = Usage::from_raw(!of_attachments);
        Self { reads: others, writes: others, ..Self::POSSIBLE_READ }
    };
}

/// The part of a history that an access to one piece needs beside the piece.
pub struct Books {
    pub course: Course,
    pub actors: Actors,
    pub questions: Questions,
    pub conflicts: Vec<Conflict>,
    pub unseen: Unseen,
    /// With advice, stores that nothing reads and loads of nothing are conflicts too.
    pub wants: Wants,
    pub journal: Option<Vec<Line>>,
}

/// The piece that is being accessed.
#[derive(Clone, Copy)]
pub struct At<'a> {
    pub image: &'a Shared<Image>,
    pub target: usize,
}

pub struct History {
    pub(super) targets: Targets,
    pub(super) books: Books,
    /// The targets that the open pass object has touched, while hazards are wanted.
    pub(super) in_pass: Vec<usize>,
    /// While more than layouts is followed.
    pub(super) footprints: Footprints,
    /// What the draws of the open subpass have done since its latest barrier.
    pub(super) drawn: Drawn,
    /// For a secondary that continues a pass.
    pub(super) first_draw: Option<Site>,
    /// The position at which each event was last set.
    pub(super) events: FxHashMap<vk::Event, u64>,
    /// Room for the rows of one command.
    pub(super) rows: Vec<Row>,
    /// Room for the position of each target of a summary that is joined.
    pub(super) joined: Vec<Option<usize>>,
    /// Some command may have done anything.
    pub(super) is_lost: bool,
}

impl History {
    pub fn new(wants: Wants) -> Self {
        let books = Books {
            course: Course::on_queue(0),
            actors: Actors::default(),
            questions: Questions::default(),
            conflicts: Vec::new(),
            unseen: Unseen::default(),
            wants,
            journal: None,
        };
        Self {
            targets: Targets::default(),
            books,
            in_pass: Vec::new(),
            footprints: Footprints::default(),
            drawn: Drawn::default(),
            first_draw: None,
            events: FxHashMap::default(),
            rows: Vec::new(),
            joined: Vec::new(),
            is_lost: false,
        }
    }

    /// Forgets all, and keeps the memory that held it.
    pub fn clear(&mut self) {
        self.targets.clear();
        self.books.course.clear();
        self.books.actors.clear();
        self.books.questions.clear();
        self.books.conflicts.clear();
        self.books.journal.iter_mut().for_each(Vec::clear);
        self.in_pass.clear();
        self.footprints.clear();
        self.events.clear();
        (self.books.unseen, self.drawn, self.first_draw) = Default::default();
        self.is_lost = false;
    }

    pub fn lose_track(&mut self) {
        self.is_lost = true;
    }

    pub fn is_lost(&self) -> bool {
        self.is_lost
    }

    pub fn add_unseen(&mut self, unseen: Unseen) {
        self.books.unseen.reads |= unseen.reads;
        self.books.unseen.writes |= unseen.writes;
        self.books.unseen.has_possible_reads |= unseen.has_possible_reads;
    }

    /// Something was done that may have ordered any access so far before any to come.
    pub(super) fn order_everything(&mut self) {
        let course = &mut self.books.course;
        course.timeline.add(&[course.row(Dependency::FULL)]);
        course.now.count += 1;
    }

    #[inline]
    pub fn has_conflicts(&self) -> bool {
        !self.books.conflicts.is_empty()
    }

    pub fn take_conflicts(&mut self) -> Vec<Conflict> {
        let mut conflicts = std::mem::take(&mut self.books.conflicts);
        conflicts.retain(|it| !self.is_lost && !it.image.is_stale());
        conflicts
    }

    /// The position of an image that is about to be accessed.
    #[inline(always)]
    pub(super) fn touch(&mut self, image: &Shared<Image>) -> usize {
        let position = self.targets.position(image);
        if self.books.wants.hazards
            && let Some(pass) = self.books.course.pass.as_ref().filter(|it| it.is_object)
            && self.targets.at(position).pass_start.replace(pass.start) != Some(pass.start)
        {
            self.in_pass.push(position);
        }
        position
    }

    /// Calls `visit` for each piece of `span`.
    #[inline(always)]
    pub(super) fn for_each_piece(
        &mut self,
        image: &Shared<Image>,
        span: Span,
        visit: impl FnMut(&mut Books, At, &mut Piece),
    ) {
        let position = self.touch(image);
        self.for_each_piece_at(position, span, visit);
    }

    /// As `for_each_piece`, for an image that has been touched.
    #[inline(always)]
    pub(super) fn for_each_piece_at(
        &mut self,
        position: usize,
        span: Span,
        mut visit: impl FnMut(&mut Books, At, &mut Piece),
    ) {
        let target = self.targets.at(position);
        for piece in cut(&mut target.pieces, span) {
            visit(&mut self.books, At { image: &target.image, target: position }, piece);
        }
    }

    pub fn access(&mut self, image: &Shared<Image>, span: Span, access: &Access) {
        self.for_each_piece(image, span, |books, at, piece| {
            books.access(at, piece, access);
            books.write_down(at, piece, access.by, access.effect);
        });
    }
}

impl Books {
    #[inline(always)]
    pub fn open_pass(&self) -> Option<Within> {
        self.course.pass.as_ref().and_then(|it| self.actors.pass(it.begin))
    }

    #[inline(always)]
    pub fn access(&mut self, at: At, piece: &mut Piece, access: &Access) {
        if let Some(stated) = access.stated {
            self.state_layout(at, piece, stated, access.by);
        }
        if let Some(order) = access.order {
            self.order(at, piece, &Ordered { by: access.by, order, texels: &access.texels });
        }
        if let Some(effect) = access.effect.filter(|_| self.wants.contents()) {
            self.affect(at, piece, effect, access.by, None);
        }
    }

    #[cold]
    #[inline(never)]
    pub fn report(&mut self, at: At, subresource: u32, problem: Problem) {
        self.conflicts.push(Conflict { image: at.image.clone(), subresource, problem });
    }

    #[inline(always)]
    pub fn ask(&mut self, at: At, piece: &Piece, question: impl FnOnce() -> Question) {
        let (target, span) = (at.target, piece.span);
        push_with(&mut self.questions.entries, || Entry { target, span, question: question() });
    }

    #[inline(always)]
    pub fn affect(
        &mut self,
        at: At,
        piece: &mut Piece,
        effect: Effect,
        by: ActorId,
        plane: Option<&Arc<Plane>>,
    ) {
        if !piece.knows_contents {
            // To earlier work these tell nothing new, or only that it was wasted.
            let is_moot = match effect {
                Effect::Read | Effect::Glance | Effect::Combine => {
                    piece.open_effect == Some(effect)
                }
                Effect::Replace => !self.wants.advice,
                Effect::Draw => !self.wants.advice && piece.open_effect == Some(Effect::Discard),
                Effect::Load | Effect::Store | Effect::Discard => false,
            };
            if !is_moot {
                let plane = plane.map(|it| self.questions.add_plane(it));
                self.ask(at, piece, || Question::Contents(effect, by, plane));
                piece.asked_up_to = self.questions.entries.len() as u32;
            } else if piece.open_effect == Some(Effect::Discard) {
                self.questions.withdraw_discards(piece.asked_up_to as usize, at.target, piece.span);
            }
            piece.open_effect = Some(effect);
            piece.knows_contents = matches!(effect, Effect::Draw | Effect::Replace);
            if !piece.knows_contents {
                return;
            }
        }
        if let Some(problem) = piece.contents.apply(effect, by, plane, &self.actors) {
            self.report_contents(at, piece, *problem);
        }
    }

    #[cold]
    #[inline(never)]
    fn report_contents(&mut self, at: At, piece: &Piece, problem: Problem) {
        let image = at.image;
        let unseen = match problem {
            Problem::UnreadStore(..) => self.unseen.reads,
            _ => self.unseen.writes,
        };
        // These can be reached with no command at all.
        let is_open = image.origin == Origin::External
            || image.tiling != vk::ImageTiling::OPTIMAL
            || image.all_usage().intersects(unseen | Usage::HOST_TRANSFER_EXT);
        // One operation serves all its layers, and the others may be needed.
        let is_partial = match &problem {
            Problem::UnreadStore(plane, _) | Problem::NeedlessLoad(plane) => {
                plane.region.layers.len() > (piece.span.start..piece.span.end).len()
            }
            _ => false,
        };
        if !is_open && !is_partial {
            self.report(at, piece.span.start, problem);
        }
    }
}
