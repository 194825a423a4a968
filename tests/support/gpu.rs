//! An instance and a device under the layer.

use std::ffi::{CStr, CString, c_char};
use std::sync::Arc;

use ash::{ext, vk};
use passlint::internal::registry::{Command, EntryPoint};
use test_driver::Driver;
use test_driver::setup::use_test_driver;

use super::{Heard, Listener, Setup, chain};

/// The way in which a run makes its passes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Api {
    /// Pass objects, and the first generation of each command.
    V1,
    /// Pass objects, and the commands that end in 2.
    V2,
    /// Dynamic rendering, and the commands that end in 2.
    Dynamic,
}

pub struct Gpu {
    pub api: Api,
    /// The command under test, in a case that has one for each id.
    pub command: Option<Command>,
    pub is_broken: bool,
    pub entry: ash::Entry,
    pub instance: ash::Instance,
    pub physical: vk::PhysicalDevice,
    pub device: ash::Device,
    pub driver: Driver,
    pub listener: Arc<Listener>,
    messenger: vk::DebugUtilsMessengerEXT,
}

// The driver's profile holds no pointer that is followed, and Vulkan's handles may be shared.
unsafe impl Sync for Gpu {}

impl Gpu {
    pub fn new(setup: &Setup, api: Api) -> Self {
        use_test_driver();
        let entry = setup.loader.entry();
        let mut profile = setup.profile.clone();
        profile.device_extensions.extend(setup.extensions.iter().cloned());
        profile.device_extensions.sort();
        profile.device_extensions.dedup();
        let driver = Driver::for_next_instance(profile);

        let listener = Arc::new(Listener::for_this_thread(setup.refuses));
        let version = vk::make_api_version(0, 1, setup.minor_version, 0);
        let application = vk::ApplicationInfo::default().api_version(version);
        let (layers, extensions) = (pointers(&setup.layers), pointers(&setup.instance_extensions));
        let mut info = vk::InstanceCreateInfo::default()
            .application_info(&application)
            .enabled_layer_names(&layers)
            .enabled_extension_names(&extensions);
        chain(&mut info.p_next, listener.info());
        if !setup.settings.is_empty() {
            chain(&mut info.p_next, setup.layer_settings());
        }
        unsafe {
            let instance = entry.create_instance(&info, None).expect("an instance is created");
            let messenger = ext::debug_utils::Instance::new(&entry, &instance)
                .create_debug_utils_messenger(&listener.info(), None)
                .unwrap();
            let physicals = instance.enumerate_physical_devices().unwrap();
            let device = create_device(&instance, &physicals, setup);
            let (physical, is_broken) = (physicals[0], setup.is_broken);
            let command = None;
            Self {
                api,
                command,
                is_broken,
                entry,
                instance,
                physical,
                device,
                driver,
                listener,
                messenger,
            }
        }
    }

    /// The first value in the run with the mistake, and the second in its twin.
    pub fn pick<T>(&self, broken: T, twin: T) -> T {
        if self.is_broken { broken } else { twin }
    }

    /// Has `mistake` change `value`, but not in the twin.
    pub fn spoil<T>(&self, mut value: T, mistake: impl FnOnce(&mut T)) -> T {
        if self.is_broken {
            mistake(&mut value);
        }
        value
    }

    /// The findings since this was last asked.
    pub fn take_findings(&self) -> Vec<Heard> {
        self.listener.take()
    }

    /// Their ids alone.
    pub fn take_ids(&self) -> Vec<String> {
        self.take_findings().into_iter().map(|it| it.id).collect()
    }

    #[track_caller]
    pub fn assert_silent(&self) {
        let heard = self.take_findings();
        assert!(heard.is_empty(), "valid input gave findings\n{}", super::texts(&heard));
    }

    /// A device command that ash lacks, or keeps with its extension. `F` is its pointer type.
    pub fn function<F: Copy>(&self, name: &str) -> F {
        let found = find_function(&self.instance, self.device.handle(), name)
            .unwrap_or_else(|| panic!("the device has no {name}: enable its extension"));
        assert_eq!(size_of::<F>(), size_of_val(&found));
        unsafe { std::mem::transmute_copy(&found) }
    }

    pub fn set_name(&self, handle: impl vk::Handle, name: &str) {
        let name = CString::new(name).unwrap();
        let info =
            vk::DebugUtilsObjectNameInfoEXT::default().object_handle(handle).object_name(&name);
        let utils = ext::debug_utils::Device::new(&self.instance, &self.device);
        unsafe { utils.set_debug_utils_object_name(&info) }.unwrap();
    }
}

impl Drop for Gpu {
    /// The device's objects go with it.
    fn drop(&mut self) {
        let utils = ext::debug_utils::Instance::new(&self.entry, &self.instance);
        unsafe {
            self.device.destroy_device(None);
            utils.destroy_debug_utils_messenger(self.messenger, None);
            self.instance.destroy_instance(None);
        }
    }
}

fn pointers(names: &[impl AsRef<CStr>]) -> Vec<*const c_char> {
    names.iter().map(|name| name.as_ref().as_ptr()).collect()
}

fn find_function(
    instance: &ash::Instance,
    device: vk::Device,
    name: &str,
) -> vk::PFN_vkVoidFunction {
    unsafe { instance.get_device_proc_addr(device, CString::new(name).unwrap().as_ptr()) }
}

fn create_device(
    instance: &ash::Instance,
    physicals: &[vk::PhysicalDevice],
    setup: &Setup,
) -> ash::Device {
    let families = unsafe { instance.get_physical_device_queue_family_properties(physicals[0]) };
    let chosen = setup.queue_families.clone().unwrap_or((0..families.len() as u32).collect());
    let priorities = [1.0; 32];
    let queues = chosen.into_iter().map(|family| {
        vk::DeviceQueueCreateInfo::default()
            .queue_family_index(family)
            .queue_priorities(&priorities[..families[family as usize].queue_count as usize])
    });
    let queues: Vec<_> = queues.collect();
    let names: Vec<_> = setup.extensions.iter().map(|it| CString::new(&**it).unwrap()).collect();
    let extensions = pointers(&names);
    let mut info = vk::DeviceCreateInfo { p_next: setup.feature_chain(), ..Default::default() }
        .queue_create_infos(&queues)
        .enabled_extension_names(&extensions);
    if physicals.len() > 1 {
        let group = vk::DeviceGroupDeviceCreateInfo::default().physical_devices(physicals);
        chain(&mut info.p_next, group);
    }
    let mut handle = vk::Device::null();
    let create = instance.fp_v1_0().create_device;
    unsafe { create(physicals[0], &info, std::ptr::null(), &mut handle) }.result().unwrap();

    let suffixes = if setup.prefers_aliases { ["KHR", "EXT", ""] } else { ["", "KHR", "EXT"] };
    let load = |name: &CStr| {
        let names = suffixes.map(|suffix| format!("{}{suffix}", name.to_string_lossy()));
        // The test driver answers to any name, so an alias must be one that exists.
        let exists = |it: &&String| {
            **it == name.to_string_lossy()
                || EntryPoint::ALL.iter().any(|entry| entry.name() == *it)
        };
        let found = names.iter().filter(exists).find_map(|it| find_function(instance, handle, it));
        found.map_or(std::ptr::null(), |function| function as *const std::ffi::c_void)
    };
    unsafe { ash::Device::load_with(load, handle) }
}
