//! What an instance's and a device's create infos enable.

use std::ffi::c_char;

use ash::vk;

use super::{Chain, quiet, quiet_array, quiet_text};
use crate::model::Enabled;
use crate::registry::FEATURE_SWITCHES;

unsafe fn add_extensions(enabled: &mut Enabled, count: u32, names: *const *const c_char) {
    // SAFETY: the module's contract.
    for name in unsafe { quiet_array(count, names).iter().filter_map(|name| quiet_text(*name)) } {
        enabled.add_extension(&name.to_string_lossy());
    }
}

/// # Safety
/// The module's contract.
pub unsafe fn instance(info: &vk::InstanceCreateInfo) -> Enabled {
    // SAFETY: the module's contract.
    unsafe {
        let version = quiet(info.p_application_info).map_or(0, |it| it.api_version);
        let mut enabled = Enabled::new(vk::api_version_minor(version));
        add_extensions(&mut enabled, info.enabled_extension_count, info.pp_enabled_extension_names);
        enabled
    }
}

pub struct DeviceRequest {
    pub enabled: Enabled,
    pub queue_count: u32,
    pub physical_device_count: u32,
}

/// # Safety
/// The module's contract.
pub unsafe fn device(
    info: &vk::DeviceCreateInfo,
    instance: &Enabled,
    driver_version: u32,
) -> DeviceRequest {
    let mut enabled = instance.clone();
    enabled.minor_version = enabled.minor_version.min(vk::api_version_minor(driver_version));
    // SAFETY: the module's contract.
    unsafe {
        add_extensions(&mut enabled, info.enabled_extension_count, info.pp_enabled_extension_names);
        let chain = Chain::unchecked(info.p_next);
        for (node, whole) in chain.links() {
            add_features(&mut enabled, node.s_type, whole.add(1).cast());
        }
        if let Some(features) = quiet(info.p_enabled_features) {
            let switches = std::ptr::from_ref(features).cast();
            add_features(&mut enabled, vk::StructureType::PHYSICAL_DEVICE_FEATURES_2, switches);
        }
        let queues = quiet_array(info.queue_create_info_count, info.p_queue_create_infos);
        let group = chain.get::<vk::DeviceGroupDeviceCreateInfo>();
        DeviceRequest {
            enabled,
            queue_count: queues.iter().fold(0, |all: u32, it| all.saturating_add(it.queue_count)),
            physical_device_count: group.map_or(1, |it| it.physical_device_count.max(1)),
        }
    }
}

/// `switches` points past the header of a structure of type `s_type`.
unsafe fn add_features(
    enabled: &mut Enabled,
    s_type: vk::StructureType,
    switches: *const vk::Bool32,
) {
    for switch in FEATURE_SWITCHES.iter().filter(|switch| switch.s_type == s_type) {
        // SAFETY: the registry says that a structure of this type has a switch at this index.
        if unsafe { *switches.add(switch.index) } != vk::FALSE {
            enabled.add_feature(switch.feature);
        }
    }
}
