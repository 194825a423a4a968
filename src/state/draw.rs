//! What a draw, dispatch or trace depends on: the bound pipeline or shaders, the bound sets, and
//! dynamic state.

use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64, Ordering::Relaxed};

use ash::vk::{self, Handle};

use super::descriptors::{BindPoint, Bindings, BoundSets};
use super::fits::{Fit, Fitting};
use super::touches::Touches;
use crate::model::dynamic_state::Assigned;
use crate::model::pipeline::Switches;
use crate::model::shaders::Blindness;
use crate::registry::Command;

/// The part that binds and draws reach without the recording's lock. One thread at a time uses it.
#[derive(Default)]
pub struct Bound {
    is_checked: AtomicBool,
    points: [Point; BindPoint::ALL.len()],
    checked: CheckedPipelines,
    /// Until the next command, no rule needs to see the pipelines that are bound.
    has_plain_binds: AtomicBool,
    /// Since the count was last handed to the report.
    uncounted_draws: AtomicU64,
}

const SLOTS: usize = 32;

/// Pipelines that have been drawn with since anything else changed. Each has two slots to choose
/// from, and one that is pushed out is only checked again.
struct CheckedPipelines {
    /// A bit for each slot that counts.
    filled: AtomicU64,
    slots: [AtomicU64; SLOTS],
}

impl Default for CheckedPipelines {
    fn default() -> Self {
        Self { filled: AtomicU64::new(0), slots: [const { AtomicU64::new(0) }; SLOTS] }
    }
}

impl CheckedPipelines {
    #[inline(always)]
    fn slots_of(handle: u64) -> [usize; 2] {
        const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
        let first = (handle.wrapping_mul(GOLDEN_RATIO) >> (u64::BITS - SLOTS.ilog2())) as usize;
        [first, first ^ 1]
    }

    #[inline(always)]
    fn has(&self, handle: u64) -> bool {
        let (filled, [first, second]) = (self.filled.load(Relaxed), Self::slots_of(handle));
        let holds = |at: usize| filled >> at & 1 != 0 && self.slots[at].load(Relaxed) == handle;
        holds(first) || holds(second)
    }

    #[inline]
    fn add(&self, handle: u64) {
        let (filled, [first, second]) = (self.filled.load(Relaxed), Self::slots_of(handle));
        let at = if filled >> first & 1 == 0 { first } else { second };
        self.slots[at].store(handle, Relaxed);
        self.filled.store(filled | 1 << at, Relaxed);
    }
}

#[derive(Default)]
struct Point {
    pipeline: AtomicU64,
    /// As `BoundSets::held`.
    held_sets: AtomicU32,
    /// One that disturbs none of those.
    layout: AtomicU64,
}

impl Bound {
    #[inline(always)]
    pub fn count_draw(&self) {
        self.uncounted_draws.store(self.uncounted_draws.load(Relaxed) + 1, Relaxed);
    }

    pub fn take_draw_count(&self) -> u64 {
        self.uncounted_draws.swap(0, Relaxed)
    }

    /// Nothing has changed since a draw was checked.
    #[inline(always)]
    pub fn is_checked(&self) -> bool {
        self.is_checked.load(Relaxed)
    }

    /// Some draw has been checked since anything but the pipeline changed.
    #[inline(always)]
    pub fn has_checked(&self) -> bool {
        self.checked.filled.load(Relaxed) != 0
    }

    #[inline]
    pub fn held_sets(&self, point: BindPoint) -> u32 {
        self.points[point as usize].held_sets.load(Relaxed)
    }

    #[inline]
    pub fn pipeline(&self, point: BindPoint) -> vk::Pipeline {
        vk::Pipeline::from_raw(self.points[point as usize].pipeline.load(Relaxed))
    }

    /// Whether a bind with `layout` to the sets in `bits` leaves all sets with targets in place.
    #[inline(always)]
    pub fn keeps_sets(&self, point: BindPoint, layout: vk::PipelineLayout, bits: u32) -> bool {
        let point = &self.points[point as usize];
        let held = point.held_sets.load(Relaxed);
        held == 0 || held & bits == 0 && point.layout.load(Relaxed) == layout.as_raw()
    }

