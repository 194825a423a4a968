//! Which views share memory.

use std::ops::Range;

use ash::vk;
use smallvec::SmallVec;

pub use super::image::Residence;
use super::{Image, ImageView, Lookup, Shared};

/// Up to this many views, comparing every pair is faster than sorting.
pub const FEW_VIEWS: usize = 24;
/// A search gives up after this many comparisons, so that no input makes it quadratic.
const MOST_COMPARISONS: usize = 1 << 20;
const MOST_OVERLAPS: usize = 1024;

#[inline]
pub fn ranges_meet<T: Ord>(first: &Range<T>, second: &Range<T>) -> bool {
    first.start < second.end && second.start < first.end
}

#[inline]
fn share_memory(first: &ImageView, second: &ImageView) -> bool {
    first.residence.meets(&second.residence)
        && (!are_laid_out_alike(first, second) || share_subresource(first, second))
}

/// One image, or two that Vulkan lays out alike in the same bytes.
fn are_laid_out_alike(first: &ImageView, second: &ImageView) -> bool {
    let shape = |it: &Image| (it.flags, it.extent, it.mip_levels, it.array_layers, it.samples);
    first.image.serial == second.image.serial
        || (first.image.flags.contains(vk::ImageCreateFlags::ALIAS)
            && first.residence == second.residence
            && shape(&first.image) == shape(&second.image))
}

fn share_subresource(first: &ImageView, second: &ImageView) -> bool {
    first.aspects.intersects(second.aspects)
        && ranges_meet(&first.mips(), &second.mips())
        && ranges_meet(&first.layers(), &second.layers())
}

/// Calls `visit` for each two of `views` that share memory, the earlier one first.
#[inline]
pub fn for_each_overlap<K>(
    views: &[(K, &Shared<ImageView>)],
    mut visit: impl FnMut(&(K, &Shared<ImageView>), &(K, &Shared<ImageView>)),
) {
    if views.len() > FEW_VIEWS {
        return sweep(views).into_iter().for_each(|[at, later]| visit(&views[at], &views[later]));
    }
    for (at, later) in views.iter().enumerate() {
        for earlier in views[..at].iter().filter(|earlier| share_memory(earlier.1, later.1)) {
            visit(earlier, later);
        }
    }
}

/// In order of address, a view can overlap only those that follow it closely.
fn sweep<K>(views: &[(K, &Shared<ImageView>)]) -> Vec<[usize; 2]> {
    let mut order: Vec<usize> = (0..views.len()).collect();
    order.sort_unstable_by_key(|at| views[*at].1.residence);
    let neighbours = order.iter().enumerate().flat_map(|(rank, &at)| {
        let is_near =
            move |other: &&usize| views[at].1.residence.meets(&views[**other].1.residence);
        order[rank + 1..]
            .iter()
            .take_while(is_near)
            .map(move |&other| [at.min(other), at.max(other)])
    });
    let overlaps = neighbours
        .take(MOST_COMPARISONS)
        .filter(|[first, second]| share_memory(views[*first].1, views[*second].1));
    overlaps.take(MOST_OVERLAPS).collect()
}

/// The pairs among a framebuffer's views that share memory, by attachment index, the lower first.
#[derive(Default)]
pub struct Overlaps(Vec<[u32; 2]>);

impl Overlaps {
    pub fn among(views: &[Lookup<ImageView>]) -> Self {
        let known: SmallVec<[_; 12]> =
            (0..).zip(views).filter_map(|(index, view)| Some((index, view.get()?))).collect();
        let mut pairs = Vec::new();
        for_each_overlap(&known, |first, second| pairs.push([first.0, second.0]));
        Self(pairs)
    }

    pub fn pairs(&self) -> &[[u32; 2]] {
        &self.0
    }
}
