//! Console events, and the registry keys in which the Vulkan loader finds layers, on Windows.

use std::path::{Path, PathBuf};
use std::process::{Child, ExitStatus};
use std::{env, io};

use anyhow::{Context, Result};
use tempfile::Builder;
use windows_sys::Win32::System::Console::{CTRL_BREAK_EVENT, CTRL_C_EVENT, SetConsoleCtrlHandler};
use winreg::RegKey;
use winreg::enums::{HKEY_CURRENT_USER, HKEY_LOCAL_MACHINE, KEY_SET_VALUE};

use super::{Death, InstallFolders};
use crate::manifest::ManifestKind;

/// The Windows loader searches the registry, and no data folders.
pub const DATA_SEARCH_PATH: Option<(&str, &str)> = None;

/// The value of a registry entry whose manifest the loader should use.
const ENABLED: u32 = 0;

/// Keeps passlint alive through Ctrl-C and Ctrl-Break, so that it can print its summary.
pub struct SignalRelay(());

impl SignalRelay {
    pub fn new() -> io::Result<Self> {
        unsafe extern "system" fn outlive(event: u32) -> i32 {
            matches!(event, CTRL_C_EVENT | CTRL_BREAK_EVENT).into()
        }
        // SAFETY: the handler touches no state, and lives as long as the process.
        match unsafe { SetConsoleCtrlHandler(Some(outlive), 1) } {
            0 => Err(io::Error::last_os_error()),
            _ => Ok(Self(())),
        }
    }

    /// The console itself sends its events to every process that is attached to it.
    pub fn forward_to(&mut self, _child: &Child) {}
}

/// A process that an exception or Ctrl-C ends has an NTSTATUS error as its exit code.
pub fn death(status: ExitStatus) -> Option<Death> {
    let exit_code = status.code()?;
    let is_ntstatus_error = exit_code.cast_unsigned() >> 28 == 0xC;
    is_ntstatus_error.then(|| Death { cause: format!("exception {exit_code:#010X}"), exit_code })
}

/// Here each user has a temporary folder of their own.
pub fn make_private<'a, 'p, 's>(folder: &'a mut Builder<'p, 's>) -> &'a mut Builder<'p, 's> {
    folder
}

pub fn install_folders(prefix: Option<&Path>) -> Result<InstallFolders> {
    let root = match prefix {
        Some(prefix) => prefix.to_owned(),
        None => env::var_os("LOCALAPPDATA")
            .map(|folder| Path::new(&folder).join("passlint"))
            .context("there is no folder to install in: set LOCALAPPDATA, or give --prefix")?,
    };
    Ok(InstallFolders { library: root.join("bin"), data: root.join("share") })
}

fn registry_key(kind: ManifestKind) -> &'static str {
    match kind {
        ManifestKind::Explicit => r"SOFTWARE\Khronos\Vulkan\ExplicitLayers",
        ManifestKind::Implicit => r"SOFTWARE\Khronos\Vulkan\ImplicitLayers",
    }
}

pub fn register(kind: ManifestKind, manifest: &Path) -> io::Result<()> {
    let (key, _) = RegKey::predef(HKEY_CURRENT_USER).create_subkey(registry_key(kind))?;
    key.set_value(manifest, &ENABLED)
}

pub fn unregister(kind: ManifestKind, manifest: &Path) -> io::Result<()> {
    let deleted = RegKey::predef(HKEY_CURRENT_USER)
        .open_subkey_with_flags(registry_key(kind), KEY_SET_VALUE)
        .and_then(|key| key.delete_value(manifest));
    match deleted {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        other => other,
    }
}

/// The passlint manifests that the loader finds without a `VK_…_PATH` variable, in its order.
pub fn registered_manifests(kind: ManifestKind) -> Vec<PathBuf> {
    let mut manifests = Vec::new();
    for hive in [HKEY_LOCAL_MACHINE, HKEY_CURRENT_USER] {
        let Ok(key) = RegKey::predef(hive).open_subkey(registry_key(kind)) else { continue };
        for (name, _) in key.enum_values().flatten() {
            let is_enabled = key.get_value::<u32, _>(&name).is_ok_and(|value| value == ENABLED);
            if is_enabled && name.ends_with(kind.file_name()) {
                manifests.push(name.into());
            }
        }
    }
    manifests
}
