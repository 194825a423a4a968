//! Each layout that a pass object puts a view in needs a usage.

use vk::{ImageLayout as Layout, ImageUsageFlags as Usage};

use super::shape::explain_usage;
use crate::rules::prelude::*;

/// A view, with every layout that the pass names for it.
#[derive(Clone, Copy)]
pub struct Visited<'a> {
    pass: &'a Shared<RenderPass>,
    attachment: &'a Attachment,
    view: &'a Shared<ImageView>,
    layouts: Layouts,
    stencil_layouts: Layouts,
}

pub fn check(pairing: Pairing, device: &DeviceState, findings: &mut Findings) {
    let pass = pairing.pass;
    let mut referenced: smallvec::SmallVec<[[Layouts; 2]; 16]> =
        smallvec::smallvec![Default::default(); pass.attachments.len()];
    for reference in pass.references() {
        if let Some([layouts, stencil]) = referenced.get_mut(reference.attachment.0 as usize) {
            *layouts = layouts.and_also(reference.layout);
            *stencil = stencil.or(Layouts::of(reference.stencil_layout.as_slice()));
        }
    }
    for (attachment, view) in pairing.attached() {
        let [layouts, stencil] = referenced[attachment.index as usize];
        let ends = attachment.stencil_layouts.map(|it| Layouts::of(&[it.initial, it.last]));
        let layouts = layouts.and_also(attachment.initial_layout).and_also(attachment.final_layout);
        let stencil_layouts = stencil.or(ends.unwrap_or_default());
        LayoutUsage::check(
            Visited { pass, attachment, view, layouts, stencil_layouts },
            device,
            findings,
        );
    }
}

const HELP: &str = "add the usage to the image, or use another layout";
const DEPTH: Usage = Usage::DEPTH_STENCIL_ATTACHMENT;
pub const RENDERED: Usage = Usage::from_raw(Usage::COLOR_ATTACHMENT.as_raw() | DEPTH.as_raw());
pub const READ: Usage = Usage::from_raw(Usage::SAMPLED.as_raw() | Usage::INPUT_ATTACHMENT.as_raw());
const STORED_OR_RENDERED: Usage = Usage::from_raw(Usage::STORAGE.as_raw() | RENDERED.as_raw());
const STORED_OR_INPUT: Usage =
    Usage::from_raw(Usage::STORAGE.as_raw() | Usage::INPUT_ATTACHMENT.as_raw());

