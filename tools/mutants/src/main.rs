//! Runs the tests against mutants of the rules, the history and the shader reader.
//!
//! cargo-mutants proposes them, and would build once for each. Here nearly all share one build, each
//! behind a switch, and meet only the tests that reach them. `docs/testing.md` has the method.

mod build;
mod cores;
mod hosts;
mod list;
mod suite;
mod switch;
mod tree;
mod weave;

use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::Parser;

use crate::build::Build;
use crate::list::Mutant;
use crate::suite::{Outcome, Suite};
use crate::tree::Tree;
use crate::weave::Number;

/// Prints a line for each mutant: its outcome, its number, its name, and the test that caught it.
#[derive(Parser)]
struct Options {
    /// Try this many, drawn at random, in place of all
    #[arg(long)]
    sample: Option<usize>,
    /// Draw the same sample again
    #[arg(long)]
    seed: Option<u64>,
    /// Try only those with this in their name, such as a file
    #[arg(long, value_name = "TEXT")]
    only: Vec<String>,
    /// Give each only this much of the tests' time, and leave out those that need their own build
    #[arg(long, value_name = "MILLISECONDS")]
    quick: Option<u64>,
}

fn choose(mut mutants: Vec<Mutant>, options: &Options) -> Vec<Mutant> {
    mutants.retain(|it| {
        options.only.is_empty() || options.only.iter().any(|part| it.name.contains(part))
    });
    if let Some(count) = options.sample {
        let seed = options.seed.unwrap_or_else(|| fastrand::u64(..1_000_000));
        println!("A sample of {count} from {}, with seed {seed}", mutants.len());
        fastrand::Rng::with_seed(seed).shuffle(&mut mutants);
        mutants.truncate(count);
    }
    mutants
}

fn main() -> Result<()> {
    let options = Options::parse();
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").canonicalize()?;
    let tree = Tree::copy(&checkout, checkout.join("target/mutants"))?;
    let mutants = choose(list::all(&tree)?, &options);
    ensure!(!mutants.is_empty(), "no mutant is chosen");
    ensure!(mutants.len() < Number::MAX.into(), "there are too many mutants; use --sample");

    let builds = build::weave(&tree, &mutants)?;
    let executables = build::tests(&tree)?.context("the tests do not build")?;
    let suite = Suite::new(&tree.folder, &executables, mutants.len())?;
    println!("{} tests pass with no mutant on", suite.tests.len());

    let numbered = || (0..).zip(&mutants);
    let is_caught = |(number, mutant): (Number, &Mutant)| {
        let neighbors =
            Vec::from_iter(numbered().filter(|it| it.1.file == mutant.file).map(|it| it.0));
        let is_alone = builds[usize::from(number)] == Build::Alone;
        let outcome =
            suite.judge(number, is_alone, &neighbors, options.quick.map(Duration::from_millis));
        match outcome {
            Outcome::CaughtBy(test) => println!("caught\t{number}\t{}\t{}", mutant.name, test.name),
            Outcome::Missed => println!("missed\t{number}\t{}", mutant.name),
            Outcome::Undecided => println!("undecided\t{number}\t{}", mutant.name),
        }
        matches!(outcome, Outcome::CaughtBy(_))
    };
    let with = |build| Vec::from_iter(numbered().filter(|it| builds[usize::from(it.0)] == build));
    let switched = with(Build::Switched);
    let mut outcomes = cores::on_all_cores(switched.len(), |at| is_caught(switched[at]));
    for it in with(Build::Alone).into_iter().filter(|_| options.quick.is_none()) {
        outcomes.extend(build::with_alone(&tree, it.1, || is_caught(it))?);
    }
    let (caught, tried) = (outcomes.iter().filter(|it| **it).count(), outcomes.len());
    let share = 100.0 * caught as f64 / tried.max(1) as f64;
    println!("Of {} mutants, {tried} were built and {caught} caught: {share:.1}%", mutants.len());
    Ok(())
}
