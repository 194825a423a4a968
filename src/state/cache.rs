//! The objects that one command buffer has met. With them, a warm recording takes no lock that
//! another thread wants.

use std::cell::Cell;

use ash::vk::Handle;
use rustc_hash::FxHashMap;

use super::Objects;
use crate::lists::push_with;
use crate::model::{Described, Lookup, Shared};

const SMALLEST_SWEEP: usize = 32;

pub struct Cache<T: Described> {
    /// In the order in which they were met, which the next recording mostly repeats.
    met: Vec<Met<T>>,
    positions: FxHashMap<u64, usize>,
    /// The positions of the one last asked for, and of the one last taken back.
    latest: Cell<usize>,
    returned: usize,
    /// The size at which stale entries are next swept out.
    sweep_at: usize,
}

struct Met<T: Described> {
    handle: u64,
    object: Shared<T>,
    /// A second reference, which `find_into` lends out and takes back. To count one is slower.
    spare: Option<Shared<T>>,
}

impl<T: Described> Default for Cache<T> {
    fn default() -> Self {
        Self {
            met: Vec::new(),
            positions: FxHashMap::default(),
            latest: Cell::new(0),
            returned: 0,
            sweep_at: SMALLEST_SWEEP,
        }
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
        let met = self.position(handle.as_raw()).map(|at| &mut self.met[at]);
        let found = match met.filter(|it| !it.object.is_stale()) {
            Some(it) => Lookup::Found(it.spare.take().unwrap_or_else(|| it.object.clone())),
            None => self.fetch(objects, handle),
        };
        if let Lookup::Found(old) = std::mem::replace(slot, found) {
            self.take_back(old);
        }
    }

    #[inline(always)]
    fn take_back(&mut self, lent: Shared<T>) {
        let is_own =
            |at: &usize| self.met.get(*at).is_some_and(|it| Shared::ptr_eq(&it.object, &lent));
        let guess = Some(self.returned + 1).filter(is_own);
        if let Some(at) = guess.or_else(|| self.search(lent.handle.as_raw()).filter(is_own)) {
            (self.returned, self.met[at].spare) = (at, Some(lent));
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
        Some(&self.met[self.position(handle.as_raw())?].object).filter(|it| !it.is_stale())
    }

    #[inline(always)]
    fn position(&self, handle: u64) -> Option<usize> {
        let is_at = |at: usize| self.met.get(at).is_some_and(|it| it.handle == handle);
        let position = match self.latest.get() {
            latest if is_at(latest + 1) => latest + 1,
            latest if is_at(latest) => latest,
            _ => self.search(handle)?,
        };
        self.latest.set(position);
        Some(position)
    }

    #[inline(never)]
    fn search(&self, handle: u64) -> Option<usize> {
        self.positions.get(&handle).copied()
    }

    #[cold]
    #[inline(never)]
    fn fetch(&mut self, objects: &Objects<T>, handle: T::Handle) -> Lookup<T> {
        let lookup = objects.find(handle);
        if let Some(object) = lookup.get() {
            if self.met.len() >= self.sweep_at {
                self.sweep();
            }
            let met = Met { handle: handle.as_raw(), object: object.clone(), spare: None };
            let position = *self.positions.entry(met.handle).or_insert(self.met.len());
            match self.met.get_mut(position) {
                Some(stale) => *stale = met,
                None => push_with(&mut self.met, || met),
            }
        }
        lookup
    }

    #[inline(never)]
    fn sweep(&mut self) {
        self.met.retain(|it| !it.object.is_stale());
        self.positions.clear();
        self.positions.extend(self.met.iter().map(|it| it.handle).zip(0..));
        self.sweep_at = SMALLEST_SWEEP.max(2 * self.met.len());
    }
}
