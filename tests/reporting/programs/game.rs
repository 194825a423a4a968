unsafe extern "C" {
    safe fn the_device() -> usize;
    safe fn the_broken_pass() -> *const std::ffi::c_void;
}

#[inline(never)]
fn create_pass(device: usize) -> bool {
    ash::create_render_pass(device, the_broken_pass()) // call site
}

fn main() {
    assert!(create_pass(the_device()));
}
