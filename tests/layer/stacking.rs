//! Above and below Khronos' layer, on both loaders.

use std::ffi::CStr;

use test_driver::setup::{KHRONOS_LAYER, Loader, PASSLINT_LAYER};

use crate::support::*;

const ORDERS: [[&CStr; 2]; 2] = [[PASSLINT_LAYER, KHRONOS_LAYER], [KHRONOS_LAYER, PASSLINT_LAYER]];

fn stacked(loader: Loader, layers: [&'static CStr; 2], api: Api) -> Gpu {
    Gpu::new(Setup { loader, layers: layers.into(), ..Setup::default() }.version(3), api)
}

#[test]
fn a_valid_frame_is_silent_and_a_mistake_is_heard_from_both() {
    for (loader, layers) in Loader::ALL.into_iter().flat_map(|it| ORDERS.map(|order| (it, order))) {
        for api in [Api::Dynamic, Api::V1] {
            let gpu = stacked(loader, layers, api);
            let (frame, commands) = (Frame::new(&gpu, 2), gpu.fresh_primary());
            frame.record(commands, 20);
            commands.run(gpu.queue(0));
            gpu.assert_silent();
        }
        let gpu = stacked(loader, layers, Api::V1);
        let mut pass = Pass::forward();
        pass.attachments[0].final_layout = Layout::UNDEFINED;
        gpu.create_pass(&pass);
        let heard = gpu.take_findings();
        let id = "VkAttachmentDescription-finalLayout-00843";
        assert!(heard.iter().all(|it| it.id == id), "{}", texts(&heard));
        let is_ours = heard.iter().map(|it| it.text.starts_with("error[VUID-"));
        assert!(is_ours.eq(layers.map(|it| it == PASSLINT_LAYER)), "{}", texts(&heard));
    }
}

#[test]
fn tooling_info_lists_each_layer_once() {
    for (loader, layers) in Loader::ALL.into_iter().flat_map(|it| ORDERS.map(|order| (it, order))) {
        let gpu = stacked(loader, layers, Api::V2);
        let count = unsafe { gpu.instance.get_physical_device_tool_properties_len(gpu.physical) };
        let mut tools = vec![Default::default(); count.unwrap()];
        unsafe { gpu.instance.get_physical_device_tool_properties(gpu.physical, &mut tools) }
            .unwrap();
        assert!(tools.iter().map(|it| it.layer_as_c_str().unwrap()).eq(layers), "{tools:?}");
        let ours = tools.iter().find(|it| it.layer_as_c_str() == Ok(PASSLINT_LAYER)).unwrap();
        assert_eq!(ours.name_as_c_str(), Ok(c"passlint"));
        assert!(ours.purposes.contains(vk::ToolPurposeFlags::VALIDATION));
    }
}
