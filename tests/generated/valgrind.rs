//! The layer makes no invalid access, and loses no memory.

use std::process::Command;

use test_driver::setup::{Environment, Icd, Loader, installed};

use crate::SEEDS_VARIABLE;

/// Runs what `describe` adds under valgrind, and gives the program's output.
fn assert_clean(describe: impl FnOnce(&mut Command)) -> String {
    let report = tempfile::NamedTempFile::new().unwrap();
    let mut valgrind = Environment::new(Loader::System, Icd::Test)
        .command(installed("/usr/bin/valgrind", "valgrind"));
    valgrind.args([
        "--leak-check=full",
        "--show-leak-kinds=definite",
        "--num-callers=6",
        "--xml=yes",
    ]);
    describe(valgrind.arg(format!("--xml-file={}", report.path().display())));
    let output = valgrind.output().unwrap();

    let text = std::fs::read_to_string(report.path()).unwrap();
    let document = roxmltree::Document::parse(&text).unwrap();
    // The tests leak their create infos, so an error counts by the innermost frame that is not libc's.
    let is_ours = |error: &roxmltree::Node| {
        let objects =
            error.descendants().filter(|it| it.has_tag_name("obj")).filter_map(|it| it.text());
        let mut objects = objects.filter(|it| !it.contains("vgpreload") && !it.contains("libc.so"));
        objects.next().is_some_and(|it| it.ends_with("passlint.so"))
    };
    let errors = document.descendants().filter(|it| it.has_tag_name("error"));
    let ours: Vec<_> = errors.filter(is_ours).map(|it| &text[it.range()]).collect();
    assert!(ours.is_empty(), "{}", ours.join("\n"));
    String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned()
}

#[test]
fn under_wild_values() {
    let output = assert_clean(|it| {
        it.arg(std::env::current_exe().unwrap()).arg("wild::").env(SEEDS_VARIABLE, "0..100");
    });
    assert!(output.contains("1 passed"), "{output}");
}

#[test]
fn while_it_finds_a_call_site() {
    let output = assert_clean(|it| {
        it.arg(test_driver::example::path())
            .args(["--mistake", "aliased-memory"])
            .env("PASSLINT", "1");
    });
    assert!(output.contains("examples/deferred/render_pass.rs:"), "{output}");
}
