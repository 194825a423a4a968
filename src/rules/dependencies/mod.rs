//! Subpass dependencies: their ends, stages, accesses and flags.

mod ends;
mod scopes;
mod stages;

use super::prelude::*;

pub struct Dependencies;

impl Subject for Dependencies {
    const TITLE: &str = "Subpass dependencies";
    const SETS: &[Rules] = &[
        ends::Ends::RULES,
        scopes::Scopes::RULES,
        scopes::Order::RULES,
        scopes::SelfDependency::RULES,
        scopes::OnQueue::RULES,
        stages::SourceStages::RULES,
        stages::DestinationStages::RULES,
    ];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, findings: &mut Findings) {
        for dependency in &pass.dependencies {
            ends::Ends::check((pass, dependency), device, findings);
            scopes::Scopes::check(dependency, device, findings);
            scopes::Order::check((pass, dependency), device, findings);
            stages::SourceStages::check((dependency, End::Source), device, findings);
            stages::DestinationStages::check((dependency, End::Destination), device, findings);
            if scopes::follows_own_fragments(dependency) {
                scopes::SelfDependency::check(dependency, device, findings);
            }
        }
    }

    #[inline]
    fn pass_beginning(
        begin: &PassBegin,
        recording: &Recording,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        if let Some(pass) = begin.pass.get() {
            scopes::OnQueue::check((pass, &recording.buffer), device, findings);
        }
    }
}
