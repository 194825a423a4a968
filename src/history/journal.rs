//! Every access of a recording in order, for the picture of a frame. It is kept only on request.

use super::book::{At, Books, History};
use super::conflict::{Conflict, Problem};
use super::line::Line;
use super::piece::{Layout, Piece};
use crate::model::sync::{Accesses, ActorId, Effect};

impl History {
    pub fn keep_journal(&mut self) {
        self.books.journal.get_or_insert_default();
    }

    /// That of secondaries is in it.
    pub fn journal(&self) -> &[Line] {
        self.books.journal.as_deref().unwrap_or_default()
    }
}

impl Conflict {
    /// Where in a journal to look for it. `None` for advice.
    pub fn accesses(&self) -> Option<Accesses> {
        let (earlier, later) = match &self.problem {
            Problem::Layout(it) => (Some(it.left_by), it.stated_by),
            Problem::Hazard(it) => (Some(it.earlier.by), it.later.by),
            Problem::LostContents(it) => (it.lost_by, it.read_by),
            Problem::NotAcquired(by) => (None, *by),
            _ => return None,
        };
        let earlier = earlier.map(|it| it.site);
        Some(Accesses { image: self.image.handle, earlier, later: later.site })
    }
}

impl Books {
    #[inline(always)]
    pub fn write_down(&mut self, at: At, piece: &Piece, by: ActorId, effect: Option<Effect>) {
        if self.journal.is_some() {
            self.add_line(at, piece, by, effect);
        }
    }

    #[cold]
    #[inline(never)]
    fn add_line(&mut self, at: At, piece: &Piece, by: ActorId, effect: Option<Effect>) {
        if let Some(journal) = &mut self.journal {
            let layout = match piece.layout {
                Layout::Left(layout, _) | Layout::Stated(layout, _) => Some(layout),
                Layout::Inherited | Layout::Unknown => None,
            };
            journal.push(Line {
                image: at.image.clone(),
                span: piece.span,
                by: self.actors.get(by),
                effect,
                layout,
            });
        }
    }
}
