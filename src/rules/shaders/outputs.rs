//! The outputs of a fragment shader, against the device's limits and the state that takes them in.

use super::occasions::{Declaration, Fragment, SHADER_AND_OUTPUT, Shading, report_declared};
use crate::rules::draws::each;
use crate::rules::prelude::*;
use crate::shader::{Interface, Output};

const ALPHA: u8 = 1 << 3;
const NO_ALPHA: &str =
    "alpha to coverage is on, but the fragment shader has no alpha at location 0";
const ALPHA_HELP: &str =
    "give the shader an output of four components at location 0, or turn alpha to coverage off";

fn lacks_alpha(interface: &Interface) -> bool {
    interface.outputs.is_some()
        && interface.outputs_at(0).iter().all(|it| it.components & ALPHA == 0)
}

/// The variables that feed color `index` under `mapping`.
#[inline]
pub fn feeding<'a>(index: u32, interface: &'a Interface, mapping: &Mapping) -> &'a [Output] {
    let location = mapping.get(Half::Locations, Slot::Color(index)).and_then(|it| it.used());
    location.map_or(&[], |it| interface.outputs_at(it))
}

rules!(
    #[inline]
    Declared,
    Declaration,
    Rule {
        ids: One("RuntimeSpirv-Location-06272"),
        summary: "A fragment shader has an output at a location beyond the device's limit",
        help: "keep the locations below maxFragmentOutputAttachments",
        check: |(path, interface), device, out| {
            let limit = device.limits.max_fragment_output_attachments;
            if let Some(it) = interface.outputs.iter().flatten().find(|it| it.location >= limit) {
                report_declared(path, format!("{it} is past the device's {limit} locations"), out);
            }
        },
    },
    Rule {
        ids: One("RuntimeSpirv-Location-06428"),
        summary: "A fragment shader writes more outputs, storage images and storage buffers than the device allows",
        help: "keep their sum within maxFragmentCombinedOutputResources",
        check: |(path, interface), device, out| {
            let written = interface.images.iter().filter(|it| it.is_written());
            let images = distinct(written.map(|it| (it.set, it.binding)));
            let outputs = distinct(interface.written_outputs().map(|it| it.location));
            let (buffers, limit) =
                (interface.written_buffers, device.limits.max_fragment_combined_output_resources);
            let sum = outputs + images + buffers as usize;
            if sum > limit as usize {
                let message = format!("{sum} resources are written, but the device allows {limit}");
                report_declared(path, message, out).note(format!(
                    "they are {}, {} and {}",
                    counted(outputs, "output", "outputs"),
                    counted(images, "storage image", "storage images"),
                    counted(buffers, "storage buffer", "storage buffers")
                ));
            }
        },
    },
);

fn distinct<T: PartialEq + Copy>(sorted: impl Iterator<Item = T>) -> usize {
    let mut last = None;
    sorted.filter(|it| last.replace(*it) != Some(*it)).count()
}

rules!(
    #[inline]
    Created,
    Fragment,
    Rule {
        ids: One("VkGraphicsPipelineCreateInfo-alphaToCoverageEnable-08891"),
        summary: "A pipeline has alpha to coverage, but its fragment shader has no alpha",
        help: ALPHA_HELP,
        check: |Fragment { creation, interface }, _, out| {
            if creation.pipeline.switches.alpha_to_coverage == Some(true)
                && creation.joins(SHADER_AND_OUTPUT)
                && lacks_alpha(interface)
            {
                let at = path!(creation.pipeline.path, pMultisampleState.alphaToCoverageEnable);
                creation.report(NO_ALPHA, (at, true), out);
            }
        },
    },
);

rule_table! { #[inline] Drawn: &Shading;
    each("alphaToCoverageEnable-08919") => has_alpha(|it| it.leaves_open(|it| it.alpha_to_coverage)),
        "Alpha to coverage is set for a pipeline whose fragment shader has no alpha", ALPHA_HELP;
    each("alphaToCoverageEnable-08920") => has_alpha(|it| it.draw.pipeline.is_none()),
        "Alpha to coverage is set for a shader object that has no alpha", ALPHA_HELP;
    each("maxFragmentDualSrcAttachments-09239") => suits_second_source(),
        "A draw blends with a second source, and writes more colors than the device allows then",
        "write only the locations below maxFragmentDualSrcAttachments, or use no SRC1 blend factor";
    each("pColorAttachments-08963") => has_formats(false),
        "A draw writes a color for which its pipeline has no format",
        "give the pipeline the view's format there, or an empty write mask";
    each("pColorAttachments-11539") => has_formats(true),
        "A custom resolve writes a color for which its pipeline has no format",
        "give VkCustomResolveCreateInfoEXT the resolve view's format there, or the pipeline an empty write mask";
}

#[inline(always)]
fn has_alpha(applies: fn(&Shading) -> bool, it: &Shading, _: &DeviceState, out: &mut Out) {
    if it.draw.switches.alpha_to_coverage == Some(true) && applies(it) && lacks_alpha(it.interface)
    {
        it.report(NO_ALPHA, out);
    }
}

#[inline(always)]
fn suits_second_source(it: &Shading, device: &DeviceState, out: &mut Out) {
    let switches = &it.draw.switches.colors;
    let dual = switches.blends.on & switches.has_second_source.on;
    if dual == 0 {
        return;
    }
    let (colors, limit) =
        (it.draw.pass.color_indices(), device.limits.max_fragment_dual_src_attachments);
    let mapping = &it.draw.recording.pass.mapping;
    let mut outputs = colors.clone().flat_map(|index| feeding(index, it.interface, mapping));
    let blended = dual.trailing_zeros();
    if colors.contains(&blended)
        && let Some(output) = outputs.find(|it| it.written != 0 && it.location >= limit)
    {
        let slot = Slot::Color(blended);
        it.report(format!("{output} is written, while {slot} blends with a second source"), out)
            .note(format!("the device's maxFragmentDualSrcAttachments is {limit}"));
    }
}

#[inline(always)]
fn has_formats(is_resolve: bool, it: &Shading, _: &DeviceState, out: &mut Out) {
    let draw = it.draw;
    let output = draw.pipeline.filter(|_| draw.recording.pass.is_custom_resolve == is_resolve);
    let Some((pipeline, output)) = output.and_then(|it| Some((it, it.output.as_ref()?))) else {
        return;
    };
    let formats =
        if is_resolve { pipeline.resolved_colors() } else { Some(&output.formats.colors[..]) };
    for (index, _) in
        (0..).zip(formats.into_iter().flatten()).filter(|it| *it.1 == vk::Format::UNDEFINED)
    {
        let slot = Slot::Color(index);
        let has_view = match draw.pass {
            CurrentPass::Dynamic(rendering) if is_resolve => {
                rendering.given(slot).is_some_and(|it| it.resolve_view.get().is_some())
            }
            _ if is_resolve => false,
            pass => pass
                .targets()
                .and_then(|it| it.format(slot))
                .is_some_and(|it| it != vk::Format::UNDEFINED),
        };
        let variables = feeding(index, it.interface, &draw.recording.pass.mapping);
        if let Some(variable) = variables.iter().find(|it| it.written != 0)
            && has_view
            && draw.switches.colors.mask(index) != 0
        {
            let place =
                if is_resolve { ViewPlace::Resolved(slot) } else { ViewPlace::Rendered(slot) };
            let message =
                format!("{variable} goes to {place}, where the pipeline has VK_FORMAT_UNDEFINED");
            it.report(message, out);
        }
    }
}
