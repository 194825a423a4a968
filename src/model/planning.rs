//! Works out the plan of a pass object from its attachments, subpasses and dependencies.

use std::sync::Arc;

use ash::vk::{
    self, AccessFlags2 as Type, ImageAspectFlags as Aspect, ImageLayout as Layout,
    PipelineStageFlags2 as Stage,
};

use super::layout::{are_alike, is_read_only};
use super::sync::{
    Chain, Dependency, Effect, Kind, Kinds, Operation, Order, Plan, Side, Stay, Step, StepOrder,
    SubpassPlan,
};
use super::{Attachment, End, Reference, RenderPass, Role, Roles, Scope, Subpass};

/// A larger pass is not followed, since the work grows with the square of its size.
const MOST_SUBPASSES: usize = 64;
const MOST_DEPENDENCIES: usize = 256;
const MOST_ATTACHMENTS: usize = 256;

impl RenderPass {
    pub fn why_unplanned() -> String {
        format!(
            "their subpasses render different views, or they have more than {MOST_SUBPASSES} subpasses, \
             {MOST_DEPENDENCIES} dependencies or {MOST_ATTACHMENTS} attachments"
        )
    }

    /// Not if it is broken or too large, or if its subpasses render different views.
    pub fn can_be_planned(&self) -> bool {
        self.is_coherent
            && (1..=MOST_SUBPASSES).contains(&self.subpasses.len())
            && self.dependencies.len() <= MOST_DEPENDENCIES
            && self.attachments.len() <= MOST_ATTACHMENTS
            && self.subpasses.iter().all(|it| it.view_mask == self.all_views)
    }

    /// The reference that gives the attachment its layout in `subpass`, if that uses it.
    #[inline]
    pub fn use_in<'a>(&'a self, subpass: &'a Subpass, it: &Attachment) -> Option<&'a Reference> {
        let references = subpass.references.iter().chain(&self.density_map);
        references.rev().find(|one| one.attachment.0 == it.index && one.seat.role != Role::Preserve)
    }

    /// It is worked out when first asked for. A pass that only pipelines are made with needs none.
    #[inline]
    pub fn plan(&self) -> Option<&Plan> {
        self.followed.plan.get_or_init(|| Plan::of(self)).as_ref()
    }
}

/// A dependency between two different subpasses, of which one may be outside.
#[derive(Clone, Copy)]
struct Link {
    source: Option<u32>,
    destination: Option<u32>,
    dependency: Dependency,
}

impl Plan {
    fn of(pass: &RenderPass) -> Option<Self> {
        if !pass.can_be_planned() {
            return None;
        }
        let links = pass.dependencies.iter().filter(|it| it.source != it.destination);
        let links = links.map(|it| Link {
            source: it.source.internal(),
            destination: it.destination.internal(),
            dependency: Dependency::of([it.source_scope, it.destination_scope]),
        });
        let mut links: Vec<Link> = links.collect();
        add_implicit_links(pass, &mut links);
        links.sort_unstable_by_key(|it| it.source);
        let blank = SubpassPlan { exit: Side::first(Scope::default()), ..SubpassPlan::default() };
        let subpasses = vec![blank; pass.subpasses.len()];
        let mut plan = Self { subpasses, ..Self::default() };
        plan.add_chains(&links);
        for attachment in &pass.attachments {
            let aspects = attachment.format_facts().aspects();
            for aspect in [Aspect::COLOR, Aspect::DEPTH, Aspect::STENCIL] {
                if aspects.contains(aspect) {
                    plan.add_steps(pass, &links, attachment, aspect);
                }
            }
        }
        plan.lists().flatten().for_each(Step::name_part);
        plan.share_transitions();
        plan.join_superseded();
        plan.lists().for_each(Vec::shrink_to_fit);
        plan.subpasses.iter_mut().for_each(|it| it.chains.shrink_to_fit());
        plan.chains_out.shrink_to_fit();
        plan.chains_through.shrink_to_fit();
        Some(plan)
    }

    /// The transitions of one list mostly have one order.
    fn share_transitions(&mut self) {
        for steps in self.lists() {
            let mut latest = None;
            for step in steps.iter_mut().filter(|it| it.is_transition()) {
                match step.order == latest {
                    true => step.order.clone_from(&latest),
                    false => latest.clone_from(&step.order),
                }
            }
        }
    }

