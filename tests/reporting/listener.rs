//! A debug messenger that keeps what it hears.

use std::ffi::{CStr, c_char, c_void};
use std::sync::Mutex;

use ash::{ext, vk};

use crate::app::App;

pub type Level = vk::DebugUtilsMessageSeverityFlagsEXT;
pub type Kind = vk::DebugUtilsMessageTypeFlagsEXT;

#[derive(Debug)]
pub struct Heard {
    pub level: Level,
    pub kind: Kind,
    pub id: String,
    pub number: i32,
    pub text: String,
    pub objects: Vec<(vk::ObjectType, u64, Option<String>)>,
    pub labels: Vec<(String, [f32; 4])>,
}

/// Declare it before the `App`, so that it outlives the instance.
pub struct Listener {
    heard: Mutex<Vec<Heard>>,
    /// Runs inside the callback, and says whether to stop the call.
    answer: Box<dyn Fn() -> bool + Send + Sync>,
}

impl Listener {
    pub fn new() -> Listener {
        Listener::answering(|| false)
    }

    pub fn answering(answer: impl Fn() -> bool + Send + Sync + 'static) -> Listener {
        Listener { heard: Mutex::default(), answer: Box::new(answer) }
    }

    /// The loader's own messages are of the general type, and so are left out.
    pub fn info(&self) -> vk::DebugUtilsMessengerCreateInfoEXT<'static> {
        vk::DebugUtilsMessengerCreateInfoEXT::default()
            .message_severity(Level::ERROR | Level::WARNING)
            .message_type(Kind::VALIDATION | Kind::PERFORMANCE)
            .pfn_user_callback(Some(hear))
            .user_data(std::ptr::from_ref(self).cast_mut().cast())
    }

    pub fn take(&self) -> Vec<Heard> {
        std::mem::take(&mut self.heard.lock().unwrap())
    }

    pub fn take_ids(&self) -> Vec<String> {
        self.take().into_iter().map(|heard| heard.id).collect()
    }
}

impl App {
    pub fn listen(
        &self,
        info: vk::DebugUtilsMessengerCreateInfoEXT<'_>,
    ) -> vk::DebugUtilsMessengerEXT {
        let utils = ext::debug_utils::Instance::new(&self.entry, &self.instance);
        // SAFETY: the listener outlives the instance.
        unsafe { utils.create_debug_utils_messenger(&info, None) }.unwrap()
    }

    pub fn stop_listening(&self, messenger: vk::DebugUtilsMessengerEXT) {
        let utils = ext::debug_utils::Instance::new(&self.entry, &self.instance);
        // SAFETY: the messenger is this instance's.
        unsafe { utils.destroy_debug_utils_messenger(messenger, None) };
    }
}

/// # Safety
/// `text` is null or a terminated string.
pub unsafe fn string(text: *const c_char) -> Option<String> {
    // SAFETY: the caller's promise.
    (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) }.to_str().unwrap().to_owned())
}

unsafe extern "system" fn hear(
    level: Level,
    kind: Kind,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT<'_>,
    listener: *mut c_void,
) -> vk::Bool32 {
    // SAFETY: the user data is a live listener, and the message is valid during the call.
    unsafe {
        let (data, listener) = (&*data, &*listener.cast::<Listener>());
        let objects = (0..data.object_count as usize).map(|index| *data.p_objects.add(index));
        let labels =
            (0..data.cmd_buf_label_count as usize).map(|index| *data.p_cmd_buf_labels.add(index));
        listener.heard.lock().unwrap().push(Heard {
            level,
            kind,
            id: string(data.p_message_id_name).unwrap(),
            number: data.message_id_number,
            text: string(data.p_message).unwrap(),
            objects: objects
                .map(|it| (it.object_type, it.object_handle, string(it.p_object_name)))
                .collect(),
            labels: labels.map(|it| (string(it.p_label_name).unwrap(), it.color)).collect(),
        });
        (listener.answer)().into()
    }
}
