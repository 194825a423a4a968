//! A folder and an environment of its own for each test, as on a machine without passlint.

use std::ffi::{OsStr, OsString};
use std::io::Read;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Child, Command, Output, Stdio};
use std::{fmt, fs};

use serde_json::Value;
use tempfile::TempDir;
use test_driver::setup::{Environment, Icd, Loader, khronos_data_folder};

use crate::program::{Step, command_line};

pub const PASSLINT: &str = env!("CARGO_BIN_EXE_passlint");

/// What the machine that runs the tests may have set, and the command would act on.
const OUTSIDE_INFLUENCES: [&str; 6] = [
    "XDG_DATA_HOME",
    "GITHUB_ACTIONS",
    "GITHUB_WORKSPACE",
    "NO_COLOR",
    "CLICOLOR",
    "CLICOLOR_FORCE",
];

pub struct Sandbox {
    root: TempDir,
    environment: Environment,
    variables: Vec<(&'static str, OsString)>,
}

impl Sandbox {
    pub fn new() -> Self {
        Self::with(Loader::System, Icd::Test)
    }

    pub fn on_each_loader() -> [Self; 2] {
        Loader::ALL.map(|loader| Self::with(loader, Icd::Test))
    }

    pub fn with(loader: Loader, icd: Icd) -> Self {
        let environment = Environment::new(loader, icd).without_passlint();
        Self { root: TempDir::new().unwrap(), environment, variables: Vec::new() }
    }

    pub fn set(&mut self, variable: &'static str, value: impl AsRef<OsStr>) -> &mut Self {
        self.variables.push((variable, value.as_ref().into()));
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    pub fn folder(&self, name: &str) -> PathBuf {
        fs::create_dir_all(self.path(name)).unwrap();
        self.path(name)
    }

    /// Where `passlint install` puts the library.
    pub fn user_library(&self) -> PathBuf {
        self.path("home/.local/share/passlint/libVkLayer_passlint.so")
    }

    /// Takes Khronos' layer off the standard search path, and returns the folder of its manifest.
    pub fn hide_khronos_layer(&mut self) -> PathBuf {
        self.set("XDG_DATA_DIRS", self.folder("nothing"));
        khronos_data_folder().join("vulkan/explicit_layer.d")
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn json(&self, name: &str) -> Value {
        self.read(name).parse().unwrap()
    }

    /// The records of one type in a JSON Lines file.
    pub fn records(&self, name: &str, kind: &str) -> Vec<Value> {
        let text = self.read(name);
        let records = text.lines().map(|line| line.parse::<Value>().unwrap());
        records.filter(|record| record["type"] == kind).collect()
    }

    pub fn command(&self, line: &[&str]) -> Command {
        let mut command = self.environment.command(line[0]);
        for variable in OUTSIDE_INFLUENCES {
            command.env_remove(variable);
        }
        command.args(&line[1..]).current_dir(&self.root).env("HOME", self.path("home"));
        command.envs(self.variables.iter().cloned());
        // A shell's `&` has the tests ignore Ctrl-C, and their children would inherit that.
        let heed_interrupts = || {
            // SAFETY: the default action runs none of our code.
            unsafe { libc::signal(libc::SIGINT, libc::SIG_DFL) };
            Ok(())
        };
        // SAFETY: `signal` may be called between a fork and an exec.
        unsafe { command.pre_exec(heed_interrupts) };
        command
    }

    pub fn execute(&self, line: &[&str]) -> Ran {
        Ran::of(&mut self.command(line))
    }

    pub fn passlint(&self, arguments: &[&str]) -> Ran {
        self.execute(&[&[PASSLINT], arguments].concat())
    }

    fn run_command(&self, options: &[&str], steps: &[Step]) -> Command {
        let mut command = self.command(&[PASSLINT, "run"]);
        command.args(options).arg("--").args(command_line(steps));
        command
    }

    /// `passlint run` on the test program.
    pub fn run(&self, options: &[&str], steps: &[Step]) -> Ran {
        Ran::of(&mut self.run_command(options, steps))
    }

    /// `passlint run` on a shell script.
    pub fn run_script(&self, options: &[&str], script: &str) -> Ran {
        self.passlint(&[&["run"], options, &["--", "sh", "-c", script]].concat())
    }

    pub fn spawn_run(&self, steps: &[Step]) -> Child {
        self.spawn_run_with(&[], steps)
    }

    pub fn spawn_run_with(&self, options: &[&str], steps: &[Step]) -> Child {
        let mut command = self.run_command(options, steps);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }

    pub fn without_passlint(&self, steps: &[Step]) -> Ran {
        self.execute(&Vec::from_iter(command_line(steps).iter().map(String::as_str)))
    }
}

/// Reads no further than `text`, so that the rest can still be collected.
pub fn wait_for(stream: &mut impl Read, text: &str) {
    let (mut seen, mut byte) = (Vec::new(), [0]);
    while !seen.ends_with(text.as_bytes()) {
        let count = stream.read(&mut byte).unwrap();
        assert_eq!(count, 1, "no `{text}` in:\n{}", String::from_utf8_lossy(&seen));
        seen.extend(byte);
    }
}

pub struct Ran {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    pub fn of(command: &mut Command) -> Self {
        Self::new(command.output().unwrap())
    }

    pub fn to_end(child: Child) -> Self {
        Self::new(child.wait_with_output().unwrap())
    }

    fn new(output: Output) -> Self {
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        let ran = Self { code: output.status.code(), stdout, stderr };
        assert!(!ran.stderr.contains("PASSLINT-internal-error"), "{ran}");
        ran
    }

    #[track_caller]
    pub fn assert_code(&self, code: i32) {
        assert_eq!(self.code, Some(code), "{self}");
    }

    #[track_caller]
    pub fn assert_says(&self, text: &str) {
        assert!(self.stdout.contains(text) || self.stderr.contains(text), "no `{text}` in {self}");
    }

    /// The id of each error that was printed in full to stderr.
    pub fn printed_ids(&self) -> Vec<&str> {
        let headings = self.stderr.lines().filter_map(|line| line.strip_prefix("error["));
        headings.filter_map(|rest| Some(rest.split_once(']')?.0)).collect()
    }
}

impl fmt::Display for Ran {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let Self { code, stdout, stderr } = self;
        write!(formatter, "exit code {code:?}\n--- stdout\n{stdout}--- stderr\n{stderr}")
    }
}