    /// A first transition is superseded by a load operation that writes, and a store operation in
    /// the last subpass by a final transition.
    fn join_superseded(&mut self) {
        let place = |it: &Step| (it.attachment, it.aspects);
        for SubpassPlan { opening, .. } in &mut self.subpasses {
            opening.dedup_by(|it, earlier| {
                let supersedes = earlier.operation == Operation::InitialTransition
                    && place(earlier) == place(it)
                    && matches!(it.operation, Operation::Load(_))
                    && it.order.as_ref().is_some_and(|it| it.is_write);
                if supersedes {
                    earlier.superseded_by = Some(Box::new(it.clone()));
                }
                supersedes
            });
        }
        let Some(SubpassPlan { closing, .. }) = self.subpasses.last_mut() else { return };
        self.final_transitions.retain(|transition| {
            let is_its_store = |it: &&mut Step| {
                place(it) == place(transition)
                    && matches!(it.operation, Operation::Store(it) if it != vk::AttachmentStoreOp::NONE)
            };
            let Some(store) = closing.iter_mut().find(is_its_store) else { return true };
            store.superseded_by = Some(Box::new(transition.clone()));
            false
        });
    }

    fn lists(&mut self) -> impl Iterator<Item = &mut Vec<Step>> {
        let inner = self.subpasses.iter_mut().flat_map(|it| [&mut it.opening, &mut it.closing]);
        inner.chain([&mut self.final_transitions])
    }

    /// `links` are sorted by source, so one sweep follows each to its end.
    fn add_chains(&mut self, links: &[Link]) {
        let mut reached = [Side::NONE; MOST_SUBPASSES];
        let reached = &mut reached[..self.subpasses.len()];
        // What a write is visible to in one subpass, it stays visible to in those that follow.
        let mut visible = [Kinds::NONE; MOST_SUBPASSES];
        for (position, start) in links.iter().enumerate() {
            reached.fill(Side::NONE);
            visible[..reached.len()].fill(Kinds::NONE);
            let mut beyond = Side::NONE;
            for (offset, link) in links[position..].iter().enumerate() {
                let Dependency { first, second } = link.dependency;
                if offset == 0
                    || link.source.is_some_and(|it| first.chains_to(&reached[it as usize]))
                {
                    *link.destination.map_or(&mut beyond, |it| &mut reached[it as usize]) |= second;
                    let Some(to) = link.destination.map(|it| it as usize) else { continue };
                    let earlier = link.source.map_or(Kinds::NONE, |it| visible[it as usize]);
                    visible[to] |= earlier | second.kinds;
                    reached[to].kinds |= earlier.in_stages(second.later);
                }
            }
            let Link { source, destination, dependency: Dependency { first, second } } = *start;
            let chain = |second| Chain { source, dependency: Dependency { first, second } };
            for (subpass, side) in self.subpasses.iter_mut().zip(&*reached) {
                subpass.chains.extend((*side != Side::NONE).then(|| chain(*side)));
                beyond.chain |= side.chain;
            }
            self.chains_out.push(chain(beyond));
            let through = chain(beyond).for_access_in(None);
            if !self.chains_through.iter().any(|it| it.contains(&through)) {
                self.chains_through.retain(|it| !through.contains(it));
                self.chains_through.push(through);
            }
            source.into_iter().for_each(|it| self.subpasses[it as usize].exit |= first);
            destination.into_iter().for_each(|it| self.subpasses[it as usize].entry |= second);
        }
    }

