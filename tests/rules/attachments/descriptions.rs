use crate::support::*;

fn id(ending: &str) -> Case {
    Case::twins(&format!("VkAttachmentDescription-{ending}"))
}

fn forms(v1: &str, v2: &str) -> Case {
    Case::forms(&format!("VkAttachmentDescription-{v1}"), &format!("VkAttachmentDescription2-{v2}"))
}

fn create_with(gpu: &Gpu, attachment: Attachment) {
    let mut pass = Pass::forward();
    pass.attachments.push(attachment);
    gpu.create_pass(&pass);
}

/// The first case has `layout` as the initial one, and the second as the final one.
fn at_both_ends([first, last]: [Case; 2], layout: Layout, [broken, twin]: [Format; 2]) {
    first.run(|gpu| create_with(gpu, attachment(gpu.pick(broken, twin)).initial_layout(layout)));
    last.run(|gpu| create_with(gpu, attachment(gpu.pick(broken, twin)).final_layout(layout)));
}

#[test]
fn a_layout_does_not_suit_the_format() {
    for (ids, layout, formats) in [
        (["03280", "03282"], Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL, [COLOR, DEPTH]),
        (
            ["06487", "06488"],
            Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
            [COLOR, DEPTH_STENCIL],
        ),
        (["03286", "03287"], Layout::STENCIL_READ_ONLY_OPTIMAL, [COLOR, STENCIL]),
        (["03281", "03283"], Layout::COLOR_ATTACHMENT_OPTIMAL, [STENCIL, COLOR]),
        (["03281", "03283"], Layout::COLOR_ATTACHMENT_OPTIMAL, [DEPTH, COLOR]),
        (["06906", "06907"], Layout::STENCIL_ATTACHMENT_OPTIMAL, [DEPTH_STENCIL, STENCIL]),
        (["03290", "03291"], Layout::STENCIL_ATTACHMENT_OPTIMAL, [DEPTH, STENCIL]),
    ] {
        at_both_ends(ids.map(|it| id(&format!("format-{it}"))), layout, formats);
    }
    let both = [forms("format-06242", "format-06249"), forms("format-06243", "format-06250")];
    at_both_ends(both, Layout::DEPTH_READ_ONLY_OPTIMAL, [DEPTH_STENCIL, DEPTH]);
    let stencil = [forms("format-03292", "format-06247"), forms("format-03293", "format-06248")];
    at_both_ends(stencil, Layout::DEPTH_ATTACHMENT_OPTIMAL, [STENCIL, DEPTH]);
}

#[test]
fn a_layout_lacks_its_feature() {
    for (feature, numbers, layout) in [
        (Feature::separateDepthStencilLayouts, ["03284", "03285"], Layout::DEPTH_READ_ONLY_OPTIMAL),
        (Feature::synchronization2, ["06908", "06909"], Layout::READ_ONLY_OPTIMAL),
        (
            Feature::attachmentFeedbackLoopLayout,
            ["07309", "07310"],
            Layout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT,
        ),
        (Feature::dynamicRenderingLocalRead, ["09544", "09545"], Layout::RENDERING_LOCAL_READ_KHR),
    ] {
        let cases = numbers
            .map(|it| id(&format!("{feature}-{it}")).enable_for_twin(feature).says(feature.name()));
        at_both_ends(cases, layout, [DEPTH; 2]);
    }
}

#[test]
fn ends_in_a_layout_to_start_in() {
    for layout in [Layout::UNDEFINED, Layout::PREINITIALIZED] {
        id("finalLayout-00843").run(|gpu| {
            create_with(
                gpu,
                gpu.spoil(attachment(COLOR).initial_layout(layout), |it| it.final_layout = layout),
            )
        });
    }
}

#[test]
fn loaded_from_undefined() {
    for format in [COLOR, DEPTH] {
        id("format-06699")
            .says("pCreateInfo->pAttachments[3].initialLayout = VK_IMAGE_LAYOUT_UNDEFINED")
            .run(|gpu| {
                create_with(gpu, attachment(gpu.pick(format, STENCIL)).load_op(LoadOp::LOAD))
            });
    }
    forms("format-06700", "pNext-06704").run(|gpu| {
        create_with(gpu, attachment(gpu.pick(STENCIL, DEPTH)).stencil_load_op(LoadOp::LOAD))
    });
}

#[test]
fn no_format() {
    forms("format-06698", "format-09332")
        .run(|gpu| create_with(gpu, attachment(gpu.pick(Format::UNDEFINED, COLOR))));
}

#[test]
fn stencil_has_layouts_of_its_own() {
    let good = Layout::STENCIL_ATTACHMENT_OPTIMAL;
    for (id, layouts) in [
        ("VkAttachmentDescription2-pNext-06705", [Layout::UNDEFINED, good]),
        (
            "VkAttachmentDescriptionStencilLayout-stencilInitialLayout-03308",
            [Layout::DEPTH_READ_ONLY_OPTIMAL, good],
        ),
        (
            "VkAttachmentDescriptionStencilLayout-stencilFinalLayout-03309",
            [good, Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL],
        ),
        (
            "VkAttachmentDescriptionStencilLayout-stencilFinalLayout-03310",
            [good, Layout::UNDEFINED],
        ),
    ] {
        Case::v2(id).run(|gpu| {
            let [first, last] = gpu.pick(layouts, [good; 2]);
            let mut it = attachment(DEPTH_STENCIL)
                .stencil_load_op(LoadOp::LOAD)
                .final_layout(Layout::DEPTH_ATTACHMENT_OPTIMAL);
            let own =
                vk::AttachmentDescriptionStencilLayout::default().stencil_initial_layout(first);
            chain(&mut it.p_next, own.stencil_final_layout(last));
            create_with(gpu, it);
        });
    }
}
