//! Buffers that have a device address.

hooks! {}
