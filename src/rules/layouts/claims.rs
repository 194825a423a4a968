//! A begin, barrier, transfer or present states a layout, and the image must be in it.

use Command::*;

use crate::finding::Draft;
use crate::history::WrongLayout;
use crate::model::sync::{Action, Operation, Place};
use crate::rules::actors::{Found, Occasion};
use crate::rules::prelude::*;

type Mismatch<'a> = (Found<'a>, &'a WrongLayout);

pub fn wrong(found: Found, wrong: &WrongLayout, device: &DeviceState, findings: &mut Findings) {
    Claims::check((found, wrong), device, findings);
}

const DESCRIPTOR_HELP: &str = "bring the image to that layout first, by a barrier or by the finalLayout of the pass \
    that draws it; or write the descriptor with the layout that it is in";
const TRANSFER_HELP: &str =
    "state the layout that the image is in, or add a barrier to this one first";
const HELP: &str =
    "add a barrier to that layout before the pass; a dynamic pass makes no transition";
const ANY_COLOR: Slot = Slot::Color(0);

rule_table! { Claims: Mismatch;
    Forms("vkCmdBeginRenderPass-initialLayout-00900", "vkCmdBeginRenderPass2-initialLayout-03100") => in_object(),
        "An attachment is not in its initialLayout when the pass begins",
        "make initialLayout the layout that the image is in, or add a barrier before the pass; \
         if its contents are not needed, VK_IMAGE_LAYOUT_UNDEFINED always fits";
    One("vkCmdBeginRendering-pRenderingInfo-09592") => in_dynamic(ViewPlace::Rendered(ANY_COLOR)),
        "A color attachment is not in the layout that the dynamic pass states", HELP;
    One("vkCmdBeginRendering-pRenderingInfo-09593") => in_dynamic(ViewPlace::Resolved(ANY_COLOR)),
        "A color's resolve view is not in the layout that the dynamic pass states", HELP;
    One("vkCmdBeginRendering-pRenderingInfo-09588") => in_dynamic(ViewPlace::Rendered(Slot::Depth)),
        "Depth is not in the layout that the dynamic pass states", HELP;
    One("vkCmdBeginRendering-pRenderingInfo-09589") => in_dynamic(ViewPlace::Resolved(Slot::Depth)),
        "Depth's resolve view is not in the layout that the dynamic pass states", HELP;
    One("vkCmdBeginRendering-pRenderingInfo-09590") => in_dynamic(ViewPlace::Rendered(Slot::Stencil)),
        "Stencil is not in the layout that the dynamic pass states", HELP;
    One("vkCmdBeginRendering-pRenderingInfo-09591") => in_dynamic(ViewPlace::Resolved(Slot::Stencil)),
        "Stencil's resolve view is not in the layout that the dynamic pass states", HELP;
    One("vkCmdBeginRendering-imageView-12276") => in_dynamic(ViewPlace::DensityMap),
        "The density map is not in the layout that the dynamic pass states", HELP;
    One("vkCmdBeginRendering-imageView-12277") => in_dynamic(ViewPlace::ShadingRate),
        "The shading rate attachment is not in the layout that the dynamic pass states", HELP;
    Twins("VkImageMemoryBarrier-oldLayout-01197") => in_barrier(),
        "An image is not in the oldLayout of a barrier",
        "make oldLayout the layout that the image is in; if its contents are not needed, VK_IMAGE_LAYOUT_UNDEFINED always fits";
    Each(Command::runs_shaders, "imageLayout-00344") => in_descriptor(false),
        "A target is not in the layout that its descriptor states, when a shader accesses it", DESCRIPTOR_HELP;
    Each(Command::runs_shaders, "None-09600") => in_descriptor(true),
        "Earlier work leaves a target in another layout than its descriptor states", DESCRIPTOR_HELP;
    One("VkPresentInfoKHR-pImageIndices-01430") => in_present(), super::present::SUMMARY, super::present::HELP;
    ByCommand(&[(vkCmdCopyImage, "vkCmdCopyImage-srcImageLayout-00128"), (vkCmdCopyImage2, "VkCopyImageInfo2-srcImageLayout-00128")])
        => in_transfer(End::Source, &[vkCmdCopyImage, vkCmdCopyImage2]),
        "The source of a copy is not in the layout that the command states", TRANSFER_HELP;
    ByCommand(&[(vkCmdCopyImage, "vkCmdCopyImage-dstImageLayout-00133"), (vkCmdCopyImage2, "VkCopyImageInfo2-dstImageLayout-00133")])
        => in_transfer(End::Destination, &[vkCmdCopyImage, vkCmdCopyImage2]),
        "The destination of a copy is not in the layout that the command states", TRANSFER_HELP;
    ByCommand(&[(vkCmdBlitImage, "vkCmdBlitImage-srcImageLayout-00221"), (vkCmdBlitImage2, "VkBlitImageInfo2-srcImageLayout-00221")])
        => in_transfer(End::Source, &[vkCmdBlitImage, vkCmdBlitImage2]),
        "The source of a blit is not in the layout that the command states", TRANSFER_HELP;
    ByCommand(&[(vkCmdBlitImage, "vkCmdBlitImage-dstImageLayout-00226"), (vkCmdBlitImage2, "VkBlitImageInfo2-dstImageLayout-00226")])
        => in_transfer(End::Destination, &[vkCmdBlitImage, vkCmdBlitImage2]),
        "The destination of a blit is not in the layout that the command states", TRANSFER_HELP;
    ByCommand(&[(vkCmdCopyImageToBuffer, "vkCmdCopyImageToBuffer-srcImageLayout-00189"), (vkCmdCopyImageToBuffer2, "VkCopyImageToBufferInfo2-srcImageLayout-00189")])
        => in_transfer(End::Source, &[vkCmdCopyImageToBuffer, vkCmdCopyImageToBuffer2]),
        "The source of a copy to a buffer is not in the layout that the command states", TRANSFER_HELP;
    ByCommand(&[(vkCmdCopyBufferToImage, "vkCmdCopyBufferToImage-dstImageLayout-00180"), (vkCmdCopyBufferToImage2, "VkCopyBufferToImageInfo2-dstImageLayout-00180")])
        => in_transfer(End::Destination, &[vkCmdCopyBufferToImage, vkCmdCopyBufferToImage2]),
        "The destination of a copy from a buffer is not in the layout that the command states", TRANSFER_HELP;
    ByCommand(&[(vkCmdResolveImage, "vkCmdResolveImage-srcImageLayout-00260"), (vkCmdResolveImage2, "VkResolveImageInfo2-srcImageLayout-00260")])
        => in_transfer(End::Source, &[vkCmdResolveImage, vkCmdResolveImage2]),
        "The source of a resolve is not in the layout that the command states", TRANSFER_HELP;
    ByCommand(&[(vkCmdResolveImage, "vkCmdResolveImage-dstImageLayout-00262"), (vkCmdResolveImage2, "VkResolveImageInfo2-dstImageLayout-00262")])
        => in_transfer(End::Destination, &[vkCmdResolveImage, vkCmdResolveImage2]),
        "The destination of a resolve is not in the layout that the command states", TRANSFER_HELP;
    One("vkCmdClearColorImage-imageLayout-00004") => in_transfer(End::Destination, &[vkCmdClearColorImage]),
        "A color image is not in the layout that its clear states", TRANSFER_HELP;
    One("vkCmdClearDepthStencilImage-imageLayout-00011") => in_transfer(End::Destination, &[vkCmdClearDepthStencilImage]),
        "A depth/stencil image is not in the layout that its clear states", TRANSFER_HELP;
}

