//! Chooses the smallest change that puts the two accesses of a hazard in order.

use vk::{AccessFlags2 as Type, PipelineStageFlags2 as Stage};

use super::remedy::{Holder, Remedy};
use crate::history::{Hazard, Party, Route, Wait};
use crate::model::sync::{Action, Actor, Kinds, Operation, Place, Side};
use crate::rules::prelude::*;

const NOTHING: Scope = Scope { stages: Stage::NONE, accesses: Type::NONE };
const EVERYTHING: Scope = Scope { stages: Stage::ALL_COMMANDS, accesses: Type::NONE };

#[derive(Clone, Copy)]
pub struct Mender<'a> {
    pub hazard: &'a Hazard,
    pub created: Option<&'a Shared<RenderPass>>,
    pub device: &'a DeviceState,
}

impl Mender<'_> {
    pub fn remedy(&self) -> Remedy {
        let Hazard { earlier, later, route, .. } = self.hazard;
        let widened = match (*route, earlier.kind, later.kind) {
            (Route::NarrowSignal(wait), ..) => return Remedy::Signal(wait),
            (Route::NarrowWait(wait), ..) => return self.after_wait(wait),
            (Route::AwaitedElsewhere, ..) => return Remedy::HandOn,
            (Route::Unlinked, ..) => {
                return Remedy::Semaphore { earlier: earlier.by, later: later.by };
            }
            (Route::SameSubpass, ..) => {
                return Remedy::WithinSubpass { later: later.by, masks: self.whole_masks() };
            }
            (_, _, None) => self.before_transition(self.masks_of(earlier)),
            (_, None, _) => self.after_transition(),
            _ => self.between(),
        };
        widened.unwrap_or_else(|| {
            let before = self.hazard.begin.unwrap_or(later.by).site;
            Remedy::Barrier { before, masks: self.whole_masks() }
        })
    }

    /// What one side of a dependency needs to name. After a read, order alone is enough.
    fn masks_of(&self, party: &Party) -> Scope {
        let Some((stages, accesses)) = party.kind.map(|it| it.common_masks()) else {
            return EVERYTHING;
        };
        Scope { stages, accesses: if self.hazard.earlier.is_write { accesses } else { Type::NONE } }
    }

    fn whole_masks(&self) -> [Scope; 2] {
        [&self.hazard.earlier, &self.hazard.later].map(|it| self.masks_of(it))
    }

    fn pass_of(&self, actor: &Actor) -> Option<(Shared<RenderPass>, u32)> {
        let (id, subpass) = actor.subpass()?;
        Some((self.created.cloned().or_else(|| id.live(self.device))?, subpass))
    }

    fn is_in_one_pass(&self) -> bool {
        matches!(self.hazard.route, Route::Subpasses { .. })
    }

    /// A transition can wait for the stage that the semaphore holds back, which costs least.
    fn after_wait(&self, wait: Wait) -> Remedy {
        let later = &self.hazard.later;
        let of_passes = Stage::COLOR_ATTACHMENT_OUTPUT
            | Stage::EARLY_FRAGMENT_TESTS
            | Stage::LATE_FRAGMENT_TESTS
            | Stage::FRAGMENT_SHADER;
        let usable = if later.by.barrier().is_some() {
            of_passes | Stage::TRANSFER | Stage::COMPUTE_SHADER
        } else {
            of_passes
        };
        let stages = Some(wait.stages & usable).filter(|it| !it.is_empty() && later.kind.is_none());
        let chained = stages.and_then(|stages| self.before_transition(Scope { stages, ..NOTHING }));
        chained.unwrap_or(Remedy::Wait(wait, self.masks_of(later).stages))
    }

    /// Has the later access, a transition, wait for `source`.
    fn before_transition(&self, source: Scope) -> Option<Remedy> {
        let Hazard { earlier, later, .. } = self.hazard;
        if let Some(holder) = Holder::barrier(&later.by) {
            return Some(self.widen(holder, [source, NOTHING]));
        }
        let (pass, subpass) = self.pass_of(&later.by)?;
        let home = earlier.by.subpass().filter(|_| self.is_in_one_pass()).map(|(_, it)| it);
        let ends = match later.by.operation()? {
            Operation::InitialTransition => [None, Some(subpass)],
            Operation::InnerTransition => [Some(home?), Some(subpass)],
            _ => [Some(home?), None],
        };
        Some(self.widen_or_add(&pass, ends, [source, NOTHING]))
    }

    /// Has the earlier access, a transition, hold back the later one.
    fn after_transition(&self) -> Option<Remedy> {
        let Hazard { earlier, later, .. } = self.hazard;
        let masks = [NOTHING, self.masks_of(later)];
        if let Some(holder) = Holder::barrier(&earlier.by) {
            return Some(self.widen(holder, masks));
        }
        let (pass, home) = self.pass_of(&earlier.by)?;
        let Action::Pass(operation, Place::Attachment { index, .. }) = earlier.by.action else {
            return None;
        };
        if operation == Operation::FinalTransition {
            let user =
                pass.attachments.get(index as usize)?.used_in.as_ref().map_or(home, |it| *it.end());
            return Some(self.widen_or_add(&pass, [Some(user), None], masks));
        }
        let (_, subpass) = later.by.subpass().filter(|_| self.is_in_one_pass())?;
        let source = match subpass == home {
            false => Some(home),
            true => pass.subpasses[..home as usize]
                .iter()
                .rfind(|it| uses(it, index))
                .map(|it| it.index),
        };
        Some(self.widen_or_add(&pass, [source, Some(subpass)], masks))
    }

    /// The barriers and dependencies that stand between two plain accesses, the nearest last.
    pub fn candidates(&self) -> Vec<Holder> {
        let Hazard { earlier, later, between, begin, .. } = self.hazard;
        let first = self.pass_of(&earlier.by);
        let second = self.pass_of(begin.as_ref().unwrap_or(&later.by));
        if let (Some((pass, home)), Some((_, subpass)), true) =
            (&first, &second, self.is_in_one_pass())
        {
            return Holder::dependencies(pass, [Some(*home), Some(*subpass)]).collect();
        }
        let out = first.iter().flat_map(|(pass, it)| Holder::dependencies(pass, [Some(*it), None]));
        let into =
            second.iter().flat_map(|(pass, it)| Holder::dependencies(pass, [None, Some(*it)]));
        out.chain(between.iter().filter_map(Holder::barrier)).chain(into).collect()
    }

    fn between(&self) -> Option<Remedy> {
        let (Hazard { earlier, later, begin, .. }, masks) = (self.hazard, self.whole_masks());
        self.closest(self.candidates(), masks).or_else(|| {
            let (pass, subpass) = self.pass_of(begin.as_ref().unwrap_or(&later.by))?;
            let home = earlier.by.subpass().filter(|_| self.is_in_one_pass()).map(|(_, it)| it);
            Some(self.widen_or_add(&pass, [home, Some(subpass)], masks))
        })
    }

    fn closest(
        &self,
        holders: impl IntoIterator<Item = Holder>,
        masks: [Scope; 2],
    ) -> Option<Remedy> {
        let count = |holder: &Holder| {
            let lacking = self.lacking(holder.masks(), masks);
            lacking
                .iter()
                .map(|it| {
                    (it.stages.as_raw().count_ones() + it.accesses.as_raw().count_ones()).min(2)
                })
                .sum::<u32>()
        };
        let closest = holders
            .into_iter()
            .reduce(|best, it| if count(&it) <= count(&best) { it } else { best })?;
        Some(self.widen(closest, masks))
    }

    fn widen(&self, holder: Holder, masks: [Scope; 2]) -> Remedy {
        Remedy::Widen { lacking: self.lacking(holder.masks(), masks), holder }
    }

    /// A new dependency takes the place of an implicit one, so it covers all attachments of its subpasses.
    fn widen_or_add(
        &self,
        pass: &Shared<RenderPass>,
        ends: [Option<u32>; 2],
        masks: [Scope; 2],
    ) -> Remedy {
        self.closest(Holder::dependencies(pass, ends), masks).unwrap_or_else(|| {
            let mut masks = End::BOTH.map(|end| {
                let (mut scope, subpass) =
                    (masks[end as usize], ends[end as usize].and_then(|it| pass.subpass(it)));
                subpass.into_iter().for_each(|it| add_attachments(&mut scope, pass, it, end));
                scope
            });
            for (scope, nothing) in
                masks.iter_mut().zip([Stage::TOP_OF_PIPE, Stage::BOTTOM_OF_PIPE])
            {
                scope.stages = if scope.stages.is_empty() { nothing } else { scope.stages };
            }
            Remedy::Dependency { pass: pass.clone(), ends, masks }
        })
    }

    /// The part of `wanted` that `given` does not imply.
    fn lacking(&self, given: [Scope; 2], wanted: [Scope; 2]) -> [Scope; 2] {
        let (parties, sides) =
            ([&self.hazard.earlier, &self.hazard.later], [Side::first, Side::second]);
        [0, 1].map(|end| {
            let (given, wanted, side) = (given[end], wanted[end], sides[end]);
            let Some(kind) = parties[end].kind.filter(|_| !wanted.accesses.is_empty()) else {
                let stage = parties[end].kind.filter(|it| it.common_masks().0 == wanted.stages);
                let has_stage =
                    side(given).chain.contains(stage.map_or(wanted.stages, |it| it.stage()));
                return if has_stage { NOTHING } else { wanted };
            };
            // An access is taken in only at a stage that is named, and not at one that is implied.
            let kinds = if end == 0 { Kinds::one(kind) } else { Kinds::serving(kind) };
            let takes_in = |scope| side(scope).kinds.meets(kinds);
            let has_stage = takes_in(Scope { accesses: wanted.accesses, ..given });
            let has_access = takes_in(Scope { stages: wanted.stages, ..given });
            Scope {
                stages: if has_stage { Stage::NONE } else { wanted.stages },
                accesses: if has_access { Type::NONE } else { wanted.accesses },
            }
        })
    }
}

