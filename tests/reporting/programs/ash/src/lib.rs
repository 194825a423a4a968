//! A wrapper with the crate name and folder of ash.

use std::ffi::c_void;

unsafe extern "C" {
    fn vkCreateRenderPass(_: usize, _: *const c_void, _: usize, pass: *mut u64) -> i32;
}

#[inline]
pub fn create_render_pass(device: usize, info: *const c_void) -> bool {
    // Through the standard library, so that its frames are on the stack too.
    Some(0).is_some_and(|mut pass| unsafe { vkCreateRenderPass(device, info, 0, &mut pass) } == 0)
}
