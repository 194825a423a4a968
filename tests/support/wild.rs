//! The life of a pass, with members that some bytes overwrite. Pointers and their counts are left
//! alone, since no layer can tell what is behind a wild one. The fuzzer runs this too.

use std::ffi::c_void;

use super::*;

pub fn for_wild_values(setup: &mut Setup) {
    use Feature::*;
    for_rates(setup);
    for_any_command(setup);
    let features = [
        multisampledRenderToSingleSampled,
        multiviewPerViewRenderAreas,
        fragmentDensityMapOffset,
        maintenance5,
        nestedCommandBuffer,
    ];
    features.into_iter().for_each(|it| _ = setup.enable(it));
    setup.extension(Extension::VK_KHR_dynamic_rendering_local_read);
    setup
        .extension(Extension::VK_ARM_render_pass_striped)
        .extension(Extension::VK_QCOM_render_pass_transform);
}

struct Bytes<'a>(std::slice::Iter<'a, u8>);

impl Bytes<'_> {
    fn byte(&mut self) -> u8 {
        self.0.next().copied().unwrap_or(0)
    }

    fn word(&mut self) -> u32 {
        const EDGES: [u32; 8] = [
            0,
            u32::MAX,
            u32::MAX - 1,
            1 << 31,
            (1 << 31) - 1,
            1_000_241_000,
            1_000_314_001,
            1_000_164_003,
        ];
        match self.byte() {
            byte @ 0..128 => u32::from(byte) % 10,
            byte @ 128..160 => 1 << (byte % 32),
            160..176 => self.byte().into(),
            byte @ 176..240 => EDGES[usize::from(byte) % EDGES.len()],
            _ => u32::from_le_bytes([(); 4].map(|()| self.byte())),
        }
    }

    /// Now and then overwrites one word of `value`, which must hold no pointer.
    fn spoil<T: Copy>(&mut self, value: &mut T) {
        self.spoil_from(value, 0, size_of::<T>());
    }

    /// As `spoil`, for what follows `sType` and `pNext` up to the byte `end`.
    fn spoil_body<T: vk::TaggedStructure>(&mut self, value: &mut T, end: usize) {
        self.spoil_from(value, size_of::<vk::BaseInStructure>(), end.min(size_of::<T>()));
    }

    fn spoil_from<T>(&mut self, value: &mut T, start: usize, end: usize) {
        if self.byte() >= 224 {
            let at = start / 4 + usize::from(self.byte()) % ((end - start) / 4);
            unsafe { std::ptr::from_mut(value).cast::<u32>().add(at).write(self.word()) };
        }
    }

    fn spoiled<T: Copy>(&mut self, mut value: T) -> T {
        self.spoil(&mut value);
        value
    }

    fn pass(&mut self) -> Pass {
        let mut pass = match self.byte() % 6 {
            0 => Pass::forward(),
            1 => Pass::deferred(),
            2 => Pass::with_depth_resolve(self.spoiled([SAMPLE_ZERO; 2])),
            3 => Pass::with_density_map(),
            4 => Pass::deferred().with_view_mask(0b11),
            _ => {
                let mut pass = Pass::with_shading_rate();
                pass.subpasses[0].set_shading_rate(
                    reference(self.spoiled(3), Layout::GENERAL),
                    self.spoiled(RATE_TEXEL),
                );
                pass
            }
        };
        pass.correlation_masks.extend((self.byte() > 240).then(|| self.word()));
        pass
    }

    fn spoil_pass(&mut self, pass: &mut Pass) {
        self.spoil(&mut pass.flags);
        pass.attachments.iter_mut().for_each(|it| self.spoil_body(it, usize::MAX));
        pass.dependencies.iter_mut().for_each(|it| self.spoil_body(it, usize::MAX));
        for it in &mut pass.subpasses {
            (it.flags, it.view_mask) = self.spoiled((it.flags, it.view_mask));
            let references = it.inputs.iter_mut().chain(&mut it.colors).chain(&mut it.resolves);
            references.chain(&mut it.depth).for_each(|it| self.spoil_body(it, usize::MAX));
            it.preserved.extend((self.byte() > 240).then(|| self.word()));
        }
    }

    fn image(&mut self, gpu: &Gpu, mut target: Target, memory: vk::DeviceMemory) -> Image {
        self.spoil_body(&mut target.image, std::mem::offset_of!(vk::ImageCreateInfo, sharing_mode));
        self.spoil(&mut target.view.subresource_range);
        (target.view.view_type, target.view.format) =
            self.spoiled((target.view.view_type, target.view.format));
        let handle = unsafe { gpu.device.create_image(&target.image, None) }.unwrap();
        let offset = if self.byte() > 240 {
            u64::MAX << self.word().min(63)
        } else {
            u64::from(self.byte()) << 24
        };
        let _ = unsafe { gpu.device.bind_image_memory(handle, memory, offset) };
        let view_info = target.view.image(handle);
        Image { handle, view: gpu.create_view(&view_info), view_info }
    }

    /// What both kinds of begin may chain.
    fn chain_on_begin(&mut self, next: &mut *const c_void) {
        let areas = leak_slice([self.spoiled(AREA), self.spoiled(AREA)]);
        let stripes = leak_slice(
            areas.iter().map(|it| vk::RenderPassStripeInfoARM::default().stripe_area(*it)),
        );
        match self.byte() % 12 {
            1 => {
                _ = chain(
                    next,
                    vk::DeviceGroupRenderPassBeginInfo::default()
                        .device_mask(self.word())
                        .device_render_areas(&areas[..1]),
                )
            }
            2 => {
                _ = chain(
                    next,
                    vk::MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM::default()
                        .per_view_render_areas(areas),
                )
            }
            3 => _ = chain(next, vk::RenderPassStripeBeginInfoARM::default().stripe_infos(stripes)),
            4 => tile_shading(next, self.word()),
            _ => {}
        }
    }

    fn rendering(&mut self, pass: &Pass, images: &[Image]) -> Rendering {
        let (subpass, mut rendering) = (&pass.subpasses[0], Rendering::default());
        let image = |it: &Reference| images.get(it.attachment as usize);
        let given = |it: &Reference| {
            image(it).map(Image::attachment).unwrap_or_default().image_layout(it.layout)
        };
        rendering.colors = subpass.colors.iter().map(given).collect();
        (rendering.depth, rendering.stencil) =
            (subpass.depth.as_ref().map(given), subpass.depth.as_ref().map(given));
        for (it, target) in rendering.colors.iter_mut().zip(&subpass.resolves) {
            let target = given(target);
            *it = it
                .resolve_mode(SAMPLE_ZERO)
                .resolve_image_view(target.image_view)
                .resolve_image_layout(target.image_layout);
        }
        let end = std::mem::offset_of!(RenderingAttachment, clear_value);
        rendering.all().for_each(|it| self.spoil_body(it, end));
        rendering.info.view_mask = subpass.view_mask;
        self.spoil_body(
            &mut rendering.info,
            std::mem::offset_of!(vk::RenderingInfo, color_attachment_count),
        );
        match (self.byte() % 6, images.last()) {
            (1, Some(it)) => rendering.add_density_map(it.view, self.spoiled(Layout::GENERAL)),
            (2, Some(it)) => {
                rendering.add_shading_rate(it.view, Layout::GENERAL, self.spoiled(RATE_TEXEL))
            }
            _ => {}
        }
        self.chain_on_begin(&mut rendering.info.p_next);
        rendering
    }

    fn command(&mut self, commands: Commands, pass: vk::RenderPass, images: &[Image]) {
        let gpu = commands.gpu;
        let image = images[usize::from(self.byte()) % images.len()];
        match self.byte() % 8 {
            0 => _ = commands.next_subpass_for(self.spoiled(INLINE)),
            1 => _ = commands.close(),
            2 => {
                let mut pipeline = Pipeline::default();
                pipeline.info = pipeline.info.render_pass(pass).subpass(self.spoiled(0));
                pipeline.colors.iter_mut().for_each(|it| self.spoil(it));
                self.spoil(&mut pipeline.multisample.rasterization_samples);
                self.spoil(&mut pipeline.rendering.view_mask);
                pipeline.depth_stencil.iter_mut().for_each(|it| self.spoil_body(it, usize::MAX));
                commands.bind(&pipeline).draw();
            }
            3 => {
                let cleared =
                    self.spoiled(vk::ClearAttachment::default().aspect_mask(Aspect::COLOR));
                let rect =
                    self.spoiled(vk::ClearRect { rect: AREA, base_array_layer: 0, layer_count: 1 });
                unsafe { gpu.device.cmd_clear_attachments(commands.handle, &[cleared], &[rect]) };
            }
            4 => {
                let mut barrier = image.transition(Layout::UNDEFINED, Layout::GENERAL);
                self.spoil_body(&mut barrier, usize::MAX);
                let stages = self.spoiled(Barrier::by_region().stages);
                commands.barrier(&Barrier {
                    stages,
                    images: vec![barrier],
                    ..Barrier::by_region()
                });
            }
            5 => {
                let inherited = vk::CommandBufferInheritanceInfo::default().render_pass(pass);
                let secondary = gpu.secondary(Some(inherited.subpass(self.spoiled(0))));
                self.command(secondary, pass, images);
                commands.execute(&[secondary.finish()]);
                unsafe { gpu.device.destroy_command_pool(secondary.pool, None) };
            }
            6 => {
                let locations = [self.word(), self.word()];
                let info = vk::RenderingAttachmentLocationInfoKHR::default()
                    .color_attachment_locations(&locations);
                let name = "vkCmdSetRenderingAttachmentLocationsKHR";
                unsafe {
                    gpu.function::<vk::PFN_vkCmdSetRenderingAttachmentLocationsKHR>(name)(
                        commands.handle,
                        &info,
                    )
                };
            }
            _ => _ = commands.give(Command::vkCmdDispatch),
        }
    }
}

