//! Which views share memory.

use super::{ImageView, Lookup};

/// The pairs among a framebuffer's views that share memory.
#[derive(Default)]
pub struct Overlaps;

impl Overlaps {
    pub fn among(_views: &[Lookup<ImageView>]) -> Self {
        Self
    }
}
