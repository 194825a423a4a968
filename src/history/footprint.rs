//! Where the views of the open pass lie in the history.

use crate::lists::push_with;
use crate::model::outline::Outline;

/// It is worked out once for all accesses of its pass.
#[derive(Clone, Copy)]
pub struct Footprint<'a> {
    pub target: usize,
    pub outline: &'a Outline,
    /// The render area is all of each subresource.
    pub is_filled: bool,
}

struct Kept {
    target: usize,
    outline: Outline,
    is_filled: bool,
}

/// Those of a pass's attachments, in the order of its create info or rendering info.
#[derive(Default)]
pub struct Footprints(Vec<Option<Kept>>);

impl Footprints {
    pub fn clear(&mut self) {
        self.0.clear();
    }

    #[inline(always)]
    pub fn push(&mut self, footprint: Option<Footprint>) {
        match footprint {
            Some(Footprint { target, outline, is_filled }) => {
                push_with(&mut self.0, || Some(Kept { target, outline: *outline, is_filled }));
            }
            None => self.0.push(None),
        }
    }

    #[inline(always)]
    pub fn get(&self, position: usize) -> Option<Footprint<'_>> {
        let it = self.0.get(position)?.as_ref()?;
        Some(Footprint { target: it.target, outline: &it.outline, is_filled: it.is_filled })
    }
}
