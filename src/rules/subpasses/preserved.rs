//! Attachments that a subpass preserves.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::rules::prelude::*;

rules!(
    PreservedIndex,
    &Reference,
    Rule {
        ids: Forms(
            "VkSubpassDescription-attachment-00853",
            "VkSubpassDescription2-attachment-03073"
        ),
        summary: "A subpass preserves VK_ATTACHMENT_UNUSED",
        help: "leave the element out; this array has no gaps",
        check: |reference, _device, out| {
            if reference.attachment.used().is_none() {
                out.report("only a real attachment can be preserved")
                    .field(reference.path(), reference.attachment);
            }
        },
    },
);

rules!(
    #[inline]
    Preserved,
    &RenderPass,
    Rule {
        ids: Forms("VkRenderPassCreateInfo-None-10915", "VkRenderPassCreateInfo2-None-10916"),
        summary: "A subpass preserves an attachment, but depends on no subpass that has it",
        help: "add a dependency from the subpass that uses it before, or do not preserve it here",
        check: |pass, _, out| {
            if pass.is_coherent && pass.attachments.iter().any(|it| it.roles.has(Role::Preserve)) {
                handed_on(pass, out);
            }
        },
    },
);

#[inline(never)]
fn handed_on(pass: &RenderPass, out: &mut Out) {
    let key = |reference: &Reference| (reference.seat.subpass, reference.attachment);
    let (preserved, used): (Vec<&Reference>, Vec<_>) =
        pass.references().partition(|it| it.seat.role == Role::Preserve);
    let used: FxHashSet<_> = used.into_iter().map(key).collect();
    let kept: FxHashSet<_> = preserved.iter().copied().map(key).collect();
    let mut sources: FxHashMap<u32, FxHashSet<u32>> = FxHashMap::default();
    for dependency in pass.dependencies.iter().filter(|it| it.source.0 < it.destination.0) {
        sources.entry(dependency.destination.0).or_default().insert(dependency.source.0);
    }
    // To preserve nothing, or what the subpass itself uses, breaks other rules.
    for reference in preserved.into_iter().filter(|it| !used.contains(&key(it))) {
        let Some(index) = reference.attachment.used() else { continue };
        let subpass = reference.seat.subpass;
        let has_it = |source: &u32| {
            [&used, &kept].iter().any(|set| set.contains(&(*source, reference.attachment)))
        };
        if !sources.get(&subpass).into_iter().flatten().any(has_it) {
            out.report(format!(
                "subpass {subpass} preserves attachment {index}, but depends on no subpass that uses or preserves it"
            ))
            .field(reference.path(), reference.attachment);
        }
    }
}
