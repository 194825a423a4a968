//! The table of what each layer adds.

use std::process::Command;

use test_driver::setup::passlint_library;

use crate::stack::{Stack, Worker};
use crate::workloads::Workload;
use crate::{median, show_mebibytes, show_time};

const ROUNDS: usize = 41;

/// Takes a sample of each stack in turn, and gives each one's median.
pub fn in_turns(rounds: usize, mut sample: impl FnMut(Stack) -> f64) -> [f64; 4] {
    let rounds: Vec<_> = (0..rounds).map(|_| Stack::ALL.map(&mut sample)).collect();
    Stack::ALL.map(|stack| median(rounds.iter().map(|it| it[stack as usize]).collect()))
}

fn print_row((name, goal): (&str, Option<u32>), medians: [f64; 4], show: fn(f64) -> String) {
    let [_, ours, khronos, lean] = medians.map(|it| it - medians[Stack::Bare as usize]);
    let goal = match goal {
        Some(goal) if ours * f64::from(goal) <= lean => format!("1/{goal}"),
        Some(goal) => format!("1/{goal}, missed"),
        None => String::new(),
    };
    let ratio = if ours > 0.0 { format!("1/{:.1}", lean / ours) } else { "none".to_owned() };
    println!("| {name} | {} | {} | {} | {ratio} | {goal} |", show(ours), show(khronos), show(lean));
}

pub fn print() {
    println!("| Workload | passlint adds | Khronos adds | Lean Khronos adds | Of lean | Goal |");
    println!("|---|--:|--:|--:|--:|--:|");
    let mut workers = Stack::ALL.map(Worker::start);
    let mut peaks = [0.0; 4];
    for workload in Workload::ALL {
        if workload == Workload::RepeatedMistake {
            // A first finding reads debug info, which a valid program never pays for.
            peaks = Stack::ALL.map(|stack| workers[stack as usize].peak_memory());
        }
        print_row(
            workload.row(),
            in_turns(ROUNDS, |stack| workers[stack as usize].time(workload)),
            show_time,
        );
    }
    let startups = in_turns(ROUNDS, |stack| Worker::start(stack).startup);
    print_row(("The first instance and device", Some(5)), startups, show_time);
    print_row(("Peak memory", Some(8)), peaks, show_mebibytes);

    let stripped = tempfile::NamedTempFile::new().expect("a temporary file");
    let status =
        Command::new("strip").arg(passlint_library()).arg("-o").arg(stripped.path()).status();
    assert!(status.expect("binutils is installed").success());
    let size = std::fs::metadata(stripped.path()).expect("strip wrote it").len();
    println!("\nThe stripped library has {:.2} MB.", size as f64 / 1e6);
}
