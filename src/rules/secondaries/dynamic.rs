//! A secondary that is executed inside a dynamic pass.

use vk::RenderingFlags as Flags;

use crate::rules::prelude::*;

#[derive(Clone, Copy)]
pub struct Meeting<'a> {
    execution: Execution<'a>,
    current: Targets<'a>,
    inherited: &'a Inheritance,
    declared: &'a InheritedRendering,
}

impl Meeting<'_> {
    fn differs(self, what: &str, own: impl Show, current: impl Show, out: &mut Out) {
        self.execution.report(
            &format!("inherits {} as {what}, but the pass has {}", own.show(), current.show()),
            out,
        );
    }
}

pub fn check(
    execution: Execution,
    pass: CurrentPass,
    inherited: &Inheritance,
    device: &DeviceState,
    findings: &mut Findings,
) {
    Kind::check((execution, inherited), device, findings);
    if let Some((current, declared)) = pass.targets().zip(inherited.rendering.as_ref()) {
        InDynamic::check(Meeting { execution, current, inherited, declared }, device, findings);
    }
}

rules!(
    Kind,
    (Execution, &Inheritance),
    Rule {
        ids: One("vkCmdExecuteCommands-pBeginInfo-06025"),
        summary: "A secondary that inherits a pass object is executed in a dynamic pass",
        help: "record it with a null renderPass and a VkCommandBufferInheritanceRenderingInfo",
        check: |(it, inherited), _, out| {
            if let Some(pass) = inherited.pass.name() {
                it.report(&format!("was recorded for {pass}, but this pass is dynamic"), out)
                    .object(pass);
            }
        },
    },
);

const HELP: &str =
    "record the secondary with a VkCommandBufferInheritanceRenderingInfo that matches the pass";
const MIXED_HELP: &str =
    "give VkAttachmentSampleCountInfoAMD the sample counts of the pass's views";
const MAPPING_HELP: &str =
    "chain the same mapping on the secondary's inheritance as is set in the pass";

/// Which attachments a row is about.
#[derive(Clone, Copy)]
pub enum Of {
    Colors,
    Depth,
    Stencil,
}

impl Of {
    pub fn slots(self, targets: Targets) -> impl Iterator<Item = Slot> + use<> {
        let (colors, other) = match self {
            Self::Colors => (usize::MAX, None),
            Self::Depth => (0, Some(Slot::Depth)),
            Self::Stencil => (0, Some(Slot::Stencil)),
        };
        targets.colors().take(colors).chain(other)
    }
}

rule_table! { InDynamic: Meeting;
    One("vkCmdExecuteCommands-flags-06026") => has_flags(),
        "A secondary inherits other flags than the dynamic pass has", HELP;
    One("vkCmdExecuteCommands-colorAttachmentCount-06027") => has_color_count(),
        "A secondary inherits more or fewer colors than the dynamic pass has", HELP;
    One("vkCmdExecuteCommands-viewMask-06031") => has_view_mask(),
        "A secondary inherits another view mask than the dynamic pass has", HELP;
    One("vkCmdExecuteCommands-imageView-06028") => has_formats(Of::Colors),
        "A secondary inherits another color format than the view has", HELP;
    One("vkCmdExecuteCommands-pDepthAttachment-06029") => has_depth_format(false),
        "A secondary inherits another depth format than the view has", HELP;
    One("vkCmdExecuteCommands-pDepthAttachment-11535") => has_depth_format(true),
        "In a custom resolve, a secondary inherits another depth format than the view has", HELP;
    One("vkCmdExecuteCommands-pStencilAttachment-06030") => has_formats(Of::Stencil),
        "A secondary inherits another stencil format than the view has", HELP;
    One("vkCmdExecuteCommands-imageView-07606") => has_no_formats(Of::Colors),
        "A secondary inherits a color format where the pass has no view", HELP;
    One("vkCmdExecuteCommands-pDepthAttachment-06774") => has_no_formats(Of::Depth),
        "A secondary inherits a depth format, but the depth attachment has no view", HELP;
    One("vkCmdExecuteCommands-pStencilAttachment-06775") => has_no_formats(Of::Stencil),
        "A secondary inherits a stencil format, but the stencil attachment has no view", HELP;
    One("vkCmdExecuteCommands-pNext-06032") => has_mixed_samples(Of::Colors),
        "A secondary inherits another sample count for a color than its view has", MIXED_HELP;
    One("vkCmdExecuteCommands-pNext-06033") => has_mixed_samples(Of::Depth),
        "A secondary inherits another sample count for depth than its view has", MIXED_HELP;
    One("vkCmdExecuteCommands-pNext-06034") => has_mixed_samples(Of::Stencil),
        "A secondary inherits another sample count for stencil than its view has", MIXED_HELP;
    One("vkCmdExecuteCommands-pNext-06035") => has_samples(Of::Colors),
        "A secondary inherits another sample count than a color view has", HELP;
    One("vkCmdExecuteCommands-pNext-06036") => has_samples(Of::Depth),
        "A secondary inherits another sample count than the depth view has", HELP;
    One("vkCmdExecuteCommands-pNext-06037") => has_samples(Of::Stencil),
        "A secondary inherits another sample count than the stencil view has", HELP;
    One("vkCmdExecuteCommands-pCommandBuffers-09504") => maps_alike(Half::Locations),
        "A secondary inherits other attachment locations than are set", MAPPING_HELP;
    One("vkCmdExecuteCommands-pCommandBuffers-09505") => maps_alike(Half::Inputs),
        "A secondary inherits other input indices than are set", MAPPING_HELP;
}

