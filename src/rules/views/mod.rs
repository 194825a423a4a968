//! What a view must be like to be an attachment, however it is handed to a pass.

mod shape;

use super::prelude::*;

pub struct Views;

/// A view, and the field that hands it to a pass.
#[derive(Clone, Copy)]
struct Attached<'a> {
    at: Path,
    view: &'a Shared<ImageView>,
}

impl Subject for Views {
    const TITLE: &str = "Image views as attachments";
    const SETS: &[&[Rule]] = &[shape::Shape::RULES];

    #[inline]
    fn framebuffer_created(framebuffer: &Framebuffer, device: &DeviceState, faults: &mut Faults) {
        for (index, view) in framebuffer.views.iter().enumerate() {
            let Some(view) = view.get() else { continue };
            let at = path!(pCreateInfo.pAttachments[index]);
            shape::Shape::check(Attached { at, view }, device, faults);
        }
    }
}
