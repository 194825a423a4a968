use Feature::*;

use crate::support::*;

const ON: u32 = 1;
const PER_TILE: u32 = 2;

fn tiled(case: Case) -> Case {
    let limits =
        newer::PhysicalDeviceTileShadingPropertiesQCOM { max_apron_size: 4, ..Default::default() };
    let features =
        [tileShading, tileShadingApron, tileShadingAnisotropicApron, tileShadingPerTileDraw];
    features.into_iter().fold(case, Case::enable).setup(for_rates).properties(limits)
}

fn settings(flags: u32, tile_apron_size: vk::Extent2D) -> *const std::ffi::c_void {
    let flags = newer::TileShadingRenderPassFlagsQCOM::from_raw(flags);
    leak(newer::RenderPassTileShadingCreateInfoQCOM {
        flags,
        tile_apron_size,
        ..Default::default()
    })
    .cast()
}

fn begin<'a>(commands: Commands<'a>, p_next: *const std::ffi::c_void) -> Commands<'a> {
    let gpu = commands.gpu;
    if gpu.api != Api::Dynamic {
        return commands
            .begin_pass(&gpu.build(&Scene::of(Pass { p_next, ..Pass::forward() })).begin);
    }
    let mut rendering = gpu.rendering();
    rendering.info.p_next = p_next;
    commands.begin_rendering(&rendering)
}

#[test]
fn the_settings() {
    let own = |ending| {
        tiled(Case::everywhere(&format!("VkRenderPassTileShadingCreateInfoQCOM-{ending}")))
    };
    let starts_per_tile = Case::by_api(&[
        (Api::V1, "vkCreateRenderPass-flags-10646"),
        (Api::V2, "vkCreateRenderPass2-flags-10649"),
        (Api::Dynamic, "vkCmdBeginRendering-flags-10642"),
    ]);
    for (case, flags, apron) in [
        (own("tileShading-10658").enable_for_twin(tileShading), ON, size(0, 0)),
        (own("flags-10659"), 0, size(1, 1)),
        (own("flags-10659").enable_for_twin(tileShadingApron), ON, size(1, 1)),
        (
            own("tileShadingAnisotropicApron-10661").enable_for_twin(tileShadingAnisotropicApron),
            ON,
            size(1, 2),
        ),
        (own("tileApronSize-10662"), ON, size(5, 4)),
        (own("tileApronSize-10663"), ON, size(4, 5)),
        (own("flags-parameter"), 1 << 30, size(0, 0)),
        (tiled(starts_per_tile), ON | PER_TILE, size(0, 0)),
    ] {
        case.run(|gpu| {
            _ = begin(gpu.primary(), gpu.pick(settings(flags, apron), settings(ON, size(4, 3))))
        });
    }
    own("flags-10660").enable_for_twin(tileShadingPerTileDraw).run(|gpu| {
        let inherited = vk::CommandBufferInheritanceInfo {
            p_next: settings(ON | PER_TILE, size(0, 0)),
            ..Default::default()
        };
        gpu.secondary(Some(inherited.render_pass(gpu.create_pass(&Pass::forward()))))
            .give(Command::vkCmdDispatch);
    });
}

#[test]
fn what_tile_shading_rules_out() {
    tiled(Case::twins("VkSubpassDescription-flags-10683")).run(|gpu| {
        let mut pass = Pass::forward();
        pass.subpasses[0].flags = newer::SUBPASS_DESCRIPTION_TILE_SHADING_APRON_BIT_QCOM;
        tile_shading(&mut pass.p_next, gpu.pick(0, 1));
        gpu.create_pass(&pass);
    });
    tiled(Case::forms(
        "VkRenderPassCreateInfo-fragmentDensityMapAttachment-10648",
        "VkRenderPassCreateInfo2-fragmentDensityMapAttachment-10651",
    ))
    .run(|gpu| {
        _ = gpu
            .create_pass(&gpu.spoil(Pass::with_density_map(), |it| tile_shading(&mut it.p_next, 0)))
    });
    tiled(Case::dynamic("VkRenderingInfo-imageView-10643")).run(|gpu| {
        let mut rendering = gpu.spoil(gpu.rendering(), |it| tile_shading(&mut it.info.p_next, 0));
        rendering.add_density_map(gpu.create_target(&Target::new(DENSITY)).view, Layout::GENERAL);
        gpu.begin_rendering(&rendering);
    });
    tiled(Case::by_api(&[
        (Api::V2, "vkCmdBeginRenderPass2-flags-10652"),
        (Api::Dynamic, "vkCmdBeginRendering-flags-10641"),
    ]))
    .run(|gpu| {
        let info = vk::CommandBufferBeginInfo::default()
            .flags(vk::CommandBufferUsageFlags::SIMULTANEOUS_USE);
        begin(
            gpu.allocate_commands(vk::CommandBufferLevel::PRIMARY, 0).start(&info),
            settings(gpu.pick(ON, 0), size(0, 0)),
        );
    });
}

