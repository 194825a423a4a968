//! The table of what each layer adds.

use std::process::Command;

use test_driver::setup::passlint_library;

use crate::stack::{Stack, Worker};
use crate::workloads::Workload;
use crate::{median_by, show_mebibytes, show_time};

const ROUNDS: usize = 101;

/// Of a process that has run each valid workload. A first finding would read debug info.
fn peak_memory(stack: Stack) -> f64 {
    let mut worker = Worker::start(stack);
    for workload in Workload::ALL.into_iter().filter(|it| *it != Workload::RepeatedMistake) {
        worker.time(workload);
    }
    worker.peak_memory()
}

/// Takes a sample of each stack in turn.
fn in_turns(rounds: usize, mut sample: impl FnMut(Stack) -> f64) -> [f64; 4] {
    let rounds = (0..rounds).map(|_| Stack::ALL.map(&mut sample)).collect();
    median_by(rounds, |[bare, ours, _, lean]| (ours - bare) / (lean - bare))
}

fn print_row((name, goal): (&str, Option<u32>), samples: [f64; 4], show: fn(f64) -> String) {
    let [_, ours, khronos, lean] = samples.map(|it| it - samples[Stack::Bare as usize]);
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

    for workload in Workload::ALL {
        print_row(
            workload.row(),
            in_turns(ROUNDS, |stack| workers[stack as usize].time(workload)),
            show_time,
        );
    }
    let startups = in_turns(ROUNDS, |stack| Worker::start(stack).startup);
    print_row(("The first instance and device", Some(5)), startups, show_time);
    print_row(("Peak memory", Some(8)), in_turns(ROUNDS / 10, peak_memory), show_mebibytes);

    let stripped = tempfile::NamedTempFile::new().expect("a temporary file");
    let status =
        Command::new("strip").arg(passlint_library()).arg("-o").arg(stripped.path()).status();
    assert!(status.expect("binutils is installed").success());
    let size = std::fs::metadata(stripped.path()).expect("strip wrote it").len();
    println!("\nThe stripped library has {:.2} MB.", size as f64 / 1e6);
}
