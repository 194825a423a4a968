//! How a rule is declared, and how it reports.

use crate::finding::{Draft, Findings};
use crate::registry::{Command, Form, names};
use crate::report::Severity;
use crate::state::DeviceState;

/// A rule's ids, written without `VUID-`. The call picks one; where it has none, the rule is silent.
#[derive(Clone, Copy)]
pub enum Ids {
    /// The same id in every call. Ours start with `PASSLINT-`, or `SYNC-HAZARD-`.
    One(&'static str),
    /// Only for the first generation of a command.
    V1(&'static str),
    /// Only for the second.
    V2(&'static str),
    /// One for each generation.
    Forms(&'static str, &'static str),
    /// A first-generation id whose twin only has a `2` after its structure or command.
    Twins(&'static str),
    /// One for a pass object, and one for dynamic rendering.
    Kinds(&'static str, &'static str),
    ByCommand(&'static [(Command, &'static str)]),
    /// For each command that the function accepts, its name and this ending.
    Each(fn(Command) -> bool, &'static str),
}

impl Ids {
    pub fn pick(self, command: Command) -> Option<String> {
        let is_dynamic = matches!(
            command,
            Command::vkCmdBeginRendering | Command::vkGetDynamicRenderingTilePropertiesQCOM
        );
        let id = match (self, command.form()) {
            (Self::One(id), _)
            | (Self::V1(id) | Self::Forms(id, _) | Self::Twins(id), Form::V1) => id.to_owned(),
            (Self::V2(id) | Self::Forms(_, id), Form::V2) => id.to_owned(),
            (Self::V1(_) | Self::V2(_), _) => return None,
            (Self::Twins(id), Form::V2) => id.replacen('-', "2-", 1),
            (Self::Kinds(object, dynamic), _) => {
                if is_dynamic { dynamic } else { object }.to_owned()
            }
            (Self::ByCommand(ids), _) => ids.iter().find(|(it, _)| *it == command)?.1.to_owned(),
            (Self::Each(accepts, ending), _) => {
                accepts(command).then(|| format!("{command}-{ending}"))?
            }
        };
        let is_whole = id.starts_with("PASSLINT-") || id.starts_with("SYNC-HAZARD-");
        Some(if is_whole { id } else { format!("VUID-{id}") })
    }

    /// Its own strings, and empty ones for those that it lacks.
    pub const fn texts(self) -> [&'static str; 2] {
        match self {
            Self::One(id) | Self::V1(id) | Self::V2(id) | Self::Twins(id) | Self::Each(_, id) => {
                [id, ""]
            }
            Self::Forms(first, second) | Self::Kinds(first, second) => [first, second],
            Self::ByCommand(_) => ["", ""],
        }
    }

    pub const fn with_texts(mut self, [first, second]: [&'static str; 2]) -> Self {
        match &mut self {
            Self::One(id) | Self::V1(id) | Self::V2(id) | Self::Twins(id) | Self::Each(_, id) => {
                *id = first
            }
            Self::Forms(one, other) | Self::Kinds(one, other) => (*one, *other) = (first, second),
            Self::ByCommand(_) => {}
        }
        self
    }

    pub fn all(self) -> Vec<String> {
        // These three stand for both generations and both kinds.
        const SPECIMENS: &[Command] = &[
            Command::vkCreateRenderPass,
            Command::vkCreateRenderPass2,
            Command::vkCmdBeginRendering,
        ];
        let is_by_command = matches!(self, Self::ByCommand(_) | Self::Each(..));
        let commands = if is_by_command { Command::ALL } else { SPECIMENS };
        let mut ids: Vec<String> =
            commands.iter().filter_map(|command| self.pick(*command)).collect();
        ids.sort_unstable();
        ids.dedup();
        ids
    }
}

/// A rule, less its check.
pub struct Rule {
    pub ids: Ids,
    pub severity: Severity,
    /// The mistake, in one line of our own words.
    pub summary: &'static str,
    /// How to mend it.
    pub help: &'static str,
}

/// Lists a set's rules. As constants, they would be relocated, and so copied, in each process.
pub type Rules = fn() -> Vec<Rule>;

/// Ends each of a rule's texts in its set's prose.
pub const END: &str = "\0";

/// `prose` has the two texts of each row's ids, its summary and its help.
#[inline(never)]
pub fn listed(rows: &[(Ids, Severity)], prose: &'static [u8]) -> Vec<Rule> {
    let mut texts = names::text(prose).split(END);
    let rule = |&(ids, severity): &(Ids, Severity)| {
        let [first, second, summary, help] = [(); 4].map(|()| texts.next().unwrap_or_default());
        Rule { ids: ids.with_texts([first, second]), severity, summary, help }
    };
    rows.iter().map(rule).collect()
}

/// Where one rule reports.
pub struct Out<'a> {
    /// Its set, and its position there.
    rule: (Rules, usize),
    findings: &'a mut Findings,
}

impl Out<'_> {
    /// Says what is wrong. Add the offending fields to what this returns.
    #[inline]
    pub fn report(&mut self, message: impl Into<String>) -> &mut Draft {
        self.report_for(self.findings.command, message)
    }

    /// As `report`, under the id of an earlier `command` whose check had to wait until now.
    #[inline]
    pub fn report_for(&mut self, command: Command, message: impl Into<String>) -> &mut Draft {
        raise(self.rule, self.findings, command, message)
    }

    /// The command that is being checked.
    #[inline]
    pub fn command(&self) -> Command {
        self.findings.command
    }
}

#[cold]
#[inline(never)]
fn raise(
    (rules, position): (Rules, usize),
    findings: &mut Findings,
    command: Command,
    message: impl Into<String>,
) -> &mut Draft {
    let rule = &rules()[position];
    let finding = Draft::new(rule.ids.pick(command), message.into(), rule.help);
    findings.add(Draft { severity: rule.severity, needs_sound_input: true, ..finding })
}

#[inline(always)]
pub fn run<S>(
    rule: (Rules, usize),
    subject: S,
    device: &DeviceState,
    findings: &mut Findings,
    check: impl FnOnce(S, &DeviceState, &mut Out),
) {
    check(subject, device, &mut Out { rule, findings });
}

/// Declares a set of rules that all look at one type of subject, which must be `Copy`.
///
/// It makes a type `$set` with `RULES`, for the catalogue, and `check`, which calls each rule
/// directly: the checks are inlined, and what they share is computed once.
///
/// `#[inline]` before its name marks a set that plain programs meet. The others stay out of line, on
/// pages that such a program never reads in.
macro_rules! rules {
    (@severity) => { $crate::report::Severity::Error };
    (@severity $severity:expr) => { $severity };
    ($set:ident, $($rest:tt)+) => { rules!(#[inline(never)] $set, $($rest)+); };
    (#[$inline:meta] $set:ident, $subject:ty, $(Rule {
        ids: $ids:expr,
        $(severity: $severity:expr,)?
        summary: $summary:expr,
        help: $help:expr,
        check: $check:expr $(,)?
    }),+ $(,)?) => {
        pub struct $set;

        impl $set {
            pub const RULES: $crate::rules::rule::Rules = Self::rules;

            #[cold]
            fn rules() -> Vec<$crate::rules::rule::Rule> {
                use $crate::rules::rule::{END, listed};
                const TEXTS: &[&str] =
                    &[$($ids.texts()[0], END, $ids.texts()[1], END, $summary, END, $help, END),+];
                let rows = [$(
                    (const { $ids.with_texts(["", ""]) }, rules!(@severity $($severity)?))
                ),+];
                listed(&rows, $crate::registry::prose!(TEXTS))
            }

            #[$inline]
            pub fn check(
                subject: $subject,
                device: &$crate::state::DeviceState,
                findings: &mut $crate::finding::Findings,
            ) {
                let mut positions = 0..;
                $(if let Some(position) = positions.next() {
                    $crate::rules::rule::run((Self::RULES, position), subject, device, findings, $check);
                })+
            }
        }
    };
}
pub(crate) use rules;

/// As `rules!`, for many rules that differ only in the arguments of their checks.
///
/// A row is `ids => check(arguments), summary, help;`. The check gets its arguments, and then the
/// subject, the device and the `Out`.
macro_rules! rule_table {
    ($(#[$inline:meta])? $set:ident: $subject:ty; $($ids:expr => $check:ident($($argument:expr),*), $summary:expr, $help:expr;)+) => {
        rules!($(#[$inline])? $set, $subject, $(Rule {
            ids: $ids,
            summary: $summary,
            help: $help,
            check: |subject, device, out| $check($($argument,)* subject, device, out),
        }),+);
    };
}
pub(crate) use rule_table;
