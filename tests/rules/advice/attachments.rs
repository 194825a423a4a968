use super::*;

#[test]
fn a_load_after_a_barrier_that_discards() {
    advice("load-of-undefined").says(ONE_TRIP).run(|gpu| {
        let canvas = Canvas::new(gpu, Target::new(COLOR));
        let discard = canvas.image.transition(gpu.pick(Layout::UNDEFINED, RENDERED), RENDERED);
        canvas.render(gpu.primary().transition(discard), LoadOp::LOAD, StoreOp::STORE);
    });
}

#[test]
fn a_load_after_a_pass_that_did_not_store() {
    advice("load-of-undefined").run(|gpu| {
        let (canvas, commands) = (Canvas::new(gpu, Target::new(COLOR)), gpu.primary());
        canvas.render(commands, LoadOp::CLEAR, gpu.pick(StoreOp::DONT_CARE, StoreOp::STORE));
        canvas.render(commands, LoadOp::LOAD, StoreOp::STORE);
        canvas.render(commands, LoadOp::LOAD, StoreOp::STORE);
    });
}

#[test]
fn what_may_have_been_written_since_is_not_undefined() {
    no_advice().run(|gpu| {
        let canvas = Canvas::new(gpu, Target::new(COLOR));
        let (undefined, copied) = (Layout::UNDEFINED, Layout::TRANSFER_DST_OPTIMAL);
        for steps in
            [&[undefined, copied, RENDERED][..], &[undefined, RENDERED, Layout::GENERAL, RENDERED]]
        {
            let commands = gpu.primary();
            for pair in steps.windows(2) {
                commands.transition(canvas.image.transition(pair[0], pair[1]));
            }
            canvas.render(commands, LoadOp::LOAD, StoreOp::STORE);
        }

        let commands = gpu.primary().transition(canvas.image.transition(undefined, RENDERED));
        canvas.render(
            commands.execute(&[gpu.secondary(None).finish()]),
            LoadOp::LOAD,
            StoreOp::STORE,
        );

        let part = Canvas { area: area(0, 0, 320, 480), ..canvas };
        canvas.render(
            part.render(gpu.primary(), LoadOp::CLEAR, StoreOp::DONT_CARE),
            LoadOp::LOAD,
            StoreOp::STORE,
        );
    });
}

#[test]
fn samples_in_memory() {
    let rows = [
        (LoadOp::LOAD, StoreOp::DONT_CARE, "is loaded with all its 4 samples", "4.7 MiB"),
        (LoadOp::CLEAR, StoreOp::STORE, "is stored with all its 4 samples", "4.7 MiB"),
        (LoadOp::LOAD, StoreOp::STORE, "is loaded and stored", "9.4 MiB"),
    ];
    for (load, store, words, saving) in rows {
        advice("multisampled-in-memory").says(words).says(saving).run(|gpu| {
            let canvas = Canvas::new(gpu, Target::new(COLOR).samples(Samples::TYPE_4));
            canvas.render(
                gpu.primary(),
                gpu.pick(load, LoadOp::CLEAR),
                gpu.pick(store, StoreOp::DONT_CARE),
            );
        });
    }
}

#[test]
fn a_suspended_pass_stores_nothing_and_a_resumed_one_loads_nothing() {
    with_advice(Case::dynamic("PASSLINT-multisampled-in-memory")).run(|gpu| {
        let image = gpu.attachment(Target::new(COLOR).samples(Samples::TYPE_4));
        let both = vk::RenderingFlags::SUSPENDING | vk::RenderingFlags::RESUMING;
        let rendering =
            Rendering { colors: vec![image.load_op(LoadOp::LOAD)], ..Rendering::default() };
        gpu.begin_rendering(&rendering.with_flags(gpu.pick(vk::RenderingFlags::RESUMING, both)));
    });
}

#[test]
fn a_transient_attachment_in_memory_counts_each_layer() {
    advice("transient-in-memory").says("about 3.5 MiB").run(|gpu| {
        let canvas = Canvas::new(gpu, only_for(Usage::TRANSIENT_ATTACHMENT).layers(3));
        canvas.render(gpu.primary(), LoadOp::CLEAR, gpu.pick(StoreOp::STORE, StoreOp::DONT_CARE));
    });
}

#[test]
fn an_unused_attachment_counts_each_view_and_aspect() {
    let case = || with_advice(Case::one("PASSLINT-unused-attachment-in-memory"));
    case().says("the stencil of attachment 3 is stored").says("about 600.0 KiB").run(|gpu| {
        let mut pass = Pass::forward().with_view_mask(0b101);
        let unused = attachment(DEPTH_STENCIL).store_op(StoreOp::DONT_CARE);
        pass.attachments
            .push(unused.stencil_store_op(gpu.pick(StoreOp::STORE, StoreOp::DONT_CARE)));
        gpu.begin(&Scene::of(pass));
    });
    case().says("pCreateInfo->pAttachments[2].storeOp").says("about 900.0 KiB").run(|gpu| {
        gpu.begin(&Scene::of(gpu.spoil(Pass::forward(), |it| it.subpasses[0].depth = None)));
    });
}
