use super::*;

#[test]
fn a_load_of_what_was_never_written_is_known_at_submit() {
    advice("load-of-undefined").says(ONE_TRIP).says("is begun here").run(|gpu| {
        let make = gpu.pick(Canvas::new as fn(&Gpu, Target) -> Canvas, Canvas::filled);
        let commands =
            make(gpu, Target::new(COLOR)).render(gpu.primary(), LoadOp::LOAD, StoreOp::STORE);
        gpu.assert_silent();
        commands.submit();
    });
}

#[test]
fn a_load_after_a_discard_of_what_has_served_its_purpose() {
    advice("load-of-undefined").run(|gpu| {
        let (canvas, read) =
            (Canvas::filled(gpu, Target::new(COLOR)), Layout::TRANSFER_SRC_OPTIMAL);
        let commands = gpu.primary().move_image(&canvas.image, [RENDERED, read]);
        let commands = commands.download(&canvas.image, read, AREA);
        commands.move_image(&canvas.image, [gpu.pick(Layout::UNDEFINED, read), RENDERED]);
        canvas.render(commands, LoadOp::LOAD, StoreOp::STORE).submit();
    });
}

#[test]
fn a_load_of_a_picture_that_was_lost_unread_is_a_warning_and_no_advice() {
    let lost = || with_advice(Case::everywhere("PASSLINT-contents-lost"));
    lost().says("oldLayout").run(|gpu| {
        let (canvas, commands) = (Canvas::new(gpu, only_for(Usage::empty())), gpu.primary());
        canvas.render(commands, LoadOp::CLEAR, StoreOp::STORE);
        commands.move_image(&canvas.image, [gpu.pick(Layout::UNDEFINED, RENDERED), RENDERED]);
        canvas.render(commands, LoadOp::LOAD, StoreOp::STORE).submit();
    });
    lost().says("storeOp").run(|gpu| {
        let (canvas, commands) = (Canvas::new(gpu, Target::new(COLOR)), gpu.primary());
        canvas.render(commands, LoadOp::CLEAR, gpu.pick(StoreOp::DONT_CARE, StoreOp::STORE));
        canvas.render(commands, LoadOp::LOAD, StoreOp::STORE).submit();
    });
}

#[test]
fn what_is_left_of_a_picture_is_not_undefined() {
    no_advice().run(|gpu| {
        let canvas = Canvas::filled(gpu, Target::new(COLOR));
        let part = Canvas { area: area(0, 0, 320, 480), ..canvas };
        let commands = part.render(gpu.primary(), LoadOp::CLEAR, StoreOp::DONT_CARE);
        canvas.render(commands, LoadOp::LOAD, StoreOp::STORE).submit();
    });
}

#[test]
fn stored_samples_are_waste_unless_a_later_pass_loads_them() {
    let words = "with all its 4 samples, but nothing reads it";
    advice("multisampled-in-memory").says(words).says("4.7 MiB").run(|gpu| {
        let canvas = Canvas::new(gpu, Target::new(COLOR).samples(Samples::TYPE_4));
        canvas.render(gpu.primary(), LoadOp::CLEAR, StoreOp::STORE).submit();
        let load = gpu.pick(LoadOp::CLEAR, LoadOp::LOAD);
        canvas.render(gpu.primary(), load, StoreOp::DONT_CARE).submit();
    });
}

#[test]
fn a_suspended_pass_stores_nothing_and_a_resumed_one_loads_nothing() {
    with_advice(Case::valid(&[Api::Dynamic])).run(|gpu| {
        let (canvas, commands) = (Canvas::new(gpu, Target::new(COLOR)), gpu.primary());
        let colors = vec![canvas.image.attachment().load_op(LoadOp::CLEAR)];
        for flags in [vk::RenderingFlags::SUSPENDING, vk::RenderingFlags::RESUMING] {
            let rendering = Rendering { colors: colors.clone(), ..Rendering::default() };
            commands.begin_rendering(&rendering.with_flags(flags)).end_rendering();
        }
        commands.submit();
    });
}

#[test]
fn a_transient_attachment_in_memory_counts_each_layer() {
    advice("transient-in-memory").says("about 3.5 MiB").run(|gpu| {
        let canvas = Canvas::new(gpu, only_for(Usage::TRANSIENT_ATTACHMENT).layers(3));
        let commands = canvas.render(gpu.primary(), LoadOp::CLEAR, StoreOp::STORE);
        canvas.render(commands, gpu.pick(LoadOp::CLEAR, LoadOp::LOAD), StoreOp::DONT_CARE);
    });
}

#[test]
fn an_attachment_that_no_subpass_names_is_neither_loaded_nor_stored() {
    with_advice(Case::valid(OBJECT_APIS)).run(|gpu| {
        let mut pass = Pass::forward();
        pass.attachments.push(attachment(COLOR).load_op(LoadOp::LOAD).initial_layout(RENDERED));
        gpu.begin(&Scene::of(pass)).draw().close();
    });
}

