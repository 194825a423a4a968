use super::*;

#[test]
fn the_framebuffer_is_picked_by_the_number_of_the_frame() {
    Case::one("PASSLINT-image-not-acquired").run(|gpu| {
        let swapchain = gpu.swapchain(COLOR);
        let index = swapchain.acquire(vk::Fence::null()) as usize;
        let image = swapchain.images[gpu.pick(index + 1, index) % 3];
        pass_over(gpu.primary(), image, [Layout::UNDEFINED, Layout::PRESENT_SRC_KHR]).submit();
    });
}

#[test]
fn all_images_of_a_swapchain_are_moved_at_the_start() {
    Case::one("PASSLINT-image-not-acquired").says("layout only after vkAcquire").run(|gpu| {
        let swapchain = gpu.swapchain(COLOR);
        let index = if gpu.is_broken { 0 } else { swapchain.acquire(vk::Fence::null()) };
        let image = &swapchain.images[index as usize];
        gpu.primary().transition(to(image, Layout::PRESENT_SRC_KHR)).submit();
    });
}

#[test]
fn a_screenshot_is_taken_after_the_present() {
    Case::one("PASSLINT-image-not-acquired").says("vkCmdCopyImageToBuffer").run(|gpu| {
        let (swapchain, presented) = (gpu.swapchain(COLOR), Layout::PRESENT_SRC_KHR);
        let index = swapchain.acquire(vk::Fence::null());
        let image = &swapchain.images[index as usize];
        gpu.primary().transition(to(image, presented)).submit();
        if gpu.is_broken {
            swapchain.present(gpu, index);
        }
        gpu.primary().download(image, presented, AREA).submit();
    });
}

#[test]
fn an_image_that_was_never_listed_is_in_no_layout() {
    Case::one("VkPresentInfoKHR-pImageIndices-01430").says("has never given its handle").run(
        |gpu| {
            let swapchain =
                if gpu.is_broken { gpu.unlisted_swapchain(COLOR) } else { gpu.swapchain(COLOR) };
            let index = swapchain.acquire(vk::Fence::null());
            if let Some(image) = swapchain.images.get(index as usize) {
                gpu.primary().transition(to(image, Layout::PRESENT_SRC_KHR)).submit();
            }
            swapchain.present(gpu, index);
        },
    );
}

#[test]
fn present() {
    let case = || Case::one("VkPresentInfoKHR-pImageIndices-01430");
    let frame = |gpu: &Gpu, swapchain: &Swapchain, last| {
        let index = swapchain.acquire(vk::Fence::null());
        pass_over(gpu.primary(), swapchain.images[index as usize], [Layout::UNDEFINED, last])
            .submit();
        swapchain.present(gpu, index);
        index
    };
    case().says("give that attachment the finalLayout").run(|gpu| {
        _ = frame(gpu, &gpu.swapchain(COLOR), gpu.pick(TARGET, Layout::PRESENT_SRC_KHR))
    });
    case().says("is not acquired").run(|gpu| {
        let swapchain = gpu.swapchain(COLOR);
        let indices = [(); 3].map(|()| frame(gpu, &swapchain, Layout::PRESENT_SRC_KHR));
        assert_eq!(swapchain.acquire(vk::Fence::null()), indices[0]);
        swapchain.present(gpu, indices[gpu.pick(1, 0)]);
    });
}

#[test]
fn an_image_is_released_without_a_present() {
    let case = Case::one("PASSLINT-image-not-acquired");
    case.extension(Extension::VK_EXT_swapchain_maintenance1).run(|gpu| {
        let swapchain = gpu.swapchain(COLOR);
        let [kept, released] = [(); 2].map(|()| swapchain.acquire(vk::Fence::null()));
        let info = vk::ReleaseSwapchainImagesInfoEXT::default().swapchain(swapchain.handle);
        let release: vk::PFN_vkReleaseSwapchainImagesEXT =
            gpu.function("vkReleaseSwapchainImagesEXT");
        unsafe { release(gpu.device.handle(), &info.image_indices(&[released])) }.result().unwrap();
        let image = &swapchain.images[gpu.pick(released, kept) as usize];
        gpu.primary().transition(to(image, TARGET)).submit();
    });
}

#[test]
fn a_present_that_runs_out_of_memory_leaves_the_image_acquired() {
    Case::one("PASSLINT-image-not-acquired").run(|gpu| {
        let swapchain = gpu.swapchain(COLOR);
        let (handles, indices) = ([swapchain.handle], [swapchain.acquire(vk::Fence::null())]);
        let image = &swapchain.images[indices[0] as usize];
        gpu.primary().transition(to(image, Layout::PRESENT_SRC_KHR)).submit();
        let error =
            gpu.pick(vk::Result::ERROR_OUT_OF_DATE_KHR, vk::Result::ERROR_OUT_OF_HOST_MEMORY);
        gpu.driver.fail_next("vkQueuePresentKHR", error);
        let info = vk::PresentInfoKHR::default().swapchains(&handles).image_indices(&indices);
        assert_eq!(unsafe { swapchain.functions.queue_present(gpu.queue(0), &info) }, Err(error));
        gpu.primary().transition(to(image, TARGET)).submit();
    });
}

#[test]
fn an_alias_may_have_moved_an_image_of_a_swapchain_but_no_other() {
    let create_alias = |gpu: &Gpu, swapchain: &Swapchain| {
        let mut info = Target::new(COLOR).image;
        let link = vk::ImageSwapchainCreateInfoKHR::default().swapchain(swapchain.handle);
        chain(&mut info.p_next, link);
        unsafe { gpu.device.create_image(&info, None) }.unwrap();
    };
    wrong().run(|gpu| {
        let swapchain = gpu.swapchain(COLOR);
        create_alias(gpu, &swapchain);
        let acquired = swapchain.images[swapchain.acquire(vk::Fence::null()) as usize];
        use_in(gpu.primary(), gpu.pick(color_image(gpu), acquired), TARGET).submit();
    });
}
