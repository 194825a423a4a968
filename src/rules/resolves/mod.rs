//! Resolves of every sort, in both kinds of pass.

mod color;
mod custom;
mod depth_stencil;
mod dynamic;
mod ends;
pub mod external;
mod external_dynamic;
mod external_views;

mod modes;
mod transfer_function;

use super::prelude::*;

pub struct Resolves;

/// Android's resolve to an image that has an external format.
pub const EXTERNAL_MODE: vk::ResolveModeFlags =
    vk::ResolveModeFlags::EXTERNAL_FORMAT_DOWNSAMPLE_ANDROID;
/// A resolve that the application's shader does.
const CUSTOM_MODE: vk::ResolveModeFlags = newer::RESOLVE_MODE_CUSTOM_BIT_EXT;
const NO_MODE: vk::ResolveModeFlags = vk::ResolveModeFlags::NONE;

/// Findings of a dynamic attachment name this field, and so are dropped if it holds no mode at all.
fn mode_path(slot: Slot) -> Path {
    path!(slot.path(), resolveMode)
}

impl Subject for Resolves {
    const TITLE: &str = "Resolves";
    const SETS: &[Rules] = &[
        color::ResolveTarget::RULES,
        color::OrdinaryResolve::RULES,
        depth_stencil::ToAttachment::RULES,
        depth_stencil::Implied::RULES,
        modes::Explicit::RULES,
        modes::Implied::RULES,
        dynamic::ResolveTarget::RULES,
        dynamic::OrdinaryResolve::RULES,
        dynamic::Implied::RULES,
        dynamic::DepthAndStencil::RULES,
        transfer_function::Choice::RULES,
        transfer_function::OfDescription::RULES,
        transfer_function::OfDynamicAttachment::RULES,
        custom::CustomResolveSubpass::RULES,
        custom::AfterCustomResolve::RULES,
        custom::CustomResolveRendering::RULES,
        external::WithoutFormat::RULES,
        external::InSubpass::RULES,
        external_views::InFramebuffer::RULES,
        external_views::Promises::RULES,
        external_views::AtImagelessBegin::RULES,
        external_dynamic::Request::RULES,
        external_dynamic::Views::RULES,
        external_dynamic::RestOfPass::RULES,
    ];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, findings: &mut Findings) {
        for attachment in &pass.attachments {
            transfer_function::check_description(attachment, device, findings);
            if attachment.format == vk::Format::UNDEFINED {
                external::WithoutFormat::check(attachment, device, findings);
            }
        }
        let mut has_custom_resolve = false;
        for subpass in &pass.subpasses {
            if custom::resolves_in_shader(subpass) {
                // It may have no resolve attachment, so what else is wrong with one is moot.
                has_custom_resolve = true;
                custom::CustomResolveSubpass::check(subpass, device, findings);
            } else {
                color::check_subpass(pass, subpass, device, findings);
                external::check_subpass(pass, subpass, device, findings);
                depth_stencil::check_subpass(pass, subpass, device, findings);
            }
        }
        if has_custom_resolve {
            for dependency in &pass.dependencies {
                custom::AfterCustomResolve::check((pass, dependency), device, findings);
            }
        }
    }

    #[inline]
    fn framebuffer_created(
        framebuffer: &Framebuffer,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        let Some(pass) = framebuffer.pass.get() else { return };
        for promises in [&framebuffer.promised, &framebuffer.idle_promises] {
            external_views::Promises::check((pass, promises), device, findings);
        }
        if device.has(Feature::externalFormatResolve) {
            external_views::InFramebuffer::check((pass, &framebuffer.views), device, findings);
        }
    }

    #[inline]
    fn paired(pairing: Pairing, device: &DeviceState, findings: &mut Findings) {
        if pairing.framebuffer.is_imageless() && device.has(Feature::externalFormatResolve) {
            external_views::AtImagelessBegin::check(
                (pairing.pass, pairing.views),
                device,
                findings,
            );
        }
    }

    #[inline]
    fn rendering_described(rendering: &Rendering, device: &DeviceState, findings: &mut Findings) {
        let mut modes = NO_MODE;
        for attachment in &rendering.attachments {
            modes |= attachment.resolve_mode;
            if !attachment.flags.is_empty() {
                transfer_function::check_dynamic_attachment(attachment, device, findings);
            }
            match attachment.resolve_mode {
                NO_MODE => {}
                EXTERNAL_MODE => external_dynamic::check_attachment(attachment, device, findings),
                _ => {
                    dynamic::ResolveTarget::check(attachment, device, findings);
                    dynamic::OrdinaryResolve::check((rendering, attachment), device, findings);
                }
            }
        }
        if rendering.single_sampled_at().is_some() {
            dynamic::Implied::check(rendering, device, findings);
        }
        if modes != NO_MODE {
            dynamic::check_depth_and_stencil(rendering, device, findings);
        }
        if modes.contains(CUSTOM_MODE) || rendering.flags.intersects(custom::RENDERING_FLAGS) {
            custom::CustomResolveRendering::check(rendering, device, findings);
        }
        if modes.contains(EXTERNAL_MODE) {
            external_dynamic::check_rest_of_pass(rendering, device, findings);
        }
    }
}
