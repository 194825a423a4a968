//! Whether subresources are in the layout that an access states.

use ash::vk;

use super::book::{At, Books};
use super::conflict::{Problem, WrongLayout};
use super::piece::{Layout, Piece};
use super::questions::Question;
use crate::model::Role;
use crate::model::layout::are_alike;
use crate::model::sync::{Action, ActorId, Operation, Part, Place};

impl Books {
    #[inline]
    pub fn state_layout(
        &mut self,
        at: At,
        piece: &mut Piece,
        stated: vk::ImageLayout,
        by: ActorId,
    ) {
        match piece.layout {
            Layout::Left(_, left_by) if !by.is_operation() && self.is_in_pass_of(left_by) => {
                self.state_layout_in_pass(at, piece, stated, by, left_by);
            }
            Layout::Left(actual, _) | Layout::Stated(actual, _) if actual == stated => {}
            _ => self.compare_layouts(at, piece, stated, by),
        }
    }

    /// Whether `by` is an operation of the open pass object.
    #[inline]
    fn is_in_pass_of(&self, by: ActorId) -> bool {
        let site = |it| self.actors.site(it);
        self.course.pass.as_ref().is_some_and(|it| it.is_object && site(it.begin) == site(by))
    }

    /// The piece has its final layout already, and until then the subpass says which it is in.
    #[cold]
    #[inline(never)]
    fn state_layout_in_pass(
        &mut self,
        at: At,
        piece: &Piece,
        stated: vk::ImageLayout,
        by: ActorId,
        ending: ActorId,
    ) {
        let (Some(open), Some(pass)) = (self.course.pass, self.course.objects.latest()) else {
            return;
        };
        let Some(Action::Pass(_, place @ Place::Attachment { index, .. })) = ending.part.action()
        else {
            return;
        };
        let mut references = pass.subpass(open.subpass).into_iter().flat_map(|it| &it.references);
        let Some(&reference) =
            references.find(|it| it.attachment.0 == index && it.seat.role != Role::Preserve)
        else {
            return;
        };
        let mut aspects = at.image.grid.into_iter().flat_map(|it| it.aspects_in(piece.span));
        let unlike = |(aspect, number)| {
            let is_stencil = aspect == vk::ImageAspectFlags::STENCIL;
            let actual = if is_stencil { reference.layout_of_stencil() } else { reference.layout };
            (!are_alike(stated, actual, aspect)).then_some((number, actual))
        };
        if let Some((number, actual)) = aspects.find_map(unlike) {
            let left_by = open.begin.with(Part::of(Operation::InnerTransition, place));
            let [stated_by, left_by] = [by, left_by].map(|it| self.actors.get(it));
            let wrong = WrongLayout { stated, stated_by, actual, left_by, is_hearsay: false };
            self.report(at, number, Problem::Layout(wrong));
        }
    }

    #[inline(never)]
    fn compare_layouts(&mut self, at: At, piece: &mut Piece, stated: vk::ImageLayout, by: ActorId) {
        let (Layout::Left(actual, left_by) | Layout::Stated(actual, left_by)) = piece.layout else {
            piece.has_own_layout = matches!(piece.layout, Layout::Unknown);
            if !piece.has_own_layout {
                self.ask(at, piece, || Question::Layout(stated, by));
            }
            piece.layout = Layout::Stated(stated, by);
            return;
        };
        let mut aspects = at.image.grid.into_iter().flat_map(|it| it.aspects_in(piece.span));
        if let Some((_, number)) = aspects.find(|(aspect, _)| !are_alike(stated, actual, *aspect)) {
            let is_hearsay = matches!(piece.layout, Layout::Stated(..));
            let [stated_by, left_by] = [by, left_by].map(|it| self.actors.get(it));
            let wrong = WrongLayout { stated, stated_by, actual, left_by, is_hearsay };
            self.report(at, number, Problem::Layout(wrong));
        }
    }
}
