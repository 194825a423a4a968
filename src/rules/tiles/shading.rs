//! Tile shading.

use crate::rules::prelude::*;

const FLAGS: Path = path!(pCreateInfo.pNext(newer::RenderPassTileShadingCreateInfoQCOM).flags);

rules!(
    TileShadedPass,
    (&RenderPass, TileShading),
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-pResolveAttachments-10647",
            "VkRenderPassCreateInfo2-pResolveAttachments-10650"
        ),
        summary: "A pass has both tile shading and a resolve to an external format",
        help: "turn tile shading off, or resolve in another pass",
        check: |(pass, tile_shading), _, out| {
            if let Some(target) = pass.external_resolve_target() {
                out.report(format!(
                    "tile shading is on, but attachment {} is a resolve to an external format",
                    target.index
                ))
                .field(FLAGS, tile_shading.flags)
                .field(path!(target.path(), format), target.format);
            }
        },
    },
    Rule {
        ids: Forms(
            "VkRenderPassCreateInfo-fragmentDensityMapAttachment-10648",
            "VkRenderPassCreateInfo2-fragmentDensityMapAttachment-10651",
        ),
        summary: "A pass has both tile shading and a density map",
        help: "turn tile shading off, or drop the density map",
        check: |(pass, tile_shading), _, out| {
            if let Some(map) = pass.used_density_map() {
                out.report("tile shading is on, but the pass has a density map")
                    .field(FLAGS, tile_shading.flags)
                    .field(map.index_path(), map.attachment);
            }
        },
    },
);
