//! The offsets that the end of a pass gives to its density map.

use super::dynamic::targets;
use crate::rules::prelude::*;

const ADD_FLAG: &str = "create every image of the pass with VK_IMAGE_CREATE_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT, or give no offsets";

#[inline(never)]
pub fn check(
    given: DensityOffsets,
    recording: &Recording,
    device: &DeviceState,
    findings: &mut Findings,
) {
    let ending = Ending { given, recording };
    Offsets::check(ending, device, findings);
    if ending.has_map() == Some(true) {
        OffsetsOnMap::check(ending, device, findings);
    }
}

#[derive(Clone, Copy)]
pub struct Ending<'a> {
    /// Its count is not zero.
    given: DensityOffsets<'a>,
    recording: &'a Recording,
}

impl<'a> Ending<'a> {
    fn count_path(self) -> Path {
        path!(self.given.path, fragmentDensityOffsetCount)
    }

    fn offset_path(self, index: usize) -> Path {
        path!(self.given.path, pFragmentDensityOffsets[index])
    }

    /// `None` when the pass is not known.
    fn has_map(self) -> Option<bool> {
        match self.recording.pass.current()? {
            CurrentPass::Object { begin, .. } => {
                Some(begin.pass.get()?.used_density_map().is_some())
            }
            CurrentPass::Dynamic(rendering) => Some(rendering.density_map.is_some()),
            CurrentPass::Inherited(_) => None,
        }
    }

    fn map(self) -> Option<&'a Shared<ImageView>> {
        match self.recording.pass.current()? {
            CurrentPass::Object { begin, .. } => {
                let index = begin.pass.get()?.used_density_map()?.attachment.0;
                begin.views().get(index as usize)?.get()
            }
            CurrentPass::Dynamic(rendering) => rendering.density_map.as_ref()?.view.get(),
            CurrentPass::Inherited(_) => None,
        }
    }

    fn is_multiview(self) -> bool {
        self.recording.pass.current().is_some_and(|pass| pass.view_mask() != 0)
    }

    fn can_shift(self, what: std::fmt::Arguments, view: &Shared<ImageView>, out: &mut Out) {
        let image = &view.image;
        if !image.flags.contains(vk::ImageCreateFlags::FRAGMENT_DENSITY_MAP_OFFSET_QCOM) {
            out.report(format!("there are density offsets, but {what} was not made for them"))
                .field(self.count_path(), self.given.count)
                .note(format!("it is {view} of {image}, whose flags are {}", image.flags.show()))
                .object(view)
                .object(image);
        }
    }

    /// Checks each view that the pass has in one of `roles`.
    fn all_can_shift(self, roles: &[Role], out: &mut Out) {
        let roles = Roles::of(roles);
        match self.recording.pass.current() {
            Some(CurrentPass::Object { begin, .. }) => {
                let attachments = begin.pass.get().into_iter().flat_map(|pass| &pass.attachments);
                for (attachment, view) in attachments.zip(begin.views()) {
                    if let Some(view) = view.get().filter(|_| attachment.roles.has_any(roles)) {
                        self.can_shift(format_args!("attachment {}", attachment.index), view, out);
                    }
                }
            }
            Some(CurrentPass::Dynamic(rendering)) => {
                for target in targets(rendering) {
                    let role = match target.place {
                        ViewPlace::Rendered(Slot::Color(_)) => Role::Color,
                        ViewPlace::Rendered(_) => Role::DepthStencil,
                        _ => Role::Resolve,
                    };
                    if roles.has(role) {
                        self.can_shift(format_args!("{}", target.place), target.view, out);
                    }
                }
            }
            _ => {}
        }
    }

    fn is_aligned(self, axis: Axis, device: &DeviceState, out: &mut Out) {
        let Some(limits) = &device.properties.density_offset else { return };
        let granularity = limits.fragment_density_offset_granularity;
        for (index, offset) in self.given.offsets.iter().enumerate() {
            let at = self.offset_path(index);
            let (at, value) =
                if axis == Axis::X { (path!(at, x), offset.x) } else { (path!(at, y), offset.y) };
            let step = axis.size(granularity);
            if value.unsigned_abs().checked_rem(step).is_some_and(|rest| rest != 0) {
                out.report(format!("density offset {index} is not a multiple of {step}"))
                    .field(at, value)
                    .note(format!("fragmentDensityOffsetGranularity is {}", granularity.show()));
            }
        }
    }
}

