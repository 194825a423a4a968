use super::*;

#[test]
fn two_passes_in_a_row_on_the_same_attachments() {
    let sampling =
        Barrier { accesses: [Access::SHADER_WRITE, Access::SHADER_READ], ..Barrier::by_region() };
    type Twin = fn(Commands, &mut Canvas, &Barrier);
    let twins: [Twin; 6] = [
        |commands, _, _| _ = commands.give(Command::vkCmdSetEvent),
        |commands, _, _| _ = commands.give(Command::vkCmdTraceRaysKHR),
        |commands, _, _| _ = commands.give(Command::vkCmdDispatch),
        |commands, _, sampling| _ = commands.barrier(sampling),
        |commands, canvas, _| *canvas = Canvas::new(commands.gpu, canvas.target),
        |_, canvas, _| canvas.area = area(0, 0, 320, 480),
    ];
    for twin in twins {
        advice("passes-could-merge")
            .extension(Extension::VK_KHR_ray_tracing_pipeline)
            .says(TWO_TRIPS)
            .run(|gpu| {
                let mut canvas = Canvas::new(gpu, Target::new(COLOR));
                let commands =
                    canvas.begin(gpu.primary(), LoadOp::CLEAR, StoreOp::STORE).draw().close();
                commands.barrier(&Barrier::by_region());
                if !gpu.is_broken {
                    twin(commands, &mut canvas, &sampling);
                }
                canvas.begin(commands, LoadOp::LOAD, StoreOp::STORE);
            });
    }
}

#[test]
fn a_second_pass_that_clears_has_nothing_to_merge() {
    advice("store-never-read").run(|gpu| {
        let canvas = Canvas::new(gpu, Target::new(COLOR));
        let store = gpu.pick(StoreOp::STORE, StoreOp::DONT_CARE);
        let commands = canvas.begin(gpu.primary(), LoadOp::CLEAR, store).close();
        canvas.begin(commands, LoadOp::CLEAR, StoreOp::STORE);
    });
}

#[test]
fn a_pass_that_only_clears_and_one_that_loads() {
    let sampling =
        Barrier { accesses: [Access::SHADER_WRITE, Access::SHADER_READ], ..Barrier::by_region() };
    // Each twin differs in one way: the first pass draws, work comes between, or the area is less.
    for (draws, dispatches, width) in [(true, false, 640), (false, true, 640), (false, false, 320)]
    {
        advice("clear-then-load").says(TWO_TRIPS).run(|gpu| {
            let canvas = Canvas::new(gpu, Target::new(COLOR));
            let commands = canvas.begin(gpu.primary(), LoadOp::CLEAR, StoreOp::STORE);
            if draws && !gpu.is_broken {
                commands.draw();
            }
            commands.close().barrier(&sampling);
            if dispatches && !gpu.is_broken {
                commands.dispatch();
            }
            let second = Canvas { area: area(0, 0, gpu.pick(640, width), 480), ..canvas };
            second.begin(commands, LoadOp::LOAD, StoreOp::STORE);
        });
    }
}

#[test]
fn an_empty_pass_that_loads_has_cleared_nothing() {
    advice("clear-then-load").run(|gpu| {
        let canvas = Canvas::filled(gpu, Target::new(COLOR));
        let load = gpu.pick(LoadOp::CLEAR, LoadOp::LOAD);
        let commands = canvas.begin(gpu.primary(), load, StoreOp::STORE).close();
        let accesses = [Access::SHADER_WRITE, Access::SHADER_READ];
        commands.barrier(&Barrier { accesses, ..Barrier::by_region() });
        canvas.begin(commands, LoadOp::LOAD, StoreOp::STORE);
    });
}

#[test]
fn each_sample_takes_room_in_the_tile() {
    let case = with_advice(Case::dynamic("PASSLINT-too-wide-to-merge"));
    case.enable(Feature::dynamicRenderingLocalRead).says("256 bits of color").run(|gpu| {
        let target = Target::new(gpu.pick(HDR, COLOR)).samples(Samples::TYPE_4);
        let colors = vec![gpu.attachment(target).image_layout(Layout::RENDERING_LOCAL_READ_KHR)];
        gpu.begin_rendering(&Rendering { colors, ..Rendering::default() });
    });
}

