//! Barriers, events and the host's own transitions.

use ash::vk;

use crate::decode::barrier::{self as decode, Parameters};
use crate::decode::{Decoder, Place, quiet_array};
use crate::elsewhere::subjects::Fenced;
use crate::finding::Findings;
use crate::history::{History, ImageBarrier};
use crate::layer::call::{BufferCall, DeviceCall, Down};
use crate::layer::device::Device;
use crate::model::sync::{Action, Actor, Dependency};
use crate::model::{Path, Wants, path};
use crate::registry::Field;
use crate::rules;
use crate::state::Recording;

hooks! {
    vkCmdPipelineBarrier as vk::PFN_vkCmdPipelineBarrier:
        fn(
            buffer: vk::CommandBuffer, source: vk::PipelineStageFlags, destination: vk::PipelineStageFlags, flags: vk::DependencyFlags,
            memory_count: u32, memory: *const vk::MemoryBarrier,
            buffer_count: u32, buffers: *const vk::BufferMemoryBarrier,
            image_count: u32, images: *const vk::ImageMemoryBarrier,
        ) => record(&[], |d, into| {
            let (memory, buffers, images) = ((memory_count, memory), (buffer_count, buffers), (image_count, images));
            decode::v1(d, &Parameters { stages: [source, destination], memory, buffers, images }, into);
            Some(flags)
        });
    vkCmdPipelineBarrier2 | vkCmdPipelineBarrier2KHR as vk::PFN_vkCmdPipelineBarrier2:
        fn(buffer: vk::CommandBuffer, info: *const vk::DependencyInfo) => record(&[], |d, into| {
            let info = d.required(Place::unchecked(Path::CALL), Field::pDependencyInfo, info)?;
            decode::v2(d, path!(pDependencyInfo), info, into);
            Some(info.dependency_flags)
        });
    vkCmdWaitEvents as vk::PFN_vkCmdWaitEvents:
        fn(
            buffer: vk::CommandBuffer, count: u32, events: *const vk::Event,
            source: vk::PipelineStageFlags, destination: vk::PipelineStageFlags,
            memory_count: u32, memory: *const vk::MemoryBarrier,
            buffer_count: u32, buffers: *const vk::BufferMemoryBarrier,
            image_count: u32, images: *const vk::ImageMemoryBarrier,
        ) => record(quiet_array(count, events), |d, into| {
            let (memory, buffers, images) = ((memory_count, memory), (buffer_count, buffers), (image_count, images));
            decode::v1(d, &Parameters { stages: [source, destination], memory, buffers, images }, into);
            None
        });
    vkCmdWaitEvents2 | vkCmdWaitEvents2KHR as vk::PFN_vkCmdWaitEvents2:
        fn(buffer: vk::CommandBuffer, count: u32, events: *const vk::Event, infos: *const vk::DependencyInfo)
        => record(quiet_array(count, events), |d, into| {
            let infos = d.array(Place::unchecked(Path::CALL), (Field::eventCount, count), (Field::pDependencyInfos, infos));
            for (index, info) in infos.iter().enumerate() {
                let first = into.barriers.len();
                decode::v2(d, path!(pDependencyInfos[index]), info, into);
                into.barriers[first..].iter_mut().for_each(|it| it.event = Some(index as u32));
            }
            None
        });
    vkTransitionImageLayout | vkTransitionImageLayoutEXT as vk::PFN_vkTransitionImageLayoutEXT:
        fn(device: vk::Device, count: u32, infos: *const vk::HostImageLayoutTransitionInfoEXT) -> vk::Result
        => transition_on_host(count, infos);
}

/// `decode` gives the flags of a pipeline barrier. A wait for `events` has none.
#[inline]
fn record(
    call: BufferCall<impl Down<()>>,
    events: &[vk::Event],
    decode: impl FnOnce(&mut Decoder, &mut decode::Into) -> Option<vk::DependencyFlags>,
) {
    let check = |device: &Device, recording: &mut Recording, findings: &mut Findings| {
        let wants_all = !recording.pass.is_outside() || device.wants.contents();
        recording.barriers.clear();
        let (barriers, images) = (&mut recording.barriers, &mut recording.caches.images);
        let mut decoder = Decoder::new(device, findings);
        let flags = decode(&mut decoder, &mut decode::Into { barriers, images, wants_all });
        if !decoder.is_whole {
            recording.history.lose_track();
        }
        match flags {
            Some(flags) => rules::barriers::recorded(flags, recording, device, findings),
            None => rules::barriers::awaited(recording, device, findings),
        }
        rules::follow::barriers(flags.is_none().then_some(events), recording, device, findings);
        if let Some(flags) =
            flags.filter(|_| device.elsewhere.is_some() && !recording.pass.is_outside())
        {
            device.ask_elsewhere_once(
                || (flags, Fenced(recording)),
                findings,
                |device, findings| {
                    rules::barriers::recorded(flags, recording, device, findings);
                },
            );
        }
    };
    let command = call.command;
    call.record(check, |_, recording, ()| match recording.pass.current() {
        Some(pass) if pass.is_inherited_object() && pass.views().is_empty() => {
            let on_images = recording.barriers.iter().filter(|it| it.image().is_some());
            recording.deferred_barriers.extend(on_images.map(|it| (command, it.clone())));
        }
        Some(_) => {}
        None => {
            if let Some(latest) = &mut recording.latest_pass {
                recording.barriers.iter().for_each(|barrier| latest.pass_barrier(barrier));
            }
        }
    });
}

unsafe fn transition_on_host(
    call: DeviceCall<impl Down<vk::Result>>,
    count: u32,
    infos: *const vk::HostImageLayoutTransitionInfoEXT,
) -> vk::Result {
    let command = call.command;
    call.observed(|device, _| {
        let by = Actor::alone(device.site(command), Action::Barrier);
        let mut history = History::new(Wants::default());
        // SAFETY: Vulkan's contract.
        for info in unsafe { quiet_array(count, infos) } {
            let Some(image) = device.images.get(info.image) else { continue };
            // Its oldLayout has a rule of its own, which is not about passes.
            let layouts = Some([vk::ImageLayout::UNDEFINED, info.new_layout]);
            let barrier = ImageBarrier {
                by,
                dependency: Dependency::FULL,
                layouts,
                handover: None,
                since: None,
            };
            history.image_barrier(&image, &info.subresource_range, &barrier);
        }
        let mut work = device.work.lock();
        let (queues, is_complete) = work.history();
        queues.run(&history, None, &is_complete);
        queues.take_conflicts();
    })
}
