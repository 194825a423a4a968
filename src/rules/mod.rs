//! The rule table.

pub mod catalogue;