#[test]
fn more_color_than_a_tile_holds() {
    let id = "PASSLINT-too-wide-to-merge";
    with_advice(Case::one(id)).says("160 bits").says("about 9.4 MiB").run(|gpu| {
        let mut pass = Pass::deferred();
        (pass.attachments[2].format, pass.attachments[3].format) = (COLOR, gpu.pick(HDR, COLOR));
        pass.attachments.iter_mut().for_each(|it| it.store_op = StoreOp::DONT_CARE);
        gpu.begin(&Scene::of(pass));
    });
    with_advice(Case::dynamic(id)).enable(Feature::dynamicRenderingLocalRead).run(|gpu| {
        let mut colors = [HDR, HDR, COLOR].map(|it| gpu.attachment(Target::new(it)));
        colors[0].image_layout = gpu.pick(Layout::RENDERING_LOCAL_READ_KHR, RENDERED);
        gpu.begin_rendering(&Rendering { colors: colors.into(), ..Rendering::default() });
    });
}

pub fn with_tiles(case: Case) -> Case {
    const ARM: u32 = 0x13B5;
    case.enable(Feature::maintenance5).setup(|it| {
        (it.profile.render_area_granularity, it.profile.vendor_id) = (size(100, 50), ARM);
    })
}

#[test]
fn the_granularity_of_a_driver_without_tiles_does_not_count() {
    const MESA: u32 = 0x10005;
    with_tiles(no_advice()).setup(|it| it.profile.vendor_id = MESA).run(|gpu| {
        let canvas = Canvas { area: area(1, 1, 10, 10), ..Canvas::new(gpu, Target::new(COLOR)) };
        canvas.render(gpu.primary(), LoadOp::CLEAR, StoreOp::STORE);
    });
}

#[test]
fn a_render_area_that_cuts_through_tiles() {
    // The twins end on a tile or at the edge. The saving is four bytes for each pixel of a cut tile.
    let rows = [
        (area(1, 0, 199, 100), area(0, 0, 200, 100), "about 39.1 KiB"),
        (area(100, 0, 539, 100), area(100, 0, 540, 100), "about 15.6 KiB"),
        (area(0, 50, 100, 51), area(0, 50, 100, 430), "about 19.5 KiB"),
    ];
    for (cutting, aligned, saving) in rows {
        with_tiles(advice("render-area-off-tiles"))
            .says("of passlint test driver is 100x50")
            .says(saving)
            .run(|gpu| {
                let canvas = Canvas {
                    area: gpu.pick(cutting, aligned),
                    ..Canvas::new(gpu, Target::new(COLOR))
                };
                canvas.render(gpu.primary(), LoadOp::CLEAR, StoreOp::STORE);
            });
    }
}

#[test]
fn cut_tiles_cost_nothing_more_where_all_is_loaded() {
    with_tiles(no_advice()).run(|gpu| {
        let canvas = Canvas { area: area(1, 1, 10, 10), ..Canvas::new(gpu, Target::new(COLOR)) };
        canvas.render(gpu.primary(), LoadOp::LOAD, StoreOp::STORE);
    });
}

#[test]
fn depth_that_the_second_pass_may_sample_keeps_the_passes_apart() {
    let case = with_advice(Case::dynamic("PASSLINT-passes-could-merge"));
    case.says("in one pass, color attachment 0 needs vkCmdClearAttachments").run(|gpu| {
        let (color, image) =
            (gpu.attachment(Target::new(COLOR)), gpu.create_target(&Target::new(DEPTH)));
        let colors = vec![color.load_op(LoadOp::CLEAR).store_op(StoreOp::DONT_CARE)];
        let depth = image.attachment().load_op(LoadOp::CLEAR).store_op(StoreOp::STORE);
        let first = Rendering { colors, depth: Some(depth), ..Rendering::default() };
        let commands = gpu.begin_rendering(&first);
        clear(commands, Aspect::DEPTH, 0, area(0, 0, 1, 1), 1);
        commands.close();
        let layout = gpu.pick(depth.image_layout, Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL);
        commands.transition(image.transition(depth.image_layout, layout));
        commands.begin_rendering(&Rendering {
            depth: Some(depth.load_op(LoadOp::LOAD).image_layout(layout)),
            ..first
        });
    });
}

#[test]
fn an_attachment_that_no_subpass_names_adds_nothing_to_the_traffic() {
    with_advice(Case::one("PASSLINT-passes-could-merge")).says(TWO_TRIPS).run(|gpu| {
        let kept = attachment(COLOR).load_op(LoadOp::LOAD).store_op(StoreOp::STORE);
        let built = gpu.build(&Scene::of(Pass {
            attachments: vec![kept.initial_layout(RENDERED).final_layout(RENDERED); 2],
            subpasses: vec![Subpass { colors: vec![color(0)], ..Subpass::default() }],
            ..Pass::default()
        }));
        let commands = gpu.primary().begin_pass(&built.begin).draw().close();
        commands.barrier(&Barrier::by_region());
        if !gpu.is_broken {
            commands.dispatch();
        }
        commands.begin_pass(&built.begin);
    });
}
