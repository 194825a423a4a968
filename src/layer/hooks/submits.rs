//! Work that is handed to a queue.

use ash::vk;

use crate::decode::quiet_array;
use crate::decode::submit::Batch;
use crate::finding::Findings;
use crate::history::SemaphoreUse;
use crate::layer::call::{Down, Outcome, QueueCall};
use crate::layer::device::Device;
use crate::layer::pools::with_recording;
use crate::report::frame::Ending;
use crate::rules::suspension::Sequence;
use crate::rules::{self, Listed};
use crate::state::Phase;
use crate::state::work::{SignalId, Submitted, Work};

hooks! {
    vkQueueSubmit as vk::PFN_vkQueueSubmit:
        fn(queue: vk::Queue, count: u32, batches: *const vk::SubmitInfo, fence: vk::Fence) -> vk::Result
        => submit(quiet_array(count, batches), fence);
    vkQueueSubmit2 | vkQueueSubmit2KHR as vk::PFN_vkQueueSubmit2:
        fn(queue: vk::Queue, count: u32, batches: *const vk::SubmitInfo2, fence: vk::Fence) -> vk::Result
        => submit(quiet_array(count, batches), fence);
    vkQueueBindSparse as vk::PFN_vkQueueBindSparse:
        fn(queue: vk::Queue, count: u32, batches: *const vk::BindSparseInfo, fence: vk::Fence) -> vk::Result
        => submit(quiet_array(count, batches), fence);
}

/// The work is noted before the driver has it: from then on another thread may see it complete.
unsafe fn submit(
    call: QueueCall<impl Down<vk::Result>>,
    batches: &[impl Batch],
    fence: vk::Fence,
) -> vk::Result {
    let queue = call.handle;
    call.surrounded(
        // SAFETY: Vulkan's contract.
        |device, findings| unsafe { check(device, queue, batches, fence, findings) },
        // SAFETY: Vulkan's contract.
        |device, ()| unsafe { note(device, queue, batches, fence) },
        |device, result: vk::Result| {
            device.page.iter().for_each(|it| it.frames.publish(&device.instance.delivery));
            if !result.is_success() {
                let mut work = device.work.lock();
                work.complete_all();
                work.history.lose_track();
            }
        },
    )
}

unsafe fn check<B: Batch>(
    device: &Device,
    queue: vk::Queue,
    batches: &[B],
    fence: vk::Fence,
    findings: &mut Findings,
) {
    let (site, mut work) = (device.site(findings.command), device.work.lock());
    let queue = work.queue_number(queue);
    for (position, batch) in batches.iter().enumerate() {
        let mut sequence = Sequence::default();
        let meet = |(index, handle)| {
            let at = B::path(position, index);
            let generation = with_recording(handle, |recording| {
                let is_executable = recording.phase == Phase::Executable;
                is_executable.then(|| sequence.add(Listed { at, recording }, device, findings))?;
                Some(recording.generation)
            });
            if generation.flatten().is_none() {
                sequence.lose_track();
            }
            (handle, at, generation.flatten())
        };
        // SAFETY: Vulkan's contract.
        let submitted = unsafe {
            Submitted {
                point: work.point_ahead(queue, position),
                site,
                is_from_earlier_call: false,
                ends_frame: device.page.is_some() && batch.ends_frame(),
                signals_fence: fence != vk::Fence::null() && position + 1 == batches.len(),
                waits: batch.waits().collect(),
                buffers: batch.command_buffers().enumerate().map(meet).collect(),
                signals: batch.signals().collect(),
            }
        };
        sequence.finish(device, findings);
        work.backlog.push(submitted);
        catch_up(device, &mut work, false, findings);
    }
    work.backlog.end_call();
}

/// Hands the history each batch whose place in the order is known by now, or with `is_forced` all.
pub fn catch_up(device: &Device, work: &mut Work, is_forced: bool, findings: &mut Findings) {
    let (page, delivery) = (device.page.as_ref(), &device.instance.delivery);
    while let Some(batch) = work.take_ready(is_forced || work.backlog.is_full()) {
        let (queues, is_complete) = work.history();
        batch.waits.iter().for_each(|wait| queues.wait(wait, batch.point, batch.site));
        for &(handle, at, generation) in &batch.buffers {
            let was_run = with_recording(handle, |recording| {
                let is_known =
                    generation == Some(recording.generation) && !recording.history.is_lost();
                if is_known && !device.has_unseen_commands() {
                    queues.run(&recording.history, Some(batch.point), &is_complete);
                    let earlier_call = batch.is_from_earlier_call.then_some(batch.site);
                    rules::follow::submitted(
                        Listed { at, recording },
                        earlier_call,
                        queues,
                        device,
                        findings,
                    );
                }
                if let Some(page) = page.filter(|_| generation == Some(recording.generation)) {
                    page.frames.run(batch.point.queue(), recording, findings, delivery);
                }
                is_known
            });
            if was_run != Some(true) {
                queues.lose_track();
                delivery.unchecked(
                    "layouts, hazards and contents across some submits",
                    "a command buffer was not executable, or had a command that was stopped or could not be read",
                );
            }
        }
        batch.signals.iter().for_each(|signal| queues.signal(signal, Some(batch.point.queue())));
        if batch.signals_fence {
            queues.signal_fence(batch.point.queue());
        }
        if let Some(page) = page.filter(|_| batch.ends_frame) {
            page.frames.end(Ending::Boundary, delivery);
        }
    }
}

unsafe fn note(device: &Device, queue: vk::Queue, batches: &[impl Batch], fence: vk::Fence) {
    let queue = device.work.lock().queue_number(queue);
    for batch in batches {
        // SAFETY: Vulkan's contract.
        let (waits, handles, signals) =
            unsafe { (batch.waits(), batch.command_buffers(), batch.signals()) };
        let point = device.work.lock().begin_batch(queue, waits.map(|it| (it.semaphore, it.value)));
        for handle in handles {
            with_recording(handle, |recording| {
                recording.uses.mark_submitted(point);
                recording.executed.mark_submitted(point);
            });
        }
        for SemaphoreUse { semaphore, value, .. } in signals {
            let mut work = device.work.lock();
            let clock = work.clock_of(queue);
            work.promise(SignalId::Semaphore(semaphore), value, clock);
        }
    }
    let mut work = device.work.lock();
    let clock = work.clock_of(queue);
    work.promise(SignalId::Fence(fence), 0, clock);
}
