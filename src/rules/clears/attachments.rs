//! What a clear names: aspects, and a color attachment.

use vk::ImageAspectFlags as Aspect;

use crate::finding::Draft;
use crate::rules::prelude::*;

/// One `VkClearAttachment`.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub index: usize,
    pub given: &'a vk::ClearAttachment,
    pub pass: CurrentPass<'a>,
    pub recording: &'a Recording,
}

impl Entry<'_> {
    fn report_aspects<'o>(self, message: impl Into<String>, out: &'o mut Out) -> &'o mut Draft {
        out.report(message)
            .field(path!(pAttachments[self.index].aspectMask), self.given.aspect_mask)
    }

    fn report_color<'o>(self, message: String, out: &'o mut Out) -> &'o mut Draft {
        out.report(message)
            .field(path!(pAttachments[self.index].colorAttachment), self.given.color_attachment)
    }

    /// The color attachment that it clears, if any.
    fn color(self) -> Option<u32> {
        AttachmentIndex(self.given.color_attachment)
            .used()
            .filter(|_| self.given.aspect_mask.contains(Aspect::COLOR))
    }

    fn color_format(self) -> Option<vk::Format> {
        let index = self.color()?;
        match self.pass.subpass() {
            Some((pass, subpass)) => pass.color_format(subpass, index),
            None => self.pass.targets()?.format(Slot::Color(index)),
        }
    }
}

const ASPECT_HELP: &str = "name color, or depth, stencil or both";

rule_table! { Cleared: Entry;
    One("VkClearAttachment-aspectMask-00019") => keeps_color_apart(),
        "One clear names both color and depth or stencil", "give color an element of its own";
    One("VkClearAttachment-aspectMask-00020") => avoids(Aspect::METADATA),
        "A clear names the metadata aspect", ASPECT_HELP;
    One("VkClearAttachment-aspectMask-02246") => avoids(MEMORY_PLANES),
        "A clear names a memory plane", ASPECT_HELP;
    One("vkCmdClearAttachments-aspectMask-09298") => keeps_planes_whole(),
        "A clear names one plane in a pass that resolves to an external format", ASPECT_HELP;
    One("vkCmdClearAttachments-aspectMask-07884") => has_aspect(Aspect::DEPTH),
        "Depth is cleared in an attachment without depth", "name only the aspects of the attachment's format";
    One("vkCmdClearAttachments-aspectMask-07885") => has_aspect(Aspect::STENCIL),
        "Stencil is cleared in an attachment without stencil", "name only the aspects of the attachment's format";
    One("vkCmdClearAttachments-aspectMask-07271") => color_exists(),
        "A clear names a color attachment that the pass does not have",
        "give the position among the subpass's colors, and not the attachment's index in the pass";
    One("vkCmdClearAttachments-colorAttachment-09503") => color_is_mapped(),
        "A clear names a color attachment that is mapped to no location", "give it a location first, or leave it out";
    One("vkCmdClearAttachments-None-09679") => color_fits_value(),
        "A clear is of a format with more 64-bit components than a clear value holds", "clear it by drawing";
}

fn keeps_color_apart(it: Entry, _: &DeviceState, out: &mut Out) {
    let aspects = it.given.aspect_mask;
    if aspects.contains(Aspect::COLOR) && aspects.intersects(Aspect::DEPTH | Aspect::STENCIL) {
        it.report_aspects("one value can't clear both color and depth or stencil", out);
    }
}

fn avoids(banned: Aspect, it: Entry, _: &DeviceState, out: &mut Out) {
    if it.given.aspect_mask.intersects(banned) {
        it.report_aspects(
            format!("{} can't be cleared", (it.given.aspect_mask & banned).show()),
            out,
        );
    }
}

fn keeps_planes_whole(it: Entry, device: &DeviceState, out: &mut Out) {
    let external = vk::ResolveModeFlags::EXTERNAL_FORMAT_DOWNSAMPLE_ANDROID;
    let resolves_externally = match (it.pass, it.pass.subpass()) {
        (CurrentPass::Dynamic(rendering), _) => {
            rendering.colors().iter().any(|it| it.resolve_mode == external)
        }
        (_, Some((pass, subpass))) => {
            pass.described(subpass.of(Role::Resolve)).any(|it| it.1.format == vk::Format::UNDEFINED)
        }
        _ => false,
    };
    if resolves_externally {
        avoids(Aspect::PLANE_0 | Aspect::PLANE_1 | Aspect::PLANE_2, it, device, out);
    }
}

fn has_aspect(aspect: Aspect, it: Entry, _: &DeviceState, out: &mut Out) {
    let Some((pass, subpass)) = it.pass.subpass().filter(|_| it.given.aspect_mask.contains(aspect))
    else {
        return;
    };
    for (_, attachment) in pass.described(subpass.of(Role::DepthStencil)) {
        if attachment.format_facts().is_known()
            && !attachment.format_facts().aspects().contains(aspect)
        {
            let (index, format) = (attachment.index, attachment.format.show());
            it.report_aspects(
                format!("attachment {index} is {format}, which has no {}", aspect.show()),
                out,
            )
            .object(pass);
        }
    }
}

fn color_exists(it: Entry, _: &DeviceState, out: &mut Out) {
    let in_subpass = it.pass.subpass().map(|(_, subpass)| position(subpass.of(Role::Color).len()));
    let count = in_subpass.or(it.pass.targets().map(Targets::color_count));
    if let Some((index, count)) = it.color().zip(count).filter(|(index, count)| index >= count) {
        it.report_color(
            format!(
                "the pass has {}, so none has the index {index}",
                counted(count, "color attachment", "color attachments")
            ),
            out,
        );
    }
}

fn color_is_mapped(it: Entry, _: &DeviceState, out: &mut Out) {
    let Some(index) = it.color().filter(|_| it.pass.is_dynamic()) else { return };
    if it
        .recording
        .pass
        .mapping
        .get(Half::Locations, Slot::Color(index))
        .is_some_and(|it| it.used().is_none())
    {
        it.report_color(
            format!("color attachment {index} has the location VK_ATTACHMENT_UNUSED"),
            out,
        );
    }
}

fn color_fits_value(it: Entry, _: &DeviceState, out: &mut Out) {
    const BLUE: usize = 2;
    if let Some(format) = it.color_format().filter(|it| FormatFacts::of(*it).color_bits[BLUE] == 64)
    {
        it.report_color(format!("no clear value can hold a texel of {}", format.show()), out);
    }
}
