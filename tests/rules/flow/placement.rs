use crate::support::*;

#[test]
fn a_pass_is_begun_inside_another() {
    use Command::*;
    Case::each([vkCmdBeginRenderPass, vkCmdBeginRenderPass2, vkCmdBeginRendering], "renderpass")
        .run(|gpu| {
            let commands = gpu.primary().open(Opening::default());
            if !gpu.is_broken {
                commands.close();
            }
            commands.open(Opening::default());
        });
}
