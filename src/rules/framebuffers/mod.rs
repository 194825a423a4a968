//! A framebuffer itself, and the begin of a pass object on it.

mod arrays;
mod begin;
mod compatibility;
mod size;

use super::prelude::*;

pub struct Framebuffers;

impl Subject for Framebuffers {
    const TITLE: &str = "Framebuffers and the begin of a pass object";
    const SETS: &[&[Rule]] = &[
        arrays::Arrays::RULES,
        arrays::Imageless::RULES,
        begin::Begin::RULES,
        compatibility::Compatibility::RULES,
        size::Size::RULES,
    ];

    #[inline]
    fn framebuffer_created(framebuffer: &Framebuffer, device: &DeviceState, faults: &mut Faults) {
        size::Size::check(framebuffer, device, faults);
        arrays::Arrays::check(framebuffer, device, faults);
        if framebuffer.is_imageless() {
            arrays::Imageless::check(framebuffer, device, faults);
        }
    }

    #[inline]
    fn paired(pairing: Pairing, device: &DeviceState, faults: &mut Faults) {
        compatibility::Compatibility::check(pairing, device, faults);
    }

    #[inline]
    fn pass_beginning(begin: &PassBegin, _: &Recording, device: &DeviceState, faults: &mut Faults) {
        begin::Begin::check(begin, device, faults);
    }
}
