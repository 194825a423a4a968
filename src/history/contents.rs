//! Whether a subresource holds what was drawn there, and whether anything has looked.

use std::sync::Arc;

use super::actors::{Actors, Renumbering};
use super::conflict::{LostContents, Problem};
use crate::model::sync::{ActorId, Effect};
use crate::model::traffic::Plane;

/// One effect on the contents.
#[derive(Clone)]
pub struct Deed {
    pub effect: Effect,
    pub by: ActorId,
    /// Of a load or store operation, while advice is wanted.
    pub plane: Option<Arc<Plane>>,
}

#[derive(Clone, Default)]
pub struct Contents {
    state: State,
    /// The latest write, unless it was given up twice over.
    drawn_by: Option<ActorId>,
    /// Something has made use of that write.
    is_read: bool,
    /// `None` while nothing has ever been written.
    lost_by: Option<ActorId>,
    /// A store that nothing has read, or a load of lost contents that may yet be cleared unseen.
    pending: Option<Deed>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum State {
    #[default]
    Unknown,
    Held,
    Lost,
}

impl Contents {
    pub fn never_written() -> Self {
        Self { state: State::Lost, ..Self::default() }
    }

    /// Becomes as `other`, which is of another history.
    #[inline(always)]
    pub fn take_after(&mut self, other: &Self, ids: Renumbering) {
        (self.state, self.is_read) = (other.state, other.is_read);
        self.drawn_by = other.drawn_by.map(|it| ids.of(it));
        self.lost_by = other.lost_by.map(|it| ids.of(it));
        if self.pending.is_some() || other.pending.is_some() {
            self.pending = other.pending.clone().map(|it| Deed { by: ids.of(it.by), ..it });
        }
    }

    pub fn for_each_actor(&mut self, visit: &mut dyn FnMut(&mut ActorId)) {
        let pending = self.pending.as_mut().map(|it| &mut it.by);
        self.drawn_by.iter_mut().chain(&mut self.lost_by).chain(pending).for_each(visit);
    }

    #[inline]
    pub fn forget(&mut self) {
        (self.state, self.drawn_by, self.lost_by, self.pending) =
            (State::Unknown, None, None, None);
    }

    #[inline(always)]
    pub fn apply(
        &mut self,
        effect: Effect,
        by: ActorId,
        plane: Option<&Arc<Plane>>,
        actors: &Actors,
    ) -> Option<Box<Problem>> {
        let deed = || Deed { effect, by, plane: plane.cloned() };
        let has_doubt = self.pending.is_some()
            || self.state == State::Lost && matches!(effect, Effect::Combine | Effect::Read);
        let problem = if has_doubt { self.judge(effect, by, plane, actors) } else { None };
        match (effect, self.state) {
            (Effect::Draw | Effect::Replace, _) => {
                (self.state, self.drawn_by, self.is_read) = (State::Held, Some(by), false);
            }
            (Effect::Discard, State::Lost) => {
                // A first transition gives up nothing.
                if self.lost_by.is_some() || by.is_load() {
                    (self.lost_by, self.is_read) = (Some(by), true);
                }
            }
            (Effect::Discard, _) => (self.state, self.lost_by) = (State::Lost, Some(by)),
            (Effect::Load, State::Lost) => self.pending = Some(deed()),
            // One loss is one finding.
            (Effect::Combine | Effect::Read, State::Lost) => self.forget(),
            (_, State::Lost) | (Effect::Combine, _) => {}
            (Effect::Store, _) if plane.is_some() => self.pending = Some(deed()),
            (Effect::Store, _) => self.pending = None,
            (Effect::Load | Effect::Read | Effect::Glance, _) => self.is_read = true,
        }
        problem
    }

    #[inline(never)]
    fn judge(
        &mut self,
        effect: Effect,
        by: ActorId,
        plane: Option<&Arc<Plane>>,
        actors: &Actors,
    ) -> Option<Box<Problem>> {
        let problem = match self.state {
            State::Lost => self.judge_lost(effect, by, actors),
            // A discard may be the mistake, so its store is judged by what comes next.
            _ if effect == Effect::Discard => None,
            _ => self.judge_store(effect, by, plane, actors),
        };
        problem.map(Box::new)
    }

    fn judge_lost(&mut self, effect: Effect, by: ActorId, actors: &Actors) -> Option<Problem> {
        if matches!(effect, Effect::Combine | Effect::Read) {
            return Some(self.loss(by, actors));
        }
        if self.pending.as_ref()?.effect == Effect::Store {
            let stored = self.pending.take_if(|_| effect != Effect::Discard)?.plane?;
            let is_wanted = matches!(effect, Effect::Load | Effect::Glance);
            return self
                .lost_by
                .filter(|_| !is_wanted)
                .map(|it| Problem::UnreadStore(stored, actors.get(it)));
        }
        let load = self.pending.take_if(|_| effect != Effect::Glance)?;
        // A load that wants a picture which nothing has used yet is meant to keep it.
        let is_meant = self.drawn_by.is_some() && !self.is_read;
        match effect {
            Effect::Draw if is_meant => Some(self.loss(load.by, actors)),
            Effect::Draw | Effect::Store | Effect::Discard if !is_meant => {
                load.plane.map(Problem::NeedlessLoad)
            }
            _ => None,
        }
    }

    #[cold]
    #[inline(never)]
    fn judge_store(
        &mut self,
        effect: Effect,
        by: ActorId,
        plane: Option<&Arc<Plane>>,
        actors: &Actors,
    ) -> Option<Problem> {
        let stored = self.pending.take()?.plane?;
        // A pass on part of an image still overwrites a store of no more than that part.
        let covers_part = by.is_load()
            && plane.is_some_and(|it| it.starts_afresh() && it.region.covers(&stored.region));
        let is_overwritten = effect == Effect::Replace || covers_part;
        is_overwritten.then(|| Problem::UnreadStore(stored, actors.get(by)))
    }

    #[cold]
    #[inline(never)]
    fn loss(&self, read_by: ActorId, actors: &Actors) -> Problem {
        let [lost_by, drawn_by] = [self.lost_by, self.drawn_by].map(|it| Some(actors.get(it?)));
        let read_by = actors.get(read_by);
        Problem::LostContents(Box::new(LostContents { lost_by, drawn_by, read_by }))
    }
}
