//! Sets of image layouts, and what a layout means for one aspect.

use ash::vk::{ImageAspectFlags as Aspect, ImageLayout as Layout};

/// A set of the layouts that some rule names. Any other layout is in no set.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Layouts(u32);

/// Vulkan 1.0's layouts are numbered from zero up to this.
const LAST_ORIGINAL: u32 = Layout::PREINITIALIZED.as_raw() as u32;
const ADDED: [Layout; 14] = [
    Layout::ATTACHMENT_OPTIMAL,
    Layout::DEPTH_ATTACHMENT_OPTIMAL,
    Layout::PRESENT_SRC_KHR,
    Layout::READ_ONLY_OPTIMAL,
    Layout::DEPTH_READ_ONLY_OPTIMAL,
    Layout::STENCIL_ATTACHMENT_OPTIMAL,
    Layout::STENCIL_READ_ONLY_OPTIMAL,
    Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
    Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
    Layout::RENDERING_LOCAL_READ_KHR,
    Layout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT,
    Layout::FRAGMENT_DENSITY_MAP_OPTIMAL_EXT,
    Layout::FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR,
    crate::registry::newer::IMAGE_LAYOUT_ZERO_INITIALIZED_EXT,
];

impl Layouts {
    pub const COLOR: Self = Self::one(Layout::COLOR_ATTACHMENT_OPTIMAL);
    pub const SAMPLED: Self = Self::one(Layout::SHADER_READ_ONLY_OPTIMAL);
    pub const PRESENT: Self = Self::one(Layout::PRESENT_SRC_KHR);
    pub const FEEDBACK_LOOP: Self = Self::one(Layout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT);
    pub const LOCAL_READ: Self = Self::one(Layout::RENDERING_LOCAL_READ_KHR);
    /// An image can only start out in these.
    pub const FRESH: Self = Self::of(&[
        Layout::UNDEFINED,
        Layout::PREINITIALIZED,
        crate::registry::newer::IMAGE_LAYOUT_ZERO_INITIALIZED_EXT,
    ]);
    /// Depth and stencil alike.
    pub const COMBINED: Self = Self::of(&[
        Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
        Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL,
    ]);
    /// One of depth and stencil is written, and the other is read-only.
    pub const MIXED: Self = Self::of(&[
        Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
        Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
    ]);
    pub const DEPTH: Self =
        Self::of(&[Layout::DEPTH_ATTACHMENT_OPTIMAL, Layout::DEPTH_READ_ONLY_OPTIMAL]);
    pub const STENCIL: Self =
        Self::of(&[Layout::STENCIL_ATTACHMENT_OPTIMAL, Layout::STENCIL_READ_ONLY_OPTIMAL]);
    pub const SEPARATE: Self = Self::DEPTH.or(Self::STENCIL);
    /// Those that stand for any aspect's own.
    pub const GENERIC: Self = Self::of(&[Layout::ATTACHMENT_OPTIMAL, Layout::READ_ONLY_OPTIMAL]);

    #[inline]
    pub const fn one(layout: Layout) -> Self {
        let number = layout.as_raw() as u32;
        if number <= LAST_ORIGINAL { Self(1 << number) } else { Self::added(layout) }
    }

    #[inline(never)]
    const fn added(layout: Layout) -> Self {
        let mut at = 0;
        while at < ADDED.len() {
            if ADDED[at].as_raw() == layout.as_raw() {
                return Self(2 << (LAST_ORIGINAL + at as u32));
            }
            at += 1;
        }
        Self(0)
    }

    #[inline]
    pub const fn of(mut layouts: &[Layout]) -> Self {
        let mut all = Self(0);
        while let [layout, rest @ ..] = layouts {
            all = all.or(Self::one(*layout));
            layouts = rest;
        }
        all
    }

    #[inline]
    pub const fn or(self, others: Self) -> Self {
        Self(self.0 | others.0)
    }

    #[inline]
    pub const fn and_also(self, layout: Layout) -> Self {
        self.or(Self::one(layout))
    }

    #[inline]
    pub fn meets(self, others: Self) -> bool {
        self.0 & others.0 != 0
    }

    #[inline]
    pub fn has(self, layout: Layout) -> bool {
        self.meets(Self::one(layout))
    }
}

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
