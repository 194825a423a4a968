//! A command buffer's open debug labels.

use crate::report::Label;

/// The names share one buffer, so that a label allocates nothing once warm.
#[derive(Default)]
pub struct Labels {
    names: Vec<u8>,
    open: Vec<OpenLabel>,
}

struct OpenLabel {
    name: std::ops::Range<usize>,
    color: [f32; 4],
}

impl Labels {
    pub fn push(&mut self, name: &[u8], color: [f32; 4]) {
        let start = self.names.len();
        self.names.extend_from_slice(name);
        self.open.push(OpenLabel { name: start..self.names.len(), color });
    }

    /// There may be none: a label can be opened in an earlier command buffer.
    pub fn pop(&mut self) {
        if let Some(label) = self.open.pop() {
            self.names.truncate(label.name.start);
        }
    }

    pub fn clear(&mut self) {
        self.names.clear();
        self.open.clear();
    }

    pub fn innermost(&self) -> Option<std::borrow::Cow<'_, str>> {
        self.open.last().map(|it| String::from_utf8_lossy(&self.names[it.name.clone()]))
    }

    /// Oldest first.
    pub fn to_vec(&self) -> Vec<Label> {
        let label = |open: &OpenLabel| Label {
            name: String::from_utf8_lossy(&self.names[open.name.clone()]).into_owned(),
            color: open.color,
        };
        self.open.iter().map(label).collect()
    }
}
