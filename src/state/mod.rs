//! Live objects, and what each command buffer has recorded. Nothing here knows a rule.

#![forbid(unsafe_code)]

pub mod activity;
pub mod buffers;
mod cache;
pub mod clears;
mod current_pass;
pub mod descriptors;
mod device;
pub mod draw;
mod executed;
pub mod external_formats;
pub mod fits;
mod labels;
mod objects;
mod on_demand;
mod recording;
pub mod suspension;
mod swapchain;
pub mod touches;
pub mod uses;
pub mod work;

pub use cache::Cache;
pub use current_pass::*;
pub use device::*;
pub use labels::*;
pub use objects::*;
pub use recording::*;
pub use swapchain::*;
