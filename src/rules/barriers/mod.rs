//! Pipeline barriers, and waits for events, inside a pass.

mod any_pass;
mod dynamic;
mod objects;

use super::prelude::*;
use crate::finding::Draft;

pub struct Barriers;

impl Subject for Barriers {
    const TITLE: &str = "Barriers inside a pass";
    const SETS: &[Rules] = &[
        any_pass::Outside::RULES,
        any_pass::Inside::RULES,
        any_pass::Changes::RULES,
        any_pass::Wait::RULES,
        objects::InObject::RULES,
        objects::OnResolve::RULES,
        objects::OnImage::RULES,
        dynamic::Allowed::RULES,
        dynamic::InDynamic::RULES,
        dynamic::OnImage::RULES,
    ];

    /// Only now is the framebuffer known that the secondary's image barriers are about.
    fn secondary_executed(execution: Execution, device: &DeviceState, findings: &mut Findings) {
        let Execution { primary, index, secondary } = execution;
        let Some((pass, (_, subpass))) =
            primary.pass.current().and_then(|it| Some((it, it.subpass()?)))
        else {
            return;
        };
        for (command, barrier) in &secondary.deferred_barriers {
            let Some(image) = barrier.image() else { continue };
            let listed = Listed { at: path!(pCommandBuffers[index]), recording: secondary };
            let given = (*command, barrier, image);
            objects::check_image((pass, subpass), given, Some(listed), device, findings);
        }
    }
}

/// One `vkCmdPipelineBarrier` inside a pass.
#[derive(Clone, Copy)]
pub struct Recorded<'a> {
    pass: CurrentPass<'a>,
    barriers: &'a [Barrier],
    flags: vk::DependencyFlags,
}

impl Recorded<'_> {
    /// Each barrier on each side.
    fn sides(&self) -> impl Iterator<Item = (&Barrier, End)> {
        self.barriers.iter().flat_map(|barrier| End::BOTH.map(|end| (barrier, end)))
    }
}

fn flags_path(command: Command) -> Path {
    path!(Barrier::holder(command.form()), dependencyFlags)
}

fn cite(finding: &mut Draft, (at, value): (Path, String)) -> &mut Draft {
    finding.field(at, value)
}

fn names_image_of(barrier: &ImageBarrier, view: &ImageView) -> bool {
    barrier.image.get().is_some_and(|image| image.serial == view.image.serial)
}

/// Whether `view` has a subresource that `barrier` is about.
fn reaches(barrier: &ImageBarrier, view: &ImageView) -> bool {
    let range = barrier.range;
    let mips = range.base_mip_level..range.base_mip_level.saturating_add(range.level_count);
    let layers = range.base_array_layer..range.base_array_layer.saturating_add(range.layer_count);
    names_image_of(barrier, view)
        && aliasing::ranges_meet(&mips, &view.mips())
        && (view.image.image_type == vk::ImageType::TYPE_3D
            || aliasing::ranges_meet(&layers, &view.layers()))
}

#[inline]
pub fn recorded(
    flags: vk::DependencyFlags,
    recording: &Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    match recording.pass.current() {
        Some(pass) => {
            inside(Recorded { pass, barriers: &recording.barriers, flags }, device, findings)
        }
        None if recording.pass.is_outside() => any_pass::Outside::check(flags, device, findings),
        None => {}
    }
}

#[inline(never)]
fn inside(it: Recorded, device: &DeviceState, findings: &mut Findings) {
    let images = it.barriers.iter().filter_map(|barrier| Some((barrier, barrier.image()?)));
    if it.pass.is_dynamic() {
        // Where no barrier is allowed at all, what else is wrong with one is moot.
        if !dynamic::allows_barriers(device) {
            return dynamic::Allowed::check((), device, findings);
        }
        dynamic::InDynamic::check(it, device, findings);
        if let (CurrentPass::Dynamic(rendering), true) =
            (it.pass, device.has(Feature::dynamicRenderingLocalRead))
        {
            images.for_each(|(barrier, image)| {
                dynamic::OnImage::check((rendering, barrier, image), device, findings)
            });
        }
    } else if let Some((pass, subpass)) = it.pass.subpass() {
        objects::InObject::check((it, pass, subpass), device, findings);
        for (barrier, image) in images {
            let given = (findings.command, barrier, image);
            objects::check_image((it.pass, subpass), given, None, device, findings);
        }
    }
    any_pass::Inside::check(it, device, findings);
    any_pass::Changes::check(it.barriers, device, findings);
}

/// A wait for events.
pub fn awaited(recording: &Recording, device: &DeviceState, findings: &mut Findings) {
    let Some(pass) = recording.pass.current() else { return };
    let barriers = &*recording.barriers;
    if let Some((_, subpass)) = pass.subpass() {
        for (barrier, image) in barriers.iter().filter_map(|it| Some((it, it.image()?))) {
            let given = (findings.command, barrier, image);
            objects::check_image((pass, subpass), given, None, device, findings);
        }
    }
    any_pass::Wait::check(barriers, device, findings);
    any_pass::Changes::check(barriers, device, findings);
}

fn is_wait(command: Command) -> bool {
    matches!(command, Command::vkCmdWaitEvents | Command::vkCmdWaitEvents2)
}

fn has_barriers(command: Command) -> bool {
    is_wait(command)
        || matches!(command, Command::vkCmdPipelineBarrier | Command::vkCmdPipelineBarrier2)
}
