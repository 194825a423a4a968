//! Debug messengers and debug report callbacks.

use std::ffi::{c_char, c_void};
use std::sync::{Condvar, Mutex};
use std::time::Duration;

use ash::vk::Handle;
use ash::{ext, vk};
use test_driver::setup::Loader;

use crate::app::{App, MISSING_ATTACHMENT, NO_DEVICE, STOPPED, setting};
use crate::listener::{Kind, Level, Listener, string};

#[test]
fn a_messenger_gets_the_id_its_hash_and_the_text() {
    for loader in Loader::ALL {
        let listener = Listener::new();
        let app = App::with(loader, &());
        app.listen(listener.info());
        assert_eq!(app.broken_pass(), Ok(()));
        assert_eq!(app.reached_driver("vkCreateRenderPass"), 1);

        let [heard] = &listener.take()[..] else { panic!("not one message") };
        assert_eq!((heard.level, heard.kind), (Level::ERROR, Kind::VALIDATION));
        assert_eq!((&*heard.id, heard.number.cast_unsigned()), (MISSING_ATTACHMENT, 0xfca4_78c2));
        assert!(heard.text.starts_with(&format!("error[{MISSING_ATTACHMENT}]: ")));
        assert!(heard.text.contains("pSubpasses[0].pColorAttachments[0].attachment = 7"));
    }
}

#[test]
fn both_masks_must_match() {
    let [matching, wrong_level, wrong_kind] = [(); 3].map(|()| Listener::new());
    let app = App::new();
    app.listen(matching.info().message_severity(Level::ERROR).message_type(Kind::VALIDATION));
    app.listen(wrong_level.info().message_severity(Level::WARNING));
    app.listen(wrong_kind.info().message_type(Kind::PERFORMANCE));
    app.broken_passes(1);
    assert_eq!(matching.take_ids(), [MISSING_ATTACHMENT]);
    assert_eq!((wrong_level.take().len(), wrong_kind.take().len()), (0, 0));
}

#[test]
fn a_destroyed_messenger_and_another_instance_hear_nothing() {
    let [kept, destroyed, elsewhere] = [(); 3].map(|()| Listener::new());
    let (app, other) = (App::new(), App::new());
    let messenger = app.listen(destroyed.info());
    app.listen(kept.info());
    other.listen(elsewhere.info());
    app.stop_listening(messenger);
    app.broken_passes(1);
    assert_eq!(kept.take_ids(), [MISSING_ATTACHMENT]);
    assert_eq!((destroyed.take().len(), elsewhere.take().len()), (0, 0));
}

#[test]
fn a_chained_messenger_hears_of_instance_creation_only() {
    for loader in Loader::ALL {
        let [chained, created] = [(); 2].map(|()| Listener::new());
        let settings = [setting(c"advise", vk::LayerSettingTypeEXT::BOOL32, &[vk::TRUE])];
        let settings = vk::LayerSettingsCreateInfoEXT::default().settings(&settings);
        let mut messenger = chained.info();
        messenger.p_next = (&raw const settings).cast();
        let app = App::with(loader, &messenger);
        app.listen(created.info());
        app.broken_passes(1);

        let [heard] = &chained.take()[..] else { panic!("not one message") };
        assert_eq!((&*heard.id, heard.level), ("PASSLINT-bad-setting", Level::WARNING));
        assert_eq!(created.take_ids(), [MISSING_ATTACHMENT]);
    }
}

