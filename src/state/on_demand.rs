//! A large part of a recording that many command buffers never use.

use std::ops::{Deref, DerefMut};

/// What a part reads as until it is first written.
pub trait Blank: Default + 'static {
    fn blank() -> &'static Self;
}

/// Implements `Blank` with the type's default.
macro_rules! blank_by_default {
    ($($type:ty),+) => {$(
        impl $crate::state::on_demand::Blank for $type {
            #[cold]
            #[inline(never)]
            fn blank() -> &'static Self {
                static BLANK: std::sync::OnceLock<Box<$type>> = std::sync::OnceLock::new();
                BLANK.get_or_init(Box::default)
            }
        }
    )+};
}
pub(super) use blank_by_default;

/// It is allocated when it is first written, and then stays so.
#[derive(Default)]
pub struct OnDemand<T>(Option<Box<T>>);

impl<T: Blank> Deref for OnDemand<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        self.0.as_deref().unwrap_or_else(|| T::blank())
    }
}

impl<T: Blank> DerefMut for OnDemand<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut T {
        self.0.get_or_insert_with(allocate)
    }
}

#[cold]
#[inline(never)]
fn allocate<T: Default>() -> Box<T> {
    Box::default()
}
