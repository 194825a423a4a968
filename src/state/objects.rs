//! A device's live objects of one kind, by handle.

use std::collections::hash_map::Entry;
use std::sync::Arc;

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

pub struct Objects<T: Described>(Arc<RwLock<FxHashMap<u64, Live<T>>>>);

impl<T: Described> Default for Objects<T> {
    fn default() -> Self {
        Self(Arc::default())
    }
}

impl<T: Described> Objects<T> {
    /// The same table, for another owner.
    pub fn share(&self) -> Self {
        Self(Arc::clone(&self.0))
    }

    /// Without `object`, the handle is only known to be alive.
    pub fn insert(&self, handle: T::Handle, object: Option<Shared<T>>) {
        match self.0.write().entry(handle.as_raw()) {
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
                }
            }
        }
    }

    /// Gives the object if this was its handle's last creation.
    pub fn remove(&self, handle: T::Handle) -> Option<Shared<T>> {
        let mut objects = self.0.write();
        let Entry::Occupied(mut live) = objects.entry(handle.as_raw()) else { return None };
        live.get_mut().creations -= 1;
        if live.get().creations > 0 {
            return None;
        }
        live.remove().object.inspect(|object| object.mark_destroyed())
    }

    pub fn find(&self, handle: T::Handle) -> Lookup<T> {
        if handle.is_null() {
            return Lookup::Null;
        }
        match self.0.read().get(&handle.as_raw()) {
            Some(Live { object: Some(object), .. }) => Lookup::Found(object.clone()),
            Some(_) => Lookup::Opaque(handle),
            None => Lookup::Missing(handle),
        }
    }

    pub fn get(&self, handle: T::Handle) -> Option<Shared<T>> {
        self.0.read().get(&handle.as_raw())?.object.clone()
    }

    /// For many lookups under one lock.
    #[inline]
    pub fn read(&self) -> Reader<'_, T> {
        Reader(self.0.read())
    }

    /// Whether the handle stands for more than one creation.
    pub fn is_repeated(&self, handle: T::Handle) -> bool {
        self.0.read().get(&handle.as_raw()).is_some_and(|live| live.creations > 1)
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
        self.0.read().contains_key(&handle)
    }

    fn set_debug_name(&self, handle: u64, name: Option<Box<str>>) {
        if let Some(object) = self.get(T::Handle::from_raw(handle)) {
            object.set_debug_name(name);
        }
    }
}

/// The objects that one command buffer has met. With it, a warm recording takes no lock that
/// another thread wants.
pub struct Cache<T: Described> {
    met: FxHashMap<u64, Met<T>>,
    /// The size at which stale entries are next swept out.
    sweep_at: usize,
}

struct Met<T: Described> {
    object: Shared<T>,
    /// A second reference, which `find_into` lends out and takes back. To count one is slower.
    spare: Option<Shared<T>>,
}

const SMALLEST_SWEEP: usize = 32;

impl<T: Described> Default for Cache<T> {
    fn default() -> Self {
        Self { met: FxHashMap::default(), sweep_at: SMALLEST_SWEEP }
    }
}

impl<T: Described> Cache<T> {
    #[inline]
    pub fn find(&mut self, objects: &Objects<T>, handle: T::Handle) -> Lookup<T> {
        match self.peek(handle) {
            Some(object) => Lookup::Found(object.clone()),
            None => self.fetch(objects, handle),
        }
    }

    /// As `find`, but leaves `slot` alone if it already holds the object, as it often does.
    #[inline(always)]
    pub fn find_into(&mut self, objects: &Objects<T>, handle: T::Handle, slot: &mut Lookup<T>) {
        let holds = |it: &Shared<T>| it.handle.as_raw() == handle.as_raw() && !it.is_stale();
        if !slot.get().is_some_and(holds) {
            self.exchange(objects, handle, slot);
        }
    }

    #[inline]
    fn exchange(&mut self, objects: &Objects<T>, handle: T::Handle, slot: &mut Lookup<T>) {
        let found = match self.met.get_mut(&handle.as_raw()).filter(|it| !it.object.is_stale()) {
            Some(it) => Lookup::Found(it.spare.take().unwrap_or_else(|| it.object.clone())),
            None => self.fetch(objects, handle),
        };
        if let Lookup::Found(old) = std::mem::replace(slot, found)
            && let Some(it) = self.met.get_mut(&old.handle.as_raw())
            && Shared::ptr_eq(&it.object, &old)
        {
            it.spare = Some(old);
        }
    }

    /// Makes sure that `peek` has the object, if it exists.
    #[inline]
    pub fn meet(&mut self, objects: &Objects<T>, handle: T::Handle) {
        if self.peek(handle).is_none() && !handle.is_null() {
            self.fetch(objects, handle);
        }
    }

    /// Borrows what `find` has met before, which spares the reference count.
    #[inline]
    pub fn peek(&self, handle: T::Handle) -> Option<&Shared<T>> {
        self.met.get(&handle.as_raw()).map(|it| &it.object).filter(|object| !object.is_stale())
    }

    #[cold]
    #[inline(never)]
    fn fetch(&mut self, objects: &Objects<T>, handle: T::Handle) -> Lookup<T> {
        let lookup = objects.find(handle);
        if let Some(object) = lookup.get() {
            if self.met.len() >= self.sweep_at {
                self.met.retain(|_, it| !it.object.is_stale());
                self.sweep_at = SMALLEST_SWEEP.max(2 * self.met.len());
            }
            self.met.insert(handle.as_raw(), Met { object: object.clone(), spare: None });
        }
        lookup
    }
}
