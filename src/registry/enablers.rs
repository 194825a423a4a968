//! Versions, extensions and features: what makes the rest available.

use std::fmt;

use ash::vk;

use super::{Extension, Feature};

/// The newest minor version of Vulkan 1 that the tables cover.
pub const NEWEST_MINOR_VERSION: u32 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Enabler {
    /// A minor version of Vulkan 1.
    Version(u32),
    Extension(Extension),
}

impl fmt::Display for Enabler {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Version(minor) => write!(formatter, "Vulkan 1.{minor}"),
            Self::Extension(extension) => extension.fmt(formatter),
        }
    }
}

/// One of the places in a device's create info that turns a feature on.
pub struct FeatureSwitch {
    pub feature: Feature,
    pub s_type: vk::StructureType,
    /// Its position among the `VkBool32`s that follow sType and pNext.
    pub index: usize,
    pub enabled_by: &'static [Enabler],
}

impl Extension {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.binary_search_by_key(&name, |known| known.name()).ok().map(|at| Self::ALL[at])
    }
}
