//! Built-ins, capabilities and execution modes that some passes or some state rule out.

use vk::GraphicsPipelineLibraryFlagsEXT as Part;
use vk::PipelineDepthStencilStateCreateFlags as DepthFlags;

use super::occasions::{Creation, Fragment, SHADER_AND_OUTPUT, Shading};
use crate::model::pipeline::Switches;
use crate::model::shaders::Shader;
use crate::rules::draws::each;
use crate::rules::prelude::*;
use crate::rules::resolves::{EXTERNAL_MODE, external};
use crate::rules::samples::support;
use crate::shader::{Interface, Mark};

const LAYER_HELP: &str =
    "take gl_Layer out of the shader; under multiview, each view goes to the layer of its index";
const RATE_HELP: &str = "take the primitive shading rate out of the shader";
const REPLACES_HELP: &str =
    "use a fragment shader that writes neither depth nor a stencil reference";
const EARLY_HELP: &str = "turn those writes off, or take early_fragment_tests out of the shader";

fn has(shader: &Shader, mark: Mark) -> bool {
    shader.interface.as_ref().is_some_and(|it| it.marks.has(mark))
}

rule_table! { #[inline] Stages: Creation;
    One("VkGraphicsPipelineCreateInfo-renderPass-06050") => has_no_layer(true),
        "A shader has the Layer built-in, in a subpass with a view mask", LAYER_HELP;
    One("VkGraphicsPipelineCreateInfo-renderPass-06059") => has_no_layer(false),
        "A shader has the Layer built-in, in a pipeline with a view mask", LAYER_HELP;
    One("VkGraphicsPipelineCreateInfo-externalFormatResolve-09317") => has_no_rate(true),
        "A shader sets the shading rate, in a subpass that resolves to an external format", RATE_HELP;
    One("VkGraphicsPipelineCreateInfo-externalFormatResolve-09308") => has_no_rate(false),
        "A shader sets the shading rate, in a pipeline with an external format", RATE_HELP;
    One("VkGraphicsPipelineCreateInfo-renderPass-08744") => formats_have_samples(),
        "A pipeline shades more samples than one of its formats can have", support::HELP;
}

fn has_no_layer(has_pass: bool, it: Creation, _: &DeviceState, out: &mut Out) {
    let pipeline = it.pipeline;
    let mask = it.subpass().map_or(pipeline.view_mask, |it| it.1.view_mask);
    if mask == 0 || pipeline.pass.is_null() == has_pass {
        return;
    }
    for shader in pipeline.shaders.iter().filter(|it| has(it, Mark::DeclaresLayer)) {
        let is_fragment = shader.stage == vk::ShaderStageFlags::FRAGMENT;
        let own = if is_fragment { Part::FRAGMENT_SHADER } else { Part::empty() };
        if it.joins(Part::PRE_RASTERIZATION_SHADERS | own) {
            let message =
                format!("{} has the Layer built-in, under multiview", shader.stage.show());
            match has_pass {
                true => it
                    .report(message, it.subpass_field(), out)
                    .note(format!("its view mask is {mask:#x}")),
                false => {
                    it.report(message, (path!(pipeline.rendering_path(), viewMask), Hex(mask)), out)
                }
            };
        }
    }
}

/// Reports `problem` if the pipeline resolves to an external format, in that kind of pass.
fn report_if_external(
    has_pass: bool,
    problem: &str,
    it: Creation,
    device: &DeviceState,
    out: &mut Out,
) {
    let is_external = match it.subpass() {
        Some((pass, subpass)) => has_pass && external::resolve_of(pass, subpass).is_some(),
        None => !has_pass && it.pipeline.output.as_ref().is_some_and(|it| it.has_external_format),
    };
    if is_external && device.has(Feature::externalFormatResolve) {
        let message = format!("{problem}, but the pipeline resolves to an external format");
        it.report(message, it.pass_field(), out);
    }
}

fn has_no_rate(has_pass: bool, it: Creation, device: &DeviceState, out: &mut Out) {
    // The bits of these stages are in the order in which they run.
    let before = it.pipeline.shaders.iter().filter(|it| it.stage != vk::ShaderStageFlags::FRAGMENT);
    if let Some(last) = before.max_by_key(|it| it.stage)
        && has(last, Mark::UsesPrimitiveShadingRate)
        && it.joins(Part::PRE_RASTERIZATION_SHADERS | Part::FRAGMENT_OUTPUT_INTERFACE)
    {
        let problem = format!("{} sets the shading rate", last.stage.show());
        report_if_external(has_pass, &problem, it, device, out);
    }
}

