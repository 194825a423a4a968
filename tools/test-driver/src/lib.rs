//! A Vulkan driver that does no work, and what tests need to reach it through a real loader.
//!
//! The crate is built twice over: the loader opens the shared library, and tests link the rlib.
//!
//! ```ignore
//! test_driver::setup::use_test_driver();
//! let entry = Loader::System.entry();
//! let driver = Driver::for_next_instance(Profile { log_calls: true, ..Profile::default() });
//! let instance = unsafe { entry.create_instance(&info, None) }?;
//! assert!(driver.calls().contains(&"vkCreateInstance"));
//! ```
//!
//! The driver never reads the arguments of a `vkCmd*` command, nor the create info of a pass,
//! framebuffer, view or pipeline. Those calls take no lock unless calls are logged. Images,
//! buffers, memory, fences and semaphores have state, in maps that their device guards.

mod control;
pub mod example;
mod icd;
mod limits;
mod profile;
pub mod setup;

pub use control::Driver;
pub use profile::{FormatFeatures, HardwareBuffer, Profile};
