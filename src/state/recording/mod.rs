//! One command buffer's recording. Each subject has its own part, and this keeps them in step.

mod caches;
mod density_offsets;
mod latest_pass;
mod pass_state;
mod sites;
pub mod steps;

use ash::vk;
pub use caches::Caches;
pub use latest_pass::{LatestPass, Progress};
pub use pass_state::{PassState, Position};
use sites::Sites;
use steps::{Noted, Steps};

use super::activity::Activity;
use super::clears::DeferredClears;
use super::draw::DrawState;
use super::executed::Executed;
use super::fits::Fitting;
use super::suspension::Suspension;
use super::uses::Uses;
use super::{CurrentPass, Labels};
use crate::history::{Drawn, History, Unseen};
use crate::model::pipeline::Pipeline;
use crate::model::{Barrier, CommandBuffer, RecordingBegin, Shared, StackId, Wants};
use crate::registry::{Command, newer};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Initial,
    Recording,
    Executable,
}

pub struct Recording {
    pub buffer: Shared<CommandBuffer>,
    pub phase: Phase,
    pub usage: vk::CommandBufferUsageFlags,
    /// The device mask that it was begun with.
    pub device_mask: u32,
    pub pass: PassState,
    /// Where a command's barriers are decoded to.
    pub barriers: Vec<Barrier>,
    /// The passes begun since the counts were last handed to the report.
    pub uncounted_begins: u64,
    pub caches: Caches,
    pub labels: Labels,
    pub activity: Activity,
    pub draw: DrawState,
    pub clears: DeferredClears,
    pub history: History,
    pub sites: Sites,
    /// Grows with each reset, so that work which was put aside can tell that it is still this.
    pub generation: u64,
    /// Of a secondary that does not know its framebuffer: its image barriers inside the pass.
    pub deferred_barriers: Vec<(Command, Barrier)>,
    pub executed: Executed,
    pub uses: Uses,
    pub suspension: Suspension,
    /// Only while advice is wanted.
    pub latest_pass: Option<Box<LatestPass>>,
    /// Only for the page, which wants advice too.
    pub steps: Option<Box<Steps>>,
}

impl Recording {
    pub fn new(buffer: Shared<CommandBuffer>, wants: Wants, stack: fn() -> StackId) -> Self {
        Self {
            sites: Sites::new(buffer.handle, stack),
            buffer,
            phase: Phase::Initial,
            usage: vk::CommandBufferUsageFlags::empty(),
            device_mask: 0,
            pass: PassState::default(),
            barriers: Vec::new(),
            uncounted_begins: 0,
            caches: Caches::default(),
            labels: Labels::default(),
            activity: Activity::default(),
            draw: DrawState::default(),
            clears: DeferredClears::default(),
            history: History::new(wants),
            generation: 0,
            deferred_barriers: Vec::new(),
            executed: Executed::default(),
            uses: Uses::default(),
            suspension: Suspension::default(),
            latest_pass: wants.advice.then(Box::default),
            steps: None,
        }
    }

    pub fn keep_steps(&mut self) {
        self.history.keep_journal();
        self.steps.get_or_insert_default();
    }

    /// `None` unless a draw is in a pass object, and its pipeline and framebuffer say all.
    #[inline]
    pub fn fitting(&self, pipeline: &Shared<Pipeline>) -> Option<Fitting> {
        let Some(CurrentPass::Object { begin, subpass, .. }) = self.pass.current() else {
            return None;
        };
        let (pass, framebuffer) = (begin.pass.get()?, begin.framebuffer.get()?);
        let is_static = pipeline.dynamic.is_empty() && self.draw.switches.is_none();
        (is_static && !framebuffer.is_imageless() && !self.pass.is_custom_resolve).then_some(
            Fitting {
                pipeline: pipeline.serial,
                pass: pass.serial,
                framebuffer: framebuffer.serial,
                subpass,
            },
        )
    }

    /// It is complete, and may be in only one place at a time.
    #[inline]
    pub fn is_exclusive(&self) -> bool {
        self.phase == Phase::Executable
            && !self.usage.contains(vk::CommandBufferUsageFlags::SIMULTANEOUS_USE)
    }

    /// Forgets what was recorded, and keeps the memory that held it.
    pub fn reset(&mut self) {
        self.phase = Phase::Initial;
        self.pass.reset();
        self.labels.clear();
        self.activity.reset();
        self.draw.reset();
        self.clears = DeferredClears::default();
        self.caches.fits.trim();
        self.history.clear();
        self.steps.iter_mut().for_each(|it| it.clear());
        self.sites.clear();
        self.generation += 1;
        self.deferred_barriers.clear();
        self.executed.clear();
        self.buffer.forget_last_use();
        self.uses.clear();
        self.suspension.reset();
        self.forget_latest_pass();
    }

    fn forget_latest_pass(&mut self) {
        if let Some(latest) = &mut self.latest_pass {
            **latest = LatestPass::default();
        }
    }

    pub fn begin(&mut self, begin: RecordingBegin) {
        self.reset();
        self.phase = Phase::Recording;
        self.usage = begin.usage;
        self.device_mask = begin.device_mask;
        let Some(inheritance) = begin.inheritance else {
            self.pass.inheritance = None;
            if begin.continues_pass {
                self.lose_track();
            }
            return;
        };
        let per_tile = newer::TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM;
        self.activity.is_per_tile =
            inheritance.tile_shading.is_some_and(|it| it.flags.contains(per_tile));
        self.pass.inherit(inheritance);
    }

