use super::*;

const SHADING: Stage = Stage::FRAGMENT_SHADER;
const INPUT_READ: Access = Access::INPUT_ATTACHMENT_READ;

fn reading(index: u32) -> Subpass {
    Subpass { inputs: vec![input(index, Aspect::COLOR)], ..Subpass::default() }
}

/// Begins `pass` after a clear of attachment 0 that nothing orders, and goes to its last subpass.
fn enter(gpu: &Gpu, pass: &Pass) {
    let built = gpu.build(&Scene::of(pass.clone()));
    let commands = clearing(gpu, &built.images[0]).begin_pass(&built.begin);
    pass.subpasses[1..].iter().for_each(|_| _ = commands.next_subpass());
}

/// Has a shader in the last subpass read attachment 0 as an input, after all earlier work is done.
fn read_at_last(gpu: &Gpu, pass: &Pass) {
    let (built, last) = (gpu.build(&Scene::of(pass.clone())), pass.subpasses.len() as u32 - 1);
    clearing(gpu, &built.images[0]).submit();
    unsafe { gpu.device.device_wait_idle() }.unwrap();
    let commands =
        (0..last).fold(gpu.primary().begin_pass(&built.begin), |it, _| it.next_subpass());
    let layout = pass.subpasses[last as usize].inputs[0].layout;
    commands.draw_on(gpu.pipeline_for(pass, last), Reach::Input(0), built.images[0].view, layout);
}

#[test]
fn a_new_dependency_covers_what_its_subpass_does_to_each_attachment() {
    const COLORS: &str =
        "VK_ACCESS_COLOR_ATTACHMENT_READ_BIT | VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT";
    type Addition = fn(&mut Pass);
    let rows: [(Addition, _, _); 4] = [
        (
            |it| {
                it.attachments.push(attachment(COLOR));
                it.subpasses[0].inputs = vec![input(1, Aspect::COLOR)];
            },
            "FRAGMENT_SHADER_BIT | VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT",
            format!("VK_ACCESS_INPUT_ATTACHMENT_READ_BIT | {COLORS}"),
        ),
        (
            |it| {
                it.attachments.push(attachment(RATE));
                it.subpasses[0].set_shading_rate(reference(1, GENERAL), RATE_TEXEL);
            },
            "COLOR_ATTACHMENT_OUTPUT_BIT | VK_PIPELINE_STAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR",
            format!("{COLORS} | VK_ACCESS_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR"),
        ),
        (
            |it| {
                it.attachments.push(attachment(DEPTH));
                it.subpasses[0].preserved = vec![1];
                it.subpasses.insert(0, Subpass { depth: Some(depth(1)), ..Subpass::default() });
                it.dependencies.push(ordering(0, 1));
            },
            "COLOR_ATTACHMENT_OUTPUT_BIT",
            COLORS.to_owned(),
        ),
        (
            |it| {
                it.attachments[0].format = DEPTH;
                it.subpasses[0].depth = it.subpasses[0].colors.pop();
            },
            "EARLY_FRAGMENT_TESTS_BIT | VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT",
            "VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT".to_owned(),
        ),
    ];
    for (add, stages, accesses) in rows {
        let help =
            format!("dstStageMask = VK_PIPELINE_STAGE_{stages}, dstAccessMask = {accesses}\n");
        hazard(Case::v2, "WRITE-AFTER-WRITE").setup(for_rates).says(&help).run(|gpu| {
            let mut pass = Pass {
                attachments: vec![attachment(COLOR).initial_layout(GENERAL)],
                subpasses: vec![writing(0)],
                ..Pass::default()
            };
            add(&mut pass);
            let entry = link(
                [EXTERNAL, pass.subpasses.len() as u32 - 1],
                [Stage::TRANSFER, Stage::ALL_GRAPHICS],
                [Access::TRANSFER_WRITE, Access::MEMORY_READ | Access::MEMORY_WRITE],
            );
            pass.dependencies.extend(gpu.pick(None, Some(entry)));
            enter(gpu, &pass);
        });
    }
}

