//! The findings that a project has accepted for now.

use std::collections::BTreeSet;
use std::path::Path;
use std::{fmt, fs};

use anyhow::{Context, Result, bail};
use passlint::internal::report::{Finding, TextFile};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use unicode_normalization::UnicodeNormalization;

use crate::files;

const FORMAT_VERSION: u64 = 1;
/// A hexadecimal number of fewer digits is more likely a name of the user's than an address.
const SHORTEST_ADDRESS: usize = 6;

/// What makes a finding the same one in another run, on another machine, after other edits.
///
/// Messages and values stay out because they can hold handles, and so do the line and the folder
/// of the call site.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Key {
    pub id: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    file: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    function: Option<String>,
    command: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    fields: Vec<String>,
    /// The debug names of the objects that have one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    objects: Vec<String>,
}

impl Key {
    pub fn of(finding: &Finding) -> Self {
        let site = finding.call_site.as_ref();
        let names = finding.objects.iter().filter_map(|object| object.name.as_deref());
        Self {
            id: finding.id.clone(),
            file: site.and_then(|site| site.file.as_deref()).map(|file| file_name(file).into()),
            function: site.and_then(|site| site.function.clone()),
            command: finding.command.clone(),
            fields: finding.fields.iter().map(|field| field.path.clone()).collect(),
            objects: names.map(without_addresses).collect(),
        }
        .composed()
    }

    fn matches(&self, other: &Self) -> bool {
        let Self { id, file, function, command, fields, objects } = self;
        (id, file, command, fields, objects)
            == (&other.id, &other.file, &other.command, &other.fields, &other.objects)
            && match (function, &other.function) {
                (Some(ours), Some(theirs)) => is_same_function(ours, theirs),
                (ours, theirs) => ours == theirs,
            }
    }

    /// macOS and some editors write `é` as two characters, where others write one.
    fn composed(mut self) -> Self {
        for name in self.file.iter_mut().chain(&mut self.function).chain(&mut self.objects) {
            *name = name.nfc().collect();
        }
        self
    }
}

impl fmt::Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} in {}", self.id, self.command)?;
        if let Some(field) = self.fields.first() {
            write!(formatter, ", {field}")?;
        }
        for name in &self.objects {
            write!(formatter, ", \"{name}\"")?;
        }
        if let Some(function) = &self.function {
            write!(formatter, ", from {function}")?;
        }
        self.file.iter().try_for_each(|file| write!(formatter, " ({file})"))
    }
}

/// With line tables as its only debug info, a function is named with or without its scope and
/// parameters, depending on whether anything was inlined into it.
fn is_same_function(left: &str, right: &str) -> bool {
    fn bare(function: &str) -> &str {
        let mut depth = 0_i32;
        let scopes = function.split("::").filter(|part| {
            let is_outside_brackets = depth == 0;
            depth += part.matches(['<', '(']).count() as i32;
            depth -= part.matches(['>', ')']).count() as i32;
            is_outside_brackets
        });
        let name = scopes.last().unwrap_or(function);
        name.split(['<', '(']).next().unwrap_or(name)
    }
    left == right || left == bare(right) || bare(left) == right
}

/// The path may come from another operating system than this one.
pub fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// Engines often put a pointer or a handle in a debug name.
fn without_addresses(name: &str) -> String {
    let mut pieces = name.split("0x");
    let mut stable = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let rest = piece.trim_start_matches(|c: char| c.is_ascii_hexdigit());
        let is_address = piece.len() - rest.len() >= SHORTEST_ADDRESS;
        stable.extend(if is_address { ["0x*", rest] } else { ["0x", piece] });
    }
    stable
}

#[derive(Serialize, Deserialize)]
pub struct Baseline {
    version: u64,
    findings: BTreeSet<Key>,
}

impl Baseline {
    pub fn of(findings: impl IntoIterator<Item = Key>) -> Self {
        Self { version: FORMAT_VERSION, findings: findings.into_iter().collect() }
    }

    pub fn read(path: &Path) -> Result<Self> {
        let bytes = fs::read(path).with_context(|| files::cannot_read(path))?;
        Self::parse(&bytes).with_context(|| format!("cannot use {} as a baseline", path.display()))
    }

    fn parse(bytes: &[u8]) -> Result<Self> {
        let text = checked_text(&TextFile::decode(bytes))?;
        let json: Value = text.parse().context("it is not plain JSON")?;
        let version = &json["version"];
        if version.is_null() {
            bail!("it has no \"version\"; make a baseline with --write-baseline");
        }
        match version.as_u64() {
            Some(FORMAT_VERSION) => {}
            Some(newer) if newer > FORMAT_VERSION => bail!(
                "it has format version {newer}, and this passlint reads up to version \
                 {FORMAT_VERSION}; update passlint"
            ),
            _ => bail!("its \"version\" is {version}, and should be {FORMAT_VERSION}"),
        }
        // From the text again, so that an error has its line.
        let Self { findings, .. } = serde_json::from_str(&text)?;
        Ok(Self::of(findings.into_iter().map(Key::composed)))
    }

    pub fn contains(&self, key: &Key) -> bool {
        self.findings.contains(key) || self.findings.iter().any(|entry| entry.matches(key))
    }

    /// The entries that match nothing in `seen`.
    pub fn gone(&self, seen: &Self) -> Vec<Key> {
        self.findings.iter().filter(|entry| !seen.contains(entry)).cloned().collect()
    }

    pub fn count(&self) -> u64 {
        self.findings.len() as u64
    }

    pub fn text(&self) -> Result<String> {
        Ok(serde_json::to_string_pretty(self)? + "\n")
    }
}

/// The file's text with each line at its own number, so that a JSON error names the right one.
fn checked_text(file: &TextFile) -> Result<String> {
    let mut lines = Vec::new();
    for (number, line) in file.lines() {
        if line.starts_with("<<<<<<<") {
            bail!("line {number} starts an unresolved merge conflict");
        }
        if file.is_damaged(line) {
            bail!("line {number} is not valid Unicode; save the file as UTF-8");
        }
        lines.resize(number - 1, "");
        lines.push(line);
    }
    if lines.is_empty() {
        bail!("it is empty; make one with --write-baseline");
    }
    Ok(lines.join("\n"))
}
