//! An actor in eight bytes. A history has one for each layout, write and read that it remembers.

use std::num::NonZeroU32;

use ash::vk::{AttachmentLoadOp as Load, AttachmentStoreOp as Store};

use super::actor::{Action, Operation, Place};
use crate::model::{End, Slot, ViewPlace};

/// It means something only to the history that gave it out.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C, align(8))]
pub struct ActorId {
    /// Counts the rows of that history's table, from one.
    pub row: NonZeroU32,
    pub part: Part,
}

/// The action of a begin or a draw on one attachment, so that one row serves all of them.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C, align(4))]
pub struct Part {
    verb: Verb,
    seat: Seat,
    /// No array that is read has more elements than this can count.
    index: u16,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verb {
    AsInRow,
    Draw,
    Begin,
    InitialTransition,
    InnerTransition,
    FinalTransition,
    Load,
    LoadClear,
    LoadDontCare,
    LoadNone,
    Store,
    StoreDontCare,
    StoreNone,
    ResolveFrom,
    ResolveTo,
    ReadRates,
    Neglect,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Seat {
    Attachment,
    AttachmentStencil,
    Color,
    Depth,
    Stencil,
    ColorResolve,
    DepthResolve,
    StencilResolve,
    DensityMap,
    ShadingRate,
}

impl ActorId {
    pub const FIRST: Self = Self { row: NonZeroU32::MIN, part: Part::WHOLE };

    #[inline(always)]
    pub fn with(self, part: Part) -> Self {
        Self { part, ..self }
    }

    #[inline(always)]
    pub fn is_operation(self) -> bool {
        !matches!(self.part.verb, Verb::AsInRow | Verb::Draw)
    }

    #[inline(always)]
    pub fn is_load(self) -> bool {
        matches!(self.part.verb, Verb::Load | Verb::LoadClear | Verb::LoadDontCare | Verb::LoadNone)
    }

    #[inline(always)]
    pub fn is_store(self) -> bool {
        matches!(self.part.verb, Verb::Store | Verb::StoreDontCare | Verb::StoreNone)
    }

    #[inline(always)]
    pub fn is_final_transition(self) -> bool {
        self.part.verb == Verb::FinalTransition
    }
}

impl Part {
    /// The action that the row itself has.
    pub const WHOLE: Self = Self { verb: Verb::AsInRow, seat: Seat::Attachment, index: 0 };

    #[inline(always)]
    pub fn draw(place: Place) -> Self {
        Self::at(Verb::Draw, place)
    }

    /// A load or store operation that means nothing does nothing, as NONE does.
    #[inline(always)]
    pub fn of(operation: Operation, place: Place) -> Self {
        let verb = match operation {
            Operation::Begin => Verb::Begin,
            Operation::InitialTransition => Verb::InitialTransition,
            Operation::InnerTransition => Verb::InnerTransition,
            Operation::FinalTransition => Verb::FinalTransition,
            Operation::Load(Load::LOAD) => Verb::Load,
            Operation::Load(Load::CLEAR) => Verb::LoadClear,
            Operation::Load(Load::DONT_CARE) => Verb::LoadDontCare,
            Operation::Load(_) => Verb::LoadNone,
            Operation::Store(Store::STORE) => Verb::Store,
            Operation::Store(Store::DONT_CARE) => Verb::StoreDontCare,
            Operation::Store(_) => Verb::StoreNone,
            Operation::Resolve(End::Source) => Verb::ResolveFrom,
            Operation::Resolve(End::Destination) => Verb::ResolveTo,
            Operation::ReadRates => Verb::ReadRates,
            Operation::Neglect => Verb::Neglect,
        };
        Self::at(verb, place)
    }

    #[inline(always)]
    fn at(verb: Verb, place: Place) -> Self {
        let of_slot = |slot, [color, depth, stencil]: [Seat; 3]| match slot {
            Slot::Color(index) => (color, index),
            Slot::Depth => (depth, 0),
            Slot::Stencil => (stencil, 0),
        };
        let (seat, index) = match place {
            Place::Attachment { index, is_stencil: false } => (Seat::Attachment, index),
            Place::Attachment { index, is_stencil: true } => (Seat::AttachmentStencil, index),
            Place::Dynamic(ViewPlace::Rendered(slot)) => {
                of_slot(slot, [Seat::Color, Seat::Depth, Seat::Stencil])
            }
            Place::Dynamic(ViewPlace::Resolved(slot)) => {
                of_slot(slot, [Seat::ColorResolve, Seat::DepthResolve, Seat::StencilResolve])
            }
            Place::Dynamic(ViewPlace::DensityMap) => (Seat::DensityMap, 0),
            Place::Dynamic(ViewPlace::ShadingRate) => (Seat::ShadingRate, 0),
        };
        Self { verb, seat, index: index as u16 }
    }

    /// `None` for `WHOLE`.
    pub fn action(self) -> Option<Action> {
        let operation = match self.verb {
            Verb::AsInRow => return None,
            Verb::Draw => return Some(Action::Draw(self.place())),
            Verb::Begin => Operation::Begin,
            Verb::InitialTransition => Operation::InitialTransition,
            Verb::InnerTransition => Operation::InnerTransition,
            Verb::FinalTransition => Operation::FinalTransition,
            Verb::Load => Operation::Load(Load::LOAD),
            Verb::LoadClear => Operation::Load(Load::CLEAR),
            Verb::LoadDontCare => Operation::Load(Load::DONT_CARE),
            Verb::LoadNone => Operation::Load(Load::NONE_KHR),
            Verb::Store => Operation::Store(Store::STORE),
            Verb::StoreDontCare => Operation::Store(Store::DONT_CARE),
            Verb::StoreNone => Operation::Store(Store::NONE),
            Verb::ResolveFrom => Operation::Resolve(End::Source),
            Verb::ResolveTo => Operation::Resolve(End::Destination),
            Verb::ReadRates => Operation::ReadRates,
            Verb::Neglect => Operation::Neglect,
        };
        Some(Action::Pass(operation, self.place()))
    }

    fn place(self) -> Place {
        let index = u32::from(self.index);
        Place::Dynamic(match self.seat {
            Seat::Attachment => return Place::Attachment { index, is_stencil: false },
            Seat::AttachmentStencil => return Place::Attachment { index, is_stencil: true },
            Seat::Color => ViewPlace::Rendered(Slot::Color(index)),
            Seat::Depth => ViewPlace::Rendered(Slot::Depth),
            Seat::Stencil => ViewPlace::Rendered(Slot::Stencil),
            Seat::ColorResolve => ViewPlace::Resolved(Slot::Color(index)),
            Seat::DepthResolve => ViewPlace::Resolved(Slot::Depth),
            Seat::StencilResolve => ViewPlace::Resolved(Slot::Stencil),
            Seat::DensityMap => ViewPlace::DensityMap,
            Seat::ShadingRate => ViewPlace::ShadingRate,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_part_gives_back_each_action_on_each_place() {
        let loads = [Load::LOAD, Load::CLEAR, Load::DONT_CARE, Load::NONE_KHR].map(Operation::Load);
        let stores = [Store::STORE, Store::DONT_CARE, Store::NONE].map(Operation::Store);
        let others = [
            Operation::Begin,
            Operation::InitialTransition,
            Operation::InnerTransition,
            Operation::FinalTransition,
            Operation::Resolve(End::Source),
            Operation::Resolve(End::Destination),
            Operation::ReadRates,
            Operation::Neglect,
        ];
        let slots = [Slot::Color(0), Slot::Color(65_535), Slot::Depth, Slot::Stencil];
        let views =
            slots.into_iter().flat_map(|it| [ViewPlace::Rendered(it), ViewPlace::Resolved(it)]);
        let views = views.chain([ViewPlace::DensityMap, ViewPlace::ShadingRate]);
        let attachments =
            [false, true].map(|is_stencil| Place::Attachment { index: 65_535, is_stencil });
        for place in views.map(Place::Dynamic).chain(attachments) {
            assert!(Part::draw(place).action() == Some(Action::Draw(place)));
            for operation in loads.into_iter().chain(stores).chain(others) {
                assert!(
                    Part::of(operation, place).action() == Some(Action::Pass(operation, place))
                );
            }
        }
    }
}
