//! The functions that stand in for the next layer's. Each runs after its hook, so the recording
//! already has the call, decoded.
//!
//! # Safety
//!
//! A shim gets the application's own arguments, for which Vulkan promises what `decode` asks.

use std::ffi::c_void;
use std::mem::transmute;
use std::ptr::null;
use std::sync::Arc;

use ash::vk;
use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use super::below::Below;
use super::loads::{self, Cleared, CreateInfo};
use super::painter::{Painter, destroy_pass};
use super::skip::Skip;
use super::stores::{self, Discarded};
use crate::decode::{self, Decoder, quiet};
use crate::finding::Findings;
use crate::layer::Function;
use crate::layer::device::{CommandBuffer, Device};
use crate::layer::handle_map::HandleMap;
use crate::layer::instance::Instance;
use crate::layer::links::dispatch_key;
use crate::layer::panics::contain;
use crate::model::{RenderPass, Serial};
use crate::registry::EntryPoint;
use crate::report::poison::Cause;
use crate::state::{Position, Recording};

type Callbacks<'a> = *const vk::AllocationCallbacks<'a>;

/// By dispatch key. A device's own state is gone by the time that its destruction comes here.
static POISONS: HandleMap<Poison, 64> = HandleMap::new();

struct Poison {
    below: Below,
    instance: Arc<Instance>,
    /// By the application's pass. A driver may give one handle to several that are alike.
    twins: Mutex<FxHashMap<vk::RenderPass, Vec<vk::RenderPass>>>,
    open_passes: Mutex<FxHashMap<vk::CommandBuffer, OpenPass>>,
    painter: Painter,
}

struct OpenPass {
    /// A recording may be given up in the middle of a pass.
    recording: (Serial, u64),
    discarded: Vec<Discarded>,
}

fn identity(recording: &Recording) -> (Serial, u64) {
    (recording.buffer.serial, recording.generation)
}

/// Declares `SHIMS`. Each has the names of one command, its parameters, and a body that gets the
/// device's `Poison` and the next layer's function.
macro_rules! shims {
    ($(
        $($name:ident)|+: fn($handle:ident: $handle_type:ty $(, $parameter:ident: $type:ty)*) $(-> $result:ty)?
        => |$poison:ident, $next:ident| $body:expr;
    )*) => {
        const SHIMS: &[&[(EntryPoint, Function)]] = &[$({
            type Signature = unsafe extern "system" fn($handle_type $(, $type)*) $(-> $result)?;

            unsafe extern "system" fn shim<const ENTRY: usize>(
                $handle: $handle_type $(, $parameter: $type)*
            ) $(-> $result)? {
                // SAFETY: the module's contract; the function was looked up under this name.
                unsafe {
                    let Some($poison) = POISONS.get(dispatch_key($handle)) else { return Default::default() };
                    let next = $poison.below.function::<Signature>(EntryPoint::ALL[ENTRY]);
                    let Some($next) = next else { return Default::default() };
                    $body
                }
            }

            // SAFETY: the hook of that name casts it back to this type.
            &[$((EntryPoint::$name, unsafe {
                transmute::<Signature, Function>(shim::<{ EntryPoint::$name as usize }>)
            })),+]
        }),*];
    };
}