    fn add_steps(&mut self, pass: &RenderPass, links: &[Link], it: &Attachment, aspect: Aspect) {
        let is_stencil = aspect == Aspect::STENCIL;
        let (load, store, initial, last) = match (is_stencil, it.layouts_of_stencil()) {
            (true, own) => (it.stencil_load_op, it.stencil_store_op, own.initial, own.last),
            (false, _) => (it.load_op, it.store_op, it.initial_layout, it.final_layout),
        };
        let step = |operation| Step::of(it.index, aspect, operation);
        let transition = |operation, leaves, first, second| Step {
            order: Some(StepOrder::Transition(Arc::new(Order::transition(Dependency {
                first,
                second,
            })))),
            effect: (operation == Operation::InitialTransition && initial == Layout::UNDEFINED)
                .then_some(Effect::Discard),
            leaves,
            ..step(operation)
        };
        let is_user = |subpass: Option<u32>| {
            subpass.is_some_and(|index| pass.use_in(&pass.subpasses[index as usize], it).is_some())
        };
        let has_link = |source, destination| {
            links.iter().any(|it| (it.source, it.destination) == (source, destination))
        };
        let (mut before, mut after) =
            (Side::first(Scope::default()), Side::second(Scope::default()));
        for link in links {
            match (link.source, link.destination) {
                (None, user) if is_user(user) => before |= link.dependency.first,
                (user, None) if is_user(user) => after |= link.dependency.second,
                _ => {}
            }
        }
        let is_rendered = it.roles.has_any(Roles::FULL_SIZE);
        let last_user = it.used_in.as_ref().map(|it| *it.end());
        let (mut layout, mut previous): (_, Option<u32>) = (initial, None);
        let mut stay: Option<Stay> = None;
        for subpass in &pass.subpasses {
            let (index, exit) =
                (subpass.index, previous.map(|it| self.subpasses[it as usize].exit));
            let plan = &mut self.subpasses[index as usize];
            let Some(reference) = pass.use_in(subpass, it) else {
                let preserves =
                    subpass.of(Role::Preserve).iter().any(|p| p.attachment.0 == it.index);
                let leads_on =
                    links.iter().any(|it| it.source == Some(index) && is_user(it.destination));
                if previous.is_some() && !preserves && has_link(previous, Some(index)) && leads_on {
                    add(&mut plan.opening, step(Operation::Neglect));
                }
                continue;
            };
            let wanted = if is_stencil { reference.layout_of_stencil() } else { reference.layout };
            let is_changed = !are_alike(layout, wanted, aspect);
            match exit {
                None if is_changed => {
                    add(
                        &mut plan.opening,
                        transition(Operation::InitialTransition, None, before, plan.entry),
                    );
                }
                // Between two read-only layouts, the order is the driver's to keep.
                Some(exit)
                    if is_changed
                        && !(is_read_only(layout, aspect) && is_read_only(wanted, aspect)) =>
                {
                    add(
                        &mut plan.opening,
                        transition(Operation::InnerTransition, stay.take(), exit, plan.entry),
                    );
                }
                _ => {}
            }
            if !is_rendered {
                let is_density = reference.seat.role == Role::DensityMap;
                let kind = if is_density { Kind::DENSITY_READ } else { Kind::RATE_READ };
                let (order, effect) =
                    (Some(StepOrder::Plain(Order::of(kind))), Some(Effect::Glance));
                add(&mut plan.opening, Step { order, effect, ..step(Operation::ReadRates) });
            } else if previous.is_none() {
                add(&mut plan.opening, step(Operation::Load(load)));
            }
            if let Some(end) = resolve_end(subpass, it, aspect) {
                add(&mut plan.closing, step(Operation::Resolve(end)));
            }
            if is_rendered && last_user == Some(index) {
                add(&mut plan.closing, step(Operation::Store(store)));
            }
            (layout, previous) = (wanted, Some(index));
            stay =
                Some(Stay { last: index, earlier: stay.map_or(0, |it| it.earlier | 1 << it.last) });
        }
        if are_alike(layout, last, aspect) {
            return;
        }
        let step = match previous {
            Some(user) => {
                let first = self.subpasses[user as usize].exit;
                transition(Operation::FinalTransition, stay, first, after)
            }
            // The specification ties this transition to no dependency, so each is given credit.
            None => {
                links
                    .iter()
                    .filter(|it| it.source.is_none())
                    .for_each(|it| before |= it.dependency.first);
                links
                    .iter()
                    .filter(|it| it.destination.is_none())
                    .for_each(|it| after |= it.dependency.second);
                let effect = (initial == Layout::UNDEFINED).then_some(Effect::Discard);
                Step { effect, ..transition(Operation::FinalTransition, None, before, after) }
            }
        };
        add(&mut self.final_transitions, step);
    }
}

