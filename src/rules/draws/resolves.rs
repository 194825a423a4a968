//! A draw in a dynamic pass that has a custom resolve, before that begins and after.

use super::dynamic::{Clash, or_none};
use super::{Draw, each};
use crate::model::pipeline::Pipeline;
use crate::rules::prelude::*;

#[derive(Clone, Copy)]
pub struct Meeting<'a> {
    pipeline: &'a Shared<Pipeline>,
    /// Whether it has a `VkCustomResolveCreateInfoEXT`.
    is_prepared: bool,
    /// Whether the pass has a custom resolve. A secondary may not know.
    has_resolve: Option<bool>,
    is_resolving: bool,
}

pub fn check(draw: Draw, device: &DeviceState, findings: &mut Findings) {
    let Some(targets) = draw.pass.targets() else { return };
    let is_resolving = draw.recording.pass.is_custom_resolve;
    let has_flag = targets.flags().contains(newer::RENDERING_CUSTOM_RESOLVE_BIT_EXT);
    let rendering = if let Targets::Begun(it) = targets { Some(it) } else { None };
    let Some(pipeline) = draw.pipeline else {
        if has_flag && rendering.is_some_and(|it| it.density_map.is_some()) {
            WithShaders::check(draw, device, findings);
        }
        return;
    };
    let Some(output) = &pipeline.output else { return };
    let formats = output.resolve_formats.as_ref();
    let has_resolve = (has_flag || is_resolving).then_some(true).or(rendering.map(|_| false));
    let it = Meeting { pipeline, is_prepared: formats.is_some(), has_resolve, is_resolving };
    Stage::check(it, device, findings);
    if let Some((formats, rendering)) = formats.zip(rendering)
        && has_flag
        && !findings.has_errors()
    {
        Formats::check(&Resolving { draw, pipeline, formats, rendering }, device, findings);
    }
}

fn stage_words(is_resolving: bool) -> String {
    let (own, stage) = if is_resolving { ("FALSE", "after") } else { ("TRUE", "before") };
    format!("has customResolve = VK_{own}, but this is {stage} vkCmdBeginCustomResolveEXT")
}

const STAGE_HELP: &str = "create it with VkCustomResolveCreateInfoEXT::customResolve set for draws \
    after vkCmdBeginCustomResolveEXT, and only for those";

rule_table! { Stage: Meeting;
    each("None-11522") => is_prepared_if(true),
        "A pass has a custom resolve, but the draw's pipeline was not made for such a pass",
        "chain a VkCustomResolveCreateInfoEXT to each pipeline of the pass, also to those before the resolve";
    each("None-11523") => is_prepared_if(false),
        "A draw's pipeline was made for a pass with a custom resolve, and this one has none",
        "create a pipeline without VkCustomResolveCreateInfoEXT, or enable dynamicRenderingUnusedAttachments";
    each("customResolve-11524") => is_for_stage(true),
        "A draw in a custom resolve uses a pipeline that does not resolve", STAGE_HELP;
    each("customResolve-11525") => is_for_stage(false),
        "A draw before the custom resolve uses a pipeline that resolves", STAGE_HELP;
}

fn is_prepared_if(has_resolve: bool, it: Meeting, device: &DeviceState, out: &mut Out) {
    if it.has_resolve == Some(has_resolve)
        && it.is_prepared != has_resolve
        && !device.has(Feature::dynamicRenderingUnusedAttachments)
    {
        let (own, pass) = if has_resolve { ("lacks", "has") } else { ("has", "lacks") };
        let (pipeline, flag) = (it.pipeline, newer::RENDERING_CUSTOM_RESOLVE_BIT_EXT.show());
        out.report(format!(
            "{pipeline} {own} a VkCustomResolveCreateInfoEXT, but the pass {pass} {flag}"
        ))
        .object(pipeline);
    }
}

fn is_for_stage(is_resolving: bool, it: Meeting, device: &DeviceState, out: &mut Out) {
    if it.has_resolve == Some(true)
        && it.is_resolving == is_resolving
        && it.pipeline.is_custom_resolve != is_resolving
        && (it.is_prepared || device.has(Feature::dynamicRenderingUnusedAttachments))
    {
        out.report(format!("{} {}", it.pipeline, stage_words(is_resolving))).object(it.pipeline);
    }
}

// Only with a density map.
rule_table! { WithShaders: Draw;
    each("customResolve-11529") => shader_is_for_stage(true),
        "A draw in a custom resolve with a density map uses a fragment shader that does not resolve", STAGE_HELP;
    each("customResolve-11530") => shader_is_for_stage(false),
        "A draw before the custom resolve of a pass with a density map uses a fragment shader that resolves", STAGE_HELP;
}

fn shader_is_for_stage(is_resolving: bool, draw: Draw, _: &DeviceState, out: &mut Out) {
    let bindings = draw.recording.draw.bindings.iter();
    let mut shaders = bindings.flat_map(|it| it.shader_objects(vk::ShaderStageFlags::FRAGMENT));
    if let Some((_, Some(shader))) = shaders.next()
        && draw.recording.pass.is_custom_resolve == is_resolving
        && shader.is_custom_resolve != is_resolving
    {
        out.report(format!("{shader} {}", stage_words(is_resolving)))
            .note("this matters since the pass has a density map")
            .object(shader);
    }
}