rules!(
    Offsets,
    Ending,
    Rule {
        ids: One("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-fragmentDensityMapOffsets-06503"),
        summary: "A pass ends with density offsets, without the feature or without a density map",
        help: "enable the fragmentDensityMapOffset feature, or give no offsets",
        check: |end, device, out| {
            if !device.has(Feature::fragmentDensityMapOffset) {
                out.report("density offsets need the fragmentDensityMapOffset feature")
                    .field(end.count_path(), end.given.count);
            } else if end.has_map() == Some(false) {
                out.report("there are density offsets, but the pass has no density map")
                    .field(end.count_path(), end.given.count)
                    .help("give offsets only to a pass that has a density map");
            }
        },
    },
    Rule {
        ids: One("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-x-06512"),
        summary: "A density offset's x is not a multiple of the device's granularity",
        help: "round it to a multiple of fragmentDensityOffsetGranularity.width",
        check: |end, device, out| end.is_aligned(Axis::X, device, out),
    },
    Rule {
        ids: One("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-y-06513"),
        summary: "A density offset's y is not a multiple of the device's granularity",
        help: "round it to a multiple of fragmentDensityOffsetGranularity.height",
        check: |end, device, out| end.is_aligned(Axis::Y, device, out),
    },
);

rules!(
    OffsetsOnMap,
    Ending,
    Rule {
        ids: One(
            "VkRenderPassFragmentDensityMapOffsetEndInfoEXT-fragmentDensityMapAttachment-06504"
        ),
        summary: "Density offsets are given, but the density map was not made for them",
        help: ADD_FLAG,
        check: |end, _, out| {
            if let Some(map) = end.map() {
                end.can_shift(format_args!("the density map"), map, out);
            }
        },
    },
    Rule {
        ids: One("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pDepthStencilAttachment-06505"),
        summary: "Density offsets are given, but a depth/stencil attachment was not made for them",
        help: ADD_FLAG,
        check: |end, _, out| end.all_can_shift(&[Role::DepthStencil], out),
    },
    Rule {
        ids: One("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pInputAttachments-06506"),
        summary: "Density offsets are given, but an input attachment was not made for them",
        help: ADD_FLAG,
        check: |end, _, out| end.all_can_shift(&[Role::Input], out),
    },
    Rule {
        ids: One("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pColorAttachments-06507"),
        summary: "Density offsets are given, but a color attachment was not made for them",
        help: ADD_FLAG,
        check: |end, _, out| end.all_can_shift(&[Role::Color], out),
    },
    Rule {
        ids: One("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pResolveAttachments-06508"),
        summary: "Density offsets are given, but a resolve attachment was not made for them",
        help: ADD_FLAG,
        check: |end, _, out| end.all_can_shift(&[Role::Resolve, Role::DepthStencilResolve], out),
    },
    Rule {
        ids: One("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pPreserveAttachments-06509"),
        summary: "Density offsets are given, but a preserved attachment was not made for them",
        help: ADD_FLAG,
        check: |end, _, out| end.all_can_shift(&[Role::Preserve], out),
    },
    Rule {
        ids: One("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-fragmentDensityOffsetCount-06510"),
        summary: "A multiview pass has more or fewer density offsets than its density map has layers",
        help: "give one offset for each layer of the density map's view",
        check: |end, _, out| {
            let Some(map) = end.map().filter(|_| end.is_multiview()) else { return };
            if end.given.count != map.layer_count {
                out.report("the number of offsets is not the number of the density map's layers")
                    .field(end.count_path(), end.given.count)
                    .note(format!("the density map, {map}, has {}", map.layer_count))
                    .object(map);
            }
        },
    },
    Rule {
        ids: One("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-fragmentDensityOffsetCount-06511"),
        summary: "A pass without multiview has several density offsets",
        help: "give one offset",
        check: |end, _, out| {
            if end.given.count != 1 && !end.is_multiview() {
                out.report("there are several density offsets, but the pass has one view")
                    .field(end.count_path(), end.given.count);
            }
        },
    },
    Rule {
        ids: One("VkRenderPassFragmentDensityMapOffsetEndInfoEXT-pFragmentDensityOffsets-10730"),
        summary: "The parts of a suspended pass end with different density offsets",
        help: "give the same offsets at every end of the pass",
        check: |end, _, out| {
            let mut pairs = end
                .given
                .offsets
                .iter()
                .zip(end.recording.pass.earlier_density_offsets())
                .enumerate();
            if let Some((index, (now, earlier))) = pairs.find(|(_, (now, earlier))| now != earlier)
            {
                out.report(format!(
                    "density offset {index} has changed since the pass was suspended"
                ))
                .field(end.offset_path(index), *now)
                .note(format!("an earlier part of the pass ended with {}", earlier.show()));
            }
        },
    },
);
