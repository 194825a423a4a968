//! Binding descriptor sets, and pushing descriptors.

use std::ffi::c_void;

use ash::vk::{self, PipelineLayout as Layout};

use crate::decode::descriptors::{Write, whole_array};
use crate::decode::{quiet, quiet_array};
use crate::finding::Findings;
use crate::layer::call::{BufferCall, Down};
use crate::model::{ImageView, Path, Shared, path};
use crate::rules;
use crate::state::descriptors::{BindPoint, set_bits};
use crate::state::draw::Bound;
use crate::state::{Cache, DeviceState, Recording};

type Buffer = vk::CommandBuffer;
type Set = vk::DescriptorSet;
type Template = vk::DescriptorUpdateTemplate;

hooks! {
    vkCmdBindDescriptorSets as vk::PFN_vkCmdBindDescriptorSets:
        fn(buffer: Buffer, point: vk::PipelineBindPoint, layout: Layout, first: u32, count: u32, sets: *const Set, offset_count: u32, offsets: *const u32)
        => bind(BindPoint::of(point).into_iter(), layout, first, quiet_array(count, sets));
    vkCmdBindDescriptorSets2 | vkCmdBindDescriptorSets2KHR as vk::PFN_vkCmdBindDescriptorSets2KHR:
        fn(buffer: Buffer, info: *const vk::BindDescriptorSetsInfoKHR) => bind2(quiet(info).copied().unwrap_or_default());
    vkCmdPushDescriptorSet | vkCmdPushDescriptorSetKHR as vk::PFN_vkCmdPushDescriptorSetKHR:
        fn(buffer: Buffer, point: vk::PipelineBindPoint, layout: Layout, set: u32, count: u32, writes: *const vk::WriteDescriptorSet)
        => push(BindPoint::of(point).into_iter(), layout, set, (Path::CALL, whole_array(count, writes)));
    vkCmdPushDescriptorSet2 | vkCmdPushDescriptorSet2KHR as vk::PFN_vkCmdPushDescriptorSet2KHR:
        fn(buffer: Buffer, info: *const vk::PushDescriptorSetInfoKHR) => push2(quiet(info).copied().unwrap_or_default());
    vkCmdPushDescriptorSetWithTemplate | vkCmdPushDescriptorSetWithTemplateKHR as vk::PFN_vkCmdPushDescriptorSetWithTemplateKHR:
        fn(buffer: Buffer, template: Template, layout: Layout, set: u32, data: *const c_void) => push_with_template(template, layout, set, data);
    vkCmdPushDescriptorSetWithTemplate2 | vkCmdPushDescriptorSetWithTemplate2KHR as vk::PFN_vkCmdPushDescriptorSetWithTemplate2KHR:
        fn(buffer: Buffer, info: *const vk::PushDescriptorSetWithTemplateInfoKHR) => push_with_template2(quiet(info).copied().unwrap_or_default());
}

trait Points: Iterator<Item = BindPoint> + Clone {}
impl<T: Iterator<Item = BindPoint> + Clone> Points for T {}

fn points_of(stages: vk::ShaderStageFlags) -> impl Points {
    BindPoint::ALL.into_iter().filter(move |it| it.stages().intersects(stages))
}

/// Draws are checked again only if `change` says so.
#[inline]
fn record(
    call: BufferCall<impl Down<()>>,
    check: impl FnOnce(&DeviceState, &mut Recording, &mut Findings),
    change: impl FnOnce(&DeviceState, &mut Recording, &Bound),
) {
    let buffer = call.command_buffer();
    call.record_quietly(
        |device, recording, findings| check(device, recording, findings),
        |device, recording, ()| {
            if let Some(buffer) = buffer {
                change(device, recording, &buffer.bound);
            }
        },
    );
}

#[inline(always)]
fn bind(
    call: BufferCall<impl Down<()>>,
    points: impl Points,
    layout: Layout,
    first: u32,
    sets: &[Set],
) {
    let bits = set_bits(first, sets.len());
    match call.recent_command_buffer() {
        Some(buffer)
            if points.clone().all(|point| buffer.bound.keeps_sets(point, layout, bits))
                && !sets.iter().any(|set| buffer.device.descriptors.may_hold_targets(*set)) =>
        {
            call.pass_on(&buffer.device);
        }
        _ => bind_slowly(call, points, layout, first, sets),
    }
}

#[inline(never)]
fn bind_slowly(
    call: BufferCall<impl Down<()>>,
    points: impl Points,
    handle: Layout,
    first: u32,
    sets: &[Set],
) {
    let no_check = |_: &_, _: &mut _, _: &mut _| ();
    record(call, no_check, |device, recording, bound| {
        let bindings = &mut **recording.draw.bindings.get_or_insert_default();
        bindings.met_layouts.meet(&device.descriptors.pipeline_layouts, handle);
        let layout = bindings.met_layouts.peek(handle);
        let Some(last) = (first..u32::MAX).take(sets.len()).next_back() else { return };
        for point in points {
            let (held, mut are_new) = (&mut bindings.sets[point as usize], false);
            held.disturb(layout, last);
            for (number, set) in (first..=last).zip(sets) {
                are_new |= held.bind(
                    number,
                    layout,
                    bindings.met_contents.find(&device.descriptors, *set),
                );
            }
            bound.note_sets(point, handle, held, are_new);
        }
    });
}