fn in_object((found, it): Mismatch, device: &DeviceState, out: &mut Out) {
    let (Action::Pass(_, Place::Attachment { index, is_stencil }), Some((pass, _))) =
        (it.stated_by.action, it.stated_by.subpass())
    else {
        return;
    };
    let (stated, actual) = (it.stated.show(), it.actual.show());
    let message = format!("attachment {index} must start in {stated}, but is in {actual}");
    let finding = out.report_for(it.stated_by.site.command, message);
    let is_chained = |it: Shared<RenderPass>| {
        found.is_stencil() && it.attachments[index as usize].stencil_layouts.is_some()
    };
    let field = match pass.live(device).map_or(is_stencil, is_chained) {
        true => "stencilInitialLayout",
        false => "initialLayout",
    };
    let name = pass.name(device);
    let note = format!("{name} has pAttachments[{index}].{field} = {stated}");
    if matches!(found.occasion, Occasion::Recording) {
        finding.field(path!(pRenderPassBegin.renderPass), name).note(note);
    } else {
        finding.at(it.stated_by.site, format!("it is begun here, and {note}"));
        found.cite_call(finding);
        finding.object(name);
    }
    explain(finding, found, it, device);
}

fn in_dynamic(kind: ViewPlace, (found, it): Mismatch, device: &DeviceState, out: &mut Out) {
    let Action::Pass(_, Place::Dynamic(place)) = it.stated_by.action else { return };
    let own_kind = match place {
        ViewPlace::Rendered(Slot::Color(_)) => ViewPlace::Rendered(ANY_COLOR),
        ViewPlace::Resolved(Slot::Color(_)) => ViewPlace::Resolved(ANY_COLOR),
        other => other,
    };
    if own_kind == kind {
        report(&place, place.layout_path(), (found, it), device, out);
    }
}

