//! A pass object with a framebuffer that suits it.

use super::*;

pub type Promise = vk::FramebufferAttachmentImageInfo<'static>;

/// Change any part, and then have `Gpu::build` create it.
#[derive(Clone)]
pub struct Scene {
    pub pass: Pass,
    /// One for each attachment.
    pub targets: Vec<Target>,
    /// `build` fills in the pass and the attachments.
    pub framebuffer: vk::FramebufferCreateInfo<'static>,
    /// What an imageless framebuffer says of its attachments.
    pub promises: Vec<Promise>,
}

impl Scene {
    pub fn of(pass: Pass) -> Self {
        let views = pass.subpasses.iter().fold(0, |all, subpass| all | subpass.view_mask);
        let target = |it: &Attachment| {
            let target = Target::new(it.format).samples(it.samples);
            if views == 0 { target } else { target.layers(views.ilog2() + 1) }
        };
        let size = vk::FramebufferCreateInfo::default().width(EXTENT.width).height(EXTENT.height);
        Self {
            targets: pass.attachments.iter().map(target).collect(),
            pass,
            framebuffer: size.layers(1),
            promises: Vec::new(),
        }
    }

    /// Promises the targets as they are now, and gives each the list of formats that this needs.
    pub fn imageless(mut self) -> Self {
        self.framebuffer.flags |= vk::FramebufferCreateFlags::IMAGELESS;
        for Target { image, view, .. } in &mut self.targets {
            let (formats, range) = (leak_slice([view.format]), view.subresource_range);
            chain(
                &mut image.p_next,
                vk::ImageFormatListCreateInfo::default().view_formats(formats),
            );
            let promise = Promise::default()
                .flags(image.flags)
                .usage(image.usage)
                .width(image.extent.width >> range.base_mip_level)
                .height(image.extent.height >> range.base_mip_level)
                .layer_count(range.layer_count)
                .view_formats(formats);
            self.promises.push(promise);
        }
        self
    }

    /// The framebuffer's create info, and a begin that lacks only the framebuffer.
    pub fn infos(
        &self,
        pass: vk::RenderPass,
        images: &[Image],
    ) -> (vk::FramebufferCreateInfo<'static>, vk::RenderPassBeginInfo<'static>) {
        let views = leak_slice(images.iter().map(|image| image.view));
        let mut info = self.framebuffer.render_pass(pass).attachments(views);
        let mut begin = vk::RenderPassBeginInfo::default()
            .render_pass(pass)
            .render_area(area(0, 0, info.width, info.height))
            .clear_values(leak_slice(self.pass.attachments.iter().map(|_| Default::default())));
        if info.flags.contains(vk::FramebufferCreateFlags::IMAGELESS) {
            info.p_attachments = std::ptr::null();
            let promises = vk::FramebufferAttachmentsCreateInfo::default()
                .attachment_image_infos(leak_slice(self.promises.clone()));
            chain(&mut info.p_next, promises);
            chain(
                &mut begin.p_next,
                vk::RenderPassAttachmentBeginInfo::default().attachments(views),
            );
        }
        (info, begin)
    }
}

pub struct Built {
    pub pass: vk::RenderPass,
    pub framebuffer: vk::Framebuffer,
    pub images: Vec<Image>,
    /// Over the whole framebuffer, with a clear value for each attachment.
    pub begin: vk::RenderPassBeginInfo<'static>,
}

impl Gpu {
    pub fn build(&self, scene: &Scene) -> Built {
        let images = scene.targets.iter().map(|target| self.create_target(target)).collect();
        self.build_on(scene, images)
    }

    /// As `build`, with these images in place of the scene's targets.
    pub fn build_on(&self, scene: &Scene, images: Vec<Image>) -> Built {
        let pass = self.create_pass(&scene.pass);
        let (info, begin) = scene.infos(pass, &images);
        let framebuffer = self.create_framebuffer(&info);
        Built { pass, framebuffer, images, begin: begin.framebuffer(framebuffer) }
    }

    pub fn create_framebuffer(&self, info: &vk::FramebufferCreateInfo) -> vk::Framebuffer {
        unsafe { self.device.create_framebuffer(info, None) }.unwrap()
    }

    /// Builds `scene`, and begins its pass in a new command buffer.
    pub fn begin(&self, scene: &Scene) -> Commands<'_> {
        let commands = self.primary();
        commands.begin_pass(&self.build(scene).begin);
        commands
    }
}
