//! What the begin of a pass object gives beside its pass and framebuffer.

use std::sync::atomic::Ordering::Relaxed;

use crate::model::Origin;
use crate::rules::limits::contents_are_enabled;
use crate::rules::prelude::*;

const PASS: Path = path!(pRenderPassBegin.renderPass);
const FRAMEBUFFER: Path = path!(pRenderPassBegin.framebuffer);
const CLEAR_COUNT: Path = path!(pRenderPassBegin.clearValueCount);
const VIEW_COUNT: Path =
    path!(pRenderPassBegin.pNext(vk::RenderPassAttachmentBeginInfo).attachmentCount);
const LOCATIONS: Path = path!(pRenderPassBegin.pNext(vk::RenderPassSampleLocationsBeginInfoEXT));

rules!(
    #[inline]
    Begin,
    &PassBegin,
    Rule {
        ids: One("VkRenderPassBeginInfo-clearValueCount-00902"),
        summary: "There are too few clear values to reach the last attachment that is cleared",
        help: "index the clear values by attachment, with fillers for those that are not cleared",
        check: |begin, _, out| {
            let count = begin.clear_value_count;
            if let Some(pass) = begin.pass.get().filter(|it| count < it.clear_values_needed) {
                let (needed, last) = (pass.clear_values_needed, pass.clear_values_needed - 1);
                out.report(format!("attachment {last} is cleared, but has no clear value"))
                    .field(CLEAR_COUNT, count)
                    .field(PASS, pass)
                    .help(format!(
                        "give {needed} clear values: they are indexed by attachment, so those \
                         that are not cleared need a filler"
                    ));
            }
        },
    },
    Rule {
        ids: One("VkRenderPassBeginInfo-clearValueCount-04962"),
        summary: "Clear values are counted, but not given",
        help: "point pClearValues at that many values",
        check: |begin, _, out| {
            if begin.clear_value_count != 0 && !begin.has_clear_values {
                out.report("pClearValues is null or misaligned")
                    .field(CLEAR_COUNT, begin.clear_value_count);
            }
        },
    },
    Rule {
        ids: V2("vkCmdBeginRenderPass2-framebuffer-02779"),
        summary: "A pass or framebuffer of another device is begun",
        help: "use objects that were created on the command buffer's device",
        check: |begin, device, out| {
            is_own(PASS, &begin.pass, device, out);
            is_own(FRAMEBUFFER, &begin.framebuffer, device, out);
        },
    },
    Rule {
        ids: One("VkRenderPassBeginInfo-framebuffer-parameter"),
        summary: "A framebuffer does not exist, or one of its views was destroyed",
        help: "create the framebuffer anew whenever its views are, as after a resize",
        check: |begin, device, out| {
            let retired = device.images.retired() + device.views.retired();
            if let Some(framebuffer) = begin.framebuffer.get()
                && framebuffer.alive_at.load(Relaxed) != retired
                && views_are_alive(framebuffer, out)
            {
                framebuffer.alive_at.store(retired, Relaxed);
            }
        },
    },
    Rule {
        ids: One("VkRenderPassBeginInfo-framebuffer-03207"),
        summary: "Views are given at begin to a framebuffer that has its own",
        help: "leave VkRenderPassAttachmentBeginInfo out, or make the framebuffer imageless",
        check: |begin, _, out| {
            if let Some(count @ 1..) = begin.given_view_count
                && let Some(framebuffer) = begin.framebuffer.get().filter(|it| !it.is_imageless())
            {
                out.report("views are given, but the framebuffer is not imageless")
                    .field(VIEW_COUNT, count)
                    .field(FRAMEBUFFER, framebuffer);
            }
        },
    },
    Rule {
        ids: One("VkRenderPassBeginInfo-framebuffer-03208"),
        summary: "An imageless framebuffer is given more or fewer views than it describes",
        help: "chain a VkRenderPassAttachmentBeginInfo with a view for each attachment",
        check: |begin, _, out| {
            let Some(framebuffer) = begin.framebuffer.get() else { return };
            let given = begin.given_view_count.unwrap_or(0);
            if let Some(needed) = framebuffer.promised_count.filter(|it| *it != given) {
                let finding = out.report(format!(
                    "the framebuffer takes {}, and gets {given}",
                    counted(needed, "view", "views")
                ));
                if begin.given_view_count.is_some() {
                    finding.field(VIEW_COUNT, given);
                }
                finding.field(FRAMEBUFFER, framebuffer);
            }
        },
    },
    Rule {
        ids: One("VkRenderPassBeginInfo-framebuffer-02780"),
        summary: "A view of another device is given at begin",
        help: "use views that were created on the command buffer's device",
        check: |begin, device, out| {
            for (index, view) in begin.given_views.iter().enumerate() {
                is_own(PassBegin::given_view_path(index), view, device, out);
            }
        },
    },
    Rule {
        ids: Forms("vkCmdBeginRenderPass-contents-09640", "VkSubpassBeginInfo-contents-09382"),
        summary: "A subpass mixes its own commands with secondaries, without a feature for that",
        help: "enable the maintenance7 or nestedCommandBuffer feature",
        check: |begin, device, out| contents_are_enabled(begin.contents, device, out),
    },
    Rule {
        ids: One("VkAttachmentSampleLocationsEXT-attachmentIndex-01531"),
        summary: "Sample locations are given for an attachment that the pass does not have",
        help: "use an index below the pass's attachmentCount",
        check: |begin, _, out| {
            let Some(pass) = begin.pass.get() else { return };
            for (at, index) in begin.sample_locations.attachments.iter().enumerate() {
                if *index >= pass.attachment_count {
                    let at =
                        path!(LOCATIONS, pAttachmentInitialSampleLocations[at].attachmentIndex);
                    out.report(format!("the pass has no attachment {index}"))
                        .field(at, *index)
                        .field(PASS, pass);
                }
            }
        },
    },
    Rule {
        ids: One("VkSubpassSampleLocationsEXT-subpassIndex-01532"),
        summary: "Sample locations are given for a subpass that the pass does not have",
        help: "use an index below the pass's subpassCount",
        check: |begin, _, out| {
            let Some(pass) = begin.pass.get() else { return };
            for (at, index) in begin.sample_locations.subpasses.iter().enumerate() {
                if *index >= pass.subpass_count {
                    out.report(format!("the pass has no subpass {index}"))
                        .field(
                            path!(LOCATIONS, pPostSubpassSampleLocations[at].subpassIndex),
                            *index,
                        )
                        .field(PASS, pass);
                }
            }
        },
    },
);

#[inline(never)]
fn views_are_alive(framebuffer: &Shared<Framebuffer>, out: &mut Out) -> bool {
    let mut are_alive = true;
    for (index, view) in framebuffer.views.iter().enumerate() {
        let Some(view) = view.get().filter(|it| it.is_dead()) else { continue };
        let fate = match view.image.origin {
            _ if view.is_destroyed() => "was destroyed",
            Origin::Swapchain => "shows an image of a swapchain that was destroyed",
            _ => "shows an image that was destroyed",
        };
        out.report(format!("the framebuffer's attachment {index}, {view}, {fate}"))
            .field(FRAMEBUFFER, framebuffer)
            .object(view);
        are_alive = false;
    }
    are_alive
}

#[inline]
fn is_own<T: Described>(at: Path, object: &Lookup<T>, device: &DeviceState, out: &mut Out) {
    if matches!(object, Lookup::Missing(handle) if device.is_foreign(*handle)) {
        out.report(format!("this {} belongs to another device", T::TYPE_NAME)).field(at, object);
    }
}
