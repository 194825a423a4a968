//! Which accesses are sure to want the contents that an image does not have.

use super::*;

#[test]
fn only_a_certain_sample_of_a_single_subresource_is_sure_to_read_it() {
    type Reader = fn(Commands, &Image);
    let sample: Reader = |it, image| _ = it.compute_on(Reach::Sample, image.view, GENERAL);
    let plain = Target::new(COLOR).with_usage(Usage::STORAGE);
    let twins: [(Target, Reader); 4] = [
        (plain.layers(2), sample),
        (plain.mips(2), sample),
        (plain, |it, image| _ = it.compute_on(Reach::Read, image.view, GENERAL)),
        (plain, |it, image| _ = it.maybe_sample(image)),
    ];
    for twin in twins {
        Case::v2("PASSLINT-contents-never-written").with_hazards().run(|gpu| {
            let (target, read) = gpu.pick((plain, sample), twin);
            let image = gpu.create_target(&target);
            let commands = gpu.primary().move_image(&image, [Layout::UNDEFINED, GENERAL]);
            read(commands, &image);
            commands.submit();
        });
    }
}

#[test]
fn a_partially_bound_input_may_not_be_read() {
    Case::one("PASSLINT-contents-never-written").with_hazards().run(|gpu| {
        let (image, reach) = (gpu.create_target(&Target::new(COLOR)), Reach::Input(0));
        let mut pass = single(COLOR, (LoadOp::LOAD, StoreOp::NONE), [GENERAL; 3]);
        pass.subpasses[0].colors.clear();
        pass.subpasses[0].inputs = vec![input(0, Aspect::COLOR).layout(GENERAL)];
        let (set, layout) =
            gpu.pick(gpu.set_of(reach, image.view, GENERAL), partially_bound(gpu, reach, &image));
        let mut pipeline = gpu.pipeline_for(&pass, 0);
        pipeline.info.layout = layout;
        pipeline.fragment.images.push(reach.at(0, 0));
        let commands = gpu.primary().move_image(&image, [Layout::UNDEFINED, GENERAL]);
        commands.begin_on(&pass, image).bind(&pipeline);
        commands.bind_sets(BindPoint::GRAPHICS, layout, 0, &[set]).draw().end_pass().submit();
    });
}

#[test]
fn a_load_of_a_picture_that_was_given_up_unread_is_not_called_needless() {
    let case = Case::dynamic("PASSLINT-load-of-undefined");
    case.setup(|it| it.settings.push((c"advice", c"true"))).run(|gpu| {
        let image = general(gpu);
        let commands = gpu.primary().clear_image(&image, GENERAL);
        if gpu.is_broken {
            commands.download(&image, GENERAL, AREA);
        }
        commands.move_image(&image, [Layout::UNDEFINED, GENERAL]);
        commands.begin_rendering(&rendering_on(&image, (LoadOp::LOAD, StoreOp::STORE)));
        commands.end_rendering().submit();
    });
}
