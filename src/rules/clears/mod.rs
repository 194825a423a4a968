//! Clears inside a pass.

use super::prelude::*;

pub struct Clears;

impl Subject for Clears {
    const TITLE: &str = "vkCmdClearAttachments";
    const SETS: &[&[Rule]] = &[];
}
