//! Tells the commands of one recording apart.

use ash::vk;
use smallvec::SmallVec;

use crate::model::StackId;
use crate::model::sync::Site;
use crate::registry::Command;

pub struct Sites {
    buffer: vk::CommandBuffer,
    counts: SmallVec<[(Command, u32); 8]>,
    stack: fn() -> StackId,
}

impl Sites {
    pub fn new(buffer: vk::CommandBuffer, stack: fn() -> StackId) -> Self {
        Self { buffer, counts: SmallVec::new(), stack }
    }

    pub fn clear(&mut self) {
        self.counts.clear();
    }

    /// Call once for a command, while the application is still in it.
    #[inline]
    pub fn next(&mut self, command: Command) -> Site {
        let at = self.counts.iter().position(|(it, _)| *it == command).unwrap_or_else(|| {
            self.counts.push((command, 0));
            self.counts.len() - 1
        });
        let occurrence = self.counts[at].1;
        self.counts[at].1 = occurrence.wrapping_add(1);
        Site { command, occurrence, stack: (self.stack)(), buffer: self.buffer }
    }
}
