//! The fragment output interface of a create info.

use ash::vk::{self, DynamicState as Dynamic};

use super::given::{Given, subpass_uses};
use crate::decode::command_buffer::resolve_formats;
use crate::decode::{self, Chain, Decoder, Place, is_plausible, quiet, quiet_array};
use crate::model::dynamic_state::States;
use crate::model::pipeline::{Output, Pipeline, Pointer};
use crate::model::switches::{ColorSwitches, PerColor};
use crate::model::{RenderingFormats, Role, path};
use crate::registry::Field as F;

/// # Safety
/// The module's contract.
pub unsafe fn output(
    d: &mut Decoder,
    given: &Given,
    own: &mut Pipeline,
    rendering: Option<&vk::PipelineRenderingCreateInfo>,
) -> Output {
    const PER_ATTACHMENT: &[Dynamic] = &[
        Dynamic::COLOR_BLEND_ENABLE_EXT,
        Dynamic::COLOR_BLEND_EQUATION_EXT,
        Dynamic::COLOR_WRITE_MASK_EXT,
    ];
    const OTHERS: &[Dynamic] =
        &[Dynamic::LOGIC_OP_ENABLE_EXT, Dynamic::LOGIC_OP_EXT, Dynamic::BLEND_CONSTANTS];
    let has_mixed_samples = given.chain.has(vk::StructureType::ATTACHMENT_SAMPLE_COUNT_INFO_AMD);
    let mut output = Output { has_mixed_samples, ..Output::default() };
    if own.pass.is_null() {
        let external = given.chain.get::<vk::ExternalFormatANDROID>();
        output.has_external_format = external.is_some_and(|it| it.external_format != 0);
        // SAFETY: the module's contract.
        output.resolve_formats = unsafe { resolve_formats(d, given.at, &given.chain) };
    }
    if let Some(it) = rendering {
        let (count, pointer) = (it.color_attachment_count, it.p_color_attachment_formats);
        output.lacks_formats = count != 0 && !is_plausible(pointer);
        let at = Place::unchecked(path!(given.at.path, pNext(vk::PipelineRenderingCreateInfo)));
        let count_field = (F::colorAttachmentCount, if output.lacks_formats { 0 } else { count });
        output.formats = RenderingFormats {
            view_mask: it.view_mask,
            color_count: count,
            // SAFETY: the module's contract.
            colors: unsafe { d.array(at, count_field, (F::pColorAttachmentFormats, pointer)) }
                .into(),
            depth: it.depth_attachment_format,
            stencil: it.stencil_attachment_format,
        };
    }
    let defined =
        (0..u32::BITS).zip(&output.formats.colors).filter(|it| *it.1 != vk::Format::UNDEFINED);
    output.with_format = defined.fold(0, |all, (index, _)| all | 1 << index);
    // Where there is no color at all, the pointer may be wild.
    if !subpass_uses(own, Role::Color) && output.formats.colors.is_empty() {
        return output;
    }
    let pointer = given.info.p_color_blend_state;
    output.blend_state = given.pointer(pointer, &[PER_ATTACHMENT, OTHERS].concat());
    let has_no_format = output.formats.colors.iter().all(|it| *it == vk::Format::UNDEFINED);
    if output.blend_state == Pointer::Missing && own.pass.is_null() && has_no_format {
        output.blend_state = Pointer::NotNeeded;
    }
    if output.blend_state != Pointer::Given {
        return output;
    }
    // SAFETY: the module's contract.
    let state = &unsafe { quiet(pointer) }.copied().unwrap_or_default();
    let mut attachments = &[][..];
    if !given.all_dynamic(PER_ATTACHMENT) {
        output.blend_count = Some(state.attachment_count);
        // SAFETY: the module's contract.
        attachments = unsafe { quiet_array(state.attachment_count, state.p_attachments) };
    }
    if given.is_static(Dynamic::COLOR_BLEND_ENABLE_EXT) {
        let blended = (0..).zip(attachments).filter(|(_, it)| it.blend_enable != vk::FALSE);
        output.blended = blended.map(|(index, _)| index).collect();
    }
    output.blend_flags = state.flags;
    own.overwrites |= States::OF_COLORS - own.dynamic;
    // The two kinds of equation are one piece of state.
    if own.dynamic.intersects(States::EQUATIONS) {
        own.overwrites -= States::EQUATIONS;
    } else {
        let is_advanced = |it: &vk::PipelineColorBlendAttachmentState| {
            let advanced = vk::BlendOp::ZERO_EXT..=vk::BlendOp::BLUE_EXT;
            advanced.contains(&it.color_blend_op) || advanced.contains(&it.alpha_blend_op)
        };
        output.first_advanced =
            output.blended.iter().copied().find(|index| is_advanced(&attachments[*index as usize]));
    }
    // SAFETY: the module's contract.
    let enables = unsafe { Chain::unchecked(state.p_next) }
        .get::<vk::PipelineColorWriteCreateInfoEXT>()
        .filter(|_| given.is_static(Dynamic::COLOR_WRITE_ENABLE_EXT));
    output.write_enable_count = enables.map(|it| it.attachment_count);
    // SAFETY: the module's contract.
    own.switches.colors = unsafe { color_switches(given, state, attachments, enables) };
    output
}

