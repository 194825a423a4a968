//! The layouts that images are in when a pass begins, and when they are presented.

use super::prelude::*;

pub struct Layouts;

impl Subject for Layouts {
    const TITLE: &str = "Image layouts at begin and present";
    const SETS: &[&[Rule]] = &[];
}
