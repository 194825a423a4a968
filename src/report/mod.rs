//! A finding as data, its text and JSON, filtering and log sinks. Nothing here knows a rule.

mod finding;
mod record;

pub use finding::*;
pub use record::*;
