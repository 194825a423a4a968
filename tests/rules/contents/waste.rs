//! What draws tell of the loads and stores around them, while advice is wanted.

use super::*;

fn advice(case: Case) -> Case {
    case.setup(|it| it.settings.push((c"advice", c"true")))
}

#[test]
fn a_store_is_unread_if_a_later_submit_discards_it_and_draws() {
    advice(Case::everywhere("PASSLINT-store-never-read")).run(|gpu| {
        let image = general(gpu, COLOR);
        for load in [LoadOp::CLEAR, gpu.pick(LoadOp::DONT_CARE, LoadOp::LOAD)] {
            render(gpu.primary(), &image, (load, StoreOp::STORE), Work::Draw).submit();
        }
    });
}

#[test]
fn depth_that_is_both_tested_and_written_is_in_use() {
    advice(Case::dynamic("PASSLINT-unused-attachment-in-memory")).run(|gpu| {
        let colors = vec![gpu.attachment(Target::new(COLOR))];
        let depth = Some(gpu.attachment(Target::new(DEPTH)).load_op(LoadOp::LOAD));
        let mut pipeline = gpu.material_pipeline(0, &[COLOR], DEPTH);
        if gpu.is_broken {
            pipeline.depth_stencil = Some(Default::default());
        }
        let begun = gpu.begin_rendering(&Rendering { colors, depth, ..Rendering::default() });
        begun.bind(&pipeline).draw().end_rendering();
    });
}
