//! The pipelines that a command buffer has found to fit a subpass, so that their rules run once.

use std::cell::Cell;

use ash::vk;
use rustc_hash::FxHashMap;

use crate::lists::push_with;
use crate::model::pipeline::Pipeline;
use crate::model::shaders::Shader;
use crate::model::{DrawUses, Serial, Shared};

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

pub struct Known {
    fitting: Fitting,
    pub fit: Fit,
    handle: vk::Pipeline,
    /// How many pipelines had been retired when `handle` was last seen to mean this one.
    seen_at: Cell<u64>,
    /// A bit for each set from which its shaders take images, or `None` if some can't be named.
    image_sets: Option<u32>,
}

impl Known {
    /// Whether its shaders are sure to reach no target while only `sets` hold any.
    #[inline]
    pub fn avoids(&self, sets: u32) -> bool {
        self.image_sets.is_some_and(|it| it & sets == 0)
    }
}

#[derive(Default)]
pub struct Fits {
    /// In the order in which they were first drawn with, which the next recording mostly repeats.
    all: Vec<Known>,
    positions: FxHashMap<Fitting, usize>,
    /// The position after the one last asked for.
    next: Cell<usize>,
    /// How many the first recording brought, since the table was last empty.
    usual: usize,
}

impl Fits {
    #[inline(always)]
    pub fn get(&self, fitting: &Fitting) -> Option<&Known> {
        let is_next = self.all.get(self.next.get()).is_some_and(|it| it.fitting == *fitting);
        let position = if is_next { self.next.get() } else { self.search(fitting)? };
        self.next.set(position + 1);
        Some(&self.all[position])
    }

    #[inline(never)]
    fn search(&self, fitting: &Fitting) -> Option<usize> {
        self.positions.get(fitting).copied()
    }

    /// As `get`, for the pipeline with `handle` in the place of `other`'s. `serial` looks it up,
    /// unless it comes next and the count of `retired` pipelines has stayed.
    #[inline]
    pub fn get_instead(
        &self,
        other: &Fitting,
        (handle, retired): (vk::Pipeline, u64),
        serial: impl FnOnce() -> Option<Serial>,
    ) -> Option<&Known> {
        let is_meant = |it: &&Known| it.handle == handle && it.seen_at.get() == retired;
        let next = self.all.get(self.next.get()).filter(is_meant);
        let pipeline = next.map(|it| it.fitting.pipeline).or_else(serial)?;
        self.get(&Fitting { pipeline, ..*other }).inspect(|it| it.seen_at.set(retired))
    }

    #[cold]
    #[inline(never)]
    pub fn add(&mut self, fitting: Fitting, fit: Fit, pipeline: &Shared<Pipeline>) {
        let with = |sets, it: &Shader| it.unnamed.is_none().then_some(sets | it.image_sets);
        let image_sets = pipeline.shaders.iter().try_fold(0, with);
        self.positions.insert(fitting, self.all.len());
        let (handle, seen_at) = (pipeline.handle, Cell::new(u64::MAX));
        push_with(&mut self.all, || Known { fitting, fit, handle, seen_at, image_sets });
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
