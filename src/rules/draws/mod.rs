//! A draw: the pipeline or shaders that are bound, against the current pass.

mod attached;
mod binds;
mod colors;
mod dithering;
mod dynamic;
mod multiview;
mod objects;
mod resolves;
mod samples;
mod writes;

pub use binds::{Bind, bound, sample_locations_set, watches_binds};
pub use multiview::{Instances, instances_drawn, undecidable};

use super::prelude::*;
use crate::finding::Draft;
use crate::model::dynamic_state::States;
use crate::model::pipeline::{Pipeline, Switches};
use crate::model::switches::PerColor;
use crate::registry::Numeric;

pub struct Draws;

impl Subject for Draws {
    const TITLE: &str = "Draws";
    const SETS: &[Rules] = &[
        objects::WithPipeline::RULES,
        objects::WithShaders::RULES,
        dynamic::Kind::RULES,
        dynamic::Shape::RULES,
        dynamic::Formats::RULES,
        dynamic::Mappings::RULES,
        dynamic::Tests::RULES,
        dithering::Dithering::RULES,
        resolves::Stage::RULES,
        resolves::Formats::RULES,
        resolves::WithShaders::RULES,
        samples::Counts::RULES,
        samples::SingleSampledCounts::RULES,
        samples::Locations::RULES,
        colors::Assignments::RULES,
        colors::Values::RULES,
        colors::Feedback::RULES,
        binds::Binds::RULES,
        binds::Locations::RULES,
        multiview::WithViews::RULES,
        multiview::ManyInstances::RULES,
        writes::Writes::RULES,
    ];

    #[inline]
    fn secondary_executed(execution: Execution, device: &DeviceState, findings: &mut Findings) {
        if let Some(pass) = execution.primary.pass.current() {
            let draws = execution.secondary.draw.first_writes;
            writes::Writes::check(
                writes::Writer { pass, draws, source: writes::Source::Secondary(execution) },
                device,
                findings,
            );
        }
    }
}

/// The ids of a rule that every draw command has.
pub const fn each(ending: &'static str) -> super::rule::Ids {
    Each(Command::is_draw, ending)
}

#[derive(Clone, Copy)]
pub struct Draw<'a> {
    pub recording: &'a Recording,
    pub pass: CurrentPass<'a>,
    /// `None` when shader objects are bound.
    pub pipeline: Option<&'a Shared<Pipeline>>,
    /// The state in force, static or dynamic.
    pub switches: &'a Switches,
}

