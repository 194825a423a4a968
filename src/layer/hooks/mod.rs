//! The device commands that the layer hooks, one file a subject. A hook only joins a decoder, the
//! rules and the state; `call` has the rest.
//!
//! # Safety
//!
//! A hook's pointers are the application's arguments, for which Vulkan promises what `decode`
//! asks. `SAFETY: Vulkan's contract` refers to this.

use std::sync::LazyLock;

use ash::vk::Handle;

use super::Function;
use super::call::{DeviceCall, Down};
use crate::decode::quiet;
use crate::model::{Allocator, Described, Object, Shared};
use crate::registry::EntryPoint;
use crate::state::{DeviceState, Objects};

type Callbacks<'a> = *const ash::vk::AllocationCallbacks<'a>;

pub struct Hook {
    entry: EntryPoint,
    function: Function,
}

/// Declares a file's `HOOKS`. Each line has the names of commands that share a type, that type, its
/// parameters, and the function to call with a `Call` and those of the parameters that it needs.
macro_rules! hooks {
    ($(
        $first:ident $(| $alias:ident)* as $type:ty:
        fn($handle:ident: $handle_type:ty $(, $parameter:ident: $parameter_type:ty)* $(,)?) $(-> $result:ty)?
        => $hook:ident($($argument:expr),*);
    )*) => {
        pub const HOOKS: &[&[$crate::layer::hooks::Hook]] = &[$($first),*];

        // Under the command's name, its functions can be told apart in a profile and by the linker.
        $(#[allow(non_upper_case_globals)]
        const $first: &[$crate::layer::hooks::Hook] = {
            use $crate::layer::{Function, call::Call, hooks::Hook};
            use $crate::registry::{Command, EntryPoint};

            const FIRST: Command = EntryPoint::$first.command();
            const IS_ONE_COMMAND: bool =
                true $(&& EntryPoint::$alias.command() as usize == FIRST as usize)*;

            unsafe extern "system" fn entered<const ENTRY: usize>(
                $handle: $handle_type $(, $parameter: $parameter_type)*
            ) $(-> $result)? {
                // SAFETY: Vulkan's contract.
                unsafe { body($handle $(, $parameter)*, const { EntryPoint::ALL[ENTRY] }) }
            }

            /// One copy serves all the names.
            #[allow(unused_unsafe, reason = "some hooks follow no pointer")]
            #[allow(clippy::too_many_arguments, reason = "they are Vulkan's")]
            unsafe fn body(
                $handle: $handle_type $(, $parameter: $parameter_type)*, entry: EntryPoint
            ) $(-> $result)? {
                // SAFETY: `next` was looked up under this command's name, so it has this type, and
                // it gets the application's own arguments.
                let down = move |next: Function| unsafe {
                    std::mem::transmute::<Function, $type>(next)($handle $(, $parameter)*)
                };
                let command = if IS_ONE_COMMAND { FIRST } else { entry.command() };
                // SAFETY: Vulkan's contract.
                unsafe { $hook(Call::new(entry, command, $handle, down) $(, $argument)*) }
            }

            const fn hook<const ENTRY: usize>() -> Hook {
                // SAFETY: whoever asks for it by name casts it back to this type.
                let function = unsafe { std::mem::transmute::<$type, Function>(entered::<ENTRY>) };
                Hook { entry: EntryPoint::ALL[ENTRY], function }
            }

            &[hook::<{ EntryPoint::$first as usize }>() $(, hook::<{ EntryPoint::$alias as usize }>())*]
        };)*
    };
}

mod activity;
mod barriers;
mod begins;
mod buffers;
mod clears;
mod command_buffers;
mod debug;
mod descriptor_binds;
mod descriptor_sets;
mod devices;
mod draws;
mod events;
#[rustfmt::skip]
mod generated;
mod hardware_buffers;
mod images;
mod pass_flow;
mod passes;
mod pipelines;
mod placed;
mod queries;
mod resolves;
mod secondaries;
mod submits;
mod swapchains;
mod switches;
mod transfers;
mod viewports;
mod waits;