    /// Begins a recording whose begin info could not be had.
    pub fn begin_unknown(&mut self, device_mask: u32) {
        let usage = vk::CommandBufferUsageFlags::empty();
        self.begin(RecordingBegin { usage, device_mask, continues_pass: true, inheritance: None });
    }

    pub fn end(&mut self) {
        self.phase = Phase::Executable;
    }

    /// A command was recorded that could not be read, and that may have done anything.
    #[cold]
    #[inline(never)]
    pub fn lose_track(&mut self) {
        self.pass.position = Position::Unknown;
        self.history.lose_track();
        self.suspension.is_unknown = true;
        self.forget_latest_pass();
    }

    /// A command may have read and written targets in ways that are not followed.
    #[cold]
    #[inline(never)]
    pub fn forget_accesses(&mut self) {
        self.history.add_unseen(Unseen::COMMAND);
        if let Some(attachments) = self.pass.attachments() {
            let site = || self.sites.next(Command::vkCmdExecuteGeneratedCommandsEXT);
            self.history.draw(Drawn::UNKNOWN, attachments, site);
        }
    }

    /// Every recorded command comes through here first, except on the fast paths of draws and binds.
    #[inline(always)]
    pub fn note(&mut self, command: Command) {
        if self.pass.position == Position::Outside && command.facts().acts && !command.begins_pass()
        {
            self.suspension.note_action(command);
        }
        if let Some(latest) = &mut self.latest_pass {
            latest.note(command);
            self.note_step(command);
        }
    }

    #[inline(never)]
    fn note_step(&mut self, command: Command) {
        let is_in_pass = !self.pass.is_outside();
        if let Some(steps) = &mut self.steps {
            let (journal_length, barriers) = (self.history.journal().len(), &self.barriers);
            let noted = Noted { command, is_in_pass, journal_length, barriers };
            steps.note(noted, || self.labels.innermost().map(String::from));
        }
    }

    /// Makes the incoming pass object current.
    #[inline]
    pub fn begin_pass(&mut self, command: Command) {
        self.pass.begin_object();
        let begin = &*self.pass.latest.object;
        self.uncounted_begins += 1;
        self.suspension.begin_object(command);
        self.draw.begin_subpass_of(self.pass.has_views());
        if let (Some(pass), Some(framebuffer)) = (begin.pass.get(), begin.framebuffer.get()) {
            self.uses.add(pass, framebuffer);
        }
    }

    /// Makes the incoming dynamic pass current.
    #[inline]
    pub fn begin_rendering(&mut self) {
        self.pass.begin_dynamic();
        self.uncounted_begins += 1;
        self.suspension.begin_dynamic(&self.pass.latest.dynamic);
        self.draw.begin_subpass();
    }

    /// A step past the last subpass stays in it, so that the end is not a second finding.
    #[inline(always)]
    pub fn next_subpass(&mut self, contents: vk::SubpassContents) {
        if let Position::InObject { subpass, .. } = self.pass.position {
            let count =
                self.pass.latest.object.pass.get().map_or(u32::MAX, |pass| pass.subpass_count);
            let subpass = subpass.saturating_add(1).min(count.saturating_sub(1));
            self.pass.position = Position::InObject { subpass, contents };
            self.activity.next_subpass();
            self.draw.begin_subpass_of(self.pass.has_views());
        }
    }

    /// Ends the pass that was begun in this command buffer, of whichever kind it is.
    #[inline(always)]
    pub fn end_pass(&mut self) {
        let suspends = || self.pass.latest.dynamic.flags.contains(vk::RenderingFlags::SUSPENDING);
        self.pass.position = match self.pass.position {
            Position::InDynamic if suspends() => {
                self.suspension.suspend(&self.pass.latest.dynamic);
                Position::Suspended
            }
            Position::InDynamic | Position::InObject { .. } | Position::Unknown => {
                Position::Outside
            }
            _ => return,
        };
        self.activity.end_pass(self.pass.position == Position::Suspended);
        if let Some(latest) = &mut self.latest_pass {
            latest.end();
        }
    }

    /// Takes over what `secondary` does.
    pub fn execute(&mut self, secondary: &Self) {
        let is_in_pass = !self.pass.is_outside();
        if let Some((steps, theirs)) = self.steps.as_mut().zip(secondary.steps.as_ref()) {
            steps.append(theirs, is_in_pass, self.labels.innermost().as_deref());
        }
        self.pass.density_offsets.clear();
        self.executed.add(&secondary.buffer, secondary.is_exclusive(), &secondary.executed);
        self.draw.take_over(&secondary.draw);
        self.clears.take_over(&secondary.clears);
        self.deferred_barriers.extend(
            secondary
                .deferred_barriers
                .iter()
                .filter(|_| self.pass.position == Position::InInherited)
                .cloned(),
        );
        if self.pass.is_outside() {
            self.suspension.append(&secondary.suspension);
            let is_suspended = self.suspension.suspended().is_some();
            self.pass.position = if is_suspended { Position::Suspended } else { Position::Outside };
        }
    }
}
