//! One module for each subcommand.

pub mod coverage;
pub mod doctor;
pub mod explain;
pub mod install;
pub mod probe;
pub mod report;
pub mod rules;
pub mod run;
