//! Values as a message shows them: by name, and as the application would have written them.

use ash::vk;

use super::{Described, Lookup, Object, ObjectName, Shared};
use crate::registry::{Enumerated, structure_name};

pub trait Show {
    fn show(&self) -> String;

    /// The object that this value names, which a finding then lists.
    fn object(&self) -> Option<ObjectName> {
        None
    }
}

impl<T: Enumerated> Show for T {
    fn show(&self) -> String {
        T::TYPE.spell(T::KIND, self.number())
    }
}

macro_rules! show_as_displayed {
    ($($type:ty),*) => {$(
        impl Show for $type {
            fn show(&self) -> String {
                self.to_string()
            }
        }
    )*};
}
show_as_displayed!(f32, u32, i32, u64, i64, usize, &str, String);

impl Show for bool {
    fn show(&self) -> String {
        if *self { "VK_TRUE" } else { "VK_FALSE" }.to_owned()
    }
}

/// An array, as an initializer.
pub fn show_list(values: &[impl Show]) -> String {
    format!("{{{}}}", values.iter().map(Show::show).collect::<Vec<_>>().join(", "))
}

/// A null pointer.
pub struct Null;

impl Show for Null {
    fn show(&self) -> String {
        "NULL".to_owned()
    }
}

/// A mask of views or devices, or an address.
#[derive(Clone, Copy)]
pub struct Hex<T>(pub T);

impl<T: std::fmt::LowerHex> Show for Hex<T> {
    fn show(&self) -> String {
        format!("{:#x}", self.0)
    }
}

impl Show for vk::StructureType {
    fn show(&self) -> String {
        match structure_name(*self) {
            Some(name) => format!("{} (that of {name})", self.as_raw()),
            None => self.as_raw().to_string(),
        }
    }
}

impl Show for vk::Extent2D {
    fn show(&self) -> String {
        format!("{}x{}", self.width, self.height)
    }
}

impl Show for vk::Offset2D {
    fn show(&self) -> String {
        format!("({}, {})", self.x, self.y)
    }
}

impl Show for vk::Rect2D {
    fn show(&self) -> String {
        format!("{} at {}", self.extent.show(), self.offset.show())
    }
}

impl Show for ObjectName {
    fn show(&self) -> String {
        self.to_string()
    }

    fn object(&self) -> Option<ObjectName> {
        Some(self.clone())
    }
}

impl<T: Described> Show for &Object<T> {
    fn show(&self) -> String {
        self.to_string()
    }

    fn object(&self) -> Option<ObjectName> {
        Some(self.name())
    }
}

impl<T: Described> Show for &Shared<T> {
    fn show(&self) -> String {
        self.to_string()
    }

    fn object(&self) -> Option<ObjectName> {
        Some(self.name())
    }
}

impl<T: Described> Show for &Lookup<T> {
    fn show(&self) -> String {
        self.object().map_or_else(|| "VK_NULL_HANDLE".to_owned(), |name| name.to_string())
    }

    fn object(&self) -> Option<ObjectName> {
        self.name()
    }
}
