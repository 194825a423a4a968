//! A graphics pipeline, as far as it meets a pass.

use ash::vk;

use super::{Described, Lookup, Path, RenderPass};

pub struct Pipeline {
    /// Its create info.
    pub path: Path,
    pub pass: Lookup<RenderPass>,
    pub subpass: u32,
}

impl Described for Pipeline {
    type Handle = vk::Pipeline;
    const TYPE_NAME: &'static str = "VkPipeline";
}
