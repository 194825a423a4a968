//! Keeps a panic from crossing into the application.

use std::panic::{AssertUnwindSafe, catch_unwind};

use ash::vk;

/// Runs `work`, and turns a panic into its message.
#[inline(always)]
pub fn contain<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    // After a panic the state may be half updated. That can cost a wrong finding, but no memory
    // safety, and the user is told.
    catch_unwind(AssertUnwindSafe(work)).map_err(panic_text)
}

#[cold]
#[inline(never)]
fn panic_text(payload: Box<dyn std::any::Any + Send>) -> String {
    let text = payload.downcast_ref::<String>().map(String::as_str);
    text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("a panic").to_owned()
}

/// Runs a hook that has no device to report a panic to.
pub fn guarded(hook: impl FnOnce() -> Option<vk::Result>) -> vk::Result {
    contain(hook).ok().flatten().unwrap_or(vk::Result::ERROR_INITIALIZATION_FAILED)
}
