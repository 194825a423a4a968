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

/// Where conditional rendering was begun.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ConditionStart {
    OutsidePass,
    ThisSubpass,
    EarlierSubpass,
}

#[derive(Default)]
pub struct Activity {
    /// `None` unless conditional rendering is known to be active.
    pub condition: Option<ConditionStart>,
    pub has_transform_feedback: bool,
    pub is_video_coding: bool,
    pub is_per_tile: bool,
    /// Those begun in the current subpass.
    open_queries: FxHashSet<Query>,
    /// The first that an earlier subpass of the current pass left open.
    overrun: Option<Query>,
    /// The latest for which the end of a pass has been reported.
    abandoned: Option<Query>,
}

impl Activity {
    pub fn reset(&mut self) {
        self.end_pass(false);
        self.is_video_coding = false;
        (self.condition, self.abandoned) = (None, None);
    }

    /// Only for a query that is begun inside a pass.
    pub fn begin_query(&mut self, query: Query) {
        self.open_queries.insert(query);
    }

    pub fn end_query(&mut self, query: Query) {
        self.open_queries.remove(&query);
        // This end has been reported, and that of the pass need not be too.
        self.overrun.take_if(|it| *it == query);
        self.abandoned.take_if(|it| *it == query);
    }

    /// Whether the current subpass may end `query`, or it has been reported that it can't.
    #[inline]
    pub fn may_end(&self, query: Query) -> bool {
        self.open_queries.contains(&query) || self.abandoned == Some(query)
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
        if !self.open_queries.is_empty() {
            self.overrun = self.unended_query();
            self.open_queries.clear();
        }
        // The step has reported it, and the end need not again.
        self.has_transform_feedback = false;
        if self.condition == Some(ConditionStart::ThisSubpass) {
            self.condition = Some(ConditionStart::EarlierSubpass);
        }
    }

    #[inline(always)]
    pub fn end_pass(&mut self, suspends: bool) {
        let condition = self.condition;
        self.next_subpass();
        // Nothing says that the parts of a suspended pass are different subpasses to a condition.
        if suspends {
            self.condition = condition;
        }
        if self.overrun.is_some() {
            self.abandoned = self.overrun.take();
        }
        self.is_per_tile = false;
    }
}
