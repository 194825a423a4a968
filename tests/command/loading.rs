//! `passlint run` turns the layer on whatever the user's loader setup, and keeps that setup.

use std::fs;

use test_driver::setup::build_folder;

use crate::program::{BAD_INDEX, Step};
use crate::support::{Ran, Sandbox};

const KHRONOS: &str = "VK_LAYER_KHRONOS_validation";

fn assert_checked_once(sandbox: &Sandbox) -> Ran {
    let ran = sandbox.run(&[], &[Step::BadIndex]);
    ran.assert_says(&format!("\n  1  error[{BAD_INDEX}]\n"));
    assert_eq!(ran.stdout.matches("tool: VK_LAYER_PASSLINT_render_pass").count(), 1, "{ran}");
    ran
}

#[test]
fn the_programs_messenger_hears_nothing_of_it() {
    for sandbox in Sandbox::on_each_loader() {
        let ran = assert_checked_once(&sandbox);
        assert!(!ran.stdout.contains("messenger:"), "{ran}");
    }
}

#[test]
fn variables_that_would_hide_the_layer_do_not() {
    for (variable, value) in [
        ("PASSLINT_DISABLE", "1"),
        ("PASSLINT", "0"),
        ("VK_LAYER_PATH", ""),
        ("VK_LAYER_PATH", "elsewhere"),
        ("VK_IMPLICIT_LAYER_PATH", "elsewhere"),
        ("VK_IMPLICIT_LAYER_PATH", ""),
        ("VK_LOADER_LAYERS_DISABLE", "~implicit~"),
        ("VK_LOADER_LAYERS_DISABLE", "~explicit~"),
        ("VK_LOADER_LAYERS_DISABLE", "~all~"),
        ("VK_INSTANCE_LAYERS", "VK_LAYER_PASSLINT_render_pass"),
        ("XDG_DATA_DIRS", ""),
    ] {
        for mut sandbox in Sandbox::on_each_loader() {
            println!("with {variable}={value}");
            assert_checked_once(sandbox.set(variable, value));
        }
    }
}

#[test]
fn the_users_own_layers_stay_on() {
    for search in ["VK_LAYER_PATH", "VK_ADD_LAYER_PATH"] {
        for enable in ["VK_INSTANCE_LAYERS", "VK_LOADER_LAYERS_ENABLE"] {
            for mut sandbox in Sandbox::on_each_loader() {
                let layers = sandbox.hide_khronos_layer();
                sandbox.set(search, layers).set(enable, KHRONOS);
                let ran = sandbox.run(&[], &[Step::GoodPass]);
                ran.assert_says(&format!("tool: {KHRONOS}"));
                ran.assert_says("passes checked: 1 created and 1 begun");
            }
        }
    }
}

#[test]
fn an_installed_copy_is_neither_used_nor_doubled() {
    for mut sandbox in Sandbox::on_each_loader() {
        sandbox.passlint(&["install"]).assert_code(0);
        assert_checked_once(sandbox.set("PASSLINT", "1"));
        // Were this copy used, no instance could be created.
        fs::write(sandbox.user_library(), "not a library").unwrap();
        assert_checked_once(&sandbox);
    }
}

#[test]
fn the_build_folder_has_usable_manifests() {
    let build = build_folder();
    for mut sandbox in Sandbox::on_each_loader() {
        sandbox.set("XDG_DATA_DIRS", &build).set("PASSLINT", "1");
        assert_eq!(sandbox.without_passlint(&[Step::BadIndex]).printed_ids(), [BAD_INDEX]);
    }
}
