//! Accesses to targets and the dependencies between them, each in one form.

mod access;
mod actor;
mod actor_id;
mod kinds;
mod operations;
mod order;
mod plan;
mod scopes;

pub use access::*;
pub use actor::*;
pub use actor_id::*;
pub use kinds::*;
pub use order::*;
pub use plan::*;
pub use scopes::*;

pub use super::Site;
pub use super::texels::Texels;
