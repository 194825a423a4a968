//! The tests, each with the mutants that it reaches, and which of them catches a mutant.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::cores::on_all_cores;
use crate::switch::{ON_VARIABLE, REACHED_VARIABLE};
use crate::weave::Number;

/// These are slow, and seldom the only ones to catch a mutant. Without them the share is too low.
const LEFT_OUT: [&str; 6] = [
    "package::",
    "loading::",
    "page::frames::",
    "page::passes::",
    "valgrind::",
    "coverage::every_listed_id_fires",
];
const LONGEST_RUN: Duration = Duration::from_secs(600);

pub struct Test {
    executable: PathBuf,
    pub name: String,
    /// Without a mutant.
    duration: Duration,
    reached: BTreeSet<Number>,
}

pub enum Outcome<'a> {
    CaughtBy(&'a Test),
    Missed,
    /// The time ran out first.
    Undecided,
}

impl Test {
    fn command(&self, folder: &Path, limit: Duration) -> Command {
        let mut command = Command::new("timeout");
        command.args(["--signal=KILL", &limit.as_secs().to_string()]).arg(&self.executable);
        command.args(["--exact", &self.name]).current_dir(folder);
        command
            .env("RUST_BACKTRACE", "0")
            .env("INSTA_UPDATE", "no")
            .env("INSTA_WORKSPACE_ROOT", folder);
        command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        command
    }

    /// A failure counts only if it repeats. A mutant that hangs fails too.
    fn catches(&self, folder: &Path, mutant: Number) -> bool {
        let mut command = self.command(folder, Duration::from_secs(5) + self.duration * 5);
        command.env(ON_VARIABLE, mutant.to_string());
        (0..2).all(|_| command.status().is_ok_and(|it| !it.success()))
    }
}

pub struct Suite {
    folder: PathBuf,
    pub tests: Vec<Test>,
    /// How many tests reach each mutant.
    reach_counts: Vec<u32>,
}

impl Suite {
    /// Runs each test once with no mutant on. One that fails even so is named, and left out.
    pub fn new(folder: &Path, executables: &[PathBuf], mutant_count: usize) -> Result<Self> {
        let mut listed = Vec::new();
        for executable in executables {
            let list = Command::new(executable).args(["--list", "--format=terse"]).output()?.stdout;
            for name in String::from_utf8(list)?.lines().filter_map(|it| it.strip_suffix(": test"))
            {
                if !LEFT_OUT.iter().any(|it| name.starts_with(it)) {
                    listed.push((executable.clone(), name.to_owned()));
                }
            }
        }
        let measure = |position: usize| -> Result<Option<Test>> {
            let (executable, name) = listed[position].clone();
            let mut test =
                Test { executable, name, duration: Duration::ZERO, reached: BTreeSet::new() };
            let log = folder.join(format!("target/reached-{position}"));
            fs::write(&log, [])?;
            let start = Instant::now();
            let status = test.command(folder, LONGEST_RUN).env(REACHED_VARIABLE, &log).status()?;
            test.duration = start.elapsed();
            test.reached
                .extend(fs::read(&log)?.as_chunks().0.iter().map(|it| Number::from_le_bytes(*it)));
            fs::remove_file(log)?;
            if !status.success() {
                eprintln!("left out, as it fails with no mutant on: {}", test.name);
            }
            Ok(status.success().then_some(test))
        };
        let tests = on_all_cores(listed.len(), measure).into_iter().filter_map(Result::transpose);
        let tests: Vec<_> = tests.collect::<Result<_>>()?;
        let mut reach_counts = vec![0; mutant_count];
        tests.iter().flat_map(|it| &it.reached).for_each(|it| reach_counts[usize::from(*it)] += 1);
        Ok(Self { folder: folder.to_owned(), tests, reach_counts })
    }

    /// A mutant that `is_alone` is built in, and may meet any test. `neighbors` are those of its
    /// file: a quick test that reaches more of them than most tests do is the likeliest to catch it.
    pub fn judge(
        &self,
        mutant: Number,
        is_alone: bool,
        neighbors: &[Number],
        limit: Option<Duration>,
    ) -> Outcome<'_> {
        let promise = |test: &Test| {
            let reached = neighbors.iter().filter(|it| test.reached.contains(it));
            let rarity: f64 =
                reached.map(|it| 1.0 / f64::from(self.reach_counts[usize::from(*it)])).sum();
            (rarity + 1e-9) / test.duration.as_secs_f64()
        };
        let tests = self.tests.iter().filter(|it| is_alone || it.reached.contains(&mutant));
        let mut tests: Vec<_> = tests.map(|it| (promise(it), it)).collect();
        tests.sort_by(|first, second| second.0.total_cmp(&first.0));

        let (mut left, mut outcome) = (limit.unwrap_or(Duration::MAX), Outcome::Missed);
        for (_, test) in tests {
            match left.checked_sub(test.duration) {
                Some(_) if test.catches(&self.folder, mutant) => return Outcome::CaughtBy(test),
                Some(rest) => left = rest,
                None => outcome = Outcome::Undecided,
            }
        }
        outcome
    }
}
