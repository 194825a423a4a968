//! Structures: their names, members, chains and implicit rules, and those that ash lacks.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result};
use heck::ToSnakeCase;

use super::{enablers, implicit_rules, named_enum, rust_type, values};
use crate::registry::{Member, Registry, members};
use crate::{implicit, scope};

pub fn fields(registry: &Registry) -> Result<String> {
    let mut owners = Vec::new();
    for name in scope::listed_commands() {
        owners.push(registry.command_named(name)?);
    }
    let mut seen = BTreeSet::new();
    for name in scope::names(scope::CHECKED_STRUCTURES).chain(scope::names(scope::NAMED_STRUCTURES))
    {
        owners.push(registry.type_named(name)?);
    }
    let mut fields = BTreeSet::new();
    while let Some(owner) = owners.pop() {
        for member in members(owner) {
            fields.insert(member.name);
            if registry.category(member.type_name) == Some("struct")
                && seen.insert(member.type_name)
            {
                owners.push(registry.type_named(member.type_name)?);
            }
        }
    }
    // A Rust keyword, and no finding names it.
    fields.remove("type");
    let mut out = String::new();
    named_enum(&mut out, "Field", fields);
    Ok(out)
}

pub fn structures(registry: &Registry) -> Result<String> {
    let mut out = String::new();
    named_enum(&mut out, "Structure", scope::names(scope::CHECKED_STRUCTURES));
    emit!(out, "pub static STRUCTURES: [StructureFacts; Structure::COUNT] = [");
    for name in scope::names(scope::CHECKED_STRUCTURES) {
        let structure = registry.type_named(name)?;
        let implicit = implicit_rules(&implicit::rules(registry, name, structure));
        let is_chained = structure.has_attribute("structextends");
        emit!(out, "    // {name}");
        emit!(
            out,
            "    StructureFacts {{ is_chained: {is_chained}, implicit: {implicit}, chain: &["
        );
        for (name, extender) in registry.extenders(name) {
            let tag = registry.structure_type(extender).context("an extender has no sType")?;
            emit!(out, "        link({tag}, {}), // {name}", enablers(registry, name));
        }
        emit!(out, "    ] }},");
    }
    emit!(out, "];\n");
    for name in scope::names(scope::CHECKED_STRUCTURES) {
        let has_pointers = members(registry.type_named(name)?)
            .iter()
            .any(|member| member.is_pointer || member.type_name == "VkSampleLocationsInfoEXT");
        let borrows = has_pointers && !scope::contains(scope::NEWER_STRUCTURES, name);
        emit!(out, "checked!({name}, {}{});", rust_type(name), if borrows { "<'_>" } else { "" });
    }

    let tagged = |(name, structure)| Some((registry.structure_type(structure)?, name));
    let names: BTreeMap<i64, &str> = registry.structures().filter_map(tagged).collect();
    emit!(out, "\nstructure_types! {{");
    for (tag, name) in names {
        emit!(out, "    {tag} {name}");
    }
    emit!(out, "}}");
    Ok(out)
}

pub fn newer(registry: &Registry) -> Result<String> {
    let mut out = values::newer(registry)?;
    for name in scope::names(scope::NEWER_STRUCTURES) {
        let structure = registry.type_named(name)?;
        let tag = registry.structure_type(structure).context("a structure has no sType")?;
        emit!(out, "\ntagged_structure! {{ {} = {tag};", name.trim_start_matches("Vk"));
        for member in members(structure).iter().skip(2) {
            emit!(out, "    {}: {},", member.name.to_snake_case(), member_type(member));
        }
        emit!(out, "}}");
    }
    Ok(out)
}

fn member_type(member: &Member) -> String {
    let base = match member.type_name {
        "uint32_t" => "u32".to_owned(),
        "uint64_t" => "u64".to_owned(),
        name => rust_type(name),
    };
    if member.is_pointer { format!("*const {base}") } else { base }
}
