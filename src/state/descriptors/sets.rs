//! A device's descriptor sets, and the targets that each holds.

use std::hash::BuildHasher;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

use ash::vk::{self, Handle};
use parking_lot::Mutex;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::model::Shared;
use crate::model::descriptors::*;
use crate::state::Objects;

/// What a set holds at one time. Command buffers share it, so an update changes a copy.
pub struct Contents {
    pub layout: Shared<SetLayout>,
    pub descriptors: Descriptors,
    is_stale: AtomicBool,
}

impl Contents {
    /// The set has been updated or freed since.
    #[inline]
    pub fn is_stale(&self) -> bool {
        self.is_stale.load(Relaxed)
    }
}

struct Set {
    layout: Shared<SetLayout>,
    /// Made when a target is written or a command buffer asks.
    contents: Option<Arc<Contents>>,
}

impl Set {
    fn has_targets(&self) -> bool {
        self.contents.as_ref().is_some_and(|it| !it.descriptors.is_empty())
    }

    fn contents(&mut self) -> &mut Arc<Contents> {
        let layout = &self.layout;
        self.contents.get_or_insert_with(|| share(layout, Descriptors::default()))
    }
}

fn share(layout: &Shared<SetLayout>, descriptors: Descriptors) -> Arc<Contents> {
    Arc::new(Contents { layout: layout.clone(), descriptors, is_stale: AtomicBool::new(false) })
}

#[derive(Default)]
struct Live {
    sets: FxHashMap<vk::DescriptorSet, Set>,
    pools: FxHashMap<vk::DescriptorPool, FxHashSet<vk::DescriptorSet>>,
}

const BUCKETS: usize = 4096;

/// How many sets with targets have a handle that falls into each bucket.
struct Holders(Box<[AtomicU32; BUCKETS]>);

impl Default for Holders {
    fn default() -> Self {
        Self(Box::new([const { AtomicU32::new(0) }; BUCKETS]))
    }
}

impl Holders {
    #[inline(always)]
    fn bucket(&self, set: vk::DescriptorSet) -> &AtomicU32 {
        &self.0[FxBuildHasher.hash_one(set.as_raw()) as usize % BUCKETS]
    }
}

#[derive(Default)]
pub struct DescriptorState {
    pub set_layouts: Objects<SetLayout>,
    pub pipeline_layouts: Objects<PipelineLayout>,
    pub templates: Objects<UpdateTemplate>,
    /// Taken after the lock of the views, and never before it.
    live: Mutex<Live>,
    holders: Holders,
    has_lost_track: AtomicBool,
}

impl DescriptorState {
    /// It is false for nearly every set without a target, and takes no lock.
    #[inline(always)]
    pub fn may_hold_targets(&self, set: vk::DescriptorSet) -> bool {
        self.holders.bucket(set).load(Relaxed) != 0
    }

    /// Some set may hold a target that is not known of.
    #[inline]
    pub fn has_lost_track(&self) -> bool {
        self.has_lost_track.load(Relaxed)
    }

    #[cold]
    #[inline(never)]
    pub fn lose_track(&self) {
        self.has_lost_track.store(true, Relaxed);
    }

    /// Stops following a set, after an update that could not be read.
    #[cold]
    #[inline(never)]
    pub fn abandon(&self, set: vk::DescriptorSet) {
        self.lose_track();
        self.retire(set, &mut self.live.lock().sets);
    }

    pub fn allocate(
        &self,
        pool: vk::DescriptorPool,
        handles: &[vk::DescriptorSet],
        layouts: &[vk::DescriptorSetLayout],
    ) {
        let known = self.set_layouts.read();
        let Live { sets, pools } = &mut *self.live.lock();
        pools.entry(pool).or_default().extend(handles);
        for (&handle, &layout) in handles.iter().zip(layouts) {
            // A handle that is given out twice may mean either set, so neither is followed.
            if !self.retire(handle, sets)
                && let Some(layout) = known.get(layout)
            {
                sets.insert(handle, Set { layout: layout.clone(), contents: None });
            }
        }
    }

