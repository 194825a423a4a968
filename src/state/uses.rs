//! The pass objects and framebuffers that a recording begins.

use rustc_hash::FxHashSet;

use crate::model::{Address, Framebuffer, RenderPass, Shared, WorkPoint};

#[derive(Default)]
pub struct Uses {
    seen: FxHashSet<(Address, Address)>,
    /// Only the first `seen.len()` count. A recording mostly begins what the last one did, and
    /// then finds each pair in its place.
    pairs: Vec<(Shared<RenderPass>, Shared<Framebuffer>)>,
}

impl Uses {
    #[inline]
    pub fn add(&mut self, pass: &Shared<RenderPass>, framebuffer: &Shared<Framebuffer>) {
        let (position, key) = (self.seen.len(), (Address::of(pass), Address::of(framebuffer)));
        if self.seen.contains(&key) {
            return;
        }
        self.seen.insert(key);
        if self.pairs.get(position).is_none_or(|it| (Address::of(&it.0), Address::of(&it.1)) != key)
        {
            self.pairs.truncate(position);
            self.pairs.push((pass.clone(), framebuffer.clone()));
        }
    }

    pub fn clear(&mut self) {
        self.pairs.truncate(self.seen.len());
        self.seen.clear();
    }

    pub fn mark_submitted(&self, point: WorkPoint) {
        for (pass, framebuffer) in &self.pairs[..self.seen.len()] {
            pass.set_last_use(point);
            framebuffer.set_last_use(point);
        }
    }
}
