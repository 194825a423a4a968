//! Findings of a call that belongs to no known instance, and so goes to them all.
//!
//! Vulkan forbids destroying a messenger during a call on its own instance, but not during a call
//! on another. So it falls to the layer to keep a stray finding from a callback that is gone.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use parking_lot::ReentrantMutex;

/// A callback may want a lock that the destroying thread holds, and that must not hang.
const PATIENCE: Duration = Duration::from_secs(10);

#[derive(Default)]
pub struct Strays {
    /// Reentrant, for a callback that destroys its own messenger.
    delivering: ReentrantMutex<()>,
    is_closed: AtomicBool,
}

impl Strays {
    pub fn admit(&self, deliver: impl FnOnce()) {
        let _delivering = self.delivering.lock();
        if !self.is_closed.load(Relaxed) {
            deliver();
        }
    }

    /// Returns once a delivery that had begun is over.
    pub fn wait(&self) {
        drop(self.delivering.try_lock_for(PATIENCE));
    }

    /// Admits no more.
    pub fn close(&self) {
        self.is_closed.store(true, Relaxed);
        self.wait();
    }
}