fn uses(subpass: &Subpass, attachment: u32) -> bool {
    subpass
        .references
        .iter()
        .any(|it| it.attachment.0 == attachment && it.seat.role != Role::Preserve)
}

fn add_attachments(scope: &mut Scope, pass: &RenderPass, subpass: &Subpass, end: End) {
    let mut add = |stages, read, write| {
        scope.stages |= stages;
        scope.accesses |= if end == End::Source { write } else { read | write };
    };
    for (reference, attachment) in pass.described(&subpass.references) {
        let (role, is_color) =
            (reference.seat.role, !attachment.format_facts().has_depth_or_stencil());
        match role {
            Role::Preserve | Role::DensityMap => continue,
            Role::ShadingRate => {
                add(
                    Stage::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR,
                    Type::FRAGMENT_SHADING_RATE_ATTACHMENT_READ_KHR,
                    Type::NONE,
                );
                continue;
            }
            Role::Input => add(Stage::FRAGMENT_SHADER, Type::INPUT_ATTACHMENT_READ, Type::NONE),
            _ => {}
        }
        if is_color || role == Role::DepthStencilResolve {
            add(
                Stage::COLOR_ATTACHMENT_OUTPUT,
                Type::COLOR_ATTACHMENT_READ,
                Type::COLOR_ATTACHMENT_WRITE,
            );
        }
        if !is_color {
            let tests = Stage::EARLY_FRAGMENT_TESTS | Stage::LATE_FRAGMENT_TESTS;
            add(tests, Type::DEPTH_STENCIL_ATTACHMENT_READ, Type::DEPTH_STENCIL_ATTACHMENT_WRITE);
        }
    }
}
