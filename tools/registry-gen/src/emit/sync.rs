//! Pipeline stages and accesses: what each stands for, and what supports it.

use anyhow::{Context, Result};

use crate::registry::{Element, Registry, children, list};

pub fn sync(registry: &Registry) -> Result<String> {
    let sync = children(registry.root, "sync").next().context("no <sync>")?;
    let mut out = String::new();
    let tables = [
        ("STAGES: &[StageFacts]", "syncstage", "stage", "queues"),
        ("ACCESSES: &[AccessFacts]", "syncaccess", "access", "stage"),
    ];
    for (declaration, tag, kind, supporters) in tables {
        emit!(out, "pub static {declaration} = &[");
        for item in children(sync, tag) {
            let name = item.attribute("name").context("a stage or access has no name")?;
            let bit = registry.value_named(name)?.number;
            let support = mask(registry, item, "syncsupport", supporters)?;
            let parts = mask(registry, item, "syncequivalent", kind)?;
            emit!(out, "    {kind}({bit:#x}, {support:#x}, {parts:#x}), // {name}");
        }
        emit!(out, "];\n");
    }
    for (constant, name) in [("PRIMITIVE", "graphics primitive"), ("MESH", "graphics mesh")] {
        let pipeline = children(sync, "syncpipeline").find(|it| it.attribute("name") == Some(name));
        emit!(out, "pub static {constant}_STAGE_ORDER: &[vk::PipelineStageFlags2] = &[");
        let stages = children(pipeline.context("no graphics pipeline")?, "syncpipelinestage");
        for name in stages.filter(|it| !it.has_attribute("order")).filter_map(|it| it.text()) {
            let bit = registry.value_named(name)?.number;
            emit!(out, "    vk::PipelineStageFlags2::from_raw({bit:#x}), // {name}");
        }
        emit!(out, "];");
    }
    Ok(out)
}

fn mask<'a>(registry: &Registry<'a>, item: Element<'a>, tag: &'a str, names: &str) -> Result<i64> {
    children(item, tag)
        .flat_map(|child| list(child, names))
        .try_fold(0, |mask, name| Ok(mask | registry.value_named(name)?.number))
}
