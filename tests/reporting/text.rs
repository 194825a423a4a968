//! Each form of a message.

use insta::assert_snapshot;
use passlint::internal::report::{Record, Severity, Style, printable};

use crate::samples;

#[test]
fn with_every_part() {
    assert_snapshot!(samples::full().text(Style::Plain));
}

#[test]
fn in_color() {
    assert_snapshot!(samples::full().text(Style::Colored).replace('\x1b', "␛"));
}

#[test]
fn as_json() {
    assert_snapshot!(Record::Finding(samples::full().into()).json_line());
}

#[test]
fn advice_from_a_program_without_debug_info() {
    let mut finding = samples::bare();
    finding.severity = Severity::Performance;
    finding.call_site = samples::full().call_site;
    let site = finding.call_site.as_mut().unwrap();
    (site.file, site.line, site.function) = (None, None, None);
    assert_snapshot!(finding.text(Style::Plain), @r"
    performance[PASSLINT-example]: something looks wrong
      --> vkCreateRenderPass
          at game+0x1a2b
    ");
}

#[test]
fn no_part_can_steer_a_terminal() {
    const HOSTILE: &str = "\n\x1b[2J\u{9b}\u{202e}\u{2066}\x7f";
    let mut finding = samples::full();
    let lines = finding.text(Style::Plain).lines().count();
    let site = finding.call_site.as_mut().unwrap();
    for text in [
        &mut finding.id,
        &mut finding.message,
        &mut finding.command,
        &mut finding.fields[0].value,
        &mut finding.notes[0],
        &mut finding.help,
        &mut finding.labels[0].name,
        finding.spec.as_mut().unwrap(),
        finding.objects[1].name.as_mut().unwrap(),
        site.file.as_mut().unwrap(),
        site.function.as_mut().unwrap(),
    ] {
        text.push_str(HOSTILE);
    }
    let (text, json) = (finding.text(Style::Plain), Record::Finding(finding.into()).json_line());
    assert_eq!(text.matches(r"\n\u{1b}[2J\u{9b}\u{202e}\u{2066}\u{7f}").count(), 11, "{text}");
    assert_eq!(text.lines().count(), lines);
    assert_eq!(json.matches(r"\n\u001b[2J\u009b\u202e\u2066\u007f").count(), 11, "{json}");
}

#[test]
fn ordinary_text_is_left_alone() {
    let text = r#"C:\géométrie "影" שלום"#;
    assert_eq!(printable(text), text);
}
