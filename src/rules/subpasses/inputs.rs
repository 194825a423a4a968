//! Input attachments, and the aspects through which they are read.

use vk::ImageAspectFlags as Aspect;

use crate::rules::prelude::*;

/// The aspects that a format can have. The others have rules of their own.
const FORMAT_ASPECTS: Aspect = Aspect::from_raw(
    Aspect::COLOR.as_raw()
        | Aspect::DEPTH.as_raw()
        | Aspect::STENCIL.as_raw()
        | Aspect::PLANE_0.as_raw()
        | Aspect::PLANE_1.as_raw()
        | Aspect::PLANE_2.as_raw(),
);

rules!(
    ChainedAspects,
    (&RenderPass, &InputAspects),
    Rule {
        ids: V1("VkRenderPassCreateInfo-pNext-01926"),
        summary: "Input aspects are given for a subpass that the pass does not have",
        help: "use an index below subpassCount",
        check: |(pass, given), _, out| {
            if given.subpass >= pass.subpass_count {
                out.report(format!(
                    "there is no subpass {} to give input aspects for",
                    given.subpass
                ))
                .field(path!(given.path(), subpass), given.subpass)
                .field(path!(pCreateInfo.subpassCount), pass.subpass_count);
            }
        },
    },
    Rule {
        ids: V1("VkRenderPassCreateInfo-pNext-01927"),
        summary: "Aspects are given for an input that the subpass does not have",
        help: "give the position in pInputAttachments, and not the attachment's index in the pass",
        check: |(pass, given), _, out| {
            let Some(subpass) = pass.subpass(given.subpass).filter(|_| pass.is_whole) else {
                return;
            };
            let input_count = subpass.of(Role::Input).len();
            if given.input as usize >= input_count {
                out.report(format!("subpass {} has no input {}", given.subpass, given.input))
                    .field(path!(given.path(), inputAttachmentIndex), given.input)
                    .field(path!(subpass.path(), inputAttachmentCount), input_count);
            }
        },
    },
);

rules!(
    #[inline]
    InputAspectsInFormat,
    &RenderPass,
    Rule {
        ids: V1("VkRenderPassCreateInfo-pNext-01963"),
        summary: "An input is read through an aspect that its format does not have",
        help: "name only aspects of the attachment's format",
        check: |pass, _, out| {
            for given in &pass.input_aspects {
                let inputs = pass.subpass(given.subpass).map_or(&[][..], |it| it.of(Role::Input));
                if let Some(input) = inputs.get(given.input as usize) {
                    in_format(pass, input, given.path(), given.aspects, out);
                }
            }
        },
    },
    Rule {
        ids: V2("VkRenderPassCreateInfo2-attachment-02525"),
        summary: "An input is read through an aspect that its format does not have",
        help: "name only aspects of the attachment's format",
        check: |pass, _, out| {
            for input in pass.references().filter(|it| !it.aspects.is_empty()) {
                in_format(pass, input, input.path(), input.aspects, out);
            }
        },
    },
);

#[inline]
fn in_format(pass: &RenderPass, input: &Reference, holder: Path, aspects: Aspect, out: &mut Out) {
    let Some(attachment) = pass.attachment(input.attachment) else { return };
    let format = attachment.format_facts();
    let absent = aspects & FORMAT_ASPECTS & !format.aspects();
    if format.is_known() && !absent.is_empty() {
        out.report(format!("attachment {} has no {} to read", attachment.index, absent.show()))
            .field(path!(holder, aspectMask), aspects)
            .field(path!(attachment.path(), format), attachment.format)
            .help(format!("choose from {}", format.aspects().show()));
    }
}

const ASPECT_HELP: &str = "name the color, depth or stencil aspect that the shader reads";

// The path is that of the structure that holds the mask.
rule_table! { #[inline] AspectMask: (Path, Aspect);
    Forms("VkInputAttachmentAspectReference-aspectMask-01964", "VkSubpassDescription2-attachment-02801") => avoids(Aspect::METADATA),
        "An input is read through the metadata aspect", ASPECT_HELP;
    Forms("VkInputAttachmentAspectReference-aspectMask-02250", "VkSubpassDescription2-attachment-04563") => avoids(MEMORY_PLANES),
        "An input is read through a memory plane", ASPECT_HELP;
}

#[inline]
fn avoids(banned: Aspect, (holder, aspects): (Path, Aspect), _: &DeviceState, out: &mut Out) {
    if aspects.intersects(banned) {
        out.report(format!("an input can't be read through {}", (aspects & banned).show()))
            .field(path!(holder, aspectMask), aspects);
    }
}

rules!(
    #[inline]
    UsedInput,
    (&RenderPass, &Reference),
    Rule {
        ids: V1("VkSubpassDescription-pInputAttachments-02868"),
        summary: "A pass that can be rotated has an input attachment",
        help: "remove VK_RENDER_PASS_CREATE_TRANSFORM_BIT_QCOM, or sample the image in a later pass",
        check: |(pass, input), _, out| {
            if pass.flags.contains(vk::RenderPassCreateFlags::TRANSFORM_QCOM) {
                out.report("the pass can be rotated, but has an input attachment")
                    .field(input.index_path(), input.attachment)
                    .field(path!(pCreateInfo.flags), pass.flags);
            }
        },
    },
    Rule {
        ids: V2("VkSubpassDescription2-attachment-02799"),
        summary: "An input is read through an aspect that does not exist or is not enabled",
        help: ASPECT_HELP,
        check: |(_, input), device, out| {
            if !device.admits(input.aspects) && !device.enabled.is_beyond_tables() {
                out.report("the mask has a bit that is no aspect on this device")
                    .field(path!(input.path(), aspectMask), input.aspects);
            }
        },
    },
    Rule {
        ids: V2("VkSubpassDescription2-attachment-02800"),
        summary: "An input is read through no aspect",
        help: ASPECT_HELP,
        check: |(pass, input), _, out| {
            if pass.form == Form::V2 && input.aspects.is_empty() {
                out.report("the input names no aspect to read")
                    .field(path!(input.path(), aspectMask), input.aspects);
            }
        },
    },
);
