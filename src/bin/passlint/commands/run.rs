//! `passlint run`: a program under the layer, with its findings printed as they happen.

use std::ffi::OsString;
use std::process::{Child, Command, ExitStatus};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result};

use crate::channel::Channel;
use crate::console::Console;
use crate::gather::{self, Gatherer};
use crate::platform::SignalRelay;
use crate::staging;

/// How late a finding can be printed, or a signal passed on.
const POLL_INTERVAL: Duration = Duration::from_millis(20);

#[derive(clap::Args)]
pub struct Args {
    /// The program and its arguments
    #[arg(required = true, trailing_var_arg = true, value_name = "PROGRAM")]
    #[arg(value_hint = clap::ValueHint::CommandWithArguments)]
    program: Vec<OsString>,

    #[command(flatten)]
    gather: gather::Args,
}

pub fn run(args: &Args) -> Result<i32> {
    let (name, arguments) = args.program.split_first().context("no program was given")?;
    // First, so that no signal can end passlint before it has cleaned up after itself.
    let mut signals = SignalRelay::new().context("cannot listen for signals")?;
    // Standard output is the program's alone.
    let mut gatherer = Gatherer::new(&args.gather, &[], Console::stderr())?;

    let mut program = Command::new(name);
    program.args(arguments);
    let mut channel = Channel::open_for(&mut program)?;
    staging::enable_layer(&mut program, channel.scratch())?;
    if args.gather.wants_advice() {
        staging::force_setting(&mut program, "advice", "true");
    }
    if args.gather.outputs.want_passes() {
        channel.receiver.ask_for_passes().context("cannot ask the layer to record passes")?;
    }

    let mut child = program.spawn().with_context(|| format!("cannot start {}", name.display()))?;
    let status = wait(&mut child, |child| {
        signals.forward_to(child);
        channel.receiver.poll().into_iter().for_each(|record| gatherer.add(record));
    })?;
    channel.receiver.finish().into_iter().for_each(|record| gatherer.add(record));
    channel.receiver.problems().iter().for_each(|problem| gatherer.note_loss(problem));
    gatherer.finish(Some(status.into()))
}

fn wait(child: &mut Child, mut meanwhile: impl FnMut(&Child)) -> Result<ExitStatus> {
    loop {
        if let Some(status) = child.try_wait().context("cannot wait for the program")? {
            return Ok(status);
        }
        meanwhile(child);
        thread::sleep(POLL_INTERVAL);
    }
}
