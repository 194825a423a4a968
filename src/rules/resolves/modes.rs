//! The modes that a device can resolve depth and stencil by, each alone and the two together.

use super::{CUSTOM_MODE, EXTERNAL_MODE, NO_MODE, mode_path};
use crate::registry::Field;
use crate::rules::prelude::*;

/// The modes of one depth/stencil resolve. An aspect that takes no part has none.
#[derive(Clone, Copy)]
pub struct Modes<'a> {
    depth: Option<vk::ResolveModeFlags>,
    stencil: Option<vk::ResolveModeFlags>,
    source: Source<'a>,
}

#[derive(Clone, Copy)]
enum Source<'a> {
    Subpass(&'a Subpass, ResolveModes),
    Rendering,
}

impl<'a> Modes<'a> {
    /// The mode of an aspect that `target` lacks is ignored.
    #[inline]
    pub fn of_subpass(subpass: &'a Subpass, given: ResolveModes, target: &Attachment) -> Self {
        let facts = target.format_facts();
        Self {
            depth: facts.has_depth().then_some(given.depth),
            stencil: facts.has_stencil().then_some(given.stencil),
            source: Source::Subpass(subpass, given),
        }
    }

    /// A device lists only the modes that it carries out itself, which a custom one is not.
    /// Android's mode has a rule of its own.
    #[inline]
    pub fn of_rendering(
        depth: Option<&RenderingAttachment>,
        stencil: Option<&RenderingAttachment>,
    ) -> Self {
        let mode = |attachment: Option<&RenderingAttachment>| {
            Some(attachment?.resolve_mode).filter(|it| ![CUSTOM_MODE, EXTERNAL_MODE].contains(it))
        };
        Self { depth: mode(depth), stencil: mode(stencil), source: Source::Rendering }
    }

    fn path(self, aspect: Aspect) -> Path {
        let (member, slot) = match aspect {
            Aspect::Depth => (Field::depthResolveMode, Slot::Depth),
            Aspect::Stencil => (Field::stencilResolveMode, Slot::Stencil),
        };
        match self.source {
            Source::Subpass(subpass, _) => {
                path!(subpass.path(), pNext(vk::SubpassDescriptionDepthStencilResolve))
                    .member(member)
            }
            Source::Rendering => mode_path(slot),
        }
    }

    /// The aspect's mode and those that the device has for it, if the one is not among the others.
    #[inline]
    fn unsupported(
        self,
        aspect: Aspect,
        device: &DeviceState,
    ) -> Option<[vk::ResolveModeFlags; 2]> {
        let abilities = device.properties.depth_stencil_resolve.as_ref()?;
        let (mode, supported) = match aspect {
            Aspect::Depth => (self.depth?, abilities.supported_depth_resolve_modes),
            Aspect::Stencil => (self.stencil?, abilities.supported_stencil_resolve_modes),
        };
        (mode.as_raw().count_ones() > 1 || !supported.contains(mode)).then_some([mode, supported])
    }
}

#[derive(Clone, Copy)]
enum Aspect {
    Depth,
    Stencil,
}

/// How far a device lets the two modes differ, short of freely.
#[derive(Clone, Copy, PartialEq)]
enum Coupling {
    Identical,
    IdenticalOrNone,
}

const SUPPORT_HELP: &str = "choose one of the supported modes; every device has \
    VK_RESOLVE_MODE_SAMPLE_ZERO_BIT";
const IDENTICAL_HELP: &str = "give both one mode, such as VK_RESOLVE_MODE_SAMPLE_ZERO_BIT";
const OR_NONE_HELP: &str = "give both one mode, or make one of them VK_RESOLVE_MODE_NONE";

rules!(
    Explicit,
    Modes,
    Rule {
        ids: One("VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-03178"),
        summary: "A subpass has a depth/stencil resolve attachment, but resolves neither aspect",
        help: "give depth or stencil a mode, or make pDepthStencilResolveAttachment null",
        check: |modes, _, out| resolves_something(modes, out),
    },
    Rule {
        ids: Kinds(
            "VkSubpassDescriptionDepthStencilResolve-depthResolveMode-03183",
            "VkRenderingInfo-pDepthAttachment-06102"
        ),
        summary: "Depth is resolved by a mode that the device lacks",
        help: SUPPORT_HELP,
        check: |modes, device, out| is_supported(modes, Aspect::Depth, device, out),
    },
    Rule {
        ids: Kinds(
            "VkSubpassDescriptionDepthStencilResolve-stencilResolveMode-03184",
            "VkRenderingInfo-pStencilAttachment-06103"
        ),
        summary: "Stencil is resolved by a mode that the device lacks",
        help: SUPPORT_HELP,
        check: |modes, device, out| is_supported(modes, Aspect::Stencil, device, out),
    },
    Rule {
        ids: Kinds(
            "VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-03185",
            "VkRenderingInfo-pDepthAttachment-06104"
        ),
        summary: "Depth and stencil differ in resolve mode on a device that resolves them as one",
        help: IDENTICAL_HELP,
        check: |modes, device, out| go_together(modes, Coupling::Identical, device, out),
    },
    Rule {
        ids: Kinds(
            "VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-03186",
            "VkRenderingInfo-pDepthAttachment-06105"
        ),
        summary: "Depth and stencil are resolved by two modes on a device that allows only one",
        help: OR_NONE_HELP,
        check: |modes, device, out| go_together(modes, Coupling::IdenticalOrNone, device, out),
    },
);