fn formats_have_samples(it: Creation, device: &DeviceState, out: &mut Out) {
    let pipeline = it.pipeline;
    if pipeline.shades_samples
        && it.joins(Part::FRAGMENT_OUTPUT_INTERFACE)
        && let Some((output, samples)) = pipeline.output.as_ref().zip(pipeline.switches.samples)
        && !output.has_mixed_samples
    {
        let formats = &output.formats;
        let mut all = formats.colors.iter().chain([&formats.depth, &formats.stencil]);
        all.find_map(|format| {
            let at = path!(pipeline.path, pMultisampleState.rasterizationSamples);
            support::format_has(samples, *format, device, out).map(|it| _ = it.field(at, samples))
        });
    }
}

fn replaces(interface: &Interface) -> Option<&'static str> {
    let depth =
        interface.marks.has(Mark::DepthReplacing).then_some("the fragment shader writes depth");
    let stencil = interface.marks.has(Mark::StencilRefReplacing);
    depth.or(stencil.then_some("the fragment shader writes the stencil reference"))
}

/// Depth or stencil, as a shader reads it from the tile.
#[derive(Clone, Copy)]
struct TileRead {
    mark: Mark,
    noun: &'static str,
    /// Whether writes are turned on, if that is known.
    is_written: fn(&Switches) -> Option<bool>,
}

const DEPTH: TileRead =
    TileRead { mark: Mark::ReadsDepthTileImage, noun: "depth", is_written: |it| it.writes_depth };
const STENCIL: TileRead = TileRead {
    mark: Mark::ReadsStencilTileImage,
    noun: "stencil",
    is_written: |it| it.stencil_write_masks.into_iter().flatten().max().map(|mask| mask != 0),
};

impl TileRead {
    #[inline(always)]
    fn problem(self, interface: &Interface, switches: &Switches) -> Option<String> {
        let (marks, noun) = (interface.marks, self.noun);
        (marks.has(self.mark)
            && marks.has(Mark::EarlyFragmentTests)
            && (self.is_written)(switches)?)
        .then(|| {
            format!(
                "the fragment shader reads {noun} from the tile after early tests, which write it"
            )
        })
    }
}

rule_table! { #[inline] Created: Fragment;
    One("VkGraphicsPipelineCreateInfo-externalFormatResolve-09310") => replaces_nothing(),
        "A fragment shader writes depth or stencil, in a pipeline with an external format", REPLACES_HELP;
    One("VkGraphicsPipelineCreateInfo-flags-06591") => is_not_ordered(),
        "A fragment shader has early tests, in a pipeline that orders its accesses to depth or stencil",
        "drop the rasterization order flags, or take early_fragment_tests out of the shader";
    One("VkGraphicsPipelineCreateInfo-renderPass-08710") => has_no_tile_images(),
        "A fragment shader reads tile images, in a pipeline for a pass object",
        "use dynamic rendering, or input attachments";
    One("VkGraphicsPipelineCreateInfo-pStages-08711") => is_kept(DEPTH),
        "A pipeline writes depth early, and its fragment shader reads that from the tile", EARLY_HELP;
    One("VkGraphicsPipelineCreateInfo-pStages-08712") => is_kept(STENCIL),
        "A pipeline writes stencil early, and its fragment shader reads that from the tile", EARLY_HELP;
    One("RuntimeSpirv-minSampleShading-08732") => shades_all_samples(),
        "A fragment shader reads tile images while only some samples are shaded",
        "set minSampleShading to 1.0, or turn sample shading off";
    One("RuntimeSpirv-SampleRateShading-06378") => suits_regions(),
        "A fragment shader has the SampleRateShading capability, in a subpass that reads fragment regions",
        "take gl_SampleID, gl_SamplePosition and the sample qualifier out of the shader";
}

fn replaces_nothing(it: Fragment, device: &DeviceState, out: &mut Out) {
    if let Some(problem) = replaces(it.interface).filter(|_| it.creation.joins(SHADER_AND_OUTPUT)) {
        report_if_external(false, problem, it.creation, device, out);
    }
}

/// Whether the fragment shader has `mark`, and is no library's.
fn brings(it: Fragment, mark: Mark) -> bool {
    it.interface.marks.has(mark) && it.creation.joins(Part::FRAGMENT_SHADER)
}

fn is_not_ordered(it: Fragment, _: &DeviceState, out: &mut Out) {
    let ordered = DepthFlags::RASTERIZATION_ORDER_ATTACHMENT_DEPTH_ACCESS_EXT
        | DepthFlags::RASTERIZATION_ORDER_ATTACHMENT_STENCIL_ACCESS_EXT;
    let pipeline = it.creation.pipeline;
    if pipeline.depth_stencil_flags.intersects(ordered) && brings(it, Mark::EarlyFragmentTests) {
        let field = (
            path!(pipeline.path, pDepthStencilState.flags),
            Hex(pipeline.depth_stencil_flags.as_raw()),
        );
        let message = "the fragment shader has early tests, but depth or stencil is accessed in rasterization order";
        it.creation.report(message, field, out);
    }
}

