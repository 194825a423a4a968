//! The lock on a command buffer's recording.
//!
//! Vulkan has the application keep other threads away while it records, so the lock is contended
//! only by brief readers, or by a mistake. It wakes nobody, which makes unlocking a plain store.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::{Acquire, Release};
use std::thread;
use std::time::{Duration, Instant};

use parking_lot::lock_api::{GuardNoSend, Mutex, MutexGuard, RawMutex};

use crate::state::Recording;

pub type RecordingLock = Mutex<YieldingLock, Recording>;
pub type RecordingGuard<'a> = MutexGuard<'a, YieldingLock, Recording>;

pub struct YieldingLock(AtomicBool);

// SAFETY: only the one thread whose swap finds the flag clear goes on, until it clears the flag.
unsafe impl RawMutex for YieldingLock {
    const INIT: Self = Self(AtomicBool::new(false));
    type GuardMarker = GuardNoSend;

    #[inline(always)]
    fn lock(&self) {
        while !self.try_lock() {
            thread::yield_now();
        }
    }

    #[inline(always)]
    fn try_lock(&self) -> bool {
        !self.0.swap(true, Acquire)
    }

    #[inline(always)]
    unsafe fn unlock(&self) {
        self.0.store(false, Release);
    }
}

pub fn lock_within(lock: &RecordingLock, patience: Duration) -> Option<RecordingGuard<'_>> {
    let mut first_failure = None;
    loop {
        let guard = lock.try_lock();
        if guard.is_some() || first_failure.get_or_insert_with(Instant::now).elapsed() > patience {
            return guard;
        }
        thread::yield_now();
    }
}
