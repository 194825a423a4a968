//! What vendors add for tile-based GPUs: tile shading and memory, rotation, stripes, and counters.

mod counters;
mod memory;
mod shading;
mod stripes;
mod transform;

use super::prelude::*;

pub struct Tiles;

impl Subject for Tiles {
    const TITLE: &str = "Tile shading, rotation, stripes and counters";
    const SETS: &[Rules] = &[
        shading::Settings::RULES,
        shading::Apron::RULES,
        shading::TileShadedPass::RULES,
        shading::TileShadedRendering::RULES,
        shading::TileShadedBegin::RULES,
        memory::Size::RULES,
        memory::FramebufferResolves::RULES,
        memory::GivenResolves::RULES,
        memory::DynamicResolves::RULES,
        transform::Transform::RULES,
        stripes::Stripes::RULES,
        stripes::Stripe::RULES,
        counters::Counters::RULES,
    ];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, findings: &mut Findings) {
        if device.has_extension(Extension::VK_QCOM_tile_shading) {
            shading::check_pass(pass, device, findings);
        }
        if let Some(size) = pass.tile_memory_size {
            memory::Size::check((path!(pCreateInfo), size), device, findings);
        }
    }

    #[inline]
    fn framebuffer_created(
        framebuffer: &Framebuffer,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        if has_tile_memory(device) {
            memory::FramebufferResolves::check(framebuffer, device, findings);
        }
    }

    #[inline]
    fn paired(pairing: Pairing, device: &DeviceState, findings: &mut Findings) {
        if has_tile_memory(device) && pairing.framebuffer.is_imageless() {
            memory::GivenResolves::check(pairing, device, findings);
        }
    }

    #[inline]
    fn pass_beginning(
        begin: &PassBegin,
        recording: &Recording,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        if recording.usage.contains(vk::CommandBufferUsageFlags::SIMULTANEOUS_USE)
            && findings.command == Command::vkCmdBeginRenderPass2
        {
            let tile_shading = begin.pass.get().and_then(|pass| pass.tile_shading);
            shading::TileShadedBegin::check((tile_shading, Some(&begin.pass)), device, findings);
        }
        if let Some(transform) = begin.transform {
            transform::Transform::check((begin, transform), device, findings);
        }
        if let Some(given) = &begin.regions.stripes {
            stripes::check(&begin.regions, given, device, findings);
        }
        if let Some(given) = &begin.regions.counters {
            counters::check(
                &begin.regions,
                given,
                counters::Shape::of_object(begin),
                device,
                findings,
            );
        }
    }

    #[inline]
    fn rendering_described(rendering: &Rendering, device: &DeviceState, findings: &mut Findings) {
        if let Some(tile_shading) = rendering.tile_shading {
            shading::check_rendering(rendering, tile_shading, device, findings);
        }
        if has_tile_memory(device) {
            memory::check_rendering(rendering, device, findings);
        }
        if let Some(given) = &rendering.regions.stripes {
            stripes::check(&rendering.regions, given, device, findings);
        }
        if let Some(given) = &rendering.regions.counters {
            let shape = counters::Shape::of_dynamic(rendering);
            counters::check(&rendering.regions, given, Some(shape), device, findings);
        }
    }

    #[inline]
    fn rendering_beginning(
        rendering: &Rendering,
        recording: &Recording,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        if recording.usage.contains(vk::CommandBufferUsageFlags::SIMULTANEOUS_USE) {
            shading::TileShadedBegin::check((rendering.tile_shading, None), device, findings);
        }
    }

    #[inline]
    fn recording_begun(begin: &RecordingBegin, device: &DeviceState, findings: &mut Findings) {
        if let Some(given) = begin.inheritance.as_ref().and_then(|it| it.tile_shading) {
            shading::Settings::check((path!(pBeginInfo.pInheritanceInfo), given), device, findings);
        }
    }
}

#[inline]
fn has_tile_memory(device: &DeviceState) -> bool {
    device.has_extension(Extension::VK_QCOM_tile_memory_heap)
}
