//! The accesses that a draw, dispatch or trace makes through descriptors.

use vk::AccessFlags2 as Type;

use super::report;
use crate::history::{History, Unseen};
use crate::model::sync::{Access, Action, Actor, Effect, Kind, Order, ShaderVariable};
use crate::rules::actors::Occasion;
use crate::rules::prelude::*;

/// `site` is `recording.sites.next(command)`, taken once for all accesses of the command. Give
/// reads before writes, and call `shaders_ran` after the last.
pub fn shader_access(it: &ShaderAccess, site: Site, history: &mut History) {
    let kind = match it.access_flag() {
        Type::INPUT_ATTACHMENT_READ => Some(Kind::INPUT_READ),
        access => Kind::of_shader(it.stage, access),
    };
    let (Some(kind), Some(grid)) = (kind, it.view.image.grid) else { return };
    // Of several levels or layers, a shader need not read each.
    let is_single = it.view.mip_count == 1 && it.view.layer_count == 1;
    let effect = match kind {
        _ if kind.is_write() => Effect::Draw,
        Kind::INPUT_READ if it.is_certain => Effect::Read,
        _ if it.is_certain && is_single && it.kind == ShaderAccessKind::Sampled => Effect::Read,
        _ => Effect::Glance,
    };
    if !it.is_certain {
        history.add_unseen(Unseen::POSSIBLE_READ);
    }
    let variable = ShaderVariable::of(it);
    let by = history.admit(Actor::alone(site, Action::Shader(variable)));
    let order = it.is_certain.then_some(Order::of(kind));
    let access =
        Access { stated: order.and(Some(it.layout)), ..Access::new(by, order, Some(effect)) };
    grid.spans(it.view.aspects, it.view.mips(), it.view.layers(), |span| {
        history.access(&it.view.image, span, &access);
    });
}

/// With `may_reach_any`, the command's shaders may read and write targets that can't be named.
#[inline]
pub fn shaders_ran(
    may_reach_any: bool,
    history: &mut History,
    device: &DeviceState,
    findings: &mut Findings,
) {
    if may_reach_any {
        history.add_unseen(Unseen::SHADERS);
    }
    report(history, Occasion::Recording, device, findings);
}
