//! The accesses to one piece that later ones may conflict with.

use std::ops::{Deref, DerefMut};

use super::timeline::{Anchor, Position};
use crate::lists::push_with;
use crate::model::WorkPoint;
use crate::model::sync::{ActorId, Kind, Side, Standing, Texels};

/// Past this many accesses that none has replaced, the oldest partial write or read is forgotten.
const MOST_TRACES: usize = 16;

/// An access that later ones may conflict with.
#[derive(Clone)]
pub struct Trace {
    pub by: ActorId,
    /// `None` for a transition, and for the display's read.
    pub kind: Option<Kind>,
    pub is_write: bool,
    /// A read has followed this write. Later writes then answer to that read alone.
    pub is_read: bool,
    /// It is a store operation, in a pass that has not written the subresources.
    pub is_idle: bool,
    /// Its pass began in earlier work.
    pub is_resumed: bool,
    pub texels: Texels,
    pub anchor: Anchor,
    /// Barriers on this image, or within a later subpass, that have carried the access further.
    pub relays: Vec<Anchor>,
    /// While its pass is open. `None` once it stands as it will after the pass.
    pub subpass: Option<u32>,
    /// Once it is submitted.
    pub batch: Option<WorkPoint>,
}

impl Trace {
    /// A read that nothing is known to come after.
    pub fn blank() -> Self {
        Self {
            by: ActorId::FIRST,
            kind: None,
            is_write: false,
            is_read: false,
            is_idle: false,
            is_resumed: false,
            texels: Texels::ALL,
            anchor: Anchor {
                position: Position { queue: 0, count: 0 },
                standing: Standing::after(Side::NONE),
            },
            relays: Vec::new(),
            subpass: None,
            batch: None,
        }
    }

    pub fn relay(&mut self, new: Anchor) {
        let outdoes = |it: &Anchor| {
            new.position.takes_in(it.position)
                && it.standing.available.contains(&new.standing.available)
        };
        if !self.relays.iter().any(outdoes) {
            push_with(&mut self.relays, || new);
        }
    }
}

/// Oldest first. One that is dropped stays behind as a spare, so that dropping it reads no memory,
/// and the next one has room for its relays.
#[derive(Default)]
pub struct Traces {
    all: Vec<Trace>,
    live_count: usize,
}

impl Traces {
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.live_count == 0
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.live_count = 0;
    }

    /// The new trace has no relays. The caller sets all else.
    #[inline(always)]
    pub fn add(&mut self) -> &mut Trace {
        let position = self.live_count;
        while position >= self.all.len() {
            self.add_spare();
        }
        self.live_count += 1;
        let trace = &mut self.all[position];
        trace.relays.clear();
        trace
    }

    #[cold]
    #[inline(never)]
    fn add_spare(&mut self) {
        push_with(&mut self.all, Trace::blank);
    }

    #[inline]
    pub fn retain(&mut self, mut keeps: impl FnMut(&mut Trace) -> bool) {
        let (live, mut kept) = (&mut self.all[..self.live_count], 0);
        for position in 0..live.len() {
            if keeps(&mut live[position]) {
                if kept != position {
                    live.swap(kept, position);
                }
                kept += 1;
            }
        }
        self.live_count = kept;
    }

    /// Drops what the latest makes moot. `subpass_start` is that of the open subpass.
    #[inline(never)]
    pub fn drop_moot(&mut self, subpass_start: u64) {
        let Some(latest @ &Trace { kind, is_write, texels, anchor, .. }) = self.last() else {
            return;
        };
        let latest = std::ptr::from_ref(latest);
        self.retain(|old| {
            if std::ptr::eq(old, latest) {
                return true;
            }
            // A read that needed no dependency has not had the write made available.
            let needs_dependency = old.kind.is_none()
                || old.anchor.position.count < subpass_start && !old.by.is_load();
            old.is_read |=
                old.is_write && !is_write && needs_dependency && texels.meets(&old.texels);
            // A subpass dependency orders the reads of its own subpass, and no others.
            let is_alike = kind == old.kind
                && anchor.position.takes_in(old.anchor.position)
                && (!kind.is_some_and(Kind::is_of_attachment)
                    || old.anchor.position.count >= subpass_start);
            !((is_write || is_alike) && texels.covers(&old.texels))
        });
        if self.live_count > MOST_TRACES {
            // The first is the write of all of it, if there is one.
            self[1..].rotate_left(1);
            self.live_count -= 1;
        }
    }
}

impl Clone for Traces {
    fn clone(&self) -> Self {
        Self { all: self.to_vec(), live_count: self.live_count }
    }
}

impl Deref for Traces {
    type Target = [Trace];

    #[inline(always)]
    fn deref(&self) -> &[Trace] {
        &self.all[..self.live_count]
    }
}

impl DerefMut for Traces {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [Trace] {
        &mut self.all[..self.live_count]
    }
}
