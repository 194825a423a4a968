//! A pass object's fragment density map, and the layout of a dynamic pass's.

use vk::{AttachmentLoadOp as Load, AttachmentStoreOp as Store, ImageLayout as Layout};

use crate::rules::prelude::*;

/// `flags` ask for a density map per layer.
pub fn has_layered_feature((at, flags): (Path, impl Show), device: &DeviceState, out: &mut Out) {
    if !device.has(Feature::fragmentDensityMapLayered) {
        out.report("density per layer needs the fragmentDensityMapLayered feature")
            .field(at, flags);
    }
}

rules!(
    #[inline]
    DensityFlags,
    &RenderPass,
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-fragmentDensityMapLayered-10828",
            "VkRenderPassCreateInfo2-fragmentDensityMapLayered-10829",
        ),
        summary: "A pass asks for a density map per layer, without the feature",
        help: "enable the fragmentDensityMapLayered feature, or remove the flag",
        check: |pass, device, out| {
            if pass.flags.contains(newer::RENDER_PASS_CREATE_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE) {
                has_layered_feature((path!(pCreateInfo.flags), pass.flags), device, out);
            }
        },
    },
);

rules!(
    DensityMap,
    (&RenderPass, &Reference),
    Rule {
        ids: One("VkRenderPassFragmentDensityMapCreateInfoEXT-fragmentDensityMapAttachment-02548"),
        summary: "The density map is also one of a subpass's attachments",
        help: "give the density map an attachment of its own",
        check: |(pass, map), _, out| {
            use Role::*;
            let roles = Roles::of(&[Input, Color, Resolve, DepthStencil, Preserve]);
            let is_clash =
                |it: &&Reference| it.attachment == map.attachment && roles.has(it.seat.role);
            if let Some(other) = pass
                .references()
                .find(is_clash)
                .filter(|it| pass.attachment(it.attachment).is_some())
            {
                let Seat { subpass, role, .. } = other.seat;
                out.report(format!(
                    "the density map is also subpass {subpass}'s {} attachment",
                    role.noun()
                ))
                .field(map.index_path(), map.attachment)
                .field(other.index_path(), other.attachment);
            }
        },
    },
    Rule {
        ids: One("VkRenderPassFragmentDensityMapCreateInfoEXT-fragmentDensityMapAttachment-02550"),
        summary: "The density map has a load operation that it can't have",
        help: "use VK_ATTACHMENT_LOAD_OP_LOAD",
        check: |(pass, map), _, out| {
            let Some(attachment) = pass.attachment(map.attachment) else { return };
            if ![Load::LOAD, Load::DONT_CARE].contains(&attachment.load_op) {
                out.report(format!(
                    "attachment {} is the density map, which can't have this load operation",
                    attachment.index
                ))
                .field(path!(attachment.path(), loadOp), attachment.load_op)
                .field(map.index_path(), map.attachment);
            }
        },
    },
    Rule {
        ids: One("VkRenderPassFragmentDensityMapCreateInfoEXT-fragmentDensityMapAttachment-02551"),
        summary: "The density map has a store operation, though it is only read",
        help: "use VK_ATTACHMENT_STORE_OP_DONT_CARE",
        check: |(pass, map), _, out| {
            let Some(attachment) = pass.attachment(map.attachment) else { return };
            if attachment.store_op != Store::DONT_CARE {
                out.report(format!(
                    "attachment {} is the density map, which can't have this store operation",
                    attachment.index
                ))
                .field(path!(attachment.path(), storeOp), attachment.store_op)
                .field(map.index_path(), map.attachment);
            }
        },
    },
    Rule {
        ids: V2("VkRenderPassCreateInfo2-pResolveAttachments-09331"),
        summary: "A pass has both a density map and a resolve to an external format",
        help: "drop the density map, or resolve in another pass",
        check: |(pass, map), _, out| {
            if let Some(target) = pass.external_resolve_target() {
                out.report(format!(
                    "there is a density map, but attachment {} is a resolve to an external format",
                    target.index
                ))
                .field(map.index_path(), map.attachment)
                .field(path!(target.path(), format), target.format);
            }
        },
    },
);

rules!(
    DensityLayout,
    (Path, Layout),
    Rule {
        ids: Kinds(
            "VkRenderPassFragmentDensityMapCreateInfoEXT-fragmentDensityMapAttachment-02549",
            "VkRenderingFragmentDensityMapAttachmentInfoEXT-imageView-06157"
        ),
        summary: "The density map has a layout in which it can't be read as one",
        help: "use VK_IMAGE_LAYOUT_FRAGMENT_DENSITY_MAP_OPTIMAL_EXT or VK_IMAGE_LAYOUT_GENERAL",
        check: |(at, layout), _, out| {
            if ![Layout::FRAGMENT_DENSITY_MAP_OPTIMAL_EXT, Layout::GENERAL].contains(&layout) {
                out.report("a density map can't be read in this layout").field(at, layout);
            }
        },
    },
);
