//! Subpass dependencies: their ends, stages, accesses and flags.

mod ends;
mod scopes;
mod stages;

use super::prelude::*;

pub struct Dependencies;

impl Subject for Dependencies {
    const TITLE: &str = "Subpass dependencies";
    const SETS: &[&[Rule]] = &[
        ends::Ends::RULES,
        scopes::Scopes::RULES,
        scopes::Order::RULES,
        scopes::SelfDependency::RULES,
        scopes::OnQueue::RULES,
        stages::SourceStages::RULES,
        stages::DestinationStages::RULES,
    ];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, faults: &mut Faults) {
        for dependency in &pass.dependencies {
            ends::Ends::check((pass, dependency), device, faults);
            scopes::Scopes::check(dependency, device, faults);
            scopes::Order::check((pass, dependency), device, faults);
            stages::SourceStages::check((dependency, End::Source), device, faults);
            stages::DestinationStages::check((dependency, End::Destination), device, faults);
            if scopes::follows_own_fragments(dependency) {
                scopes::SelfDependency::check(dependency, device, faults);
            }
        }
    }

    #[inline]
    fn pass_beginning(
        begin: &PassBegin,
        recording: &Recording,
        device: &DeviceState,
        faults: &mut Faults,
    ) {
        if let Some(pass) = begin.pass.get() {
            scopes::OnQueue::check((pass, &recording.buffer), device, faults);
        }
    }
}
