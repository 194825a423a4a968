//! Any words as SPIR-V. Each entry point of a module that is read has an interface.

#![no_main]

use passlint::internal::shader::Module;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let words: Vec<u32> = bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect();
    let Ok(module) = Module::read(&words) else { return };
    for (model, name) in module.entry_points() {
        let interface = module.interface(model, name, &mut [(0, words[2]), (7, words[1])]);
        let interface = interface.expect("it is listed");
        let outputs = interface.outputs.as_deref().unwrap_or_default();
        assert!(outputs.is_sorted_by_key(|it| (it.location, it.index)));
        assert!(outputs.iter().all(|it| it.written & !it.components == 0));
    }
});
