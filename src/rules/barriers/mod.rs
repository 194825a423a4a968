//! Pipeline barriers inside a pass.

use super::prelude::*;

pub struct Barriers;

impl Subject for Barriers {
    const TITLE: &str = "Barriers inside a pass";
    const SETS: &[&[Rule]] = &[];
}
