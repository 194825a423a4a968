//! Where one view of the open pass lies in the history.

use crate::model::outline::Outline;

/// It is worked out once for all accesses of its pass.
#[derive(Clone, Copy)]
pub struct Footprint {
    pub target: usize,
    pub outline: Outline,
    /// The render area is all of each subresource.
    pub is_filled: bool,
}
