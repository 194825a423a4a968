use vk::DependencyFlags as Flags;

use crate::support::*;

fn forms(v1: &str, v2: &str) -> Case {
    Case::forms(&format!("VkRenderPassCreateInfo-pNext-{v1}"), v2)
}

fn stereo() -> Pass {
    let mut pass = Pass::deferred().with_view_mask(0b11);
    pass.dependencies.push(dependency(1, 1).dependency_flags(Flags::BY_REGION | Flags::VIEW_LOCAL));
    pass.correlation_masks = vec![0b01, 0b10];
    pass
}

fn without_views(pass: &mut Pass) {
    pass.subpasses.iter_mut().for_each(|it| it.view_mask = 0);
}

#[test]
fn masks_and_dependencies_of_a_pass_object() {
    let rows: [(_, fn(&mut Pass)); 7] = [
        (forms("02513", "VkRenderPassCreateInfo2-viewMask-03058"), |it| {
            it.subpasses[0].view_mask = 0
        }),
        (forms("02515", "VkRenderPassCreateInfo2-viewMask-03057"), |it| {
            (without_views(it), it.dependencies.pop()).0
        }),
        (forms("02514", "VkRenderPassCreateInfo2-viewMask-03059"), |it| {
            without_views(it);
            it.correlation_masks.clear();
            chain(&mut it.p_next, vk::RenderPassMultiviewCreateInfo::default());
        }),
        (forms("01930", "VkSubpassDependency2-viewOffset-02530"), |it| {
            it.dependencies[3].view_offset = 1
        }),
        (forms("02512", "VkSubpassDependency2-dependencyFlags-03092"), |it| {
            it.dependencies[1].view_offset = -1
        }),
        (
            Case::forms(
                "VkSubpassDependency-srcSubpass-00872",
                "VkRenderPassCreateInfo2-pDependencies-03060",
            ),
            |it| it.dependencies[3] = dependency(1, 1),
        ),
        (
            Case::forms(
                "VkRenderPassMultiviewCreateInfo-pCorrelationMasks-00841",
                "VkRenderPassCreateInfo2-pCorrelatedViewMasks-03056",
            ),
            |it| it.correlation_masks.push(0b110),
        ),
    ];
    for (case, mistake) in rows {
        case.run(|gpu| {
            let mut pass = gpu.spoil(stereo(), mistake);
            pass.p_next = if gpu.api == Api::V1 { pass.p_next } else { std::ptr::null() };
            gpu.create_pass(&pass);
        });
    }
}

#[test]
fn the_self_dependency_of_one_view_need_not_be_view_local() {
    Case::forms(
        "VkSubpassDependency-srcSubpass-00872",
        "VkRenderPassCreateInfo2-pDependencies-03060",
    )
    .run(|gpu| {
        let mut pass = Pass::deferred().with_view_mask(gpu.pick(0b11, 0b10));
        pass.dependencies.push(dependency(1, 1));
        gpu.create_pass(&pass);
    });
}

#[test]
fn chained_arrays_have_the_wrong_length() {
    for (number, broken) in [("01928", (1, 3)), ("01929", (2, 2))] {
        Case::v1(&format!("VkRenderPassCreateInfo-pNext-{number}")).run(|gpu| {
            let (mut pass, (masks, offsets)) = (Pass::deferred(), gpu.pick(broken, (2, 3)));
            chain(
                &mut pass.p_next,
                vk::RenderPassMultiviewCreateInfo::default()
                    .view_masks(&[1, 1][..masks])
                    .view_offsets(&[0, 0, 0][..offsets]),
            );
            gpu.create_pass(&pass);
        });
    }
}

#[test]
fn masks_of_the_wrong_length_give_no_further_finding() {
    Case::v1("VkRenderPassCreateInfo-pNext-01928").run(|gpu| {
        let mut pass = Pass::deferred();
        pass.dependencies[1].dependency_flags |= Flags::VIEW_LOCAL;
        chain(
            &mut pass.p_next,
            vk::RenderPassMultiviewCreateInfo::default()
                .view_masks(gpu.pick(&[1][..], &[1, 1]))
                .correlation_masks(&[1]),
        );
        gpu.create_pass(&pass);
    });
}

#[test]
fn the_device_lacks_the_views() {
    let case = |[v1, v2, dynamic]: [&str; 3]| {
        let ids = [
            format!("VkRenderPassMultiviewCreateInfo-{v1}"),
            format!("VkSubpassDescription2-{v2}"),
            format!("VkRenderingInfo-{dynamic}"),
        ];
        Case::by_api(&[(Api::V1, &ids[0]), (Api::V2, &ids[1]), (Api::Dynamic, &ids[2])])
    };
    let open =
        |gpu: &Gpu, view_mask| _ = gpu.primary().open(Opening { view_mask, ..Opening::default() });
    case(["multiview-06555", "multiview-06558", "multiview-06127"])
        .enable_for_twin(Feature::multiview)
        .run(|gpu| open(gpu, 0b10));
    case(["pViewMasks-06697", "viewMask-06706", "viewMask-06128"])
        .run(|gpu| open(gpu, 1 << gpu.pick(8, 7)));
    Case::forms("VkSubpassDescription-flags-00856", "VkSubpassDescription2-flags-03076")
        .extension(Extension::VK_NVX_multiview_per_view_attributes)
        .run(|gpu| {
            let (mut pass, narrow) =
                (stereo(), vk::SubpassDescriptionFlags::PER_VIEW_POSITION_X_ONLY_NVX);
            pass.subpasses[1].flags =
                gpu.pick(narrow, narrow | vk::SubpassDescriptionFlags::PER_VIEW_ATTRIBUTES_NVX);
            gpu.create_pass(&pass);
        });
}

#[test]
fn an_area_for_each_view() {
    const OWNER: &str = "VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM";
    let feature = Feature::multiviewPerViewRenderAreas;
    let own = |number| Case::everywhere(&format!("{OWNER}-offset-{number}")).enable(feature);
    let counted = |object, dynamic| {
        Case::kinds(
            &format!("VkRenderPassBeginInfo-perViewRenderAreaCount-{object}"),
            &format!("VkRenderingInfo-perViewRenderAreaCount-{dynamic}"),
        )
    };
    let good = area(1, 2, 639, 478);
    for (case, broken) in [
        (counted("07859", "07857").enable_for_twin(feature), vec![AREA, good]),
        (counted("07860", "07858").enable(feature), vec![AREA, area(1, 2, 639, 479)]),
        (
            Case::kinds(&format!("{OWNER}-pNext-07865"), &format!("{OWNER}-pNext-07866"))
                .enable(feature),
            vec![AREA],
        ),
        (own("07861"), vec![AREA, area(-1, 0, 9, 9)]),
        (own("07862"), vec![AREA, area(0, -1, 9, 9)]),
        (own("07863"), vec![AREA, area(1, 0, 4096, 9)]),
        (own("07864"), vec![AREA, area(0, 1, 9, 2048)]),
    ] {
        case.run(|gpu| {
            let (mut opening, areas) = (
                Opening { view_mask: 0b10, ..Opening::default() },
                leak_slice(gpu.pick(broken.clone(), vec![AREA, good])),
            );
            chain(
                &mut opening.p_next,
                vk::MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM::default()
                    .per_view_render_areas(areas),
            );
            gpu.primary().open(opening);
        });
    }
}
