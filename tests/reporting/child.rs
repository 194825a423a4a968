//! Runs part of a test in a process of its own, with its own environment, folder and streams.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{self, Command, ExitStatus};
use std::{env, fs};

use tempfile::TempDir;
use test_driver::setup::{self, Environment, Icd, Loader};

const IS_CHILD: &str = "REPORTING_TEST_CHILD";

/// A child has its environment from its parent, settings included.
pub fn use_test_driver() {
    if env::var_os(IS_CHILD).is_none() {
        setup::use_test_driver();
    }
}

pub struct Program {
    test: &'static str,
    folder: TempDir,
}

impl Program {
    /// Call it first in a test, with a closure written there. The child runs the same test, and
    /// here runs `main` and exits.
    pub fn new<Main: FnOnce()>(main: Main) -> Program {
        if env::var_os(IS_CHILD).is_some() {
            main();
            process::exit(0);
        }
        setup::use_test_driver();
        let closure = std::any::type_name::<Main>();
        let test = closure.strip_prefix("reporting::").unwrap().trim_end_matches("::{{closure}}");
        Program { test, folder: tempfile::tempdir().unwrap() }
    }

    /// A path in the child's working directory.
    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The executable and its arguments.
    pub fn words(&self) -> Vec<String> {
        let executable = env::current_exe().unwrap().to_str().unwrap().to_owned();
        vec![executable, "--exact".into(), "--nocapture".into(), self.test.into()]
    }

    /// A command in the child's environment, such as a debugger that will start it.
    pub fn tool(&self, tool: impl AsRef<OsStr>, variables: &[(&str, &str)]) -> Command {
        let mut command = command_in(self.folder.path(), tool);
        command.env(IS_CHILD, "1").env_remove("NO_COLOR").envs(variables.iter().copied());
        command
    }

    pub fn command(&self, variables: &[(&str, &str)]) -> Command {
        let words = self.words();
        let mut command = self.tool(&words[0], variables);
        command.args(&words[1..]);
        command
    }

    /// Runs it, and requires that it succeeds.
    #[track_caller]
    pub fn run(&self, variables: &[(&str, &str)]) -> Outcome {
        let outcome = Outcome::of(&mut self.command(variables)).success();
        assert!(outcome.stdout.contains("running 1 test"), "{} did not run", self.test);
        outcome
    }
}

pub fn command_in(folder: &Path, program: impl AsRef<OsStr>) -> Command {
    setup::use_test_driver();
    let mut command = Environment::new(Loader::System, Icd::Test).command(program);
    command.current_dir(folder);
    command
}

#[derive(Debug)]
pub struct Outcome {
    pub status: ExitStatus,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    pub fn of(command: &mut Command) -> Outcome {
        let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Outcome { status: output.status, stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    #[track_caller]
    pub fn success(self) -> Outcome {
        assert!(self.status.success(), "{}\n{}\n{}", self.status, self.stdout, self.stderr);
        self
    }

    pub fn ids(&self) -> Vec<&str> {
        ids_in(&self.stderr)
    }
}

/// The ids of the messages in a text log, in order.
pub fn ids_in(log: &str) -> Vec<&str> {
    let headings = log.lines().filter_map(|line| line.split_once("]: ")?.0.split_once('['));
    headings.filter(|(word, _)| ["error", "warning"].contains(word)).map(|(_, id)| id).collect()
}