#[test]
fn objects_have_their_names_and_open_labels_come_oldest_first() {
    let listener = Listener::new();
    let app = App::new();
    app.listen(listener.info());
    let recording = app.record();
    let commands = recording.commands;
    let utils = ext::debug_utils::Device::new(&app.instance, &app.device);
    let name = vk::DebugUtilsObjectNameInfoEXT::default().object_handle(commands);
    let label = |name| vk::DebugUtilsLabelEXT::default().label_name(name).color([0.5; 4]);
    // SAFETY: the command buffer is recording.
    unsafe {
        utils.set_debug_utils_object_name(&name.object_name(c"main\x1b[2J")).unwrap();
        utils.cmd_begin_debug_utils_label(commands, &label(c"frame"));
        utils.cmd_begin_debug_utils_label(commands, &label(c"closed"));
        utils.cmd_end_debug_utils_label(commands);
        utils.cmd_begin_debug_utils_label(commands, &label(c"shadows"));
    }
    app.begin_pass(&recording, 0);

    let [heard] = &listener.take()[..] else { panic!("not one message") };
    assert_eq!(heard.id, NO_DEVICE);
    let named = (vk::ObjectType::COMMAND_BUFFER, commands.as_raw(), Some("main\x1b[2J".into()));
    assert!(heard.objects.contains(&named), "{heard:?}");
    assert_eq!(heard.labels, [("frame".into(), [0.5; 4]), ("shadows".into(), [0.5; 4])]);
    assert!(heard.text.contains(r#""main\u{1b}[2J""#), "{}", heard.text);
    assert!(heard.text.contains(r#"= labels: "frame" > "shadows""#), "{}", heard.text);
}

#[test]
fn vk_true_keeps_the_call_from_the_driver_but_not_from_other_messengers() {
    let (refusing, later) = (Listener::answering(|| true), Listener::new());
    let app = App::new();
    let recording = app.record();
    app.listen(refusing.info());
    app.listen(later.info());
    app.driver.clear_calls();

    assert_eq!(app.broken_pass(), STOPPED);
    app.begin_pass(&recording, 0);
    assert_eq!(app.driver.calls(), [""; 0]);
    assert_eq!(later.take_ids(), [MISSING_ATTACHMENT, NO_DEVICE]);
}

#[test]
fn callbacks_of_two_threads_run_at_the_same_time() {
    static INSIDE: (Mutex<u32>, Condvar) = (Mutex::new(0), Condvar::new());
    // Each waits for the other, and stops the call if it waited in vain.
    let listener = Listener::answering(|| {
        let mut inside = INSIDE.0.lock().unwrap();
        *inside += 1;
        INSIDE.1.notify_all();
        let patience = Duration::from_secs(60);
        INSIDE.1.wait_timeout_while(inside, patience, |inside| *inside < 2).unwrap().1.timed_out()
    });
    let app = App::new();
    app.listen(listener.info());
    std::thread::scope(|scope| {
        scope.spawn(|| app.broken_passes(1));
        scope.spawn(|| app.broken_passes(1));
    });
    assert_eq!(listener.take_ids(), [MISSING_ATTACHMENT; 2]);
}

type Report = (vk::DebugReportFlagsEXT, vk::DebugReportObjectTypeEXT, u64, usize, String);

unsafe extern "system" fn keep_and_refuse(
    flags: vk::DebugReportFlagsEXT,
    kind: vk::DebugReportObjectTypeEXT,
    object: u64,
    location: usize,
    code: i32,
    prefix: *const c_char,
    message: *const c_char,
    reports: *mut c_void,
) -> vk::Bool32 {
    // SAFETY: the strings are valid during the call, and the user data is the test's list.
    unsafe {
        let text = format!("{code} {} {}", string(prefix).unwrap(), string(message).unwrap());
        let reports = &*reports.cast::<Mutex<Vec<Report>>>();
        reports.lock().unwrap().push((flags, kind, object, location, text));
    }
    vk::TRUE
}

#[test]
#[allow(deprecated, reason = "the layer serves programs that still use VK_EXT_debug_report")]
fn a_debug_report_callback_gets_findings_and_can_stop_calls() {
    let reports = Mutex::<Vec<Report>>::default();
    let app = App::new();
    let recording = app.record();
    let extension = ext::debug_report::Instance::new(&app.entry, &app.instance);
    let create = |flags| {
        let info = vk::DebugReportCallbackCreateInfoEXT::default()
            .flags(flags)
            .pfn_callback(Some(keep_and_refuse))
            .user_data((&raw const reports).cast_mut().cast());
        // SAFETY: `reports` outlives the instance.
        unsafe { extension.create_debug_report_callback(&info, None) }.unwrap()
    };
    create(vk::DebugReportFlagsEXT::PERFORMANCE_WARNING);
    let callback = create(vk::DebugReportFlagsEXT::ERROR);
    assert_eq!(app.broken_pass(), STOPPED);
    app.begin_pass(&recording, 0);
    // SAFETY: the callback is this instance's.
    unsafe { extension.destroy_debug_report_callback(callback, None) };
    assert_eq!(app.broken_pass(), Ok(()));

    let reports = reports.lock().unwrap().clone();
    let [(flags, _, _, location, text), (_, kind, object, ..)] = &reports[..] else {
        panic!("{reports:?}")
    };
    assert_eq!((*flags, *location), (vk::DebugReportFlagsEXT::ERROR, 0xfca4_78c2));
    assert!(text.starts_with(&format!("0 Validation error[{MISSING_ATTACHMENT}]")), "{text}");
    assert_eq!(*kind, vk::DebugReportObjectTypeEXT::COMMAND_BUFFER);
    assert_eq!(*object, recording.commands.as_raw());
}
