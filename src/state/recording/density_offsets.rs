//! The density offsets that every part of a suspended pass must repeat.

use ash::vk::{self, RenderingFlags};

use super::pass_state::{PassState, Position};
use crate::model::PassEnd;

impl PassState {
    fn is_in_dynamic_with(&self, flags: RenderingFlags) -> bool {
        self.position == Position::InDynamic && self.latest.dynamic.flags.contains(flags)
    }

    /// Those that an earlier part of the current pass ended with in this command buffer, if any.
    pub fn earlier_density_offsets(&self) -> &[vk::Offset2D] {
        if self.is_in_dynamic_with(RenderingFlags::RESUMING) { &self.density_offsets } else { &[] }
    }

    /// Call this while the pass that `end` ends is still the current one.
    #[inline]
    pub fn note_density_offsets(&mut self, end: &PassEnd) {
        let is_middle = RenderingFlags::RESUMING | RenderingFlags::SUSPENDING;
        if !self.density_offsets.is_empty() && !self.is_in_dynamic_with(is_middle) {
            self.density_offsets.clear();
        }
        if let Some(given) = end.density_offsets
            && self.density_offsets.is_empty()
            && self.is_in_dynamic_with(RenderingFlags::SUSPENDING)
        {
            self.density_offsets.extend(given.offsets);
        }
    }
}
