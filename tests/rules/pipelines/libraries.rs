use super::*;

const VERTICES: Part = Part::PRE_RASTERIZATION_SHADERS;
const FRAGMENTS: Part = Part::FRAGMENT_SHADER;
const OUTPUT: Part = Part::FRAGMENT_OUTPUT_INTERFACE;

/// The first id is for a create info that has the first part itself, and links the second. The
/// other is for one that links both.
fn both_ways(api: Api, endings: [&str; 2], parts: impl Fn(&Gpu) -> [Pipeline; 2]) {
    let case = |ending| {
        Case::by_api(&[(api, &id(ending))]).setup(for_libraries).enable(Feature::customResolve)
    };
    case(endings[0]).run(|gpu| {
        let [own, other] = parts(gpu);
        gpu.create_pipeline(&own.linking(&[gpu.create_pipeline(&other)]));
    });
    case(endings[1]).run(|gpu| {
        // This part has no pass to differ in.
        let input = gpu.create_pipeline(&Pipeline::default().part(Part::VERTEX_INPUT_INTERFACE));
        let [first, second] = parts(gpu).map(|it| gpu.create_pipeline(&it));
        let info = linked(&[input, first, second], Default::default());
        gpu.create_whole_pipeline(info.flags(vk::PipelineCreateFlags::LIBRARY_KHR));
    });
}

fn other_pass(gpu: &Gpu) -> Pipeline {
    let mut pass = gpu.spoil(Pass::forward(), |it| it.attachments[1].format = COLOR);
    pass.attachments[0].store_op = StoreOp::DONT_CARE;
    gpu.pipeline_for(&pass, 0)
}

#[test]
fn the_parts_are_for_one_pass() {
    let (object, dynamic) =
        (["renderpass-06624", "pLibraries-06628"], ["renderpass-06625", "pLibraries-06628"]);
    both_ways(Api::V2, object, |gpu| [gpu.pipeline().part(VERTICES), other_pass(gpu).part(OUTPUT)]);
    both_ways(Api::V1, object, |gpu| {
        [gpu.pipeline().part(OUTPUT), gpu.pick(Pipeline::default(), gpu.pipeline()).part(FRAGMENTS)]
    });
    both_ways(Api::V1, dynamic, |gpu| {
        [
            Pipeline::default().part(VERTICES),
            gpu.pick(gpu.pipeline(), Pipeline::default()).part(OUTPUT),
        ]
    });
    both_ways(Api::V2, ["flags-06684", "pLibraries-06623"], |gpu| {
        let of = |subpass| gpu.pipeline_for(&Pass::deferred(), subpass);
        [of(1).part(VERTICES), of(gpu.pick(0, 1)).part(OUTPUT)]
    });
}

#[test]
fn one_odd_part_is_one_finding() {
    Case::one(&id("pLibraries-06628"))
        .setup(for_libraries)
        .says("VK_FORMAT_R8G8B8A8_UNORM in library 0's pass")
        .run(|gpu| {
            let parts = [
                other_pass(gpu).part(VERTICES),
                gpu.pipeline().part(FRAGMENTS),
                gpu.pipeline().part(OUTPUT),
            ];
            gpu.create_whole_pipeline(linked(
                &parts.map(|it| gpu.create_pipeline(&it)),
                Default::default(),
            ));
        });
    Case::one(&id("renderpass-06624")).setup(for_libraries).run(|gpu| {
        let parts = [gpu.pipeline().part(FRAGMENTS), other_pass(gpu).part(OUTPUT)];
        gpu.create_pipeline(
            &gpu.pipeline().part(VERTICES).linking(&parts.map(|it| gpu.create_pipeline(&it))),
        );
    });
}

#[test]
fn the_shaders_have_one_view_mask() {
    let with_mask = |mask| {
        let mut pipeline = Pipeline::default();
        pipeline.rendering.view_mask = mask;
        // Without a pass, this is ignored.
        pipeline.info.subpass = mask;
        pipeline
    };
    both_ways(Api::Dynamic, ["flags-06626", "pLibraries-06627"], |gpu| {
        [with_mask(0b11).part(VERTICES), with_mask(0).part(gpu.pick(FRAGMENTS, OUTPUT))]
    });
    // A part for a pass object has no mask to compare.
    both_ways(Api::V2, ["renderpass-06625", "pLibraries-06628"], |gpu| {
        [with_mask(0b11).part(VERTICES), gpu.pick(gpu.pipeline(), with_mask(0b11)).part(FRAGMENTS)]
    });
    // The libraries are compared though the create info has a part of its own.
    Case::dynamic(&id("pLibraries-06627")).setup(for_libraries).run(|gpu| {
        let parts = [with_mask(0b11).part(VERTICES), with_mask(gpu.pick(0, 0b11)).part(FRAGMENTS)];
        gpu.create_pipeline(
            &with_mask(0b11).part(OUTPUT).linking(&parts.map(|it| gpu.create_pipeline(&it))),
        );
    });
}

#[test]
fn the_fragment_parts_agree_on_the_custom_resolve() {
    let of =
        |is_resolve| Pipeline::default().resolving(is_resolve, &[COLOR, HDR], [DEPTH_STENCIL; 2]);
    both_ways(Api::Dynamic, ["flags-11856", "customResolve-11858"], |gpu| {
        [of(true).part(OUTPUT), Pipeline::default().part(gpu.pick(FRAGMENTS, VERTICES))]
    });
    both_ways(Api::Dynamic, ["flags-11857", "customResolve-11859"], |gpu| {
        [Pipeline::default().part(FRAGMENTS), of(gpu.is_broken).part(OUTPUT)]
    });
    // A stray library differs from both the others, and is one finding.
    Case::dynamic(&id("flags-11856")).setup(for_libraries).enable(Feature::customResolve).run(
        |gpu| {
            let libraries = [true, false].map(|it| gpu.create_pipeline(&of(it).part(FRAGMENTS)));
            gpu.create_pipeline(&of(true).part(OUTPUT).linking(&libraries[..gpu.pick(2, 1)]));
        },
    );
}

#[test]
fn a_library_by_itself() {
    Case::one(&id("flags-06643")).setup(for_libraries).run(|gpu| {
        let mut pipeline = gpu.pipeline().part(gpu.pick(OUTPUT, Part::VERTEX_INPUT_INTERFACE));
        pipeline.info.render_pass = vk::RenderPass::from_raw(0xbad);
        gpu.create_pipeline(&pipeline);
    });
    Case::dynamic(&id("renderPass-09035")).setup(for_libraries).run(|gpu| {
        let pipeline =
            Pipeline { depth_stencil: None, rendering: Default::default(), ..Pipeline::default() };
        gpu.create_pipeline(&pipeline.part(gpu.pick(FRAGMENTS, FRAGMENTS | OUTPUT)));
    });
}
