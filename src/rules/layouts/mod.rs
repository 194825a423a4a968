//! The layouts that targets are in, wherever a command states one, and whose turn it is with a
//! swapchain's image.

mod claims;
mod present;
mod usage;

pub use claims::wrong;
pub use present::{Presented, not_acquired, presented};
pub use usage::barrier_recorded;

use super::prelude::*;

pub struct Layouts;

impl Subject for Layouts {
    const TITLE: &str = "Image layouts";
    const SETS: &[Rules] = &[
        claims::Claims::RULES,
        present::Present::RULES,
        present::Turns::RULES,
        usage::Usages::RULES,
    ];
}
