//! A draw with a pipeline inside a dynamic pass.

use vk::{GraphicsPipelineLibraryFlagsEXT as Part, PipelineCreateFlags2KHR as Flags};

use super::{Draw, each};
use crate::finding::Draft;
use crate::model::pipeline::{Output, Pipeline};
use crate::rules::prelude::*;

#[derive(Clone, Copy)]
pub struct Meeting<'a> {
    draw: Draw<'a>,
    pipeline: &'a Shared<Pipeline>,
    targets: Targets<'a>,
}

impl Meeting<'_> {
    #[cold]
    #[inline(never)]
    fn report<'o>(&self, problem: String, out: &'o mut Out) -> &'o mut Draft {
        out.report(format!("{} {problem}", self.pipeline)).object(self.pipeline)
    }

    #[cold]
    #[inline(never)]
    fn report_slot(&self, problem: String, slot: Slot, out: &mut Out) {
        let finding = self.report(problem, out).note(self.targets.describe(slot));
        self.targets.view(slot).map(|view| finding.object(view));
    }
}

#[inline]
pub fn check(
    draw: Draw,
    pipeline: &Shared<Pipeline>,
    device: &DeviceState,
    findings: &mut Findings,
) {
    if !pipeline.pass.is_null() {
        return Kind::check(pipeline, device, findings);
    }
    let Some(targets) = draw.pass.targets() else { return };
    let it = &Meeting { draw, pipeline, targets };
    Shape::check(it, device, findings);
    if let Some(output) = &pipeline.output {
        Formats::check((it, output), device, findings);
        // Without the feature, a format that is missing is wrong already.
        if device.has(Feature::dynamicRenderingUnusedAttachments) {
            Tests::check((draw, pipeline, output), device, findings);
        }
    }
    let is_mapped = !pipeline.mapping.is_default() || !draw.recording.pass.mapping.is_default();
    if is_mapped && device.has(Feature::dynamicRenderingLocalRead) {
        Mappings::check(it, device, findings);
    }
}

rules!(
    Kind,
    &Shared<Pipeline>,
    Rule {
        ids: each("renderPass-06198"),
        summary: "A draw in a dynamic pass uses a pipeline that was made for a pass object",
        help: "create the pipeline with a null renderPass and a VkPipelineRenderingCreateInfo",
        check: |pipeline, _, out| {
            out.report(format!(
                "{pipeline} was made for {}, but this pass is dynamic",
                (&pipeline.pass).show()
            ))
            .object(pipeline)
            .object(&pipeline.pass);
        },
    },
);

rule_table! { #[inline] Shape: &Meeting;
    each("viewMask-06178") => has_view_mask(),
        "A draw uses a pipeline with another view mask than the dynamic pass",
        "create the pipeline with the pass's viewMask";
    each("imageView-06183") => allows(Flags::RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT, |it| &it.shading_rate),
        "A pass has a shading rate attachment, but the draw's pipeline was not made for one",
        "create the pipeline with VK_PIPELINE_CREATE_RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR";
    each("imageView-06184") => allows(Flags::RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_EXT, |it| &it.density_map),
        "A pass has a density map, but the draw's pipeline was not made for one",
        "create the pipeline with VK_PIPELINE_CREATE_RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT";
}

#[inline]
fn has_view_mask(it: &Meeting, _: &DeviceState, out: &mut Out) {
    let (own, needed) = (it.pipeline.view_mask, it.targets.view_mask());
    if own != needed {
        it.report(format!("has the view mask {own:#x}, but the pass has {needed:#x}"), out);
    }
}

#[inline]
fn allows(
    flag: Flags,
    attachment: fn(&Rendering) -> &Option<RateAttachment>,
    it: &Meeting,
    _: &DeviceState,
    out: &mut Out,
) {
    if let Targets::Begun(rendering) = it.targets
        && let Some(attachment) =
            attachment(rendering).as_ref().filter(|_| !it.pipeline.flags.contains(flag))
    {
        it.report(format!("lacks {}", flag.show()), out)
            .note(format!(
                "the pass has {} = {}",
                path!(attachment.path, imageView),
                (&attachment.view).show()
            ))
            .object(&attachment.view);
    }
}

/// The ways in which a pipeline's format can fail a slot. Each has its own ids.
#[derive(Clone, Copy, PartialEq)]
pub enum Clash {
    /// The slot has a structure whose view is null.
    Surplus,
    Unlike,
    /// With the feature that lets either side leave a slot unused.
    UnlikeThoughUsed,
}

impl Clash {
    /// Whether the rule for this way is one of the device's.
    #[inline]
    pub fn is_for(self, device: &DeviceState) -> bool {
        device.has(Feature::dynamicRenderingUnusedAttachments) == (self == Self::UnlikeThoughUsed)
    }

