//! Text for people. Color follows the terminal and `NO_COLOR`, and users' text stays text.

use std::io::{self, Write};

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};
use anyhow::{Context, Result};
use passlint::internal::report::{self, Finding, printable};

pub const BOLD: Style = Style::new().bold();
pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();
pub const GOOD: Style = AnsiColor::Green.on_default().bold();

/// CI servers obey these wherever they stand in a line of the log.
const CI_COMMAND_MARKERS: [&str; 3] = ["##[", "##vso[", "##teamcity["];

pub struct Console {
    stream: Box<dyn Write>,
    has_color: bool,
    /// Printing goes on after a failure: the program under test must still be looked after.
    first_failure: Option<io::Error>,
}

impl Console {
    pub fn stdout() -> Self {
        Self::new(io::stdout())
    }

    pub fn stderr() -> Self {
        Self::new(io::stderr())
    }

    fn new<S: anstream::stream::RawStream + anstream::stream::AsLockedWrite + 'static>(
        stream: S,
    ) -> Self {
        let has_color = AutoStream::choice(&stream) != ColorChoice::Never;
        // Without color there is nothing to strip, and a message stays one write.
        let stream: Box<dyn Write> =
            if has_color { Box::new(AutoStream::auto(stream)) } else { Box::new(stream) };
        Self { stream, has_color, first_failure: None }
    }

    pub fn line(&mut self, text: impl AsRef<str>) {
        self.labeled(Style::new(), "", text);
    }

    /// A line that opens with `label` in `style`.
    pub fn labeled(&mut self, style: Style, label: &str, text: impl AsRef<str>) {
        let style = if self.has_color { style } else { Style::new() };
        let (label, text) = (printable(label), printable(text.as_ref()));
        self.verbatim(&without_ci_commands(format!("{style}{label}{style:#}{text}\n")));
    }

    pub fn error(&mut self, text: impl AsRef<str>) {
        self.labeled(BAD, "passlint: error: ", text);
    }

    pub fn warning(&mut self, text: impl AsRef<str>) {
        self.labeled(DOUBTFUL, "passlint: warning: ", text);
    }

    pub fn finding(&mut self, finding: &Finding) {
        let style = if self.has_color { report::Style::Colored } else { report::Style::Plain };
        self.verbatim(&without_ci_commands(format!("{}\n\n", finding.text(style))));
    }

    /// For text that its own format has already escaped.
    pub fn verbatim(&mut self, text: &str) {
        if let Err(error) = self.stream.write_all(text.as_bytes()) {
            self.first_failure.get_or_insert(error);
        }
    }

    /// Fails if text was lost, unless the reader left of its own accord, as `head` does.
    pub fn finish(mut self) -> Result<()> {
        match self.first_failure.map_or_else(|| self.stream.flush(), Err) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
            other => other.context("cannot print"),
        }
    }
}

pub fn print_document(text: &str) -> Result<()> {
    let mut console = Console::stdout();
    console.verbatim(text);
    console.finish()
}

pub fn without_ci_markers(text: String) -> String {
    let defuse = |text: String, marker: &str| text.replace(marker, &marker.replace('[', r"\["));
    CI_COMMAND_MARKERS.into_iter().fold(text, defuse)
}

fn without_ci_commands(text: String) -> String {
    let text = without_ci_markers(text);
    // GitHub's other form opens a line.
    if text.trim_start().starts_with("::") { text.replacen("::", r"\::", 1) } else { text }
}
