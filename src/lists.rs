//! Additions to lists whose elements are large and mostly few.

/// Makes the element right where it is to stay. `Vec::push` would make it first, and copy it.
#[inline(always)]
pub fn push_with<T>(list: &mut Vec<T>, element: impl FnOnce() -> T) {
    // This runs once at most. As a loop, it shows the compiler that `push` need not grow the list.
    while list.len() == list.capacity() {
        grow(list, 1);
    }
    list.push(element());
}

/// Makes room for `count` more. `Vec` would start at four and double, but most of these lists never
/// have a second element, and the others keep their room from one recording to the next.
#[inline(always)]
pub fn make_room<T>(list: &mut Vec<T>, count: usize) {
    if list.capacity() - list.len() < count {
        grow(list, count);
    }
}

#[cold]
#[inline(never)]
fn grow<T>(list: &mut Vec<T>, count: usize) {
    list.reserve_exact((list.len() / 4).max(list.len().min(2)).max(count));
}
