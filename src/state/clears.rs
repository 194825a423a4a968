//! Clears in a secondary command buffer that can be checked only when it is executed.

#[derive(Default)]
pub struct DeferredClears {}

impl DeferredClears {
    pub fn reset(&mut self) {}
}
