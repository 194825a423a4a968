//! How far the dependencies of a pass object, and the barriers inside it, reach.

use super::*;

const SHADING: Stage = Stage::FRAGMENT_SHADER;
const NOTHING: [Access; 2] = [Access::NONE; 2];
const ONLY_READ: (LoadOp, StoreOp) = (LoadOp::LOAD, StoreOp::NONE);

/// Lets `subpass` have any barrier between the fragment shader and the color output.
fn to_itself(subpass: u32) -> Dependency {
    let writes = WRITTEN | Access::SHADER_WRITE;
    let reads = Access::SHADER_READ | Access::INPUT_ATTACHMENT_READ;
    link([subpass; 2], [SHADING | OUTPUT; 2], [writes, reads])
        .dependency_flags(vk::DependencyFlags::BY_REGION)
}

fn inner(source: Stage, accesses: [Access; 2]) -> Barrier {
    Barrier { stages: [source, SHADING], accesses, ..Barrier::by_region() }
}

/// One subpass that may have barriers, and has these other dependencies.
fn with_barriers(dependencies: impl IntoIterator<Item = Dependency>) -> Pass {
    let dependencies = dependencies.into_iter().chain([to_itself(0)]).collect();
    Pass { dependencies, ..single(COLOR, KEPT, [GENERAL; 3]) }
}

#[test]
fn barriers_inside_a_pass_do_not_hide_the_one_to_widen() {
    hazard("READ-AFTER-WRITE").says("TRANSFER_READ_BIT to dstAccessMask").run(|gpu| {
        let [image, target] = [(); 2].map(|()| general(gpu));
        let begun = gpu
            .primary()
            .clear_image(&image, GENERAL)
            .barrier(&between(TRANSFER, gpu.pick(REWRITTEN, READ_BACK)))
            .begin_on(&with_barriers([]), target);
        (0..20).for_each(|_| _ = begun.barrier(&Barrier::by_region()));
        begun.end_pass().download(&image, GENERAL, AREA);
    });
}

#[test]
fn a_barrier_on_an_attachment_shows_its_writes_to_the_subpass() {
    hazard("READ-AFTER-WRITE").says("inside the pass").run(|gpu| {
        let (image, mut pass) = (general(gpu), with_barriers([]));
        pass.attachments[0].load_op = LoadOp::LOAD;
        pass.subpasses[0].inputs = vec![input(0, Aspect::COLOR).layout(GENERAL)];
        let read = gpu.pick(vk::AccessFlags2::NONE, vk::AccessFlags2::INPUT_ATTACHMENT_READ);
        let own = image
            .transition(GENERAL, GENERAL)
            .src_stage_mask(widen(OUTPUT))
            .src_access_mask(vk::AccessFlags2::COLOR_ATTACHMENT_WRITE)
            .dst_stage_mask(widen(SHADING))
            .dst_access_mask(read);
        gpu.primary()
            .begin_on(&pass, image)
            .paint(AREA)
            .barrier(&Barrier { images: vec![own], ..inner(OUTPUT, NOTHING) })
            .draw_on(gpu.pipeline_for(&pass, 0), Reach::Input(0), image.view, GENERAL);
    });
}

#[test]
fn a_barrier_inside_a_pass_takes_in_only_what_the_subpass_has_waited_for() {
    for is_apart in [false, true] {
        hazard("READ-AFTER-WRITE").run(|gpu| {
            let [image, target] = [(); 2].map(|()| general(gpu));
            let entry = link([EXTERNAL, 0], [OUTPUT; 2], [WRITTEN, Access::NONE]);
            let pass = with_barriers(gpu.pick(None, Some(entry)));
            gpu.primary()
                .run_pass(&single(COLOR, KEPT, [GENERAL; 3]), image)
                .split_if(is_apart)
                .begin_on(&pass, target)
                .barrier(&inner(OUTPUT, [WRITTEN, Access::SHADER_READ]))
                .draw_on(gpu.pipeline_for(&pass, 0), Reach::Sample, image.view, GENERAL)
                .end_pass()
                .submit();
        });
    }
}

#[test]
fn a_barrier_inside_a_pass_joins_the_dependency_into_it_to_the_one_out() {
    hazard("WRITE-AFTER-READ").run(|gpu| {
        let [image, target] = [(); 2].map(|()| general(gpu));
        let pass = with_barriers([
            link([EXTERNAL, 0], [Stage::TRANSFER, OUTPUT], NOTHING),
            link([0, EXTERNAL], [SHADING, Stage::TRANSFER], NOTHING),
        ]);
        gpu.primary()
            .download(&image, GENERAL, AREA)
            .begin_on(&pass, target)
            .barrier(&inner(gpu.pick(SHADING, OUTPUT), NOTHING))
            .end_pass()
            .clear_image(&image, GENERAL);
    });
}

#[test]
fn a_chain_through_a_pass_makes_no_write_of_that_pass_available() {
    hazard("READ-AFTER-WRITE").run(|gpu| {
        let ([image, target], written) = ([(); 2].map(|()| general(gpu)), Access::SHADER_WRITE);
        let pass = with_barriers([
            link([EXTERNAL, 0], [SHADING; 2], [written; 2]),
            link([0, EXTERNAL], [SHADING, Stage::TRANSFER], [Access::NONE, Access::TRANSFER_READ]),
        ]);
        gpu.primary()
            .begin_on(&pass, target)
            .draw_on(gpu.pipeline_for(&pass, 0), Reach::Write, image.view, GENERAL)
            .barrier(&inner(SHADING, [gpu.pick(Access::NONE, written), Access::NONE]))
            .end_pass()
            .download(&image, GENERAL, AREA);
    });
}

