//! Feedback loops: a shader reaches an attachment of its own subpass through a descriptor.

use vk::{ImageAspectFlags as Aspect, PipelineCreateFlags2KHR as Flags};

use super::attached::{AttachedView, Meeting, lies_within};
use super::descriptors::DEPTH_STENCIL;
use super::input_views::Views;
use crate::model::sync::ShaderVariable;
use crate::rules::draws::{Draw, each};
use crate::rules::prelude::*;
use crate::state::descriptors::{BindPoint, Program};
use crate::state::touches::{Slots, Touch, Touches, Way};

/// The aspects for which the draw may have a feedback loop on.
#[inline]
fn looped_aspects(draw: &Draw, device: &DeviceState) -> Aspect {
    let mut aspects = match draw.switches.feedback_loops {
        None if device.has(Feature::attachmentFeedbackLoopDynamicState) => {
            Aspect::COLOR | DEPTH_STENCIL
        }
        set => set.unwrap_or_default(),
    };
    let flags = draw.pipeline.map(|it| it.flags).unwrap_or_default();
    if flags.contains(Flags::COLOR_ATTACHMENT_FEEDBACK_LOOP_EXT) {
        aspects |= Aspect::COLOR;
    }
    if flags.contains(Flags::DEPTH_STENCIL_ATTACHMENT_FEEDBACK_LOOP_EXT) {
        aspects |= DEPTH_STENCIL;
    }
    aspects
}

/// `None` for the read of what is also written: that is one mistake at most.
#[inline]
fn way_of(it: &ShaderAccess) -> Option<Way> {
    use vk::DescriptorType as Type;
    Some(match (it.kind, it.descriptor_type) {
        (ShaderAccessKind::InputAttachment, _) => Way::Input(it.variable.input_index(it.element)),
        (ShaderAccessKind::StorageWrite, _) => Way::Write,
        (ShaderAccessKind::StorageRead, _) if it.variable.is_written() => return None,
        (_, Type::SAMPLE_WEIGHT_IMAGE_QCOM | Type::BLOCK_MATCH_IMAGE_QCOM) => Way::Process,
        _ => Way::Read,
    })
}

/// `touches` are those of the subpass so far, and gain the draw's.
#[inline]
pub fn drawn(
    draw: &Draw,
    uses: &DrawUses,
    touches: &mut Touches,
    device: &DeviceState,
    findings: &mut Findings,
) {
    // A custom resolve is meant to read the attachments. A pipeline that was made for another pass
    // would fail here in many ways.
    if draw.recording.pass.is_custom_resolve || findings.has_errors() {
        return;
    }
    let (pass, mapping, command) = (draw.pass, &draw.recording.pass.mapping, findings.command);
    let (writes, looped) = (Slots::written_by(uses), looped_aspects(draw, device));
    let bare = writes.without(Slots::with_aspects(looped, u32::MAX));
    let first_writes = bare.without(touches.written);
    for (view, read) in touches.views.iter().filter(|_| !first_writes.is_empty()) {
        if let Some(attached) = read_bare(pass, view, read).filter(|it| first_writes.has(it.slot)) {
            let touch = &Touch { command, ..*read };
            let meeting = Meeting { pass, mapping, view, touch, execution: None };
            Loops::check((meeting, Fault::WritesAfterRead(attached)), device, findings);
        }
    }
    let bindings = draw.recording.draw.bindings.as_deref();
    if let Some(bindings) = bindings.filter(|it| it.sets[BindPoint::Graphics as usize].held() != 0)
    {
        let program =
            (BindPoint::Graphics, draw.pipeline.map_or(Program::Objects, Program::Pipeline));
        bindings.shader_accesses(&device.descriptors, program, draw.switches.discards, |it| {
            let Some(way) = way_of(it).filter(|_| it.is_certain) else { return };
            let (view, variable, follows) = (it.view, ShaderVariable::of(it), touches.written);
            let has_loop = looped.intersects(view.aspects);
            let touch = &Touch { command, variable, way, has_loop, writes, follows };
            let is_attached =
                check(Meeting { pass, mapping, view, touch, execution: None }, device, findings);
            if is_attached && touch.is_bare_read() || matches!(pass, CurrentPass::Inherited(_)) {
                touches.add(view, *touch);
            }
        });
    }
    touches.written |= writes;
    touches.written_bare |= bare;
}

/// The attachment that `touch` reads while no feedback loop is on for it.
#[inline]
pub fn read_bare<'a>(
    pass: CurrentPass<'a>,
    view: &ImageView,
    touch: &Touch,
) -> Option<AttachedView<'a>> {
    touch.is_bare_read().then(|| AttachedView::seen_through(pass, view))?.filter(|it| !it.has_loop)
}

