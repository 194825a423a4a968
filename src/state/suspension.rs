//! What a recording shows of suspended passes to the command buffers around it.

use ash::vk::{self, RenderingFlags as Flags};
use smallvec::SmallVec;

use crate::model::switches::SampleLocations;
use crate::model::{RateAttachment, Rendering, RenderingAttachment, Slot};
use crate::registry::{Command, newer};

/// One attachment of an `Outline`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct OutlinedAttachment {
    pub slot: Slot,
    pub view: vk::ImageView,
    pub layout: vk::ImageLayout,
    pub resolve_mode: vk::ResolveModeFlags,
    pub resolve_view: vk::ImageView,
    pub resolve_layout: vk::ImageLayout,
    pub load_op: vk::AttachmentLoadOp,
    pub store_op: vk::AttachmentStoreOp,
    /// Zero in the components that the view lacks.
    pub clear_value: [u32; 4],
    pub flags: newer::RenderingAttachmentFlagsKHR,
}

/// A density map or shading rate attachment of an `Outline`. It is all zeros where there is none.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct OutlinedRate {
    pub view: vk::ImageView,
    pub layout: vk::ImageLayout,
    pub texel: vk::Extent2D,
}

impl OutlinedRate {
    fn of(attachment: &Option<RateAttachment>) -> Self {
        let outline = |it: &RateAttachment| Self {
            view: it.view.handle(),
            layout: it.layout,
            texel: it.texel,
        };
        attachment.as_ref().map(outline).unwrap_or_default()
    }
}

fn used_clear_value(attachment: &RenderingAttachment) -> [u32; 4] {
    let bits = attachment.view.get().map_or([0; 4], |view| view.format_facts.color_bits);
    let is_used = |at: usize| bits[at] != 0 || !attachment.slot.is_color();
    std::array::from_fn(|at| if is_used(at) { attachment.clear_value[at] } else { 0 })
}

/// What every part of a suspended pass must repeat. Unlike a `Rendering`, it holds no object.
#[derive(Clone, PartialEq)]
pub struct Outline {
    pub flags: Flags,
    pub area: Option<vk::Rect2D>,
    pub layer_count: u32,
    pub view_mask: u32,
    pub color_count: u32,
    pub density_map: OutlinedRate,
    pub shading_rate: OutlinedRate,
    /// See `Rendering::single_sampled_at`.
    pub single_sampled_at: Option<vk::SampleCountFlags>,
    /// Only those that have a view.
    pub attachments: SmallVec<[OutlinedAttachment; 10]>,
}

impl Outline {
    pub fn of(rendering: &Rendering) -> Self {
        let free = Flags::SUSPENDING
            | Flags::RESUMING
            | Flags::CONTENTS_SECONDARY_COMMAND_BUFFERS
            | Flags::CONTENTS_INLINE_EXT;
        let used = rendering.attachments.iter().filter(|it| !it.view.is_null());
        let attachments = used.map(|it| OutlinedAttachment {
            slot: it.slot,
            view: it.view.handle(),
            layout: it.layout,
            resolve_mode: it.resolve_mode,
            resolve_view: it.resolve_view.handle(),
            resolve_layout: it.resolve_layout,
            load_op: it.load_op,
            store_op: it.store_op,
            clear_value: used_clear_value(it),
            flags: it.flags,
        });
        Self {
            flags: rendering.flags & !free,
            area: rendering.regions.effective_render_area(),
            layer_count: if rendering.view_mask == 0 { rendering.layer_count } else { 0 },
            view_mask: rendering.view_mask,
            color_count: rendering.color_count,
            density_map: OutlinedRate::of(&rendering.density_map),
            shading_rate: OutlinedRate::of(&rendering.shading_rate),
            single_sampled_at: rendering.single_sampled_at(),
            attachments: attachments.collect(),
        }
    }
}

/// One end of a pass that runs over the edge of a command buffer.
#[derive(Clone)]
pub struct Part {
    pub outline: Outline,
    /// Those of the pipelines that were bound in it.
    pub sample_locations: Option<SampleLocations>,
}

/// The first commands of each kind that may not come between the parts of a pass.
#[derive(Clone, Copy, Default)]
pub struct Intruders {
    pub action: Option<Command>,
    pub pass: Option<Command>,
}

impl Intruders {
    pub fn add(&mut self, later: Self) {
        self.action = self.action.or(later.action);
        self.pass = self.pass.or(later.pass);
    }
}

#[derive(Default)]
struct Parts {
    resumed: Option<Part>,
    suspended: Option<Part>,
}

