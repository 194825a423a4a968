//! Attachment locations and input attachment indices, wherever they are given.

use rustc_hash::FxHashMap;

use super::limits::color_count_fits;
use super::prelude::*;
use crate::registry::Field;

const UNUSED: u32 = vk::ATTACHMENT_UNUSED;
const ENABLE: &str = "enable the dynamicRenderingLocalRead feature";
const UNIQUE: &str = "give each its own number, or VK_ATTACHMENT_UNUSED";

pub struct Mappings;

impl Subject for Mappings {
    const TITLE: &str = "Attachment locations and input indices";
    const SETS: &[Rules] = &[OfLocations::RULES, OfInputs::RULES, InPass::RULES, Commands::RULES];

    #[inline]
    fn recording_begun(begin: &RecordingBegin, device: &DeviceState, findings: &mut Findings) {
        if let Some(inheritance) = &begin.inheritance {
            chained(path!(pBeginInfo.pInheritanceInfo), &inheritance.mapping, device, findings);
        }
    }
}

pub fn chained(head: Path, mapping: &Mapping, device: &DeviceState, findings: &mut Findings) {
    if let Some(it) = &mapping.locations {
        OfLocations::check(
            (path!(head, pNext(vk::RenderingAttachmentLocationInfoKHR)), it),
            device,
            findings,
        );
    }
    if let Some(it) = &mapping.inputs {
        OfInputs::check(
            (path!(head, pNext(vk::RenderingInputAttachmentIndexInfoKHR)), it),
            device,
            findings,
        );
    }
}

/// `mapping` has the half that the command sets.
pub fn set(
    mapping: &Mapping,
    recording: &Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    if !device.has(Feature::dynamicRenderingLocalRead) {
        return Commands::check((), device, findings);
    }
    if let Some(it) = &mapping.locations {
        OfLocations::check((path!(pLocationInfo), it), device, findings);
        InPass::check((path!(pLocationInfo), it.count, recording), device, findings);
    }
    if let Some(it) = &mapping.inputs {
        OfInputs::check((path!(pInputAttachmentIndexInfo), it), device, findings);
        InPass::check((path!(pInputAttachmentIndexInfo), it.count, recording), device, findings);
    }
}

// Only without the feature.
rules!(
    Commands,
    (),
    Rule {
        ids: ByCommand(&[
            (
                Command::vkCmdSetRenderingAttachmentLocations,
                "vkCmdSetRenderingAttachmentLocations-dynamicRenderingLocalRead-09509"
            ),
            (
                Command::vkCmdSetRenderingInputAttachmentIndices,
                "vkCmdSetRenderingInputAttachmentIndices-dynamicRenderingLocalRead-09516"
            ),
        ]),
        summary: "A command sets a mapping, without the feature",
        help: ENABLE,
        check: |(), _, out| _ =
            out.report("this command needs the dynamicRenderingLocalRead feature"),
    },
);

rules!(
    InPass,
    (Path, u32, &Recording),
    Rule {
        ids: ByCommand(&[
            (
                Command::vkCmdSetRenderingAttachmentLocations,
                "vkCmdSetRenderingAttachmentLocations-pLocationInfo-09510"
            ),
            (
                Command::vkCmdSetRenderingInputAttachmentIndices,
                "vkCmdSetRenderingInputAttachmentIndices-pInputAttachmentIndexInfo-09517"
            ),
        ]),
        summary: "A mapping is set for more or fewer colors than the pass has",
        help: "give an element for each color attachment of the pass",
        check: |(at, count, recording), _, out| {
            if let Some(CurrentPass::Dynamic(rendering)) = recording.pass.current()
                && rendering.color_count != count
            {
                out.report(format!(
                    "the pass has {}",
                    counted(rendering.color_count, "color attachment", "color attachments")
                ))
                .field(path!(at, colorAttachmentCount), count);
            }
        },
    },
);

/// Each element with its path.
fn elements(
    holder: Path,
    field: Field,
    colors: &Option<Indices>,
) -> impl Iterator<Item = (Path, u32)> {
    (0..)
        .zip(colors.iter().flatten())
        .map(move |(index, value)| (holder.element(field, index), *value))
}

fn locations((at, it): (Path, &Locations)) -> impl Iterator<Item = (Path, u32)> {
    elements(at, Field::pColorAttachmentLocations, &it.colors)
}

fn inputs((at, it): (Path, &InputIndices)) -> impl Iterator<Item = (Path, u32)> {
    elements(at, Field::pColorAttachmentInputIndices, &it.colors)
        .filter(|(_, value)| *value != UNUSED)
}

fn are_unique(elements: impl Iterator<Item = (Path, u32)>, out: &mut Out) {
    // Small numbers that do not repeat need no map.
    let mut elements: smallvec::SmallVec<[_; 8]> =
        elements.filter(|(_, value)| *value != UNUSED).collect();
    let bits = elements.iter().fold(0u64, |all, (_, value)| all | 1 << (value % u64::BITS));
    if bits.count_ones() as usize == elements.len() {
        return;
    }
    let mut first = FxHashMap::default();
    for (at, value) in elements.drain(..) {
        if let Some(earlier) = first.insert(value, at) {
            out.report(format!("two attachments map to {value}"))
                .field(at, value)
                .field(earlier, value);
        }
    }
}

fn below((at, value): (Path, u32), (name, limit): (&str, u32), out: &mut Out) {
    if value != UNUSED && value >= limit {
        out.report(format!("{value} is too high an index for this device"))
            .field(at, value)
            .note(format!("{name} is {limit}"));
    }
}

