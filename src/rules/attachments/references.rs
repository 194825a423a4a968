//! The layouts that a subpass may give an attachment in each role.

use vk::ImageLayout as Layout;

use super::descriptions::{ENABLE, NOT_FOR_STENCIL};
use crate::rules::prelude::*;

/// A reference and its layout.
type Use<'a> = (&'a Reference, Layouts);

#[inline]
pub fn check(reference: &Reference, device: &DeviceState, findings: &mut Findings) {
    let role = reference.seat.role;
    // The first has no layout, and the second has a stricter rule of its own.
    if matches!(role, Role::Preserve | Role::ShadingRate) {
        return;
    }
    let subject = (reference, Layouts::one(reference.layout));
    AnyReference::check(subject, device, findings);
    if reference.attachment.used().is_some() {
        UsedReference::check(subject, device, findings);
        match role {
            Role::Input => Input::check(subject, device, findings),
            Role::Color => Color::check(subject, device, findings),
            Role::Resolve => Resolve::check(subject, device, findings),
            Role::DepthStencil => DepthStencil::check(subject, device, findings),
            _ => {}
        }
    }
}

const FOR_INPUT: &str = "use VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL, or \
    VK_IMAGE_LAYOUT_GENERAL if the subpass writes it too";
const FOR_COLOR: &str = "use VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL or VK_IMAGE_LAYOUT_GENERAL";
const FOR_DEPTH: &str = "use VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL, or \
    VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL if it is only tested";

const DEPTH_TARGET: Layout = Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL;
const SEPARATE_TARGETS: Layouts =
    Layouts::of(&[Layout::DEPTH_ATTACHMENT_OPTIMAL, Layout::STENCIL_ATTACHMENT_OPTIMAL]);
const UNUSABLE: Layouts = Layouts::FRESH.or(Layouts::PRESENT);

rule_table! { #[inline] AnyReference: Use;
    Twins("VkAttachmentReference-synchronization2-06910") => needs(Layouts::GENERIC, Feature::synchronization2),
        "A reference has a generic layout, without synchronization2", ENABLE;
    Twins("VkAttachmentReference-attachmentFeedbackLoopLayout-07311") => needs(Layouts::FEEDBACK_LOOP, Feature::attachmentFeedbackLoopLayout),
        "A reference has the feedback loop layout, without its feature", ENABLE;
    Twins("VkAttachmentReference-dynamicRenderingLocalRead-09546") => needs(Layouts::LOCAL_READ, Feature::dynamicRenderingLocalRead),
        "A reference has the local read layout, without its feature", ENABLE;
    One("VkAttachmentReferenceStencilLayout-stencilLayout-03318") => has_stencil_layout(),
        "A reference gives stencil a layout that it can't be used in",
        "use VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL or VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL";
}

rule_table! { #[inline] UsedReference: Use;
    Twins("VkAttachmentReference-layout-03077") => avoids(UNUSABLE),
        "A reference has a layout that no attachment can be used in",
        "give the layout for the subpass's work; initialLayout and finalLayout say the rest";
    Twins("VkAttachmentReference-separateDepthStencilLayouts-03313") => needs(Layouts::SEPARATE, Feature::separateDepthStencilLayouts),
        "A reference has a layout for one aspect, without separateDepthStencilLayouts", ENABLE;
}

rule_table! { #[inline] Input: Use;
    Twins("VkSubpassDescription-attachment-06912") => avoids(Layouts::COLOR.and_also(DEPTH_TARGET)),
        "An input is in a layout for rendering", FOR_INPUT;
    Twins("VkSubpassDescription-attachment-06918") => avoids(SEPARATE_TARGETS),
        "An input is in a layout for writing depth or stencil", FOR_INPUT;
    Twins("VkSubpassDescription-attachment-06921") => avoids(Layouts::one(Layout::ATTACHMENT_OPTIMAL)),
        "An input is in the generic layout for rendering", FOR_INPUT;
}

