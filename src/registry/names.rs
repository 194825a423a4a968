//! Many names in one string. A table of `&str` would be relocated, and so copied, in each process.

/// Where each of `names` starts once they are joined, and where the last one ends.
pub const fn bounds<const BOUNDS: usize>(names: &[&str]) -> [u32; BOUNDS] {
    let (mut bounds, mut at) = ([0; BOUNDS], 0);
    while at < names.len() {
        bounds[at + 1] = bounds[at] + names[at].len() as u32;
        at += 1;
    }
    bounds
}

#[inline]
pub fn get(joined: &'static [u8], bounds: &[u32], position: usize) -> &'static str {
    text(&joined[bounds[position] as usize..bounds[position + 1] as usize])
}

/// `bytes` are whole texts out of `prose!`.
pub fn text(bytes: &'static [u8]) -> &'static str {
    str::from_utf8(bytes).expect("it is made of strings")
}

pub const fn length(texts: &[&str]) -> usize {
    let (mut length, mut at) = (0, 0);
    while at < texts.len() {
        length += texts[at].len();
        at += 1;
    }
    length
}

pub const fn joined<const LENGTH: usize>(texts: &[&str]) -> [u8; LENGTH] {
    let (mut joined, mut at) = ([0; LENGTH], 0);
    let mut rest: &mut [u8] = &mut joined;
    while at < texts.len() {
        let own;
        (own, rest) = rest.split_at_mut(texts[at].len());
        own.copy_from_slice(texts[at].as_bytes());
        at += 1;
    }
    joined
}

/// Joins texts into bytes. Unlike a literal, a static has a name by which `link/order.ld` can keep
/// it off the pages that a valid program reads in.
macro_rules! prose {
    ($texts:expr) => {{
        use $crate::registry::names;
        static PROSE: [u8; names::length($texts)] = names::joined($texts);
        &PROSE
    }};
}
pub(crate) use prose;
