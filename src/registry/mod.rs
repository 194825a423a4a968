//! Facts from the Vulkan registry. The tables are in `generated`; the other files give them types.

mod bits;
mod commands;
mod enablers;
mod formats;
mod generated;
pub mod names;
mod structures;
mod sync;
mod values;

pub use bits::*;
pub use commands::*;
pub use enablers::*;
pub use formats::*;
pub use generated::commands::{Command, EntryPoint};
pub use generated::extensions::Extension;
pub use generated::features::{FEATURE_SWITCHES, Feature};
pub use generated::fields::Field;
pub use generated::newer;
pub use generated::promises::REQUIRED_FEATURES;
pub use generated::structures::Structure;
pub use generated::sync::{ACCESSES, MESH_STAGE_ORDER, PRIMITIVE_STAGE_ORDER, STAGES};
pub use generated::values::ValueType;
pub(crate) use names::prose;
pub use structures::*;
pub use sync::*;
pub use values::*;
