//! Descriptor sets and their updates, with the layouts and templates that those need.

use std::ffi::c_void;

use ash::vk;

use super::{Callbacks, create_quietly};
use crate::decode::descriptors::{self as decode, Write, whole_array};
use crate::decode::quiet;
use crate::finding::Findings;
use crate::layer::call::{DeviceCall, Down, Outcome};
use crate::model::descriptors::{Run, TemplateEntry};
use crate::model::{Path, path};
use crate::rules;
use crate::state::DeviceState;
use crate::state::descriptors::DescriptorState;

type Set = vk::DescriptorSet;
type Pool = vk::DescriptorPool;
type Template = vk::DescriptorUpdateTemplate;

hooks! {
    vkCreateDescriptorSetLayout as vk::PFN_vkCreateDescriptorSetLayout:
        fn(device: vk::Device, info: *const vk::DescriptorSetLayoutCreateInfo, allocator: Callbacks, created: *mut vk::DescriptorSetLayout)
        -> vk::Result => create_quietly(|it| &it.descriptors.set_layouts, |_| decode::set_layout(quiet(info)?), created);
    vkDestroyDescriptorSetLayout as vk::PFN_vkDestroyDescriptorSetLayout:
        fn(device: vk::Device, layout: vk::DescriptorSetLayout, allocator: Callbacks) => change(|it| drop(it.set_layouts.remove(layout)));
    vkCreatePipelineLayout as vk::PFN_vkCreatePipelineLayout:
        fn(device: vk::Device, info: *const vk::PipelineLayoutCreateInfo, allocator: Callbacks, created: *mut vk::PipelineLayout)
        -> vk::Result => create_quietly(|it| &it.descriptors.pipeline_layouts, |it| Some(decode::pipeline_layout(it, quiet(info)?)), created);
    vkDestroyPipelineLayout as vk::PFN_vkDestroyPipelineLayout:
        fn(device: vk::Device, layout: vk::PipelineLayout, allocator: Callbacks) => change(|it| drop(it.pipeline_layouts.remove(layout)));
    vkCreateDescriptorUpdateTemplate | vkCreateDescriptorUpdateTemplateKHR as vk::PFN_vkCreateDescriptorUpdateTemplate:
        fn(device: vk::Device, info: *const vk::DescriptorUpdateTemplateCreateInfo, allocator: Callbacks, created: *mut Template)
        -> vk::Result => create_quietly(|it| &it.descriptors.templates, |_| decode::template(quiet(info)?), created);
    vkDestroyDescriptorUpdateTemplate | vkDestroyDescriptorUpdateTemplateKHR as vk::PFN_vkDestroyDescriptorUpdateTemplate:
        fn(device: vk::Device, template: Template, allocator: Callbacks) => change(|it| drop(it.templates.remove(template)));

    vkAllocateDescriptorSets as vk::PFN_vkAllocateDescriptorSets:
        fn(device: vk::Device, info: *const vk::DescriptorSetAllocateInfo, sets: *mut Set) -> vk::Result => allocate(info, sets);
    vkFreeDescriptorSets as vk::PFN_vkFreeDescriptorSets:
        fn(device: vk::Device, pool: Pool, count: u32, sets: *const Set)
        -> vk::Result => change(|it| it.free(pool, whole_array(count, sets).unwrap_or_default()));
    vkResetDescriptorPool as vk::PFN_vkResetDescriptorPool:
        fn(device: vk::Device, pool: Pool, flags: vk::DescriptorPoolResetFlags) -> vk::Result => change(|it| it.reset_pool(pool));
    vkDestroyDescriptorPool as vk::PFN_vkDestroyDescriptorPool:
        fn(device: vk::Device, pool: Pool, allocator: Callbacks) => change(|it| it.destroy_pool(pool));

    vkUpdateDescriptorSets as vk::PFN_vkUpdateDescriptorSets:
        fn(device: vk::Device, write_count: u32, writes: *const vk::WriteDescriptorSet, copy_count: u32, copies: *const vk::CopyDescriptorSet)
        => update(whole_array(write_count, writes).zip(whole_array(copy_count, copies)));
    vkUpdateDescriptorSetWithTemplate | vkUpdateDescriptorSetWithTemplateKHR as vk::PFN_vkUpdateDescriptorSetWithTemplate:
        fn(device: vk::Device, set: Set, template: Template, data: *const c_void) => update_with_template(set, template, data);
}

