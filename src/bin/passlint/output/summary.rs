//! The last lines of a run: what was checked, and the findings by rule with their true counts.

use std::cmp::Reverse;

use passlint::internal::report::{PassCounts, Severity, counted};
use passlint::internal::rules;

use crate::console::{BAD, BOLD, Console, DOUBTFUL, GOOD};
use crate::outcome::{Ending, Group, NEVER_LOADED, Outcome, Standing, occurrences};

pub fn print(outcome: &Outcome, console: &mut Console) {
    if outcome.layer_was_loaded() {
        print_findings(outcome, console);
        print_baseline(outcome, console);
    } else {
        console.error(NEVER_LOADED);
        if outcome.ending.is_some() {
            console.line("  Either the program created no Vulkan instance, or its loader did not");
            console.line("  pick the layer up. `passlint doctor` tests the loader.");
        }
    }
    if let Some(failure) = outcome.program_failure() {
        let was_killed = matches!(outcome.ending, Some(Ending::Killed(_)));
        let is_cut_short = was_killed && outcome.layer_was_loaded();
        let rest = if is_cut_short { "; these are the findings up to then" } else { "" };
        console.labeled(DOUBTFUL, "passlint: ", failure + rest);
    }
}

pub fn passes_checked(outcome: &Outcome) -> String {
    let PassCounts { created, begun } = outcome.passes;
    format!("passes checked: {created} created and {begun} begun")
}

pub fn verdict(outcome: &Outcome) -> String {
    match totals(&outcome.new_groups().collect::<Vec<_>>()) {
        totals if !totals.is_empty() => totals.join(", "),
        _ if outcome.groups.is_empty() => "no findings".into(),
        _ => "no new findings".into(),
    }
}

fn print_findings(outcome: &Outcome, console: &mut Console) {
    let new: Vec<&Group> = outcome.new_groups().collect();
    let style = match outcome.has_failing_findings() {
        true => BAD,
        false if new.is_empty() && outcome.losses.is_empty() => GOOD,
        false => DOUBTFUL,
    };
    console.labeled(
        style,
        &format!("passlint: {}", verdict(outcome)),
        format!("; {}", passes_checked(outcome)),
    );

    print_counts_by_rule(&new, console);
}

/// The findings themselves may have scrolled away, so each id comes with its summary.
fn print_counts_by_rule(groups: &[&Group], console: &mut Console) {
    let entries = rules::entries();
    let mut rules: Vec<_> = (groups.chunk_by(|a, b| a.finding.id == b.finding.id))
        .map(|groups| (&groups[0].finding, occurrences(groups.iter().copied())))
        .collect();
    rules.sort_by_key(|(finding, count)| (finding.severity, Reverse(*count)));
    let width = rules.iter().map(|(_, count)| count.to_string().len()).max().unwrap_or(0);
    for (finding, count) in rules {
        console.line(format!("  {count:>width$}  {}[{}]", finding.severity.name(), finding.id));
        let entry = entries.iter().find(|entry| entry.id == finding.id);
        let summary = entry.map_or(&finding.message, |entry| &entry.summary);
        console.line(format!("  {:width$}  {summary}", ""));
    }
}

fn totals(groups: &[&Group]) -> Vec<String> {
    [
        (Severity::Error, "error", "errors"),
        (Severity::Warning, "warning", "warnings"),
        (Severity::Performance, "piece of advice", "pieces of advice"),
    ]
    .into_iter()
    .filter_map(|(severity, one, many)| {
        let alike = groups.iter().copied().filter(|group| group.finding.severity == severity);
        let count = occurrences(alike);
        (count > 0).then(|| counted(count, one, many))
    })
    .collect()
}

fn print_baseline(outcome: &Outcome, console: &mut Console) {
    let accepted = outcome.groups.iter().filter(|group| group.standing == Standing::Accepted);
    let accepted = occurrences(accepted);
    if accepted > 0 {
        let findings = counted(accepted, "finding is", "findings are");
        console.labeled(BOLD, "passlint: ", format!("{findings} in the baseline"));
    }
    if let Some(gone) = outcome.gone.as_ref().filter(|gone| !gone.is_empty()) {
        let entries = counted(gone.len() as u64, "baseline entry is", "baseline entries are");
        console.labeled(BOLD, "passlint: ", format!("{entries} gone:"));
        for key in gone {
            console.line(format!("  {key}"));
        }
    }
}
