//! A framebuffer itself, and the begin of a pass object on it.

mod arrays;
mod begin;
mod compatibility;
mod size;

use super::prelude::*;

pub struct Framebuffers;

impl Subject for Framebuffers {
    const TITLE: &str = "Framebuffers and the begin of a pass object";
    const SETS: &[Rules] = &[
        arrays::Arrays::RULES,
        arrays::Imageless::RULES,
        begin::Begin::RULES,
        compatibility::Compatibility::RULES,
        size::Size::RULES,
    ];

    #[inline]
    fn framebuffer_created(
        framebuffer: &Framebuffer,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        size::Size::check(framebuffer, device, findings);
        arrays::Arrays::check(framebuffer, device, findings);
        if framebuffer.is_imageless() {
            arrays::Imageless::check(framebuffer, device, findings);
        }
    }

    #[inline]
    fn paired(pairing: Pairing, device: &DeviceState, findings: &mut Findings) {
        compatibility::Compatibility::check(pairing, device, findings);
    }

    #[inline]
    fn pass_beginning(
        begin: &PassBegin,
        _: &Recording,
        device: &DeviceState,
        findings: &mut Findings,
    ) {
        begin::Begin::check(begin, device, findings);
    }
}