shims! {
    vkCreateRenderPass:
        fn(device: vk::Device, info: *const vk::RenderPassCreateInfo, allocator: Callbacks, created: *mut vk::RenderPass) -> vk::Result
        => |poison, next| poison.create_pass(info, allocator, created, |d| decode::render_pass::v1(d, info), |a, b, c| next(device, a, b, c));
    vkCreateRenderPass2 | vkCreateRenderPass2KHR:
        fn(device: vk::Device, info: *const vk::RenderPassCreateInfo2, allocator: Callbacks, created: *mut vk::RenderPass) -> vk::Result
        => |poison, next| poison.create_pass(info, allocator, created, |d| decode::render_pass::v2(d, info), |a, b, c| next(device, a, b, c));
    vkDestroyRenderPass: fn(device: vk::Device, pass: vk::RenderPass, allocator: Callbacks)
        => |poison, next| { poison.forget_pass(pass); next(device, pass, allocator) };
    vkDestroyImageView: fn(device: vk::Device, view: vk::ImageView, allocator: Callbacks)
        => |poison, next| { poison.painter.forget_view(&poison.below, view); next(device, view, allocator) };
    vkDestroyDevice: fn(device: vk::Device, allocator: Callbacks)
        => |poison, next| { poison.forget_all(); POISONS.remove(dispatch_key(device)); next(device, allocator) };
    vkCmdBeginRenderPass:
        fn(buffer: vk::CommandBuffer, info: *const vk::RenderPassBeginInfo, contents: vk::SubpassContents)
        => |poison, next| poison.begin_pass(buffer, info, |info| next(buffer, info, contents));
    vkCmdBeginRenderPass2 | vkCmdBeginRenderPass2KHR:
        fn(buffer: vk::CommandBuffer, info: *const vk::RenderPassBeginInfo, subpass: *const c_void)
        => |poison, next| poison.begin_pass(buffer, info, |info| next(buffer, info, subpass));
    vkCmdBeginRendering | vkCmdBeginRenderingKHR: fn(buffer: vk::CommandBuffer, info: *const vk::RenderingInfo)
        => |poison, next| poison.begin_rendering(buffer, info, |info| next(buffer, info));
    vkCmdEndRenderPass | vkCmdEndRendering | vkCmdEndRenderingKHR: fn(buffer: vk::CommandBuffer)
        => |poison, next| { next(buffer); poison.pass_ended(buffer) };
    vkCmdEndRenderPass2 | vkCmdEndRenderPass2KHR | vkCmdEndRendering2KHR | vkCmdEndRendering2EXT:
        fn(buffer: vk::CommandBuffer, info: *const c_void)
        => |poison, next| { next(buffer, info); poison.pass_ended(buffer) };
}

/// Puts the shims between a new device's hooks and the next layer.
#[cold]
#[inline(never)]
pub fn interpose(device: &mut Device) {
    let poison = Poison {
        below: Below::of(device),
        instance: device.instance.clone(),
        twins: Mutex::default(),
        open_passes: Mutex::default(),
        painter: Painter::default(),
    };
    POISONS.insert(device.key, Arc::new(poison));
    for &(entry, shim) in SHIMS.iter().copied().flatten() {
        let next = &mut device.next[entry as usize];
        *next = next.and(Some(shim));
    }
}

/// `None` if the command buffer is not known, or `read` fails. The call then goes down as it is.
unsafe fn read_recording<T>(
    handle: vk::CommandBuffer,
    read: impl FnOnce(&Recording, &Device) -> Option<T>,
) -> Option<T> {
    // SAFETY: the module's contract.
    let buffer = unsafe { CommandBuffer::of(handle) }?;
    contain(|| read(&buffer.recording.lock(), &buffer.device)).ok()?
}

impl Poison {
    fn count(&self, cause: Cause, outcome: Result<(), Skip>) {
        self.instance.delivery.count_poison(cause, outcome.err().map(Skip::reason));
    }

    unsafe fn create_pass<'a, I: CreateInfo>(
        &self,
        info: *const I,
        allocator: Callbacks<'a>,
        created: *mut vk::RenderPass,
        decode: impl FnOnce(&mut Decoder) -> Option<RenderPass>,
        next: impl Fn(*const I, Callbacks<'a>, *mut vk::RenderPass) -> vk::Result,
    ) -> vk::Result {
        let result = next(info, allocator, created);
        // SAFETY: the module's contract; the driver has just written the handle.
        let _ = contain(|| unsafe {
            let own = *quiet(created).filter(|_| result == vk::Result::SUCCESS)?;
            // The hook has reported what is wrong with it.
            let findings = &mut Findings::new(EntryPoint::vkCreateRenderPass2.command());
            let pass = decode(&mut Decoder::new(Device::of(self.below.handle)?, findings));
            let (pass, mut twin) = (pass.filter(|it| it.is_coherent)?, vk::RenderPass::null());
            loads::with_twin(&pass, *quiet(info)?, |info| next(info, null(), &mut twin))?
                .result()
                .ok()?;
            self.twins.lock().entry(own).or_default().push(twin);
            Some(())
        });
        result
    }

    unsafe fn forget_pass(&self, pass: vk::RenderPass) {
        let mut all = self.twins.lock();
        let Some(twins) = all.get_mut(&pass) else { return };
        // Begins use the first, so that one goes last.
        // SAFETY: the twin is in use only while the application takes its pass to be.
        twins.pop().into_iter().for_each(|twin| unsafe { destroy_pass(&self.below, twin) });
        if twins.is_empty() {
            all.remove(&pass);
        }
    }

