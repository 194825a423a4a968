//! The devices that a program is checked against besides its own, and what they lack.

use serde::{Deserialize, Serialize};

use super::in_words;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct NamedDevice {
    pub name: String,
    pub kind: DeviceKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DeviceKind {
    /// One device, described in full.
    Device,
    /// The least that a group of devices has.
    Floor,
}

impl DeviceKind {
    /// What `count` of this kind do about a thing that they lack.
    pub fn lack_verb(self, count: usize) -> &'static str {
        match (self, count) {
            (Self::Device, 1) => "does not have",
            (Self::Device, _) => "do not have",
            (Self::Floor, 1) => "does not promise",
            (Self::Floor, _) => "do not promise",
        }
    }
}

/// Why a call that is valid on the real device would not be on some of the named ones.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Elsewhere {
    /// Such as `the dynamicRendering feature`.
    pub lack: String,
    /// The names of those that lack it, sorted.
    pub devices: Vec<String>,
}

/// Up to this many devices are named in a sentence. More are counted.
pub const MOST_DEVICES_IN_A_SENTENCE: usize = 3;

/// `a`, `a and b`, `a, b and c`, or `4 {many}`.
pub fn in_a_sentence(names: &[&str], many: &str) -> String {
    if names.len() > MOST_DEVICES_IN_A_SENTENCE {
        format!("{} {many}", names.len())
    } else {
        in_words(names)
    }
}
