//! What passlint adds to each call, beside Khronos' layer. `docs/performance.md` has the method.
//!
//! Arguments name the parts to run: `calls`, `threads`, `growth` and `program`. The default is all.
//! `profile` and `profile-without-hazards` measure nothing, and run the workloads for a profiler.

#![allow(
    clippy::undocumented_unsafe_blocks,
    reason = "each unsafe block is one Vulkan call on the test driver"
)]

#[path = "../../tests/support/mod.rs"]
mod support;

mod calls;
mod devices;
mod growth;
mod materials;
mod program;
mod stack;
mod threads;
mod workloads;

use test_driver::setup::LIBRARY_VARIABLE;

fn main() {
    if std::env::var_os(LIBRARY_VARIABLE).is_none() {
        let Some(shipped) = option_env!("PASSLINT_EMBEDDED_LAYER") else {
            eprintln!("this build has no library as it ships; run plain `cargo bench`");
            std::process::exit(2);
        };
        // There is no other thread yet.
        unsafe { std::env::set_var(LIBRARY_VARIABLE, shipped) };
    }
    if stack::serve_if_asked() {
        return;
    }
    let wanted: Vec<String> = std::env::args().skip(1).filter(|it| !it.starts_with('-')).collect();
    if wanted == ["profile"] || wanted == ["profile-without-hazards"] {
        return calls::profile(wanted == ["profile"]);
    }
    let parts: [(&str, fn()); 4] = [
        ("calls", calls::print),
        ("threads", threads::print),
        ("growth", growth::print),
        ("program", program::print),
    ];
    if let Some(unknown) = wanted.iter().find(|it| parts.iter().all(|(name, _)| name != it)) {
        eprintln!("there is no part `{unknown}`; use calls, threads, growth or program");
        std::process::exit(2);
    }
    for (name, print) in parts {
        if wanted.is_empty() || wanted.iter().any(|it| it == name) {
            print();
            println!();
        }
    }
}

/// A machine's speed drifts, so samples are compared only within a round. This gives the round
/// whose `ratio` is the median.
fn median_by<T: Copy>(mut rounds: Vec<T>, ratio: impl Fn(&T) -> f64) -> T {
    rounds.sort_by(|first, second| ratio(first).total_cmp(&ratio(second)));
    rounds[rounds.len() / 2]
}

fn show_time(seconds: f64) -> String {
    match seconds.abs() {
        ..1e-6 => format!("{:.1} ns", seconds * 1e9),
        ..1e-3 => format!("{:.2} µs", seconds * 1e6),
        _ => format!("{:.2} ms", seconds * 1e3),
    }
}

fn show_mebibytes(bytes: f64) -> String {
    format!("{:.2} MiB", bytes / f64::from(1 << 20))
}

/// A line of `/proc/self/status` that counts memory, in bytes.
fn memory(key: &str) -> f64 {
    let status = std::fs::read_to_string("/proc/self/status").expect("this is Linux");
    let line =
        status.lines().find_map(|it| it.strip_prefix(key)).expect("the kernel has this line");
    let kibibytes: f64 =
        line.trim_matches(|it: char| !it.is_ascii_digit()).parse().expect("a number");
    kibibytes * 1024.0
}
