//! The pass that commands are being recorded into.

use std::ops::Range;

use ash::vk;

use crate::model::{
    ImageView, Inheritance, Lookup, PassBegin, Regions, RenderPass, Rendering, Role, Shared, Slot,
    Subpass, Targets, TileShading,
};

#[derive(Clone, Copy)]
pub enum CurrentPass<'a> {
    Object { begin: &'a PassBegin, subpass: u32, contents: vk::SubpassContents },
    Dynamic(&'a Rendering),
    Inherited(&'a Inheritance),
}

impl<'a> CurrentPass<'a> {
    /// The pass object and its subpass, begun here or inherited, if both are known.
    #[inline]
    pub fn subpass(self) -> Option<(&'a Shared<RenderPass>, &'a Subpass)> {
        let (pass, index) = match self {
            Self::Object { begin, subpass, .. } => (begin.pass.get()?, subpass),
            Self::Inherited(inheritance) => (inheritance.pass.get()?, inheritance.subpass),
            Self::Dynamic(_) => return None,
        };
        Some((pass, pass.subpass(index)?))
    }

    /// The views of a pass object's attachments. Empty where they are not known.
    pub fn views(self) -> &'a [Lookup<ImageView>] {
        match self {
            Self::Object { begin, .. } => begin.views(),
            Self::Inherited(inheritance) => {
                inheritance.framebuffer.get().map_or(&[], |it| &it.views)
            }
            Self::Dynamic(_) => &[],
        }
    }

    pub fn is_inherited_object(self) -> bool {
        matches!(self, Self::Inherited(_)) && !self.is_dynamic()
    }

    /// It is dynamic rendering, begun here or inherited.
    #[inline]
    pub fn is_dynamic(self) -> bool {
        match self {
            Self::Object { .. } => false,
            Self::Dynamic(_) => true,
            Self::Inherited(inheritance) => inheritance.pass.is_null(),
        }
    }

    /// The attachments of a dynamic pass, begun here or inherited.
    #[inline]
    pub fn targets(self) -> Option<Targets<'a>> {
        match self {
            Self::Object { .. } => None,
            Self::Dynamic(rendering) => Some(Targets::Begun(rendering)),
            Self::Inherited(it) => Some(Targets::Inherited(it, it.rendering.as_ref()?)),
        }
    }

    /// Unused ones too, as far as a mask has bits for them.
    #[inline]
    pub fn color_indices(self) -> Range<u32> {
        let count = match self.subpass() {
            Some((_, subpass)) => subpass.of(Role::Color).len(),
            None => self.targets().map_or(0, |it| it.colors().count()),
        };
        0..count.min(u32::BITS as usize) as u32
    }

    /// Used or not.
    #[inline]
    pub fn slots(self) -> impl Iterator<Item = Slot> + use<> {
        self.color_indices().map(Slot::Color).chain([Slot::Depth, Slot::Stencil])
    }

    /// Zero without multiview, and when it is not known.
    #[inline]
    pub fn view_mask(self) -> u32 {
        match self.targets() {
            Some(targets) => targets.view_mask(),
            None => self.subpass().map_or(0, |(_, subpass)| subpass.view_mask),
        }
    }

    /// A secondary does not know them.
    #[inline]
    pub fn regions(self) -> Option<&'a Regions> {
        match self {
            Self::Object { begin, .. } => Some(&begin.regions),
            Self::Dynamic(rendering) => Some(&rendering.regions),
            Self::Inherited(_) => None,
        }
    }

    /// How many layers are rendered without multiview, if that is known here.
    pub fn layers(self) -> Option<u32> {
        match self {
            Self::Object { begin, .. } => Some(begin.framebuffer.get()?.layers),
            Self::Dynamic(rendering) => Some(rendering.layer_count),
            Self::Inherited(inheritance) => Some(inheritance.framebuffer.get()?.layers),
        }
    }

    /// `None` when the pass is not known.
    pub fn has_tile_shading(self) -> Option<bool> {
        let is_on = |given: Option<TileShading>| given.is_some_and(|it| it.is_enabled());
        match self {
            Self::Dynamic(rendering) => Some(is_on(rendering.tile_shading)),
            Self::Inherited(it) if it.pass.is_null() || is_on(it.tile_shading) => {
                Some(is_on(it.tile_shading))
            }
            _ => Some(is_on(self.subpass()?.0.tile_shading)),
        }
    }

    /// Whether it was begun for secondaries, and whether for commands of its own. A value that
    /// means nothing allows both, and so does an inherited pass.
    #[inline]
    pub fn takes(self) -> Takes {
        use vk::{RenderingFlags as Flags, SubpassContents as Contents};
        match self {
            Self::Object { contents, .. } => Takes {
                secondaries: contents != Contents::INLINE,
                inline: contents != Contents::SECONDARY_COMMAND_BUFFERS,
            },
            Self::Dynamic(Rendering { flags, .. }) => {
                let secondaries = flags.contains(Flags::CONTENTS_SECONDARY_COMMAND_BUFFERS);
                Takes {
                    secondaries,
                    inline: !secondaries || flags.contains(Flags::CONTENTS_INLINE_EXT),
                }
            }
            Self::Inherited(_) => Takes { secondaries: true, inline: true },
        }
    }
}

pub struct Takes {
    pub secondaries: bool,
    pub inline: bool,
}
