//! A framebuffer's view, or the image that an imageless one promises, against its attachment.

use vk::ImageUsageFlags as Usage;

use super::shape::{self, Listed};
use crate::finding::Draft;
use crate::registry::Field;
use crate::rules::prelude::*;

#[derive(Clone, Copy)]
pub enum Offer<'a> {
    View(&'a Shared<ImageView>),
    Promise(&'a PromisedImage),
}

#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub framebuffer: &'a Framebuffer,
    pub pass: &'a Shared<RenderPass>,
    pub attachment: &'a Attachment,
    pub offer: Offer<'a>,
}

impl<'a> Member<'a> {
    #[inline]
    pub fn view(self) -> Option<&'a Shared<ImageView>> {
        if let Offer::View(view) = self.offer { Some(view) } else { None }
    }

    #[inline]
    pub fn extent(self) -> vk::Extent2D {
        match self.offer {
            Offer::View(view) => view.extent,
            Offer::Promise(promise) => promise.extent,
        }
    }

    /// `None` for a 3D view, which has a rule of its own.
    #[inline]
    pub fn layers(self) -> Option<u32> {
        match self.offer {
            Offer::View(view) if view.view_type == vk::ImageViewType::TYPE_3D => None,
            Offer::View(view) => Some(view.layer_count),
            Offer::Promise(promise) => Some(promise.layer_count),
        }
    }

    /// Names the view, or else the promise's `field`, which has `value`.
    #[cold]
    #[inline(never)]
    pub fn report<'o>(
        self,
        problem: String,
        field: Field,
        value: String,
        out: &'o mut Out,
    ) -> &'o mut Draft {
        let index = self.attachment.index;
        let finding = out.report(format!("attachment {index} {problem}"));
        match self.offer {
            Offer::View(view) => finding.field(Framebuffer::view_path(index as usize), view),
            Offer::Promise(promise) => finding.field(promise.path().member(field), value),
        };
        finding.field(path!(pCreateInfo.renderPass), self.pass)
    }

    #[inline]
    pub fn spans(self, axis: Axis, needed: u32, out: &mut Out) {
        let size = axis.size(self.extent());
        if size < needed {
            let field = if axis == Axis::X { Field::width } else { Field::height };
            let problem = format!("has a {field} of {size}, but the framebuffer needs {needed}");
            let finding = self.report(problem, field, size.show(), out);
            finding.field(axis.size_path(path!(pCreateInfo)), axis.size(self.framebuffer.extent));
            if let Some(view) = self.view().filter(|it| it.base_mip != 0) {
                finding.note(format!("the view is of mip level {}", view.base_mip));
            }
        }
    }

    #[inline]
    pub fn has_layers(self, needed: u32, out: &mut Out) {
        if let Some(layers) = self.layers().filter(|it| *it < needed) {
            let problem = format!("has {layers} of the {needed} layers that are rendered");
            self.report(problem, Field::layerCount, layers.show(), out);
        }
    }
}

const COLORS: &[Role] = &[Role::Color, Role::Resolve];
pub const USAGE_HELP: &str = "add the usage for that role to the image";
const SIZE_HELP: &str =
    "create the image at the framebuffer's size; after a resize, create both anew";
pub const LAYER_HELP: &str = "give the view a layer for each that is rendered";

rule_table! { #[inline] OfViews: Member;
    One("VkFramebufferCreateInfo-pAttachments-00877") => has_usage(COLORS, Usage::COLOR_ATTACHMENT),
        "A color or resolve view lacks the color attachment usage", USAGE_HELP;
    One("VkFramebufferCreateInfo-pAttachments-02633") => has_usage(&[Role::DepthStencil], Usage::DEPTH_STENCIL_ATTACHMENT),
        "A depth/stencil view lacks the usage for that", USAGE_HELP;
    One("VkFramebufferCreateInfo-pAttachments-02634") => has_usage(&[Role::DepthStencilResolve], Usage::DEPTH_STENCIL_ATTACHMENT),
        "A depth/stencil resolve view lacks the depth/stencil usage", USAGE_HELP;
    One("VkFramebufferCreateInfo-pAttachments-00879") => has_usage(&[Role::Input], Usage::INPUT_ATTACHMENT),
        "An input's view lacks the input attachment usage", USAGE_HELP;
    One("VkFramebufferCreateInfo-pAttachments-00880") => has_format(),
        "A framebuffer's view has another format than its attachment",
        "create the pass with the view's format, and check the order of the views";
    One("VkFramebufferCreateInfo-pAttachments-00881") => has_samples(),
        "A framebuffer's view has another sample count than its attachment",
        "create the pass and the image with one sample count, and check the order of the views";
    One("VkFramebufferCreateInfo-flags-04533") => covers(Axis::X),
        "A view is narrower than its framebuffer", SIZE_HELP;
    One("VkFramebufferCreateInfo-flags-04534") => covers(Axis::Y),
        "A view is shorter than its framebuffer", SIZE_HELP;
    One("VkFramebufferCreateInfo-flags-04535") => covers_layers(),
        "A view has fewer layers than its framebuffer", LAYER_HELP;
    One("VkFramebufferCreateInfo-renderPass-04536") => covers_views(),
        "A framebuffer's view has too few layers for the view masks", LAYER_HELP;
}

