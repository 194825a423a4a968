//! A call on no device goes to every instance, so each test has a process of its own.

use std::sync::{Arc, Condvar, Mutex, OnceLock, Weak};
use std::thread;
use std::time::Duration;

use ash::vk;

use crate::app::App;
use crate::child::Program;
use crate::listener::Listener;

const NO_SUCH_DEVICE: &str = "VUID-vkDestroyRenderPass-device-parameter";

fn call_on_no_device(app: &App) {
    let destroy = app.device.fp_v1_0().destroy_render_pass;
    // SAFETY: the layer drops the call.
    unsafe { destroy(vk::Device::null(), vk::RenderPass::null(), std::ptr::null()) };
}

#[derive(Default)]
struct Events(Mutex<Vec<&'static str>>, Condvar);

impl Events {
    fn add(&self, event: &'static str) {
        self.0.lock().unwrap().push(event);
        self.1.notify_all();
    }

    fn wait_for(&self, event: &str, patience: Duration) {
        let events = self.0.lock().unwrap();
        drop(self.1.wait_timeout_while(events, patience, |it| !it.contains(&event)).unwrap());
    }
}

/// `destroy` meets a callback that another instance's call has set off, and that is slow to return.
fn waits_for_the_callback(destroy: impl FnOnce(App, vk::DebugUtilsMessengerEXT) -> Option<App>) {
    let events = Arc::new(Events::default());
    let inside = events.clone();
    let listener = Listener::answering(move || {
        inside.add("called");
        inside.wait_for("destroyed", Duration::from_millis(500));
        inside.add("returned");
        false
    });
    let (app, other) = (App::new(), App::new());
    let messenger = app.listen(listener.info());
    thread::scope(|scope| {
        scope.spawn(|| call_on_no_device(&other));
        events.wait_for("called", Duration::from_secs(60));
        let _kept = destroy(app, messenger);
        events.add("destroyed");
    });
    call_on_no_device(&other);
    assert_eq!(*events.0.lock().unwrap(), ["called", "returned", "destroyed"]);
    assert_eq!(listener.take_ids(), [NO_SUCH_DEVICE]);
}

#[test]
fn destroying_a_messenger_waits_for_its_callback() {
    Program::new(|| {
        waits_for_the_callback(|app, messenger| {
            app.stop_listening(messenger);
            Some(app)
        })
    })
    .run(&[]);
}

#[test]
fn destroying_an_instance_waits_for_its_callbacks() {
    Program::new(|| waits_for_the_callback(|_, _| None)).run(&[]);
}

#[test]
fn a_callback_may_destroy_its_own_messenger() {
    Program::new(|| {
        static OWN: OnceLock<(Weak<App>, vk::DebugUtilsMessengerEXT)> = OnceLock::new();
        let listener = Listener::answering(|| {
            let (app, messenger) = OWN.get().unwrap();
            app.upgrade().unwrap().stop_listening(*messenger);
            false
        });
        let app = Arc::new(App::new());
        OWN.set((Arc::downgrade(&app), app.listen(listener.info()))).unwrap();
        (0..2).for_each(|_| call_on_no_device(&app));
        assert_eq!(listener.take_ids(), [NO_SUCH_DEVICE]);
    })
    .run(&[]);
}
