//! The pass objects and framebuffers that a recording begins.

use rustc_hash::FxHashMap;

use crate::model::{Address, Framebuffer, RenderPass, Shared, WorkPoint};

struct Pair {
    pass: Shared<RenderPass>,
    framebuffer: Shared<Framebuffer>,
    /// Otherwise it is left from the last recording.
    is_begun: bool,
}

impl Pair {
    #[inline]
    fn key(&self) -> (Address, Address) {
        (Address::of(&self.pass), Address::of(&self.framebuffer))
    }
}

#[derive(Default)]
pub struct Uses {
    pairs: Vec<Pair>,
    positions: FxHashMap<(Address, Address), usize>,
    /// A recording mostly begins what the last one did, and then finds its next pair here.
    next: usize,
}

impl Uses {
    #[inline]
    pub fn add(&mut self, pass: &Shared<RenderPass>, framebuffer: &Shared<Framebuffer>) {
        let key = (Address::of(pass), Address::of(framebuffer));
        if self.pairs.get(self.next).is_none_or(|it| it.key() != key) {
            self.next = self.find_or_add(pass, framebuffer);
        }
        self.pairs[self.next].is_begun = true;
        self.next += 1;
    }

    #[inline(never)]
    fn find_or_add(
        &mut self,
        pass: &Shared<RenderPass>,
        framebuffer: &Shared<Framebuffer>,
    ) -> usize {
        *self.positions.entry((Address::of(pass), Address::of(framebuffer))).or_insert_with(|| {
            let (pass, framebuffer) = (pass.clone(), framebuffer.clone());
            self.pairs.push(Pair { pass, framebuffer, is_begun: false });
            self.pairs.len() - 1
        })
    }

    pub fn clear(&mut self) {
        self.pairs.retain_mut(|it| std::mem::take(&mut it.is_begun));
        if self.pairs.len() != self.positions.len() {
            self.positions.clear();
            self.positions.extend(self.pairs.iter().map(Pair::key).zip(0..));
        }
        self.next = 0;
    }

    pub fn mark_submitted(&self, point: WorkPoint) {
        for it in self.pairs.iter().filter(|it| it.is_begun) {
            it.pass.set_last_use(point);
            it.framebuffer.set_last_use(point);
        }
    }
}
