//! Any bytes as a findings file. What is read can be shown, and survives being written again.

#![no_main]

use std::fs;
use std::sync::LazyLock;

use passlint::internal::report::{Record, Style, read};
use tempfile::NamedTempFile;

static FILE: LazyLock<NamedTempFile> =
    LazyLock::new(|| NamedTempFile::new().expect("a temporary file"));

fn lines_of(bytes: &[u8]) -> Option<String> {
    fs::write(FILE.path(), bytes).expect("it is writable");
    let records = read(FILE.path()).ok()?.records;
    for record in &records {
        if let Record::Finding(finding) = record {
            assert!(!finding.text(Style::Plain).contains(['\x1b', '\r']));
        }
    }
    Some(records.iter().map(Record::json_line).collect())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(written) = lines_of(bytes) {
        let again = lines_of(written.as_bytes()).expect("what was written can be read");
        assert_eq!(written.lines().count(), again.lines().count());
    }
});