rules!(
    Implied,
    Modes,
    Rule {
        ids: One("VkSubpassDescriptionDepthStencilResolve-pNext-06873"),
        summary: "Multisampled rendering to single-sampled resolves neither depth nor stencil",
        help: "give depth or stencil a mode, such as VK_RESOLVE_MODE_SAMPLE_ZERO_BIT",
        check: |modes, _, out| resolves_something(modes, out),
    },
    Rule {
        ids: One("VkSubpassDescriptionDepthStencilResolve-pNext-06874"),
        summary: "Multisampled rendering to single-sampled has a depth mode that the device lacks",
        help: SUPPORT_HELP,
        check: |modes, device, out| is_supported(modes, Aspect::Depth, device, out),
    },
    Rule {
        ids: One("VkSubpassDescriptionDepthStencilResolve-pNext-06875"),
        summary: "Multisampled rendering to single-sampled has a stencil mode that the device lacks",
        help: SUPPORT_HELP,
        check: |modes, device, out| is_supported(modes, Aspect::Stencil, device, out),
    },
    Rule {
        ids: One("VkSubpassDescriptionDepthStencilResolve-pNext-06876"),
        summary: "An implied resolve's modes differ on a device that resolves both aspects as one",
        help: IDENTICAL_HELP,
        check: |modes, device, out| go_together(modes, Coupling::Identical, device, out),
    },
    Rule {
        ids: One("VkSubpassDescriptionDepthStencilResolve-pNext-06877"),
        summary: "An implied resolve has two modes on a device that allows only one",
        help: OR_NONE_HELP,
        check: |modes, device, out| go_together(modes, Coupling::IdenticalOrNone, device, out),
    },
);

#[inline]
fn resolves_something(modes: Modes, out: &mut Out) {
    if let Source::Subpass(subpass, ResolveModes { depth: NO_MODE, stencil: NO_MODE }) =
        modes.source
    {
        out.report(format!("subpass {} resolves neither depth nor stencil", subpass.index))
            .field(modes.path(Aspect::Depth), NO_MODE)
            .field(modes.path(Aspect::Stencil), NO_MODE);
    }
}

/// No mode at all is always allowed, though the texts for dynamic rendering leave that out.
#[inline]
fn is_supported(modes: Modes, aspect: Aspect, device: &DeviceState, out: &mut Out) {
    let Some([mode, supported]) = modes.unsupported(aspect, device) else { return };
    let (noun, property) = match aspect {
        Aspect::Depth => ("depth", "supportedDepthResolveModes"),
        Aspect::Stencil => ("stencil", "supportedStencilResolveModes"),
    };
    out.report(format!("the device can't resolve {noun} by {}", mode.show()))
        .field(modes.path(aspect), mode)
        .note(format!("{property} is {}", supported.show()));
}

#[inline]
fn go_together(modes: Modes, coupling: Coupling, device: &DeviceState, out: &mut Out) {
    let (Some(depth), Some(stencil)) = (modes.depth, modes.stencil) else { return };
    let abilities = device.properties.depth_stencil_resolve.as_ref();
    let Some(abilities) = abilities.filter(|it| it.independent_resolve == vk::FALSE) else {
        return;
    };
    let (actual, lacking) = match abilities.independent_resolve_none {
        vk::FALSE => (Coupling::Identical, "independentResolveNone"),
        _ if depth == NO_MODE || stencil == NO_MODE => return,
        _ => (Coupling::IdenticalOrNone, "independentResolve"),
    };
    // A mode that the device lacks has to change anyway.
    let is_sound = |aspect| modes.unsupported(aspect, device).is_none();
    if actual == coupling
        && depth != stencil
        && is_sound(Aspect::Depth)
        && is_sound(Aspect::Stencil)
    {
        out.report("depth and stencil have different resolve modes, which the device can't do")
            .field(modes.path(Aspect::Stencil), stencil)
            .field(modes.path(Aspect::Depth), depth)
            .note(format!("the device's {lacking} is VK_FALSE"));
    }
}
