//! Passes that are valid, but waste bandwidth on a tile-based GPU. `docs/advice.md` has the
//! formulas. Hooks call these only while advice is wanted, and only for calls with no finding.

mod attachments;
mod commands;
mod lifetimes;
mod passes;

pub use commands::Resolve;

use super::prelude::*;
use crate::finding::Draft;
use crate::model::sync::{Actor, Operation};
use crate::model::traffic::{PassName, Plane, Traffic};
use crate::report::Severity::Performance;
use crate::report::pass::{Part, PassLink, show_bytes};
use crate::report::{Resource, Saving};
use crate::state::{LatestPass, Progress};

pub struct Advice;

impl Subject for Advice {
    const TITLE: &str = "Advice for tile-based GPUs";
    const SETS: &[Rules] = &[
        attachments::Idlers::RULES,
        passes::Passes::RULES,
        commands::EarlyClears::RULES,
        commands::LateResolves::RULES,
        lifetimes::Loads::RULES,
        lifetimes::Stores::RULES,
        lifetimes::Lives::RULES,
    ];
}

/// `latest` is as it was before this pass.
pub fn begun(
    traffic: &Traffic,
    latest: &LatestPass,
    device: &DeviceState,
    findings: &mut Findings,
) {
    passes::Passes::check((traffic, latest), device, findings);
}

/// Notes what the subpass has drawn to. Call before the history leaves it.
pub fn subpass_ending(recording: &mut Recording, device: &DeviceState) {
    let subpass = match recording.pass.position {
        Position::InObject { subpass, .. } => {
            recording.pass.latest.object.pass.get().and_then(|it| it.subpass(subpass))
        }
        Position::InDynamic => None,
        _ => return,
    };
    // With these, a draw can reach an attachment that its pipeline's state does not show.
    let is_opaque = device.has_unseen_commands()
        || recording.pass.mapping.locations.is_some()
        || device.has_extension(Extension::VK_EXT_shader_tile_image)
        || device.has_extension(Extension::VK_QCOM_tile_shading);
    let traffic = recording.latest_pass.as_mut().and_then(|it| it.traffic.as_mut());
    for plane in traffic.into_iter().flat_map(|it| &mut it.planes) {
        let slot = plane.slot_in(subpass);
        plane.is_drawn |=
            is_opaque || slot.is_some_and(|it| recording.history.may_have_touched(it));
    }
}

pub fn pass_ending(recording: &mut Recording, device: &DeviceState, findings: &mut Findings) {
    subpass_ending(recording, device);
    let traffic = recording.latest_pass.as_ref().and_then(|it| it.traffic.as_ref());
    // A pass with no draws is there for its transitions, or its draws were all culled.
    let has_draws = |it: &&Traffic| it.planes.iter().any(|it| it.is_drawn);
    if let Some(traffic) = traffic.filter(has_draws)
        && findings.is_empty()
        && !recording.pass.is_outside()
    {
        traffic.planes.iter().for_each(|it| attachments::Idlers::check(it, device, findings));
    }
}

pub fn cleared(
    attachments: &[vk::ClearAttachment],
    rects: &[vk::ClearRect],
    recording: &Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    for clear in commands::early_clears(attachments, rects, recording, device) {
        commands::EarlyClears::check(clear, device, findings);
    }
}

pub fn resolved(
    resolve: Resolve,
    latest: &LatestPass,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let is_next = matches!(latest.progress, Progress::Ended | Progress::Fenced);
    if let Some(traffic) = latest.traffic.as_ref().filter(|_| is_next) {
        commands::LateResolves::check((resolve, traffic), device, findings);
    }
}

/// `by` overwrites or discards what was stored.
pub fn unread(stored: &Plane, by: &Actor, device: &DeviceState, findings: &mut Findings) {
    lifetimes::Stores::check((stored, by), device, findings);
}

pub fn needless(loaded: &Plane, device: &DeviceState, findings: &mut Findings) {
    lifetimes::Loads::check(loaded, device, findings);
}

/// `plane` is the last use of an image that never left tile memory.
pub fn destroyed(plane: &Plane, device: &DeviceState, findings: &mut Findings) {
    lifetimes::Lives::check(plane, device, findings);
}

/// What each piece of advice says in the same way.
impl Draft {
    fn load_of(&mut self, plane: &Plane) -> &mut Self {
        self.field(plane.operation_paths()[0], plane.load.unwrap_or_default());
        self.about(plane, Part::Load { attachment: plane.row })
    }

    fn store_of(&mut self, plane: &Plane) -> &mut Self {
        self.field(plane.operation_paths()[1], plane.store.unwrap_or_default());
        self.about(plane, Part::Store { attachment: plane.row })
    }

    /// Each of its operations that goes to memory.
    fn traffic_of(&mut self, plane: &Plane) -> &mut Self {
        if plane.is_loaded() {
            self.load_of(plane);
        }
        if plane.is_stored() {
            self.store_of(plane);
        }
        let trips = u64::from(plane.is_loaded()) + u64::from(plane.is_stored());
        self.saves(plane.bytes.saturating_mul(trips))
    }

    fn about(&mut self, plane: &Plane, part: Part) -> &mut Self {
        if let Some(key) = plane.pass.key {
            self.pass.get_or_insert(PassLink { key, parts: Vec::new() }).parts.push(part);
        }
        if let Some(pass) = &plane.pass.object {
            self.object(pass.clone());
        }
        // A swapchain's images take turns, and would each repeat the advice.
        if plane.image().origin == Origin::Swapchain { self } else { self.object(&plane.view) }
    }

    /// For advice that a later call shows. The call that has its operations comes first.
    fn pass_of(&mut self, plane: &Plane) -> &mut Self {
        let PassName { phrase, created_at, begun_at, .. } = &*plane.pass;
        self.related.extend(created_at.map(|it| (format!("{phrase} is created here"), it.stack())));
        self.at(*begun_at, format!("{phrase} is begun here"))
    }

    fn saves(&mut self, bytes: u64) -> &mut Self {
        self.saves_of(Resource::Traffic, bytes)
    }

    fn saves_of(&mut self, of: Resource, bytes: u64) -> &mut Self {
        let what = match of {
            Resource::Traffic => "each time the pass runs",
            Resource::TileWrites => "of writes to tile memory each time the pass runs",
            Resource::Memory => "of memory",
        };
        self.saving = Some(Saving { bytes, of });
        self.note(format!("this would save about {} {what}", show_bytes(bytes)))
    }
}
