//! Features: the driver has all that the registry knows.

use ash::vk;

use super::pointers::chain;
use super::tables::FEATURE_STRUCTURES;
use super::{Command, Dispatchable, commands};

commands! {
    features: vkGetPhysicalDeviceFeatures;
    features2: vkGetPhysicalDeviceFeatures2 vkGetPhysicalDeviceFeatures2KHR;
}

const CORE_FEATURE_COUNT: usize = size_of::<vk::PhysicalDeviceFeatures>() / size_of::<vk::Bool32>();

extern "system" fn features<C: Command>(gpu: &Dispatchable, out: &mut vk::PhysicalDeviceFeatures) {
    gpu.enter::<C>();
    // SAFETY: the structure holds nothing but booleans.
    *out = unsafe {
        std::mem::transmute::<[vk::Bool32; CORE_FEATURE_COUNT], vk::PhysicalDeviceFeatures>(
            [vk::TRUE; CORE_FEATURE_COUNT],
        )
    };
}

unsafe extern "system" fn features2<C: Command>(
    gpu: &Dispatchable,
    out: &mut vk::PhysicalDeviceFeatures2,
) {
    features::<C>(gpu, &mut out.features);
    // SAFETY: the caller chains structures for the driver to fill, and the table has their sizes.
    unsafe {
        for mut link in chain(out.p_next) {
            let s_type = link.s_type().as_raw();
            if let Ok(row) = FEATURE_STRUCTURES.binary_search_by_key(&s_type, |row| row.0) {
                link.write_members(&vec![vk::TRUE; FEATURE_STRUCTURES[row].1]);
            }
        }
    }
}
