//! A device's live objects of one kind, by handle.

use std::collections::hash_map::Entry;
use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::{Acquire, Release};

use ash::vk::Handle;
use parking_lot::{RwLock, RwLockReadGuard};
use rustc_hash::FxHashMap;

use crate::model::{Described, Lookup, Shared};

struct Live<T: Described> {
    /// `None` when it could not be decoded, or when unlike objects share the handle.
    object: Option<Shared<T>>,
    /// A driver may hand out one handle many times. Each must be destroyed.
    creations: u32,
}

struct Table<T: Described> {
    live: RwLock<FxHashMap<u64, Live<T>>>,
    retired: AtomicU64,
}

pub struct Objects<T: Described>(Arc<Table<T>>);

impl<T: Described> Default for Objects<T> {
    fn default() -> Self {
        Self(Arc::new(Table { live: RwLock::default(), retired: AtomicU64::new(0) }))
    }
}

impl<T: Described> Objects<T> {
    /// The same table, for another owner.
    pub fn share(&self) -> Self {
        Self(Arc::clone(&self.0))
    }

    /// Without `object`, the handle is only known to be alive.
    pub fn insert(&self, handle: T::Handle, object: Option<Shared<T>>) {
        match self.0.live.write().entry(handle.as_raw()) {
            Entry::Vacant(vacant) => {
                vacant.insert(Live { object, creations: 1 });
            }
            Entry::Occupied(occupied) => {
                let live = occupied.into_mut();
                live.creations = live.creations.saturating_add(1);
                // Either of two objects may be meant from now on, so neither can be trusted.
                let is_same = |earlier: &Shared<T>| {
                    object.is_some_and(|it| {
                        it.allocator == earlier.allocator && it.is_same_as(earlier)
                    })
                };
                if let Some(earlier) = live.object.take_if(|earlier| !is_same(earlier)) {
                    earlier.mark_stale();
                    self.count_retired();
                }
            }
        }
    }

    /// Gives the object if this was its handle's last creation.
    pub fn remove(&self, handle: T::Handle) -> Option<Shared<T>> {
        let mut objects = self.0.live.write();
        let Entry::Occupied(mut live) = objects.entry(handle.as_raw()) else { return None };
        live.get_mut().creations -= 1;
        if live.get().creations > 0 {
            return None;
        }
        let object = live.remove().object.inspect(|object| object.mark_destroyed());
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
        match self.0.live.read().get(&handle.as_raw()) {
            Some(Live { object: Some(object), .. }) => Lookup::Found(object.clone()),
            Some(_) => Lookup::Opaque(handle),
            None => Lookup::Missing(handle),
        }
    }

    pub fn get(&self, handle: T::Handle) -> Option<Shared<T>> {
        self.0.live.read().get(&handle.as_raw())?.object.clone()
    }

    /// For many lookups under one lock.
    #[inline]
    pub fn read(&self) -> Reader<'_, T> {
        Reader(self.0.live.read())
    }

    /// Whether the handle stands for more than one creation.
    pub fn is_repeated(&self, handle: T::Handle) -> bool {
        self.0.live.read().get(&handle.as_raw()).is_some_and(|live| live.creations > 1)
    }
}

pub struct Reader<'a, T: Described>(RwLockReadGuard<'a, FxHashMap<u64, Live<T>>>);

impl<T: Described> Reader<'_, T> {
    #[inline]
    pub fn get(&self, handle: T::Handle) -> Option<&Shared<T>> {
        self.0.get(&handle.as_raw())?.object.as_ref()
    }
}

/// What can be done with objects whose kind is known only as a `VkObjectType`.
pub trait AnyObjects {
    fn contains(&self, handle: u64) -> bool;
    fn set_debug_name(&self, handle: u64, name: Option<Box<str>>);
}

impl<T: Described> AnyObjects for Objects<T> {
    fn contains(&self, handle: u64) -> bool {
        self.0.live.read().contains_key(&handle)
    }

    fn set_debug_name(&self, handle: u64, name: Option<Box<str>>) {
        if let Some(object) = self.get(T::Handle::from_raw(handle)) {
            object.set_debug_name(name);
        }
    }
}
