//! Device commands that only log their name, every `vkCmd*` among them.
//!
//! The names are not known in advance, so each takes the next free function of a fixed stock.

use std::collections::{HashMap, HashSet};
use std::sync::{LazyLock, OnceLock};

use ash::vk;
use parking_lot::Mutex;

use super::{Address, Dispatchable};

/// Commands that may be made to fail, or that return nothing. Each also answers to its KHR and EXT
/// names.
const OTHER_NO_OPS: &str = "
    vkBeginCommandBuffer vkEndCommandBuffer vkResetCommandBuffer vkFreeCommandBuffers
    vkResetCommandPool vkTrimCommandPool vkResetQueryPool vkGetQueryPoolResults
    vkBindBufferMemory vkBindBufferMemory2 vkBindImageMemory vkBindImageMemory2
    vkUnmapMemory vkUnmapMemory2 vkFlushMappedMemoryRanges vkInvalidateMappedMemoryRanges
    vkResetDescriptorPool vkFreeDescriptorSets vkUpdateDescriptorSets
    vkUpdateDescriptorSetWithTemplate vkMergePipelineCaches
    vkTransitionImageLayout vkCopyMemoryToImage vkCopyImageToMemory vkCopyImageToImage
    vkSetDebugUtilsObjectName vkSetDebugUtilsObjectTag vkDebugMarkerSetObjectName
    vkDebugMarkerSetObjectTag vkQueueBeginDebugUtilsLabel vkQueueEndDebugUtilsLabel
    vkQueueInsertDebugUtilsLabel vkWaitForPresent vkReleaseSwapchainImages
    vkImportFenceFd vkImportSemaphoreFd
    vkDestroyDevice vkDestroyBufferView vkDestroyImageView vkDestroySampler
    vkDestroySamplerYcbcrConversion vkDestroyRenderPass vkDestroyFramebuffer vkDestroyShaderModule
    vkDestroyShader vkDestroyPipeline vkDestroyPipelineCache vkDestroyPipelineLayout
    vkDestroyDescriptorSetLayout vkDestroyDescriptorPool vkDestroyDescriptorUpdateTemplate
    vkDestroyCommandPool vkDestroyQueryPool vkGetWeatherTEST";

const ROW: usize = 32;

macro_rules! for_each_in_row {
    ($apply:ident $($argument:literal)?) => {
        for_each_in_row!(@ $apply [$($argument)?]
            0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31)
    };
    (@ $apply:ident $argument:tt $($index:literal)+) => { [$($apply!($argument $index)),+] };
}
macro_rules! function {
    ([$row:literal] $column:literal) => {
        no_op::<{ $row * ROW + $column }>
    };
}
macro_rules! row {
    ([] $row:literal) => {
        for_each_in_row!(function $row)
    };
}

type NoOp = extern "system" fn(&Dispatchable) -> vk::Result;

static FUNCTIONS: [[NoOp; ROW]; ROW] = for_each_in_row!(row);
static NAMES: [OnceLock<String>; ROW * ROW] = [const { OnceLock::new() }; ROW * ROW];

/// Stands in for any signature: on 64-bit targets the caller removes the arguments, and may ignore
/// the result.
extern "system" fn no_op<const SLOT: usize>(object: &Dispatchable) -> vk::Result {
    run(object, SLOT)
}

#[inline(never)]
fn run(object: &Dispatchable, slot: usize) -> vk::Result {
    let name = NAMES[slot].get().map_or("", String::as_str);
    object.control.attempt(name).err().unwrap_or(vk::Result::SUCCESS)
}

pub fn find(name: &str) -> Option<Address> {
    static LISTED: LazyLock<HashSet<&str>> =
        LazyLock::new(|| OTHER_NO_OPS.split_ascii_whitespace().collect());
    static SLOTS: LazyLock<Mutex<HashMap<&str, usize>>> = LazyLock::new(Mutex::default);

    let stem = name.strip_suffix("KHR").or(name.strip_suffix("EXT")).unwrap_or(name);
    if !name.starts_with("vkCmd") && !LISTED.contains(stem) {
        return None;
    }
    let mut slots = SLOTS.lock();
    let slot = slots.get(name).copied().unwrap_or_else(|| {
        let slot = slots.len();
        let free = NAMES.get(slot).expect("the stock of functions outnumbers Vulkan's commands");
        slots.insert(free.get_or_init(|| name.to_owned()), slot);
        slot
    });
    Some(FUNCTIONS[slot / ROW][slot % ROW] as Address)
}
