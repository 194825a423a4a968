//! A barrier's layouts are among those that its image was made for.

use vk::{ImageLayout as Layout, ImageUsageFlags as Usage};

use crate::rules::prelude::*;
use crate::rules::rule::Ids;

#[derive(Clone, Copy)]
pub struct Transition<'a> {
    barrier: &'a Barrier,
    image: &'a Shared<Image>,
    layouts: [Layout; 2],
    usage: Usage,
    /// The layouts are not ignored.
    counts: bool,
}

#[inline]
pub fn barrier_recorded(
    barrier: &Barrier,
    image: &Shared<Image>,
    counts: bool,
    device: &DeviceState,
    findings: &mut Findings,
) {
    if let Some(ImageBarrier { layouts, .. }) = barrier.image() {
        let it = Transition { barrier, image, layouts: *layouts, usage: image.all_usage(), counts };
        Usages::check(&it, device, findings);
    }
}

const fn any(bits: &[Usage]) -> Usage {
    match bits {
        [] => Usage::empty(),
        [first, rest @ ..] => Usage::from_raw(first.as_raw() | any(rest).as_raw()),
    }
}

const COLOR: Usage = Usage::COLOR_ATTACHMENT;
const DEPTH: Usage = Usage::DEPTH_STENCIL_ATTACHMENT;
const RENDERED: Usage = any(&[COLOR, DEPTH]);
const SAMPLED: Usage = any(&[Usage::SAMPLED, Usage::INPUT_ATTACHMENT]);
const READ: Usage = any(&[DEPTH, SAMPLED]);
const HELP: &str = "create the image with that usage, or use a layout that fits the usage it has";
const FEATURE_HELP: &str =
    "enable the dynamicRenderingLocalRead feature, or use VK_IMAGE_LAYOUT_GENERAL";

macro_rules! id {
    ($ending:literal) => {{
        const ID: Ids = Twins(concat!("VkImageMemoryBarrier-", $ending));
        ID
    }};
}

rule_table! { #[inline] Usages: &Transition;
    id!("oldLayout-01208") => needs(Layout::COLOR_ATTACHMENT_OPTIMAL, &[COLOR]),
        "A barrier has the color attachment layout, for an image without that usage", HELP;
    id!("oldLayout-01209") => needs(Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL, &[DEPTH]),
        "A barrier has the depth/stencil attachment layout, for an image without that usage", HELP;
    id!("oldLayout-01210") => needs(Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL, &[DEPTH]),
        "A barrier has the read-only depth/stencil layout, for an image that is no such attachment", HELP;
    id!("oldLayout-01211") => needs(Layout::SHADER_READ_ONLY_OPTIMAL, &[SAMPLED]),
        "A barrier has the layout for shader reads, for an image that no shader can read", HELP;
    id!("oldLayout-01212") => needs(Layout::TRANSFER_SRC_OPTIMAL, &[Usage::TRANSFER_SRC]),
        "A barrier has the transfer source layout, for an image without that usage", HELP;
    id!("oldLayout-01213") => needs(Layout::TRANSFER_DST_OPTIMAL, &[Usage::TRANSFER_DST]),
        "A barrier has the transfer destination layout, for an image without that usage", HELP;
    id!("oldLayout-01658") => needs(Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL, &[DEPTH]),
        "A barrier has the layout that writes only stencil, for an image that is no such attachment", HELP;
    id!("oldLayout-01659") => needs(Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL, &[DEPTH]),
        "A barrier has the layout that writes only depth, for an image that is no such attachment", HELP;
    id!("srcQueueFamilyIndex-04065") => needs(Layout::DEPTH_READ_ONLY_OPTIMAL, &[READ]),
        "A barrier has the read-only depth layout, for an image that can't be read that way", HELP;
    id!("srcQueueFamilyIndex-04066") => needs(Layout::DEPTH_ATTACHMENT_OPTIMAL, &[DEPTH]),
        "A barrier has the depth attachment layout, for an image without that usage", HELP;
    id!("srcQueueFamilyIndex-04067") => needs(Layout::STENCIL_READ_ONLY_OPTIMAL, &[READ]),
        "A barrier has the read-only stencil layout, for an image that can't be read that way", HELP;
    id!("srcQueueFamilyIndex-04068") => needs(Layout::STENCIL_ATTACHMENT_OPTIMAL, &[DEPTH]),
        "A barrier has the stencil attachment layout, for an image without that usage", HELP;
    id!("srcQueueFamilyIndex-03938") => needs(Layout::ATTACHMENT_OPTIMAL, &[RENDERED]),
        "A barrier has the attachment layout, for an image that can't be rendered to", HELP;
    id!("srcQueueFamilyIndex-03939") => needs(Layout::READ_ONLY_OPTIMAL, &[READ]),
        "A barrier has the read-only layout, for an image that can't be read that way", HELP;
    id!("oldLayout-02088") => needs(Layout::FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR, &[Usage::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR]),
        "A barrier has the shading rate layout, for an image without that usage", HELP;
    id!("srcQueueFamilyIndex-07006") => needs(Layout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT, &[RENDERED, SAMPLED, Usage::ATTACHMENT_FEEDBACK_LOOP_EXT]),
        "A barrier has the feedback loop layout, for an image that was not made for such a loop", HELP;
    id!("srcQueueFamilyIndex-09550") => reads_locally(),
        "A barrier has the local read layout, for an image that is neither storage nor a rendered input", HELP;
    id!("dynamicRenderingLocalRead-09551") => has_local_read(End::Source),
        "A barrier's oldLayout is the local read layout, without that feature", FEATURE_HELP;
    id!("dynamicRenderingLocalRead-09552") => has_local_read(End::Destination),
        "A barrier's newLayout is the local read layout, without that feature", FEATURE_HELP;
}

