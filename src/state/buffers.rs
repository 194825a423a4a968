//! Buffers that have a device address.

#[derive(Default)]
pub struct Buffers {}
