//! Graphics pipeline create infos.

use ash::vk;

use super::Decoder;
use crate::model::path;
use crate::model::pipeline::Pipeline;
use crate::registry::Field as F;

/// # Safety
/// The module's contract.
pub unsafe fn create_infos(
    d: &mut Decoder,
    count: u32,
    infos: *const vk::GraphicsPipelineCreateInfo,
) -> Vec<Pipeline> {
    // SAFETY: the module's contract.
    let infos = unsafe { d.array(d.call(), (F::createInfoCount, count), (F::pCreateInfos, infos)) };
    let pipeline = |(index, info): (usize, &vk::GraphicsPipelineCreateInfo)| Pipeline {
        path: path!(pCreateInfos[index]),
        pass: d.device.passes.find(info.render_pass),
        subpass: info.subpass,
    };
    infos.iter().enumerate().map(pipeline).collect()
}
