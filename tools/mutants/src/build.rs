//! Builds the tests on a library with switches, or with one mutant alone.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use serde::Deserialize;

use crate::list::Mutant;
use crate::tree::Tree;
use crate::weave::{Number, Woven};

/// A wrong or unknown type may be the switch's fault. Other errors in a mutant's code are its own.
const ERRORS_OF_SWITCHES: [&str; 4] = ["E0282", "E0283", "E0308", "E0790"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Build {
    Switched,
    /// It is in a constant, or changes a type.
    Alone,
    Impossible,
}

#[derive(Deserialize)]
struct CargoLine {
    message: Option<Diagnostic>,
    executable: Option<PathBuf>,
    profile: Option<Profile>,
}

#[derive(Deserialize)]
struct Profile {
    test: bool,
}

#[derive(Deserialize)]
struct Diagnostic {
    level: String,
    code: Option<Code>,
    spans: Vec<Span>,
    rendered: String,
}

#[derive(Deserialize)]
struct Code {
    code: String,
}

#[derive(Deserialize)]
struct Span {
    file_name: PathBuf,
    byte_start: usize,
    is_primary: bool,
    expansion: Option<Box<Expansion>>,
}

#[derive(Deserialize)]
struct Expansion {
    span: Span,
}

impl Diagnostic {
    /// The primary one first, and each followed by the macro calls that it comes from.
    fn places(&self) -> impl Iterator<Item = &Span> + Clone {
        let with = |is_primary| self.spans.iter().filter(move |it| it.is_primary == is_primary);
        with(true).chain(with(false)).flat_map(|it| {
            std::iter::successors(Some(it), |it| it.expansion.as_ref().map(|it| &it.span))
        })
    }
}

fn run(tree: &Tree, arguments: &[&str]) -> Result<(bool, Vec<CargoLine>)> {
    let output = tree.cargo(arguments).arg("--message-format=json").output()?;
    let lines = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    Ok((output.status.success(), lines.collect::<Result<_, _>>()?))
}

/// Leaves the tree with a switch for each mutant that can have one.
pub fn weave(tree: &Tree, mutants: &[Mutant]) -> Result<Vec<Build>> {
    let library = Path::new("src/lib.rs");
    let mut builds = vec![Build::Switched; mutants.len()];
    loop {
        let mut woven = BTreeMap::new();
        for (file, text) in tree.sources().filter(|(file, _)| *file != library) {
            let is_here = |(n, it): &(Number, &Mutant)| {
                it.file == file && builds[usize::from(*n)] == Build::Switched
            };
            let it = Woven::new(text, (0..).zip(mutants).filter(is_here));
            tree.write(file, &it.text)?;
            woven.insert(file, it);
        }
        tree.write(Path::new("src/switch.rs"), include_str!("switch.rs"))?;
        tree.write(library, format!("{}mod switch;\n", tree.source(library)))?;

        let (is_built, lines) = run(tree, &["check", "--lib"])?;
        if is_built {
            return Ok(builds);
        }
        let errors: Vec<_> = lines.into_iter().filter_map(|it| it.message).collect();
        let before = builds.clone();
        for error in errors.iter().filter(|it| it.level == "error") {
            let mut places = error
                .places()
                .filter_map(|it| Some((woven.get(it.file_name.as_path())?, it.byte_start)));
            if let Some(number) = places.clone().find_map(|(file, at)| file.mutant_at(at)) {
                let is_doubtful =
                    error.code.as_ref().is_some_and(|it| ERRORS_OF_SWITCHES.contains(&&*it.code));
                let build = &mut builds[usize::from(number)];
                if *build != Build::Impossible {
                    *build = if is_doubtful { Build::Alone } else { Build::Impossible };
                }
            } else if let Some(numbers) = places.find_map(|(file, at)| file.switch_at(at)) {
                numbers.iter().for_each(|it| builds[usize::from(*it)] = Build::Alone);
            }
        }
        let all: String = errors.iter().map(|it| it.rendered.as_str()).collect();
        ensure!(builds != before, "the library does not build, and no mutant is to blame:\n{all}");
    }
}

/// The executables of the tests, or `None` if they do not build.
pub fn tests(tree: &Tree) -> Result<Option<Vec<PathBuf>>> {
    let (is_built, lines) = run(tree, &["test", "--no-run"])?;
    let tests = lines.into_iter().filter(|it| it.profile.as_ref().is_some_and(|it| it.test));
    Ok(is_built.then(|| tests.filter_map(|it| it.executable).collect()))
}

/// Calls `test` while the tests are built on `mutant`. `None` if they do not build.
pub fn with_alone<T>(tree: &Tree, mutant: &Mutant, test: impl FnOnce() -> T) -> Result<Option<T>> {
    let path = tree.folder.join(&mutant.file);
    let woven = std::fs::read(&path).with_context(|| path.display().to_string())?;
    let text = tree.source(&mutant.file);
    tree.write(&mutant.file, mutant.applied_to(text, 0..text.len()))?;
    let outcome = tests(tree)?.map(|_| test());
    tree.write(&mutant.file, woven)?;
    Ok(outcome)
}
