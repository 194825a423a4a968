//! Compiled into the library as `crate::switch`: which mutant is on, and which were reached.

use std::fs::File;
use std::io::Write;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Gives the number of the mutant to turn on.
pub const ON_VARIABLE: &str = "MUTANT_ON";
/// Names a file, to which the number of each mutant that is reached is added as two bytes.
pub const REACHED_VARIABLE: &str = "MUTANTS_REACHED";

static ON: LazyLock<Option<u16>> = LazyLock::new(|| std::env::var(ON_VARIABLE).ok()?.parse().ok());
static LOG: LazyLock<Option<File>> =
    LazyLock::new(|| File::options().append(true).open(std::env::var_os(REACHED_VARIABLE)?).ok());
static IS_REACHED: [AtomicBool; 1 << 16] = [const { AtomicBool::new(false) }; 1 << 16];

/// The mutant that is on, if it is among `numbers`.
#[allow(dead_code, reason = "only the library calls it")]
pub fn pick(numbers: &[u16]) -> Option<u16> {
    if let Some(on) = *ON {
        return numbers.contains(&on).then_some(on);
    }
    if !IS_REACHED[usize::from(numbers[0])].swap(true, Relaxed)
        && let Some(mut log) = LOG.as_ref()
    {
        numbers.iter().for_each(|it| _ = log.write_all(&it.to_le_bytes()));
    }
    None
}
