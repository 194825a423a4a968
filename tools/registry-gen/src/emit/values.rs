//! Enumerations and flags: each value's name, and what enables it.

use anyhow::{Context, Result};

use super::{enablers, named_enum, rust_type};
use crate::registry::{Registry, children};
use crate::scope;

fn types() -> impl Iterator<Item = &'static str> {
    scope::names(scope::VALUE_TYPES).chain(scope::names(scope::NEWER_FLAGS))
}

/// The `<enums>` block that holds a type's values.
fn group_of(type_name: &str) -> String {
    type_name.replace("Flags", "FlagBits")
}

fn values_of<'a>(registry: &Registry<'a>, type_name: &str) -> Vec<(u64, &'a str)> {
    let group = group_of(type_name);
    let in_group = registry.values.iter().filter(|(_, value)| value.group == group);
    let mut values: Vec<_> = in_group.map(|(name, value)| (value.number as u64, *name)).collect();
    values.sort_unstable();
    values
}

pub fn values(registry: &Registry) -> Result<String> {
    let mut out = String::new();
    named_enum(&mut out, "ValueType", types());
    for name in types() {
        let always = values_of(registry, name).into_iter().zip(0..).take_while(
            |((number, name), position)| number == position && registry.enablers(name).is_empty(),
        );
        let kind = match registry.type_named(name)?.attribute("category") {
            Some("bitmask") => "Kind::Flags".to_owned(),
            _ => format!("Kind::Enumeration {{ core_below: {} }}", always.count()),
        };
        emit!(out, "enumerated!({name}, {}, {kind});", rust_type(name));
    }
    emit!(out, "\npub static VALUES: [&[Value]; ValueType::COUNT] = [");
    let (mut names, mut lists) = (Vec::new(), Vec::new());
    for type_name in types() {
        emit!(out, "    &[ // {type_name}");
        for (number, name) in values_of(registry, type_name) {
            let list = enablers(registry, name);
            if !lists.contains(&list) {
                lists.push(list.clone());
            }
            let list = lists.iter().take_while(|it| **it != list).count();
            emit!(out, "        value({number}, {}, {list}), // {name}", names.len());
            names.push(name);
        }
        emit!(out, "    ],");
    }
    emit!(out, "];\n\npub static ENABLERS: [&[Enabler]; {}] = [", lists.len());
    for list in lists {
        emit!(out, "    {list},");
    }
    emit!(out, "];\n\nvalue_names! {{");
    for name in names {
        emit!(out, "    {name}");
    }
    emit!(out, "}}");
    Ok(out)
}

/// The flag types and constants that ash lacks.
pub fn newer(registry: &Registry) -> Result<String> {
    let mut out = String::new();
    for name in scope::names(scope::NEWER_FLAGS) {
        let base = children(registry.type_named(name)?, "type").next().and_then(|it| it.text());
        let bits = if base == Some("VkFlags64") { "u64" } else { "u32" };
        emit!(out, "flags_type!({}, {bits});", name.trim_start_matches("Vk"));
    }
    // Rules read these two; the other newer flags are only carried or shown.
    let read_by_rules = ["VkTileShadingRenderPassFlagsQCOM", "VkRenderingAttachmentFlagsKHR"];
    let of_newer_types = read_by_rules.into_iter().flat_map(|name| values_of(registry, name));
    let mut names: Vec<&str> = scope::names(scope::NEWER_VALUES).collect();
    names.extend(of_newer_types.map(|(_, name)| name));
    for name in names {
        let value = registry.value_named(name)?;
        let owner = types().find(|type_name| group_of(type_name) == value.group);
        let owner = rust_type(owner.with_context(|| format!("{name} has no listed type"))?);
        let (constant, number) = (name.trim_start_matches("VK_"), value.number);
        emit!(out, "pub const {constant}: {owner} = {owner}::from_raw({number});");
    }
    Ok(out)
}
