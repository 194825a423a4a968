//! The SPIR-V reader, on what real compilers emit and on what none would; and what the layer makes
//! of shaders, descriptors and state when it meets them through the loader.

#![allow(clippy::undocumented_unsafe_blocks, reason = "tests call Vulkan on the test driver")]

#[path = "../support/mod.rs"]
mod support;

mod assembly;
mod binds;
mod compilers;
mod debug_log;
mod draws;
mod hazards;
mod hostile;
mod rare_forms;
mod stages;
mod updates;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use passlint::internal::shader::*;

fn specimens() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/shaders/specimens")
}

fn words(name: &str) -> Vec<u32> {
    let bytes = std::fs::read(specimens().join(name).with_extension("spv")).unwrap();
    bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect()
}

fn fragment(words: &[u32], constants: &mut [(u32, u32)]) -> Arc<Interface> {
    Module::read(words).unwrap().interface(ExecutionModel::Fragment, b"main", constants).unwrap()
}

/// Each use of an image, as `set.binding[element] operations`.
fn uses(interface: &Interface) -> Vec<String> {
    let names =
        [(Operations::SAMPLE, "sample"), (Operations::READ, "read"), (Operations::WRITE, "write")];
    let describe = |image: &ImageVariable, used: &ElementUse| {
        let element = used.element.map_or("?".into(), |it| it.to_string());
        let operations = names.iter().filter(|it| used.operations.contains(it.0)).map(|it| it.1);
        format!(
            "{}.{}[{element}] {}",
            image.set,
            image.binding,
            Vec::from_iter(operations).join("+")
        )
    };
    interface
        .images
        .iter()
        .flat_map(|image| image.uses.iter().map(|it| describe(image, it)))
        .collect()
}
