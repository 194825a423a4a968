//! Which subpasses a chain of dependencies joins.

use smallvec::{SmallVec, smallvec};

use crate::rules::prelude::*;

const BLOCK: u32 = u64::BITS;

/// The earlier and the later subpass of each dependency between two. One that points backwards is
/// a finding of its own, and counts here as if it were mended.
fn edges(pass: &RenderPass) -> impl Iterator<Item = (u32, u32)> {
    let ends = pass
        .dependencies
        .iter()
        .filter_map(|it| it.source.internal().zip(it.destination.internal()));
    ends.map(|(from, to)| (from.min(to), from.max(to)))
}

/// Each subpass depends on the one before it, as in nearly every pass.
pub fn is_one_chain(pass: &RenderPass) -> bool {
    let mut is_joined: SmallVec<[bool; 32]> = smallvec![false; pass.subpasses.len()];
    edges(pass)
        .filter(|(from, to)| from + 1 == *to)
        .for_each(|(_, to)| is_joined[to as usize] = true);
    is_joined.iter().skip(1).all(|it| *it)
}

/// Keeps one of `questions` for each pair of an earlier and a later subpass that nothing joins.
///
/// Sources are followed 64 at a time, a bit each, so memory stays linear. `pass` is coherent.
pub fn keep_unjoined<T>(
    pass: &RenderPass,
    questions: &mut Vec<T>,
    ends: impl Fn(&T) -> (u32, u32),
) {
    questions.sort_by_key(&ends);
    questions.dedup_by_key(|it| ends(it));
    let mut edges: Vec<_> = edges(pass).collect();
    edges.sort_unstable();
    let mut sources_of = vec![0u64; pass.subpasses.len()];
    let mut block = None;
    questions.retain(|question| {
        let (earlier, later) = ends(question);
        let first = earlier - earlier % BLOCK;
        if block.replace(first) != Some(first) {
            let rest = &mut sources_of[first as usize..];
            rest.fill(0);
            rest.iter_mut().zip(0..BLOCK).for_each(|(sources, bit)| *sources = 1 << bit);
            for (from, to) in &edges[edges.partition_point(|(from, _)| *from < first)..] {
                sources_of[*to as usize] |= sources_of[*from as usize];
            }
        }
        sources_of[later as usize] & (1 << (earlier - first)) == 0
    });
}
