//! Submission, and the fences, semaphores and events that tell of its progress.
//!
//! Work never waits for a semaphore, and a wait on the host never blocks: it succeeds or times out.

use std::iter;
use std::ptr::NonNull;

use ash::vk::{self, Handle as _};

use super::device::{Device, Objects, Queue};
use super::pointers::{array, find_in_chain};
use super::{BAD_ARGUMENT, Command, Dispatchable, Handle, Unread, commands};
use crate::control::{Control, Ticket};

commands! {
    create_fence: vkCreateFence;
    create_semaphore: vkCreateSemaphore;
    create_event: vkCreateEvent;
    destroy_fence: vkDestroyFence;
    destroy_semaphore: vkDestroySemaphore;
    destroy_event: vkDestroyEvent;
    reset_fences: vkResetFences;
    fence_status: vkGetFenceStatus;
    wait_for_fences: vkWaitForFences;
    semaphore_value: vkGetSemaphoreCounterValue vkGetSemaphoreCounterValueKHR;
    signal_semaphore: vkSignalSemaphore vkSignalSemaphoreKHR;
    wait_for_semaphores: vkWaitSemaphores vkWaitSemaphoresKHR;
    set_event: vkSetEvent;
    reset_event: vkResetEvent;
    event_status: vkGetEventStatus;
    submit: vkQueueSubmit;
    submit2: vkQueueSubmit2 vkQueueSubmit2KHR;
    bind_sparse: vkQueueBindSparse;
    wait_idle: vkQueueWaitIdle vkDeviceWaitIdle;
}

#[derive(Default)]
pub struct Signals {
    pub fences: Counters,
    semaphores: Counters,
    events: Counters,
}

/// Timeline semaphores; or fences and events, which count from 0 to 1.
#[derive(Default)]
pub struct Counters(Objects<Counter>);

struct Counter {
    value: u64,
    /// The values that it takes when held work completes.
    pending: Vec<(Ticket, u64)>,
}

impl Counter {
    fn settle(&mut self, control: &Control) -> u64 {
        for (_, value) in self.pending.extract_if(.., |(ticket, _)| control.is_complete(*ticket)) {
            self.value = self.value.max(value);
        }
        self.value
    }
}

impl Counters {
    pub fn set(&self, handle: Handle, value: u64) {
        if handle != 0 {
            self.0.lock().insert(handle, Counter { value, pending: Vec::new() });
        }
    }

    fn value(&self, control: &Control, handle: Handle) -> u64 {
        self.0.lock().get_mut(&handle).map_or(0, |counter| counter.settle(control))
    }

    fn signal_after_work(&self, control: &Control, handle: Handle, value: u64) {
        if handle != 0
            && let Some(counter) = self.0.lock().get_mut(&handle)
        {
            counter.pending.push((control.ticket_for_new_work(), value));
            counter.settle(control);
        }
    }

    fn wait(
        &self,
        control: &Control,
        wanted: impl Iterator<Item = (Handle, u64)>,
        needs_all: bool,
    ) -> Result<(), vk::Result> {
        let mut reached = wanted.map(|(handle, value)| self.value(control, handle) >= value);
        let is_over = if needs_all { reached.all(|yes| yes) } else { reached.any(|yes| yes) };
        is_over.then_some(()).ok_or(vk::Result::TIMEOUT)
    }
}

extern "system" fn create_fence<C: Command>(
    device: &Device,
    info: Option<&vk::FenceCreateInfo>,
    _allocator: Unread,
    out: Option<&mut Handle>,
) -> vk::Result {
    device.base.create::<C, _>(info, out, |info, fence| {
        device
            .signals
            .fences
            .set(fence, info.flags.contains(vk::FenceCreateFlags::SIGNALED).into());
    })
}

unsafe extern "system" fn create_semaphore<C: Command>(
    device: &Device,
    info: Option<&vk::SemaphoreCreateInfo>,
    _allocator: Unread,
    out: Option<&mut Handle>,
) -> vk::Result {
    device.base.create::<C, _>(info, out, |info, semaphore| {
        // SAFETY: the caller's chain is valid.
        let kind = unsafe { find_in_chain::<vk::SemaphoreTypeCreateInfo>(info.p_next) };
        device.signals.semaphores.set(semaphore, kind.map_or(0, |kind| kind.initial_value));
    })
}

extern "system" fn create_event<C: Command>(
    device: &Device,
    info: Option<NonNull<()>>,
    _allocator: Unread,
    out: Option<&mut Handle>,
) -> vk::Result {
    device.base.create::<C, _>(info, out, |_, event| device.signals.events.set(event, 0))
}

extern "system" fn destroy_fence<C: Command>(device: &Device, fence: Handle) {
    device.forget::<C, _>(&device.signals.fences.0, fence);
}

extern "system" fn destroy_semaphore<C: Command>(device: &Device, semaphore: Handle) {
    device.forget::<C, _>(&device.signals.semaphores.0, semaphore);
}

extern "system" fn destroy_event<C: Command>(device: &Device, event: Handle) {
    device.forget::<C, _>(&device.signals.events.0, event);
}

unsafe extern "system" fn reset_fences<C: Command>(
    device: &Device,
    count: u32,
    fences: *const Handle,
) -> vk::Result {
    device.base.attempt::<C>(|| {
        // SAFETY: the caller passes `count` fences.
        let fences = unsafe { array(fences, count) };
        fences.iter().for_each(|&fence| device.signals.fences.set(fence, 0));
        Ok(())
    })
}

extern "system" fn fence_status<C: Command>(device: &Device, fence: Handle) -> vk::Result {
    device.base.attempt::<C>(|| match device.signals.fences.value(&device.base.control, fence) {
        0 => Err(vk::Result::NOT_READY),
        _ => Ok(()),
    })
}

