//! Where the findings of one instance go: filters and repeat limits first, then the channel to
//! `passlint run`, the application's callbacks and the log. Nothing here knows a rule.

mod call_site;
mod callbacks;
mod create_info;
mod gaps;
mod origin;
mod page;
mod paintings;
mod repeats;
mod sinks;
mod strays;
mod tallies;
mod wrappers;

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{Arc, Once};

use ash::vk;
use tracing::level_filters::LevelFilter;

use crate::devices::Description;
use crate::model::{Stack, StackId, Wants};
use crate::platform;
use crate::report::poison::Cause;
use crate::report::{Finding, PassCounts, Record, Severity, WorkCounts};
use crate::settings::{self, BAD_SETTING, DEBUG_VARIABLE, Settings};
use call_site::CallSites;
use callbacks::{Callback, Callbacks, Owner};
use gaps::Gaps;
use origin::Origin;
use paintings::Paintings;
use repeats::{Admission, Repeats};
use sinks::Sinks;
use strays::Strays;
use tallies::{Known, Tallies, Tally};

/// What, with its origin, makes two findings repeats of one another. Each number is a `fingerprint`.
#[derive(Clone, Copy, Debug)]
pub struct Identity<'a> {
    pub id: &'a str,
    pub severity: Severity,
    /// The path of the field to change.
    pub field: u64,
    /// The handles, which stand in for an origin that is not known.
    pub objects: u64,
    /// All that a baseline or the page tells findings apart by.
    pub details: u64,
}

/// A good hash, since two findings that shared one would be counted as one.
pub fn fingerprint(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// Whether the call goes on to the driver.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Proceed,
    Stop,
}

impl Verdict {
    fn stop_if(stop: bool) -> Verdict {
        if stop { Verdict::Stop } else { Verdict::Proceed }
    }
}

pub struct Delivery {
    settings: Settings,
    callbacks: Callbacks,
    strays: Strays,
    repeats: Repeats,
    tallies: Tallies,
    call_sites: CallSites,
    gaps: Gaps,
    paintings: Paintings,
    sinks: Sinks,
    /// A report wants each distinct pass, and all advice.
    pub records_passes: bool,
    /// Those of the setting `devices`.
    pub named_devices: Arc<[Description]>,
}

impl Delivery {
    /// Loads the settings and warns about them. Callbacks chained on `info` are awake.
    ///
    /// # Safety
    /// Each pointer in the chain of `info` is null or points to what Vulkan says it does.
    pub unsafe fn for_instance(info: &vk::InstanceCreateInfo<'_>) -> Delivery {
        // SAFETY: the caller's promise.
        let chained = unsafe { create_info::read(info) };
        let mut loaded = settings::load(chained.settings);
        let wants_devices =
            loaded.settings.wants(Severity::Warning) && !loaded.settings.devices.is_empty();
        let named_devices = if wants_devices { loaded.read_devices() } else { Arc::default() };
        tracing::debug!(file = ?loaded.file, settings = ?loaded.settings, "settings loaded");
        let sinks = Sinks::open(&loaded.settings);
        let delivery = Delivery {
            callbacks: Callbacks::new(chained.callbacks),
            strays: Strays::default(),
            repeats: Repeats::new(loaded.settings.repeat_limit()),
            tallies: Tallies::default(),
            call_sites: CallSites::new(loaded.settings.skip_frames.clone()),
            gaps: Gaps::default(),
            paintings: Paintings::default(),
            records_passes: sinks.wants_passes(),
            named_devices,
            sinks,
            settings: loaded.settings,
        };
        // report_flags does not apply: it may be the very setting that is wrong.
        if !delivery.settings.mutes(BAD_SETTING) {
            for warning in chained.warnings.iter().chain(&loaded.warnings) {
                delivery.show(&warning.finding(), None);
            }
        }
        delivery
    }

