//! Continues a stack trace through code that was built without unwind tables.
//!
//! Some builds of other layers are like that, and keep frame pointers instead. The system's
//! unwinder stops in them, short of the application.

use std::ffi::{c_int, c_void};
use std::ops::Range;
use std::{mem, ptr};

/// DWARF's number for `rbp`.
const FRAME_POINTER: c_int = 6;
const MAX_FRAMES: usize = 64;
const WORD: usize = size_of::<usize>();

unsafe extern "C" {
    fn _Unwind_Backtrace(
        visit: unsafe extern "C" fn(*mut c_void, *mut c_void) -> c_int,
        data: *mut c_void,
    ) -> c_int;
    fn _Unwind_GetIP(context: *mut c_void) -> usize;
    fn _Unwind_GetGR(context: *mut c_void, register: c_int) -> usize;
    fn _Unwind_FindEnclosingFunction(address: *mut c_void) -> *mut c_void;
}

/// The return addresses beyond `last`, where the unwinder stopped, up to the first that is in code
/// with unwind tables. Such code need not keep a frame pointer, so the chain means nothing there.
pub fn callers_beyond(last: usize) -> Vec<usize> {
    let mut callers = Vec::new();
    if last == 0 || has_unwind_table(last) {
        return callers;
    }
    let Some(mut stack) = callers_stack() else { return callers };
    let mut frame = frame_pointer_at(last);
    while callers.len() < MAX_FRAMES
        && frame.is_multiple_of(WORD)
        && stack.contains(&frame)
        && stack.contains(&(frame + WORD))
    {
        // SAFETY: both words are aligned, and in the part of this thread's stack that is in use.
        let [outer, caller] = unsafe { ptr::read_volatile(frame as *const [usize; 2]) };
        callers.push(caller);
        if has_unwind_table(caller) {
            break;
        }
        stack.start = frame + WORD;
        frame = outer;
    }
    callers
}

fn has_unwind_table(return_address: usize) -> bool {
    // SAFETY: the address is only looked up.
    !unsafe { _Unwind_FindEnclosingFunction(return_address as *mut c_void) }.is_null()
}

/// The frame pointer of the frame that `return_address` is in, or 0.
fn frame_pointer_at(return_address: usize) -> usize {
    struct Search {
        return_address: usize,
        frame_pointer: usize,
    }
    unsafe extern "C" fn visit(context: *mut c_void, search: *mut c_void) -> c_int {
        const GO_ON: c_int = 0;
        // SAFETY: the unwinder passes its own context, in which it keeps track of every register
        // that a callee must preserve, and the `Search` that it was given.
        unsafe {
            let search = &mut *search.cast::<Search>();
            if _Unwind_GetIP(context) == search.return_address {
                search.frame_pointer = _Unwind_GetGR(context, FRAME_POINTER);
            }
        }
        GO_ON
    }
    let mut search = Search { return_address, frame_pointer: 0 };
    // SAFETY: `search` outlives the call, and is what `visit` expects.
    unsafe { _Unwind_Backtrace(visit, (&raw mut search).cast()) };
    search.frame_pointer
}

/// From here to the top of the thread's stack. `None` on a fiber, whose bounds are unknown.
fn callers_stack() -> Option<Range<usize>> {
    let (mut bottom, mut size) = (ptr::null_mut(), 0);
    // SAFETY: the attributes are used only once they are filled in, and then destroyed.
    unsafe {
        let mut attributes: libc::pthread_attr_t = mem::zeroed();
        if libc::pthread_getattr_np(libc::pthread_self(), &mut attributes) != 0 {
            return None;
        }
        libc::pthread_attr_getstack(&attributes, &mut bottom, &mut size);
        libc::pthread_attr_destroy(&mut attributes);
    }
    let (here, top) = (&raw const size as usize, bottom as usize + size);
    (bottom as usize..top).contains(&here).then_some(here..top)
}
