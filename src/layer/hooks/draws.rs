//! Draws, dispatches and traces, and the binds that they depend on.

use std::ffi::c_void;

use ash::vk::{self, Handle};

use crate::decode::quiet_array;
use crate::elsewhere::subjects::{Drawn, Within};
use crate::finding::Findings;
use crate::layer::call::{BufferCall, Down};
use crate::layer::device::{CommandBuffer, Device};
use crate::model::DrawUses;
use crate::model::shaders::Blindness;
use crate::registry::Command;
use crate::rules::draws::{self, Bind, Draw, Instances};
use crate::rules::{follow, shaders};
use crate::state::descriptors::{BindPoint, Program};
use crate::state::fits::Fit;
use crate::state::{Caches, Phase, Position, Recording};

type Buffer = vk::CommandBuffer;
/// Newer than ash.
type ExecuteGenerated = unsafe extern "system" fn(Buffer, vk::Bool32, *const c_void);

hooks! {
    vkCmdBindPipeline as vk::PFN_vkCmdBindPipeline:
        fn(buffer: Buffer, point: vk::PipelineBindPoint, pipeline: vk::Pipeline) => bind(point, pipeline);
    vkCmdBindPipelineShaderGroupNV as vk::PFN_vkCmdBindPipelineShaderGroupNV:
        fn(buffer: Buffer, point: vk::PipelineBindPoint, pipeline: vk::Pipeline, group: u32) => bind(point, pipeline);
    vkCmdBindShadersEXT as vk::PFN_vkCmdBindShadersEXT:
        fn(buffer: Buffer, count: u32, stages: *const vk::ShaderStageFlags, shaders: *const vk::ShaderEXT)
        => bind_shaders(quiet_array(count, stages), quiet_array(count, shaders));
    vkCmdExecuteGeneratedCommandsNV as vk::PFN_vkCmdExecuteGeneratedCommandsNV:
        fn(buffer: Buffer, is_preprocessed: vk::Bool32, info: *const vk::GeneratedCommandsInfoNV) => execute_generated();
    vkCmdExecuteGeneratedCommandsEXT as ExecuteGenerated:
        fn(buffer: Buffer, is_preprocessed: vk::Bool32, info: *const c_void) => execute_generated();
}

pub fn dispatch(call: BufferCall<impl Down<()>>) {
    launch(call, BindPoint::Compute);
}

pub fn trace(call: BufferCall<impl Down<()>>) {
    launch(call, BindPoint::RayTracing);
}

/// Unlike draws, two of these in a row are not ordered, so each is checked.
fn launch(call: BufferCall<impl Down<()>>, point: BindPoint) {
    let bound = call.command_buffer().map(|it| it.bound.pipeline(point)).unwrap_or_default();
    call.record(
        |device, recording, findings| {
            recording.caches.pipelines.meet(&device.pipelines, bound);
            follow_shaders((point, bound), None, device, recording, findings)
        },
        |_, _, ()| (),
    );
}

#[inline(always)]
pub fn draw(call: BufferCall<impl Down<()>>) {
    match call.recent_command_buffer() {
        Some(buffer) if buffer.bound.is_checked() => {
            buffer.bound.count_draw();
            call.pass_on(&buffer.device);
        }
        _ => check_draw(aside(call), None),
    }
}

/// A draw that has its instances among its parameters.
#[inline(always)]
pub fn draw_instances(call: BufferCall<impl Down<()>>, first: u32, count: u32) {
    let instances = Instances { first, count };
    if instances.suit_any_device() { draw(call) } else { check_draw(aside(call), Some(instances)) }
}

/// The slow path then has its own copy of the call, and the fast one keeps it in registers.
#[inline(always)]
fn aside<C>(call: C) -> C {
    std::hint::black_box(call)
}

#[inline(never)]
fn check_draw(call: BufferCall<impl Down<()>>, instances: Option<Instances>) {
    if let Some(buffer) = call.command_buffer() {
        buffer.bound.count_draw();
        if instances.is_none() && adds_nothing(buffer) {
            buffer.bound.mark_checked();
            return call.pass_on(&buffer.device);
        }
    }
    check_anew(call, instances);
}

