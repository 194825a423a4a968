//! Keeps a history's table of actors in proportion to what it remembers, however long it runs.

use super::book::{Books, History};
use super::course::Course;
use crate::model::sync::{Actor, ActorId};

impl History {
    /// The id of `by`, as one of the open pass's commands if there is one. It holds until the next
    /// call of this, and for as long as the history remembers an access with it.
    #[inline(always)]
    pub fn admit(&mut self, by: Actor) -> ActorId {
        self.sweep_actors(&mut []);
        let within = self.books.open_pass().unwrap_or(by.within);
        self.books.actors.add(Actor { within, ..by })
    }

    /// `others` are the further courses that have ids of this history.
    #[inline(always)]
    pub(super) fn sweep_actors(&mut self, others: &mut [Course]) {
        if self.books.actors.needs_sweep() {
            self.sweep_actors_now(others);
        }
    }

    #[inline(never)]
    fn sweep_actors_now(&mut self, others: &mut [Course]) {
        let Books { actors, course, questions, .. } = &mut self.books;
        actors.sweep(|visit: &mut dyn FnMut(&mut ActorId)| {
            let pieces = self.targets.live_mut().iter_mut().flat_map(|it| &mut it.pieces);
            pieces.for_each(|it| it.for_each_actor(visit));
            others.iter_mut().chain([&mut *course]).for_each(|it| it.for_each_actor(visit));
            questions.for_each_actor(visit);
        });
    }
}
