//! The input attachment indices that a fragment shader reads.

use vk::{GraphicsPipelineLibraryFlagsEXT as Part, ImageAspectFlags as Aspect};

use super::occasions::{Declaration, Fragment, SHADER_AND_OUTPUT, Shading, report_declared};
use crate::rules::draws::each;
use crate::rules::prelude::*;
use crate::shader::{ImageVariable, Interface, Mark, NumericType};

/// Each variable, with each index that it is certain to read. `None` where it has no index.
fn reads(interface: &Interface) -> impl Iterator<Item = (&ImageVariable, Option<u32>)> {
    interface.inputs().flat_map(|variable| {
        let elements = variable.uses.iter().filter_map(|it| it.element);
        elements.map(move |it| (variable, variable.input_index(it)))
    })
}

/// Of an attachment with depth and stencil, the one that `variable` reads.
fn aspect_read(variable: &ImageVariable) -> Option<Aspect> {
    let is_float = variable.image_type.numeric? == NumericType::Float;
    Some(if is_float { Aspect::DEPTH } else { Aspect::STENCIL })
}

const INDEX_HELP: &str = "give it an input_attachment_index";

rules!(
    #[inline]
    Declared,
    Declaration,
    Rule {
        ids: One("RuntimeSpirv-None-09558"),
        summary: "An input attachment has no index, without the feature for that",
        help: INDEX_HELP,
        check: |(path, interface), device, out| {
            for it in interface.inputs().filter(|it| it.input_attachment_index.is_none()) {
                if !it.is_array && !device.has(Feature::dynamicRenderingLocalRead) {
                    let message =
                        format!("{it} has no index, which needs dynamicRenderingLocalRead");
                    report_declared(path, message, out);
                }
            }
        },
    },
    Rule {
        ids: One("RuntimeSpirv-OpTypeImage-09644"),
        summary: "An array of input attachments has no index",
        help: INDEX_HELP,
        check: |(path, interface), _, out| {
            for it in interface.inputs().filter(|it| it.input_attachment_index.is_none()) {
                if it.is_array {
                    report_declared(path, format!("{it} is an array of inputs with no index"), out);
                }
            }
        },
    },
    Rule {
        ids: One("RuntimeSpirv-OpEntryPoint-08727"),
        summary: "Two variables of a shader have the same input attachment index",
        help: "give each an index of its own; only depth and stencil may share one",
        check: |(path, interface), _, out| {
            let place = |it| Some((aspect_read(it)?, it.input_attachment_index?, it));
            let mut placed: Vec<_> = interface.inputs().filter_map(place).collect();
            placed.sort_by_key(|it| (it.0, it.1));
            for (&(aspect, start, first), &(other, index, second)) in
                placed.iter().zip(placed.iter().skip(1))
            {
                if aspect == other && index - start < first.length.unwrap_or(1) {
                    let message = format!("{first} and {second} are both input attachment {index}");
                    report_declared(path, message, out);
                }
            }
        },
    },
);

rules!(
    #[inline]
    Created,
    Fragment,
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06038"),
        summary: "A fragment shader reads an input attachment that its subpass does not have",
        help: "input_attachment_index is a position in the subpass's pInputAttachments, and not in the pass's pAttachments",
        check: |Fragment { creation, interface }, _, out| {
            let subpass = creation.subpass().filter(|_| creation.joins(Part::FRAGMENT_SHADER));
            let Some((pass, subpass)) = subpass else { return };
            for (variable, index) in reads(interface) {
                if let Some((index, why)) = index.and_then(|it| Some((it, lacks(subpass, it)?))) {
                    let message =
                        format!("{variable} reads input attachment {index}, which is not there");
                    creation
                        .report(message, creation.subpass_field(), out)
                        .note(format!("that subpass of {pass} {why}"))
                        .object(pass);
                }
            }
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-pStages-01565"),
        summary: "A fragment shader reads an aspect that its subpass's input leaves out",
        help: "add the aspect to the input's aspectMask; floats read depth, and integers stencil",
        check: |Fragment { creation, interface }, _, out| {
            let subpass = creation.subpass().filter(|_| creation.joins(Part::FRAGMENT_SHADER));
            let Some((pass, subpass)) = subpass else { return };
            for (variable, index) in reads(interface) {
                if let Some(input) = index.and_then(|it| subpass.of(Role::Input).get(it as usize))
                    && let Some(facts) =
                        pass.attachment(input.attachment).map(|it| it.format_facts())
                    && let Some(read) =
                        aspect_read(variable).filter(|it| facts.aspects().contains(*it))
                    && !input.aspects.is_empty()
                    && !input.aspects.contains(read)
                {
                    let (slot, given) = (input.seat.slot, input.aspects.show());
                    let message =
                        format!("{variable} reads {} of input attachment {slot}", read.show());
                    creation
                        .report(message, creation.subpass_field(), out)
                        .note(format!("that subpass of {pass} gives it only {given}"))
                        .object(pass);
                }
            }
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-06061"),
        summary: "A fragment shader for dynamic rendering has input attachments, without the feature for that",
        help: "enable the dynamicRenderingLocalRead feature, or sample the image in a later pass",
        check: |Fragment { creation, interface }, device, out| {
            if creation.pipeline.pass.is_null()
                && interface.marks.has(Mark::InputAttachmentCapability)
                && !device.has(Feature::dynamicRenderingLocalRead)
                && creation.joins(Part::FRAGMENT_SHADER)
            {
                let message = "the fragment shader has the InputAttachment capability, but there is no pass object";
                creation.report(message, creation.pass_field(), out);
            }
        },
    },
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-renderPass-09652"),
        summary: "A fragment shader for dynamic rendering reads an input attachment past the colors",
        help: "use the index of a color, or map another with VkRenderingInputAttachmentIndexInfo; depth and stencil need no index",
        check: |Fragment { creation, interface }, _, out| {
            let pipeline = creation.pipeline;
            let applies = pipeline.pass.is_null()
                && pipeline.mapping.inputs.is_none()
                && creation.joins(SHADER_AND_OUTPUT);
            let Some(output) = pipeline.output.as_ref().filter(|_| applies) else { return };
            let count = output.formats.color_count;
            for (variable, index) in reads(interface) {
                if let Some(index) = index.filter(|it| *it >= count) {
                    let message =
                        format!("{variable} reads input attachment {index}, which is not there");
                    let at = path!(pipeline.rendering_path(), colorAttachmentCount);
                    creation.report(message, (at, count), out);
                }
            }
        },
    },
);

