//! The callbacks and settings that are chained on `VkInstanceCreateInfo`.

use std::ffi::c_char;

use ash::vk;

use super::callbacks::Callback;
use crate::decode::{Chain, LONGEST_ARRAY, quiet_text};
use crate::settings::{Assignment, LAYER_NAME, Source, Warning};

#[derive(Default)]
pub struct Chained {
    pub callbacks: Vec<Callback>,
    pub settings: Vec<Assignment>,
    pub warnings: Vec<Warning>,
}

/// # Safety
/// Each pointer in the chain is null or points to what Vulkan says it does.
pub unsafe fn read(info: &vk::InstanceCreateInfo<'_>) -> Chained {
    let mut chained = Chained::default();
    // SAFETY: the caller's promise.
    for (header, node) in unsafe { Chain::unchecked(info.p_next) }.links() {
        // SAFETY: its sType says which structure it is.
        unsafe {
            match header.s_type {
                vk::StructureType::DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT => {
                    chained.callbacks.push(Callback::messenger(&*node.cast()));
                }
                vk::StructureType::DEBUG_REPORT_CALLBACK_CREATE_INFO_EXT => {
                    chained.callbacks.push(Callback::report(&*node.cast()));
                }
                vk::StructureType::LAYER_SETTINGS_CREATE_INFO_EXT => {
                    chained.read_settings(&*node.cast());
                }
                _ => {}
            }
        }
    }
    chained
}

impl Chained {
    /// # Safety
    /// As for [`read`].
    #[cold]
    #[inline(never)]
    unsafe fn read_settings(&mut self, info: &vk::LayerSettingsCreateInfoEXT<'_>) {
        // SAFETY: the caller's promise.
        let settings = match unsafe { array(info.p_settings, info.setting_count) } {
            Ok(settings) => settings,
            Err(problem) => return self.warn(format!("pSettings was not read: {problem}")),
        };
        for setting in &settings {
            // SAFETY: the caller's promise.
            let layer = unsafe { string(setting.p_layer_name) };
            if !layer.is_some_and(|layer| layer.eq_ignore_ascii_case(LAYER_NAME)) {
                continue;
            }
            // SAFETY: the caller's promise.
            match unsafe { (string(setting.p_setting_name), value(setting)) } {
                (Some(key), Ok(value)) => {
                    self.settings.push(Assignment { key, value, source: Source::Application });
                }
                (Some(key), Err(problem)) => {
                    self.warn(format!("pValues of `{key}` was not read: {problem}"));
                }
                (None, _) => self.warn("a setting's pSettingName is NULL".to_owned()),
            }
        }
    }

    fn warn(&mut self, message: String) {
        let help = "give each VkLayerSettingEXT a name, a type and valueCount values".to_owned();
        self.warnings.push(Warning { message, help, source: Source::Application });
    }
}

/// The setting's values as a settings file would have them.
///
/// # Safety
/// `pValues` is null or points to `valueCount` values of the setting's type.
unsafe fn value(setting: &vk::LayerSettingEXT<'_>) -> Result<String, String> {
    use vk::LayerSettingTypeEXT as Type;
    /// # Safety
    /// As above, and `T` is the setting's type.
    unsafe fn join<T: Copy>(
        setting: &vk::LayerSettingEXT<'_>,
        text: impl Fn(T) -> String,
    ) -> Result<String, String> {
        // SAFETY: the caller's promise.
        let values = unsafe { array(setting.p_values.cast::<T>(), setting.value_count) }?;
        Ok(values.into_iter().map(text).collect::<Vec<_>>().join(","))
    }
    // SAFETY: each arm reads the type that the setting declares.
    unsafe {
        match setting.ty {
            Type::BOOL32 => join(setting, |it: vk::Bool32| (it != vk::FALSE).to_string()),
            Type::INT32 => join(setting, |it: i32| it.to_string()),
            Type::INT64 => join(setting, |it: i64| it.to_string()),
            Type::UINT32 => join(setting, |it: u32| it.to_string()),
            Type::UINT64 => join(setting, |it: u64| it.to_string()),
            Type::FLOAT32 => join(setting, |it: f32| it.to_string()),
            Type::FLOAT64 => join(setting, |it: f64| it.to_string()),
            Type::STRING => join(setting, |it| string(it).unwrap_or_default()),
            other => Err(format!("{} is not a VkLayerSettingTypeEXT", other.as_raw())),
        }
    }
}

/// # Safety
/// `first` is null or points to `count` values.
unsafe fn array<T: Copy>(first: *const T, count: u32) -> Result<Vec<T>, String> {
    if count > LONGEST_ARRAY {
        return Err(format!("its count is {count}, and the limit is {LONGEST_ARRAY}"));
    }
    if count > 0 && first.is_null() {
        return Err(format!("it is NULL, but its count is {count}"));
    }
    // SAFETY: the caller's promise. Bindings pass values as bytes, which may not be aligned.
    Ok((0..count as usize).map(|index| unsafe { first.add(index).read_unaligned() }).collect())
}

/// # Safety
/// `text` is null or a terminated string.
unsafe fn string(text: *const c_char) -> Option<String> {
    // SAFETY: the caller's promise.
    unsafe { quiet_text(text) }.map(|text| text.to_string_lossy().into_owned())
}
