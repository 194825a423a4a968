//! Counts each thread's use of the C heap, which is where the layer's library allocates.

use std::cell::Cell;
use std::ffi::{c_int, c_void};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Use {
    pub allocations: u64,
    /// Those allocated, less those freed.
    pub bytes: i64,
}

thread_local! {
    static USE: Cell<Use> = const { Cell::new(Use { allocations: 0, bytes: 0 }) };
}

/// What this thread takes from the heap during `work`.
pub fn used_by(work: impl FnOnce()) -> Use {
    let before = USE.get();
    work();
    let after = USE.get();
    Use { allocations: after.allocations - before.allocations, bytes: after.bytes - before.bytes }
}

unsafe extern "C" {
    fn __libc_malloc(size: usize) -> *mut c_void;
    fn __libc_calloc(count: usize, size: usize) -> *mut c_void;
    fn __libc_realloc(block: *mut c_void, size: usize) -> *mut c_void;
    fn __libc_memalign(alignment: usize, size: usize) -> *mut c_void;
    fn __libc_free(block: *mut c_void);
    fn malloc_usable_size(block: *mut c_void) -> usize;
}

fn taken(block: *mut c_void) -> *mut c_void {
    let Use { allocations, bytes } = USE.get();
    let size = unsafe { malloc_usable_size(block) } as i64;
    USE.set(Use { allocations: allocations + 1, bytes: bytes + size });
    block
}

fn given_back(block: *mut c_void) -> *mut c_void {
    let size = unsafe { malloc_usable_size(block) } as i64;
    USE.set(Use { bytes: USE.get().bytes - size, ..USE.get() });
    block
}

#[unsafe(no_mangle)]
extern "C" fn malloc(size: usize) -> *mut c_void {
    taken(unsafe { __libc_malloc(size) })
}

#[unsafe(no_mangle)]
extern "C" fn calloc(count: usize, size: usize) -> *mut c_void {
    taken(unsafe { __libc_calloc(count, size) })
}

#[unsafe(no_mangle)]
extern "C" fn realloc(block: *mut c_void, size: usize) -> *mut c_void {
    taken(unsafe { __libc_realloc(given_back(block), size) })
}

#[unsafe(no_mangle)]
extern "C" fn posix_memalign(block: &mut *mut c_void, alignment: usize, size: usize) -> c_int {
    const ENOMEM: c_int = 12;
    *block = taken(unsafe { __libc_memalign(alignment, size) });
    if block.is_null() { ENOMEM } else { 0 }
}

#[unsafe(no_mangle)]
extern "C" fn free(block: *mut c_void) {
    unsafe { __libc_free(given_back(block)) }
}
