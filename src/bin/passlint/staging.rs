//! Turning the layer on for one program, with nothing installed and the user's own layers kept.

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};
use passlint::internal::settings::{FULL_PREFIX, LAYER_NAME};

use crate::library::Library;
use crate::manifest::{DISABLE_VARIABLE, ENABLE_VARIABLE, ManifestKind};
use crate::platform;

/// Puts the layer's files in `scratch`, which must outlive the program.
pub fn enable_layer(program: &mut Command, scratch: &Path) -> Result<()> {
    let library = Library::find()?.loadable_file(scratch)?;
    // Apart from each other, so that no search finds the same manifest twice.
    let (explicit, implicit) = (scratch.join("layer"), scratch.join("switch"));
    ManifestKind::Explicit.write(&explicit, &library)?;
    ManifestKind::Implicit.write(&implicit, &library)?;
    add_to_search(program, &ManifestKind::Explicit.folder_under(&explicit))?;
    switch_on(program, &implicit)
}

/// Comes first in the search, and so wins over a copy that is installed.
fn add_to_search(program: &mut Command, manifests: &Path) -> Result<()> {
    // Even an empty VK_LAYER_PATH can make the loader ignore VK_ADD_LAYER_PATH.
    let variable = match env::var_os("VK_LAYER_PATH") {
        Some(_) => "VK_LAYER_PATH",
        None => "VK_ADD_LAYER_PATH",
    };
    prepend(program, variable, manifests.as_os_str(), "")
}

/// Prefers the implicit switch. Enabling a layer by name sends a warning to the program's own
/// messenger, and is lost on a test that sets `VK_INSTANCE_LAYERS` for itself.
fn switch_on(program: &mut Command, data: &Path) -> Result<()> {
    set_implicit_switch(program);
    match platform::DATA_SEARCH_PATH {
        Some((variable, default)) if env::var_os("VK_IMPLICIT_LAYER_PATH").is_none() => {
            prepend(program, variable, data.as_os_str(), default)?;
        }
        _ => prepend(program, "VK_INSTANCE_LAYERS", LAYER_NAME.as_ref(), "")?,
    }
    // Only this variable overrides a filter such as `~implicit~` or `~all~`.
    if user_value("VK_LOADER_LAYERS_DISABLE").is_some() {
        let mut enabled = OsString::from(LAYER_NAME);
        if let Some(others) = user_value("VK_LOADER_LAYERS_ENABLE") {
            enabled.extend([OsStr::new(","), &others]);
        }
        program.env("VK_LOADER_LAYERS_ENABLE", enabled);
    }
    Ok(())
}

pub fn set_implicit_switch(program: &mut Command) {
    program.env(ENABLE_VARIABLE, "1").env_remove(DISABLE_VARIABLE);
}

/// Gives the program a setting under the name that beats every other source.
pub fn force_setting(program: &mut Command, key: &str, value: &str) {
    program.env(format!("{FULL_PREFIX}{}", key.to_ascii_uppercase()), value);
}

fn user_value(variable: &str) -> Option<OsString> {
    env::var_os(variable).filter(|value| !value.is_empty())
}

fn prepend(program: &mut Command, variable: &str, first: &OsStr, default: &str) -> Result<()> {
    let rest = user_value(variable).unwrap_or_else(|| default.into());
    let rest = env::split_paths(&rest).filter(|item| !item.as_os_str().is_empty());
    let list = env::join_paths([first.into()].into_iter().chain(rest))
        .with_context(|| format!("cannot put {} in {variable}", first.display()))?;
    program.env(variable, list);
    Ok(())
}
