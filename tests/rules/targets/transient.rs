use super::{create_image, id};
use crate::support::*;

const TRANSIENT: Usage = Usage::TRANSIENT_ATTACHMENT;

#[test]
fn it_is_an_attachment_and_nothing_else() {
    id("usage-00963").says("can't also have VK_IMAGE_USAGE_SAMPLED_BIT").run(|gpu| {
        let other = gpu.pick(Usage::SAMPLED, Usage::INPUT_ATTACHMENT);
        create_image(gpu, COLOR, |it| it.usage = TRANSIENT | Usage::COLOR_ATTACHMENT | other);
    });
    id("usage-00966").run(|gpu| {
        let other = gpu.pick(Usage::empty(), Usage::INPUT_ATTACHMENT);
        create_image(gpu, COLOR, |it| it.usage = TRANSIENT | other);
    });
}

#[test]
fn a_chained_mask_overrides_the_plain_one() {
    id("usage-00963").says("pNext<VkImageUsageFlags2CreateInfoKHR>.usage").run(|gpu| {
        create_image(gpu, COLOR, |it| {
            let fine = TRANSIENT | Usage::COLOR_ATTACHMENT;
            let [chained, plain] = gpu.pick([fine | Usage::SAMPLED, fine], [fine, TRANSIENT]);
            let usage = newer::ImageUsageFlags2KHR::from_raw(chained.as_raw().into());
            chain(
                &mut it.p_next,
                newer::ImageUsageFlags2CreateInfoKHR { usage, ..Default::default() },
            );
            it.usage = plain;
        });
    });
}

#[test]
fn it_is_not_sparse() {
    id("None-01925").run(|gpu| {
        create_image(gpu, COLOR, |it| {
            it.flags = vk::ImageCreateFlags::SPARSE_BINDING;
            it.usage = Usage::COLOR_ATTACHMENT | gpu.pick(TRANSIENT, Usage::empty());
        });
    });
    for flag in [vk::ImageCreateFlags::SPARSE_RESIDENCY, vk::ImageCreateFlags::SPARSE_ALIASED] {
        id("None-01925").run(|gpu| {
            create_image(gpu, COLOR, |it| {
                it.flags = gpu.pick(flag, Default::default());
                it.usage = Usage::COLOR_ATTACHMENT | TRANSIENT;
            });
        });
    }
}