/// Gives whether it is a read of an attachment, and not as an input.
#[inline]
pub fn check(it: Meeting, device: &DeviceState, findings: &mut Findings) -> bool {
    let touch = it.touch;
    let attached = match touch.way {
        Way::Input(index) => {
            Views::check((it, index), device, findings);
            return false;
        }
        Way::Write => {
            if let Some(place) = place_in_pass(it.pass, it.view) {
                Loops::check((it, Fault::Stores(&place)), device, findings);
            }
            return false;
        }
        Way::Read | Way::Process => AttachedView::seen_through(it.pass, it.view),
    };
    let Some(attached) = attached else { return false };
    let was_written = touch.follows.has(attached.slot) || attached.overwritten_by.is_some();
    let fault = match () {
        () if was_written && touch.way == Way::Process => Fault::Processes(attached),
        () if touch.has_loop || attached.has_loop => return true,
        () if touch.writes.has(attached.slot) => Fault::ReadsAndWrites(attached),
        () if was_written => Fault::ReadsAfterWrite(attached),
        () => return true,
    };
    Loops::check((it, fault), device, findings);
    true
}

/// Where the pass has `seen`, in any subpass and any role.
#[inline(never)]
fn place_in_pass(pass: CurrentPass, seen: &ImageView) -> Option<String> {
    if let CurrentPass::Dynamic(rendering) = pass {
        let mut found = None;
        rendering.for_each_view(|place, view| {
            if lies_within(seen, view) && seen.aspects.intersects(view.aspects) {
                found = Some(format!("{place}, {view}"));
            }
        });
        return found;
    }
    let mut used = pass.subpass()?.0.attachments.iter().zip(pass.views()).enumerate();
    used.find_map(|(index, (attachment, view))| {
        let view =
            view.get().filter(|it| attachment.first_use().is_some() && lies_within(seen, it))?;
        Some(format!("attachment {index} of the pass, {view}"))
    })
}

#[derive(Clone, Copy)]
pub enum Fault<'a> {
    ReadsAndWrites(AttachedView<'a>),
    WritesAfterRead(AttachedView<'a>),
    ReadsAfterWrite(AttachedView<'a>),
    Processes(AttachedView<'a>),
    Stores(&'a str),
}

const LOOP_HELP: &str = "sample a copy, read it as an input attachment, or turn a feedback loop on with \
    VK_EXT_attachment_feedback_loop_layout";
const DEPTH_HELP: &str = "turn these writes off for the whole subpass and use a read-only layout, sample a copy, \
    or turn a feedback loop on with VK_EXT_attachment_feedback_loop_layout";

rule_table! { Loops: (Meeting, Fault);
    each("None-12338") => writes_what_is_read(Aspect::COLOR),
        "A draw writes a color attachment that a shader of the same subpass samples", LOOP_HELP;
    each("None-12339") => writes_what_is_read(Aspect::DEPTH),
        "A draw writes depth that a shader of the same subpass samples", DEPTH_HELP;
    each("None-12340") => writes_what_is_read(Aspect::STENCIL),
        "A draw writes stencil that a shader of the same subpass samples", DEPTH_HELP;
    each("None-10795") => reads_what_was_written(Aspect::COLOR),
        "A draw samples a color attachment that its subpass has written", LOOP_HELP;
    each("None-10796") => reads_what_was_written(Aspect::DEPTH),
        "A draw samples depth that its subpass has written", DEPTH_HELP;
    each("None-10797") => reads_what_was_written(Aspect::STENCIL),
        "A draw samples stencil that its subpass has written", DEPTH_HELP;
    each("None-09003") => processes(),
        "A draw takes weights or matches blocks from an attachment that its subpass has written",
        "do that in a later pass; no feedback loop allows it";
    each("None-06537") => stores(),
        "A draw writes an attachment of its pass as a storage image",
        "write it through a fragment output, or outside the pass";
}

#[inline]
fn writes_what_is_read(
    aspect: Aspect,
    (it, fault): (Meeting, Fault),
    device: &DeviceState,
    out: &mut Out,
) {
    let (attached, when) = match fault {
        Fault::ReadsAndWrites(attached) => (attached, "while it is rendered to"),
        Fault::WritesAfterRead(attached) => {
            (attached, "earlier in the subpass, and this draw writes it")
        }
        _ => return,
    };
    if attached.slot.aspect() == aspect {
        attached.explain(it.report(format!("reads {} {when}", attached.slot), device, out));
    }
}

#[inline]
fn reads_what_was_written(
    aspect: Aspect,
    (it, fault): (Meeting, Fault),
    device: &DeviceState,
    out: &mut Out,
) {
    if let Fault::ReadsAfterWrite(attached) = fault
        && attached.slot.aspect() == aspect
    {
        report_after_write(it, attached, device, out);
    }
}

#[inline]
fn processes((it, fault): (Meeting, Fault), device: &DeviceState, out: &mut Out) {
    if let Fault::Processes(attached) = fault {
        report_after_write(it, attached, device, out);
    }
}

#[cold]
#[inline(never)]
fn report_after_write(it: Meeting, attached: AttachedView, device: &DeviceState, out: &mut Out) {
    let load = attached.overwritten_by.filter(|_| !it.touch.follows.has(attached.slot));
    let writer = load.map_or("an earlier command of the subpass".to_owned(), |it| it.show());
    let what = format!("reads {}, which {writer} has written", attached.slot);
    attached.explain(it.report(what, device, out));
}

#[inline]
fn stores((it, fault): (Meeting, Fault), device: &DeviceState, out: &mut Out) {
    if let Fault::Stores(place) = fault {
        it.report("writes to an attachment as a storage image".to_owned(), device, out)
            .note(format!("that is {place}"));
    }
}