#[test]
fn an_attachment_that_no_draw_touches() {
    let case = advice("unused-attachment-in-memory").says("attachment 1 is stored, but no draw");
    case.says(TWO_TRIPS).run(|gpu| {
        let commands = gpu.primary().open(Opening::default());
        let mut pipeline = gpu.pipeline().writing_colors();
        pipeline.fragment.outputs.truncate(gpu.pick(1, 2));
        commands.bind(&pipeline).draw();
        clear(commands, Aspect::DEPTH | Aspect::STENCIL, 0, area(0, 0, 1, 1), 1);
        commands.close();
    });
}

#[test]
fn a_shader_that_can_reach_the_tile_may_touch_any_attachment() {
    for extension in [Extension::VK_EXT_shader_tile_image, Extension::VK_QCOM_tile_shading] {
        no_advice().extension(extension).run(|gpu| {
            let mut pipeline = gpu.pipeline().writing_colors();
            pipeline.fragment.outputs.truncate(1);
            gpu.primary().open(Opening::default()).bind(&pipeline).draw().close();
        });
    }
}

#[test]
fn a_test_touches_depth_and_each_view_counts() {
    let case = with_advice(Case::one("PASSLINT-unused-attachment-in-memory"));
    case.says("attachment 2 is loaded and stored").says("about 3.5 MiB").run(|gpu| {
        let mut pass = Pass::forward().with_view_mask(0b101);
        pass.attachments[2] =
            pass.attachments[2].load_op(LoadOp::LOAD).initial_layout(Layout::GENERAL);
        let mut pipeline = gpu.pipeline_for(&pass, 0).writing_colors();
        let tests = vk::PipelineDepthStencilStateCreateInfo::default()
            .depth_compare_op(vk::CompareOp::LESS);
        pipeline.depth_stencil = Some(tests.depth_test_enable(!gpu.is_broken));
        gpu.begin(&Scene::of(pass)).bind(&pipeline).draw().close();
    });
}

#[test]
fn any_subpass_a_resolve_or_an_input_is_a_use() {
    with_advice(Case::valid(OBJECT_APIS)).run(|gpu| {
        let commands = gpu.begin(&Scene::of(Pass::multisampled()));
        clear(commands, Aspect::DEPTH, 0, area(0, 0, 1, 1), 1);
        commands.close();

        let mut pass = Pass::deferred();
        pass.attachments[1..4].iter_mut().for_each(|it| it.format = COLOR);
        pass.attachments[4].format = DEPTH;
        let commands = gpu.begin(&Scene::of(pass));
        clear(commands, Aspect::DEPTH, 0, area(0, 0, 1, 1), 1);
        clear(commands.next_subpass(), Aspect::COLOR, 0, area(0, 0, 1, 1), 1);
        commands.close();
    });
}

#[test]
fn an_attachment_that_is_loaded_only_to_be_dropped() {
    let case = with_advice(Case::dynamic("PASSLINT-unused-attachment-in-memory"));
    case.says("attachment 1 is loaded, but no draw").says(ONE_TRIP).run(|gpu| {
        let [drawn, idle] = [(); 2].map(|()| gpu.attachment(Target::new(COLOR)));
        let load = gpu.pick(LoadOp::LOAD, LoadOp::DONT_CARE);
        let colors = vec![drawn, idle.load_op(load).store_op(StoreOp::DONT_CARE)];
        let commands = gpu.begin_rendering(&Rendering { colors, ..Rendering::default() });
        clear(commands, Aspect::COLOR, 0, area(0, 0, 1, 1), 1);
        commands.close();
    });
}

#[test]
fn a_command_that_is_newer_than_the_tables_may_touch_any_attachment() {
    let case = with_advice(Case::dynamic("PASSLINT-unused-attachment-in-memory"));
    case.setup(|it| _ = it.extensions.insert("VK_EXT_of_the_future".to_owned())).run(|gpu| {
        if !gpu.is_broken {
            gpu.function::<extern "system" fn()>("vkCmdPaintAttachmentEXT");
        }
        let colors = [(); 2].map(|()| gpu.attachment(Target::new(COLOR))).into();
        let commands = gpu.begin_rendering(&Rendering { colors, ..Rendering::default() });
        clear(commands, Aspect::COLOR, 0, area(0, 0, 1, 1), 1);
        commands.close();
    });
}

#[test]
fn advice_names_the_view() {
    advice("load-of-undefined").says("\"canvas\"").run(|gpu| {
        let canvas = Canvas::new(gpu, Target::new(COLOR));
        gpu.set_name(canvas.image.view, "canvas");
        let load = gpu.pick(LoadOp::LOAD, LoadOp::CLEAR);
        canvas.render(gpu.primary(), load, StoreOp::STORE).submit();
    });
}
