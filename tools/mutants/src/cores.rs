//! Spreads jobs of unlike length over the cores.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

/// The results of `job` for each number below `count`, in no order.
pub fn on_all_cores<T: Send>(count: usize, job: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let (next, results) = (AtomicUsize::new(0), Mutex::new(Vec::new()));
    let take = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|it| *it < count);
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                for result in std::iter::from_fn(take).map(&job) {
                    results.lock().expect("no job runs under the lock").push(result);
                }
            });
        }
    });
    results.into_inner().expect("no job runs under the lock")
}
