//! A box within each subresource.

use ash::vk;

#[derive(Clone, Copy, PartialEq, Eq)]
// Padded to whole words, it is copied without the overlapping moves that stall a later read.
#[repr(align(8))]
pub struct Texels {
    start: [i32; 3],
    end: [i32; 3],
    /// Derived: no axis has a bound.
    is_all: bool,
}

impl Texels {
    pub const ALL: Self = Self { start: [i32::MIN; 3], end: [i32::MAX; 3], is_all: true };

    fn new(start: [i32; 3], end: [i32; 3]) -> Self {
        Self { start, end, is_all: (start, end) == (Self::ALL.start, Self::ALL.end) }
    }

    #[inline(always)]
    pub fn is_all(&self) -> bool {
        self.is_all
    }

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
        Self::new(texels.start, texels.end)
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
        *self = Self::new(self.start, self.end);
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