pub struct Resolving<'a> {
    draw: Draw<'a>,
    pipeline: &'a Shared<Pipeline>,
    formats: &'a RenderingFormats,
    rendering: &'a Rendering,
}

const FORMAT_HELP: &str =
    "give VkCustomResolveCreateInfoEXT the formats of the pass's resolve views";
const UNUSED_HELP: &str = "give VkCustomResolveCreateInfoEXT VK_FORMAT_UNDEFINED there, give the pass \
    a resolve view, or enable dynamicRenderingUnusedAttachments";
const SAMPLE_HELP: &str = "create the pipeline that resolves with the resolve views' sample count";

rule_table! { Formats: &Resolving;
    each("None-11861") => has_color_count(),
        "A draw's pipeline has more or fewer colors to resolve to than the pass",
        "give VkCustomResolveCreateInfoEXT the pass's colorAttachmentCount";
    each("None-11862") => colors_fit(Clash::Unlike),
        "A draw's pipeline has another color format than the resolve view", FORMAT_HELP;
    each("None-11863") => colors_fit(Clash::Surplus),
        "A draw's pipeline has a color format where the pass has no resolve view", UNUSED_HELP;
    each("dynamicRenderingUnusedAttachments-11864") => colors_fit(Clash::UnlikeThoughUsed),
        "A draw's pipeline has a color format that is neither the resolve view's nor undefined", FORMAT_HELP;
    each("None-11865") => fits(Slot::Depth, Clash::Surplus),
        "A draw's pipeline has a depth format where the pass has no resolve view", UNUSED_HELP;
    each("None-11866") => fits(Slot::Depth, Clash::Unlike),
        "A draw's pipeline has another depth format than the resolve view", FORMAT_HELP;
    each("dynamicRenderingUnusedAttachments-11867") => fits(Slot::Depth, Clash::UnlikeThoughUsed),
        "A draw's pipeline has a depth format that is neither the resolve view's nor undefined", FORMAT_HELP;
    each("None-11868") => fits(Slot::Stencil, Clash::Surplus),
        "A draw's pipeline has a stencil format where the pass has no resolve view", UNUSED_HELP;
    each("None-11869") => fits(Slot::Stencil, Clash::Unlike),
        "A draw's pipeline has another stencil format than the resolve view", FORMAT_HELP;
    each("dynamicRenderingUnusedAttachments-11870") => fits(Slot::Stencil, Clash::UnlikeThoughUsed),
        "A draw's pipeline has a stencil format that is neither the resolve view's nor undefined", FORMAT_HELP;
    each("colorAttachmentCount-11871") => has_samples(vk::ImageAspectFlags::COLOR),
        "A draw in a custom resolve has another sample count than a color resolve view", SAMPLE_HELP;
    each("pDepthAttachment-11872") => has_samples(vk::ImageAspectFlags::DEPTH),
        "A draw in a custom resolve has another sample count than the depth resolve view", SAMPLE_HELP;
    each("pStencilAttachment-11873") => has_samples(vk::ImageAspectFlags::STENCIL),
        "A draw in a custom resolve has another sample count than the stencil resolve view", SAMPLE_HELP;
}

fn has_color_count(it: &Resolving, device: &DeviceState, out: &mut Out) {
    let (own, needed) = (it.formats.color_count, it.rendering.color_count);
    if own != needed && !device.has(Feature::dynamicRenderingUnusedAttachments) {
        let own = counted(own, "color attachment", "color attachments");
        out.report(format!("{} resolves to {own}, but the pass has {needed}", it.pipeline))
            .object(it.pipeline);
    }
}

fn colors_fit(clash: Clash, it: &Resolving, device: &DeviceState, out: &mut Out) {
    it.rendering.colors().iter().for_each(|color| fits(color.slot, clash, it, device, out));
}

fn fits(slot: Slot, clash: Clash, it: &Resolving, device: &DeviceState, out: &mut Out) {
    let Some((own, given)) = it.formats.of(slot).zip(it.rendering.given(slot)) else { return };
    let needed = match &given.resolve_view {
        Lookup::Found(view) => view.format,
        Lookup::Null => vk::Format::UNDEFINED,
        _ => return,
    };
    if clash.is_for(device) && clash.is_between(own, needed, true) {
        let (pipeline, own, needed) = (it.pipeline, own.show(), or_none(needed));
        out.report(format!("{pipeline} resolves {slot} to {own}, but the pass has {needed}"))
            .note(format!("its resolveImageView is {}", (&given.resolve_view).show()))
            .object(pipeline)
            .object(&given.resolve_view);
    }
}

fn has_samples(aspect: vk::ImageAspectFlags, it: &Resolving, _: &DeviceState, out: &mut Out) {
    let Some(own) = it.draw.samples().filter(|_| it.draw.recording.pass.is_custom_resolve) else {
        return;
    };
    let mut targets = it.draw.all_attached().filter(|it| it.slot.aspect() == aspect);
    if let Some(target) = targets.find(|it| it.samples != Some(own)) {
        let (own, needed) = (own.show(), target.samples.unwrap_or_default().show());
        let (pipeline, slot) = (it.pipeline, target.slot);
        let message = format!("{pipeline} rasterizes with {own}, but {slot} resolves to {needed}");
        let finding = out.report(message).object(pipeline);
        target
            .view
            .map(|view| finding.note(format!("its resolveImageView is {view}")).object(view));
    }
}
