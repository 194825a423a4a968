use super::*;

#[test]
fn a_transition_waits_for_the_stage_that_the_semaphore_holds_back() {
    for (stage, name) in [
        (OUTPUT, "COLOR_ATTACHMENT_OUTPUT"),
        (Stage::TRANSFER, "TRANSFER"),
        (Stage::COMPUTE_SHADER, "COMPUTE_SHADER"),
    ] {
        let help = format!("help: add VK_PIPELINE_STAGE_{name}_BIT to srcStageMask");
        hazard(Case::v1, "WRITE-AFTER-READ").says(&help).run(|gpu| {
            let swapchain = gpu.swapchain(COLOR);
            let acquired = gpu.semaphore(vk::SemaphoreType::BINARY);
            let image = swapchain.images[swapchain.acquire_for(acquired) as usize];
            let moved = image.transition(Layout::UNDEFINED, GENERAL);
            let stages = [gpu.pick(Stage::TOP_OF_PIPE, stage), OUTPUT];
            let commands = gpu.primary().image_barrier(moved, stages, [Access::NONE, WRITTEN]);
            let batch =
                Batch { wait: Some((acquired, 0)), wait_stages: Some(stage), ..Batch::default() };
            gpu.submit_batch(batch, &[commands.finish()]);
        });
    }
}

#[test]
fn a_barrier_that_waits_for_copies_need_not_wait_for_all_transfers() {
    use vk::PipelineStageFlags2 as Stage;
    let help = "help: add VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT to dstStageMask";
    hazard(Case::v2, "WRITE-AFTER-READ").says(help).run(|gpu| {
        let image = gpu.create_target(&Target::new(COLOR));
        let order = [vk::MemoryBarrier2::default()
            .src_stage_mask(Stage::COPY)
            .dst_stage_mask(gpu.pick(Stage::BLIT, Stage::CLEAR))];
        clearing(gpu, &image).submit();
        unsafe { gpu.device.device_wait_idle() }.unwrap();
        gpu.primary()
            .download(&image, GENERAL, AREA)
            .barrier_of(&vk::DependencyInfo::default().memory_barriers(&order))
            .clear_image(&image, GENERAL);
    });
}
