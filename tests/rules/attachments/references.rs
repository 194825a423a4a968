use crate::support::*;

type Place = fn(&mut Subpass) -> &mut Reference;

const INPUT: Place = |it| &mut it.inputs[0];
const RENDERED: Place = |it| &mut it.colors[1];
const RESOLVED: Place = |it| &mut it.resolves[1];
const TESTED: Place = |it| it.depth.as_mut().unwrap();

fn create_with(gpu: &Gpu, place: Place, change: impl FnOnce(&mut Reference)) {
    let mut pass = Pass::multisampled();
    pass.attachments.push(attachment(COLOR));
    pass.subpasses[0].inputs = vec![input(5, Aspect::COLOR)];
    change(place(&mut pass.subpasses[0]));
    gpu.create_pass(&pass);
}

#[test]
fn a_layout_does_not_suit_the_role() {
    for (number, place, layout) in [
        ("06912", INPUT, Layout::COLOR_ATTACHMENT_OPTIMAL),
        ("06918", INPUT, Layout::STENCIL_ATTACHMENT_OPTIMAL),
        ("06921", INPUT, Layout::ATTACHMENT_OPTIMAL),
        ("06913", RENDERED, Layout::SHADER_READ_ONLY_OPTIMAL),
        ("06916", RENDERED, Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL),
        ("06919", RENDERED, Layout::DEPTH_ATTACHMENT_OPTIMAL),
        ("06922", RENDERED, Layout::READ_ONLY_OPTIMAL),
        ("06914", RESOLVED, Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL),
        ("06917", RESOLVED, Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL),
        ("06920", RESOLVED, Layout::STENCIL_READ_ONLY_OPTIMAL),
        ("06923", RESOLVED, Layout::READ_ONLY_OPTIMAL),
        ("06915", TESTED, Layout::SHADER_READ_ONLY_OPTIMAL),
    ] {
        Case::twins(&format!("VkSubpassDescription-attachment-{number}"))
            .run(|gpu| create_with(gpu, place, |it| it.layout = gpu.pick(layout, Layout::GENERAL)));
    }
}

#[test]
fn only_an_unused_reference_may_have_an_unusable_layout() {
    for layout in [Layout::UNDEFINED, Layout::PRESENT_SRC_KHR] {
        Case::twins("VkAttachmentReference-layout-03077").run(|gpu| {
            create_with(gpu, RESOLVED, |it| *it = reference(gpu.pick(4, UNUSED), layout))
        });
    }
}

#[test]
fn a_layout_lacks_its_feature() {
    for (feature, number, layout) in [
        (Feature::separateDepthStencilLayouts, "03313", Layout::DEPTH_READ_ONLY_OPTIMAL),
        (Feature::synchronization2, "06910", Layout::READ_ONLY_OPTIMAL),
        (
            Feature::attachmentFeedbackLoopLayout,
            "07311",
            Layout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT,
        ),
        (Feature::dynamicRenderingLocalRead, "09546", Layout::RENDERING_LOCAL_READ_KHR),
    ] {
        Case::twins(&format!("VkAttachmentReference-{feature}-{number}"))
            .enable_for_twin(feature)
            .run(|gpu| create_with(gpu, INPUT, |it| it.layout = layout));
    }
}

fn create_with_depth(gpu: &Gpu, format: Format, layout: Layout, stencil: Option<Layout>) {
    let mut pass = Pass::forward();
    let mut depth = reference(2, layout);
    stencil.map(|it| {
        chain(&mut depth.p_next, vk::AttachmentReferenceStencilLayout::default().stencil_layout(it))
    });
    (pass.attachments[2].format, pass.subpasses[0].depth) = (format, Some(depth));
    gpu.create_pass(&pass);
}

#[test]
fn separate_layouts_do_not_suit_the_format() {
    let (depth, stencil) = (Layout::DEPTH_ATTACHMENT_OPTIMAL, Layout::STENCIL_READ_ONLY_OPTIMAL);
    Case::v2("VkRenderPassCreateInfo2-attachment-06244")
        .run(|gpu| create_with_depth(gpu, DEPTH_STENCIL, depth, gpu.pick(None, Some(stencil))));
    Case::v2("VkRenderPassCreateInfo2-attachment-06245")
        .run(|gpu| create_with_depth(gpu, gpu.pick(DEPTH, STENCIL), stencil, None));
    Case::v2("VkRenderPassCreateInfo2-attachment-06246")
        .run(|gpu| create_with_depth(gpu, gpu.pick(STENCIL, DEPTH), depth, None));
    Case::v2("VkSubpassDescription2-attachment-06251")
        .run(|gpu| create_with_depth(gpu, STENCIL, stencil, gpu.pick(Some(stencil), None)));
    Case::v2("VkAttachmentReferenceStencilLayout-stencilLayout-03318")
        .run(|gpu| create_with_depth(gpu, DEPTH_STENCIL, depth, Some(gpu.pick(depth, stencil))));
}
