//! What a device can enable: extensions and features.

use anyhow::{Result, ensure};

use super::{enablers, named_enum};
use crate::registry::{Registry, members};
use crate::scope;

pub fn extensions(registry: &Registry) -> String {
    let mut out = String::new();
    named_enum(&mut out, "Extension", registry.extensions.iter().copied());
    out
}

pub fn features(registry: &Registry) -> Result<String> {
    /// sType and pNext.
    const HEADER_MEMBERS: usize = 2;
    let mut holders = Vec::new();
    for (name, structure) in registry.extenders("VkDeviceCreateInfo") {
        let switches = if name == "VkPhysicalDeviceFeatures2" {
            members(registry.type_named("VkPhysicalDeviceFeatures")?)
        } else {
            members(structure).split_off(HEADER_MEMBERS)
        };
        if switches.iter().all(|switch| switch.type_name == "VkBool32") {
            holders.extend(registry.structure_type(structure).map(|tag| (name, tag, switches)));
        }
    }

    let mut out = String::new();
    named_enum(&mut out, "Feature", scope::names(scope::FEATURES));
    emit!(out, "pub static FEATURE_SWITCHES: &[FeatureSwitch] = &[");
    for feature in scope::names(scope::FEATURES) {
        let length_before = out.len();
        for (name, tag, switches) in &holders {
            if let Some(index) = switches.iter().position(|switch| switch.name == feature) {
                let enablers = enablers(registry, name);
                emit!(out, "    switch(Feature::{feature}, {tag}, {index}, {enablers}),");
            }
        }
        ensure!(out.len() > length_before, "no feature {feature}");
    }
    emit!(out, "];");
    Ok(out)
}