    pub fn free(&self, pool: vk::DescriptorPool, handles: &[vk::DescriptorSet]) {
        let Live { sets, pools } = &mut *self.live.lock();
        let Some(members) = pools.get_mut(&pool) else { return };
        for handle in handles.iter().filter(|it| members.remove(it)) {
            self.retire(*handle, sets);
        }
    }

    pub fn reset_pool(&self, pool: vk::DescriptorPool) {
        let Live { sets, pools } = &mut *self.live.lock();
        for handle in pools.get_mut(&pool).into_iter().flat_map(FxHashSet::drain) {
            self.retire(handle, sets);
        }
    }

    pub fn destroy_pool(&self, pool: vk::DescriptorPool) {
        self.reset_pool(pool);
        self.live.lock().pools.remove(&pool);
    }

    /// Gives whether it was followed.
    fn retire(
        &self,
        handle: vk::DescriptorSet,
        sets: &mut FxHashMap<vk::DescriptorSet, Set>,
    ) -> bool {
        let Some(set) = sets.remove(&handle) else { return false };
        if set.has_targets() {
            self.holders.bucket(handle).fetch_sub(1, Relaxed);
        }
        set.contents.inspect(|it| it.is_stale.store(true, Relaxed));
        true
    }

    /// `targets` are as `Descriptors::write` takes them. A write of none to a set with none takes
    /// no lock.
    #[inline]
    pub fn write(
        &self,
        set: vk::DescriptorSet,
        run: Run,
        targets: impl Iterator<Item = (u64, Descriptor)>,
    ) {
        let mut targets = targets.peekable();
        let has_targets = targets.peek().is_some();
        if has_targets || self.may_hold_targets(set) {
            self.write_locked(set, run, has_targets, &mut targets);
        }
    }

    fn write_locked(
        &self,
        handle: vk::DescriptorSet,
        run: Run,
        has_targets: bool,
        targets: &mut dyn Iterator<Item = (u64, Descriptor)>,
    ) {
        let mut live = self.live.lock();
        let found = live.sets.get_mut(&handle).and_then(|it| Some((it.layout.positions(run)?, it)));
        let Some((positions, set)) = found else {
            if has_targets {
                self.lose_track();
            }
            return;
        };
        let had_targets = set.has_targets();
        if !has_targets
            && (!had_targets || set.contents().descriptors.within(&positions).is_empty())
        {
            return;
        }
        let contents = set.contents();
        if Arc::get_mut(contents).is_none() {
            contents.is_stale.store(true, Relaxed);
            *contents = share(&contents.layout, contents.descriptors.clone());
        }
        if let Some(contents) = Arc::get_mut(contents) {
            contents.descriptors.write(positions, targets);
        }
        match (had_targets, set.has_targets()) {
            (false, true) => _ = self.holders.bucket(handle).fetch_add(1, Relaxed),
            (true, false) => _ = self.holders.bucket(handle).fetch_sub(1, Relaxed),
            _ => {}
        }
    }

    pub fn copy(&self, from: (vk::DescriptorSet, Run), to: (vk::DescriptorSet, Run)) {
        let copied = |contents: Arc<Contents>| {
            let positions = contents.layout.positions(from.1)?;
            let found = contents.descriptors.within(&positions).iter();
            Some(found.map(|(at, it)| (at - positions.start, it.clone())).collect::<Vec<_>>())
        };
        let source = self.may_hold_targets(from.0).then(|| self.contents(from.0)).flatten();
        self.write(to.0, to.1, source.and_then(copied).unwrap_or_default().into_iter());
    }

    /// `None` for a set that is not followed.
    pub fn contents(&self, set: vk::DescriptorSet) -> Option<Arc<Contents>> {
        Some(self.live.lock().sets.get_mut(&set)?.contents().clone())
    }
}
