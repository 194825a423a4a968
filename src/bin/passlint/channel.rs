//! The temporary folder through which a program and its children hand over their records.

use std::env;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};
use passlint::internal::report::channel::Receiver;
use tempfile::TempDir;

use crate::{files, platform};

pub struct Channel {
    pub receiver: Receiver,
    folder: TempDir,
}

impl Channel {
    pub fn open_for(program: &mut Command) -> Result<Self> {
        let folder = platform::make_private(tempfile::Builder::new().prefix("passlint-"))
            .tempdir()
            .with_context(|| format!("cannot make a folder in {}", env::temp_dir().display()))?;
        let records = folder.path().join("records");
        let receiver = Receiver::new(&records).with_context(|| files::cannot_write(&records))?;
        program.envs([receiver.environment()]);
        Ok(Self { receiver, folder })
    }

    /// Room for other files that live as long as the channel.
    pub fn scratch(&self) -> &Path {
        self.folder.path()
    }
}
