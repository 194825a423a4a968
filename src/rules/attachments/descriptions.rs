//! The layouts in which an attachment enters and leaves a pass object, and what it loads.

use vk::ImageLayout as Layout;

use crate::registry::Field;
use crate::rules::prelude::*;

/// An attachment, with what every row below asks of it worked out once.
#[derive(Clone, Copy)]
pub struct Description<'a> {
    attachment: &'a Attachment,
    format: &'a FormatFacts,
    initial: Layouts,
    last: Layouts,
}

impl<'a> Description<'a> {
    #[inline]
    pub fn of(attachment: &'a Attachment) -> Self {
        Self {
            attachment,
            format: attachment.format_facts(),
            initial: Layouts::one(attachment.initial_layout),
            last: Layouts::one(attachment.final_layout),
        }
    }
}

/// When a layout is forbidden.
#[derive(Clone, Copy)]
enum If {
    Always,
    Color,
    DepthOrStencil,
    DepthAndStencil,
    DepthOnly,
    /// As `DepthAndStencil`, where no layouts are chained for stencil.
    BothInOne,
    /// Stencil without depth, where no layouts are chained for stencil.
    StencilInOne,
    Without(Feature),
}

impl If {
    #[inline(always)]
    fn holds(self, it: Description, device: &DeviceState) -> bool {
        let (depth, stencil) = (it.format.has_depth(), it.format.has_stencil());
        let is_in_one = it.attachment.stencil_layouts.is_none();
        match self {
            Self::Always => true,
            Self::Color => it.format.is_color(),
            Self::DepthOrStencil => depth || stencil,
            Self::DepthAndStencil => depth && stencil,
            Self::DepthOnly => depth && !stencil,

            Self::BothInOne => depth && stencil && is_in_one,
            Self::StencilInOne => stencil && !depth && is_in_one,
            Self::Without(feature) => !device.has(feature),
        }
    }
}

const FOR_COLOR: &str = "use a color layout, such as VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL";
const FOR_DEPTH: &str = "use a layout such as VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL";
const FOR_BOTH: &str = "use a combined layout, or with vkCreateRenderPass2 a depth layout and a \
    chained VkAttachmentDescriptionStencilLayout";
const FOR_STENCIL: &str = "use a layout such as VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL";
const FINAL: &str = "give the layout that the image is needed in next";
const LOADED: &str = "give the layout that the image is in, or clear it or use DONT_CARE if \
    its contents are not needed";
pub const ENABLE: &str = "enable the feature, or use VK_IMAGE_LAYOUT_GENERAL";
/// What stencil alone can't be in.
pub const NOT_FOR_STENCIL: Layouts =
    Layouts::COLOR.or(Layouts::DEPTH).or(Layouts::COMBINED).or(Layouts::MIXED);

