//! Attachments that share memory, and the dependencies that they need.

use super::prelude::*;

pub struct Aliasing;

impl Subject for Aliasing {
    const TITLE: &str = "Memory aliasing";
    const SETS: &[&[Rule]] = &[];
}
