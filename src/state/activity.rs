//! What a command buffer has begun and not yet ended, beside the pass itself.

use ash::vk;
use rustc_hash::FxHashSet;

/// One query of a pool, on one stream.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Query {
    pub pool: vk::QueryPool,
    pub index: u32,
    pub stream: u32,
}

#[derive(Default)]
pub struct Activity {
    pub has_transform_feedback: bool,
    pub is_video_coding: bool,
    pub is_per_tile: bool,
    /// Those begun in the current subpass.
    open_queries: FxHashSet<Query>,
    /// The first that an earlier subpass of the current pass left open.
    overrun: Option<Query>,
}

impl Activity {
    pub fn reset(&mut self) {
        self.end_pass();
        self.is_video_coding = false;
    }

    /// Only for a query that is begun inside a pass.
    pub fn begin_query(&mut self, query: Query) {
        self.open_queries.insert(query);
    }

    pub fn end_query(&mut self, query: Query) {
        self.open_queries.remove(&query);
    }

    /// A query of the current pass that its subpass has not ended.
    #[inline(always)]
    pub fn unended_query(&self) -> Option<Query> {
        if self.open_queries.is_empty() {
            return self.overrun;
        }
        self.overrun.or(self.open_queries.iter().copied().min_by_key(|it| it.index))
    }

    #[inline(always)]
    pub fn next_subpass(&mut self) {
        self.overrun = self.unended_query();
        self.open_queries.clear();
        // The step has reported it, and the end need not again.
        self.has_transform_feedback = false;
    }

    #[inline(always)]
    pub fn end_pass(&mut self) {
        self.next_subpass();
        self.overrun = None;
        self.is_per_tile = false;
    }
}
