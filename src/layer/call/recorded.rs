//! The path of a call on a command buffer, whose checks hold the lock on its recording.

use ash::vk::{self, Handle};

use super::outcome::Outcome;
use super::path::{BufferCall, Down};
use crate::finding::Findings;
use crate::frame::marks_of;
use crate::frame::passes::Sketches;
use crate::layer::context::{Context, contain, unknown_handle};
use crate::layer::delivery::Verdict;
use crate::layer::device::{CommandBuffer, Device};
use crate::layer::recording_lock::RecordingGuard;
use crate::registry::{Command, EntryPoint, Field};
use crate::rules;
use crate::state::{Phase, Recording};

impl<D> BufferCall<D> {
    /// For hooks that have a path without the recording's lock.
    #[inline(always)]
    pub fn command_buffer<'a>(&self) -> Option<&'a CommandBuffer> {
        // SAFETY: the promise made to `new`.
        unsafe { CommandBuffer::of(self.handle) }
    }

    /// As `command_buffer`, but it may miss. It calls nothing, so a hook's fast path needs no frame.
    #[inline(always)]
    pub fn recent_command_buffer<'a>(&self) -> Option<&'a CommandBuffer> {
        // SAFETY: the promise made to `new`.
        unsafe { CommandBuffer::recent(self.handle) }
    }

    /// A `vkCmd*` command. It is checked for where it stands, and then by `check`. Unless a
    /// finding stops it, `update` records it and it goes down.
    #[inline]
    pub fn record<R: Outcome, M: Default>(
        self,
        check: impl FnOnce(&Device, &mut Recording, &mut Findings) -> M,
        update: impl FnOnce(&Device, &mut Recording, M),
    ) -> R
    where
        D: Down<R>,
    {
        let Some(buffer) = self.command_buffer() else { return self.on_unknown_buffer() };
        buffer.bound.note_command();
        self.record_in(buffer, check, update)
    }

    /// As `record`, for a command that changes nothing that draws are checked against.
    #[inline]
    pub fn record_quietly<R: Outcome, M: Default>(
        self,
        check: impl FnOnce(&Device, &mut Recording, &mut Findings) -> M,
        update: impl FnOnce(&Device, &mut Recording, M),
    ) -> R
    where
        D: Down<R>,
    {
        let Some(buffer) = self.command_buffer() else { return self.on_unknown_buffer() };
        self.record_in(buffer, check, update)
    }

    #[inline]
    fn record_in<R: Outcome, M: Default>(
        self,
        buffer: &CommandBuffer,
        check: impl FnOnce(&Device, &mut Recording, &mut Findings) -> M,
        update: impl FnOnce(&Device, &mut Recording, M),
    ) -> R
    where
        D: Down<R>,
    {
        let (entry, command, device) = (self.entry, self.command, &*buffer.device);
        let mut recording = buffer.recording.lock();
        let checked =
            check_recording(device, (entry, command), &mut recording, |recording, findings| {
                rules::command_recorded(command, recording, device, findings);
                (recording.phase == Phase::Recording).then(|| check(device, recording, findings))
            });
        let Some(model) = checked else {
            // The history takes a command in while it is checked.
            recording.history.lose_track();
            return R::STOPPED;
        };
        if let Some(model) = model {
            let updated = contain(|| {
                recording.note(command);
                update(device, &mut recording, model);
            });
            if let Err(text) = updated {
                report_recorded_panic(device, entry, &mut recording, text);
            }
        }
        drop(recording);
        self.pass_on(device)
    }

    /// A `vkCmd*` command that is checked only for where it stands.
    #[inline]
    pub fn placed<R: Outcome>(self, update: impl FnOnce(&Device, &mut Recording)) -> R
    where
        D: Down<R>,
    {
        self.record(|_, _, _| (), |device, recording, ()| update(device, recording))
    }

    /// Begins, ends or resets a command buffer. `update` runs if the driver succeeds.
    #[inline]
    pub fn manage<M: Default>(
        self,
        check: impl FnOnce(&Device, &mut Recording, &mut Findings) -> M,
        update: impl FnOnce(&CommandBuffer, &mut Recording, M),
    ) -> vk::Result
    where
        D: Down<vk::Result>,
    {
        let Some(buffer) = self.command_buffer() else { return self.on_unknown_buffer() };
        let (device, entry) = (&*buffer.device, self.entry);
        let checked = check_recording(
            device,
            (entry, self.command),
            &mut buffer.recording.lock(),
            |recording, findings| check(device, recording, findings),
        );
        let Some(model) = checked else { return vk::Result::STOPPED };
        let result = self.pass_on(device);
        if result.is_success() {
            device.context(entry).keep(|| update(buffer, &mut buffer.recording.lock(), model));
        }
        result
    }

    #[cold]
    #[inline(never)]
    fn on_unknown_buffer<R: Outcome>(self) -> R
    where
        D: Down<R>,
    {
        let Some(device) = self.device() else { return R::STOPPED };
        let findings = unknown_handle(self.entry, Field::commandBuffer, self.handle.as_raw());
        match device.context(self.entry).deliver(findings) {
            Verdict::Proceed => self.pass_on(device),
            Verdict::Stop => R::STOPPED,
        }
    }
}

/// `None` if a finding stops the call.
#[inline(always)]
fn check_recording<M: Default>(
    device: &Device,
    (entry, command): (EntryPoint, Command),
    recording: &mut RecordingGuard,
    check: impl FnOnce(&mut Recording, &mut Findings) -> M,
) -> Option<M> {
    let mut findings = Findings::new(command);
    let model = contain(|| check(recording, &mut findings)).unwrap_or_else(|text| {
        report_recorded_panic(device, entry, recording, text);
        M::default()
    });
    (findings.is_empty()
        || deliver_recorded(device, entry, recording, findings) == Verdict::Proceed)
        .then_some(model)
}

/// The recording may be half updated, so it is no longer trusted.
#[cold]
#[inline(never)]
fn report_recorded_panic(
    device: &Device,
    entry: EntryPoint,
    recording: &mut RecordingGuard,
    text: String,
) {
    recording.lose_track();
    RecordingGuard::unlocked(recording, || device.context(entry).report_panic(text));
}

#[cold]
#[inline(never)]
fn deliver_recorded(
    device: &Device,
    entry: EntryPoint,
    recording: &mut RecordingGuard,
    mut findings: Findings,
) -> Verdict {
    // A finding without its link is better than none.
    let _ = contain(|| {
        Sketches::link_to_current(recording, &mut findings);
        if let Some(steps) = &mut recording.steps {
            steps.mark(marks_of(&mut findings, &device.instance.delivery));
        }
    });
    let command_buffer = Some((recording.buffer.name(), recording.labels.to_vec()));
    // Callbacks may not call Vulkan, but one that does must not hang.
    RecordingGuard::unlocked(recording, || {
        Context { command_buffer, ..device.context(entry) }.deliver(findings)
    })
}
