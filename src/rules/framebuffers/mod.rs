//! A framebuffer itself, and the begin of a pass object on it.

mod compatibility;
mod size;

use super::prelude::*;

pub struct Framebuffers;

impl Subject for Framebuffers {
    const TITLE: &str = "Framebuffers and the begin of a pass object";
    const SETS: &[&[Rule]] = &[size::Size::RULES, compatibility::Compatibility::RULES];

    #[inline]
    fn framebuffer_created(framebuffer: &Framebuffer, device: &DeviceState, faults: &mut Faults) {
        size::Size::check(framebuffer, device, faults);
    }

    #[inline]
    fn paired(pairing: Pairing, device: &DeviceState, faults: &mut Faults) {
        compatibility::Compatibility::check(pairing, device, faults);
    }
}
