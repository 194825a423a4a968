//! `passlint install` and `uninstall`.

use std::fs;
use std::path::{Path, PathBuf};

use crate::program::{BAD_INDEX, Step};
use crate::support::Sandbox;

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

fn is_checked(sandbox: &Sandbox) -> bool {
    let ran = sandbox.without_passlint(&[Step::BadIndex]);
    ran.assert_code(0);
    ran.printed_ids() == [BAD_INDEX]
}

#[test]
fn the_installed_layer_is_off_until_asked_for() {
    for (variable, value) in [
        ("PASSLINT", "1"),
        ("VK_INSTANCE_LAYERS", "VK_LAYER_PASSLINT_render_pass"),
        ("VK_LOADER_LAYERS_ENABLE", "VK_LAYER_PASSLINT_render_pass"),
    ] {
        for mut sandbox in Sandbox::on_each_loader() {
            sandbox.passlint(&["install"]).assert_code(0);
            assert!(!is_checked(&sandbox));
            assert!(is_checked(sandbox.set(variable, value)), "with {variable}");
        }
    }
}

#[test]
fn the_disable_variable_beats_the_enable_variable() {
    let mut sandbox = Sandbox::new();
    sandbox.passlint(&["install"]).assert_code(0);
    assert!(!is_checked(sandbox.set("PASSLINT", "1").set("PASSLINT_DISABLE", "1")));
}

#[test]
fn both_can_be_repeated_and_touch_nothing_else() {
    let mut sandbox = Sandbox::new();
    let neighbor = sandbox.folder("home/.local/share/vulkan/explicit_layer.d").join("notes.txt");
    fs::write(&neighbor, "not ours").unwrap();
    for _ in 0..2 {
        sandbox.passlint(&["install"]).assert_code(0);
        assert_eq!(files_under(&sandbox.path("home")).len(), 4);
    }
    assert!(is_checked(sandbox.set("PASSLINT", "1")));

    sandbox.passlint(&["uninstall"]).assert_says("removed");
    assert_eq!(files_under(&sandbox.path("home")), [neighbor]);
    assert!(!is_checked(&sandbox));
    let again = sandbox.passlint(&["uninstall"]);
    again.assert_code(0);
    again.assert_says("is not installed");
}

#[test]
fn a_prefix_may_be_relative_and_oddly_named() {
    let prefix = "my \"tools\" é";
    let mut sandbox = Sandbox::new();
    sandbox.passlint(&["install", "--prefix", prefix]).assert_says("Set XDG_DATA_DIRS=");
    assert!(sandbox.path(prefix).join("lib/libVkLayer_passlint.so").is_file());
    let data = sandbox.path(prefix).join("share");
    assert!(is_checked(sandbox.set("XDG_DATA_DIRS", data).set("PASSLINT", "1")));

    sandbox.passlint(&["uninstall", "--prefix", prefix]).assert_code(0);
    assert!(files_under(&sandbox.path(prefix)).is_empty());
}

#[test]
fn a_prefix_that_cannot_be_written_is_named() {
    let sandbox = Sandbox::new();
    sandbox.write("file", "");
    let ran = sandbox.passlint(&["install", "--prefix", "file"]);
    ran.assert_code(2);
    ran.assert_says("file/lib/libVkLayer_passlint.so");
}

#[cfg(not(embedded_layer))]
#[test]
fn a_debug_build_away_from_its_library_says_what_to_do() {
    let sandbox = Sandbox::new();
    sandbox.execute(&["cp", crate::support::PASSLINT, "alone"]).assert_code(0);
    let ran = sandbox.execute(&["./alone", "run", "--", "true"]);
    ran.assert_code(2);
    ran.assert_says("install it again without --debug");
}
