//! Where a recording or a queue has come to, and whether an earlier access is in order from there.

use std::collections::VecDeque;

use smallvec::SmallVec;

use super::conflict::Wait;
use super::objects::Objects;
use super::timeline::{Anchor, Position, Row, Scopes, Timeline};
use super::traces::Trace;
use crate::model::sync::{
    ActorId, Chain, Dependency, Kind, Need, Order, Plan, Side, Standing, Stay, Texels,
};
use crate::registry::set_bits;

/// An access that is certain to happen.
#[derive(Clone, Copy)]
pub struct Ordered<'a> {
    pub by: ActorId,
    pub order: &'a Order,
    pub texels: &'a Texels,
}

/// An access, as far as earlier ones are checked against it.
#[derive(Clone, Copy)]
pub struct Probe {
    pub by: ActorId,
    /// `None` for a transition or a present.
    pub kind: Option<Kind>,
    pub is_write: bool,
    pub texels: Texels,
    pub need: Need,
    pub from: Vantage,
    /// A read of its own recording has answered for the earlier writes.
    pub follows_read: bool,
}

impl Probe {
    #[inline(always)]
    pub fn of(Ordered { by, order, texels }: Ordered, from: Vantage) -> Self {
        let Order { kind, is_write, need, .. } = *order;
        Self { by, kind, is_write, texels: *texels, need, from, follows_read: false }
    }
}

/// The place in the open pass that a probe's need is stated for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Vantage {
    Here,
    BeforePass,
    /// The dependencies out of these subpasses.
    Leaving(Stay),
    /// In a pass that earlier work has suspended.
    Resumed,
}

#[derive(Clone, Copy)]
pub struct OpenPass {
    pub begin: ActorId,
    pub is_object: bool,
    pub subpass: u32,
    pub start: u64,
    pub subpass_start: u64,
    /// It began in earlier work.
    pub is_resumed: bool,
}

#[derive(Default)]
pub struct Course {
    /// That of the next access.
    pub now: Position,
    pub timeline: Timeline,
    pub pass: Option<OpenPass>,
    pub suspended: Option<OpenPass>,
    pub objects: Objects,
    /// The barriers within the open subpass, which reach nothing else.
    pub inner: Timeline,
    /// The chains from before the open pass that such barriers have lengthened.
    pub lengthened: Vec<Row>,
    /// What the queue's latest signal takes in.
    pub signalled: Scopes,
    /// For findings: global memory barriers by position, and waits with what each comes after.
    pub barriers: VecDeque<(u64, ActorId)>,
    pub waits: VecDeque<(Wait, Scopes)>,
}

impl Course {
    /// Position zero comes before all that a recording does.
    pub const START: u64 = 1;

    pub fn on_queue(queue: u16) -> Self {
        Self { now: Position { queue, count: Self::START }, ..Self::default() }
    }

    pub fn clear(&mut self) {
        self.timeline.clear();
        self.inner.clear();
        self.lengthened.clear();
        self.barriers.clear();
        self.objects.clear();
        (self.now, self.pass, self.suspended) =
            (Position { queue: 0, count: Self::START }, None, None);
    }

    pub fn for_each_actor(&mut self, visit: &mut dyn FnMut(&mut ActorId)) {
        self.pass.iter_mut().chain(&mut self.suspended).for_each(|it| visit(&mut it.begin));
        self.barriers.iter_mut().for_each(|(_, by)| visit(by));
    }

    pub fn row(&self, dependency: Dependency) -> Row {
        Row { position: self.now, dependency, flushes: false }
    }

    #[inline]
    pub fn plan(&self) -> Option<&Plan> {
        self.pass.as_ref().filter(|it| it.is_object).and(self.objects.latest())?.plan()
    }

    #[inline]
    pub fn subpass_start(&self) -> u64 {
        self.pass.as_ref().map_or(u64::MAX, |it| it.subpass_start)
    }

