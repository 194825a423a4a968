//! Nothing is written to depth or stencil in a read-only layout.

use super::each;
use crate::model::pipeline::Pipeline;
use crate::rules::prelude::*;

#[derive(Clone, Copy)]
pub enum Source<'a> {
    Draw(Option<&'a Shared<Pipeline>>),
    Secondary(Execution<'a>),
}

#[derive(Clone, Copy)]
pub struct Writer<'a> {
    pub pass: CurrentPass<'a>,
    /// For depth and for stencil, a draw that writes it.
    pub draws: [Option<Command>; 2],
    pub source: Source<'a>,
}

rule_table! { #[inline] Writes: Writer;
    each("None-06886") => is_writable(Slot::Depth),
        "A draw writes depth while that is in a read-only layout",
        "turn depth writes off, or give the pass a layout in which depth can be written";
    each("None-06887") => is_writable(Slot::Stencil),
        "A draw writes stencil while that is in a read-only layout",
        "make every stencil operation VK_STENCIL_OP_KEEP, or give the pass a layout in which stencil can be written";
}

/// An inherited pass has none: the one that a secondary runs in may have other layouts.
#[inline]
fn layout_of(slot: Slot, pass: CurrentPass) -> Option<vk::ImageLayout> {
    match pass {
        CurrentPass::Dynamic(rendering) => Some(rendering.used(slot)?.layout),
        CurrentPass::Object { .. } => {
            let (pass, subpass) = pass.subpass()?;
            let reference = subpass.used(Role::DepthStencil)?;
            let facts = pass.attachment(reference.attachment)?.format_facts();
            match slot {
                Slot::Depth => facts.has_depth().then_some(reference.layout),
                _ => facts.has_stencil().then_some(reference.layout_of_stencil()),
            }
        }
        CurrentPass::Inherited(_) => None,
    }
}

#[inline(always)]
fn is_writable(slot: Slot, it: Writer, _: &DeviceState, out: &mut Out) {
    if let Some(draw) = it.draws[usize::from(slot == Slot::Stencil)]
        && let Some(layout) =
            layout_of(slot, it.pass).filter(|it| layout::is_read_only(*it, slot.aspect()))
    {
        report(slot, draw, layout, it, out);
    }
}

#[cold]
#[inline(never)]
fn report(slot: Slot, draw: Command, layout: vk::ImageLayout, it: Writer, out: &mut Out) {
    let aspect = if slot == Slot::Depth { "depth" } else { "stencil" };
    let finding =
        out.report_for(draw, format!("the draw writes {aspect}, which is in {}", layout.show()));
    match it.source {
        Source::Draw(None) => finding.note("dynamic state turns the writes on"),
        Source::Draw(Some(pipeline)) => {
            let is_own = if slot == Slot::Depth {
                pipeline.switches.changes_depth()
            } else {
                pipeline.switches.changes_stencil()
            };
            let with = if is_own { "" } else { ", with dynamic state," };
            finding.note(format!("{pipeline}{with} turns the writes on")).object(pipeline)
        }
        Source::Secondary(Execution { index, secondary, .. }) => finding
            .field(path!(pCommandBuffers[index]), &secondary.buffer)
            .note(format!("the {draw} was recorded in that secondary")),
    };
    if let Some((pass, subpass)) = it.pass.subpass() {
        finding
            .note(format!("the layout is that of subpass {} of {pass}", subpass.index))
            .object(pass);
    }
}