/// Whether the bound pipeline is known to fit, does to the attachments what the last one did, and
/// reaches no target through a descriptor.
#[inline]
fn adds_nothing(buffer: &CommandBuffer) -> bool {
    if !buffer.bound.has_checked() {
        return false;
    }
    let (recording, bound) = (buffer.recording.lock(), &buffer.bound);
    let Some((place, latest)) = &recording.draw.latest_fit else { return false };
    let (handle, Caches { fits, pipelines, .. }) =
        (bound.pipeline(BindPoint::Graphics), &recording.caches);
    let sets = suspect_sets(bound.held_sets(BindPoint::Graphics), &buffer.device);
    let retired = buffer.device.pipelines.retired();
    // Nothing but the pipeline has changed since the latest check.
    fits.get_instead(place, (handle, retired), || Some(pipelines.peek(handle)?.serial))
        .is_some_and(|it| it.fit == *latest && it.avoids(sets))
}

/// The sets through which a shader may reach a target, where those in `held` are known to hold one.
#[inline]
fn suspect_sets(held: u32, device: &Device) -> u32 {
    if device.descriptors.has_lost_track() { u32::MAX } else { held }
}

#[inline(never)]
fn check_anew(call: BufferCall<impl Down<()>>, instances: Option<Instances>) {
    let (command, buffer) = (call.command, call.command_buffer());
    let bound = buffer.map(|it| it.bound.pipeline(BindPoint::Graphics)).unwrap_or_default();
    call.record_quietly(
        |device, recording, findings| {
            let writes = check(bound, device, recording, findings, command);
            if let Some(instances) = instances {
                draws::instances_drawn(instances, recording, device, findings);
            }
            writes
        },
        |_, recording, writes| {
            let first = &mut recording.draw.first_writes;
            *first = [first[0].or(writes[0]), first[1].or(writes[1])];
            buffer.inspect(|it| it.bound.mark_checked());
        },
    );
}

/// Gives `command` for each of depth and stencil that it writes.
fn check(
    bound: vk::Pipeline,
    device: &Device,
    recording: &mut Recording,
    findings: &mut Findings,
    command: Command,
) -> [Option<Command>; 2] {
    crate::rules::flow::recorded_inline(recording, device, findings);
    recording.caches.pipelines.meet(&device.pipelines, bound);
    // It is lent out while the rules read the rest of the recording.
    let mut touches = std::mem::take(&mut recording.draw.touches);
    recording.draw.latest_fit = None;
    let Some(pass) = recording.pass.current() else { return [None; 2] };
    let pipeline = recording.caches.pipelines.peek(bound);
    let has_shaders = bound.is_null() && !recording.draw.shader_stages().is_empty();
    let is_known = pipeline.is_some() || has_shaders;
    let switches = match (pipeline, &recording.draw.switches) {
        (Some(pipeline), None) => &pipeline.switches,
        (Some(pipeline), Some(set)) => &pipeline.switches.or(set),
        (None, set) => &set.unwrap_or_default(),
    };
    let draw = Draw { recording, pass, pipeline, switches };
    let fitting = pipeline.and_then(|it| recording.fitting(it));
    let known = fitting.and_then(|it| recording.caches.fits.get(&it));
    let bindings = recording.draw.bindings.as_deref();
    let held_sets = bindings.map_or(0, |it| it.sets[BindPoint::Graphics as usize].held());
    let reaches_nothing = known.is_some_and(|it| it.avoids(suspect_sets(held_sets, device)));
    let known = known.map(|it| it.fit);
    let fit = known.or_else(|| is_known.then(|| check_fit(draw, device, findings)));
    if let Some(fit) = &fit {
        shaders::loops_drawn(&draw, &fit.uses, &mut touches, device, findings);
    }
    let discards = switches.discards;
    recording.draw.subpass_samples = draw.dynamic_samples().or(recording.draw.subpass_samples);
    recording.draw.touches = touches;
    if !reaches_nothing {
        follow_shaders((BindPoint::Graphics, bound), discards, device, recording, findings);
    }
    follow::draw(fit.map_or(DrawUses::UNKNOWN, |it| it.uses), recording, device, findings);
    let clean = fitting.zip(fit).filter(|_| findings.is_empty());
    if let Some((fitting, fit)) = clean.filter(|_| known.is_none())
        && let Some(pipeline) = recording.caches.pipelines.peek(bound)
    {
        recording.caches.fits.add(fitting, fit, pipeline);
    }
    recording.draw.latest_fit = clean;
    fit.map_or([false; 2], |it| it.writes).map(|it| it.then_some(command))
}