fn needs_local_read(at: Path, value: impl Show, device: &DeviceState, out: &mut Out) {
    if !device.has(Feature::dynamicRenderingLocalRead) {
        out.report("this mapping needs the dynamicRenderingLocalRead feature").field(at, value);
    }
}

rules!(
    OfLocations,
    (Path, &Locations),
    Rule {
        ids: One("VkRenderingAttachmentLocationInfo-dynamicRenderingLocalRead-09512"),
        summary: "Attachment locations are remapped, without the feature",
        help: ENABLE,
        check: |it, device, out| {
            if let Some((_, (at, value))) =
                (0..).zip(locations(it)).find(|(index, it)| it.1 != *index)
            {
                needs_local_read(at, AttachmentIndex(value), device, out);
            }
        },
    },
    Rule {
        ids: One("VkRenderingAttachmentLocationInfo-pColorAttachmentLocations-09513"),
        summary: "Two color attachments have one location",
        help: UNIQUE,
        check: |it, _, out| are_unique(locations(it), out),
    },
    Rule {
        ids: One("VkRenderingAttachmentLocationInfo-colorAttachmentCount-09514"),
        summary: "Locations are given for more colors than the device allows",
        help: "keep the count within maxColorAttachments",
        check: |(at, it), device, out| color_count_fits(
            (path!(at, colorAttachmentCount), it.count),
            device,
            out
        ),
    },
    Rule {
        ids: One("VkRenderingAttachmentLocationInfo-pColorAttachmentLocations-09515"),
        summary: "A color attachment has a location that the device lacks",
        help: "use a location below maxColorAttachments, or VK_ATTACHMENT_UNUSED",
        check: |it, device, out| {
            let limit = ("maxColorAttachments", device.limits.max_color_attachments);
            locations(it).for_each(|element| below(element, limit, out));
        },
    },
);

rule_table! { OfInputs: (Path, &InputIndices);
    One("VkRenderingInputAttachmentIndexInfo-dynamicRenderingLocalRead-09519") => colors_are_enabled(),
        "A color attachment is given an input index, without the feature", ENABLE;
    One("VkRenderingInputAttachmentIndexInfo-dynamicRenderingLocalRead-09520") => aspect_is_enabled(Slot::Depth),
        "Depth is made an input, without the feature", ENABLE;
    One("VkRenderingInputAttachmentIndexInfo-dynamicRenderingLocalRead-09521") => aspect_is_enabled(Slot::Stencil),
        "Stencil is made an input, without the feature", ENABLE;
    One("VkRenderingInputAttachmentIndexInfo-pColorAttachmentInputIndices-09522") => colors_differ(),
        "Two color attachments have one input index", UNIQUE;
    One("VkRenderingInputAttachmentIndexInfo-pColorAttachmentInputIndices-09523") => differs_from_colors(Slot::Depth),
        "A color attachment has depth's input index", UNIQUE;
    One("VkRenderingInputAttachmentIndexInfo-pColorAttachmentInputIndices-09524") => differs_from_colors(Slot::Stencil),
        "A color attachment has stencil's input index", UNIQUE;
    One("VkRenderingInputAttachmentIndexInfo-colorAttachmentCount-09525") => count_fits(),
        "Input indices are given for more colors than the device allows", "keep the count within maxColorAttachments";
    One("VkRenderingInputAttachmentIndexInfo-pDepthInputAttachmentIndex-12274") => indices_fit(),
        "An attachment has an input index that the device lacks", "use an index below maxPerStageDescriptorInputAttachments";
}

type Inputs<'a> = (Path, &'a InputIndices);

fn aspect_index(slot: Slot, (at, it): Inputs) -> (Path, Option<u32>) {
    match slot {
        Slot::Depth => (path!(at, pDepthInputAttachmentIndex), it.depth),
        _ => (path!(at, pStencilInputAttachmentIndex), it.stencil),
    }
}

fn colors_are_enabled(it: Inputs, device: &DeviceState, out: &mut Out) {
    if let Some((at, value)) = inputs(it).next() {
        needs_local_read(at, value, device, out);
    }
}

fn aspect_is_enabled(slot: Slot, it: Inputs, device: &DeviceState, out: &mut Out) {
    match aspect_index(slot, it) {
        (_, Some(UNUSED)) => {}
        (at, Some(value)) => needs_local_read(at, value, device, out),
        (at, None) => needs_local_read(at, Null, device, out),
    }
}

fn colors_differ(it: Inputs, _: &DeviceState, out: &mut Out) {
    are_unique(inputs(it), out);
}

fn differs_from_colors(slot: Slot, it: Inputs, _: &DeviceState, out: &mut Out) {
    let (own, index) = aspect_index(slot, it);
    if let Some((at, value)) = inputs(it).find(|(_, value)| Some(*value) == index) {
        out.report(format!("a color and {slot} both map to {value}"))
            .field(at, value)
            .field(own, value);
    }
}

fn count_fits((at, it): Inputs, device: &DeviceState, out: &mut Out) {
    color_count_fits((path!(at, colorAttachmentCount), it.count), device, out);
}

fn indices_fit(it: Inputs, device: &DeviceState, out: &mut Out) {
    let limit = (
        "maxPerStageDescriptorInputAttachments",
        device.limits.max_per_stage_descriptor_input_attachments,
    );
    let aspects = [Slot::Depth, Slot::Stencil].map(|slot| aspect_index(slot, it));
    let aspects = aspects.into_iter().filter_map(|(at, index)| Some((at, index?)));
    inputs(it).chain(aspects).for_each(|element| below(element, limit, out));
}
