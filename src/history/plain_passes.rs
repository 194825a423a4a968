//! A quick test that clears most pass objects of hazards of their own, without working out a plan.

use ash::vk::{ImageAspectFlags as Aspect, ImageLayout};
use smallvec::{SmallVec, smallvec};

use crate::model::sync::{Need, Operation, Order, Side, Standing};
use crate::model::{Attachment, Reference, RenderPass};

/// The dependencies that lead straight into and out of one subpass.
#[derive(Clone, Copy, Default)]
struct Ends {
    entry: Side,
    exit: Side,
    /// A bit for each subpass that one comes from.
    sources: u64,
    is_entered_from_outside: bool,
    is_left_to_outside: bool,
}

/// Whether the pass, which must be one that can be planned, is sure to have no hazard that is
/// certain at creation. That takes a load after a transition, a transition after a store, or two
/// subpasses that nothing links.
pub fn is_plainly_ordered(pass: &RenderPass) -> bool {
    let mut ends: SmallVec<[Ends; 4]> = smallvec![Ends::default(); pass.subpasses.len()];
    for it in pass.dependencies.iter().filter(|it| it.source != it.destination) {
        let (source, destination) = (it.source.internal(), it.destination.internal());
        if let Some(from) = source.map(|it| &mut ends[it as usize]) {
            from.exit |= Side::first(it.source_scope);
            from.is_left_to_outside |= destination.is_none();
        }
        if let Some(to) = destination.map(|it| &mut ends[it as usize]) {
            to.entry |= Side::second(it.destination_scope);
            to.sources |= source.map_or(0, |it| 1 << it);
            to.is_entered_from_outside |= source.is_none();
        }
    }
    pass.used_density_map().is_none()
        && pass.attachments.iter().all(|it| is_attachment_ordered(pass, it, &ends))
}

fn is_attachment_ordered(pass: &RenderPass, it: &Attachment, ends: &[Ends]) -> bool {
    let Some(used_in) = it.used_in.clone() else { return true };
    let mut users = 0u64;
    let mut uses: Option<[(&Reference, &Ends); 2]> = None;
    for index in used_in {
        let (subpass, own) = (&pass.subpasses[index as usize], &ends[index as usize]);
        let Some(reference) = pass.use_in(subpass, it) else { continue };
        if users & !own.sources != 0 {
            return false;
        }
        users |= 1 << index;
        uses = Some([uses.map_or((reference, own), |[first, _]| first), (reference, own)]);
    }
    let Some([(first, opening), (last, closing)]) = uses else { return true };
    // Where none is declared, a transition brings a dependency that serves every load and store.
    let is_load_ordered = |aspect, load, [from, to]: [ImageLayout; 2]| {
        let is_after_entry =
            |kind| Order::of(kind).need.is_met(&Standing::after(opening.entry), true);
        from == to
            || !opening.is_entered_from_outside
            || Operation::Load(load).access(aspect).0.is_none_or(is_after_entry)
    };
    let is_store_ordered = |aspect, store, [from, to]: [ImageLayout; 2]| {
        let is_before_exit =
            |kind| Need::of_first(closing.exit).is_met(&Order::of(kind).standing, true);
        from == to
            || !closing.is_left_to_outside
            || Operation::Store(store).access(aspect).0.is_none_or(is_before_exit)
    };
    let (aspects, stencil) = (it.format_facts().aspects(), it.layouts_of_stencil());
    let own = aspects & !Aspect::STENCIL;
    let is_own_ordered = own.is_empty()
        || is_load_ordered(own, it.load_op, [it.initial_layout, first.layout])
            && is_store_ordered(own, it.store_op, [last.layout, it.final_layout]);
    let is_stencil_ordered = !aspects.contains(Aspect::STENCIL)
        || is_load_ordered(
            Aspect::STENCIL,
            it.stencil_load_op,
            [stencil.initial, first.layout_of_stencil()],
        ) && is_store_ordered(
            Aspect::STENCIL,
            it.stencil_store_op,
            [last.layout_of_stencil(), stencil.last],
        );
    is_own_ordered && is_stencil_ordered
}