#[derive(Default)]
pub struct Suspension {
    /// They are large, and few command buffers have any. The box outlasts a reset.
    parts: Option<Box<Parts>>,
    /// A command could not be read, so nothing here can be trusted.
    pub is_unknown: bool,
    /// What comes before `resumed`, or all that there is without it.
    pub lead: Intruders,
    /// It resumes a pass that it has not suspended a second time, where nothing can be suspended.
    pub has_stray_resume: bool,
    /// The latest pass is still the one in `resumed`.
    pub is_still_resumed: bool,
    /// Within it, the parts of one pass bind pipelines with different sample locations.
    pub mixes_sample_locations: bool,
    /// Of the current pass: those of its earlier parts, and those of this one.
    earlier_locations: Option<SampleLocations>,
    own_locations: Option<SampleLocations>,
}

impl Suspension {
    /// A pass that it resumes without having suspended it.
    #[inline]
    pub fn resumed(&self) -> Option<&Part> {
        self.parts.as_ref()?.resumed.as_ref()
    }

    /// A pass that it leaves suspended.
    #[inline]
    pub fn suspended(&self) -> Option<&Part> {
        self.parts.as_ref()?.suspended.as_ref()
    }

    pub fn reset(&mut self) {
        *self = Self { parts: self.parts.take(), ..Self::default() };
        self.parts.iter_mut().for_each(|it| (it.resumed, it.suspended) = (None, None));
    }

    fn parts(&mut self) -> &mut Parts {
        self.parts.get_or_insert_default()
    }

    #[inline]
    pub fn note_action(&mut self, command: Command) {
        self.note(Intruders { action: Some(command), pass: None });
    }

    #[inline]
    fn note(&mut self, intruders: Intruders) {
        if self.resumed().is_none() {
            self.lead.add(intruders);
        }
    }

    /// A pass that was left suspended has been reported by now, and is dropped.
    #[inline]
    pub fn begin_object(&mut self, command: Command) {
        self.note(Intruders { action: None, pass: Some(command) });
        self.parts.iter_mut().for_each(|it| it.suspended = None);
        self.is_still_resumed = false;
        (self.earlier_locations, self.own_locations) = (None, None);
    }

    #[inline]
    pub fn begin_dynamic(&mut self, rendering: &Rendering) {
        match rendering.flags.contains(Flags::RESUMING) {
            true => {
                self.resume(|| Part { outline: Outline::of(rendering), sample_locations: None })
            }
            false => self.begin_object(Command::vkCmdBeginRendering),
        }
    }

    fn resume(&mut self, part: impl FnOnce() -> Part) {
        let suspended = self.parts().suspended.take();
        self.earlier_locations = suspended.as_ref().and_then(|it| it.sample_locations);
        self.own_locations = None;
        if suspended.is_none() {
            self.is_still_resumed = self.resumed().is_none();
            self.has_stray_resume |= self.resumed().is_some();
            self.parts().resumed.get_or_insert_with(part);
        }
    }

    pub fn suspend(&mut self, rendering: &Rendering) {
        let sample_locations = self.earlier_locations.or(self.own_locations);
        self.parts().suspended = Some(Part { outline: Outline::of(rendering), sample_locations });
    }

    /// A pipeline with these sample locations is bound inside a dynamic pass.
    pub fn bind(&mut self, locations: SampleLocations) {
        self.mixes_sample_locations |= self.earlier_locations.is_some_and(|it| it != locations);
        self.own_locations.get_or_insert(locations);
        if self.is_still_resumed
            && let Some(resumed) = &mut self.parts().resumed
        {
            resumed.sample_locations.get_or_insert(locations);
        }
    }

    /// Takes over what a secondary does. Its findings have been reported by now.
    pub fn append(&mut self, next: &Self) {
        self.is_unknown |= next.is_unknown;
        self.has_stray_resume |= next.has_stray_resume;
        if self.suspended().is_none() {
            self.note(next.lead);
        }
        if let Some(part) = next.resumed() {
            self.resume(|| part.clone());
        }
        if next.resumed().is_some() || next.suspended().is_some() {
            self.is_still_resumed &= next.is_still_resumed;
            self.parts().suspended = next.suspended_after(self.earlier_locations);
        }
    }

    /// The pass that it leaves suspended, if the one that it resumes had these sample locations.
    pub fn suspended_after(&self, earlier: Option<SampleLocations>) -> Option<Part> {
        let mut part = self.suspended()?.clone();
        part.sample_locations = earlier.filter(|_| self.is_still_resumed).or(part.sample_locations);
        Some(part)
    }
}
