//! What differs between operating systems, for the layer. Both sides have the same functions.

use std::path::PathBuf;

#[cfg(unix)]
mod unix;
#[cfg(unix)]
pub use unix::*;

#[cfg(windows)]
mod windows;
#[cfg(windows)]
pub use windows::*;

/// An executable or shared library in this process.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Module {
    pub path: PathBuf,
    /// An address less this is the offset that the system's tools take.
    pub origin: usize,
}

/// What every layer exports, and nothing else does.
const LAYER_EXPORT: &std::ffi::CStr = c"vkNegotiateLoaderLayerInterfaceVersion";
