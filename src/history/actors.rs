//! The table in which a history keeps its actors, so that all else holds only their ids.

use std::num::NonZeroU32;

use crate::lists::{make_room, push_with};
use crate::model::sync::{Action, Actor, ActorId, BarrierId, Part, PassId, Site, Within};

/// A table that is no larger is never swept. The short programs of the tests must reach it.
const FEW_ROWS: usize = if cfg!(debug_assertions) { 8 } else { 256 };

/// Calls its argument for each id that is in use.
pub trait Holders: FnMut(&mut dyn FnMut(&mut ActorId)) {}
impl<H: FnMut(&mut dyn FnMut(&mut ActorId))> Holders for H {}

/// An actor in less room: the large id of a barrier takes the place of its action too.
#[derive(Clone, Copy)]
struct Row {
    site: Site,
    role: Role,
}

#[derive(Clone, Copy)]
enum Role {
    Command(Action),
    Barrier(BarrierId),
    InSubpass(Action, PassId, u32),
    InDynamicPass(Action),
}

impl Row {
    #[inline(always)]
    fn of(Actor { site, action, within }: Actor) -> Self {
        let role = match within {
            Within::Command => Role::Command(action),
            Within::Barrier(barrier) => Role::Barrier(barrier),
            Within::Subpass(pass, index) => Role::InSubpass(action, pass, index),
            Within::DynamicPass => Role::InDynamicPass(action),
        };
        Self { site, role }
    }

    fn actor(&self) -> Actor {
        let (action, within) = match self.role {
            Role::Command(action) => (action, Within::Command),
            Role::Barrier(barrier) => (Action::Barrier, Within::Barrier(barrier)),
            Role::InSubpass(action, pass, index) => (action, Within::Subpass(pass, index)),
            Role::InDynamicPass(action) => (action, Within::DynamicPass),
        };
        Actor { site: self.site, action, within }
    }
}

pub struct Actors {
    rows: Vec<Row>,
    /// The length at which the rows that nothing names are next swept out.
    sweep_at: usize,
    /// Room for the new number of each row that a sweep keeps.
    kept: Vec<Option<NonZeroU32>>,
}

/// Turns the ids of a table into those of the one that it was appended to.
#[derive(Clone, Copy)]
pub struct Renumbering(u32);

impl Renumbering {
    #[inline(always)]
    pub fn of(self, id: ActorId) -> ActorId {
        ActorId { row: id.row.saturating_add(self.0), ..id }
    }
}

impl Default for Actors {
    fn default() -> Self {
        Self { rows: Vec::new(), sweep_at: FEW_ROWS, kept: Vec::new() }
    }
}

impl Actors {
    pub fn clear(&mut self) {
        self.rows.clear();
    }

    #[inline(always)]
    pub fn add(&mut self, actor: Actor) -> ActorId {
        let row = number_of(self.rows.len());
        push_with(&mut self.rows, || Row::of(actor));
        ActorId { row, part: Part::WHOLE }
    }

    /// Adds the actor of `id` again, for another subpass of its pass object.
    #[inline(always)]
    pub fn add_in_subpass(&mut self, id: ActorId, subpass: u32) -> ActorId {
        let Row { site, role: Role::InSubpass(action, pass, _) } = self.rows[position_of(id)]
        else {
            return id;
        };
        self.add(Actor { site, action, within: Within::Subpass(pass, subpass) })
    }

    #[inline(always)]
    pub fn site(&self, id: ActorId) -> &Site {
        &self.rows[position_of(id)].site
    }

    /// That of the whole call, whichever part `id` is.
    #[inline(always)]
    pub fn action(&self, id: ActorId) -> &Action {
        match &self.rows[position_of(id)].role {
            Role::Barrier(_) => &Action::Barrier,
            Role::Command(it) | Role::InSubpass(it, ..) | Role::InDynamicPass(it) => it,
        }
    }

    /// The pass that `id` is in.
    #[inline(always)]
    pub fn pass(&self, id: ActorId) -> Option<Within> {
        match self.rows[position_of(id)].role {
            Role::InSubpass(_, pass, index) => Some(Within::Subpass(pass, index)),
            Role::InDynamicPass(_) => Some(Within::DynamicPass),
            Role::Command(_) | Role::Barrier(_) => None,
        }
    }

    pub fn get(&self, id: ActorId) -> Actor {
        let row = self.rows[position_of(id)].actor();
        Actor { action: id.part.action().unwrap_or(row.action), ..row }
    }

    /// With `within`, all of `later` were in that pass.
    pub fn append(&mut self, later: &Self, within: Option<Within>) -> Renumbering {
        let start = self.rows.len();
        make_room(&mut self.rows, later.rows.len());
        self.rows.extend_from_slice(&later.rows);
        if let Some(within) = within {
            self.rows[start..]
                .iter_mut()
                .for_each(|it| *it = Row::of(Actor { within, ..it.actor() }));
        }
        Renumbering(start as u32)
    }

    #[inline(always)]
    pub fn needs_sweep(&self) -> bool {
        self.rows.len() >= self.sweep_at
    }

    /// Drops the rows that `holders` do not name, and gives the others their new numbers.
    pub fn sweep(&mut self, mut holders: impl Holders) {
        let Self { rows, kept, .. } = self;
        kept.clear();
        kept.resize(rows.len(), None);
        let mut id_count = 0;
        holders(&mut |id| {
            kept[position_of(*id)] = Some(id.row);
            id_count += 1;
        });
        let mut length = 0;
        for (position, number) in kept.iter_mut().enumerate().filter(|(_, it)| it.is_some()) {
            (rows[length], *number) = (rows[position], Some(number_of(length)));
            length += 1;
        }
        rows.truncate(length);
        holders(&mut |id| id.row = kept[position_of(*id)].unwrap_or(id.row));
        // With this much room, sweeps cost each new row a constant share.
        self.sweep_at = FEW_ROWS.max(length + id_count / 2);
    }
}

#[inline(always)]
fn number_of(position: usize) -> NonZeroU32 {
    NonZeroU32::MIN.saturating_add(position as u32)
}

#[inline(always)]
fn position_of(id: ActorId) -> usize {
    id.row.get() as usize - 1
}
