//! A run of subresources that have had one history.

use ash::vk;

use super::contents::Contents;
use super::timeline::{Anchor, Position};
use super::traces::{Trace, Traces};
use crate::model::WorkPoint;
use crate::model::subresources::Span;
use crate::model::sync::{ActorId, Effect, Need};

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
    pub traces: Traces,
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
            traces: Traces::default(),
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
        if writes_all {
            self.forget_accesses();
        }
        fill(self.traces.add());
        if !writes_all && self.traces.len() > 1 {
            self.traces.drop_moot(subpass_start);
        }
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
