//! Many names in one string. A table of `&str` would be relocated, and so copied, in each process.

/// Where each of `names` starts once they are joined, and where the last one ends.
pub const fn bounds<const COUNT: usize, const BOUNDS: usize>(
    names: [&str; COUNT],
) -> [u32; BOUNDS] {
    let (mut bounds, mut at) = ([0; BOUNDS], 0);
    while at < COUNT {
        bounds[at + 1] = bounds[at] + names[at].len() as u32;
        at += 1;
    }
    bounds
}

#[inline]
pub fn get(joined: &'static str, bounds: &[u32], position: usize) -> &'static str {
    &joined[bounds[position] as usize..bounds[position + 1] as usize]
}
