//! A map from dispatchable handles to the layer's state, which is read without a lock.
//!
//! Every draw looks up its command buffer, and even an uncontended lock would cost more than all
//! else that a draw does. So a table of pointers, indexed by a hash of the handle, stands in
//! front of a locked map.

use std::ptr;
use std::sync::Arc;
use std::sync::atomic::Ordering::{Acquire, Release};
use std::sync::atomic::{AtomicPtr, AtomicUsize};

use parking_lot::RwLock;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// Cells are reused but never freed, so a stale pointer to one is still safe to read.
#[repr(align(64))]
struct Cell<T> {
    /// Zero while the cell is spare.
    key: AtomicUsize,
    value: AtomicPtr<T>,
}

struct Cells<T: 'static> {
    live: FxHashMap<usize, (&'static Cell<T>, Arc<T>)>,
    spare: Vec<&'static Cell<T>>,
}

/// `SLOTS` is a power of two. Two live keys that share a slot only cost each other the lock.
pub struct HandleMap<T: 'static, const SLOTS: usize> {
    recent: [AtomicPtr<Cell<T>>; SLOTS],
    cells: RwLock<Cells<T>>,
}

impl<T, const SLOTS: usize> HandleMap<T, SLOTS> {
    pub const fn new() -> Self {
        Self {
            recent: [const { AtomicPtr::new(ptr::null_mut()) }; SLOTS],
            cells: RwLock::new(Cells {
                live: FxHashMap::with_hasher(FxBuildHasher),
                spare: Vec::new(),
            }),
        }
    }

    #[inline]
    fn slot(&self, key: usize) -> &AtomicPtr<Cell<T>> {
        const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
        &self.recent[((key as u64).wrapping_mul(GOLDEN_RATIO) >> (64 - SLOTS.ilog2())) as usize]
    }

    /// # Safety
    /// `key` is not removed or replaced while the reference is in use. Vulkan promises this: an
    /// object is not destroyed during a call that is made on it.
    #[inline]
    pub unsafe fn get(&self, key: usize) -> Option<&T> {
        // SAFETY: the caller's promise.
        unsafe { self.get_recent(key).or_else(|| self.get_locked(key)) }
    }

    /// As `get`, but it may miss a key that is there.
    ///
    /// # Safety
    /// As for `get`.
    #[inline]
    pub unsafe fn get_recent(&self, key: usize) -> Option<&T> {
        // SAFETY: a slot is null or points to a cell, and cells are never freed.
        let cell = unsafe { self.slot(key).load(Acquire).as_ref() }?;
        // A spare cell has the key 0, and may be given a value at any time.
        if key == 0 || cell.key.load(Acquire) != key {
            return None;
        }
        // SAFETY: while a cell has this key, the map owns its value.
        unsafe { cell.value.load(Acquire).as_ref() }
    }

    #[cold]
    #[inline(never)]
    unsafe fn get_locked(&self, key: usize) -> Option<&T> {
        let cells = self.cells.read();
        let (cell, value) = cells.live.get(&key)?;
        self.slot(key).store(ptr::from_ref(*cell).cast_mut(), Release);
        // SAFETY: the map owns the value until `key` is removed, which the caller rules out.
        Some(unsafe { &*Arc::as_ptr(value) })
    }

    /// A reference that stays good whatever becomes of `key`.
    pub fn share(&self, key: usize) -> Option<Arc<T>> {
        self.cells.read().live.get(&key).map(|(_, value)| Arc::clone(value))
    }

    pub fn all(&self) -> Vec<Arc<T>> {
        self.cells.read().live.values().map(|(_, value)| Arc::clone(value)).collect()
    }

    pub fn insert(&self, key: usize, value: Arc<T>) {
        self.remove(key);
        let mut cells = self.cells.write();
        let fresh = || Cell { key: AtomicUsize::new(0), value: AtomicPtr::new(ptr::null_mut()) };
        let cell = cells.spare.pop().unwrap_or_else(|| Box::leak(Box::new(fresh())));
        cell.value.store(Arc::as_ptr(&value).cast_mut(), Release);
        cell.key.store(key, Release);
        cells.live.insert(key, (cell, value));
    }

    pub fn remove(&self, key: usize) -> Option<Arc<T>> {
        let mut cells = self.cells.write();
        let (cell, value) = cells.live.remove(&key)?;
        cell.key.store(0, Release);
        cell.value.store(ptr::null_mut(), Release);
        cells.spare.push(cell);
        Some(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_that_share_slots_and_cells_keep_their_own_values() {
        let map = HandleMap::<usize, 2>::new();
        for key in 1..100 {
            map.insert(key, Arc::new(key * 10));
            // SAFETY: nothing is removed meanwhile.
            assert_eq!(unsafe { map.get(key) }, Some(&(key * 10)));
            if key % 3 == 0 {
                assert_eq!(map.remove(key - 1).as_deref(), Some(&(key * 10 - 10)));
            }
        }
        for key in 0..100 {
            let expected = (key != 0 && key % 3 != 2).then_some(key * 10);
            // SAFETY: nothing is removed meanwhile.
            assert_eq!(unsafe { map.get(key) }.copied(), expected, "{key}");
        }
    }
}
