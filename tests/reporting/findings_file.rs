//! Reading findings files.

use passlint::internal::report::{FindingsFile, PassCounts, Record, read};

use crate::samples;

fn records() -> Vec<Record> {
    vec![
        Record::Loaded { program: "game".into(), pid: 7 },
        Record::Passes(PassCounts { created: 2, begun: 600 }),
        Record::Repeats { finding: samples::bare().into(), count: 590 },
        Record::Finding(samples::full().into()),
    ]
}

fn text() -> String {
    records().iter().map(Record::json_line).collect()
}

fn read_bytes(bytes: impl AsRef<[u8]>) -> Result<FindingsFile, String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("run.jsonl");
    std::fs::write(&path, bytes).unwrap();
    read(&path).map_err(|error| error.to_string())
}

#[test]
fn every_way_to_save_it_reads_the_same() {
    for (name, bytes) in samples::as_people_save(&text()) {
        let file = read_bytes(bytes).unwrap();
        assert_eq!((file.records, file.warnings), (records(), vec![]), "{name}");
    }
}

#[test]
fn files_with_byte_order_marks_can_be_joined() {
    let file = read_bytes(format!("\u{feff}{0}\u{feff}{0}", text())).unwrap();
    assert_eq!(file.records, [records(), records()].concat());
}

#[test]
fn a_last_line_cut_at_any_byte_is_a_warning() {
    let mut last = samples::full();
    last.labels[0] = passlint::internal::report::Label { name: "\x1b".into(), color: [-1e-9; 4] };
    let (whole, last) = (text(), Record::Finding(last.into()).json_line());
    for length in 1..last.len() - 1 {
        let file = read_bytes([whole.as_bytes(), &last.as_bytes()[..length]].concat()).unwrap();
        assert_eq!(file.records, records());
        assert!(file.warnings[0].contains("run.jsonl:5: the last line is cut short"));
    }
}

#[test]
fn unknown_types_and_fields_are_stepped_over() {
    let newer = text().replace("\"severity\"", "\"cells\":[1],\"severity\"");
    let file = read_bytes(format!("{{\"version\":1,\"type\":\"picture\"}}\n{newer}")).unwrap();
    assert_eq!(file.records, records());
    assert!(matches!(&file.warnings[..], [it] if it.contains("no record of type \"picture\"")));
}

#[test]
fn a_bad_line_is_an_error_that_names_its_place_and_cause() {
    for (line, cause) in [
        (&br#"{"version":2,"type":"finding"}"#[..], "format version 2"),
        (br#"{"version":1,"type":"loaded","pid":1}"#, "missing field `program`"),
        (br#"{"version":1,"type":"loa"#, "ends in the middle"),
        (br#"{"name":"x"}"#, "not a passlint record"),
        (b"error[VUID-x]: text", "not JSON at column 1"),
        (b"{\"version\":1,\"type\":\"loaded\",\"pid\":1,\"program\":\"\xe9\"}", "as UTF-8"),
    ] {
        let bytes = [text().as_bytes(), line, b"\n", text().as_bytes()].concat();
        let error = read_bytes(bytes).unwrap_err();
        assert!(error.contains("run.jsonl:5: ") && error.contains(cause), "{error}");
    }
}

#[test]
fn a_missing_file_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let error = read(&folder.path().join("absent.jsonl")).unwrap_err().to_string();
    assert!(error.contains("absent.jsonl: "), "{error}");
}

#[test]
fn a_label_whose_color_is_no_number_can_be_read_back() {
    let mut finding = samples::full();
    finding.labels[0].color = [f32::NAN, 0.5, 1.0, 1.0];
    let file = read_bytes(Record::Finding(finding.into()).json_line()).unwrap();
    assert_eq!(file.records, [Record::Finding(samples::full().into())]);
}
