//! One process for each set of layers, since Khronos' layer keeps some settings in globals.

use std::io::{BufRead, BufReader, Write, stdin};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Instant;

use test_driver::setup::{KHRONOS_LAYER, PASSLINT_LAYER, use_test_driver};

use crate::memory;
use crate::support::*;
use crate::workloads::{Bench, Workload};

const STACK_VARIABLE: &str = "OVERHEAD_STACK";
/// What the leanest Khronos' layer goes without.
pub const LEAN_VARIABLES: [&str; 4] = [
    "VK_KHRONOS_VALIDATION_THREAD_SAFETY",
    "VK_KHRONOS_VALIDATION_OBJECT_LIFETIME",
    "VK_KHRONOS_VALIDATION_UNIQUE_HANDLES",
    "VK_KHRONOS_VALIDATION_CHECK_SHADERS",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stack {
    Bare,
    Passlint,
    Khronos,
    LeanKhronos,
}

impl Stack {
    pub const ALL: [Self; 4] = [Self::Bare, Self::Passlint, Self::Khronos, Self::LeanKhronos];

    pub fn layer(self) -> Option<&'static std::ffi::CStr> {
        match self {
            Self::Bare => None,
            Self::Passlint => Some(PASSLINT_LAYER),
            Self::Khronos | Self::LeanKhronos => Some(KHRONOS_LAYER),
        }
    }

    /// With each layer's default settings.
    pub fn setup(self) -> Setup {
        let mut setup = Setup {
            layers: self.layer().into_iter().collect(),
            settings: Vec::new(),
            ..Setup::default()
        };
        setup.version(3);
        setup
    }
}

pub struct Worker {
    process: Child,
    answers: BufReader<ChildStdout>,
    /// How long its first instance and device took, the loading of the layer included.
    pub startup: f64,
}

impl Worker {
    pub fn start(stack: Stack) -> Self {
        let mut command = Command::new(std::env::current_exe().expect("its own path is known"));
        command.env(STACK_VARIABLE, (stack as usize).to_string());
        let mut process =
            command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("it starts");
        let answers = BufReader::new(process.stdout.take().expect("it is piped"));
        let mut worker = Self { process, answers, startup: 0.0 };
        worker.startup = worker.answer();
        worker
    }

    /// Seconds for one of the workload's units.
    pub fn time(&mut self, workload: Workload) -> f64 {
        self.ask(workload as usize)
    }

    pub fn peak_memory(&mut self) -> f64 {
        self.ask(Workload::ALL.len())
    }

    fn ask(&mut self, question: usize) -> f64 {
        writeln!(self.process.stdin.as_ref().expect("it is piped"), "{question}")
            .expect("it listens");
        self.answer()
    }

    fn answer(&mut self) -> f64 {
        let mut line = String::new();
        self.answers.read_line(&mut line).expect("it answers");
        line.trim().parse().unwrap_or_else(|_| panic!("a worker failed: {line}"))
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        // This closes its input first.
        let _ = self.process.wait();
    }
}

pub fn serve_if_asked() -> bool {
    let Ok(index) = std::env::var(STACK_VARIABLE) else { return false };
    let stack = Stack::ALL[index.parse::<usize>().expect("an index")];
    use_test_driver();
    for name in LEAN_VARIABLES.iter().filter(|_| stack == Stack::LeanKhronos) {
        // There is no other thread yet.
        unsafe { std::env::set_var(name, "false") };
    }
    let (setup, start) = (stack.setup(), Instant::now());
    let gpu = Gpu::new(&setup, Api::V2);
    println!("{}", start.elapsed().as_secs_f64());

    let mut bench = None;
    for question in stdin().lines() {
        let bench = bench.get_or_insert_with(|| Bench::new(&gpu));
        let workload =
            Workload::ALL.get(question.expect("a line").parse::<usize>().expect("an index"));
        let answer = workload.map_or_else(|| memory("VmHWM:"), |it| bench.time(*it));
        println!("{answer}");
    }
    // The end of the instance would print how often the repeated mistake was made.
    drop(bench);
    std::mem::forget(gpu);
    true
}
