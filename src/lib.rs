//! A Vulkan validation layer for render passes.
//!
//! The Vulkan loader loads this library; it has no Rust interface. `docs/architecture.md` maps
//! the modules.

mod decode;
mod devices;
mod elsewhere;
mod finding;
mod frame;
mod history;
mod layer;
mod lists;
mod model;
mod platform;
mod registry;
mod report;
mod rules;
mod settings;
mod shader;
mod state;

/// What the `passlint` command and the tests share with the layer. It may change in any release.
#[doc(hidden)]
pub mod internal {
    pub mod devices {
        pub use crate::devices::{FIGURES, digest, read};
    }
    pub mod platform {
        pub use crate::platform::*;
    }
    pub mod registry {
        pub use crate::registry::*;
    }
    pub mod report {
        pub use crate::report::*;
    }
    pub mod rules {
        pub use crate::rules::catalogue::*;
    }
    pub mod shader {
        pub use crate::shader::*;
    }
    pub mod settings {
        pub use crate::settings::*;
    }
}
