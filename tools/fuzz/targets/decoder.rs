//! Calls with wild members, through the real loader.

#![no_main]

#[path = "../../../tests/support/mod.rs"]
mod support;

use std::cell::RefCell;

use support::{Api, Gpu, Setup, for_wild_values, go_wild, texts};

/// An input's objects are freed with its device.
const INPUTS_PER_DEVICE: u32 = 500;

fn new_gpu() -> (Gpu, u32) {
    let mut setup = Setup::default();
    setup.settings.push((c"advice", c"true"));
    for_wild_values(&mut setup);
    (Gpu::new(&setup, Api::V2), INPUTS_PER_DEVICE)
}

thread_local! {
    static GPU: RefCell<(Gpu, u32)> = RefCell::new(new_gpu());
}

libfuzzer_sys::fuzz_target!(init: GPU.with(|_| ()), |bytes: &[u8]| {
    GPU.with_borrow_mut(|current| {
        if current.1 == 0 {
            *current = new_gpu();
        }
        current.1 -= 1;
        let heard = go_wild(&mut current.0, bytes);
        assert!(heard.iter().all(|it| it.id != "PASSLINT-internal-error"), "{}", texts(&heard));
    });
});
