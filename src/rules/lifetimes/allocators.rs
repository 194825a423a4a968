//! An object is destroyed with the allocator that it was created with.

use crate::rules::prelude::*;

rules!(
    Allocators,
    (Path, &ObjectName, Allocator),
    Rule {
        ids: ByCommand(&[
            (Command::vkDestroyRenderPass, "vkDestroyRenderPass-renderPass-00874"),
            (Command::vkDestroyFramebuffer, "vkDestroyFramebuffer-framebuffer-00893"),
        ]),
        summary: "An object that was created with an allocator is destroyed without one",
        help: "pass the allocator that it was created with",
        check: |(at, object, allocator), _, out| {
            if allocator == Allocator::Default {
                out.report(format!("{object} was created with an allocator"))
                    .field(path!(pAllocator), Null)
                    .field(at, object.clone());
            }
        },
    },
    Rule {
        ids: ByCommand(&[
            (Command::vkDestroyRenderPass, "vkDestroyRenderPass-renderPass-00875"),
            (Command::vkDestroyFramebuffer, "vkDestroyFramebuffer-framebuffer-00894"),
        ]),
        summary: "An object that was created without an allocator is destroyed with one",
        help: "pass null, as at its creation",
        check: |(at, object, allocator), _, out| {
            if allocator == Allocator::Custom {
                out.report(format!("{object} was created without an allocator"))
                    .field(path!(pAllocator), "not NULL")
                    .field(at, object.clone());
            }
        },
    },
);
