//! What a draw does to its attachments, by its shader's outputs and its state.

use Command::*;
use vk::{BlendFactor as Factor, DynamicState as Dynamic};

use crate::debug_log::*;
use crate::support::*;

#[track_caller]
fn expect(gpu: &Watched, phrase: &str) {
    let lines = gpu.lines("draw: ");
    assert!(matches!(&lines[..], [line] if line.contains(phrase)), "{lines:?}");
}

/// Written, read and blended.
#[track_caller]
fn expect_colors(gpu: &Watched, [written, read, blended]: [u32; 3]) {
    expect(
        gpu,
        &format!("colors_written: {written}, colors_read: {read}, colors_blended: {blended},"),
    );
}

#[test]
fn static_state_and_outputs() {
    let rows: [(fn(&mut Pipeline), _); 5] = [
        (|_| (), [0b11, 0, 0]),
        (|it| it.fragment.outputs = vec![1], [0b10, 0, 0]),
        (|it| it.blend.color_write_mask = Default::default(), [0; 3]),
        (|it| it.blends = Some(vec![true, false]), [0b11, 0b01, 0]),
        (
            |it| {
                (it.blends, it.blend.dst_color_blend_factor) =
                    (Some(vec![false, true]), Factor::ONE)
            },
            [0b11, 0b10, 0b10],
        ),
    ];
    watch(ALL_APIS, |gpu| {
        for (change, colors) in rows {
            let mut pipeline = gpu.pipeline().writing_colors();
            change(&mut pipeline);
            gpu.primary().open(Opening::default()).bind(&pipeline).draw();
            expect_colors(gpu, colors);
        }
    });
}

#[test]
fn dynamic_color_state() {
    watch(ALL_APIS, |gpu| {
        let dynamic = vec![
            Dynamic::COLOR_WRITE_MASK_EXT,
            Dynamic::COLOR_BLEND_ENABLE_EXT,
            Dynamic::COLOR_BLEND_EQUATION_EXT,
            Dynamic::COLOR_WRITE_ENABLE_EXT,
            Dynamic::LOGIC_OP_ENABLE_EXT,
            Dynamic::LOGIC_OP_EXT,
        ];
        let commands = gpu.primary().open(Opening::default());
        commands.bind(&Pipeline { dynamic, ..gpu.pipeline().writing_colors() });
        let adding = vk::ColorBlendEquationEXT::default().dst_color_blend_factor(Factor::ONE);
        let rows: [(_, &[usize], _); 6] = [
            (vkCmdSetColorWriteMaskEXT, &[0, 2, address([0xf_u32; 2])], [0b11, 0, 0]),
            (vkCmdSetColorBlendEnableEXT, &[1, 1, address(vk::TRUE)], [0b11, 0b10, 0]),
            (vkCmdSetColorBlendEquationEXT, &[1, 1, address(adding)], [0b11, 0b10, 0b10]),
            // The second color is of floats, which no logic operation touches.
            (vkCmdSetLogicOpEnableEXT, &[1], [0b11, 0b01, 0]),
            (vkCmdSetLogicOpEXT, &[vk::LogicOp::XOR.as_raw() as usize], [0b11, 0b01, 0b01]),
            (vkCmdSetColorWriteEnableEXT, &[2, address([vk::FALSE, vk::TRUE])], [0b10, 0, 0]),
        ];
        for (command, arguments, colors) in rows {
            commands.give_with(command, arguments).draw();
            expect_colors(gpu, colors);
        }
    });
}

#[test]
fn a_logic_operation_reads_a_color_in_any_slot() {
    watch(&[Api::Dynamic], |gpu| {
        let (colors, dynamic) = (vec![HDR, COLOR], vec![Dynamic::LOGIC_OP_ENABLE_EXT]);
        let mut rendering = gpu.rendering();
        rendering.colors.reverse();
        let pipeline = Pipeline { colors, dynamic, ..gpu.pipeline() }.writing_colors();
        let commands = gpu.primary().begin_rendering(&rendering).bind(&pipeline);
        commands.give_with(vkCmdSetLogicOpEnableEXT, &[1]).draw();
        expect_colors(gpu, [0b11, 0b10, 0]);
    });
}

#[test]
fn dynamic_depth_state() {
    watch(&[Api::Dynamic], |gpu| {
        let state = vk::PipelineDepthStencilStateCreateInfo::default().depth_test_enable(true);
        let dynamic = vec![Dynamic::DEPTH_COMPARE_OP, Dynamic::DEPTH_BOUNDS_TEST_ENABLE];
        let pipeline = Pipeline { dynamic, depth_stencil: Some(state), ..gpu.pipeline() };
        let commands = gpu.primary().open(Opening::default()).bind(&pipeline);
        let [less, always] =
            [vk::CompareOp::LESS, vk::CompareOp::ALWAYS].map(|it| it.as_raw() as usize);
        for (command, argument, compares) in [
            (vkCmdSetDepthCompareOp, less, true),
            (vkCmdSetDepthCompareOp, always, false),
            (vkCmdSetDepthBoundsTestEnable, 1, true),
        ] {
            commands.give_with(command, &[argument]).draw();
            expect(
                gpu,
                &format!(
                    "tests: [true, false], compares: [{compares}, false], writes: [false, false]"
                ),
            );
        }
    });
}

#[test]
fn locations_lead_outputs_to_other_attachments() {
    watch(&[Api::Dynamic], |gpu| {
        let swapped =
            vk::RenderingAttachmentLocationInfoKHR::default().color_attachment_locations(&[1, 0]);
        let mut pipeline = gpu.pipeline().writing_colors();
        pipeline.fragment.outputs = vec![0];
        chain(&mut pipeline.info.p_next, swapped);
        let commands = gpu.primary().open(Opening::default()).bind(&pipeline);
        commands.give_with(vkCmdSetRenderingAttachmentLocations, &[address(swapped)]).draw();
        expect_colors(gpu, [0b10, 0, 0]);
    });
}
