//! The boundary with the loader.

mod outlet;