fn in_barrier((found, it): Mismatch, device: &DeviceState, out: &mut Out) {
    if let Some(barrier) = it.stated_by.barrier() {
        let field = path!(barrier.path(it.stated_by.site.command.form()), oldLayout);
        report(&"the barrier's image", field, (found, it), device, out);
    }
}

fn in_transfer(
    end: End,
    commands: &[Command],
    (found, it): Mismatch,
    device: &DeviceState,
    out: &mut Out,
) {
    let command = it.stated_by.site.command;
    if it.stated_by.action != Action::Transfer(end) || !commands.contains(&command) {
        return;
    }
    let holder = match command {
        vkCmdCopyImage2 => path!(pCopyImageInfo),
        vkCmdBlitImage2 => path!(pBlitImageInfo),
        vkCmdResolveImage2 => path!(pResolveImageInfo),
        vkCmdCopyImageToBuffer2 => path!(pCopyImageToBufferInfo),
        vkCmdCopyBufferToImage2 => path!(pCopyBufferToImageInfo),
        _ => Path::CALL,
    };
    let (subject, field) = match (command, end) {
        (vkCmdClearColorImage | vkCmdClearDepthStencilImage, _) => {
            ("the image", path!(imageLayout))
        }
        (_, End::Source) => ("the source", path!(holder, srcImageLayout)),
        (_, End::Destination) => ("the destination", path!(holder, dstImageLayout)),
    };
    report(&subject, field, (found, it), device, out);
}

fn in_descriptor(is_at_submit: bool, (found, it): Mismatch, device: &DeviceState, out: &mut Out) {
    let was_submitted = match found.occasion {
        Occasion::Listed(listed) => listed.recording.buffer.is_primary(),
        occasion => !matches!(occasion, Occasion::Recording),
    };
    if !matches!(it.stated_by.action, Action::Shader(_)) || was_submitted != is_at_submit {
        return;
    }
    let (site, stated, actual) = (it.stated_by.site, it.stated.show(), it.actual.show());
    let finding = out.report_for(
        site.command,
        format!("a descriptor says that {found} is in {stated}, but it is in {actual}"),
    );
    finding.at(site, format!("accessed by {}", it.stated_by.phrase(device)));
    found.cite_call(finding);
    explain(finding, found, it, device);
}

fn in_present((found, it): Mismatch, device: &DeviceState, out: &mut Out) {
    let Occasion::Present { index, .. } = found.occasion else { return };
    let finding = out.report(format!("image {index} is presented in {}", it.actual.show()));
    found.cite_call(finding);
    explain(finding, found, it, device);
    if it.left_by.operation() == Some(Operation::FinalTransition) {
        finding.help("give that attachment the finalLayout VK_IMAGE_LAYOUT_PRESENT_SRC_KHR");
    }
}

/// `field` is the one that states the layout.
fn report(
    subject: &dyn std::fmt::Display,
    field: Path,
    (found, it): Mismatch,
    device: &DeviceState,
    out: &mut Out,
) {
    let (site, stated) = (it.stated_by.site, it.stated.show());
    let finding = out.report_for(
        site.command,
        format!("{subject} must be in {stated}, but is in {}", it.actual.show()),
    );
    match found.occasion {
        Occasion::Recording => finding.field(field, it.stated),
        _ => finding.at(site, format!("its {} has {field} = {stated}", site.command)),
    };
    found.cite_call(finding);
    explain(finding, found, it, device);
}

/// Says what left the image in its layout.
fn explain(finding: &mut Draft, found: Found, it: &WrongLayout, device: &DeviceState) {
    let command = it.left_by.site.command;
    let how = match (it.left_by.action, it.left_by.subpass()) {
        _ if it.is_hearsay => format!("is in that layout by the word of an earlier {command}"),
        (Action::Creation, _) => "has had no transition since it was created".to_owned(),
        (Action::Pass(Operation::InnerTransition, place), Some((pass, subpass))) => {
            format!("has that layout as {place} in subpass {subpass} of {}", pass.name(device))
        }
        (Action::Pass(_, Place::Attachment { index, .. }), Some((pass, _))) => {
            format!(
                "was left in that layout by {}, as the final layout of its attachment {index}",
                pass.name(device)
            )
        }
        _ => format!("was left in that layout by {command}"),
    };
    finding.at(it.left_by.site, format!("{found} {how}")).object(found.image);
}

impl Command {
    pub fn runs_shaders(self) -> bool {
        self.is_draw() || matches!(self, vkCmdDispatch | vkCmdDispatchIndirect | vkCmdDispatchBase)
    }
}