/// What `subpass` has in place of that input, unless it has it.
fn lacks(subpass: &Subpass, index: u32) -> Option<String> {
    let inputs = subpass.of(Role::Input);
    match inputs.get(index as usize) {
        Some(input) if input.attachment.used().is_some() => None,
        Some(_) => Some(format!("has VK_ATTACHMENT_UNUSED in pInputAttachments[{index}]")),
        None => {
            Some(format!("has {}", counted(inputs.len(), "input attachment", "input attachments")))
        }
    }
}

/// The slots of a dynamic pass that a variable with `index` may read.
pub fn slots_behind(
    index: Option<u32>,
    pass: CurrentPass,
    mapping: &Mapping,
) -> impl Iterator<Item = Slot> {
    pass.slots().filter(move |it| mapping.get(Half::Inputs, *it).map(|it| it.0) == index)
}

/// A read of an input attachment that the current subpass does not have.
#[derive(Clone, Copy)]
pub struct Stray<'a> {
    shading: &'a Shading<'a>,
    variable: &'a ImageVariable,
    index: Option<u32>,
    why: &'a str,
}

#[inline]
pub fn drawn(shading: &Shading, device: &DeviceState, findings: &mut Findings) {
    if !shading.has(Mark::InputAttachmentCapability) {
        return;
    }
    let (pass, mapping) = (shading.draw.pass, &shading.draw.recording.pass.mapping);
    let is_known = pass.targets().is_some_and(|it| it.format(Slot::Depth).is_some());
    for (variable, index) in reads(shading.interface) {
        let why = match (pass.subpass(), index) {
            (Some((pass, subpass)), Some(index)) => lacks(subpass, index)
                .map(|why| format!("subpass {} of {pass} {why}", subpass.index)),
            (Some(_), None) => Some("in a pass object, every input needs an index".to_owned()),
            _ if !is_known || slots_behind(index, pass, mapping).next().is_some() => None,
            (None, Some(_)) => Some("no attachment of the pass is mapped to that index".to_owned()),
            (None, None) => Some("both depth and stencil are mapped to an index".to_owned()),
        };
        if let Some(why) = &why {
            Drawn::check(Stray { shading, variable, index, why }, device, findings);
        }
    }
}

const MAPPING_HELP: &str =
    "have the shader's indices agree with vkCmdSetRenderingInputAttachmentIndices";

rule_table! { Drawn: Stray;
    each("OpTypeImage-07468") => report(|it| it.shading.draw.pipeline.is_some()),
        "A draw reads an input attachment that its subpass does not have",
        "use a position in the subpass's pInputAttachments, or in a dynamic pass an index that is mapped";
    each("pDepthInputAttachmentIndex-09596") => report(|it| it.shading.draw.pipeline.is_none() && it.index.is_none()),
        "A shader object reads an input attachment without an index, but every attachment has one", MAPPING_HELP;
    each("InputAttachmentIndex-09597") => report(|it| it.shading.draw.pipeline.is_none() && it.index.is_some()),
        "A shader object reads an input attachment index that no attachment is mapped to", MAPPING_HELP;
}

fn report(applies: fn(&Stray) -> bool, it: Stray, _: &DeviceState, out: &mut Out) {
    if applies(&it) {
        let what = it.index.map_or("an input attachment without an index".to_owned(), |index| {
            format!("input attachment {index}")
        });
        let message = format!("{} reads {what}, which is not there", it.variable);
        it.shading.report(message, out).note(it.why);
    }
}
