//! Queries, timestamps, conditional rendering and transform feedback inside a pass.

mod pools;
mod stretches;

use super::prelude::*;
use crate::state::activity::Query;

pub struct Queries;

impl Subject for Queries {
    const TITLE: &str = "Queries, conditions and transform feedback inside a pass";
    const SETS: &[Rules] =
        &[pools::InPass::RULES, stretches::Condition::RULES, stretches::Capture::RULES];
}

/// The begin or the end of a query, or a timestamp.
#[inline]
pub fn used(query: Query, recording: &Recording, device: &DeviceState, findings: &mut Findings) {
    if let Some(pass) = recording.pass.current() {
        let pool = recording.caches.query_pools.peek(query.pool);
        pools::InPass::check(pools::Used { query, pool, pass, recording }, device, findings);
    }
}

pub fn condition_ending(recording: &Recording, device: &DeviceState, findings: &mut Findings) {
    stretches::Condition::check(recording, device, findings);
}

/// The begin of transform feedback.
pub fn capture_beginning(recording: &Recording, device: &DeviceState, findings: &mut Findings) {
    if let Some(pass) = recording.pass.current() {
        stretches::Capture::check(pass, device, findings);
    }
}
