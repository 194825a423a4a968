//! A device's live objects of one kind, by handle.

use std::collections::hash_map::{Entry, OccupiedEntry};
use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::{Acquire, Release};

use ash::vk::Handle;
use parking_lot::{RwLock, RwLockReadGuard};
use rustc_hash::FxHashMap;

use crate::model::{Described, Lookup, Shared};

struct Live<T: Described> {
    /// `None` where it could not be decoded, or where unlike objects share the handle.
    objects: FxHashMap<u64, Option<Shared<T>>>,
    /// How many more times a driver has handed out a handle. Each creation must be destroyed.
    repeats: FxHashMap<u64, u64>,
}

struct Table<T: Described> {
    live: RwLock<Live<T>>,
    retired: AtomicU64,
}

pub struct Objects<T: Described>(Arc<Table<T>>);

impl<T: Described> Default for Objects<T> {
    fn default() -> Self {
        let live = Live { objects: FxHashMap::default(), repeats: FxHashMap::default() };
        Self(Arc::new(Table { live: RwLock::new(live), retired: AtomicU64::new(0) }))
    }
}

impl<T: Described> Objects<T> {
    /// The same table, for another owner.
    pub fn share(&self) -> Self {
        Self(Arc::clone(&self.0))
    }

    /// Without `object`, the handle is only known to be alive.
    pub fn insert(&self, handle: T::Handle, object: Option<Shared<T>>) {
        let Live { objects, repeats } = &mut *self.0.live.write();
        match objects.entry(handle.as_raw()) {
            Entry::Vacant(vacant) => _ = vacant.insert(object),
            Entry::Occupied(occupied) => self.repeat(occupied, object, repeats),
        }
    }

    /// Either of two objects may be meant from now on, so neither is trusted unless they are alike.
    #[cold]
    #[inline(never)]
    fn repeat(
        &self,
        mut kept: OccupiedEntry<u64, Option<Shared<T>>>,
        object: Option<Shared<T>>,
        repeats: &mut FxHashMap<u64, u64>,
    ) {
        *repeats.entry(*kept.key()).or_default() += 1;
        let is_same = |earlier: &Shared<T>| {
            object.is_some_and(|it| it.allocator == earlier.allocator && it.is_same_as(earlier))
        };
        if let Some(earlier) = kept.get_mut().take_if(|earlier| !is_same(earlier)) {
            earlier.mark_stale();
            self.count_retired();
        }
    }

    /// Gives the object if this was its handle's last creation.
    pub fn remove(&self, handle: T::Handle) -> Option<Shared<T>> {
        let Live { objects, repeats } = &mut *self.0.live.write();
        if let Some(count) = repeats.get_mut(&handle.as_raw()) {
            *count -= 1;
            if *count == 0 {
                repeats.remove(&handle.as_raw());
            }
            return None;
        }
        let object = objects.remove(&handle.as_raw())?.inspect(|object| object.mark_destroyed());
        self.count_retired();
        object
    }

    /// How many have become stale. Whoever sees it grow also sees them marked.
    #[inline]
    pub fn retired(&self) -> u64 {
        self.0.retired.load(Acquire)
    }

    /// The table's lock must be held for writing.
    fn count_retired(&self) {
        self.0.retired.store(self.retired() + 1, Release);
    }

    pub fn find(&self, handle: T::Handle) -> Lookup<T> {
        if handle.is_null() {
            return Lookup::Null;
        }
        match self.0.live.read().objects.get(&handle.as_raw()) {
            Some(Some(object)) => Lookup::Found(object.clone()),
            Some(None) => Lookup::Opaque(handle),
            None => Lookup::Missing(handle),
        }
    }

    pub fn get(&self, handle: T::Handle) -> Option<Shared<T>> {
        self.0.live.read().objects.get(&handle.as_raw())?.clone()
    }

    /// For many lookups under one lock.
    #[inline]
    pub fn read(&self) -> Reader<'_, T> {
        Reader(self.0.live.read())
    }

    /// Whether the handle stands for more than one creation.
    pub fn is_repeated(&self, handle: T::Handle) -> bool {
        self.0.live.read().repeats.contains_key(&handle.as_raw())
    }
}

pub struct Reader<'a, T: Described>(RwLockReadGuard<'a, Live<T>>);

impl<T: Described> Reader<'_, T> {
    #[inline]
    pub fn get(&self, handle: T::Handle) -> Option<&Shared<T>> {
        self.0.objects.get(&handle.as_raw())?.as_ref()
    }
}

/// What can be done with objects whose kind is known only as a `VkObjectType`.
pub trait AnyObjects {
    fn contains(&self, handle: u64) -> bool;
    fn set_debug_name(&self, handle: u64, name: Option<Box<str>>);
}

impl<T: Described> AnyObjects for Objects<T> {
    fn contains(&self, handle: u64) -> bool {
        self.0.live.read().objects.contains_key(&handle)
    }

    fn set_debug_name(&self, handle: u64, name: Option<Box<str>>) {
        if let Some(object) = self.get(T::Handle::from_raw(handle)) {
            object.set_debug_name(name);
        }
    }
}
