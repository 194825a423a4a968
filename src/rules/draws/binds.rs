//! State that some devices can't change within a pass, at the commands that would change it.

use crate::model::pipeline::Pipeline;
use crate::model::switches::SampleLocations;
use crate::rules::prelude::*;

/// Of a graphics pipeline. `recording` is as it was before.
#[derive(Clone, Copy)]
pub struct Bind<'a> {
    pub recording: &'a Recording,
    pub pipeline: &'a Shared<Pipeline>,
    pub previous: Option<&'a Shared<Pipeline>>,
}

/// Whether a bind can break a rule here, or overwrite state that a later draw needs.
#[inline]
pub fn watches_binds(recording: &Recording, device: &DeviceState) -> bool {
    !recording.draw.assigned.states.is_empty()
        || device.has_fixed_sample_locations()
        || device.has_fixed_provoking_vertex()
        || has_fixed_samples(recording, device)
}

pub const FIXED_SAMPLES_HELP: &str =
    "give each sample count a subpass of its own, or enable variableMultisampleRate";

#[inline]
pub fn has_fixed_samples(recording: &Recording, device: &DeviceState) -> bool {
    let subpass = || recording.pass.current().and_then(CurrentPass::subpass);
    !device.has(Feature::variableMultisampleRate)
        && subpass().is_some_and(|it| it.1.renders_nothing())
}

#[inline]
pub fn bound(bind: Bind, device: &DeviceState, findings: &mut Findings) {
    let Bind { recording, pipeline, .. } = bind;
    Binds::check(bind, device, findings);
    if device.has_fixed_sample_locations()
        && !pipeline.pass.is_null()
        && let Some(locations) = pipeline.output.as_ref().and_then(|it| it.sample_locations)
    {
        Locations::check((locations, Some(pipeline), recording), device, findings);
    }
}

/// Only on a device whose sample locations are fixed.
pub fn sample_locations_set(
    locations: SampleLocations,
    recording: &Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    Locations::check((locations, None, recording), device, findings);
}

rules!(
    Binds,
    Bind,
    Rule {
        ids: One("vkCmdBindPipeline-pipeline-00781"),
        summary: "Pipelines with unlike sample counts are bound in a subpass without attachments",
        help: FIXED_SAMPLES_HELP,
        check: |Bind { recording, pipeline, .. }, device, out| {
            if let Some((own, earlier)) =
                pipeline.switches.samples.zip(recording.draw.subpass_samples)
                && own != earlier
                && has_fixed_samples(recording, device)
            {
                let (own, earlier) = (own.show(), earlier.show());
                out.report(format!("this pipeline has {own}, but the subpass has had {earlier}"))
                    .field(path!(pipeline), pipeline)
                    .note("the subpass has no attachments, so its first count is its only one");
            }
        },
    },
    Rule {
        ids: One("vkCmdBindPipeline-pipelineBindPoint-04881"),
        summary: "The provoking vertex changes within a pass, which the device can't do",
        help: "end the pass, and bind the pipeline before the next one begins",
        check: |Bind { recording, pipeline, previous }, _, out| {
            // A pipeline has its mode only on a device that fixes it.
            if let Some((own, previous)) = pipeline.provoking_vertex.zip(previous)
                && let Some(earlier) = previous.provoking_vertex.filter(|it| *it != own)
                && recording.pass.current().is_some()
            {
                let (own, earlier) = (own.show(), earlier.show());
                out.report(format!("this pipeline has {own}, but {previous} has {earlier}"))
                    .field(path!(pipeline), pipeline)
                    .object(previous)
                    .note("that one is bound in this pass, or was when the pass began")
                    .note("the device lacks provokingVertexModePerPipeline");
            }
        },
    },
);

rules!(
    Locations,
    (SampleLocations, Option<&Shared<Pipeline>>, &Recording),
    Rule {
        ids: ByCommand(&[
            (Command::vkCmdBindPipeline, "vkCmdBindPipeline-variableSampleLocations-01525"),
            (
                Command::vkCmdSetSampleLocationsEXT,
                "vkCmdSetSampleLocationsEXT-variableSampleLocations-01530"
            ),
        ]),
        summary: "Sample locations are not those that the pass was begun with for this subpass",
        help: "give the same ones in pPostSubpassSampleLocations of a VkRenderPassSampleLocationsBeginInfoEXT",
        check: |(locations, pipeline, recording), _, out| {
            let Some(CurrentPass::Object { begin, subpass, .. }) = recording.pass.current() else {
                return;
            };
            let given = &begin.sample_locations;
            let all = given.subpasses.iter().zip(&given.of_subpasses);
            let mut own = all.filter(|it| *it.0 == subpass).map(|it| *it.1).peekable();
            let which = if own.peek().is_some() { "other" } else { "no" };
            if !own.any(|it| it == locations) {
                let finding = out
                    .report(format!(
                        "the pass was begun with {which} sample locations for subpass {subpass}"
                    ))
                    .note("the device lacks variableSampleLocations");
                pipeline.map(|it| finding.field(path!(pipeline), it));
            }
        },
    },
);
