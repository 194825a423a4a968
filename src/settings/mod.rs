//! The settings, merged from their three sources. `docs/settings.md` describes them.
//!
//! For each key the environment beats the settings file, which beats the application. A mistake
//! never stops the layer: it gives a warning, and the next source's value applies.

mod environment;
mod file;
mod keys;
mod properties;
mod remarks;
mod values;

use std::fmt;
use std::num::NonZeroU32;
use std::path::PathBuf;
use std::sync::Arc;

use parking_lot::Mutex;
use rustc_hash::FxHashSet;

use crate::devices::{self, Description};
use crate::report::{Finding, LogFormat, LogTarget, Severity, Unchecked, counted, nearest};
pub use environment::FULL_PREFIX;
pub use keys::{Choice, KEYS, Key, Kind};

pub const LAYER_NAME: &str = "VK_LAYER_PASSLINT_render_pass";
/// The id of every warning about settings.
pub const BAD_SETTING: &str = crate::finding::BAD_SETTING.id;
/// The variable that turns on the layer's own debug log.
pub const DEBUG_VARIABLE: &str = "PASSLINT_DEBUG";

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub report_flags: ReportFlags,
    pub advice: bool,
    pub hazards: bool,
    pub poison: bool,
    pub devices: Vec<PathBuf>,
    /// The whole ids that `message_id_filter` matches.
    pub muted: FxHashSet<String>,
    pub enable_message_limit: bool,
    pub duplicate_message_limit: u32,
    pub call_sites: bool,
    pub skip_frames: Vec<String>,
    pub log_filename: Option<LogTarget>,
    pub log_format: LogFormat,
    pub debug_action: Actions,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ReportFlags {
    pub error: bool,
    pub warning: bool,
    pub performance: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Actions {
    pub log: bool,
    pub fail: bool,
    pub debug_break: bool,
    pub debug_output: bool,
    pub ignore: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Settings {
            report_flags: ReportFlags { error: true, warning: true, performance: false },
            advice: false,
            hazards: true,
            poison: false,
            devices: Vec::new(),
            muted: FxHashSet::default(),
            enable_message_limit: true,
            duplicate_message_limit: 10,
            call_sites: true,
            skip_frames: Vec::new(),
            log_filename: None,
            log_format: LogFormat::Text,
            debug_action: Actions::default(),
        }
    }
}

impl Settings {
    #[inline]
    pub fn wants(&self, severity: Severity) -> bool {
        match severity {
            Severity::Error => self.report_flags.error,
            Severity::Warning => self.report_flags.warning,
            Severity::Performance => self.report_flags.performance || self.advice,
        }
    }

    pub fn mutes(&self, id: &str) -> bool {
        self.muted.contains(id)
    }

    /// What these settings keep from being reported, that the defaults do not.
    pub fn gaps(&self) -> Vec<Unchecked> {
        const MOST_NAMED: usize = 3;
        let mut muted: Vec<&str> = self.muted.iter().map(String::as_str).collect();
        muted.retain(|&id| id != BAD_SETTING);
        muted.sort_unstable();
        let ids = match muted.len() {
            0..=MOST_NAMED => muted.join(", "),
            count => format!("{} and {}", muted[0], counted(count - 1, "more id", "more ids")),
        };
        [
            (!self.report_flags.error, "all errors", "report_flags leaves them out"),
            (!self.report_flags.warning, "all warnings", "report_flags leaves them out"),
            (!self.hazards, "hazards", "the setting `hazards` is false"),
            (!muted.is_empty(), &ids, "message_id_filter says so"),
        ]
        .into_iter()
        .filter(|&(applies, ..)| applies)
        .map(|(_, checks, reason)| Unchecked { checks: checks.into(), reason: reason.into() })
        .collect()
    }

    pub fn repeat_limit(&self) -> Option<NonZeroU32> {
        NonZeroU32::new(self.duplicate_message_limit).filter(|_| self.enable_message_limit)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    Default,
    Environment {
        variable: String,
    },
    /// One of Android's system properties.
    Property {
        name: String,
    },
    File {
        path: PathBuf,
        line: Option<usize>,
    },
    /// `VK_EXT_layer_settings`.
    Application,
}

impl fmt::Display for Source {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Source::Default => out.write_str("the default"),
            Source::Environment { variable } => write!(out, "the variable {variable}"),
            Source::Property { name } => write!(out, "the property {name}"),
            Source::File { path, line: Some(line) } => write!(out, "{}:{line}", path.display()),
            Source::File { path, line: None } => path.display().fmt(out),
            Source::Application => out.write_str("VkLayerSettingsCreateInfoEXT"),
        }
    }
}

