//! What holds for a barrier in a pass of either kind.

use vk::{DependencyFlags as Flags, PipelineStageFlags2 as Stage};

use super::{Recorded, cite, flags_path, has_barriers};
use crate::registry::{FRAMEBUFFER_SPACE_STAGES, beyond_framebuffer_space, graphics_stages};
use crate::rules::prelude::*;

rules!(
    #[inline]
    Outside,
    Flags,
    Rule {
        ids: Twins("vkCmdPipelineBarrier-dependencyFlags-01186"),
        summary: "A barrier outside a pass is view-local",
        help: "remove VK_DEPENDENCY_VIEW_LOCAL_BIT",
        check: |flags, _, out| {
            if flags.contains(Flags::VIEW_LOCAL) {
                let at = flags_path(out.command());
                out.report("the barrier is view-local, but no pass is open").field(at, flags);
            }
        },
    },
);

fn after_fragments<'a>(it: &Recorded<'a>) -> Option<&'a Barrier> {
    it.barriers.iter().find(|it| it.scope(End::Source).stages.intersects(FRAMEBUFFER_SPACE_STAGES))
}

rules!(
    Inside,
    Recorded,
    Rule {
        ids: Twins("vkCmdPipelineBarrier-None-07890"),
        summary: "Inside a pass, a barrier makes a stage before rasterization wait for fragments",
        help: "keep to the fragment stages, or end the pass before the barrier",
        check: |it, _, out| {
            let Some(source) = after_fragments(&it) else { return };
            let is_early = |it: &&Barrier| {
                !beyond_framebuffer_space(it.scope(End::Destination).stages).is_empty()
            };
            if let Some(barrier) = it.barriers.iter().find(is_early) {
                let finding =
                    out.report("inside a pass, only fragment stages can wait for fragments");
                cite(finding, barrier.stages_field(End::Destination));
                cite(finding, source.stages_field(End::Source));
            }
        },
    },
    Rule {
        ids: Twins("vkCmdPipelineBarrier-dependencyFlags-07891"),
        summary: "Inside a pass, a barrier that waits for fragments is not by region",
        help: "add VK_DEPENDENCY_BY_REGION_BIT, to the subpass's own dependency too, or end the pass before the barrier; \
            this is a rule of the specification, though other layers let it pass",
        check: |it, _, out| {
            if let Some(source) =
                after_fragments(&it).filter(|_| !it.flags.contains(Flags::BY_REGION))
            {
                let at = flags_path(out.command());
                let finding =
                    out.report("inside a pass, a fragment can wait only for its own region");
                cite(finding.field(at, it.flags), source.stages_field(End::Source));
            }
        },
    },
    Rule {
        ids: Twins("vkCmdPipelineBarrier-None-07892"),
        summary: "Inside a pass, a barrier names a stage that is no part of graphics",
        help: "remove the stage, or end the pass before the barrier",
        check: |it, _, out| {
            for (barrier, end) in it.sides() {
                let foreign =
                    barrier.scope(end).stages & !(graphics_stages() | Stage::ALL_COMMANDS);
                if !foreign.is_empty() {
                    let stages = show_stages(foreign, barrier.form);
                    cite(
                        out.report(format!("a pass never runs {stages}")),
                        barrier.stages_field(end),
                    );
                }
            }
        },
    },
    Rule {
        ids: Twins("vkCmdPipelineBarrier-None-07893"),
        summary: "In a pass with several views, a barrier is not view-local",
        help: "add VK_DEPENDENCY_VIEW_LOCAL_BIT",
        check: |it, _, out| {
            let mask = it.pass.view_mask();
            if mask.count_ones() > 1 && !it.flags.contains(Flags::VIEW_LOCAL) {
                let at = flags_path(out.command());
                out.report("the pass has several views, but the barrier is not view-local")
                    .field(at, it.flags)
                    .note(format!("the view mask is {mask:#x}"));
            }
        },
    },
);

rules!(
    Wait,
    &[Barrier],
    Rule {
        ids: Forms("vkCmdWaitEvents-srcStageMask-07308", "vkCmdWaitEvents2-dependencyFlags-03844"),
        summary: "Inside a pass, a command waits for an event that the host sets",
        help: "wait for it before the pass begins",
        check: |barriers, _, out| {
            let from_host = |it: &&Barrier| it.scope(End::Source).stages.contains(Stage::HOST);
            if let Some(barrier) = barriers.iter().find(from_host) {
                cite(
                    out.report("a pass can't wait for the host"),
                    barrier.stages_field(End::Source),
                );
            }
        },
    },
);

rules!(
    Changes,
    &[Barrier],
    Rule {
        ids: Each(has_barriers, "oldLayout-01181"),
        summary: "Inside a pass, a barrier changes an image's layout",
        help: "make the transition before the pass begins, or after it ends",
        check: |barriers, _, out| {
            for barrier in barriers {
                if let Some(image) = barrier.image().filter(|it| it.layouts[0] != it.layouts[1]) {
                    out.report("no layout can change inside a pass")
                        .field(path!(barrier.path(), newLayout), image.layouts[1])
                        .field(path!(barrier.path(), oldLayout), image.layouts[0])
                        .object(&image.image);
                }
            }
        },
    },
    Rule {
        ids: Each(has_barriers, "srcQueueFamilyIndex-01182"),
        summary: "Inside a pass, a barrier transfers ownership between queue families",
        help: "make the transfer outside the pass, and use VK_QUEUE_FAMILY_IGNORED for both here",
        check: |barriers, _, out| {
            let show = |family| match family {
                vk::QUEUE_FAMILY_IGNORED => "VK_QUEUE_FAMILY_IGNORED".to_owned(),
                vk::QUEUE_FAMILY_EXTERNAL => "VK_QUEUE_FAMILY_EXTERNAL".to_owned(),
                vk::QUEUE_FAMILY_FOREIGN_EXT => "VK_QUEUE_FAMILY_FOREIGN_EXT".to_owned(),
                index => index.show(),
            };
            for barrier in barriers {
                let [source, destination] = barrier.queue_families;
                if source != destination {
                    out.report("no ownership can change inside a pass")
                        .field(path!(barrier.path(), srcQueueFamilyIndex), show(source))
                        .field(path!(barrier.path(), dstQueueFamilyIndex), show(destination));
                }
            }
        },
    },
);
