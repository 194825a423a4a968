//! A finding as data, its text and JSON, id patterns and log sinks. Nothing here knows a rule.

mod call_site;
pub mod channel;
mod counters;
pub mod devices;
mod finding;
pub mod fix;
pub mod frame;
mod ids;
mod json;
mod log;
pub mod pass;
mod phrases;
pub mod poison;
mod printable;
mod reader;
mod record;
mod text;
mod text_file;

pub use call_site::CallSite;
pub use finding::*;
pub use ids::{IdPattern, message_number, nearest, nearest_id};
pub(crate) use log::Log;
pub use log::{LogFormat, LogTarget};
pub use phrases::counted;
pub(crate) use phrases::in_words;
pub use printable::printable;
pub use reader::{FindingsFile, ReadError, is_record, read};
pub use record::*;
pub use text::Style;
pub(crate) use text::note_line;
pub use text_file::TextFile;
