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
    pub fn all(&mut self) -> impl Iterator<Item = &mut RenderingAttachment> {
        self.colors.iter_mut().chain(&mut self.depth).chain(&mut self.stencil)
    }

    /// Drops all but color 1, depth or stencil, and gives that.
    pub fn only(&mut self, aspect: Aspect) -> &mut RenderingAttachment {
        self.depth.take_if(|_| aspect != Aspect::DEPTH);
        self.stencil.take_if(|_| aspect != Aspect::STENCIL);
        match aspect {
            Aspect::COLOR => self.colors[0] = Default::default(),
            _ => self.colors.clear(),
        }
        self.all().last().unwrap()
    }

    pub fn with_flags(mut self, flags: vk::RenderingFlags) -> Self {
        self.info.flags |= flags;
        self
    }

    pub fn add_density_map(&mut self, view: vk::ImageView, layout: Layout) {
        chain(
            &mut self.info.p_next,
            vk::RenderingFragmentDensityMapAttachmentInfoEXT::default()
                .image_view(view)
                .image_layout(layout),
        );
    }

    pub fn add_shading_rate(&mut self, view: vk::ImageView, layout: Layout, texel: vk::Extent2D) {
        let info = vk::RenderingFragmentShadingRateAttachmentInfoKHR::default()
            .image_view(view)
            .image_layout(layout);
        chain(&mut self.info.p_next, info.shading_rate_attachment_texel_size(texel));
    }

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

    /// `rendering` at four samples, with everything resolved to targets that `adjust` has changed.
    pub fn resolving(&self, adjust: impl Fn(Target) -> Target) -> Rendering {
        let mut rendering = self.rendering_of(|target| target.samples(Samples::TYPE_4));
        let mut targets = self.rendering_of(adjust);
        for (it, target) in rendering.all().zip(targets.all()) {
            let is_color = it.image_layout == Layout::COLOR_ATTACHMENT_OPTIMAL;
            it.resolve_mode = if is_color { vk::ResolveModeFlags::AVERAGE } else { SAMPLE_ZERO };
            (it.resolve_image_view, it.resolve_image_layout) =
                (target.image_view, target.image_layout);
        }
        rendering
    }

    /// Begins `rendering` in a new command buffer.
    pub fn begin_rendering(&self, rendering: &Rendering) -> Commands<'_> {
        let commands = self.primary();
        commands.begin_rendering(rendering);
        commands
    }
}