#[inline(always)]
unsafe fn bind2(call: BufferCall<impl Down<()>>, info: vk::BindDescriptorSetsInfoKHR) {
    // SAFETY: Vulkan's contract.
    let sets = unsafe { quiet_array(info.descriptor_set_count, info.p_descriptor_sets) };
    bind(call, points_of(info.stage_flags), info.layout, info.first_set, sets);
}

unsafe fn push(
    call: BufferCall<impl Down<()>>,
    points: impl Points,
    layout: Layout,
    set: u32,
    (holder, writes): (Path, Option<&[vk::WriteDescriptorSet]>),
) {
    let check = |device: &_, recording: &mut Recording, findings: &mut _| {
        for (index, it) in writes.into_iter().flatten().enumerate() {
            // SAFETY: Vulkan's contract.
            let (write, path) =
                (unsafe { Write::given(it) }, path!(holder, pDescriptorWrites[index]));
            check_pushed(write, Some(path), &mut recording.caches.views, device, findings);
        }
    };
    record(call, check, |device, recording, bound| {
        for point in points {
            // SAFETY: Vulkan's contract.
            let writes = writes.map(|all| all.iter().map(|it| unsafe { Write::given(it) }));
            Push { point, layout, set }.apply(writes, device, recording, bound);
        }
    });
}

unsafe fn push2(call: BufferCall<impl Down<()>>, info: vk::PushDescriptorSetInfoKHR) {
    // SAFETY: Vulkan's contract.
    unsafe {
        let writes = whole_array(info.descriptor_write_count, info.p_descriptor_writes);
        push(
            call,
            points_of(info.stage_flags),
            info.layout,
            info.set,
            (path!(pPushDescriptorSetInfo), writes),
        );
    }
}

unsafe fn push_with_template(
    call: BufferCall<impl Down<()>>,
    handle: Template,
    layout: Layout,
    set: u32,
    data: *const c_void,
) {
    let check = |device: &DeviceState, recording: &mut Recording, findings: &mut _| {
        let met = &mut recording.draw.bindings.get_or_insert_default().met_templates;
        met.meet(&device.descriptors.templates, handle);
        for entry in met.peek(handle).into_iter().flat_map(|it| &it.entries) {
            // SAFETY: Vulkan's contract.
            let write = unsafe { Write::templated(entry, data) };
            check_pushed(write, None, &mut recording.caches.views, device, findings);
        }
    };
    record(call, check, |device, recording, bound| {
        // It is lent out, which spares a reference count that other threads want.
        let met =
            std::mem::take(&mut recording.draw.bindings.get_or_insert_default().met_templates);
        let template = met.peek(handle);
        let is_meant = |it: &BindPoint| {
            template.is_none_or(|known| BindPoint::of(known.bind_point) == Some(*it))
        };
        for point in BindPoint::ALL.into_iter().filter(is_meant) {
            // SAFETY: Vulkan's contract.
            let writes = template
                .map(|it| it.entries.iter().map(|it| unsafe { Write::templated(it, data) }));
            Push { point, layout, set }.apply(writes, device, recording, bound);
        }
        recording.draw.bindings.get_or_insert_default().met_templates = met;
    });
}

unsafe fn push_with_template2(
    call: BufferCall<impl Down<()>>,
    info: vk::PushDescriptorSetWithTemplateInfoKHR,
) {
    // SAFETY: Vulkan's contract.
    unsafe {
        push_with_template(
            call,
            info.descriptor_update_template,
            info.layout,
            info.set,
            info.p_data,
        )
    }
}

#[inline]
fn check_pushed(
    write: Option<Write>,
    path: Option<Path>,
    views: &mut Cache<ImageView>,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let Some(write) = write else { return };
    for (index, given) in (0..).zip(write.images()) {
        views.meet(&device.views, given.0);
        if let Some(it) = write.image((path, index), given, views.peek(given.0)) {
            rules::shaders::descriptor_written(&it, device, findings);
        }
    }
}

struct Push {
    point: BindPoint,
    layout: Layout,
    set: u32,
}

impl Push {
    /// `None` stands for what could not be read.
    fn apply<'p>(
        self,
        writes: Option<impl Iterator<Item = Option<Write<'p>>>>,
        device: &DeviceState,
        recording: &mut Recording,
        bound: &Bound,
    ) {
        let (bindings, views) =
            (&mut **recording.draw.bindings.get_or_insert_default(), &mut recording.caches.views);
        bindings.met_layouts.meet(&device.descriptors.pipeline_layouts, self.layout);
        let (layout, held) =
            (bindings.met_layouts.peek(self.layout), &mut bindings.sets[self.point as usize]);
        held.disturb(layout, self.set);
        let mut target = |handle| -> Option<Shared<ImageView>> {
            views.meet(&device.views, handle);
            views.peek(handle).filter(|it| it.is_followed).cloned()
        };
        let are_new = layout.zip(writes).and_then(|(layout, mut writes)| {
            writes.try_fold(false, |are_new, write| {
                Some(are_new | held.push(self.set, layout, write?.run, write?.targets(&mut target)))
            })
        });
        if are_new.is_none() {
            held.bind(self.set, None, None);
            device.descriptors.lose_track();
        }
        bound.note_sets(self.point, self.layout, held, are_new.unwrap_or(true));
    }
}
