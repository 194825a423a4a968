//! The creation of instances and devices, and the end of an instance.

use std::sync::Arc;

use ash::vk;

use super::delivery::{Delivery, start_debug_log};
use super::device::{DEVICES, Device, Pools};
use super::instance::{INSTANCES, Instance, Next, fetch, terminated};
use super::links::{dispatch_key, take_link};
use super::panics::guarded;
use super::{Function, hardware, poison};
use crate::decode;
use crate::elsewhere::Elsewhere;
use crate::frame::Page;
use crate::model::Capabilities;
use crate::registry::EntryPoint;
use crate::report::WorkCounts;
use crate::state::DeviceState;

pub unsafe extern "system" fn create_instance(
    info: *const vk::InstanceCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    created: *mut vk::Instance,
) -> vk::Result {
    // SAFETY: the loader passes its own copy of the create info, and a place for the handle.
    guarded(|| unsafe {
        start_debug_log();
        let given = info.as_ref()?;
        let link = take_link(given.p_next, vk::StructureType::LOADER_INSTANCE_CREATE_INFO)?;
        let lookup = link.get_instance_proc_addr;
        let create: vk::PFN_vkCreateInstance =
            fetch(lookup, vk::Instance::null(), "vkCreateInstance")?;
        let enabled = decode::device::instance(given);
        let delivery = Delivery::for_instance(given);
        let result = create(info, allocator, created);
        if result == vk::Result::SUCCESS {
            let handle = *created;
            delivery.instance_created();
            let next = Next::fetch(lookup, handle, &enabled);
            INSTANCES.insert(
                dispatch_key(handle),
                Arc::new(Instance { handle, enabled, next, delivery }),
            );
        }
        Some(result)
    })
}

pub unsafe extern "system" fn destroy_instance(
    handle: vk::Instance,
    allocator: *const vk::AllocationCallbacks,
) {
    // SAFETY: Vulkan has the caller pass null or an instance; the arguments go down unchanged.
    let _ = guarded(|| unsafe {
        let instance = INSTANCES.remove(dispatch_key(handle))?;
        // The state of devices that the application left behind.
        for device in DEVICES.all().iter().filter(|it| Arc::ptr_eq(&it.instance, &instance)) {
            device.forget();
        }
        instance.delivery.instance_destroying();
        instance.next.destroy_instance?(handle, allocator);
        None
    });
}

pub unsafe extern "system" fn create_device(
    physical: vk::PhysicalDevice,
    info: *const vk::DeviceCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    created: *mut vk::Device,
) -> vk::Result {
    // SAFETY: the loader passes a physical device, its own copy of the create info, and a place
    // for the handle.
    guarded(|| unsafe {
        let (instance, given) = (Instance::of(physical)?, info.as_ref()?);
        let link = take_link(given.p_next, vk::StructureType::LOADER_DEVICE_CREATE_INFO)?;
        let next_proc_addr = link.get_device_proc_addr?;
        let create: vk::PFN_vkCreateDevice =
            fetch(link.get_instance_proc_addr, instance.handle, "vkCreateDevice")?;
        let core = hardware::core_properties(&instance, physical)?;
        let request = decode::device::device(given, &instance.enabled, core.api_version);
        let hardware = hardware::describe(&instance, physical, &core, &request.enabled)?;
        let result = create(physical, info, allocator, created);
        if result != vk::Result::SUCCESS {
            return Some(result);
        }
        let capabilities = Capabilities::new(
            request.enabled,
            hardware,
            request.queue_count,
            request.physical_device_count,
        );
        instance.delivery.count_work(WorkCounts { devices: 1, draws: 0 });
        for newer in capabilities.enabled.beyond_tables() {
            let reason = format!("{newer} is newer than passlint's tables");
            instance.delivery.unchecked("unknown values and structures", &reason);
        }
        let wants = instance.delivery.wanted();
        let (handle, key) = (*created, dispatch_key(*created));
        let state = DeviceState::new(capabilities, wants, instance.delivery.named_devices.clone());
        let mut device = Device {
            elsewhere: Elsewhere::new(&state, &instance.enabled),
            handle,
            next: next_functions(&instance, next_proc_addr, handle),
            page: instance.delivery.records_passes.then(Page::default),
            instance,
            next_proc_addr,
            pools: Pools::default(),
            key,
            state,
        };
        if device.instance.delivery.wants_poison() {
            poison::interpose(&mut device);
        }
        DEVICES.insert(key, Arc::new(device));
        tracing::debug!(?handle, "device created");
        Some(result)
    })
}

unsafe fn next_functions(
    instance: &Instance,
    lookup: vk::PFN_vkGetDeviceProcAddr,
    device: vk::Device,
) -> [Option<Function>; EntryPoint::COUNT] {
    let mut next = std::array::from_fn(|at| {
        let name = terminated(EntryPoint::ALL[at].name())?;
        // SAFETY: the device was just created by the layer that `lookup` belongs to.
        unsafe { lookup(device, name.as_ptr()) }
    });
    if instance.enabled.has_extension(crate::registry::Extension::VK_EXT_debug_utils) {
        for (entry, function) in instance.next.debug_utils {
            next[entry as usize] = next[entry as usize].or(function);
        }
    }
    next
}