    /// The subpass of the open pass that `trace` was made in.
    #[inline]
    pub fn home_of(&self, trace: &Trace) -> Option<u32> {
        let start = Position { count: self.pass.as_ref()?.start, ..self.now };
        trace.subpass.filter(|_| trace.anchor.position.takes_in(start))
    }

    /// Whether `probe` and `trace` are attachment accesses that their pass keeps in order.
    #[inline]
    pub fn keeps_in_order(&self, probe: &Probe, trace: &Trace) -> bool {
        let pass = match (&self.pass, probe.from) {
            (None, Vantage::Resumed) => &self.suspended,
            (pass, _) => pass,
        };
        let (Some(pass), Some(later), Some(earlier)) = (pass, probe.kind, trace.kind) else {
            return false;
        };
        // An input read follows the load operation, and precedes the writes to its pixel.
        let (is_load, is_store) = (trace.by.is_load(), probe.by.is_store());
        let is_pair = match (earlier, later) {
            (Kind::INPUT_READ, _) => later.is_of_attachment(),
            (_, Kind::INPUT_READ) => is_load,
            // So does a sample, as long as it is of the fragment's own pixel.
            (Kind::FRAGMENT_SAMPLE, _) => is_store,
            _ => earlier.is_of_attachment() && later.is_of_attachment(),
        };
        // The load comes before all subpasses, and the store after them.
        let count = if is_load || is_store { pass.start } else { pass.subpass_start };
        is_pair && trace.anchor.position.takes_in(Position { count, ..self.now })
    }

    /// How `trace` stands before the open pass, or here if there is none.
    #[inline]
    pub fn standing(&self, trace: &Trace) -> Standing {
        let mut all = Standing::default();
        let mut add = |anchor: &Anchor| {
            // What holds on another queue says nothing here, until a semaphore brings it over.
            if anchor.position.queue == self.now.queue {
                all.add(anchor.standing);
            }
            self.timeline.carry(anchor, &mut all);
        };
        add(&trace.anchor);
        trace.relays.iter().for_each(add);
        all
    }

    #[inline]
    pub fn is_in_order(&self, probe: &Probe, trace: &Trace) -> bool {
        let Some(pass) = &self.pass else {
            return probe.need.is_met(&self.standing(trace), trace.is_write);
        };
        let (home, plan) = (self.home_of(trace), self.plan());
        let seen_from = |subpass| self.standing_in(subpass, trace, home, plan);
        match (probe.from, plan) {
            (Vantage::BeforePass, _) => probe.need.is_met(&self.standing(trace), trace.is_write),
            (Vantage::Leaving(Stay { last, earlier }), Some(plan)) if home != Some(last) => {
                // The transition also waits for the dependencies out of the trace's own subpass.
                let is_let_out = |home: u32| {
                    let need = Need::of_first(plan.subpasses[home as usize].exit);
                    need.is_met(&seen_from(home), trace.is_write)
                };
                let need = Need::of_first(probe.need.order.for_outsiders());
                let has_passed = |subpass: usize| {
                    let need = Need::of_first(plan.subpasses[subpass].exit.for_outsiders());
                    need.is_met(&seen_from(subpass as u32), trace.is_write)
                };
                need.is_met(&seen_from(last), trace.is_write)
                    || home.is_some_and(is_let_out)
                    || set_bits(earlier).filter(|it| home < Some(*it as u32)).any(has_passed)
            }
            (Vantage::Leaving(stay), _) => probe.need.is_met(&seen_from(stay.last), trace.is_write),
            // A store operation writes back what its pass has, and so has nothing to see.
            _ if home.is_some() && probe.by.is_store() => {
                probe.need.without_visibility().is_met(&seen_from(pass.subpass), trace.is_write)
            }
            _ => probe.need.is_met(&seen_from(pass.subpass), trace.is_write),
        }
    }

