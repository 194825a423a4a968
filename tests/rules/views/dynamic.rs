use crate::support::*;

type Change = fn(Target) -> Target;

const ASPECTS: [Aspect; 3] = [Aspect::COLOR, Aspect::DEPTH, Aspect::STENCIL];

fn info(ending: &str) -> Case {
    Case::dynamic(&format!("VkRenderingInfo-{ending}"))
}

fn of_attachment(ending: &str) -> Case {
    Case::dynamic(&format!("VkRenderingAttachmentInfo-{ending}"))
}

/// One attachment, whose view or resolve view `mistake` changes. Both have three layers otherwise.
fn begin(gpu: &Gpu, aspect: Aspect, is_resolve: bool, mistake: Change, (layers, mask): (u32, u32)) {
    let adjust = |it: Target| gpu.spoil(it.layers(3), |it| *it = mistake(*it));
    let mut rendering = if is_resolve { gpu.resolving(adjust) } else { gpu.rendering_of(adjust) };
    let mut sources = gpu.rendering_of(|it| it.layers(3).samples(Samples::TYPE_4));
    let only = rendering.only(aspect);
    if is_resolve {
        only.image_view = sources.only(aspect).image_view;
    }
    rendering.info = rendering.info.layer_count(layers).view_mask(mask);
    gpu.begin_rendering(&rendering);
}

#[test]
fn a_view_or_its_resolve_does_not_suit_its_slot() {
    let by_slot = |numbers: [&str; 3]| {
        let slots = ["colorAttachmentCount", "pDepthAttachment", "pStencilAttachment"];
        std::array::from_fn(|at| format!("VkRenderingInfo-{}-{}", slots[at], numbers[at]))
    };
    let by_mask = |numbers: [&str; 3]| numbers.map(|it| format!("VkRenderingInfo-viewMask-{it}"));
    let alike = |id: &str| [(); 3].map(|()| format!("VkRenderingAttachmentInfo-{id}"));
    let (layers, views) =
        (by_mask(["10859", "10860", "10861"]), by_mask(["12403", "12404", "12405"]));
    let rows: [([[String; 3]; 2], Change, _); 6] = [
        (
            [by_slot(["06087", "06088", "06089"]), by_slot(["09476", "09477", "09478"])],
            |it| Target { image: it.image.usage(Usage::SAMPLED), ..it },
            (1, 0),
        ),
        (
            [by_slot(["09479", "09481", "09483"]), by_slot(["09480", "09482", "09484"])],
            |it| it.swizzled(),
            (1, 0),
        ),
        ([layers.clone(), layers], |it| it.layers(2), (3, 0)),
        ([views.clone(), views], |it| it.layers(2), (9, 0b100)),
        ([alike("imageView-12486"), alike("resolveImageView-12487")], |it| it.mips(2), (1, 0)),
        (
            [alike("imageView-12470"), alike("resolveImageView-12471")],
            |it| it.layers(1).volume(3, vk::ImageViewType::TYPE_3D),
            (3, 0),
        ),
    ];
    for (ids, mistake, shape) in rows {
        for (ids, is_resolve) in ids.iter().zip([false, true]) {
            for (id, aspect) in ids.iter().zip(ASPECTS) {
                Case::dynamic(id).run(|gpu| begin(gpu, aspect, is_resolve, mistake, shape));
            }
        }
    }
}

#[test]
fn a_volume_view_under_a_view_mask_is_one_finding() {
    let volume: Change = |it| it.layers(1).volume(3, vk::ImageViewType::TYPE_3D);
    of_attachment("imageView-12470")
        .run(|gpu| begin(gpu, Aspect::COLOR, false, volume, (1, 0b100)));
}

#[test]
fn depth_and_stencil_views() {
    let with = |depth: Option<Format>, stencil: Option<Format>, gpu: &Gpu| {
        let [depth, stencil] =
            [depth, stencil].map(|it| it.map(|format| gpu.attachment(Target::new(format))));
        gpu.begin_rendering(&Rendering { depth, stencil, ..Rendering::default() });
    };
    info("pDepthAttachment-06547").run(|gpu| with(Some(gpu.pick(STENCIL, DEPTH)), None, gpu));
    info("pStencilAttachment-06548").run(|gpu| with(None, Some(gpu.pick(DEPTH, STENCIL)), gpu));
    info("pDepthAttachment-06085")
        .run(|gpu| with(Some(DEPTH_STENCIL), gpu.pick(Some(DEPTH_STENCIL), None), gpu));
}

