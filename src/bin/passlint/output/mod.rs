//! The forms in which results leave the command.
//!
//! To add a file format: implement [`Format`] in a module of its own, give it a flag in [`Args`],
//! and add a line to [`Args::formats`].

mod github;
mod jsonl;
mod junit;
mod page;
mod sarif;
mod source;
mod summary;

use std::env;
use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::PathBuf;

use anyhow::{Context, Error, Result};
use passlint::internal::report::{Record, Style};

use self::source::SourceRoot;
use crate::console::Console;
use crate::files::{self, Reserved};
use crate::outcome::{Group, Outcome};

#[derive(clap::Args)]
#[group(skip)]
#[command(next_help_heading = "Outputs")]
pub struct Args {
    /// Write a page with the findings, advice and a picture of each pass
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Write every record as JSON Lines, which `passlint report` reads
    #[arg(long, value_name = "FILE")]
    jsonl: Option<PathBuf>,
    /// Write the findings as SARIF 2.1.0
    #[arg(long, value_name = "FILE")]
    sarif: Option<PathBuf>,
    /// Write the findings as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Print annotations for GitHub Actions
    #[arg(long, value_enum, value_name = "WHEN", default_value_t = When::Auto)]
    annotations: When,
    /// Show source paths relative to DIR [default: $GITHUB_WORKSPACE or .]
    #[arg(long, value_name = "DIR")]
    source_root: Option<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum When {
    Auto,
    Always,
    Never,
}

impl Args {
    /// JSON Lines may become a page later.
    pub fn want_passes(&self) -> bool {
        self.html.is_some() || self.jsonl.is_some()
    }
    fn formats(&self, root: &SourceRoot) -> Vec<(&Option<PathBuf>, Box<dyn Format>)> {
        vec![
            (&self.html, Box::new(page::Page::new(root.clone()))),
            (&self.jsonl, Box::new(jsonl::JsonLines)),
            (&self.sarif, Box::new(sarif::Sarif { root: root.clone() })),
            (&self.junit, Box::new(junit::Junit)),
        ]
    }
}

/// A file format. It may write as records arrive, at the end, or both.
trait Format {
    fn record(&mut self, _record: &Record, _file: &mut dyn Write) -> Result<()> {
        Ok(())
    }

    fn finish(&mut self, _outcome: &Outcome, _file: &mut dyn Write) -> Result<()> {
        Ok(())
    }
}

struct OutputFile {
    format: Box<dyn Format>,
    reserved: Reserved,
    /// Opened on first use, so that a program that cannot start costs no earlier report.
    writer: Option<BufWriter<File>>,
    failure: Option<Error>,
}

impl OutputFile {
    /// Does nothing once a step has failed.
    fn attempt(&mut self, step: impl FnOnce(&mut dyn Format, &mut dyn Write) -> Result<()>) {
        if self.failure.is_none() {
            self.failure = self.write(step).err();
        }
    }

    fn write(
        &mut self,
        step: impl FnOnce(&mut dyn Format, &mut dyn Write) -> Result<()>,
    ) -> Result<()> {
        let writer = match &mut self.writer {
            Some(writer) => writer,
            unopened => unopened.insert(self.reserved.open()?),
        };
        // Flushed each time, so that the file is whole even if passlint is killed.
        step(self.format.as_mut(), writer)
            .and_then(|()| Ok(writer.flush()?))
            .with_context(|| files::cannot_write(self.reserved.path()))
    }
}

/// Everything that the command line asked for.
pub struct Outputs {
    files: Vec<OutputFile>,
    annotates: bool,
    root: SourceRoot,
}

impl Outputs {
    pub fn new(args: &Args, taken: &mut Vec<PathBuf>) -> Result<Self> {
        let root = SourceRoot::new(args.source_root.as_deref())?;
        let mut files = Vec::new();
        for (path, format) in args.formats(&root) {
            if let Some(path) = path {
                let reserved = Reserved::new(path, taken)?;
                files.push(OutputFile { format, reserved, writer: None, failure: None });
            }
        }
        let annotates = match args.annotations {
            When::Auto => env::var_os("GITHUB_ACTIONS").is_some_and(|value| value == "true"),
            When::Always => true,
            When::Never => false,
        };
        Ok(Self { files, annotates, root })
    }

    pub fn source_root(&self) -> &SourceRoot {
        &self.root
    }

    pub fn record(&mut self, record: &Record) {
        for file in &mut self.files {
            file.attempt(|format, writer| format.record(record, writer));
        }
    }

    /// Returns why each file that failed did so. One failure does not stop the others.
    pub fn finish(mut self, outcome: &Outcome, console: &mut Console) -> Vec<Error> {
        for file in &mut self.files {
            file.attempt(|format, writer| format.finish(outcome, writer));
        }
        summary::print(outcome, console);
        if self.annotates {
            console.verbatim(&github::annotations(outcome, &self.root));
        }
        self.files.into_iter().filter_map(|file| file.failure).collect()
    }
}

/// The whole message of a group, for formats that have one field for it.
fn description(group: &Group) -> String {
    let text = group.finding.text(Style::Plain);
    match group.count {
        1 => text,
        count => format!("{text}\n   = occurred {count} times"),
    }
}
