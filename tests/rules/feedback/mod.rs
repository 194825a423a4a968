use Command::vkCmdSetAttachmentFeedbackLoopEnableEXT as SetLoop;

use crate::support::*;

#[test]
fn a_loop_lacks_a_usage_or_its_feature() {
    let begin = |gpu: &Gpu, usage| {
        let mut rendering = gpu.rendering_of(|it| it.with_usage(usage));
        chain(
            &mut rendering.colors[1].p_next,
            newer::AttachmentFeedbackLoopInfoEXT {
                feedback_loop_enable: vk::TRUE,
                ..Default::default()
            },
        );
        gpu.begin_rendering(&rendering);
    };
    let usage = Usage::ATTACHMENT_FEEDBACK_LOOP_EXT;
    Case::dynamic("VkRenderingAttachmentInfo-imageView-10780")
        .enable(Feature::unifiedImageLayouts)
        .enable(Feature::attachmentFeedbackLoopLayout)
        .run(|gpu| begin(gpu, gpu.pick(Usage::STORAGE, usage)));
    Case::dynamic("VkAttachmentFeedbackLoopInfoEXT-unifiedImageLayouts-10782")
        .enable_for_twin(Feature::unifiedImageLayouts)
        .enable(Feature::attachmentFeedbackLoopLayout)
        .run(|gpu| begin(gpu, usage));
}

#[test]
fn input_feedback() {
    let announced = newer::RENDERING_LOCAL_READ_CONCURRENT_ACCESS_CONTROL_BIT_KHR;
    let begin = |gpu: &Gpu, flags, lacking| {
        let mut rendering = gpu.rendering_of(|it| it.without_usage(lacking)).with_flags(flags);
        let flags = newer::RENDERING_ATTACHMENT_INPUT_ATTACHMENT_FEEDBACK_BIT_KHR;
        chain(
            &mut rendering.colors[1].p_next,
            newer::RenderingAttachmentFlagsInfoKHR { flags, ..Default::default() },
        );
        gpu.begin_rendering(&rendering);
    };
    let case = |id| {
        Case::dynamic(id).enable(Feature::maintenance10).enable(Feature::dynamicRenderingLocalRead)
    };
    case("VkRenderingAttachmentFlagsInfoKHR-flags-11755")
        .enable_for_twin(Feature::dynamicRenderingLocalRead)
        .run(|gpu| begin(gpu, announced, Usage::SAMPLED));
    case("vkCmdBeginRendering-pRenderingInfo-11750")
        .enable_for_twin(Feature::maintenance10)
        .run(|gpu| begin(gpu, announced, Usage::SAMPLED));
    case("vkCmdBeginRendering-pRenderingInfo-11751")
        .run(|gpu| begin(gpu, gpu.pick(Default::default(), announced), Usage::SAMPLED));
    case("VkRenderingAttachmentInfo-pNext-11754")
        .run(|gpu| begin(gpu, announced, gpu.pick(Usage::INPUT_ATTACHMENT, Usage::SAMPLED)));
}

#[test]
fn input_feedback_asks_for_the_usage_of_the_image_and_not_of_its_view() {
    let case = Case::dynamic("VkRenderingAttachmentInfo-pNext-11754");
    case.enable(Feature::maintenance10).enable(Feature::dynamicRenderingLocalRead).run(|gpu| {
        let mut target =
            Target::new(COLOR).without_usage(gpu.pick(Usage::INPUT_ATTACHMENT, Usage::SAMPLED));
        let narrow = vk::ImageViewUsageCreateInfo::default().usage(Usage::COLOR_ATTACHMENT);
        chain(&mut target.view.p_next, narrow);
        let mut color = gpu.attachment(target);
        let flags = newer::RENDERING_ATTACHMENT_INPUT_ATTACHMENT_FEEDBACK_BIT_KHR;
        chain(
            &mut color.p_next,
            newer::RenderingAttachmentFlagsInfoKHR { flags, ..Default::default() },
        );
        let rendering = Rendering { colors: vec![color], ..Rendering::default() };
        let announced = newer::RENDERING_LOCAL_READ_CONCURRENT_ACCESS_CONTROL_BIT_KHR;
        gpu.begin_rendering(&rendering.with_flags(announced));
    });
}

#[test]
fn dynamic_state() {
    let case = |ending| {
        Case::each([SetLoop], ending)
            .enable(Feature::attachmentFeedbackLoopDynamicState)
            .enable(Feature::attachmentFeedbackLoopLayout)
    };
    let set = |broken: Aspect| {
        move |gpu: &Gpu| {
            _ = gpu
                .primary()
                .give_with(SetLoop, &[gpu.pick(broken, Aspect::DEPTH).as_raw() as usize])
        }
    };
    case("attachmentFeedbackLoopDynamicState-08862")
        .enable_for_twin(Feature::attachmentFeedbackLoopDynamicState)
        .run(set(Aspect::DEPTH));
    case("attachmentFeedbackLoopLayout-08864")
        .enable_for_twin(Feature::attachmentFeedbackLoopLayout)
        .run(set(Aspect::DEPTH));
    case("aspectMask-08863").run(set(Aspect::METADATA));
    case("aspectMask-parameter").run(set(Aspect::from_raw(1 << 30)));
}
