//! What happens to each subresource of each target: its layout, its contents and its accesses.
//!
//! A [`History`] takes accesses and dependencies, and gives conflicts as data. That of a recording
//! starts from nothing known, so it is also a summary: what each target needs on entry, and how it
//! is left. [`Queues`] joins those summaries in the order of the work. Nothing here knows a Vulkan
//! command, a rule or any wording.

#![forbid(unsafe_code)]

mod actors;
mod attachments;
mod barriers;
mod book;
mod by_queue;
mod conflict;
mod contents;
mod course;
mod creation;
mod cuts;
mod drawn;
mod draws;
mod footprint;
mod join;
mod journal;
mod layouts;
mod line;
mod objects;
mod operations;
mod order;
mod pass_begins;
mod passes;
mod piece;
mod plain_passes;
mod questions;
mod queues;
mod renderings;
mod semaphores;
mod slots;
mod sweeps;
mod targets;
mod timeline;
mod traces;

pub use barriers::{Handover, ImageBarrier};
pub use book::{History, Unseen};
pub use conflict::*;
pub use creation::conflicts_within;
pub use drawn::Drawn;
pub use line::Line;
pub use queues::Queues;
pub use semaphores::SemaphoreUse;
pub use slots::Attachments;