#[test]
fn a_transition_is_mended_from_the_last_subpass_that_used_the_attachment() {
    hazard(Case::one, "READ-AFTER-WRITE")
        .says("first: the transition of attachment 0 in subpass 2")
        .says("closest: dependency 2 of")
        .run(|gpu| {
            let exit =
                |ends, read| link(ends, [OUTPUT, OUTPUT | SHADING], [WRITTEN, WRITTEN | read]);
            let dependencies = vec![
                exit([0, 1], Access::NONE),
                exit([1, 2], Access::NONE),
                exit([0, 2], gpu.pick(Access::NONE, INPUT_READ)),
            ];
            let subpasses =
                vec![writing(0), Subpass { preserved: vec![0], ..writing(1) }, reading(0)];
            let attachments = vec![attachment(COLOR).load_op(LoadOp::CLEAR); 2];
            read_at_last(gpu, &Pass { attachments, subpasses, dependencies, ..Pass::default() });
        });
}

#[test]
fn a_transition_in_an_earlier_subpass_is_mended_from_that_one() {
    hazard(Case::one, "READ-AFTER-WRITE")
        .extension(Extension::VK_KHR_load_store_op_none)
        .says("from its initialLayout in subpass 0")
        .says("closest: dependency 1 of")
        .run(|gpu| {
            let kept = attachment(COLOR).load_op(LoadOp::NONE_KHR).store_op(StoreOp::NONE);
            let read = [Access::NONE, gpu.pick(Access::NONE, INPUT_READ)];
            read_at_last(
                gpu,
                &Pass {
                    attachments: vec![kept.initial_layout(GENERAL)],
                    subpasses: vec![reading(0); 2],
                    dependencies: vec![
                        link([EXTERNAL, 0], [OUTPUT; 2], [Access::NONE; 2]),
                        link([0, 1], [OUTPUT, SHADING], read),
                    ],
                    ..Pass::default()
                },
            );
        });
}

/// Attachment 0 is loaded, so that a clear before the pass must be visible.
fn loading(dependencies: Vec<Dependency>) -> Pass {
    let attachments = vec![attachment(COLOR).load_op(LoadOp::LOAD).initial_layout(GENERAL)];
    Pass { attachments, subpasses: vec![writing(0)], dependencies, ..Pass::default() }
}

#[test]
fn the_dependency_that_lacks_least_is_widened() {
    for closest in [0, 1] {
        let note = format!("closest: dependency {closest} of");
        hazard(Case::one, "READ-AFTER-WRITE").says(&note).run(|gpu| {
            let mut both =
                vec![link([EXTERNAL, 0], [Stage::TRANSFER, OUTPUT], [Access::NONE; 2]); 2];
            both[closest].src_access_mask = Access::TRANSFER_WRITE;
            both[closest].dst_access_mask = gpu.pick(Access::NONE, Access::COLOR_ATTACHMENT_READ);
            enter(gpu, &loading(both));
        });
    }
}

#[test]
fn a_dependency_that_chains_a_barrier_is_mended_in_the_second_generation() {
    use vk::AccessFlags2 as Type;
    let help = "help: add VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT to dstAccessMask";
    hazard(Case::v2, "READ-AFTER-WRITE").says(help).run(|gpu| {
        let masks = vk::MemoryBarrier2::default()
            .src_stage_mask(widen(Stage::TRANSFER))
            .src_access_mask(Type::TRANSFER_WRITE)
            .dst_stage_mask(widen(OUTPUT))
            .dst_access_mask(gpu.pick(Type::NONE, Type::COLOR_ATTACHMENT_READ));
        let mut entry = Dependency::default().src_subpass(EXTERNAL);
        chain(&mut entry.p_next, masks);
        enter(gpu, &loading(vec![entry]));
    });
}
