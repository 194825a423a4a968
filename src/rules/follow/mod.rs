//! Hands what a command does to the history, and the history's conflicts to the rules.

mod barriers;
mod shaders;
mod transfers;

pub use barriers::barriers;
pub use shaders::{shader_access, shaders_ran};
pub use transfers::Transfer;
use vk::ImageAspectFlags as Aspect;

use super::actors::{Found, Occasion};
use super::layouts::Presented;
use super::prelude::*;
use super::{advice, contents, hazards, layouts};
use crate::history::{self, Conflict, Drawn, History, Problem, Queues};
use crate::model::traffic::{Traffic, encloses};

#[inline(always)]
fn report(
    history: &mut History,
    occasion: Occasion,
    device: &DeviceState,
    findings: &mut Findings,
) {
    if history.has_conflicts() {
        report_all(history.take_conflicts(), occasion, device, findings);
    }
}

#[cold]
#[inline(never)]
fn report_all(
    mut conflicts: Vec<Conflict>,
    occasion: Occasion,
    device: &DeviceState,
    findings: &mut Findings,
) {
    // What a command does is not known while it has an error of its own. Its layouts still stand.
    let is_broken = matches!(occasion, Occasion::Recording) && findings.has_errors();
    conflicts.retain(|it| match &it.problem {
        _ if device.has_unseen_commands() => false,
        Problem::Layout(_) => true,
        _ if is_broken => false,
        Problem::Hazard(it) => {
            let [earlier, later] = [it.earlier.by, it.later.by];
            let is_one_command = matches!(occasion, Occasion::Recording)
                && earlier.site == later.site
                && later.operation().is_none();
            !it.is_certain_at_creation() && !is_one_command
        }
        _ => true,
    });
    // One field is one finding, however many subresources it is wrong about.
    let mut seen = rustc_hash::FxHashSet::default();
    for conflict in conflicts.iter().filter(|it| seen.insert(it.cause())) {
        let found = Found { image: &conflict.image, subresource: conflict.subresource, occasion };
        let known = findings.count();
        match &conflict.problem {
            Problem::Layout(wrong) => layouts::wrong(found, wrong, device, findings),
            Problem::NotAcquired(by) => layouts::not_acquired(found, by, device, findings),
            Problem::Hazard(hazard) => hazards::found(Some(found), hazard, None, device, findings),
            Problem::LostContents(lost) => contents::lost(found, lost, device, findings),
            Problem::UnreadStore(stored, by) => advice::unread(stored, by, device, findings),
            Problem::NeedlessLoad(loaded) => advice::needless(loaded, device, findings),
        }
        if findings.count() > known
            && let Some(raised) = findings.iter_mut().last()
        {
            raised.accesses = conflict.accesses();
        }
    }
}

pub fn pass_created(
    pass: &Shared<RenderPass>,
    site: Site,
    device: &DeviceState,
    findings: &mut Findings,
) {
    for hazard in history::conflicts_within(pass, site) {
        hazards::found(None, &hazard, Some(pass), device, findings);
    }
}

/// The incoming pass object.
#[inline]
pub fn pass_begun(
    traffic: Option<&Traffic>,
    recording: &mut Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let site = recording.sites.next(findings.command);
    recording.history.begin_pass(site, &recording.pass.incoming.object, traffic);
    report(&mut recording.history, Occasion::Recording, device, findings);
}

/// The incoming dynamic pass.
#[inline]
pub fn rendering_begun(
    traffic: Option<&Traffic>,
    recording: &mut Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let site = recording.sites.next(findings.command);
    recording.history.begin_rendering(site, &recording.pass.incoming.dynamic, traffic);
    report(&mut recording.history, Occasion::Recording, device, findings);
}

#[inline]
pub fn subpass_begun(recording: &mut Recording, device: &DeviceState, findings: &mut Findings) {
    let (begin, traffic) = (&recording.pass.latest.object, recording.latest_pass.as_ref());
    if let Position::InObject { subpass, .. } = recording.pass.position
        && begin.pass.get().is_some_and(|it| subpass + 1 < it.subpass_count)
    {
        recording.history.next_subpass(
            begin,
            subpass + 1,
            traffic.and_then(|it| it.traffic.as_ref()),
        );
        report(&mut recording.history, Occasion::Recording, device, findings);
    }
}

#[inline]
pub fn pass_ended(recording: &mut Recording, device: &DeviceState, findings: &mut Findings) {
    let traffic = recording.latest_pass.as_ref().and_then(|it| it.traffic.as_ref());
    match recording.pass.position {
        Position::InObject { .. } => {
            recording.history.end_pass(&recording.pass.latest.object, traffic)
        }
        Position::InDynamic => {
            recording.history.end_rendering(&recording.pass.latest.dynamic, traffic)
        }
        _ => {}
    }
    report(&mut recording.history, Occasion::Recording, device, findings);
}

/// Call for each draw that is checked, after its shaders' accesses.
#[inline]
pub fn draw(
    uses: DrawUses,
    recording: &mut Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    drawn(Drawn::of(&uses), recording, device, findings);
}

#[inline]
fn drawn(drawn: Drawn, recording: &mut Recording, device: &DeviceState, findings: &mut Findings) {
    if device.wants.contents()
        && let Some(attachments) = recording.pass.attachments()
    {
        recording.history.draw(drawn, attachments, || recording.sites.next(findings.command));
        report(&mut recording.history, Occasion::Recording, device, findings);
    }
}

pub fn cleared(
    attachments: &[vk::ClearAttachment],
    rects: &[vk::ClearRect],
    recording: &mut Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let of_aspect = |aspect| attachments.iter().filter(move |it| it.aspect_mask.contains(aspect));
    let colors = of_aspect(Aspect::COLOR).filter_map(|it| 1u32.checked_shl(it.color_attachment));
    let others = [Aspect::DEPTH, Aspect::STENCIL].map(|it| of_aspect(it).next().is_some());
    // A secondary does not know the render area, and is given the benefit of the doubt.
    let area = recording.pass.current().and_then(|it| it.regions()?.effective_render_area());
    let is_whole = rects.iter().any(|it| area.is_none_or(|area| encloses(it.rect, area)));
    let cleared = Drawn::cleared(colors.fold(0, |all, it| all | it), others, is_whole);
    drawn(cleared, recording, device, findings);
}

pub fn executed(
    listed: Listed,
    primary: &mut Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    primary.history.execute(&listed.recording.history);
    if let Some(attachments) = primary.pass.attachments() {
        primary.history.draw_as(&listed.recording.history, attachments);
    }
    report(&mut primary.history, Occasion::Listed(listed), device, findings);
}

/// With `earlier_call`, it was submitted by that call, and has waited for this one's signal.
pub fn submitted(
    listed: Listed,
    earlier_call: Option<Site>,
    queues: &mut Queues,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let conflicts = queues.take_conflicts();
    if !conflicts.is_empty() {
        let occasion =
            earlier_call.map_or(Occasion::Listed(listed), |site| Occasion::Released(listed, site));
        report_all(conflicts, occasion, device, findings);
    }
}

pub fn presented(
    it: Presented,
    queues: &mut Queues,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let conflicts = queues.take_conflicts();
    if !conflicts.is_empty() {
        report_all(
            conflicts,
            Occasion::Present { position: it.position, index: it.index },
            device,
            findings,
        );
    }
}