    unsafe fn forget_all(&self) {
        // SAFETY: a device that is being destroyed has no pending work.
        unsafe {
            self.painter.forget_all(&self.below);
            let twins = self.twins.lock().drain().flat_map(|(_, it)| it).collect::<Vec<_>>();
            twins.into_iter().for_each(|twin| destroy_pass(&self.below, twin));
        }
    }

    fn open(&self, recording: &Recording, discarded: Vec<Discarded>) {
        let open = OpenPass { recording: identity(recording), discarded };
        self.open_passes.lock().insert(recording.buffer.handle, open);
    }

    unsafe fn begin_pass<'a>(
        &self,
        buffer: vk::CommandBuffer,
        info: *const vk::RenderPassBeginInfo<'a>,
        next: impl FnOnce(*const vk::RenderPassBeginInfo<'a>),
    ) {
        let plan = |recording: &Recording, device: &Device| {
            let begin = &recording.pass.latest.object;
            let is_decoded = matches!(recording.pass.position, Position::InObject { .. });
            let pass = begin.pass.get().filter(|it| is_decoded && it.is_coherent)?;
            self.open(recording, stores::of_pass(begin, device));
            let twin = self.twins.lock().get(&pass.handle).and_then(|it| it.first().copied());
            for load in loads::of_pass(pass) {
                self.count(Cause::Load, load.outcome.and(twin.map(drop).ok_or(Skip::Refused)));
            }
            // SAFETY: the module's contract.
            let given = unsafe { quiet(info) }.filter(|it| it.render_pass == pass.handle)?;
            // SAFETY: as above.
            Some((twin?, unsafe { loads::clear_values(pass, given) }, *given))
        };
        // SAFETY: the module's contract.
        match unsafe { read_recording(buffer, plan) } {
            None => next(info),
            Some((render_pass, values, given)) => next(&vk::RenderPassBeginInfo {
                render_pass,
                clear_value_count: values.len() as u32,
                p_clear_values: values.as_ptr(),
                ..given
            }),
        }
    }

    unsafe fn begin_rendering<'a>(
        &self,
        buffer: vk::CommandBuffer,
        info: *const vk::RenderingInfo<'a>,
        next: impl FnOnce(*const vk::RenderingInfo<'a>),
    ) {
        let plan = |recording: &Recording, device: &Device| {
            let rendering = &recording.pass.latest.dynamic;
            let is_decoded = recording.pass.position == Position::InDynamic && rendering.is_whole;
            // SAFETY: the module's contract.
            let given = unsafe { quiet(info) }.filter(|_| is_decoded)?;
            self.open(recording, stores::of_rendering(rendering, device));
            // SAFETY: the hook has just decoded it.
            let cleared = unsafe { Cleared::of(rendering, given) }?;
            if !rendering.flags.contains(vk::RenderingFlags::RESUMING) {
                cleared.outcomes.iter().for_each(|it| self.count(Cause::Load, *it));
            }
            cleared.outcomes.contains(&Ok(())).then_some((cleared, given))
        };
        // SAFETY: the module's contract.
        match unsafe { read_recording(buffer, plan) } {
            None => next(info),
            Some((cleared, given)) => next(&cleared.in_place_of(given)),
        }
    }

    unsafe fn pass_ended(&self, buffer: vk::CommandBuffer) {
        let Some(open) = self.open_passes.lock().remove(&buffer) else { return };
        // SAFETY: the module's contract.
        if unsafe { read_recording(buffer, |it, _| Some(identity(it))) } != Some(open.recording) {
            return;
        }
        let _ = contain(|| {
            for Discarded { aspects, patch } in open.discarded {
                let outcome = patch.and_then(|patch| {
                    let is_alive = !patch.view.is_destroyed();
                    let patch = Some(patch).filter(|_| is_alive).ok_or(Skip::Unknown)?;
                    // SAFETY: its pass has just ended in this command buffer.
                    unsafe { self.painter.paint(&self.below, buffer, &patch) }.ok_or(Skip::Refused)
                });
                (0..aspects.as_raw().count_ones()).for_each(|_| self.count(Cause::Store, outcome));
            }
        });
    }
}
