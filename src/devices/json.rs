//! The values that both forms of file have. Tools write a number as such, as text or in hexadecimal,
//! a switch as a number too, and flags as a number or as names.

use ash::vk;
use serde_json::Value;

use super::abilities::{Abilities, Tiling};
use super::figures::{FIGURES, Figure, Scale};
use crate::registry::ValueType;

/// An error says what is wrong within the file.
pub type Parsed<T = ()> = Result<T, String>;

pub fn number(value: &Value) -> Option<u64> {
    match value {
        Value::Bool(is_on) => Some((*is_on).into()),
        Value::Number(number) => {
            let whole = number.as_f64().filter(|it| it.fract() == 0.0 && *it >= 0.0);
            number.as_u64().or(whole.map(|it| it as u64))
        }
        Value::String(text) => match text.trim().to_ascii_lowercase().as_str() {
            "true" => Some(1),
            "false" => Some(0),
            text => match text.strip_prefix("0x") {
                Some(digits) => u64::from_str_radix(digits, 16).ok(),
                None => text.parse().ok(),
            },
        },
        _ => None,
    }
}

pub fn wrong(name: &str, value: &Value, needed: &str) -> String {
    const MOST_SHOWN: usize = 40;
    let shown: String = value.to_string().chars().take(MOST_SHOWN).collect();
    format!("{name} is {shown}, and should be {needed}")
}

/// The elements of an array that may be left out.
pub fn elements<'a>(holder: &'a Value, name: &str) -> Parsed<&'a [Value]> {
    match &holder[name] {
        Value::Null => Ok(&[]),
        Value::Array(elements) => Ok(elements),
        other => Err(wrong(name, other, "an array")),
    }
}

/// The members of an object that may be left out.
pub fn members<'a>(
    holder: &'a Value,
    name: &str,
) -> Parsed<impl Iterator<Item = (&'a String, &'a Value)> + use<'a>> {
    match &holder[name] {
        Value::Null => Ok(None.into_iter().flatten()),
        Value::Object(members) => Ok(Some(members).into_iter().flatten()),
        other => Err(wrong(name, other, "an object")),
    }
}

/// The first member called `name`, at any depth.
pub fn find<'a>(value: &'a Value, name: &str) -> Option<&'a Value> {
    let members = value.as_object()?;
    members.get(name).or_else(|| members.values().find_map(|it| find(it, name)))
}

/// The minor version of `1.3.204`, or of that packed into a number.
pub fn minor_version(name: &str, value: &Value) -> Parsed<u32> {
    let text = value.as_str().and_then(|it| it.strip_prefix("1.")?.split('.').next()?.parse().ok());
    let packed = number(value).and_then(|it| u32::try_from(it).ok());
    let packed = packed.filter(|it| vk::api_version_major(*it) == 1).map(vk::api_version_minor);
    text.or(packed).ok_or_else(|| wrong(name, value, "a version of Vulkan, such as \"1.3.204\""))
}

/// The same for all the aliases of a value, and for both widths of format features.
fn stem(name: &str) -> &str {
    let prefixes = ["VK_FORMAT_FEATURE_2_", "VK_FORMAT_FEATURE_"];
    let name = prefixes.iter().find_map(|it| name.strip_prefix(it)).unwrap_or(name);
    ["_KHR", "_EXT"].iter().find_map(|it| name.strip_suffix(it)).unwrap_or(name)
}

/// `None` for a name that is newer than the tables, which no rule can ask about.
pub fn value_named(value_type: ValueType, name: &str) -> Option<u64> {
    let name = stem(name);
    value_type.values().iter().find(|it| stem(it.name()) == name).map(|it| it.number)
}

fn flags(value_type: ValueType, value: &Value) -> Option<u64> {
    let Some(names) = value.as_array() else { return number(value) };
    names.iter().try_fold(0, |all, name| {
        Some(
            all | number(name)
                .or_else(|| Some(value_named(value_type, name.as_str()?).unwrap_or(0)))?,
        )
    })
}

impl Abilities {
    /// Takes in a switch, or the switches at any depth of a structure.
    pub(super) fn read_feature(&mut self, name: &str, value: &Value) -> Parsed {
        match value.as_object() {
            Some(members) => members.iter().try_for_each(|(name, it)| self.read_feature(name, it)),
            None => {
                let is_on = number(value).ok_or_else(|| wrong(name, value, "true or false"))?;
                self.add_feature(name, is_on != 0);
                Ok(())
            }
        }
    }

    /// Takes in a property, or those at any depth of a structure.
    pub(super) fn read_property(&mut self, name: &str, value: &Value) -> Parsed {
        for figure in FIGURES {
            let given = match figure.name.strip_prefix(name) {
                Some("") => Some(value),
                Some(".width") => value.get("width").or(value.get(0)),
                Some(".height") => value.get("height").or(value.get(1)),
                _ => None,
            };
            given.into_iter().try_for_each(|it| self.read_figure(figure, it))?;
        }
        let mut members = value.as_object().into_iter().flatten();
        members.try_for_each(|(name, it)| self.read_property(name, it))
    }

    fn read_figure(&mut self, figure: &Figure, value: &Value) -> Parsed {
        let (given, needed) = match figure.scale {
            Scale::Bits(value_type) => (flags(value_type, value), "a list of flags, or a number"),
            Scale::Switch => (number(value), "true or false"),
            Scale::Most | Scale::Least => (number(value), "a whole number"),
        };
        let given = given.and_then(|it| u32::try_from(it).ok());
        self.add_figure(figure, given.ok_or_else(|| wrong(figure.name, value, needed))?);
        Ok(())
    }

    /// Takes in the features that a structure gives `format`, at any depth.
    pub(super) fn read_format(&mut self, format: vk::Format, structure: &Value) -> Parsed {
        for (name, value) in structure.as_object().into_iter().flatten() {
            let tiling = match name.as_str() {
                "linearTilingFeatures" => Tiling::Linear,
                "optimalTilingFeatures" => Tiling::Optimal,
                _ => {
                    self.read_format(format, value)?;
                    continue;
                }
            };
            // Some tools write the highest of 32 bits as a sign.
            let signed = || value.as_i64().and_then(|it| i32::try_from(it).ok());
            let bits = flags(ValueType::VkFormatFeatureFlags2, value)
                .or_else(|| signed().map(|it| it.cast_unsigned().into()))
                .ok_or_else(|| wrong(name, value, "a list of flags, or a number"))?;
            self.add_format(format, tiling, vk::FormatFeatureFlags2::from_raw(bits));
        }
        Ok(())
    }
}
