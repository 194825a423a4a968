//! Sample counts that must agree, in both kinds of pass.

use super::prelude::*;

pub struct Samples;

impl Subject for Samples {
    const TITLE: &str = "Sample counts";
    const SETS: &[&[Rule]] = &[];
}