rule_table! { #[inline] Descriptions: Description;
    V1("VkAttachmentDescription-format-06698") => has_format(),
        "An attachment has no format", "give it the format of the image that it will be used with";
    Twins("VkAttachmentDescription-format-06699") => loads_something(),
        "An attachment is loaded from the undefined layout", LOADED;
    Forms("VkAttachmentDescription-format-06700", "VkAttachmentDescription2-pNext-06704") => loads_stencil(false),
        "Stencil is loaded from the undefined layout", LOADED;
    V2("VkAttachmentDescription2-pNext-06705") => loads_stencil(true),
        "Stencil is loaded, but its own initial layout is undefined", LOADED;
    Twins("VkAttachmentDescription-finalLayout-00843") => ends_in(Layouts::FRESH, If::Always),
        "An attachment ends in a layout that an image can only start in", FINAL;

    Twins("VkAttachmentDescription-format-03280") => starts_in(Layouts::COMBINED, If::Color),
        "A color attachment starts in a depth/stencil layout", FOR_COLOR;
    Twins("VkAttachmentDescription-format-03282") => ends_in(Layouts::COMBINED, If::Color),
        "A color attachment ends in a depth/stencil layout", FOR_COLOR;
    Twins("VkAttachmentDescription-format-06487") => starts_in(Layouts::MIXED, If::Color),
        "A color attachment starts in a half read-only depth/stencil layout", FOR_COLOR;
    Twins("VkAttachmentDescription-format-06488") => ends_in(Layouts::MIXED, If::Color),
        "A color attachment ends in a half read-only depth/stencil layout", FOR_COLOR;
    Twins("VkAttachmentDescription-format-03286") => starts_in(Layouts::SEPARATE, If::Color),
        "A color attachment starts in a layout for depth or for stencil", FOR_COLOR;
    Twins("VkAttachmentDescription-format-03287") => ends_in(Layouts::SEPARATE, If::Color),
        "A color attachment ends in a layout for depth or for stencil", FOR_COLOR;

    Twins("VkAttachmentDescription-format-03281") => starts_in(Layouts::COLOR, If::DepthOrStencil),
        "A depth/stencil attachment starts in the color layout", FOR_DEPTH;
    Twins("VkAttachmentDescription-format-03283") => ends_in(Layouts::COLOR, If::DepthOrStencil),
        "A depth/stencil attachment ends in the color layout", FOR_DEPTH;
    Twins("VkAttachmentDescription-format-06906") => starts_in(Layouts::STENCIL, If::DepthAndStencil),
        "An attachment with depth and stencil starts in a layout for stencil alone", FOR_BOTH;
    Twins("VkAttachmentDescription-format-06907") => ends_in(Layouts::STENCIL, If::DepthAndStencil),
        "An attachment with depth and stencil ends in a layout for stencil alone", FOR_BOTH;
    Forms("VkAttachmentDescription-format-06242", "VkAttachmentDescription2-format-06249") => starts_in(Layouts::DEPTH, If::BothInOne),
        "An attachment with depth and stencil starts in a layout for depth alone", FOR_BOTH;
    Forms("VkAttachmentDescription-format-06243", "VkAttachmentDescription2-format-06250") => ends_in(Layouts::DEPTH, If::BothInOne),
        "An attachment with depth and stencil ends in a layout for depth alone", FOR_BOTH;
    Twins("VkAttachmentDescription-format-03290") => starts_in(Layouts::STENCIL, If::DepthOnly),
        "An attachment with only depth starts in a stencil layout", FOR_DEPTH;
    Twins("VkAttachmentDescription-format-03291") => ends_in(Layouts::STENCIL, If::DepthOnly),
        "An attachment with only depth ends in a stencil layout", FOR_DEPTH;
    Forms("VkAttachmentDescription-format-03292", "VkAttachmentDescription2-format-06247") => starts_in(Layouts::DEPTH, If::StencilInOne),
        "An attachment with only stencil starts in a depth layout", FOR_STENCIL;
    Forms("VkAttachmentDescription-format-03293", "VkAttachmentDescription2-format-06248") => ends_in(Layouts::DEPTH, If::StencilInOne),
        "An attachment with only stencil ends in a depth layout", FOR_STENCIL;

    Twins("VkAttachmentDescription-separateDepthStencilLayouts-03284") => starts_in(Layouts::SEPARATE, If::Without(Feature::separateDepthStencilLayouts)),
        "An attachment starts in a layout for one aspect, without separateDepthStencilLayouts", ENABLE;
    Twins("VkAttachmentDescription-separateDepthStencilLayouts-03285") => ends_in(Layouts::SEPARATE, If::Without(Feature::separateDepthStencilLayouts)),
        "An attachment ends in a layout for one aspect, without separateDepthStencilLayouts", ENABLE;
    Twins("VkAttachmentDescription-synchronization2-06908") => starts_in(Layouts::GENERIC, If::Without(Feature::synchronization2)),
        "An attachment starts in a generic layout, without synchronization2", ENABLE;
    Twins("VkAttachmentDescription-synchronization2-06909") => ends_in(Layouts::GENERIC, If::Without(Feature::synchronization2)),
        "An attachment ends in a generic layout, without synchronization2", ENABLE;
    Twins("VkAttachmentDescription-attachmentFeedbackLoopLayout-07309") => starts_in(Layouts::FEEDBACK_LOOP, If::Without(Feature::attachmentFeedbackLoopLayout)),
        "An attachment starts in the feedback loop layout, without its feature", ENABLE;
    Twins("VkAttachmentDescription-attachmentFeedbackLoopLayout-07310") => ends_in(Layouts::FEEDBACK_LOOP, If::Without(Feature::attachmentFeedbackLoopLayout)),
        "An attachment ends in the feedback loop layout, without its feature", ENABLE;
    Twins("VkAttachmentDescription-dynamicRenderingLocalRead-09544") => starts_in(Layouts::LOCAL_READ, If::Without(Feature::dynamicRenderingLocalRead)),
        "An attachment starts in the local read layout, without its feature", ENABLE;
    Twins("VkAttachmentDescription-dynamicRenderingLocalRead-09545") => ends_in(Layouts::LOCAL_READ, If::Without(Feature::dynamicRenderingLocalRead)),
        "An attachment ends in the local read layout, without its feature", ENABLE;
}