impl Transition<'_> {
    fn layout_path(&self, end: End) -> Path {
        if end == End::Source {
            path!(self.barrier.path(), oldLayout)
        } else {
            path!(self.barrier.path(), newLayout)
        }
    }
}

/// The image needs one bit of each of `usages`.
#[inline(always)]
fn needs(layout: Layout, usages: &[Usage], it: &Transition, _: &DeviceState, out: &mut Out) {
    if it.counts
        && it.layouts.contains(&layout)
        && let Some(lacking) = usages.iter().find(|usage| !it.usage.intersects(**usage))
    {
        report(layout, *lacking, it, out);
    }
}

#[cold]
#[inline(never)]
fn report(layout: Layout, lacking: Usage, it: &Transition, out: &mut Out) {
    let end = if it.layouts[1] == layout { End::Destination } else { End::Source };
    out.report(format!("{} was not made for {}", it.image, layout.show()))
        .field(it.layout_path(end), layout)
        .field(path!(it.barrier.path(), image), it.image)
        .note(format!("its usage is {}", it.usage.show()))
        .help(format!(
            "create the image with {}, or use another layout",
            lacking.show().replace(" | ", " or ")
        ));
}

#[inline(always)]
fn reads_locally(it: &Transition, device: &DeviceState, out: &mut Out) {
    if !it.usage.contains(Usage::STORAGE) {
        needs(
            Layout::RENDERING_LOCAL_READ_KHR,
            &[Usage::INPUT_ATTACHMENT, RENDERED],
            it,
            device,
            out,
        );
    }
}

#[inline(always)]
fn has_local_read(end: End, it: &Transition, device: &DeviceState, out: &mut Out) {
    let layout = it.layouts[end as usize];
    if layout == Layout::RENDERING_LOCAL_READ_KHR && !device.has(Feature::dynamicRenderingLocalRead)
    {
        out.report("this layout needs the dynamicRenderingLocalRead feature")
            .field(it.layout_path(end), layout);
    }
}
