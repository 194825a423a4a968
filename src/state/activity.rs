//! What a command buffer has begun and not yet ended, beside the pass itself.

#[derive(Default)]
pub struct Activity {}

impl Activity {
    pub fn reset(&mut self) {}
}
