//! What a command buffer keeps from one recording to the next, so that it need not ask again.

use crate::model::pipeline::Pipeline;
use crate::model::{Framebuffer, Image, ImageView, QueryPool, RenderPass};
use crate::state::Cache;
use crate::state::fits::Fits;

#[derive(Default)]
pub struct Caches {
    pub passes: Cache<RenderPass>,
    pub framebuffers: Cache<Framebuffer>,
    pub images: Cache<Image>,
    pub views: Cache<ImageView>,
    pub pipelines: Cache<Pipeline>,
    pub query_pools: Cache<QueryPool>,
    pub fits: Fits,
}