#[test]
fn per_tile_execution() {
    use Command::{vkCmdBeginPerTileExecutionQCOM as Enter, vkCmdEndPerTileExecutionQCOM as Leave};
    fn open(gpu: &Gpu, flags: u32) -> Commands<'_> {
        begin(gpu.primary(), settings(flags, size(0, 0)))
    }
    tiled(
        Case::everywhere("vkCmdBeginPerTileExecutionQCOM-None-10664")
            .also("vkCmdEndPerTileExecutionQCOM-None-10667"),
    )
    .run(|gpu| {
        _ = open(gpu, gpu.pick(0, ON)).give(Enter).give(Command::vkCmdDispatch).give(Leave).close()
    });
    tiled(Case::everywhere("vkCmdBeginPerTileExecutionQCOM-None-10665"))
        .enable_for_twin(tileShadingPerTileDraw)
        .run(|gpu| _ = open(gpu, ON).give(Enter).give(Leave));
    tiled(Case::everywhere("vkCmdEndPerTileExecutionQCOM-None-10666"))
        .run(|gpu| _ = open(gpu, ON).give(Enter).give(gpu.pick(Leave, Enter)).give(Leave));
    tiled(Case::by_api(&[
        (Api::V1, "vkCmdEndRenderPass-None-10653"),
        (Api::Dynamic, "vkCmdEndRendering-None-10645"),
    ]))
    .also("vkCmdClearAttachments-None-10616")
    .run(|gpu| {
        _ = open(gpu, ON).give(Enter).give(gpu.pick(Command::vkCmdClearAttachments, Leave)).close()
    });
}

const TILE_HEAP: u64 = 1 << 24;
const TILE_TYPE: u32 = 2;

fn with_tile_memory(setup: &mut Setup) {
    setup.extension(Extension::VK_QCOM_tile_memory_heap);
    setup
        .profile
        .memory_heaps
        .push(vk::MemoryHeap { size: TILE_HEAP, flags: newer::MEMORY_HEAP_TILE_MEMORY_BIT_QCOM });
    setup.profile.memory_types.push(vk::MemoryType::default().heap_index(1));
}

#[test]
fn tile_memory() {
    Case::everywhere("VkTileMemorySizeInfoQCOM-size-10729").setup(with_tile_memory).run(|gpu| {
        begin(
            gpu.primary(),
            leak(newer::TileMemorySizeInfoQCOM {
                size: TILE_HEAP + gpu.pick(1, 0),
                ..Default::default()
            })
            .cast(),
        );
    });
    for (id, is_imageless) in [
        ("VkFramebufferCreateInfo-pAttachments-12327", false),
        ("VkRenderPassBeginInfo-framebuffer-12328", true),
    ] {
        Case::one(id).setup(with_tile_memory).run(|gpu| {
            let mut scene = Scene::of(Pass::multisampled());
            scene.targets[gpu.pick(4, 1)].memory = Some((gpu.allocate(TILE_HEAP, TILE_TYPE), 0));
            gpu.begin(&if is_imageless { scene.imageless() } else { scene });
        });
    }
    Case::dynamic("VkRenderingAttachmentInfo-resolveImageView-10728").setup(with_tile_memory).run(
        |gpu| {
            let mut rendering = gpu.resolving(|it| Target {
                memory: Some((gpu.allocate(TILE_HEAP, gpu.pick(TILE_TYPE, 0)), 0)),
                ..it
            });
            rendering.only(Aspect::COLOR);
            gpu.begin_rendering(&rendering);
        },
    );
}