rule_table! { OwnStencilLayouts: (&Attachment, StencilLayouts);
    One("VkAttachmentDescriptionStencilLayout-stencilInitialLayout-03308") => stencil_avoids(Field::stencilInitialLayout, NOT_FOR_STENCIL),
        "Stencil starts in a layout that speaks of color or depth", FOR_STENCIL;
    One("VkAttachmentDescriptionStencilLayout-stencilFinalLayout-03309") => stencil_avoids(Field::stencilFinalLayout, NOT_FOR_STENCIL),
        "Stencil ends in a layout that speaks of color or depth", FOR_STENCIL;
    One("VkAttachmentDescriptionStencilLayout-stencilFinalLayout-03310") => stencil_avoids(Field::stencilFinalLayout, Layouts::FRESH),
        "Stencil ends in a layout that an image can only start in", FINAL;
}

#[inline(always)]
fn starts_in(banned: Layouts, when: If, it: Description, device: &DeviceState, out: &mut Out) {
    if it.initial.meets(banned) && when.holds(it, device) {
        report(Field::initialLayout, it.attachment.initial_layout, when, it.attachment, out);
    }
}

#[inline(always)]
fn ends_in(banned: Layouts, when: If, it: Description, device: &DeviceState, out: &mut Out) {
    if it.last.meets(banned) && when.holds(it, device) {
        report(Field::finalLayout, it.attachment.final_layout, when, it.attachment, out);
    }
}

#[cold]
#[inline(never)]
fn report(field: Field, layout: Layout, when: If, attachment: &Attachment, out: &mut Out) {
    let reason = match when {
        If::Always => "no pass can leave an image in it".to_owned(),
        If::Color => "it has a color format".to_owned(),
        If::DepthOrStencil => "it has a depth/stencil format".to_owned(),
        If::DepthAndStencil | If::BothInOne => "it has both depth and stencil".to_owned(),
        If::DepthOnly => "it has no stencil".to_owned(),
        If::StencilInOne => "it has no depth".to_owned(),
        If::Without(feature) => format!("the {feature} feature is off"),
    };
    let message = format!("attachment {} can't have this {field}: {reason}", attachment.index);
    let finding = out.report(message).field(attachment.path().member(field), layout);
    if !matches!(when, If::Always | If::Without(_)) {
        finding.field(path!(attachment.path(), format), attachment.format);
    }
}

#[inline]
fn has_format(it: Description, _: &DeviceState, out: &mut Out) {
    let Attachment { index, format, .. } = *it.attachment;
    if format == vk::Format::UNDEFINED {
        out.report(format!("attachment {index} has no format"))
            .field(path!(it.attachment.path(), format), format);
    }
}

#[inline]
fn loads_something(it: Description, _: &DeviceState, out: &mut Out) {
    let Attachment { index, load_op, initial_layout, .. } = *it.attachment;
    if load_op == vk::AttachmentLoadOp::LOAD
        && initial_layout == Layout::UNDEFINED
        && (it.format.is_color() || it.format.has_depth())
    {
        out.report(format!("attachment {index} is loaded, but its layout discards its contents"))
            .field(path!(it.attachment.path(), initialLayout), initial_layout)
            .field(path!(it.attachment.path(), loadOp), load_op);
    }
}

#[inline(always)]
fn loads_stencil(is_chained: bool, it: Description, _: &DeviceState, out: &mut Out) {
    let Attachment { index, stencil_load_op, stencil_layouts, .. } = *it.attachment;
    if stencil_load_op == vk::AttachmentLoadOp::LOAD
        && stencil_layouts.is_some() == is_chained
        && it.attachment.layouts_of_stencil().initial == Layout::UNDEFINED
        && it.format.has_stencil()
    {
        out.report(format!("attachment {index}'s stencil is loaded, but its layout discards it"))
            .field(it.attachment.initial_stencil_path(), Layout::UNDEFINED)
            .field(path!(it.attachment.path(), stencilLoadOp), stencil_load_op);
    }
}

fn stencil_avoids(
    field: Field,
    banned: Layouts,
    (attachment, layouts): (&Attachment, StencilLayouts),
    _: &DeviceState,
    out: &mut Out,
) {
    let layout = if field == Field::stencilInitialLayout { layouts.initial } else { layouts.last };
    if banned.has(layout) {
        out.report(format!("attachment {} can't have this {field}", attachment.index))
            .field(attachment.stencil_layouts_path().member(field), layout);
    }
}
