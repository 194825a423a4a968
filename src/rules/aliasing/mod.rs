//! Attachments that share memory, and the dependencies that they need.

mod alias;
mod dynamic;
mod objects;
mod ordering;
mod reach;

use alias::Alias;

use super::prelude::*;
use crate::model::aliasing::Overlaps;

pub struct Aliasing;

impl Subject for Aliasing {
    const TITLE: &str = "Memory aliasing";
    const SETS: &[Rules] =
        &[objects::Aliases::RULES, ordering::Ordering::RULES, dynamic::DynamicAliases::RULES];

    fn pass_created(pass: &RenderPass, device: &DeviceState, findings: &mut Findings) {
        for race in ordering::races_on_attachments(pass) {
            ordering::Ordering::check((pass, race, None), device, findings);
        }
    }

    fn paired(pairing: Pairing, device: &DeviceState, findings: &mut Findings) {
        let given = pairing.framebuffer.is_imageless().then(|| Overlaps::among(pairing.views));
        let overlaps = given.as_ref().unwrap_or(&pairing.framebuffer.overlaps).pairs();
        if overlaps.is_empty() || !pairing.pass.is_coherent {
            return;
        }
        let aliases: Vec<_> = overlaps.iter().filter_map(|it| Alias::new(pairing, *it)).collect();
        let uses = ordering::Uses::of(pairing.pass);
        for alias in &aliases {
            objects::Aliases::check((alias, &uses), device, findings);
        }
        for (race, alias) in ordering::races_on_aliases(pairing.pass, &uses, &aliases) {
            ordering::Ordering::check((pairing.pass, race, Some(alias)), device, findings);
        }
    }

    #[inline]
    fn rendering_described(rendering: &Rendering, device: &DeviceState, findings: &mut Findings) {
        dynamic::DynamicAliases::check(rendering, device, findings);
    }
}
