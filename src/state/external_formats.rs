//! What the driver said about Android's external formats.

#[derive(Default)]
pub struct ExternalFormats {}
