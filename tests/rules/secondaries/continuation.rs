use crate::support::*;

#[test]
fn a_continuation_is_executed_outside_a_pass() {
    Case::one("vkCmdExecuteCommands-pCommandBuffers-00100").run(|gpu| {
        let pass = gpu.create_pass(&Pass::forward());
        let inherited = vk::CommandBufferInheritanceInfo::default().render_pass(pass);
        let secondary = gpu.secondary(gpu.pick(Some(inherited), None)).finish();
        gpu.primary().execute(&[secondary]);
    });
}
