//! The bound pipeline and dynamic state against the current pass.

use super::prelude::*;

pub struct Draws;

impl Subject for Draws {
    const TITLE: &str = "Draws";
    const SETS: &[&[Rule]] = &[];
}
