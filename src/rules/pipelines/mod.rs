//! A graphics pipeline against the pass or the formats that it is created for.

mod pass_object;

use super::prelude::*;

pub struct Pipelines;

impl Subject for Pipelines {
    const TITLE: &str = "Pipelines at creation";
    const SETS: &[&[Rule]] = &[pass_object::PassObject::RULES];
}

pub fn created(pipeline: &pipeline::Pipeline, device: &DeviceState, faults: &mut Faults) {
    pass_object::PassObject::check(pipeline, device, faults);
}