pub fn go_wild(gpu: &mut Gpu, bytes: &[u8]) -> Vec<Heard> {
    let bytes = &mut Bytes(bytes.iter());
    gpu.api = ALL_APIS[usize::from(bytes.byte()) % ALL_APIS.len()];
    let mut scene = Scene::of(bytes.pass());
    if bytes.byte() > 200 {
        scene = scene.imageless();
    }
    bytes.spoil_pass(&mut scene.pass);
    let memory = gpu.allocate(1 << 20, 0);
    let images: Vec<_> = scene.targets.iter().map(|it| bytes.image(gpu, *it, memory)).collect();
    let commands = gpu.primary();
    let mut pass = vk::RenderPass::null();
    for _ in 0..1 + bytes.byte() % 2 {
        if gpu.api == Api::Dynamic {
            commands.begin_rendering(&bytes.rendering(&scene.pass, &images));
        } else {
            let it = &mut scene.framebuffer;
            [it.width, it.height, it.layers] = bytes.spoiled([it.width, it.height, it.layers]);
            let built = gpu.build_on(&scene, images.clone());
            let mut begin = built.begin.render_area(bytes.spoiled(AREA));
            bytes.chain_on_begin(&mut begin.p_next);
            commands.begin_pass(&begin);
            pass = built.pass;
        }
        (0..bytes.byte() % 6).for_each(|_| bytes.command(commands, pass, &images));
        commands.close();
    }
    commands.submit();
    unsafe {
        gpu.device.destroy_render_pass(pass, None);
        images.iter().for_each(|it| gpu.device.destroy_image(it.handle, None));
        gpu.device.destroy_command_pool(commands.pool, None);
    }
    gpu.take_findings()
}
