//! `passlint report`: the findings files of several runs or CI shards, as one result.

use std::path::PathBuf;

use anyhow::Result;
use passlint::internal::report::{self, Record};

use crate::console::Console;
use crate::gather::{self, Gatherer};

#[derive(clap::Args)]
pub struct Args {
    /// JSON Lines from `passlint run --jsonl`, or from the layer's JSON log
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    gather: gather::Args,
}

pub fn report(args: &Args) -> Result<i32> {
    // All are read first, so that a bad one leaves no half-written output.
    let files = args.files.iter().map(|path| report::read(path)).collect::<Result<Vec<_>, _>>()?;
    let mut gatherer = Gatherer::new(&args.gather, &args.files, Console::stdout())?;
    let mut warnings = Console::stderr();
    for (path, file) in args.files.iter().zip(files) {
        file.warnings.iter().for_each(|warning| warnings.warning(warning));
        if file.records.iter().all(|record| matches!(record, Record::Passes(_))) {
            warnings.warning(format!("{}: the layer was never loaded in this run", path.display()));
        }
        file.records.into_iter().for_each(|record| gatherer.add(record));
    }
    gatherer.finish(None)
}
