//! `passlint rules`: the rule table as a list.

use anyhow::Result;
use passlint::internal::report::message_number;
use passlint::internal::rules::{entries, spec_link, undecidable};
use serde_json::{Value, json};

use crate::console::{self, BOLD, Console};

const JSON_FORMAT_VERSION: u32 = 1;

#[derive(clap::Args)]
pub struct Args {
    /// The form of the list
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// One id a line, with its summary
    Text,
    /// Everything that is known of each id, and the ids that no layer can decide
    Json,
}

pub fn list(args: &Args) -> Result<()> {
    match args.format {
        Format::Text => {
            let mut console = Console::stdout();
            for entry in entries() {
                console.labeled(BOLD, &entry.id, format!("  {}", entry.summary));
            }
            console.finish()
        }
        Format::Json => console::print_document(&format!("{:#}\n", table())),
    }
}

fn table() -> Value {
    let rules = entries().into_iter().map(|entry| {
        json!({
            "id": entry.id,
            "number": message_number(&entry.id),
            "severity": entry.severity,
            "subject": entry.subject,
            "summary": entry.summary,
            "help": entry.help,
            "spec": spec_link(&entry.id),
        })
    });
    let undecidable =
        undecidable().into_iter().map(|group| json!({ "ids": group.ids, "reason": group.reason }));
    json!({
        "version": JSON_FORMAT_VERSION,
        "rules": Value::from_iter(rules),
        "undecidable": Value::from_iter(undecidable),
    })
}
