//! The rule table as a list of ids, for listings, filters and the coverage test.

use crate::report::Severity;

/// One id that the layer can report.
#[derive(Clone, Debug)]
pub struct Entry {
    /// The whole id: `VUID-…` or `PASSLINT-…`.
    pub id: String,
    pub severity: Severity,
    /// The heading under which the docs count it.
    pub subject: &'static str,
    pub summary: String,
    pub help: String,
}

/// Ids within the layer's scope that no layer can decide.
#[derive(Clone, Debug)]
pub struct Undecidable {
    pub ids: Vec<String>,
    pub reason: &'static str,
}

/// Every id that the layer can report, sorted. This allocates: keep it off valid calls.
pub fn entries() -> Vec<Entry> {
    Vec::new()
}

pub fn undecidable() -> Vec<Undecidable> {
    Vec::new()
}

/// Where the specification states `id`. Ids of our own have no such place.
pub fn spec_link(id: &str) -> Option<String> {
    id.starts_with("VUID-")
        .then(|| format!("https://docs.vulkan.org/spec/latest/chapters/renderpass.html#{id}"))
}
