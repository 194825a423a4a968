//! The parts of a pipeline that passlint and the test driver ignore, but Khronos' layer needs.

use super::*;

/// SPIR-V for a `main` that does nothing. Each row is one instruction.
fn empty_shader(stage: vk::ShaderStageFlags) -> Vec<u32> {
    let is_fragment = stage == vk::ShaderStageFlags::FRAGMENT;
    let model = if is_fragment { 4 } else { 0 };
    let instructions: [&[u32]; 11] = [
        &[0x0723_0203, 0x0001_0000, 0, 5, 0], // The header
        &[0x0002_0011, 1],                    // OpCapability Shader
        &[0x0003_000e, 0, 1],                 // OpMemoryModel
        &[0x0005_000f, model, 1, u32::from_le_bytes(*b"main"), 0], // OpEntryPoint
        if is_fragment { &[0x0003_0010, 1, 7] } else { &[] }, // OpExecutionMode
        &[0x0002_0013, 2],                    // OpTypeVoid
        &[0x0003_0021, 3, 2],                 // OpTypeFunction
        &[0x0005_0036, 2, 1, 0, 3],           // OpFunction
        &[0x0002_00f8, 4],                    // OpLabel
        &[0x0001_00fd],                       // OpReturn
        &[0x0001_0038],                       // OpFunctionEnd
    ];
    instructions.concat()
}

impl Gpu {
    pub fn with_shaders(
        &self,
        info: vk::GraphicsPipelineCreateInfo<'static>,
    ) -> vk::GraphicsPipelineCreateInfo<'static> {
        let with_module = |index| {
            let stage = unsafe { *info.p_stages.add(index as usize) };
            let code = empty_shader(stage.stage);
            let module = vk::ShaderModuleCreateInfo::default().code(&code);
            let module = unsafe { self.device.create_shader_module(&module, None) }.unwrap();
            stage.module(module).name(c"main")
        };
        let layout = unsafe { self.device.create_pipeline_layout(&Default::default(), None) };
        let viewport = vk::Viewport::default().width(1.0).height(1.0);
        let viewports = vk::PipelineViewportStateCreateInfo::default()
            .viewports(leak_slice([viewport]))
            .scissors(leak_slice([AREA]));
        let assembly = vk::PipelineInputAssemblyStateCreateInfo::default()
            .topology(vk::PrimitiveTopology::TRIANGLE_LIST);
        vk::GraphicsPipelineCreateInfo {
            p_vertex_input_state: leak(Default::default()),
            p_input_assembly_state: leak(assembly),
            p_viewport_state: leak(viewports),
            ..info
                .stages(leak_slice((0..info.stage_count).map(with_module)))
                .layout(layout.unwrap())
        }
    }
}
