//! Shader modules, shader objects, and the stages of pipelines. Their findings are outside the
//! layer's subject, so they are read quietly.

use std::ffi::{CStr, c_char};

use ash::vk::{self, Handle, PipelineCreateFlags2KHR as Flags, ShaderStageFlags as Stage};

use super::{Chain, descriptors, is_plausible, quiet, quiet_array, quiet_text};
use crate::model::descriptors::PipelineLayout;
use crate::model::pipeline::Pipeline;
use crate::model::shaders::{Blindness, Shader, ShaderModule};
use crate::model::{Allocator, Object, Shared};
use crate::registry::newer;
use crate::shader::{ExecutionModel, MOST_WORDS, Module, Unreadable};
use crate::state::DeviceState;

/// See `Shader::new`.
type Layout = Result<Shared<PipelineLayout>, Blindness>;

/// # Safety
/// The module's contract.
pub unsafe fn module(info: &vk::ShaderModuleCreateInfo) -> ShaderModule {
    // SAFETY: the module's contract.
    unsafe { read(info.p_code, info.code_size) }
}

unsafe fn read(code: *const u32, bytes: usize) -> ShaderModule {
    let count = bytes / size_of::<u32>();
    ShaderModule(match is_plausible(code) {
        false => Err(Unreadable::NotSpirv),
        true if count > MOST_WORDS => Err(Unreadable::TooLarge),
        // SAFETY: it is neither null nor misaligned, so by the contract it points to that much.
        true => Module::read(unsafe { std::slice::from_raw_parts(code, count) }),
    })
}

/// # Safety
/// The module's contract.
pub unsafe fn object(device: &DeviceState, info: &vk::ShaderCreateInfoEXT) -> Shader {
    // SAFETY: the module's contract.
    unsafe {
        let is_custom_resolve = is_custom_resolve(&Chain::unchecked(info.p_next));
        Shader { is_custom_resolve, ..object_code(device, info) }
    }
}

pub fn is_custom_resolve(chain: &Chain) -> bool {
    chain
        .get::<newer::CustomResolveCreateInfoEXT>()
        .is_some_and(|it| it.custom_resolve != vk::FALSE)
}

unsafe fn object_code(device: &DeviceState, info: &vk::ShaderCreateInfoEXT) -> Shader {
    if info.code_type != vk::ShaderCodeTypeEXT::SPIRV {
        return Shader::unknown(info.stage, Blindness::NoCode);
    }
    // SAFETY: the module's contract.
    unsafe {
        let layout = if info.flags.contains(newer::SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT) {
            Err(Blindness::DescriptorHeap)
        } else {
            let sets = quiet_array(info.set_layout_count, info.p_set_layouts);
            let ranges = quiet_array(info.push_constant_range_count, info.p_push_constant_ranges);
            let sets = descriptors::set_layouts(device, sets);
            Ok(Object::pending(Allocator::Default, PipelineLayout::new(sets, ranges, false)))
        };
        let module = read(info.p_code.cast(), info.code_size);
        shader(&module, info.stage, info.p_name, info.p_specialization_info, layout)
    }
}

/// The flags of any kind of pipeline.
pub fn flags(narrow: vk::PipelineCreateFlags, chain: &Chain) -> Flags {
    let wide = chain.get::<vk::PipelineCreateFlags2CreateInfoKHR>();
    wide.map_or(Flags::from_raw(narrow.as_raw().into()), |it| it.flags)
}

/// # Safety
/// The module's contract.
pub unsafe fn stages<'p>(
    device: &DeviceState,
    flags: Flags,
    layout: vk::PipelineLayout,
    stages: impl IntoIterator<Item = &'p vk::PipelineShaderStageCreateInfo<'p>>,
) -> Vec<Shader> {
    let layout = if flags.contains(newer::PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT) {
        Err(Blindness::DescriptorHeap)
    } else if flags.contains(Flags::DESCRIPTOR_BUFFER_EXT) {
        Err(Blindness::DescriptorBuffer)
    } else {
        device.descriptors.pipeline_layouts.get(layout).ok_or(Blindness::LostUpdate)
    };
    let stages = stages.into_iter();
    // `collect` would leave room for four, for as long as the pipeline lives.
    let mut shaders = Vec::with_capacity(stages.size_hint().1.unwrap_or(0));
    // SAFETY: the module's contract.
    shaders.extend(stages.map(|it| unsafe { stage(device, it, layout.clone()) }));
    shaders
}

unsafe fn stage(
    device: &DeviceState,
    info: &vk::PipelineShaderStageCreateInfo,
    layout: Layout,
) -> Shader {
    // SAFETY: the module's contract.
    unsafe {
        let of = |module: &ShaderModule| {
            shader(module, info.stage, info.p_name, info.p_specialization_info, layout)
        };
        let shader = match info.module.is_null() {
            true => Chain::unchecked(info.p_next).get().map(|chained| of(&module(chained))),
            false => device.shader_modules.get(info.module).map(|module| of(&module)),
        };
        shader.unwrap_or(Shader::unknown(info.stage, Blindness::NoCode))
    }
}

