//! The pipelines that a command buffer has found to fit a subpass, so that their rules run once.

use std::cell::Cell;

use ash::vk;
use rustc_hash::FxHashMap;

use crate::lists::push_with;
use crate::model::{DrawUses, Serial};

/// A table that is no larger is never emptied.
const FEW_FITS: usize = 256;

/// All that the rules of a draw read, where no state is dynamic. Descriptors are no part of it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Fitting {
    pub pipeline: Serial,
    pub pass: Serial,
    pub framebuffer: Serial,
    pub subpass: u32,
}

/// What such a draw does to the attachments.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Fit {
    pub uses: DrawUses,
    /// Whether it has depth and stencil writes turned on.
    pub writes: [bool; 2],
    /// These may allow a feedback loop.
    pub flags: vk::PipelineCreateFlags2KHR,
}

#[derive(Default)]
pub struct Fits {
    /// In the order in which they were first drawn with, which the next recording mostly repeats.
    all: Vec<(Fitting, Fit)>,
    positions: FxHashMap<Fitting, usize>,
    /// The position after the one last asked for.
    next: Cell<usize>,
    /// How many the first recording brought, since the table was last empty.
    usual: usize,
}

impl Fits {
    #[inline]
    pub fn get(&self, fitting: &Fitting) -> Option<&Fit> {
        let guess =
            Some(self.next.get()).filter(|it| self.all.get(*it).is_some_and(|it| it.0 == *fitting));
        let position = guess.or_else(|| self.positions.get(fitting).copied())?;
        self.next.set(position + 1);
        Some(&self.all[position].1)
    }

    #[cold]
    #[inline(never)]
    pub fn add(&mut self, fitting: Fitting, fit: Fit) {
        self.positions.insert(fitting, self.all.len());
        push_with(&mut self.all, || (fitting, fit));
    }

    /// Call between recordings. A program that makes new framebuffers each frame would fill the
    /// table without end. To empty it costs time and loses nothing.
    pub fn trim(&mut self) {
        if self.usual == 0 {
            self.usual = self.all.len();
        } else if self.all.len() > FEW_FITS.max(4 * self.usual) {
            self.all.clear();
            self.positions.clear();
            self.usual = 0;
        }
    }
}
