use crate::secondaries::{continuing, open_for_secondaries};
use crate::support::*;

type Inputs = (&'static [u32], u32, u32);

const NO_INPUTS: Inputs = (&[UNUSED; 2], UNUSED, UNUSED);

fn locations(colors: &'static [u32]) -> vk::RenderingAttachmentLocationInfoKHR<'static> {
    vk::RenderingAttachmentLocationInfoKHR::default().color_attachment_locations(colors)
}

fn inputs((colors, depth, stencil): Inputs) -> vk::RenderingInputAttachmentIndexInfoKHR<'static> {
    let info =
        vk::RenderingInputAttachmentIndexInfoKHR::default().color_attachment_input_indices(colors);
    vk::RenderingInputAttachmentIndexInfoKHR {
        p_depth_input_attachment_index: leak(depth),
        p_stencil_input_attachment_index: leak(stencil),
        ..info
    }
}

pub fn set_locations<'a>(commands: Commands<'a>, colors: &'static [u32]) -> Commands<'a> {
    commands.give_with(Command::vkCmdSetRenderingAttachmentLocations, &[address(locations(colors))])
}

fn set_inputs(commands: Commands<'_>, given: Inputs) -> Commands<'_> {
    commands.give_with(Command::vkCmdSetRenderingInputAttachmentIndices, &[address(inputs(given))])
}

fn local_read(case: Case) -> Case {
    case.enable(Feature::dynamicRenderingLocalRead)
        .setup(|it| it.profile.limits.max_per_stage_descriptor_input_attachments = 6)
}

fn case(id: &str) -> Case {
    let case = local_read(Case::dynamic(id));
    if id.contains("dynamicRenderingLocalRead") {
        case.enable_for_twin(Feature::dynamicRenderingLocalRead)
    } else {
        case
    }
}

fn open(gpu: &Gpu) -> Commands<'_> {
    gpu.primary().open(Opening::default())
}

fn pipeline_with(structure: impl vk::TaggedStructure) -> Pipeline {
    let mut pipeline = Pipeline::default();
    chain(&mut pipeline.info.p_next, structure);
    pipeline
}

#[test]
fn locations_wherever_they_are_given() {
    let rows: [(_, &[u32]); 4] = [
        ("dynamicRenderingLocalRead-09512", &[1, 0]),
        ("pColorAttachmentLocations-09513", &[3, 3]),
        ("pColorAttachmentLocations-09515", &[0, 8]),
        ("pColorAttachmentLocations-09515", &[0, UNUSED - 1]),
    ];
    for (ending, broken) in rows {
        let (id, given) = (format!("VkRenderingAttachmentLocationInfo-{ending}"), |gpu: &Gpu| {
            gpu.pick(broken, &[UNUSED, 7])
        });
        let at_command = match ending.ends_with("09512") {
            true => "vkCmdSetRenderingAttachmentLocations-dynamicRenderingLocalRead-09509",
            false => &id,
        };
        case(at_command).run(|gpu| _ = set_locations(open(gpu), given(gpu)));
        case(&id).run(|gpu| _ = gpu.create_pipeline(&pipeline_with(locations(given(gpu)))));
        case(&id)
            .run(|gpu| _ = continuing(gpu, |it| _ = chain(&mut it.p_next, locations(given(gpu)))));
    }
    case("VkRenderingAttachmentLocationInfo-colorAttachmentCount-09514").run(|gpu| {
        _ = continuing(gpu, |it| {
            _ = chain(&mut it.p_next, locations(&[UNUSED; 9][gpu.pick(0, 1)..]))
        })
    });
    case("VkGraphicsPipelineCreateInfo-renderPass-09532")
        .run(|gpu| _ = gpu.create_pipeline(&pipeline_with(locations(gpu.pick(&[1], &[1, 0])))));
    case("vkCmdSetRenderingAttachmentLocations-pLocationInfo-09510")
        .run(|gpu| _ = set_locations(open(gpu), gpu.pick(&[1], &[1, 0])));
}

#[test]
fn input_indices() {
    let rows: [(_, Inputs); 8] = [
        ("dynamicRenderingLocalRead-09519", (&[UNUSED, 0], UNUSED, UNUSED)),
        ("dynamicRenderingLocalRead-09520", (NO_INPUTS.0, 0, UNUSED)),
        ("dynamicRenderingLocalRead-09521", (NO_INPUTS.0, UNUSED, 0)),
        ("pColorAttachmentInputIndices-09522", (&[1, 1], 2, 3)),
        ("pColorAttachmentInputIndices-09523", (&[0, 1], 1, 3)),
        ("pColorAttachmentInputIndices-09524", (&[0, 1], 2, 1)),
        ("pDepthInputAttachmentIndex-12274", (&[0, 6], 2, 3)),
        ("pDepthInputAttachmentIndex-12274", (&[0, 1], 2, 6)),
    ];
    for (ending, broken) in rows {
        case(&format!("VkRenderingInputAttachmentIndexInfo-{ending}")).run(|gpu| {
            _ = gpu.create_pipeline(&pipeline_with(inputs(gpu.pick(broken, (&[UNUSED, 5], 2, 2)))))
        });
    }
    case("VkRenderingInputAttachmentIndexInfo-colorAttachmentCount-09525").run(|gpu| {
        let given = inputs((&[UNUSED; 9][gpu.pick(0, 1)..], 2, 3));
        continuing(gpu, |it| _ = chain(&mut it.p_next, given));
    });
    case("VkGraphicsPipelineCreateInfo-renderPass-09531").run(|gpu| {
        _ = gpu.create_pipeline(&pipeline_with(inputs(gpu.pick((&[0], 2, 3), NO_INPUTS))))
    });
    case("vkCmdSetRenderingInputAttachmentIndices-dynamicRenderingLocalRead-09516")
        .run(|gpu| _ = set_inputs(open(gpu), NO_INPUTS));
    case("vkCmdSetRenderingInputAttachmentIndices-pInputAttachmentIndexInfo-09517")
        .run(|gpu| _ = set_inputs(open(gpu), gpu.pick((&[0], 2, 3), NO_INPUTS)));
}

#[test]
fn a_pipeline_maps_otherwise_than_the_pass() {
    let at_draw =
        |number| local_read(Case::each(draws(), &format!("None-{number}")).on(Api::Dynamic));
    at_draw("09548").run(|gpu| {
        _ = set_locations(open(gpu), &[0, 2])
            .bind(&pipeline_with(locations(gpu.pick(&[0, 1], &[0, 2]))))
            .draw()
    });
    // Either side may leave the mapping out.
    at_draw("09548").run(|gpu| {
        _ = set_locations(open(gpu), gpu.pick(&[0, 2], &[0, 1])).bind(&Pipeline::default()).draw()
    });
    at_draw("09548").run(|gpu| {
        _ = open(gpu).bind(&pipeline_with(locations(gpu.pick(&[0, 2], &[0, 1])))).draw()
    });
    let good: Inputs = (&[1, 0], 2, 3);
    let rows: [(_, Inputs); 3] =
        [("09549", (&[1, 4], 2, 3)), ("10927", (good.0, 4, 3)), ("10928", (good.0, 2, UNUSED))];
    for (number, broken) in rows {
        at_draw(number).run(|gpu| {
            _ = set_inputs(open(gpu), gpu.pick(broken, good))
                .bind(&pipeline_with(inputs(good)))
                .draw()
        });
    }
}

#[test]
fn a_mapping_without_the_feature_is_not_reported_again_at_the_draw() {
    case("VkRenderingAttachmentLocationInfo-dynamicRenderingLocalRead-09512").run(|gpu| {
        open(gpu).bind(&pipeline_with(locations(gpu.pick(&[1, 0], &[0, 1])))).draw();
    });
}

#[test]
fn a_secondary_maps_otherwise_than_the_pass() {
    case("vkCmdExecuteCommands-pCommandBuffers-09504").run(|gpu| {
        let secondary =
            continuing(gpu, |it| _ = chain(&mut it.p_next, locations(gpu.pick(&[1, 0], &[0, 1]))));
        open_for_secondaries(gpu).execute(&[secondary.finish()]);
    });
    case("vkCmdExecuteCommands-pCommandBuffers-09505").run(|gpu| {
        let secondary = continuing(gpu, |it| {
            _ = chain(&mut it.p_next, inputs(gpu.pick((NO_INPUTS.0, 1, UNUSED), NO_INPUTS)))
        });
        set_inputs(open_for_secondaries(gpu), NO_INPUTS).execute(&[secondary.finish()]);
    });
}
