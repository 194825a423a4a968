//! Two accesses to one subresource, of which one writes, that nothing puts in order.

mod mend;
mod remedy;

use vk::AttachmentLoadOp as Load;

use super::actors::Found;
use super::prelude::*;
use crate::history::{Hazard, Party, Route};
use crate::model::sync::{Action, Operation, Place};
use crate::report::Severity::Warning;
use mend::Mender;

pub struct Hazards;

impl Subject for Hazards {
    const TITLE: &str = "Synchronization hazards";
    const SETS: &[Rules] = &[Races::RULES, BackToBack::RULES];
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    /// Whether the later access writes, and whether the earlier does.
    After(bool, bool),
    Racing(bool, bool),
    Present(bool),
    BackToBack,
}

const READ: bool = false;
const WRITE: bool = true;

pub struct Case<'a> {
    /// `None` at the creation of a pass.
    found: Option<Found<'a>>,
    mender: Mender<'a>,
    class: Class,
}

/// `created` is the pass that is being created, if it is that which has the hazard.
pub fn found(
    found: Option<Found>,
    hazard: &Hazard,
    created: Option<&Shared<RenderPass>>,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let (Hazard { earlier, later, .. }, mender) = (hazard, Mender { hazard, created, device });
    let is_reload = later.by.operation() == Some(Operation::Load(Load::LOAD))
        && matches!(earlier.by.operation(), Some(Operation::Store(_)));
    let class = match hazard.route {
        _ if later.by.action == Action::Present => Class::Present(earlier.is_write),
        _ if matches!(earlier.by.action, Action::Acquire(_)) => Class::After(WRITE, READ),
        Route::Unlinked | Route::Subpasses { is_linked: false } => {
            Class::Racing(later.is_write, earlier.is_write)
        }
        Route::SameQueue if is_reload && mender.candidates().is_empty() => Class::BackToBack,
        _ => Class::After(later.is_write, earlier.is_write),
    };
    let case = &Case { found, mender, class };
    Races::check(case, device, findings);
    BackToBack::check(case, device, findings);
}

const MEMORY_HELP: &str = "put a barrier or subpass dependency between the two, with the stage and access of the \
    first as its source and those of the second as its destination";
const RACE_HELP: &str =
    "add a dependency between the two subpasses, or a semaphore between the two queues";
const PRESENT_HELP: &str = "have the last batch that uses the image signal a semaphore at all commands, and the present wait for it";

rule_table! { #[inline] Races: &Case;
    One("SYNC-HAZARD-READ-AFTER-WRITE") => report(Class::After(READ, WRITE)),
        "A target is read before an earlier write is sure to be visible", MEMORY_HELP;
    One("SYNC-HAZARD-WRITE-AFTER-WRITE") => report(Class::After(WRITE, WRITE)),
        "A target is written, or changes layout, before an earlier write is sure to be done", MEMORY_HELP;
    One("SYNC-HAZARD-WRITE-AFTER-READ") => report(Class::After(WRITE, READ)),
        "A target is written, or changes layout, before an earlier read is sure to be done",
        "put a barrier or subpass dependency between the two that waits for the stage of the read; it needs no access mask";
    One("SYNC-HAZARD-READ-RACING-WRITE") => report(Class::Racing(READ, WRITE)),
        "A target is read while another subpass or queue may be writing it", RACE_HELP;
    One("SYNC-HAZARD-WRITE-RACING-WRITE") => report(Class::Racing(WRITE, WRITE)),
        "A target is written while another subpass or queue may be writing it", RACE_HELP;
    One("SYNC-HAZARD-WRITE-RACING-READ") => report(Class::Racing(WRITE, READ)),
        "A target is written while another subpass or queue may be reading it", RACE_HELP;
    One("SYNC-HAZARD-PRESENT-AFTER-WRITE") => report(Class::Present(WRITE)),
        "An image is presented before its last write is sure to be done", PRESENT_HELP;
    One("SYNC-HAZARD-PRESENT-AFTER-READ") => report(Class::Present(READ)),
        "An image is presented before its last read is sure to be done", PRESENT_HELP;
}

rules!(
    #[inline]
    BackToBack,
    &Case,
    Rule {
        ids: One("PASSLINT-passes-unordered"),
        severity: Warning,
        summary: "A pass loads what an earlier one stored, with no dependency or barrier for it between them",
        help: MEMORY_HELP,
        check: |case, device, out| report(Class::BackToBack, case, device, out),
    },
);

fn report(class: Class, case: &Case, device: &DeviceState, out: &mut Out) {
    if class != case.class {
        return;
    }
    let Hazard { earlier, later, .. } = case.mender.hazard;
    let subject = match (case.found, later.by.action) {
        (Some(found), _) => found.to_string(),
        (None, Action::Pass(_, Place::Attachment { index, .. })) => format!("attachment {index}"),
        (None, _) => "an attachment".to_owned(),
    };
    let doing = match (earlier.kind, earlier.is_write) {
        (None, true) => "changing its layout",
        (_, true) => "writing it",
        (_, false) => "reading it",
    };
    let finding = out.report(format!(
        "{subject} {} while {} may still be {doing}",
        suffers(later),
        noun(earlier)
    ));
    case.mender.remedy().describe(finding, case.found.is_none());
    if case.mender.hazard.is_store_idle
        && !later.is_write
        && later.kind.is_some_and(|it| !it.is_of_attachment())
    {
        finding.note(
            "that pass only reads the image, so VK_ATTACHMENT_STORE_OP_NONE would mend this too",
        );
    }
    let notes = [(earlier, "first"), (later, "then")]
        .map(|(it, word)| (it.by.site, format!("{word}: {}", it.by.phrase(device))));
    let Some(found) = case.found else {
        finding.notes.extend(notes.map(|(_, note)| note));
        return;
    };
    for (site, note) in notes {
        finding.at(site, note);
    }
    found.cite_call(finding);
    finding.object(found.image);
}

fn suffers(later: &Party) -> &'static str {
    match (later.by.action, later.kind) {
        (Action::Present, _) => "is presented",
        (_, None) => "changes layout",
        (Action::Pass(Operation::Load(Load::LOAD), _), _) => "is loaded",
        (Action::Pass(Operation::Load(Load::CLEAR), _), _) => "is cleared",
        (Action::Pass(Operation::Store(_), _), _) => "is stored",
        _ if later.is_write => "is written",
        _ => "is read",
    }
}

fn noun(earlier: &Party) -> String {
    match earlier.by.action {
        Action::Acquire(_) => "the display".to_owned(),
        Action::Barrier => "a barrier".to_owned(),
        Action::Pass(Operation::Load(_), _) => "a load operation".to_owned(),
        Action::Pass(Operation::Store(_), _) => "a store operation".to_owned(),
        Action::Pass(Operation::Resolve(_), _) => "a resolve".to_owned(),
        Action::Pass(..) => "a pass".to_owned(),
        _ => format!("an earlier {}", earlier.by.site.command),
    }
}