unsafe extern "system" fn wait_for_fences<C: Command>(
    device: &Device,
    count: u32,
    fences: *const Handle,
    wait_all: vk::Bool32,
) -> vk::Result {
    // SAFETY: the caller passes `count` fences.
    let wanted = unsafe { array(fences, count) }.iter().map(|&fence| (fence, 1));
    let Device { base, signals, .. } = device;
    base.attempt::<C>(|| signals.fences.wait(&base.control, wanted, wait_all != vk::FALSE))
}

extern "system" fn semaphore_value<C: Command>(
    device: &Device,
    semaphore: Handle,
    out: Option<&mut u64>,
) -> vk::Result {
    device.base.attempt::<C>(|| {
        *out.ok_or(BAD_ARGUMENT)? =
            device.signals.semaphores.value(&device.base.control, semaphore);
        Ok(())
    })
}

extern "system" fn signal_semaphore<C: Command>(
    device: &Device,
    info: Option<&vk::SemaphoreSignalInfo>,
) -> vk::Result {
    device.base.attempt::<C>(|| {
        let info = info.ok_or(BAD_ARGUMENT)?;
        let mut semaphores = device.signals.semaphores.0.lock();
        semaphores.get_mut(&info.semaphore.as_raw()).ok_or(BAD_ARGUMENT)?.value = info.value;
        Ok(())
    })
}

unsafe extern "system" fn wait_for_semaphores<C: Command>(
    device: &Device,
    info: Option<&vk::SemaphoreWaitInfo>,
) -> vk::Result {
    device.base.attempt::<C>(|| {
        let info = info.ok_or(BAD_ARGUMENT)?;
        let count = info.semaphore_count;
        // SAFETY: both arrays have that count.
        let wanted =
            unsafe { iter::zip(array(info.p_semaphores, count), array(info.p_values, count)) };
        let wanted = wanted.map(|(semaphore, &value)| (semaphore.as_raw(), value));
        let needs_all = !info.flags.contains(vk::SemaphoreWaitFlags::ANY);
        device.signals.semaphores.wait(&device.base.control, wanted, needs_all)
    })
}

fn store_event<C: Command>(device: &Device, event: Handle, value: u64) -> vk::Result {
    device.base.attempt::<C>(|| {
        device.signals.events.set(event, value);
        Ok(())
    })
}

extern "system" fn set_event<C: Command>(device: &Device, event: Handle) -> vk::Result {
    store_event::<C>(device, event, 1)
}

extern "system" fn reset_event<C: Command>(device: &Device, event: Handle) -> vk::Result {
    store_event::<C>(device, event, 0)
}

/// Knows only what the host did: command buffers are never run.
extern "system" fn event_status<C: Command>(device: &Device, event: Handle) -> vk::Result {
    device.base.attempt::<C>(|| match device.signals.events.value(&device.base.control, event) {
        0 => Err(vk::Result::EVENT_RESET),
        _ => Err(vk::Result::EVENT_SET),
    })
}

fn run_batches<C: Command>(
    queue: &Queue,
    signaled: impl Iterator<Item = (vk::Semaphore, u64)>,
    fence: Handle,
) -> vk::Result {
    let Queue { base, signals } = queue;
    base.attempt::<C>(|| {
        for (semaphore, value) in signaled {
            signals.semaphores.signal_after_work(&base.control, semaphore.as_raw(), value);
        }
        signals.fences.signal_after_work(&base.control, fence, 1);
        Ok(())
    })
}

/// Pairs a batch's signal semaphores with the timeline values in its chain.
unsafe fn timeline_signals(
    chain: *const std::ffi::c_void,
    semaphores: *const vk::Semaphore,
    count: u32,
) -> impl Iterator<Item = (vk::Semaphore, u64)> {
    // SAFETY: the caller's chain and arrays are valid.
    unsafe {
        let semaphores = array(semaphores, count);
        let values = find_in_chain::<vk::TimelineSemaphoreSubmitInfo>(chain)
            .map_or(&[][..], |info| {
                array(info.p_signal_semaphore_values, info.signal_semaphore_value_count)
            });
        iter::zip(semaphores.iter().copied(), values.iter().copied())
    }
}

/// `VkSubmitInfo` and `VkBindSparseInfo` name their signal semaphores alike.
macro_rules! first_generation_submit {
    ($function:ident, $batch:ty) => {
        unsafe extern "system" fn $function<C: Command>(
            queue: &Queue,
            count: u32,
            batches: *const $batch,
            fence: Handle,
        ) -> vk::Result {
            // SAFETY: the caller's batches are valid.
            let signaled = unsafe {
                array(batches, count).iter().flat_map(|batch| {
                    let count = batch.signal_semaphore_count;
                    timeline_signals(batch.p_next, batch.p_signal_semaphores, count)
                })
            };
            run_batches::<C>(queue, signaled, fence)
        }
    };
}
first_generation_submit!(submit, vk::SubmitInfo);
first_generation_submit!(bind_sparse, vk::BindSparseInfo);

unsafe extern "system" fn submit2<C: Command>(
    queue: &Queue,
    count: u32,
    batches: *const vk::SubmitInfo2,
    fence: Handle,
) -> vk::Result {
    // SAFETY: the caller's batches are valid.
    let signaled = unsafe {
        array(batches, count).iter().flat_map(|batch| {
            array(batch.p_signal_semaphore_infos, batch.signal_semaphore_info_count)
        })
    };
    run_batches::<C>(queue, signaled.map(|info| (info.semaphore, info.value)), fence)
}

extern "system" fn wait_idle<C: Command>(queue_or_device: &Dispatchable) -> vk::Result {
    queue_or_device.attempt::<C>(|| {
        queue_or_device.control.complete_held_work();
        Ok(())
    })
}
