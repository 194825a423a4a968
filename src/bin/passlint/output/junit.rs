//! JUnit XML: a test case for each finding, and one for the run itself.

use std::io::Write;

use anyhow::Result;
use passlint::internal::report::printable;
use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::{Format, description, summary};
use crate::outcome::{Group, Outcome, Standing};

const FORMAT_VERSION: &str = "1";

pub struct Junit;

impl Format for Junit {
    fn finish(&mut self, outcome: &Outcome, file: &mut dyn Write) -> Result<()> {
        let mut suite = TestSuite::new("passlint");
        suite.add_property(("passlint.format_version", FORMAT_VERSION));
        suite.add_test_case(run_case(outcome));
        suite.add_test_cases(outcome.groups.iter().map(finding_case));
        let mut report = Report::new("passlint");
        report.add_test_suite(suite);
        Ok(report.serialize(file)?)
    }
}

/// Keeps a clean report from being empty, and a run that checked nothing from looking clean.
fn run_case(outcome: &Outcome) -> TestCase {
    let mut status = TestCaseStatus::success();
    if let Some(trouble) = outcome.troubles().next() {
        status = TestCaseStatus::non_success(NonSuccessKind::Error);
        status.set_message(xml_text(&printable(&trouble)));
    }
    let mut case = TestCase::new("the program ran under the layer", status);
    case.set_classname("passlint").set_system_out(summary::passes_checked(outcome));
    case
}

fn finding_case(group: &Group) -> TestCase {
    let finding = &group.finding;
    let mut status = match group.standing {
        Standing::Failing => TestCaseStatus::non_success(NonSuccessKind::Failure),
        Standing::Tolerated | Standing::Accepted => TestCaseStatus::skipped(),
    };
    let prefix = if group.standing == Standing::Accepted { "in the baseline: " } else { "" };
    status
        .set_type(finding.severity.name())
        .set_message(xml_text(&format!("{prefix}{}", printable(&finding.message))))
        .set_description(xml_text(&description(group)));
    // CI servers merge cases of the same name, and two lines of a function share a key.
    let line = finding.call_site.as_ref().and_then(|site| site.line);
    let name = line.map_or(group.key.to_string(), |line| format!("{}, line {line}", group.key));
    let mut case = TestCase::new(xml_text(&printable(&name)), status);
    case.set_classname(xml_text(&printable(&finding.id)));
    case
}

/// XML has no way to write these two characters, and the library lets them through.
fn xml_text(text: &str) -> String {
    text.replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}
