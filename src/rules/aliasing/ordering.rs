//! Subpasses that use the same memory need a dependency, unless they only read it.

use vk::ImageAspectFlags as Aspect;

use super::alias::Alias;
use super::reach;
use crate::model::layout::is_read_only;
use crate::report::Severity;
use crate::rules::prelude::*;

const SUMMARY: &str =
    "Two subpasses use the same memory and one writes it, but no chain of dependencies joins them";
const HELP: &str = "add a dependency from the earlier subpass to the later one";

#[derive(Clone, Copy)]
pub struct Use<'a> {
    pub reference: &'a Reference,
    pub writes: bool,
}

impl Use<'_> {
    fn subpass(&self) -> u32 {
        self.reference.seat.subpass
    }

    fn verb(&self) -> &'static str {
        if self.writes { "writes" } else { "reads" }
    }
}

/// A pass's uses of its attachments, by attachment and then by subpass.
pub struct Uses<'a>(Vec<Use<'a>>);

impl<'a> Uses<'a> {
    pub fn of(pass: &'a RenderPass) -> Self {
        let references = pass.subpasses.iter().flat_map(|it| pass.described(&it.references));
        let mut uses: Vec<_> = references
            .filter(|(reference, _)| reference.seat.role != Role::Preserve)
            .map(|(reference, attachment)| Use { reference, writes: writes(reference, attachment) })
            .collect();
        uses.sort_by_key(|it| it.reference.attachment.0);
        Self(uses)
    }

    pub fn of_one(&self, attachment: u32) -> &[Use<'a>] {
        let rest = &self.0[self.0.partition_point(|it| it.reference.attachment.0 < attachment)..];
        &rest[..rest.partition_point(|it| it.reference.attachment.0 == attachment)]
    }
}

fn writes(reference: &Reference, attachment: &Attachment) -> bool {
    let facts = attachment.format_facts();
    let is_cleared_here = attachment.first_use() == Some(reference.seat.subpass)
        && [attachment.effective_load_op(), attachment.effective_stencil_load_op()]
            .contains(&Some(vk::AttachmentLoadOp::CLEAR));
    is_cleared_here
        || match reference.seat.role {
            Role::Color | Role::Resolve | Role::DepthStencilResolve => true,
            Role::DepthStencil => {
                (facts.has_depth() && !is_read_only(reference.layout, Aspect::DEPTH))
                    || (facts.has_stencil()
                        && !is_read_only(reference.layout_of_stencil(), Aspect::STENCIL))
            }
            _ => false,
        }
}

/// An earlier and a later use of the same memory, of which at least one writes.
#[derive(Clone, Copy)]
pub struct Race<'a>(Use<'a>, Use<'a>);

impl Race<'_> {
    fn subpasses(&self) -> (u32, u32) {
        (self.0.subpass(), self.1.subpass())
    }
}

/// The pairs among `uses`, which are in order, whose being joined joins all the others: each use
/// with the write before it, and each write with the reads since that one.
fn for_each_conflict<'a>(pass: &RenderPass, uses: &[Use<'a>], mut visit: impl FnMut(Race<'a>)) {
    let views = |it: &Use| pass.subpasses[it.subpass() as usize].view_mask;
    let mut since_write = 0;
    for (at, later) in uses.iter().enumerate() {
        let before = &uses[since_write..at];
        let last_write = usize::from(before.first().is_some_and(|it| it.writes));
        for earlier in if later.writes { before } else { &before[..last_write] } {
            // Different views are different layers, which share no memory.
            let share_view = views(earlier) & views(later) != 0 || pass.all_views == 0;
            if earlier.subpass() != later.subpass() && share_view {
                visit(Race(*earlier, *later));
            }
        }
        if later.writes {
            since_write = at;
        }
    }
}

pub fn races_on_attachments(pass: &RenderPass) -> Vec<Race<'_>> {
    let mut races = Vec::new();
    if pass.is_coherent && !reach::is_one_chain(pass) {
        let uses = Uses::of(pass);
        for uses in uses.0.chunk_by(|it, next| it.reference.attachment == next.reference.attachment)
        {
            for_each_conflict(pass, uses, |race| races.push(race));
        }
        reach::keep_unjoined(pass, &mut races, Race::subpasses);
    }
    races
}

#[inline(never)]
pub fn races_on_aliases<'a>(
    pass: &RenderPass,
    uses: &Uses<'a>,
    aliases: &'a [Alias<'a>],
) -> Vec<(Race<'a>, &'a Alias<'a>)> {
    let mut races = Vec::new();
    if !reach::is_one_chain(pass) {
        for alias in aliases {
            let mut both = alias.indices().map(|index| uses.of_one(index)).concat();
            both.sort_by_key(Use::subpass);
            for_each_conflict(pass, &both, |race| {
                // A race on one attachment was reported when the pass was created.
                if race.0.reference.attachment != race.1.reference.attachment {
                    races.push((race, alias));
                }
            });
        }
        reach::keep_unjoined(pass, &mut races, |(race, _)| race.subpasses());
    }
    races
}

type Unordered<'a> = (&'a RenderPass, Race<'a>, Option<&'a Alias<'a>>);

rules!(
    Ordering,
    Unordered,
    Rule {
        ids: One("VkRenderPassCreateInfo2-None-03049"),
        summary: SUMMARY,
        help: HELP,
        check: |unordered, _, out| report_in(Form::V2, unordered, out),
    },
    Rule {
        ids: One("PASSLINT-subpasses-unordered"),
        severity: Severity::Warning,
        summary: SUMMARY,
        help: HELP,
        check: |unordered, _, out| report_in(Form::V1, unordered, out),
    },
);

fn report_in(form: Form, (pass, race, alias): Unordered, out: &mut Out) {
    if pass.form != form {
        return;
    }
    let (Race(first, second), (earlier, later)) = (race, race.subpasses());
    let second_name = match alias {
        Some(_) => format!("its alias, attachment {}", second.reference.attachment.0),
        None => "it".to_owned(),
    };
    let finding = out.report(format!(
        "subpass {earlier} {} attachment {} and subpass {later} {} {second_name}, but no chain of dependencies joins them",
        first.verb(),
        first.reference.attachment.0,
        second.verb(),
    ));
    finding.help(format!("add a dependency with srcSubpass = {earlier} and dstSubpass = {later}"));
    match alias {
        Some(alias) => alias.explain(finding),
        None => finding
            .field(first.reference.index_path(), first.reference.attachment)
            .field(second.reference.index_path(), second.reference.attachment),
    };
}