unsafe fn color_switches(
    given: &Given,
    state: &vk::PipelineColorBlendStateCreateInfo,
    attachments: &[vk::PipelineColorBlendAttachmentState],
    enables: Option<&vk::PipelineColorWriteCreateInfoEXT>,
) -> ColorSwitches {
    let mut colors = ColorSwitches {
        has_logic_op: given
            .is_static(Dynamic::LOGIC_OP_ENABLE_EXT)
            .then_some(state.logic_op_enable != vk::FALSE),
        logic_op: given.is_static(Dynamic::LOGIC_OP_EXT).then_some(state.logic_op),
        ..ColorSwitches::default()
    };
    if given.is_static(Dynamic::COLOR_WRITE_ENABLE_EXT) {
        colors.enables = PerColor::ON;
        // SAFETY: the module's contract.
        let enables = unsafe {
            enables.map_or(&[][..], |it| quiet_array(it.attachment_count, it.p_color_write_enables))
        };
        (0..).zip(enables).for_each(|(index, it)| colors.enables.set(index, *it != vk::FALSE));
    }
    for (index, it) in (0..u32::BITS).zip(attachments) {
        if given.is_static(Dynamic::COLOR_WRITE_MASK_EXT) {
            colors.set_mask(index, it.color_write_mask);
        }
        if given.is_static(Dynamic::COLOR_BLEND_ENABLE_EXT) {
            colors.blends.set(index, it.blend_enable != vk::FALSE);
        }
        if given.is_static(Dynamic::COLOR_BLEND_EQUATION_EXT)
            && given.is_static(Dynamic::COLOR_BLEND_ADVANCED_EXT)
        {
            let equation = vk::ColorBlendEquationEXT {
                src_color_blend_factor: it.src_color_blend_factor,
                dst_color_blend_factor: it.dst_color_blend_factor,
                color_blend_op: it.color_blend_op,
                src_alpha_blend_factor: it.src_alpha_blend_factor,
                dst_alpha_blend_factor: it.dst_alpha_blend_factor,
                alpha_blend_op: it.alpha_blend_op,
            };
            colors.set_equation(index, &equation);
        }
    }
    colors
}

/// # Safety
/// The module's contract.
pub unsafe fn sample_locations(
    given: &Given,
    state: &vk::PipelineMultisampleStateCreateInfo,
    own: &mut Pipeline,
) {
    let is_static = given.is_static(Dynamic::SAMPLE_LOCATIONS_ENABLE_EXT);
    let Some(output) = own.output.as_mut().filter(|_| is_static) else { return };
    // SAFETY: the module's contract.
    unsafe {
        let chained =
            Chain::unchecked(state.p_next).get::<vk::PipelineSampleLocationsStateCreateInfoEXT>();
        let enabled = chained.filter(|it| it.sample_locations_enable != vk::FALSE);
        own.switches.has_sample_locations = Some(enabled.is_some());
        output.sample_locations = enabled
            .filter(|_| given.is_static(Dynamic::SAMPLE_LOCATIONS_EXT))
            .map(|it| decode::sample_locations(&it.sample_locations_info));
    }
}