rule_table! { OfPromises: Member;
    One("VkFramebufferCreateInfo-flags-03201") => has_usage(COLORS, Usage::COLOR_ATTACHMENT),
        "A color or resolve image is promised without the color attachment usage", USAGE_HELP;
    One("VkFramebufferCreateInfo-flags-03202") => has_usage(&[Role::DepthStencil], Usage::DEPTH_STENCIL_ATTACHMENT),
        "A depth/stencil image is promised without the usage for that", USAGE_HELP;
    One("VkFramebufferCreateInfo-flags-03203") => has_usage(&[Role::DepthStencilResolve], Usage::DEPTH_STENCIL_ATTACHMENT),
        "A depth/stencil resolve image is promised without the depth/stencil usage", USAGE_HELP;
    One("VkFramebufferCreateInfo-flags-03204") => has_usage(&[Role::Input], Usage::INPUT_ATTACHMENT),
        "An input's image is promised without the input attachment usage", USAGE_HELP;
    One("VkFramebufferCreateInfo-flags-03205") => has_format(),
        "An image is promised without its attachment's format", "list that format in pViewFormats";
    One("VkFramebufferCreateInfo-flags-04541") => covers(Axis::X),
        "A promised image is narrower than its framebuffer", SIZE_HELP;
    One("VkFramebufferCreateInfo-flags-04542") => covers(Axis::Y),
        "A promised image is shorter than its framebuffer", SIZE_HELP;
    One("VkFramebufferCreateInfo-renderPass-04546") => covers_layers(),
        "A promised image has fewer layers than its framebuffer", LAYER_HELP;
    One("VkFramebufferCreateInfo-renderPass-03198") => covers_views(),
        "A promised image has too few layers for the view masks", LAYER_HELP;
}

#[inline(always)]
pub fn has_usage(roles: &[Role], usage: Usage, it: Member, device: &DeviceState, out: &mut Out) {
    if !it.attachment.roles.has_any(Roles::of(roles)) {
        return;
    }
    match it.offer {
        Offer::View(view) => {
            let index = it.attachment.index as usize;
            shape::has_usage(usage, Listed { index, view, is_at_begin: false }, device, out);
        }
        Offer::Promise(promise) if !promise.usage.contains(usage) => {
            it.report(format!("needs {}", usage.show()), Field::usage, promise.usage.show(), out);
        }
        Offer::Promise(_) => {}
    }
}

#[inline(always)]
fn has_format(it: Member, _: &DeviceState, out: &mut Out) {
    let needed = it.attachment.format;
    match it.offer {
        Offer::View(view) if view.format != needed => {
            let problem =
                format!("is {} in the pass, but its view is {}", needed.show(), view.format.show());
            explain_format(it.report(problem, Field::format, String::new(), out), view, needed);
        }
        // An external format has no name to list.
        Offer::Promise(promise)
            if needed != vk::Format::UNDEFINED && !promise.view_formats.contains(&needed) =>
        {
            let problem =
                format!("is {} in the pass, which is not among its view formats", needed.show());
            it.report(problem, Field::pViewFormats, show_list(&promise.view_formats), out);
        }
        _ => {}
    }
}

/// Points out the commonest mismatch, which the names alone hide well.
#[cold]
#[inline(never)]
pub fn explain_format(finding: &mut Draft, view: &ImageView, needed: vk::Format) {
    if view.format.show().replace("_SRGB", "_UNORM") == needed.show().replace("_SRGB", "_UNORM") {
        finding.note("the two differ only in sRGB encoding");
    }
    if view.image.origin == Origin::Swapchain {
        finding.help("create the pass with the format that was chosen for the swapchain");
    }
}

#[inline(always)]
fn has_samples(it: Member, _: &DeviceState, out: &mut Out) {
    let needed = it.attachment.samples;
    if let Some(view) = it.view().filter(|view| view.samples != needed) {
        let problem =
            format!("has {} in the pass, but its view has {}", needed.show(), view.samples.show());
        it.report(problem, Field::samples, String::new(), out);
    }
}

#[inline(always)]
fn covers(axis: Axis, it: Member, _: &DeviceState, out: &mut Out) {
    if it.attachment.roles.has_any(Roles::FULL_SIZE) {
        it.spans(axis, axis.size(it.framebuffer.extent), out);
    }
}

#[inline(always)]
fn covers_layers(it: Member, _: &DeviceState, out: &mut Out) {
    if it.attachment.roles.has_any(Roles::FULL_SIZE) && it.pass.all_views == 0 {
        it.has_layers(it.framebuffer.layers, out);
    }
}

#[inline(always)]
fn covers_views(it: Member, _: &DeviceState, out: &mut Out) {
    // A promise need only serve the subpasses that use it.
    let views = if it.view().is_some() { it.pass.all_views } else { it.attachment.views };
    if it.attachment.roles.has_any(Roles::FULL_SIZE) {
        it.has_layers(layers_reached(views), out);
    }
}
