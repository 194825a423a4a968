//! A run of subresources that have had one history.

use ash::vk;
use smallvec::SmallVec;

use super::contents::Contents;
use super::timeline::{Anchor, Position};
use crate::lists::push_with;
use crate::model::WorkPoint;
use crate::model::subresources::Span;
use crate::model::sync::{ActorId, Effect, Kind, Need, Side, Standing, Texels};

/// Past this many accesses that none has replaced, the oldest partial write or read is forgotten.
const MOST_TRACES: usize = 16;

#[derive(Clone, Copy, Default)]
pub enum Layout {
    /// Whatever earlier work has left.
    #[default]
    Inherited,
    Unknown,
    Left(vk::ImageLayout, ActorId),
    /// No transition is known, but this actor says so.
    Stated(vk::ImageLayout, ActorId),
}

/// An access that later ones may conflict with.
#[derive(Clone)]
pub struct Trace {
    pub by: ActorId,
    /// `None` for a transition, and for the display's read.
    pub kind: Option<Kind>,
    pub is_write: bool,
    /// A read has followed this write. Later writes then answer to that read alone.
    pub is_read: bool,
    /// It is a store operation, in a pass that has not written the subresources.
    pub is_idle: bool,
    /// Its pass began in earlier work.
    pub is_resumed: bool,
    pub texels: Texels,
    pub anchor: Anchor,
    /// Barriers on this image, or within a later subpass, that have carried the access further.
    pub relays: SmallVec<[Anchor; 1]>,
    /// While its pass is open. `None` once it stands as it will after the pass.
    pub subpass: Option<u32>,
    /// Once it is submitted.
    pub batch: Option<WorkPoint>,
}

impl Trace {
    /// A read that nothing is known to come after.
    #[inline(always)]
    pub const fn blank() -> Self {
        Self {
            by: ActorId::FIRST,
            kind: None,
            is_write: false,
            is_read: false,
            is_idle: false,
            is_resumed: false,
            texels: Texels::ALL,
            anchor: Anchor {
                position: Position { queue: 0, count: 0 },
                standing: Standing::after(Side::NONE),
            },
            relays: SmallVec::new_const(),
            subpass: None,
            batch: None,
        }
    }

    pub fn relay(&mut self, new: Anchor) {
        let outdoes = |it: &Anchor| {
            new.position.takes_in(it.position)
                && it.standing.available.contains(&new.standing.available)
        };
        if !self.relays.iter().any(outdoes) {
            self.relays.push(new);
        }
    }
}

/// A barrier on the image that carries further the writes of earlier work which meet `need`.
#[derive(Clone, Copy)]
pub struct Relay {
    pub need: Need,
    pub anchor: Anchor,
}

#[derive(Clone)]
pub struct Piece {
    pub span: Span,
    pub layout: Layout,
    /// `layout` is `Stated`, and earlier work has no say in it.
    pub has_own_layout: bool,
    /// It was acquired from outside Vulkan, or released to there.
    pub is_owned: Option<bool>,
    /// The latest batch that stated or changed its layout.
    pub batch: Option<WorkPoint>,
    pub traces: Vec<Trace>,
    /// No access of earlier work matters any more.
    pub is_overwritten: bool,
    pub relays: Vec<Relay>,
    /// The latest barrier on it since its last write.
    pub barrier: Option<(Position, ActorId)>,
    /// The position of the latest write as an attachment.
    pub rendered_at: Option<u64>,
    pub contents: Contents,
    /// `contents` does not depend on earlier work.
    pub knows_contents: bool,
    /// Until then, the latest effect that was left to that work to judge.
    pub open_effect: Option<Effect>,
    /// How many questions there were once that was asked.
    pub asked_up_to: u32,
}

impl Piece {
    pub fn new(span: Span) -> Self {
        Self {
            span,
            layout: Layout::Inherited,
            has_own_layout: false,
            is_owned: None,
            batch: None,
            traces: Vec::new(),
            is_overwritten: false,
            relays: Vec::new(),
            barrier: None,
            rendered_at: None,
            contents: Contents::default(),
            knows_contents: false,
            open_effect: None,
            asked_up_to: 0,
        }
    }

    #[inline]
    pub fn is_touched(&self) -> bool {
        !matches!(self.layout, Layout::Inherited)
            || self.is_overwritten
            || self.knows_contents
            || self.barrier.is_some()
            || !(self.traces.is_empty() && self.relays.is_empty())
    }

    /// Back to untouched, with its memory kept.
    #[inline]
    pub fn reset(&mut self) {
        self.forget();
        (self.layout, self.is_owned, self.open_effect) = (Layout::Inherited, None, None);
        (self.is_overwritten, self.knows_contents) = (false, false);
    }

    /// Anything may have been done to it, and in order.
    #[inline]
    pub fn forget(&mut self) {
        self.forget_accesses();
        self.contents.forget();
        (self.layout, self.knows_contents, self.rendered_at) = (Layout::Unknown, true, None);
    }

    #[inline(always)]
    pub fn forget_accesses(&mut self) {
        self.traces.clear();
        self.relays.clear();
        (self.is_overwritten, self.barrier) = (true, None);
    }

    /// Keeps a new trace in place of what it makes moot. `subpass_start` is that of the open subpass.
    /// A trace is large, so `fill` sets all but its relays right where it is to stay.
    #[inline(always)]
    pub fn remember(
        &mut self,
        writes_all: bool,
        subpass_start: u64,
        fill: impl FnOnce(&mut Trace),
    ) {
        if !writes_all {
            let mut new = Trace::blank();
            fill(&mut new);
            return self.add_beside(new, subpass_start);
        }
        self.relays.clear();
        (self.is_overwritten, self.barrier) = (true, None);
        if !matches!(&self.traces[..], [only] if only.relays.is_empty()) {
            self.traces.clear();
            // Made at run time, it would be put together on the stack first.
            push_with(&mut self.traces, || const { Trace::blank() });
        }
        fill(&mut self.traces[0]);
    }

    #[inline(never)]
    fn add_beside(&mut self, new: Trace, subpass_start: u64) {
        self.traces.retain_mut(|old| {
            // A read that needed no dependency has not had the write made available.
            let needs_dependency = old.kind.is_none()
                || old.anchor.position.count < subpass_start && !old.by.is_load();
            old.is_read |=
                old.is_write && !new.is_write && needs_dependency && new.texels.meets(&old.texels);
            // A subpass dependency orders the reads of its own subpass, and no others.
            let is_alike = new.kind == old.kind
                && new.anchor.position.takes_in(old.anchor.position)
                && (!new.kind.is_some_and(Kind::is_of_attachment)
                    || old.anchor.position.count >= subpass_start);
            !((new.is_write || is_alike) && new.texels.covers(&old.texels))
        });
        if self.traces.len() == MOST_TRACES {
            // The first is the write of all of it, if there is one.
            self.traces.remove(1);
        }
        push_with(&mut self.traces, || new);
    }

    pub fn for_each_actor(&mut self, visit: &mut dyn FnMut(&mut ActorId)) {
        if let Layout::Left(_, by) | Layout::Stated(_, by) = &mut self.layout {
            visit(by);
        }
        self.traces.iter_mut().for_each(|it| visit(&mut it.by));
        self.barrier.iter_mut().for_each(|(_, by)| visit(by));
        self.contents.for_each_actor(visit);
    }
}
