//! The views that the current subpass renders to, and where the accesses of shaders meet them.

use vk::AttachmentLoadOp as Load;

use crate::finding::Draft;
use crate::rules::prelude::*;
use crate::state::touches::Touch;

#[derive(Clone, Copy)]
pub struct AttachedView<'a> {
    pub slot: Slot,
    pub view: &'a Shared<ImageView>,
    /// The load operation of this subpass, if that writes.
    pub overwritten_by: Option<Load>,
    /// The begin of a dynamic pass has turned a feedback loop on for it.
    pub has_loop: bool,
}

/// Whether a shader that accesses `seen` is sure to meet `attached`. Of a view with other levels or
/// layers besides, it need not touch the attached ones.
#[inline]
pub fn lies_within(seen: &ImageView, attached: &ImageView) -> bool {
    let is_volume = |it: &ImageView| it.view_type == vk::ImageViewType::TYPE_3D;
    seen.image.serial == attached.image.serial
        && seen.mips() == attached.mips()
        && seen.base_layer >= attached.base_layer
        && seen.layers().end <= attached.layers().end
        && is_volume(seen) == is_volume(attached)
}

impl<'a> AttachedView<'a> {
    /// `None` for a slot that is unused, and where its view is not known.
    #[inline]
    pub fn in_slot(pass: CurrentPass<'a>, slot: Slot) -> Option<Self> {
        let (view, layout, load, has_loop) = match pass {
            CurrentPass::Dynamic(rendering) => {
                let it = rendering.given(slot)?;
                (it.view.get()?, it.layout, Some(it.load_op), it.feedback_loop)
            }
            _ => {
                let (object, subpass) = pass.subpass()?;
                let reference = subpass.in_slot(slot)?;
                let view = pass.views().get(reference.attachment.0 as usize)?.get()?;
                let attachment = object.attachment(reference.attachment)?;
                let (layout, load) = match slot {
                    Slot::Stencil => (reference.layout_of_stencil(), attachment.stencil_load_op),
                    _ => (reference.layout, attachment.load_op),
                };
                // The pass that a secondary runs in may have other operations than the inherited one.
                let is_loaded =
                    attachment.first_use() == Some(subpass.index) && !pass.is_inherited_object();
                (view, layout, is_loaded.then_some(load), false)
            }
        };
        let writes = |it: &Load| {
            matches!(*it, Load::CLEAR | Load::DONT_CARE)
                && !layout::is_read_only(layout, slot.aspect())
        };
        Some(Self { slot, view, overwritten_by: load.filter(writes), has_loop })
    }

    /// The one that an access to `seen` is sure to meet.
    #[inline]
    pub fn seen_through(pass: CurrentPass<'a>, seen: &ImageView) -> Option<Self> {
        let slots = pass.slots().filter(|it| seen.aspects.contains(it.aspect()));
        slots.filter_map(|it| Self::in_slot(pass, it)).find(|it| lies_within(seen, it.view))
    }
}

/// A shader's access to a view, in the pass that it happens in.
#[derive(Clone, Copy)]
pub struct Meeting<'a> {
    pub pass: CurrentPass<'a>,
    pub mapping: &'a Mapping,
    pub view: &'a Shared<ImageView>,
    pub touch: &'a Touch,
    /// If the access is a secondary's, which is checked where it is executed.
    pub execution: Option<Execution<'a>>,
}

impl Meeting<'_> {
    /// The message starts with the shader's variable.
    #[cold]
    #[inline(never)]
    pub fn report<'o>(
        &self,
        what: String,
        device: &DeviceState,
        out: &'o mut Out,
    ) -> &'o mut Draft {
        let Touch { command, variable, .. } = *self.touch;
        let finding = out.report_for(command, format!("{} {what}", variable.phrase(device)));
        if let Some(Execution { index, secondary, .. }) = self.execution {
            finding
                .field(path!(pCommandBuffers[index]), &secondary.buffer)
                .note(format!("the {command} was recorded in that secondary"));
        }
        finding.note(format!("its descriptor has {}", self.view)).object(self.view)
    }
}

impl AttachedView<'_> {
    #[cold]
    #[inline(never)]
    pub fn explain<'d>(&self, finding: &'d mut Draft) -> &'d mut Draft {
        finding.note(format!("{} is {}", self.slot, self.view)).object(self.view)
    }
}
