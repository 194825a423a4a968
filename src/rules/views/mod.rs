//! What an image view must be like to serve as an attachment, in both kinds of pass.

use super::prelude::*;

pub struct Views;

impl Subject for Views {
    const TITLE: &str = "Image views as attachments";
    const SETS: &[&[Rule]] = &[];
}
