//! Which implicit valid-usage rules a structure or command has, from its members' attributes.

use crate::registry::{Element, Member, Registry, list, members};

/// A member, and the name of a variant of the layer's `Implicit`.
pub type Rule<'a> = (&'a str, &'static str);

pub fn rules<'a>(registry: &Registry<'a>, name: &str, owner: Element<'a>) -> Vec<Rule<'a>> {
    let members = members(owner);
    let mut rules = Vec::new();
    for member in &members {
        match member.name {
            "sType" => rules.push(("sType", "StructureType")),
            // A chained structure's pNext falls under the rules of the chain's head.
            "pNext" if owner.has_attribute("structextends") => {}
            "pNext" if member.element.has_attribute("noautovalidity") => {}
            "pNext" => {
                rules.push(("pNext", "Chain"));
                if !registry.extenders(name).is_empty() {
                    rules.push(("sType", "Unique"));
                }
            }
            _ if owner.has_attribute("returnedonly") => {}
            _ => rules.extend(member_rules(registry, member, &members)),
        }
    }
    let is_handle = |member: &&Member<'a>| registry.category(member.type_name) == Some("handle");
    let handles: Vec<_> = members.iter().filter(is_handle).collect();
    if owner.has_tag_name("command") {
        let children = handles.iter().skip(1).filter(|handle| !handle.is_pointer);
        rules.extend(children.map(|handle| (handle.name, "Parent")));
    } else if let [first, _, ..] = handles.as_slice() {
        rules.push((first.name, "CommonParent"));
    }
    rules
}

fn member_rules<'a>(
    registry: &Registry<'a>,
    member: &Member<'a>,
    siblings: &[Member<'a>],
) -> Vec<Rule<'a>> {
    let mut rules = Vec::new();
    if member.element.has_attribute("noautovalidity") {
        return rules;
    }
    if member.is_pointer || can_be_invalid(registry, member.type_name) {
        rules.push((member.name, "Parameter"));
    }
    let is_required = !member.is_pointer && !member.is_optional();
    if is_required && registry.category(member.type_name) == Some("bitmask") {
        rules.push((member.name, "RequiredBits"));
    }
    let counts = |array: &Member| list(array.element, "len").next() == Some(member.name);
    if is_required && siblings.iter().any(counts) {
        rules.push((member.name, "ArrayLength"));
    }
    rules
}

fn can_be_invalid<'a>(registry: &Registry<'a>, type_name: &'a str) -> bool {
    match registry.category(type_name) {
        Some("enum" | "bitmask" | "handle" | "union") => true,
        Some("struct") => registry.type_named(type_name).is_ok_and(|structure| {
            members(structure).iter().any(|member| can_be_invalid(registry, member.type_name))
        }),
        _ => false,
    }
}
