//! Android's hardware buffers, for the external formats that passes resolve to.

use std::mem::transmute;

use ash::vk;

use crate::layer::Function;
use crate::layer::call::{DeviceCall, Down};
use crate::registry::Feature;

type Query = vk::PFN_vkGetAndroidHardwareBufferPropertiesANDROID;

hooks! {
    vkGetAndroidHardwareBufferPropertiesANDROID as vk::PFN_vkGetAndroidHardwareBufferPropertiesANDROID:
        fn(device: vk::Device, buffer: *const vk::AHardwareBuffer, properties: *mut vk::AndroidHardwareBufferPropertiesANDROID)
        -> vk::Result => learn_formats(buffer);
}

/// The application may ask for the two formats in separate calls, or for only one of them, so the
/// driver is asked again for both.
unsafe fn learn_formats(
    call: DeviceCall<impl Down<vk::Result>>,
    buffer: *const vk::AHardwareBuffer,
) -> vk::Result {
    let entry = call.entry;
    call.observed(|device, _| {
        let ask = device.next(entry).filter(|_| device.has(Feature::externalFormatResolve));
        let Some(ask) = ask else { return };
        let mut format = vk::AndroidHardwareBufferFormatPropertiesANDROID::default();
        let mut resolve = vk::AndroidHardwareBufferFormatResolvePropertiesANDROID::default();
        let mut head = vk::AndroidHardwareBufferPropertiesANDROID::default()
            .push_next(&mut format)
            .push_next(&mut resolve);
        // SAFETY: the function was looked up under this name, and has just accepted the buffer.
        let result = unsafe { transmute::<Function, Query>(ask)(device.handle, buffer, &mut head) };
        if result == vk::Result::SUCCESS && format.external_format != 0 {
            device.external_formats.learn(format.external_format, resolve.color_attachment_format);
        }
    })
}