/// A key and a value as one source gives them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    pub key: String,
    pub value: String,
    pub source: Source,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    pub message: String,
    pub help: String,
    pub source: Source,
}

impl Warning {
    #[inline(never)]
    pub fn finding(&self) -> Finding {
        Finding {
            id: BAD_SETTING.to_owned(),
            severity: Severity::Warning,
            message: self.message.clone(),
            command: "vkCreateInstance".to_owned(),
            fields: Vec::new(),
            notes: vec![format!("set in {}", self.source)],
            help: self.help.clone(),
            spec: None,
            objects: Vec::new(),
            labels: Vec::new(),
            call_site: None,
            callers: Vec::new(),
            process: None,
            pass: None,
            related: Vec::new(),
            fix: None,
            saving: None,
            elsewhere: None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Loaded {
    pub settings: Settings,
    /// For each of [`KEYS`], in order, the value in force and where it came from.
    pub values: Vec<Assignment>,
    /// The settings file that was found.
    pub file: Option<PathBuf>,
    pub warnings: Vec<Warning>,
}

impl Loaded {
    /// Reads the files of the setting `devices`. Each that can't be used gives a warning.
    #[inline(never)]
    pub fn read_devices(&mut self) -> Arc<[Description]> {
        /// Many programs create an instance only to ask what there is, and then another.
        static LATEST: Mutex<Option<Read>> = Mutex::new(None);
        type Read = (Vec<PathBuf>, Arc<[Description]>);
        let paths = &self.settings.devices;
        let mut latest = LATEST.lock();
        if let Some((_, devices)) = latest.as_ref().filter(|(read, _)| read == paths) {
            return Arc::clone(devices);
        }
        let named = devices::read(paths);
        let setting = self.values.iter().find(|it| it.key == "devices");
        self.warnings.extend(named.refusals.iter().map(|refusal| {
            Warning {
                message: refusal.to_string(),
                help:
                    "give Vulkan Profiles JSON, as `vulkaninfo --json` writes, or a hardware report"
                        .to_owned(),
                source: setting.map_or(Source::Default, |it| it.source.clone()),
            }
        }));
        let devices = Arc::from(named.devices);
        *latest = named.refusals.is_empty().then(|| (paths.clone(), Arc::clone(&devices)));
        devices
    }
}

/// Reads this process's environment and settings file. Outside a layer, `application` is empty.
pub fn load(application: Vec<Assignment>) -> Loaded {
    let mut warnings = Vec::new();
    let mut assignments = environment::read(&mut warnings);
    assignments.extend(properties::read());
    let file = file::find(&mut warnings);
    if let Some(path) = &file {
        assignments.extend(file::read(path, &mut warnings));
    }
    assignments.extend(application);

    for assignment in &mut assignments {
        assignment.key = values::word(&assignment.key);
        if !KEYS.iter().any(|key| key.name == assignment.key) {
            warnings.push(unknown_key(assignment));
        }
    }
    let mut settings = Settings::default();
    let values =
        KEYS.iter().map(|key| settle(key, &assignments, &mut settings, &mut warnings)).collect();
    Loaded { settings, values, file, warnings }
}

/// Applies the first usable assignment to `key`, and returns it.
fn settle(
    key: &Key,
    assignments: &[Assignment],
    settings: &mut Settings,
    warnings: &mut Vec<Warning>,
) -> Assignment {
    for Assignment { value, source, .. } in assignments.iter().filter(|it| it.key == key.name) {
        let mut warn =
            |message, help| warnings.push(Warning { message, help, source: source.clone() });
        if let Some(value) = values::apply(key, value, settings, &mut warn) {
            return Assignment { key: key.name.to_owned(), value, source: source.clone() };
        }
    }
    Assignment { key: key.name.to_owned(), value: key.default.to_owned(), source: Source::Default }
}

fn key_names() -> impl Iterator<Item = &'static str> + Clone {
    KEYS.iter().map(|key| key.name)
}

#[inline(never)]
fn unknown_key(assignment: &Assignment) -> Warning {
    Warning {
        message: format!("there is no setting `{}`", assignment.key),
        help: suggest(&assignment.key, key_names()),
        source: assignment.source.clone(),
    }
}

/// The nearest right spelling, or else all of them.
fn suggest<'a>(wrong: &str, right: impl Iterator<Item = &'a str> + Clone) -> String {
    match nearest(wrong, right.clone()) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => format!("use one of {}", right.collect::<Vec<_>>().join(", ")),
    }
}
