//! `passlint coverage`: the text of `docs/coverage.md`, made from the rule table.

use std::collections::BTreeMap;

use passlint::internal::rules::{Entry, Undecidable, entries, undecidable};

const INTRODUCTION: &str = "\
# Coverage

`passlint rules` lists every id that is checked, with its summary, and `passlint explain ID`
describes one. This page is made from the rule table, and a test fails when it is stale. Rewrite it
with `cargo run -q -- coverage > docs/coverage.md`.

One check often has several ids: a structure and its `2` form each have their own, and so does
each draw command.
";

pub fn page() -> String {
    let entries = entries();
    [INTRODUCTION.into(), by_subject(&entries), own_ids(&entries), not_checked(&undecidable())]
        .join("\n")
}

fn is_vuid(entry: &Entry) -> bool {
    entry.id.starts_with("VUID-")
}

fn by_subject(entries: &[Entry]) -> String {
    let mut subjects: BTreeMap<&str, Vec<&Entry>> = BTreeMap::new();
    for entry in entries {
        subjects.entry(entry.subject).or_default().push(entry);
    }
    let mut text = String::from(
        "## By subject\n\n| Subject | Specification ids | passlint's own ids |\n|---|--:|--:|\n",
    );
    for (subject, entries) in subjects.into_iter().chain([("**All**", entries.iter().collect())]) {
        let vuids = entries.iter().filter(|entry| is_vuid(entry)).count();
        text += &format!("| {} | {vuids} | {} |\n", cell(subject), entries.len() - vuids);
    }
    text
}

fn own_ids(entries: &[Entry]) -> String {
    let mut text = String::from(
        "## passlint's own ids\n\nThese are findings for which the specification has no id.\n\n\
         | Id | Severity | Summary |\n|---|---|---|\n",
    );
    for entry in entries.iter().filter(|entry| !is_vuid(entry)) {
        let severity = entry.severity.name();
        text += &format!("| `{}` | {severity} | {} |\n", entry.id, cell(&entry.summary));
    }
    text
}

fn not_checked(groups: &[Undecidable]) -> String {
    let count: usize = groups.iter().map(|group| group.ids.len()).sum();
    let mut text = format!(
        "## Ids that no layer can decide\n\n\
         These {count} ids concern render passes, and passlint never reports them.\n"
    );
    for group in groups {
        text += &format!("\n{}\n\n", cell(group.reason));
        text.extend(group.ids.iter().map(|id| format!("- `{id}`\n")));
    }
    text
}

fn cell(text: &str) -> String {
    text.replace('|', r"\|").replace('<', "&lt;").replace('\n', " ")
}