/// A transition into or out of the pass brings a dependency where its subpass declares none.
fn add_implicit_links(pass: &RenderPass, links: &mut Vec<Link>) {
    let mut add = |source, destination, scopes| {
        if !links.iter().any(|it| (it.source, it.destination) == (source, destination)) {
            links.push(Link { source, destination, dependency: Dependency::of(scopes) });
        }
    };
    for it in &pass.attachments {
        let uses =
            || pass.subpasses.iter().filter_map(|own| Some((own.index, pass.use_in(own, it)?)));
        let (Some(first), Some(last)) = (uses().next(), uses().next_back()) else { continue };
        let changes = |reference: &Reference, own, of_stencil| {
            let pairs = [
                (Aspect::COLOR, own, reference.layout),
                (Aspect::DEPTH, own, reference.layout),
                (Aspect::STENCIL, of_stencil, reference.layout_of_stencil()),
            ];
            let aspects = it.format_facts().aspects();
            pairs.iter().any(|&(aspect, a, b)| aspects.contains(aspect) && !are_alike(a, b, aspect))
        };
        let stencil = it.layouts_of_stencil();
        if changes(first.1, it.initial_layout, stencil.initial) {
            add(None, Some(first.0), [Scope::default(), IMPLICIT_ENTRY]);
        }
        if changes(last.1, it.final_layout, stencil.last) {
            add(Some(last.0), None, [IMPLICIT_EXIT, Scope::default()]);
        }
    }
}

/// The subpass's sides of the two dependencies that a transition has where none is declared.
const IMPLICIT_ENTRY: Scope = Scope {
    stages: Stage::ALL_COMMANDS,
    accesses: Type::from_raw(
        Type::INPUT_ATTACHMENT_READ.as_raw()
            | Type::COLOR_ATTACHMENT_READ.as_raw()
            | Type::DEPTH_STENCIL_ATTACHMENT_READ.as_raw()
            | Type::FRAGMENT_SHADING_RATE_ATTACHMENT_READ_KHR.as_raw()
            | Type::FRAGMENT_DENSITY_MAP_READ_EXT.as_raw()
            | IMPLICIT_EXIT.accesses.as_raw(),
    ),
};
const IMPLICIT_EXIT: Scope = Scope {
    stages: Stage::ALL_COMMANDS,
    accesses: Type::from_raw(
        Type::COLOR_ATTACHMENT_WRITE.as_raw() | Type::DEPTH_STENCIL_ATTACHMENT_WRITE.as_raw(),
    ),
};

/// Stencil joins the step of its depth where the two are alike and no other stands between.
fn add(steps: &mut Vec<Step>, step: Step) {
    let of_depth = Step { aspects: Aspect::DEPTH, ..step.clone() };
    let is_of_stencil =
        |it: &Step| it.attachment == step.attachment && it.aspects == Aspect::STENCIL;
    let can_join = step.aspects == Aspect::STENCIL && !steps.iter().any(is_of_stencil);
    match steps.iter_mut().find(|it| can_join && **it == of_depth) {
        Some(depth) => depth.aspects |= Aspect::STENCIL,
        None => steps.push(step),
    }
}

/// Which end of a fixed-function resolve `aspect` of the attachment is in `subpass`.
fn resolve_end(subpass: &Subpass, it: &Attachment, aspect: Aspect) -> Option<End> {
    let by_shader = vk::SubpassDescriptionFlags::SHADER_RESOLVE_QCOM;
    let (roles, mode) = match aspect {
        Aspect::COLOR => ([Role::Color, Role::Resolve], None),
        _ => (
            [Role::DepthStencil, Role::DepthStencilResolve],
            subpass
                .resolve_modes
                .map(|it| if aspect == Aspect::DEPTH { it.depth } else { it.stencil }),
        ),
    };
    if mode == Some(vk::ResolveModeFlags::NONE) {
        return None;
    }
    let pairs = subpass.of(roles[0]).iter().zip(subpass.of(roles[1]));
    let is_by_shader = subpass.flags.contains(by_shader);
    pairs.map(|(from, to)| [from, to].map(|it| it.attachment.used())).find_map(|pair| match pair {
        [Some(from), Some(_)] if from == it.index && !is_by_shader => Some(End::Source),
        [from, Some(to)] if to == it.index && (from.is_some() || is_by_shader) => {
            Some(End::Destination)
        }
        _ => None,
    })
}
