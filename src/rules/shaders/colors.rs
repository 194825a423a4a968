//! Outputs that leave a color attachment undefined. The specification allows them, so these warn.
//!
//! A color is checked when its pipeline is created, or at a draw if its write mask is dynamic.

use super::images::numeric_type;
use super::occasions::{Fragment, SHADER_AND_OUTPUT, Shading};
use super::outputs::feeding;
use crate::finding::Draft;
use crate::model::switches::ColorSwitches;
use crate::report::Severity::Warning;
use crate::report::in_words;
use crate::rules::prelude::*;
use crate::shader::Output;

#[derive(Clone, Copy)]
enum Occasion<'a> {
    Creation(Fragment<'a>),
    Draw(&'a Shading<'a>),
}

/// One color attachment, and the variables that feed it.
#[derive(Clone, Copy)]
pub struct Fed<'a> {
    occasion: Occasion<'a>,
    index: u32,
    format: &'a FormatFacts,
    /// The components that both the format and the write mask have.
    wanted: u8,
    outputs: &'a [Output],
}

/// The colors whose write mask or enable a pipeline leaves to the command buffer.
#[inline]
fn left_open(switches: &ColorSwitches) -> u32 {
    switches.masks_alpha.unknown() | switches.enables.unknown()
}

pub fn created(it: Fragment, device: &DeviceState, findings: &mut Findings) {
    let (creation, pipeline) = (it.creation, it.creation.pipeline);
    if pipeline.output.is_none() || !creation.joins(SHADER_AND_OUTPUT) {
        return;
    }
    let switches = &pipeline.switches.colors;
    for index in crate::registry::set_bits((!left_open(switches)).into()).map(position) {
        let format = pipeline.color_format(index);
        let outputs = feeding(index, it.interface, &pipeline.mapping);
        check((Occasion::Creation(it), index), (format, switches), outputs, device, findings);
    }
}

#[inline]
pub fn drawn(it: &Shading, device: &DeviceState, findings: &mut Findings) {
    let draw = it.draw;
    let open = draw.pipeline.map_or(u32::MAX, |it| left_open(&it.switches.colors));
    let switches = &draw.switches.colors;
    let open = open & (switches.masks_rgb.on | switches.masks_alpha.on);
    if open == 0 || draw.recording.pass.is_custom_resolve || findings.has_errors() {
        return;
    }
    for index in draw.pass.color_indices().take(u32::BITS as usize).filter(|it| open >> it & 1 != 0)
    {
        let format = match draw.pass.subpass() {
            Some((pass, subpass)) => pass.color_format(subpass, index),
            None => draw.pass.targets().and_then(|it| it.format(Slot::Color(index))),
        };
        let outputs = feeding(index, it.interface, &draw.recording.pass.mapping);
        check((Occasion::Draw(it), index), (format, switches), outputs, device, findings);
    }
}

#[inline]
fn check(
    (occasion, index): (Occasion, u32),
    (format, switches): (Option<vk::Format>, &ColorSwitches),
    outputs: &[Output],
    device: &DeviceState,
    findings: &mut Findings,
) {
    let format = FormatFacts::of(format.unwrap_or_default());
    let present =
        (0..).zip(format.color_bits).fold(0, |all, (at, bits)| all | u8::from(bits != 0) << at);
    let wanted = switches.mask(index) & present;
    if wanted != 0 && !outputs.is_empty() {
        Written::check(Fed { occasion, index, format, wanted, outputs }, device, findings);
    }
}

impl Fed<'_> {
    #[cold]
    #[inline(never)]
    fn report<'o>(&self, message: String, out: &'o mut Out) -> &'o mut Draft {
        let (slot, format) = (Slot::Color(self.index), self.format.format);
        let creation = match self.occasion {
            Occasion::Creation(it) => it.creation,
            Occasion::Draw(shading) => {
                return shading.report(message, out).note(format!("{slot} has {}", format.show()));
            }
        };
        if let Some((pass, _)) = creation.subpass() {
            let note = format!("in that subpass of {pass}, {slot} has {}", format.show());
            return creation.report(message, creation.subpass_field(), out).note(note).object(pass);
        }
        let pipeline = creation.pipeline;
        let holder = match pipeline.resolved_colors() {
            Some(_) => path!(pipeline.path, pNext(newer::CustomResolveCreateInfoEXT)),
            None => pipeline.rendering_path(),
        };
        creation.report(message, (RenderingFormats::path(holder, slot), format), out)
    }
}

/// Such as "blue and alpha".
fn component_names(bits: u8) -> String {
    let all = (0..).zip(["red", "green", "blue", "alpha"]);
    let names: Vec<_> = all.filter(|(at, _)| bits >> at & 1 != 0).map(|it| it.1).collect();
    in_words(&names)
}

rules!(
    #[inline]
    Written,
    Fed,
    Rule {
        ids: One("PASSLINT-output-type"),
        severity: Warning,
        summary: "A fragment output has another numeric type than its attachment, which becomes undefined",
        help: "use uvec for a UINT format, ivec for a SINT one, and vec for all others",
        check: |it, _, out| {
            let needed = numeric_type(it.format);
            let is_unlike = |own: &&Output| own.written & it.wanted != 0 && own.numeric != needed;
            if let Some(output) = it.outputs.iter().find(is_unlike) {
                let (own, slot) = (output.numeric, Slot::Color(it.index));
                it.report(format!("{output} has {own}, but {slot} takes {needed}"), out);
            }
        },
    },
    Rule {
        ids: One("PASSLINT-output-unwritten"),
        severity: Warning,
        summary: "The write mask has components that the fragment shader never writes, which become undefined",
        help: "write those components in the shader, or take them out of the attachment's colorWriteMask",
        check: |it, _, out| {
            let written = it.outputs.iter().fold(0, |all, it| all | it.written);
            let missing = it.wanted & !written;
            if let Some(output) = it.outputs.first().filter(|_| missing != 0) {
                let (names, slot) = (component_names(missing), Slot::Color(it.index));
                let fault =
                    if written == 0 { "is never written" } else { "is only partly written" };
                it.report(format!("{output} {fault}, so {slot} gets undefined {names}"), out);
            }
        },
    },
);
