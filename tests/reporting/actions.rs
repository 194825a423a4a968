//! `debug_action`'s ways to interrupt a program.

use crate::app::{App, MISSING_ATTACHMENT, STOPPED};
use crate::child::{Outcome, Program};

#[test]
fn fail_stops_each_broken_call_and_no_valid_one() {
    let program = Program::new(|| {
        let app = App::new();
        (0..12).for_each(|_| assert_eq!(app.broken_pass(), STOPPED));
        app.valid_passes(1);
        assert_eq!(app.reached_driver("vkCreateRenderPass"), 1);
    });
    for action in ["fail", "VK_DBG_LAYER_ACTION_LOG_MSG,VK_DBG_LAYER_ACTION_FAIL"] {
        let outcome = program.run(&[("PASSLINT_DEBUG_ACTION", action)]);
        assert_eq!(outcome.ids(), [MISSING_ATTACHMENT; 10]);
    }
}

#[test]
fn fail_spares_a_call_whose_finding_is_muted() {
    let program = Program::new(|| assert_eq!(App::new().broken_pass(), Ok(())));
    for mute in [("PASSLINT_MESSAGE_ID_FILTER", "00834"), ("PASSLINT_REPORT_FLAGS", "warn")] {
        assert_eq!(program.run(&[("PASSLINT_DEBUG_ACTION", "fail"), mute]).stderr, "");
    }
}

#[test]
fn break_stops_in_a_debugger_and_does_no_harm_without_one() {
    let program = Program::new(|| App::new().broken_passes(1));
    assert_eq!(program.run(&[("PASSLINT_DEBUG_ACTION", "break")]).ids(), [MISSING_ATTACHMENT]);

    for (action, ending) in [("break", "received signal SIGTRAP"), ("log", "exited normally")] {
        let mut gdb = program.tool("gdb", &[("PASSLINT_DEBUG_ACTION", action)]);
        gdb.args(["-nx", "-batch", "-readnever", "-ex", "run", "--args"]).args(program.words());
        let outcome = Outcome::of(gdb.env_remove("DEBUGINFOD_URLS"));
        assert!(outcome.stdout.contains(ending), "{outcome:#?}");
        assert_eq!(outcome.ids(), [MISSING_ATTACHMENT]);
    }
}
