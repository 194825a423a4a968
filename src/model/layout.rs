//! What an image layout means for one aspect.

use ash::vk::{ImageAspectFlags as Aspect, ImageLayout as Layout};

/// Maps each layout that says "attachment" or "read-only" of `aspect` to the generic one.
#[inline]
pub fn meaning(layout: Layout, aspect: Aspect) -> Layout {
    let read_only_if = |is_read_only| match is_read_only {
        true => Layout::READ_ONLY_OPTIMAL,
        false => Layout::ATTACHMENT_OPTIMAL,
    };
    match layout {
        Layout::COLOR_ATTACHMENT_OPTIMAL
        | Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL
        | Layout::DEPTH_ATTACHMENT_OPTIMAL
        | Layout::STENCIL_ATTACHMENT_OPTIMAL => Layout::ATTACHMENT_OPTIMAL,
        Layout::SHADER_READ_ONLY_OPTIMAL
        | Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL
        | Layout::DEPTH_READ_ONLY_OPTIMAL
        | Layout::STENCIL_READ_ONLY_OPTIMAL => Layout::READ_ONLY_OPTIMAL,
        Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL => read_only_if(aspect == Aspect::DEPTH),
        Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL => read_only_if(aspect != Aspect::DEPTH),
        other => other,
    }
}

#[inline]
pub fn is_read_only(layout: Layout, aspect: Aspect) -> bool {
    meaning(layout, aspect) == Layout::READ_ONLY_OPTIMAL
}

/// Whether `aspect`, being in one of these layouts, is in the other too.
#[inline]
pub fn are_alike(first: Layout, second: Layout, aspect: Aspect) -> bool {
    // Both are read-only, but neither stands for the other.
    let is_sampled_beside_tested = |sampled, other| {
        sampled == Layout::SHADER_READ_ONLY_OPTIMAL && other != Layout::READ_ONLY_OPTIMAL
    };
    first == second
        || (meaning(first, aspect) == meaning(second, aspect)
            && !is_sampled_beside_tested(first, second)
            && !is_sampled_beside_tested(second, first))
}
