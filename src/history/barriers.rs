//! Barriers and events.

use ash::vk::{self, ImageLayout};

use super::book::{At, Books, History};
use super::course::{Ordered, Probe, Vantage};
use super::piece::{Layout, Piece, Relay};
use super::timeline::{Anchor, Position, Row};
use crate::model::subresources::Span;
use crate::model::sync::{Access, Actor, ActorId, Dependency, Effect, Need, Order, Side, Standing};
use crate::model::{Image, Scope, Shared};

/// One half of a transfer between queue families.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Handover {
    Release,
    Acquire,
    ReleaseToOutside,
    AcquireFromOutside,
}

#[derive(Clone, Copy)]
pub struct ImageBarrier {
    pub by: Actor,
    pub dependency: Dependency,
    /// The old one and the new one, unless they are ignored.
    pub layouts: Option<[ImageLayout; 2]>,
    pub handover: Option<Handover>,
    /// For a wait for events, the position at which they were set.
    pub since: Option<u64>,
}

impl History {
    pub fn set_event(&mut self, event: vk::Event) {
        let now = &mut self.books.course.now.count;
        self.events.insert(event, *now);
        *now += 1;
    }

    /// The position of what a wait for `event` comes after. One that was set in other work is
    /// taken to have been set as late as it can have been.
    pub fn position_of(&self, event: vk::Event) -> u64 {
        self.events.get(&event).copied().unwrap_or(0)
    }

    /// Adds one barrier's dependency for all images. `by` is given if it has memory scopes.
    #[inline]
    pub fn add_dependency(
        &mut self,
        dependency: Dependency,
        since: Option<u64>,
        by: Option<&Actor>,
    ) {
        let course = &mut self.books.course;
        let position = Position { count: since.unwrap_or(course.now.count), ..course.now };
        if self.rows.last().is_none_or(|it| it.dependency != dependency || it.position != position)
        {
            self.rows.push(Row { position, dependency, flushes: false });
        }
        if let Some(by) = by.filter(|_| since.is_none() && course.pass.is_none()) {
            let by = self.admit(*by);
            self.books.course.barriers.push_back((position.count, by));
        }
    }

    /// The barriers of one command take effect together.
    #[inline]
    pub fn end_barriers(&mut self) {
        let course = &mut self.books.course;
        match course.pass {
            Some(_) => course.inner.add(&self.rows),
            None => course.timeline.add(&self.rows),
        }
        self.rows.clear();
        course.now.count += 1;
        self.drawn.pass_barrier();
    }

    /// Call before `end_barriers`, and only outside a pass.
    #[inline]
    pub fn image_barrier(
        &mut self,
        image: &Shared<Image>,
        range: &vk::ImageSubresourceRange,
        barrier: &ImageBarrier,
    ) {
        if let Some(grid) = image.grid {
            let by = self.admit(barrier.by);
            grid.spans_of(range, |span| self.barrier_on(image, span, barrier, by));
        }
    }

    fn barrier_on(
        &mut self,
        image: &Shared<Image>,
        span: Span,
        barrier: &ImageBarrier,
        by: ActorId,
    ) {
        let ImageBarrier { mut dependency, layouts, handover, since, .. } = *barrier;
        let is_acquire = matches!(handover, Some(Handover::Acquire | Handover::AcquireFromOutside));
        if is_acquire {
            // It has no first scope of its own, and follows whatever the queue has waited for.
            dependency.first = Side::ALL;
        }
        let transition = layouts.filter(|[old, new]| old != new);
        let old = layouts.map(|[old, _]| old).filter(|_| !is_acquire);
        let order = Order::transition(dependency);
        let access = Access {
            stated: old.filter(|it| *it != ImageLayout::UNDEFINED),
            ..Access::new(
                by,
                transition.and(Some(&order)),
                transition
                    .and(old)
                    .filter(|it| *it == ImageLayout::UNDEFINED)
                    .map(|_| Effect::Discard),
            )
        };
        let wants = self.books.wants;
        self.for_each_piece(image, span, |books, at, piece| {
            if handover == Some(Handover::AcquireFromOutside) {
                piece.forget();
                piece.is_owned = Some(true);
            }
            if let Some(since) = since.filter(|_| transition.is_some() && wants.hazards) {
                books.miss_event(at, piece, &access, since);
            }
            books.access(at, piece, &access);
            match piece.traces.last_mut() {
                // The other barriers of its command do not wait for it.
                Some(trace) if transition.is_some() => trace.anchor.position.count += 1,
                _ if wants.hazards => books.relay(piece, dependency, since, by),
                _ => {}
            }
            if let Some([_, new]) = transition.or(layouts.filter(|_| is_acquire)) {
                piece.layout = Layout::Left(new, by);
            }
            books.write_down(at, piece, by, access.effect);
            if handover == Some(Handover::ReleaseToOutside) {
                piece.forget();
                piece.is_owned = Some(false);
            }
        });
    }
}

impl Books {
    /// Reports the accesses that came after an event was set, and so are not in its first scope.
    #[cold]
    #[inline(never)]
    fn miss_event(&mut self, at: At, piece: &mut Piece, access: &Access, since: u64) {
        let Some(order) = access.order else { return };
        if piece.traces.iter().any(|it| it.anchor.position.count > since) {
            let mut late = piece.clone();
            late.traces.retain(|it| it.anchor.position.count > since);
            late.is_overwritten = true;
            let order = Order { need: Need::of_first(Side::first(Scope::default())), ..*order };
            let access = Ordered { by: access.by, order: &order, texels: &access.texels };
            self.probe(at, &late, &Probe::of(access, Vantage::Here));
        }
    }

    /// A barrier without a transition carries further the writes that it takes in.
    fn relay(
        &mut self,
        piece: &mut Piece,
        dependency: Dependency,
        since: Option<u64>,
        by: ActorId,
    ) {
        let (need, course) = (Need::of_first(dependency.first), &self.course);
        let position = Position { count: course.now.count + 1, ..course.now };
        let anchor = Anchor { position, standing: Standing::after(dependency.second) };
        piece.barrier = Some((course.now, by)).filter(|_| since.is_none()).or(piece.barrier);
        self.carry_writes(piece, Relay { need, anchor }, since);
    }

    pub fn carry_writes(&mut self, piece: &mut Piece, relay: Relay, since: Option<u64>) {
        for trace in piece.traces.iter_mut().filter(|it| it.is_write) {
            if since.is_none_or(|it| trace.anchor.position.count <= it)
                && relay.need.is_met(&self.course.standing(trace), true)
            {
                trace.relay(relay.anchor);
            }
        }
        if !piece.is_overwritten {
            let need = self.need_on_entry(piece, relay.need);
            let outdoes = |it: &Relay| {
                it.need.memory.contains(&need.memory)
                    && it.anchor.standing.available.contains(&relay.anchor.standing.available)
            };
            if !piece.relays.iter().any(outdoes) {
                piece.relays.push(Relay { need, ..relay });
            }
        }
    }
}
