//! What a test and the driver share about one instance.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::SeqCst};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use ash::vk;
use libloading::Library;

use crate::{Profile, setup};

/// Both copies of this crate use a `Control`, so its locks are the standard library's: each copy
/// of parking_lot has its own table of waiting threads, and would not wake the other's.
#[derive(Default)]
pub(crate) struct Control {
    pub profile: Profile,
    calls: Mutex<Vec<&'static str>>,
    failures: Mutex<Vec<(String, vk::Result)>>,
    has_failures: AtomicBool,
    holds_work: AtomicBool,
    /// For the next object that is created, unless it is zero.
    next_handle: AtomicU64,
    /// How often held work has been let go.
    releases: AtomicU64,
}

/// Says when submitted work is complete: once this many releases have happened.
#[derive(Clone, Copy)]
pub(crate) struct Ticket(u64);

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Control {
    #[inline]
    pub fn log(&self, command: &'static str) {
        if self.profile.log_calls {
            lock(&self.calls).push(command);
        }
    }

    /// Logs the call, and fails it if the test asked for that.
    pub fn attempt(&self, command: &'static str) -> Result<(), vk::Result> {
        self.log(command);
        if !self.has_failures.load(SeqCst) {
            return Ok(());
        }
        let mut failures = lock(&self.failures);
        let is_wanted = |name: &str| matches!(command.strip_prefix(name), Some("" | "KHR" | "EXT"));
        let Some(index) = failures.iter().position(|(name, _)| is_wanted(name)) else {
            return Ok(());
        };
        let (_, result) = failures.remove(index);
        self.has_failures.store(!failures.is_empty(), SeqCst);
        Err(result)
    }

    pub fn take_next_handle(&self) -> Option<u64> {
        (self.next_handle.load(SeqCst) != 0).then(|| self.next_handle.swap(0, SeqCst))
    }

    pub fn ticket_for_new_work(&self) -> Ticket {
        Ticket(self.releases.load(SeqCst) + u64::from(self.holds_work.load(SeqCst)))
    }

    pub fn is_complete(&self, ticket: Ticket) -> bool {
        ticket.0 <= self.releases.load(SeqCst)
    }

    pub fn complete_held_work(&self) {
        self.releases.fetch_add(1, SeqCst);
    }
}

/// A test's handle on the driver behind one instance.
#[derive(Clone)]
pub struct Driver(Arc<Control>);

impl Driver {
    /// Gives `profile` to the next instance that this thread creates.
    ///
    /// An instance that was given none has the default profile. Memory passes between the test and
    /// the driver, so a custom global allocator must forward to the system's.
    pub fn for_next_instance(profile: Profile) -> Self {
        static LIBRARY: OnceLock<Library> = OnceLock::new();
        let library = LIBRARY.get_or_init(|| {
            let path = setup::driver_library();
            // SAFETY: the library is this crate, which runs no code when it is loaded.
            unsafe { Library::new(&path) }
                .unwrap_or_else(|error| panic!("cannot load {}: {error}", path.display()))
        });
        let control = Arc::new(Control { profile, ..Control::default() });
        // SAFETY: one run of the compiler made both copies of this crate, so they agree on the
        // function's type and on the layout of `Control`.
        unsafe {
            let prepare = library
                .get::<extern "C" fn(&Arc<Control>)>(b"test_driver_prepare_next_instance")
                .expect("the driver exports its hand-over function");
            prepare(&control);
        }
        Self(control)
    }

    pub fn profile(&self) -> &Profile {
        &self.0.profile
    }

    /// The commands that reached the driver, oldest first, each under the name it was looked up by.
    pub fn calls(&self) -> Vec<&'static str> {
        assert!(self.0.profile.log_calls, "set Profile::log_calls to record calls");
        lock(&self.0.calls).clone()
    }

    pub fn clear_calls(&self) {
        lock(&self.0.calls).clear();
    }

    /// Makes the next call of `command`, or of its KHR or EXT alias, return `result` and do
    /// nothing. This works for commands that return a `VkResult`, other than physical-device queries.
    pub fn fail_next(&self, command: &str, result: vk::Result) {
        let mut failures = lock(&self.0.failures);
        failures.push((command.to_owned(), result));
        self.0.has_failures.store(true, SeqCst);
    }

    /// Gives the next object that is created the handle of a destroyed one, as an allocator would.
    pub fn reuse_handle(&self, handle: impl vk::Handle) {
        self.0.next_handle.store(handle.as_raw(), SeqCst);
    }

    /// While `hold` is true, submitted work signals no fence or timeline semaphore, and a wait for
    /// one times out at once. `false` completes that work. So does a wait for an idle queue or
    /// device, since it has no way to time out.
    pub fn hold_work(&self, hold: bool) {
        self.0.holds_work.store(hold, SeqCst);
        if !hold {
            self.0.complete_held_work();
        }
    }
}
