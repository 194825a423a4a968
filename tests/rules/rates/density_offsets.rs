use crate::support::*;

const SHIFTS: vk::ImageCreateFlags = vk::ImageCreateFlags::FRAGMENT_DENSITY_MAP_OFFSET_QCOM;

fn case(apis: &[Api], ending: &str) -> Case {
    let id = format!("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-{ending}");
    Case::by_api(&apis.iter().map(|api| (*api, &*id)).collect::<Vec<_>>())
        .setup(for_rates)
        .extension(Extension::VK_EXT_fragment_density_map_offset)
        .enable(Feature::fragmentDensityMapOffset)
        .extension(Extension::VK_KHR_maintenance10)
}

fn end(commands: Commands, offsets: &[(i32, i32)]) {
    let offsets = leak_slice(offsets.iter().map(|&(x, y)| vk::Offset2D { x, y }));
    let p_next = leak(
        vk::SubpassFragmentDensityMapOffsetEndInfoQCOM::default().fragment_density_offsets(offsets),
    )
    .cast();
    match commands.gpu.api {
        Api::Dynamic => commands.give_with(
            Command::vkCmdEndRendering2KHR,
            &[address(newer::RenderingEndInfoKHR { p_next, ..Default::default() })],
        ),
        _ => commands.give_with(
            Command::vkCmdEndRenderPass2,
            &[address(vk::SubpassEndInfo { p_next, ..Default::default() })],
        ),
    };
}

fn shifting(gpu: &Gpu, view_mask: u32) -> Rendering {
    let layers = (view_mask | 1).ilog2() + 1;
    let mut rendering = gpu.rendering_of(|it| it.with_flags(SHIFTS).layers(layers));
    rendering.info.view_mask = view_mask;
    rendering.add_density_map(
        gpu.create_target(&Target::new(DENSITY).with_flags(SHIFTS).layers(layers)).view,
        Layout::GENERAL,
    );
    rendering
}

fn open(gpu: &Gpu, view_mask: u32) -> Commands<'_> {
    if gpu.api == Api::Dynamic {
        return gpu.begin_rendering(&shifting(gpu, view_mask));
    }
    let mut scene = Scene::of(Pass::with_density_map().with_view_mask(view_mask));
    scene.targets.iter_mut().for_each(|it| it.image.flags = SHIFTS);
    gpu.begin(&scene)
}

#[test]
fn the_offsets_are_wrong() {
    let (both, good) = (&[Api::V2, Api::Dynamic], (-8, 16));
    case(both, "fragmentDensityMapOffsets-06503")
        .enable_for_twin(Feature::fragmentDensityMapOffset)
        .run(|gpu| end(open(gpu, 0), &[good]));
    case(both, "fragmentDensityMapOffsets-06503")
        .run(|gpu| end(gpu.primary().open(Opening::default()), gpu.pick(&[good], &[])));
    case(both, "x-06512").run(|gpu| end(open(gpu, 0), &[gpu.pick((-4, 16), good)]));
    case(both, "y-06513").run(|gpu| end(open(gpu, 0), &[gpu.pick((8, 12), good)]));
    case(both, "fragmentDensityOffsetCount-06510")
        .run(|gpu| end(open(gpu, 0b11), &[good; 2][gpu.pick(1, 0)..]));
    case(both, "fragmentDensityOffsetCount-06511")
        .run(|gpu| end(open(gpu, 0), &[good; 2][gpu.pick(0, 1)..]));
    case(&[Api::Dynamic], "pFragmentDensityOffsets-10730").run(|gpu| {
        let rendering = shifting(gpu, 0);
        let commands =
            gpu.begin_rendering(&rendering.clone().with_flags(vk::RenderingFlags::SUSPENDING));
        end(commands, &[good]);
        end(
            commands.begin_rendering(&rendering.with_flags(vk::RenderingFlags::RESUMING)),
            &[gpu.pick((8, 16), good)],
        );
    });
}

#[test]
fn an_image_was_not_made_for_offsets() {
    for (ids, index) in [
        (&["pColorAttachments-06507"][..], 1),
        (&["pResolveAttachments-06508"], 4),
        (&["pDepthStencilAttachment-06505", "pPreserveAttachments-06509"], 2),
        (&["pInputAttachments-06506"], 5),
        (&["fragmentDensityMapAttachment-06504"], 6),
    ] {
        let cases = ids.iter().map(|id| case(&[Api::V2], id));
        cases.reduce(Case::and).unwrap().run(|gpu| {
            let mut pass = Pass::multisampled();
            pass.attachments.extend([attachment(COLOR), Pass::with_density_map().attachments[3]]);
            pass.subpasses.push(Subpass {
                inputs: vec![input(5, Aspect::COLOR)],
                preserved: vec![2],
                ..Subpass::default()
            });
            pass.dependencies.push(dependency(0, 1));
            pass.set_density_map(6, Layout::GENERAL);
            let mut scene = Scene::of(pass);
            scene.targets.iter_mut().for_each(|it| it.image.flags = SHIFTS);
            end(
                gpu.begin(
                    &gpu.spoil(scene, |it| it.targets[index].image.flags = Default::default()),
                )
                .next_subpass(),
                &[(0, 0)],
            );
        });
    }
}

#[test]
fn an_image_of_a_dynamic_pass_was_not_made_for_offsets() {
    let mistakes: [(_, Mistake<Rendering>); 3] = [
        ("pColorAttachments-06507", |gpu, it| {
            it.colors[1].image_view = gpu.resolving(|it| it).colors[1].image_view;
        }),
        ("pResolveAttachments-06508", |gpu, it| {
            it.colors[1].resolve_image_view = gpu.rendering().colors[1].image_view;
        }),
        ("pDepthStencilAttachment-06505", |gpu, it| {
            it.depth = Some(gpu.attachment(Target::new(DEPTH_STENCIL).samples(Samples::TYPE_4)));
        }),
    ];
    for (id, mistake) in mistakes {
        case(&[Api::Dynamic], id).run(|gpu| {
            let shifted = |target: Target| target.with_flags(SHIFTS);
            let mut rendering = shifting(gpu, 0);
            let resolves = gpu.resolving(shifted).colors;
            let sources = gpu.rendering_of(|it| shifted(it).samples(Samples::TYPE_4));
            let colors = resolves.iter().zip(&sources.colors);
            rendering.colors =
                colors.map(|(it, source)| it.image_view(source.image_view)).collect();
            (rendering.depth, rendering.stencil) = (sources.depth, None);
            end(gpu.begin_rendering(&gpu.spoil(rendering, |it| mistake(gpu, it))), &[(0, 0)]);
        });
    }
}

#[test]
fn a_view_for_both_depth_and_stencil_is_one_finding() {
    case(&[Api::Dynamic], "pDepthStencilAttachment-06505").run(|gpu| {
        let plain = gpu.rendering().depth;
        let rendering = gpu.spoil(shifting(gpu, 0), |it| (it.depth, it.stencil) = (plain, plain));
        end(gpu.begin_rendering(&rendering), &[(0, 0)]);
    });
}
