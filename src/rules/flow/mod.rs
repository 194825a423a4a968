//! Where commands stand: recording, queues, and the way from begin to end.

mod begin;
mod placement;
mod stages;
mod steps;

use super::prelude::*;

pub struct Flow;

impl Subject for Flow {
    const TITLE: &str = "Commands inside and outside a pass";
    const SETS: &[Rules] = &[
        placement::Placement::RULES,
        placement::Inline::RULES,
        begin::DynamicBegin::RULES,
        steps::Step::RULES,
        steps::Leaving::RULES,
        steps::Ending::RULES,
        steps::Unended::RULES,
        stages::InOwnDynamicPass::RULES,
        stages::CustomResolve::RULES,
        stages::PerTile::RULES,
    ];

    #[inline(always)]
    fn command_recorded(
        command: Command,
        recording: &Recording,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        if !placement::is_ordinary(command, recording) {
            placement::Placement::check((command, recording), device, findings);
        }
    }

    #[inline]
    fn rendering_beginning(
        rendering: &Rendering,
        recording: &Recording,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        begin::DynamicBegin::check((rendering, recording), device, findings);
    }

    #[inline]
    fn pass_ending(
        _: &PassEnd,
        recording: &Recording,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        if let Some(pass) = recording.pass.current() {
            steps::Leaving::check(recording, device, findings);
            steps::Ending::check((pass, recording), device, findings);
        }
    }

    #[inline]
    fn recording_ended(recording: &Recording, device: &DeviceState, findings: &mut Findings) {
        steps::Unended::check(recording, device, findings);
    }
}

#[inline]
pub fn stepping(
    contents: vk::SubpassContents,
    recording: &Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    if let Some(pass) = recording.pass.current() {
        steps::Leaving::check(recording, device, findings);
        steps::Step::check((pass, contents), device, findings);
    }
}

/// A draw or a clear.
#[inline]
pub fn recorded_inline(recording: &Recording, device: &DeviceState, findings: &mut Findings) {
    placement::Inline::check(recording, device, findings);
}

/// A command that only the command buffer that began a dynamic pass may give.
pub fn in_own_dynamic_pass(recording: &Recording, device: &DeviceState, findings: &mut Findings) {
    stages::InOwnDynamicPass::check(recording, device, findings);
}

pub fn custom_resolve_begun(recording: &Recording, device: &DeviceState, findings: &mut Findings) {
    in_own_dynamic_pass(recording, device, findings);
    if let Some(CurrentPass::Dynamic(rendering)) = recording.pass.current() {
        stages::CustomResolve::check((rendering, recording), device, findings);
    }
}

/// The begin or the end of per-tile execution.
pub fn per_tile_switched(recording: &Recording, device: &DeviceState, findings: &mut Findings) {
    if let Some(pass) = recording.pass.current() {
        stages::PerTile::check((pass, recording), device, findings);
    }
}
