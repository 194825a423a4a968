use vk::ColorComponentFlags as Mask;

use super::*;

const ENABLE: Dynamic = Dynamic::COLOR_BLEND_ENABLE_EXT;
const MASK: Dynamic = Dynamic::COLOR_WRITE_MASK_EXT;
const EQUATION: Dynamic = Dynamic::COLOR_BLEND_EQUATION_EXT;
const ADVANCED: Dynamic = Dynamic::COLOR_BLEND_ADVANCED_EXT;

/// Sets something harmless for some colors from the first on.
type Setter = fn(Commands<'_>, u32, usize) -> Commands<'_>;

/// Each with its id for no call, and for a call that leaves an attachment out.
const SETTINGS: [(Dynamic, Setter, &str, &str); 2] = [
    (
        ENABLE,
        |it, first, count| it.set_blends(first, &vec![false; count]),
        "None-07627",
        "firstAttachment-07476",
    ),
    (
        MASK,
        |it, first, count| it.set_masks(first, &vec![Mask::empty(); count]),
        "None-07629",
        "firstAttachment-07478",
    ),
];

fn set_advanced(commands: Commands<'_>, first: u32, count: usize) -> Commands<'_> {
    let equation =
        vk::ColorBlendAdvancedEXT::default().advanced_blend_op(vk::BlendOp::MULTIPLY_EXT);
    commands.set_colors(vkCmdSetColorBlendAdvancedEXT, first, &vec![equation; count])
}

/// `Pass::forward`, with this format for color 1.
fn scene_with(format: Format) -> Scene {
    let mut pass = Pass::forward();
    pass.attachments[1].format = format;
    Scene::of(pass)
}

#[test]
fn dynamic_state_is_set_for_each_color() {
    for (state, set, unset, partial) in SETTINGS {
        each(Api::V2, unset).run(|gpu| {
            let commands = open(gpu).bind(&gpu.pipeline().with_dynamic(&[state]));
            if gpu.is_broken { commands } else { set(commands, 0, 2) }.draw();
        });
        // The calls add up.
        each(Api::Dynamic, partial).says("color attachment 1").run(|gpu| {
            let commands = open(gpu).bind(&gpu.pipeline().with_dynamic(&[state]));
            set(set(commands, gpu.pick(2, 1), 1), 0, 1).draw();
        });
    }
    for (missing, (_, _, unset, _)) in SETTINGS.into_iter().enumerate() {
        with_objects(unset).says("shader objects are bound").run(|gpu| {
            let commands =
                SETTINGS[1 - missing].1(open(gpu).bind_objects(gpu.idle_fragment_shader()), 0, 2);
            if gpu.is_broken { commands } else { SETTINGS[missing].1(commands, 0, 2) }.draw();
        });
    }
    each(Api::V1, "attachmentCount-07750").enable(Feature::colorWriteEnable).run(|gpu| {
        let pipeline = gpu.pipeline().with_dynamic(&[Dynamic::COLOR_WRITE_ENABLE_EXT]);
        open(gpu).bind(&pipeline).set_write_enables(2).set_write_enables(gpu.pick(1, 2)).draw();
    });
}

#[test]
fn write_enables_count_only_where_they_are_dynamic() {
    plain("attachmentCount-07750").enable(Feature::colorWriteEnable).run(|gpu| {
        let states = [ENABLE, Dynamic::COLOR_WRITE_ENABLE_EXT];
        let commands = open(gpu).bind(&gpu.pipeline().with_dynamic(&states[..gpu.pick(2, 1)]));
        commands.set_blends(0, &[false; 2]).set_write_enables(1).draw();
    });
}

#[test]
fn static_state_overwrites_what_was_set() {
    for (state, set, unset, partial) in SETTINGS {
        for draws_between in [false, true] {
            plain(unset).says("a pipeline was bound in which it is static").run(|gpu| {
                let [dynamic, other] = [vec![state], gpu.pick(vec![], vec![state])]
                    .map(|it| gpu.create_pipeline(&gpu.pipeline().with_dynamic(&it)));
                let commands = open(gpu).bind_handle(other).bind_handle(dynamic);
                set(commands, 0, 2).draw().bind_handle(other);
                if draws_between { commands.draw() } else { commands }.bind_handle(dynamic).draw();
            });
        }
        plain(partial).run(|gpu| {
            let commands = set(open(gpu), 0, 2).bind(&gpu.pipeline());
            set(commands.bind(&gpu.pipeline().with_dynamic(&[state])), 0, gpu.pick(1, 2)).draw();
        });
        plain(unset).run(|gpu| {
            let commands = set(gpu.primary(), 0, 2).execute(&[gpu.secondary(None).finish()]);
            if !gpu.is_broken {
                set(commands, 0, 2);
            }
            commands.open(Opening::default()).bind(&gpu.pipeline().with_dynamic(&[state])).draw();
        });
    }
}

#[test]
fn with_multiview_each_subpass_of_a_pass_object_begins_afresh() {
    let pipeline = |gpu: &Gpu, pass: &Pass| gpu.pipeline_for(pass, 1).with_dynamic(&[ENABLE]);
    Case::one("vkCmdDraw-None-07627").says("with multiview").run(|gpu| {
        let pass = Pass::deferred().with_view_mask(gpu.pick(0b11, 0));
        let commands = gpu.begin(&Scene::of(pass.clone())).set_blends(0, &[false]).next_subpass();
        commands.bind(&pipeline(gpu, &pass)).draw();
    });
}

#[test]
fn state_that_is_ignored_need_not_be_set() {
    let all = [ENABLE, MASK, EQUATION, Dynamic::RASTERIZATION_SAMPLES_EXT];
    Case::valid(ALL_APIS).setup(for_dynamic_state).setup(for_libraries).run(|gpu| {
        let dynamic = gpu.pipeline().with_dynamic(&all);
        let discarding = Pipeline { discards: true, ..dynamic.clone() };
        let commands = open(gpu).set_samples(Samples::TYPE_4).bind(&discarding).draw();
        let may_discard = dynamic.clone().with_dynamic(&[Dynamic::RASTERIZER_DISCARD_ENABLE]);
        commands.bind(&may_discard).set_discard(true).draw();

        // Only the part that has a state decides whether it is dynamic.
        let libraries = ALL_PARTS.map(|part| {
            let has_output = part == ALL_PARTS[3];
            let states = if has_output { &all[..0] } else { &all[..3] };
            gpu.create_pipeline(&gpu.pipeline().with_dynamic(states).part(part))
        });
        commands
            .bind_handle(gpu.create_whole_pipeline(linked(&libraries, Default::default())))
            .draw();

        // A pipeline that lacks a state does not overwrite it, and generated commands set none.
        commands.set_samples(Samples::TYPE_1).set_idle_colors();
        commands.bind(&Pipeline { discards: true, ..gpu.pipeline() }).bind(&dynamic).draw();
        commands.give(vkCmdExecuteGeneratedCommandsEXT).bind(&dynamic).draw();

        let mut scene = Scene::of(Pass::forward());
        scene.pass.subpasses[0].colors[0] = color(UNUSED);
        let (commands, pipeline) = begin_scene(gpu, &scene);
        let commands = commands.bind(&pipeline.with_dynamic(&all[..3]));
        commands.set_blends(1, &[false]).set_masks(1, &[Mask::empty()]).draw();
    });
    Case::valid(&[Api::Dynamic]).setup(for_dynamic_state).run(|gpu| {
        open(gpu).bind_objects(vk::ShaderEXT::null()).draw();
        open(gpu).bind_objects(gpu.idle_fragment_shader()).set_discard(true).draw();
        gpu.begin_rendering(&Rendering::default()).bind_objects(gpu.idle_fragment_shader()).draw();
    });
}

#[test]
fn a_color_that_the_pipeline_passes_over_needs_no_state() {
    each(Api::Dynamic, "firstAttachment-07476")
        .enable(Feature::dynamicRenderingUnusedAttachments)
        .run(|gpu| {
            let colors = vec![COLOR, gpu.pick(HDR, Format::UNDEFINED)];
            let pipeline = Pipeline { colors, ..Pipeline::default() }.with_dynamic(&[ENABLE]);
            open(gpu).bind(&pipeline).set_blends(0, &[false]).draw();
        });
}

#[test]
fn what_blends_has_an_equation() {
    let rows: [(_, &[Dynamic], Setter); 4] = [
        ("None-10862", &[EQUATION], |it, first, count| it.set_equations(first, count)),
        ("rasterizerDiscardEnable-10863", &[ADVANCED], set_advanced),
        ("None-10864", &[EQUATION, ADVANCED], |it, first, count| it.set_equations(first, count)),
        ("None-10864", &[EQUATION, ADVANCED], set_advanced),
    ];
    for (ending, states, set) in rows {
        each(Api::Dynamic, ending).says("color attachment 1").run(|gpu| {
            let pipeline = Pipeline { blends: Some(vec![false, true]), ..gpu.pipeline() };
            set(open(gpu).bind(&pipeline.with_dynamic(states)), gpu.pick(0, 1), 1).draw();
        });
    }
    with_objects("None-10864").run(|gpu| {
        let commands = open(gpu).bind_objects(gpu.idle_fragment_shader()).set_idle_colors();
        commands.set_blends(1, &[gpu.is_broken]).draw();
    });
}

#[test]
fn a_format_that_does_not_blend() {
    let draw = |gpu: &Gpu| {
        let (commands, pipeline) = begin_scene(gpu, &scene_with(Format::R32_UINT));
        commands
            .bind(&pipeline.with_dynamic(&[ENABLE]))
            .set_blends(0, &[true, gpu.is_broken])
            .draw();
    };
    each(Api::Dynamic, "blendEnable-04727").says("VK_FORMAT_R32_UINT").run(draw);
    plain("blendEnable-04727").run(draw);
    // The view's own tiling counts.
    plain("blendEnable-04727")
        .setup(|it| {
            let all = it.profile.features_of(HDR).optimal;
            let lacking = all & !vk::FormatFeatureFlags2::COLOR_ATTACHMENT_BLEND;
            let [linear, optimal] = it.pick([all, lacking], [lacking, all]);
            it.profile.set_format_features(HDR, linear, optimal);
        })
        .run(|gpu| {
            _ = open(gpu)
                .bind(&gpu.pipeline().with_dynamic(&[ENABLE]))
                .set_blends(0, &[true; 2])
                .draw()
        });
    // It depends on the device, and a secondary knows the formats too.
    plain("blendEnable-04727")
        .setup(|it| {
            let format = it.pick(HDR, COLOR);
            it.profile
                .remove_format_features(format, vk::FormatFeatureFlags2::COLOR_ATTACHMENT_BLEND);
        })
        .run(|gpu| {
            let commands = continuing(gpu, |_| ()).bind(&gpu.pipeline().with_dynamic(&[ENABLE]));
            commands.set_blends(0, &[false, true]).draw();
        });
}

#[test]
fn advanced_blending_limits_the_colors() {
    let limits = vk::PhysicalDeviceBlendOperationAdvancedPropertiesEXT::default();
    each(Api::Dynamic, "advancedBlendMaxColorAttachments-07480")
        .extension(Extension::VK_EXT_blend_operation_advanced)
        .properties(limits.advanced_blend_max_color_attachments(1))
        .run(|gpu| {
            let pipeline = gpu.pipeline().with_dynamic(&[ENABLE, EQUATION, ADVANCED]);
            let commands =
                set_advanced(open(gpu).bind(&pipeline).set_blends(0, &[false, true]), 0, 2);
            commands.set_equations(gpu.pick(0, 1), 1).draw();
        });
    // The rule is only for a draw whose blend enables are dynamic too.
    plain("advancedBlendMaxColorAttachments-07480")
        .extension(Extension::VK_EXT_blend_operation_advanced)
        .properties(limits.advanced_blend_max_color_attachments(1))
        .run(|gpu| {
            let pipeline = Pipeline { blends: Some(vec![false, true]), ..gpu.pipeline() };
            let commands = set_advanced(open(gpu), 0, 2).set_blends(0, &[false, true]);
            commands.bind(&pipeline.with_dynamic(&[ADVANCED, ENABLE][..gpu.pick(2, 1)])).draw();
        });
}

#[test]
fn a_shared_exponent_is_written_whole() {
    each(Api::V2, "None-09116").says("VK_COLOR_COMPONENT_G_BIT").run(|gpu| {
        let (commands, pipeline) = begin_scene(gpu, &scene_with(Format::E5B9G9R9_UFLOAT_PACK32));
        commands.bind(&pipeline.with_dynamic(&[MASK])).set_masks(0, &[Mask::empty(); 2]).draw();
        commands.set_masks(0, &[Mask::G, gpu.pick(Mask::G, Mask::RGBA)]).draw();
    });
}

#[test]
fn a_static_mask_that_splits_a_shared_exponent_is_not_reported_again_at_the_draw() {
    Case::everywhere("VkGraphicsPipelineCreateInfo-None-09043").setup(for_dynamic_state).run(
        |gpu| {
            let (commands, mut pipeline) =
                begin_scene(gpu, &scene_with(Format::E5B9G9R9_UFLOAT_PACK32));
            pipeline.blend.color_write_mask = gpu.pick(Mask::G, Mask::RGBA);
            commands.bind(&pipeline.with_dynamic(&[ENABLE])).set_blends(0, &[false; 2]).draw();
        },
    );
}

#[test]
fn dynamic_feedback_loops_are_set() {
    let feature = Feature::attachmentFeedbackLoopDynamicState;
    let set = |commands: Commands| {
        if !commands.gpu.is_broken {
            commands.give(vkCmdSetAttachmentFeedbackLoopEnableEXT);
        }
        commands.draw();
    };
    each(Api::V2, "None-08877").enable(feature).run(|gpu| {
        set(open(gpu)
            .bind(&gpu.pipeline().with_dynamic(&[Dynamic::ATTACHMENT_FEEDBACK_LOOP_ENABLE_EXT])))
    });
    with_objects("None-08877")
        .enable(feature)
        .run(|gpu| set(open(gpu).bind_objects(gpu.idle_fragment_shader()).set_idle_colors()));
}
