//! An attachment of either kind of pass, as far as its sample count and format go.

use std::fmt;

use crate::finding::Draft;
use crate::registry::Field;
use crate::rules::prelude::*;

pub const ONE_SAMPLE: vk::SampleCountFlags = vk::SampleCountFlags::TYPE_1;

#[derive(Clone, Copy)]
pub enum Target<'a> {
    /// In the create info of a pass object.
    Described(&'a Attachment),
    /// The `imageView` of a dynamic pass's attachment.
    View(Slot, &'a Shared<ImageView>),
    /// Its `resolveImageView`.
    ResolveView(Slot, &'a Shared<ImageView>),
}

impl<'a> Target<'a> {
    /// The attachments that a subpass has in `role`.
    #[inline]
    pub fn all_in(
        pass: &'a RenderPass,
        subpass: &'a Subpass,
        role: Role,
    ) -> impl Iterator<Item = Self> + Clone {
        pass.described(subpass.of(role)).map(|(_, attachment)| Self::Described(attachment))
    }

    #[inline]
    pub fn view_of(attachment: &'a RenderingAttachment) -> Option<Self> {
        Some(Self::View(attachment.slot, attachment.view.get()?))
    }

    #[inline]
    pub fn resolve_view_of(attachment: &'a RenderingAttachment) -> Option<Self> {
        Some(Self::ResolveView(attachment.slot, attachment.resolve_view.get()?))
    }

    #[inline]
    pub fn samples(self) -> vk::SampleCountFlags {
        match self {
            Self::Described(attachment) => attachment.samples,
            Self::View(_, view) | Self::ResolveView(_, view) => view.samples,
        }
    }

    #[inline]
    pub fn format(self) -> vk::Format {
        match self {
            Self::Described(attachment) => attachment.format,
            Self::View(_, view) | Self::ResolveView(_, view) => view.format,
        }
    }

    /// "attachment 2 has 4 samples".
    pub fn with_count(self) -> String {
        format!("{self} has {}", samples_in_words(self.samples()))
    }
}

impl fmt::Display for Target<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Described(attachment) => write!(formatter, "attachment {}", attachment.index),
            Self::View(slot, _) => slot.fmt(formatter),
            Self::ResolveView(slot, _) => write!(formatter, "the resolve view of {slot}"),
        }
    }
}

/// "1 sample", or "4 samples".
pub fn samples_in_words(samples: vk::SampleCountFlags) -> String {
    counted(samples.as_raw(), "sample", "samples")
}

/// A dynamic pass's views that are known. One that serves for depth and stencil comes once.
#[inline]
pub fn distinct_views(rendering: &Rendering) -> impl Iterator<Item = (Slot, &Shared<ImageView>)> {
    let depth = rendering.used(Slot::Depth).map(|it| it.view.handle());
    let views = rendering.attachments.iter().filter_map(|it| Some((it.slot, it.view.get()?)));
    views.filter(move |(slot, view)| *slot != Slot::Stencil || Some(view.handle) != depth)
}

/// Adds to a finding the field that a target's sample count or format comes from.
pub trait Cite {
    fn samples_of(&mut self, target: Target) -> &mut Self;
    fn format_of(&mut self, target: Target) -> &mut Self;
}

impl Cite for Draft {
    #[cold]
    #[inline(never)]
    fn samples_of(&mut self, target: Target) -> &mut Self {
        cite(self, target, Field::samples, target.samples())
    }

    #[cold]
    #[inline(never)]
    fn format_of(&mut self, target: Target) -> &mut Self {
        cite(self, target, Field::format, target.format())
    }
}

fn cite<'a>(
    finding: &'a mut Draft,
    target: Target,
    member: Field,
    value: impl Show,
) -> &'a mut Draft {
    let (at, view) = match target {
        Target::Described(it) => return finding.field(it.path().member(member), value),
        Target::View(slot, view) => (path!(slot.path(), imageView), view),
        Target::ResolveView(slot, view) => (path!(slot.path(), resolveImageView), view),
    };
    finding.field(at, view).note(format!("{view} has {}", value.show()))
}