rule_table! { #[inline] LayoutUsage: Visited;
    Forms("vkCmdBeginRenderPass-initialLayout-00895", "vkCmdBeginRenderPass2-initialLayout-03094") => needs(Layouts::COLOR, &[Usage::COLOR_ATTACHMENT]),
        "A view is put in the color layout, without the usage for that", HELP;
    Forms("vkCmdBeginRenderPass-initialLayout-01758", "vkCmdBeginRenderPass2-initialLayout-03096") => needs(Layouts::COMBINED.or(Layouts::MIXED), &[DEPTH]),
        "A view is put in a depth/stencil layout, without the usage for that", HELP;
    Forms("vkCmdBeginRenderPass-initialLayout-02842", "vkCmdBeginRenderPass2-initialLayout-02844") => needs(Layouts::SEPARATE, &[DEPTH]),
        "A view is put in a layout for depth or for stencil, without the usage for that", HELP;
    Forms("vkCmdBeginRenderPass-stencilInitialLayout-02843", "vkCmdBeginRenderPass2-stencilInitialLayout-02845") => stencil_needs(DEPTH),
        "A view's stencil is put in a layout of its own, without the usage for that", HELP;
    Forms("vkCmdBeginRenderPass-initialLayout-00897", "vkCmdBeginRenderPass2-initialLayout-03097") => needs(Layouts::SAMPLED, &[READ]),
        "A view is put in the layout for shader reads, without a usage for that", HELP;
    Forms("vkCmdBeginRenderPass-initialLayout-00898", "vkCmdBeginRenderPass2-initialLayout-03098") => needs(Layouts::one(Layout::TRANSFER_SRC_OPTIMAL), &[Usage::TRANSFER_SRC]),
        "A view is put in the layout to be copied from, without the usage for that", HELP;
    Forms("vkCmdBeginRenderPass-initialLayout-00899", "vkCmdBeginRenderPass2-initialLayout-03099") => needs(Layouts::one(Layout::TRANSFER_DST_OPTIMAL), &[Usage::TRANSFER_DST]),
        "A view is put in the layout to be copied to, without the usage for that", HELP;
    Forms("vkCmdBeginRenderPass-initialLayout-07000", "vkCmdBeginRenderPass2-initialLayout-07002") => needs(Layouts::FEEDBACK_LOOP, &[RENDERED, READ]),
        "A view is put in the feedback loop layout, but can't be both rendered to and read", HELP;
    Forms("vkCmdBeginRenderPass-initialLayout-07001", "vkCmdBeginRenderPass2-initialLayout-07003") => needs(Layouts::FEEDBACK_LOOP, &[Usage::ATTACHMENT_FEEDBACK_LOOP_EXT]),
        "A view is put in the feedback loop layout, without the usage for that", HELP;
    Forms("vkCmdBeginRenderPass-initialLayout-09537", "vkCmdBeginRenderPass2-initialLayout-09538") => needs(Layouts::LOCAL_READ, &[STORED_OR_INPUT, STORED_OR_RENDERED]),
        "A view is put in the local read layout, without a usage for that", HELP;
}

/// The view needs one bit from each of `usages`.
#[inline]
fn needs(layouts: Layouts, usages: &[Usage], it: Visited, _: &DeviceState, out: &mut Out) {
    if it.layouts.meets(layouts)
        && let Some(lacking) = usages.iter().find(|usage| !it.view.usage.intersects(**usage))
    {
        let Attachment { initial_layout, final_layout, .. } = *it.attachment;
        let at = it.attachment.path();
        let ends =
            [(path!(at, initialLayout), initial_layout), (path!(at, finalLayout), final_layout)];
        let references = references_to(it).map(|it| (it.layout_path(), it.layout));
        report(it, ends.into_iter().chain(references).find(|it| layouts.has(it.1)), *lacking, out);
    }
}

#[inline]
fn stencil_needs(usage: Usage, it: Visited, _: &DeviceState, out: &mut Out) {
    if it.stencil_layouts.meets(Layouts::STENCIL) && !it.view.usage.contains(usage) {
        let (at, StencilLayouts { initial, last }) =
            (it.attachment.stencil_layouts_path(), it.attachment.layouts_of_stencil());
        let ends =
            [(path!(at, stencilInitialLayout), initial), (path!(at, stencilFinalLayout), last)];
        let mut fields = references_to(it).map(Reference::stencil_layout_field).chain(ends);
        report(it, fields.find(|it| Layouts::STENCIL.has(it.1)), usage, out);
    }
}

fn references_to(it: Visited<'_>) -> impl Iterator<Item = &Reference> {
    it.pass.references().filter(move |reference| reference.attachment.0 == it.attachment.index)
}

#[cold]
#[inline(never)]
fn report(it: Visited, field: Option<(Path, Layout)>, usage: Usage, out: &mut Out) {
    let Some((at, layout)) = field else { return };
    let needed = usage.show().replace(" | ", " or ");
    let finding =
        out.report(format!("attachment {} needs {needed} for its layout", it.attachment.index));
    finding
        .field(path!(pRenderPassBegin.renderPass), it.pass)
        .note(format!("the pass has {at} = {}", layout.show()))
        .note(format!("the attachment is {}", it.view))
        .object(it.view);
    explain_usage(finding, it.view, Usage::from_raw(1 << usage.as_raw().trailing_zeros()));
}
