//! Asks the rules about the devices that the program will ship on.
//!
//! A named device is the real one with a list of differences, and a stand-in is a `DeviceState`
//! that has some of them. A hook hands over its check, which runs once more on each stand-in. What
//! only a stand-in finds is traced to one difference by bisecting the list, so that no rule has to
//! know about any of this, or say what it asked.

#![forbid(unsafe_code)]

mod difference;
mod offers;
mod seen;
mod stand_in;
pub mod subjects;
mod wording;

use std::hash::Hash;
use std::sync::Arc;

use parking_lot::Mutex;
use rustc_hash::FxHashSet;

use crate::finding::{Draft, Findings, LIMIT_EXCEEDED};
use crate::model::{Enabled, Path};
use crate::registry::Command;
use crate::state::DeviceState;
use difference::Difference;
use seen::Seen;
use stand_in::Original;
use wording::Shortfall;

/// Decodes and checks one call. It changes no state.
pub type Check<'a> = &'a dyn Fn(&DeviceState, &mut Findings);

pub struct Elsewhere {
    original: Original,
    /// The stand-in with no difference.
    control: DeviceState,
    /// One for each of `DeviceState::named`.
    targets: Mutex<Vec<Target>>,
    seen: Seen,
}

struct Target {
    /// Less the features, extensions and versions that have been reported.
    differences: Vec<Difference>,
    stand_in: DeviceState,
    /// The lacks that have been reported.
    said: FxHashSet<String>,
}

/// What makes a finding on one stand-in the same as that on another.
type Mark = (Option<String>, Vec<Path>);

fn mark(draft: &Draft) -> Mark {
    (draft.id.clone(), draft.fields.iter().map(|(path, _)| *path).collect())
}

impl Elsewhere {
    /// `None` if no device is named. `of_instance` is what the instance enabled.
    pub fn new(real: &Arc<DeviceState>, of_instance: &Enabled) -> Option<Box<Self>> {
        (!real.named.is_empty()).then(|| Self::with_targets(real, of_instance))
    }

    #[cold]
    #[inline(never)]
    fn with_targets(real: &Arc<DeviceState>, of_instance: &Enabled) -> Box<Self> {
        let original = Original::new(real);
        let target = |device| {
            let differences = difference::between(&original.enabled, of_instance, real, device);
            let stand_in = original.stand_in(&differences);
            Target { differences, stand_in, said: FxHashSet::default() }
        };
        let targets = Mutex::new(real.named.iter().map(target).collect());
        Box::new(Self { control: original.stand_in(&[]), original, targets, seen: Seen::default() })
    }

    /// As `ask`, unless this command has been asked about with an equal `subject`.
    #[cold]
    #[inline(never)]
    pub fn ask_once(&self, subject: impl Hash, check: Check, findings: &mut Findings) {
        // All kinds of draw are one.
        let command = Some(findings.command).filter(|it| !it.is_draw());
        if self.seen.is_new((command.map(|it| it as u16), subject)) {
            self.ask(check, findings);
        }
    }

    /// Adds a warning for each thing that `check` finds only on named devices.
    #[cold]
    #[inline(never)]
    pub fn ask(&self, check: Check, findings: &mut Findings) {
        let mut inquiry = Inquiry {
            original: &self.original,
            check,
            command: findings.command,
            here: FxHashSet::default(),
            traced: Vec::new(),
        };
        let here = inquiry.run(&self.control);
        if here.iter().any(|it| it.id.as_deref() == Some(LIMIT_EXCEEDED.id)) {
            return;
        }
        inquiry.here = here.iter().map(mark).collect();

        let mut shortfalls: Vec<(Mark, Shortfall)> = Vec::new();
        for (target, device) in self.targets.lock().iter_mut().zip(self.original.real.named.iter())
        {
            for (draft, cause) in inquiry.of(target) {
                let (mark, lack) = (mark(&draft), wording::lack(cause));
                // A draw adds only what the creation of its pipeline could not show.
                if !target.said.insert(lack.clone()) && findings.command.is_draw() {
                    continue;
                }
                match shortfalls.iter_mut().find(|(at, it)| *at == mark && it.lack == lack) {
                    Some((_, shortfall)) => shortfall.add(device),
                    None => shortfalls.push((mark, Shortfall::new(draft, cause, lack, device))),
                }
            }
        }
        for (_, shortfall) in shortfalls {
            findings.add(shortfall.warning(&self.original.real));
        }
    }
}

/// The work on one call.
struct Inquiry<'a> {
    original: &'a Original,
    check: Check<'a>,
    command: Command,
    /// What is wrong on the real device too.
    here: FxHashSet<Mark>,
    /// The causes so far. Devices mostly share them, which saves most of the bisecting.
    traced: Vec<(Mark, Difference)>,
}

impl Inquiry<'_> {
    /// What `device` finds, and the real one does not.
    fn run(&self, device: &DeviceState) -> Vec<Draft> {
        let mut findings = Findings::new(self.command);
        (self.check)(device, &mut findings);
        let mut drafts = findings.settle();
        drafts.retain(|it| !self.here.contains(&mark(it)));
        drafts
    }

    /// A missing feature, extension or version is given once. From then on the device is taken to
    /// have it, which also brings out what it hid.
    fn of(&mut self, target: &mut Target) -> Vec<(Draft, Difference)> {
        /// Each costs a bisection. A call with more has a mistake in a loop.
        const MOST_TRACED: usize = 64;
        let mut found = Vec::new();
        loop {
            let drafts = self.run(&target.stand_in).into_iter().take(MOST_TRACED);
            let traced = drafts.filter_map(|it| Some((self.trace(mark(&it), target)?, it)));
            let (missing, rest): (Vec<_>, Vec<_>) = traced.partition(|it| it.0.is_said_once());
            // A feature says more than its extension does.
            let first =
                missing.into_iter().min_by_key(|it| !matches!(it.0, Difference::Feature(_)));
            let Some((cause, draft)) = first else {
                found.extend(rest.into_iter().map(|(cause, draft)| (draft, cause)));
                return found;
            };
            found.push((draft, cause));
            target.differences.retain(|it| !it.comes_with(cause));
            target.stand_in = self.original.stand_in(&target.differences);
        }
    }

    /// The difference with which `wanted` first appears.
    fn trace(&mut self, wanted: Mark, target: &Target) -> Option<Difference> {
        let differences = &target.differences;
        let is_known = |it: &&(Mark, _)| it.0 == wanted && differences.contains(&it.1);
        if let Some((_, cause)) = self.traced.iter().find(is_known) {
            return Some(*cause);
        }
        let (mut without, mut with) = (0, differences.len());
        while with - without > 1 {
            let middle = without.midpoint(with);
            let drafts = self.run(&self.original.stand_in(&differences[..middle]));
            *if drafts.iter().any(|it| mark(it) == wanted) { &mut with } else { &mut without } =
                middle;
        }
        let cause = *differences.get(without)?;
        self.traced.push((wanted, cause));
        Some(cause)
    }
}
