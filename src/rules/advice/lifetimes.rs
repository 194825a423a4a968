//! What only later work shows: that a store was in vain, or that an image needed no memory.

use super::*;

rules!(
    Stores,
    &Overwrite,
    Rule {
        ids: One("PASSLINT-store-never-read"),
        severity: Performance,
        summary: "An attachment is stored, and then overwritten or discarded before anything can read it",
        help: "use VK_ATTACHMENT_STORE_OP_DONT_CARE",
        check: |Overwrite { stored, by }, _, out| {
            let cause = match by {
                Some(by) => format!(
                    "{} next uses it with {}",
                    by.pass.phrase,
                    by.load.unwrap_or_default().show()
                ),
                None => "a barrier from VK_IMAGE_LAYOUT_UNDEFINED discards it".to_owned(),
            };
            out.report(format!("{} stores {stored}, but nothing reads it", stored.pass.phrase))
                .store_of(stored)
                .note(cause)
                .saves(stored.bytes);
        },
    },
);

rules!(
    Lives,
    &Plane,
    Rule {
        ids: One("PASSLINT-could-be-transient"),
        severity: Performance,
        summary: "An image was never loaded or stored, but is not transient",
        help: "create it with VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT, in lazily allocated memory where the device has that",
        check: |plane, _, out| {
            let image = plane.image();
            let size = image.binding.get().map_or(plane.bytes, |it| it.bytes.end - it.bytes.start);
            out.report(format!("{image} was never loaded or stored, but is not transient"))
                .field(path!(image), image)
                .about(plane, Part::Attachment { attachment: plane.row })
                .note(format!("it was last {plane} of {}", plane.pass.phrase))
                .note(format!("this would save about {} of memory", show_bytes(size)));
        },
    },
);
