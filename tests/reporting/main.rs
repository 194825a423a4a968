//! From a rule that has found something to the user: callbacks, logs, settings and call sites.
#![cfg(all(target_os = "linux", feature = "cli"))]

mod actions;
mod app;
mod call_sites;
mod callbacks;
mod channel;
mod child;
mod findings_file;
mod ids;
mod listener;
mod log;
mod repeats;
mod samples;
mod settings;
mod strays;
mod text;
