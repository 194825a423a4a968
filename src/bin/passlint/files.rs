//! Writing files so that a failure loses nothing that was there.

use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process;

use anyhow::{Context, Result, bail};

pub fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}

pub fn cannot_read(path: &Path) -> String {
    format!("cannot read {}", path.display())
}

/// Puts `contents` at `path` in one step. A process that has the old file mapped keeps it.
pub fn replace(path: &Path, contents: &[u8]) -> Result<()> {
    let draft = path.with_extension(format!("{}.new", process::id()));
    create_folder_of(path)
        .and_then(|()| fs::write(&draft, contents))
        .and_then(|()| fs::rename(&draft, path))
        .inspect_err(|_| drop(fs::remove_file(&draft)))
        .with_context(|| cannot_write(path))
}

fn create_folder_of(path: &Path) -> io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)
}

/// A file that is known to be writable, and is still as it was found.
pub struct Reserved {
    path: PathBuf,
    /// Held open, so that the reader of a named pipe does not see it end early.
    _file: File,
    is_placeholder: bool,
}

impl Reserved {
    /// `taken` holds the files that the command uses for something else; this one joins them.
    pub fn new(path: &Path, taken: &mut Vec<PathBuf>) -> Result<Self> {
        let is_placeholder = fs::symlink_metadata(path).is_err();
        let file = create_folder_of(path)
            .and_then(|()| OpenOptions::new().append(true).create(true).open(path))
            .with_context(|| cannot_write(path))?;
        let reserved = Self { path: path.to_owned(), _file: file, is_placeholder };
        if path.is_file() {
            let real = fs::canonicalize(path).with_context(|| cannot_write(path))?;
            if taken.iter().any(|other| fs::canonicalize(other).is_ok_and(|other| other == real)) {
                bail!("{} is given twice, and writing it would lose the other", path.display());
            }
        }
        taken.push(path.to_owned());
        Ok(reserved)
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Empties the file, for writing.
    pub fn open(&mut self) -> Result<BufWriter<File>> {
        self.is_placeholder = false;
        File::create(&self.path).map(BufWriter::new).with_context(|| cannot_write(&self.path))
    }

    /// Replaces a regular file in one step. A pipe or a device is written to.
    pub fn write(&mut self, contents: &str) -> Result<()> {
        if self.path.is_file() {
            let real = fs::canonicalize(&self.path).with_context(|| cannot_write(&self.path))?;
            replace(&real, contents.as_bytes())?;
            self.is_placeholder = false;
            return Ok(());
        }
        let mut file = self.open()?;
        (file.write_all(contents.as_bytes()).and_then(|()| file.flush()))
            .with_context(|| cannot_write(&self.path))
    }
}

impl Drop for Reserved {
    /// An empty report that is left behind could be taken for a clean one.
    fn drop(&mut self) {
        if self.is_placeholder {
            let _ = fs::remove_file(&self.path);
        }
    }
}
