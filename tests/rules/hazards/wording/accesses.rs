use super::*;

#[test]
fn a_store_is_the_later_access() {
    hazard(Case::dynamic, "WRITE-AFTER-WRITE")
        .extension(Extension::VK_KHR_load_store_op_none)
        .says("is stored while an earlier vkCmdClearColorImage may still be writing it")
        .run(|gpu| {
            let image = gpu.create_target(&Target::new(COLOR));
            let color = image.attachment().image_layout(GENERAL).load_op(LoadOp::NONE_KHR);
            let colors = vec![color.store_op(gpu.pick(StoreOp::STORE, StoreOp::NONE))];
            let rendering = Rendering { colors, ..Rendering::default() };
            clearing(gpu, &image).begin_rendering(&rendering).end_rendering();
        });
}

#[test]
fn a_pass_that_is_being_created_has_no_name() {
    let words = "then: the transition of attachment 0 to its finalLayout\n";
    hazard(Case::one, "WRITE-AFTER-WRITE").says("--> vkCreateRenderPass").says(words).run(|gpu| {
        let accesses = [gpu.pick(Access::NONE, WRITTEN), Access::NONE];
        gpu.create_pass(&Pass {
            attachments: vec![attachment(COLOR).final_layout(Layout::TRANSFER_SRC_OPTIMAL)],
            subpasses: vec![writing(0)],
            dependencies: vec![link([0, EXTERNAL], [OUTPUT; 2], accesses)],
            ..Pass::default()
        });
    });
}
