//! The example program. `cargo test --test NAME` builds no examples, so it may be missing or stale.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use crate::setup::build_folder;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

pub fn path() -> &'static Path {
    static PATH: OnceLock<PathBuf> = OnceLock::new();
    PATH.get_or_init(build_example)
}

fn build_example() -> PathBuf {
    let folder = build_folder();
    let example = folder.join("examples/deferred");
    if !is_newer_than_its_sources(&example) {
        let profile = folder.file_name().unwrap().to_str().unwrap();
        let status = Command::new(env!("CARGO"))
            .args(["build", "--locked", "--example", "deferred", "--profile"])
            .arg(if profile == "debug" { "test" } else { profile })
            .arg("--target-dir")
            .arg(folder.parent().unwrap())
            .current_dir(ROOT)
            .status();
        assert!(status.unwrap().success(), "the example did not build");
    }
    example
}

fn is_newer_than_its_sources(example: &Path) -> bool {
    let modified = |path: &Path| path.metadata().and_then(|file| file.modified());
    let Ok(built) = modified(example) else { return false };
    let sources = Path::new(ROOT).join("examples/deferred");
    [sources.join("shaders"), sources]
        .iter()
        .flat_map(|folder| folder.read_dir().unwrap())
        .all(|entry| modified(&entry.unwrap().path()).unwrap() <= built)
}
