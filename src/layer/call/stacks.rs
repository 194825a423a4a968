//! The stack of a call that may be named by a later finding, at the cost of a few loads.
//!
//! Unwinding takes microseconds, so each distinct stack is unwound once. That shows where on the
//! stack its return addresses lie. A later call is the same one if it finds them all in place.

use std::cell::RefCell;

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::lists::push_with;
use crate::model::{Stack, StackId};
use crate::platform;

/// Enough for the layer's own frames, which only an optimized build inlines, and some wrappers.
const DEPTH: usize = if cfg!(debug_assertions) { 32 } else { 16 };
/// At this many stacks, a thread starts afresh.
const MOST_KNOWN: usize = 4096;
const HINTS: usize = 128;
const FRAME_ALIGNMENT: usize = 16;
const GROUP: usize = 4;
const WORD: usize = size_of::<usize>();

struct Known {
    /// Places on the stack, each with the return address that it held, the innermost first. The
    /// last is repeated to fill its group, since a loop of a known length is unrolled.
    slots: Box<[[(usize, usize); GROUP]]>,
    id: StackId,
    /// The position of the one that was met after it last time. Calls come round in the same order.
    successor: usize,
}

/// The stacks that were met at one depth.
struct Level {
    depth: usize,
    known: Vec<Known>,
    latest: usize,
}

struct Met {
    levels: Vec<Level>,
    positions: FxHashMap<usize, usize>,
    /// For each remainder of a depth, the position that was last found for it.
    hints: [u16; HINTS],
    count: usize,
}

thread_local! {
    static MET: RefCell<Met> = const { RefCell::new(Met::NONE) };
}

#[inline(never)]
pub fn current() -> StackId {
    let marker = 0u8;
    let depth = std::hint::black_box(&raw const marker).addr();
    let find = |met: &RefCell<Met>| {
        let met = &mut *met.try_borrow_mut().ok()?;
        met.level(depth).and_then(Level::find).or_else(|| Some(met.learn(depth)))
    };
    MET.try_with(find).ok().flatten().unwrap_or_default()
}

impl Level {
    #[inline]
    fn find(&mut self) -> Option<StackId> {
        let holds = |&(place, address): &(usize, usize)| {
            // SAFETY: this thread has had `place` on its stack, above a frame at the very address
            // of the current one. The return addresses nearer to it have matched, so it is in the
            // frame of the same caller again.
            unsafe { std::ptr::with_exposed_provenance::<usize>(place).read_volatile() == address }
        };
        let mut at = self.known.get(self.latest)?.successor;
        for _ in 0..self.known.len() {
            if self.known[at].slots.iter().all(|group| group.iter().all(holds)) {
                (self.known[self.latest].successor, self.latest) = (at, at);
                return Some(self.known[at].id);
            }
            at = if at + 1 < self.known.len() { at + 1 } else { 0 };
        }
        None
    }
}

impl Met {
    const NONE: Self = Self {
        levels: Vec::new(),
        positions: FxHashMap::with_hasher(FxBuildHasher),
        hints: [0; HINTS],
        count: 0,
    };

    #[inline]
    fn level(&mut self, depth: usize) -> Option<&mut Level> {
        let hint = &mut self.hints[depth / FRAME_ALIGNMENT % HINTS];
        if self.levels.get(usize::from(*hint)).is_none_or(|it| it.depth != depth) {
            *hint = *self.positions.get(&depth)? as u16;
        }
        self.levels.get_mut(usize::from(*hint))
    }

    #[cold]
    #[inline(never)]
    fn learn(&mut self, depth: usize) -> StackId {
        if self.count == MOST_KNOWN {
            *self = Self::NONE;
        }
        let (mut addresses, mut slots, mut floor) = (Vec::new(), Vec::new(), depth);
        backtrace::trace(|frame| {
            let (address, top) = (frame.ip().addr(), frame.sp().addr());
            if top > depth && address != 0 {
                addresses.push(address);
                // A callee keeps the return address near the top of its frame.
                let mut places = (floor.next_multiple_of(WORD)..top).step_by(WORD).rev().take(NEAR);
                slots.extend(places.find(|it| read(*it) == address).map(|it| (it, address)));
                floor = top;
            }
            addresses.len() < DEPTH
        });
        let beyond = addresses.last().map(|it| platform::callers_beyond(*it)).unwrap_or_default();
        addresses.extend(&beyond);
        let id = StackId::keep(Stack(addresses.into()));
        // Past code without unwind tables the places are not known, so nothing can be matched.
        let Some(&last) = slots.last().filter(|_| beyond.is_empty()) else { return id };
        let group = |it: &[_]| std::array::from_fn(|at| it.get(at).copied().unwrap_or(last));
        let slots = slots.chunks(GROUP).map(group).collect();
        let position = *self.positions.entry(depth).or_insert_with(|| {
            self.levels.push(Level { depth, known: Vec::new(), latest: 0 });
            self.levels.len() - 1
        });
        push_with(&mut self.levels[position].known, || Known { slots, id, successor: 0 });
        self.count += 1;
        id
    }
}

/// How many words below a frame's top are searched. On x86-64 the first is the one.
const NEAR: usize = 64;

/// `place` is an aligned address in the frame of a caller that the unwinder has just walked.
fn read(place: usize) -> usize {
    // SAFETY: the frames of this thread's callers are mapped for as long as the call lasts.
    unsafe { std::ptr::with_exposed_provenance::<usize>(place).read_volatile() }
}