fn has_flags(it: Meeting, _: &DeviceState, out: &mut Out) {
    let counted = !(Flags::CONTENTS_SECONDARY_COMMAND_BUFFERS | Flags::CONTENTS_INLINE_EXT);
    if it.declared.flags & counted != it.current.flags() & counted {
        it.differs("flags", it.declared.flags, it.current.flags() & counted, out);
    }
}

fn has_color_count(it: Meeting, _: &DeviceState, out: &mut Out) {
    if it.declared.formats.color_count != it.current.color_count() {
        it.differs(
            "colorAttachmentCount",
            it.declared.formats.color_count,
            it.current.color_count(),
            out,
        );
    }
}

fn has_view_mask(it: Meeting, _: &DeviceState, out: &mut Out) {
    if it.declared.formats.view_mask != it.current.view_mask() {
        it.differs(
            "viewMask",
            Hex(it.declared.formats.view_mask),
            Hex(it.current.view_mask()),
            out,
        );
    }
}

fn formats_agree(of: Of, is_empty: bool, it: Meeting, out: &mut Out) {
    for slot in of.slots(it.current) {
        let Some((own, current)) = it.declared.formats.of(slot).zip(it.current.format(slot)) else {
            continue;
        };
        if own != current
            && (current == vk::Format::UNDEFINED) == is_empty
            && it.current.is_given(slot)
        {
            it.differs(&format!("the format of {slot}"), own, current, out);
        }
    }
}

fn has_formats(of: Of, it: Meeting, _: &DeviceState, out: &mut Out) {
    formats_agree(of, false, it, out);
}

fn has_no_formats(of: Of, it: Meeting, _: &DeviceState, out: &mut Out) {
    formats_agree(of, true, it, out);
}

/// The specification has this rule twice, and the second stands among those on custom resolves.
fn has_depth_format(is_custom_resolve: bool, it: Meeting, _: &DeviceState, out: &mut Out) {
    if it.execution.primary.pass.is_custom_resolve == is_custom_resolve {
        formats_agree(Of::Depth, false, it, out);
    }
}

fn samples_agree(
    of: Of,
    own: impl Fn(Slot) -> Option<vk::SampleCountFlags>,
    it: Meeting,
    out: &mut Out,
) {
    let mut pairs =
        of.slots(it.current).filter_map(|slot| Some((slot, own(slot)?, it.current.samples(slot)?)));
    if let Some((slot, own, current)) = pairs.find(|(_, own, current)| own != current) {
        it.differs(&format!("the sample count of {slot}"), own, current, out);
    }
}

fn has_mixed_samples(of: Of, it: Meeting, _: &DeviceState, out: &mut Out) {
    if let Some(mixed) = &it.inherited.mixed_samples {
        samples_agree(of, |slot| mixed.of(slot), it, out);
    }
}

fn has_samples(of: Of, it: Meeting, _: &DeviceState, out: &mut Out) {
    let is_widened =
        matches!(it.current, Targets::Begun(rendering) if rendering.single_sampled_at().is_some());
    if it.inherited.mixed_samples.is_none()
        && !it.execution.primary.pass.is_custom_resolve
        && !is_widened
    {
        samples_agree(of, |_| Some(it.declared.samples), it, out);
    }
}

fn maps_alike(half: Half, it: Meeting, _: &DeviceState, out: &mut Out) {
    let slots = it.current.colors().chain([Slot::Depth, Slot::Stencil]);
    if let Some([own, current]) =
        it.inherited.mapping.difference(&it.execution.primary.pass.mapping, half, slots)
    {
        it.execution.report(&format!("inherits that {own}, but the pass has {current}"), out);
    }
}
