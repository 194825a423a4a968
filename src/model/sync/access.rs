//! One access to subresources of a target.

use ash::vk;

use super::actor_id::ActorId;
use super::order::Order;
use crate::model::texels::Texels;

/// What an access does to the contents.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effect {
    /// A load operation. What it loads may yet be cleared unseen.
    Load,
    /// A blend or a test, which uses them without handing them on.
    Combine,
    Read,
    /// It may read them.
    Glance,
    /// It may write any part of them.
    Draw,
    /// It writes all of them.
    Replace,
    Store,
    Discard,
}

impl Effect {
    /// What is left of it where its access may reach only part of each subresource.
    #[inline]
    pub fn on_part(self) -> Self {
        match self {
            Self::Replace => Self::Draw,
            Self::Discard => Self::Glance,
            other => other,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Access<'a> {
    pub by: ActorId,
    /// `None` unless it is certain to happen.
    pub order: Option<&'a Order>,
    pub texels: Texels,
    /// The layout that it says the subresources are in.
    pub stated: Option<vk::ImageLayout>,
    pub effect: Option<Effect>,
}

impl<'a> Access<'a> {
    /// To whole subresources.
    #[inline]
    pub fn new(by: ActorId, order: Option<&'a Order>, effect: Option<Effect>) -> Self {
        Self { by, order, texels: Texels::ALL, stated: None, effect }
    }
}
