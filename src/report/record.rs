//! The lines of a findings file, which is JSON Lines.

use serde::{Deserialize, Serialize};

use super::Finding;

/// Every line carries this, so that files can be joined and cut freely.
pub const FORMAT_VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub version: u32,
    #[serde(flatten)]
    pub record: Record,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Record {
    /// An instance was created under the layer.
    Loaded {
        program: String,
        pid: u32,
    },
    Finding(Box<Finding>),
    /// Occurrences of a finding past its repeat limit. Such records add up.
    Repeats {
        finding: Box<Finding>,
        count: u64,
    },
    /// Passes checked. Such records add up.
    Passes(PassCounts),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct PassCounts {
    /// Pass objects created.
    pub created: u64,
    /// Passes begun, of either kind.
    pub begun: u64,
}