impl Draw<'_> {
    /// The state that comes from commands, and counts.
    #[inline]
    fn dynamic_states(&self) -> States {
        const FRAGMENT: vk::ShaderStageFlags = vk::ShaderStageFlags::FRAGMENT;
        match self.pipeline {
            _ if self.switches.discards != Some(false) => States::empty(),
            Some(pipeline) => pipeline.dynamic,
            None if self.recording.draw.shader_stages().contains(FRAGMENT) => States::all(),
            None => States::SAMPLES | States::OF_VIEWPORTS,
        }
    }

    /// The sample count that it rasterizes with, if it has one.
    #[inline]
    fn samples(&self) -> Option<vk::SampleCountFlags> {
        let own = self.pipeline.and_then(|it| it.switches.samples);
        own.or_else(|| self.dynamic_samples())
    }

    /// As `samples`, if a command has set it.
    #[inline]
    pub fn dynamic_samples(&self) -> Option<vk::SampleCountFlags> {
        self.switches.samples.filter(|_| self.dynamic_states().contains(States::SAMPLES))
    }

    /// Reports a fault of dynamic `state`, and says why that is dynamic.
    #[cold]
    #[inline(never)]
    fn report<'o>(
        &self,
        state: vk::DynamicState,
        message: String,
        out: &'o mut Out,
    ) -> &'o mut Draft {
        let finding = out.report(message);
        match self.pipeline {
            Some(it) => finding.note(format!("{it} has {}", state.show())).object(it),
            None => finding.note("shader objects are bound, so all state is dynamic"),
        }
    }

    #[inline]
    pub fn uses(&self) -> DrawUses {
        let uses = DrawUses::of(self.switches, self.outputs(), || self.logic_formats());
        tracing::trace!("draw: {uses:?}");
        uses
    }

    /// The colors that the fragment shader writes.
    #[inline]
    fn outputs(&self) -> PerColor {
        const FRAGMENT: vk::ShaderStageFlags = vk::ShaderStageFlags::FRAGMENT;
        let locations = match (self.pipeline, &self.recording.draw.bindings) {
            (Some(pipeline), _) => pipeline
                .shaders
                .iter()
                .find(|it| it.stage == FRAGMENT)
                .map(|it| it.written_locations),
            (None, Some(bindings)) => {
                bindings.shader_objects(FRAGMENT).next().map(|it| it.1?.written_locations)
            }
            (None, None) => None,
        };
        let Some(locations) = locations.unwrap_or(Some(0)) else { return PerColor::default() };
        let mapping = &self.recording.pass.mapping;
        let mut on = locations;
        if mapping.locations.is_some() && self.pass.is_dynamic() {
            let is_written = |index: &u32| {
                let location = mapping.get(Half::Locations, Slot::Color(*index));
                location.and_then(|it| locations.checked_shr(it.0)).is_some_and(|it| it & 1 != 0)
            };
            on = (0..u32::BITS).filter(is_written).fold(0, |all, index| all | 1 << index);
        }
        if let Some(pipeline) = self.pipeline.filter(|it| it.pass.is_null()) {
            on &= pipeline.output.as_ref().map_or(0, |it| it.with_format);
        }
        PerColor { on, off: !on }
    }

    /// The colors whose format is known to take a logic operation.
    #[cold]
    #[inline(never)]
    fn logic_formats(&self) -> u32 {
        let takes_logic = |index: &u32| {
            let format = match self.pass.subpass() {
                Some((pass, subpass)) => pass.color_format(subpass, *index),
                None => self.pass.targets().and_then(|it| it.format(Slot::Color(*index))),
            };
            let facts = FormatFacts::of(format.unwrap_or_default());
            facts.is_known() && matches!(facts.numeric, Numeric::Fixed | Numeric::Integer)
        };
        (0..u32::BITS).filter(takes_logic).fold(0, |all, index| all | 1 << index)
    }

    /// For depth and for stencil, `command` if it writes that.
    #[inline]
    pub fn writes(&self, command: Command) -> [Option<Command>; 2] {
        [self.switches.changes_depth(), self.switches.changes_stencil()]
            .map(|it| it.then_some(command))
    }
}

#[inline]
pub fn drawn(draw: Draw, device: &DeviceState, findings: &mut Findings) {
    let (pass, source) = (draw.pass, writes::Source::Draw(draw.pipeline));
    writes::Writes::check(
        writes::Writer { pass, draws: draw.writes(findings.command), source },
        device,
        findings,
    );
    if pass.view_mask() != 0 {
        multiview::WithViews::check(draw, device, findings);
    }
    match (draw.pipeline, pass.is_dynamic()) {
        (Some(pipeline), true) => dynamic::check(draw, pipeline, device, findings),
        (Some(pipeline), false) => {
            if let Some((pass, subpass)) = pass.subpass() {
                objects::WithPipeline::check((pipeline, pass, subpass), device, findings);
            }
        }
        (None, false) => objects::WithShaders::check(draw.recording, device, findings),
        (None, true) => {}
    }
    // A pipeline that was made for another pass would fail the rest in many ways.
    if findings.has_errors() {
        return;
    }
    let states = draw.dynamic_states();
    if device.has(Feature::customResolve) {
        resolves::check(draw, device, findings);
    }
    if device.has_extension(Extension::VK_EXT_legacy_dithering) {
        dithering::Dithering::check(draw, device, findings);
    }
    samples::check(draw, states, device, findings);
    if states.intersects(States::OF_COLORS | States::FEEDBACK_LOOP) {
        colors::check(draw, states, device, findings);
    }
}
