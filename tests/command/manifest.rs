//! The manifest in `json/` describes the settings for Vulkan Configurator.

use passlint::internal::settings::{KEYS, Key, Kind, LAYER_NAME};
use serde_json::{Value, json};

fn description(key: &Key) -> Value {
    let default = match key.kind {
        Kind::Bool | Kind::Int => key.default.parse().unwrap(),
        Kind::Enum | Kind::SaveFile => json!(key.default),
        Kind::Flags | Kind::List => Value::from_iter(key.default.split_terminator(',')),
    };
    let mut setting = json!({
        "key": key.name,
        "env": format!("PASSLINT_{}", key.name.to_uppercase()),
        "label": key.label,
        "description": key.description,
        "type": key.kind.configurator_name(),
        "default": default,
    });
    if !key.allowed.is_empty() {
        setting["flags"] = Value::from_iter(key.allowed.iter().map(|choice| {
            json!({ "key": choice.name, "label": choice.name, "description": choice.description })
        }));
    }
    setting
}

#[test]
fn the_manifest_describes_every_setting() {
    let manifest: Value = include_str!("../../json/VkLayer_passlint.json").parse().unwrap();
    assert_eq!(manifest["layer"]["name"], LAYER_NAME);
    let expected = Value::from_iter(KEYS.iter().map(description));
    assert!(
        manifest["layer"]["features"]["settings"] == expected,
        "features.settings in json/VkLayer_passlint.json should be:\n{expected:#}"
    );
}
