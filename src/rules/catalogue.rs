//! The rule table as a list of ids, for listings, filters and the coverage test.

pub use super::entry::{Entry, Undecidable};
use super::{SUBJECTS, implicit};
use crate::finding::OWN_IDS;

/// Every id that the layer can report, sorted. This allocates: keep it off valid calls.
pub fn entries() -> Vec<Entry> {
    let mut entries = Vec::new();
    let mut add = |id: String, severity, subject, summary: &str, help: &str| {
        entries.push(Entry { id, severity, subject, summary: summary.into(), help: help.into() });
    };
    for own in OWN_IDS {
        add(own.id.to_owned(), own.severity, "The layer itself", own.summary, own.help);
    }
    for (title, sets) in SUBJECTS {
        for rule in sets.iter().flat_map(|rules| rules()) {
            rule.ids
                .all()
                .into_iter()
                .for_each(|id| add(id, rule.severity, title, rule.summary, rule.help));
        }
    }
    // Last, so that a rule's own words win over the general ones.
    entries.extend(implicit::entries());
    entries.sort_by(|left, right| left.id.cmp(&right.id));
    // An id may be checked in two places, such as at a begin and again at submit.
    entries.dedup_by(|later, first| later.id == first.id);
    entries
}

pub fn undecidable() -> Vec<Undecidable> {
    implicit::undecidable().chain([super::draws::undecidable()]).collect()
}

/// The chapter of each structure or command whose name has one of these in it. The first match
/// counts, and the rest are in the chapter on render passes.
const CHAPTERS: &[(&str, &[&str])] = &[
    ("raytracing", &["TraceRays", "RayTracingPipelineStackSize", "InvocationMask"]),
    ("accelstructures", &["AccelerationStructure"]),
    ("VK_EXT_opacity_micromap/micromaps", &["Micromap"]),
    ("videocoding", &["Video"]),
    ("vertexpostproc", &["TransformFeedback"]),
    (
        "device_generated_commands/generatedcommands",
        &["GeneratedCommands", "PipelineIndirectBuffer"],
    ),
    ("memory_decompression", &["Decompress"]),
    ("cmdbuffers", &["CommandBuffer", "SubmitInfo", "ExecuteCommands", "SetDeviceMask"]),
    ("synchronization", &["Event", "PipelineBarrier", "ImageMemoryBarrier"]),
    ("framebuffer", &["VkPipelineColor"]),
    ("pipelines", &["Pipeline", "VkCustomResolveCreateInfo"]),
    ("shaders", &["VkShaderCreateInfo"]),
    ("primsrast", &["CmdSetSampleLocations"]),
    ("resources", &["VkImageCreateInfo", "VkImageViewCreateInfo", "VkImageStencilUsage"]),
    ("samplers", &["VkSamplerCreateInfo"]),
    ("interfaces", &["AttachmentLocation", "InputAttachmentInd"]),
    ("queries", &["Query", "Timestamp"]),
    ("clears", &["Clear", "FillBuffer", "UpdateBuffer", "FillMemory", "UpdateMemory"]),
    ("copies", &["CmdCopy", "CmdBlit", "CmdResolve", "VkCopy", "VkBlit", "VkResolveImage"]),
    ("descriptorsets", &["VkWriteDescriptorSet", "VkDescriptorImageInfo"]),
    ("drawing", &["CmdDraw", "ConditionalRendering"]),
    ("dispatch", &["CmdDispatch"]),
    ("VK_KHR_surface/wsi", &["Present"]),
];

/// Where the specification states `id`. Ids of our own have no such place.
pub fn spec_link(id: &str) -> Option<String> {
    let (owner, _) = id.strip_prefix("VUID-")?.split_once('-')?;
    let listed = CHAPTERS.iter().find(|(_, parts)| parts.iter().any(|part| owner.contains(part)));
    let chapter = listed.map_or("renderpass", |(chapter, _)| chapter);
    let page = match owner {
        "RuntimeSpirv" => "appendices/spirvenv".to_owned(),
        _ => format!("chapters/{chapter}"),
    };
    Some(format!("https://docs.vulkan.org/spec/latest/{page}.html#{id}"))
}
