//! The path that every hooked call takes: check, report, go down, keep state.
//!
//! A hook says what to check and what to keep, in closures. All else is here: finding the device,
//! containing panics, and stopping the call when a callback asks for that.

mod checks;
mod outcome;
mod path;
mod recorded;
mod stacks;

pub use outcome::Outcome;
pub use path::{BufferCall, Call, DeviceCall, Down, QueueCall};
