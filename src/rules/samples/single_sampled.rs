//! Multisampled rendering to single-sampled attachments. The resolve that it implies has its
//! rules among the other resolves.

use rustc_hash::FxHashSet;

use super::support::{self, format_has};
use super::target::{Cite, ONE_SAMPLE, Target, distinct_views, samples_in_words};
use crate::rules::prelude::*;

const IMAGE_FLAG: vk::ImageCreateFlags =
    vk::ImageCreateFlags::MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_EXT;
const FLAG_HELP: &str =
    "create the image with VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT";
const COUNT_HELP: &str = "give the attachment one sample, or as many as rasterizationSamples";

rules!(
    Request,
    (Path, SingleSampled),
    Rule {
        ids: One("VkMultisampledRenderToSingleSampledInfoEXT-rasterizationSamples-06878"),
        summary: "Multisampled rendering to single-sampled attachments is asked for at one sample",
        help: "ask for two samples or more; without MSAA, leave the structure out of the chain",
        check: |(head, request), _, out| {
            if request.samples == ONE_SAMPLE {
                out.report("rendering at one sample is not multisampled")
                    .field(count_path(head), request.samples);
            }
        },
    },
);

rules!(
    InSubpass,
    (&RenderPass, &Subpass, vk::SampleCountFlags),
    Rule {
        ids: One("VkSubpassDescription2-pNext-06870"),
        summary: "A multisampled attachment's count is not the one that its subpass renders at",
        help: COUNT_HELP,
        check: |(pass, subpass, samples), _, out| {
            for role in [Role::Color, Role::DepthStencil] {
                for target in Target::all_in(pass, subpass, role) {
                    has_one_or(samples, subpass.path(), target, out);
                }
            }
        },
    },
);

rules!(
    InRendering,
    (&Rendering, SingleSampled),
    Rule {
        ids: One("VkRenderingInfo-imageView-06858"),
        summary: "A multisampled view's count is not the one that its dynamic pass renders at",
        help: COUNT_HELP,
        check: |(rendering, request), _, out| {
            for (slot, view) in distinct_views(rendering).filter(|_| request.is_enabled) {
                has_one_or(request.samples, path!(pRenderingInfo), Target::View(slot, view), out);
            }
        },
    },
    Rule {
        ids: One("VkRenderingInfo-imageView-06859"),
        summary: "A dynamic pass renders multisampled to an image that was not created for that",
        help: FLAG_HELP,
        check: |(rendering, request), _, out| {
            for (slot, view) in distinct_views(rendering).filter(|_| request.is_enabled) {
                if view.samples == ONE_SAMPLE && !view.image.flags.contains(IMAGE_FLAG) {
                    let what =
                        format!("{slot} is rendered at {}", samples_in_words(request.samples));
                    report_missing_flag(what, path!(slot.path(), imageView), view, out);
                }
            }
        },
    },
    Rule {
        ids: One("VkMultisampledRenderToSingleSampledInfoEXT-pNext-06880"),
        summary: "A view's format lacks the sample count that its dynamic pass renders at",
        help: support::HELP,
        check: |(rendering, request), device, out| {
            for (slot, view) in distinct_views(rendering) {
                if let Some(finding) = format_has(request.samples, view.format, device, out) {
                    finding
                        .field(count_path(path!(pRenderingInfo)), request.samples)
                        .format_of(Target::View(slot, view));
                }
            }
        },
    },
);

rules!(
    InFramebuffer,
    (&Shared<RenderPass>, &Framebuffer),
    Rule {
        ids: One("VkFramebufferCreateInfo-samples-06881"),
        summary: "A subpass renders multisampled to an image that was not created for that",
        help: FLAG_HELP,
        check: |(pass, framebuffer), _, out| {
            each_widened(pass, |widened| has_flag(widened, framebuffer, out));
        },
    },
    Rule {
        ids: One("VkFramebufferCreateInfo-samples-07009"),
        summary: "A framebuffer view's format lacks the sample count that a subpass renders at",
        help: support::HELP,
        check: |(pass, framebuffer), device, out| {
            let view_path = Framebuffer::view_path;
            formats_have_counts(pass, &framebuffer.views, view_path, device, out);
        },
    },
);

