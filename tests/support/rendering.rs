//! A dynamic pass.

use super::*;

pub type RenderingAttachment = vk::RenderingAttachmentInfo<'static>;

#[derive(Clone)]
pub struct Rendering {
    /// Its attachments are filled in from the other members.
    pub info: vk::RenderingInfo<'static>,
    pub colors: Vec<RenderingAttachment>,
    pub depth: Option<RenderingAttachment>,
    pub stencil: Option<RenderingAttachment>,
}

impl Default for Rendering {
    /// One layer of the usual area, with no attachment.
    fn default() -> Self {
        let info = vk::RenderingInfo::default().render_area(AREA).layer_count(1);
        Self { info, colors: Vec::new(), depth: None, stencil: None }
    }
}

impl Rendering {
    pub fn whole(&self) -> vk::RenderingInfo<'static> {
        vk::RenderingInfo {
            p_depth_attachment: leak_all(self.depth),
            p_stencil_attachment: leak_all(self.stencil),
            ..self.info.color_attachments(leak_slice(self.colors.clone()))
        }
    }
}

impl Image {
    /// In the attachment layout for its aspects, neither loaded nor cleared.
    pub fn attachment(&self) -> RenderingAttachment {
        let layout = match self.view_info.subresource_range.aspect_mask {
            Aspect::COLOR => Layout::COLOR_ATTACHMENT_OPTIMAL,
            _ => Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
        };
        RenderingAttachment::default()
            .image_view(self.view)
            .image_layout(layout)
            .load_op(LoadOp::DONT_CARE)
            .store_op(StoreOp::STORE)
    }
}

impl Gpu {
    pub fn attachment(&self, target: Target) -> RenderingAttachment {
        self.create_target(&target).attachment()
    }

    /// The attachments of `Pass::forward`: two colors, and one view for depth and stencil.
    pub fn rendering(&self) -> Rendering {
        self.rendering_of(|target| target)
    }

    /// As `rendering`, with each target changed by `adjust`.
    pub fn rendering_of(&self, adjust: impl Fn(Target) -> Target) -> Rendering {
        let [first, second, depth] =
            [COLOR, HDR, DEPTH_STENCIL].map(|format| self.attachment(adjust(Target::new(format))));
        let (depth, stencil) = (Some(depth), Some(depth));
        Rendering { colors: vec![first, second], depth, stencil, ..Rendering::default() }
    }

    /// Begins `rendering` in a new command buffer.
    pub fn begin_rendering(&self, rendering: &Rendering) -> Commands<'_> {
        let commands = self.primary();
        commands.begin_rendering(rendering);
        commands
    }
}