fn has_no_tile_images(it: Fragment, _: &DeviceState, out: &mut Out) {
    if !it.creation.pipeline.pass.is_null() && brings(it, Mark::TileImageCapability) {
        let message =
            "the fragment shader has a capability for tile images, which no pass object has";
        it.creation.report(message, it.creation.pass_field(), out);
    }
}

fn is_kept(read: TileRead, it: Fragment, _: &DeviceState, out: &mut Out) {
    let pipeline = it.creation.pipeline;
    if let Some(problem) =
        read.problem(it.interface, &pipeline.switches).filter(|_| brings(it, read.mark))
    {
        out.report(problem)
            .note(format!("{} turns the writes on", path!(pipeline.path, pDepthStencilState)));
    }
}

fn shades_all_samples(Fragment { creation, interface }: Fragment, _: &DeviceState, out: &mut Out) {
    let (pipeline, reads) =
        (creation.pipeline, [Mark::ReadsColorTileImage, DEPTH.mark, STENCIL.mark]);
    if pipeline.shades_samples
        && pipeline.min_sample_shading != 1.0
        && reads.into_iter().any(|it| interface.marks.has(it))
        && creation.joins(SHADER_AND_OUTPUT)
    {
        let at = path!(pipeline.path, pMultisampleState.minSampleShading);
        let message =
            "the fragment shader reads tile images, so it must shade every sample or none";
        creation.report(message, (at, pipeline.min_sample_shading), out);
    }
}

fn suits_regions(it: Fragment, _: &DeviceState, out: &mut Out) {
    if let Some((pass, subpass)) = it.creation.subpass()
        && subpass.flags.contains(newer::SUBPASS_DESCRIPTION_FRAGMENT_REGION_BIT_EXT)
        && brings(it, Mark::SampleRateShadingCapability)
    {
        it.creation
            .report(
                "the fragment shader has the SampleRateShading capability",
                it.creation.subpass_field(),
                out,
            )
            .note(format!("that subpass of {pass} has {}", subpass.flags.show()))
            .object(pass);
    }
}

rule_table! { #[inline] Drawn: &Shading;
    each("colorAttachmentCount-09372") => suits_external_resolve(),
        "A fragment shader writes depth or stencil, in a pass that resolves to an external format", REPLACES_HELP;
    each("pDynamicStates-08715") => is_left_alone(DEPTH),
        "Depth writes are set for a fragment shader that reads depth from the tile after early tests", EARLY_HELP;
    each("pDynamicStates-08716") => is_left_alone(STENCIL),
        "A stencil write mask is set for a fragment shader that reads stencil from the tile after early tests", EARLY_HELP;
    each("flags-11521") => shades_whole_regions(),
        "A draw shades samples, in a dynamic pass that reads fragment regions",
        "turn sample shading off, and use no gl_SampleID, gl_SamplePosition or sample qualifier";
}

#[inline(always)]
fn suits_external_resolve(it: &Shading, _: &DeviceState, out: &mut Out) {
    if let Some(problem) = replaces(it.interface)
        && let CurrentPass::Dynamic(rendering) = it.draw.pass
        && matches!(rendering.colors(), [color] if color.resolve_mode == EXTERNAL_MODE)
    {
        it.report(format!("{problem}, but the pass resolves to an external format"), out);
    }
}

#[inline(always)]
fn is_left_alone(read: TileRead, it: &Shading, _: &DeviceState, out: &mut Out) {
    if let Some(problem) = read.problem(it.interface, it.draw.switches)
        && it.leaves_open(read.is_written)
    {
        it.report(problem, out).note("dynamic state turns the writes on");
    }
}

#[inline(always)]
fn shades_whole_regions(it: &Shading, _: &DeviceState, out: &mut Out) {
    const REGION: vk::RenderingFlags = newer::RENDERING_FRAGMENT_REGION_BIT_EXT;
    if !it.draw.pass.targets().is_some_and(|it| it.flags().contains(REGION)) {
        return;
    }
    let cause = match it.draw.pipeline.map_or(0.0, |it| it.min_sample_shading) {
        _ if it.has(Mark::ShadesSamples) => "the shader's inputs turn sample shading on".to_owned(),
        0.0 => return,
        fraction => format!("the pipeline's minSampleShading is {fraction}"),
    };
    it.report(format!("the draw shades samples, but the pass has {}", REGION.show()), out)
        .note(cause);
}