fn change<R: Outcome>(call: DeviceCall<impl Down<R>>, change: impl FnOnce(&DescriptorState)) -> R {
    call.before(|device| change(&device.descriptors))
}

unsafe fn allocate(
    call: DeviceCall<impl Down<vk::Result>>,
    info: *const vk::DescriptorSetAllocateInfo,
    sets: *const Set,
) -> vk::Result {
    // SAFETY: Vulkan's contract; the driver has just written to `sets`.
    call.observed(|device, _| unsafe {
        let Some(info) = quiet(info) else { return };
        let count = info.descriptor_set_count;
        if let Some((sets, layouts)) =
            whole_array(count, sets).zip(whole_array(count, info.p_set_layouts))
        {
            device.descriptors.allocate(info.descriptor_pool, sets, layouts);
        }
    })
}

unsafe fn update(
    call: DeviceCall<impl Down<()>>,
    arrays: Option<(&[vk::WriteDescriptorSet], &[vk::CopyDescriptorSet])>,
) {
    let Some((writes, copies)) = arrays else { return change(call, DescriptorState::lose_track) };
    // SAFETY: Vulkan's contract.
    let writes = || writes.iter().map(|it| (it.dst_set, unsafe { Write::given(it) }));
    call.prepared(
        |device, findings| {
            check_all(writes(), |index| Some(path!(pDescriptorWrites[index])), device, findings)
        },
        |device, named| {
            write_all(device, writes(), named);
            for it in copies {
                let run = |binding, element| Run { binding, element, count: it.descriptor_count };
                device.descriptors.copy(
                    (it.src_set, run(it.src_binding, it.src_array_element)),
                    (it.dst_set, run(it.dst_binding, it.dst_array_element)),
                );
            }
        },
    );
}

unsafe fn update_with_template(
    call: DeviceCall<impl Down<()>>,
    set: Set,
    template: Template,
    data: *const c_void,
) {
    // SAFETY: Vulkan's contract.
    let write = |entry: &TemplateEntry| (set, unsafe { Write::templated(entry, data) });
    call.prepared(
        |device, findings| {
            let template = device.descriptors.templates.get(template)?;
            let named = check_all(template.entries.iter().map(write), |_| None, device, findings);
            Some((template, named))
        },
        |device, checked| match checked {
            Some((template, named)) => write_all(device, template.entries.iter().map(write), named),
            None => device.descriptors.abandon(set),
        },
    );
}

/// What the views of an update turned out to be.
#[derive(Clone, Copy, Default, PartialEq)]
enum Named {
    #[default]
    SomeTargets,
    /// They need not be looked up again.
    NoTarget,
}

#[inline]
fn check_all<'p>(
    writes: impl Iterator<Item = (Set, Option<Write<'p>>)>,
    path_of: impl Fn(usize) -> Option<Path>,
    device: &DeviceState,
    findings: &mut Findings,
) -> Named {
    let (mut views, mut named) = (None, Named::NoTarget);
    for (at, (_, write)) in writes.enumerate() {
        let Some(write) = write.filter(Write::has_images) else { continue };
        let views = views.get_or_insert_with(|| device.views.read());
        for (index, given) in (0..).zip(write.images()) {
            let view = views.get(given.0);
            if view.is_some_and(|it| it.is_followed) {
                named = Named::SomeTargets;
            }
            if let Some(it) = write.image((path_of(at), index), given, view) {
                rules::shaders::descriptor_written(&it, device, findings);
            }
        }
    }
    named
}

#[inline]
fn write_all<'p>(
    device: &DeviceState,
    writes: impl Iterator<Item = (Set, Option<Write<'p>>)>,
    named: Named,
) {
    let views = (named == Named::SomeTargets).then(|| device.views.read());
    for (set, write) in writes {
        match (write, &views) {
            (Some(write), Some(views)) => {
                let target = |view| views.get(view).filter(|it| it.is_followed).cloned();
                device.descriptors.write(set, write.run, write.targets(target));
            }
            (Some(write), None) => device.descriptors.write(set, write.run, std::iter::empty()),
            (None, _) => device.descriptors.abandon(set),
        }
    }
}
