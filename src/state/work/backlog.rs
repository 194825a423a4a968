//! Batches that wait for a signal which is yet to be submitted, and those behind them on their queue.

use ash::vk;
use smallvec::SmallVec;

use crate::history::SemaphoreUse;
use crate::model::sync::Site;
use crate::model::{Path, WorkPoint};

/// Past this many, the oldest is taken to wait for a signal from outside Vulkan.
const MOST_BATCHES: usize = 1024;

pub struct Submitted {
    pub point: WorkPoint,
    pub site: Site,
    /// The call that submitted it has returned.
    pub is_from_earlier_call: bool,
    /// By `VK_EXT_frame_boundary`. Read only for the page.
    pub ends_frame: bool,
    pub signals_fence: bool,
    pub waits: SmallVec<[SemaphoreUse; 4]>,
    /// Each with the field that gives it, and the generation of its recording if that is executable.
    pub buffers: SmallVec<[(vk::CommandBuffer, Path, Option<u64>); 4]>,
    pub signals: SmallVec<[SemaphoreUse; 4]>,
}

/// In the order of submission.
#[derive(Default)]
pub struct Backlog(Vec<Submitted>);

impl Backlog {
    pub fn push(&mut self, batch: Submitted) {
        self.0.push(batch);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_full(&self) -> bool {
        self.0.len() > MOST_BATCHES
    }

    pub fn end_call(&mut self) {
        self.0
            .iter_mut()
            .rev()
            .take_while(|it| !it.is_from_earlier_call)
            .for_each(|it| it.is_from_earlier_call = true);
    }

    pub fn signals(&self, semaphore: vk::Semaphore) -> bool {
        self.0.iter().flat_map(|it| &it.signals).any(|it| it.semaphore == semaphore)
    }

    /// The first that leads its queue and may go.
    pub(super) fn take(&mut self, may_go: impl Fn(&Submitted) -> bool) -> Option<Submitted> {
        let mut blocked = SmallVec::<[u16; 8]>::new();
        let at = self.0.iter().position(|it| {
            let leads = !blocked.contains(&it.point.queue());
            blocked.extend(leads.then_some(it.point.queue()));
            leads && may_go(it)
        })?;
        Some(self.0.remove(at))
    }
}
