//! The barriers of one command, as dependencies and transitions.

use super::report;
use crate::history::{Handover, ImageBarrier};
use crate::model::sync::{Action, Actor, BarrierId, Dependency, Within};
use crate::rules::actors::Occasion;
use crate::rules::layouts;
use crate::rules::prelude::*;

/// Those in `recording.barriers`. `events` are given for a wait for events.
#[inline]
pub fn barriers(
    events: Option<&[vk::Event]>,
    recording: &mut Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let site = recording.sites.next(findings.command);
    // A transition inside a pass is a finding, and the pass's own layouts stand.
    let is_outside = recording.pass.current().is_none();
    let (history, family) = (&mut recording.history, recording.buffer.queue_family);
    let mut shared_stages = [vk::PipelineStageFlags2::NONE; 2];
    // A command of the first generation is one dependency, so its global barriers serve a transition.
    let mut global_accesses = [vk::AccessFlags2::NONE; 2];
    if findings.command.form() == Form::V1 {
        for it in recording.barriers.iter().filter(|it| matches!(it.kind, BarrierKind::Memory)) {
            global_accesses = [0, 1].map(|end| global_accesses[end] | it.scopes[end].accesses);
        }
    }
    for barrier in &recording.barriers {
        if matches!(barrier.kind, BarrierKind::Execution) {
            shared_stages = barrier.scopes.map(|it| it.stages);
            // Each of the others then makes this dependency too.
            if recording.barriers.len() > 1 {
                continue;
            }
        }
        let masks = [0, 1].map(|end| Scope {
            stages: barrier.scopes[end].stages | shared_stages[end],
            ..barrier.scopes[end]
        });
        let (is_on_image, event) = (barrier.image().is_some(), barrier.event.map(|it| it as u16));
        let within = Within::Barrier(BarrierId { is_on_image, index: barrier.index, event, masks });
        let by = Actor { site, action: Action::Barrier, within };
        let since = events.map(|events| match barrier.event {
            Some(index) => events.get(index as usize).map_or(0, |it| history.position_of(*it)),
            None => events.iter().map(|it| history.position_of(*it)).max().unwrap_or(0),
        });
        let with_global = |end: usize| Scope {
            accesses: masks[end].accesses | global_accesses[end],
            ..masks[end]
        };
        let dependency = match device.wants.hazards {
            true => Dependency::of([0, 1].map(with_global)),
            false => Dependency::FULL,
        };
        if let Some(on) = barrier.image().filter(|_| is_outside)
            && let Some(image) = on.image.get().filter(|it| it.grid.is_some())
        {
            let layouts = barrier.layouts(device.has(Feature::synchronization2));
            layouts::barrier_recorded(barrier, image, layouts.is_some(), device, findings);
            let handover = handover(barrier.queue_families, family, image);
            history.image_barrier(
                image,
                &on.range,
                &ImageBarrier { by, dependency, layouts, handover, since },
            );
        }
        match barrier.kind {
            _ if !device.wants.hazards => {}
            BarrierKind::Memory => history.add_dependency(dependency, since, Some(&by)),
            BarrierKind::Image(_) if !is_outside => history.add_dependency(dependency, since, None),
            _ => history.add_dependency(dependency.execution_only(), since, None),
        }
    }
    history.end_barriers();
    report(history, Occasion::Recording, device, findings);
}

#[inline]
fn handover([from, to]: [u32; 2], own: u32, image: &Image) -> Option<Handover> {
    const OUTSIDE: [u32; 2] = [vk::QUEUE_FAMILY_EXTERNAL, vk::QUEUE_FAMILY_FOREIGN_EXT];
    match () {
        () if from == to => None,
        () if OUTSIDE.contains(&from) => Some(Handover::AcquireFromOutside),
        () if OUTSIDE.contains(&to) => Some(Handover::ReleaseToOutside),
        () if image.is_concurrent => None,
        () if from == own => Some(Handover::Release),
        () => Some(Handover::Acquire),
    }
}
