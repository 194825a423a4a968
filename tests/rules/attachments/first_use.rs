use crate::support::*;

/// The depth and stencil attachment is used in `layout`, and the twin loads what the mistake clears.
fn clear_in(layout: Layout, aspect: Aspect) -> impl Fn(&Gpu) {
    move |gpu| {
        let mut pass = Pass::forward();
        let attachment = &mut pass.attachments[2];
        attachment.initial_layout = Layout::GENERAL;
        match aspect {
            Aspect::DEPTH => attachment.load_op = gpu.pick(LoadOp::CLEAR, LoadOp::LOAD),
            _ => attachment.stencil_load_op = gpu.pick(LoadOp::CLEAR, LoadOp::LOAD),
        }
        pass.subpasses[0].depth = Some(reference(2, layout));
        gpu.create_pass(&pass);
    }
}

const DEPTH_V2: &str = "VkRenderPassCreateInfo2-pAttachments-02522";
const STENCIL_V2: &str = "VkRenderPassCreateInfo2-pAttachments-02523";

#[test]
fn depth_cleared_but_read_only() {
    Case::forms("VkRenderPassCreateInfo-pAttachments-00836", DEPTH_V2)
        .says("pCreateInfo->pAttachments[2].loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR")
        .run(clear_in(Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL, Aspect::DEPTH));
    Case::forms("VkRenderPassCreateInfo-pAttachments-01566", DEPTH_V2)
        .run(clear_in(Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL, Aspect::DEPTH));
}

#[test]
fn stencil_cleared_but_read_only() {
    Case::forms("VkRenderPassCreateInfo-pAttachments-02511", STENCIL_V2)
        .run(clear_in(Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL, Aspect::STENCIL));
    Case::forms("VkRenderPassCreateInfo-pAttachments-01567", STENCIL_V2)
        .run(clear_in(Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL, Aspect::STENCIL));
}

#[test]
fn color_cleared_but_read_only() {
    Case::forms("VkRenderPassCreateInfo-pAttachments-00836", DEPTH_V2)
        .and(Case::twins("VkSubpassDescription-attachment-06913"))
        .says("give subpass 0 VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL")
        .run(|gpu| {
            let mut pass = Pass::forward();
            pass.attachments[1].load_op = LoadOp::CLEAR;
            pass.subpasses[0].colors[1].layout =
                gpu.pick(Layout::SHADER_READ_ONLY_OPTIMAL, Layout::COLOR_ATTACHMENT_OPTIMAL);
            gpu.create_pass(&pass);
        });
}

#[test]
fn cleared_written_and_then_read_is_valid() {
    Case::valid(OBJECT_APIS).run(|gpu| {
        let mut pass = Pass::deferred();
        pass.attachments.iter_mut().for_each(|it| it.load_op = LoadOp::CLEAR);
        gpu.create_pass(&pass);
    });
}

#[test]
fn cleared_but_first_an_input() {
    Case::twins("VkSubpassDescription-loadOp-00846").run(|gpu| {
        let mut pass = Pass::forward();
        pass.attachments[1].load_op = LoadOp::CLEAR;
        pass.subpasses[0].inputs = vec![input(1, Aspect::COLOR).layout(Layout::GENERAL)];
        pass.subpasses[0].colors[1] = reference(gpu.pick(UNUSED, 1), Layout::GENERAL);
        gpu.create_pass(&pass);
    });
}
