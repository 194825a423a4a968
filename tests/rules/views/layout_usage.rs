use crate::support::*;

fn case(field: &str, v1: &str, v2: &str) -> Case {
    Case::forms(
        &format!("vkCmdBeginRenderPass-{field}-{v1}"),
        &format!("vkCmdBeginRenderPass2-{field}-{v2}"),
    )
    .enable(Feature::attachmentFeedbackLoopLayout)
    .enable(Feature::dynamicRenderingLocalRead)
}

/// No subpass uses `extra`, so only its layouts ask for a usage.
fn begin_with(gpu: &Gpu, extra: Attachment, usage: Usage) {
    let mut pass = Pass::forward();
    pass.attachments.push(extra);
    let mut scene = Scene::of(pass);
    scene.targets[3].image.usage = usage;
    gpu.begin(&scene);
}

#[test]
fn a_layout_needs_a_usage() {
    let (color, depth, feedback) = (
        Usage::COLOR_ATTACHMENT,
        Usage::DEPTH_STENCIL_ATTACHMENT,
        Usage::ATTACHMENT_FEEDBACK_LOOP_EXT,
    );
    let looped = Layout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT;
    for (v1, v2, format, layout, base, needed) in [
        ("00895", "03094", COLOR, Layout::COLOR_ATTACHMENT_OPTIMAL, Usage::SAMPLED, color),
        ("01758", "03096", DEPTH, Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL, Usage::SAMPLED, depth),
        ("02842", "02844", DEPTH, Layout::DEPTH_READ_ONLY_OPTIMAL, Usage::SAMPLED, depth),
        ("00897", "03097", COLOR, Layout::SHADER_READ_ONLY_OPTIMAL, color, Usage::INPUT_ATTACHMENT),
        ("00898", "03098", COLOR, Layout::TRANSFER_SRC_OPTIMAL, color, Usage::TRANSFER_SRC),
        ("00899", "03099", COLOR, Layout::TRANSFER_DST_OPTIMAL, color, Usage::TRANSFER_DST),
        ("07000", "07002", COLOR, looped, color | feedback, Usage::SAMPLED),
        ("07001", "07003", COLOR, looped, color | Usage::SAMPLED, feedback),
        ("09537", "09538", COLOR, Layout::RENDERING_LOCAL_READ_KHR, color, Usage::STORAGE),
    ] {
        for extra in
            [attachment(format).final_layout(layout), attachment(format).initial_layout(layout)]
        {
            case("initialLayout", v1, v2)
                .run(|gpu| begin_with(gpu, extra, gpu.pick(base, base | needed)));
        }
    }
}

#[test]
fn the_layout_of_a_reference_needs_a_usage() {
    case("initialLayout", "07001", "07003").says("pColorAttachments[1].layout").run(|gpu| {
        let mut pass = Pass::forward();
        pass.subpasses[0].colors[1].layout = Layout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT;
        let mut scene = Scene::of(pass);
        scene.targets[gpu.pick(0, 1)].image.usage |= Usage::ATTACHMENT_FEEDBACK_LOOP_EXT;
        gpu.begin(&scene);
    });
}

#[test]
fn a_stencil_layout_needs_a_usage() {
    // Only the second generation can describe such a pass, and either can begin it.
    case("stencilInitialLayout", "02843", "02845").run(|gpu| {
        let (mut pass, mut extra) = (Pass::forward(), attachment(STENCIL));
        chain(
            &mut extra.p_next,
            vk::AttachmentDescriptionStencilLayout::default()
                .stencil_final_layout(Layout::STENCIL_READ_ONLY_OPTIMAL),
        );
        pass.attachments.push(extra);
        let scene = gpu.spoil(Scene::of(pass), |it| it.targets[3].image.usage = Usage::SAMPLED);
        gpu.primary()
            .begin_pass(&gpu.build(&scene).begin.render_pass(gpu.create_v2(&scene.pass.v2())));
    });
}