    /// Whether the pipeline's `own` format fails in this way. Each is undefined for none.
    #[inline]
    pub fn is_between(self, own: vk::Format, needed: vk::Format, is_given: bool) -> bool {
        const NONE: vk::Format = vk::Format::UNDEFINED;
        own != needed
            && match self {
                Self::Surplus => needed == NONE && is_given,
                Self::Unlike => needed != NONE,
                Self::UnlikeThoughUsed => needed != NONE && own != NONE,
            }
    }
}

/// A view's format, for a message.
pub fn or_none(format: vk::Format) -> String {
    if format == vk::Format::UNDEFINED { "none".to_owned() } else { format.show() }
}

const FORMAT_HELP: &str = "create the pipeline with the formats of the pass's views";
const UNUSED_HELP: &str = "give the pipeline VK_FORMAT_UNDEFINED there, give the pass a view, or \
    enable dynamicRenderingUnusedAttachments";
const SAMPLE_HELP: &str =
    "set rasterizationSamples to the views' count; when MSAA is switched, both must follow";

rule_table! { #[inline] Formats: Outputs;
    each("colorAttachmentCount-06179") => has_color_count(),
        "A draw uses a pipeline with more or fewer colors than the dynamic pass",
        "give both one colorAttachmentCount, or enable dynamicRenderingUnusedAttachments";
    each("dynamicRenderingUnusedAttachments-08910") => colors_fit(Clash::Unlike),
        "A draw uses a pipeline with another color format than the view", FORMAT_HELP;
    each("dynamicRenderingUnusedAttachments-08911") => colors_fit(Clash::UnlikeThoughUsed),
        "A draw uses a pipeline whose color format is neither the view's nor undefined", FORMAT_HELP;
    each("dynamicRenderingUnusedAttachments-08912") => colors_fit(Clash::Surplus),
        "A draw uses a pipeline with a color format where the pass has no view", UNUSED_HELP;
    each("dynamicRenderingUnusedAttachments-08913") => fits(Slot::Depth, Clash::Surplus),
        "A draw uses a pipeline with a depth format, but the depth attachment has no view", UNUSED_HELP;
    each("dynamicRenderingUnusedAttachments-08914") => fits(Slot::Depth, Clash::Unlike),
        "A draw uses a pipeline with another depth format than the view", FORMAT_HELP;
    each("dynamicRenderingUnusedAttachments-08915") => fits(Slot::Depth, Clash::UnlikeThoughUsed),
        "A draw uses a pipeline whose depth format is neither the view's nor undefined", FORMAT_HELP;
    each("dynamicRenderingUnusedAttachments-08916") => fits(Slot::Stencil, Clash::Surplus),
        "A draw uses a pipeline with a stencil format, but the stencil attachment has no view", UNUSED_HELP;
    each("dynamicRenderingUnusedAttachments-08917") => fits(Slot::Stencil, Clash::Unlike),
        "A draw uses a pipeline with another stencil format than the view", FORMAT_HELP;
    each("dynamicRenderingUnusedAttachments-08918") => fits(Slot::Stencil, Clash::UnlikeThoughUsed),
        "A draw uses a pipeline whose stencil format is neither the view's nor undefined", FORMAT_HELP;
    each("multisampledRenderToSingleSampled-07285") => colors_have_samples(),
        "A draw has another sample count than a color view", SAMPLE_HELP;
    each("multisampledRenderToSingleSampled-07286") => has_samples([Slot::Depth]),
        "A draw has another sample count than the depth view", SAMPLE_HELP;
    each("multisampledRenderToSingleSampled-07287") => has_samples([Slot::Stencil]),
        "A draw has another sample count than the stencil view", SAMPLE_HELP;
}

type Outputs<'a> = (&'a Meeting<'a>, &'a Output);

#[inline]
fn has_color_count((it, output): Outputs, device: &DeviceState, out: &mut Out) {
    let (own, needed) = (output.formats.color_count, it.targets.color_count());
    if own != needed && !device.has(Feature::dynamicRenderingUnusedAttachments) {
        let own = counted(own, "color attachment", "color attachments");
        it.report(format!("has {own}, but the pass has {needed}"), out);
    }
}

#[inline]
fn colors_fit(clash: Clash, it: Outputs, device: &DeviceState, out: &mut Out) {
    it.0.targets.colors().for_each(|slot| fits(slot, clash, it, device, out));
}

#[inline]
fn fits(slot: Slot, clash: Clash, (it, output): Outputs, device: &DeviceState, out: &mut Out) {
    if !clash.is_for(device) {
        return;
    }
    let Some((own, needed)) = output.formats.of(slot).zip(it.targets.format(slot)) else { return };
    if own != needed && clash.is_between(own, needed, it.targets.is_given(slot)) {
        let needed = or_none(needed);
        it.report_slot(
            format!("has {} for {slot}, but the pass has {needed}", own.show()),
            slot,
            out,
        );
    }
}