    /// `sets` have been bound or pushed with `layout`.
    #[inline]
    pub fn note_sets(
        &self,
        point: BindPoint,
        layout: vk::PipelineLayout,
        sets: &BoundSets,
        are_new: bool,
    ) {
        let own = &self.points[point as usize];
        if point == BindPoint::Graphics && (are_new || own.held_sets.load(Relaxed) != sets.held()) {
            self.invalidate();
        }
        own.held_sets.store(sets.held(), Relaxed);
        own.layout.store(layout.as_raw(), Relaxed);
    }

    #[inline(always)]
    pub fn bind(&self, point: BindPoint, pipeline: vk::Pipeline) {
        let handle = pipeline.as_raw();
        self.points[point as usize].pipeline.store(handle, Relaxed);
        if point != BindPoint::Graphics {
            return;
        }
        self.is_checked.store(handle != 0 && self.checked.has(handle), Relaxed);
    }

    #[inline]
    pub fn mark_checked(&self) {
        self.checked.add(self.pipeline(BindPoint::Graphics).as_raw());
        self.is_checked.store(true, Relaxed);
    }

    #[inline(always)]
    pub fn has_plain_binds(&self) -> bool {
        self.has_plain_binds.load(Relaxed)
    }

    #[inline]
    pub fn set_plain_binds(&self, are_plain: bool) {
        self.has_plain_binds.store(are_plain, Relaxed);
    }

    /// A command is recorded that may change what binds and draws are checked against.
    #[inline]
    pub fn note_command(&self) {
        self.set_plain_binds(false);
        self.invalidate();
    }

    /// Something that draws are checked against has changed.
    #[inline]
    pub fn invalidate(&self) {
        self.is_checked.store(false, Relaxed);
        self.checked.filled.store(0, Relaxed);
    }

    /// The recording starts afresh, or what is bound has become undefined.
    pub fn reset(&self) {
        self.note_command();
        for point in &self.points {
            point.pipeline.store(0, Relaxed);
            point.held_sets.store(0, Relaxed);
        }
    }
}

#[derive(Default)]
pub struct DrawState {
    /// As commands have set them. `None` until one does.
    pub switches: Option<Switches>,
    pub assigned: Assigned,
    /// The latest count that a bind or a draw has given a subpass without attachments.
    pub subpass_samples: Option<vk::SampleCountFlags>,
    /// `None` until it is needed.
    pub bindings: Option<Box<Bindings>>,
    /// The first draws that write depth and stencil. A secondary does not know their layouts.
    pub first_writes: [Option<Command>; 2],
    pub touches: Touches,
    /// That of the latest draw that was checked, if it had no finding.
    pub latest_fit: Option<(Fitting, Fit)>,
    /// A bit for each cause that the command buffer has ever met.
    blindnesses: u16,
}

impl DrawState {
    pub fn reset(&mut self) {
        self.forget_bindings();
        self.first_writes = [None; 2];
        self.begin_subpass();
    }

    /// A pass of either kind begins, or the next subpass does.
    #[inline]
    pub fn begin_subpass(&mut self) {
        self.subpass_samples = None;
        self.touches.clear();
    }

    /// In a pass object with multiview, each subpass begins with its dynamic state undefined.
    #[inline]
    pub fn begin_subpass_of(&mut self, has_views: bool) {
        self.begin_subpass();
        if has_views {
            self.assigned = Assigned::default();
        }
    }

    /// What is bound has become undefined.
    pub fn forget_bindings(&mut self) {
        self.switches = None;
        self.assigned = Assigned::default();
        if let Some(bindings) = &mut self.bindings {
            bindings.clear();
        }
    }

    /// The graphics stages that have a shader object. They count while no pipeline is bound.
    pub fn shader_stages(&self) -> vk::ShaderStageFlags {
        self.bindings.as_ref().map(|it| it.graphics_stages()).unwrap_or_default()
    }

    /// Whether the command buffer meets `cause` for the first time.
    #[inline]
    pub fn is_first_of(&mut self, cause: Blindness) -> bool {
        let before = self.blindnesses;
        self.blindnesses |= 1 << cause as u16;
        self.blindnesses != before
    }

    pub fn take_over(&mut self, nested: &Self) {
        self.first_writes = [0, 1].map(|it| self.first_writes[it].or(nested.first_writes[it]));
        self.touches.take_over(&nested.touches);
    }
}
