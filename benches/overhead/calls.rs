//! The table of what each layer adds.

use std::process::Command;

use test_driver::setup::passlint_library;

use crate::stack::{Stack, Worker};
use crate::workloads::Workload;
use crate::{devices, median_by, show_mebibytes, show_time};

const ROUNDS: usize = 101;

/// A setting of passlint beside one of Khronos' layer.
struct Comparison {
    title: &'static str,
    stacks: [Stack; 3],
    /// Each with how many times less than Khronos' layer passlint must add.
    goals: &'static [(Workload, Option<u32>)],
    /// Those for start-up and for peak memory.
    process_goals: Option<[Option<u32>; 2]>,
}

const DEFAULT: Comparison = Comparison {
    title: "Default settings, beside Khronos' layer with its hazard checks",
    stacks: [Stack::Bare, Stack::Passlint, Stack::Khronos],
    goals: &[
        (Workload::EngineFrame, Some(100)),
        (Workload::Frame, Some(100)),
        (Workload::Draw, Some(200)),
        (Workload::Begin, Some(25)),
        (Workload::BarrierAndRendering, Some(12)),
        (Workload::DescriptorUpdate, Some(20)),
        (Workload::Pipeline, Some(10)),
        (Workload::Pass, Some(5)),
        (Workload::Framebuffer, Some(5)),
        (Workload::RepeatedMistake, None),
    ],
    process_goals: Some([Some(5), Some(10)]),
};

const WITHOUT_HAZARDS: Comparison = Comparison {
    title: "With `hazards = false`, beside lean Khronos",
    stacks: [Stack::Bare, Stack::WithoutHazards, Stack::LeanKhronos],
    goals: &[
        (Workload::Frame, Some(50)),
        (Workload::Draw, Some(100)),
        (Workload::Begin, Some(20)),
        (Workload::Rendering, Some(10)),
        (Workload::Pass, Some(5)),
        (Workload::Framebuffer, Some(5)),
    ],
    process_goals: Some([Some(5), Some(8)]),
};

const WITH_PAGE: Comparison = Comparison {
    title: "With the page on, beside Khronos' layer with its hazard checks",
    stacks: [Stack::Bare, Stack::WithPage, Stack::Khronos],
    goals: &[(Workload::EngineFrame, Some(20))],
    process_goals: None,
};

const WITH_DEVICES: Comparison = Comparison {
    title: "With fifty devices named, beside Khronos' layer with its hazard checks",
    stacks: [Stack::Bare, Stack::WithDevices, Stack::Khronos],
    goals: &[
        (Workload::EngineFrame, Some(100)),
        (Workload::Draw, Some(200)),
        (Workload::Pass, None),
    ],
    process_goals: Some([None, None]),
};

/// Takes a sample of the bare stack, ours and theirs in turn.
fn in_turns(rounds: usize, mut sample: impl FnMut(usize) -> f64) -> [f64; 3] {
    let rounds = (0..rounds).map(|_| std::array::from_fn(&mut sample)).collect();
    median_by(rounds, |[bare, ours, theirs]| (ours - bare) / (theirs - bare))
}

fn print_row(
    name: &str,
    goal: Option<u32>,
    [bare, ours, theirs]: [f64; 3],
    show: fn(f64) -> String,
) {
    let (ours, theirs) = (ours - bare, theirs - bare);
    let goal = match goal {
        Some(goal) if ours * f64::from(goal) <= theirs => format!("1/{goal}"),
        Some(goal) => format!("1/{goal}, missed"),
        None => String::new(),
    };
    let ratio = match ours {
        ..=0.0 => "none".to_owned(),
        _ if ours > theirs => format!("× {:.1}", ours / theirs),
        _ => format!("1/{:.1}", theirs / ours),
    };
    println!("| {name} | {} | {} | {ratio} | {goal} |", show(ours), show(theirs));
}

impl Comparison {
    fn valid_workloads(&self) -> impl Iterator<Item = Workload> {
        self.goals.iter().map(|it| it.0).filter(|it| *it != Workload::RepeatedMistake)
    }

    /// Of a process that has run each valid workload. A first finding would read debug info.
    fn peak_memory(&self, stack: Stack) -> f64 {
        let mut worker = Worker::start(stack);
        self.valid_workloads().for_each(|it| _ = worker.time(it));
        worker.peak_memory()
    }

    fn print(&self) {
        println!("{}:\n", self.title);
        println!(
            "| Workload | passlint adds | Khronos adds | Share | Goal |\n|---|--:|--:|--:|--:|"
        );
        let mut workers = self.stacks.map(Worker::start);
        for &(workload, goal) in self.goals {
            let times = in_turns(ROUNDS, |at| workers[at].time(workload));
            print_row(workload.name(), goal, times, show_time);
        }
        if let Some([startup, memory]) = self.process_goals {
            let times = in_turns(ROUNDS, |at| Worker::start(self.stacks[at]).startup);
            print_row("The first instance and device", startup, times, show_time);
            let peaks = in_turns(ROUNDS / 10, |at| self.peak_memory(self.stacks[at]));
            print_row("Peak memory", memory, peaks, show_mebibytes);
        }
        println!();
    }
}

/// A profiler slows the workloads, so each is repeated until it is past its first frames.
pub fn profile(has_hazards: bool) {
    let comparison = if has_hazards { DEFAULT } else { WITHOUT_HAZARDS };
    let mut worker = Worker::start(comparison.stacks[1]);
    for workload in comparison.valid_workloads() {
        (0..4).for_each(|_| _ = worker.time(workload));
    }
}

pub fn print() {
    devices::write();
    [DEFAULT, WITHOUT_HAZARDS, WITH_PAGE, WITH_DEVICES].iter().for_each(Comparison::print);

    let stripped = tempfile::NamedTempFile::new().expect("a temporary file");
    let status =
        Command::new("strip").arg(passlint_library()).arg("-o").arg(stripped.path()).status();
    assert!(status.expect("binutils is installed").success());
    let size = std::fs::metadata(stripped.path()).expect("strip wrote it").len();
    println!("The stripped library has {:.2} MB.", size as f64 / 1e6);
}
