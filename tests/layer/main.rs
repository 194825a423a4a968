//! The layer as a guest in someone else's process, whatever the rule.

#![allow(
    clippy::undocumented_unsafe_blocks,
    reason = "tests break Vulkan's rules on purpose; the test driver is written to bear that"
)]

#[path = "../support/mod.rs"]
mod support;

// These two put their own `malloc` in the place of the sanitizer's.
#[cfg(not(sanitized))]
mod allocations;
mod driver_faults;
mod enabling;
#[cfg(not(sanitized))]
mod heap;
mod newer;
mod records;
mod stacking;
mod threads;

use support::*;

const MISSING_ATTACHMENT: &str = "VkRenderPassCreateInfo-attachment-00834";

/// Gives `MISSING_ATTACHMENT` under `Api::V1`.
fn broken_pass() -> Pass {
    let mut pass = Pass::forward();
    pass.subpasses[0].colors[0].attachment = 9;
    pass
}
