//! What a pass object must say and avoid when two of its attachments share memory.

use super::alias::Alias;
use super::ordering::Uses;
use crate::rules::prelude::*;

const MAY_ALIAS: vk::AttachmentDescriptionFlags = vk::AttachmentDescriptionFlags::MAY_ALIAS;
const FLAG_HELP: &str =
    "give each its own memory, or set VK_ATTACHMENT_DESCRIPTION_MAY_ALIAS_BIT on both";

const LISTED_IN_SUBPASS: Roles =
    Roles::of(&[Role::Input, Role::Color, Role::Resolve, Role::DepthStencil, Role::Preserve]);
const OUTPUTS: Roles =
    Roles::of(&[Role::Color, Role::Resolve, Role::DepthStencil, Role::DepthStencilResolve]);

rules!(
    Aliases,
    (&Alias, &Uses),
    Rule {
        ids: Forms(
            "vkCmdBeginRenderPass-framebuffer-02532",
            "vkCmdBeginRenderPass2-framebuffer-02533"
        ),
        summary: "Two attachments share memory and one is written, but they are not both marked as aliases",
        help: FLAG_HELP,
        check: |(alias, uses), _, out| {
            let is_used = |it: &&Attachment| it.used_in.is_some() || it.roles.has(Role::DensityMap);
            let written =
                alias.indices().into_iter().find(|it| uses.of_one(*it).iter().any(|it| it.writes));
            if let Some(written) = written.filter(|_| alias.attachments.iter().all(is_used)) {
                report_unmarked(alias, format!(", and the pass writes attachment {written}"), out);
            }
        },
    },
    Rule {
        ids: One("VkRenderPassCreateInfo2-attachment-03050"),
        summary: "Two attachments that subpasses refer to share memory, but they are not both marked as aliases",
        help: FLAG_HELP,
        check: |(alias, _), _, out| {
            let is_listed = |it: &&Attachment| it.roles.has_any(LISTED_IN_SUBPASS);
            let is_in_subpass = |it: &&Attachment| is_listed(it) || it.used_in.is_some();
            if alias.pairing.pass.form == Form::V2
                && alias.attachments.iter().any(is_listed)
                && alias.attachments.iter().all(is_in_subpass)
            {
                report_unmarked(alias, String::new(), out);
            }
        },
    },
    Rule {
        ids: Forms(
            "vkCmdBeginRenderPass-framebuffer-09045",
            "vkCmdBeginRenderPass2-framebuffer-09046"
        ),
        summary: "One subpass renders to two attachments that share memory",
        help: "give each its own memory, or render to them in different subpasses",
        check: |(alias, uses), _, out| {
            let [first, second] = alias.indices();
            let outputs = |index| {
                uses.of_one(index)
                    .iter()
                    .map(|it| it.reference.seat)
                    .filter(|it| OUTPUTS.has(it.role))
            };
            let mut others = outputs(second).peekable();
            for seat in outputs(first) {
                while others.next_if(|other| other.subpass < seat.subpass).is_some() {}
                if let Some(other) = others.next_if(|other| other.subpass == seat.subpass) {
                    let (subpass, role, other_role) =
                        (seat.subpass, seat.role.noun(), other.role.noun());
                    alias.explain(out.report(format!(
                        "subpass {subpass} renders to attachments {first} ({role}) and {second} ({other_role}), which share memory"
                    )));
                    return;
                }
            }
        },
    },
);

fn report_unmarked(alias: &Alias, circumstance: String, out: &mut Out) {
    let [first, second] = alias.indices();
    let unmarked = match alias.attachments.map(|it| it.flags.contains(MAY_ALIAS)) {
        [true, true] => return,
        [false, false] => "neither is".to_owned(),
        [is_first_marked, _] => {
            format!("attachment {} is not", if is_first_marked { second } else { first })
        }
    };
    alias.explain(out.report(format!(
        "attachments {first} and {second} share memory{circumstance}, but {unmarked} marked as an alias"
    )));
}
