use crate::support::*;

fn id(ending: &str) -> Case {
    Case::one(&format!("VkRenderPassBeginInfo-{ending}"))
}

fn spoil(scene: Scene, mistake: impl Fn(&Gpu, &mut Built)) -> impl Fn(&Gpu) {
    move |gpu| {
        _ = gpu.primary().begin_pass(&gpu.spoil(gpu.build(&scene), |it| mistake(gpu, it)).begin)
    }
}

fn give_views(built: &mut Built, views: &[vk::ImageView]) {
    built.begin.p_next = std::ptr::null();
    chain(
        &mut built.begin.p_next,
        vk::RenderPassAttachmentBeginInfo::default().attachments(leak_slice(views.to_vec())),
    );
}

#[test]
fn the_highest_cleared_index_counts() {
    let mut pass = Pass::forward();
    (pass.attachments[0].load_op, pass.attachments[2].stencil_load_op) =
        (LoadOp::CLEAR, LoadOp::CLEAR);
    id("clearValueCount-00902")
        .says("give 3 clear values")
        .run(spoil(Scene::of(pass), |_, it| it.begin.clear_value_count = 2));
    id("clearValueCount-04962")
        .run(spoil(Scene::of(Pass::forward()), |_, it| it.begin.p_clear_values = std::ptr::null()));
}

#[test]
fn a_clear_of_an_absent_aspect_needs_no_value() {
    Case::valid(OBJECT_APIS).run(|gpu| {
        let mut pass = Pass::forward();
        pass.attachments[1].stencil_load_op = LoadOp::CLEAR;
        pass.attachments[2] = attachment(STENCIL).load_op(LoadOp::CLEAR);
        let begin = vk::RenderPassBeginInfo {
            clear_value_count: 0,
            p_clear_values: wild(),
            ..gpu.build(&Scene::of(pass)).begin
        };
        gpu.primary().begin_pass(&begin);
    });
}

#[test]
fn a_view_was_destroyed_since_the_last_begin() {
    id("framebuffer-parameter").says("attachment 1").says(", was destroyed").run(spoil(
        Scene::of(Pass::forward()),
        |gpu, it| {
            gpu.primary().begin_pass(&it.begin);
            unsafe { gpu.device.destroy_image_view(it.images[1].view, None) };
        },
    ));
}

#[test]
fn a_views_image_was_destroyed() {
    id("framebuffer-parameter")
        .says("shows an image that was destroyed")
        .run(spoil(Scene::of(Pass::forward()), |gpu, it| unsafe {
            gpu.device.destroy_image(it.images[1].handle, None)
        }));
}

#[test]
fn a_views_swapchain_was_destroyed() {
    id("framebuffer-parameter").says("a swapchain that was destroyed").run(|gpu| {
        let (old, new) = (gpu.swapchain(COLOR), gpu.swapchain(COLOR));
        let scene = Scene::of(Pass::forward());
        let mut images = gpu.build(&scene).images;
        images[0] = gpu.pick(&old, &new).images[0];
        let built = gpu.build_on(&scene, images);
        unsafe { old.functions.destroy_swapchain(old.handle, None) };
        gpu.primary().begin_pass(&built.begin);
    });
}

#[test]
fn views_at_begin() {
    let imageless = || Scene::of(Pass::forward()).imageless();
    id("framebuffer-03207")
        .run(spoil(Scene::of(Pass::forward()), |_, it| give_views(it, &[it.images[0].view])));
    id("framebuffer-03208").run(spoil(imageless(), |_, it| give_views(it, &[it.images[1].view])));
    id("framebuffer-03208").run(spoil(imageless(), |_, it| it.begin.p_next = std::ptr::null()));
    Case::one("VkRenderPassAttachmentBeginInfo-pAttachments-parameter")
        .run(spoil(imageless(), |_, it| {
            give_views(it, &[it.images[0].view, vk::ImageView::null(), it.images[2].view])
        }));
    let other = Gpu::new(&Setup::default(), Api::V1);
    let foreign = other.create_target(&Target::new(HDR)).view;
    id("framebuffer-02780").run(spoil(imageless(), |_, it| {
        give_views(it, &[it.images[0].view, foreign, it.images[2].view])
    }));
}

#[test]
fn a_framebuffer_of_another_device() {
    let (other, scene) = (Gpu::new(&Setup::default(), Api::V1), Scene::of(Pass::forward()));
    let foreign = other.build(&scene).framebuffer;
    Case::forms("VkRenderPassBeginInfo-commonparent", "vkCmdBeginRenderPass2-framebuffer-02779")
        .run(spoil(scene, |_, it| it.begin.framebuffer = foreign));
}

#[test]
fn mixed_contents_lack_their_feature() {
    let contents = vk::SubpassContents::INLINE_AND_SECONDARY_COMMAND_BUFFERS_EXT;
    Case::by_api(&[
        (Api::V1, "vkCmdBeginRenderPass-contents-09640"),
        (Api::V2, "VkSubpassBeginInfo-contents-09382"),
    ])
    .enable_for_twin(Feature::maintenance7)
    .run(|gpu| _ = gpu.primary().open(Opening { contents, ..Opening::default() }).draw());
    Case::v2("VkSubpassBeginInfo-contents-09382")
        .enable_for_twin(Feature::nestedCommandBuffer)
        .run(|gpu| _ = gpu.begin(&Scene::of(Pass::deferred())).next_subpass_for(contents));
}

#[test]
fn sample_locations_for_what_is_not_there() {
    for (id, broken) in [
        ("VkAttachmentSampleLocationsEXT-attachmentIndex-01531", (3, 0)),
        ("VkSubpassSampleLocationsEXT-subpassIndex-01532", (2, 1)),
    ] {
        Case::one(id).extension(Extension::VK_EXT_sample_locations).run(|gpu| {
            let ((attachment, subpass), mut opening) =
                (gpu.pick(broken, (2, 0)), Opening::default());
            let locations = vk::RenderPassSampleLocationsBeginInfoEXT::default()
                .attachment_initial_sample_locations(leak_slice([
                    vk::AttachmentSampleLocationsEXT::default().attachment_index(attachment),
                ]))
                .post_subpass_sample_locations(leak_slice([
                    vk::SubpassSampleLocationsEXT::default().subpass_index(subpass),
                ]));
            chain(&mut opening.p_next, locations);
            gpu.primary().open(opening);
        });
    }
}
