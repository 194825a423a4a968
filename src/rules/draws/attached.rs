//! What a draw renders to, in either kind of pass. In a custom resolve, that is the resolve views.

use super::Draw;
use crate::rules::prelude::*;

/// An attachment that is in use.
#[derive(Clone, Copy)]
pub struct Attached<'a> {
    pub slot: Slot,
    pub format: vk::Format,
    pub samples: Option<vk::SampleCountFlags>,
    /// A secondary may not know it.
    pub view: Option<&'a Shared<ImageView>>,
}

impl Attached<'_> {
    /// Adds the view to a finding, where it is known.
    #[cold]
    #[inline(never)]
    pub fn name_in(self, finding: &mut crate::finding::Draft) {
        if let Some(view) = self.view {
            finding.note(format!("{} is {view}", self.slot)).object(view);
        }
    }
}

impl<'a> Draw<'a> {
    /// `None` for an empty slot, and where it is not known.
    #[inline]
    pub(super) fn attached(&self, slot: Slot) -> Option<Attached<'a>> {
        if let Some((pass, subpass)) = self.pass.subpass() {
            let reference = subpass.in_slot(slot)?;
            let it = pass.attachment(reference.attachment)?;
            let view = self.pass.views().get(it.index as usize).and_then(Lookup::get);
            let has_aspect = slot.is_color() || it.format_facts().aspects().contains(slot.aspect());
            return has_aspect.then_some(Attached {
                slot,
                format: it.format,
                samples: Some(it.samples),
                view,
            });
        }
        let targets = self.pass.targets()?;
        if self.recording.pass.is_custom_resolve {
            let Targets::Begun(rendering) = targets else { return None };
            let view = rendering.given(slot)?.resolve_view.get()?;
            let (format, samples) = (view.format, Some(view.samples));
            return Some(Attached { slot, format, samples, view: Some(view) });
        }
        let format = targets.format(slot).filter(|it| *it != vk::Format::UNDEFINED)?;
        Some(Attached { slot, format, samples: targets.samples(slot), view: targets.view(slot) })
    }

    #[inline]
    pub(super) fn all_attached(self) -> impl Iterator<Item = Attached<'a>> {
        self.pass.slots().filter_map(move |slot| self.attached(slot))
    }
}
