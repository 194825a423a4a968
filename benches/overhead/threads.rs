//! Whether threads that record get in each other's way.

use std::time::Instant;

use crate::stack::Stack;
use crate::support::*;
use crate::workloads::{DRAWS_PER_PASS, PASSES_PER_FRAME};

const FRAMES: usize = 1000;
const ROUNDS: usize = 61;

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

pub fn print() {
    println!("| Two threads against one | No layer | passlint |\n|---|--:|--:|");
    for (name, is_shared) in
        [("Each with passes and images of its own", false), ("Both on the same ones", true)]
    {
        let [bare, ours] = [Stack::Bare, Stack::Passlint].map(|stack| {
            let gpu = Gpu::new(&stack.setup(), Api::V2);
            let [first, second] = [(); 2].map(|()| Frame::new(&gpu, PASSES_PER_FRAME));
            let both = [&first, if is_shared { &first } else { &second }];
            // Two threads are twice as likely to be disturbed, so only the best times compare.
            let rounds = (0..ROUNDS).map(|_| [time(&gpu, &both), time(&gpu, &both[..1])]);
            let [two, one] =
                rounds.fold([f64::MAX; 2], |best, it| [0, 1].map(|at| best[at].min(it[at])));
            gpu.assert_silent();
            two / one
        });
        println!("| {name} | {bare:.2} | {ours:.2} |");
    }
}
