use super::*;

fn unordered() -> Case {
    Case::forms("PASSLINT-subpasses-unordered", "VkRenderPassCreateInfo2-None-03049")
}

#[test]
fn subpasses_that_share_a_written_attachment_need_a_dependency() {
    for (first, second, phrase) in [
        (writing(1), reading(1), "subpass 0 writes attachment 1 and subpass 2 reads it"),
        (reading(1), writing(1), "subpass 0 reads attachment 1 and subpass 2 writes it"),
        (writing(1), writing(1), "subpass 0 writes attachment 1 and subpass 2 writes it"),
    ] {
        unordered().says(phrase).says("srcSubpass = 0 and dstSubpass = 2").run(|gpu| {
            let subpasses = vec![first.clone(), writing(0), second.clone()];
            gpu.create_pass(&pass_of(subpasses, &[(0, gpu.pick(1, 2))]));
        });
    }
}

#[test]
fn a_chain_through_other_subpasses_joins_them() {
    unordered().run(|gpu| {
        let subpasses = vec![writing(1), writing(2), writing(0), reading(1)];
        gpu.create_pass(&pass_of(subpasses, &[(2, 3), (gpu.pick(1, 0), 2)]));
    });
}

#[test]
fn a_chain_through_the_outside_does_not() {
    unordered().run(|gpu| {
        let joins = gpu.pick(vec![(0, EXTERNAL), (EXTERNAL, 1)], vec![(0, 1)]);
        gpu.create_pass(&pass_of(vec![writing(1), reading(1)], &joins));
    });
}

#[test]
fn nor_does_a_dependency_of_a_subpass_on_itself() {
    unordered().run(|gpu| {
        gpu.create_pass(&pass_of(vec![writing(1), reading(1)], &[(gpu.pick(1, 0), 1)]));
    });
}

#[test]
fn readers_need_no_dependency_on_each_other() {
    for load_op in [LoadOp::LOAD, LoadOp::CLEAR] {
        unordered().says("subpass 1 reads attachment 1 and subpass 3 writes it").run(|gpu| {
            let subpasses = vec![writing(1), reading(1), reading(1), writing(1)];
            let mut pass = pass_of(subpasses, &[(0, 1), (0, 2), (2, 3), (gpu.pick(0, 1), 3)]);
            pass.attachments[1].load_op = load_op;
            gpu.create_pass(&pass);
        });
    }
}

#[test]
fn a_clear_makes_the_first_reader_a_writer() {
    let cleared_input = Case::twins("VkSubpassDescription-loadOp-00846");
    unordered().and(cleared_input).says("subpass 0 writes attachment 1 and subpass 1").run(|gpu| {
        let mut pass = pass_of(vec![reading(1), reading(1)], &[]);
        pass.subpasses[0].inputs[0].layout = Layout::GENERAL;
        pass.attachments[1].load_op = gpu.pick(LoadOp::CLEAR, LoadOp::LOAD);
        gpu.create_pass(&pass);
    });
}

#[test]
fn depth_is_written_only_in_a_layout_that_allows_it() {
    for writable in [
        Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
        Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
    ] {
        unordered().run(|gpu| {
            let read_only = Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL;
            let testing =
                |layout| Subpass { depth: Some(reference(1, layout)), ..Subpass::default() };
            let mut pass =
                pass_of(vec![testing(gpu.pick(writable, read_only)), testing(read_only)], &[]);
            pass.attachments[1].format = DEPTH_STENCIL;
            gpu.create_pass(&pass);
        });
    }
}

#[test]
fn subpasses_of_different_views_share_nothing() {
    unordered().run(|gpu| {
        let mut pass = pass_of(vec![writing(1), writing(1)], &[]).with_view_mask(0b011);
        pass.subpasses[1].view_mask = gpu.pick(0b110, 0b100);
        gpu.create_pass(&pass);
    });
}

#[test]
fn a_long_chain_is_followed_to_its_end() {
    const LAST: u32 = 4094;
    unordered().says("subpass 2 writes attachment 1 and subpass 4094 reads it").run(|gpu| {
        let mut subpasses = vec![Subpass::default(); LAST as usize + 2];
        (subpasses[2], subpasses[LAST as usize]) = (writing(1), reading(1));
        (subpasses[2002], subpasses[3000]) = (writing(2), reading(2));
        let even = (0..LAST).step_by(2).filter(|from| *from != gpu.pick(2000, 1));
        let joins: Vec<_> = even.rev().map(|from| (from, from + 2)).collect();
        gpu.create_pass(&pass_of(subpasses, &joins));
    });
}

#[test]
fn the_last_of_thousands_of_subpasses_are_followed_as_the_first_are() {
    unordered().says("subpass 5000 writes attachment 1 and subpass 5001 reads it").run(|gpu| {
        let mut subpasses = vec![Subpass::default(); 5000];
        subpasses.extend([writing(1), reading(1)]);
        gpu.create_pass(&pass_of(subpasses, &[(gpu.pick(4999, 5000), 5001)]));
    });
}

#[test]
fn a_dependency_on_no_subpass_is_one_finding() {
    let ids =
        ["VkRenderPassCreateInfo-pDependencies-06867", "VkRenderPassCreateInfo2-dstSubpass-02527"];
    Case::forms(ids[0], ids[1]).run(|gpu| {
        let pass = pass_of(vec![writing(2), reading(1)], &[gpu.pick((1, 2), (0, 1))]);
        begin_on(gpu, marked(pass), one_view(gpu));
    });
}

#[test]
fn subpasses_that_use_aliases_need_a_dependency() {
    unordered()
        .says("subpass 0 writes attachment 2 and subpass 1 reads its alias, attachment 1")
        .run(|gpu| {
            let joins = gpu.pick(vec![], vec![(0, 1)]);
            let pass = pass_of(vec![writing(2), reading(1), writing(0)], &joins);
            begin_on(gpu, marked(pass), one_view(gpu));
        });
}
