//! A secondary that is executed in a dynamic pass which resolves in its shaders.

use super::dynamic::Of;
use crate::rules::prelude::*;

pub fn check(
    execution: Execution,
    pass: CurrentPass,
    inherited: &Inheritance,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let Some((current, declared)) = pass.targets().zip(inherited.rendering.as_ref()) else {
        return;
    };
    let has_resolve = current.flags().contains(newer::RENDERING_CUSTOM_RESOLVE_BIT_EXT);
    Stage::check((execution, has_resolve, inherited), device, findings);
    if let Some(formats) = inherited.resolve_formats.as_ref().filter(|_| has_resolve) {
        let is_resolving = execution.primary.pass.is_custom_resolve && inherited.is_custom_resolve;
        let samples = is_resolving.then_some(declared.samples);
        Resolves::check(Meeting { execution, current, formats, samples }, device, findings);
    }
}

// The flag says that the pass has a custom resolve.
rules!(
    Stage,
    (Execution, bool, &Inheritance),
    Rule {
        ids: One("vkCmdExecuteCommands-pCommandBuffers-11500"),
        summary: "A secondary knows nothing of the custom resolve of its pass",
        help: "chain a VkCustomResolveCreateInfoEXT on its VkCommandBufferInheritanceInfo",
        check: |(it, has_resolve, inherited), _, out| {
            if has_resolve && inherited.resolve_formats.is_none() {
                it.report("inherits no custom resolve, but the pass has one", out);
            }
        },
    },
    Rule {
        ids: One("vkCmdExecuteCommands-pCommandBuffers-11501"),
        summary: "A secondary inherits a custom resolve that its pass does not have",
        help: "take the VkCustomResolveCreateInfoEXT out of its inheritance, or begin the pass with \
            VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT",
        check: |(it, has_resolve, inherited), _, out| {
            if !has_resolve && inherited.resolve_formats.is_some() {
                it.report("inherits a custom resolve, but the pass has none", out);
            }
        },
    },
    Rule {
        ids: One("vkCmdExecuteCommands-pCommandBuffers-11502"),
        summary: "A secondary for the draws before a custom resolve is executed in that resolve",
        help: "execute it before vkCmdBeginCustomResolveEXT, or record it with customResolve VK_TRUE",
        check: |(it, has_resolve, inherited), _, out| {
            if has_resolve && misses_stage(it, inherited) && it.primary.pass.is_custom_resolve {
                it.report("inherits customResolve VK_FALSE, but the resolve has begun", out);
            }
        },
    },
    Rule {
        ids: One("vkCmdExecuteCommands-pCommandBuffers-11503"),
        summary: "A secondary for a custom resolve is executed before that resolve",
        help: "call vkCmdBeginCustomResolveEXT first, or record it with customResolve VK_FALSE",
        check: |(it, has_resolve, inherited), _, out| {
            if has_resolve && misses_stage(it, inherited) && !it.primary.pass.is_custom_resolve {
                it.report("inherits customResolve VK_TRUE, but the resolve has not begun", out);
            }
        },
    },
);

fn misses_stage(it: Execution, inherited: &Inheritance) -> bool {
    inherited.resolve_formats.is_some()
        && inherited.is_custom_resolve != it.primary.pass.is_custom_resolve
}

#[derive(Clone, Copy)]
pub struct Meeting<'a> {
    execution: Execution<'a>,
    current: Targets<'a>,
    /// What the secondary expects to resolve to.
    formats: &'a RenderingFormats,
    /// What it rasterizes at, if it is a part of the resolve.
    samples: Option<vk::SampleCountFlags>,
}

impl<'a> Meeting<'a> {
    /// `None` where the pass has no structure for `slot`, or was not begun in this command buffer.
    fn resolve_view(self, slot: Slot) -> Option<&'a Lookup<ImageView>> {
        let Targets::Begun(rendering) = self.current else { return None };
        Some(&rendering.given(slot)?.resolve_view)
    }
}

