//! Whether threads that record get in each other's way.

use std::time::Instant;

use crate::stack::Stack;
use crate::support::*;
use crate::workloads::{DRAWS_PER_PASS, PASSES_PER_FRAME};

const FRAMES: usize = 1000;
const ROUNDS: usize = 151;

fn time(gpu: &Gpu, frames: &[&Frame]) -> f64 {
    let start = Instant::now();
    std::thread::scope(|scope| {
        for frame in frames {
            scope.spawn(|| {
                let commands = gpu.fresh_primary();
                (0..FRAMES).for_each(|_| frame.record(commands, DRAWS_PER_PASS));
            });
        }
    });
    start.elapsed().as_secs_f64()
}

/// The best times of two threads and of one, so far.
struct Trial {
    gpu: Gpu,
    frames: [Frame; 2],
    is_shared: bool,
    best: [f64; 2],
}

impl Trial {
    fn new(stack: Stack, is_shared: bool) -> Self {
        let gpu = Gpu::new(&stack.setup(), Api::V2);
        let frames = [(); 2].map(|()| Frame::new(&gpu, PASSES_PER_FRAME));
        Self { gpu, frames, is_shared, best: [f64::MAX; 2] }
    }

    fn run_round(&mut self) {
        let [first, second] = &self.frames;
        let both = [first, if self.is_shared { first } else { second }];
        let times = [time(&self.gpu, &both), time(&self.gpu, &both[..1])];
        // Two threads are twice as likely to be disturbed, so only the best times compare.
        self.best = [0, 1].map(|at| self.best[at].min(times[at]));
        self.gpu.assert_silent();
    }
}

pub fn print() {
    let mut rows =
        [("Each with passes and images of its own", false), ("Both on the same ones", true)].map(
            |(name, is_shared)| {
                (name, [Stack::Bare, Stack::Passlint].map(|stack| Trial::new(stack, is_shared)))
            },
        );
    // A shared host can slow one core for seconds, so each trial is spread over the whole run.
    for _ in 0..ROUNDS {
        rows.iter_mut().flat_map(|(_, trials)| trials).for_each(Trial::run_round);
    }
    println!("| Two threads against one | No layer | passlint |\n|---|--:|--:|");
    for (name, trials) in &rows {
        let [bare, ours] = trials.each_ref().map(|it| it.best[0] / it.best[1]);
        println!("| {name} | {bare:.2} | {ours:.2} |");
    }
}