rule_table! { #[inline] Color: Use;
    Twins("VkSubpassDescription-attachment-06913") => avoids(Layouts::SAMPLED.and_also(DEPTH_TARGET)),
        "A color attachment is in a layout for depth/stencil or for shader reads", FOR_COLOR;
    Twins("VkSubpassDescription-attachment-06916") => avoids(Layouts::MIXED),
        "A color attachment is in a half read-only depth/stencil layout", FOR_COLOR;
    Twins("VkSubpassDescription-attachment-06919") => avoids(Layouts::SEPARATE),
        "A color attachment is in a layout for depth or for stencil", FOR_COLOR;
    Twins("VkSubpassDescription-attachment-06922") => avoids(Layouts::one(Layout::READ_ONLY_OPTIMAL)),
        "A color attachment is in the generic read-only layout", FOR_COLOR;
}

rule_table! { Resolve: Use;
    Twins("VkSubpassDescription-attachment-06914") => avoids(Layouts::SAMPLED.and_also(DEPTH_TARGET)),
        "A resolve attachment is in a layout for depth/stencil or for shader reads", FOR_COLOR;
    Twins("VkSubpassDescription-attachment-06917") => avoids(Layouts::MIXED),
        "A resolve attachment is in a half read-only depth/stencil layout", FOR_COLOR;
    Twins("VkSubpassDescription-attachment-06920") => avoids(Layouts::SEPARATE),
        "A resolve attachment is in a layout for depth or for stencil", FOR_COLOR;
    Twins("VkSubpassDescription-attachment-06923") => avoids(Layouts::one(Layout::READ_ONLY_OPTIMAL)),
        "A resolve attachment is in the generic read-only layout", FOR_COLOR;
}

rule_table! { #[inline] DepthStencil: Use;
    Twins("VkSubpassDescription-attachment-06915") => avoids(Layouts::COLOR.or(Layouts::SAMPLED)),
        "The depth/stencil attachment is in a layout for color or for shader reads", FOR_DEPTH;
    V2("VkSubpassDescription2-attachment-06251") => gives_stencil_once(),
        "The depth/stencil attachment has two layouts for stencil, and none for depth",
        "give layout a depth layout, and keep the stencil layout in the chained structure";
}

#[inline(always)]
fn avoids(banned: Layouts, (reference, layout): Use, _: &DeviceState, out: &mut Out) {
    if layout.meets(banned) {
        report(reference, out);
    }
}

#[cold]
#[inline(never)]
fn report(reference: &Reference, out: &mut Out) {
    let Seat { subpass, role, .. } = reference.seat;
    out.report(format!("subpass {subpass}'s {} attachment can't be in this layout", role.noun()))
        .field(reference.layout_path(), reference.layout);
}

#[inline(always)]
fn needs(layouts: Layouts, feature: Feature, it: Use, device: &DeviceState, out: &mut Out) {
    if it.1.meets(layouts) && !device.has(feature) {
        out.report(format!("this layout needs the {feature} feature"))
            .field(it.0.layout_path(), it.0.layout);
    }
}

#[inline]
fn has_stencil_layout((reference, _): Use, _: &DeviceState, out: &mut Out) {
    const BANNED: Layouts = NOT_FOR_STENCIL.or(Layouts::of(&[
        Layout::UNDEFINED,
        Layout::PREINITIALIZED,
        Layout::PRESENT_SRC_KHR,
    ]));
    if reference.stencil_layout.is_some_and(|it| BANNED.has(it)) {
        let (at, layout) = reference.stencil_layout_field();
        out.report("stencil can't be used in this layout").field(at, layout);
    }
}

#[inline]
fn gives_stencil_once((reference, layout): Use, _: &DeviceState, out: &mut Out) {
    if layout.meets(Layouts::STENCIL) && reference.stencil_layout.is_some() {
        let (at, stencil) = reference.stencil_layout_field();
        out.report("both layouts speak of stencil")
            .field(reference.layout_path(), reference.layout)
            .field(at, stencil);
    }
}
