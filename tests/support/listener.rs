//! A debug messenger that keeps what it hears.

use std::ffi::c_void;
use std::sync::Mutex;
use std::thread::{self, ThreadId};

use ash::vk;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Heard {
    /// Without `VUID-`.
    pub id: String,
    pub text: String,
}

pub struct Listener {
    owner: ThreadId,
    refuses: bool,
    heard: Mutex<Vec<Heard>>,
}

impl Listener {
    pub fn for_this_thread(refuses: bool) -> Self {
        Self { owner: thread::current().id(), refuses, heard: Mutex::default() }
    }

    /// The loader's own messages are of the general type, and so are left out.
    pub fn info(&self) -> vk::DebugUtilsMessengerCreateInfoEXT<'static> {
        use vk::{
            DebugUtilsMessageSeverityFlagsEXT as Level, DebugUtilsMessageTypeFlagsEXT as Kind,
        };
        vk::DebugUtilsMessengerCreateInfoEXT::default()
            .message_severity(Level::ERROR | Level::WARNING)
            .message_type(Kind::VALIDATION | Kind::PERFORMANCE)
            .pfn_user_callback(Some(hear))
            .user_data(std::ptr::from_ref(self).cast_mut().cast())
    }

    pub fn take(&self) -> Vec<Heard> {
        std::mem::take(&mut self.heard.lock().unwrap())
    }
}

/// A call on a device that does not exist is reported to every instance, those of other tests too.
fn goes_to_every_instance(id: &str) -> bool {
    ["-device-parameter", "-commandBuffer-parameter", "PASSLINT-unknown-handle"]
        .iter()
        .any(|ending| id.ends_with(ending))
}

unsafe extern "system" fn hear(
    _: vk::DebugUtilsMessageSeverityFlagsEXT,
    _: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT,
    listener: *mut c_void,
) -> vk::Bool32 {
    let (data, listener) = unsafe { (&*data, &*listener.cast::<Listener>()) };
    let id = unsafe { data.message_id_name_as_c_str() }.unwrap_or_default().to_string_lossy();
    let text = unsafe { data.message_as_c_str() }.unwrap_or_default().to_string_lossy();
    if !goes_to_every_instance(&id) || thread::current().id() == listener.owner {
        let id = id.trim_start_matches("VUID-").to_owned();
        listener.heard.lock().unwrap().push(Heard { id, text: text.into_owned() });
    }
    listener.refuses.into()
}
