//! A copy of the checkout, which is mutated and built in its place.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

pub struct Tree {
    pub folder: PathBuf,
    /// The library's files, as the checkout has them.
    sources: BTreeMap<PathBuf, String>,
}

impl Tree {
    pub fn copy(checkout: &Path, folder: PathBuf) -> Result<Self> {
        let files = Command::new("git")
            .args(["ls-files", "-z", "--cached", "--others", "--exclude-standard"])
            .current_dir(checkout)
            .output()?;
        ensure!(files.status.success(), "git cannot list the files of {}", checkout.display());
        let mut tree = Self { folder, sources: BTreeMap::new() };
        let names = String::from_utf8(files.stdout)?;
        for file in names.split('\0').map(Path::new).filter(|it| checkout.join(it).is_file()) {
            let contents = fs::read(checkout.join(file))?;
            tree.write(file, &contents)?;
            if file.starts_with("src") && file.extension().is_some_and(|it| it == "rs") {
                tree.sources.insert(file.to_owned(), String::from_utf8(contents)?);
            }
        }
        Ok(tree)
    }

    pub fn sources(&self) -> impl Iterator<Item = (&Path, &str)> {
        self.sources.iter().map(|(file, text)| (file.as_path(), text.as_str()))
    }

    pub fn source(&self, file: &Path) -> &str {
        &self.sources[file]
    }

    /// An unchanged file keeps its time, and so is not built again.
    pub fn write(&self, file: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
        let path = self.folder.join(file);
        if fs::read(&path).is_ok_and(|present| present == contents.as_ref()) {
            return Ok(());
        }
        fs::create_dir_all(path.parent().unwrap_or(&self.folder))
            .and_then(|()| fs::write(&path, contents))
            .with_context(|| format!("cannot write {}", path.display()))
    }

    pub fn cargo(&self, arguments: &[&str]) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(arguments).current_dir(&self.folder).stderr(Stdio::null());
        cargo.env("CARGO_TARGET_DIR", self.folder.join("target"));
        // A mutant may well overflow, or leave code unused.
        cargo.env("RUSTFLAGS", "--cap-lints=allow");
        cargo
    }
}
