//! A finding as people read it.

use std::fmt;

use super::{CallSite, Finding, Object, Process, Severity, printable};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    /// With ANSI escape sequences.
    Colored,
}

const BOLD: &str = "1";
const BLUE: &str = "1;34";

impl Style {
    fn paint(self, color: &str, text: &str) -> String {
        match self {
            Style::Plain => text.to_owned(),
            Style::Colored => format!("\x1b[{color}m{text}\x1b[0m"),
        }
    }
}

impl Severity {
    /// The word that opens a message.
    pub fn name(self) -> &'static str {
        match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Performance => "performance",
        }
    }

    fn color(self) -> &'static str {
        match self {
            Severity::Error => "1;31",
            Severity::Warning => "1;33",
            Severity::Performance => "1;36",
        }
    }
}

impl Finding {
    /// The whole message, with no line feed at its end.
    pub fn text(&self, style: Style) -> String {
        let heading = format!("{}[{}]", self.severity.name(), printable(&self.id));
        let mut lines = vec![
            format!(
                "{}: {}",
                style.paint(self.severity.color(), &heading),
                style.paint(BOLD, &printable(&self.message))
            ),
            format!("  {} {}", style.paint(BLUE, "-->"), printable(&self.command)),
        ];
        if let Some(site) = &self.call_site {
            lines.push(format!("      at {}", printable(&site.to_string())));
        }
        lines.extend(
            self.callers.iter().map(|it| format!("    from {}", printable(&it.to_string()))),
        );
        let bar = style.paint(BLUE, "|");
        lines.extend(self.fields.iter().map(|field| {
            format!("   {bar} {} = {}", printable(&field.path), printable(&field.value))
        }));
        lines.extend(self.device_list().map(|list| note_line(style, "devices", &list)));
        lines.extend(self.notes.iter().map(|note| note_line(style, "note", note)));
        for (position, related) in self.related.iter().enumerate() {
            lines.push(note_line(style, "note", &related.message));
            let site = related.call_site.iter().map(|it| it.to_string());
            lines.extend(site.map(|it| format!("           at {}", printable(&it))));
            let callers = self.telling_callers(position).iter().map(|it| it.to_string());
            lines.extend(callers.map(|it| format!("         from {}", printable(&it))));
        }
        lines.extend(self.objects.iter().map(|it| note_line(style, "object", &it.to_string())));
        if !self.labels.is_empty() {
            let names: Vec<_> = self.labels.iter().map(|it| format!("\"{}\"", it.name)).collect();
            lines.push(note_line(style, "labels", &names.join(" > ")));
        }
        lines.extend(self.process.iter().map(|it| note_line(style, "process", &it.to_string())));
        if !self.help.is_empty() {
            lines.push(note_line(style, "help", &self.help));
        }
        lines.extend(self.spec.iter().map(|link| note_line(style, "spec", link)));
        lines.join("\n")
    }
}

pub(crate) fn note_line(style: Style, kind: &str, text: &str) -> String {
    format!("   {} {}: {}", style.paint(BLUE, "="), style.paint(BOLD, kind), printable(text))
}

/// `file:line (function)`, or `module+0xoffset (function)` without debug info. Not escaped.
impl fmt::Display for CallSite {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.file, self.line) {
            (Some(file), Some(line)) => write!(out, "{file}:{line}")?,
            _ => write!(out, "{}+{:#x}", self.module, self.offset)?,
        }
        self.function.iter().try_for_each(|function| write!(out, " ({function})"))
    }
}

/// `game (pid 42)`. Not escaped.
impl fmt::Display for Process {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} (pid {})", self.program, self.pid)
    }
}

/// `VkRenderPass 0x10 "name"`. Not escaped.
impl fmt::Display for Object {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {:#x}", self.type_name, self.handle)?;
        self.name.iter().try_for_each(|name| write!(out, " \"{name}\""))
    }
}
