//! Works out the traffic of a begin while advice is wanted, for the rules and for the page.

mod granularity;

use ash::vk::RenderingFlags;
use granularity::granularity;

use super::device::Device;
use crate::finding::Findings;
use crate::frame::passes::{Entry, PassRef};
use crate::model::traffic::{PassName, Traffic, encloses, total_bytes};
use crate::report::frame::PassFacts;
use crate::report::pass::Begins;
use crate::rules;
use crate::state::steps::BegunPass;
use crate::state::{LatestPass, Position, Progress, Recording};

/// What the check of a begin hands to its update.
pub struct Measured {
    traffic: Option<Traffic>,
    entry: Option<Entry>,
    /// The pass object's.
    debug_name: Option<String>,
}

/// Call after the rules. `None` unless advice is wanted.
#[inline]
pub fn check(
    given: PassRef,
    recording: &Recording,
    device: &Device,
    findings: &mut Findings,
) -> Option<Box<Measured>> {
    recording.latest_pass.is_some().then(|| advise(given, recording, device, findings))
}

#[cold]
#[inline(never)]
fn advise(
    given: PassRef,
    recording: &Recording,
    device: &Device,
    findings: &mut Findings,
) -> Box<Measured> {
    let (object, label) = (given.pass().map(|it| it.name()), recording.labels.innermost());
    let debug_name = object.as_ref().and_then(|it| it.debug_name.as_deref());
    let entry = device.page.as_ref().and_then(|it| {
        it.passes.meet(given, debug_name.or(label.as_deref()), &device.instance.delivery)
    });
    let phrase = match (&object, &label) {
        (Some(object), _) => object.to_string(),
        (None, Some(label)) => format!("the pass labeled \"{label}\""),
        (None, None) => "a dynamic pass".to_owned(),
    };
    let debug_name = debug_name.filter(|_| device.page.is_some()).map(str::to_owned);
    let begun_at = device.site(findings.command);
    let created_at = given.pass().map(|it| it.followed.created_at);
    let name =
        PassName { phrase, object, created_at, begun_at, key: entry.as_ref().map(|it| it.key) };
    let mut traffic = match given {
        PassRef::Begun(begin) => Traffic::of_pass(begin, name),
        PassRef::Dynamic(rendering) => Traffic::of_rendering(rendering, name),
        PassRef::Created(_) => None,
    };
    if let (Some(traffic), Some(latest), true) =
        (&mut traffic, &recording.latest_pass, findings.is_empty())
    {
        if !encloses(traffic.area, traffic.extent.into()) {
            traffic.granularity = granularity(given, device);
        }
        rules::advice::begun(traffic, latest, device, findings);
    }
    Box::new(Measured { traffic, entry, debug_name })
}

#[inline]
pub fn of(measured: &Option<Box<Measured>>) -> Option<&Traffic> {
    measured.as_ref()?.traffic.as_ref()
}

/// Says of the begin's findings that they are about its pass.
#[inline]
pub fn link(measured: &Option<Box<Measured>>, given: PassRef, findings: &mut Findings) {
    if let Some(entry) = measured.as_ref().and_then(|it| it.entry.as_ref()) {
        given.link(entry.key, None, findings);
    }
}

impl Measured {
    #[cold]
    #[inline(never)]
    pub fn keep(self, recording: &mut Recording) {
        let Some(latest) = &mut recording.latest_pass else { return };
        let planes = || self.traffic.iter().flat_map(|it| &it.planes);
        if let Some(steps) = &mut recording.steps {
            let bytes_loaded = total_bytes(planes().filter(|it| it.is_loaded()));
            let bytes_stored = total_bytes(planes().filter(|it| it.is_stored()));
            if let Some(counter) = self.entry.as_ref().and_then(|it| it.counter.as_ref()) {
                counter.add_begins(Begins { count: 1, bytes_loaded, bytes_stored });
            }
            let facts = PassFacts {
                key: self.entry.as_ref().map(|it| it.key),
                name: self.debug_name,
                area: self.traffic.as_ref().map(|it| [it.area.extent.width, it.area.extent.height]),
                bytes_loaded,
                bytes_stored,
            };
            let (begins, is_dynamic) =
                (&recording.pass.latest, recording.pass.position == Position::InDynamic);
            let pass = BegunPass {
                facts,
                object: begins.object.pass.get().filter(|_| !is_dynamic).cloned(),
                is_resumed: is_dynamic && begins.dynamic.flags.contains(RenderingFlags::RESUMING),
            };
            steps.describe_pass(pass, planes().map(|it| &it.view));
        }
        **latest = LatestPass {
            progress: Progress::Begun,
            traffic: self.traffic,
            key: self.entry.map(|it| it.key),
        };
    }
}
