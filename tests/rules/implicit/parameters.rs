use Command::*;

use super::*;

const ODD: usize = 0x11;

#[test]
fn of_recorded_commands() {
    for (command, position, name) in [
        (vkCmdBeginRenderPass, 0, "pRenderPassBegin"),
        (vkCmdBeginRenderPass, 1, "contents"),
        (vkCmdBeginRenderPass2, 0, "pRenderPassBegin"),
        (vkCmdBeginRenderPass2, 1, "pSubpassBeginInfo"),
        (vkCmdNextSubpass, 0, "contents"),
        (vkCmdNextSubpass2, 0, "pSubpassBeginInfo"),
        (vkCmdNextSubpass2, 1, "pSubpassEndInfo"),
        (vkCmdEndRenderPass2, 0, "pSubpassEndInfo"),
        (vkCmdBeginRendering, 0, "pRenderingInfo"),
        (vkCmdEndRendering2KHR, 0, "pRenderingEndInfo"),
        (vkCmdBeginCustomResolveEXT, 0, "pBeginCustomResolveInfo"),
        (vkCmdBeginPerTileExecutionQCOM, 0, "pPerTileBeginInfo"),
        (vkCmdEndPerTileExecutionQCOM, 0, "pPerTileEndInfo"),
    ] {
        Case::each([command], &format!("{name}-parameter")).setup(for_any_command).run(|gpu| {
            let mut arguments = gpu.stock_arguments(command);
            arguments.resize(2, 0);
            gpu.primary()
                .prepare_for(command)
                .give_with(command, &gpu.spoil(arguments, |it| it[position] = ODD));
        });
    }
}

/// The device, and then each argument with its name.
fn valid_arguments(gpu: &Gpu, command: Command) -> Vec<(&'static str, usize)> {
    let scene = Scene::of(Pass { subpasses: vec![Subpass::default()], ..Pass::default() });
    let (built, output) = (gpu.build(&scene), address([0u64; 4]));
    let (pass, allocator) = (("renderPass", built.pass.as_raw() as usize), ("pAllocator", 0));
    let rest = match command {
        vkCreateRenderPass => {
            vec![("pCreateInfo", address(scene.pass.v1())), allocator, ("pRenderPass", output)]
        }
        vkCreateRenderPass2 => {
            vec![("pCreateInfo", address(scene.pass.v2())), allocator, ("pRenderPass", output)]
        }
        vkCreateFramebuffer => vec![
            ("pCreateInfo", address(scene.framebuffer.render_pass(built.pass))),
            allocator,
            ("pFramebuffer", output),
        ],
        vkDestroyRenderPass => vec![pass, allocator],
        vkDestroyFramebuffer => {
            vec![("framebuffer", built.framebuffer.as_raw() as usize), allocator]
        }
        vkGetRenderAreaGranularity => vec![pass, ("pGranularity", output)],
        vkGetRenderingAreaGranularity => vec![
            ("pRenderingAreaInfo", address(vk::RenderingAreaInfoKHR::default())),
            ("pGranularity", output),
        ],
        _ => vec![
            ("pRenderingInfo", address(gpu.rendering().whole())),
            ("pProperties", address(vk::TilePropertiesQCOM::default())),
        ],
    };
    [vec![("device", gpu.device.handle().as_raw() as usize)], rest].concat()
}

fn call(gpu: &Gpu, command: Command, position: usize, broken: impl FnOnce() -> usize) {
    let arguments = gpu.spoil(valid_arguments(gpu, command), |it| it[position].1 = broken());
    let [a, b, c, d] = std::array::from_fn(|at| arguments.get(at).map_or(0, |it| it.1));
    unsafe {
        gpu.function::<unsafe extern "system" fn(usize, usize, usize, usize)>(command.name())(
            a, b, c, d,
        )
    };
}

#[test]
fn of_device_commands() {
    let other = Gpu::new(&Setup::default(), Api::V1);
    for command in [
        vkCreateRenderPass,
        vkCreateRenderPass2,
        vkCreateFramebuffer,
        vkDestroyRenderPass,
        vkDestroyFramebuffer,
        vkGetRenderAreaGranularity,
        vkGetRenderingAreaGranularity,
        vkGetDynamicRenderingTilePropertiesQCOM,
    ] {
        for (position, (name, foreign)) in valid_arguments(&other, command).into_iter().enumerate()
        {
            let is_object = ["renderPass", "framebuffer"].contains(&name);
            let broken = || match name {
                "pAllocator" => address(crate::lifetimes::allocator().pfn_free(None)),
                _ if is_object => ODD,
                _ => 0,
            };
            case(Api::V1, &format!("{command}-{name}-parameter"))
                .run(|gpu| call(gpu, command, position, broken));
            if is_object {
                case(Api::V1, &format!("{command}-{name}-parent"))
                    .run(|gpu| call(gpu, command, position, || foreign));
            }
        }
    }
}

#[test]
fn the_structures_of_queries() {
    fn spoiled<T: vk::TaggedStructure + Default>(ending: &str) -> usize {
        let mut structure = T::default();
        spoil_head(&mut structure, ending);
        address(structure)
    }
    for ending in &HEAD[..2] {
        case(Api::V1, &format!("VkRenderingAreaInfo-{ending}")).run(|gpu| {
            call(gpu, vkGetRenderingAreaGranularity, 1, || {
                spoiled::<vk::RenderingAreaInfoKHR>(ending)
            })
        });
        case(Api::V1, &format!("VkTilePropertiesQCOM-{ending}")).run(|gpu| {
            call(gpu, vkGetDynamicRenderingTilePropertiesQCOM, 2, || {
                spoiled::<vk::TilePropertiesQCOM>(ending)
            })
        });
    }
}
