//! An attachment is one mip level of 2D layers, with its components in place.

use crate::finding::Draft;
use crate::rules::prelude::*;

/// A view, and the field that hands it to a pass.
pub trait Handed: Copy {
    fn view(&self) -> &Shared<ImageView>;
    fn path(&self) -> Path;

    /// Inlined, so that `self` can stay in registers while no rule fires.
    #[inline(always)]
    fn report<'o>(self, problem: impl std::fmt::Display, out: &'o mut Out) -> &'o mut Draft {
        report_view(self.view(), self.path(), &problem, out)
    }
}

#[cold]
#[inline(never)]
fn report_view<'o>(
    view: &Shared<ImageView>,
    path: Path,
    problem: &dyn std::fmt::Display,
    out: &'o mut Out,
) -> &'o mut Draft {
    out.report(format!("{view} {problem}")).field(path, view)
}

/// An element of a framebuffer's views, or of those given at the begin of an imageless one.
#[derive(Clone, Copy)]
pub struct Listed<'a> {
    pub index: usize,
    pub view: &'a Shared<ImageView>,
    pub is_at_begin: bool,
}

impl Handed for Listed<'_> {
    #[inline]
    fn view(&self) -> &Shared<ImageView> {
        self.view
    }

    fn path(&self) -> Path {
        match self.is_at_begin {
            true => PassBegin::given_view_path(self.index),
            false => Framebuffer::view_path(self.index),
        }
    }
}

pub const MIP_HELP: &str = "create a view with levelCount 1 for the level to render to";
pub const SWIZZLE_HELP: &str =
    "render to a view whose components are all VK_COMPONENT_SWIZZLE_IDENTITY";
pub const FLAT_HELP: &str = "render to a 2D array view of the slices; the image needs \
    VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT";

rule_table! { #[inline] InFramebuffer: Listed;
    One("VkFramebufferCreateInfo-pAttachments-00883") => has_one_mip(),
        "A framebuffer's view has more than one mip level", MIP_HELP;
    One("VkFramebufferCreateInfo-pAttachments-00884") => has_no_swizzle(),
        "A framebuffer's view swizzles its components", SWIZZLE_HELP;
    One("VkFramebufferCreateInfo-flags-04113") => is_flat(),
        "A framebuffer's view is 3D", FLAT_HELP;
    One("VkFramebufferCreateInfo-pAttachments-00891") => is_no_depth_slice(),
        "A framebuffer's depth/stencil view is a slice of a 3D image", "use a 2D array image";
}

rule_table! { AtBegin: Listed;
    One("VkRenderPassAttachmentBeginInfo-pAttachments-03218") => has_one_mip(),
        "A view given at begin has more than one mip level", MIP_HELP;
    One("VkRenderPassAttachmentBeginInfo-pAttachments-03219") => has_no_swizzle(),
        "A view given at begin swizzles its components", SWIZZLE_HELP;
    One("VkRenderPassAttachmentBeginInfo-pAttachments-04114") => is_flat(),
        "A view given at begin is 3D", FLAT_HELP;
}

#[inline(always)]
pub fn has_one_mip(it: impl Handed, _: &DeviceState, out: &mut Out) {
    let count = it.view().mip_count;
    if count > 1 {
        it.report(format_args!("has {count} mip levels"), out);
    }
}

#[inline(always)]
pub fn has_no_swizzle(it: impl Handed, _: &DeviceState, out: &mut Out) {
    if !it.view().has_identity_swizzle {
        it.report("swizzles its components", out);
    }
}

#[inline(always)]
pub fn is_flat(it: impl Handed, _: &DeviceState, out: &mut Out) {
    if it.view().view_type == vk::ImageViewType::TYPE_3D {
        it.report("is a 3D view", out);
    }
}

#[inline(always)]
fn is_no_depth_slice(it: Listed, _: &DeviceState, out: &mut Out) {
    if it.view.format_facts.has_depth_or_stencil()
        && it.view.image.image_type == vk::ImageType::TYPE_3D
        && it.view.view_type != vk::ImageViewType::TYPE_3D
    {
        it.report("has depth or stencil, and is a slice of a 3D image", out);
    }
}

#[inline(always)]
pub fn has_usage(usage: vk::ImageUsageFlags, it: impl Handed, _: &DeviceState, out: &mut Out) {
    if !it.view().usage.contains(usage) {
        explain_usage(it.report(format!("lacks {}", usage.show()), out), it.view(), usage);
    }
}

/// Says where a view's usage comes from, and so where to add `needed`.
#[cold]
#[inline(never)]
pub fn explain_usage(finding: &mut Draft, view: &ImageView, needed: vk::ImageUsageFlags) {
    let image = &view.image;
    finding.note(format!("its usage is {}", view.usage.show())).object(image);
    finding.help(match image.origin {
        _ if image.usage.contains(needed) => {
            "the image has that usage; add it to the view's own usage or the stencil usage"
                .to_owned()
        }
        Origin::Swapchain => format!("add {} to the swapchain's imageUsage", needed.show()),
        _ => format!("add {} to the usage of {image}", needed.show()),
    });
}
