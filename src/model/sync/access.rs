//! One access to subresources of a target.

use ash::vk;

use super::actor_id::ActorId;
use super::kinds::Kind;
use super::scopes::Dependency;

/// A box within each subresource.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Texels {
    start: [i32; 3],
    end: [i32; 3],
}

impl Texels {
    pub const ALL: Self = Self { start: [i32::MIN; 3], end: [i32::MAX; 3] };

    /// Between two opposite corners, of a subresource of this `size`.
    pub fn between(corners: [vk::Offset3D; 2], size: vk::Extent3D) -> Self {
        let [first, second] = corners.map(|it| [it.x, it.y, it.z]);
        let size = [size.width, size.height, size.depth];
        let mut texels = Self::ALL;
        for axis in 0..3 {
            let (start, end) = (first[axis].min(second[axis]), first[axis].max(second[axis]));
            if start > 0 || i64::from(end) < i64::from(size[axis]) {
                (texels.start[axis], texels.end[axis]) = (start, end);
            }
        }
        texels
    }

    pub fn far_corner(offset: vk::Offset3D, extent: vk::Extent3D) -> vk::Offset3D {
        vk::Offset3D {
            x: offset.x.saturating_add_unsigned(extent.width),
            y: offset.y.saturating_add_unsigned(extent.height),
            z: offset.z.saturating_add_unsigned(extent.depth),
        }
    }

    /// Gives its range in depth, and widens it to any.
    pub fn take_slices(&mut self) -> std::ops::Range<u32> {
        let start = std::mem::replace(&mut self.start[2], i32::MIN);
        let end = std::mem::replace(&mut self.end[2], i32::MAX);
        start.max(0).cast_unsigned()..end.max(0).cast_unsigned()
    }

    #[inline]
    pub fn meets(&self, other: &Self) -> bool {
        (0..3).all(|it| self.start[it] < other.end[it] && other.start[it] < self.end[it])
    }

    #[inline]
    pub fn covers(&self, other: &Self) -> bool {
        (0..3).all(|it| self.start[it] <= other.start[it] && other.end[it] <= self.end[it])
    }
}

/// How an access stands to those before and after it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    Plain(Kind),
    /// It reads and writes between the two sides of its dependency.
    Transition(Dependency),
}

impl Order {
    #[inline]
    pub fn kind(&self) -> Option<Kind> {
        if let Self::Plain(kind) = self { Some(*kind) } else { None }
    }
}

/// What an access does to the contents.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effect {
    /// A load operation. What it loads may yet be cleared unseen.
    Load,
    /// A blend or a test, which uses them without handing them on.
    Combine,
    Read,
    /// It may read them.
    Glance,
    /// It may write any part of them.
    Draw,
    /// It writes all of them.
    Replace,
    Store,
    Discard,
}

#[derive(Clone, Copy)]
pub struct Access {
    pub by: ActorId,
    /// `None` unless it is certain to happen.
    pub order: Option<Order>,
    pub texels: Texels,
    /// The layout that it says the subresources are in.
    pub stated: Option<vk::ImageLayout>,
    pub effect: Option<Effect>,
}

impl Access {
    /// To whole subresources.
    #[inline]
    pub fn new(by: ActorId, order: Option<Order>, effect: Option<Effect>) -> Self {
        Self { by, order, texels: Texels::ALL, stated: None, effect }
    }
}
