//! What vendors add for tile-based GPUs: tile shading and memory, stripes, and counters.

mod shading;

use super::prelude::*;

pub struct Tiles;

impl Subject for Tiles {
    const TITLE: &str = "Tile shading, stripes and counters";
    const SETS: &[&[Rule]] = &[shading::TileShadedPass::RULES];

    #[inline]
    fn pass_created(pass: &RenderPass, device: &DeviceState, faults: &mut Faults) {
        if let Some(tile_shading) = pass.tile_shading.filter(TileShading::is_enabled) {
            shading::TileShadedPass::check((pass, tile_shading), device, faults);
        }
    }
}
