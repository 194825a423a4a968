//! Additions to the history's lists, whose elements are large and mostly few.

/// Makes the element right where it is to stay. `Vec::push` would make it first, and copy it.
#[inline(always)]
pub fn push_with<T>(list: &mut Vec<T>, element: impl FnOnce() -> T) {
    // This runs once at most. As a loop, it shows the compiler that `push` need not grow the list.
    while list.len() == list.capacity() {
        grow_sparingly(list);
    }
    list.push(element());
}

/// Makes room for one more. Most of these lists never have a second, and `Vec` would start at four.
#[cold]
pub fn grow_sparingly<T>(list: &mut Vec<T>) {
    if list.len() == list.capacity() {
        list.reserve_exact(list.len().max(1));
    }
}