#[inline]
fn colors_have_samples(it: Outputs, device: &DeviceState, out: &mut Out) {
    has_samples(it.0.targets.colors(), it, device, out);
}

#[inline]
fn has_samples(
    slots: impl IntoIterator<Item = Slot>,
    (it, output): Outputs,
    device: &DeviceState,
    out: &mut Out,
) {
    let is_free = output.has_mixed_samples
        || device.has(Feature::multisampledRenderToSingleSampled)
        || it.draw.recording.pass.is_custom_resolve;
    let Some(own) = it.draw.samples().filter(|_| !is_free) else { return };
    let mut counts = slots.into_iter().filter_map(|slot| Some((slot, it.targets.samples(slot)?)));
    if let Some((slot, needed)) = counts.find(|(_, needed)| *needed != own) {
        it.report_slot(
            format!("rasterizes with {}, but {slot} has {}", own.show(), needed.show()),
            slot,
            out,
        );
    }
}

const TEST_HELP: &str = "create the pipeline with that view's format, or turn the test off";

type Tested<'a> = (Draw<'a>, &'a Shared<Pipeline>, &'a Output);

rule_table! { Tests: Tested;
    each("pDepthAttachment-08964") => tests_what_it_has(Slot::Depth, false),
        "A draw tests depth, but its pipeline has no depth format", TEST_HELP;
    each("pStencilAttachment-08965") => tests_what_it_has(Slot::Stencil, false),
        "A draw tests stencil, but its pipeline has no stencil format", TEST_HELP;
    each("pDepthAttachment-11540") => tests_what_it_has(Slot::Depth, true),
        "A draw in a custom resolve tests depth, but its pipeline has no depth format to resolve to", TEST_HELP;
    each("pStencilAttachment-11860") => tests_what_it_has(Slot::Stencil, true),
        "A draw in a custom resolve tests stencil, but its pipeline has no stencil format to resolve to", TEST_HELP;
}

#[inline]
fn tests_what_it_has(
    slot: Slot,
    is_resolve: bool,
    (draw, pipeline, output): Tested,
    _: &DeviceState,
    out: &mut Out,
) {
    let switches = draw.switches;
    let (formats, holder) = match is_resolve {
        true => (output.resolve_formats.as_ref(), "VkCustomResolveCreateInfoEXT"),
        false => (Some(&output.formats), "VkPipelineRenderingCreateInfo"),
    };
    let (tests, aspect) = match slot {
        Slot::Depth => (switches.tests_depth, "depth"),
        _ => (switches.tests_stencil, "stencil"),
    };
    if tests == Some(true)
        && formats.and_then(|it| it.of(slot)) == Some(vk::Format::UNDEFINED)
        && switches.discards == Some(false)
        && draw.recording.pass.is_custom_resolve == is_resolve
        && let Some(attached) = draw.attached(slot).filter(|it| it.view.is_some())
    {
        let finding = out
            .report(format!("the draw tests {aspect}, but {pipeline} has no format for it"))
            .note(format!("its {holder} has {aspect}AttachmentFormat = VK_FORMAT_UNDEFINED"));
        attached.name_in(finding.object(pipeline));
    }
}

const LOCATION_HELP: &str =
    "call vkCmdSetRenderingAttachmentLocations with what the pipeline was created with";
const INPUT_HELP: &str =
    "call vkCmdSetRenderingInputAttachmentIndices with what the pipeline was created with";

rule_table! { Mappings: &Meeting;
    each("None-09548") => colors_map_alike(Half::Locations),
        "A draw uses a pipeline with other attachment locations than the pass", LOCATION_HELP;
    each("None-09549") => colors_map_alike(Half::Inputs),
        "A draw uses a pipeline with other color input indices than the pass", INPUT_HELP;
    each("None-10927") => map_alike(Half::Inputs, [Slot::Depth]),
        "A draw uses a pipeline with another depth input index than the pass", INPUT_HELP;
    each("None-10928") => map_alike(Half::Inputs, [Slot::Stencil]),
        "A draw uses a pipeline with another stencil input index than the pass", INPUT_HELP;
}

fn colors_map_alike(half: Half, it: &Meeting, device: &DeviceState, out: &mut Out) {
    let count = it.pipeline.output.as_ref().map_or(0, |it| it.formats.colors.len());
    map_alike(half, it.targets.colors().take(count), it, device, out);
}

fn map_alike(
    half: Half,
    slots: impl IntoIterator<Item = Slot>,
    it: &Meeting,
    _: &DeviceState,
    out: &mut Out,
) {
    let difference =
        it.pipeline.mapping.difference(&it.draw.recording.pass.mapping, half, slots.into_iter());
    if let Some([own, current]) = difference.filter(|_| it.pipeline.has(Part::FRAGMENT_SHADER)) {
        it.report(format!("says that {own}, but the pass has {current}"), out);
    }
}