#[test]
fn a_layout_does_not_suit_its_slot() {
    let [color, depth, stencil] = ASPECTS;
    let slot = |name: &str, numbers: [&str; 2]| {
        numbers.map(|it| (!it.is_empty()).then(|| info(&format!("{name}-{it}"))))
    };
    let any = |numbers: [&str; 2], extension| {
        numbers.map(|it| {
            (!it.is_empty()).then(|| of_attachment(&format!("imageView-{it}")).extension(extension))
        })
    };
    let (none, rate) =
        (Extension::VK_KHR_swapchain, Layout::FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR);
    for ([of_view, of_resolve], aspect, layout) in [
        (
            slot("colorAttachmentCount", ["06090", "06091"]),
            color,
            Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
        ),
        (
            slot("colorAttachmentCount", ["06096", "06097"]),
            color,
            Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
        ),
        (
            slot("colorAttachmentCount", ["06100", "06101"]),
            color,
            Layout::STENCIL_ATTACHMENT_OPTIMAL,
        ),
        (slot("pDepthAttachment", ["06092", "06093"]), depth, Layout::COLOR_ATTACHMENT_OPTIMAL),
        (slot("pDepthAttachment", ["07732", "07733"]), depth, Layout::STENCIL_ATTACHMENT_OPTIMAL),
        (
            slot("pDepthAttachment", ["", "06098"]),
            depth,
            Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
        ),
        (slot("pStencilAttachment", ["06094", "06095"]), stencil, Layout::COLOR_ATTACHMENT_OPTIMAL),
        (slot("pStencilAttachment", ["07734", "07735"]), stencil, Layout::DEPTH_ATTACHMENT_OPTIMAL),
        (
            slot("pStencilAttachment", ["", "06099"]),
            stencil,
            Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
        ),
        (any(["06135", "06136"], none), color, Layout::UNDEFINED),
        (any(["06135", "06136"], none), depth, Layout::TRANSFER_DST_OPTIMAL),
        (any(["", "06137"], none), depth, Layout::DEPTH_READ_ONLY_OPTIMAL),
        (any(["", "06142"], none), color, Layout::READ_ONLY_OPTIMAL),
        (any(["06145", "06146"], none), color, Layout::PRESENT_SRC_KHR),
        (any(["06138", "06139"], Extension::VK_NV_shading_rate_image), color, rate),
        (any(["06143", "06144"], Extension::VK_KHR_fragment_shading_rate), color, rate),
        (
            any(["06140", "06141"], Extension::VK_EXT_fragment_density_map),
            color,
            Layout::FRAGMENT_DENSITY_MAP_OPTIMAL_EXT,
        ),
    ] {
        for (case, is_resolve) in [(of_view, false), (of_resolve, true)] {
            let Some(case) = case else { continue };
            case.run(|gpu| {
                let mut rendering = gpu.resolving(|it| it);
                let only = rendering.only(aspect);
                *if is_resolve { &mut only.resolve_image_layout } else { &mut only.image_layout } =
                    gpu.pick(layout, Layout::ATTACHMENT_OPTIMAL);
                gpu.begin_rendering(&rendering);
            });
        }
    }
}

#[test]
fn what_stands_beside_a_null_view_is_ignored() {
    Case::valid(&[Api::Dynamic]).run(|gpu| {
        let junk = RenderingAttachment { p_next: wild(), ..Default::default() }
            .image_layout(Layout::from_raw(-7))
            .load_op(LoadOp::from_raw(99))
            .resolve_mode(vk::ResolveModeFlags::MAX)
            .resolve_image_view(vk::ImageView::from_raw(0xbad));
        gpu.begin_rendering(&Rendering {
            colors: vec![junk],
            depth: Some(junk),
            ..gpu.rendering()
        });
    });
}
