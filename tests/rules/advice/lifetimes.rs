use super::*;

#[test]
fn a_store_that_the_next_frame_clears() {
    advice("store-never-read").says(ONE_TRIP).says("the LOAD_OP_CLEAR of").run(|gpu| {
        let canvas = Canvas::filled(gpu, only_for(Usage::TRANSFER_DST));
        let frame = canvas
            .render(gpu.primary(), gpu.pick(LoadOp::CLEAR, LoadOp::LOAD), StoreOp::STORE)
            .finish();
        gpu.submit(&[frame]);
        gpu.assert_silent();
        gpu.submit(&[frame]);
    });
}

#[test]
fn advice_on_a_pass_object_names_its_creation() {
    with_advice(Case::one("PASSLINT-store-never-read")).says("is created here").run(|gpu| {
        let canvas = Canvas::new(gpu, Target::new(COLOR));
        let store = gpu.pick(StoreOp::STORE, StoreOp::DONT_CARE);
        let commands = canvas.render(gpu.primary(), LoadOp::CLEAR, store);
        canvas.render(commands, LoadOp::CLEAR, StoreOp::DONT_CARE);
    });
}

#[test]
fn a_store_that_a_barrier_discards() {
    advice("store-never-read").says("discards it").run(|gpu| {
        let (canvas, commands) =
            (Canvas::new(gpu, only_for(Usage::empty()).layers(2)), gpu.primary());
        canvas.render(commands, LoadOp::CLEAR, StoreOp::STORE);
        // The twin keeps its second layer, and one store operation serves both.
        let layers = gpu.pick(2, 1);
        let mut discard = canvas.image.transition(Layout::UNDEFINED, RENDERED);
        discard.subresource_range.layer_count = layers;
        commands.transition(discard);
        Canvas { layers, ..canvas }.render(commands, LoadOp::CLEAR, StoreOp::DONT_CARE).submit();
    });
}

#[test]
fn a_store_that_is_loaded_or_only_partly_overwritten_was_needed() {
    for is_loaded in [true, false] {
        advice("store-never-read").run(|gpu| {
            let (canvas, commands) = (Canvas::new(gpu, only_for(Usage::empty())), gpu.primary());
            canvas.render(commands, LoadOp::CLEAR, StoreOp::STORE);
            if is_loaded && !gpu.is_broken {
                canvas.render(commands, LoadOp::LOAD, StoreOp::DONT_CARE);
            }
            let area = if is_loaded { AREA } else { gpu.pick(AREA, area(0, 0, 640, 448)) };
            Canvas { area, ..canvas }.render(commands, LoadOp::CLEAR, StoreOp::DONT_CARE).submit();
        });
    }
}

#[test]
fn a_target_that_could_be_sampled_or_copied_but_is_not() {
    type Reader = fn(Commands, &Image, Layout);
    let readers: [Reader; 3] = [
        |commands, image, layout| _ = commands.compute_on(Reach::Sample, image.view, layout),
        |commands, image, layout| _ = commands.download(image, layout, area(0, 0, 1, 1)),
        // This binding may be given any target until the submit.
        |commands, _, _| {
            let (gpu, point) = (commands.gpu, BindPoint::COMPUTE);
            let bindless = SetLayout {
                flags: vk::DescriptorSetLayoutCreateFlags::UPDATE_AFTER_BIND_POOL,
                binding_flags: vk::DescriptorBindingFlags::UPDATE_AFTER_BIND,
                ..SetLayout::of([(Reach::Sample, 1)])
            };
            let (set, layout) = (gpu.allocate_set(&bindless).0, gpu.pipeline_layout(&[&bindless]));
            let pipeline = gpu.compute_pipeline(layout, &Code::using([Reach::Sample.at(0, 0)]));
            commands.bind_at(point, pipeline).bind_sets(point, layout, 0, &[set]).dispatch();
        },
    ];
    for read in readers {
        advice("store-never-read").run(|gpu| {
            let canvas = Canvas::new(gpu, Target::new(COLOR));
            canvas.render(gpu.primary(), LoadOp::CLEAR, StoreOp::STORE).submit();
            let commands = gpu.primary().move_image(&canvas.image, [RENDERED, Layout::GENERAL]);
            if !gpu.is_broken {
                read(commands, &canvas.image, Layout::GENERAL);
            }
            commands.move_image(&canvas.image, [Layout::GENERAL, RENDERED]);
            canvas.render(commands, LoadOp::CLEAR, StoreOp::STORE).submit();
        });
    }
}

