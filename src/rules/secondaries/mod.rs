//! What a secondary inherits, at its begin and when it is executed.

use super::prelude::*;

pub struct Secondaries;

impl Subject for Secondaries {
    const TITLE: &str = "Secondary command buffers";
    const SETS: &[&[Rule]] = &[];
}
