//! The pass objects that a recording begins.

use crate::model::{Address, RenderPass, Shared};

/// A recording mostly begins what the last one did. It then finds each in its place, and spares the
/// reference counts, which other threads may want too.
#[derive(Default)]
pub struct Objects {
    all: Vec<Shared<RenderPass>>,
    /// How many of them this recording has begun.
    count: usize,
}

impl Objects {
    pub fn clear(&mut self) {
        self.all.truncate(self.count);
        self.count = 0;
    }

    #[inline(always)]
    pub fn begin(&mut self, pass: &Shared<RenderPass>) {
        match self.all.get_mut(self.count) {
            Some(it) if Address::of(it) == Address::of(pass) => {}
            Some(other) => *other = pass.clone(),
            None => self.all.push(pass.clone()),
        }
        self.count += 1;
    }

    #[inline(always)]
    pub fn latest(&self) -> Option<&Shared<RenderPass>> {
        self.all.get(self.count.wrapping_sub(1))
    }
}