    #[inline]
    fn standing_in(
        &self,
        subpass: u32,
        trace: &Trace,
        home: Option<u32>,
        plan: Option<&Plan>,
    ) -> Standing {
        if home == Some(subpass) {
            return self.inner.standing(&trace.anchor);
        }
        let before = if home.is_some() { trace.anchor.standing } else { self.standing(trace) };
        let Some(plan) = plan.and_then(|it| it.subpasses.get(subpass as usize)) else {
            return before;
        };
        let mut standing = if home.is_some() { Standing::default() } else { before };
        for chain in &plan.chains {
            standing.gain(&before, &chain.for_access_in(home));
        }
        // A transition comes before the dependencies into each subpass that has its layout, and
        // what the first made visible stays so.
        if home.is_some() && trace.kind.is_none() {
            standing.available.kinds |= before.available.kinds.in_stages(standing.available.later);
            standing.add(Standing::after(plan.entry));
        }
        let on_entry = standing;
        self.inner_for_outsiders().for_each(|it| standing.gain(&on_entry, &it));
        standing
    }

    /// The barriers within the open subpass, as they carry on what it has waited for.
    #[inline]
    fn inner_for_outsiders(&self) -> impl Iterator<Item = Dependency> {
        self.inner.dependencies().map(|it| Dependency { first: it.first.for_outsiders(), ..it })
    }

    /// The barriers within the open subpass lengthen the chains that lead into it from outside.
    #[cold]
    #[inline(never)]
    pub fn chain_through_inner(&mut self) {
        let (Some(pass), Some(plan)) = (self.pass, self.plan()) else { return };
        let chains = plan.subpasses[pass.subpass as usize].chains.iter();
        let row = |Chain { dependency: Dependency { first, second }, .. }: &Chain| {
            let mut reached = Side::NONE;
            for it in self.inner.dependencies().filter(|it| it.first.chains_to(second)) {
                reached.chain |= it.second.chain;
            }
            let mut second = reached;
            for out in plan.chains_out.iter().filter(|it| it.source == Some(pass.subpass)) {
                if out.dependency.first.chains_to(&reached) {
                    second |= out.dependency.second;
                }
            }
            let position = Position { count: pass.start - 1, ..self.now };
            Row { position, ..self.row(Dependency { first: *first, second }) }
        };
        let rows: SmallVec<[Row; 8]> = chains.filter(|it| it.source.is_none()).map(row).collect();
        self.lengthened.extend(rows);
    }

    /// How the barriers within the open subpass leave an access of an earlier one, after the pass.
    #[cold]
    #[inline(never)]
    pub fn relay_through_inner(&self, trace: &Trace) -> Option<Anchor> {
        let (pass, plan, home) = (self.pass.as_ref()?, self.plan()?, self.home_of(trace)?);
        let here = self.standing_in(pass.subpass, trace, Some(home), Some(plan));
        let mut reached = Standing::default();
        self.inner_for_outsiders().for_each(|it| reached.gain(&here, &it));
        let mut after = reached.beyond_subpass();
        for out in plan.chains_out.iter().filter(|it| it.source == Some(pass.subpass)) {
            after.gain(&reached, &out.dependency);
        }
        Some(self.anchor(after))
    }

    /// `probe`'s need, of what came before the open pass.
    #[inline]
    pub fn need_before_pass(&self, probe: &Probe) -> Need {
        let (Some(pass), Some(plan)) = (&self.pass, self.plan()) else { return probe.need };
        let on_entry = |need: Need, subpass: usize| {
            need.before(plan.subpasses[subpass].chains.iter().map(|it| it.for_access_in(None)))
        };
        match probe.from {
            Vantage::BeforePass => probe.need,
            Vantage::Leaving(Stay { last, earlier }) => {
                let leaving =
                    |exit: Side, subpass| on_entry(Need::of_first(exit.for_outsiders()), subpass);
                let others = set_bits(earlier).map(|it| leaving(plan.subpasses[it].exit, it));
                others.fold(leaving(probe.need.order, last as usize), Need::or)
            }
            _ => on_entry(probe.need.before(self.inner_for_outsiders()), pass.subpass as usize),
        }
    }

    #[inline]
    pub fn anchor(&self, standing: Standing) -> Anchor {
        Anchor { position: self.now, standing }
    }
}
