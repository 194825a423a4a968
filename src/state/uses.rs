//! The pass objects and framebuffers that a recording begins.

use rustc_hash::FxHashSet;

use crate::model::{Framebuffer, RenderPass, Serial, Shared, WorkPoint};

#[derive(Default)]
pub struct Uses {
    seen: FxHashSet<(Serial, Serial)>,
    pairs: Vec<(Shared<RenderPass>, Shared<Framebuffer>)>,
}

impl Uses {
    #[inline]
    pub fn add(&mut self, pass: &Shared<RenderPass>, framebuffer: &Shared<Framebuffer>) {
        if self.seen.insert((pass.serial, framebuffer.serial)) {
            self.pairs.push((pass.clone(), framebuffer.clone()));
        }
    }

    pub fn clear(&mut self) {
        self.seen.clear();
        self.pairs.clear();
    }

    pub fn mark_submitted(&self, point: WorkPoint) {
        for (pass, framebuffer) in &self.pairs {
            pass.set_last_use(point);
            framebuffer.set_last_use(point);
        }
    }
}