const HELP: &str =
    "give the secondary's VkCustomResolveCreateInfoEXT the formats of the pass's resolve views";
const SAMPLES_HELP: &str =
    "in a custom resolve, set the inherited rasterizationSamples to that of the resolve views";

rule_table! { Resolves: Meeting;
    One("vkCmdExecuteCommands-colorAttachmentCount-11532") => has_color_count(),
        "A secondary inherits more or fewer color resolves than the pass has colors", HELP;
    One("vkCmdExecuteCommands-resolveImageView-11533") => has_formats(Of::Colors),
        "A secondary inherits another color resolve format than the view has", HELP;
    One("vkCmdExecuteCommands-pStencilAttachment-11536") => has_formats(Of::Stencil),
        "A secondary inherits another stencil resolve format than the view has", HELP;
    One("vkCmdExecuteCommands-resolveImageView-11534") => has_no_formats(Of::Colors),
        "A secondary inherits a color resolve format where the pass resolves nothing", HELP;
    One("vkCmdExecuteCommands-pDepthAttachment-11537") => has_no_formats(Of::Depth),
        "A secondary inherits a depth resolve format, but the pass does not resolve depth", HELP;
    One("vkCmdExecuteCommands-pStencilAttachment-11538") => has_no_formats(Of::Stencil),
        "A secondary inherits a stencil resolve format, but the pass does not resolve stencil", HELP;
    One("vkCmdExecuteCommands-resolveImageView-11526") => has_samples(Of::Colors),
        "In a custom resolve, a secondary inherits another sample count than a color resolve has", SAMPLES_HELP;
    One("vkCmdExecuteCommands-pDepthAttachment-11527") => has_samples(Of::Depth),
        "In a custom resolve, a secondary inherits another sample count than the depth resolve has", SAMPLES_HELP;
    One("vkCmdExecuteCommands-pStencilAttachment-11528") => has_samples(Of::Stencil),
        "In a custom resolve, a secondary inherits another sample count than the stencil resolve has", SAMPLES_HELP;
}

fn has_color_count(it: Meeting, _: &DeviceState, out: &mut Out) {
    let (own, current) = (it.formats.color_count, it.current.color_count());
    if own != current {
        let own = counted(own, "color resolve", "color resolves");
        it.execution.report(&format!("inherits {own}, but the pass has {current}"), out);
    }
}

fn has_formats(of: Of, it: Meeting, _: &DeviceState, out: &mut Out) {
    for slot in of.slots(it.current) {
        if let Some(view) = it.resolve_view(slot).and_then(Lookup::get)
            && let Some(own) = it.formats.of(slot).filter(|own| *own != view.format)
        {
            let (own, current) = (own.show(), view.format.show());
            let problem =
                format!("inherits {own} for the resolve of {slot}, but {view} is {current}");
            it.execution.report(&problem, out).object(view);
        }
    }
}

fn has_no_formats(of: Of, it: Meeting, _: &DeviceState, out: &mut Out) {
    for slot in of.slots(it.current) {
        if it.resolve_view(slot).is_some_and(Lookup::is_null)
            && let Some(own) = it.formats.of(slot).filter(|own| *own != vk::Format::UNDEFINED)
        {
            let own = own.show();
            let problem = format!("inherits {own} for the resolve of {slot}, which has no view");
            it.execution.report(&problem, out).help("give that resolve VK_FORMAT_UNDEFINED");
        }
    }
}

fn has_samples(of: Of, it: Meeting, _: &DeviceState, out: &mut Out) {
    let Some(own) = it.samples else { return };
    let mut views =
        of.slots(it.current).filter_map(|slot| Some((slot, it.resolve_view(slot)?.get()?)));
    if let Some((slot, view)) = views.find(|(_, view)| view.samples != own) {
        let (own, current) = (own.show(), view.samples.show());
        let problem = format!("inherits {own}, but the resolve of {slot} has {current}");
        it.execution.report(&problem, out).object(view);
    }
}