#[test]
fn a_barrier_in_a_later_subpass_leads_a_write_out_of_the_pass() {
    hazard("READ-AFTER-WRITE").run(|gpu| {
        let (image, mut pass) = (general(gpu), single(COLOR, KEPT, [GENERAL; 3]));
        pass.subpasses.push(Subpass { preserved: vec![0], ..Subpass::default() });
        pass.dependencies = vec![
            link([0, 1], [OUTPUT; 2], [WRITTEN, Access::NONE]),
            to_itself(1),
            link([1, EXTERNAL], [SHADING, Stage::TRANSFER], [Access::NONE, Access::TRANSFER_READ]),
        ];
        gpu.primary()
            .begin_on(&pass, image)
            .next_subpass()
            .barrier(&inner(gpu.pick(SHADING, OUTPUT), NOTHING))
            .end_pass()
            .download(&image, GENERAL, AREA);
    });
}

#[test]
fn a_first_transition_waits_only_for_dependencies_into_the_subpasses_that_use_it() {
    hazard("WRITE-AFTER-WRITE").says("changes layout").run(|gpu| {
        let (image, mut pass) = (general(gpu), single(COLOR, KEPT, [GENERAL, RENDERED, RENDERED]));
        let entry = |to| link([EXTERNAL, to], [Stage::TRANSFER, OUTPUT], [REWRITTEN[0], WRITTEN]);
        pass.subpasses.insert(0, Subpass::default());
        pass.dependencies = vec![
            entry(gpu.pick(0, 1)),
            link([0, 1], [OUTPUT; 2], [WRITTEN; 2]),
            link([EXTERNAL, 1], [OUTPUT; 2], [WRITTEN; 2]),
        ];
        gpu.primary().clear_image(&image, GENERAL).run_pass(&pass, image);
    });
}

#[test]
fn a_dependency_out_of_a_later_subpass_makes_no_earlier_write_available() {
    hazard("WRITE-AFTER-WRITE").says("changes layout").run(|gpu| {
        let mut pass = single(COLOR, KEPT, [RENDERED, RENDERED, GENERAL]);
        pass.subpasses = vec![pass.subpasses[0].clone(); 3];
        pass.subpasses[2].colors[0].layout = GENERAL;
        pass.dependencies = vec![
            link([0, 1], [OUTPUT; 2], [gpu.pick(Access::NONE, WRITTEN), WRITTEN]),
            link([1, 2], [OUTPUT; 2], [WRITTEN; 2]),
        ];
        let begun = gpu.primary().begin_on(&pass, ready(gpu, Target::new(COLOR), RENDERED));
        begun.paint(AREA).next_subpass().next_subpass().end_pass();
    });
}

#[test]
fn a_last_transition_does_not_wait_for_earlier_work_by_the_dependency_out() {
    hazard("WRITE-AFTER-WRITE").extension(Extension::VK_KHR_load_store_op_none).run(|gpu| {
        let image = general(gpu);
        let mut pass =
            single(COLOR, (LoadOp::NONE_KHR, StoreOp::NONE), [GENERAL, GENERAL, SAMPLED]);
        let ends = [[0, EXTERNAL], gpu.pick([0, EXTERNAL], [EXTERNAL, 0])];
        pass.dependencies = ends.map(|it| link(it, [OUTPUT; 2], [WRITTEN, Access::NONE])).into();
        gpu.primary().run_pass(&single(COLOR, KEPT, [GENERAL; 3]), image).submit();
        gpu.primary().run_pass(&pass, image).submit();
    });
}

#[test]
fn a_dependency_out_of_a_pass_does_not_take_in_the_load_of_an_earlier_one() {
    hazard("WRITE-AFTER-READ").run(|gpu| {
        let (image, open) = (general(gpu), single(COLOR, ONLY_READ, [GENERAL; 3]));
        let dependencies = vec![link([0, EXTERNAL], [OUTPUT, Stage::TRANSFER], NOTHING)];
        let closed = Pass { dependencies, ..open.clone() };
        gpu.primary()
            .run_pass(gpu.pick(&open, &closed), image)
            .run_pass(&closed, image)
            .clear_image(&image, GENERAL);
    });
}

#[test]
fn a_store_need_not_see_the_transition_of_an_earlier_subpass() {
    Case::valid(OBJECT_APIS).with_hazards().run(|gpu| {
        let mut pass = single(COLOR, KEPT, [RENDERED, RENDERED, SAMPLED]);
        let reader = Subpass { inputs: vec![input(0, Aspect::COLOR)], ..Subpass::default() };
        pass.subpasses.extend([reader.clone(), reader]);
        pass.dependencies = vec![dependency(0, 1), link([1, 2], [SHADING; 2], NOTHING)];
        gpu.primary().run_pass(&pass, ready(gpu, Target::new(COLOR), RENDERED));
    });
}

#[test]
fn a_load_answers_for_the_input_reads_that_follow_it() {
    hazard("READ-AFTER-WRITE").says("is loaded").findings(1).run(|gpu| {
        let (image, mut pass) = (general(gpu), single(COLOR, ONLY_READ, [GENERAL; 3]));
        pass.subpasses[0].colors.clear();
        pass.subpasses[0].inputs = vec![input(0, Aspect::COLOR).layout(GENERAL)];
        let commands = gpu.primary().clear_image(&image, GENERAL);
        if !gpu.is_broken {
            commands.barrier(&full());
        }
        let begun = commands.begin_on(&pass, image);
        begun.draw_on(gpu.pipeline_for(&pass, 0), Reach::Input(0), image.view, GENERAL);
    });
}
