//! An attachment is one mip level of 2D layers, with its components in place.

use super::Attached;
use crate::rules::prelude::*;

rules!(
    Shape,
    Attached,
    Rule {
        ids: ByCommand(&[(
            Command::vkCreateFramebuffer,
            "VkFramebufferCreateInfo-pAttachments-00883"
        )]),
        summary: "An attachment's view has more than one mip level",
        help: "create a view with levelCount 1 for the level to render to",
        check: |Attached { at, view }, _, out| {
            if view.mip_count > 1 {
                out.report(format!("{view} has {} mip levels", view.mip_count)).field(at, view);
            }
        },
    },
    Rule {
        ids: ByCommand(&[(
            Command::vkCreateFramebuffer,
            "VkFramebufferCreateInfo-pAttachments-00884"
        )]),
        summary: "An attachment's view swizzles its components",
        help: "render to a view whose components are all VK_COMPONENT_SWIZZLE_IDENTITY",
        check: |Attached { at, view }, _, out| {
            if !view.has_identity_swizzle {
                out.report(format!("{view} swizzles its components")).field(at, view);
            }
        },
    },
);
