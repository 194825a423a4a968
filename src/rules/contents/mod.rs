//! Contents that are given up and then used. Desktop GPUs keep them, and tile-based ones do not.

use super::actors::Found;
use super::prelude::*;
use crate::finding::Draft;
use crate::history::LostContents;
use crate::model::sync::{Action, Actor, Operation, Place};
use crate::report::Severity::Warning;

pub struct Contents;

impl Subject for Contents {
    const TITLE: &str = "Lost contents";
    const SETS: &[Rules] = &[Losses::RULES];
}

pub fn lost(found: Found, lost: &LostContents, device: &DeviceState, findings: &mut Findings) {
    Losses::check((found, lost), device, findings);
}

rules!(
    Losses,
    (Found, &LostContents),
    Rule {
        ids: One("PASSLINT-contents-lost"),
        severity: Warning,
        summary: "A target is read after its contents were given up",
        help: "keep the contents where they are given up, or write them anew before they are read",
        check: |(found, lost), device, out| {
            let Some(cause) = &lost.lost_by else { return };
            let finding = out.report(format!(
                "{found} {}, but its contents were given up",
                use_of(&lost.read_by)
            ));
            cite_cause(finding, found, cause, device);
            if let Some(drawn) = &lost.drawn_by {
                finding.at(drawn.site, format!("what is lost came from {}", drawn.phrase(device)));
            }
            cite_reader(finding, found, &lost.read_by, device);
        },
    },
    Rule {
        ids: One("PASSLINT-contents-never-written"),
        severity: Warning,
        summary: "A target is read before anything has written it",
        help: "clear it or draw to it first; a new image holds anything at all, and zeros only by luck",
        check: |(found, lost), device, out| {
            if lost.lost_by.is_none() {
                let finding = out.report(format!(
                    "{found} {}, but nothing has written it",
                    use_of(&lost.read_by)
                ));
                cite_reader(finding, found, &lost.read_by, device);
                finding.at(
                    found.image.created_at,
                    format!("it was made by {}", found.image.created_at.command),
                );
            }
        },
    },
);

fn use_of(reader: &Actor) -> &'static str {
    match reader.action {
        Action::Present => "is presented",
        Action::Pass(Operation::Load(_), _) => "is loaded and drawn over",
        Action::Pass(..) => "is resolved",
        Action::Draw(_) => "is blended with or tested against",
        Action::Shader(_) => "is read by a shader",
        _ => "is the source of a transfer",
    }
}

fn cite_reader(finding: &mut Draft, found: Found, reader: &Actor, device: &DeviceState) {
    finding.at(reader.site, format!("read by {}", reader.phrase(device)));
    found.cite_call(finding);
    finding.object(found.image);
}

/// The field that gives the contents up, and the call that has it.
fn cite_cause(finding: &mut Draft, found: Found, cause: &Actor, device: &DeviceState) {
    const UNDEFINED: vk::ImageLayout = vk::ImageLayout::UNDEFINED;
    let note = format!("given up by {}", cause.phrase(device));
    let pass = cause.subpass().and_then(|(id, _)| id.live(device));
    match &pass {
        Some(pass) => finding.at_creation(pass, note),
        None => finding.at(cause.site, note),
    };
    if let Some(barrier) = cause.barrier() {
        finding.field(path!(barrier.path(cause.site.command.form()), oldLayout), UNDEFINED);
        finding.help(
            "give oldLayout the layout that the image is in, and write the image before it is read",
        );
    }
    let Action::Pass(operation, place) = cause.action else { return };
    let (holder, described, is_stencil) = match place {
        // One actor stands for both aspects where their operations are alike.
        Place::Attachment { index, .. } => {
            let described = pass.as_ref().and_then(|it| it.attachments.get(index as usize));
            (path!(pCreateInfo.pAttachments[index]), described, found.is_stencil())
        }
        Place::Dynamic(place) => (place.structure(), None, false),
    };
    match operation {
        Operation::Load(op) => finding
            .field(if is_stencil { path!(holder, stencilLoadOp) } else { path!(holder, loadOp) }, op)
            .help("use VK_ATTACHMENT_LOAD_OP_LOAD to keep what was there, or VK_ATTACHMENT_LOAD_OP_CLEAR"),
        Operation::Store(op) => finding
            .field(if is_stencil { path!(holder, stencilStoreOp) } else { path!(holder, storeOp) }, op)
            .help("use VK_ATTACHMENT_STORE_OP_STORE"),
        Operation::Neglect => {
            let subpass = cause.subpass().map_or(0, |(_, it)| it);
            finding.help(format!("add {place} to pCreateInfo->pSubpasses[{subpass}].pPreserveAttachments"))
        }
        _ => {
            let chained = described.filter(|it| is_stencil && it.stencil_layouts.is_some());
            let (field, name) = match chained {
                Some(it) => (it.initial_stencil_path(), "stencilInitialLayout"),
                None => (path!(holder, initialLayout), "initialLayout"),
            };
            finding
                .field(field, UNDEFINED)
                .help(format!("give {name} the layout that the image is in, or clear the attachment"))
        }
    };
}
