//! The hazards among a pass object's own operations, which its create info alone decides.

use ash::vk::{AttachmentStoreOp as Store, ImageAspectFlags as Aspect};

use super::book::History;
use super::conflict::Hazard;
use super::course::{Ordered, Probe};
use super::operations::vantage_of;
use super::piece::Piece;
use super::plain_passes::is_plainly_ordered;
use crate::model::subresources::Span;
use crate::model::sync::{Operation, Site, Step, Texels};
use crate::model::{RenderPass, Shared, Wants};

/// At most one for each attachment.
pub fn conflicts_within(pass: &Shared<RenderPass>, site: Site) -> Vec<Hazard> {
    if pass.can_be_planned() && is_plainly_ordered(pass) {
        debug_assert!(run_through(pass, site).is_empty(), "the quick test has cleared a hazard");
        return Vec::new();
    }
    run_through(pass, site)
}

#[inline(never)]
fn run_through(pass: &Shared<RenderPass>, site: Site) -> Vec<Hazard> {
    let Some(plan) = pass.plan() else { return Vec::new() };
    let mut history = History::new(Wants { hazards: true, advice: false, call_sites: false });
    history.open_object(site, pass);
    let mut blank = Piece::new(Span { start: 0, end: 1 });
    blank.forget();
    // Two for each attachment, of which the second is for stencil.
    let mut pieces = vec![[blank.clone(), blank]; pass.attachments.len()];
    let mut found: Vec<(u32, Hazard)> = Vec::new();
    let mut run = |history: &History, steps: &[Step]| {
        let books = &history.books;
        let Some(open) = &books.course.pass else { return };
        for step in steps.iter().flat_map(Step::and_successor) {
            let Some(order) = &step.order else { continue };
            let access = Ordered { by: open.begin.with(step.part), order, texels: &Texels::ALL };
            let has = [step.aspects != Aspect::STENCIL, step.aspects.contains(Aspect::STENCIL)];
            for (piece, _) in pieces[step.attachment as usize].iter_mut().zip(has).filter(|it| it.1)
            {
                if step.operation == Operation::Store(Store::NONE) && piece.rendered_at.is_none() {
                    continue;
                }
                let probe = Probe::of(access, vantage_of(step));
                if let Some(hazard) = books.hazard_in(piece, &probe)
                    && hazard.is_certain_at_creation()
                    && found.iter().all(|(attachment, _)| *attachment != step.attachment)
                {
                    found.push((step.attachment, *hazard));
                }
                books.leave_trace(piece, access);
            }
        }
    };
    for (index, subpass) in (0..).zip(&plan.subpasses) {
        history.step_to(index);
        run(&history, &subpass.opening);
        run(&history, &subpass.closing);
    }
    run(&history, &plan.final_transitions);
    found.into_iter().map(|(_, hazard)| hazard).collect()
}