    pub fn instance_created(&self) {
        self.callbacks.set_chained_awake(false);
        self.sinks.instance_created(self.settings.gaps());
        self.named_devices.iter().for_each(|it| self.sinks.record(&Record::Device(it.named())));
    }

    pub fn instance_destroying(&self) {
        self.strays.close();
        self.callbacks.set_chained_awake(true);
        self.flush();
    }

    pub fn add_messenger(
        &self,
        handle: vk::DebugUtilsMessengerEXT,
        info: &vk::DebugUtilsMessengerCreateInfoEXT<'_>,
    ) {
        self.callbacks.add(Owner::Messenger(handle), Callback::messenger(info));
    }

    pub fn remove_messenger(&self, handle: vk::DebugUtilsMessengerEXT) {
        self.remove_callback(Owner::Messenger(handle));
    }

    pub fn add_report_callback(
        &self,
        handle: vk::DebugReportCallbackEXT,
        info: &vk::DebugReportCallbackCreateInfoEXT<'_>,
    ) {
        self.callbacks.add(Owner::Report(handle), Callback::report(info));
    }

    pub fn remove_report_callback(&self, handle: vk::DebugReportCallbackEXT) {
        self.remove_callback(Owner::Report(handle));
    }

    fn remove_callback(&self, owner: Owner) {
        self.callbacks.remove(owner);
        self.strays.wait();
    }

    /// Runs `deliver` for a call that may be another instance's, unless this one is being destroyed.
    pub fn admit_stray(&self, deliver: impl FnOnce()) {
        self.strays.admit(deliver);
    }

    /// Whether such a finding goes anywhere.
    pub fn takes(&self, id: &str, severity: Severity) -> bool {
        self.wants(severity) && !self.settings.mutes(id)
    }

    /// Call this on the application's thread, whose stack has the call site.
    pub fn origin(
        &self,
        earlier: Option<StackId>,
        related: Vec<(String, Option<Stack>)>,
    ) -> Origin {
        Origin::new(self.sites(), earlier, related)
    }

    /// Reports one occurrence of what it `takes`. `finding` is not called for a mere repeat.
    ///
    /// Call this with no lock held, since it runs the application's callbacks.
    pub fn deliver(
        &self,
        identity: Identity<'_>,
        origin: Origin,
        finding: impl FnOnce() -> Finding,
    ) -> Verdict {
        let Identity { id, severity, field, objects, details } = identity;
        let place = fingerprint((field, &origin, (!origin.is_known()).then_some(objects)));
        let tally = self.sinks.keeps_records().then(|| fingerprint((id, details, &origin)));
        let finding = || {
            let mut finding = finding();
            origin.add_to(&mut finding, &self.call_sites);
            finding
        };
        let admission = match self.settings.wants(severity) {
            true => self.repeats.admit(id, place, Verdict::stop_if(self.fails(severity))),
            // It is for the page alone.
            false => Admission::Hide(Verdict::Proceed),
        };
        tally.iter().for_each(|&key| self.log_tallies(self.tallies.make_room(key)));
        match admission {
            Admission::Hide(verdict) => {
                if let Some(key) = tally {
                    self.count_hidden(key, finding);
                }
                verdict
            }
            Admission::Show(ticket) => {
                tally.iter().for_each(|&key| self.tallies.note_shown(key));
                self.deliver_admitted(ticket, &finding())
            }
        }
    }

    /// States, once for each distinct pair, "not checked: `checks`, because `reason`".
    ///
    /// A repeat allocates nothing, and no callback runs, so the caller may hold locks.
    #[cold]
    #[inline(never)]
    pub fn unchecked(&self, checks: &str, reason: &str) {
        if let Some(gap) = self.gaps.news(checks, reason) {
            self.sinks.unchecked(gap);
        }
    }

    #[inline]
    pub fn count(&self, passes: PassCounts) {
        self.sinks.count(passes);
    }

    #[inline]
    pub fn count_work(&self, work: WorkCounts) {
        self.sinks.count_work(work);
    }

