//! What decoding and the rules find wrong with one call, before it is filtered and delivered.

#![forbid(unsafe_code)]

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use crate::model::sync::{Accesses, Site};
use crate::model::{ObjectName, Path, Show, Stack};
use crate::registry::Command;
use crate::report::devices::Elsewhere;
use crate::report::fix::Fix;
use crate::report::pass::PassLink;
use crate::report::{Saving, Severity};

/// One call gives at most this many findings, and then one that says so.
pub const MOST_FINDINGS_PER_CALL: usize = 1024;

/// An id of our own that is no rule's: it is about the layer's work, or about input too broken
/// to check.
pub struct OwnId {
    pub id: &'static str,
    pub severity: Severity,
    pub summary: &'static str,
    pub help: &'static str,
}

pub const LIMIT_EXCEEDED: OwnId = OwnId {
    id: "PASSLINT-limit-exceeded",
    severity: Severity::Error,
    summary: "A count, a pNext chain or a whole call is too large to be believed, and is not read",
    help: "look for a count or a pointer that was left uninitialized",
};

pub const BAD_POINTER: OwnId = OwnId {
    id: "PASSLINT-bad-pointer",
    severity: Severity::Error,
    summary: "A pointer that the layer must follow is null or misaligned, or a pNext chain loops",
    help: "point it at a structure or array that lives until the call returns",
};

pub const UNKNOWN_HANDLE: OwnId = OwnId {
    id: "PASSLINT-unknown-handle",
    severity: Severity::Error,
    summary: "A command is given a device, queue or command buffer that does not exist",
    help: "pass a handle that was created and has not been destroyed",
};

pub const INTERNAL_ERROR: OwnId = OwnId {
    id: "PASSLINT-internal-error",
    severity: Severity::Error,
    summary: "passlint failed while it checked a call, and passed the call on unchecked",
    help: "this is a bug in passlint and not in the application; please report it",
};

pub const BAD_SETTING: OwnId = OwnId {
    id: "PASSLINT-bad-setting",
    severity: Severity::Warning,
    summary: "A setting has an unknown key or a bad value, or a filter matches no rule",
    help: "correct the setting; `passlint doctor` shows those in force and where they come from",
};

pub const OWN_IDS: [&OwnId; 5] =
    [&LIMIT_EXCEEDED, &BAD_POINTER, &UNKNOWN_HANDLE, &INTERNAL_ERROR, &BAD_SETTING];

pub struct Draft {
    /// `None` when the rule that raised it has no id for this command; it is then dropped.
    pub id: Option<String>,
    pub severity: Severity,
    pub message: String,
    pub fields: Vec<(Path, String)>,
    pub notes: Vec<String>,
    pub help: Cow<'static, str>,
    pub objects: Vec<ObjectName>,
    pub pass: Option<PassLink>,
    /// Earlier calls that it is about, each with what it did. The one to change comes first.
    pub related: Vec<(String, Option<Stack>)>,
    pub fix: Option<Fix>,
    pub accesses: Option<Accesses>,
    /// The picture of its frame has it.
    pub is_marked: bool,
    pub saving: Option<Saving>,
    pub elsewhere: Option<Elsewhere>,
    /// The earlier call that it is reported for, in place of this one.
    pub made_at: Option<Site>,
    /// It comes from a rule, and so means nothing if one of its fields is broken.
    pub needs_sound_input: bool,
}

impl Draft {
    pub fn new(id: Option<String>, message: String, help: impl Into<Cow<'static, str>>) -> Self {
        Self {
            id,
            severity: Severity::Error,
            message,
            fields: Vec::new(),
            notes: Vec::new(),
            help: help.into(),
            objects: Vec::new(),
            pass: None,
            related: Vec::new(),
            fix: None,
            accesses: None,
            is_marked: false,
            saving: None,
            elsewhere: None,
            made_at: None,
            needs_sound_input: false,
        }
    }

    pub fn own(own: &OwnId, message: String) -> Self {
        Self { severity: own.severity, ..Self::new(Some(own.id.to_owned()), message, own.help) }
    }

    /// A field of this call, as the application wrote it. Give the one to change first.
    #[cold]
    #[inline(never)]
    pub fn field(&mut self, path: Path, value: impl Show) -> &mut Self {
        self.fields.push((path, value.show()));
        self.object(value)
    }

    /// The other side of a conflict, where that is no field of this call.
    #[cold]
    #[inline(never)]
    pub fn note(&mut self, note: impl Into<String>) -> &mut Self {
        self.notes.push(note.into());
        self
    }

    /// Replaces the rule's general help with some that fits this case.
    #[cold]
    #[inline(never)]
    pub fn help(&mut self, help: impl Into<Cow<'static, str>>) -> &mut Self {
        self.help = help.into();
        self
    }

    /// Lists an object that only the message or a note names.
    #[cold]
    #[inline(never)]
    pub fn object(&mut self, object: impl Show) -> &mut Self {
        self.objects.extend(object.object().filter(|name| !self.objects.contains(name)));
        self
    }
}

/// The findings of one call. A valid call allocates nothing here.
pub struct Findings {
    pub command: Command,
    found: Option<Box<Found>>,
}

#[derive(Default)]
struct Found {
    findings: Vec<Draft>,
    broken: FxHashSet<Path>,
    raised: usize,
}

impl Findings {
    #[inline]
    pub fn new(command: Command) -> Self {
        Self { command, found: None }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.found.is_none()
    }

    #[inline]
    pub fn has_errors(&self) -> bool {
        let is_error = |it: &Draft| it.severity == Severity::Error && it.id.is_some();
        self.found.as_ref().is_some_and(|found| found.findings.iter().any(is_error))
    }

    /// Grows with each finding, so that a caller can tell whether some rules found any.
    #[inline]
    pub fn count(&self) -> usize {
        self.found.as_ref().map_or(0, |found| found.raised)
    }

    #[cold]
    #[inline(never)]
    pub fn add(&mut self, finding: Draft) -> &mut Draft {
        let found = self.found.get_or_insert_default();
        found.raised += usize::from(finding.id.is_some());
        let findings = &mut found.findings;
        // The last is complete by now. Those without an id must not use up the limit.
        findings.pop_if(|last| last.id.is_none());
        findings.truncate(MOST_FINDINGS_PER_CALL);
        let at = findings.len();
        findings.push(finding);
        &mut findings[at]
    }

    /// Says that the value at `path` means nothing. Findings of rules that name it are dropped, so
    /// that one mistake is one finding.
    #[cold]
    #[inline(never)]
    pub fn mark_broken(&mut self, path: Path) {
        self.found.get_or_insert_default().broken.insert(path);
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut Draft> {
        self.found.iter_mut().flat_map(|found| &mut found.findings)
    }

    /// The findings that stand. Each has an id.
    pub fn settle(self) -> Vec<Draft> {
        let Found { mut findings, broken, raised } =
            self.found.map(|found| *found).unwrap_or_default();
        findings.pop_if(|last| last.id.is_none());
        let is_cut = raised > MOST_FINDINGS_PER_CALL;
        findings.truncate(MOST_FINDINGS_PER_CALL);
        let is_broken = |(path, _): &(Path, _)| path.prefixes().any(|it| broken.contains(&it));
        findings
            .retain(|finding| !(finding.needs_sound_input && finding.fields.iter().any(is_broken)));
        if is_cut {
            let message =
                format!("only the first {MOST_FINDINGS_PER_CALL} findings of this call are shown");
            findings.push(Draft::own(&LIMIT_EXCEEDED, message));
        }
        findings
    }
}
