//! The begin of a pass, of either kind.

use ash::vk;

use crate::decode::{self, Decoder};
use crate::elsewhere::subjects::{Begun, Dynamic};
use crate::finding::Findings;
use crate::frame::passes::PassRef;
use crate::layer::call::{BufferCall, Down};
use crate::layer::device::Device;
use crate::layer::traffic;
use crate::model::{PassBegin, Rendering};
use crate::registry::Field;
use crate::rules;
use crate::state::{Cache, Caches, Recording};

hooks! {
    vkCmdBeginRenderPass as vk::PFN_vkCmdBeginRenderPass:
        fn(buffer: vk::CommandBuffer, info: *const vk::RenderPassBeginInfo, contents: vk::SubpassContents)
        => begin_pass(info, |d| d.value(d.call(), Field::contents, contents));
    vkCmdBeginRenderPass2 | vkCmdBeginRenderPass2KHR as vk::PFN_vkCmdBeginRenderPass2:
        fn(buffer: vk::CommandBuffer, info: *const vk::RenderPassBeginInfo, subpass: *const vk::SubpassBeginInfo)
        => begin_pass(info, |d| decode::pass_begin::subpass_begin(d, subpass));
    vkCmdBeginRendering | vkCmdBeginRenderingKHR as vk::PFN_vkCmdBeginRendering:
        fn(buffer: vk::CommandBuffer, info: *const vk::RenderingInfo) => begin_rendering(info);
}

unsafe fn begin_pass(
    call: BufferCall<impl Down<()>>,
    info: *const vk::RenderPassBeginInfo,
    contents: impl Fn(&mut Decoder) -> vk::SubpassContents,
) {
    let command = call.command;
    let check = |device: &Device, recording: &mut Recording, findings: &mut Findings| {
        let d = &mut Decoder::new(device, findings);
        let begin = &mut *recording.pass.incoming.object;
        begin.contents = contents(d);
        // SAFETY: Vulkan's contract.
        unsafe { decode::pass_begin::begin_info(d, &mut recording.caches, info, begin) }?;
        let begin = &*recording.pass.incoming.object;
        rules::pass_begun(begin, recording, device, findings);
        let measured = traffic::check(PassRef::Begun(begin), recording, device, findings);
        rules::follow::pass_begun(traffic::of(&measured), recording, device, findings);
        let begin = &*recording.pass.incoming.object;
        device.ask_elsewhere_once(
            || Begun(begin),
            findings,
            |device, findings| {
                let d = &mut Decoder::new(device, findings);
                contents(d);
                // SAFETY: Vulkan's contract.
                unsafe {
                    decode::pass_begin::begin_info(
                        d,
                        &mut Caches::default(),
                        info,
                        &mut PassBegin::default(),
                    )
                };
                rules::pass_begun_afresh(begin, recording, device, findings);
            },
        );
        traffic::link(&measured, PassRef::Begun(begin), findings);
        Some(measured)
    };
    call.record(check, |_, recording, decoded| {
        let Some(measured) = decoded else { return recording.lose_track() };
        recording.begin_pass(command);
        measured.into_iter().for_each(|it| it.keep(recording));
    });
}

unsafe fn begin_rendering(call: BufferCall<impl Down<()>>, info: *const vk::RenderingInfo) {
    let check = |device: &Device, recording: &mut Recording, findings: &mut Findings| {
        let (views, rendering) =
            (&mut recording.caches.views, &mut recording.pass.incoming.dynamic);
        // SAFETY: Vulkan's contract.
        unsafe {
            decode::rendering::rendering_info(
                &mut Decoder::new(device, findings),
                views,
                info,
                rendering,
            )
        }?;
        let rendering = &*recording.pass.incoming.dynamic;
        rules::rendering_begun(rendering, recording, device, findings);
        let measured = traffic::check(PassRef::Dynamic(rendering), recording, device, findings);
        rules::follow::rendering_begun(traffic::of(&measured), recording, device, findings);
        let rendering = &*recording.pass.incoming.dynamic;
        device.ask_elsewhere_once(
            || Dynamic(rendering),
            findings,
            |device, findings| {
                let d = &mut Decoder::new(device, findings);
                // SAFETY: Vulkan's contract.
                unsafe {
                    decode::rendering::rendering_info(
                        d,
                        &mut Cache::default(),
                        info,
                        &mut Rendering::default(),
                    )
                };
                rules::rendering_begun(rendering, recording, device, findings);
            },
        );
        traffic::link(&measured, PassRef::Dynamic(rendering), findings);
        Some(measured)
    };
    call.record(check, |_, recording, decoded| {
        let Some(measured) = decoded else { return recording.lose_track() };
        recording.begin_rendering();
        measured.into_iter().for_each(|it| it.keep(recording));
    });
}