/// The pipeline or shader objects, and the dynamic state, against the pass.
#[inline]
fn check_fit(draw: Draw, device: &Device, findings: &mut Findings) -> Fit {
    draws::drawn(draw, device, findings);
    shaders::drawn(draw, device, findings);
    let uses = draw.uses();
    let subject = || (Drawn(draw.pipeline, draw.switches), Within(draw.recording));
    device.ask_elsewhere_once(subject, findings, |device, findings| {
        draws::drawn(draw, device, findings);
        shaders::drawn(draw, device, findings);
        shaders::loops_drawn(&draw, &uses, &mut Default::default(), device, findings);
    });
    Fit {
        uses,
        writes: [draw.switches.changes_depth(), draw.switches.changes_stencil()],
        flags: draw.pipeline.map(|it| it.flags).unwrap_or_default(),
    }
}

/// Hands on what the bound shaders do to targets. The cache must have met the pipeline.
#[inline]
fn follow_shaders(
    (point, bound): (BindPoint, vk::Pipeline),
    discards: Option<bool>,
    device: &Device,
    recording: &mut Recording,
    findings: &mut Findings,
) {
    let bindings = recording.draw.bindings.get_or_insert_default();
    let program = match recording.caches.pipelines.peek(bound) {
        Some(pipeline) => Program::Pipeline(pipeline),
        None if bound.is_null() => Program::Objects,
        None => Program::Unknown,
    };
    let mut site = None;
    let unnamed = bindings.shader_accesses(&device.descriptors, (point, program), discards, |it| {
        tracing::trace!("shader access: {it}");
        shaders::accessed(it, device, findings);
        let site = *site.get_or_insert_with(|| recording.sites.next(findings.command));
        follow::shader_access(it, site, &mut recording.history);
    });
    follow::shaders_ran(unnamed.is_some(), &mut recording.history, device, findings);
    if let Some(unnamed) = unnamed {
        state_unchecked(unnamed.cause, device, recording);
    }
}

fn state_unchecked(cause: Blindness, device: &Device, recording: &mut Recording) {
    // The statements are behind a lock that all threads share.
    if recording.draw.is_first_of(cause) {
        let checks = "what some shaders read from and write to render targets";
        device.instance.delivery.unchecked(checks, cause.reason());
    }
}

#[inline(always)]
fn bind(call: BufferCall<impl Down<()>>, point: vk::PipelineBindPoint, pipeline: vk::Pipeline) {
    match call.recent_command_buffer() {
        Some(buffer) if buffer.bound.has_plain_binds() || starts_plain_binds(buffer) => {
            if let Some(point) = BindPoint::of(point) {
                buffer.bound.bind(point, pipeline);
            }
            if point == vk::PipelineBindPoint::GRAPHICS && !buffer.bound.is_checked() {
                check_ahead(buffer);
            }
            call.pass_on(&buffer.device);
        }
        _ => bind_slowly(aside(call), point, pipeline),
    }
}

