//! Every id that the layer lists is fired by some case.

use std::collections::BTreeSet;
use std::process::Command;

use passlint::internal::rules;

use crate::support::FIRED_IDS_VARIABLE;

/// No input may cause it. The library's own tests raise a panic to see it.
const INTERNAL_ERROR: &str = "PASSLINT-internal-error";

#[test]
fn every_listed_id_fires_in_some_case() {
    let record = tempfile::NamedTempFile::new().unwrap();
    // A case that fails is not recorded, and fails on its own account too.
    Command::new(std::env::current_exe().unwrap())
        .args(["--skip", "every_listed_id_fires_in_some_case"])
        .env(FIRED_IDS_VARIABLE, record.path())
        .output()
        .unwrap();
    let record = std::fs::read_to_string(record.path()).unwrap();
    let fired: BTreeSet<&str> = record.lines().collect();
    let entries = rules::entries();
    let mut listed: BTreeSet<&str> =
        entries.iter().map(|entry| entry.id.trim_start_matches("VUID-")).collect();
    listed.remove(INTERNAL_ERROR);

    let never_fired: Vec<_> = listed.difference(&fired).copied().collect();
    assert!(never_fired.is_empty(), "no case fires\n{}", never_fired.join("\n"));
    let unlisted: Vec<_> = fired.difference(&listed).copied().collect();
    assert!(unlisted.is_empty(), "these fire, but are not listed\n{}", unlisted.join("\n"));
}
