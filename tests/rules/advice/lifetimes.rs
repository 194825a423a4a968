use super::*;

#[test]
fn a_store_that_the_next_frame_clears() {
    advice("store-never-read").says(ONE_TRIP).says("VK_ATTACHMENT_LOAD_OP_CLEAR").run(|gpu| {
        let canvas = Canvas::new(gpu, only_for(Usage::TRANSFER_DST));
        let frame = canvas
            .render(gpu.primary(), gpu.pick(LoadOp::CLEAR, LoadOp::LOAD), StoreOp::STORE)
            .finish();
        gpu.submit(&[frame]);
        gpu.assert_silent();
        gpu.submit(&[frame]);
    });
}

#[test]
fn a_store_that_a_barrier_discards() {
    advice("store-never-read").says("a barrier").run(|gpu| {
        let (canvas, commands) =
            (Canvas::new(gpu, only_for(Usage::empty()).layers(2)), gpu.primary());
        canvas.render(commands, LoadOp::CLEAR, StoreOp::STORE);
        let mut discard = canvas.image.transition(Layout::UNDEFINED, RENDERED);
        discard.subresource_range.layer_count = gpu.pick(2, 1);
        commands.transition(discard).submit();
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
fn an_image_that_something_else_can_read_may_have_been_read() {
    for usage in [Usage::SAMPLED, Usage::STORAGE, Usage::INPUT_ATTACHMENT, Usage::TRANSFER_SRC] {
        no_advice().run(|gpu| {
            let canvas = Canvas::new(gpu, only_for(usage));
            (0..2)
                .for_each(|_| canvas.render(gpu.primary(), LoadOp::CLEAR, StoreOp::STORE).submit());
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
        advice("could-be-transient").says("MiB of memory").run(|gpu| {
            let canvas = Canvas::new(gpu, only_for(gpu.pick(Usage::INPUT_ATTACHMENT, usage)));
            for store in
                [StoreOp::DONT_CARE, gpu.pick(StoreOp::DONT_CARE, store), StoreOp::DONT_CARE]
            {
                canvas.render(gpu.primary(), LoadOp::CLEAR, store).submit();
            }
            gpu.assert_silent();
            unsafe { gpu.device.destroy_image(canvas.image.handle, None) };
        });
    }
}
