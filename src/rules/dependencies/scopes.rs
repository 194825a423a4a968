//! A dependency's accesses, order and flags.

use vk::{DependencyFlags as Flags, PipelineStageFlags2 as Stage};

use super::stages::is_wrongly_empty;
use crate::registry::{
    FRAMEBUFFER_SPACE_STAGES, beyond_framebuffer_space, graphics_stages, stages_making,
    unsupported_accesses,
};
use crate::rules::prelude::*;

const ACCESS_HELP: &str = "add a stage that makes the access, or remove the access";
const LOCAL_HELP: &str = "remove VK_DEPENDENCY_VIEW_LOCAL_BIT; views exist only within the pass";

rule_table! { #[inline] Scopes: &Dependency;
    Forms("VkSubpassDependency-srcAccessMask-00868", "VkSubpassDependency2-srcAccessMask-03088") => stages_make_accesses(End::Source),
        "A dependency's source has an access that none of its stages makes", ACCESS_HELP;
    Forms("VkSubpassDependency-dstAccessMask-00869", "VkSubpassDependency2-dstAccessMask-03089") => stages_make_accesses(End::Destination),
        "A dependency's destination has an access that none of its stages makes", ACCESS_HELP;
    Forms("VkSubpassDependency-dependencyFlags-02520", "VkSubpassDependency2-dependencyFlags-03090") => views_stay_inside(End::Source),
        "A view-local dependency comes from outside the pass", LOCAL_HELP;
    Forms("VkSubpassDependency-dependencyFlags-02521", "VkSubpassDependency2-dependencyFlags-03091") => views_stay_inside(End::Destination),
        "A view-local dependency leads out of the pass", LOCAL_HELP;
}

#[inline]
fn stages_make_accesses(end: End, dependency: &Dependency, device: &DeviceState, out: &mut Out) {
    let Scope { stages, accesses } = dependency.scope(end);
    let unmade = unsupported_accesses(accesses, stages);
    if unmade.is_empty() || is_wrongly_empty((dependency, end), device) {
        return;
    }
    let finding =
        out.report(format!("none of these stages makes {}", dependency.show_accesses(unmade)));
    finding
        .field(dependency.accesses_path(end), dependency.show_accesses(accesses))
        .field(dependency.stages_path(end), dependency.show_stages(stages));
    // The stages of Vulkan 1.0, graphics first, are those that a reader will want.
    const ORIGINAL: Stage = Stage::from_raw(Stage::ALL_GRAPHICS.as_raw() - 1);
    let makers = stages_making(unmade);
    let choices = [makers & ORIGINAL & graphics_stages(), makers & ORIGINAL, makers];
    if let Some(makers) = choices.into_iter().find(|it| !it.is_empty()) {
        finding.help(format!("add from {}, or remove the access", dependency.show_stages(makers)));
    }
}

#[inline]
fn views_stay_inside(end: End, dependency: &Dependency, _: &DeviceState, out: &mut Out) {
    if dependency.flags.contains(Flags::VIEW_LOCAL) && dependency.subpass(end).internal().is_none()
    {
        out.report(format!("dependency {} is view-local, but external", dependency.index))
            .field(path!(dependency.path(), dependencyFlags), dependency.flags)
            .field(dependency.subpass_path(end), dependency.subpass(end));
    }
}

rules!(
    #[inline]
    Order,
    (&RenderPass, &Dependency),
    Rule {
        ids: Forms("VkSubpassDependency-srcSubpass-00864", "VkSubpassDependency2-srcSubpass-03084"),
        summary: "A dependency leads back to an earlier subpass",
        help: "swap the two, or order the subpasses as they run",
        check: |(pass, dependency), _, out| {
            let (source, destination) = (dependency.source.0, dependency.destination.0);
            if source > destination && source < pass.subpass_count {
                let message =
                    format!("subpass {destination} can't wait for the later subpass {source}");
                report_ends(message, dependency, out);
            }
        },
    },
    Rule {
        ids: Forms("VkSubpassDependency-srcSubpass-00865", "VkSubpassDependency2-srcSubpass-03085"),
        summary: "A dependency is external at both ends",
        help: "make one end a subpass, or use a pipeline barrier outside the pass",
        check: |(_, dependency), _, out| {
            if dependency.source.internal().or(dependency.destination.internal()).is_none() {
                let message = format!("dependency {} names no subpass", dependency.index);
                report_ends(message, dependency, out);
            }
        },
    },
    Rule {
        ids: Forms(
            "VkSubpassDependency-dependencyFlags-10203",
            "VkSubpassDependency2-dependencyFlags-10204"
        ),
        summary: "A dependency has the flag for queue family ownership transfers",
        help: "remove the flag; only a pipeline barrier transfers ownership",
        check: |(_, dependency), _, out| {
            let flag = newer::DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR;
            if dependency.flags.contains(flag) {
                out.report("a dependency transfers no ownership")
                    .field(path!(dependency.path(), dependencyFlags), dependency.flags);
            }
        },
    },
);