    pub fn wants_poison(&self) -> bool {
        self.settings.poison
    }

    /// One operation of DONT_CARE was painted, or `skipped` for that reason.
    pub fn count_poison(&self, cause: Cause, skipped: Option<&'static str>) {
        self.paintings.add_one((cause, skipped), &self.sinks);
    }

    pub fn wanted(&self) -> Wants {
        let Settings { hazards, call_sites, .. } = self.settings;
        Wants { hazards, call_sites, advice: self.wants(Severity::Performance) }
    }

    fn wants(&self, severity: Severity) -> bool {
        self.settings.wants(severity) || (self.records_passes && severity == Severity::Performance)
    }

    fn sites(&self) -> Option<&CallSites> {
        self.settings.call_sites.then_some(&self.call_sites)
    }

    fn fails(&self, severity: Severity) -> bool {
        self.settings.debug_action.fail && severity == Severity::Error
    }

    fn count_hidden(&self, key: u64, finding: impl FnOnce() -> Finding) {
        let finding = || sinks::with_process(finding());
        match self.tallies.count_hidden(key) {
            Known::Tallied => {}
            // At once, since the log of a process that crashes gets no tallies.
            Known::Nothing => self.sinks.record(&self.hidden_record(finding(), 1)),
            Known::Once => {
                let finding = finding();
                let counter = self.sinks.counter(self.hidden_record(finding.clone(), 0));
                self.tallies.start(key, finding, counter);
            }
        }
    }

    fn hidden_record(&self, finding: Box<Finding>, count: u64) -> Record {
        match self.settings.wants(finding.severity) {
            true => Record::Repeats { finding, count },
            false => Record::Advice { finding, count },
        }
    }

    fn log_tallies(&self, tallies: Vec<Tally>) {
        for Tally { finding, count, .. } in tallies {
            self.sinks.log_counted(&self.hidden_record(finding, count));
        }
    }

    fn deliver_admitted(&self, ticket: repeats::Ticket, finding: &Finding) -> Verdict {
        if ticket.is_last() {
            self.repeats.keep_last(ticket, finding);
        }
        let refused = self.show(finding, ticket.notice().as_deref());
        let verdict = Verdict::stop_if(refused || self.fails(finding.severity));
        self.repeats.remember(ticket, verdict);
        tracing::debug!(id = finding.id, ?verdict, "finding delivered");
        if self.settings.debug_action.debug_break {
            platform::break_if_debugged();
        }
        verdict
    }

    /// Returns whether a callback asked to stop the call.
    #[inline(never)]
    fn show(&self, finding: &Finding, notice: Option<&str>) -> bool {
        let listeners = self.callbacks.listening_to(finding.severity);
        // Callbacks come last, because many of them abort.
        self.sinks.finding(finding, notice, !listeners.is_empty());
        callbacks::call(&listeners, finding, notice)
    }

    fn flush(&self) {
        self.log_tallies(self.tallies.take());
        self.sinks.totals(self.repeats.take_hidden());
        self.paintings.flush(&self.sinks);
    }
}

impl Drop for Delivery {
    fn drop(&mut self) {
        self.flush();
    }
}

/// Starts the layer's own debug log on stderr, if `PASSLINT_DEBUG` asks for it. The value is a
/// level such as `trace`; anything else but `0` means `debug`.
pub fn start_debug_log() {
    static START: Once = Once::new();
    START.call_once(|| {
        let level = match std::env::var(DEBUG_VARIABLE).unwrap_or_default().as_str() {
            "" | "0" => return,
            "1" => LevelFilter::DEBUG,
            level => level.parse().unwrap_or(LevelFilter::DEBUG),
        };
        subscribe(level);
    });
}

#[cold]
#[inline(never)]
fn subscribe(level: LevelFilter) {
    let log = tracing_subscriber::fmt().with_max_level(level);
    // This library has its own copy of tracing, so the application's subscriber is safe.
    let _ = log.with_writer(crate::platform::error_stream).try_init();
}
