//! Where frames end, which of them are alike, and which are described.

use parking_lot::Mutex;
use rustc_hash::{FxHashMap, FxHashSet};

use super::description::describe;
use super::marks::marks_of;
use super::open::OpenFrame;
use super::report::Report;
use crate::finding::Findings;
use crate::model::sync::Site;
use crate::model::{Image, Shared, StackId};
use crate::report::Record;
use crate::report::channel::Counter;
use crate::report::frame::{Ending, FrameKey};
use crate::state::Recording;

/// So many distinct frames are described at first sight.
const MOST_AT_FIRST_SIGHT: usize = 100;
/// Past those, a frame must come this often. So a long time of loading hides no steady frame.
const REPEATS_TO_COUNT: u64 = 8;
const MOST_DESCRIBED: usize = 400;
/// At this many frames that are not described, their counts start afresh.
const MOST_WAITING: usize = 1 << 16;

#[derive(Default)]
pub struct Frames(Mutex<Census>);

#[derive(Default)]
struct Census {
    open: OpenFrame,
    /// The program has presented or marked a boundary, so its waits end no frames.
    has_own_endings: bool,
    described: FxHashMap<FrameKey, Option<Counter>>,
    waiting: FxHashMap<FrameKey, u64>,
    left_out: Option<Counter>,
    /// Each finding that some described frame shows, by its id and the stack of its step.
    marked: FxHashSet<(String, Option<StackId>)>,
    /// Those that are yet to be described.
    new: Vec<(OpenFrame, FrameKey, Ending)>,
}

impl Frames {
    /// `findings` has what the submit of `recording` has brought to light.
    #[cold]
    #[inline(never)]
    pub fn run(
        &self,
        queue: u16,
        recording: &Recording,
        findings: &mut Findings,
        report: &dyn Report,
    ) {
        let Some(steps) = &recording.steps else { return };
        let open = &mut self.0.lock().open;
        open.run(queue, steps, recording.history.journal());
        marks_of(findings, report).for_each(|it| open.mark(&it, false));
    }

    #[cold]
    #[inline(never)]
    pub fn present(
        &self,
        (queue, site): (u16, Site),
        image: &Shared<Image>,
        findings: &mut Findings,
        report: &dyn Report,
    ) {
        let open = &mut self.0.lock().open;
        open.present(queue, site, image);
        marks_of(findings, report).for_each(|it| open.mark(&it, false));
    }

    /// The caller may hold locks. Call `publish` once it holds none.
    #[cold]
    #[inline(never)]
    pub fn end(&self, ending: Ending, report: &dyn Report) {
        let census = &mut *self.0.lock();
        if ending == Ending::Wait && census.has_own_endings {
            return;
        }
        census.has_own_endings |= ending != Ending::Wait;
        if census.open.is_worth_showing() {
            census.count(ending, report);
        }
        census.open.clear();
    }

    /// Describes the frames that have ended and are new.
    #[cold]
    #[inline(never)]
    pub fn publish(&self, report: &dyn Report) {
        let new = std::mem::take(&mut self.0.lock().new);
        for (frame, key, ending) in new {
            report.send(&Record::Frame(Box::new(describe(frame, key, ending, report))));
        }
    }
}

impl Census {
    fn count(&mut self, ending: Ending, report: &dyn Report) {
        let key = self.open.key();
        if let Some(counter) = self.described.get(&key) {
            return counter.iter().for_each(|it| it.add(1));
        }
        let earlier = self.waiting.remove(&key).unwrap_or(0);
        let is_kept = self.shows_new_finding()
            || self.described.len() < MOST_AT_FIRST_SIGHT
            || (earlier + 1 >= REPEATS_TO_COUNT && self.described.len() < MOST_DESCRIBED);
        let counter = |key| report.counter(Record::Frames { key, count: 0 });
        if !is_kept {
            if self.waiting.len() >= MOST_WAITING {
                self.waiting.clear();
            }
            self.waiting.insert(key, earlier + 1);
            self.left_out = self.left_out.take().or_else(|| counter(None));
            return self.left_out.iter().for_each(|it| it.add(1));
        }
        let own = counter(Some(key));
        own.iter().for_each(|it| it.add(earlier + 1));
        self.left_out.iter().for_each(|it| it.take_back(earlier));
        self.described.insert(key, own);
        self.new.push((std::mem::take(&mut self.open), key, ending));
    }

    fn shows_new_finding(&mut self) -> bool {
        let (known, open) = (self.marked.len(), &self.open);
        let stack = |step: usize| open.columns[step].stack;
        self.marked.extend(open.marks.iter().map(|it| (it.id.clone(), it.step.map(stack))));
        self.marked.len() > known
    }
}
