//! Cuts the pieces of a target where an access begins and ends.

use super::piece::Piece;
use crate::lists::make_room;
use crate::model::subresources::Span;

/// The pieces that make up `span`.
#[inline(always)]
pub fn cut(pieces: &mut Vec<Piece>, span: Span) -> &mut [Piece] {
    let positions = match &pieces[..] {
        [only] if only.span == span => 0..1,
        // As depth and stencil often are.
        [first, _] if first.span == span => 0..1,
        [_, second] if second.span == span => 1..2,
        [first, second] if (first.span.start, second.span.end) == (span.start, span.end) => 0..2,
        _ => cut_at(pieces, span.start)..cut_at(pieces, span.end),
    };
    &mut pieces[positions]
}

#[inline(never)]
fn cut_at(pieces: &mut Vec<Piece>, number: u32) -> usize {
    let at = pieces.partition_point(|it| it.span.end <= number);
    let Some(piece) = pieces.get_mut(at).filter(|it| it.span.start < number) else { return at };
    let mut rest = piece.clone();
    (piece.span.end, rest.span.start) = (number, number);
    make_room(pieces, 1);
    pieces.insert(at + 1, rest);
    at + 1
}
