//! Attachments that are rendered to together have one sample count.

use super::target::{Cite, Target, distinct_views};
use crate::rules::prelude::*;

const COLORS_HELP: &str = "give them one sample count, or render to them separately";
const DEPTH_HELP: &str =
    "use the same sample count for depth and color; when MSAA is switched, both must follow";

rules!(
    InSubpass,
    (&RenderPass, &Subpass),
    Rule {
        ids: Forms(
            "VkSubpassDescription-pColorAttachments-09430",
            "VkSubpassDescription2-multisampledRenderToSingleSampled-06869"
        ),
        summary: "The color attachments of a subpass differ in their sample counts",
        help: COLORS_HELP,
        check: |(pass, subpass), device, out| {
            if !may_render_to_single_sampled(pass, device) {
                colors_agree(Some(subpass), Target::all_in(pass, subpass, Role::Color), out);
            }
        },
    },
    Rule {
        ids: Forms(
            "VkSubpassDescription-pDepthStencilAttachment-01418",
            "VkSubpassDescription2-multisampledRenderToSingleSampled-06872"
        ),
        summary: "A subpass's depth/stencil attachment has another sample count than its colors",
        help: DEPTH_HELP,
        check: |(pass, subpass), device, out| {
            if device.mixes_samples() || may_render_to_single_sampled(pass, device) {
                return;
            }
            for depth in Target::all_in(pass, subpass, Role::DepthStencil) {
                depth_agrees(Some(subpass), depth, Target::all_in(pass, subpass, Role::Color), out);
            }
        },
    },
    Rule {
        ids: Forms("VkSubpassDescription-None-09431", "VkSubpassDescription2-None-09456"),
        summary: "With mixed samples, a color attachment has more samples than depth/stencil",
        help: "give the depth/stencil attachment at least as many samples as each color attachment",
        check: |(pass, subpass), device, out| {
            // A single-sampled depth that is rendered multisampled has the higher count meanwhile.
            if !device.mixes_samples() || subpass.single_sampled_at().is_some() {
                return;
            }
            for depth in Target::all_in(pass, subpass, Role::DepthStencil) {
                let mut colors = Target::all_in(pass, subpass, Role::Color);
                if let Some(color) = colors.find(|it| it.samples() > depth.samples()) {
                    let problem = "color has more samples than depth/stencil";
                    report(Some(subpass), problem, [depth, color], out);
                }
            }
        },
    },
);

rules!(
    InRendering,
    &Rendering,
    Rule {
        ids: One("VkRenderingInfo-imageView-09429"),
        summary: "The color attachments of a dynamic pass differ in their sample counts",
        help: COLORS_HELP,
        check: |rendering, device, out| {
            if !device.has(Feature::multisampledRenderToSingleSampled) {
                colors_agree(None, colors_of(rendering), out);
            }
        },
    },
    Rule {
        ids: One("VkRenderingInfo-multisampledRenderToSingleSampled-06857"),
        summary: "A dynamic pass's depth or stencil has another sample count than its colors",
        help: DEPTH_HELP,
        check: |rendering, device, out| {
            if device.mixes_samples() || device.has(Feature::multisampledRenderToSingleSampled) {
                return;
            }
            for (slot, view) in distinct_views(rendering).filter(|(slot, _)| !slot.is_color()) {
                depth_agrees(None, Target::View(slot, view), colors_of(rendering), out);
            }
        },
    },
);

fn may_render_to_single_sampled(pass: &RenderPass, device: &DeviceState) -> bool {
    pass.form == Form::V2 && device.has(Feature::multisampledRenderToSingleSampled)
}

fn colors_of(rendering: &Rendering) -> impl Iterator<Item = Target<'_>> + Clone {
    rendering.colors().iter().filter_map(Target::view_of)
}

#[inline]
fn colors_agree<'a>(
    subpass: Option<&Subpass>,
    mut colors: impl Iterator<Item = Target<'a>>,
    out: &mut Out,
) {
    let Some(first) = colors.next() else { return };
    if let Some(other) = colors.find(|it| it.samples() != first.samples()) {
        report(subpass, "the colors differ in sample count", [other, first], out);
    }
}

/// Colors that differ among themselves are a finding already, so depth need match only one.
#[inline]
fn depth_agrees<'a>(
    subpass: Option<&Subpass>,
    depth: Target,
    mut colors: impl Iterator<Item = Target<'a>> + Clone,
    out: &mut Out,
) {
    let Some(first) = colors.clone().next() else { return };
    if colors.all(|it| it.samples() != depth.samples()) {
        report(subpass, "depth/stencil and color differ in sample count", [depth, first], out);
    }
}

#[cold]
#[inline(never)]
fn report(subpass: Option<&Subpass>, problem: &str, [odd, other]: [Target; 2], out: &mut Out) {
    let place = subpass.map(|it| format!(" in subpass {}", it.index)).unwrap_or_default();
    out.report(format!("{problem}{place}: {}, and {}", odd.with_count(), other.with_count()))
        .samples_of(odd)
        .samples_of(other);
}