rules!(
    AtImagelessBegin,
    Pairing,
    Rule {
        ids: One("VkRenderPassAttachmentBeginInfo-pAttachments-07010"),
        summary: "A view given at begin has a format without the count that a subpass renders at",
        help: support::HELP,
        check: |Pairing { pass, views, .. }, device, out| {
            formats_have_counts(pass, views, PassBegin::given_view_path, device, out);
        },
    },
);

#[inline]
pub fn is_used_by(pass: &RenderPass) -> bool {
    pass.subpasses.iter().any(|subpass| subpass.single_sampled_at().is_some())
}

fn count_path(head: Path) -> Path {
    path!(head, pNext(vk::MultisampledRenderToSingleSampledInfoEXT).rasterizationSamples)
}

#[inline]
fn has_one_or(samples: vk::SampleCountFlags, head: Path, target: Target, out: &mut Out) {
    // To ask for one sample is a finding of its own.
    if samples != ONE_SAMPLE && ![ONE_SAMPLE, samples].contains(&target.samples()) {
        out.report(format!(
            "{}, but is rendered at {}",
            target.with_count(),
            samples_in_words(samples)
        ))
        .samples_of(target)
        .field(count_path(head), samples);
    }
}

/// A single-sampled attachment that a subpass renders at more samples.
#[derive(Clone, Copy)]
struct Widened {
    attachment: usize,
    subpass: u32,
    samples: vk::SampleCountFlags,
}

impl Widened {
    fn in_words(self) -> String {
        let Self { attachment, subpass, samples } = self;
        format!("subpass {subpass} uses attachment {attachment} at {}", samples_in_words(samples))
    }
}

/// Calls `check` for each such use. An attachment for which it returns false does not come again.
fn each_widened(pass: &RenderPass, mut check: impl FnMut(Widened) -> bool) {
    const ROLES: Roles = Roles::of(&[Role::Input, Role::Color, Role::DepthStencil]);
    let mut reported = FxHashSet::default();
    for subpass in &pass.subpasses {
        let Some(samples) = subpass.single_sampled_at() else { continue };
        for (reference, described) in pass.described(&subpass.references) {
            let attachment = described.index as usize;
            if ROLES.has(reference.seat.role)
                && described.samples == ONE_SAMPLE
                && !reported.contains(&attachment)
                && !check(Widened { attachment, subpass: subpass.index, samples })
            {
                reported.insert(attachment);
            }
        }
    }
}

fn has_flag(widened: Widened, framebuffer: &Framebuffer, out: &mut Out) -> bool {
    let index = widened.attachment;
    let view = framebuffer.views.get(index).and_then(Lookup::get);
    if let Some(view) = view.filter(|it| !it.image.flags.contains(IMAGE_FLAG)) {
        report_missing_flag(widened.in_words(), Framebuffer::view_path(index), view, out);
        return false;
    }
    // The image that an imageless framebuffer is begun on must have the very flags promised here.
    let promised = framebuffer.promised.get(index);
    if let Some(promised) = promised.filter(|it| !it.flags.contains(IMAGE_FLAG)) {
        out.report(format!("{}, but its image will not be made for that", widened.in_words()))
            .field(path!(promised.path(), flags), promised.flags)
            .help(format!("{FLAG_HELP}, and give that flag here too"));
        return false;
    }
    true
}

#[cold]
#[inline(never)]
fn report_missing_flag(what: String, at: Path, view: &Shared<ImageView>, out: &mut Out) {
    let image = &view.image;
    let finding = out.report(format!("{what}, but its single-sampled image was not made for that"));
    finding.field(at, view).object(image);
    finding.note(format!("{image} was created with flags {}", image.flags.show()));
    if image.origin == Origin::Swapchain {
        finding.help(
            "enable VK_EXT_multisampled_render_to_swapchain, and create the swapchain with \
             VK_SWAPCHAIN_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT",
        );
    }
}

fn formats_have_counts(
    pass: &RenderPass,
    views: &[Lookup<ImageView>],
    view_path: fn(usize) -> Path,
    device: &DeviceState,
    out: &mut Out,
) {
    each_widened(pass, |widened| {
        let Some(view) = views.get(widened.attachment).and_then(Lookup::get) else { return true };
        let finding = format_has(widened.samples, view.format, device, out);
        finding
            .map(|it| it.field(view_path(widened.attachment), view).note(widened.in_words()))
            .is_none()
    });
}
