use super::*;

#[test]
fn two_passes_in_a_row_on_the_same_attachments() {
    let sampling =
        Barrier { accesses: [Access::SHADER_WRITE, Access::SHADER_READ], ..Barrier::by_region() };
    type Twin = fn(Commands, &mut Canvas, &Barrier);
    let twins: [Twin; 4] = [
        |commands, _, _| _ = commands.give(Command::vkCmdDispatch),
        |commands, _, sampling| _ = commands.barrier(sampling),
        |commands, canvas, _| *canvas = Canvas::new(commands.gpu, canvas.target),
        |_, canvas, _| canvas.area = area(0, 0, 320, 480),
    ];
    for twin in twins {
        advice("passes-could-merge").says(TWO_TRIPS).run(|gpu| {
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
    no_advice().run(|gpu| {
        let canvas = Canvas::new(gpu, Target::new(COLOR));
        let commands = canvas.begin(gpu.primary(), LoadOp::CLEAR, StoreOp::STORE).close();
        canvas.begin(commands, LoadOp::CLEAR, StoreOp::STORE);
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

fn with_tiles(case: Case) -> Case {
    case.enable(Feature::maintenance5)
        .setup(|it| it.profile.render_area_granularity = size(100, 50))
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
        with_tiles(advice("render-area-off-tiles")).says("100x50").says(saving).run(|gpu| {
            let canvas =
                Canvas { area: gpu.pick(cutting, aligned), ..Canvas::new(gpu, Target::new(COLOR)) };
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