unsafe fn shader(
    module: &ShaderModule,
    stage: Stage,
    name: *const c_char,
    specialization: *const vk::SpecializationInfo,
    layout: Layout,
) -> Shader {
    let module = match &module.0 {
        Ok(module) => module,
        Err(Unreadable::TooLarge) => return Shader::unknown(stage, Blindness::TooLarge),
        Err(_) => return Shader::unknown(stage, Blindness::Unreadable),
    };
    // SAFETY: the module's contract.
    let (name, mut constants) = unsafe {
        let name = quiet_text(name).map_or(&[][..], CStr::to_bytes);
        (name, quiet(specialization).map(|it| constants(it)).unwrap_or_default())
    };
    match models(stage).iter().find_map(|it| module.interface(*it, name, &mut constants)) {
        Some(interface) => Shader::new(stage, interface, layout),
        None => Shader::unknown(stage, Blindness::Unreadable),
    }
}

/// The ids and values of those that have 32 bits.
unsafe fn constants(info: &vk::SpecializationInfo) -> Vec<(u32, u32)> {
    let data = info.p_data.cast::<u8>();
    let fits = |it: &&vk::SpecializationMapEntry| {
        let end = u64::from(it.offset) + it.size.min(u32::MAX as usize) as u64;
        it.size == size_of::<u32>() && end <= info.data_size as u64 && is_plausible(data)
    };
    // SAFETY: the module's contract; each entry that is read lies within the data.
    unsafe {
        let entries = quiet_array(info.map_entry_count, info.p_map_entries).iter().filter(fits);
        let value = |offset: u32| data.add(offset as usize).cast::<u32>().read_unaligned();
        entries.map(|it| (it.constant_id, value(it.offset))).collect()
    }
}

fn models(stage: Stage) -> &'static [ExecutionModel] {
    use ExecutionModel::*;
    match stage {
        Stage::VERTEX => &[Vertex],
        Stage::TESSELLATION_CONTROL => &[TessellationControl],
        Stage::TESSELLATION_EVALUATION => &[TessellationEvaluation],
        Stage::GEOMETRY => &[Geometry],
        Stage::FRAGMENT => &[Fragment],
        Stage::COMPUTE => &[GLCompute],
        Stage::TASK_EXT => &[TaskEXT, TaskNV],
        Stage::MESH_EXT => &[MeshEXT, MeshNV],
        Stage::RAYGEN_KHR => &[RayGenerationKHR],
        Stage::ANY_HIT_KHR => &[AnyHitKHR],
        Stage::CLOSEST_HIT_KHR => &[ClosestHitKHR],
        Stage::MISS_KHR => &[MissKHR],
        Stage::INTERSECTION_KHR => &[IntersectionKHR],
        Stage::CALLABLE_KHR => &[CallableKHR],
        _ => &[],
    }
}

/// The create info of a pipeline that has nothing but shaders.
pub trait ShadersOnly {
    /// `None` if a part of it is not known.
    ///
    /// # Safety
    /// The module's contract.
    unsafe fn pipeline(&self, device: &DeviceState) -> Option<Pipeline>;
}

unsafe fn shaders_only(
    device: &DeviceState,
    (narrow_flags, next): (vk::PipelineCreateFlags, *const std::ffi::c_void),
    layout: vk::PipelineLayout,
    given: &[vk::PipelineShaderStageCreateInfo],
) -> Pipeline {
    // SAFETY: the module's contract.
    unsafe {
        let flags = flags(narrow_flags, &Chain::unchecked(next));
        Pipeline { flags, shaders: stages(device, flags, layout, given), ..Pipeline::default() }
    }
}

impl ShadersOnly for vk::ComputePipelineCreateInfo<'_> {
    unsafe fn pipeline(&self, device: &DeviceState) -> Option<Pipeline> {
        // SAFETY: the module's contract.
        Some(unsafe { shaders_only(device, (self.flags, self.p_next), self.layout, &[self.stage]) })
    }
}

impl ShadersOnly for vk::RayTracingPipelineCreateInfoNV<'_> {
    unsafe fn pipeline(&self, device: &DeviceState) -> Option<Pipeline> {
        // SAFETY: the module's contract.
        Some(unsafe {
            let given = quiet_array(self.stage_count, self.p_stages);
            shaders_only(device, (self.flags, self.p_next), self.layout, given)
        })
    }
}

impl ShadersOnly for vk::RayTracingPipelineCreateInfoKHR<'_> {
    unsafe fn pipeline(&self, device: &DeviceState) -> Option<Pipeline> {
        // SAFETY: the module's contract.
        unsafe {
            let given = quiet_array(self.stage_count, self.p_stages);
            let mut pipeline = shaders_only(device, (self.flags, self.p_next), self.layout, given);
            let libraries = quiet(self.p_library_info);
            for handle in
                libraries.map_or(&[][..], |it| quiet_array(it.library_count, it.p_libraries))
            {
                pipeline.link(&**device.pipelines.get(*handle)?);
            }
            Some(pipeline)
        }
    }
}
