//! The driver as the loader sees it: its exports, and the table of its commands.
//!
//! A command that is `unsafe` trusts its caller as Vulkan does: a pointer that is not null, and
//! that the command reads or writes, is valid for its count.

mod chained_properties;
mod device;
mod features;
mod formats;
mod instance;
mod memory;
mod no_op;
mod objects;
mod pointers;
mod properties;
mod surface;
mod swapchain;
mod sync;
#[rustfmt::skip]
mod tables;

use std::ffi::{CStr, c_char};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};

use ash::vk;

use crate::Profile;
use crate::control::Control;
use device::Device;

/// The address of a command, or null.
type Address = *const ();
/// An argument that the driver never looks at.
type Unread = *const ();
/// A non-dispatchable handle of any type.
type Handle = u64;

/// Tells a function that serves several commands which one it was called as.
trait Command {
    const NAME: &'static str;
}

/// Defines `find`, which gives the address of each listed function under each of its names.
macro_rules! commands {
    ($($function:ident: $($name:ident)+;)+) => {
        pub fn find(name: &str) -> Option<super::Address> {
            match name {
                $($(stringify!($name) => {
                    struct Named;
                    impl super::Command for Named {
                        const NAME: &'static str = stringify!($name);
                    }
                    Some($function::<Named> as super::Address)
                })+)+
                _ => None,
            }
        }
    };
}
use commands;

/// How every dispatchable object starts, and the whole of a physical device or command buffer.
#[repr(C)]
struct Dispatchable {
    /// The loader checks this word, and then overwrites it with its dispatch table.
    loader_data: AtomicUsize,
    control: Arc<Control>,
}

impl Dispatchable {
    fn new(control: &Arc<Control>) -> Self {
        const ICD_LOADER_MAGIC: usize = 0x01CD_C0DE;
        Self { loader_data: AtomicUsize::new(ICD_LOADER_MAGIC), control: Arc::clone(control) }
    }

    /// Logs a command that can't be made to fail.
    fn enter<C: Command>(&self) -> &Profile {
        self.control.log(C::NAME);
        &self.control.profile
    }

    /// Logs a command, and runs its body unless the test wants it to fail.
    fn attempt<C: Command>(&self, body: impl FnOnce() -> Result<(), vk::Result>) -> vk::Result {
        self.control.attempt(C::NAME).and_then(|()| body()).err().unwrap_or(vk::Result::SUCCESS)
    }

    /// Runs a creation command: `remember` gets the create info and the new handle.
    fn create<C: Command, Info>(
        &self,
        info: Option<Info>,
        out: Option<&mut Handle>,
        remember: impl FnOnce(Info, Handle),
    ) -> vk::Result {
        self.attempt::<C>(|| {
            let (info, out) = info.zip(out).ok_or(BAD_ARGUMENT)?;
            *out = self.new_handle();
            remember(info, *out);
            Ok(())
        })
    }

    fn new_handle(&self) -> Handle {
        const REPEATED: Handle = 0x5A3E_0000;
        let fresh = || if self.control.profile.repeat_handles { REPEATED } else { unique_handle() };
        self.control.take_next_handle().unwrap_or_else(fresh)
    }
}

/// What a command returns for a null pointer or a count that can't be meant.
const BAD_ARGUMENT: vk::Result = vk::Result::ERROR_INITIALIZATION_FAILED;

fn unique_handle() -> Handle {
    // Spaced like heap addresses, and far from the small numbers that tests use as wild handles.
    static NEXT: AtomicU64 = AtomicU64::new(0x7E57_0000_0000);
    NEXT.fetch_add(16, Relaxed)
}

#[unsafe(no_mangle)]
extern "system" fn vk_icdNegotiateLoaderICDInterfaceVersion(version: &mut u32) -> vk::Result {
    *version = (*version).min(5);
    vk::Result::SUCCESS
}

#[unsafe(no_mangle)]
unsafe extern "system" fn vk_icdGetInstanceProcAddr(_: Unread, name: *const c_char) -> Address {
    // SAFETY: the loader passes a C string.
    unsafe {
        look_up(name, |name| {
            instance::find(name)
                .or_else(|| find_physical_device_command(name))
                .or_else(|| find_device_command(name))
        })
    }
}

#[unsafe(no_mangle)]
unsafe extern "system" fn vk_icdGetPhysicalDeviceProcAddr(
    _: Unread,
    name: *const c_char,
) -> Address {
    // SAFETY: the loader passes a C string.
    unsafe { look_up(name, find_physical_device_command) }
}

unsafe extern "system" fn get_device_proc_addr(device: &Device, name: *const c_char) -> Address {
    // SAFETY: the caller passes a C string.
    unsafe { look_up(name, |name| find_device_command(name).filter(|_| device.offers(name))) }
}

unsafe fn look_up(name: *const c_char, find: impl FnOnce(&str) -> Option<Address>) -> Address {
    // SAFETY: the caller passes a C string or null.
    let name = (!name.is_null()).then(|| unsafe { CStr::from_ptr(name) });
    name.and_then(|name| find(name.to_str().ok()?)).unwrap_or(std::ptr::null())
}

fn find_physical_device_command(name: &str) -> Option<Address> {
    let tables = [properties::find, features::find, formats::find, surface::find];
    tables.iter().find_map(|find| find(name))
}

fn find_device_command(name: &str) -> Option<Address> {
    if name == "vkGetDeviceProcAddr" {
        return Some(get_device_proc_addr as Address);
    }
    let tables =
        [no_op::find, device::find, objects::find, memory::find, sync::find, swapchain::find];
    tables.iter().find_map(|find| find(name))
}
