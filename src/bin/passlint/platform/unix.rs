//! Signals, and the folders in which the Vulkan loader finds layers, on Unix.

use std::ffi::c_int;
use std::fs::Permissions;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::{Child, ExitStatus};
use std::{env, io, mem, ptr};

use anyhow::{Context, Result};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2};
use signal_hook::iterator::SignalsInfo;
use signal_hook::iterator::exfiltrator::WithRawSiginfo;
use tempfile::Builder;

use super::{Death, InstallFolders};
use crate::manifest::ManifestKind;

/// A variable that adds a data folder to the search of every loader, and its value when unset.
pub const DATA_SEARCH_PATH: Option<(&str, &str)> = Some((XDG_DATA_DIRS, DEFAULT_DATA_DIRS));

const XDG_DATA_DIRS: &str = "XDG_DATA_DIRS";
const DEFAULT_DATA_DIRS: &str = "/usr/local/share:/usr/share";

/// Keeps passlint alive through signals that are meant for the program, and passes them on.
pub struct SignalRelay(SignalsInfo<WithRawSiginfo>);

impl SignalRelay {
    pub fn new() -> io::Result<Self> {
        // Catching an ignored signal would end its inheritance, and with it the effect of nohup.
        let signals = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2];
        SignalsInfo::new(signals.into_iter().filter(|&signal| !is_ignored(signal))).map(Self)
    }

    /// `child` must not have been reaped yet, or its id could be another process's by now.
    pub fn forward_to(&mut self, child: &Child) {
        for signal in self.0.pending().filter(|signal| !came_from_keyboard(signal)) {
            // SAFETY: kill takes no pointers.
            unsafe { libc::kill(child.id() as libc::pid_t, signal.si_signo) };
        }
    }
}

fn is_ignored(signal: c_int) -> bool {
    // SAFETY: all zeros is a valid sigaction, and with a null new action the call only fills it.
    unsafe {
        let mut current: libc::sigaction = mem::zeroed();
        libc::sigaction(signal, ptr::null(), &mut current) == 0
            && current.sa_sigaction == libc::SIG_IGN
    }
}

/// The terminal sends Ctrl-C to the program too, which may take a second one for "quit at once".
fn came_from_keyboard(signal: &libc::siginfo_t) -> bool {
    #[cfg(any(target_os = "linux", target_os = "android"))]
    let from_kernel = signal.si_code == libc::SI_KERNEL;
    #[cfg(not(any(target_os = "linux", target_os = "android")))]
    // SAFETY: the sender's id is filled in for the signals that the relay catches.
    let from_kernel = unsafe { signal.si_pid() } == 0;
    from_kernel && matches!(signal.si_signo, SIGINT | SIGQUIT)
}

pub fn death(status: ExitStatus) -> Option<Death> {
    let signal = status.signal()?;
    let name = signal_hook::low_level::signal_name(signal);
    let cause = name.map_or_else(|| format!("signal {signal}"), str::to_owned);
    Some(Death { cause, exit_code: 128 + signal })
}

/// Findings name the user's files and objects, which are no business of other users.
pub fn make_private<'a, 'p, 's>(folder: &'a mut Builder<'p, 's>) -> &'a mut Builder<'p, 's> {
    folder.permissions(Permissions::from_mode(0o700))
}

/// The XDG specification has a relative or empty value count as unset.
fn user_folder(variable: &str, under_home: &str) -> Option<PathBuf> {
    let chosen = env::var_os(variable).map(PathBuf::from).filter(|path| path.is_absolute());
    chosen.or_else(|| Some(env::home_dir()?.join(under_home)))
}

fn system_folders(variable: &str, default: &str) -> Vec<PathBuf> {
    let list = env::var_os(variable).filter(|list| !list.is_empty());
    env::split_paths(&list.unwrap_or_else(|| default.into())).collect()
}

pub fn install_folders(prefix: Option<&Path>) -> Result<InstallFolders> {
    if let Some(prefix) = prefix {
        return Ok(InstallFolders { library: prefix.join("lib"), data: prefix.join("share") });
    }
    let data = user_folder("XDG_DATA_HOME", ".local/share")
        .context("there is no home folder to install in: set HOME, or give --prefix")?;
    Ok(InstallFolders { library: data.join("passlint"), data })
}

/// Here a manifest is registered by lying in a folder that the loader searches.
pub fn register(_kind: ManifestKind, _manifest: &Path) -> io::Result<()> {
    Ok(())
}

pub fn unregister(_kind: ManifestKind, _manifest: &Path) -> io::Result<()> {
    Ok(())
}

/// The passlint manifests that the loader finds without a `VK_…_PATH` variable, in its order.
pub fn registered_manifests(kind: ManifestKind) -> Vec<PathBuf> {
    (user_folder("XDG_CONFIG_HOME", ".config").into_iter())
        .chain(system_folders("XDG_CONFIG_DIRS", "/etc/xdg"))
        .chain([PathBuf::from("/etc")])
        .chain(user_folder("XDG_DATA_HOME", ".local/share"))
        .chain(system_folders(XDG_DATA_DIRS, DEFAULT_DATA_DIRS))
        .map(|data| kind.path_under(&data))
        .filter(|manifest| manifest.is_file())
        .collect()
}