/// Notes whether no rule and no advice needs to see this bind, and those that directly follow it.
#[inline(never)]
fn starts_plain_binds(buffer: &CommandBuffer) -> bool {
    let recording = buffer.recording.lock();
    let are_plain = recording.phase == Phase::Recording
        && recording.latest_pass.is_none()
        && !draws::watches_binds(&recording, &buffer.device);
    buffer.bound.set_plain_binds(are_plain);
    are_plain
}

/// Keeps the next draw on its fast path where it can. Here the command buffer is already at hand.
#[inline(never)]
fn check_ahead(buffer: &CommandBuffer) {
    if adds_nothing(buffer) {
        buffer.bound.mark_checked();
    }
}

#[inline(never)]
fn bind_slowly(
    call: BufferCall<impl Down<()>>,
    point: vk::PipelineBindPoint,
    pipeline: vk::Pipeline,
) {
    let bound = call.command_buffer().map(|it| &it.bound).zip(BindPoint::of(point));
    call.record_quietly(
        |device, recording, findings| {
            let is_watched = draws::watches_binds(recording, device);
            if let Some((bound, BindPoint::Graphics)) = bound.filter(|_| is_watched) {
                let previous = bound.pipeline(BindPoint::Graphics);
                recording.caches.pipelines.meet(&device.pipelines, previous);
                recording.caches.pipelines.meet(&device.pipelines, pipeline);
                let known = &recording.caches.pipelines;
                if let Some(pipeline) = known.peek(pipeline) {
                    let bind = Bind { recording, pipeline, previous: known.peek(previous) };
                    draws::bound(bind, device, findings);
                }
            }
            is_watched
        },
        |device, recording, is_watched| {
            let Some((bound, point)) = bound else { return };
            if is_watched && point == BindPoint::Graphics && note_bind(pipeline, device, recording)
            {
                bound.invalidate();
            }
            bound.bind(point, pipeline);
            bound.set_plain_binds(!is_watched);
        },
    );
}

/// Gives whether the pipeline overwrites state that commands have set.
fn note_bind(handle: vk::Pipeline, device: &Device, recording: &mut Recording) -> bool {
    let Some(pipeline) = recording.caches.pipelines.peek(handle) else { return false };
    if device.has_fixed_sample_locations()
        && recording.pass.position == Position::InDynamic
        && let Some(locations) = pipeline.output.as_ref().and_then(|it| it.sample_locations)
    {
        recording.suspension.bind(locations);
    }
    recording.draw.subpass_samples = pipeline.switches.samples.or(recording.draw.subpass_samples);
    recording.draw.assigned.overwrite(pipeline.overwrites)
}

fn bind_shaders(
    call: BufferCall<impl Down<()>>,
    stages: &[vk::ShaderStageFlags],
    shaders: &[vk::ShaderEXT],
) {
    let buffer = call.command_buffer();
    call.placed(|device, recording| {
        let Some(buffer) = buffer else { return };
        let bindings = recording.draw.bindings.get_or_insert_default();
        for (index, &stage) in stages.iter().enumerate() {
            let is_compute = stage == vk::ShaderStageFlags::COMPUTE;
            let point = if is_compute { BindPoint::Compute } else { BindPoint::Graphics };
            // A pipeline has unbound the shaders before it, and these unbind the pipeline.
            if !buffer.bound.pipeline(point).is_null() {
                bindings.unbind_shaders(point);
                buffer.bound.bind(point, vk::Pipeline::null());
            }
            bindings.bind_shader(
                &device.shaders,
                stage,
                shaders.get(index).copied().unwrap_or_default(),
            );
        }
    });
}

/// It may bind any pipeline or shader, and leave that bound. It binds no set.
fn execute_generated(call: BufferCall<impl Down<()>>) {
    let buffer = call.command_buffer();
    call.placed(|device, recording| {
        let no_object = vk::Pipeline::from_raw(u64::MAX);
        for point in BindPoint::ALL {
            buffer.inspect(|it| it.bound.bind(point, no_object));
        }
        recording.draw.switches = None;
        recording.forget_accesses();
        state_unchecked(Blindness::Generated, device, recording);
    });
}
