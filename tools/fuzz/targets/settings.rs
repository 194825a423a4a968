//! Any bytes as `vk_layer_settings.txt`. Each key gets a value, and warnings are fit to print.

#![no_main]

use std::sync::LazyLock;
use std::{env, fs};

use passlint::internal::report::Style;
use passlint::internal::settings::{KEYS, load};
use tempfile::NamedTempFile;

static FILE: LazyLock<NamedTempFile> = LazyLock::new(|| {
    let file = NamedTempFile::new().expect("a temporary file");
    // SAFETY: no other thread reads the environment.
    unsafe { env::set_var("VK_LAYER_SETTINGS_PATH", file.path()) };
    file
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    fs::write(FILE.path(), bytes).expect("it is writable");
    let loaded = load(Vec::new());
    assert_eq!(loaded.file.as_deref(), Some(FILE.path()));
    assert_eq!(loaded.values.len(), KEYS.len());
    for warning in &loaded.warnings {
        assert!(!warning.finding().text(Style::Plain).contains(['\x1b', '\r']));
    }
});
