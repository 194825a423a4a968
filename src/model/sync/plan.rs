//! What a pass object does to its attachments, and what its dependencies order, worked out once.

use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use ash::vk::ImageAspectFlags as Aspect;

use super::access::Effect;
use super::actor::{Operation, Place};
use super::actor_id::Part;
use super::order::Order;
use super::scopes::{Dependency, Side};
use crate::model::StackId;

/// What a pass keeps for the history. It plays no part in what the pass is.
#[derive(Clone, Default)]
pub struct Followed {
    pub created_at: StackId,
    pub plan: OnceLock<Option<Plan>>,
}

impl PartialEq for Followed {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// The subpasses that use an attachment between two of its transitions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Stay {
    pub last: u32,
    /// A bit for each of the others.
    pub earlier: u64,
}

/// An order is large, and most steps have one in common with others.
#[derive(Clone, PartialEq)]
pub enum StepOrder {
    Plain(&'static Order),
    Transition(Arc<Order>),
}

impl Deref for StepOrder {
    type Target = Order;

    #[inline(always)]
    fn deref(&self) -> &Order {
        match self {
            Self::Plain(order) => order,
            Self::Transition(order) => order,
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Step {
    pub attachment: u32,
    pub aspects: Aspect,
    pub operation: Operation,
    pub order: Option<StepOrder>,
    pub effect: Option<Effect>,
    /// For a transition out of the layout of a subpass.
    pub leaves: Option<Stay>,
    /// The next step, if it writes the same subresources again. No later access can then meet this one.
    pub superseded_by: Option<Box<Step>>,
    /// Its operation and place, once the plan is complete.
    pub part: Part,
}

impl Step {
    /// A load, store or resolve operation.
    #[inline(always)]
    pub fn of(attachment: u32, aspects: Aspect, operation: Operation) -> Self {
        let (kind, effect) = operation.access(aspects);
        let order = kind.map(|it| StepOrder::Plain(Order::of(it)));
        let (leaves, superseded_by, part) = (None, None, Part::WHOLE);
        Self { attachment, aspects, operation, order, effect, leaves, superseded_by, part }
    }

    #[inline(always)]
    pub fn is_transition(&self) -> bool {
        matches!(self.order, Some(StepOrder::Transition(_)))
    }

    pub fn and_successor(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(self.superseded_by.as_deref())
    }

    /// Call once its aspects are final, in a pass object.
    pub fn name_part(&mut self) {
        let is_stencil = self.aspects == Aspect::STENCIL;
        self.part =
            Part::of(self.operation, Place::Attachment { index: self.attachment, is_stencil });
    }
}

/// A chain of dependencies from a subpass, or from before the pass.
#[derive(Clone, Copy)]
pub struct Chain {
    pub source: Option<u32>,
    pub dependency: Dependency,
}

impl Chain {
    /// As it takes in an access that was made in `home`, or before the pass.
    #[inline]
    pub fn for_access_in(&self, home: Option<u32>) -> Dependency {
        let Dependency { first, second } = self.dependency;
        match (self.source == home, home) {
            (true, _) => self.dependency,
            (false, None) => Dependency { first: first.for_outsiders(), second },
            (false, Some(_)) => Dependency::default(),
        }
    }
}

#[derive(Clone, Default)]
pub struct SubpassPlan {
    pub opening: Vec<Step>,
    pub closing: Vec<Step>,
    /// Those that end in it.
    pub chains: Vec<Chain>,
    /// The second sides of the dependencies into it, and the first sides of those out of it.
    pub entry: Side,
    pub exit: Side,
}

#[derive(Clone, Default)]
pub struct Plan {
    pub subpasses: Vec<SubpassPlan>,
    /// But for those that supersede a store operation.
    pub final_transitions: Vec<Step>,
    /// What each dependency leaves to the commands after the pass.
    pub chains_out: Vec<Chain>,
    /// The same for accesses before the pass, without those that another outdoes.
    pub chains_through: Vec<Dependency>,
}