const ALL: &[&[&[Hook]]] = &[
    activity::HOOKS,
    barriers::HOOKS,
    begins::HOOKS,
    buffers::HOOKS,
    clears::HOOKS,
    command_buffers::HOOKS,
    debug::HOOKS,
    descriptor_binds::HOOKS,
    descriptor_sets::HOOKS,
    devices::HOOKS,
    draws::HOOKS,
    events::HOOKS,
    generated::HOOKS,
    hardware_buffers::HOOKS,
    images::HOOKS,
    pass_flow::HOOKS,
    passes::HOOKS,
    pipelines::HOOKS,
    queries::HOOKS,
    resolves::HOOKS,
    secondaries::HOOKS,
    submits::HOOKS,
    swapchains::HOOKS,
    switches::HOOKS,
    transfers::HOOKS,
    viewports::HOOKS,
    waits::HOOKS,
];

/// The loader asks for each command of each device, and holds its one lock meanwhile.
static BY_ENTRY: LazyLock<[Option<Function>; EntryPoint::ALL.len()]> = LazyLock::new(|| {
    let mut table = [None; EntryPoint::ALL.len()];
    for hook in ALL.iter().copied().flatten().copied().flatten() {
        table[hook.entry as usize].get_or_insert(hook.function);
    }
    table
});

pub fn find(entry: EntryPoint) -> Option<Function> {
    BY_ENTRY[entry as usize]
}

/// As `find`, less the hooks that no rule can need on `device`.
pub fn find_for(device: &DeviceState, entry: EntryPoint) -> Option<Function> {
    let is_in = |hooks: &[&[Hook]]| hooks.iter().copied().flatten().any(|hook| hook.entry == entry);
    let is_needless = is_in(buffers::HOOKS) && !buffers::are_needed(device)
        || is_in(viewports::HOOKS) && !viewports::are_needed(device);
    find(entry).filter(|_| !is_needless)
}

/// Keeps what a successful creation made. Without a model, the handle is only known to be alive.
///
/// # Safety
/// `created` is the call's output parameter.
unsafe fn keep<T: Described>(
    objects: &Objects<T>,
    created: *mut T::Handle,
    pending: Option<Shared<T>>,
) {
    // SAFETY: Vulkan's contract; the driver has just written to it.
    if let Some(&handle) = unsafe { quiet(created) }.filter(|it| !it.is_null()) {
        objects.insert(handle, pending.and_then(|it| Object::created(it, handle)));
    }
}

/// A creation with nothing to check. `decode` runs if it succeeds.
///
/// # Safety
/// As for `keep`.
unsafe fn create_quietly<T: Described>(
    call: DeviceCall<impl Down<ash::vk::Result>>,
    objects: fn(&DeviceState) -> &Objects<T>,
    decode: impl FnOnce(&DeviceState) -> Option<T>,
    created: *mut T::Handle,
) -> ash::vk::Result {
    call.observed(|device, _| {
        let model = decode(device).map(|model| Object::pending(Allocator::Default, model));
        // SAFETY: the caller's promise.
        unsafe { keep(objects(device), created, model) };
    })
}

/// A destruction with nothing to check.
fn destroy<T: Described>(
    call: DeviceCall<impl Down<()>>,
    objects: fn(&DeviceState) -> &Objects<T>,
    handle: T::Handle,
) {
    call.before(|device| drop(objects(device).remove(handle)));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_name_of_each_recorded_command_in_the_tables_has_one_hook() {
        for entry in EntryPoint::ALL.iter().filter(|it| it.name().starts_with("vkCmd")) {
            let hooks = ALL.iter().copied().flatten().copied().flatten();
            assert_eq!(hooks.filter(|hook| hook.entry == *entry).count(), 1, "{entry}");
        }
    }
}