#[test]
fn an_image_that_never_left_the_tile() {
    let twins = [
        (Usage::TRANSIENT_ATTACHMENT, StoreOp::DONT_CARE),
        (Usage::SAMPLED, StoreOp::DONT_CARE),
        (Usage::INPUT_ATTACHMENT, StoreOp::STORE),
    ];
    for (usage, store) in twins {
        advice("could-be-transient").says("MiB of memory").says("--> vkCreateImage").run(|gpu| {
            let canvas = Canvas::new(gpu, only_for(gpu.pick(Usage::INPUT_ATTACHMENT, usage)));
            for store in [StoreOp::DONT_CARE, gpu.pick(StoreOp::DONT_CARE, store)] {
                canvas.render(gpu.primary(), LoadOp::CLEAR, store).submit();
            }
            if store == StoreOp::STORE && !gpu.is_broken {
                canvas.render(gpu.primary(), LoadOp::LOAD, StoreOp::DONT_CARE).submit();
            }
            canvas.render(gpu.primary(), LoadOp::CLEAR, StoreOp::DONT_CARE).submit();
            gpu.assert_silent();
            unsafe { gpu.device.destroy_image(canvas.image.handle, None) };
        });
    }
}

#[test]
fn a_transient_image_would_save_its_own_part_of_an_allocation() {
    advice("could-be-transient").says("about 1.2 MiB of memory").run(|gpu| {
        let memory = Some((gpu.allocate(1 << 24, 0), 1 << 23));
        let usage = gpu.pick(Usage::empty(), Usage::SAMPLED);
        let canvas = Canvas::new(gpu, Target { memory, ..only_for(usage) });
        canvas.render(gpu.primary(), LoadOp::CLEAR, StoreOp::DONT_CARE).submit();
        unsafe { gpu.device.destroy_image(canvas.image.handle, None) };
    });
}

#[test]
fn a_store_that_a_copy_overwrites_in_part_was_needed() {
    advice("store-never-read").run(|gpu| {
        let (canvas, commands) = (Canvas::new(gpu, only_for(Usage::TRANSFER_DST)), gpu.primary());
        canvas.render(commands, LoadOp::CLEAR, StoreOp::STORE);
        commands.move_image(&canvas.image, [RENDERED, Layout::GENERAL]);
        commands
            .upload(&canvas.image, Layout::GENERAL, area(0, 0, 640, gpu.pick(480, 479)))
            .submit();
    });
}

#[test]
fn a_store_of_what_only_a_resumed_part_has_drawn() {
    use vk::RenderingFlags as Flags;
    with_advice(Case::dynamic("PASSLINT-store-never-read")).run(|gpu| {
        let canvas = Canvas::new(gpu, only_for(Usage::empty()));
        let own = canvas.image.attachment().load_op(LoadOp::DONT_CARE);
        let colors = vec![own.store_op(gpu.pick(StoreOp::STORE, StoreOp::DONT_CARE))];
        let rendering = Rendering { colors, ..Rendering::default() };
        let [first, last] = [Flags::SUSPENDING, Flags::RESUMING]
            .map(|it| gpu.begin_rendering(&rendering.clone().with_flags(it)));
        clear(last, Aspect::COLOR, 0, area(0, 0, 1, 1), 1);
        gpu.submit(&[first, last].map(|it| it.end_rendering().finish()));
        canvas.render(gpu.primary(), LoadOp::CLEAR, StoreOp::DONT_CARE).submit();
    });
}
