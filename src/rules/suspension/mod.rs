//! Dynamic passes that are suspended and resumed.

use super::prelude::*;

pub struct Suspension;

impl Subject for Suspension {
    const TITLE: &str = "Suspended passes";
    const SETS: &[&[Rule]] = &[];
}