fn report_ends(message: String, dependency: &Dependency, out: &mut Out) {
    out.report(message)
        .field(dependency.subpass_path(End::Source), dependency.source)
        .field(dependency.subpass_path(End::Destination), dependency.destination);
}

/// Whether `SelfDependency` applies.
#[inline]
pub fn follows_own_fragments(dependency: &Dependency) -> bool {
    dependency.self_dependency().is_some()
        && dependency.source_scope.stages.intersects(FRAMEBUFFER_SPACE_STAGES)
}

rules!(
    SelfDependency,
    &Dependency,
    Rule {
        ids: Forms("VkSubpassDependency-srcSubpass-06809", "VkSubpassDependency2-srcSubpass-06810"),
        summary: "A self-dependency makes a stage before rasterization wait for fragments",
        help: "keep to the fragment stages, or move the later work to another subpass",
        check: |dependency, _, out| {
            let early = beyond_framebuffer_space(dependency.destination_scope.stages);
            if !early.is_empty() {
                let early = dependency.show_stages(early);
                let finding =
                    out.report(format!("within a subpass, {early} can't wait for fragments"));
                for end in [End::Destination, End::Source] {
                    let stages = dependency.show_stages(dependency.scope(end).stages);
                    finding.field(dependency.stages_path(end), stages);
                }
            }
        },
    },
    Rule {
        ids: Forms("VkSubpassDependency-srcSubpass-02243", "VkSubpassDependency2-srcSubpass-02245"),
        summary: "A self-dependency between fragment stages is not by region",
        help: "add VK_DEPENDENCY_BY_REGION_BIT",
        check: |dependency, _, out| {
            if dependency.destination_scope.stages.intersects(FRAMEBUFFER_SPACE_STAGES)
                && !dependency.flags.contains(Flags::BY_REGION)
            {
                out.report("within a subpass, a fragment can wait only for its own region")
                    .field(path!(dependency.path(), dependencyFlags), dependency.flags)
                    .field(dependency.subpass_path(End::Source), dependency.source);
            }
        },
    },
);

const QUEUE_HELP: &str = "remove the stage, or record the pass for a queue family that has it";

rule_table! { #[inline] OnQueue: (&Shared<RenderPass>, &CommandBuffer);
    Forms("vkCmdBeginRenderPass-srcStageMask-06451", "vkCmdBeginRenderPass2-srcStageMask-06453") => queue_runs(End::Source),
        "A dependency waits for a stage that the command buffer's queue lacks", QUEUE_HELP;
    Forms("vkCmdBeginRenderPass-dstStageMask-06452", "vkCmdBeginRenderPass2-dstStageMask-06454") => queue_runs(End::Destination),
        "A dependency holds back a stage that the command buffer's queue lacks", QUEUE_HELP;
}

#[inline(always)]
fn queue_runs(
    end: End,
    (pass, buffer): (&Shared<RenderPass>, &CommandBuffer),
    _: &DeviceState,
    out: &mut Out,
) {
    if !pass.all_stages[end as usize].intersects(buffer.absent_stages) {
        return;
    }
    for dependency in &pass.dependencies {
        let absent = dependency.scope(end).stages & buffer.absent_stages;
        if !absent.is_empty() {
            let (family, stages) = (buffer.queue_family, dependency.show_stages(absent));
            out.report(format!("queue family {family} does not have {stages}"))
                .field(path!(pRenderPassBegin.renderPass), pass)
                .note(format!("the pass names it in {}", dependency.stages_path(end)));
        }
    }
}
